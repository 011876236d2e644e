#pragma once

#include "reasoner/kb/kind.h"

#include <array>
#include <atomic>
#include <bit>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <memory_resource>
#include <mutex>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace alcove {

/// A name, an expression or an axiom in a `Terms` store. Equal structure means equal id,
/// and a term's arguments have smaller ids than it has.
enum class Term : std::uint32_t {};

constexpr std::uint32_t indexOf(Term term) {
    return static_cast<std::uint32_t>(term);
}

// Every store starts with these.
inline constexpr Term kTop{0};
inline constexpr Term kBottom{1};
inline constexpr Term kTopRole{2};
inline constexpr Term kBottomRole{3};
inline constexpr Term kTopDataProperty{4};
inline constexpr Term kBottomDataProperty{5};
inline constexpr Term kAnyLiteral{6};
inline constexpr Term kEmptyList{7};

constexpr bool isBuiltIn(Term term) {
    return term <= kEmptyList;
}

/// Readers refuse deeper nesting.
inline constexpr std::uint32_t kMaxNesting = 10'000;
/// Readers refuse a larger number in a counting restriction.
inline constexpr std::uint32_t kMaxCardinality = 2'147'483'646;

/// Hash-consed terms. The store only grows and nothing in it moves, so any thread may add terms while
/// others read theirs. Adding a term says nothing about a knowledge base; only its axioms do.
class Terms {
public:
    Terms();
    Terms(const Terms&) = delete;
    Terms& operator=(const Terms&) = delete;

    Term leaf(Kind kind, std::string_view text);
    Term make(Kind kind, std::span<const Term> arguments, std::uint32_t number = 0);
    Term make(Kind kind, std::initializer_list<Term> arguments, std::uint32_t number = 0) {
        return make(kind, std::span(arguments.begin(), arguments.size()), number);
    }
    Term literal(std::string_view lexicalForm, std::string_view datatypeIri);
    Term taggedLiteral(std::string_view text, std::string_view language);

    // A large store is mostly waiting for memory, and these two wait for many terms at once.

    /// A term for each `arity` of the arguments.
    std::vector<Term> makeEach(Kind kind, std::size_t arity, std::span<const Term> arguments);
    /// Adds all terms of another store, and gives each one's id here. Leaves keep their order.
    std::vector<Term> adopt(const Terms& other);

    [[nodiscard]] std::optional<Term> findLeaf(Kind kind, std::string_view text) const;

    // These are in every inner loop, and a compiler stops inlining once a unit has grown large.
    [[nodiscard, gnu::always_inline]] Kind kind(Term term) const { return entry(kinds_, term); }
    /// The n of a counting restriction.
    [[nodiscard, gnu::always_inline]] std::uint32_t number(Term term) const {
        return entry(nodes_, term).number;
    }
    /// Empty unless the term is a leaf.
    [[nodiscard, gnu::always_inline]] std::string_view text(Term term) const {
        if (!isLeaf(kind(term)))
            return "";
        const Node& found = entry(nodes_, term);
        return {static_cast<const char*>(found.data), found.size};
    }
    /// Empty for a leaf.
    [[nodiscard, gnu::always_inline]] std::span<const Term> arguments(Term term) const {
        if (isLeaf(kind(term)))
            return {};
        const Node& found = entry(nodes_, term);
        return {found.size <= kArgumentsInNode ? found.arguments.data()
                                               : static_cast<const Term*>(found.data),
                found.size};
    }
    [[nodiscard]] Term argument(Term term, std::size_t position) const { return arguments(term)[position]; }
    /// One more than the largest id so far.
    [[nodiscard]] std::uint32_t size() const { return size_.load(std::memory_order_acquire); }

private:
    static constexpr std::size_t kArgumentsInNode = 2;
    struct Node {
        union {
            const void* data;
            std::array<Term, kArgumentsInNode> arguments;
        };
        std::uint32_t size;
        std::uint32_t number;
    };
    struct Wanted;
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t idPlusOne = 0;
    };

    // Segment k holds 2^(k + kFirstSegmentBits) entries, so growing never moves one.
    static constexpr unsigned kFirstSegmentBits = 8;
    template <typename Entry>
    using Segments = std::array<std::unique_ptr<Entry[]>, 32 - kFirstSegmentBits>;

    template <typename Entry>
    [[nodiscard, gnu::always_inline]] static Entry& entry(const Segments<Entry>& segments, Term term) {
        const std::uint32_t shifted = indexOf(term) + (1U << kFirstSegmentBits);
        const auto bits = static_cast<unsigned>(std::bit_width(shifted)) - 1;
        return segments[bits - kFirstSegmentBits][shifted - (1U << bits)];
    }
    [[nodiscard]] bool isSame(Term term, const Wanted& wanted) const;
    [[nodiscard]] std::optional<Term> find(const Wanted& wanted) const;
    void fetchAhead(std::span<const Wanted> several) const;
    void internAll(std::span<const Wanted> all, std::vector<Term>& found);
    /// The mutex is held.
    Term intern(const Wanted& wanted);
    void file(Slot slot);
    void growTable();

    Segments<Node> nodes_;
    /// Apart from the nodes, because many passes read nothing else.
    Segments<Kind> kinds_;
    std::atomic<std::uint32_t> size_ = 0;
    std::pmr::monotonic_buffer_resource storage_;
    std::vector<Slot> table_;
    /// The latest terms, which wait here while the processor fetches their part of the table.
    std::array<Slot, 4> unfiled_{};
    mutable std::mutex mutex_;
};

} // namespace alcove
