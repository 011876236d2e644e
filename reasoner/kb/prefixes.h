#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace alcove {

/// Prefix names, without their colon, and the IRIs they stand for. The empty name is that of bare names.
class Prefixes {
public:
    using Table = std::map<std::string, std::string, std::less<>>;

    void declare(std::string name, std::string iri) { declared_[std::move(name)] = std::move(iri); }
    /// Knows owl, rdf, rdfs, xsd and the empty name even where they are not declared.
    [[nodiscard]] std::optional<std::string_view> find(std::string_view name) const;
    [[nodiscard]] const Table& declared() const { return declared_; }
    /// The declared prefixes and the predefined ones.
    [[nodiscard]] Table all() const;

private:
    Table declared_;
};

} // namespace alcove
