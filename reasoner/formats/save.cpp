#include "reasoner/formats/save.h"

#include "reasoner/formats/declarations.h"
#include "reasoner/formats/imports/import_rebasing.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/io/gzip.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/manchester/manchester_writer.h"
#include "reasoner/formats/owl/writers.h"
#include "reasoner/formats/owl_document.h"
#include "reasoner/formats/rdf/writers.h"
#include "reasoner/formats/reading.h"
#include "reasoner/formats/relative_iris.h"
#include "reasoner/syntax/lex/line_map.h"
#include "reasoner/syntax/lexer.h"
#include "reasoner/syntax/printer.h"

namespace alcove {
namespace {

constexpr MessageType kLossOfComments = messageType("loss-comments", "%1 does not keep comments (%2 in all)");
constexpr MessageType kLossOfQuestions =
    messageType("loss-questions", "%1 cannot hold questions and expectations (%2 in all)");
constexpr MessageType kLossOfInterpretations =
    messageType("loss-interpretations", "%1 cannot hold interpretations (%2 in all)");

template <typename Items, typename SpanOf>
void reportLoss(std::vector<Diagnostic>& losses, MessageType type, Format format, const Items& items,
                SpanOf spanOf) {
    if (items.empty())
        return;
    losses.push_back(
        {Severity::Warning, std::invoke(spanOf, items.front()), {type, {infoOf(format).name, items.size()}}});
    for (std::size_t at = 1; at < std::min(items.size(), formats::kMostRelated + 1); ++at)
        losses.back().related.push_back(std::invoke(spanOf, items[at]));
}

std::vector<Token> commentsIn(std::string_view dlText, const Prefixes& prefixes) {
    std::vector<Token> comments;
    Lexer lexer(dlText, prefixes);
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next())
        if (token.type == TokenType::Comment)
            comments.push_back(token);
    return comments;
}

/// Declares what neither the document nor its imports do.
void addDeclarations(KnowledgeBase& document, const KnowledgeBase& whole, bool atStart) {
    Terms& terms = *document.terms;
    const std::size_t own = document.axioms.size();
    std::ranges::copy_if(whole.axioms, std::back_inserter(document.axioms), [&](const Axiom& axiom) {
        return axiom.span.source != 0 && terms.kind(axiom.body) == Kind::Declaration;
    });
    std::vector<Term> entities;
    for (const auto& [entity, firstUse] : formats::undeclaredEntities(document)) {
        // Declaring a property as two kinds would change how its triples are read.
        const auto isAlso = [&, entity = entity](Kind kind) {
            return terms.findLeaf(kind, terms.text(entity)).has_value();
        };
        const bool clashes = terms.kind(entity) == Kind::AnnotationProperty &&
                             (isAlso(Kind::ObjectProperty) || isAlso(Kind::DataProperty));
        if (!clashes && !formats::isReserved(terms.text(entity)))
            entities.push_back(entity);
    }
    document.axioms.resize(own);
    auto added = document.axioms.insert(atStart ? document.axioms.begin() : document.axioms.end(),
                                        entities.size(), Axiom());
    for (const Term declaration : terms.makeEach(Kind::Declaration, 1, entities))
        (added++)->body = declaration;
}

std::string textOfDocument(const KnowledgeBase& kb, Format format, Budget& budget,
                           const std::function<void(const std::vector<Diagnostic>&)>& onLosses,
                           const std::filesystem::path& target = {}) {
    if (format == Format::Dl) {
        const std::optional<KnowledgeBase> relative = formats::withRelativeIris(kb, budget);
        return printDocument(relative ? *relative : kb, budget);
    }
    auto [document, losses] = formats::toOwlDocument(kb, format, budget, target);
    if (onLosses)
        onLosses(losses);
    // In RDF a declaration joins its subject's other triples wherever it stands, and should not move them.
    addDeclarations(document, kb, format != Format::RdfXml && format != Format::Turtle);
    switch (format) {
    case Format::OwlXml:
        return formats::writeOwlXml(document, budget);
    case Format::RdfXml:
        return formats::rdf::writeRdfXml(document, budget);
    case Format::Turtle:
        return formats::rdf::writeTurtle(document, budget);
    case Format::Manchester:
        return formats::writeManchester(document, budget);
    default:
        return formats::writeFunctional(document, budget);
    }
}

} // namespace

std::vector<Diagnostic> lossesOnWriting(const KnowledgeBase& kb, Format format, std::string_view dlText) {
    std::vector<Diagnostic> losses;
    if (format == Format::Dl)
        return losses;
    Budget budget;
    losses = formats::toOwlDocument(kb, format, budget).losses;
    LineMap lines(dlText);
    reportLoss(losses, kLossOfComments, format, commentsIn(dlText, kb.prefixes),
               [&](Token token) { return lines.spanOf(token.begin, token.end); });
    reportLoss(losses, kLossOfQuestions, format, kb.queries, &Query::span);
    reportLoss(losses, kLossOfInterpretations, format, kb.interpretations, &InterpretationBlock::span);
    return losses;
}

std::string writeDocument(const KnowledgeBase& kb, Format format, Budget& budget) {
    return textOfDocument(kb, format, budget, {});
}

std::optional<Message> saveDocument(const KnowledgeBase& kb, const std::filesystem::path& path, Format format,
                                    Budget& budget,
                                    const std::function<void(const std::vector<Diagnostic>&)>& onLosses) {
    std::optional<KnowledgeBase> moved;
    if (std::optional<std::vector<Import>> imports = formats::rebasedImports(kb, path))
        moved.emplace(kb).imports = std::move(*imports);
    const std::string text = textOfDocument(moved ? *moved : kb, format, budget, onLosses, path);
    return hasGzipExtension(path) ? formats::writeFile(path, formats::gzip(text), budget)
                                  : formats::writeFile(path, text, budget);
}

} // namespace alcove
