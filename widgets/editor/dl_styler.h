#pragma once

#include "reasoner/authoring/context.h"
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
        Annotation,
        Unresolved ///< Looks plain, but sets the token apart from its neighbours, so that it has one
                   ///< direction.
    };
    enum Indicator : std::uint8_t {
        Highlighted = 8,
        SelectedAxiom,
        SelectedName,
        ErrorSquiggle,
        WarningSquiggle,
        HintDots,
        Match,
        PairedBracket,
        LoneBracket
    };

    DlStyler(TextEditor& editor, const Workspace& workspace);

    void applyColors();
    void invalidate() { styledLines_.clear(); }
    /// Marks these stretches, which are in text order. Null for none.
    void setMatches(std::shared_ptr<const std::vector<std::pair<std::uint32_t, std::uint32_t>>> matches);
    /// Call before painting.
    void styleLinesInSight();

    /// The name that holds or touches the position.
    [[nodiscard]] std::optional<Term> nameAt(long position) const;
    /// The same as a token of the whole text, whether or not the name is known.
    [[nodiscard]] std::optional<Token> nameTokenAt(long position) const;
    /// The bracket that touches the caret, and its partner, as tokens of the whole text.
    [[nodiscard]] std::optional<BracketPair> bracketsAtCaret() const;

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
    void markBrackets();
    void markMatches(long begin, long end);
    void style(const Line& line, std::optional<Term> selected);

    TextEditor& editor_;
    const Workspace& workspace_;
    std::vector<long> styledLines_;
    std::pair<long, long> styledStretch_;
    long caretOfBrackets_ = -1;
    std::shared_ptr<const std::vector<std::pair<std::uint32_t, std::uint32_t>>> matches_;
};

} // namespace alcove
