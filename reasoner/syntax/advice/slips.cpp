#include "reasoner/syntax/advice/slips.h"

#include "reasoner/syntax/advice/spelling_distance.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/token_cursor.h"
#include "reasoner/syntax/symbols.h"

#include <charconv>

namespace alcove::dl {
namespace {

constexpr MessageType kProbablyMeant =
    messageType("dl-probably-meant", "'%1' cannot stand here; '%2' is probably meant");
constexpr MessageType kMissingDot =
    messageType("dl-missing-dot", "a dot belongs between the role '%1' and its concept, as in ∃r.C");
constexpr MessageType kMissingRole =
    messageType("dl-missing-role", "a role belongs between the quantifier and its dot, as in ∃r.C");
constexpr MessageType kCommaBetweenConcepts =
    messageType("dl-comma-between-concepts", "a comma parts whole statements; between concepts write ⊓ or ⊔");
constexpr MessageType kUndeclaredBuiltIn =
    messageType("dl-undeclared-builtin",
                "a built-in of SWRL needs the word 'builtin', and a declared prefix or its full IRI");

struct Confusion {
    std::string_view written;
    std::string_view meant;
};

/// Between the two sides of an axiom. A spelling stands before those that are its beginning. Text that is
/// copied from a PDF file has the `v` for ⊑.
constexpr Confusion kWrongConnectives[] = {{"<->", "≡"},
                                           {"<=>", "≡"},
                                           {"↔", "≡"},
                                           {"⇔", "≡"},
                                           {"⟺", "≡"},
                                           {"===", "≡"},
                                           {"≣", "≡"},
                                           {"≅", "≡"},
                                           {"Ξ", "≡"},
                                           {"\\Leftrightarrow", "≡"},
                                           {"\\leftrightarrow", "≡"},
                                           {"\\iff", "≡"},
                                           {"iff", "≡"},
                                           {"equals", "≡"},
                                           {"is equivalent to", "≡"},
                                           {"equivalent to", "≡"},
                                           {"equivalent", "≡"},
                                           {"equiv", "≡"},
                                           {"equivalentClass", "≡"},
                                           {"-->", "⊑"},
                                           {"->", "⊑"},
                                           {"→", "⊑"},
                                           {"⟶", "⊑"},
                                           {"==>", "⊑"},
                                           {"=>", "⊑"},
                                           {"⇒", "⊑"},
                                           {"⟹", "⊑"},
                                           {"\\to", "⊑"},
                                           {"\\rightarrow", "⊑"},
                                           {"\\Rightarrow", "⊑"},
                                           {"<=", "⊑"},
                                           {"=<", "⊑"},
                                           {"<:", "⊑"},
                                           {"<", "⊑"},
                                           {"≤", "⊑"},
                                           {"⊏", "⊑"},
                                           {"⊂", "⊑"},
                                           {"⊊", "⊑"},
                                           {"⋤", "⊑"},
                                           {"\\sqsubset", "⊑"},
                                           {"\\subset", "⊑"},
                                           {"[ =", "⊑"},
                                           {"is a subclass of", "⊑"},
                                           {"is a", "⊑"},
                                           {"is an", "⊑"},
                                           {"is-a", "⊑"},
                                           {"is_a", "⊑"},
                                           {"isa", "⊑"},
                                           {"isA", "⊑"},
                                           {"is", "⊑"},
                                           {"are", "⊑"},
                                           {"implies", "⊑"},
                                           {"subclass of", "⊑"},
                                           {"subclass", "⊑"},
                                           {"subClass", "⊑"},
                                           {"rdfs:subClassOf", "⊑"},
                                           {"rdfs:subPropertyOf", "⊑"},
                                           {"v", "⊑"},
                                           {">=", "⊒"},
                                           {"=]", "⊒"},
                                           {"≥", "⊒"},
                                           {"⊐", "⊒"},
                                           {"⊃", "⊒"},
                                           {"subsumes", "⊒"},
                                           {"<>", "≠"},
                                           {"=/=", "≠"},
                                           {"/=", "≠"},
                                           {"rdf:type", ":"},
                                           {"instanceOf", ":"},
                                           {"in", ":"},
                                           {"ϵ", ":"},
                                           {"ε", ":"},
                                           {"є", ":"},
                                           {"∶", ":"}};

/// In the place of the token that is refused.
constexpr Confusion kLookAlikes[] = {
    {"Π", "⊓"}, {"П", "⊓"},  {"п", "⊓"},   {"∏", "⊓"},   {"⨅", "⊓"},  {"⋂", "⊓"},   {"⋀", "⊓"},
    {"Λ", "⊓"}, {"^", "⊓"},  {"/\\", "⊓"}, {"u", "⊓"},   {"n", "⊓"},  {"but", "⊓"}, {"∐", "⊔"},
    {"⨆", "⊔"}, {"⋃", "⊔"},  {"⋁", "⊔"},   {"\\/", "⊔"}, {"t", "⊔"},  {"U", "⊔"},   {"V", "⊔"},
    {"v", "⊔"}, {"+", "⊔"},  {"⌐", "¬"},   {"￢", "¬"},  {"┐", "¬"},  {"⟙", "⊤"},   {"┬", "⊤"},
    {"⟘", "⊥"}, {"┴", "⊥"},  {"·", "."},   {"⋅", "."},   {"∙", "."},  {"。", "."},  {"\\cdot", "."},
    {"○", "∘"}, {"°", "∘"},  {"¯", "⁻"},   {"‾", "⁻"},   {"′", "'"},  {"’", "'"},   {"‐", "-"},
    {"‑", "-"}, {"∄", "¬∃"}, {"//", "#"},  {"%", "#"},   {"--", "#"}, {"—", "#"},   {"–", "#"}};

/// Before `r.C`.
constexpr Confusion kWrongQuantifiers[] = {
    {"some", "∃"},   {"exist", "∃"},  {"Exists", "∃"}, {"EXISTS", "∃"}, {"E", "∃"},   {"Ǝ", "∃"},
    {"Э", "∃"},      {"∋", "∃"},      {"9", "∃"},      {"only", "∀"},   {"all", "∀"}, {"Forall", "∀"},
    {"forAll", "∀"}, {"FORALL", "∀"}, {"A", "∀"},      {"V", "∀"},      {"Ɐ", "∀"},   {"8", "∀"}};

class SlipFinder {
    using enum TokenType;

public:
    SlipFinder(Fault& fault, const Document& document, std::span<const Token> tokens)
        : fault_(fault), text_(document.text), prefixes_(document.kb.prefixes), budget_(document.budget),
          tokens_(tokens),
          at_(std::ranges::find_if(
                  tokens,
                  [&](Token token) { return token.begin == fault.begin && token.end > token.begin; }) -
              tokens.begin()) {}

    void explain() {
        if (is(kJoinedLines) || is(kTooDeep) || builtInAtom() || wrongConnective() || at_ == tokens_.size())
            return;
        if (!lookAlike() && !wrongQuantifier() && !quantifierWithoutDot() && !strictCounting())
            addFixOfMessage();
    }

    bool builtInAtom() {
        if (std::ranges::count(tokens_, Arrow, &Token::type) == 0)
            return false;
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
            budget_.poll();
            const bool hasWord = word(at - 1) == "builtin";
            if (word(at) == "swrlb" && type(at + 1) == Colon && type(at + 2) == Word &&
                !prefixes_.find("swrlb")) {
                const Token name{Word, tokens_[at].begin, tokens_[at + 2].end};
                blame(name, {kUndeclaredBuiltIn});
                return replace(
                    name,
                    std::string(hasWord ? "<" : "builtin <").append(kSwrlBuiltIns).append(word(at + 2)) +
                        '>');
            }
            if (!hasWord && isName(type(at)) && type(at + 1) == OpenParen &&
                iriOfName(type(at), word(at), prefixes_).starts_with(kSwrlBuiltIns)) {
                blame(tokens_[at], {kBuiltInAtom, {shortened(word(at))}});
                return insert(tokens_[at].begin, "builtin ");
            }
        }
        return false;
    }

private:
    [[nodiscard]] TokenType type(std::size_t at) const { return typeAt(tokens_, at); }
    [[nodiscard]] std::string_view word(std::size_t at) const {
        return type(at) == End ? "" : tokens_[at].in(text_);
    }
    [[nodiscard]] bool is(MessageType message) const { return fault_.message.code() == message.code; }
    [[nodiscard]] Token tokenAt(std::size_t at, std::size_t size) const {
        return {Word, tokens_[at].begin, static_cast<std::uint32_t>(tokens_[at].begin + size)};
    }

    /// The entry that the text starts with at that token, unless it ends inside a word.
    [[nodiscard]] const Confusion* confusionAt(std::span<const Confusion> table, std::size_t at) const {
        budget_.poll();
        const std::string_view rest = text_.substr(tokens_[at].begin);
        for (const Confusion& entry : table) {
            const bool isWord =
                startsName(codePointAt(entry.written, 0).value) || isAsciiLetter(entry.written.back());
            if (rest.starts_with(entry.written) &&
                !(isWord && endOfName(rest, entry.written.size()) > entry.written.size()) &&
                (entry.written.size() >= word(at).size() || type(at) == UnclosedQuote))
                return &entry;
        }
        return nullptr;
    }

    void blame(Token place, Message message) { fault_ = {place.begin, place.end, std::move(message)}; }
    bool replace(Token place, const std::string& meant) {
        fault_.fixes.push_back(
            {{kReplaceFix, {shortened(place.in(text_)), shortened(meant)}}, place.begin, place.end, meant});
        return true;
    }
    bool insert(std::uint32_t offset, std::string_view meant) {
        fault_.fixes.push_back({{kInsertFix, {meant.substr(0, meant.find_last_not_of(' ') + 1)}},
                                offset,
                                offset,
                                std::string(meant)});
        return true;
    }
    void remove(Token place) {
        fault_.fixes.push_back({{kRemoveFix, {shortened(place.in(text_))}}, place.begin, place.end, {}});
    }
    bool correct(Token place, std::string_view meant) {
        blame(place, {kProbablyMeant, {place.in(text_), meant}});
        return replace(place, std::string(meant));
    }

    // A -> B
    bool wrongConnective() {
        for (std::size_t at = 0, depth = 0; at < tokens_.size(); depth = depthAfter(type(at++), depth))
            if (type(at) == Subsumed || (type(at) == Ask && at > 0) ||
                (depth == 0 && (type(at) == Equivalent || type(at) == Colon) &&
                 confusionAt(kWrongConnectives, at) == nullptr && word(at - 1) != "<"))
                return false;
        for (std::size_t at = 1, depth = depthAfter(type(0), 0);
             at + 1 < tokens_.size() || type(at) == UnclosedQuote; depth = depthAfter(type(at++), depth)) {
            const Confusion* found = depth == 0 && endsOperand(tokens_, at - 1) && type(at + 1) != Number
                                         ? confusionAt(kWrongConnectives, at)
                                         : nullptr;
            if (found == nullptr)
                continue;
            const Token place = tokenAt(at, found->written.size());
            if (is(kArrowOutsideRule) && fault_.begin == place.begin)
                return replace(place, std::string(found->meant));
            // `tom is a Cat`
            const bool mayAssert = found->meant == "⊑" && found->written.starts_with("is") &&
                                   isName(type(at - 1)) && at == (startsQuery(type(0)) ? 2 : 1);
            const bool isAssertion = mayAssert && isLowerCase(initialOf(word(at - 1)));
            correct(place, isAssertion ? ":" : found->meant);
            return !mayAssert || replace(place, isAssertion ? "⊑" : ":");
        }
        return false;
    }

    bool lookAlike() {
        constexpr char32_t kFullWidthOffset = 0xFEE0;
        if (const char32_t wide = codePointAt(word(at_), 0).value;
            type(at_) == UnknownCharacter && wide > 0xFF00 && wide < 0xFF5F)
            return correct(tokens_[at_], std::string(1, static_cast<char>(wide - kFullWidthOffset)));
        const Confusion* found = confusionAt(kLookAlikes, at_);
        const bool isInfix = found != nullptr && (found->meant == "⊓" || found->meant == "⊔");
        if (found == nullptr ||
            (isInfix && (!endsOperand(tokens_, at_ - 1) || type(at_ + 1) == End || type(at_ + 1) == Dot)) ||
            ((found->meant == "#" || type(at_) == Caret) && touchesPrevious(tokens_, at_)))
            return false;
        return correct(tokenAt(at_, found->written.size()), found->meant);
    }

    // `some r.C`, and `Ǝr.C`, whose first letter only looks like the quantifier.
    bool wrongQuantifier() {
        for (const std::size_t at : {at_ - 1, at_, at_ - 2}) {
            const auto* whole = std::ranges::find(kWrongQuantifiers, word(at), &Confusion::written);
            const bool beforeRole =
                isName(type(at + 1)) && type(at + (isPostfix(type(at + 2)) ? 3 : 2)) == Dot;
            if (whole != std::end(kWrongQuantifiers) && beforeRole && !endsOperand(tokens_, at - 1) &&
                !isCountingSign(type(at - 1)) && !isQuantifier(at - 1))
                return correct(tokens_[at], whole->meant);
        }
        if (!is(kStrayDot) || type(at_ - 1) != Word || isQuantifier(at_ - 2))
            return false;
        const std::string_view name = word(at_ - 1);
        const std::size_t size = codePointAt(name, 0).size;
        const auto* initial = std::ranges::find(kWrongQuantifiers, name.substr(0, size), &Confusion::written);
        if (initial == std::end(kWrongQuantifiers) || size == name.size() || (size == 1 && name.size() > 2))
            return false;
        return correct(tokenAt(at_ - 1, size), initial->meant);
    }

    [[nodiscard]] bool isQuantifier(std::size_t at) const {
        return type(at) == Exists || type(at) == ForAll ||
               (type(at) == Number && isCountingSign(type(at - 1)));
    }

    // ∃r C, ∃r:C and ∃.C
    bool quantifierWithoutDot() {
        if (type(at_) == Dot && isQuantifier(at_ - 1)) {
            blame(tokens_[at_], {kMissingRole});
            return true;
        }
        for (std::size_t role = 1; role <= at_; ++role) {
            if (!isQuantifier(role - 1) || !isName(type(role)))
                continue;
            std::size_t next = role + 1;
            while (isPostfix(type(next)))
                ++next;
            const bool isWrongSign =
                (type(next) == Comma && next == at_) ||
                (type(next) == Colon && !(is(kUndeclaredPrefix) && type(next + 2) == Dot));
            if (next > at_ + 1 || word(next) == "has" || type(next) == OpenBracket ||
                !startsOperand(tokens_, next + (isWrongSign ? 1 : 0)))
                continue;
            blame(tokens_[next], {kMissingDot, {shortened(word(role))}});
            if (isWrongSign)
                return replace(tokens_[next], ".");
            insert(tokens_[next - 1].end, ".");
            if (areOnOneLine(text_, tokens_[next - 1], tokens_[next]) &&
                text_.substr(tokens_[next - 1].end, tokens_[next].begin - tokens_[next - 1].end) == " ")
                ++fault_.fixes.back().end;
            return true;
        }
        return false;
    }

    // >2 r.C
    bool strictCounting() {
        const std::string_view digits = word(at_ + 1);
        std::uint32_t number = 0;
        if ((type(at_) != Greater && type(at_) != Less) || !isName(type(at_ + 2)) ||
            std::from_chars(digits.data(), digits.data() + digits.size(), number).ptr !=
                digits.data() + digits.size() ||
            (number == 0 && type(at_) == Less) || number >= kMaxCardinality)
            return false;
        return correct({Word, tokens_[at_].begin, tokens_[at_ + 1].end},
                       type(at_) == Greater ? "≥" + std::to_string(number + 1)
                                            : "≤" + std::to_string(number - 1));
    }

    /// For the faults whose message says enough.
    void addFixOfMessage() {
        const Token token = tokens_[at_];
        if (is(kMissingOperator) && areOnOneLine(text_, tokens_[at_ > 0 ? at_ - 1 : 0], token)) {
            insert(token.begin, "⊓ ");
            insert(token.begin, "⊔ ");
        } else if (is(kBinaryNegation)) {
            insert(token.begin, "⊓ ");
        } else if (is(kUnexpected) && token.type == Comma && startsOperand(tokens_, at_ + 1)) {
            blame(token, {kCommaBetweenConcepts});
            replace(token, " ⊓");
            replace(token, " ⊔");
        } else if (is(kUnopenedBracket) || (token.type == Dot && type(at_ - 1) == Dot)) {
            remove(token);
        } else if (is(kUnclosedBracket)) {
            closeBracket();
        } else if (is(kReservedWord) && reservedWord(word(at_))) {
            replace(token, quoteName(word(at_)));
        } else if (is(kEqualsForEquivalence) && token.type == Equals) {
            fault_.fixes.push_back(
                equivalenceFix(text_, token.begin, std::max(token.end, tokens_.back().end), prefixes_));
        } else if (is(kArrowOutsideRule) && token.type == Arrow &&
                   std::ranges::count(tokens_, Ask, &Token::type) == 0) {
            replace(token, "⇒");
        } else if (is(kSecondConnective) && token.type == Subsumed && isName(type(at_ - 1)) &&
                   type(at_ - 2) == Subsumed) {
            replace(tokens_[at_ - 1], std::string(word(at_ - 1)).append(", ").append(word(at_ - 1)));
        } else if (is(kExpectedAfter) && word(at_) == "." && isName(type(at_ - 1))) {
            insert(token.end, "⊤");
        } else if (is(kStrayDot)) {
            encloseRole();
        } else if (is(kUnknownCommand)) {
            correctCommand();
        }
    }

    void closeBracket() {
        std::size_t end = at_ + 1;
        std::size_t depth = 1;
        for (; end < tokens_.size() && type(end) != Subsumed && type(end) != Equivalent; ++end)
            if (depth = depthAfter(type(end), depth); depth == 0)
                break;
        const char* closer = type(at_) == OpenParen ? ")" : type(at_) == OpenBrace ? "}" : "]";
        const auto isOpen = [&] {
            return std::ranges::count_if(tokens_, isOpener, &Token::type) >
                   std::ranges::count_if(tokens_, isCloser, &Token::type);
        };
        if (depth == 0 && !isOpen())
            replace(tokens_[end], closer);
        else if (isOpen() && end > at_ + 1)
            insert(type(at_) == OpenBrace && type(at_ - 1) == Equals ? tokens_.back().end
                                                                     : tokens_[end - 1].end,
                   closer);
    }

    // ∃r ∘ s.C
    void encloseRole() {
        std::size_t first = at_;
        std::size_t dot = at_;
        const auto isOfRole = [&](std::size_t at) {
            return isName(type(at)) || isPostfix(type(at)) || type(at) == Compose || type(at) == Or;
        };
        while (isOfRole(first - 1))
            --first;
        while (isOfRole(dot))
            ++dot;
        if (isQuantifier(first - 1) && type(dot) == Dot && dot > first + 2 &&
            tokens_[first].begin < tokens_[dot - 1].end) {
            const Token role{Word, tokens_[first].begin, tokens_[dot - 1].end};
            replace(role, "(" + std::string(role.in(text_)) + ")");
        }
    }

    void correctCommand() {
        constexpr std::size_t kShortestGuessed = 4;
        const std::string_view name = word(at_).substr(1);
        for (std::size_t slips = 0; slips <= 2 && name.size() >= kShortestGuessed + slips - 1; ++slips)
            for (const LatexName& known : latexNames())
                if (spellingDistance(name, known.name, slips) <= slips) {
                    correct(tokens_[at_], "\\" + std::string(known.name));
                    return;
                }
    }

    Fault& fault_;
    std::string_view text_;
    const Prefixes& prefixes_;
    Budget& budget_;
    std::span<const Token> tokens_;
    /// The token that is refused, or one past the last.
    std::size_t at_;
};

Tokens tokensBetween(std::string_view text, std::uint32_t begin, std::uint32_t end,
                     const Prefixes& prefixes) {
    Lexer lexer(text.substr(0, end), prefixes);
    lexer.seek(begin);
    Tokens tokens;
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next())
        tokens.push_back(token);
    return tokens;
}

} // namespace

void explainSlip(Fault& fault, const Document& document, std::span<const Token> tokens) {
    SlipFinder(fault, document, tokens).explain();
}

void explainKindSlip(Fault& fault, const Document& document, const Statement& statement) {
    if (statement.endNode == statement.firstNode)
        return;
    const Kind root = document.nodes[statement.endNode - 1].kind;
    const Prefixes& prefixes = document.kb.prefixes;
    if (root == Kind::Rule) {
        const Tokens tokens = tokensBetween(document.text, statement.begin, statement.end, prefixes);
        SlipFinder(fault, document, tokens).builtInAtom();
    } else if (root == Kind::SameIndividual) {
        const std::span<const Node> operands =
            std::span(document.nodes)
                .subspan(statement.firstNode, statement.endNode - 1 - statement.firstNode);
        const bool hasValue = std::ranges::count(operands, Kind::Literal, &Node::kind) > 0;
        if (Diagnostic::Fix fix = equivalenceFix(document.text, statement.begin, statement.end, prefixes);
            !fix.text.empty() && !hasValue) {
            fault.message = {kEqualsForEquivalence, {"="}};
            fault.fixes.push_back(std::move(fix));
        }
    }
}

Diagnostic::Fix equivalenceFix(std::string_view text, std::uint32_t begin, std::uint32_t end,
                               const Prefixes& prefixes) {
    const Tokens tokens = tokensBetween(text, begin, end, prefixes);
    Diagnostic::Fix fix{{kReplaceFix, {"=", "≡"}}};
    for (std::size_t at = 0, depth = 0; at < tokens.size(); depth = depthAfter(tokens[at++].type, depth)) {
        const bool counts =
            typeAt(tokens, at + 1) == TokenType::Number && at > 0 && !endsOperand(tokens, at - 1);
        if (tokens[at].type != TokenType::Equals || counts || (depth > 0 && !fix.text.empty()))
            continue;
        if (fix.text.empty())
            fix.begin = fix.end = tokens[at].begin;
        fix.text.append(text.substr(fix.end, tokens[at].begin - fix.end)).append("≡");
        fix.end = tokens[at].end;
    }
    return fix;
}

} // namespace alcove::dl
