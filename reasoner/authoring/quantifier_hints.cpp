// The two classic slips with quantifiers: "and" for "or" among fillers, and "only" read as "some and only".

#include "reasoner/authoring/hint_search.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/services/reasoner.h"

namespace alcove {
namespace {

constexpr MessageType kDisjointFillersHint =
    messageType("hint-disjoint-fillers", "nothing can be in %1, so ⊔ was probably meant");
constexpr MessageType kOnlyVacuousHint =
    messageType("hint-only-vacuous",
                "the restriction %1 holds only vacuously, because there can be no successor by %2 here");
constexpr MessageType kAlsoVacuousHint = messageType(
    "hint-also-vacuous", "the restriction %1 holds vacuously for whatever has no successor by %2");
constexpr MessageType kWriteFix = messageType("fix-write", "Write %1");
constexpr MessageType kAddFix = messageType("fix-add", "Add %1");

/// Puts `to` wherever `from` occurs. A conjunction that takes the place of a conjunct is spliced in.
Term substituted(Terms& terms, Term root, Term from, Term to) {
    absl::flat_hash_map<Term, Term> images{{from, to}};
    visitBottomUp(
        terms, root, [&](Term term) { return images.contains(term); },
        [&](Term term) {
            std::vector<Term> parts;
            for (const Term part : terms.arguments(term)) {
                if (part == from && terms.kind(term) == Kind::And && terms.kind(to) == Kind::And)
                    parts.insert(parts.end(), terms.arguments(to).begin(), terms.arguments(to).end());
                else
                    parts.push_back(images.at(part));
            }
            images[term] = parts.empty() ? term : terms.make(terms.kind(term), parts, terms.number(term));
        });
    return images.at(root);
}

class QuantifierChecker {
public:
    explicit QuantifierChecker(HintSearch& search) : search_(search), terms_(search.terms) {}

    void check(const Axiom& axiom) {
        axiom_ = &axiom;
        bool found = false;
        for (const Term term : subterms(terms_, axiom.body))
            found = checkFiller(term) || checkFillersOfOneRole(term) || found;
        if (!found && search_.source.concepts != nullptr)
            checkUniversals();
    }

private:
    Verdict ask(Question::Type type, Term subject) {
        const auto [known, isNew] = verdicts_.try_emplace(subject, Verdict::Unknown);
        if (isNew)
            known->second = search_.within([&](Budget& share) {
                return reasoner().ask({type, subject}, share);
            });
        return known->second;
    }

    /// The slip may be what makes the assertions inconsistent, and then nothing is satisfiable with them.
    [[nodiscard]] std::shared_ptr<KnowledgeBase> premises() const {
        auto kb = std::make_shared<KnowledgeBase>(KnowledgeBase{.terms = search_.kb.terms});
        for (const Axiom& axiom : search_.kb.axioms)
            if (const Kind kind = terms_.kind(axiom.body);
                isLogicalAxiom(kind) && (search_.source.concepts != nullptr || !isAssertion(kind)))
                kb->axioms.push_back({axiom.body});
        return kb;
    }

    Reasoner& reasoner() { return reasoner_ ? *reasoner_ : reasoner_.emplace(premises()); }

    /// Whether the knowledge base says the same with `rewritten` in the axiom's place.
    bool keepsMeaning(Term rewritten) {
        if (ask(Question::Type::Entailed, rewritten) != Verdict::Yes)
            return false;
        const std::shared_ptr<KnowledgeBase> kb = premises();
        std::ranges::find(kb->axioms, axiom_->body, &Axiom::body)->body = rewritten;
        return search_.within([&](Budget& share) {
            return Reasoner(kb).ask({Question::Type::Entailed, axiom_->body}, share);
        }) == Verdict::Yes;
    }

    bool isSatisfiable(Term term) { return ask(Question::Type::Satisfiable, term) == Verdict::Yes; }

    bool excludeEachOther(std::span<const Term> fillers) {
        return fillers.size() > 1 &&
               ask(Question::Type::Satisfiable, terms_.make(Kind::And, fillers)) == Verdict::No &&
               std::ranges::all_of(fillers, [this](Term filler) { return isSatisfiable(filler); });
    }

    Hint::Fix rewriting(Term from, Term to, const MessageType& title, Term shown) {
        return {{title, {search_.show(shown)}},
                Hint::Fix::Action::Rewrite,
                substituted(terms_, axiom_->body, from, to)};
    }

    void reportDisjoint(std::span<const Term> fillers, std::vector<Hint::Fix> fixes) {
        const Term all = terms_.make(Kind::And, fillers);
        fixes.push_back(
            {{kShowWhyFix}, Hint::Fix::Action::Explain, terms_.make(Kind::SubClassOf, {all, kBottom})});
        search_.add({axiom_->span, {kDisjointFillersHint, {search_.show(all)}}, std::move(fixes)});
    }

    /// ∀r.(A ⊓ B)
    bool checkFiller(Term term) {
        const Kind kind = terms_.kind(term);
        const bool hasFiller = kind == Kind::Some || kind == Kind::All || isNumberRestriction(kind) ||
                               kind == Kind::ObjectPropertyDomain || kind == Kind::ObjectPropertyRange;
        if (!hasFiller)
            return false;
        const Term role = terms_.argument(term, 0);
        const std::vector<Term> fillers = conjunctsIn(terms_, terms_.argument(term, 1));
        if (!excludeEachOther(fillers))
            return false;
        const Term either = terms_.make(kind, {role, terms_.make(Kind::Or, fillers)}, terms_.number(term));
        std::vector<Hint::Fix> fixes{rewriting(term, either, kWriteFix, either)};
        if (kind == Kind::Some) {
            std::vector<Term> each = fillers;
            for (Term& filler : each)
                filler = terms_.make(Kind::Some, {role, filler});
            const Term both = terms_.make(Kind::And, each);
            fixes.push_back(rewriting(term, both, kWriteFix, both));
        }
        reportDisjoint(fillers, std::move(fixes));
        return true;
    }

    /// ∀r.A ⊓ ∀r.B
    bool checkFillersOfOneRole(Term term) {
        if (terms_.kind(term) != Kind::And)
            return false;
        const std::span<const Term> conjuncts = terms_.arguments(term);
        for (const Term first : conjuncts) {
            if (terms_.kind(first) != Kind::All)
                continue;
            search_.budget.check();
            const Term role = terms_.argument(first, 0);
            std::vector<Term> fillers;
            std::vector<Term> rest;
            for (const Term conjunct : conjuncts) {
                if (terms_.kind(conjunct) == Kind::All && terms_.argument(conjunct, 0) == role)
                    fillers.push_back(terms_.argument(conjunct, 1));
                else
                    rest.push_back(conjunct);
            }
            if (!excludeEachOther(fillers))
                continue;
            rest.push_back(terms_.make(Kind::All, {role, terms_.make(Kind::Or, fillers)}));
            reportDisjoint(fillers,
                           {rewriting(term, rest.size() == 1 ? rest.back() : terms_.make(Kind::And, rest),
                                      kWriteFix, rest.back())});
            return true;
        }
        return false;
    }

    void checkUniversals() {
        const Kind kind = terms_.kind(axiom_->body);
        const std::span<const Term> parts = terms_.arguments(axiom_->body);
        if (kind == Kind::SubClassOf) {
            checkUniversalsIn(parts[0], parts[0], true);
            checkUniversalsIn(parts[1], parts[0], false);
        } else if (kind == Kind::ClassAssertion && terms_.kind(parts[1]) == Kind::NamedIndividual) {
            if (terms_.kind(parts[0]) != Kind::Class)
                checkUniversalsIn(parts[0], terms_.make(Kind::OneOf, {parts[1]}), false);
        } else if (kind == Kind::EquivalentClasses &&
                   std::ranges::any_of(parts, [&](Term part) { return terms_.kind(part) == Kind::Class; })) {
            for (const Term part : parts)
                checkUniversalsIn(part, part, true);
        }
    }

    /// Such a text may keep to FL0 on purpose.
    [[nodiscard]] bool lacksExistentials() const {
        return std::ranges::none_of(search_.kb.axioms, [this](const Axiom& axiom) {
            search_.budget.poll();
            return std::ranges::any_of(subterms(terms_, axiom.body), [this](Term term) {
                const Kind kind = terms_.kind(term);
                return kind == Kind::Some || kind == Kind::AtLeast || kind == Kind::Exactly;
            });
        });
    }

    /// `subject` is what `condition` is said of. A sufficient condition also takes in what it was not meant
    /// to.
    void checkUniversalsIn(Term condition, Term subject, bool sufficient) {
        for (const Term universal : conjunctsIn(terms_, condition)) {
            if (terms_.kind(universal) != Kind::All || isBuiltIn(terms_.argument(universal, 0)) ||
                terms_.argument(universal, 1) == kBottom)
                continue;
            const Term role = terms_.argument(universal, 0);
            const Term none = terms_.make(Kind::All, {role, kBottom});
            const Term hasNone = terms_.make(Kind::SubClassOf, {subject, none});
            const std::vector<MessageArgument> words{search_.show(universal), search_.show(role)};
            if (ask(Question::Type::Entailed, hasNone) == Verdict::Yes) {
                if (!isSatisfiable(subject))
                    continue;
                std::vector<Hint::Fix> fixes{{{kShowWhyFix}, Hint::Fix::Action::Explain, hasNone}};
                if (const Hint::Fix plainer = rewriting(universal, none, kWriteFix, none);
                    keepsMeaning(plainer.term))
                    fixes.insert(fixes.begin(), plainer);
                search_.add({axiom_->span, {kOnlyVacuousHint, words}, std::move(fixes)});
            } else if (sufficient && !saidEnough_ && isSatisfiable(terms_.make(Kind::And, {subject, none}))) {
                const Term some = terms_.make(Kind::Some, terms_.arguments(universal));
                search_.add(
                    {axiom_->span,
                     {kAlsoVacuousHint, words},
                     {rewriting(universal, terms_.make(Kind::And, {some, universal}), kAddFix, some)}});
                saidEnough_ = lacksExistentials();
            }
        }
    }

    HintSearch& search_;
    Terms& terms_;
    const Axiom* axiom_ = nullptr;
    bool saidEnough_ = false;
    absl::flat_hash_map<Term, Verdict> verdicts_;
    std::optional<Reasoner> reasoner_;
};

} // namespace

void findMisusedQuantifiers(HintSearch& search) {
    QuantifierChecker checker(search);
    for (const Axiom& axiom : search.kb.axioms) {
        search.budget.poll();
        if (axiom.span.source == 0 && isLogicalAxiom(search.terms.kind(axiom.body)))
            checker.check(axiom);
    }
}

} // namespace alcove
