#pragma once

#include "reasoner/present/scene.h"
#include "widgets/stepping/box_diagram.h"

namespace alcove {

Emphasis emphasisOf(procedures::Mark mark);

/// Measures and places the graph of a scene. It blocks, so call it inside a `Job`.
BoxDiagram diagramOf(const procedures::SceneGraph& graph, Budget& budget);

} // namespace alcove
