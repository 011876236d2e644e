#include "reasoner/formats/format.h"

#include "reasoner/formats/characters.h"

#include <algorithm>
#include <vector>

namespace alcove {
namespace {

using namespace formats;

constexpr std::size_t kSniffedSize = 1U << 20U;
constexpr std::size_t kOutlinedSize = 1U << 14U;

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

std::string_view skipCommentLines(std::string_view text, std::optional<Format> named) {
    const bool mayBeLisp = named != Format::Turtle && named != Format::Dl;
    for (text = trimmed(text); startsWithAny(text, {"#", "!"});)
        text =
            mayBeLisp && text.starts_with("#|") && holds(text, "|#") ? after(text, "|#") : after(text, "\n");
    return text;
}

/// Of the string or the IRI that the text starts with; 0 if it starts none.
std::size_t quotedLength(std::string_view text) {
    if (text.starts_with('<')) {
        const std::size_t end = text.find_first_of("<>\n", 1);
        return end != std::string_view::npos && text[end] == '>' && !isSpace(text[1]) ? end + 1 : 0;
    }
    if (!startsWithAny(text, {"\"", "'"}))
        return 0;
    const std::string_view quotes = text.substr(0, startsWithAny(text, {R"(""")", "'''"}) ? 3 : 1);
    for (std::size_t at = quotes.size(); at < text.size(); at += text[at] == '\\' ? 2 : 1) {
        if (text.substr(at).starts_with(quotes))
            return at + quotes.size();
        if (quotes == "'" && text[at] == '\n')
            return 0; // An apostrophe.
    }
    return text.size();
}

/// The start of the text without its comments, with each string as "" and each IRI as <>, so that what
/// they say cannot pass for syntax.
std::string outlineOf(std::string_view text) {
    std::string outline;
    while (!text.empty() && outline.size() < kOutlinedSize) {
        const char before = outline.empty() ? ' ' : outline.back();
        std::size_t size = text.front() == '\'' && !isSpace(before) && before != '=' ? 0 : quotedLength(text);
        if (size > 0)
            outline += text.front() == '<' ? " <> " : R"( "" )";
        else if (text.front() == '#' && (isSpace(before) || before == '.' || before == ';'))
            size = firstLine(text).size();
        else
            outline += text[size++];
        text.remove_prefix(size);
    }
    return std::string(trimmed(outline));
}

/// Tells a tag from an IRI in angle brackets.
bool looksLikeXml(std::string_view text) {
    const std::string_view tag = text.substr(0, text.find('>'));
    const std::string_view attributes = tag.substr(std::min(tag.find_first_of(" \t\r\n"), tag.size()));
    return startsWithAny(text, {"<?", "<!", "<Ontology>", "<Ontology ", "<rdf:RDF", "<html"}) ||
           (text.starts_with('<') && holds(attributes, "xmlns") && holds(attributes, "="));
}

/// Up to the next "<" that is neither in a comment nor in the value of an entity.
std::size_t prologueItemLength(std::string_view text) {
    if (startsWithAny(text, {"<!--", "<?"}))
        return text.find('<', text.find(text.starts_with("<?") ? "?>" : "-->"));
    std::size_t at = text.find_first_of("<\"'", 1);
    while (at != std::string_view::npos && text[at] != '<') {
        const std::size_t closing = text.find(text[at], at + 1);
        at = closing == std::string_view::npos ? closing : text.find_first_of("<\"'", closing + 1);
    }
    return at;
}

Format xmlFormat(std::string_view text, std::optional<Format> named) {
    while (startsWithAny(text, {"<?", "<!"}))
        text.remove_prefix(std::min(prologueItemLength(text), text.size()));
    const std::string_view name = text.substr(0, text.find_first_of(" \t\r\n/>"));
    const bool ontology = name == "<Ontology" || name.ends_with(":Ontology");
    if (text.empty())
        return named == Format::OwlXml ? Format::OwlXml : Format::RdfXml;
    const std::string tag = outlineOf(text.substr(1, text.find('>')));
    return ontology && !holds(tag, ":about") && !holds(tag, ":ID") && !holds(tag, ":nodeID") ? Format::OwlXml
                                                                                             : Format::RdfXml;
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
std::string_view afterPrefixes(std::string_view outline) {
    while (outline.size() > 6 && equalButForCase(outline.substr(0, 6), "prefix") && isSpace(outline[6]) &&
           holds(outline, "<>"))
        outline = after(outline, "<>");
    return outline;
}

/// A subject, a predicate and an object side by side, which no other format has.
bool startsWithTriple(std::string_view outline) {
    std::array<std::string_view, 3> words;
    for (std::string_view& word : words) {
        word = outline.substr(0, outline.find_first_of(" \t\r\n"));
        outline = trimmed(outline.substr(word.size()));
    }
    const auto isName = [](std::string_view word) {
        const std::size_t colon = word.find(':');
        return word == "<>" || (colon != std::string_view::npos && isLocalName(word.substr(colon + 1)) &&
                                (word.starts_with("_:") || isPrefixName(word.substr(0, colon))));
    };
    return (isName(words[0]) || words[0] == "[" || words[0] == "[]") &&
           (isName(words[1]) || words[1] == "a") && !words[2].empty() &&
           !hasDlOperator(" " + std::string(words[2]) + " ");
}

bool looksLikeTurtle(std::string_view statements, std::optional<Format> named) {
    const std::string start = lowerCase(statements.substr(0, 7));
    if (startsWithAny(start, {"@prefix", "@base"}) ||
        (start.starts_with("base") && trimmed(statements.substr(4)).starts_with("<>")))
        return true;
    const std::string_view line = trimmed(firstLine(statements));
    const std::string_view subject = line.substr(0, line.find_first_of(" \t"));
    if (!holds(subject, ":") && !startsWithAny(subject, {"<", "["}))
        return false;
    if (startsWithAny(trimmed(statements.substr(subject.size())), {"a ", "rdf:type "}))
        return true;
    return named != Format::Dl && (line.ends_with('.') || line.ends_with(';')) &&
           (named == Format::Turtle || !hasDlOperator(line));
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
    text = skipCommentLines(text, named).substr(0, kSniffedSize);
    const std::string outline = outlineOf(text);
    const std::string_view statements = afterPrefixes(outline);
    // Three tags in a row have the outline of a triple too, but no full stop.
    if (looksLikeXml(text) && !(named == Format::Turtle && startsWithTriple(statements) &&
                                trimmed(firstLine(statements)).ends_with('.')))
        return xmlFormat(text, named);
    if (startsWithTriple(statements) && (named != Format::Dl || holds(statements, ".")))
        return Format::Turtle;
    if (looksFunctional(text, named))
        return Format::Functional;
    if (looksLikeManchester(outline, named))
        return Format::Manchester;
    if (looksLikeObo(text))
        return Format::Obo;
    if (looksLikeKrss(text) && (named != Format::Dl || !hasDlOperator(firstLine(text))))
        return Format::Krss;
    if (looksLikeTurtle(statements, named))
        return Format::Turtle;
    if (text.starts_with("prefix ") ? named != Format::Turtle : hasDlOperator(firstLine(outline)))
        return Format::Dl;
    return named.value_or(Format::Dl);
}

} // namespace alcove
