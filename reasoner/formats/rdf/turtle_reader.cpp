#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/formats/rdf/turtle_lexer.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kASubject = messageType("turtle-a-subject", "a subject");
constexpr MessageType kAPredicate = messageType("turtle-a-predicate", "a predicate");
constexpr MessageType kAnObject = messageType("turtle-an-object", "an object");
constexpr MessageType kStatementEnd =
    messageType("turtle-statement-end", "a full stop, a semicolon or a comma");
constexpr MessageType kBlankNodeEnd = messageType("turtle-blank-node-end", "], a semicolon or a comma");
constexpr MessageType kAFullStop = messageType("turtle-a-full-stop", "a full stop");

class TurtleReader {
public:
    TurtleReader(std::string_view text, std::string_view base, Graph& graph, Prefixes& prefixes,
                 Budget& budget)
        : lexer_(text), base_(base), graph_(graph), prefixes_(prefixes), progress_(budget, text.size()) {}

    void run() {
        while (!frames_.empty() || lexer_.type() != Type::End) {
            progress_.reach(lexer_.span().begin);
            if (!frames_.empty())
                step();
            else if (!readDirective())
                frames_.push_back({Expects::Subject});
        }
    }

private:
    using Type = TurtleLexer::Type;
    enum class Expects : std::uint8_t { Subject, Predicate, PredicateOrEnd, Object, Separator, Member };
    /// A statement, or a bracket that is open in it.
    struct Frame {
        Expects expects;
        Node subject{};
        Node predicate{};
        Span opening;
        ListBuilder members;
    };

    [[noreturn]] void fail(MessageArgument expected) const {
        MessageArgument found =
            lexer_.type() == Type::End ? MessageArgument(kEndOfFile) : excerpt(lexer_.written());
        throw ReadError(lexer_.span(), {kExpected, {std::move(expected), std::move(found)}});
    }

    bool accept(std::string_view symbol) {
        if (!lexer_.is(symbol))
            return false;
        lexer_.advance();
        return true;
    }

    bool readDirective() {
        const bool marked = lexer_.type() == Type::AtWord;
        if (!marked && lexer_.type() != Type::Word)
            return false;
        const std::string word = lowerCase(lexer_.written().substr(marked ? 1 : 0));
        if (word != "prefix" && word != "base")
            return false;
        lexer_.advance();
        const std::string prefix(lexer_.prefix());
        if (word == "prefix") {
            if (lexer_.type() != Type::PrefixedName || !lexer_.value().empty())
                fail(kAPrefixName);
            lexer_.advance();
        }
        if (lexer_.type() != Type::Iri)
            fail(kAnIri);
        if (word == "prefix")
            prefixes_.declare(prefix, resolveIri(base_, lexer_.value()));
        else
            base_ = resolveIri(base_, lexer_.value());
        lexer_.advance();
        if (marked && !accept("."))
            fail(kAFullStop);
        return true;
    }

    void step() {
        Frame& frame = frames_.back();
        const bool nested = frames_.size() > 1;
        switch (frame.expects) {
        case Expects::Member:
            if (lexer_.is(")"))
                return closeBracket(frame.members.finish(graph_, lexer_.span()));
            [[fallthrough]];
        case Expects::Subject:
        case Expects::Object:
            return readNode();
        case Expects::Predicate:
            return readPredicate(frame);
        case Expects::PredicateOrEnd:
        case Expects::Separator:
            break;
        }
        if (nested && lexer_.is("]"))
            closeBracket(frame.subject);
        else if (!nested && accept("."))
            frames_.pop_back();
        else if (accept(";"))
            frame.expects = Expects::PredicateOrEnd;
        else if (frame.expects == Expects::PredicateOrEnd)
            readPredicate(frame);
        else if (accept(","))
            frame.expects = Expects::Object;
        else
            fail(nested ? kBlankNodeEnd : kStatementEnd);
    }

    void readPredicate(Frame& frame) {
        const bool isA = lexer_.type() == Type::Word && lexer_.written() == "a";
        frame.predicate = isA ? "rdf:type"_rdf : graph_.iri(currentIri(kAPredicate));
        frame.expects = Expects::Object;
        lexer_.advance();
    }

    void readNode() {
        // One level of an expression takes a blank node and a list.
        if (frames_.size() > 2 * kMaxNesting + 8)
            throw ReadError(lexer_.span(), {kNestedTooDeeply, {kMaxNesting}});
        Span span = lexer_.span();
        if (accept("[")) {
            frames_.push_back({Expects::PredicateOrEnd, graph_.freshBlank(), {}, span});
        } else if (accept("(")) {
            frames_.push_back({Expects::Member, {}, {}, span});
        } else if (lexer_.type() == Type::String && frames_.back().expects != Expects::Subject) {
            const Node literal = readString(span);
            deliver(literal, span, Expects::Predicate);
        } else {
            deliver(currentNode(), span, Expects::Predicate);
            lexer_.advance();
        }
    }

    void closeBracket(Node node) {
        const Span span = spanAt(frames_.back().opening.begin, lexer_.span().end);
        frames_.pop_back();
        deliver(node, span, Expects::PredicateOrEnd);
        lexer_.advance();
    }

    void deliver(Node node, Span span, Expects afterSubject) {
        Frame& frame = frames_.back();
        if (frame.expects == Expects::Subject) {
            frame.subject = node;
            frame.expects = afterSubject;
        } else if (frame.expects == Expects::Member) {
            frame.members.add(graph_, node, span);
        } else {
            graph_.add(frame.subject, frame.predicate, node, span);
            frame.expects = Expects::Separator;
        }
    }

    std::string_view currentIri(MessageType expected) {
        if (lexer_.type() == Type::Iri)
            return hasScheme(lexer_.value()) ? lexer_.value() : iri_ = resolveIri(base_, lexer_.value());
        if (lexer_.type() != Type::PrefixedName || lexer_.prefix() == "_")
            fail(expected);
        const std::optional<std::string_view> start = prefixes_.find(lexer_.prefix());
        if (!start)
            throw ReadError(lexer_.span(), {kUndeclaredPrefix, {excerpt(lexer_.prefix())}});
        return iri_.assign(*start).append(lexer_.value());
    }

    Node currentNode() {
        const Type type = lexer_.type();
        if (type == Type::PrefixedName && lexer_.prefix() == "_")
            return graph_.blank(lexer_.value());
        if (frames_.back().expects == Expects::Subject)
            return graph_.iri(currentIri(kASubject));
        if (type == Type::Integer || type == Type::Decimal)
            return graph_.literal(lexer_.written(), type == Type::Integer ? iri::kInteger : iri::kDecimal);
        if (type == Type::Double)
            return graph_.literal(lexer_.written(), iri_.assign(iri::kXsd).append("double"));
        if (type == Type::Word && (lexer_.written() == "true" || lexer_.written() == "false"))
            return graph_.literal(lexer_.written(), iri::kBoolean);
        return graph_.iri(currentIri(kAnObject));
    }

    Node readString(Span& span) {
        string_ = lexer_.value();
        lexer_.advance();
        std::string_view datatype;
        std::string_view language;
        if (lexer_.type() == Type::AtWord) {
            language = lexer_.written().substr(1);
            if (language.empty())
                fail(kALanguageTag);
        } else if (accept("^^")) {
            datatype = currentIri(kAnIri);
        } else {
            return graph_.literal(string_, {});
        }
        const Node literal = graph_.literal(string_, datatype, language);
        span.end = lexer_.span().end;
        lexer_.advance();
        return literal;
    }

    TurtleLexer lexer_;
    std::string base_;
    Graph& graph_;
    Prefixes& prefixes_;
    ReadingProgress progress_;
    std::vector<Frame> frames_;
    std::string iri_;
    std::string string_;
};

} // namespace

void parseTurtle(std::string_view text, std::string_view base, Graph& graph, Prefixes& prefixes,
                 Budget& budget) {
    TurtleReader(text, base, graph, prefixes, budget).run();
}

} // namespace alcove::formats::rdf
