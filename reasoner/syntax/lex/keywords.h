#pragma once

#include "reasoner/kb/kind.h"
#include "reasoner/syntax/lexer.h"

#include <optional>
#include <span>
#include <string_view>

namespace alcove::dl {

struct Keyword {
    std::string_view word;
    Kind kind;
};

/// Before a name, as in `role R`, and after `::`.
inline constexpr Keyword kKindWords[] = {
    {"concept", Kind::Class},     {"role", Kind::ObjectProperty}, {"individual", Kind::NamedIndividual},
    {"data", Kind::DataProperty}, {"datatype", Kind::Datatype},   {"annotation", Kind::AnnotationProperty},
};

/// At the start of a statement, before `(`.
inline constexpr Keyword kTraitWords[] = {
    {"Trans", Kind::TransitiveObjectProperty},          {"Func", Kind::FunctionalObjectProperty},
    {"InvFunc", Kind::InverseFunctionalObjectProperty}, {"Sym", Kind::SymmetricObjectProperty},
    {"Asym", Kind::AsymmetricObjectProperty},           {"Refl", Kind::ReflexiveObjectProperty},
    {"Irrefl", Kind::IrreflexiveObjectProperty},        {"Disjoint", Kind::DisjointClasses},
    {"Different", Kind::DifferentIndividuals},
};

/// At the start of a statement, before `of`.
inline constexpr Keyword kAxiomWords[] = {
    {"domain", Kind::ObjectPropertyDomain},     {"range", Kind::ObjectPropertyRange},
    {"inverse", Kind::InverseObjectProperties}, {"key", Kind::HasKey},
    {"partition", Kind::DisjointUnion},         {"equivalence", Kind::EquivalentClasses},
    {"equality", Kind::SameIndividual},
};

/// In an expression, before `of`. They write what an infix operator cannot: fewer than two operands.
inline constexpr Keyword kOperatorWords[] = {
    {"intersection", Kind::And}, {"union", Kind::Or}, {"chain", Kind::Chain}};

constexpr std::optional<Kind> kindOfWord(std::span<const Keyword> keywords, std::string_view word) {
    for (const Keyword& keyword : keywords)
        if (keyword.word == word)
            return keyword.kind;
    return std::nullopt;
}

constexpr std::string_view wordOfKind(std::span<const Keyword> keywords, Kind kind) {
    for (const Keyword& keyword : keywords)
        if (keyword.kind == kind)
            return keyword.word;
    return {};
}

/// The words that are never names.
constexpr std::optional<TokenType> reservedWord(std::string_view word) {
    constexpr std::pair<std::string_view, TokenType> kReserved[] = {
        {"top", TokenType::Top},       {"bottom", TokenType::Bottom}, {"not", TokenType::Not},
        {"and", TokenType::And},       {"or", TokenType::Or},         {"exists", TokenType::Exists},
        {"forall", TokenType::ForAll},
    };
    for (const auto& [reserved, type] : kReserved)
        if (reserved == word)
            return type;
    return std::nullopt;
}

struct FacetName {
    std::string_view written;
    TokenType type; ///< `Word`, or that of a comparison.
    std::string_view iri;
};

inline constexpr FacetName kFacetNames[] = {
    {"≥", TokenType::AtLeast, "http://www.w3.org/2001/XMLSchema#minInclusive"},
    {"≤", TokenType::AtMost, "http://www.w3.org/2001/XMLSchema#maxInclusive"},
    {">", TokenType::Greater, "http://www.w3.org/2001/XMLSchema#minExclusive"},
    {"<", TokenType::Less, "http://www.w3.org/2001/XMLSchema#maxExclusive"},
    {"length", TokenType::Word, "http://www.w3.org/2001/XMLSchema#length"},
    {"minLength", TokenType::Word, "http://www.w3.org/2001/XMLSchema#minLength"},
    {"maxLength", TokenType::Word, "http://www.w3.org/2001/XMLSchema#maxLength"},
    {"pattern", TokenType::Word, "http://www.w3.org/2001/XMLSchema#pattern"},
    {"langRange", TokenType::Word, "http://www.w3.org/1999/02/22-rdf-syntax-ns#langRange"},
};

} // namespace alcove::dl
