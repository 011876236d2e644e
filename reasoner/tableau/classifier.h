#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/tableau/horn_check.h"
#include "reasoner/tableau/search.h"

namespace alcove::tableau {

/// Finds subsumers with few tests. One model of a class shows its known subsumers, which were derived without
/// a choice, and its possible ones, which hold in that model. Only those in between are tested, and each
/// further model rules out more of them.
class Classifier {
public:
    /// `classes` are the concepts of a `ClassList`. `horn` may be null.
    Classifier(Search& search, HornCheck* horn, Rules& rules, std::vector<Lit> classes, Budget& budget);

    std::vector<Subsumers> classify();
    std::vector<Subsumers> realise(std::span<const std::uint32_t> individuals,
                                   std::span<const Subsumers> hierarchy);

private:
    struct Bounds {
        Subsumers known;
        Subsumers open;
    };

    /// Nothing if the class is unsatisfiable.
    std::optional<Bounds> findBounds(Lit lit);
    Bounds readBounds(NodeId node);
    [[nodiscard]] Bounds readBounds(const saturation::IdSet& saturatedLabel) const;
    /// Settles the open classes of a subject. `above` gives the subsumers known so far for each class.
    template <typename Above>
    void settle(const Assumption& subject, Bounds& bounds, Above above);
    /// Tests whether the subject can be outside all these classes, and if so drops what that model rules out.
    bool refuteTogether(Assumption subject, std::span<const std::uint32_t> classes, Subsumers& open);

    Search& search_;
    HornCheck* horn_;
    Rules& rules_;
    std::vector<Lit> classes_;
    Budget& budget_;
    /// The classes that can hold only where an atom is in the label.
    absl::flat_hash_map<Lit, Subsumers> byTrigger_;
    /// For each class, the last subject that it is known to subsume.
    std::vector<std::uint32_t> knownFor_;
    std::uint32_t subjects_ = 0;
};

} // namespace alcove::tableau
