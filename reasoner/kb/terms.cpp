#include "reasoner/kb/terms.h"

#include "reasoner/kb/vocabulary.h"

#include <absl/hash/hash.h>

#include <algorithm>
#include <cstring>
#include <utility>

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
    return intern(kind, {text.data(), static_cast<std::uint32_t>(text.size()), 0}, std::nullopt);
}

Term Terms::make(Kind kind, std::span<const Term> arguments, std::uint32_t number) {
    return intern(kind, {arguments.data(), static_cast<std::uint32_t>(arguments.size()), number},
                  arguments.empty() ? std::nullopt : std::optional(std::ranges::max(arguments)));
}

Term Terms::literal(std::string_view lexicalForm, std::string_view datatypeIri) {
    return make(Kind::Literal, {leaf(Kind::Text, lexicalForm), leaf(Kind::Datatype, datatypeIri)});
}

Term Terms::taggedLiteral(std::string_view text, std::string_view language) {
    return make(Kind::Literal, {leaf(Kind::Text, text), leaf(Kind::LanguageTag, language)});
}

std::optional<Term> Terms::findLeaf(Kind kind, std::string_view text) const {
    const std::lock_guard lock(mutex_);
    return find(kind, {text.data(), static_cast<std::uint32_t>(text.size()), 0}, hashContent(kind, 0, text));
}

std::optional<Term> Terms::find(Kind kind, const Node& wanted, std::uint32_t hash) const {
    const auto holdsIt = [&](const Slot& slot) {
        if (slot.hash != hash || slot.idPlusOne == 0)
            return false;
        const Term term{slot.idPlusOne - 1};
        const Node& known = entry(nodes_, term);
        return entry(kinds_, term) == kind && known.number == wanted.number &&
               contentBytes(kind, known.data, known.size) == contentBytes(kind, wanted.data, wanted.size);
    };
    for (const Slot& slot : unfiled_)
        if (holdsIt(slot))
            return Term{slot.idPlusOne - 1};
    const std::size_t mask = table_.size() - 1;
    for (std::size_t at = hash & mask; table_[at].idPlusOne != 0; at = (at + 1) & mask)
        if (holdsIt(table_[at]))
            return Term{table_[at].idPlusOne - 1};
    return std::nullopt;
}

Term Terms::intern(Kind kind, Node wanted, std::optional<Term> latestArgument) {
    const std::string_view bytes = contentBytes(kind, wanted.data, wanted.size);
    const std::uint32_t hash = hashContent(kind, wanted.number, bytes);
    const std::lock_guard lock(mutex_);
    const std::uint32_t id = size_.load(std::memory_order_relaxed);
    if (std::size_t{id} * 2 > table_.size())
        growTable();
    __builtin_prefetch(&table_[hash & (table_.size() - 1)]);
    // Nothing holds the newest term yet, so what does is new, and need not be looked for.
    if (latestArgument != Term{id - 1})
        if (const std::optional<Term> known = find(kind, wanted, hash))
            return *known;

    void* copy = storage_.allocate(bytes.size() + 1, alignof(Term));
    if (!bytes.empty())
        std::memcpy(copy, bytes.data(), bytes.size());
    wanted.data = copy;
    if (const std::uint32_t shifted = id + (1U << kFirstSegmentBits); std::has_single_bit(shifted)) {
        const std::size_t segment = std::countr_zero(shifted) - kFirstSegmentBits;
        nodes_[segment] = std::make_unique_for_overwrite<Node[]>(shifted);
        kinds_[segment] = std::make_unique_for_overwrite<Kind[]>(shifted);
    }
    entry(nodes_, Term{id}) = wanted;
    entry(kinds_, Term{id}) = kind;
    file(std::exchange(unfiled_[id % unfiled_.size()], {hash, id + 1}));
    size_.store(id + 1, std::memory_order_release);
    return Term{id};
}

void Terms::file(Slot slot) {
    if (slot.idPlusOne == 0)
        return;
    const std::size_t mask = table_.size() - 1;
    std::size_t at = slot.hash & mask;
    while (table_[at].idPlusOne != 0)
        at = (at + 1) & mask;
    table_[at] = slot;
}

void Terms::growTable() {
    for (const Slot& slot : std::exchange(table_, std::vector<Slot>(table_.size() * 2)))
        file(slot);
}

} // namespace alcove
