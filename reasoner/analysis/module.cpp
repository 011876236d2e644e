// An axiom is local if it holds once every concept and role outside the signature is empty (⊥-locality) or
// everything (⊤-locality). The module grows by the axioms that are not, and the signature by their names.

#include "reasoner/analysis/module.h"

#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <numeric>
#include <utility>

namespace alcove {
namespace locality {

/// What an expression is sure to be, whatever the names in the signature are.
enum class Extent : std::uint8_t { Open, Empty, Everything };

} // namespace locality

namespace {

using locality::Extent;

Extent complementOf(Extent extent) {
    return extent == Extent::Empty        ? Extent::Everything
           : extent == Extent::Everything ? Extent::Empty
                                          : Extent::Open;
}

/// A term's top, with the extents of its arguments.
struct Shape {
    Kind kind = Kind::Class;
    std::uint32_t number = 0;
    std::size_t arity = 0;
    std::size_t empty = 0;
    std::size_t everything = 0;
    Extent first = Extent::Open;
    Extent last = Extent::Open;
};

Extent extentOf(const Shape& shape) {
    const Extent ifAnyPartIsEmpty = shape.empty > 0 ? Extent::Empty : Extent::Open;
    const Extent ofAllParts = shape.everything == shape.arity ? Extent::Everything : ifAnyPartIsEmpty;
    switch (shape.kind) {
    case Kind::Not:
        return complementOf(shape.first);
    case Kind::And:
    case Kind::Some:
    case Kind::HasSelf:
    case Kind::Inverse:
    case Kind::Chain:
    case Kind::Plus:
        return ofAllParts;
    case Kind::HasValue:
    case Kind::DataHasValue:
        return shape.first;
    case Kind::Or:
    case Kind::RoleUnion:
        return shape.everything > 0         ? Extent::Everything
               : shape.empty == shape.arity ? Extent::Empty
                                            : Extent::Open;
    case Kind::Implies:
    case Kind::All:
    case Kind::DataAll:
        return shape.first == Extent::Empty || shape.last == Extent::Everything ? Extent::Everything
                                                                                : Extent::Open;
    case Kind::AtMost:
    case Kind::DataAtMost:
        return complementOf(ifAnyPartIsEmpty);
    case Kind::AtLeast:
    case Kind::DataAtLeast:
        return shape.number == 0 ? Extent::Everything : ifAnyPartIsEmpty;
    case Kind::Exactly:
    case Kind::DataExactly:
        return shape.number == 0 ? complementOf(ifAnyPartIsEmpty) : ifAnyPartIsEmpty;
    case Kind::Star:
        return Extent::Open;
    default:
        // Every other expression, and a rule's body, needs an instance of each of its parts.
        return ifAnyPartIsEmpty;
    }
}

bool isLocal(const Shape& axiom) {
    switch (axiom.kind) {
    case Kind::SubClassOf:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyDomain:
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:
        return axiom.first == Extent::Empty || axiom.last == Extent::Everything;
    case Kind::EquivalentClasses:
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
    case Kind::InverseObjectProperties:
    case Kind::TransitiveObjectProperty:
    case Kind::SymmetricObjectProperty:
        return axiom.empty == axiom.arity || axiom.everything == axiom.arity;
    case Kind::DisjointUnion:
        return axiom.empty == axiom.arity;
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
        return axiom.empty + 1 >= axiom.arity;
    case Kind::ClassAssertion:
    case Kind::ReflexiveObjectProperty:
    case Kind::ObjectPropertyAssertion:
    case Kind::DataPropertyAssertion:
        return axiom.first == Extent::Everything;
    case Kind::HasKey:
        return axiom.empty > 0;
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals:
        return false;
    default:
        return !isLogicalAxiom(axiom.kind) || axiom.first == Extent::Empty;
    }
}

} // namespace

/// The terms of the axioms are numbered anew, so that nothing here is as large as the store.
struct ModuleIndex::Tables {
    struct Node {
        Term term{};
        Kind kind = Kind::Class;
        std::uint32_t firstArgument = 0;
        std::uint32_t arity = 0;
        std::uint32_t firstUse = 0;

        [[nodiscard]] bool isName() const {
            return !isBuiltIn(term) && (isEntity(kind) || isIndividual(kind));
        }
    };
    struct Use {
        std::uint32_t axiom = 0;
        std::uint32_t next = 0;
    };

    /// Arguments first, the axiom itself last.
    [[nodiscard]] std::span<const std::uint32_t> partsOf(std::uint32_t axiom) const {
        return std::span(parts).subspan(firstPart[axiom], firstPart[axiom + 1] - firstPart[axiom]);
    }

    const Terms& terms;
    Locality locality;
    absl::flat_hash_map<Term, std::uint32_t> nodeOf;
    std::vector<Node> nodes;
    std::vector<std::uint32_t> arguments;
    std::vector<std::uint32_t> parts;
    std::vector<std::uint32_t> firstPart{0};
    std::vector<Use> uses{Use()};
    std::vector<std::uint32_t> inEveryModule;
};

class ModuleIndex::Extraction {
public:
    Extraction(const Tables& tables, Budget& budget)
        : tables_(tables), budget_(budget), inSignature_(tables.nodes.size()),
          inModule_(tables.firstPart.size()), extents_(tables.nodes.size()) {}

    std::vector<std::uint32_t> run(std::span<const Term> seeds) {
        for (const Term seed : subterms(tables_.terms, seeds))
            if (const auto node = tables_.nodeOf.find(seed); node != tables_.nodeOf.end())
                addName(node->second);
        spread();
        for (const std::uint32_t axiom : tables_.inEveryModule)
            consider(axiom);
        spread();
        return std::move(module_);
    }

    bool isLocalNow(std::uint32_t axiom) {
        budget_.poll();
        const std::span<const std::uint32_t> parts = tables_.partsOf(axiom);
        for (const std::uint32_t part : parts.first(parts.size() - 1))
            extents_[part] = isLeaf(tables_.nodes[part].kind) ? extentOfLeaf(part) : extentOf(shapeOf(part));
        const Tables::Node& top = tables_.nodes[parts.back()];
        return top.kind == Kind::DatatypeDefinition ? !inSignature_[tables_.arguments[top.firstArgument]]
                                                    : isLocal(shapeOf(parts.back()));
    }

private:
    void addName(std::uint32_t node) {
        if (tables_.nodes[node].isName() && !inSignature_[node]) {
            inSignature_[node] = true;
            names_.push_back(node);
        }
    }

    void spread() {
        for (; spreadNames_ < names_.size(); ++spreadNames_)
            for (std::uint32_t use = tables_.nodes[names_[spreadNames_]].firstUse; use != 0;
                 use = tables_.uses[use].next)
                consider(tables_.uses[use].axiom);
    }

    void consider(std::uint32_t axiom) {
        if (inModule_[axiom] || isLocalNow(axiom))
            return;
        inModule_[axiom] = true;
        module_.push_back(axiom);
        for (const std::uint32_t part : tables_.partsOf(axiom))
            addName(part);
    }

    [[nodiscard]] Extent extentOfLeaf(std::uint32_t leaf) const {
        const Tables::Node& node = tables_.nodes[leaf];
        if (node.kind != Kind::Class && node.kind != Kind::ObjectProperty && node.kind != Kind::DataProperty)
            return Extent::Open;
        if (isBuiltIn(node.term))
            return node.term == kTop || node.term == kTopRole || node.term == kTopDataProperty
                       ? Extent::Everything
                       : Extent::Empty;
        return inSignature_[leaf]                     ? Extent::Open
               : tables_.locality == Locality::Bottom ? Extent::Empty
                                                      : Extent::Everything;
    }

    [[nodiscard]] Shape shapeOf(std::uint32_t at) const {
        const Tables::Node& node = tables_.nodes[at];
        Shape shape{node.kind, tables_.terms.number(node.term), node.arity};
        for (std::uint32_t i = 0; i < node.arity; ++i) {
            shape.last = extents_[tables_.arguments[node.firstArgument + i]];
            shape.first = i == 0 ? shape.last : shape.first;
            shape.empty += shape.last == Extent::Empty ? 1 : 0;
            shape.everything += shape.last == Extent::Everything ? 1 : 0;
        }
        return shape;
    }

    const Tables& tables_;
    Budget& budget_;
    std::vector<bool> inSignature_;
    std::vector<bool> inModule_;
    std::vector<Extent> extents_;
    std::vector<std::uint32_t> names_;
    std::size_t spreadNames_ = 0;
    std::vector<std::uint32_t> module_;
};

ModuleIndex::ModuleIndex(const Terms& terms, std::span<const Term> axioms, Locality locality, Budget& budget)
    : tables_(std::make_unique<Tables>(Tables{terms, locality})) {
    Tables& tables = *tables_;
    tables.nodeOf.reserve(2 * axioms.size());
    std::vector<std::uint32_t> lastSeenIn;
    for (std::uint32_t axiom = 0; axiom < axioms.size(); ++axiom) {
        budget.poll();
        const auto isListed = [&](Term term) {
            const auto node = tables.nodeOf.find(term);
            return node != tables.nodeOf.end() && lastSeenIn[node->second] == axiom;
        };
        visitBottomUp(terms, axioms[axiom], isListed, [&](Term term) {
            const auto [entry, isNew] = tables.nodeOf.try_emplace(term, tables.nodes.size());
            if (isNew) {
                const std::span<const Term> arguments = terms.arguments(term);
                tables.nodes.push_back({term, terms.kind(term),
                                        static_cast<std::uint32_t>(tables.arguments.size()),
                                        static_cast<std::uint32_t>(arguments.size())});
                for (const Term argument : arguments)
                    tables.arguments.push_back(tables.nodeOf.at(argument));
                lastSeenIn.emplace_back();
            }
            lastSeenIn[entry->second] = axiom;
            tables.parts.push_back(entry->second);
        });
        tables.firstPart.push_back(tables.parts.size());
    }

    Extraction withoutNames(tables, budget);
    for (auto axiom = static_cast<std::uint32_t>(axioms.size()); axiom-- > 0;) {
        const bool isGlobal = !withoutNames.isLocalNow(axiom);
        if (isGlobal)
            tables.inEveryModule.push_back(axiom);
        // Through its concept alone, an assertion is too loosely related to come early.
        const bool byIndividuals = isGlobal && isAssertion(terms.kind(axioms[axiom]));
        for (const std::uint32_t part : tables.partsOf(axiom))
            if (Tables::Node& node = tables.nodes[part];
                node.isName() && (!byIndividuals || isIndividual(node.kind)))
                tables.uses.push_back({axiom, std::exchange(node.firstUse, tables.uses.size())});
    }
    std::ranges::reverse(tables.inEveryModule);
}

ModuleIndex::~ModuleIndex() = default;

std::vector<std::uint32_t> ModuleIndex::extract(std::span<const Term> seeds, Budget& budget) const {
    return Extraction(*tables_, budget).run(seeds);
}

std::vector<std::uint32_t> extractModule(const Terms& terms, std::span<const Term> axioms,
                                         std::span<const Term> seeds, Budget& budget) {
    return ModuleIndex(terms, axioms, Locality::Bottom, budget).extract(seeds, budget);
}

std::vector<std::uint32_t> extractStarModule(const Terms& terms, std::span<const Term> axioms,
                                             std::span<const Term> seeds, Budget& budget) {
    std::vector<std::uint32_t> positions(axioms.size());
    std::iota(positions.begin(), positions.end(), 0);
    for (std::size_t round = 0;; ++round) {
        std::vector<Term> left;
        left.reserve(positions.size());
        for (const std::uint32_t position : positions)
            left.push_back(axioms[position]);
        std::vector<std::uint32_t> kept =
            ModuleIndex(terms, left, round % 2 == 0 ? Locality::Bottom : Locality::Top, budget)
                .extract(seeds, budget);
        if (round > 0 && kept.size() == positions.size())
            return positions;
        std::ranges::sort(kept);
        for (std::uint32_t& position : kept)
            position = positions[position];
        positions = std::move(kept);
    }
}

} // namespace alcove
