#pragma once

#include "widgets/diagram/diagram.h"
#include "widgets/workspace/inferences.h"

namespace alcove {

/// The links between named individuals, arranged so that any neighbourhood can be drawn at once.
/// Names that are found equal count as one individual, which goes by the first of them.
class LinkIndex {
public:
    /// With the stated links alone, unless there are inferred ones.
    LinkIndex(std::shared_ptr<const Inferences> inferences, const InferredLinks* inferred, Budget& budget);

    [[nodiscard]] const Inferences& inferences() const { return *inferences_; }
    [[nodiscard]] bool isInferred() const { return isInferred_; }
    [[nodiscard]] bool fitsWhole() const;

    struct Scope {
        std::optional<Entity> focus; ///< Where not everything fits, its neighbours are drawn.
        int extraPages = 0;
        bool inferredLinks = true;
    };
    [[nodiscard]] Diagram draw(const Scope& scope) const;

private:
    struct Link {
        InferredLinks::Link terms;
        std::optional<AxiomIndex> axiom; ///< If it is stated.
    };

    [[nodiscard]] Term representative(Term name) const;
    [[nodiscard]] std::span<const std::uint32_t> linksOf(Term individual) const;
    [[nodiscard]] std::vector<Term> neighbourhood(const Scope& scope) const;
    [[nodiscard]] Diagram::Node cardOf(Term individual) const;
    void addEdges(Diagram& diagram, const std::vector<Term>& shown, const Scope& scope) const;

    std::shared_ptr<const Inferences> inferences_;
    bool isInferred_;
    std::vector<Link> links_; ///< The stated ones first.
    absl::flat_hash_map<Term, std::vector<std::uint32_t>> linksOf_;
    absl::flat_hash_map<Term, Term> representativeOf_;
    absl::flat_hash_map<Term, std::vector<Term>> aliasesOf_;
    absl::flat_hash_map<Term, std::vector<Term>> statedTypesOf_;
};

} // namespace alcove
