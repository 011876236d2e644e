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
constexpr MessageType kNoFullStop = messageType("turtle-no-full-stop", "a full stop is missing before this");
constexpr MessageType kNoPredicate =
    messageType("turtle-no-predicate", "this statement has a subject and nothing else");
constexpr MessageType kNoObject =
    messageType("turtle-no-object", "an object is missing here, so its predicate is skipped");
constexpr MessageType kAssumedPrefix =
    messageType("turtle-assumed-prefix", "the prefix %1: is not declared, and is read as <%2>");
constexpr MessageType kLanguageAndDatatype =
    messageType("turtle-language-and-datatype",
                "a literal cannot have both a language and a datatype, so the datatype is skipped");

/// Beside the standard ones, these are so usual that people forget to declare them.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kUsualPrefixes{
    {{"dc", "http://purl.org/dc/elements/1.1/"},
     {"dcterms", "http://purl.org/dc/terms/"},
     {"skos", "http://www.w3.org/2004/02/skos/core#"},
     {"swrl", kSwrl},
     {"swrlb", "http://www.w3.org/2003/11/swrlb#"}}};

class TurtleReader {
public:
    TurtleReader(std::string_view text, std::string_view base, bool asNTriples, TripleGraph& graph,
                 KnowledgeBase& kb, Budget& budget)
        : slips_(kb.diagnostics), lexer_(text, asNTriples, slips_), base_(base), graph_(graph),
          prefixes_(kb.prefixes), progress_(budget, text.size()) {}

    void run() {
        try {
            while (!frames_.empty() || lexer_.type() != Type::End) {
                progress_.reach(lexer_.span().begin);
                if (!frames_.empty())
                    step();
                else if (!skipStray(".") && !readDirective())
                    frames_.push_back({Expects::Subject});
            }
        } catch (const ReadError&) {
            // A forgotten quote shows only when the next string is taken for names.
            if (const std::optional<Span> quote = lexer_.takeOverrunString())
                throw ReadError(*quote, {kUnclosedString});
            throw;
        }
    }

private:
    using Type = TurtleLexer::Type;
    enum class Expects : std::uint8_t {
        Subject,
        Predicate,
        PredicateOrEnd,
        Object,
        NextObject,
        Separator,
        Member
    };
    /// A statement, or a bracket that is open in it.
    struct Frame {
        Expects expects;
        Node subject{};
        Node predicate{};
        Span opening;
        ListBuilder members;
        bool hasPredicate = false;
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

    bool skipStray(std::string_view symbol) {
        if (lexer_.is(symbol))
            slips_.note(lexer_.span(), {kStraySign, {symbol}});
        return accept(symbol);
    }

    [[nodiscard]] bool atEndOfObjects() const { return lexer_.is(".") || lexer_.is(";") || lexer_.is("]"); }

    bool readDirective() {
        const bool marked = lexer_.type() == Type::AtWord;
        if (!marked && lexer_.type() != Type::Word)
            return false;
        const std::string word = lowerCase(lexer_.written().substr(marked ? 1 : 0));
        if (word != "prefix" && word != "base")
            return false;
        if (marked && lexer_.written().substr(1) != word)
            slips_.note(lexer_.span(), {kReadAs, {lexer_.written(), "@" + word}});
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
            prefixes_.declare(prefix, std::string(currentIri(kAnIri)));
        else
            base_ = currentIri(kAnIri);
        lexer_.advance();
        if (marked && !accept(".")) {
            if (lexer_.type() == Type::End)
                fail(kAFullStop);
            slips_.note(lexer_.span(), {kNoFullStop});
        }
        return true;
    }

    void step() {
        Frame& frame = frames_.back();
        const bool nested = frames_.size() > 1;
        switch (frame.expects) {
        case Expects::Member:
            if (lexer_.is(")"))
                return closeBracket(frame.members.finish(graph_, lexer_.span()));
            return readNode();
        case Expects::Subject:
            return readNode();
        case Expects::Object:
        case Expects::NextObject:
            if (!atEndOfObjects())
                return readNode();
            if (frame.expects == Expects::NextObject)
                slips_.note(comma_, {kStraySign, {","}});
            else
                slips_.note(lexer_.span(), {kNoObject},
                            isAxiomPredicate(frame.predicate) || isExpressionPredicate(frame.predicate));
            break;
        case Expects::Predicate:
            if (!lexer_.is("."))
                return readPredicate(frame);
            slips_.note(lexer_.span(), {kNoPredicate});
            break;
        case Expects::PredicateOrEnd:
        case Expects::Separator:
            break;
        }
        readSeparator(frame, nested);
    }

    void readSeparator(Frame& frame, bool nested) {
        const Span span = lexer_.span();
        if (nested && lexer_.is("]")) {
            closeBracket(frame.subject);
        } else if (nested && skipStray(".")) {
            if (!lexer_.is("]"))
                throw ReadError(span, {kExpected, {kBlankNodeEnd, "."}});
            frame.expects = Expects::Separator;
        } else if (lexer_.is(".")) {
            frames_.pop_back();
            lexer_.takeOverrunString();
            lexer_.advance();
        } else if (accept(";")) {
            frame.expects = Expects::PredicateOrEnd;
        } else if (frame.expects == Expects::PredicateOrEnd) {
            readPredicate(frame);
        } else if (accept(",")) {
            frame.expects = Expects::NextObject;
            comma_ = span;
        } else {
            fail(nested ? kBlankNodeEnd : kStatementEnd);
        }
    }

    void readPredicate(Frame& frame) {
        const bool isA = lexer_.type() == Type::Word && lexer_.written() == "a";
        frame.predicate = isA ? "rdf:type"_rdf : graph_.iri(currentIri(kAPredicate));
        frame.hasPredicate = true;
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
        // Only a bracket with properties in it is a statement by itself.
        const bool saysSomething = frames_.back().hasPredicate;
        frames_.pop_back();
        deliver(node, span, saysSomething ? Expects::PredicateOrEnd : Expects::Predicate);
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
        if (lexer_.type() == Type::Iri) {
            const std::string_view reference = slips_.iri(lexer_.value(), lexer_.span());
            return hasScheme(reference) ? reference : std::string_view(iri_ = resolveIri(base_, reference));
        }
        if (lexer_.type() != Type::PrefixedName || lexer_.prefix() == "_")
            fail(expected);
        return iri_.assign(currentNamespace()).append(slips_.iri(lexer_.value(), lexer_.span()));
    }

    std::string_view currentNamespace() {
        const std::string_view prefix = lexer_.prefix();
        if (const auto declared = prefixes_.declared().find(prefix); declared != prefixes_.declared().end())
            return declared->second;
        std::optional<std::string_view> assumed = prefixes_.find(prefix);
        for (const auto& [name, space] : kUsualPrefixes)
            if (name == prefix)
                assumed = space;
        if (!assumed)
            throw ReadError(lexer_.span(), {kUndeclaredPrefix, {excerpt(prefix)}});
        slips_.note(lexer_.span(), {kAssumedPrefix, {prefix, *assumed}});
        return *assumed;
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
        std::string_view language;
        if (lexer_.type() == Type::AtWord) {
            language = lexer_.written().substr(1);
            if (language.empty())
                slips_.note(lexer_.span(), {kStraySign, {"@"}});
            span.end = lexer_.span().end;
            lexer_.advance();
        }
        if (!accept("^^"))
            return graph_.literal(string_, {}, language, slips_, span);
        span.end = lexer_.span().end;
        const std::string_view datatype = currentIri(kAnIri);
        if (!language.empty())
            slips_.note(lexer_.span(), {kLanguageAndDatatype});
        const Node literal =
            graph_.literal(string_, language.empty() ? datatype : "", language, slips_, span);
        lexer_.advance();
        return literal;
    }

    Slips slips_;
    TurtleLexer lexer_;
    Span comma_;
    std::string base_;
    TripleGraph& graph_;
    Prefixes& prefixes_;
    ReadingProgress progress_;
    std::vector<Frame> frames_;
    std::string iri_;
    std::string string_;
};

} // namespace

void parseTurtle(std::string_view text, std::string_view base, bool asNTriples, TripleGraph& graph,
                 KnowledgeBase& kb, Budget& budget) {
    TurtleReader(text, base, asNTriples, graph, kb, budget).run();
}

} // namespace alcove::formats::rdf
