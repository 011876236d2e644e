#include "reasoner/textbook/fragment.h"

#include "reasoner/logic/inclusions.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/print/speller.h"

namespace alcove::procedures {
namespace {

constexpr MessageType kAxiomOutside = messageType("axiom-outside", "the axiom %1 is outside %2");
constexpr MessageType kPartOutside = messageType("part-outside", "%1 in the axiom %2 is outside %3");
constexpr MessageType kQuestionOutside =
    messageType("question-outside", "the question comes down to %1, which is outside %2");

constexpr std::size_t kMostBriefSymbols = 60;

} // namespace

std::optional<Term> firstPartOutside(const Terms& terms, Term expression,
                                     const std::function<bool(Term)>& accepts, Budget& budget) {
    for (std::vector<Term> open{expression}; !open.empty();) {
        budget.poll();
        const Term term = open.back();
        open.pop_back();
        if (!accepts(term))
            return term;
        const std::span<const Term> parts = terms.arguments(term);
        open.insert(open.end(), parts.rbegin(), parts.rend());
    }
    return std::nullopt;
}

std::string briefly(const Terms& terms, Term term) {
    if (writtenSize(terms, term, kMostBriefSymbols) == kMostBriefSymbols)
        return "“…”";
    const auto label = [&](Term name) {
        return isBuiltIn(name)               ? std::string()
               : isInternalName(terms, name) ? std::string("X")
                                             : std::string(localName(terms.text(name)));
    };
    return Printer({std::shared_ptr<void>(), &terms}, {}, {.label = label}).print(term);
}

Message axiomOutside(const Terms& terms, Term part, Term axiom, std::string_view logic) {
    // An axiom may have been restated, and then has no such part.
    Budget unlimited;
    const auto isOther = [&](Term term) { return term != part; };
    if (part == axiom || !firstPartOutside(terms, axiom, isOther, unlimited))
        return {kAxiomOutside, {briefly(terms, axiom), logic}};
    return {kPartOutside, {briefly(terms, part), briefly(terms, axiom), logic}};
}

Message questionOutside(const Terms& terms, Term part, std::string_view logic) {
    return {kQuestionOutside, {briefly(terms, part), logic}};
}

} // namespace alcove::procedures
