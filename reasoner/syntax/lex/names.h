#pragma once

#include "reasoner/kb/terms.h"
#include "reasoner/syntax/lexer.h"

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>

/// How names and literals are written in .dl text.
namespace alcove::dl {

/// A bit for each kind of entity.
using KindSet = std::uint8_t;

constexpr KindSet setOf(Kind kind) {
    return static_cast<KindSet>(1U << static_cast<unsigned>(kind));
}

/// Abseil hashes its own string view much faster than the standard one.
struct TextHash {
    std::size_t operator()(std::string_view text) const {
        return absl::HashOf(absl::string_view(text.data(), text.size()));
    }
};

template <typename Value>
using TextMap = absl::flat_hash_map<std::string_view, Value, TextHash>;

/// The kinds between which a name's place decides. Annotation properties always show their `@`.
inline constexpr Kind kInferredKinds[] = {Kind::Class, Kind::ObjectProperty, Kind::NamedIndividual,
                                          Kind::DataProperty, Kind::Datatype};

/// The text of a word, or of what stands in back quotes.
std::string unquoteName(std::string_view written);
/// The IRI of a name token.
std::string iriOfName(TokenType type, std::string_view written, const Prefixes& prefixes);
/// The first character of a name token's own part, after its prefix or namespace.
char32_t initialOf(std::string_view written);

/// A word if the text can be one, and otherwise in back quotes.
std::string quoteName(std::string_view text);
/// Whether the text may follow `p:` as it is.
bool isPlainLocalName(std::string_view text);
/// The length of the part up to the last `#`, `/` or `:`.
std::size_t namespaceLength(std::string_view iri);

/// The kind that OWL gives to a name of its own vocabulary.
std::optional<Kind> builtInKind(std::string_view iri);

/// Finds the entities of a store that share an IRI.
class Puns {
public:
    explicit Puns(const Terms& terms) : terms_(terms) {}

    /// Pays off before asking about much of the store.
    void prepareForMany();
    /// Those of `kInferredKinds` that the entity's IRI has besides its own.
    [[nodiscard]] KindSet otherKindsOf(Term entity) const;

private:
    const Terms& terms_;
    /// Without the concepts, which are most of a large store.
    std::optional<TextMap<KindSet>> index_;
};

/// The datatype of a number token.
std::string_view datatypeOfNumber(std::string_view written);

/// The datatype that a facet's bound has if it is a bare number or string, as in `xsd:double[≤ 0.1]`. Empty
/// where it keeps its own.
std::string_view datatypeOfBound(std::string_view restricted, std::string_view facet, bool isNumber);

struct PrefixDeclaration {
    std::string name;
    std::string iri;
    std::size_t tokenCount = 0;
};

/// Reads `prefix p: <…>` or `prefix : <…>` from the start of the tokens.
std::optional<PrefixDeclaration> readPrefixDeclaration(std::string_view text, std::span<const Token> tokens);

} // namespace alcove::dl
