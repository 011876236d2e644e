#include "widgets/editor/dl_styler.h"

#include "widgets/editor/text_editor.h"
#include "widgets/theme/theme.h"

namespace alcove {
namespace {

using Sci = QsciScintillaBase;

/// The rest of a longer line stays plain.
constexpr long kLongestStyledLine = 20'000;

DlStyler::Style styleOfKind(Kind kind) {
    switch (kind) {
    case Kind::Class:
        return DlStyler::Concept;
    case Kind::ObjectProperty:
    case Kind::DataProperty:
        return DlStyler::Role;
    case Kind::NamedIndividual:
        return DlStyler::Individual;
    case Kind::Datatype:
        return DlStyler::Literal;
    default:
        return DlStyler::Annotation;
    }
}

DlStyler::Style styleOfToken(TokenType type, std::string_view text) {
    if (type == TokenType::Comment)
        return text.starts_with("##") ? DlStyler::Heading : DlStyler::Comment;
    if (type == TokenType::Keyword || (isOperator(type) && text.front() >= 'a' && text.front() <= 'z'))
        return DlStyler::Keyword;
    if (type == TokenType::Top || type == TokenType::Bottom)
        return DlStyler::Concept;
    if (type == TokenType::AnonymousName)
        return DlStyler::Individual;
    if (type == TokenType::Number || type == TokenType::String)
        return DlStyler::Literal;
    if (startsQuery(type))
        return DlStyler::QueryMark;
    if (isName(type) || isFaulty(type))
        return DlStyler::Unresolved;
    return isOperator(type) ? DlStyler::Plain : DlStyler::Punctuation;
}

} // namespace

DlStyler::DlStyler(TextEditor& editor, const Workspace& workspace) : editor_(editor), workspace_(workspace) {
    editor.send(Sci::SCI_SETLEXER, Sci::SCLEX_CONTAINER);
    // Scintilla asks for all that precedes what it shows. It is told that this is done.
    QObject::connect(&editor, &Sci::SCN_STYLENEEDED, &editor,
                     [&editor](int position) { editor.sendToBuffer(Sci::SCI_STARTSTYLING, position); });
}

void DlStyler::applyColors() {
    const Colors& c = colors();
    const std::pair<Style, QColor> styles[] = {
        {Comment, c.muted},         {Heading, c.muted},       {Punctuation, c.muted},
        {QueryMark, c.accent},      {Concept, c.conceptName}, {Role, c.role},
        {Individual, c.individual}, {Literal, c.literal},     {Annotation, c.muted}};
    for (const auto& [style, color] : styles)
        editor_.SendScintilla(Sci::SCI_STYLESETFORE, style, color);
    for (const Style style : {Heading, Keyword, Individual})
        editor_.send(Sci::SCI_STYLESETBOLD, style, 1);
    editor_.send(Sci::SCI_STYLESETITALIC, Role, 1);

    const auto define = [this](Indicator indicator, int shape, const QColor& color, int fill, int outline) {
        editor_.send(Sci::SCI_INDICSETSTYLE, indicator, shape);
        editor_.SendScintilla(Sci::SCI_INDICSETFORE, indicator, color);
        editor_.send(Sci::SCI_INDICSETALPHA, indicator, fill);
        editor_.send(Sci::SCI_INDICSETOUTLINEALPHA, indicator, outline);
        editor_.send(Sci::SCI_INDICSETUNDER, indicator, 1);
    };
    // All are translucent, so that selected text shows through them.
    define(Highlighted, Sci::INDIC_FULLBOX, QColor(0xf2c233), 56, 0);
    define(SelectedAxiom, Sci::INDIC_FULLBOX, c.accent, 0, 170);
    define(SelectedName, Sci::INDIC_STRAIGHTBOX, c.accent, 26, 50);
    define(ErrorSquiggle, Sci::INDIC_SQUIGGLEPIXMAP, c.error, 255, 255);
    define(WarningSquiggle, Sci::INDIC_SQUIGGLEPIXMAP, c.warning, 255, 255);
    define(HintDots, Sci::INDIC_DOTS, c.accent, 255, 255);
    define(Match, Sci::INDIC_STRAIGHTBOX, QColor(0xf29d33), 70, 150);
    define(PairedBracket, Sci::INDIC_STRAIGHTBOX, c.muted, 50, 170);
    define(LoneBracket, Sci::INDIC_STRAIGHTBOX, c.error, 60, 200);
}

void DlStyler::clear(Indicator indicator) {
    editor_.send(Sci::SCI_SETINDICATORCURRENT, indicator);
    editor_.send(Sci::SCI_INDICATORCLEARRANGE, 0, editor_.byteCount());
}

void DlStyler::mark(Indicator indicator, long begin, long end) {
    editor_.send(Sci::SCI_SETINDICATORCURRENT, indicator);
    editor_.send(Sci::SCI_INDICATORFILLRANGE, begin, std::min(end, editor_.byteCount()) - begin);
}

DlStyler::Line DlStyler::read(long line) const {
    Line result{editor_.lineStart(line)};
    result.text =
        editor_.bytes(result.start, std::min(editor_.lineEnd(line), result.start + kLongestStyledLine));
    result.tokens = tokenizeLine(result.text, workspace_.snapshot()->kb->prefixes);
    return result;
}

std::optional<Term> DlStyler::nameOf(const Line& line, const Token& token) const {
    if (!isName(token.type))
        return std::nullopt;
    const Snapshot& snapshot = *workspace_.snapshot();
    if (!workspace_.isStale()) { // Only its place tells what a punned name is.
        const auto begin = static_cast<std::uint32_t>(line.start + token.begin);
        const auto mention = std::ranges::lower_bound(snapshot.kb->mentions, begin, {}, &Mention::begin);
        if (mention != snapshot.kb->mentions.end() && mention->begin == begin &&
            isEntity(snapshot.terms().kind(mention->entity)))
            return mention->entity;
    }
    return snapshot.findName(token.type, token.in(line.text));
}

std::optional<Term> DlStyler::nameAt(long position) const {
    const Line line = read(editor_.lineOf(position));
    for (const Token& token : line.tokens)
        if (isName(token.type) && line.start + token.begin <= position && position <= line.start + token.end)
            return nameOf(line, token);
    return std::nullopt;
}

std::optional<Token> DlStyler::nameTokenAt(long position) const {
    const Line line = read(editor_.lineOf(position));
    const auto start = static_cast<std::uint32_t>(line.start);
    for (const Token& token : line.tokens)
        if (isName(token.type) && start + token.begin <= position && position <= start + token.end)
            return Token{token.type, start + token.begin, start + token.end};
    return std::nullopt;
}

std::optional<BracketPair> DlStyler::bracketsAtCaret() const {
    constexpr long kReach = 16'000;
    const long caret = editor_.caret();
    const long size = editor_.byteCount();
    if (editor_.bytes(std::max(0L, caret - 1), std::min(size, caret + 1)).find_first_of("()[]{}") ==
        std::string::npos)
        return std::nullopt;
    const long start = caret <= kReach ? 0 : editor_.lineStart(editor_.lineOf(caret - kReach) + 1);
    if (start < 0 || start > caret)
        return std::nullopt;
    std::optional<BracketPair> pair = bracketAt(editor_.bytes(start, std::min(size, caret + kReach)),
                                                caret - start, workspace_.snapshot()->kb->prefixes);
    const auto shift = [start](Token& token) {
        token.begin += static_cast<std::uint32_t>(start);
        token.end += static_cast<std::uint32_t>(start);
    };
    if (pair)
        shift(pair->own);
    if (pair && pair->partner)
        shift(*pair->partner);
    return pair;
}

void DlStyler::markBrackets() {
    clear(PairedBracket);
    clear(LoneBracket);
    if (const std::optional<BracketPair> pair = bracketsAtCaret()) {
        mark(pair->partner ? PairedBracket : LoneBracket, pair->own.begin, pair->own.end);
        if (pair->partner)
            mark(PairedBracket, pair->partner->begin, pair->partner->end);
    }
}

void DlStyler::setMatches(
    std::shared_ptr<const std::vector<std::pair<std::uint32_t, std::uint32_t>>> matches) {
    matches_ = std::move(matches);
    invalidate();
    editor_.viewport()->update();
}

void DlStyler::style(const Line& line, std::optional<Term> selected) {
    std::string styles(line.text.size(), Plain);
    for (const Token& token : line.tokens) {
        const std::optional<Term> name = nameOf(line, token);
        const Style style = name ? styleOfKind(workspace_.snapshot()->terms().kind(*name))
                                 : styleOfToken(token.type, token.in(line.text));
        std::fill(styles.begin() + token.begin, styles.begin() + token.end, style);
        if (name && name == selected)
            mark(SelectedName, line.start + token.begin, line.start + token.end);
    }
    editor_.setStyles(line.start, styles);
}

void DlStyler::markMatches(long begin, long end) {
    if (matches_)
        for (auto match =
                 std::ranges::lower_bound(*matches_, std::pair(static_cast<std::uint32_t>(begin), 0U));
             match != matches_->end() && match->first < end; ++match)
            mark(Match, match->first, match->second);
}

void DlStyler::styleLinesInSight() {
    if (std::exchange(caretOfBrackets_, editor_.caret()) != editor_.caret() || styledLines_.empty())
        markBrackets();
    const std::vector<long> lines = editor_.linesInSight();
    const std::pair<long, long> stretch = editor_.stretchInSight();
    if (lines == styledLines_ && stretch == styledStretch_)
        return;
    styledLines_ = lines;
    styledStretch_ = stretch;
    const std::optional<Entity>& entity = workspace_.selection().entity;
    const std::optional<Term> selected = entity ? workspace_.snapshot()->find(*entity) : std::nullopt;
    clear(SelectedName);
    clear(Match);
    for (const long line : lines) {
        const long start = editor_.lineStart(line);
        if (start + kLongestStyledLine > stretch.first)
            style(read(line), selected);
        markMatches(std::max(start, stretch.first), std::min(editor_.lineEnd(line), stretch.second));
    }
}

} // namespace alcove
