// The global restrictions of OWL 2 DL, and what else the engines cannot take. Such an axiom is left out with
// a diagnostic, instead of the whole file being refused.
//
// What follows without it still follows with it. A non-entailment is sure only if the question's ⊥-module
// holds no axiom that was left out.

#include "reasoner/services/usable_axioms.h"

#include "reasoner/analysis/module.h"
#include "reasoner/engines/saturation/engine.h"
#include "reasoner/engines/saturation/fragment.h"
#include "reasoner/formats/imports/import_report.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/regular_roles.h"
#include "reasoner/services/features.h"
#include "reasoner/services/regular_inclusions.h"
#include "reasoner/syntax/printer.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

constexpr MessageType kRuleUnsupported = messageType("rule-unsupported", "the reasoner does not apply rules");
constexpr MessageType kRegularRoleUnsupported = messageType(
    "regular-role-unsupported",
    "the reasoner does not support roles with ∘, ⊔, *, ⁺ or id in role axioms and keys, but to the left of ⊑");
constexpr MessageType kHarmfulRegularInclusion = messageType(
    "regular-role-unsupported",
    "with this inclusion of a complex role, a role that must be simple would not be, or the role hierarchy would be irregular, so it is left out");
constexpr MessageType kCountedRegularRole = messageType(
    "counted-regular-role",
    "%1 is a complex role, and counting those makes reasoning undecidable; only a role name or its inverse can be counted");
constexpr MessageType kTraitOfRegularRole = messageType(
    "trait-of-regular-role",
    "%1 is a complex role, and only a role name or its inverse may stand here, or reasoning is undecidable");
constexpr MessageType kNaryDataUnsupported =
    messageType("nary-data-unsupported",
                "the reasoner does not support a restriction on several data properties at once");
constexpr MessageType kTopDataUnsupported =
    messageType("top-data-unsupported", "OWL 2 DL allows owl:topDataProperty only to the right of ⊑");
constexpr MessageType kNonSimpleRole = messageType(
    "non-simple-role",
    "%1 must be a simple role here, or reasoning is undecidable; but it is transitive, or a transitive role or a chain is included in it");
constexpr MessageType kIrregularHierarchy = messageType(
    "irregular-hierarchy",
    "this chain depends on its own result, which makes the role hierarchy irregular; outside EL++, reasoning is then undecidable");
constexpr MessageType kAxiomLeftOut = messageType(
    "axiom-left-out", "the answer may depend on the axiom on line %1, which the reasoner cannot use in full");
constexpr MessageType kPartUnread =
    messageType("part-unread", "the answer may depend on line %1, where something could not be read");

/// For each term that holds a faulty part, the innermost such part. `parts` is as `subterms` gives it.
template <typename IsFaulty>
absl::flat_hash_map<Term, Term> findFaults(const Terms& terms, std::span<const Term> parts, Budget& budget,
                                           IsFaulty isFaulty) {
    absl::flat_hash_map<Term, Term> faults;
    for (const Term term : parts) {
        budget.poll();
        if (!faults.empty())
            for (const Term part : terms.arguments(term))
                if (const auto found = faults.find(part); found != faults.end())
                    faults.emplace(term, Term(found->second));
        if (!faults.contains(term) && isFaulty(term))
            faults.emplace(term, term);
    }
    return faults;
}

/// A question may have this form, but no engine can take it as given.
bool constrainsRegularRole(const Terms& terms, Term axiom) {
    std::span<const Term> parts = terms.arguments(axiom);
    const auto isRegular = [&](Term role) { return !isPlainRole(terms, role); };
    switch (terms.kind(axiom)) {
    case Kind::SubObjectPropertyOf:
        return isRegular(parts[1]);
    case Kind::EquivalentObjectProperties:
    case Kind::InverseObjectProperties:
    case Kind::ReflexiveObjectProperty:
    case Kind::SymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:
        return std::ranges::any_of(parts, isRegular);
    case Kind::HasKey:
        return pdl::hasRegularRoles(terms, parts);
    default:
        return false;
    }
}

bool isDeclarationForEngines(const Terms& terms, Term axiom) {
    if (terms.kind(axiom) != Kind::Declaration || isBuiltIn(terms.argument(axiom, 0)))
        return false;
    const Kind kind = terms.kind(terms.argument(axiom, 0));
    return kind == Kind::ObjectProperty || kind == Kind::DataProperty || kind == Kind::NamedIndividual;
}

} // namespace

UsableAxioms::UsableAxioms(const KnowledgeBase& kb, Budget& budget) : kb_(kb), terms_(*kb.terms) {
    if (const auto unread = std::ranges::find_if(kb.diagnostics, &Diagnostic::leavesOut);
        unread != kb.diagnostics.end())
        unreadPart_ = {kPartUnread, {unread->span.line}};
    std::vector<bool> seen(terms_.size());
    std::vector<Term> bodies;
    std::vector<Term> definitions;
    for (const Axiom& axiom : kb.axioms) {
        budget.poll();
        const Kind kind = terms_.kind(axiom.body);
        if (!(isLogicalAxiom(kind) || kind == Kind::Declaration) || seen[indexOf(axiom.body)])
            continue;
        seen[indexOf(axiom.body)] = true;
        bodies.push_back(axiom.body);
        if (isLogicalAxiom(kind) || isDeclarationForEngines(terms_, axiom.body))
            axioms_.push_back(axiom.body);
        if (kind == Kind::DatatypeDefinition)
            definitions.push_back(axiom.body);
    }
    data_ = std::make_unique<DataSolver>(kb.terms, definitions);
    const std::vector<Term> parts = subterms(terms_, bodies);
    std::vector<Term> names;
    std::ranges::copy_if(parts, std::back_inserter(names),
                         [&](Term part) { return isEntity(terms_.kind(part)); });
    signature_ = signatureOf(terms_, names);
    removeUnsupported(parts, budget);
    findRoles(parts, budget);
    removeHarmfulRegularInclusions(parts, budget);
    removeUndecidable(parts, budget);
    removeIrregularChains(budget);
    // A missing import may be what defines a datatype.
    if (!formats::lacksAnImport(kb))
        warnOfUnknownValues(parts, budget);

    // The names of an axiom that is left out still have their places in the hierarchy.
    std::vector<Term> leftOut;
    for (const Gap& gap : gaps_)
        leftOut.push_back(gap.axiom);
    for (const Term name : subterms(terms_, leftOut))
        if (isEntity(terms_.kind(name)))
            if (const Term declaration = terms_.make(Kind::Declaration, {name});
                isDeclarationForEngines(terms_, declaration))
                axioms_.push_back(declaration);

    if (std::ranges::any_of(parts, [&](Term part) { return isFeaturePredicate(terms_.kind(part)); }))
        for (const Term axiom : partlyUsedFeatureAxioms(terms_, axioms_, budget))
            report(Severity::Warning, axiom, {kFeaturesBesideOtherLogic});
    std::ranges::stable_sort(diagnostics_, {},
                             [](const Diagnostic& d) { return std::pair(d.span.source, d.span.begin); });
}

std::optional<Message> UsableAxioms::whyUnsupportedAtTop(Term term) {
    const Kind kind = terms_.kind(term);
    const std::span<const Term> parts = terms_.arguments(term);
    if (kind == Kind::Rule)
        return Message{kRuleUnsupported};
    if ((kind == Kind::DataSome || kind == Kind::DataAll) && parts.size() != 2)
        return Message{kNaryDataUnsupported};
    // A data range is judged whole, from the term that holds it.
    if (isDataRange(kind) || isFeaturePredicate(kind) || kind == Kind::Literal || kind == Kind::Facet ||
        kind == Kind::Declaration)
        return std::nullopt;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Kind part = terms_.kind(parts[i]);
        if (parts[i] == kTopDataProperty && !(kind == Kind::SubDataPropertyOf && i == 1))
            return Message{kTopDataUnsupported};
        if (isDataRange(part) || part == Kind::Literal)
            if (std::optional<Message> why = data_->whyUnsupported(parts[i]))
                return why;
    }
    return std::nullopt;
}

std::optional<Term> UsableAxioms::nonSimpleRoleAtTop(Term term) const {
    std::span<const Term> counted = terms_.arguments(term);
    switch (terms_.kind(term)) {
    case Kind::AtLeast:
    case Kind::AtMost:
    case Kind::Exactly:
        // ≥1 and ≤0 are just ∃ and ∀.
        counted = counted.first(terms_.number(term) > (terms_.kind(term) == Kind::AtLeast ? 1 : 0) ? 1 : 0);
        break;
    case Kind::HasSelf:
    case Kind::FunctionalObjectProperty:
    case Kind::InverseFunctionalObjectProperty:
    case Kind::IrreflexiveObjectProperty:
    case Kind::AsymmetricObjectProperty:
    case Kind::DisjointObjectProperties:
        break;
    default:
        return std::nullopt;
    }
    for (const Term role : counted) {
        const std::optional<Role> known = roles_->find(role);
        const auto isSpecial = [&](Term part) {
            return part == kTopRole || (isRole(terms_.kind(part)) && !isPlainRole(terms_, part));
        };
        if (known ? !roles_->isSimple(*known) : std::ranges::any_of(subterms(terms_, role), isSpecial))
            return role;
    }
    return std::nullopt;
}

Message UsableAxioms::whyNotAllowed(Term role, Term holder) const {
    const Kind kind = terms_.kind(holder);
    const bool counts = isNumberRestriction(kind) || kind == Kind::FunctionalObjectProperty ||
                        kind == Kind::InverseFunctionalObjectProperty;
    return {isPlainRole(terms_, role) ? kNonSimpleRole
            : counts                  ? kCountedRegularRole
                                      : kTraitOfRegularRole,
            {Printer(kb_).print(role)}};
}

void UsableAxioms::removeUnsupported(std::span<const Term> parts, Budget& budget) {
    const auto faults =
        findFaults(terms_, parts, budget, [&](Term term) { return whyUnsupportedAtTop(term).has_value(); });
    std::erase_if(axioms_, [&](Term axiom) {
        const auto fault = faults.find(axiom);
        if (fault != faults.end())
            report(Severity::Warning, axiom, whyUnsupportedAtTop(fault->second).value_or(Message()));
        else if (constrainsRegularRole(terms_, axiom))
            report(Severity::Warning, axiom, {kRegularRoleUnsupported});
        else
            return false;
        return true;
    });
}

void UsableAxioms::findRoles(std::span<const Term> parts, Budget& budget) {
    // Inclusions between concepts are most axioms, and tell only which roles there are.
    std::vector<Term> aboutRoles = signature_.objectProperties;
    aboutRoles.insert(aboutRoles.end(), signature_.dataProperties.begin(), signature_.dataProperties.end());
    const bool hasBuiltInRole =
        std::ranges::any_of(parts, [](Term part) { return part >= kTopRole && part <= kBottomDataProperty; });
    std::ranges::copy_if(axioms_, std::back_inserter(aboutRoles), [&](Term axiom) {
        const Kind kind = terms_.kind(axiom);
        return hasBuiltInRole || (kind != Kind::SubClassOf && kind != Kind::EquivalentClasses);
    });
    roles_ =
        std::make_unique<RoleBox>(terms_, withPlainRoleInclusions(terms_, std::move(aboutRoles)), budget);
}

std::size_t UsableAxioms::countRoleFaults(std::span<const Term> parts, Budget& budget) const {
    return roles_->irregularCycles(budget).size() + std::ranges::count_if(parts, [&](Term term) {
               budget.poll();
               return nonSimpleRoleAtTop(term).has_value();
           });
}

void UsableAxioms::removeHarmfulRegularInclusions(std::span<const Term> parts, Budget& budget) {
    const auto isRegular = [&](Term axiom) { return includesRegularRole(terms_, axiom); };
    const std::size_t faults = std::ranges::any_of(axioms_, isRegular) ? countRoleFaults(parts, budget) : 0;
    if (faults == 0)
        return;
    const std::vector<Term> all = axioms_;
    std::erase_if(axioms_, isRegular);
    findRoles(parts, budget);
    const std::size_t unavoidable = countRoleFaults(parts, budget);
    for (const Term axiom : all) {
        if (!isRegular(axiom))
            continue;
        axioms_.push_back(axiom);
        findRoles(parts, budget);
        if (countRoleFaults(parts, budget) > unavoidable) {
            axioms_.pop_back();
            report(Severity::Warning, axiom, {kHarmfulRegularInclusion});
        }
    }
    findRoles(parts, budget);
}

// EL++ puts no restriction on its chains.
void UsableAxioms::removeIrregularChains(Budget& budget) {
    const std::vector<std::vector<Term>> cycles = roles_->irregularCycles(budget);
    if (cycles.empty())
        return;
    if (const std::vector<Term> plain = withPlainRoleInclusions(terms_, axioms_);
        saturation::areElAxioms(terms_, plain) && saturation::chainsRespectRanges(terms_, plain, budget))
        return;
    absl::flat_hash_set<Term> removed;
    for (const std::vector<Term>& cycle : cycles)
        if (removed.insert(cycle.front()).second)
            report(Severity::Error, cycle.front(), {kIrregularHierarchy}, std::span(cycle).subspan(1));
    std::erase_if(axioms_, [&](Term axiom) { return removed.contains(axiom); });
}

void UsableAxioms::warnOfUnknownValues(std::span<const Term> parts, Budget& budget) {
    absl::flat_hash_map<Term, Message> unknown;
    const auto holders = findFaults(terms_, parts, budget, [&](Term term) {
        const Kind kind = terms_.kind(term);
        std::optional<Message> why =
            kind == Kind::Datatype || kind == Kind::Literal ? data_->whyUnknown(term) : std::nullopt;
        return why && unknown.emplace(term, std::move(*why)).second;
    });
    // One warning for each datatype, and for each ill-formed literal, where it is first used.
    for (const Term axiom : unknown.empty() ? std::span<const Term>() : axioms_) {
        if (!holders.contains(axiom))
            continue;
        budget.poll();
        for (const Term part : subterms(terms_, axiom))
            if (auto first = unknown.extract(part))
                diagnostics_.push_back(
                    {Severity::Warning, placesOf(axiom).front(), std::move(first.mapped())});
    }
}

void UsableAxioms::removeUndecidable(std::span<const Term> parts, Budget& budget) {
    absl::flat_hash_set<Term> removed;
    // Axioms that were left out are checked too: counting a regular role is an error rather than a gap.
    std::vector<Term> checked = axioms_;
    for (const Gap& gap : gaps_)
        checked.push_back(gap.axiom);
    const auto faults =
        findFaults(terms_, parts, budget, [&](Term term) { return nonSimpleRoleAtTop(term).has_value(); });
    for (const Term axiom : faults.empty() ? std::span<const Term>() : checked) {
        if (const auto fault = faults.find(axiom); fault != faults.end()) {
            const Term role = nonSimpleRoleAtTop(fault->second).value_or(kTopRole);
            const std::optional<Role> known = roles_->find(role);
            report(Severity::Error, axiom, whyNotAllowed(role, fault->second),
                   known ? roles_->whyNotSimple(*known) : std::vector<Term>());
            removed.insert(axiom);
        }
    }
    std::erase_if(axioms_, [&](Term axiom) { return removed.contains(axiom); });
}

const std::vector<Span>& UsableAxioms::placesOf(Term axiom) {
    static const std::vector<Span> nowhere;
    if (placesOf_.empty())
        for (const Axiom& each : kb_.axioms)
            placesOf_[each.body].push_back(each.span);
    const auto found = placesOf_.find(axiom);
    return found == placesOf_.end() ? nowhere : found->second;
}

void UsableAxioms::report(Severity severity, Term axiom, const Message& message,
                          std::span<const Term> related) {
    std::vector<Span> relatedPlaces;
    // An axiom that stands for part of another has no place.
    for (const Term other : related)
        if (const std::vector<Span>& places = placesOf(other);
            other != axiom && !places.empty() && std::ranges::count(relatedPlaces, places.front()) == 0)
            relatedPlaces.push_back(places.front());
    for (const Span& place : placesOf(axiom))
        diagnostics_.push_back({severity, place, message, true, relatedPlaces});
    gaps_.push_back({axiom, placesOf(axiom).front().line});
}

std::optional<Message> UsableAxioms::whyUnsure(std::span<const Term> subjects, Budget& budget) const {
    if (unreadPart_ || gaps_.empty())
        return unreadPart_;
    std::vector<Term> all;
    for (const Gap& gap : gaps_)
        all.push_back(gap.axiom);
    all.insert(all.end(), axioms_.begin(), axioms_.end());
    for (const std::uint32_t position : extractModule(terms_, all, subjects, budget))
        if (position < gaps_.size())
            return Message{kAxiomLeftOut, {gaps_[position].line}};
    return std::nullopt;
}

std::optional<Message> UsableAxioms::whyUnsupported(Term subject) {
    for (const Term term : subterms(terms_, subject))
        if (std::optional<Message> why = whyUnsupportedAtTop(term))
            return why;
    return whyUndecidable(subject);
}

std::optional<Message> UsableAxioms::whyUndecidable(Term subject) const {
    for (const Term term : subterms(terms_, subject))
        if (isConcept(terms_.kind(term)))
            if (const std::optional<Term> role = nonSimpleRoleAtTop(term))
                return whyNotAllowed(*role, term);
    return std::nullopt;
}

} // namespace alcove
