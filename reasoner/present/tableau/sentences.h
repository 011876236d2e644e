#pragma once

#include "reasoner/textbook/tableau/narration.h"
#include "reasoner/textbook/tableau/search.h"

namespace alcove::calculus {

/// How a run begins: the reduction to consistency, and the way to negation normal form.
struct Introduction {
    struct Rewriting {
        std::vector<std::string> forms; ///< As written first, the normal form last.
        AxiomIndex axiom = kNone;       ///< None for the question.
    };

    /// The reduction, then which axioms are used unless all are.
    std::vector<Message> sentences;
    std::vector<Rewriting> rewritings;
    std::size_t moreRewritings = 0; ///< How many are not listed.
};

Introduction introduce(const Narrator& narrator, Budget& budget);

struct Sentence {
    enum class Topic : std::uint8_t { Backtracking, Rule, Blocking, Clash, Complete };

    Topic topic = Topic::Rule;
    Message message;
};

/// What happened in the step at which the search stands.
std::vector<Sentence> describeStep(const Narrator& narrator, Search& search, Budget& budget);
/// What the run shows of its question, or why it shows nothing.
Message describeVerdict(const Narrator& narrator, const Run& run);
/// What a move would do, in a few words.
Message describeOffer(const Narrator& narrator, const Application& application, std::uint32_t option);

/// One line of the story of a fact: the fact itself first, then its premises, indented, down to the input.
struct Origin {
    std::size_t indent = 0;
    std::string fact;
    StepId step = 0;
    Message how;
    AxiomIndex axiom = kNone; ///< The one that the step used, or that states the fact.
    std::string axiomText;
};

std::vector<Origin> originsOf(const Narrator& narrator, const Search& search, FactId fact, std::size_t limit);

} // namespace alcove::calculus
