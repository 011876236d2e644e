#pragma once

#include "reasoner/analysis/stated_facts.h"
#include "reasoner/kb/answer.h"
#include "reasoner/services/hierarchy.h"
#include "widgets/workspace/snapshot.h"

#include <chrono>

namespace alcove {

/// A hierarchy of concepts or roles, with each node's members and children in alphabetical order.
struct Taxonomy {
    Hierarchy hierarchy;
    bool inferred = false; ///< If not, it shows only what is stated, for want of a result.

    /// The unsatisfiable names.
    [[nodiscard]] std::span<const Term> unsatisfiable() const {
        return std::span(hierarchy.nodes[Hierarchy::kBottomNode].members).subspan(1);
    }
};

/// The named individuals, in alphabetical order, and their most specific concepts.
struct Population {
    std::vector<Term> individuals;
    bool inferred = false; ///< If not, the types are the stated ones.
    absl::flat_hash_map<Term, std::vector<NodeIndex>> typesOf;
    absl::flat_hash_map<NodeIndex, std::vector<Term>> instancesOf;
};

/// The names of a snapshot, in alphabetical order, and what can be searched of each.
struct Directory {
    struct Entry {
        Term name{};
        QString display;
        QString searchKey; ///< The name as displayed, its label and its code, case-folded, each after a '\n'.
    };

    std::vector<Entry> entries;
    absl::flat_hash_map<Term, std::uint32_t> positionOf;
};

/// What is known about one snapshot so far, ready to be shown. No pointer is null.
struct Inferences {
    SnapshotPtr snapshot;
    std::shared_ptr<const StatedFacts> stated;
    std::shared_ptr<const Directory> directory;
    std::shared_ptr<const Taxonomy> concepts;
    std::shared_ptr<const Taxonomy> roles;
    std::shared_ptr<const Taxonomy> dataProperties;
    std::shared_ptr<const Population> population;
    /// The unsatisfiable concepts and roles, and where they are defined.
    std::vector<std::pair<Term, Span>> unsatisfiable;

    std::size_t axiomCount = 0;            ///< The logical ones, those of imports included.
    Verdict consistent = Verdict::Unknown; ///< Of the axioms that the reasoner could use.
    bool complete = true;                  ///< False if something was left out of the reasoning.
    Message failure;                       ///< Why the work ended early, if it did.
    std::chrono::milliseconds classificationTime{0};
    std::size_t reclassified = 0; ///< The classes whose subsumers were not taken from an earlier snapshot.

    /// Null for a kind that has no hierarchy.
    [[nodiscard]] const Taxonomy* taxonomyOf(Kind kind) const {
        return kind == Kind::Class            ? concepts.get()
               : kind == Kind::ObjectProperty ? roles.get()
               : kind == Kind::DataProperty   ? dataProperties.get()
                                              : nullptr;
    }
};

template <typename Value>
Value valueOrInterrupt(Outcome<Value> outcome) {
    if (!outcome.value)
        throw Interrupted(std::move(outcome.reason));
    return std::move(*outcome.value);
}

/// What can be shown before any reasoning.
Inferences statedInferences(const SnapshotPtr& snapshot, Budget& budget);

struct InferenceListeners {
    /// What the reasoner adds to the diagnostics of the snapshot, if anything.
    std::function<void(const std::vector<Diagnostic>&)> onDiagnostics;
    /// First the stated inferences, then each time that a stated part is replaced by an inferred one.
    std::function<void(const Inferences&, bool last)> onStage;
};

/// The listeners may be called on other threads. Throws `Interrupted` at the first part that gets no result.
void infer(const SnapshotPtr& snapshot, const Inferences* earlier, const InferenceListeners& listeners,
           Budget& budget);

} // namespace alcove
