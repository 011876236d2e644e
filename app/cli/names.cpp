#include "app/cli/names.h"

#include <algorithm>

namespace alcove::cli {

std::vector<std::string_view> sortedIris(const Terms& terms, std::span<const Term> names) {
    std::vector<std::string_view> iris;
    for (const Term name : names)
        iris.push_back(terms.text(name));
    std::ranges::sort(iris);
    return iris;
}

std::string joinedNames(const Printer& printer, std::span<const Term> names, std::string_view separator) {
    std::vector<std::pair<bool, std::string>> builtInsFirst;
    for (const Term name : names)
        builtInsFirst.emplace_back(!isBuiltIn(name), printer.print(name));
    std::ranges::sort(builtInsFirst);
    std::string text;
    for (const auto& [ordinary, name] : builtInsFirst)
        text.append(text.empty() ? "" : separator).append(name);
    return text;
}

} // namespace alcove::cli
