#pragma once

#include "reasoner/datatypes/word_set.h"

#include <optional>

namespace alcove::data {

/// What a string may hold: the characters of XML 1.0.
const CharacterSet& xmlCharacters();
CharacterSet complementOf(const CharacterSet& characters);

/// The class of an escape such as `\d` or `\n`, given its letter.
std::optional<CharacterSet> escapedCharacters(char32_t letter);
/// The class of `\p{name}`: a Unicode category, or one of the commoner blocks.
std::optional<CharacterSet> charactersWithProperty(std::string_view name);

} // namespace alcove::data
