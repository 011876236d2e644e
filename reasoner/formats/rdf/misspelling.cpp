#include "reasoner/formats/rdf/misspelling.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/rdf/vocabulary.h"

#include <numeric>
#include <vector>

namespace alcove::formats::rdf {
namespace {

/// These also cover the terms of DAML+OIL and of the drafts of OWL, such as sameClassAs and toClass.
constexpr auto kLogicalStems = std::to_array<std::string_view>(
    {"class",     "propert",    "subtype",  "supertype",  "subconcept", "subset",  "equi",
     "equal",     "disjoin",    "same",     "differ",     "distinct",   "inverse", "union",
     "intersect", "complement", "cardinal", "valuesfrom", "valuefrom",  "domain",  "range",
     "chain",     "import",     "instance", "typeof",     "hastype",    "kindof",  "restrict"});

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t typingErrors(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> twoAbove = row;
    for (std::size_t i = 1; i <= from.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] =
                std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

std::string_view localNameOfWord(std::uint32_t word) {
    return kWords[word].substr(kWords[word].find(':') + 1);
}

/// One error is allowed for every four letters.
bool isNearAny(std::string_view lower, Node first, Node last) {
    for (std::uint32_t word = indexOf(first); word <= indexOf(last); ++word) {
        const std::string_view name = localNameOfWord(word);
        const std::size_t allowed = name.size() / 4;
        if (!kWords[word].starts_with("swrl:") && lower.size() <= name.size() + allowed &&
            lower.size() + allowed >= name.size() && typingErrors(lower, lowerCase(name)) <= allowed)
            return true;
    }
    return false;
}

} // namespace

std::string_view localNameInW3cNamespace(std::string_view iri) {
    for (const std::string_view start : {"http://www.w3.org/", "https://www.w3.org/"})
        if (iri.starts_with(start))
            for (const std::string_view path :
                 {"2002/07/owl", "2000/01/rdf-schema", "1999/02/22-rdf-syntax-ns"})
                if (iri.substr(start.size()).starts_with(path))
                    return iri.substr(
                        std::min(iri.find_first_not_of("/#", start.size() + path.size()), iri.size()));
    return {};
}

bool resemblesLogicalPredicate(std::string_view iri, bool hasLiteralValue) {
    const std::string lower = lowerCase(localNameInW3cNamespace(iri));
    if (lower.empty())
        return false;
    if (isNearAny(lower, Node{}, "rdf:type"_rdf) ||
        isNearAny(lower, "owl:onProperty"_rdf, "owl:onDatatype"_rdf) ||
        isNearAny(lower, "owl:imports"_rdf, "owl:imports"_rdf))
        return true;
    return !hasLiteralValue && (lower == "a" || lower == "isa" || lower == "is_a" ||
                                std::ranges::any_of(kLogicalStems, [&](std::string_view stem) {
                                    return lower.find(stem) != std::string::npos;
                                }));
}

bool resemblesAxiomType(std::string_view iri) {
    const std::string lower = lowerCase(localNameInW3cNamespace(iri));
    return !lower.empty() &&
           (isNearAny(lower, "owl:FunctionalProperty"_rdf, "swrl:Imp"_rdf) ||
            isNearAny(lower + "property", "owl:FunctionalProperty"_rdf, "owl:TransitiveProperty"_rdf));
}

bool isLogicalLocalName(std::string_view local) {
    for (std::uint32_t word = 0; word < kWords.size(); ++word)
        if (localNameOfWord(word) == local &&
            !isBetween(Node{word}, "rdfs:label"_rdf, "owl:incompatibleWith"_rdf))
            return true;
    return false;
}

} // namespace alcove::formats::rdf
