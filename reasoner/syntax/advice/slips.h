#pragma once

#include "reasoner/syntax/parse/syntax_tree.h"

/// Tells what was probably meant by a statement that is refused.
namespace alcove::dl {

/// If the tokens show a common slip, makes the fault say so, and gives it the fixes that are clear.
void explainSlip(Fault& fault, const Document& document, std::span<const Token> tokens);
/// The same for a statement whose names are not of the kinds that it needs.
void explainKindSlip(Fault& fault, const Document& document, const Statement& statement);

/// The fix that makes a statement such as `A = B = C` an equivalence.
Diagnostic::Fix equivalenceFix(std::string_view text, std::uint32_t begin, std::uint32_t end,
                               const Prefixes& prefixes);

inline constexpr std::string_view kSwrlBuiltIns = "http://www.w3.org/2003/11/swrlb#";
inline constexpr MessageType kBuiltInAtom = messageType(
    "dl-builtin-atom",
    "'%1' is a built-in of SWRL, but without the word 'builtin' it is read as a property or a concept");

} // namespace alcove::dl
