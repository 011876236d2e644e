#include "reasoner/semantics/relation.h"

#include <algorithm>
#include <utility>

namespace alcove {
namespace {

/// Gathers one element's successors, each once.
class SuccessorSet {
public:
    explicit SuccessorSet(std::size_t domainSize) : seen_(domainSize) {}

    void add(std::span<const Element> elements) {
        for (const Element element : elements) {
            if (!seen_[element])
                found.push_back(element);
            seen_[element] = true;
        }
    }
    std::vector<Element> take() {
        for (const Element element : found)
            seen_[element] = false;
        std::ranges::sort(found);
        return std::exchange(found, {});
    }

    std::vector<Element> found;

private:
    std::vector<bool> seen_;
};

} // namespace

Relation relationOf(std::span<const ElementPair> pairs, std::size_t domainSize) {
    Relation relation(domainSize);
    for (const auto& [from, to] : pairs)
        relation[from].push_back(to);
    SuccessorSet set(domainSize);
    for (std::vector<Element>& successors : relation) {
        set.add(successors);
        successors = set.take();
    }
    return relation;
}

std::vector<ElementPair> pairsOf(const Relation& relation) {
    std::vector<ElementPair> pairs;
    for (Element from = 0; from < relation.size(); ++from)
        for (const Element to : relation[from])
            pairs.emplace_back(from, to);
    return pairs;
}

bool relates(const Relation& relation, Element from, Element to) {
    return std::ranges::binary_search(relation[from], to);
}

Relation converse(const Relation& relation) {
    Relation result(relation.size());
    for (const auto& [from, to] : pairsOf(relation))
        result[to].push_back(from);
    return result;
}

Relation unite(const Relation& left, const Relation& right) {
    Relation result(left.size());
    for (Element from = 0; from < left.size(); ++from)
        std::ranges::set_union(left[from], right[from], std::back_inserter(result[from]));
    return result;
}

Relation compose(const Relation& first, const Relation& second, Budget& budget) {
    Relation result(first.size());
    SuccessorSet set(first.size());
    for (Element from = 0; from < first.size(); ++from) {
        for (const Element middle : first[from]) {
            budget.poll();
            set.add(second[middle]);
        }
        result[from] = set.take();
    }
    return result;
}

Relation transitiveClosure(const Relation& relation, Budget& budget) {
    Relation result(relation.size());
    SuccessorSet set(relation.size());
    for (Element from = 0; from < relation.size(); ++from) {
        set.add(relation[from]);
        for (std::size_t next = 0; next < set.found.size();) {
            budget.poll();
            set.add(relation[set.found[next++]]);
        }
        result[from] = set.take();
    }
    return result;
}

Relation identityOn(const std::vector<bool>& members) {
    Relation result(members.size());
    for (Element element = 0; element < members.size(); ++element)
        if (members[element])
            result[element].push_back(element);
    return result;
}

} // namespace alcove
