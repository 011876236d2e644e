#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/textbook/tableau/reduction.h"
#include "reasoner/textbook/tableau/step.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::calculus {

/// Larger numbers in ≥ and ≤ are left out, since the rules create and compare that many nodes.
inline constexpr std::uint32_t kLargestCount = 64;
/// A longer list of different individuals or disjoint concepts is left out, since it is spelt out in pairs.
inline constexpr std::size_t kLongestList = 500;

struct Task {
    std::shared_ptr<const KnowledgeBase> kb;
    Question question;
    /// The axioms to use, such as a justification. Nothing stands for all.
    std::optional<std::vector<AxiomIndex>> axioms;
    /// The axioms are all that can affect the answer, which is thus one about the whole knowledge base.
    bool isModule = false;

    [[nodiscard]] bool isAboutAllAxioms() const { return !axioms || isModule; }
};

/// For a large knowledge base, the task on its question's module. The ⊤-rule would otherwise drag every
/// general axiom into every label.
Task narrowed(Task task, Budget& budget);

/// `trigger ⊑ conclusion`. The trigger is ⊤, a name, a negated name or a role.
struct Inclusion {
    Term trigger = kTop;
    Term conclusion = kTop;
    Term written = kTop; ///< The conclusion before its normal form was taken.
    AxiomIndex axiom = kNone;
};

/// What the rules need to know of a concept that can come up in a label.
struct ConceptInfo {
    /// `Class` for whatever no rule takes apart.
    Kind kind = Kind::Class;
    Term role = kTopRole;
    Term filler = kTop;
    std::uint32_t number = 0;
    /// What clashes with a name, a nominal or their negation. For ≤ it is the negated filler.
    std::optional<Term> complement;
    /// For a name or its negation what it unfolds to. For ∀s.C the ∀r.C of each transitive r ⊑* s,
    /// with r as trigger. For ≤n r.C the ≤m r.C that the NN-rule may guess.
    std::vector<Inclusion> consequences;
};

struct Features {
    bool inverses = false;
    bool counting = false;  ///< Some ≤ can come up.
    bool qualified = false; ///< And its filler is not ⊤.
    bool nominals = false;
    bool endless = false; ///< Nodes may be generated for ever unless they are blocked.
};

/// A question and its axioms in the form on which the rules work. It is not changed once prepared.
struct Problem {
    Task task;
    Settings settings;
    Blocking blocking = Blocking::Off; ///< The one in force.
    Features features;
    std::vector<AxiomIndex> axioms; ///< The logical ones in use.
    Reduction reduction;

    Change start;
    std::vector<Term> individuals; ///< Of the first nodes.
    absl::flat_hash_map<Term, NodeId> nodeOf;
    std::vector<Inclusion> general;    ///< For the ⊤-rule.
    std::vector<Inclusion> unfoldings; ///< For the ⊑-rule.
    /// Names that unfold in both directions, each with its definition, after those that it uses.
    std::vector<std::pair<Term, Term>> definitions;
    absl::flat_hash_map<Term, std::vector<Inclusion>> superRoles; ///< The stated ones, also for inverses.
    absl::flat_hash_map<Term, AxiomIndex> transitive;             ///< Also for inverses.
    absl::flat_hash_map<Term, Term> inverses;
    absl::flat_hash_map<Term, ConceptInfo> concepts;
    /// Axioms and concepts outside the calculus. Ignoring them keeps every clash right.
    std::vector<Term> omitted;

    [[nodiscard]] Terms& terms() const { return *task.kb->terms; }
    [[nodiscard]] const ConceptInfo& info(Term conceptTerm) const { return concepts.at(conceptTerm); }
    [[nodiscard]] Term inverse(Term role) const { return inverses.at(role); }
    [[nodiscard]] std::vector<Term> axiomBodies() const;
    /// Whether reading the knowledge base left something out that the question is about.
    [[nodiscard]] bool lacksAxioms() const;
};

/// Throws `Interrupted` when the budget ends.
std::shared_ptr<const Problem> prepare(const Task& task, const Settings& settings, Budget& budget);

} // namespace alcove::calculus
