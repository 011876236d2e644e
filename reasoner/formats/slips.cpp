#include "reasoner/formats/slips.h"

#include "reasoner/formats/characters.h"

namespace alcove::formats {
namespace {

constexpr MessageType kIllegalIri =
    messageType("slip-illegal-iri", "an IRI cannot hold the character %1, so this one is read as <%2>");
constexpr MessageType kIllFormedLanguage =
    messageType("slip-language-tag", "%1 is not a well-formed language tag");
constexpr MessageType kNoLanguage = messageType("slip-no-language", "an rdf:langString needs a language tag");

constexpr std::string_view kLangStringIri = "http://www.w3.org/1999/02/22-rdf-syntax-ns#langString";

bool isLanguageTag(std::string_view tag) {
    return languageTagLength(tag) == tag.size() && !tag.ends_with('-') &&
           tag.find("--") == std::string_view::npos &&
           std::ranges::all_of(tag.substr(0, tag.find('-')), isLetter);
}

} // namespace

void Slips::note(Span span, Message message, bool leavesOut) {
    const auto known = std::ranges::find_if(warnings_, [&](const Diagnostic& warning) {
        return warning.message.code() == message.code() && warning.leavesOut == leavesOut;
    });
    if (known == warnings_.end())
        warnings_.push_back({Severity::Warning, span, std::move(message), leavesOut});
    else if (span != (known->related.empty() ? known->span : known->related.back()))
        addRelated(*known, span);
}

void Slips::append(std::span<const Diagnostic> later) {
    for (const Diagnostic& warning : later) {
        note(warning.span, warning.message, warning.leavesOut);
        for (const Span& span : warning.related)
            note(span, warning.message, warning.leavesOut);
    }
}

std::string_view Slips::mendIri(std::string_view written, Span span) {
    const char illegal =
        *std::ranges::find_if(written, [](char c) { return kIllegalInIri[static_cast<unsigned char>(c)]; });
    iri_ = legalIri(written);
    note(span, {kIllegalIri,
                {illegal > ' ' ? std::string(1, illegal) : codePointName(static_cast<char32_t>(illegal)),
                 excerpt(iri_)}});
    return iri_;
}

Term Slips::literal(Terms& terms, std::string_view text, std::string_view datatype, std::string_view language,
                    Span span) {
    if (!language.empty() && !isLanguageTag(language)) {
        note(span, {kIllFormedLanguage, {excerpt(language)}});
        std::string mended(language);
        std::ranges::replace(mended, '_', '-');
        return makeLiteral(terms, text, datatype, mended);
    }
    if (language.empty() && datatype == kLangStringIri)
        note(span, {kNoLanguage});
    return makeLiteral(terms, text, datatype, language);
}

std::size_t writtenLanguageLength(std::string_view text) {
    std::size_t size = languageTagLength(text);
    while (size > 0 && size < text.size() &&
           (text[size] == '_' || text[size] == '-' || isLetter(text[size]) || isDigit(text[size])))
        ++size;
    return size;
}

} // namespace alcove::formats
