#pragma once

#include "reasoner/authoring/hints.h"

namespace alcove {

/// One search for hints. It ends by `Interrupted` once it has used its time or found enough.
class HintSearch {
public:
    HintSearch(const HintSource& from, const Budget& outer, Hints& hints);

    void add(Hint hint);
    void noteIncomplete() { hints_.complete = false; }
    /// Gives `question` a part of the time. Unknown is a fine answer here: there is then no hint.
    Verdict within(const std::function<Answer(Budget&)>& question);

    [[nodiscard]] std::string show(Term term) const { return source.shown.print(term); }
    [[nodiscard]] std::string nameOf(Term name) const { return printer_.printIri(terms.text(name)); }
    [[nodiscard]] bool isUnsatisfiable(Term name) const;

    const HintSource& source;
    const KnowledgeBase& kb;
    Terms& terms;
    Budget budget;

private:
    Printer printer_;
    Hints& hints_;
    std::size_t count_ = 0;
};

inline constexpr MessageType kShowWhyFix = messageType("fix-show-why", "Show why");

void findMisspeltNames(HintSearch& search);
void findEquivalentConcepts(HintSearch& search);
void findRedundantAxioms(HintSearch& search);
void findMisusedQuantifiers(HintSearch& search);

/// The operands of a conjunction, or else the term itself.
std::vector<Term> conjunctsIn(const Terms& terms, Term term);

} // namespace alcove
