#include "reasoner/textbook/tableau/narration.h"

#include "reasoner/semantics/interpretation.h"

namespace alcove::calculus {
namespace {

constexpr std::size_t kLongestTerm = 600;
constexpr std::size_t kLongestEnumeration = 9;

struct RuleText {
    MessageType name;
    MessageType definition;
};

constexpr std::array<RuleText, kRules.size()> kRuleTexts{{
    {messageType("rule-and", "⊓-rule"),
     messageType("rule-and-text", "if x has C ⊓ D but not both C and D, add them")},
    {messageType("rule-or", "⊔-rule"),
     messageType("rule-or-text", "if x has C ⊔ D but neither C nor D, add one of them")},
    {messageType("rule-some", "∃-rule"),
     messageType("rule-some-text",
                 "if x has ∃r.C, is not blocked, and has no r-neighbour with C, create one")},
    {messageType("rule-all", "∀-rule"),
     messageType("rule-all-text", "if x has ∀r.C and an r-neighbour y without C, add C to y")},
    {messageType("rule-gci", "⊤-rule"),
     messageType("rule-gci-text", "if ⊤ ⊑ C is an axiom in normal form and x lacks C, add C")},
    {messageType("rule-unfold", "⊑-rule"),
     messageType(
         "rule-unfold-text",
         "if x has a name A, A ⊑ C is an axiom and x lacks C, add C; likewise for ¬A where A is defined")},
    {messageType("rule-role-inclusion", "role-inclusion rule"),
     messageType("rule-role-inclusion-text",
                 "if an edge has r, r ⊑ s is an axiom and the edge lacks s, add s")},
    {messageType("rule-all-plus", "∀₊-rule"),
     messageType(
         "rule-all-plus-text",
         "if x has ∀s.C, r is a transitive sub-role of s, and an r-neighbour y lacks ∀r.C, add ∀r.C to y")},
    {messageType("rule-at-least", "≥-rule"),
     messageType(
         "rule-at-least-text",
         "if x has ≥n r.C, is not blocked, and lacks n different r-neighbours with C, create n of them")},
    {messageType("rule-at-most", "≤-rule"),
     messageType(
         "rule-at-most-text",
         "if x has ≤n r.C and n + 1 r-neighbours with C, merge two of them that are not known to differ")},
    {messageType("rule-choose", "choose-rule"),
     messageType(
         "rule-choose-text",
         "if x has ≤n r.C and an r-neighbour y with neither C nor its negation, add one of them to y")},
    {messageType("rule-nominal", "nominal rule"),
     messageType("rule-nominal-text", "if two nodes have the same nominal {o}, merge them")},
    {messageType("rule-nn", "NN-rule"),
     messageType(
         "rule-nn-text",
         "if a nominal x has ≤n r.C and an r-neighbour with C that was generated elsewhere, guess their number m ≤ n, add ≤m r.C, and create m different nominal r-neighbours with C")},
}};

std::string withSubscripts(const std::string& name) {
    std::string result;
    for (const char letter : name) {
        if (letter >= '0' && letter <= '9')
            result += {'\xE2', '\x82', static_cast<char>(0x80 + letter - '0')};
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
    return kRuleTexts[static_cast<std::size_t>(rule)].name;
}

MessageType definitionOf(Rule rule) {
    return kRuleTexts[static_cast<std::size_t>(rule)].definition;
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
    std::size_t cut = kLongestTerm;
    while ((static_cast<unsigned char>(text[cut]) & 0xC0U) == 0x80U)
        --cut;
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
