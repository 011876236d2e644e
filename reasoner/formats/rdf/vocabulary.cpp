#include "reasoner/formats/rdf/vocabulary.h"

#include "reasoner/formats/iris.h"
#include "reasoner/kb/prefixes.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::formats::rdf {
namespace {

const std::vector<std::string>& wordIris() {
    static const std::vector<std::string> iris = [] {
        std::vector<std::string> result;
        const Prefixes predefined;
        for (const std::string_view word : kWords) {
            const std::size_t colon = word.find(':');
            result.emplace_back(predefined.find(word.substr(0, colon)).value_or(kSwrl)) +=
                word.substr(colon + 1);
        }
        return result;
    }();
    return iris;
}

} // namespace

const std::string& iriOfWord(Node word) {
    return wordIris()[indexOf(word)];
}

std::optional<Node> findWord(std::string_view iri) {
    static const auto words = [] {
        absl::flat_hash_map<std::string_view, Node> result;
        for (const std::string& known : wordIris())
            result.emplace(known, Node(result.size()));
        return result;
    }();
    const auto found = words.find(iri);
    return found == words.end() ? std::nullopt : std::optional(found->second);
}

std::optional<Kind> kindOfWord(std::span<const Meaning> table, Node word, std::size_t choice) {
    std::optional<Kind> kind;
    for (const Meaning& row : table) {
        if (row.word != word)
            continue;
        kind = row.kind;
        if (choice-- == 0)
            break;
    }
    return kind;
}

std::optional<Node> wordOfKind(std::span<const Meaning> table, Kind kind) {
    const auto found = std::ranges::find(table, kind, &Meaning::kind);
    return found == table.end() ? std::nullopt : std::optional(found->word);
}

} // namespace alcove::formats::rdf
