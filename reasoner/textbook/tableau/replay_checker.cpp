// An independent checker of runs.
//
// It states each rule a second time, naively and on plain sets, on purpose: a checker that called the code in
// rules/ would share its mistakes. A new rule must be stated here too.

#include "reasoner/textbook/tableau/replay_checker.h"

#include "reasoner/logic/negation_normal_form.h"

#include <map>
#include <set>
#include <utility>

namespace alcove::calculus {
namespace {

constexpr MessageType kFaultNotApplicable = messageType("fault-not-applicable", "the rule does not apply so");
constexpr MessageType kFaultWrongResult =
    messageType("fault-wrong-result", "the rule has a different result");
constexpr MessageType kFaultFalseClash = messageType("fault-false-clash", "the clash is not one");
constexpr MessageType kFaultNotComplete =
    messageType("fault-not-complete", "the branch is not open and complete");
constexpr MessageType kFaultNotClosed =
    messageType("fault-not-closed", "a branch that could be open was not tried");

using Choices = std::set<Depth>;
using Nodes = std::vector<NodeId>;
/// (x, C, none), (x, r, y) with r a name, or (x, ⊤, y) for x ≠ y with x ≤ y.
using Triple = std::tuple<NodeId, Term, NodeId>;
using Triples = std::vector<Triple>;

struct LegalMove {
    Rule rule;
    Term subject;
    Nodes others;
    std::vector<Term> options;
    Triples premises;
};

class Replay {
public:
    Replay(const Problem& problem, Budget& budget)
        : problem_(&problem), terms_(&problem.terms()), budget_(&budget) {
        for (NodeId id = 0; id < problem.start.nodes.size(); ++id)
            parents_[id] = kNone;
        next_ = static_cast<NodeId>(parents_.size());
        for (const Fact& fact : problem.start.facts)
            facts_[history_.emplace_back(tripleOf(fact))];
    }

    /// Returns the fault, if there is one.
    std::optional<MessageType> apply(const Step& step, Depth depth) {
        const Application& application = step.application;
        const std::optional<Triples> premises = justify(application);
        if (!premises || step.option >= application.options.size())
            return kFaultNotApplicable;
        Choices choices = choicesBehind(*premises);
        if (application.isChoice())
            choices.insert(depth);
        added_.clear();
        const std::size_t nodesBefore = next_;
        perform(application, application.options[step.option], choices);
        std::set<Triple> claimed;
        for (const Fact& fact : step.change.facts)
            claimed.insert(history_.emplace_back(tripleOf(fact)));
        if (claimed != added_ || step.change.nodes.size() != next_ - nodesBefore)
            return kFaultWrongResult;
        return std::nullopt;
    }

    /// The choices behind a clash that is really there.
    std::optional<Choices> confirm(const Clash& clash) {
        Triples claimed;
        for (const FactId id : clash.facts) {
            if (id >= history_.size() || !facts_.contains(history_[id]))
                return std::nullopt;
            claimed.push_back(history_[id]);
        }
        Replay alone = *this;
        std::erase_if(alone.facts_,
                      [&](const auto& entry) { return std::ranges::count(claimed, entry.first) == 0; });
        return alone.hasClash() ? std::optional(choicesBehind(claimed)) : std::nullopt;
    }

    bool isComplete() {
        const std::map<NodeId, bool> blocks = blocked();
        // An edge to a node below a blocked one is no part of the model.
        const auto isIdle = [&](const LegalMove& move) {
            return move.rule == Rule::RoleInclusion && blocks.contains(move.others[0]) &&
                   blocks.at(move.others[0]);
        };
        return !hasClash() && std::ranges::all_of(parents_, [&](const auto& entry) {
            return std::ranges::all_of(movesAt(entry.first, blocks), isIdle);
        });
    }

private:
    [[nodiscard]] Triple edge(NodeId x, Term role, NodeId y) const {
        return terms_->kind(role) == Kind::Inverse ? Triple(y, terms_->argument(role, 0), x)
                                                   : Triple(x, role, y);
    }
    static Triple member(NodeId x, Term term) { return {x, term, kNone}; }
    static Triple unequal(NodeId x, NodeId y) { return {std::min(x, y), kTop, std::max(x, y)}; }
    [[nodiscard]] Triple tripleOf(const Fact& fact) const { return edge(fact.node, fact.term, fact.other); }
    [[nodiscard]] bool has(NodeId x, Term term) const {
        return term == kTop || facts_.contains(member(x, term));
    }
    [[nodiscard]] bool isRoot(NodeId x) const { return parents_.at(x) == kNone; }
    [[nodiscard]] bool isForeign(NodeId x, NodeId y) const {
        return isRoot(x) && !isRoot(y) && parents_.at(y) != x;
    }
    [[nodiscard]] Term negation(Term term) const { return NormalForms(*terms_, *budget_).ofNegation(term); }

    [[nodiscard]] std::set<Term> termsAt(NodeId x, NodeId y) const {
        std::set<Term> found;
        for (auto entry = facts_.lower_bound({x, kTop, 0});
             entry != facts_.end() && get<0>(entry->first) == x; ++entry)
            if (get<2>(entry->first) == y && get<1>(entry->first) != kTop)
                found.insert(get<1>(entry->first));
        return found;
    }
    [[nodiscard]] std::set<Term> label(NodeId x) const { return termsAt(x, kNone); }

    [[nodiscard]] Nodes neighbours(NodeId x, Term role, Term filler) const {
        Nodes found;
        for (const auto& [y, parent] : parents_)
            if (budget_->poll(); facts_.contains(edge(x, role, y)) && has(y, filler))
                found.push_back(y);
        return found;
    }

    [[nodiscard]] bool hasDistinct(const Nodes& nodes, std::size_t count) const {
        std::vector<std::size_t> picked;
        for (std::size_t next = 0; picked.size() < count; ++next) {
            budget_->poll();
            if (nodes.size() - next < count - picked.size()) {
                if (picked.empty())
                    return false;
                next = picked.back();
                picked.pop_back();
            } else if (std::ranges::all_of(picked, [&](std::size_t at) {
                           return facts_.contains(unequal(nodes[at], nodes[next]));
                       })) {
                picked.push_back(next);
            }
        }
        return true;
    }

    [[nodiscard]] Choices choicesBehind(const Triples& triples) const {
        Choices choices;
        for (const Triple& triple : triples)
            if (const auto found = facts_.find(triple); found != facts_.end())
                choices.insert(found->second.begin(), found->second.end());
        return choices;
    }

    [[nodiscard]] bool hasClash() const {
        return std::ranges::any_of(facts_, [&](const auto& entry) {
            const auto [x, term, y] = entry.first;
            if (y != kNone)
                return term == kTop && x == y;
            const Kind kind = problem_->info(term).kind;
            if (kind == Kind::AtMost)
                return hasDistinct(neighbours(x, terms_->argument(term, 0), terms_->argument(term, 1)),
                                   terms_->number(term) + 1);
            return term == kBottom ||
                   ((kind == Kind::Class || kind == Kind::OneOf) && has(x, negation(term)));
        });
    }

    [[nodiscard]] bool resembles(NodeId x, NodeId blocker) const {
        const std::set<Term> own = label(x);
        const std::set<Term> other = label(blocker);
        if (std::ranges::any_of(other, [&](Term term) { return terms_->kind(term) == Kind::OneOf; }))
            return false;
        if (problem_->blocking != Blocking::Pairwise)
            return problem_->blocking == Blocking::Subset ? std::ranges::includes(other, own) : own == other;
        const NodeId p = parents_.at(x);
        const NodeId q = parents_.at(blocker);
        return own == other && q != kNone && !(problem_->features.nominals && (isRoot(p) || isRoot(q))) &&
               label(p) == label(q) && termsAt(p, x) == termsAt(q, blocker) &&
               termsAt(x, p) == termsAt(blocker, q);
    }

    /// Maps each blocked node to whether it is blocked indirectly.
    [[nodiscard]] std::map<NodeId, bool> blocked() const {
        std::map<NodeId, bool> found;
        for (const auto& [x, parent] : parents_) {
            if (parent == kNone || problem_->blocking == Blocking::Off)
                continue;
            std::set<NodeId> ancestors;
            for (NodeId above = parent; above != kNone; above = parents_.at(above))
                ancestors.insert(above);
            for (auto y = parents_.begin(); y->first < x && !found.contains(x); ++y) {
                budget_->poll();
                const bool eligible =
                    problem_->settings.blockers == Blockers::Anywhere || ancestors.contains(y->first);
                if (found.contains(parent) ||
                    (eligible && !found.contains(y->first) && resembles(x, y->first)))
                    found[x] = found.contains(parent);
            }
        }
        return found;
    }

    [[nodiscard]] bool isSubRole(Term sub, Term super) const {
        std::set<Term> seen{sub};
        for (std::vector<Term> stack{sub}; !stack.empty();) {
            const auto above = problem_->superRoles.find(stack.back());
            stack.pop_back();
            if (above != problem_->superRoles.end())
                for (const Inclusion& inclusion : above->second)
                    if (seen.insert(inclusion.conclusion).second)
                        stack.push_back(inclusion.conclusion);
        }
        return seen.contains(super);
    }

    /// For the ≤-rule, one move with all the neighbours.
    std::vector<LegalMove> movesAt(NodeId x, const std::map<NodeId, bool>& blocks) {
        std::vector<LegalMove> moves;
        if (blocks.contains(x) && blocks.at(x))
            return moves;
        for (const auto* inclusions : {&problem_->general, &problem_->unfoldings})
            for (const auto& [trigger, conclusion, written, axiom] : *inclusions)
                if (has(x, trigger) && !has(x, conclusion))
                    moves.push_back({trigger == kTop ? Rule::Gci : Rule::Unfold,
                                     trigger,
                                     {},
                                     {conclusion},
                                     {member(x, trigger)}});
        for (const auto& [role, inclusions] : problem_->superRoles)
            for (const NodeId y : neighbours(x, role, kTop))
                for (const Inclusion& inclusion : inclusions)
                    if (!facts_.contains(edge(x, inclusion.conclusion, y)))
                        moves.push_back(
                            {Rule::RoleInclusion, role, {y}, {inclusion.conclusion}, {edge(x, role, y)}});
        for (const Term term : label(x))
            addMovesOf(x, term, blocks, moves);
        return moves;
    }

    void addMovesOf(NodeId x, Term term, const std::map<NodeId, bool>& blocks,
                    std::vector<LegalMove>& moves) {
        const Kind kind = problem_->info(term).kind;
        const std::vector<Term> parts(terms_->arguments(term).begin(), terms_->arguments(term).end());
        const auto present = std::ranges::count_if(parts, [&](Term part) { return has(x, part); });
        if (kind == Kind::And && std::cmp_less(present, parts.size()))
            moves.push_back({Rule::And, term, {}, {kTop}, {member(x, term)}});
        if (kind == Kind::Or && present == 0)
            moves.push_back({Rule::Or, term, {}, parts, {member(x, term)}});
        if (kind == Kind::OneOf)
            for (const auto& [y, parent] : parents_)
                if (y != x && has(y, term) && parent == kNone)
                    moves.push_back({Rule::Nominal, term, {y}, {}, {member(x, term), member(y, term)}});
        if ((kind == Kind::Some || kind == Kind::AtLeast) && !blocks.contains(x)) {
            Nodes safe = neighbours(x, parts[0], parts[1]);
            std::erase_if(safe, [&](NodeId y) { return isForeign(x, y) && blocks.contains(y); });
            if (!hasDistinct(safe, std::max(terms_->number(term), 1U)))
                moves.push_back(
                    {kind == Kind::Some ? Rule::Some : Rule::AtLeast, term, {}, {kTop}, {member(x, term)}});
        }
        const auto propagate = [&](Rule rule, Term role, const std::vector<Term>& options) {
            for (const NodeId y : neighbours(x, role, kTop))
                if (std::ranges::none_of(options, [&](Term option) { return has(y, option); }))
                    moves.push_back({rule, term, {y}, options, {member(x, term), edge(x, role, y)}});
        };
        if (kind == Kind::All) {
            propagate(Rule::All, parts[0], {parts[1]});
            for (const auto& [role, axiom] : problem_->transitive)
                if (isSubRole(role, parts[0]))
                    propagate(Rule::AllPlus, role, {terms_->make(Kind::All, {role, parts[1]})});
        }
        if (kind == Kind::AtMost && problem_->settings.chooseRule)
            propagate(Rule::Choose, parts[0], {parts[1], negation(parts[1])});
        if (kind == Kind::AtMost)
            addCountingMoves(x, term, parts, moves);
    }

    void addCountingMoves(NodeId x, Term term, const std::vector<Term>& parts,
                          std::vector<LegalMove>& moves) {
        const Nodes all = neighbours(x, parts[0], parts[1]);
        if (all.size() > terms_->number(term))
            moves.push_back({Rule::AtMost, term, all, {}, {member(x, term)}});
        Nodes roots = all;
        std::erase_if(roots, [&](NodeId y) { return !isRoot(y); });
        std::vector<Term> guesses;
        for (std::uint32_t m = 1; m <= terms_->number(term); ++m)
            if (has(x, guesses.emplace_back(terms_->make(Kind::AtMost, parts, m))) && hasDistinct(roots, m))
                return;
        for (const NodeId y : all)
            if (isForeign(x, y))
                moves.push_back({Rule::NewNominals,
                                 term,
                                 {y},
                                 guesses,
                                 {member(x, term), edge(x, parts[0], y), member(y, parts[1])}});
    }

    /// The premises, if the application is legal and has all the options that it must.
    std::optional<Triples> justify(const Application& application) {
        if (!parents_.contains(application.node))
            return std::nullopt;
        std::vector<Term> options;
        for (const Option& option : application.options)
            options.push_back(option.term);
        for (LegalMove& move : movesAt(application.node, blocked())) {
            if (move.rule != application.rule || move.subject != application.subject)
                continue;
            if (move.rule == Rule::AtMost || move.rule == Rule::Nominal
                    ? justifiesMerges(application, move)
                    : move.others == application.others && move.options == options)
                return move.premises;
        }
        return std::nullopt;
    }

    bool justifiesMerges(const Application& application, LegalMove& move) {
        std::set<NodeId> crowd(application.others.begin(), application.others.end());
        if (!std::ranges::includes(move.others, crowd))
            return false;
        const bool counts = move.rule == Rule::AtMost;
        if (!counts)
            crowd.insert(application.node);
        std::set<Triple> pairs;
        for (const NodeId y : crowd) {
            if (counts)
                move.premises.insert(move.premises.end(),
                                     {edge(application.node, terms_->argument(move.subject, 0), y),
                                      member(y, terms_->argument(move.subject, 1))});
            for (auto z = crowd.upper_bound(y); z != crowd.end(); ++z)
                if (counts && facts_.contains(unequal(y, *z)))
                    move.premises.push_back(unequal(y, *z));
                else
                    pairs.insert(unequal(y, *z));
        }
        for (const auto& [term, merge] : application.options)
            if (pairs.erase(unequal(merge.from, merge.into)) == 0 ||
                (!isRoot(merge.into) && (isRoot(merge.from) || merge.from < merge.into)))
                return false;
        return pairs.empty() && crowd.size() == (counts ? terms_->number(move.subject) + 1 : 2);
    }

    void add(const Triple& triple, const Choices& choices) {
        if (triple != member(get<0>(triple), kTop) && facts_.emplace(triple, choices).second)
            added_.insert(triple);
    }

    void perform(const Application& application, const Option& option, const Choices& choices) {
        const NodeId x = application.node;
        const Rule rule = application.rule;
        if (rule == Rule::AtMost || rule == Rule::Nominal) {
            merge(option.merge, choices);
        } else if (rule == Rule::And) {
            for (const Term part : terms_->arguments(application.subject))
                add(member(x, part), choices);
        } else if (rule == Rule::RoleInclusion) {
            add(edge(x, option.term, application.others[0]), choices);
        } else if (!generates(rule) && rule != Rule::NewNominals) {
            add(member(application.others.empty() ? x : application.others[0], option.term), choices);
        } else {
            const Term restriction = generates(rule) ? application.subject : option.term;
            add(member(x, restriction), choices);
            for (const NodeId first = next_; next_ < first + std::max(terms_->number(restriction), 1U);
                 ++next_) {
                parents_[next_] = generates(rule) ? x : kNone;
                add(edge(x, terms_->argument(restriction, 0), next_), choices);
                add(member(next_, terms_->argument(restriction, 1)), choices);
                for (NodeId earlier = first; earlier < next_; ++earlier)
                    add(unequal(earlier, next_), choices);
            }
        }
    }

    void merge(Merge merge, const Choices& choices) {
        std::set<NodeId> gone{merge.from};
        for (auto& [id, parent] : parents_) {
            if (gone.contains(parent) && problem_->settings.pruning)
                gone.insert(id);
            else if (parent == merge.from)
                parent = merge.into;
        }
        std::erase_if(parents_, [&](const auto& entry) { return gone.contains(entry.first); });
        const auto renamed = [&](NodeId id) { return id == merge.from ? merge.into : id; };
        // In the order of their making, so that of two facts that become one the older counts.
        for (const Triple& triple : history_) {
            const auto [x, term, y] = triple;
            if (!facts_.contains(triple) || !(gone.contains(x) || gone.contains(y)))
                continue;
            Choices both = std::move(facts_.extract(triple).mapped());
            both.insert(choices.begin(), choices.end());
            if (!gone.contains(renamed(x)) && !gone.contains(renamed(y)))
                add(term == kTop ? unequal(renamed(x), renamed(y)) : Triple(renamed(x), term, renamed(y)),
                    both);
        }
    }

    const Problem* problem_;
    Terms* terms_;
    Budget* budget_;
    std::map<NodeId, NodeId> parents_; ///< Of the nodes that are present.
    NodeId next_ = 0;
    std::map<Triple, Choices> facts_;
    Triples history_; ///< By `FactId`.
    std::set<Triple> added_;
};

/// Given the clashes, works out from the leaves up which steps are closed, and by which choices.
void propagateClosure(const Run& run, std::vector<std::optional<Choices>>& closed) {
    for (StepId id = run.size(); id-- > 0;) {
        const Depth depth = run.places[id].depth + 1;
        Choices united;
        std::set<std::uint32_t> options;
        for (const StepId child : run.places[id].children) {
            const std::optional<Choices>& conflict = closed[child];
            if (!conflict || closed[id])
                continue;
            united.insert(conflict->begin(), conflict->end());
            options.insert(run.step(child).option);
            if (run.problem->settings.backjumping && !conflict->contains(depth)) {
                closed[id] = conflict;
            } else if (options.size() == run.step(child).application.options.size()) {
                united.erase(depth);
                closed[id] = united;
            }
        }
    }
}

} // namespace

std::optional<Fault> checkRun(const Run& run, Budget& budget) {
    std::vector<std::optional<Choices>> closed(run.size());
    std::vector<std::pair<StepId, Replay>> stack;
    stack.emplace_back(0, Replay(*run.problem, budget));
    while (!stack.empty()) {
        const StepId id = stack.back().first;
        Replay replay = std::move(stack.back().second);
        stack.pop_back();
        const Step& step = run.step(id);
        if (const std::optional<MessageType> fault =
                id == 0 ? std::nullopt : replay.apply(step, run.places[id].depth))
            return Fault{id, {*fault}};
        if (step.clash)
            closed[id] = replay.confirm(*step.clash);
        if (step.clash && !closed[id])
            return Fault{id, {kFaultFalseClash}};
        if ((step.complete || id == run.firstComplete) && !replay.isComplete())
            return Fault{id, {kFaultNotComplete}};
        const std::vector<StepId>& children = run.places[id].children;
        for (std::size_t at = 1; at < children.size(); ++at) {
            if (run.step(children[at]).application != run.step(children[0]).application)
                return Fault{children[at], {kFaultNotApplicable}};
            stack.emplace_back(children[at], replay);
        }
        if (!children.empty())
            stack.emplace_back(children[0], std::move(replay));
    }
    propagateClosure(run, closed);
    if (run.isClosed(0) && !closed[0])
        return Fault{run.conclusion(), {kFaultNotClosed}};
    return std::nullopt;
}

} // namespace alcove::calculus
