#include "app/cli/command.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

class TestCommand : public Command {
public:
    void declare(Arguments& arguments) override { arguments.required("FILE", file_, "The knowledge base"); }

    Exit run(Session& session) override {
        Reasoner& reasoner = session.open(file_);
        const Printer printer(reasoner.knowledgeBase());
        for (const Query& query : reasoner.knowledgeBase().queries)
            if (query.expects != Query::Expects::Nothing)
                record(session, query, printer.print(query), reasoner.ask(query.question, session.budget));

        Json summary{
            {"expectations", results_}, {"passed", passed_}, {"failed", failed_}, {"unknown", unknown_}};
        const bool unsure = failed_ == 0 && unknown_ > 0;
        if (session.json && unsure)
            return session.reply(Answer::unknown(firstReason_), std::move(summary));
        if (session.json)
            session.reply(std::move(summary));
        else
            std::cout << passed_ << " passed, " << failed_ << " failed, " << unknown_ << " unknown\n";
        return failed_ > 0 ? Exit::ExpectationFailed : unsure ? Exit::Unknown : Exit::Answered;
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
    Json results_ = Json::array();
    std::size_t passed_ = 0;
    std::size_t failed_ = 0;
    std::size_t unknown_ = 0;
    Message firstReason_;
};

const Registration<TestCommand> testCommand("test", "Check the ⊨ and ⊭ lines of a file");

} // namespace
} // namespace alcove::cli
