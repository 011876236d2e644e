#pragma once

#include "reasoner/syntax/printer.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace alcove::cli {

// Sorted, so that output does not depend on the order of the axioms.

std::vector<std::string_view> sortedIris(const Terms& terms, std::span<const Term> names);
std::string joinedNames(const Printer& printer, std::span<const Term> names, std::string_view separator);

} // namespace alcove::cli
