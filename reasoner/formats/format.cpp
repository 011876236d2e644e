#include "reasoner/formats/format.h"

#include "reasoner/formats/characters.h"

#include <algorithm>

namespace alcove {
namespace {

using namespace formats;

constexpr std::size_t kSniffedSize = 1U << 20U;

bool holds(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool startsWithAny(std::string_view text, std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [&](std::string_view start) { return text.starts_with(start); });
}

std::string_view firstLine(std::string_view text) {
    return text.substr(0, text.find('\n'));
}

std::string_view after(std::string_view text, std::string_view part) {
    const std::size_t at = text.find(part);
    return at == std::string_view::npos ? std::string_view() : trimmed(text.substr(at + part.size()));
}

std::string_view skipCommentLines(std::string_view text) {
    for (text = trimmed(text); startsWithAny(text, {"#", "!"});)
        text = text.starts_with("#|") && holds(text, "|#") ? after(text, "|#") : after(text, "\n");
    return text;
}

/// Tells a tag from an IRI in angle brackets.
bool looksLikeXml(std::string_view text) {
    const std::string_view tag = text.substr(0, text.find('>'));
    return startsWithAny(text, {"<?", "<!", "<Ontology>", "<Ontology ", "<rdf:RDF", "<html"}) ||
           (text.starts_with('<') && holds(tag, "xmlns") && holds(tag, "="));
}

Format xmlFormat(std::string_view text, std::optional<Format> named) {
    while (startsWithAny(text, {"<?", "<!"})) {
        const std::size_t next =
            text.starts_with("<!--") ? text.find('<', text.find("-->")) : text.find('<', 1);
        text.remove_prefix(std::min(next, text.size()));
    }
    const std::string_view name = text.substr(0, text.find_first_of(" \t\r\n/>"));
    const bool ontology = name == "<Ontology" || name.ends_with(":Ontology");
    if (text.empty())
        return named == Format::OwlXml ? Format::OwlXml : Format::RdfXml;
    return ontology && !holds(text.substr(0, text.find('>')), ":about") ? Format::OwlXml : Format::RdfXml;
}

/// `Prefix(a)` and `Ontology(a)` are assertions in the .dl notation.
bool looksFunctional(std::string_view text, std::optional<Format> named) {
    const std::string_view word = trimmed(text.substr(0, text.find('(')));
    const std::string_view inside = after(text, "(");
    const std::string_view argument = trimmed(inside.substr(0, inside.find(')')));
    if (word == "Prefix")
        return holds(argument, "=");
    return word == "Ontology" && holds(text, "(") && !isLocalName(argument) &&
           (named != Format::Dl || holds(argument, "("));
}

bool looksLikeManchester(std::string_view text, std::optional<Format> named) {
    if (text.starts_with("Prefix:") && holds(firstLine(text), "<"))
        return true;
    if (named == Format::Dl)
        return text.starts_with("Ontology:") && holds(text, "Class:");
    return startsWithAny(text, {"Prefix:", "Ontology:", "Class:", "ObjectProperty:", "DataProperty:",
                                "AnnotationProperty:", "Individual:", "Datatype:"});
}

bool looksLikeObo(std::string_view text) {
    if (startsWithAny(text, {"format-version:", "[Term]", "[Typedef]", "[Instance]"}))
        return true;
    return isLocalName(text.substr(0, text.find(':'))) &&
           (holds(text, "\n[Term]") || holds(text, "\n[Typedef]"));
}

bool looksLikeKrss(std::string_view text) {
    if (!text.starts_with('('))
        return text.starts_with(';');
    const std::string_view form = trimmed(text.substr(1));
    const std::string word = lowerCase(form.substr(0, form.find_first_of(" \t\r\n()")));
    return isLocalName(word) &&
           (startsWithAny(word, {"define-", "defconcept", "defprim", "defrole", "in-knowledge-base",
                                 "in-tbox", "in-package", "full-reset"}) ||
            word == "implies" || word == "equivalent" || word == "disjoint" || word == "instance" ||
            word == "related" || word == "signature" || word == "transitive");
}

bool hasDlOperator(std::string_view line) {
    constexpr std::array kOperators{"⊑", "≡", "⊓", "⊔", "∃", "∀", "⊨", "⊭", " [= ", " == ", " : "};
    return std::ranges::any_of(kOperators, [&](std::string_view symbol) { return holds(line, symbol); });
}

/// Turtle may declare prefixes just as the .dl notation does, so the first statement has to tell.
bool looksLikeTurtle(std::string_view text, std::optional<Format> named) {
    while (lowerCase(text.substr(0, 7)) == "prefix ")
        text = skipCommentLines(after(text, ">"));
    if (startsWithAny(text, {"@prefix", "@base"}) || lowerCase(text.substr(0, 6)) == "base <")
        return true;
    const std::string_view line = trimmed(firstLine(text));
    const std::string_view subject = line.substr(0, line.find_first_of(" \t"));
    if (!holds(subject, ":") && !startsWithAny(subject, {"<", "["}))
        return false;
    if (startsWithAny(trimmed(text.substr(subject.size())), {"a ", "rdf:type "}))
        return true;
    return named != Format::Dl && (line.ends_with('.') || line.ends_with(';'));
}

} // namespace

bool hasGzipExtension(const std::filesystem::path& path) {
    return lowerCase(path.extension().string()) == ".gz";
}

std::optional<Format> formatFromExtension(const std::filesystem::path& path) {
    const std::string extension =
        lowerCase((hasGzipExtension(path) ? path.stem() : path).extension().string());
    for (const FormatInfo& info : kFormats)
        if (info.extension == extension)
            return info.format;
    if (extension == ".rdf")
        return Format::RdfXml;
    if (extension == ".nt")
        return Format::Turtle;
    if (extension == ".tkb")
        return Format::Krss;
    return std::nullopt;
}

Format detectFormat(std::string_view text, const std::filesystem::path& path) {
    const std::optional<Format> named = formatFromExtension(path);
    text = skipCommentLines(text).substr(0, kSniffedSize);
    if (looksLikeXml(text))
        return xmlFormat(text, named);
    if (looksFunctional(text, named))
        return Format::Functional;
    if (looksLikeManchester(text, named))
        return Format::Manchester;
    if (looksLikeObo(text))
        return Format::Obo;
    if (looksLikeKrss(text) && (named != Format::Dl || !hasDlOperator(firstLine(text))))
        return Format::Krss;
    if (looksLikeTurtle(text, named))
        return Format::Turtle;
    if (text.starts_with("prefix ") ? named != Format::Turtle : hasDlOperator(firstLine(text)))
        return Format::Dl;
    return named.value_or(Format::Dl);
}

} // namespace alcove
