#include "reasoner/engines/regular/roles.h"

#include "reasoner/kb/traversal.h"

namespace alcove::pdl {
namespace {

constexpr MessageType kHasChains =
    messageType("alcqi-chains", "this method does not decide role inclusions that have a chain on the left");
constexpr MessageType kHasBuiltInRole =
    messageType("alcqi-built-in-role", "this method does not decide the top role and the bottom role");

} // namespace

Roles::Roles(Terms& terms, std::span<const Term> roots, Budget& budget)
    : box_(terms, roots, budget), written_(box_.size(), kTop), meanings_(box_.size(), kTop) {
    for (const Term term : subterms(terms, roots)) {
        if (terms.kind(term) != Kind::ObjectProperty || !box_.find(term))
            continue;
        names_.push_back(term);
        if (isBuiltIn(term))
            gap = Message{kHasBuiltInRole};
    }
    for (const Term name : names_)
        if (written_[at(name)] == kTop)
            written_[at(name)] = name;
    for (const Term name : names_)
        if (written_[inverse(at(name))] == kTop)
            written_[inverse(at(name))] = terms.make(Kind::Inverse, {name});

    std::vector<bool> transitive(size());
    for (const RoleBox::Chain& chain : box_.chains()) {
        if (chain.parts == std::vector{chain.super, chain.super})
            transitive[chain.super] = true;
        else if (!gap)
            gap = Message{kHasChains};
    }
    std::vector<std::vector<Term>> below(size());
    const auto addAbove = [&](std::vector<std::vector<Term>>& lists, Role role, Term meaning) {
        for (const Role super : box_.supers(role)) {
            budget.poll();
            lists[super].push_back(meaning);
        }
    };
    const auto unionOf = [&](const std::vector<Term>& parts) {
        return parts.size() == 1 ? parts[0] : terms.make(Kind::RoleUnion, parts);
    };
    for (Role role = 0; role < size(); ++role)
        if (written_[role] != kTop)
            addAbove(below, role, written_[role]);
    std::vector<std::vector<Term>> ways = below;
    for (Role role = 0; role < size(); ++role) {
        if (transitive[role]) {
            meanings_[role] = terms.make(Kind::Plus, {unionOf(below[role])});
            addAbove(ways, role, meanings_[role]);
        }
    }
    for (Role role = 0; role < size(); ++role)
        if (written_[role] != kTop && !transitive[role])
            meanings_[role] = unionOf(ways[role]);
}

} // namespace alcove::pdl
