#include "reasoner/formats/krss/expressions.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/slips.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/characters.h"

#include <utility>

namespace alcove::formats::krss {
namespace {

constexpr MessageType kAName = messageType("krss-a-name", "a name");
constexpr MessageType kAConcept = messageType("krss-a-concept", "a concept");
constexpr MessageType kArgumentCount = messageType("krss-argument-count", "%1 cannot take %2 arguments");

constexpr std::pair<std::string_view, Kind> kConstructors[] = {
    {"AND", Kind::And},          {"OR", Kind::Or},           {"NOT", Kind::Not},
    {"SOME", Kind::Some},        {"ALL", Kind::All},         {"ONE-OF", Kind::OneOf},
    {"AT-LEAST", Kind::AtLeast}, {"ATLEAST", Kind::AtLeast}, {"AT-MOST", Kind::AtMost},
    {"ATMOST", Kind::AtMost},    {"EXACTLY", Kind::Exactly}, {"SELF-REFERENCE", Kind::HasSelf},
};

} // namespace

std::span<const Form* const> Expressions::arguments(const Form& form, std::size_t least, std::size_t most) {
    const std::span<const Form* const> found = form.arguments();
    if (found.size() < least || found.size() > most)
        throw ReadError(form.span, {kArgumentCount, {form.head(), found.size()}});
    return found;
}

void Expressions::failExpected(MessageType wanted, const Form& found) const {
    throw ReadError(
        found.span,
        {kExpected, {wanted, excerpt(text_.substr(found.span.begin, found.span.end - found.span.begin))}});
}

Term Expressions::entity(Kind kind, const Form& form) {
    budget_.poll();
    if (form.symbol.empty() || form.symbol.starts_with(':'))
        failExpected(kAName, form);
    // RACER writes the names of an OWL file as whole IRIs between bars.
    const bool isIri = form.symbol.starts_with("http://") || form.symbol.starts_with("https://");
    const Term term =
        terms_.leaf(kind, isIri ? std::string(Slips(kb_.diagnostics).iri(form.symbol, form.span))
                                : std::string(iri::kDefaultNamespace) + toNfc(form.symbol));
    if (!isBuiltIn(term) && declared_.insert(term).second)
        kb_.axioms.push_back({terms_.make(Kind::Declaration, {term}), kEmptyList, form.span});
    return term;
}

Term Expressions::role(const Form& form) {
    const Form* named = &form;
    bool isInverse = false;
    for (; named->head() == "INV" || named->head() == "INVERSE"; isInverse = !isInverse)
        named = arguments(*named, 1, 1).front();
    const Term term = entity(Kind::ObjectProperty, *named);
    return isInverse ? terms_.make(Kind::Inverse, {term}) : term;
}

Term Expressions::roleOrChain(const Form& root) {
    std::vector<Term> links;
    for (std::vector<const Form*> waiting{&root}; !waiting.empty();) {
        const Form& form = *waiting.back();
        waiting.pop_back();
        if (form.head() == "COMPOSE") {
            const std::span<const Form* const> parts = arguments(form, 1);
            waiting.insert(waiting.end(), parts.rbegin(), parts.rend());
        } else {
            links.push_back(role(form));
        }
    }
    return links.size() == 1 ? links.front() : terms_.make(Kind::Chain, links);
}

Term Expressions::namedConcept(const Form& form) {
    if (form.symbol == "TOP" || form.symbol == "*TOP*" || form.symbol == ":TOP")
        return kTop;
    if (form.symbol == "BOTTOM" || form.symbol == "*BOTTOM*" || form.symbol == ":BOTTOM")
        return kBottom;
    return entity(Kind::Class, form);
}

Term Expressions::conceptOf(const Form& root) {
    if (!root.isList)
        return namedConcept(root);
    std::vector<Pending> stack{open(root)};
    for (;;) {
        if (Pending& top = stack.back(); !top.unread.empty()) {
            const Form& next = *top.unread.front();
            top.unread = top.unread.subspan(1);
            if (next.isList)
                stack.push_back(open(next));
            else
                top.operands.push_back(namedConcept(next));
            continue;
        }
        const Term term = close(stack.back());
        stack.pop_back();
        if (stack.empty())
            return term;
        stack.back().operands.push_back(term);
    }
}

Expressions::Pending Expressions::open(const Form& form) {
    const std::string_view head = form.head().substr(form.head().starts_with(':') ? 1 : 0);
    const auto* known = std::ranges::find(kConstructors, head, &std::pair<std::string_view, Kind>::first);
    if (known == std::end(kConstructors))
        failExpected(kAConcept, form);
    Pending pending{known->second, 0, {}, form.arguments()};
    if (pending.kind == Kind::OneOf) {
        for (const Form* individual : std::exchange(pending.unread, {}))
            pending.operands.push_back(entity(Kind::NamedIndividual, *individual));
    } else if (pending.kind == Kind::Not) {
        arguments(form, 1, 1);
    } else if (pending.kind >= Kind::AtLeast) {
        const Form& count = *arguments(form, 2, 3).front();
        const std::optional<std::uint32_t> number = parseCardinality(count.symbol);
        if (!number)
            throw ReadError(count.span, {kBadCardinality, {kMaxCardinality, excerpt(count.symbol)}});
        pending = {pending.kind, *number, {role(*pending.unread[1])}, pending.unread.subspan(2)};
    } else if (pending.kind >= Kind::Some) {
        arguments(form, pending.kind == Kind::All ? 2 : 1, pending.kind == Kind::HasSelf ? 1 : 2);
        pending = {pending.kind, 0, {role(*pending.unread[0])}, pending.unread.subspan(1)};
    }
    return pending;
}

Term Expressions::close(Pending& pending) {
    std::vector<Term>& operands = pending.operands;
    if (operands.empty())
        return pending.kind == Kind::And ? kTop : kBottom;
    if (operands.size() == 1 && (pending.kind == Kind::And || pending.kind == Kind::Or))
        return operands.front();
    if (operands.size() == 1 && pending.kind >= Kind::Some && pending.kind != Kind::HasSelf)
        operands.push_back(kTop);
    return terms_.make(pending.kind, operands, pending.number);
}

} // namespace alcove::formats::krss
