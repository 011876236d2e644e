#include "reasoner/syntax/printer.h"

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/print/term_writer.h"

#include <algorithm>

namespace alcove {
namespace {

bool isUsablePrefix(std::string_view name) {
    return name.empty() || (name != "_" && dl::isPlainLocalName(name) &&
                            startsName(codePointAt(name, 0).value) && toNfc(name) == name);
}

std::string elementName(std::string_view name) {
    return !name.empty() && endOfNumber(name, 0) == name.size() ? std::string(name) : dl::quoteName(name);
}

template <typename Members, typename PrintMember>
std::string printSet(const Members& members, PrintMember printMember) {
    std::string text = "{";
    for (const auto& member : members)
        (text += text.size() > 1 ? ", " : "") += printMember(member);
    return text + "}";
}

} // namespace

Printer::Printer(const KnowledgeBase& kb, PrintOptions options)
    : Printer(kb.terms, kb.prefixes, std::move(options)) {}

Printer::Printer(std::shared_ptr<const Terms> terms, const Prefixes& prefixes, PrintOptions options)
    : terms_(std::move(terms)), options_(std::move(options)) {
    for (const auto& [name, iri] : prefixes.all())
        if (isUsablePrefix(name))
            prefixes_.emplace_back(name, iri);
    std::ranges::stable_sort(prefixes_, std::greater(),
                             [](const auto& prefix) { return prefix.second.size(); });
}

std::string Printer::print(Term term) const {
    return dl::TermWriter(*terms_, *this, options_).write(term);
}

std::string Printer::print(const Axiom& axiom) const {
    return dl::TermWriter(*terms_, *this, options_).write(axiom.body, axiom.annotations);
}

std::string Printer::print(const Question& question) const {
    if (question.type == Question::Type::Consistent)
        return "consistent";
    return (question.type == Question::Type::Satisfiable ? "sat " : "") + print(question.subject);
}

std::string Printer::print(const Query& query) const {
    if (query.expects == Query::Expects::Nothing)
        return "? " + print(query.question);
    const Symbol* mark =
        findSymbol(query.expects == Query::Expects::Yes ? TokenType::Entails : TokenType::NotEntails);
    return std::string(options_.spelling == Spelling::Ascii ? mark->ascii : mark->unicode) +
           (query.question.finite ? "fin " : " ") + print(query.question);
}

std::string Printer::print(const InterpretationBlock& block) const {
    const auto element = [&](std::uint32_t position) { return elementName(block.domain[position]); };
    const auto pair = [&](const auto& both) {
        return "(" + element(both.first) + ", " + element(both.second) + ")";
    };
    std::string text = "interpretation " + dl::quoteName(block.name) +
                       " {\n  domain = " + printSet(block.domain, elementName);
    for (const InterpretationBlock::Extension& extension : block.extensions) {
        text += "\n  " + printIri(terms_->text(extension.name)) + " = ";
        if (terms_->kind(extension.name) == Kind::NamedIndividual)
            text += element(extension.elements.front());
        else
            text += extension.pairs.empty() ? printSet(extension.elements, element)
                                            : printSet(extension.pairs, pair);
    }
    return text + "\n}";
}

std::string Printer::printIri(std::string_view iri) const {
    std::string quoted;
    for (const auto& [name, base] : prefixes_) {
        if (iri.size() <= base.size() || !iri.starts_with(base))
            continue;
        const std::string_view local = iri.substr(base.size());
        // Names are read in NFC, and full IRIs as they stand.
        if (toNfc(local) != local)
            continue;
        if (dl::isPlainLocalName(local))
            return name.empty() ? dl::quoteName(local) : (name + ':').append(local);
        if (quoted.empty() && dl::namespaceLength(local) == 0)
            quoted = (name.empty() ? "" : name + ':') + dl::quoteName(local);
    }
    if (quoted.empty())
        appendQuoted(quoted, iri, '<', '>');
    return quoted;
}

} // namespace alcove
