#include "reasoner/syntax/print/prefix_choice.h"

#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/names.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <set>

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

void declareUnderFreeName(Prefixes& prefixes, const std::string& stem, std::string_view space) {
    std::string name = stem;
    for (int number = 2; prefixes.find(name); ++number)
        name = stem + std::to_string(number);
    prefixes.declare(name, std::string(space));
}

std::string_view namespaceOf(std::string_view iri) {
    return iri.substr(0, dl::namespaceLength(iri));
}

/// The namespaces of the imports' prefixes that `kb` has a use for and no prefix yet, each with the first
/// name that an import gives it, or else with the empty one.
std::vector<std::pair<std::string_view, std::string_view>>
wantedPrefixes(const KnowledgeBase& kb, std::span<const Prefixes* const> imported,
               const absl::flat_hash_set<std::string_view, dl::TextHash>& usedSpaces) {
    std::set<std::string, std::less<>> covered;
    for (const auto& [name, space] : kb.prefixes.all())
        covered.insert(space);
    std::vector<std::pair<std::string_view, std::string_view>> wanted;
    for (const bool named : {true, false})
        for (const Prefixes* prefixes : imported)
            for (const auto& [name, space] : prefixes->declared())
                if (name.empty() != named && wanted.size() < kMostChosenPrefixes &&
                    !space.starts_with("file:") && usedSpaces.contains(namespaceOf(space)) &&
                    covered.insert(space).second)
                    wanted.emplace_back(space, name);
    return wanted;
}

} // namespace

Prefixes choosePrefixes(const Terms& terms, std::span<const Term> used, const Prefixes& declared) {
    const Prefixes::Table known = declared.all();
    std::map<std::string_view, std::size_t> counts;
    bool bareNamesAreTaken = declared.declared().contains("");
    std::ptrdiff_t shortenedMinusOthers = 0;
    for (const Term term : used) {
        if (!isEntity(terms.kind(term)) && terms.kind(term) != Kind::Variable)
            continue;
        const std::string_view name = terms.text(term);
        const std::string_view space = namespaceOf(name);
        bareNamesAreTaken |= space == iri::kDefaultNamespace;
        const auto covers = [&](const auto& prefix) {
            return prefix.second.size() >= space.size() && name.starts_with(prefix.second);
        };
        const bool isShortened = std::ranges::any_of(known, covers);
        if (!space.empty() && dl::isPlainLocalName(name.substr(space.size())) && !isShortened)
            ++counts[space];
        const Kind kind = terms.kind(term);
        if ((kind == Kind::Class || kind == Kind::ObjectProperty || kind == Kind::DataProperty) &&
            !isBuiltIn(term) && space != iri::kDefaultNamespace)
            shortenedMinusOthers += isShortened ? 1 : -1;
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
    for (const auto& space : spaces)
        if (shortenedMinusOthers <= 0 || !customaryPrefix(space.first).empty())
            declareUnderFreeName(chosen, suggestPrefix(space.first), space.first);
    return chosen;
}

Prefixes withImportedPrefixes(const KnowledgeBase& kb, std::span<const Prefixes* const> imported) {
    const Terms& terms = *kb.terms;
    absl::flat_hash_set<std::string_view, dl::TextHash> usedSpaces;
    for (std::uint32_t id = 0; id < terms.size(); ++id)
        if (isEntity(terms.kind(Term{id})))
            usedSpaces.insert(namespaceOf(terms.text(Term{id})));
    // Bare names are for the document's own, unless all it does is to import.
    bool bareNamesAreFree =
        !kb.prefixes.declared().contains("") && !usedSpaces.contains(iri::kDefaultNamespace) &&
        std::ranges::none_of(kb.axioms, [](const Axiom& axiom) { return axiom.span.source == 0; });
    const std::string bareSpace(kb.prefixes.find("").value_or(""));
    Prefixes chosen = kb.prefixes;
    for (const auto& [space, name] : wantedPrefixes(kb, imported, usedSpaces)) {
        if (name.empty() && std::exchange(bareNamesAreFree, false)) {
            chosen.declare("", std::string(space));
            continue;
        }
        // In a question, `a:C` goes on being an assertion about the individual a.
        const std::string stem = name.empty() ? suggestPrefix(space) : std::string(name);
        if (!terms.findLeaf(Kind::NamedIndividual, bareSpace + stem))
            declareUnderFreeName(chosen, stem, space);
    }
    return chosen;
}

} // namespace alcove
