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

    [[nodiscard]] std::optional<Term> findLeaf(Kind kind, std::string_view text) const;

    [[nodiscard]] Kind kind(Term term) const { return node(term).kind; }
    /// The n of a counting restriction.
    [[nodiscard]] std::uint32_t number(Term term) const { return node(term).number; }
    /// Empty unless the term is a leaf.
    [[nodiscard]] std::string_view text(Term term) const {
        const Node& found = node(term);
        return {static_cast<const char*>(found.data), isLeaf(found.kind) ? found.size : 0};
    }
    /// Empty for a leaf.
    [[nodiscard]] std::span<const Term> arguments(Term term) const {
        const Node& found = node(term);
        return {static_cast<const Term*>(found.data), isLeaf(found.kind) ? 0 : found.size};
    }
    [[nodiscard]] Term argument(Term term, std::size_t position) const { return arguments(term)[position]; }
    /// One more than the largest id so far.
    [[nodiscard]] std::uint32_t size() const { return size_.load(std::memory_order_acquire); }

private:
    struct Node {
        const void* data;
        std::uint32_t size;
        std::uint32_t number;
        Kind kind;
    };
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t idPlusOne = 0;
    };

    // Segment k holds 2^(k + kFirstSegmentBits) nodes, so growing never moves a node.
    static constexpr unsigned kFirstSegmentBits = 8;

    [[nodiscard]] Node& node(Term term) const {
        const std::uint32_t shifted = indexOf(term) + (1U << kFirstSegmentBits);
        const auto bits = static_cast<unsigned>(std::bit_width(shifted)) - 1;
        return segments_[bits - kFirstSegmentBits][shifted - (1U << bits)];
    }
    [[nodiscard]] std::size_t findSlot(const Node& wanted, std::uint32_t hash) const;
    Term intern(Node wanted);
    void growTable();

    std::array<std::unique_ptr<Node[]>, 32 - kFirstSegmentBits> segments_;
    std::atomic<std::uint32_t> size_ = 0;
    std::pmr::monotonic_buffer_resource storage_;
    std::vector<Slot> table_;
    mutable std::mutex mutex_;
};

} // namespace alcove
