// explanations FILE…: classifies each file, then times the first justification of each unsatisfiable class,
// or if there is none, of 200 sampled inferred subsumptions. The first question also pays for the index.

#include "reasoner/explain/justification.h"
#include "reasoner/formats/load.h"
#include "reasoner/services/reasoner.h"

#include <absl/container/flat_hash_set.h>

#include <cstdio>
#include <ctime>
#include <filesystem>
#include <random>

using namespace alcove;

namespace {

constexpr std::size_t kSamples = 200;

/// A class, and any one of its ancestors that no axiom states it to be below.
std::vector<Term> sampleSubsumptions(const KnowledgeBase& kb, const Hierarchy& hierarchy) {
    absl::flat_hash_set<Term> taken;
    for (const Axiom& axiom : kb.axioms)
        taken.insert(axiom.body);
    std::mt19937 random(1);
    std::vector<Term> claims;
    for (std::size_t tries = 0; claims.size() < kSamples && tries < 100 * kSamples; ++tries) {
        std::vector<NodeIndex> upwards{static_cast<NodeIndex>(random() % hierarchy.nodes.size())};
        for (std::size_t next = 0; next < upwards.size(); ++next)
            for (const NodeIndex parent : hierarchy.nodes[upwards[next]].parents)
                if (parent != Hierarchy::kTopNode && std::ranges::count(upwards, parent) == 0)
                    upwards.push_back(parent);
        if (upwards.size() < 2)
            continue;
        const NodeIndex above = upwards[1 + random() % (upwards.size() - 1)];
        const Term claim = kb.terms->make(
            Kind::SubClassOf, {hierarchy.nodes[upwards[0]].members[0], hierarchy.nodes[above].members[0]});
        if (taken.insert(claim).second)
            claims.push_back(claim);
    }
    return claims;
}

bool measure(const std::string& file) {
    Budget budget;
    const auto kb = std::make_shared<const KnowledgeBase>(loadFile(file, budget));
    const std::optional<Hierarchy> hierarchy = Reasoner(kb).classify(budget).value;
    if (!hierarchy || hasErrors(kb->diagnostics))
        return false;
    std::vector<Term> claims;
    for (const Term name : std::span(hierarchy->nodes[Hierarchy::kBottomNode].members).subspan(1))
        claims.push_back(kb->terms->make(Kind::SubClassOf, {name, kBottom}));
    if (claims.empty())
        claims = sampleSubsumptions(*kb, *hierarchy);

    std::optional<Explainer> explainer;
    std::vector<double> milliseconds;
    std::size_t largest = 0;
    for (const Term claim : claims) {
        const std::clock_t start = std::clock();
        const Explanation found = explain(explainer ? *explainer : explainer.emplace(*kb, budget),
                                          {Question::Type::Entailed, claim}, budget);
        milliseconds.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        if (!found.justification)
            return false;
        largest = std::max(largest, found.justification->size());
    }
    if (claims.empty())
        return false;
    std::ranges::sort(milliseconds);
    std::printf("| %s | %zu | %.1f | %.1f | %.1f | %zu |\n", std::filesystem::path(file).filename().c_str(),
                claims.size(), milliseconds[claims.size() / 2], milliseconds[claims.size() * 99 / 100],
                milliseconds.back(), largest);
    return true;
}

} // namespace

int main(int argc, char** argv) try {
    std::puts("| Input | Questions | Median, ms | 99th percentile | Slowest | Most axioms |\n"
              "|---|---|---|---|---|---|");
    for (const std::string& file : std::vector<std::string>(argv + 1, argv + argc)) {
        if (!measure(file)) {
            std::fprintf(stderr, "failed on %s\n", file.c_str());
            return 1;
        }
    }
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
