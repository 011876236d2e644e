#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/rdf/vocabulary.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {

/// Tells which of the triples that are part of no axiom could change an answer, were they mended.
///
/// Each axiom has one main triple. The others only describe a blank node, and say nothing until a main triple
/// uses it. So only a main triple can matter, or a misspelling of one. Even that does not if its object is a
/// literal or a blank node that stands for nothing the files speak of: mended, it would bring in a new name,
/// which can be interpreted to fit any model of the rest.
class StrayTriples {
public:
    StrayTriples(const KnowledgeBase& kb, std::span<const Axiom* const> triples, const EntityKinds& known);

    [[nodiscard]] bool mayMatter(Term triple) const;

private:
    struct Uses {
        std::size_t count = 0;
        /// As a superclass, a type, a domain or a range, a new name can stand for everything, however often.
        bool onlyAsUpperBound = true;
    };

    [[nodiscard]] std::optional<Node> wordAt(Term triple, std::size_t position) const;
    [[nodiscard]] bool isMainTriple(Term triple) const;
    [[nodiscard]] bool hasNewObject(Term triple) const;
    /// `harmless` is a name that does not count.
    [[nodiscard]] bool mentionsName(std::string_view text, std::optional<std::string_view> harmless) const;
    [[nodiscard]] bool isName(std::string_view word, std::optional<std::string_view> harmless) const;
    [[nodiscard]] bool isAnnotationProperty(Term node) const;

    const KnowledgeBase& kb_;
    const Terms& terms_;
    const EntityKinds& known_;
    /// Blank nodes of which more is said than what sort of expression they are.
    absl::flat_hash_set<Term> described_;
    /// Of literals and blank nodes, in main triples.
    absl::flat_hash_map<Term, Uses> uses_;
    /// Each local name with its IRI, which is empty if it has several.
    absl::flat_hash_map<std::string_view, std::string_view> localNames_;
    absl::flat_hash_set<std::string_view> iris_;
};

} // namespace alcove::formats::rdf
