// The role hierarchy, and the two restrictions of SROIQ that rest on it. A role is simple if no chain is
// included in it. The hierarchy is regular if no chain depends on its own result, other than at one of its
// ends, and only then does each role unfold into a finite automaton.

#include "reasoner/analysis/role_box.h"

#include "reasoner/kb/traversal.h"

#include <set>

namespace alcove {
namespace {

/// With more roles, `isSub` searches instead of using a matrix of bits.
constexpr std::uint32_t kMostRolesInMatrix = 8192;

std::pair<Term, bool> withoutInverses(const Terms& terms, Term role) {
    bool inverted = false;
    for (; terms.kind(role) == Kind::Inverse; role = terms.argument(role, 0))
        inverted = !inverted;
    return {role, inverted};
}

bool saysNothingOfTopRole(const Terms& terms, Term axiom) {
    return terms.kind(axiom) == Kind::SubObjectPropertyOf && terms.argument(axiom, 1) == kTopRole;
}

} // namespace

bool isPlainRole(const Terms& terms, Term role) {
    return terms.kind(withoutInverses(terms, role).first) == Kind::ObjectProperty;
}

RoleBox::RoleBox(const Terms& terms, std::span<const Term> axioms, Budget& budget) : terms_(terms) {
    std::vector<Term> roots;
    for (const Term axiom : axioms)
        roots.push_back(saysNothingOfTopRole(terms, axiom) ? terms.argument(axiom, 0) : axiom);
    for (const Term term : subterms(terms, roots)) {
        if (terms.kind(term) == Kind::ObjectProperty || terms.kind(term) == Kind::DataProperty) {
            positionOf_.emplace(term, names_.size());
            names_.push_back(term);
        }
    }
    if (positionOf_.contains(kTopRole)) {
        hub_ = static_cast<Role>(names_.size() * 2);
        names_.push_back(kTopRole);
        include({*hub_, *hub_ + 1}, signedId(kTopRole), std::nullopt);
    }
    for (const Term axiom : axioms) {
        budget.poll();
        read(axiom);
    }
    close(budget);
}

std::uint32_t RoleBox::signedId(Term role) const {
    const auto [name, inverted] = withoutInverses(terms_, role);
    const auto found = positionOf_.find(name);
    return found == positionOf_.end() ? kUnknown : found->second * 2 + (inverted ? 1 : 0);
}

std::optional<Role> RoleBox::find(Term role) const {
    const std::uint32_t id = signedId(role);
    return id == kUnknown ? std::nullopt : std::optional(canonical_[id]);
}

void RoleBox::read(Term axiom) {
    const std::span<const Term> arguments = terms_.arguments(axiom);
    const auto id = [&](std::size_t position) { return signedId(arguments[position]); };
    switch (terms_.kind(axiom)) {
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf: {
        const bool isChain = terms_.kind(arguments[0]) == Kind::Chain;
        std::vector<std::uint32_t> parts;
        for (const Term part : isChain ? terms_.arguments(arguments[0]) : arguments.first(1))
            parts.push_back(signedId(part));
        include(std::move(parts), id(1), axiom);
        break;
    }
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
        for (std::size_t i = 0; i < arguments.size(); ++i)
            include({id(i)}, id((i + 1) % arguments.size()), axiom);
        break;
    case Kind::InverseObjectProperties:
        include({id(0)}, id(1) ^ 1U, axiom);
        include({id(1) ^ 1U}, id(0), axiom);
        break;
    case Kind::SymmetricObjectProperty:
        include({id(0)}, id(0) ^ 1U, axiom);
        break;
    case Kind::TransitiveObjectProperty:
        include({id(0), id(0)}, id(0), axiom);
        break;
    default:
        break;
    }
}

void RoleBox::include(std::vector<std::uint32_t> parts, std::uint32_t super, std::optional<Term> axiom) {
    const auto isUnknown = [](std::uint32_t id) { return (id | 1U) == kUnknown; };
    if (parts.empty() || isUnknown(super) || std::ranges::any_of(parts, isUnknown))
        return;
    if (axiom && (names_[super / 2] == kTopRole || names_[super / 2] == kTopDataProperty))
        return;
    std::vector<std::uint32_t> mirrored(parts.rbegin(), parts.rend());
    for (std::uint32_t& part : mirrored)
        part ^= 1U;
    inclusions_.push_back({std::move(parts), super, axiom});
    inclusions_.push_back({std::move(mirrored), super ^ 1U, axiom});
}

void RoleBox::close(Budget& budget) {
    const auto count = static_cast<std::uint32_t>(names_.size() * 2);
    inclusionsFrom_.resize(count);
    for (std::uint32_t i = 0; i < inclusions_.size(); ++i)
        for (const std::uint32_t part : inclusions_[i].parts)
            inclusionsFrom_[part].push_back(i);

    supers_.resize(count);
    std::vector<std::uint32_t> reachedFrom(count, kUnknown);
    for (std::uint32_t id = 0; id < count; ++id) {
        std::vector<Role>& reached = supers_[id] = {id};
        reachedFrom[id] = id;
        for (std::size_t next = 0; next < reached.size(); ++next) {
            budget.poll();
            for (const std::uint32_t position : inclusionsFrom_[reached[next]]) {
                const Inclusion& inclusion = inclusions_[position];
                if (inclusion.parts.size() == 1 && std::exchange(reachedFrom[inclusion.super], id) != id)
                    reached.push_back(inclusion.super);
            }
        }
        std::ranges::sort(reached);
    }

    canonical_.resize(count);
    for (std::uint32_t id = 0; id < count; ++id)
        canonical_[id] = *std::ranges::find_if(supers_[id], [&](Role super) { return isSub(super, id); });
    for (std::vector<Role>& supers : supers_)
        std::erase_if(supers, [&](Role super) { return canonical_[super] != super; });
    if (count <= kMostRolesInMatrix) {
        matrix_.resize(std::size_t{count} * count / 64 + 1);
        for (std::size_t id = 0; id < count; ++id)
            for (const Role super : supers_[id])
                matrix_[(id * count + super) / 64] |= std::uint64_t{1} << ((id * count + super) % 64);
    }

    simple_.assign(count, true);
    std::set<std::pair<Role, std::vector<Role>>> distinctChains;
    for (const Inclusion& inclusion : inclusions_) {
        if (inclusion.parts.size() == 1)
            continue;
        Chain chain{inclusion.parts, canonical_[inclusion.super]};
        for (Role& part : chain.parts)
            part = canonical_[part];
        for (const Role super : supers_[chain.super])
            simple_[super] = false;
        if (distinctChains.emplace(chain.super, chain.parts).second)
            chains_.push_back(std::move(chain));
    }
}

std::optional<std::vector<Term>> RoleBox::pathUp(std::uint32_t from, Role to, bool throughChains) const {
    struct Step {
        std::uint32_t id;
        std::size_t previous;
        std::optional<Term> axiom;
    };
    std::vector<Step> steps{{from, 0, std::nullopt}};
    std::vector<bool> seen(size());
    for (std::size_t next = 0; next < steps.size(); ++next) {
        if (canonical_[steps[next].id] == to) {
            std::vector<Term> path;
            for (std::size_t at = next; at != 0; at = steps[at].previous)
                if (steps[at].axiom)
                    path.push_back(*steps[at].axiom);
            std::ranges::reverse(path);
            return path;
        }
        for (const std::uint32_t position : inclusionsFrom_[steps[next].id]) {
            const Inclusion& inclusion = inclusions_[position];
            if ((throughChains || inclusion.parts.size() == 1) && !seen[inclusion.super]) {
                seen[inclusion.super] = true;
                steps.push_back({inclusion.super, next, inclusion.axiom});
            }
        }
    }
    return std::nullopt;
}

std::vector<Term> RoleBox::whyNotSimple(Role role) const {
    for (const Inclusion& inclusion : inclusions_) {
        if (inclusion.parts.size() == 1 || !isSub(inclusion.super, role))
            continue;
        std::vector<Term> axioms = pathUp(inclusion.super, role, false).value_or(std::vector<Term>());
        if (inclusion.axiom)
            axioms.insert(axioms.begin(), *inclusion.axiom);
        return axioms;
    }
    return {};
}

std::vector<std::vector<Term>> RoleBox::irregularCycles(Budget& budget) const {
    std::vector<std::vector<Term>> cycles;
    // Every second inclusion mirrors the one before, and is regular if that one is.
    for (std::size_t position = 0; position < inclusions_.size(); position += 2) {
        const Inclusion& inclusion = inclusions_[position];
        if (inclusion.parts.size() == 1 || !inclusion.axiom)
            continue;
        budget.check();
        const auto isSuper = [&](std::uint32_t part) {
            return canonical_[part] == canonical_[inclusion.super];
        };
        std::span<const std::uint32_t> lower = inclusion.parts;
        if (lower.size() == 2 && isSuper(lower[0]) && isSuper(lower[1]))
            continue;
        if (isSuper(lower.front()))
            lower = lower.subspan(1);
        else if (isSuper(lower.back()))
            lower = lower.first(lower.size() - 1);
        for (const std::uint32_t part : lower) {
            if (std::optional<std::vector<Term>> path = pathUp(inclusion.super, canonical_[part], true)) {
                path->insert(path->begin(), *inclusion.axiom);
                cycles.push_back(std::move(*path));
                break;
            }
        }
    }
    return cycles;
}

std::vector<Term> irregularChainsAmong(const Terms& terms, std::span<const Term> axioms, Budget& budget) {
    std::vector<Term> aboutRoles;
    bool hasChain = false;
    for (const Term axiom : axioms) {
        const Kind kind = terms.kind(axiom);
        if (kind == Kind::SubObjectPropertyOf || kind == Kind::EquivalentObjectProperties ||
            kind == Kind::InverseObjectProperties || kind == Kind::SymmetricObjectProperty) {
            aboutRoles.push_back(axiom);
            hasChain = hasChain || terms.kind(terms.argument(axiom, 0)) == Kind::Chain;
        }
    }
    std::vector<Term> chains;
    if (hasChain)
        for (const std::vector<Term>& cycle : RoleBox(terms, aboutRoles, budget).irregularCycles(budget))
            chains.push_back(cycle.front());
    return chains;
}

} // namespace alcove
