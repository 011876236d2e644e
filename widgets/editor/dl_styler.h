#pragma once

#include "widgets/workspace/workspace.h"

namespace alcove {

class TextEditor;

/// Colours .dl text with the reasoner's own lexer. No token spans lines, so only those in sight are coloured,
/// and the length of the text does not matter.
class DlStyler {
public:
    enum Style : std::uint8_t {
        Plain,
        Comment,
        Heading,
        Keyword,
        Punctuation,
        QueryMark,
        Concept,
        Role,
        Individual,
        Literal,
        Annotation
    };
    enum Indicator : std::uint8_t {
        Highlighted = 8,
        SelectedAxiom,
        SelectedName,
        ErrorSquiggle,
        WarningSquiggle
    };

    DlStyler(TextEditor& editor, const Workspace& workspace);

    void applyColors();
    void invalidate() { styledLines_ = {-1, -1}; }
    /// Call before painting.
    void styleLinesInSight();

    /// The name that holds or touches the position.
    [[nodiscard]] std::optional<Term> nameAt(long position) const;

    void clear(Indicator indicator);
    void mark(Indicator indicator, long begin, long end);

private:
    struct Line {
        long start = 0;
        std::string text;
        std::vector<Token> tokens;
    };

    [[nodiscard]] Line read(long line) const;
    [[nodiscard]] std::optional<Term> nameOf(const Line& line, const Token& token) const;
    void style(const Line& line, std::optional<Term> selected);

    TextEditor& editor_;
    const Workspace& workspace_;
    std::pair<long, long> styledLines_{-1, -1};
};

} // namespace alcove
