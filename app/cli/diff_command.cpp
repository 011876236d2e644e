#include "app/cli/command.h"
#include "reasoner/authoring/inference_diff.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

constexpr MessageType kDiffIncomplete = messageType(
    "diff-incomplete", "a part of the input was left out of the reasoning, so the difference may be another");

class DiffCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("OLD", oldFile_, "The knowledge base as it was");
        arguments.required("NEW", newFile_, "The knowledge base as it is");
        arguments.flag("--direct", directOnly_, "List only the facts with no other name between their two");
    }

    Exit run(Session& session) override {
        const Side old = reasonOver(oldFile_, session);
        const Side now = reasonOver(newFile_, session);
        const InferenceDiff diff = compareInferences({*old.terms, old.concepts, old.realisation.individuals},
                                                     {*now.terms, now.concepts, now.realisation.individuals},
                                                     *now.terms, session.budget);
        const Printer printer(now.terms, now.prefixes);
        Json reply{
            {"wasConsistent", diff.wasConsistent}, {"consistent", diff.isConsistent}, {"same", diff.empty()}};
        if (!session.json)
            std::cout << headline(diff) << '\n';
        for (const auto& [key, sign, facts] :
             {std::tuple("gained", "+ ", &diff.gained), std::tuple("lost", "- ", &diff.lost)}) {
            Json& lists = reply[key] = {{"subsumptions", Json::array()}, {"instances", Json::array()}};
            for (const InferenceDiff::Fact& fact : facts->listed) {
                session.budget.poll();
                if (directOnly_ && !fact.direct)
                    continue;
                const std::string_view lower = now.terms->text(fact.lower);
                const std::string_view upper = now.terms->text(fact.upper);
                if (!session.json)
                    std::cout << sign << printer.print(fact.axiom(*now.terms)) << '\n';
                else if (now.terms->kind(fact.lower) == Kind::Class)
                    lists["subsumptions"].push_back(
                        {{"sub", lower}, {"super", upper}, {"direct", fact.direct}});
                else
                    lists["instances"].push_back(
                        {{"individual", lower}, {"class", upper}, {"direct", fact.direct}});
            }
        }
        if (!old.complete || !now.complete)
            return session.reply(Answer::unknown({kDiffIncomplete}), std::move(reply));
        if (session.json)
            session.reply(std::move(reply));
        return Exit::Answered;
    }

private:
    struct Side {
        std::shared_ptr<Terms> terms;
        Prefixes prefixes;
        Hierarchy concepts;
        Realisation realisation;
        bool complete = true;
    };

    static Side reasonOver(const std::string& path, Session& session) {
        Reasoner& reasoner = session.open(path);
        Side side{reasoner.knowledgeBase().terms, reasoner.knowledgeBase().prefixes,
                  valueOf(reasoner.classify(session.budget)), valueOf(reasoner.realise(session.budget))};
        side.complete = reasoner.isComplete() || !side.concepts.consistent;
        return side;
    }

    static std::string headline(const InferenceDiff& diff) {
        if (!diff.isConsistent)
            return diff.wasConsistent ? "The knowledge base has become inconsistent."
                                      : "Both knowledge bases are inconsistent.";
        if (!diff.wasConsistent)
            return "The knowledge base has become consistent.";
        return std::to_string(diff.gained.count) + " gained, " + std::to_string(diff.lost.count) + " lost";
    }

    std::string oldFile_;
    std::string newFile_;
    bool directOnly_ = false;
};

const Registration<DiffCommand>
    diffCommand("diff", "List the subsumptions and instances that one file gains and loses against another");

} // namespace
} // namespace alcove::cli
