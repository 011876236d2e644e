#include "reasoner/syntax/print/speller.h"

#include "reasoner/base/utf8.h"
#include "reasoner/logic/inclusions.h"

namespace alcove::procedures {
namespace {

constexpr std::size_t kMostSpelledBytes = 900;
constexpr std::size_t kMostSpelledSymbols = 20'000;
constexpr std::size_t kMostListed = 24;

std::string withLoweredDigits(std::string_view name) {
    std::string result;
    for (const char letter : name) {
        if (letter >= '0' && letter <= '9')
            result += {'\xE2', '\x82', static_cast<char>(0x80 + letter - '0')};
        else
            result += letter;
    }
    return result;
}

PrintOptions optionsFor(const KnowledgeBase& kb, const Speller::Style& style) {
    return {.label = [style, terms = kb.terms, plain = Printer(kb)](Term entity) {
        if (isBuiltIn(entity))
            return std::string();
        const std::string name = isInternalName(*terms, entity)
                                     ? withLoweredDigits(terms->text(entity).substr(1))
                                 : style.entity ? style.entity(entity)
                                                : plain.print(entity);
        return style.dress ? style.dress(terms->kind(entity), name) : name;
    }};
}

} // namespace

Speller::Speller(const KnowledgeBase& kb, const Style& style)
    : terms_(kb.terms), dress_(style.dress), printer_(kb, optionsFor(kb, style)) {}

std::string Speller::operator()(Term term) const {
    if (writtenSize(*terms_, term, kMostSpelledSymbols) == kMostSpelledSymbols)
        return "…";
    std::string text = printer_.print(term);
    if (text.size() <= kMostSpelledBytes)
        return text;
    std::size_t end = kMostSpelledBytes;
    while (continuesCharacter(text[end]))
        --end;
    text.resize(end);
    return text + (dress_ ? dress_(Kind::Text, "…") : "…");
}

std::string Speller::list(std::span<const Term> terms) const {
    std::vector<std::string> parts;
    for (const Term term : terms.first(std::min(terms.size(), kMostListed + 1)))
        parts.push_back((*this)(term));
    return joined(parts, kMostListed);
}

std::string Speller::set(std::span<const Term> terms) const {
    return terms.empty() ? "∅" : '{' + list(terms) + '}';
}

std::string subscripted(std::string_view stem, std::size_t number) {
    return std::string(stem) + withLoweredDigits(std::to_string(number));
}

std::string joined(std::span<const std::string> parts, std::size_t most) {
    std::string text;
    for (std::size_t at = 0; at < std::min(parts.size(), most); ++at)
        (text += at == 0 ? "" : ", ") += parts[at];
    return parts.size() > most ? text + ", …" : text;
}

std::size_t writtenSize(const Terms& terms, Term term, std::size_t most) {
    std::size_t size = 0;
    for (std::vector<Term> open{term}; !open.empty() && size < most; ++size) {
        const std::span<const Term> parts = terms.arguments(open.back());
        open.pop_back();
        open.insert(open.end(), parts.begin(), parts.end());
    }
    return size;
}

} // namespace alcove::procedures
