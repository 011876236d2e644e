#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the writers share.
namespace alcove::formats {

/// Shortens IRIs with those prefixes that all the OWL formats can declare.
class Abbreviations {
public:
    using Entry = std::pair<std::string, std::string>;

    explicit Abbreviations(const KnowledgeBase& kb);

    /// Names and IRIs, by name.
    [[nodiscard]] const std::vector<Entry>& prefixes() const { return prefixes_; }
    /// Appends `prefix:name`, if there is one for the IRI.
    bool append(std::string& out, std::string_view iri) const;

private:
    static constexpr std::size_t kNone = SIZE_MAX;
    struct Namespace {
        std::size_t entry;
        std::size_t enclosing; ///< The longest one that this one starts with.
    };

    [[nodiscard]] const std::string& iriAt(std::size_t at) const {
        return prefixes_[byIri_[at].entry].second;
    }

    std::vector<Entry> prefixes_;
    /// Sorted, so that a name is not compared with each of a thousand prefixes.
    std::vector<Namespace> byIri_;
};

/// A label for an anonymous individual that all formats take.
std::string portableLabel(std::string_view label);

/// A literal's language, or its datatype unless that is xsd:string.
struct LiteralParts {
    LiteralParts(const Terms& terms, Term literal);

    std::string_view text;
    std::string_view language;
    std::string_view datatype;
};

} // namespace alcove::formats
