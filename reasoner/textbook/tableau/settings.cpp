#include "reasoner/textbook/tableau/settings.h"

namespace alcove::calculus {

std::span<const std::string_view> wordsFor(Presentation) {
    static constexpr std::string_view words[] = {"graph", "abox"};
    return words;
}

std::span<const std::string_view> wordsFor(AxiomHandling) {
    static constexpr std::string_view words[] = {"unfolded", "internalised"};
    return words;
}

std::span<const std::string_view> wordsFor(Blocking) {
    static constexpr std::string_view words[] = {"off", "subset", "equality", "pairwise"};
    return words;
}

std::span<const std::string_view> wordsFor(Blockers) {
    static constexpr std::string_view words[] = {"ancestor", "anywhere"};
    return words;
}

std::span<const std::string_view> wordsFor(RuleOrder) {
    static constexpr std::string_view words[] = {"generate-last", "choose-last", "oldest-node"};
    return words;
}

} // namespace alcove::calculus
