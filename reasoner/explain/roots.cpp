// Root and derived unsatisfiable names.
//
// A name is derived if each of its justifications holds a smaller one, a core, of another name. A
// justification that holds none of the cores seen so far avoids a hitting set of them, so only those are
// tried, rather than all justifications.

#include "reasoner/explain/roots.h"

#include "reasoner/explain/enumeration/hitting_sets.h"
#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>

#include <set>

namespace alcove {
namespace {

constexpr MessageType kFindingRoots = messageType("finding-roots", "Finding the roots of unsatisfiability");
constexpr MessageType kEmptinessUnexplained =
    messageType("emptiness-unexplained", "no justification was found for an unsatisfiable name");
constexpr std::size_t kMostTriesForAName = 40;

class RootFinder {
public:
    RootFinder(const Explainer& explainer, std::span<const Term> names, Budget& budget)
        : explainer_(explainer), kb_(explainer.kb()), budget_(budget) {
        for (const Term name : names) {
            positionOf_.emplace(name, results_.size());
            results_.push_back({name});
        }
        isRoot_.resize(results_.size());
    }

    std::vector<Unsatisfiability> run() {
        for (std::size_t at = 0; at < results_.size(); ++at) {
            budget_.report({kFindingRoots, at, results_.size()});
            if (!isRoot_[at])
                examine(at);
        }
        absl::flat_hash_map<Term, std::ptrdiff_t> derivedCounts;
        for (const Unsatisfiability& result : results_)
            for (const Term root : result.roots)
                ++derivedCounts[root];
        std::ranges::stable_sort(results_, {}, [&](const Unsatisfiability& result) {
            const auto found = derivedCounts.find(result.name);
            return std::pair(!result.isRoot(), found == derivedCounts.end() ? 0 : -found->second);
        });
        return std::move(results_);
    }

private:
    struct Core {
        Term name;
        Justification justification;
    };

    std::optional<Justification> justify(Term name, std::span<const AxiomIndex> axioms) {
        return justifyWithin(kb_, axioms, {emptinessOf(name, *kb_.terms)}, budget_).value;
    }

    void examine(std::size_t at) {
        Unsatisfiability& result = results_[at];
        const std::vector<AxiomIndex> module = explainer_.moduleOf(result.name, budget_);
        std::vector<Subset> cores;
        std::set<Subset> tried;
        auto removals = std::make_unique<HittingSets>(cores, budget_);
        while (const std::optional<Subset> removed = removals->next()) {
            if (!tried.insert(*removed).second)
                continue;
            result.mayBeRoot = tried.size() > kMostTriesForAName;
            if (result.mayBeRoot)
                return;
            std::vector<AxiomIndex> left = module;
            std::erase_if(left,
                          [&](AxiomIndex axiom) { return std::ranges::binary_search(*removed, axiom); });
            const std::optional<Justification> found = justify(result.name, left);
            if (!found)
                continue;
            if (cores.empty())
                result.justification = *found;
            const Core core = coreOf({result.name, *found});
            markRoot(core);
            if (core.name == result.name)
                return;
            if (std::ranges::count(result.roots, core.name) == 0)
                result.roots.push_back(core.name);
            cores.push_back(core.justification);
            removals = std::make_unique<HittingSets>(cores, budget_);
        }
        if (cores.empty())
            throw Interrupted({kEmptinessUnexplained});
    }

    void markRoot(const Core& core) {
        const std::size_t at = positionOf_.at(core.name);
        if (!isRoot_[at])
            results_[at] = {core.name, core.justification};
        isRoot_[at] = true;
    }

    Core coreOf(Core core) {
        // Derived names are many and roots few, so a known core usually settles it.
        for (const Core& known : knownCores_)
            if (known.justification.size() < core.justification.size() &&
                std::ranges::includes(core.justification, known.justification))
                return known;
        while (std::optional<Core> smaller = smallerWithin(core))
            core = std::move(*smaller);
        knownCores_.push_back(core);
        return core;
    }

    std::optional<Core> smallerWithin(const Core& core) {
        for (const Term name : subterms(*kb_.terms, bodiesOf(kb_, core.justification)))
            if (name != core.name && positionOf_.contains(name))
                if (std::optional<Justification> found = justify(name, core.justification);
                    found && found->size() < core.justification.size())
                    return Core{name, std::move(*found)};
        return std::nullopt;
    }

    const Explainer& explainer_;
    const KnowledgeBase& kb_;
    Budget& budget_;
    std::vector<Unsatisfiability> results_;
    std::vector<bool> isRoot_;
    absl::flat_hash_map<Term, std::size_t> positionOf_;
    std::vector<Core> knownCores_;
};

} // namespace

Term emptinessOf(Term name, Terms& terms) {
    const Kind kind = terms.kind(name);
    const Term members = kind == Kind::ObjectProperty ? terms.make(Kind::Some, {name, kTop})
                         : kind == Kind::DataProperty ? terms.make(Kind::DataSome, {name, kAnyLiteral})
                                                      : name;
    return terms.make(Kind::SubClassOf, {members, kBottom});
}

std::vector<Unsatisfiability> findRoots(const Explainer& explainer, std::span<const Term> unsatisfiable,
                                        Budget& budget) {
    return RootFinder(explainer, unsatisfiable, budget).run();
}

} // namespace alcove
