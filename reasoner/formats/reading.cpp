#include "reasoner/formats/reading.h"

#include "reasoner/formats/characters.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/line_map.h"

namespace alcove::formats {

Span spanAt(std::size_t begin, std::size_t end) {
    return {.begin = static_cast<std::uint32_t>(begin), .end = static_cast<std::uint32_t>(end)};
}

void placeSpans(std::string_view text, std::vector<Span*> spans) {
    if (!std::ranges::is_sorted(spans, {}, &Span::begin))
        std::ranges::stable_sort(spans, {}, &Span::begin);
    LineMap lines(text);
    for (Span* span : spans)
        *span = lines.spanOf(std::min<std::size_t>(span->begin, text.size()),
                             std::min<std::size_t>(span->end, text.size()));
}

void placeSpans(std::string_view text, KnowledgeBase& kb) {
    std::vector<Span*> spans;
    for (Import& import : kb.imports)
        spans.push_back(&import.span);
    for (Axiom& axiom : kb.axioms)
        spans.push_back(&axiom.span);
    for (Diagnostic& diagnostic : kb.diagnostics) {
        spans.push_back(&diagnostic.span);
        for (Span& related : diagnostic.related)
            spans.push_back(&related);
    }
    placeSpans(text, std::move(spans));
}

Diagnostic errorAt(std::string_view text, std::size_t offset, Message message) {
    Diagnostic error{Severity::Error, spanAt(offset, offset), std::move(message)};
    placeSpans(text, {&error.span});
    return error;
}

void ReadingProgress::report(std::size_t done) {
    constexpr std::size_t kStep = 1U << 15U;
    next_ = done + kStep;
    budget_.check();
    budget_.report({messageType("activity-reading-file", "Reading"), done, total_});
}

void addRelated(Diagnostic& summary, Span span) {
    if (summary.related.size() < kMostRelated)
        summary.related.push_back(span);
}

Term makeLiteral(Terms& terms, std::string_view text, std::string_view datatype, std::string_view language) {
    if (datatype == iri::kPlainLiteral) {
        datatype = {};
        const std::size_t sign = text.rfind('@');
        if (sign != std::string_view::npos &&
            sign + 1 + languageTagLength(text.substr(sign + 1)) == text.size()) {
            language = text.substr(sign + 1);
            text = text.substr(0, sign);
        }
    }
    if (!language.empty())
        return terms.taggedLiteral(text, language);
    return terms.literal(text, datatype.empty() ? iri::kString : datatype);
}

std::size_t languageTagLength(std::string_view text) {
    std::size_t size = 0;
    while (size < text.size() &&
           (isLetter(text[size]) || (size > 0 && (isDigit(text[size]) || text[size] == '-'))))
        ++size;
    return size;
}

} // namespace alcove::formats
