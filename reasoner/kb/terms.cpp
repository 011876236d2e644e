#include "reasoner/kb/terms.h"

#include "reasoner/kb/vocabulary.h"

#include <absl/hash/hash.h>

#include <algorithm>
#include <cstring>
#include <utility>

namespace alcove {
namespace {

/// About as many reads from memory as a processor keeps under way.
constexpr std::size_t kTermsFetchedTogether = 32;

} // namespace

struct Terms::Wanted {
    Wanted(Kind leafKind, std::string_view leafText)
        : text(leafText), kind(leafKind), hash(hashOf(text.data(), text.size())) {}
    Wanted(Kind topKind, std::span<const Term> parts, std::uint32_t count)
        : arguments(parts), kind(topKind), number(count), hash(hashOf(parts.data(), parts.size_bytes())) {}

    [[nodiscard]] std::uint32_t hashOf(const void* bytes, std::size_t size) const {
        return static_cast<std::uint32_t>(
            absl::HashOf(kind, number, absl::string_view(static_cast<const char*>(bytes), size)));
    }

    std::string_view text;
    std::span<const Term> arguments;
    Kind kind;
    std::uint32_t number = 0;
    std::uint32_t hash;
};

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
    const Wanted wanted(kind, text);
    const std::lock_guard lock(mutex_);
    return intern(wanted);
}

Term Terms::make(Kind kind, std::span<const Term> arguments, std::uint32_t number) {
    const Wanted wanted(kind, arguments, number);
    const std::lock_guard lock(mutex_);
    return intern(wanted);
}

Term Terms::literal(std::string_view lexicalForm, std::string_view datatypeIri) {
    return make(Kind::Literal, {leaf(Kind::Text, lexicalForm), leaf(Kind::Datatype, datatypeIri)});
}

Term Terms::taggedLiteral(std::string_view text, std::string_view language) {
    return make(Kind::Literal, {leaf(Kind::Text, text), leaf(Kind::LanguageTag, language)});
}

std::vector<Term> Terms::makeEach(Kind kind, std::size_t arity, std::span<const Term> arguments) {
    std::vector<Term> made;
    made.reserve(arguments.size() / arity);
    for (std::vector<Wanted> several; arguments.size() >= arity; several.clear()) {
        for (; arguments.size() >= arity && several.size() < kTermsFetchedTogether;
             arguments = arguments.subspan(arity))
            several.emplace_back(kind, arguments.first(arity), 0);
        internAll(several, made);
    }
    return made;
}

// Terms of one depth do not hold each other, so they can be looked up together.
std::vector<Term> Terms::adopt(const Terms& other) {
    std::vector<std::uint32_t> depths(other.size());
    std::vector<std::vector<Term>> byDepth;
    for (std::uint32_t id = 0; id < depths.size(); ++id) {
        for (const Term argument : other.arguments(Term{id}))
            depths[id] = std::max(depths[id], depths[indexOf(argument)] + 1);
        byDepth.resize(std::max<std::size_t>(byDepth.size(), depths[id] + 1));
        byDepth[depths[id]].push_back(Term{id});
    }
    std::vector<Term> here(depths.size());
    std::vector<Term> parts;
    std::vector<Wanted> wanted;
    std::vector<Term> found;
    for (const std::vector<Term>& theirs : byDepth) {
        parts.clear();
        wanted.clear();
        found.clear();
        for (const Term term : theirs)
            for (const Term argument : other.arguments(term))
                parts.push_back(here[indexOf(argument)]);
        for (std::span<const Term> rest = parts; const Term term : theirs) {
            const std::size_t arity = other.arguments(term).size();
            const Kind kind = other.kind(term);
            wanted.push_back(isLeaf(kind) ? Wanted(kind, other.text(term))
                                          : Wanted(kind, rest.first(arity), other.number(term)));
            rest = rest.subspan(arity);
        }
        internAll(wanted, found);
        for (std::size_t at = 0; at < theirs.size(); ++at)
            here[indexOf(theirs[at])] = found[at];
    }
    return here;
}

std::optional<Term> Terms::findLeaf(Kind kind, std::string_view text) const {
    const Wanted wanted(kind, text);
    const std::lock_guard lock(mutex_);
    return find(wanted);
}

bool Terms::isSame(Term term, const Wanted& wanted) const {
    if (kind(term) != wanted.kind || number(term) != wanted.number)
        return false;
    return isLeaf(wanted.kind) ? text(term) == wanted.text
                               : std::ranges::equal(arguments(term), wanted.arguments);
}

std::optional<Term> Terms::find(const Wanted& wanted) const {
    const auto holdsIt = [&](const Slot& slot) {
        return slot.hash == wanted.hash && slot.idPlusOne != 0 && isSame(Term{slot.idPlusOne - 1}, wanted);
    };
    for (const Slot& slot : unfiled_)
        if (holdsIt(slot))
            return Term{slot.idPlusOne - 1};
    const std::size_t mask = table_.size() - 1;
    for (std::size_t at = wanted.hash & mask; table_[at].idPlusOne != 0; at = (at + 1) & mask)
        if (holdsIt(table_[at]))
            return Term{table_[at].idPlusOne - 1};
    return std::nullopt;
}

// Finding a term reads its slot, then its node, then its text, and each read needs the one before.
// GCC would drop the call of a function that only fetches.
[[gnu::always_inline]] inline void Terms::fetchAhead(std::span<const Wanted> several) const {
    const std::size_t mask = table_.size() - 1;
    for (const Wanted& wanted : several)
        __builtin_prefetch(&table_[wanted.hash & mask]);
    std::array<Term, kTermsFetchedTogether> likely{};
    std::size_t count = 0;
    for (const Wanted& wanted : several) {
        std::size_t at = wanted.hash & mask;
        while (table_[at].idPlusOne != 0 && table_[at].hash != wanted.hash)
            at = (at + 1) & mask;
        if (table_[at].idPlusOne != 0) {
            const Term term = likely[count++] = Term{table_[at].idPlusOne - 1};
            __builtin_prefetch(&entry(nodes_, term));
            __builtin_prefetch(&entry(kinds_, term));
        }
    }
    for (const Term term : std::span(likely).first(count)) {
        if (const std::string_view name = text(term); !name.empty()) {
            __builtin_prefetch(&name.front());
            __builtin_prefetch(&name.back());
        }
    }
}

void Terms::internAll(std::span<const Wanted> all, std::vector<Term>& found) {
    while (!all.empty()) {
        const std::span<const Wanted> several = all.first(std::min(all.size(), kTermsFetchedTogether));
        all = all.subspan(several.size());
        const std::lock_guard lock(mutex_);
        fetchAhead(several);
        for (const Wanted& wanted : several)
            found.push_back(intern(wanted));
    }
}

Term Terms::intern(const Wanted& wanted) {
    const std::uint32_t id = size_.load(std::memory_order_relaxed);
    if (std::size_t{id} * 2 > table_.size())
        growTable();
    __builtin_prefetch(&table_[wanted.hash & (table_.size() - 1)]);
    // Nothing holds the newest term yet, so what does is new, and need not be looked for.
    if (wanted.arguments.empty() || std::ranges::max(wanted.arguments) != Term{id - 1})
        if (const std::optional<Term> known = find(wanted))
            return *known;

    const auto stored = [&](const void* bytes, std::size_t size) {
        void* copy = storage_.allocate(size + 1, alignof(Term));
        return size == 0 ? copy : std::memcpy(copy, bytes, size);
    };
    Node node{.arguments = {},
              .size = static_cast<std::uint32_t>(wanted.text.size() + wanted.arguments.size()),
              .number = wanted.number};
    if (isLeaf(wanted.kind))
        node.data = stored(wanted.text.data(), wanted.text.size());
    else if (node.size > kArgumentsInNode)
        node.data = stored(wanted.arguments.data(), wanted.arguments.size_bytes());
    else
        std::ranges::copy(wanted.arguments, node.arguments.begin());

    if (const std::uint32_t shifted = id + (1U << kFirstSegmentBits); std::has_single_bit(shifted)) {
        const std::size_t segment = std::countr_zero(shifted) - kFirstSegmentBits;
        nodes_[segment] = std::make_unique_for_overwrite<Node[]>(shifted);
        kinds_[segment] = std::make_unique_for_overwrite<Kind[]>(shifted);
    }
    entry(nodes_, Term{id}) = node;
    entry(kinds_, Term{id}) = wanted.kind;
    file(std::exchange(unfiled_[id % unfiled_.size()], {wanted.hash, id + 1}));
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
