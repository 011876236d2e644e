#include "reasoner/authoring/formatter.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/line_spacer.h"
#include "reasoner/authoring/meaning.h"
#include "reasoner/authoring/plain_lines.h"
#include "reasoner/syntax/lex/statement_reader.h"

namespace alcove {
namespace {

TextEdits formatLines(std::string_view text, const KnowledgeBase& kb, KindWords kindWords, Budget& budget) {
    const FaultyPlaces faults(kb);
    dl::StatementReader reader(text, kb.prefixes, budget);
    SpacedStatement statement(reader.next());
    TextEdits edits;
    bool afterBlank = true;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        budget.poll();
        std::string_view line = lineFrom(text, start);
        end = start + line.size();
        while (!statement.tokens.empty() && statement.tokens.back().end <= start)
            statement = SpacedStatement(reader.next());
        const std::span<const Token> tokens = statement.tokens;
        const bool inStatement = !tokens.empty() && tokens.front().begin < end;
        const Token first = Lexer(line, kb.prefixes).next();
        const bool blank = first.type == TokenType::End;
        const bool followsBlank = std::exchange(afterBlank, blank);
        const bool stays = line.find('\r') != std::string_view::npos ||
                           (inStatement && faults.anyWithin(tokens.front().begin, tokens.back().end));
        std::string formatted;
        if (stays) {
            formatted = line;
        } else if (inStatement && start <= tokens.front().begin && hasOtherSpelling(text, tokens, budget)) {
            const TextEdit plain = inPlainLines(text, tokens, kb.prefixes, kindWords, {}, budget);
            end = plain.end;
            line = text.substr(start, end - start);
            formatted = plain.text;
        } else if (!blank) {
            formatted = inStatement ? spacedLine(text, start, statement, kb.prefixes, budget)
                                    : std::string(line.substr(first.begin));
        }
        // A line of mere markup goes, and so does a second blank one.
        if (blank ? followsBlank : formatted.empty()) {
            edits.push_back(editBetween(text.substr(start, line.size() + 1), {}, start));
            afterBlank = followsBlank;
            continue;
        }
        if (end == text.size() && !blank)
            formatted += '\n';
        if (formatted != line)
            edits.push_back(editBetween(line, formatted, start));
    }
    return edits;
}

/// In pasted text, `;` may part two statements, and `~` be a space after a LaTeX command. Those lines stay.
void dropEditsOfUnsureSigns(TextEdits& edits, std::string_view text, const Prefixes& prefixes,
                            Budget& budget) {
    const auto isUnsure = [&](Token token) { return token.in(text) == ";" || token.in(text) == "~"; };
    std::vector<Token> kept;
    dl::StatementReader reader(text, prefixes, budget);
    for (auto tokens = reader.next(); !tokens.empty(); tokens = reader.next())
        if (std::ranges::any_of(tokens, isUnsure) && hasOtherSpelling(text, tokens, budget))
            kept.push_back({TokenType::End, tokens.front().begin, tokens.back().end});
    std::erase_if(edits, [&](const TextEdit& edit) {
        const auto statement = std::ranges::lower_bound(kept, edit.begin, {}, &Token::end);
        return statement != kept.end() && statement->begin <= edit.end;
    });
}

} // namespace

Outcome<TextEdits> formatText(std::string_view text, const KnowledgeBase& kb, Budget& budget) {
    Outcome<TextEdits> plain =
        ifTheySay(formatLines(text, kb, KindWords::Replaced, budget), text, kb, budget);
    return plain.value ? std::move(plain)
                       : ifTheySay(formatLines(text, kb, KindWords::Kept, budget), text, kb, budget);
}

Outcome<TextEdits> respellText(std::string_view text, const KnowledgeBase& kb, Spelling spelling,
                               Budget& budget) {
    const std::string respelled = respell(text, spelling, budget);
    TextEdits edits;
    for (std::size_t old = 0, now = 0; old < text.size() && now < respelled.size();) {
        budget.poll();
        const std::string_view from = lineFrom(text, old);
        const std::string_view to = lineFrom(respelled, now);
        if (from != to)
            edits.push_back(editBetween(from, to, old));
        old += from.size() + 1;
        now += to.size() + 1;
    }
    dropEditsOfUnsureSigns(edits, text, kb.prefixes, budget);
    return ifTheySay(std::move(edits), text, kb, budget);
}

} // namespace alcove
