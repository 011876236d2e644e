#include "reasoner/formats/rdf/graph.h"

#include "reasoner/formats/reading.h"
#include "reasoner/kb/vocabulary.h"

#include <numeric>

namespace alcove::formats::rdf {

TripleGraph::TripleGraph(Terms& target) : target_(target) {
    for (std::uint32_t word = 0; word < kWords.size(); ++word)
        iri(iriOfWord(Node{word}));
}

Node TripleGraph::nodeOfLiteral(Term literal) {
    return nodeOf(nodes_.make(Kind::Literal, std::span<const Term>(), alcove::indexOf(literal)));
}

void TripleGraph::index(Budget& budget) {
    subjectStarts_.assign(nodeCount() + 1, 0);
    for (const Triple& triple : triples_)
        ++subjectStarts_[indexOf(triple.subject)];
    std::partial_sum(subjectStarts_.begin(), subjectStarts_.end(), subjectStarts_.begin());
    bySubject_.resize(triples_.size());
    for (const Triple& triple : triples_)
        bySubject_[--subjectStarts_[indexOf(triple.subject)]] = &triple;

    std::uint32_t kept = 0;
    for (std::size_t node = 0; node < nodeCount(); ++node) {
        budget.poll();
        const std::span own(bySubject_.begin() + subjectStarts_[node],
                            bySubject_.begin() + subjectStarts_[node + 1]);
        std::ranges::sort(own, {}, [](const Triple* t) { return std::tuple(t->predicate, t->object, t); });
        subjectStarts_[node] = kept;
        for (const Triple* triple : own) {
            const Triple* const last = kept > subjectStarts_[node] ? bySubject_[kept - 1] : nullptr;
            triple->used = last && last->predicate == triple->predicate && last->object == triple->object;
            if (!triple->used)
                bySubject_[kept++] = triple;
        }
    }
    subjectStarts_.back() = kept;
}

std::string_view TripleGraph::text(Node node) const {
    return isLiteral(node) ? target_.text(target_.argument(literalTerm(node), 0)) : nodes_.text(termOf(node));
}

bool TripleGraph::hasLabel(std::string_view label) const {
    return nodes_.findLeaf(Kind::AnonymousIndividual, label).has_value();
}

TripleRefs TripleGraph::about(Node subject) const {
    return {bySubject_.data() + subjectStarts_[indexOf(subject)],
            bySubject_.data() + subjectStarts_[indexOf(subject) + 1]};
}

TripleRefs TripleGraph::about(Node subject, Node predicate) const {
    const TripleRefs all = about(subject);
    return {std::ranges::lower_bound(all, predicate, {}, &Triple::predicate),
            std::ranges::upper_bound(all, predicate, {}, &Triple::predicate)};
}

const Triple* TripleGraph::find(Node subject, Node predicate) const {
    const TripleRefs found = about(subject, predicate);
    return found.empty() ? nullptr : *std::ranges::min_element(found);
}

const Triple* TripleGraph::find(Node subject, Node predicate, Node object) const {
    const TripleRefs candidates = about(subject, predicate);
    const auto found = std::ranges::lower_bound(candidates, object, {}, &Triple::object);
    return found != candidates.end() && (*found)->object == object ? *found : nullptr;
}

bool TripleGraph::readList(Node head, std::vector<Node>& members, std::vector<const Triple*>& triples) const {
    // A cycle shows by meeting the cell that was noted at the last power of two.
    Node noted = "rdf:nil"_rdf;
    for (std::size_t count = 1; head != "rdf:nil"_rdf; ++count) {
        const TripleRefs first = about(head, "rdf:first"_rdf);
        const TripleRefs rest = about(head, "rdf:rest"_rdf);
        if (first.size() != 1 || rest.size() != 1 || head == noted)
            return false;
        if (std::has_single_bit(count))
            noted = head;
        members.push_back(first[0]->object);
        triples.insert(triples.end(), {first[0], rest[0]});
        addTypeTriples(head, triples);
        head = rest[0]->object;
        // Some converters end a list with rdf:nil's bare namespace.
        if (isIri(head) && text(head) == iri::kRdf)
            break;
    }
    return true;
}

void TripleGraph::addTypeTriples(Node node, std::vector<const Triple*>& triples) const {
    for (const Triple* type : about(node, "rdf:type"_rdf)) {
        if (!isWord(type->object))
            break;
        // Of a name, these types are declarations.
        if (isExpressionType(type->object) && (isBlank(node) || !kindOfWord(kDeclarationTypes, type->object)))
            triples.push_back(type);
    }
}

void ListBuilder::add(TripleGraph& graph, Node member, Span span) {
    const Node cell = graph.freshBlank();
    if (head_ == "rdf:nil"_rdf)
        head_ = cell;
    else
        graph.add(last_, "rdf:rest"_rdf, cell, span);
    graph.add(cell, "rdf:first"_rdf, member, span);
    last_ = cell;
}

Node ListBuilder::finish(TripleGraph& graph, Span span) const {
    if (head_ != "rdf:nil"_rdf)
        graph.add(last_, "rdf:rest"_rdf, "rdf:nil"_rdf, span);
    return head_;
}

} // namespace alcove::formats::rdf
