#pragma once

#include "reasoner/analysis/role_box.h"
#include "reasoner/datatypes/data_solver.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// Sorts the axioms of a knowledge base into those that the engines can take and those that are left out.
class UsableAxioms {
public:
    UsableAxioms(const KnowledgeBase& kb, Budget& budget);

    /// Each once: the logical axioms that are taken, and the declarations of properties and individuals.
    [[nodiscard]] const std::vector<Term>& axioms() const { return axioms_; }
    /// Of all axioms, taken or not.
    [[nodiscard]] const Signature& signature() const { return signature_; }
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
    [[nodiscard]] bool isComplete() const { return !unreadPart_ && gaps_.empty(); }
    /// Why what is missing could make something follow that is said with the names in `subjects`.
    std::optional<Message> whyUnsure(std::span<const Term> subjects, Budget& budget) const;

    // For the subject of a question.
    std::optional<Message> whyUnsupported(Term subject);
    [[nodiscard]] std::optional<Message> whyUndecidable(Term subject) const;

private:
    /// An axiom that is left out, or is used only in part.
    struct Gap {
        Term axiom;
        std::uint32_t line = 0;
    };

    std::optional<Message> whyUnsupportedAtTop(Term term);
    /// A non-simple role that the term itself, not one of its parts, needs to be simple.
    [[nodiscard]] std::optional<Term> nonSimpleRoleAtTop(Term term) const;
    [[nodiscard]] Message whyNotAllowed(Term role, Term holder) const;
    void removeUnsupported(std::span<const Term> parts, Budget& budget);
    void removeUndecidable(std::span<const Term> parts, Budget& budget);
    void findRoles(std::span<const Term> parts, Budget& budget);
    /// How many chains are irregular, and how many terms need a role to be simple that is not.
    [[nodiscard]] std::size_t countRoleFaults(std::span<const Term> parts, Budget& budget) const;
    /// Those with a regular role to the left of ⊑ are taken only if that breaks no restriction on roles.
    void removeHarmfulRegularInclusions(std::span<const Term> parts, Budget& budget);
    void removeIrregularChains(Budget& budget);
    void warnOfUnknownValues(std::span<const Term> parts, Budget& budget);
    const std::vector<Span>& placesOf(Term axiom);
    void report(Severity severity, Term axiom, const Message& message, std::span<const Term> related = {});

    const KnowledgeBase& kb_;
    Terms& terms_;
    std::vector<Term> axioms_;
    Signature signature_;
    std::unique_ptr<DataSolver> data_;
    std::unique_ptr<RoleBox> roles_;
    std::optional<Message> unreadPart_;
    std::vector<Gap> gaps_;
    std::vector<Diagnostic> diagnostics_;
    absl::flat_hash_map<Term, std::vector<Span>> placesOf_;
};

} // namespace alcove
