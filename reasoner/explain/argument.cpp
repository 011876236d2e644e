#include "reasoner/explain/argument.h"

#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

/// In the order in which they are written.
std::vector<Term> namesWithin(const Terms& terms, Term root) {
    std::vector<Term> names = subterms(terms, root);
    std::erase_if(names, [&](Term term) {
        return isBuiltIn(term) || !(isEntity(terms.kind(term)) || isIndividual(terms.kind(term)));
    });
    return names;
}

/// The names that an axiom says something about.
std::vector<Term> subjectsOf(const Terms& terms, Term axiom) {
    const std::span<const Term> parts = terms.arguments(axiom);
    switch (terms.kind(axiom)) {
    case Kind::ClassAssertion:
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::DataPropertyAssertion:
    case Kind::NegativeDataPropertyAssertion:
        return {parts[1]};
    case Kind::EquivalentClasses:
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
    case Kind::InverseObjectProperties:
    case Kind::SameIndividual:
        return {parts.begin(), parts.end()};
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
    case Kind::DifferentIndividuals:
        return {}; // They end an argument, once both sides have been reached.
    default:
        if (!parts.empty() && terms.kind(parts[0]) == Kind::Inverse)
            return {terms.argument(parts[0], 0)};
        return {parts.begin(), parts.begin() + (parts.empty() ? 0 : 1)};
    }
}

class ArgumentBuilder {
public:
    ArgumentBuilder(const KnowledgeBase& kb, const Justification& justification)
        : kb_(kb), terms_(*kb.terms), left_(justification) {
        for (const AxiomIndex axiom : justification)
            for (const Term subject : subjectsOf(terms_, kb.axioms[axiom].body))
                about_[subject].push_back(axiom);
    }

    std::vector<ArgumentLine> build(Term claim, std::size_t mostLines) {
        const std::vector<Term> subjects = subjectsOf(terms_, claim);
        for (const Term name : namesWithin(terms_, subjects.empty() ? claim : subjects[0])) {
            reached_.insert(name);
            bringUp(name, 0);
            follow();
        }
        while (!left_.empty() && lines_.size() < mostLines) {
            open_.push_back({nextToBegin(), 0});
            follow();
        }
        lines_.resize(std::min(lines_.size(), mostLines));
        return std::move(lines_);
    }

private:
    void bringUp(Term name, std::uint32_t depth) {
        if (const auto axioms = about_.extract(name))
            for (auto axiom = axioms.mapped().rbegin(); axiom != axioms.mapped().rend(); ++axiom)
                open_.push_back({*axiom, depth});
    }

    void follow() {
        while (!open_.empty()) {
            const ArgumentLine line = open_.back();
            open_.pop_back();
            if (std::erase(left_, line.axiom) == 0)
                continue;
            lines_.push_back(line);
            const std::vector<Term> names = namesWithin(terms_, kb_.axioms[line.axiom].body);
            for (auto name = names.rbegin(); name != names.rend(); ++name) {
                reached_.insert(*name);
                bringUp(*name, line.depth + 1);
            }
        }
    }

    /// The axiom with the fewest names that have not come up. Before any has, an assertion begins best.
    [[nodiscard]] AxiomIndex nextToBegin() const {
        return *std::ranges::min_element(left_, {}, [&](AxiomIndex axiom) {
            const Term body = kb_.axioms[axiom].body;
            const std::vector<Term> names = namesWithin(terms_, body);
            const std::size_t fresh =
                std::ranges::count_if(names, [&](Term name) { return !reached_.contains(name); });
            const bool concludes = subjectsOf(terms_, body).empty();
            const bool isUnrelated = fresh == names.size();
            return std::tuple(concludes, isUnrelated, isUnrelated && !isAssertion(terms_.kind(body)), fresh);
        });
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    std::vector<AxiomIndex> left_;
    absl::flat_hash_map<Term, std::vector<AxiomIndex>> about_;
    absl::flat_hash_set<Term> reached_;
    std::vector<ArgumentLine> open_;
    std::vector<ArgumentLine> lines_;
};

} // namespace

std::vector<ArgumentLine> asArgument(const KnowledgeBase& kb, const Justification& justification, Term claim,
                                     std::size_t mostLines) {
    return ArgumentBuilder(kb, justification).build(claim, mostLines);
}

} // namespace alcove
