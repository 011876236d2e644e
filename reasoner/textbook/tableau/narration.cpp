#include "reasoner/textbook/tableau/narration.h"

#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/textbook/tableau/rules/expansion_rule.h"

namespace alcove::calculus {
namespace {

constexpr std::size_t kLongestTerm = 600;
constexpr std::size_t kLongestEnumeration = 9;

std::string withSubscripts(const std::string& name) {
    std::string result;
    for (const char letter : name) {
        if (isAsciiDigit(letter))
            appendUtf8(result, U'₀' + static_cast<char32_t>(letter - '0'));
        else
            result += letter;
    }
    return result;
}

template <typename Item, typename Write>
std::string enumerate(std::span<const Item> items, Write&& write) {
    std::string text;
    for (std::size_t at = 0; at < std::min(items.size(), kLongestEnumeration); ++at)
        text += (at == 0 ? "" : ", ") + write(items[at]);
    return items.size() > kLongestEnumeration ? text + ", …" : text;
}

} // namespace

MessageType nameOf(Rule rule) {
    return expansionRule(rule).name;
}

MessageType definitionOf(Rule rule) {
    return expansionRule(rule).statement;
}

Narrator::Narrator(const Problem& problem, Wording wording)
    : problem_(problem), wording_(std::move(wording)),
      printer_(*problem.task.kb, {.label = wording_.entity}) {
    const auto looksLikeNode = [&](Term individual) {
        const std::string_view name = localName(problem.terms().text(individual));
        return name.starts_with(stem_) && name.size() > stem_.size() &&
               name.find_first_not_of("0123456789₀₁₂₃₄₅₆₇₈₉", stem_.size()) == std::string_view::npos;
    };
    while (std::ranges::any_of(problem.individuals, looksLikeNode))
        stem_ = stem_ == "v" ? "w" : stem_ + 'w';
}

std::string Narrator::print(Term term) const {
    std::string text = printer_.print(term);
    if (text.size() <= kLongestTerm)
        return text;
    std::size_t cut = 0;
    for (std::size_t next = 0; next <= kLongestTerm; next += codePointAt(text, next).size)
        cut = next;
    return text.substr(0, cut) + "…";
}

std::string Narrator::plainNode(NodeId id) const {
    const std::size_t individuals = problem_.individuals.size();
    if (id >= individuals)
        return stem_ + std::to_string(individuals == 0 ? id : id - individuals + 1);
    return problem_.individuals[id] == problem_.reduction.element ? stem_ + "0" : "";
}

std::string Narrator::node(NodeId id) const {
    const std::string name = withSubscripts(plainNode(id));
    if (name.empty())
        return print(problem_.individuals[id]);
    return wording_.node ? wording_.node(name) : name;
}

std::string Narrator::fact(const Fact& fact) const {
    if (fact.type == Fact::Type::Distinct)
        return node(fact.node) + " ≠ " + node(fact.other);
    const std::string place =
        '(' + node(fact.node) + (fact.other == kNone ? "" : ", " + node(fact.other)) + ')';
    if (wording_.presentation == Presentation::Graph)
        return print(fact.term) + " ∈ L" + place;
    const Kind kind = problem_.terms().kind(fact.term);
    const bool bare = isLeaf(kind) || kind == Kind::Inverse || kind == Kind::OneOf;
    return (bare ? print(fact.term) : '(' + print(fact.term) + ')') + place;
}

std::string Narrator::facts(std::span<const Fact> facts) const {
    return enumerate(facts, [&](const Fact& each) { return fact(each); });
}

std::string Narrator::nodes(std::span<const NodeId> ids) const {
    return enumerate(ids, [&](NodeId id) { return node(id); });
}

std::string Narrator::option(const Option& option) const {
    return option.merge ? node(option.merge.from) + " ⇝ " + node(option.merge.into) : print(option.term);
}

} // namespace alcove::calculus
