#include "reasoner/syntax/parse/statement_parser.h"

#include "reasoner/syntax/advice/slips.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lex/statement_reader.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/value_parser.h"

#include <algorithm>

namespace alcove::dl {

void StatementParser::parseStatement(std::span<const Token> tokens) {
    std::optional<Fault> fault = attempt(tokens, &StatementParser::statement);
    if (!fault)
        return;
    const std::vector<PlainStatement> statements =
        plainStatements(document_.text, tokens, Reading::Statements, document_.budget);
    const bool reachesFurther =
        !statements.empty() &&
        !areOnOneLine(document_.text, tokens.front(), impliedAt(statements.back().begin, TokenType::End));
    if (reachesFurther || std::ranges::adjacent_find(tokens, opensSet) != tokens.end())
        document_.linesStandAlone = false;
    if (isUnchanged(statements, tokens))
        return refuseStatement(tokens, std::move(*fault));
    for (const PlainStatement& plain : statements)
        if (std::optional<Fault> own = attempt(plain, &StatementParser::statement))
            refuseStatement(plain.tokens, std::move(*own));
}

void StatementParser::refuseStatement(std::span<const Token> tokens, Fault fault) {
    bool leavesOut = mayMatter_;
    // A line that is still being typed takes the next one for its continuation. That one is read by itself.
    if (const std::span<const Token> later = cursor_.fromJoinedLine(); !later.empty()) {
        const Token join = tokens[tokens.size() - later.size() - 1];
        if (attempt(later, &StatementParser::statement))
            leavesOut |= fault.message.code() == kSecondConnective.code;
        else
            fault = Fault{join.begin, join.end, {kJoinedLines, {join.in(document_.text)}}};
    }
    explainSlip(fault, document_, tokens);
    document_.report(Severity::Error, std::move(fault), leavesOut);
}

void StatementParser::parseQuestion(std::span<const Token> tokens) {
    std::optional<Fault> fault = attempt(tokens, &StatementParser::query);
    if (!fault)
        return;
    const std::vector<PlainStatement> questions =
        plainStatements(document_.text, tokens, Reading::Question, document_.budget);
    if (questions.size() > 1) {
        fault = Fault{questions[1].begin, questions.back().end, {kOneQuestion}};
    } else if (!questions.empty()) {
        fault = attempt(questions.front(), &StatementParser::query);
        if (!fault)
            return;
        explainSlip(*fault, document_, questions.front().tokens);
    }
    document_.report(Severity::Error, std::move(*fault), false);
}

std::optional<Fault> StatementParser::attempt(std::span<const Token> tokens, Part part) {
    const std::size_t statements = document_.statements.size();
    const std::size_t nodes = document_.nodes.size();
    cursor_.start(tokens);
    mayMatter_ = true;
    current_ = {.firstNode = static_cast<std::uint32_t>(nodes)};
    try {
        (this->*part)();
    } catch (Fault& fault) {
        document_.statements.resize(statements);
        document_.nodes.resize(nodes);
        return std::move(fault);
    }
    return std::nullopt;
}

std::optional<Fault> StatementParser::attempt(const PlainStatement& plain, Part part) {
    plain_ = &plain;
    std::optional<Fault> fault = attempt(plain.tokens, part);
    plain_ = nullptr;
    return fault;
}

void StatementParser::statement() {
    if (atQuery())
        query();
    else if (startsInterpretation(document_.text, cursor_.rest()))
        parseInterpretation(cursor_);
    else if (!header() && !declarations())
        axiom();
}

bool StatementParser::atQuery() const {
    const bool startsWithVariable = cursor_.at(TokenType::Ask) &&
                                    cursor_.peek().end == cursor_.peek(1).begin &&
                                    std::ranges::count(cursor_.rest(), TokenType::Arrow, &Token::type) > 0;
    return startsQuery(cursor_.peek().type) && !startsWithVariable;
}

void StatementParser::query() {
    mayMatter_ = false;
    current_.type = Statement::Type::Query;
    const std::uint32_t begin = cursor_.peek().begin;
    const TokenType mark = atQuery() ? cursor_.take().type : TokenType::Ask;
    Question& question = current_.question;
    question.finite = mark == TokenType::EntailsFinitely || mark == TokenType::NotEntailsFinitely;
    if (mark != TokenType::Ask) {
        const bool expectsYes = mark == TokenType::Entails || mark == TokenType::EntailsFinitely;
        current_.expects = expectsYes ? Query::Expects::Yes : Query::Expects::No;
    }
    const TokenType next = cursor_.peek(1).type;
    const bool satIsName = joinsLines(next) || next == TokenType::Colon || next == TokenType::NotEquals ||
                           (next == TokenType::Equals && !cursor_.at(TokenType::Number, 2));
    if (next == TokenType::End && cursor_.acceptWord("consistent")) {
        question.type = Question::Type::Consistent;
    } else if (!satIsName && cursor_.acceptWord("sat")) {
        question.type = Question::Type::Satisfiable;
        axioms_.parseExpression(kAConcept);
    } else {
        question.type = axioms_.parse(kAQuestion) ? Question::Type::Entailed : Question::Type::Describe;
    }
    cursor_.expectEnd();
    const std::uint32_t end = cursor_.previous().end;
    if (question.type == Question::Type::Entailed && !isLogicalAxiom(document_.nodes.back().kind))
        throw Fault{begin, end, {kNotLogical}};
    if (question.type == Question::Type::Describe && mark != TokenType::Ask)
        throw Fault{begin, end, {kNotAnAxiom}};
    current_.place = question.type == Question::Type::Entailed ? Place::Free : Place::Concept;
    finishWhole(begin);
}

bool StatementParser::header() {
    const std::string_view word = cursor_.word();
    const TokenType next = cursor_.peek(1).type;
    if (word == "prefix" && (isName(next) || readPrefixDeclaration(document_.text, cursor_.rest())))
        prefix();
    else if (word == "ontology" && (isName(next) || next == TokenType::At))
        ontology();
    else if (word == "import" && (isName(next) || next == TokenType::String))
        import();
    else
        return false;
    return true;
}

// `declaredPrefixes` has read it already. Only its faults are left to find.
void StatementParser::prefix() {
    const Token first = cursor_.peek();
    const std::optional<PrefixDeclaration> declaration =
        readPrefixDeclaration(document_.text, cursor_.rest());
    if (!declaration)
        throw Fault{first.begin, cursor_.rest().back().end, {kPrefixForm}};
    cursor_.skip(declaration->tokenCount);
    if (const auto known = document_.kb.prefixes.find(declaration->name); known != declaration->iri)
        throw Fault{first.begin,
                    cursor_.previous().end,
                    {kPrefixRedeclared, {declaration->name, known.value_or("")}}};
    cursor_.expectEnd();
}

void StatementParser::ontology() {
    mayMatter_ = false;
    const Token first = cursor_.take();
    if (cursor_.at(TokenType::At)) {
        current_.type = Statement::Type::OntologyAnnotation;
        parseAnnotation(cursor_);
        cursor_.expectEnd();
        return finish(first.begin, cursor_.previous().end);
    }
    const auto takeIri = [&] { return document_.names[document_.nameOf(cursor_.expectName())].iri; };
    std::string name = takeIri();
    std::string version = cursor_.acceptWord("version") ? takeIri() : std::string();
    cursor_.expectEnd();
    if (!document_.kb.ontologyIri.empty())
        TokenCursor::fail(first, {kSecondHeader});
    document_.kb.ontologyIri = std::move(name);
    document_.kb.versionIri = std::move(version);
}

void StatementParser::import() {
    const Token first = cursor_.take();
    if (cursor_.at(TokenType::Word) || cursor_.at(TokenType::QuotedName))
        cursor_.failExpected(kAnImport);
    const Token target = cursor_.take();
    cursor_.expectEnd();
    std::string written = target.type == TokenType::String ? stringContent(cursor_.textOf(target))
                                                           : document_.names[document_.nameOf(target)].iri;
    document_.kb.imports.push_back({std::move(written), document_.lines.spanOf(first.begin, target.end)});
}

bool StatementParser::declarations() {
    const std::size_t skipped = cursor_.word() == "use" ? 1 : 0;
    const Token second = cursor_.peek(skipped + 1);
    const bool isReserved = cursor_.at(TokenType::End, skipped + 2) && reservedWord(cursor_.textOf(second));
    const std::optional<Kind> kind =
        isName(second.type) || isReserved ? kindOfWord(kKindWords, cursor_.word(skipped)) : std::nullopt;
    if (!kind)
        return false;
    const std::uint32_t begin = cursor_.peek().begin;
    cursor_.skip(skipped + 1);
    current_.type = skipped == 1 ? Statement::Type::Use : Statement::Type::Axiom;
    const std::size_t first = document_.statements.size();
    // Each name makes a statement of its own, which spans the line only if it is alone there.
    for (bool isFirst = true, more = true; more; isFirst = false) {
        const Token name = cursor_.expectName();
        cursor_.addName(name, Node::Form::FixedName, *kind);
        if (skipped == 0)
            cursor_.addCompound(Kind::Declaration, 1, name.begin);
        if (skipped == 0 && atAnnotationList(cursor_))
            parseAnnotationList(cursor_);
        const std::uint32_t end = cursor_.previous().end;
        more = cursor_.accept(TokenType::Comma);
        finish(isFirst && !more ? begin : name.begin, end);
    }
    cursor_.expectEnd();
    if (kind != Kind::AnnotationProperty)
        for (const Statement& made : std::span(document_.statements).subspan(first))
            document_.names[document_.nodes[made.firstNode].value].declared |= setOf(*kind);
    return true;
}

void StatementParser::axiom() {
    const std::uint32_t begin = cursor_.peek().begin;
    if (!axioms_.parse(kAStatement))
        throw Fault{begin, cursor_.previous().end, {kNotAnAxiom}};
    if (atAnnotationList(cursor_))
        parseAnnotationList(cursor_);
    cursor_.expectEnd();
    finishWhole(begin);
}

void StatementParser::finishWhole(std::uint32_t begin) {
    if (plain_ == nullptr)
        return finish(begin, cursor_.previous().end);
    current_.sides = plain_->sides;
    finish(plain_->begin, plain_->end);
}

void StatementParser::finish(std::uint32_t begin, std::uint32_t end) {
    current_.begin = begin;
    current_.end = end;
    current_.endNode = static_cast<std::uint32_t>(document_.nodes.size());
    document_.statements.push_back(current_);
    current_.firstNode = current_.endNode;
}

} // namespace alcove::dl
