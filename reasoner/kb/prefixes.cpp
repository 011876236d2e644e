#include "reasoner/kb/prefixes.h"

#include "reasoner/kb/vocabulary.h"

#include <array>

namespace alcove {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kPredefinedPrefixes{
    {{"", iri::kDefaultNamespace},
     {"owl", iri::kOwl},
     {"rdf", iri::kRdf},
     {"rdfs", iri::kRdfs},
     {"xsd", iri::kXsd}}};

} // namespace

std::optional<std::string_view> Prefixes::find(std::string_view name) const {
    if (const auto found = declared_.find(name); found != declared_.end())
        return found->second;
    for (const auto& [predefined, iri] : kPredefinedPrefixes)
        if (predefined == name)
            return iri;
    return std::nullopt;
}

Prefixes::Table Prefixes::all() const {
    Table table = declared_;
    for (const auto& [name, iri] : kPredefinedPrefixes)
        table.emplace(name, iri);
    return table;
}

} // namespace alcove
