#pragma once

#include "reasoner/syntax/printer.h"

namespace alcove::procedures {

/// Writes the formulas of scenes. Threads may share one.
class Speller {
public:
    struct Style {
        /// What to show for a name, in place of its spelling in the notation.
        std::function<std::string(Term)> entity;
        /// Wraps a name of some kind, so that the window can colour it.
        std::function<std::string(Kind, const std::string&)> dress;
    };

    explicit Speller(const KnowledgeBase& kb, const Style& style = {});

    /// A very long term is cut short. An internal name is shown as its purpose and number: `X₁`.
    [[nodiscard]] std::string operator()(Term term) const;
    [[nodiscard]] std::string operator()(const Question& question) const { return printer_.print(question); }
    /// Separated by commas. A long list is cut short.
    [[nodiscard]] std::string list(std::span<const Term> terms) const;
    /// `{A, B}` or `∅`.
    [[nodiscard]] std::string set(std::span<const Term> terms) const;

private:
    std::shared_ptr<const Terms> terms_;
    std::function<std::string(Kind, const std::string&)> dress_;
    Printer printer_;
};

/// `q₁₂`
std::string subscripted(std::string_view stem, std::size_t number);
/// Separated by commas, with an ellipsis for all beyond `most`.
std::string joined(std::span<const std::string> parts, std::size_t most = 24);
/// The number of symbols that writing the term takes, or `most` if that is less.
std::size_t writtenSize(const Terms& terms, Term term, std::size_t most);

} // namespace alcove::procedures
