// Left of ⊑, a regular role only has to be bounded from above. So each complex part gets a new name that
// includes it: a union by inclusions, a closure by transitivity, a test by Self. The least roles that meet
// these axioms are the parts themselves. Right of ⊑ there is no such translation.

#include "reasoner/services/regular_inclusions.h"

#include "reasoner/analysis/role_box.h"
#include "reasoner/logic/inclusions.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

class InclusionSplitter {
public:
    InclusionSplitter(Terms& terms, std::vector<Term>& axioms)
        : terms_(terms), axioms_(axioms), listed_(axioms.begin(), axioms.end()) {}

    void split(Term inclusion) {
        want(terms_.argument(inclusion, 0), terms_.argument(inclusion, 1));
        while (!open_.empty()) {
            const auto [sub, super] = open_.back();
            open_.pop_back();
            include(sub, super);
        }
    }

private:
    void add(Kind kind, std::initializer_list<Term> arguments) {
        if (const Term axiom = terms_.make(kind, arguments); listed_.insert(axiom).second)
            axioms_.push_back(axiom);
    }

    void want(Term sub, Term super) {
        if (wanted_.emplace(sub, super).second)
            open_.emplace_back(sub, super);
    }

    Term nameFor(Term role) { return internalName(terms_, Kind::ObjectProperty, "above", indexOf(role)); }

    Term plainAbove(Term role) {
        if (isPlainRole(terms_, role))
            return role;
        want(role, nameFor(role));
        return nameFor(role);
    }

    void include(Term sub, Term super) {
        const std::span<const Term> parts = terms_.arguments(sub);
        const Kind kind = terms_.kind(sub);
        if (isPlainRole(terms_, sub))
            return add(Kind::SubObjectPropertyOf, {sub, super});
        if (kind == Kind::Inverse)
            return want(parts[0], terms_.make(Kind::Inverse, {super}));
        if (kind == Kind::RoleUnion) {
            for (const Term part : parts)
                want(part, super);
            return;
        }
        if (kind == Kind::Chain) {
            std::vector<Term> steps;
            for (const Term part : parts)
                steps.push_back(plainAbove(part));
            return add(Kind::SubObjectPropertyOf, {terms_.make(Kind::Chain, steps), super});
        }
        const Term name = nameFor(sub);
        if (name != super)
            add(Kind::SubObjectPropertyOf, {name, super});
        if (kind == Kind::Identity)
            return add(Kind::SubClassOf, {parts[0], terms_.make(Kind::HasSelf, {name})});
        want(parts[0], name);
        add(Kind::TransitiveObjectProperty, {name});
        // Self needs a simple role, so the loops get a name of their own.
        if (kind == Kind::Star)
            want(terms_.make(Kind::Identity, {kTop}), name);
    }

    Terms& terms_;
    std::vector<Term>& axioms_;
    absl::flat_hash_set<Term> listed_;
    absl::flat_hash_set<std::pair<Term, Term>> wanted_;
    std::vector<std::pair<Term, Term>> open_;
};

} // namespace

bool includesRegularRole(const Terms& terms, Term axiom) {
    if (terms.kind(axiom) != Kind::SubObjectPropertyOf || !isPlainRole(terms, terms.argument(axiom, 1)))
        return false;
    const std::span<const Term> sub = terms.arguments(axiom).first(1);
    return std::ranges::any_of(terms.kind(sub[0]) == Kind::Chain ? terms.arguments(sub[0]) : sub,
                               [&](Term role) { return !isPlainRole(terms, role); });
}

std::vector<Term> withPlainRoleInclusions(Terms& terms, std::vector<Term> axioms) {
    std::vector<Term> regular;
    const auto isRegular = [&](Term axiom) { return includesRegularRole(terms, axiom); };
    std::ranges::copy_if(axioms, std::back_inserter(regular), isRegular);
    if (!regular.empty()) {
        std::erase_if(axioms, isRegular);
        InclusionSplitter splitter(terms, axioms);
        for (const Term inclusion : regular)
            splitter.split(inclusion);
    }
    return axioms;
}

} // namespace alcove
