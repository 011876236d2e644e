#include "reasoner/authoring/edits.h"

#include "reasoner/authoring/plain_lines.h"
#include "reasoner/base/utf8.h"
#include "reasoner/syntax/lex/statement_reader.h"

#include <algorithm>

namespace alcove {
namespace {

std::vector<std::uint32_t> lineStartsOf(std::string_view text, std::span<const Span> statements) {
    std::vector<std::uint32_t> starts;
    std::size_t start = 0;
    for (const Span& span : statements)
        for (start = std::max(start, text.substr(0, span.begin).rfind('\n') + 1); start < span.end;
             start += lineFrom(text, start).size() + 1)
            starts.push_back(static_cast<std::uint32_t>(start));
    return starts;
}

/// Whether its lines hold nothing else but a final comma or full stop, and a comment.
bool hasLinesToItself(std::string_view text, const Span& statement) {
    const std::string_view before =
        text.substr(0, text.substr(0, statement.begin).find_last_not_of(" \t") + 1);
    const std::size_t after = text.find_first_not_of(" \t,.", statement.end);
    return (before.empty() || before.ends_with('\n')) &&
           (after == std::string_view::npos || text[after] == '\n' || text[after] == '\r' ||
            text[after] == '#');
}

/// Rewrites the sets and rows in which one of the statements shares a line, as plain lines that went through
/// `change`. Leaves the other statements in `statements`.
TextEdits changingShared(std::string_view text, std::vector<Span>& statements, const Prefixes& prefixes,
                         const std::function<std::string(std::string plain)>& change) {
    if (std::ranges::all_of(statements, [&](const Span& span) { return hasLinesToItself(text, span); }))
        return {};
    TextEdits edits;
    std::vector<Span> others;
    Budget budget;
    dl::StatementReader reader(text, prefixes, budget);
    auto next = statements.begin();
    for (auto tokens = reader.next(); !tokens.empty() && next != statements.end(); tokens = reader.next()) {
        const auto first = next;
        next = std::find_if(first, statements.end(),
                            [&](const Span& span) { return span.begin >= tokens.back().end; });
        const std::span<const Span> chosen(first, next);
        if (std::ranges::all_of(chosen, [&](const Span& span) { return hasLinesToItself(text, span); }) ||
            !hasOtherSpelling(text, tokens, budget)) {
            others.insert(others.end(), first, next);
            continue;
        }
        const auto changeChosen = [&](std::uint32_t begin, std::string plain) {
            return std::ranges::binary_search(chosen, begin, {}, &Span::begin) ? change(std::move(plain))
                                                                               : std::move(plain);
        };
        TextEdit& edit =
            edits.emplace_back(inPlainLines(text, tokens, prefixes, KindWords::Kept, changeChosen, budget));
        edit.end += edit.text.empty() && edit.end < text.size() ? 1 : 0;
    }
    statements = std::move(others);
    return edits;
}

TextEdits inTextOrder(TextEdits edits) {
    std::ranges::sort(edits, {}, &TextEdit::begin);
    return edits;
}

} // namespace

std::string withEdits(std::string_view text, const TextEdits& edits) {
    std::string result;
    result.reserve(text.size());
    std::size_t done = 0;
    for (const TextEdit& edit : edits) {
        (result += text.substr(done, edit.begin - done)) += edit.text;
        done = edit.end;
    }
    result += text.substr(done);
    return result;
}

TextEdit editBetween(std::string_view from, std::string_view to, std::size_t offset) {
    const auto continues = [&](std::size_t at) { return at < to.size() && continuesCharacter(to[at]); };
    std::size_t head = std::mismatch(from.begin(), from.end(), to.begin(), to.end()).first - from.begin();
    while (head > 0 && continues(head))
        --head;
    std::size_t tail =
        std::mismatch(from.rbegin(), from.rend() - head, to.rbegin(), to.rend() - head).first - from.rbegin();
    while (tail > 0 && continues(to.size() - tail))
        --tail;
    return {static_cast<std::uint32_t>(offset + head),
            static_cast<std::uint32_t>(offset + from.size() - tail),
            std::string(to.substr(head, to.size() - tail - head))};
}

TextEdits coalesced(std::string_view text, TextEdits edits) {
    constexpr std::size_t kFew = 500;
    constexpr std::size_t kWidestGap = 2048;
    constexpr std::size_t kLargestPiece = 1U << 17U;
    if (edits.size() <= kFew)
        return edits;
    TextEdits joined;
    for (TextEdit& edit : edits) {
        if (joined.empty() || edit.begin - joined.back().end > kWidestGap ||
            edit.end - joined.back().begin > kLargestPiece) {
            joined.push_back(std::move(edit));
        } else {
            TextEdit& last = joined.back();
            (last.text += text.substr(last.end, edit.begin - last.end)) += edit.text;
            last.end = edit.end;
        }
    }
    return joined;
}

TextEdit appending(std::string_view text, std::string_view lines) {
    const auto end = static_cast<std::uint32_t>(text.size());
    const std::string gap = text.empty() || text.ends_with("\n\n") ? ""
                            : text.ends_with('\n')                 ? "\n"
                                                                   : "\n\n";
    return {end, end, gap + std::string(lines) + (lines.ends_with('\n') ? "" : "\n")};
}

TextEdits deleting(std::string_view text, std::span<const Span> statements, const Prefixes& prefixes) {
    std::vector<Span> alone(statements.begin(), statements.end());
    TextEdits edits = changingShared(text, alone, prefixes, [](const std::string&) { return std::string(); });
    for (const std::uint32_t start : lineStartsOf(text, alone)) {
        const std::string_view line = lineFrom(text, start);
        const std::vector<Token> tokens = tokenizeLine(line, prefixes);
        const bool remarked = !tokens.empty() && tokens.back().type == TokenType::Comment;
        const std::size_t end = start + (remarked ? tokens.back().begin : line.size() + 1);
        edits.push_back({start, static_cast<std::uint32_t>(std::min(end, text.size())), {}});
    }
    return inTextOrder(std::move(edits));
}

TextEdits commentingOut(std::string_view text, std::span<const Span> statements) {
    std::vector<Span> alone(statements.begin(), statements.end());
    TextEdits edits = changingShared(text, alone, declaredPrefixes(text), [](const std::string& plain) {
        TextEdits marks;
        for (std::uint32_t start = 0; start < plain.size(); start += lineFrom(plain, start).size() + 1)
            marks.push_back({start, start, "# "});
        return withEdits(plain, marks);
    });
    for (const std::uint32_t start : lineStartsOf(text, alone))
        edits.push_back({start, start, "# "});
    return inTextOrder(std::move(edits));
}

TextEdits rewriting(std::string_view text, const Span& statement, const std::string& written,
                    const Prefixes& prefixes) {
    std::vector<Span> alone{statement};
    TextEdits edits = changingShared(text, alone, prefixes, [&](const std::string&) { return written; });
    if (alone.empty())
        return edits;
    const std::string_view old = text.substr(statement.begin, statement.end - statement.begin);
    std::string comments;
    for (const Token& token : tokenizeLine(old, prefixes))
        if (token.type == TokenType::Comment)
            (comments += token.in(old)) += '\n';
    return {{statement.begin, statement.end, comments + written}};
}

TextEdits commentToggled(std::string_view lines) {
    TextEdits adding;
    TextEdits removing;
    for (std::size_t start = 0; start < lines.size(); start += lineFrom(lines, start).size() + 1) {
        const std::string_view line = lineFrom(lines, start);
        const std::size_t indent = line.find_first_not_of(" \t");
        if (indent == std::string_view::npos)
            continue;
        const auto begin = static_cast<std::uint32_t>(start);
        const auto mark = static_cast<std::uint32_t>(begin + indent);
        adding.push_back({begin, begin, "# "});
        if (line[indent] == '#')
            removing.push_back({mark, mark + (line.substr(indent).starts_with("# ") ? 2 : 1), {}});
    }
    return removing.size() == adding.size() ? removing : adding;
}

} // namespace alcove
