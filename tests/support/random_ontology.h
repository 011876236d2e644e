#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <set>
#include <string>

namespace alcove::testing {

struct RandomOntologyOptions {
    unsigned axioms = 40;
    bool annotations = true;       ///< On the ontology and on axioms, and annotation axioms.
    bool nestedAnnotations = true; ///< Annotations of annotations.
    bool anonymousIndividuals = true;
    bool rules = true;
    /// What OWL 2 DL forbids but real files have: missing declarations, any punning, too few operands,
    /// unmapped triples, and names that are no valid IRIs.
    bool irregular = false;
    /// What only .dl has: ⇒, regular roles and features.
    bool beyondOwl = false;
};

/// An ontology that may use every construct of OWL 2, for testing readers and writers. It pays no heed to
/// the restrictions that keep reasoning decidable.
KnowledgeBase randomOntology(unsigned seed, const RandomOntologyOptions& options = {});

enum class OperandOrder : std::uint8_t { Matters, Ignored };

/// The structure of a term as text that is equal across stores.
std::string structureOf(const Terms& terms, Term term, OperandOrder order = OperandOrder::Matters);
/// The structure of the header and of each annotated axiom of the opened file.
std::set<std::string> contentOf(const KnowledgeBase& kb, OperandOrder order = OperandOrder::Matters);
/// Empty if the two are equal, and otherwise one thing that only one of them has.
std::string firstDifference(const std::set<std::string>& expected, const std::set<std::string>& actual);

} // namespace alcove::testing
