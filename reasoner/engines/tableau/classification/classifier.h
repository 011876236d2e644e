#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/engines/tableau/horn_check.h"
#include "reasoner/engines/tableau/search.h"

namespace alcove::tableau {

/// Finds subsumers with few tests. One model of a class shows its known subsumers, which were derived without
/// a choice, and its possible ones, which hold in that model. Only those in between are tested, and each
/// further model rules out more of them. Classes and individuals go by their positions in the two lists.
class Classifier {
public:
    /// What is unsatisfiable is known to be below ⊥, and below nothing else.
    struct Bounds {
        Subsumers known;
        Subsumers open;
    };
    /// The subsumers known so far of a class.
    using Above = std::function<const Subsumers&(std::uint32_t)>;

    /// `classes` are the concepts of a `ClassList`. `horn` may be null.
    Classifier(Search& search, HornCheck* horn, Rules& rules, std::vector<Lit> classes,
               std::vector<std::uint32_t> individuals);

    [[nodiscard]] std::size_t classCount() const { return classes_.size(); }
    [[nodiscard]] std::size_t individualCount() const { return individuals_.size(); }
    /// All classes, each after those that it is stated to build on, as far as cycles allow.
    std::vector<std::uint32_t> definitionOrder(Budget& budget);

    /// Nothing if the class needs a choice.
    std::optional<Bounds> boundsBySaturation(std::uint32_t position, Budget& budget);
    Bounds boundsByTableau(std::uint32_t position, Budget& budget);
    Bounds boundsOfIndividual(std::uint32_t position, Budget& budget);

    /// These decide the open classes, and return all subsumers or types.
    Subsumers settleClass(std::uint32_t position, Bounds bounds, const Above& above, Budget& budget);
    Subsumers settleIndividual(std::uint32_t position, Bounds bounds, const Above& above, Budget& budget);

private:
    /// Calls `visit` for the classes that can hold only where an atom is in the label.
    template <typename Visit>
    void forEachTriggered(Lit trigger, Visit visit) const;
    Bounds readBounds(NodeId node, Budget& budget);
    void settle(const Assumption& subject, Bounds& bounds, const Above& above, Budget& budget);
    /// Tests whether the subject can be outside all these classes, and if so drops what that model rules out.
    bool refuteTogether(Assumption subject, std::span<const std::uint32_t> classes, Subsumers& open,
                        Budget& budget);

    Search& search_;
    HornCheck* horn_;
    Rules& rules_;
    std::vector<Lit> classes_;
    std::vector<std::uint32_t> individuals_;
    /// Lists of classes by their trigger. They end at ⊥, which has none.
    std::vector<std::uint32_t> firstTriggered_;
    std::vector<std::uint32_t> nextTriggered_;
    /// For each class, the last subject that it is known to subsume.
    std::vector<std::uint32_t> knownFor_;
    std::uint32_t subjects_ = 0;
};

} // namespace alcove::tableau
