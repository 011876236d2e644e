#pragma once

// The kind of a place has two independent parts, so that `∃p.F` can tie p to F without knowing either:
//
//                  set         property        single
//     object       concept     role            individual
//     data         data range  data property   literal
//
// Each part is a variable with a set of possible values, and places that must agree share their variable.

#include "reasoner/base/union_find.h"
#include "reasoner/syntax/parse/syntax_tree.h"

namespace alcove::dl {

// Shapes.
inline constexpr std::uint8_t kSet = 1;
inline constexpr std::uint8_t kProperty = 2;
inline constexpr std::uint8_t kSingle = 4;
// Worlds.
inline constexpr std::uint8_t kObject = 1;
inline constexpr std::uint8_t kData = 2;
inline constexpr std::uint8_t kEitherWorld = kObject | kData;

/// The shapes and the worlds that are possible.
struct Sort {
    std::uint8_t shapes = 0;
    std::uint8_t worlds = 0;

    [[nodiscard]] bool isEmpty() const { return shapes == 0 || worlds == 0; }
    friend Sort operator&(Sort a, Sort b) {
        return {static_cast<std::uint8_t>(a.shapes & b.shapes),
                static_cast<std::uint8_t>(a.worlds & b.worlds)};
    }
};

/// What a node of that kind can be, before its twin is chosen. Empty for what is no expression.
Sort sortOf(Kind kind);
/// The kind of a name of that sort, taking the first possibility of each part.
Kind entityKindOf(Sort sort);
MessageType describe(Sort sort);

/// What a node's child at that position has to be.
Place placeOfChild(const Node& parent, std::uint32_t position);

/// A union-find over the variables. The variables 1, 2 and 4 are the settled values themselves.
class SortVariables {
public:
    SortVariables();

    std::uint32_t fresh(std::uint8_t possible);
    std::uint32_t find(std::uint32_t variable);
    Sort possible(Slot slot) { return {possible_[find(slot.shape)], possible_[find(slot.world)]}; }
    /// These two change nothing if they return false.
    bool narrow(Slot slot, Sort sort);
    bool unify(Slot first, Slot second);

private:
    void restrict(std::uint32_t variable, std::uint8_t possible);
    void merge(std::uint32_t first, std::uint32_t second);

    UnionFind sets_;
    std::vector<std::uint8_t> possible_;
};

} // namespace alcove::dl
