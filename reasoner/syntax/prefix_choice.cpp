#include "reasoner/syntax/prefix_choice.h"

#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/characters.h"
#include "reasoner/syntax/names.h"

#include <algorithm>

namespace alcove {
namespace {

constexpr std::pair<std::string_view, std::string_view> kCustomaryPrefixes[] = {
    {"http://purl.obolibrary.org/obo/", "obo"},
    {"http://purl.org/dc/elements/1.1/", "dc"},
    {"http://purl.org/dc/terms/", "dcterms"},
    {"http://www.geneontology.org/formats/oboInOwl#", "oboInOwl"},
    {"http://www.w3.org/2003/11/swrlb#", "swrlb"},
    {"http://www.w3.org/2004/02/skos/core#", "skos"},
    {"http://xmlns.com/foaf/0.1/", "foaf"},
};

/// Every name is compared with every prefix, so a file of countless namespaces keeps some full IRIs.
constexpr std::size_t kMostChosenPrefixes = 200;

std::string_view customaryPrefix(std::string_view space) {
    for (const auto& [known, name] : kCustomaryPrefixes)
        if (known == space)
            return name;
    return {};
}

/// The first word of the last part of the namespace that starts with a letter.
std::string suggestPrefix(std::string_view space) {
    if (const std::string_view name = customaryPrefix(space); !name.empty())
        return std::string(name);
    while (!space.empty()) {
        space.remove_suffix(1);
        const std::string_view part = space.substr(dl::namespaceLength(space));
        const auto end =
            std::ranges::find_if(part, [](char c) { return !isAsciiLetter(c) && !isAsciiDigit(c); });
        if (!part.empty() && isAsciiLetter(part.front()) && !part.starts_with("www."))
            return {part.begin(), end};
        space.remove_suffix(part.size());
    }
    return "ns";
}

} // namespace

Prefixes choosePrefixes(const Terms& terms, std::span<const Term> used, const Prefixes& declared) {
    const Prefixes::Table known = declared.all();
    std::map<std::string_view, std::size_t> counts;
    bool bareNamesAreTaken = declared.declared().contains("");
    for (const Term term : used) {
        if (!isEntity(terms.kind(term)) && terms.kind(term) != Kind::Variable)
            continue;
        const std::string_view name = terms.text(term);
        const std::string_view space = name.substr(0, dl::namespaceLength(name));
        bareNamesAreTaken |= space == iri::kDefaultNamespace;
        const auto covers = [&](const auto& prefix) {
            return prefix.second.size() >= space.size() && name.starts_with(prefix.second);
        };
        if (!space.empty() && dl::isPlainLocalName(name.substr(space.size())) &&
            std::ranges::none_of(known, covers))
            ++counts[space];
    }
    std::vector<std::pair<std::string_view, std::size_t>> spaces(counts.begin(), counts.end());
    std::ranges::stable_sort(spaces, std::greater(), [](const auto& space) { return space.second; });
    spaces.resize(std::min(spaces.size(), kMostChosenPrefixes));

    Prefixes chosen = declared;
    const auto bare =
        std::ranges::find_if(spaces, [](const auto& space) { return customaryPrefix(space.first).empty(); });
    if (!bareNamesAreTaken && bare != spaces.end()) {
        chosen.declare("", std::string(bare->first));
        spaces.erase(bare);
    }
    // Numbering in the order of the IRIs keeps the names when the counts change.
    std::ranges::sort(spaces);
    for (const auto& space : spaces) {
        const std::string stem = suggestPrefix(space.first);
        std::string name = stem;
        for (int number = 2; chosen.find(name); ++number)
            name = stem + std::to_string(number);
        chosen.declare(name, std::string(space.first));
    }
    return chosen;
}

} // namespace alcove
