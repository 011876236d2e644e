#pragma once

#include "reasoner/formats/rdf/expressions.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::formats::rdf {

/// A node that points at a triple in order to annotate it.
struct Reification {
    Triple target; ///< Need not be in the graph.
    std::vector<const Triple*> triples;
};

/// `type` is the triple that makes its subject an owl:Axiom or an owl:Annotation.
std::optional<Reification> reificationOf(const TripleGraph& graph, const Triple& type);

/// Reads annotations, with those on them, and marks their triples as used.
class Annotations {
public:
    Annotations(const TripleGraph& graph, const NodeKinds& kinds, Expressions& expressions, Terms& terms);

    /// Those of an ontology's or an axiom's node.
    std::vector<Term> take(Node node);
    /// Those that owl:Annotation nodes put on a triple.
    std::vector<Term> takeOn(const Triple& triple);

private:
    struct Entry {
        const Triple* triple;
        std::size_t parent;
        std::size_t depth;
        std::vector<Term> nested;
    };

    void addEntries(Node node, std::size_t parent);
    std::vector<Term> finishEntries();

    const TripleGraph& graph_;
    const NodeKinds& kinds_;
    Expressions& expressions_;
    Terms& terms_;
    absl::flat_hash_map<const Triple*, std::vector<Reification>> reifications_;
    std::vector<Entry> entries_;
};

} // namespace alcove::formats::rdf
