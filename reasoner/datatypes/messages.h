#pragma once

#include "reasoner/base/message.h"

namespace alcove::data {

inline constexpr MessageType kUnknownDatatype =
    messageType("data-unknown-datatype", "the datatype <%1> is neither built in nor defined");
inline constexpr MessageType kIllFormedLiteral =
    messageType("data-ill-formed", "\"%1\" is not a value of %2");
inline constexpr MessageType kUnknownSet = messageType(
    "data-unknown-datatype",
    "the datatype <%1> is neither built in nor defined, so it stands for an unknown set of values");
inline constexpr MessageType kUnknownValue = messageType(
    "data-ill-formed", "\"%1\" is not a value of %2, so it stands for an unknown value of that type");
inline constexpr MessageType kDependsOnUnknownValues = messageType(
    "data-unknown-values", "the answer may depend on which values %1 stands for, and that is not known");
inline constexpr MessageType kUnknownFacet = messageType("data-unknown-facet", "OWL 2 has no facet %1");
inline constexpr MessageType kUnfitFacet =
    messageType("data-unfit-facet", "the facet %1 with the value \"%2\" does not apply to %3");
inline constexpr MessageType kBadPattern =
    messageType("data-bad-pattern", "the pattern \"%1\" cannot be read at its character %2");
inline constexpr MessageType kLargePattern =
    messageType("data-large-pattern", "the pattern \"%1\" needs too large an automaton");
inline constexpr MessageType kCyclicDefinition =
    messageType("data-cyclic-definition", "the datatype %1 is defined in terms of itself");
inline constexpr MessageType kSeveralDefinitions =
    messageType("data-several-definitions", "the datatype %1 has more than one definition");
inline constexpr MessageType kTooHard =
    messageType("data-too-hard", "the conditions on data values are too intricate to decide");

/// Thrown where a literal or a data range has no meaning that is known.
struct Unsupported {
    Message reason;
};

} // namespace alcove::data
