#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <memory>
#include <span>
#include <vector>

namespace alcove {

/// What the names outside a module's signature are taken to be: empty, or everything.
enum class Locality : std::uint8_t { Bottom, Top };

/// Extracts any number of modules of the same axioms, each in time that depends on the module alone.
/// Threads may share one.
class ModuleIndex {
public:
    ModuleIndex(const Terms& terms, std::span<const Term> axioms, Locality locality, Budget& budget);
    ~ModuleIndex();

    /// As `extractModule`.
    [[nodiscard]] std::vector<std::uint32_t> extract(std::span<const Term> seeds, Budget& budget) const;

private:
    struct Tables;
    class Extraction;
    std::unique_ptr<Tables> tables_;
};

/// The ⊥-locality module of `axioms` for the names in `seeds`, as positions in `axioms`. It holds every
/// justification of anything said with those names, and any model of it extends to a model of all the axioms.
/// The axioms nearest to the seeds come first.
std::vector<std::uint32_t> extractModule(const Terms& terms, std::span<const Term> axioms,
                                         std::span<const Term> seeds, Budget& budget);

/// The ⊥⊤*-module: both localities in turn, until neither drops an axiom. It is smaller, and still holds
/// every justification of what is said with the seeds' names alone. The positions are sorted.
std::vector<std::uint32_t> extractStarModule(const Terms& terms, std::span<const Term> axioms,
                                             std::span<const Term> seeds, Budget& budget);

} // namespace alcove
