#pragma once

#include "reasoner/textbook/tableau/narration.h"
#include "reasoner/textbook/tableau/search.h"

namespace alcove::calculus {

/// The graph after one step as text and marks, for whoever draws it.
/// Of a large graph it holds the part around the step.
struct Picture {
    enum class Mark : std::uint8_t { None, Premise, Added, Clash };

    struct Entry {
        FactId fact = kNone;
        std::string text;
        Mark mark = Mark::None;
    };
    struct Node {
        NodeId id = 0;
        std::string name; ///< With those merged into it: "a = b".
        NodeId parent = kNone;
        /// Its concepts, and where inequalities are too many for lines, those too.
        /// In the ABox presentation they are written as assertions, and its role assertions follow.
        std::vector<Entry> entries;
        std::size_t hiddenEntries = 0;
        std::size_t hiddenNeighbours = 0;
        Block block;
        std::string blockerName;
        bool isNew = false;
        bool hasClash = false;
    };
    /// Between two positions in `nodes`.
    struct Link {
        enum class Type : std::uint8_t { Roles, Distinct, Blocks };

        Type type = Type::Roles;
        std::size_t from = 0;
        std::size_t to = 0;
        std::string text;
        Mark mark = Mark::None;
    };

    std::vector<Node> nodes; ///< By id.
    std::vector<Link> links;
    std::size_t hiddenNodes = 0;
    NodeId focus = 0; ///< Where the step happened.
    Merge merge;
};

struct PictureLimits {
    std::size_t nodes = 40;
    std::size_t entries = 24; ///< Of one node. Marked ones are always among them.
};

/// Of the step at which the search stands. A large graph is shown around `centre`, or else around the step.
Picture pictureOf(const Narrator& narrator, Search& search, Budget& budget, const PictureLimits& limits = {},
                  NodeId centre = kNone);

} // namespace alcove::calculus
