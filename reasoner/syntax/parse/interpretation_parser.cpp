#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/statement_parser.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace alcove::dl {
namespace {

class InterpretationParser {
public:
    explicit InterpretationParser(TokenCursor& cursor) : cursor_(cursor), document_(cursor.document) {}

    void parse() {
        const Token first = cursor_.take();
        const Token name = cursor_.take();
        const Token opener = cursor_.take();
        block_.name = toNfc(unquoteName(cursor_.textOf(name)));
        const bool isTaken = document_.interpretationNames.contains(block_.name);
        if (isTaken)
            document_.report(Severity::Error, {name.begin, name.end, {kSecondInterpretation, {block_.name}}},
                             false);
        const std::size_t firstStatement = document_.statements.size();
        if (attempt(&InterpretationParser::parseDomain))
            while (!cursor_.at(TokenType::End) && !cursor_.at(TokenType::CloseBrace))
                attempt(&InterpretationParser::parseEntry);
        else
            cursor_.skip(cursor_.rest().empty() ? 0 : cursor_.rest().size() - 1);
        const bool isClosed = cursor_.accept(TokenType::CloseBrace);
        // What an unclosed block has swallowed may have been meant as axioms.
        if (!isClosed)
            document_.report(Severity::Error, {opener.begin, opener.end, {kUnclosedBracket, {"{"}}}, true);
        else if (!cursor_.at(TokenType::End))
            attempt(&InterpretationParser::refuseLeftOver);
        block_.span = document_.lines.spanOf(first.begin, cursor_.previous().end);
        if (isTaken || block_.domain.empty())
            return document_.statements.resize(firstStatement);
        document_.interpretationNames.insert(block_.name);
        document_.kb.interpretations.push_back(std::move(block_));
    }

private:
    bool attempt(void (InterpretationParser::*part)()) {
        const std::uint32_t start = cursor_.peek().begin;
        try {
            (this->*part)();
            if (!cursor_.accept(TokenType::Comma))
                cursor_.accept(TokenType::Compose);
            return true;
        } catch (Fault& fault) {
            document_.report(Severity::Error, std::move(fault),
                             part == &InterpretationParser::refuseLeftOver);
            skipToEntryAfter(start);
            return !block_.domain.empty();
        }
    }

    void skipToEntryAfter(std::uint32_t start) {
        const auto atEntry = [&] {
            return cursor_.peek().begin > start && isName(cursor_.peek().type) &&
                   cursor_.at(TokenType::Equals, 1);
        };
        const auto atBlockEnd = [&] {
            return cursor_.at(TokenType::CloseBrace) && cursor_.at(TokenType::End, 1);
        };
        while (!cursor_.at(TokenType::End) && !atEntry() && !atBlockEnd())
            cursor_.take();
    }

    void refuseLeftOver() { cursor_.failLeftOver(); }

    void parseDomain() {
        const Token first = cursor_.peek();
        if (!cursor_.acceptWord("domain"))
            TokenCursor::fail(cursor_.at(TokenType::End) ? cursor_.previous() : first, {kDomainFirst});
        cursor_.expect(TokenType::Equals, "=");
        parseSet([&] {
            std::string element = elementName();
            if (positions_.try_emplace(element, static_cast<std::uint32_t>(block_.domain.size())).second)
                block_.domain.push_back(std::move(element));
        });
        if (block_.domain.empty())
            TokenCursor::fail(first, {kDomainFirst});
    }

    void parseEntry() {
        const Token name = cursor_.expectName();
        cursor_.expect(TokenType::Equals, "=");
        InterpretationBlock::Extension extension;
        const Place place = parseExtension(extension);
        const std::uint32_t index = document_.nameOf(name);
        if (builtInKind(document_.names[index].iri) || isRepeated(index, place))
            TokenCursor::fail(name, {kInterpretedTwice, {cursor_.textOf(name)}});
        extension.span = document_.lines.spanOf(name.begin, cursor_.previous().end);
        const auto node = static_cast<std::uint32_t>(document_.nodes.size());
        cursor_.addName(name, Node::Form::OpenName);
        document_.statements.push_back(
            {.type = Statement::Type::Extension,
             .place = place,
             .begin = name.begin,
             .end = extension.span.end,
             .firstNode = node,
             .endNode = node + 1,
             .block = static_cast<std::uint32_t>(document_.kb.interpretations.size()),
             .extension = static_cast<std::uint32_t>(block_.extensions.size())});
        block_.extensions.push_back(std::move(extension));
    }

    /// A punned name has an entry for each of its kinds.
    bool isRepeated(std::uint32_t name, Place place) {
        if (place != Place::ConceptOrRole)
            return !given_.emplace(name, place).second;
        const bool asConcept = !given_.emplace(name, Place::Concept).second;
        return !given_.emplace(name, Place::Role).second || asConcept;
    }

    Place parseExtension(InterpretationBlock::Extension& extension) {
        if (!cursor_.at(TokenType::OpenBrace) && !cursor_.at(TokenType::EmptySet)) {
            extension.elements.push_back(element());
            return Place::Individual;
        }
        const bool hasPairs = cursor_.at(TokenType::OpenParen, 1);
        parseSet([&] {
            if (!hasPairs)
                return extension.elements.push_back(element());
            const Token opener = cursor_.expect(TokenType::OpenParen, "(");
            const std::uint32_t from = element();
            cursor_.expect(TokenType::Comma, ",");
            extension.pairs.emplace_back(from, element());
            cursor_.close(opener);
        });
        if (!extension.pairs.empty())
            return Place::Role;
        return extension.elements.empty() ? Place::ConceptOrRole : Place::Concept;
    }

    template <typename ParseMember>
    void parseSet(ParseMember parseMember) {
        if (cursor_.accept(TokenType::EmptySet))
            return;
        const Token opener = cursor_.expect(TokenType::OpenBrace, "{");
        for (bool more = !cursor_.at(TokenType::CloseBrace); more; more = cursor_.accept(TokenType::Comma))
            parseMember();
        if (isName(cursor_.peek().type) && cursor_.at(TokenType::Equals, 1))
            TokenCursor::fail(opener, {kUnclosedBracket, {"{"}});
        if (isName(cursor_.peek().type))
            cursor_.failExpected("','");
        cursor_.close(opener);
    }

    std::string elementName() {
        if (!cursor_.at(TokenType::Word) && !cursor_.at(TokenType::QuotedName) &&
            !cursor_.at(TokenType::Number))
            cursor_.failExpected(kAnElement);
        return toNfc(unquoteName(cursor_.textOf(cursor_.take())));
    }

    std::uint32_t element() {
        const std::string name = elementName();
        const auto found = positions_.find(name);
        if (found == positions_.end())
            TokenCursor::fail(cursor_.previous(), {kNotInDomain, {name}});
        return found->second;
    }

    TokenCursor& cursor_;
    Document& document_;
    InterpretationBlock block_;
    absl::flat_hash_map<std::string, std::uint32_t> positions_;
    absl::flat_hash_set<std::pair<std::uint32_t, Place>> given_;
};

} // namespace

void parseInterpretation(TokenCursor& cursor) {
    InterpretationParser(cursor).parse();
}

} // namespace alcove::dl
