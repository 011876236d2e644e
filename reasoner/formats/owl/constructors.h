#pragma once

#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/terms.h"

#include <optional>
#include <string_view>

namespace alcove::formats {

/// What may stand in one place of a constructor.
enum class Slot : char {
    Concept = 'C',
    NamedClass = 'c',
    Role = 'R',
    RoleOrChain = 'S',
    DataProperty = 'P',
    AnnotationProperty = 'A',
    DataRange = 'D',
    Datatype = 'd',
    Individual = 'a',
    Literal = 'v',
    Iri = 'I',
    Subject = 's',
    Value = 'x',
    Entity = 'e',
    Facet = 'F',
    IndividualOrVariable = 'i',
    LiteralOrVariable = 'w',
    Atom = 't',
    List = 'L',
    OwnIri = 'N', ///< The IRI of an entity or a variable.
};

/// A keyword of the functional syntax, which is also an element of OWL/XML.
struct Constructor {
    /// How often the slot at `repeated` may occur.
    enum class Repeats : std::uint8_t { Once, Optional, Any, OneOrMore, TwoOrMore };

    std::string_view name;
    Kind kind;
    std::string_view slots; ///< The letters of `Slot`.
    Repeats repeats = Repeats::Once;
    std::size_t repeated = 0;

    /// The slot of an argument, when there are `count` of them.
    [[nodiscard]] Slot slotAt(std::size_t position, std::size_t count) const;
    /// OWL 2 asks for two operands where this allows one, because tools write what is left after an edit.
    [[nodiscard]] std::size_t fewestArguments() const {
        return slots.size() - (repeats == Repeats::Optional || repeats == Repeats::Any ? 1 : 0);
    }
};

constexpr bool isCounting(Kind kind) {
    return isNumberRestriction(kind) || (kind >= Kind::DataAtLeast && kind <= Kind::DataExactly);
}

const Constructor* findConstructor(std::string_view name);
/// Null for what OWL 2 has no constructor for.
const Constructor* constructorOf(Kind kind);

/// The parts of a rule, and the two lists of a key, which have no keyword.
inline constexpr Constructor kRuleBody{"Body", Kind::List, "t", Constructor::Repeats::Any};
inline constexpr Constructor kRuleHead{"Head", Kind::List, "t", Constructor::Repeats::Any};
inline constexpr Constructor kKeyRoles{"HasKey", Kind::List, "R", Constructor::Repeats::Any};
inline constexpr Constructor kKeyDataProperties{"HasKey", Kind::List, "P", Constructor::Repeats::Any};

/// Makes the term, in a shape that OWL 2 allows even if operands are lacking. Gives nothing where there is
/// none.
std::optional<Term> construct(Terms& terms, const Constructor& constructor, std::span<const Term> arguments,
                              std::uint32_t number);

/// A term's arguments as OWL writes them: an unqualified counting restriction has no filler.
std::span<const Term> writtenArguments(const Terms& terms, Term term);

} // namespace alcove::formats
