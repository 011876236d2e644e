#pragma once

#include "widgets/stepping/frame.h"
#include "widgets/theme/theme.h"

namespace alcove {

struct RunExport {
    enum class Format : std::uint8_t { Svg, Pdf, Latex, SavedRun };

    StudioState state;
    calculus::Presentation presentation = calculus::Presentation::Graph;
    Format format = Format::Svg;
    bool wholeRun = false; ///< Otherwise the state's step.
    Colors palette;
};

/// Each step with its sentences: as a page in PDF, and one below the other in SVG. Any thread may call it.
QByteArray renderRun(const RunExport& request, Budget& budget);

} // namespace alcove
