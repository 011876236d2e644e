// An axiom is local if it holds once every concept and role outside the signature is empty.
// The module grows by the axioms that are not, and the signature by their names.

#include "reasoner/analysis/module.h"

#include "reasoner/kb/traversal.h"

#include <algorithm>

namespace alcove {
namespace {

/// What an expression is sure to be when the names outside the signature are empty.
enum class Extent : std::uint8_t { Open, Empty, Everything };

Extent complementOf(Extent extent) {
    return extent == Extent::Empty        ? Extent::Everything
           : extent == Extent::Everything ? Extent::Empty
                                          : Extent::Open;
}

class ModuleExtractor {
public:
    ModuleExtractor(const Terms& terms, std::span<const Term> axioms, Budget& budget)
        : terms_(terms), axioms_(axioms), budget_(budget), inSignature_(terms.size()),
          inModule_(axioms.size()), visitedIn_(terms.size()), extents_(terms.size()),
          firstUse_(terms.size()) {
        for (auto position = static_cast<std::uint32_t>(axioms.size()); position-- > 0;) {
            // Through its concept alone, an assertion is too loosely related to come early.
            const bool assertion = isAssertion(terms.kind(axioms[position]));
            walk(axioms[position], [&](Term term) {
                if (isName(term) && (!assertion || isIndividual(terms.kind(term))))
                    uses_.push_back({position, std::exchange(firstUse_[indexOf(term)], uses_.size())});
            });
        }
    }

    std::vector<std::uint32_t> extract(std::span<const Term> seeds) {
        for (const Term seed : seeds)
            addNames(seed);
        for (std::size_t before = SIZE_MAX; before != module_.size();) {
            spread();
            before = module_.size();
            for (std::uint32_t position = 0; position < axioms_.size(); ++position)
                consider(position);
        }
        return std::move(module_);
    }

private:
    struct Use {
        std::uint32_t axiom = 0;
        std::uint32_t next = 0;
    };

    [[nodiscard]] bool isName(Term term) const {
        return !isBuiltIn(term) && (isEntity(terms_.kind(term)) || isIndividual(terms_.kind(term)));
    }

    template <typename Visit>
    void walk(Term root, Visit visit) {
        budget_.poll();
        ++walks_;
        visitBottomUp(
            terms_, root, [&](Term term) { return visitedIn_[indexOf(term)] == walks_; },
            [&](Term term) {
                visitedIn_[indexOf(term)] = walks_;
                visit(term);
            });
    }

    void addNames(Term root) {
        walk(root, [&](Term term) {
            if (isName(term) && !inSignature_[indexOf(term)]) {
                inSignature_[indexOf(term)] = true;
                newNames_.push_back(term);
            }
        });
    }

    void spread() {
        for (; spreadNames_ < newNames_.size(); ++spreadNames_)
            for (std::uint32_t use = firstUse_[indexOf(newNames_[spreadNames_])]; use != 0;
                 use = uses_[use].next)
                consider(uses_[use].axiom);
    }

    void consider(std::uint32_t position) {
        if (inModule_[position])
            return;
        const Term axiom = axioms_[position];
        walk(axiom, [&](Term term) { extents_[indexOf(term)] = evaluate(term); });
        if (isLocal(axiom))
            return;
        inModule_[position] = true;
        module_.push_back(position);
        addNames(axiom);
    }

    [[nodiscard]] Extent of(Term term, std::size_t argument) const {
        return extents_[indexOf(terms_.argument(term, argument))];
    }

    [[nodiscard]] std::size_t count(Term term, Extent extent) const {
        return std::ranges::count_if(terms_.arguments(term),
                                     [&](Term part) { return extents_[indexOf(part)] == extent; });
    }

    [[nodiscard]] Extent evaluate(Term term) const {
        const std::size_t arity = terms_.arguments(term).size();
        const bool someEmpty = count(term, Extent::Empty) > 0;
        const auto emptyIf = [](bool condition) { return condition ? Extent::Empty : Extent::Open; };
        switch (terms_.kind(term)) {
        case Kind::Class:
        case Kind::ObjectProperty:
        case Kind::DataProperty:
            if (term == kTop)
                return Extent::Everything;
            return emptyIf(term != kTopRole && term != kTopDataProperty && !inSignature_[indexOf(term)]);
        case Kind::Not:
            return complementOf(of(term, 0));
        case Kind::And:
            return count(term, Extent::Everything) == arity ? Extent::Everything : emptyIf(someEmpty);
        case Kind::Or:
        case Kind::RoleUnion:
            return count(term, Extent::Everything) > 0 ? Extent::Everything
                                                       : emptyIf(count(term, Extent::Empty) == arity);
        case Kind::Implies:
        case Kind::All:
        case Kind::DataAll:
            return of(term, 0) == Extent::Empty || of(term, 1) == Extent::Everything ? Extent::Everything
                                                                                     : Extent::Open;
        case Kind::AtMost:
        case Kind::DataAtMost:
            return complementOf(emptyIf(someEmpty));
        case Kind::AtLeast:
        case Kind::DataAtLeast:
            return terms_.number(term) == 0 ? Extent::Everything : emptyIf(someEmpty);
        case Kind::Exactly:
        case Kind::DataExactly:
            return terms_.number(term) == 0 ? complementOf(emptyIf(someEmpty)) : emptyIf(someEmpty);
        case Kind::Star:
            return Extent::Open;
        default:
            // Every other expression, and a rule's body, needs an instance of each of its parts.
            return emptyIf(someEmpty);
        }
    }

    [[nodiscard]] bool isLocal(Term axiom) const {
        const std::size_t arity = terms_.arguments(axiom).size();
        const std::size_t empty = count(axiom, Extent::Empty);
        switch (terms_.kind(axiom)) {
        case Kind::SubClassOf:
        case Kind::ObjectPropertyDomain:
        case Kind::ObjectPropertyRange:
        case Kind::DataPropertyDomain:
            return of(axiom, 0) == Extent::Empty || of(axiom, 1) == Extent::Everything;
        case Kind::SubObjectPropertyOf:
        case Kind::SubDataPropertyOf:
            return of(axiom, 0) == Extent::Empty || terms_.argument(axiom, 1) == kTopRole ||
                   terms_.argument(axiom, 1) == kTopDataProperty;
        case Kind::EquivalentClasses:
        case Kind::EquivalentObjectProperties:
        case Kind::EquivalentDataProperties:
        case Kind::InverseObjectProperties:
            return empty == arity || count(axiom, Extent::Everything) == arity;
        case Kind::DisjointUnion:
            return empty == arity;
        case Kind::DisjointClasses:
        case Kind::DisjointObjectProperties:
        case Kind::DisjointDataProperties:
            return empty + 1 >= arity;
        case Kind::ClassAssertion:
            return of(axiom, 0) == Extent::Everything;
        case Kind::DatatypeDefinition:
            return !inSignature_[indexOf(terms_.argument(axiom, 0))];
        case Kind::HasKey:
            return empty > 0;
        case Kind::ReflexiveObjectProperty:
        case Kind::SameIndividual:
        case Kind::DifferentIndividuals:
        case Kind::ObjectPropertyAssertion:
        case Kind::DataPropertyAssertion:
            return false;
        default:
            return !isLogicalAxiom(terms_.kind(axiom)) || of(axiom, 0) == Extent::Empty;
        }
    }

    const Terms& terms_;
    std::span<const Term> axioms_;
    Budget& budget_;
    std::vector<bool> inSignature_;
    std::vector<bool> inModule_;
    std::vector<std::uint32_t> visitedIn_;
    std::vector<Extent> extents_;
    std::vector<std::uint32_t> firstUse_;
    std::vector<Use> uses_{Use()};
    std::vector<Term> newNames_;
    std::size_t spreadNames_ = 0;
    std::vector<std::uint32_t> module_;
    std::uint32_t walks_ = 0;
};

} // namespace

std::vector<std::uint32_t> extractModule(const Terms& terms, std::span<const Term> axioms,
                                         std::span<const Term> seeds, Budget& budget) {
    return ModuleExtractor(terms, axioms, budget).extract(seeds);
}

} // namespace alcove
