#include "app/cli/command.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

constexpr MessageType kNoExpectations =
    messageType("no-expectations", "the file has no ⊨ or ⊭ lines, so nothing was tested");

bool hasUnknownName(const KnowledgeBase& kb, const Query& query) {
    return std::ranges::any_of(kb.diagnostics, [&](const Diagnostic& found) {
        return found.message.code() == "unknown-name" && found.span.source == query.span.source &&
               found.span.begin >= query.span.begin && found.span.begin < query.span.end;
    });
}

class TestCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.flag(
            "--strict", strict_,
            "Also fail on an inconsistent file, one without expectations, or an unknown name in one");
    }

    Exit run(Session& session) override {
        Reasoner& reasoner = session.open(file_);
        const KnowledgeBase& kb = reasoner.knowledgeBase();
        const Printer printer(kb);
        bool isDoubtful = false;
        for (const Query& query : kb.queries) {
            if (query.expects == Query::Expects::Nothing)
                continue;
            record(session, query, printer.print(query), reasoner.ask(query.question, session.budget));
            isDoubtful = isDoubtful || hasUnknownName(kb, query);
        }
        if (results_.empty())
            session.report(std::array{Diagnostic{Severity::Warning, {}, {kNoExpectations}}}, kb.sources);
        const Answer consistency = session.warnIfInconsistent(reasoner, strict_);
        const bool fails =
            failed_ > 0 ||
            (strict_ && (isDoubtful || results_.empty() || consistency.verdict == Verdict::No));
        const bool unsure = !fails && (unknown_ > 0 || (strict_ && consistency.verdict == Verdict::Unknown));
        if (firstReason_.empty())
            firstReason_ = consistency.reason;

        Json summary{
            {"expectations", results_}, {"passed", passed_}, {"failed", failed_}, {"unknown", unknown_}};
        if (consistency.verdict != Verdict::Unknown)
            summary["consistent"] = consistency.verdict == Verdict::Yes;
        if (session.json && unsure)
            return session.reply(Answer::unknown(firstReason_), std::move(summary));
        if (session.json)
            session.reply(std::move(summary));
        else
            std::cout << passed_ << " passed, " << failed_ << " failed, " << unknown_ << " unknown\n";
        if (!session.json && failed_ == 0 && fails)
            std::cout << "With --strict, the warnings fail the test.\n";
        if (!session.json && unknown_ == 0 && unsure)
            std::cout << "It is unknown whether the file is consistent: " << firstReason_.english() << '\n';
        return fails ? Exit::ExpectationFailed : unsure ? Exit::Unknown : Exit::Answered;
    }

private:
    void record(const Session& session, const Query& query, const std::string& text, const Answer& answer) {
        const Verdict expected = query.expects == Query::Expects::Yes ? Verdict::Yes : Verdict::No;
        const bool sure = answer.verdict != Verdict::Unknown;
        const bool met = answer.verdict == expected;
        const char* result = met ? "passed" : sure ? "failed" : "unknown";
        ++(met ? passed_ : sure ? failed_ : unknown_);
        results_.push_back({{"line", query.span.line},
                            {"text", text},
                            {"result", result},
                            {"expected", wordFor(expected)},
                            {"answer", wordFor(answer.verdict)}});
        if (!sure) {
            results_.back()["reason"] = answer.reason.english();
            if (firstReason_.empty())
                firstReason_ = answer.reason;
        }
        if (!session.json)
            std::cout << file_ << ':' << query.span.line << ": " << result << ": " << text
                      << (sure ? "" : " (" + answer.reason.english() + ')') << '\n';
    }

    std::string file_;
    bool strict_ = false;
    Json results_ = Json::array();
    std::size_t passed_ = 0;
    std::size_t failed_ = 0;
    std::size_t unknown_ = 0;
    Message firstReason_;
};

const Registration<TestCommand> testCommand("test", "Check the ⊨ and ⊭ lines of a file");

} // namespace
} // namespace alcove::cli
