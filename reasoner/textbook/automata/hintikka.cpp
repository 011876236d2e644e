// Hintikka sets (Baader, "Description Logics", Section 3.2), found by a SAT solver instead of being listed.

#include "reasoner/textbook/automata/hintikka.h"

#include "reasoner/solvers/sat_solver.h"

#include <absl/container/flat_hash_set.h>

#include <deque>

namespace alcove::procedures::automata {
namespace {

constexpr int kMostVariables = 5'000'000;
constexpr MessageType kTooManyConcepts =
    messageType("automata-too-large",
                "the individuals have more than %1 subconcepts in all, which is the method's limit");
constexpr std::size_t kMostTrials = 200'000;

} // namespace

class HintikkaSolver::State {
public:
    State(const Terms& terms, std::span<const Term> universals, std::size_t places,
          std::span<const Abox::Link> links)
        : terms_(terms), universals_(universals.begin(), universals.end()), linksFrom_(places) {
        for (const Abox::Link& link : links)
            linksFrom_[link.from].push_back(link);
        sat_.add({kTrue});
    }

    Result find(std::span<const ConceptSet> wanted, Budget& budget) {
        for (; prepared_ < linksFrom_.size(); ++prepared_) {
            for (const Term universal : universals_)
                sat_.add({literalOf(prepared_, universal)});
            define(budget);
        }
        std::vector<int> assumptions;
        for (std::size_t place = 0; place < wanted.size(); ++place)
            for (const Term term : wanted[place])
                assumptions.push_back(literalOf(place, term));
        define(budget);
        sat_.reserve(lastVariable_);
        const bool isSatisfiable = sat_.solve(assumptions, budget);
        budget.check();
        if (isSatisfiable)
            return {neededOf(wanted, budget)};
        Result result;
        for (const Term term : wanted[0])
            if (sat_.isInCore(literalOf(0, term)))
                result.blamed.push_back(term);
        return result;
    }

    void forbid(std::size_t place, const ConceptSet& together, Budget& budget) {
        std::vector<int> clause;
        for (const Term term : together)
            clause.push_back(-literalOf(place, term));
        sat_.add(clause);
        define(budget);
    }

private:
    using Placed = std::pair<std::size_t, Term>;
    static constexpr int kTrue = 1;

    int literalOf(std::size_t place, Term term) {
        if (term == kTop || term == kBottom)
            return term == kTop ? kTrue : -kTrue;
        const bool negated = terms_.kind(term) == Kind::Not;
        const auto [entry, isNew] =
            variables_.try_emplace({place, negated ? terms_.argument(term, 0) : term}, lastVariable_ + 1);
        if (isNew) {
            ++lastVariable_;
            undefined_.push_back(entry->first);
        }
        return negated ? -entry->second : entry->second;
    }

    /// Says what follows from each new variable.
    void define(Budget& budget) {
        while (!undefined_.empty()) {
            budget.poll();
            if (lastVariable_ > kMostVariables)
                throw Interrupted({kTooManyConcepts, {kMostVariables}});
            const auto [place, term] = undefined_.back();
            undefined_.pop_back();
            const int own = literalOf(place, term);
            const std::span<const Term> parts = terms_.arguments(term);
            if (terms_.kind(term) == Kind::And) {
                for (const Term part : parts)
                    sat_.add({-own, literalOf(place, part)});
            } else if (terms_.kind(term) == Kind::Or) {
                std::vector<int> clause{-own};
                for (const Term part : parts)
                    clause.push_back(literalOf(place, part));
                sat_.add(clause);
            } else if (terms_.kind(term) == Kind::All) {
                for (const Abox::Link& link : linksFrom_[place])
                    if (link.role == parts[0])
                        sat_.add({-own, literalOf(link.to, parts[1])});
            }
        }
    }

    bool isTrue(std::size_t place, Term term) { return sat_.holds(literalOf(place, term)); }

    /// The part of the solver's assignment that the wanted and the universal concepts lead to.
    std::vector<ConceptSet> neededOf(std::span<const ConceptSet> wanted, Budget& budget) {
        std::vector<ConceptSet> sets(wanted.size());
        absl::flat_hash_set<Placed> taken;
        // Disjunctions wait at the back, so that a part that is needed anyway can serve.
        std::deque<Placed> open;
        const auto take = [&](std::size_t place, Term term) {
            if (!taken.emplace(place, term).second)
                return;
            sets[place].push_back(term);
            terms_.kind(term) == Kind::Or ? open.push_back({place, term}) : open.push_front({place, term});
        };
        for (std::size_t place = 0; place < wanted.size(); ++place)
            for (const std::vector<Term>* concepts : {&wanted[place], &std::as_const(universals_)})
                for (const Term term : *concepts)
                    take(place, term);
        while (!open.empty()) {
            budget.poll();
            const std::size_t place = open.front().first;
            const Kind kind = terms_.kind(open.front().second);
            const std::span<const Term> parts = terms_.arguments(open.front().second);
            open.pop_front();
            if (kind == Kind::And) {
                for (const Term part : parts)
                    take(place, part);
            } else if (kind == Kind::Or) {
                const auto cost = [&](Term part) {
                    return !isTrue(place, part)             ? 3
                           : taken.contains({place, part})  ? 0
                           : terms_.kind(part) <= Kind::Not ? 1
                                                            : 2;
                };
                take(place, *std::ranges::min_element(parts, {}, cost));
            } else if (kind == Kind::All) {
                for (const Abox::Link& link : linksFrom_[place])
                    if (link.role == parts[0])
                        take(link.to, parts[1]);
            }
        }
        for (ConceptSet& set : sets)
            std::ranges::sort(set);
        return sets;
    }

    const Terms& terms_;
    std::vector<Term> universals_;
    std::vector<std::vector<Abox::Link>> linksFrom_;
    std::size_t prepared_ = 0;
    SatSolver sat_{SatSolver::Tuning::AlwaysFalse}; ///< Which keeps the sets small.
    absl::flat_hash_map<Placed, int> variables_;
    std::vector<Placed> undefined_;
    int lastVariable_ = kTrue;
};

HintikkaSolver::HintikkaSolver(const Terms& terms, std::span<const Term> universals, std::size_t places,
                               std::span<const Abox::Link> links)
    : state_(std::make_unique<State>(terms, universals, places, links)) {}

HintikkaSolver::~HintikkaSolver() = default;

HintikkaSolver::Result HintikkaSolver::find(std::span<const ConceptSet> wanted, Budget& budget) {
    return state_->find(wanted, budget);
}

void HintikkaSolver::forbid(std::size_t place, const ConceptSet& together, Budget& budget) {
    state_->forbid(place, together, budget);
}

std::optional<std::vector<ConceptSet>> allHintikkaSets(const Terms& terms, std::span<const Term> concepts,
                                                       std::size_t most, Budget& budget) {
    struct Trial {
        ConceptSet set;
        std::vector<Term> toAdd;
    };
    // False at a clash.
    const auto close = [&](Trial& trial) {
        while (!trial.toAdd.empty()) {
            const Term term = trial.toAdd.back();
            trial.toAdd.pop_back();
            if (contains(trial.set, term))
                continue;
            trial.set.insert(std::ranges::upper_bound(trial.set, term), term);
            if (terms.kind(term) == Kind::And)
                std::ranges::copy(terms.arguments(term), std::back_inserter(trial.toAdd));
        }
        return std::ranges::none_of(trial.set, [&](Term term) {
            return term == kBottom ||
                   (terms.kind(term) == Kind::Not && contains(trial.set, terms.argument(term, 0)));
        });
    };

    std::vector<ConceptSet> found;
    std::vector<Trial> trials{{{}, {concepts.begin(), concepts.end()}}};
    for (std::size_t work = 0; !trials.empty();) {
        budget.poll();
        Trial trial = std::move(trials.back());
        trials.pop_back();
        if (work += trial.set.size() + trial.toAdd.size(); work > kMostTrials || found.size() > most)
            return std::nullopt;
        if (!close(trial) || std::ranges::any_of(found, [&](const ConceptSet& set) {
                return std::ranges::includes(trial.set, set);
            }))
            continue;
        const auto undecided = std::ranges::find_if(trial.set, [&](Term term) {
            return terms.kind(term) == Kind::Or &&
                   std::ranges::none_of(terms.arguments(term),
                                        [&](Term part) { return contains(trial.set, part); });
        });
        if (undecided == trial.set.end()) {
            std::erase_if(found,
                          [&](const ConceptSet& set) { return std::ranges::includes(set, trial.set); });
            found.push_back(std::move(trial.set));
            continue;
        }
        const std::span<const Term> parts = terms.arguments(*undecided);
        for (auto part = parts.rbegin(); part != parts.rend(); ++part)
            trials.push_back({trial.set, {*part}});
    }
    return found;
}

} // namespace alcove::procedures::automata
