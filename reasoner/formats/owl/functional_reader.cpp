#include "reasoner/base/parallel.h"
#include "reasoner/formats/characters.h"
#include "reasoner/formats/owl/axiom_builder.h"
#include "reasoner/formats/owl/readers.h"

namespace alcove::formats {
namespace {

constexpr MessageType kUnclosedConstructor =
    messageType("functional-unclosed", "the file ends before this %1 is closed; it may have been cut off");
constexpr MessageType kOntologyUnclosed = messageType(
    "functional-ontology-unclosed", "the file ends before the ontology is closed; it may have been cut off");
constexpr MessageType kAnAxiomOrEnd =
    messageType("functional-an-axiom", "an axiom or the ontology's final )");

constexpr std::array<bool, 256> kEndsWord = [] {
    std::array<bool, 256> table{};
    for (const char c : std::string_view(" \t\r\n()<>\"=^@"))
        table[static_cast<unsigned char>(c)] = true;
    return table;
}();

constexpr std::size_t kAfterOntology = std::string_view::npos;
/// The terms of this much text fit a processor's cache.
constexpr std::size_t kChunkSize = 1U << 18U;

class FunctionalReader {
public:
    FunctionalReader(std::string_view text, KnowledgeBase& kb, Budget& budget)
        : text_(text), kb_(kb), slips_(kb.diagnostics), builder_(text, kb), progress_(budget, text.size()) {}

    /// Gives the place where the axioms start.
    std::size_t readHeader() {
        for (advance(); isWord("Prefix");)
            readPrefix();
        if (!isWord("Ontology"))
            fail("Ontology(");
        advance();
        expect(Type::Open, "(");
        for (std::string* iri : {&kb_.ontologyIri, &kb_.versionIri})
            if (isName())
                *iri = takeIri();
        return begin_;
    }

    /// Reads the axioms that start in a chunk. Gives the place of the next, or `kAfterOntology`.
    std::size_t readAxioms(std::size_t begin, std::size_t end) {
        at_ = begin;
        for (advance(); type_ != Type::Close || builder_.current(); readPiece())
            if (begin_ >= end && !builder_.current())
                return begin_;
        advance();
        expect(Type::End, kEndOfFile);
        return kAfterOntology;
    }

private:
    enum class Type : std::uint8_t { Open, Close, Equals, FullIri, Word, String, End, Other };

    void skipSpace() {
        for (; at_ < text_.size() && (isSpace(text_[at_]) || text_[at_] == '#'); ++at_)
            if (text_[at_] == '#')
                at_ = std::min(text_.find('\n', at_), text_.size() - 1);
    }

    void advance() {
        skipSpace();
        begin_ = at_;
        type_ = at_ == text_.size() ? Type::End : scan(text_[at_++]);
    }

    Type scan(char first) {
        switch (first) {
        case '(':
            return Type::Open;
        case ')':
            return Type::Close;
        case '=':
            return Type::Equals;
        case '<':
            at_ = text_.find('>', at_) + 1;
            if (at_ == 0 || token().find('\n') != std::string_view::npos)
                throw ReadError(spanAt(begin_, begin_ + 1), {kUnclosedIri});
            return Type::FullIri;
        case '"':
            scanString();
            return Type::String;
        default:
            while (at_ < text_.size() && !kEndsWord[static_cast<unsigned char>(text_[at_])])
                ++at_;
            if (text_[at_ - 1] == ',' && first != ',')
                --at_; // No name ends in a comma, so it was meant to part arguments.
            return kEndsWord[static_cast<unsigned char>(first)] ? Type::Other : Type::Word;
        }
    }

    void scanString() {
        string_.clear();
        for (;;) {
            const std::size_t quote = text_.find('"', at_);
            if (quote == std::string_view::npos)
                throw ReadError(spanAt(begin_, begin_ + 1), {kUnclosedString});
            const std::string_view upToQuote = text_.substr(0, quote);
            for (std::size_t slash = 0; (slash = upToQuote.find('\\', at_)) != std::string_view::npos;) {
                // Only \" and \\ are escapes.
                const bool escapes = text_[slash + 1] == '"' || text_[slash + 1] == '\\';
                string_.append(text_, at_, slash - at_) += text_[escapes ? slash + 1 : slash];
                at_ = slash + (escapes ? 2 : 1);
            }
            if (at_ <= quote) {
                string_.append(text_, at_, quote - at_);
                at_ = quote + 1;
                return;
            }
        }
    }

    [[nodiscard]] std::string_view token() const { return text_.substr(begin_, at_ - begin_); }
    [[nodiscard]] Span span() const { return spanAt(begin_, at_); }
    [[nodiscard]] bool isWord(std::string_view word) const { return type_ == Type::Word && token() == word; }
    [[nodiscard]] bool isName() const {
        return type_ == Type::FullIri || (type_ == Type::Word && token().find(':') != std::string_view::npos);
    }

    [[noreturn]] void fail(MessageArgument expected) const {
        MessageArgument found = type_ == Type::End ? MessageArgument(kEndOfFile) : excerpt(token());
        throw ReadError(span(), {kExpected, {std::move(expected), std::move(found)}});
    }

    template <typename Description>
    void expect(Type type, Description description) {
        if (type_ != type)
            fail(description);
        advance();
    }

    /// The namespace and the rest of the name at hand.
    [[nodiscard]] std::pair<std::string_view, std::string_view> name() const {
        if (type_ == Type::FullIri)
            return {{}, token().substr(1, at_ - begin_ - 2)};
        const std::string_view prefix = token().substr(0, token().find(':'));
        const std::optional<std::string_view> start = kb_.prefixes.find(prefix);
        if (!start)
            throw ReadError(span(), {kUndeclaredPrefix, {excerpt(prefix)}});
        return {*start, token().substr(prefix.size() + 1)};
    }

    std::string_view currentIri() {
        if (!isName())
            fail(kAnIri);
        const auto [start, rest] = name();
        return iri_.assign(start).append(slips_.iri(rest, span()));
    }

    std::string takeIri() {
        std::string iri(currentIri());
        advance();
        return iri;
    }

    void readPrefix() {
        advance();
        expect(Type::Open, "(");
        if (type_ != Type::Word || token().find(':') != token().size() - 1)
            fail(kAPrefixName);
        std::string prefix(token().substr(0, token().size() - 1));
        advance();
        expect(Type::Equals, "=");
        kb_.prefixes.declare(std::move(prefix), takeIri());
        expect(Type::Close, ")");
    }

    void readImport() {
        const std::size_t begin = begin_;
        advance();
        expect(Type::Open, "(");
        std::string iri =
            type_ == Type::FullIri ? slips_.importIri(name().second, span()) : std::string(currentIri());
        advance();
        kb_.imports.push_back({std::move(iri), spanAt(begin, at_)});
        expect(Type::Close, ")");
    }

    void readPiece() {
        progress_.reach(at_);
        const Constructor* const inside = builder_.current();
        if (type_ == Type::End)
            throw inside ? ReadError(builder_.currentSpan(), {kUnclosedConstructor, {inside->name}})
                         : ReadError(span(), {kOntologyUnclosed});
        const bool named = isName();
        if (type_ == Type::Word && !named && isLetter(text_[begin_]))
            return !inside && token() == "Import" ? readImport() : readKeyword();
        if (!inside)
            fail(kAnAxiomOrEnd);
        if (type_ == Type::Close) {
            builder_.close(span());
        } else if (type_ == Type::Open && inside->kind == Kind::HasKey) {
            builder_.open(builder_.lastIsList() ? kKeyDataProperties : kKeyRoles, span());
        } else if (type_ == Type::String) {
            readLiteral();
        } else if (named && token().starts_with("_:")) {
            builder_.add(kb_.terms->leaf(Kind::AnonymousIndividual, token().substr(2)), span());
        } else if (named) {
            const auto [start, rest] = name();
            builder_.addName(start, rest, span());
        } else if (token() == ",") {
            slips_.note(span(), {kStraySign, {","}});
        } else {
            builder_.setNumber(token(), span());
        }
        advance();
    }

    void readKeyword() {
        const Constructor* const constructor = findConstructor(token());
        const Span keyword = span();
        const std::string_view word = token();
        advance();
        if (type_ == Type::End)
            throw ReadError(keyword, {kOntologyUnclosed});
        if (!constructor)
            throw ReadError(keyword, type_ == Type::Open ? Message{kUnknownConstructor, {excerpt(word)}}
                                                         : Message{kExpected, {kAnIri, excerpt(word)}});
        // Axioms never nest, so the one before lacks a bracket.
        if (isAxiom(constructor->kind) && builder_.current())
            throw ReadError(keyword, {kExpected, {")", word}});
        builder_.open(*constructor, keyword);
        expect(Type::Open, "(");
    }

    void readLiteral() {
        Span whole = span();
        std::string_view datatype;
        std::string_view language;
        skipSpace();
        if (const std::string_view rest = text_.substr(at_); rest.starts_with('@')) {
            language = rest.substr(1, writtenLanguageLength(rest.substr(1)));
            at_ += 1 + language.size();
            if (language.empty()) {
                advance();
                fail(kALanguageTag);
            }
        } else if (rest.starts_with("^^")) {
            at_ += 2;
            advance();
            datatype = currentIri();
        }
        if (!datatype.empty() || !language.empty())
            whole.end = span().end;
        builder_.add(slips_.literal(*kb_.terms, string_, datatype, language, whole), whole);
    }

    std::string_view text_;
    KnowledgeBase& kb_;
    Slips slips_;
    AxiomBuilder builder_;
    ReadingProgress progress_;
    Type type_ = Type::End;
    std::size_t begin_ = 0;
    std::size_t at_ = 0;
    std::string string_;
    std::string iri_;
};

/// The starts of lines that seem to start an axiom, about a chunk apart, from `begin` to `kAfterOntology`.
std::vector<std::size_t> guessBorders(std::string_view text, std::size_t begin) {
    std::vector<std::size_t> borders{begin};
    for (std::size_t at = begin + kChunkSize; (at = text.find('\n', at)) != std::string_view::npos;) {
        while (at < text.size() && isSpace(text[at]))
            ++at;
        std::size_t end = at;
        while (end < text.size() && isLetter(text[end]))
            ++end;
        if (const Constructor* found = findConstructor(text.substr(at, end - at));
            found && isAxiom(found->kind)) {
            borders.push_back(at);
            at += kChunkSize;
        }
    }
    borders.push_back(kAfterOntology);
    return borders;
}

/// What some axioms came to, in a store of their own.
struct Chunk {
    KnowledgeBase kb;
    std::size_t reached = 0;
    std::exception_ptr error;
};

std::shared_ptr<Chunk> readChunk(std::string_view text, const Prefixes& prefixes, std::size_t begin,
                                 std::size_t end, Budget budget) {
    auto chunk = std::make_shared<Chunk>();
    chunk->kb.prefixes = prefixes;
    budget.onProgress = nullptr;
    try {
        chunk->reached = FunctionalReader(text, chunk->kb, budget).readAxioms(begin, end);
    } catch (const ReadError&) {
        chunk->error = std::current_exception();
    }
    return chunk;
}

void appendChunk(KnowledgeBase& kb, const Chunk& chunk) {
    if (chunk.error)
        std::rethrow_exception(chunk.error);
    const KnowledgeBase& part = chunk.kb;
    const std::vector<Term> ids = kb.terms->adopt(*part.terms);
    for (const Axiom& axiom : part.axioms)
        kb.axioms.push_back({ids[indexOf(axiom.body)], ids[indexOf(axiom.annotations)], axiom.span});
    for (const Term annotation : part.ontologyAnnotations)
        kb.ontologyAnnotations.push_back(ids[indexOf(annotation)]);
    kb.imports.insert(kb.imports.end(), part.imports.begin(), part.imports.end());
    Slips(kb.diagnostics).append(part.diagnostics);
}

} // namespace

// Threads read a large text in chunks. One counts only if the one before it ends at its border, which a
// line within a literal may merely have looked like.
void readFunctional(std::string_view text, KnowledgeBase& kb, Budget& budget) {
    FunctionalReader whole(text, kb, budget);
    std::size_t reached = whole.readHeader();
    const std::vector<std::size_t> borders = guessBorders(text, reached);
    if (borders.size() == 2) {
        whole.readAxioms(reached, kAfterOntology);
        return;
    }
    runInOrder(borders.size() - 1, budget, [&](std::size_t item, Budget& reading) {
        const std::size_t begin = borders[item];
        const std::size_t end = borders[item + 1];
        ReadingProgress(reading, text.size()).reach(begin);
        return [&, begin, end, guessed = readChunk(text, kb.prefixes, begin, end, reading)](Budget& own) {
            if (reached >= end)
                return;
            const auto chunk = reached == begin ? guessed : readChunk(text, kb.prefixes, reached, end, own);
            appendChunk(kb, *chunk);
            reached = chunk->reached;
        };
    });
}

} // namespace alcove::formats
