#pragma once

#include "reasoner/engines/tableau/search.h"

namespace alcove::tableau {

// One model gives the candidates. Those that rest on a choice are tested. Results are positions in
// `individuals`.

std::vector<std::pair<std::uint32_t, std::uint32_t>> findLinks(Search& search, Rules& rules, Role role,
                                                               std::span<const std::uint32_t> individuals,
                                                               Budget& budget);

std::vector<std::vector<std::uint32_t>>
findEquals(Search& search, Rules& rules, std::span<const std::uint32_t> individuals, Budget& budget);

} // namespace alcove::tableau
