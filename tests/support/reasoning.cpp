#include "tests/support/reasoning.h"

#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"

#include <QtGlobal>

#include <numeric>

namespace alcove::testing {
namespace {

void requireNoErrors(std::span<const Diagnostic> diagnostics, std::string_view text) {
    for (const Diagnostic& diagnostic : diagnostics)
        if (diagnostic.severity == Severity::Error)
            throw std::invalid_argument("line " + std::to_string(diagnostic.span.line) + ": " +
                                        diagnostic.message.english() + '\n' +
                                        std::string(text.substr(0, 2000)));
}

} // namespace

std::shared_ptr<const KnowledgeBase> knowledgeBaseOf(std::string_view text) {
    auto kb = std::make_shared<const KnowledgeBase>(parseDl(text));
    requireNoErrors(kb->diagnostics, text);
    return kb;
}

Question questionOf(std::string_view text, const KnowledgeBase& kb) {
    const ParsedQuestion parsed = parseQuestion(text, kb);
    requireNoErrors(parsed.diagnostics, text);
    return parsed.question.value();
}

std::string wordOf(const Answer& answer) {
    return answer.verdict == Verdict::Yes ? "yes" : answer.verdict == Verdict::No ? "no" : "unknown";
}

std::string answerOf(std::string_view text, std::string_view question, const ReasonerOptions& options) {
    const auto kb = knowledgeBaseOf(text);
    Budget budget;
    return wordOf(Reasoner(kb, options).ask(questionOf(question, *kb), budget));
}

std::string unmetExpectations(std::string_view text, const ReasonerOptions& options) {
    const auto kb = knowledgeBaseOf(text);
    Reasoner reasoner(kb, options);
    std::string unmet = kb->queries.empty() ? "the text expects nothing" : "";
    for (const Query& query : kb->queries) {
        Budget budget;
        const Answer answer = reasoner.ask(query.question, budget);
        if (query.expects != Query::Expects::Nothing &&
            answer.verdict != (query.expects == Query::Expects::Yes ? Verdict::Yes : Verdict::No))
            unmet +=
                Printer(*kb).print(query) + " got " + wordOf(answer) + ' ' + answer.reason.english() + '\n';
    }
    return unmet;
}

std::vector<std::uint32_t> seeds(std::uint32_t usual) {
    std::vector<std::uint32_t> all(usual * std::max(1, qEnvironmentVariableIntValue("ALCOVE_TEST_SCALE")));
    std::iota(all.begin(), all.end(), qEnvironmentVariableIntValue("ALCOVE_TEST_SEED"));
    return all;
}

std::string describeCase(std::uint32_t seed, const RandomCase& randomCase) {
    return "seed " + std::to_string(seed) + ":\n" + randomCase.text + "? " + randomCase.question + '\n';
}

} // namespace alcove::testing
