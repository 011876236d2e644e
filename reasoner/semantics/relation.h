#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/semantics/interpretation.h"

namespace alcove {

/// A binary relation on a finite domain: the successors of each element, in ascending order.
using Relation = std::vector<std::vector<Element>>;

Relation relationOf(std::span<const ElementPair> pairs, std::size_t domainSize);
std::vector<ElementPair> pairsOf(const Relation& relation);
bool relates(const Relation& relation, Element from, Element to);

Relation converse(const Relation& relation);
Relation unite(const Relation& left, const Relation& right);
Relation compose(const Relation& first, const Relation& second, Budget& budget);
Relation transitiveClosure(const Relation& relation, Budget& budget);
Relation identityOn(const std::vector<bool>& members);

} // namespace alcove
