#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <absl/container/flat_hash_map.h>

#include <string>
#include <string_view>

namespace alcove::formats::obo {

inline constexpr std::string_view kObo = "http://purl.obolibrary.org/obo/";
inline constexpr std::string_view kOboInOwl = "http://www.geneontology.org/formats/oboInOwl#";

/// What a [Typedef] says about how its relation is mapped.
struct Relation {
    std::string fullId; ///< From a cross-reference: BFO:0000050 for part_of.
    bool isMetadata = false;
    bool isClassLevel = false;
};

/// Turns OBO's identifiers and tags into entities, and declares each at its first use.
class Names {
public:
    explicit Names(KnowledgeBase& kb) : kb_(kb), terms_(*kb.terms) {}

    std::string ontology = "TEMP";
    /// Where declarations are placed.
    Span place;

    Relation& relation(std::string_view id) { return relations_[std::string(id)]; }
    [[nodiscard]] const Relation* findRelation(std::string_view id) const;

    /// The view lasts until the next call.
    std::string_view iriOf(std::string_view id);
    Term iri(std::string_view id) { return terms_.leaf(Kind::Iri, iriOf(id)); }
    Term entity(Kind kind, std::string_view id) { return declared(terms_.leaf(kind, iriOf(id))); }
    /// The annotation property for a tag or a qualifier.
    Term property(std::string_view tag);

private:
    Term declared(Term entity);

    KnowledgeBase& kb_;
    Terms& terms_;
    absl::flat_hash_map<std::string, Relation> relations_;
    absl::flat_hash_map<std::string, Term> properties_;
    std::vector<bool> isDeclared_;
    std::string iri_;
};

} // namespace alcove::formats::obo
