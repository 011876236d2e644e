#pragma once

#include "reasoner/base/message.h"

namespace alcove::dl {

// What a place may ask for, or hold.
inline constexpr MessageType kAConcept = messageType("dl-a-concept", "a concept");
inline constexpr MessageType kARole = messageType("dl-a-role", "a role");
inline constexpr MessageType kAConceptOrRole = messageType("dl-a-concept-or-role", "a concept or a role");
inline constexpr MessageType kAnIndividual = messageType("dl-an-individual", "an individual");
inline constexpr MessageType kADataProperty = messageType("dl-a-data-property", "a data property");
inline constexpr MessageType kADataRange = messageType("dl-a-data-range", "a data range");
inline constexpr MessageType kALiteral = messageType("dl-a-literal", "a literal");
inline constexpr MessageType kAList = messageType("dl-a-list", "a list");
inline constexpr MessageType kAName = messageType("dl-a-name", "a name");
inline constexpr MessageType kAValue = messageType("dl-a-value", "a name or a literal");
inline constexpr MessageType kAStatement = messageType("dl-a-statement", "an axiom");
inline constexpr MessageType kAQuestion =
    messageType("dl-a-question", "an axiom, a concept, 'sat C' or 'consistent'");
inline constexpr MessageType kAWholeNumber = messageType("dl-a-whole-number", "a whole number");
inline constexpr MessageType kAnImport =
    messageType("dl-an-import", "an IRI in angle brackets or a path in double quotes");
inline constexpr MessageType kAKind =
    messageType("dl-a-kind", "'concept', 'role', 'individual', 'data' or 'datatype'");
inline constexpr MessageType kAFacet =
    messageType("dl-a-facet", "a facet such as '≥ 0', 'length 3' or 'pattern \"…\"'");
inline constexpr MessageType kAnElement = messageType("dl-an-element", "an element of the domain");
inline constexpr MessageType kAFiller = messageType("dl-a-filler", "a dot and a concept, as in ∀r.C,");

// Syntax.
inline constexpr MessageType kExpected = messageType("dl-expected", "expected %1 but found '%2'");
inline constexpr MessageType kExpectedAfter = messageType("dl-expected-after", "expected %1 after '%2'");
inline constexpr MessageType kExpectedSomething = messageType("dl-expected-something", "expected %1");
inline constexpr MessageType kUnexpected = messageType("dl-unexpected", "'%1' cannot stand here");
inline constexpr MessageType kUnknownCharacter = messageType(
    "dl-unknown-character", "'%1' (U+%2) is not part of the notation; a name with it goes in back quotes");
inline constexpr MessageType kUnknownCommand =
    messageType("dl-unknown-command", "'%1' is not the LaTeX name of a symbol of the notation");
inline constexpr MessageType kUnclosedQuote =
    messageType("dl-unclosed-quote", "the text that starts with %1 is not closed on its line");
inline constexpr MessageType kUnclosedBracket =
    messageType("dl-unclosed-bracket", "this '%1' is never closed");
inline constexpr MessageType kUnopenedBracket =
    messageType("dl-unopened-bracket", "this '%1' closes no bracket");
inline constexpr MessageType kReservedWord =
    messageType("dl-reserved-word", "'%1' is a reserved word; as a name it goes in back quotes: `%1`");
inline constexpr MessageType kMissingOperator =
    messageType("dl-missing-operator", "an operator such as ⊓ or ⊔ is missing before '%1'");
inline constexpr MessageType kBinaryNegation =
    messageType("dl-binary-negation", "¬ negates only what follows it; for \"C but not D\" write C ⊓ ¬D");
inline constexpr MessageType kStrayDot = messageType(
    "dl-stray-dot",
    "a dot belongs after the role of a quantifier; a role with ∘ or ⊔ goes in parentheses, as in ∃(r ∘ s).C");
inline constexpr MessageType kOneQuestion = messageType("dl-one-question", "ask one question at a time");
inline constexpr MessageType kSecondConnective =
    messageType("dl-second-connective", "this statement already has its ⊑ or ≡; write one axiom a line");
inline constexpr MessageType kJoinedLines =
    messageType("dl-joined-lines", "this statement is unfinished: something has to follow '%1'");
inline constexpr MessageType kNotAnAxiom =
    messageType("dl-not-an-axiom",
                "this is not a whole axiom: it needs ⊑ or ≡ and a right side, or an individual as in a : C");
inline constexpr MessageType kEqualsForEquivalence =
    messageType("dl-equals-for-equivalence", "'%1' compares individuals; equivalence is written ≡ or ==");
inline constexpr MessageType kArrowOutsideRule = messageType(
    "dl-arrow-outside-rule", "'%1' belongs in a rule such as A(?x) → B(?x); between concepts write ⊑ or ⇒");
inline constexpr MessageType kArgumentCount =
    messageType("dl-argument-count", "a concept takes one argument and a role two, but here are %1");
inline constexpr MessageType kOneArgument = messageType("dl-one-argument", "'%1' takes one argument");
inline constexpr MessageType kUndeclaredPrefix = messageType(
    "dl-undeclared-prefix", "the prefix '%1' is not declared; add a line such as: prefix %1: <http://…>");
inline constexpr MessageType kPrefixForm =
    messageType("dl-prefix-form", "a prefix is declared on one line, as in: prefix p: <http://…>");
inline constexpr MessageType kPrefixRedeclared =
    messageType("dl-prefix-redeclared", "the prefix '%1:' already stands for <%2>");
inline constexpr MessageType kSecondHeader =
    messageType("dl-second-header", "the ontology already has an IRI");
inline constexpr MessageType kHugeNumber =
    messageType("dl-huge-number", "the number is too large: the limit is %1");
inline constexpr MessageType kTooDeep =
    messageType("dl-too-deep", "the nesting is deeper than the limit of %1");
inline constexpr MessageType kTooLarge =
    messageType("dl-too-large", "the text is larger than the limit of 4 GB");
inline constexpr MessageType kZeroDenominator = messageType("dl-zero-denominator", "the denominator is zero");
inline constexpr MessageType kFeatureForm = messageType(
    "dl-feature-form",
    "a feature predicate is one of [f = 3], [f > 3], [f = g], [f = g + 3], [f = \"a\"], [f = g + \"a\"], [f is rational] and [f is string]; other conditions need a data range, as in ∃f.xsd:integer[≤ 3]");
inline constexpr MessageType kStrayVariable =
    messageType("dl-stray-variable", "a variable may only be an argument of an atom in a rule");
inline constexpr MessageType kNotLogical =
    messageType("dl-not-logical", "an annotation has no logical meaning, so it cannot be asked about");

// Fixes.
inline constexpr MessageType kChangeToFix = messageType("fix-change-to", "Change it to %1");
inline constexpr MessageType kReplaceFix = messageType("fix-replace", "Write '%2' for '%1'");
inline constexpr MessageType kInsertFix = messageType("fix-insert", "Insert '%1'");
inline constexpr MessageType kRemoveFix = messageType("fix-remove", "Remove '%1'");

// Kinds.
inline constexpr MessageType kWrongKind = messageType("dl-wrong-kind", "%1 is needed here, but this is %2");
inline constexpr MessageType kTwoKinds =
    messageType("dl-two-kinds", "'%1' is used as %2 elsewhere, but %3 is needed here");
inline constexpr MessageType kDeclaredOtherwise =
    messageType("dl-declared-otherwise", "'%1' is %2, but %3 is needed here");
inline constexpr MessageType kAmbiguousKind =
    messageType("dl-ambiguous-kind",
                "'%1' has several kinds, and nothing here tells which is meant; say so, as in %1::role");
inline constexpr MessageType kGuessedKind = messageType(
    "dl-guessed-kind",
    "nothing tells whether '%1' is a concept or a role, and the names linked to it differ in case; it is read as %2 unless declared otherwise");
inline constexpr MessageType kImportedOtherwise =
    messageType("dl-imported-otherwise", "'%1' is %2 in an imported file, but %3 here");
inline constexpr MessageType kDataRangeAxiom =
    messageType("dl-data-range-axiom",
                "the only axiom between data ranges is a definition: a datatype's name ≡ a data range");
inline constexpr MessageType kDataPropertyUnion =
    messageType("dl-data-property-union", "data properties cannot be joined with ⊔");

// Interpretations.
inline constexpr MessageType kDomainFirst = messageType(
    "dl-domain-first", "an interpretation starts with its domain, which is not empty: domain = {a, b}");
inline constexpr MessageType kNotInDomain = messageType("dl-not-in-domain", "'%1' is not in the domain");
inline constexpr MessageType kInterpretedTwice =
    messageType("dl-interpreted-twice", "the meaning of '%1' is already fixed in this interpretation");
inline constexpr MessageType kSecondInterpretation =
    messageType("dl-second-interpretation", "there already is an interpretation named '%1'");

} // namespace alcove::dl
