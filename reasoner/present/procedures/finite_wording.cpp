#include "reasoner/present/procedures/finite_wording.h"

namespace alcove::finite {
namespace {

constexpr std::size_t kMostSummands = 12;

template <typename Unknown>
std::string sumOf(std::span<const std::uint32_t> positions, Unknown unknownOf) {
    std::string text;
    for (const std::uint32_t position : positions.first(std::min(positions.size(), kMostSummands)))
        text += (text.empty() ? "" : " + ") + unknownOf(position);
    return positions.empty() ? "0" : positions.size() > kMostSummands ? text + " + …" : text;
}

} // namespace

std::string Wording::nameOf(std::size_t compound) {
    return procedures::subscripted("D", compound + 1);
}

std::string Wording::unknownOf(std::size_t compound) {
    return procedures::subscripted("x", compound + 1);
}

std::string Wording::unknownOfLink(std::size_t link) const {
    const CompoundRole& ends = system_.links[link];
    return spell_(analysis_.problem.roles.termOf(ends.role)) + procedures::subscripted("", ends.from + 1) +
           procedures::subscripted(",", ends.to + 1);
}

std::vector<Term> Wording::namesIn(std::size_t compound) const {
    std::vector<Term> names;
    for (Literal name = kTrue + 1; name < static_cast<Literal>(analysis_.tbox.names.size()); ++name)
        if (system_.compounds[compound].names.holds(name))
            names.push_back(analysis_.tbox.names[name].name);
    return names;
}

Term Wording::termOf(Kind junction, std::span<const Literal> literals) const {
    const Term neutral = junction == Kind::And ? kTop : kBottom;
    std::vector<Term> parts;
    for (const Literal literal : literals) {
        const Term name = analysis_.tbox.names[std::abs(literal)].name;
        parts.push_back(literal > 0 ? name : name == kTop ? kBottom : terms_.make(Kind::Not, {name}));
    }
    std::erase(parts, neutral);
    return parts.empty() ? neutral : parts.size() == 1 ? parts[0] : terms_.make(junction, parts);
}

Term Wording::termOf(const NumberRestriction& count) const {
    const Term role = analysis_.problem.roles.termOf(count.role);
    if (count.isValueRestriction() && count.counted.size() == 1)
        return terms_.make(Kind::All, {role, termOf(Kind::And, std::array{-count.counted[0]})});
    return terms_.make(count.isAtMost ? Kind::AtMost : Kind::AtLeast,
                       {role, termOf(Kind::And, count.counted)}, static_cast<std::uint32_t>(count.number));
}

std::string Wording::axiomOf(const pdl::Clause& clause) const {
    std::vector<Literal> left;
    std::vector<Literal> right;
    for (const Literal literal : clause)
        literal < 0 ? left.push_back(-literal) : right.push_back(literal);
    if (right.empty() && left.size() == 2) {
        right.push_back(-left.back());
        left.pop_back();
    }
    return spell_(terms_.make(Kind::SubClassOf, {termOf(Kind::And, left), termOf(Kind::Or, right)}));
}

std::string Wording::axiomOf(const NormalTbox::Bound& bound) const {
    return spell_(
        terms_.make(Kind::SubClassOf, {termOf(Kind::And, std::array{bound.guard}), termOf(bound.count)}));
}

std::string Wording::sourceOf(const Inequality& inequality) const {
    return nameOf(inequality.compound) + " ⊑ " + spell_(termOf(inequality.count));
}

std::string Wording::write(const Inequality& inequality) const {
    return std::to_string(inequality.count.number) + "·" + unknownOf(inequality.compound) +
           (inequality.count.isAtMost ? " ≥ " : " ≤ ") +
           sumOf(inequality.links, [&](std::uint32_t link) { return unknownOfLink(link); });
}

std::string Wording::conceptOfTarget(std::size_t target) const {
    return spell_(termOf(Kind::And, analysis_.tbox.targets[target]));
}

std::string Wording::writeTarget(std::size_t target) const {
    return sumOf(system_.targets[target], unknownOf) + " ≥ 1";
}

} // namespace alcove::finite
