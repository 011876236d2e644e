#include "reasoner/kb/terms.h"

#include "reasoner/kb/vocabulary.h"

#include <absl/hash/hash.h>

#include <cstring>

namespace alcove {
namespace {

std::string_view contentBytes(Kind kind, const void* data, std::uint32_t size) {
    return {static_cast<const char*>(data), isLeaf(kind) ? size : size * sizeof(Term)};
}

std::uint32_t hashContent(Kind kind, std::uint32_t number, std::string_view bytes) {
    return static_cast<std::uint32_t>(
        absl::HashOf(kind, number, absl::string_view(bytes.data(), bytes.size())));
}

} // namespace

Terms::Terms() : table_(256) {
    leaf(Kind::Class, iri::kThing);
    leaf(Kind::Class, iri::kNothing);
    leaf(Kind::ObjectProperty, iri::kTopRole);
    leaf(Kind::ObjectProperty, iri::kBottomRole);
    leaf(Kind::DataProperty, iri::kTopDataProperty);
    leaf(Kind::DataProperty, iri::kBottomDataProperty);
    leaf(Kind::Datatype, iri::kLiteral);
    make(Kind::List, std::span<const Term>());
}

Term Terms::leaf(Kind kind, std::string_view text) {
    return intern({text.data(), static_cast<std::uint32_t>(text.size()), 0, kind});
}

Term Terms::make(Kind kind, std::span<const Term> arguments, std::uint32_t number) {
    return intern({arguments.data(), static_cast<std::uint32_t>(arguments.size()), number, kind});
}

Term Terms::literal(std::string_view lexicalForm, std::string_view datatypeIri) {
    return make(Kind::Literal, {leaf(Kind::Text, lexicalForm), leaf(Kind::Datatype, datatypeIri)});
}

Term Terms::taggedLiteral(std::string_view text, std::string_view language) {
    return make(Kind::Literal, {leaf(Kind::Text, text), leaf(Kind::LanguageTag, language)});
}

std::optional<Term> Terms::findLeaf(Kind kind, std::string_view text) const {
    const Node wanted{text.data(), static_cast<std::uint32_t>(text.size()), 0, kind};
    const std::lock_guard lock(mutex_);
    const Slot& slot = table_[findSlot(wanted, hashContent(kind, 0, text))];
    return slot.idPlusOne == 0 ? std::nullopt : std::optional(Term{slot.idPlusOne - 1});
}

std::size_t Terms::findSlot(const Node& wanted, std::uint32_t hash) const {
    const std::size_t mask = table_.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
        const Slot& slot = table_[at];
        if (slot.idPlusOne == 0)
            return at;
        if (slot.hash != hash)
            continue;
        const Node& known = node(Term{slot.idPlusOne - 1});
        if (known.kind == wanted.kind && known.number == wanted.number &&
            contentBytes(known.kind, known.data, known.size) ==
                contentBytes(wanted.kind, wanted.data, wanted.size))
            return at;
    }
}

Term Terms::intern(Node wanted) {
    const std::string_view bytes = contentBytes(wanted.kind, wanted.data, wanted.size);
    const std::uint32_t hash = hashContent(wanted.kind, wanted.number, bytes);
    const std::lock_guard lock(mutex_);
    const std::uint32_t id = size_.load(std::memory_order_relaxed);
    if (std::size_t{id} * 2 > table_.size())
        growTable();
    Slot& slot = table_[findSlot(wanted, hash)];
    if (slot.idPlusOne != 0)
        return Term{slot.idPlusOne - 1};

    void* copy = storage_.allocate(bytes.size() + 1, alignof(Term));
    if (!bytes.empty())
        std::memcpy(copy, bytes.data(), bytes.size());
    wanted.data = copy;
    if (const std::uint32_t shifted = id + (1U << kFirstSegmentBits); std::has_single_bit(shifted))
        segments_[std::countr_zero(shifted) - kFirstSegmentBits] =
            std::make_unique_for_overwrite<Node[]>(shifted);
    node(Term{id}) = wanted;
    slot = {hash, id + 1};
    size_.store(id + 1, std::memory_order_release);
    return Term{id};
}

void Terms::growTable() {
    std::vector<Slot> larger(table_.size() * 2);
    const std::size_t mask = larger.size() - 1;
    for (const Slot& slot : table_) {
        if (slot.idPlusOne == 0)
            continue;
        std::size_t at = slot.hash & mask;
        while (larger[at].idPlusOne != 0)
            at = (at + 1) & mask;
        larger[at] = slot;
    }
    table_ = std::move(larger);
}

} // namespace alcove
