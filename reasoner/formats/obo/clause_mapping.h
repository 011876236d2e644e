#pragma once

#include "reasoner/formats/obo/clause.h"
#include "reasoner/formats/obo/names.h"

#include <absl/container/flat_hash_set.h>

#include <map>

namespace alcove::formats::obo {

enum class Stanza : std::uint8_t { Header, Class, Typedef, Instance };

/// Maps the clauses of an OBO file to axioms, as the OWL API does. Throws `ReadError`.
class ClauseMapping {
public:
    ClauseMapping(KnowledgeBase& kb, Names& names, Budget& budget);

    void mapHeaderClause(Clause& clause);
    void beginStanza(Stanza stanza, Clause& id);
    void mapClause(Clause& clause);
    /// Completes the definitions, whose clauses may be spread over several stanzas.
    void finish();

private:
    struct Definition {
        std::size_t axiom = 0;
        std::vector<Term> operands;
        std::vector<Term> annotations;
    };

    bool mapClassClause(Clause& clause);
    bool mapRoleClause(Clause& clause);
    bool mapInstanceClause(Clause& clause);
    void mapRelationship(Clause& clause);
    void mapPropertyValue(Clause& clause);
    void mapAnnotation(Clause& clause);
    void mapSynonym(Clause& clause, std::string_view scope);
    void mapAlternativeId(Clause& clause);
    void mapTypeDefinition(Clause& clause);
    void keepQualifiers(Clause& clause, std::string_view value);
    void mapOwlAxioms(Clause& clause);
    void addToDefinition(Kind kind, Clause& clause);

    Term restriction(std::string_view relation, std::string_view target, std::vector<Qualifier>& qualifiers);
    Term subclassFor(std::vector<Qualifier>& qualifiers);
    Term propertyValue(Clause& clause);
    Term string(std::string_view text) {
        return terms_.make(Kind::Literal, {terms_.leaf(Kind::Text, text), stringType_});
    }
    Term boolean(bool value);
    void note(std::string_view tag, Term value);
    void noteReferences(Clause& clause);
    void noteQualifiers(const std::vector<Qualifier>& qualifiers);
    /// Adds an axiom with the annotations noted so far.
    void add(Kind kind, std::initializer_list<Term> arguments);
    /// The same, ending the clause and noting its qualifiers.
    void add(Clause& clause, Kind kind, std::initializer_list<Term> arguments);
    void annotate(Clause& clause, Term property, Term value);

    KnowledgeBase& kb_;
    Terms& terms_;
    Names& names_;
    Budget& budget_;
    Term stringType_;
    std::optional<Term> defaultNamespace_;
    /// With a view relation v, the definition of A as C means A ≡ ∃v.C.
    std::optional<Term> viewRelation_;
    std::map<std::pair<Term, Kind>, Definition> definitions_;
    std::vector<Term> annotations_;

    // Of the stanza at hand.
    Stanza stanza_ = Stanza::Header;
    Term subject_{};
    Term subjectIri_{};

    /// The default namespace goes to entities that name none in any of their stanzas.
    std::vector<std::pair<Term, Span>> subjects_;
    absl::flat_hash_set<Term> withNamespace_;
};

} // namespace alcove::formats::obo
