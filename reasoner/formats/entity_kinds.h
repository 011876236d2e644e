#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <absl/container/flat_hash_map.h>

#include <string>
#include <string_view>

namespace alcove {

/// A set of entity kinds.
class KindSet {
public:
    void add(Kind kind) { bits_ |= 1U << static_cast<unsigned>(kind); }
    void add(KindSet other) { bits_ |= other.bits_; }
    [[nodiscard]] bool has(Kind kind) const { return ((bits_ >> static_cast<unsigned>(kind)) & 1U) != 0; }
    [[nodiscard]] bool empty() const { return bits_ == 0; }

    friend bool operator==(KindSet, KindSet) = default;

private:
    std::uint8_t bits_ = 0;
};

/// What each IRI is known to name. RDF and Manchester syntax cannot be read without this knowledge, and take
/// it from all the files that are loaded together.
class EntityKinds {
public:
    void add(std::string_view iri, Kind kind) { kinds_[absl::string_view(iri.data(), iri.size())].add(kind); }
    void add(const EntityKinds& other);
    /// Adds every entity that the axioms use or declare.
    void addUsedIn(const KnowledgeBase& kb);

    /// Appends a declaration for each name and kind, in a fixed order.
    void declareIn(KnowledgeBase& kb) const;

    [[nodiscard]] KindSet of(std::string_view iri) const;
    [[nodiscard]] bool has(std::string_view iri, Kind kind) const { return of(iri).has(kind); }

private:
    absl::flat_hash_map<std::string, KindSet> kinds_;
};

} // namespace alcove
