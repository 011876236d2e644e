// Axioms that follow from the others. Each one that is found is left out from then on, so all of them can go
// at once. Repetitions and chains of named inclusions are found in a text of any size. In a small one, a
// reasoner is also asked about each axiom.

#include "reasoner/analysis/module.h"
#include "reasoner/authoring/hint_search.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/services/reasoner.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

constexpr MessageType kRepeatedHint =
    messageType("hint-repeated", "this axiom is redundant: it repeats line %1");
constexpr MessageType kRedundantHint =
    messageType("hint-redundant", "this axiom is redundant: it follows from the others");
constexpr MessageType kDeleteFix = messageType("fix-delete", "Delete the axiom");
constexpr MessageType kCommentOutFix = messageType("fix-comment-out", "Comment it out");
constexpr std::size_t kMostAxiomsToReasonOver = 1000;

class RedundancyFinder {
public:
    explicit RedundancyFinder(HintSearch& search)
        : search_(search), terms_(search.terms), axioms_(search.kb.axioms), dropped_(axioms_.size()) {
        for (AxiomIndex index = 0; index < axioms_.size(); ++index)
            if (isLogicalAxiom(terms_.kind(axioms_[index].body)))
                logical_.push_back(index);
    }

    void findRepeated() {
        absl::flat_hash_map<Term, AxiomIndex> firstOf;
        for (const AxiomIndex index : logical_) {
            search_.budget.poll();
            const auto [first, isNew] = firstOf.try_emplace(axioms_[index].body, index);
            if (!isNew && mayGo(index))
                report(index, {kRepeatedHint, {axioms_[first->second].span.line}});
        }
    }

    void findChained() {
        for (const AxiomIndex index : logical_) {
            search_.budget.poll();
            const Kind kind = terms_.kind(axioms_[index].body);
            const std::span<const Term> parts = terms_.arguments(axioms_[index].body);
            if ((kind == Kind::SubClassOf || kind == Kind::EquivalentClasses) && parts.size() == 2 &&
                terms_.kind(parts[0]) == Kind::Class)
                for (const Term upper : conjunctsIn(terms_, parts[1]))
                    stated_[parts[0]].emplace_back(upper, index);
        }
        for (auto index = logical_.rbegin(); index != logical_.rend(); ++index)
            if (mayGo(*index) && terms_.kind(axioms_[*index].body) == Kind::SubClassOf && hasDetour(*index))
                report(*index, {kRedundantHint});
    }

    void findEntailed() {
        if (logical_.size() > kMostAxiomsToReasonOver)
            return search_.noteIncomplete();
        for (auto index = logical_.rbegin(); index != logical_.rend(); ++index)
            if (mayGo(*index) && followsFromOthers(*index))
                report(*index, {kRedundantHint});
    }

private:
    /// Annotations are a reason to keep an axiom.
    [[nodiscard]] bool mayGo(AxiomIndex index) const {
        return !dropped_[index] && axioms_[index].span.source == 0 &&
               axioms_[index].annotations == kEmptyList;
    }

    void report(AxiomIndex index, Message message) {
        dropped_[index] = true;
        search_.add(
            {axioms_[index].span,
             std::move(message),
             {{{kDeleteFix}, Hint::Fix::Action::Delete}, {{kCommentOutFix}, Hint::Fix::Action::CommentOut}}});
    }

    bool hasDetour(AxiomIndex index) {
        const std::span<const Term> sides = terms_.arguments(axioms_[index].body);
        std::vector<Term> pending{sides[0]};
        absl::flat_hash_set<Term> seen;
        while (!pending.empty()) {
            const auto uppers = stated_.find(pending.back());
            pending.pop_back();
            if (uppers == stated_.end())
                continue;
            for (const auto& [upper, axiom] : uppers->second) {
                search_.budget.poll();
                if (axiom == index || dropped_[axiom])
                    continue;
                if (upper == sides[1])
                    return true;
                if (seen.insert(upper).second)
                    pending.push_back(upper);
            }
        }
        return false;
    }

    bool followsFromOthers(AxiomIndex index) {
        const Term body = axioms_[index].body;
        std::vector<Term> others;
        for (const AxiomIndex other : logical_)
            if (other != index && !dropped_[other])
                others.push_back(axioms_[other].body);
        // `A ⊑ ⊤` is how a name is brought in, and of an unsatisfiable concept everything follows.
        const std::vector<Term> known = subterms(terms_, others);
        for (const Term term : subterms(terms_, body)) {
            // These say more than their own axiom: other axioms share the individual, or rely on a single
            // value.
            if (terms_.kind(term) == Kind::AnonymousIndividual || isFeaturePredicate(terms_.kind(term)))
                return false;
            if (isEntity(terms_.kind(term)) && !isBuiltIn(term) &&
                (search_.isUnsatisfiable(term) || std::ranges::find(known, term) == known.end()))
                return false;
        }

        auto rest = std::make_shared<KnowledgeBase>(KnowledgeBase{.terms = search_.kb.terms});
        for (const std::uint32_t position :
             extractModule(terms_, others, std::span(&body, 1), search_.budget))
            rest->axioms.push_back({others[position]});
        return search_.within([&](Budget& share) {
            return Reasoner(rest).ask({Question::Type::Entailed, body}, share);
        }) == Verdict::Yes;
    }

    HintSearch& search_;
    Terms& terms_;
    const std::vector<Axiom>& axioms_;
    std::vector<bool> dropped_;
    std::vector<AxiomIndex> logical_;
    absl::flat_hash_map<Term, std::vector<std::pair<Term, AxiomIndex>>> stated_;
};

} // namespace

void findRedundantAxioms(HintSearch& search) {
    RedundancyFinder finder(search);
    finder.findRepeated();
    finder.findChained();
    if (search.source.concepts != nullptr)
        finder.findEntailed();
}

} // namespace alcove
