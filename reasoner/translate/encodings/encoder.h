#pragma once

#include "reasoner/engines/regular/normal_form.h"
#include "reasoner/translate/transformation.h"

namespace alcove::encodings {

/// Rewrites inclusions and concept assertions step by step, and notes what its new names mean.
class Encoder {
public:
    Encoder(const procedures::Source& source, std::vector<Term> axioms, Budget& budget);

    /// Of ALCQI.
    void reify();
    /// Of ALCQI, which it reifies first.
    void removeCounting();
    /// Of ALCFI*.
    void removeFunctionality();
    /// Of ALCI*.
    void removeInverses();

    std::vector<Term> axioms;
    std::vector<Message> notes;

private:
    /// Gives the new form of a concept whose parts have theirs.
    using Rule = std::function<Term(Term)>;

    void reifyRoles();
    Term rewritten(Term conceptTerm, const Rule& rule);
    void rewriteAll(const Rule& rule);
    /// In negation normal form, with only the polarities that the axioms need to be true.
    std::vector<Term> closure();
    Term chained(Term restriction, Term first, Term next);
    /// `stem` and the role's name.
    Term nameAfter(Kind kind, const std::string& prefix, Term role, const std::string& suffix = "");
    Term some(Term role, Term filler) { return terms_.make(Kind::Some, {role, filler}); }
    Term all(Term role, Term filler) { return terms_.make(Kind::All, {role, filler}); }
    Term inverse(Term role);
    Term functional(Term role) { return terms_.make(Kind::AtMost, {role, kTop}, 1); }
    void include(Term sub, Term super) { axioms.push_back(terms_.make(Kind::SubClassOf, {sub, super})); }
    [[nodiscard]] std::string print(Term term) const;

    const KnowledgeBase& kb_;
    Terms& terms_;
    Budget& budget_;
    procedures::FreshNames fresh_;
    pdl::NormalForm normal_;
    std::array<Term, 2> ends_{};
};

} // namespace alcove::encodings
