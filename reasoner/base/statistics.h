#pragma once

// Counters of what each technique did, summed over all threads of the process. Nothing in the reasoner reads
// them, so they change no result. They count work, which unlike a result may depend on the number of threads.

#include <array>
#include <cstdint>

// NOLINTBEGIN(bugprone-macro-parentheses)

/// The one table of counters. Scripts rely on the names, so a name is never changed.
// clang-format off
#define ALCOVE_COUNTERS(ROW) \
    ROW(Contexts,              "saturation.contexts",              "contexts started") \
    ROW(InheritedContexts,     "saturation.inherited-contexts",    "of those, copies of a finished context") \
    ROW(Subsumers,             "saturation.subsumers",             "subsumers that rules were applied to") \
    ROW(Links,                 "saturation.links",                 "links that rules were applied to") \
    ROW(ChainCompositions,     "saturation.chain-compositions",    "applications of the role chain rule") \
    ROW(ExtendedRoots,         "saturation.extended-roots",        "successors made for inverse roles") \
    ROW(NominalReruns,         "saturation.nominal-reruns",        "classes saturated again as non-empty") \
    ROW(Retractions,           "saturation.retractions",           "finished contexts that were retracted") \
    ROW(ClassesSettled,        "hybrid.classes-settled",           "classes settled by the saturation") \
    ROW(ClassesLeftOpen,       "hybrid.classes-open",              "classes left to the tableau") \
    ROW(UnionLemmas,           "hybrid.union-lemmas",              "inclusions drawn from unions") \
    ROW(SatisfiabilityTests,   "tableau.satisfiability-tests",     "tests on top of the completed ABox") \
    ROW(Nodes,                 "tableau.nodes",                    "nodes made") \
    ROW(Decisions,             "tableau.decisions",                "non-deterministic choices") \
    ROW(Clashes,               "tableau.clashes",                  "clashes traced back") \
    ROW(Backjumps,             "tableau.backjumps",                "clashes that skipped a later choice") \
    ROW(SkippedDecisions,      "tableau.skipped-decisions",        "choices that they skipped") \
    ROW(LearntClashes,         "tableau.learnt-clashes",           "nogoods learnt") \
    ROW(RecalledClashes,       "tableau.recalled-clashes",         "clashes found by a nogood") \
    ROW(Blocks,                "tableau.blocks",                   "blocks by an older node") \
    ROW(CacheHits,             "tableau.cache-hits",               "blocks by a cached model") \
    ROW(Merges,                "tableau.merges",                   "nodes merged into others") \
    ROW(NewNominals,           "tableau.new-nominals",             "nominal nodes made by the NN-rule") \
    ROW(IntegerPrograms,       "tableau.integer-programs",         "systems of inequalities solved") \
    ROW(DataChecks,            "tableau.data-checks",              "sets of data nodes given to the solver") \
    ROW(HornContexts,          "tableau.horn-contexts",            "contexts of the Horn saturation") \
    ROW(HornClasses,           "classification.horn-classes",      "classes whose model needed no tableau") \
    ROW(SubsumptionTests,      "classification.tests-made",        "subsumption and instance tests") \
    ROW(SubsumptionTestsSaved, "classification.tests-saved",       "possible subsumers decided untested")
// clang-format on

namespace alcove::statistics {

enum class Counter : std::uint8_t {
#define ALCOVE_ROW(id, name, meaning) id,
    ALCOVE_COUNTERS(ALCOVE_ROW)
#undef ALCOVE_ROW
};

struct CounterInfo {
    Counter counter;
    const char* name;
    const char* meaning;
};

inline constexpr std::array kCounters{
#define ALCOVE_ROW(id, name, meaning) CounterInfo{Counter::id, name, meaning},
    ALCOVE_COUNTERS(ALCOVE_ROW)
#undef ALCOVE_ROW
};

// NOLINTEND(bugprone-macro-parentheses)

/// Off by default. Set it before any reasoning starts.
inline bool areOn = false;

[[gnu::cold]] void addToTotal(Counter counter, std::uint64_t amount) noexcept;
std::uint64_t totalOf(Counter counter);

/// One predictable branch while statistics are off.
inline void count(Counter counter, std::uint64_t amount = 1) noexcept {
    if (areOn) [[unlikely]]
        addToTotal(counter, amount);
}

/// For an inner loop that threads run side by side: counts in a plain member, which joins the total when its
/// owner ends.
class LocalCount {
public:
    explicit LocalCount(Counter counter) : counter_(counter) {}
    LocalCount(const LocalCount&) = delete;
    LocalCount& operator=(const LocalCount&) = delete;
    ~LocalCount() { count(counter_, amount_); }

    void operator++() { ++amount_; }

private:
    Counter counter_;
    std::uint64_t amount_ = 0;
};

} // namespace alcove::statistics
