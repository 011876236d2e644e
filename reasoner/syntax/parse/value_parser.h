#pragma once

#include "reasoner/syntax/parse/token_cursor.h"

/// The parts of statements that hold no expressions. Each function adds one tree, unless it says otherwise.
namespace alcove::dl {

bool atLiteral(const TokenCursor& cursor);
/// A number, a string, `true` or `false`.
void parseLiteral(TokenCursor& cursor);
/// The text of a string token, without its quotes and its language tag.
std::string stringContent(std::string_view written);

/// A name of that form, or else one with its kind, as in `x::role`.
void parseName(TokenCursor& cursor, Node::Form form);
void parseAnonymousIndividual(TokenCursor& cursor);
/// A name that stands for its IRI, or an anonymous individual.
void parseResource(TokenCursor& cursor);
/// A resource or a literal.
void parseAnnotationValue(TokenCursor& cursor);
/// `@p`
void parseAnnotationProperty(TokenCursor& cursor);
/// `@p value`, perhaps with annotations of its own.
void parseAnnotation(TokenCursor& cursor);
bool atAnnotationList(const TokenCursor& cursor);
/// `[@p value, …]`
void parseAnnotationList(TokenCursor& cursor);

/// `[≥ 0, < 10]`: adds a tree for each facet, and returns how many. `restricted` is the IRI of the datatype.
std::uint32_t parseFacets(TokenCursor& cursor, std::string_view restricted);
/// `[age > 17]`
void parseFeaturePredicate(TokenCursor& cursor);

} // namespace alcove::dl
