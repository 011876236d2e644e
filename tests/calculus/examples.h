#pragma once

#include "reasoner/syntax/parser.h"
#include "reasoner/textbook/tableau/search.h"

#include <QString>

namespace alcove::calculus::examples {

inline constexpr const char* kExample13 = "sat ∃r.A ⊓ ¬(∃r.A ⊓ ¬B)";
inline constexpr const char* kExample17 = "A ⊓ ∀r.B ⊑ ∃r.A";
inline constexpr const char* kExample18 = "A ⊑ ∃r.A";
inline constexpr const char* kChooseRule = "x : ≥3 child.⊤\nx : ≤1 child.Female\nx : ≤1 child.¬Female";
inline constexpr const char* kYoYo = "A(a)\nr(a, a)\n(∃r.A)(a)\n(≤1 r.⊤)(a)\n(∀r.∃r.A)(a)\nr(a, x)\nA(x)";
inline constexpr const char* kGuards =
    "Guard ⊑ ∃shields ⊓ ∀shields.Guard ⊓ ≤1 shields⁻\nFirstGuard ⊑ Guard ⊓ ∀shields⁻.⊥";
/// Every element points to the spy, who has room for two.
inline constexpr const char* kSpy = "⊤ ⊑ ∃sees.{spy}\nspy : ≤2 sees⁻.⊤";

inline Task taskOf(const QString& text, const QString& question) {
    const auto kb = std::make_shared<const KnowledgeBase>(parseDl(text.toStdString()));
    const std::optional<Question> parsed = parseQuestion(question.toStdString(), *kb).question;
    if (!parsed || hasErrors(kb->diagnostics))
        qFatal("the example is faulty: %s", qPrintable(text + '\n' + question));
    return {kb, parsed.value_or(Question())};
}

inline Search searchOf(const Task& task, const Settings& settings = {}, std::size_t steps = kStepLimit) {
    Budget budget;
    Search search(prepare(task, settings, budget), budget);
    search.expand(steps, budget);
    return search;
}

/// "yes", "no", or the code of the reason.
inline QString wordOf(const Answer& answer) {
    return answer.verdict == Verdict::Unknown ? answer.reason.type.code
           : answer.verdict == Verdict::Yes   ? "yes"
                                              : "no";
}

} // namespace alcove::calculus::examples
