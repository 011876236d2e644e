#pragma once

#include "reasoner/kb/knowledge_base.h"
#include "widgets/workspace/names.h"

#include <functional>
#include <tuple>

namespace alcove {

class Reasoner;
class ReasonerPool;

/// A name that keeps its meaning from one snapshot to the next, as a `Term` does not.
struct Entity {
    Kind kind = Kind::Class;
    std::string iri;

    friend bool operator==(const Entity&, const Entity&) = default;
    friend bool operator<(const Entity& a, const Entity& b) {
        return std::tie(a.kind, a.iri) < std::tie(b.kind, b.iri);
    }
};

/// One revision of the text, parsed. It never changes, so threads share it freely.
class Snapshot {
public:
    /// Takes long for a large knowledge base.
    explicit Snapshot(KnowledgeBase knowledgeBase, std::uint64_t revisionNumber = 0);
    /// Builds on what was worked out for `earlier`, which may be null, if the two share their terms.
    /// With a `loadedPart`, its questions are answered as loaded.
    Snapshot(std::shared_ptr<const KnowledgeBase> knowledgeBase, std::uint64_t revisionNumber,
             const Snapshot* earlier, std::shared_ptr<const KnowledgeBase> loadedPart = nullptr);
    ~Snapshot();

    const std::uint64_t revision;
    const std::shared_ptr<const KnowledgeBase> kb;
    /// What explanations, models and the textbook's procedures start from: `kb`, or its loaded part.
    const std::shared_ptr<const KnowledgeBase> reasonedKb;
    const Names names;

    [[nodiscard]] bool isAsLoaded() const { return reasonedKb != kb; }
    [[nodiscard]] const Terms& terms() const { return *kb->terms; }
    [[nodiscard]] Entity entityOf(Term name) const {
        return {terms().kind(name), std::string(terms().text(name))};
    }
    [[nodiscard]] std::optional<Term> find(const Entity& entity) const {
        return terms().findLeaf(entity.kind, entity.iri);
    }

    /// The entity that a name token of .dl text stands for, if the knowledge base knows it.
    [[nodiscard]] std::optional<Term> findName(TokenType type, std::string_view written) const;
    /// As it is typed into the Ask bar.
    [[nodiscard]] QString textOf(const Question& question) const;
    /// The text of the question whether the axiom with these arguments follows.
    [[nodiscard]] QString questionFor(Kind axiom, std::initializer_list<Term> arguments) const;
    /// The question whether one name lies below another: as a concept, a role or an instance.
    [[nodiscard]] QString inclusionQuestion(Term lower, Term upper) const;
    /// The question whether a concept or a role is unsatisfiable.
    [[nodiscard]] QString emptinessQuestion(Term name) const;

    /// Lends a job a reasoner: an idle one with what it has learnt, or else a new one.
    void withReasoner(const std::function<void(Reasoner&)>& use) const;
    /// Lends the reasoner that classified the earlier snapshots.
    void withClassifier(const std::function<void(Reasoner&)>& use) const;

private:
    std::shared_ptr<ReasonerPool> reasoners_;
};

using SnapshotPtr = std::shared_ptr<const Snapshot>;

/// The last holder may be the GUI thread, so the snapshot is freed on another.
SnapshotPtr makeSnapshot(KnowledgeBase kb, std::uint64_t revision = 0);
SnapshotPtr makeSnapshot(std::shared_ptr<const KnowledgeBase> kb, std::uint64_t revision,
                         const Snapshot* earlier, std::shared_ptr<const KnowledgeBase> loadedPart = nullptr);

} // namespace alcove
