#pragma once

#include "reasoner/services/reasoner.h"
#include "tests/support/random_kb.h"

#include <string>

namespace alcove::testing {

/// Throws if the text has an error.
std::shared_ptr<const KnowledgeBase> knowledgeBaseOf(std::string_view text);
/// Throws if the text is no question.
Question questionOf(std::string_view text, const KnowledgeBase& kb);

/// "yes", "no" or "unknown".
std::string wordOf(const Answer& answer);
std::string answerOf(std::string_view text, std::string_view question, const ReasonerOptions& options = {});
/// The `⊨` and `⊭` lines of the text that do not get their answer, one a line.
std::string unmetExpectations(std::string_view text, const ReasonerOptions& options = {});

/// The seeds of a property test: `usual` of them, times ALCOVE_TEST_SCALE, from ALCOVE_TEST_SEED on.
std::vector<std::uint32_t> seeds(std::uint32_t usual);
/// A case as a failure message shows it.
std::string describeCase(std::uint32_t seed, const RandomCase& randomCase);

} // namespace alcove::testing
