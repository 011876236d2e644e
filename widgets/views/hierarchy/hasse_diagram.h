#pragma once

#include "widgets/diagram/diagram.h"
#include "widgets/workspace/inferences.h"

#include <map>

namespace alcove {

/// Which part of a hierarchy is drawn. It outlives edits.
struct HasseScope {
    Kind kind = Kind::Class;
    bool individuals = false;
    /// Whether only the focus is drawn, with what lies above it and directly below it.
    bool neighbourhood = false;
    std::optional<Entity> focus;
    std::map<Entity, bool> opened;    ///< The user's own folding.
    std::map<Entity, int> extraPages; ///< How often the user has asked for more of a node's children.
};

/// Whether the whole hierarchy makes a picture that can be read.
bool fitsWhole(const Taxonomy& taxonomy);

/// At most a few hundred nodes, whatever the size of the hierarchy.
Diagram hasseDiagram(const Inferences& inferences, const HasseScope& scope);

} // namespace alcove
