#include "app/cli/session.h"

#include "reasoner/base/statistics.h"
#include "reasoner/formats/load.h"
#include "reasoner/formats/save.h"
#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/syntax/parser.h"

#include <array>
#include <iomanip>
#include <sstream>

namespace alcove::cli {
namespace {

const std::array<std::string, 1> kQuestionSource{"question"};

constexpr MessageType kInconsistentFile = messageType(
    "inconsistent",
    "the knowledge base is inconsistent, so everything follows from it; `explain FILE consistent` shows why");

const char* severityWord(Severity severity) {
    return severity == Severity::Error ? "error" : severity == Severity::Warning ? "warning" : "note";
}

std::string placeOf(const Span& span, std::span<const std::string> sources) {
    return sources[span.source] + ':' + std::to_string(span.line) + ':' + std::to_string(span.column);
}

Json jsonPlace(const Span& span, std::span<const std::string> sources) {
    return {{"file", sources[span.source]}, {"line", span.line}, {"column", span.column}};
}

} // namespace

const char* wordFor(Verdict verdict) {
    return verdict == Verdict::Yes ? "yes" : verdict == Verdict::No ? "no" : "unknown";
}

void reportStatistics() {
    std::ostringstream text;
    for (const statistics::CounterInfo& info : statistics::kCounters)
        if (const std::uint64_t total = statistics::totalOf(info.counter); total != 0)
            text << std::left << std::setw(30) << info.name << std::right << std::setw(12) << total << "  "
                 << info.meaning << '\n';
    std::cerr << text.str();
}

std::shared_ptr<const KnowledgeBase> Session::load(const std::string& path) {
    auto kb = std::make_shared<const KnowledgeBase>(loadFile(path, budget));
    report(kb->diagnostics, kb->sources);
    stopAfterErrors();
    return kb;
}

Reasoner& Session::open(const std::string& path, ReasonerOptions options) {
    const auto kb = std::make_shared<const KnowledgeBase>(loadFile(path, budget));
    reportProblems(kb->diagnostics, *kb);
    options.asLoaded = asLoaded;
    reasoner_ = std::make_unique<Reasoner>(kb, options);
    reportProblems(reasoner_->diagnostics(budget), *kb);
    stopAfterErrors();
    return *reasoner_;
}

void Session::reportProblems(std::vector<Diagnostic> diagnostics, const KnowledgeBase& kb) {
    // A file of which nothing could be read is still bad input.
    if (asLoaded && !kb.axioms.empty())
        for (Diagnostic& diagnostic : diagnostics)
            diagnostic.severity = std::max(diagnostic.severity, Severity::Warning);
    report(diagnostics, kb.sources);
}

Answer Session::warnIfInconsistent(Reasoner& reasoner, bool needsToKnow) {
    Budget share = budget;
    if (const Budget::Clock::time_point soon = Budget::Clock::now() + std::chrono::seconds(1); !needsToKnow)
        share.deadline = std::min(soon, budget.deadline.value_or(soon));
    Answer consistency = reasoner.ask({Question::Type::Consistent}, share);
    if (consistency.verdict == Verdict::No)
        report(std::array{Diagnostic{Severity::Warning, {}, {kInconsistentFile}}},
               reasoner.knowledgeBase().sources);
    return consistency;
}

Question Session::question(const std::string& text, const KnowledgeBase& kb) {
    const ParsedQuestion parsed = parseQuestion(text, kb);
    report(parsed.diagnostics, kQuestionSource);
    stopAfterErrors();
    if (!parsed.question)
        refuse("the question is empty");
    return existentialReading(*kb.terms, *parsed.question);
}

Question Session::question(const std::string& text, Reasoner& reasoner) {
    const Question parsed = question(text, reasoner.knowledgeBase());
    if (std::optional<Message> fault = reasoner.whyUndecidable(parsed.subject, budget)) {
        report(std::array{Diagnostic{Severity::Error, {}, std::move(*fault)}}, kQuestionSource);
        throw BadInput();
    }
    return parsed;
}

void Session::report(std::span<const Diagnostic> diagnostics, std::span<const std::string> sources) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        hasErrors_ = hasErrors_ || diagnostic.severity == Severity::Error;
        complete_ = complete_ && !diagnostic.leavesOut;
        const std::string message = diagnostic.message.english();
        text += placeOf(diagnostic.span, sources) + ": " + severityWord(diagnostic.severity) + ": " +
                message + '\n';
        Json entry = jsonPlace(diagnostic.span, sources);
        entry["severity"] = severityWord(diagnostic.severity);
        entry["code"] = diagnostic.message.code();
        entry["message"] = message;
        for (const Span& related : diagnostic.related) {
            text += placeOf(related, sources) + ": note: this place is involved too\n";
            entry["related"].push_back(jsonPlace(related, sources));
        }
        diagnostics_.push_back(std::move(entry));
    }
    std::cerr << text;
}

void Session::stopAfterErrors() const {
    if (hasErrors_)
        throw BadInput();
}

void Session::refuse(const std::string& message) {
    std::cerr << "alcove-cli: error: " << message << '\n';
    diagnostics_.push_back({{"severity", "error"}, {"code", "usage"}, {"message", message}});
    throw BadInput();
}

Format Session::outputFormat(const std::string& path) {
    const std::optional<Format> format = formatFromExtension(path);
    if (format && infoOf(*format).writable)
        return *format;
    std::string extensions;
    for (const FormatInfo& info : kFormats)
        if (info.writable)
            extensions += (extensions.empty() ? "" : ", ") + std::string(info.extension);
    refuse("cannot write " + path + ": its name must end in one of " + extensions);
}

void Session::write(std::vector<Axiom> axioms, const KnowledgeBase& kb, const std::string& path) {
    const Format format = outputFormat(path);
    std::error_code ignored;
    for (const std::string& source : kb.sources)
        if (std::filesystem::equivalent(source, path, ignored))
            refuse("writing the result to " + path + " would replace the input");
    KnowledgeBase result{kb.terms, kb.sources, kb.prefixes};
    result.axioms = std::move(axioms);
    for (Axiom& axiom : result.axioms)
        if (axiom.span.source != 0)
            axiom.span = {};
    const auto reportLosses = [&](const std::vector<Diagnostic>& losses) { report(losses, kb.sources); };
    if (const std::optional<Message> failure = saveDocument(result, path, format, budget, reportLosses))
        refuse(failure->english());
}

void Session::reply(Json object) const {
    object.emplace("complete", complete_);
    if (asLoaded)
        object["asLoaded"] = true;
    object["diagnostics"] = diagnostics_;
    if (statistics::areOn)
        for (const statistics::CounterInfo& info : statistics::kCounters)
            object["statistics"][info.name] = statistics::totalOf(info.counter);
    std::cout << object.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

Exit Session::reply(const Answer& answer, Json furtherKeys) const {
    const bool unknown = answer.verdict == Verdict::Unknown;
    if (json) {
        furtherKeys["answer"] = wordFor(answer.verdict);
        if (unknown) {
            furtherKeys["reason"] = answer.reason.english();
            furtherKeys["reasonCode"] = answer.reason.code();
        }
        reply(std::move(furtherKeys));
    } else {
        std::cout << wordFor(answer.verdict) << (unknown ? ": " + answer.reason.english() : "") << '\n';
    }
    return unknown ? Exit::Unknown : Exit::Answered;
}

} // namespace alcove::cli
