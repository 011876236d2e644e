#include "app/cli/command.h"
#include "app/cli/names.h"
#include "reasoner/formats/load.h"
#include "reasoner/services/methods.h"

namespace alcove::cli {
namespace {

class AskCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.optional("QUESTION", question_, "An axiom, 'sat C', 'consistent' or a concept");
        arguments.optional("--entails", conclusion_, "Ask whether every axiom of this file follows");
        arguments.flag("--finite", finite_, "Consider finite models only");
        arguments.asLoaded(asLoaded_);
        arguments.choice("--method", method_, methodIds(), "Answer by this procedure alone");
    }

    Exit run(Session& session) override {
        if (question_.empty() == conclusion_.empty())
            session.refuse("give either a question or --entails FILE");
        const std::optional<Method> method = findMethod(method_)->method;
        if (!method)
            return askByRunning(session, *findProcedure(method_));
        session.asLoaded = asLoaded_;
        Reasoner& reasoner = session.open(file_, {*method});
        if (!conclusion_.empty())
            return askEntails(session, reasoner);
        Question question = session.question(question_, reasoner);
        question.finite = question.finite || finite_;
        if (question.type == Question::Type::Describe)
            return describe(session, reasoner, question);
        const Answer answer = reasoner.ask(question, session.budget);
        if (question.type != Question::Type::Consistent &&
            answer.verdict == (question.type == Question::Type::Entailed ? Verdict::Yes : Verdict::No))
            session.warnIfInconsistent(reasoner);
        return session.reply(answer);
    }

private:
    Exit askByRunning(Session& session, const procedures::Procedure& procedure) const {
        if (!conclusion_.empty() || asLoaded_)
            session.refuse("--method " + method_ + " takes neither --entails nor --as-loaded");
        const std::shared_ptr<const KnowledgeBase> kb = session.load(file_);
        Question question = session.question(question_, *kb);
        question.finite = question.finite || finite_;
        return session.reply(
            Inquiry(kb, question, {}, session.budget).run(procedure, session.budget)->answer);
    }

    Exit askEntails(Session& session, Reasoner& reasoner) const {
        const KnowledgeBase conclusion =
            loadConclusion(conclusion_, reasoner.knowledgeBase(), session.budget);
        session.report(conclusion.diagnostics, conclusion.sources);
        std::vector<Term> axioms;
        for (const Axiom& axiom : conclusion.axioms) {
            axioms.push_back(axiom.body);
            if (std::optional<Message> fault = reasoner.whyUndecidable(axiom.body, session.budget))
                session.report(std::array{Diagnostic{Severity::Error, axiom.span, std::move(*fault)}},
                               conclusion.sources);
        }
        session.stopAfterErrors();
        const Answer answer = reasoner.entailsAll(axioms, finite_, session.budget);
        const auto gap = std::ranges::find_if(conclusion.diagnostics, &Diagnostic::leavesOut);
        const bool unsure = answer.verdict == Verdict::Yes && gap != conclusion.diagnostics.end();
        if (answer.verdict == Verdict::Yes)
            session.warnIfInconsistent(reasoner);
        return session.reply(unsure ? Answer::unknown(gap->message) : answer);
    }

    static Exit describe(Session& session, Reasoner& reasoner, const Question& question) {
        if (question.finite)
            session.refuse("--finite needs a question that is answered by yes or no");
        const KnowledgeBase& kb = reasoner.knowledgeBase();
        const Description found = valueOf(reasoner.describe(question.subject, session.budget));
        if (!found.satisfiable)
            session.warnIfInconsistent(reasoner);
        if (session.json) {
            const auto iris = [&](const std::vector<Term>& names) { return sortedIris(*kb.terms, names); };
            session.reply(Json{{"satisfiable", found.satisfiable},
                               {"equivalents", iris(found.equivalents)},
                               {"superclasses", iris(found.superclasses)},
                               {"directSuperclasses", iris(found.directSuperclasses)},
                               {"subclasses", iris(found.subclasses)},
                               {"directSubclasses", iris(found.directSubclasses)},
                               {"instances", iris(found.instances)}});
            return Exit::Answered;
        }
        const Printer printer(kb);
        const auto line = [&](const char* heading, const std::vector<Term>& names) {
            std::cout << heading << ": " << (names.empty() ? "none" : joinedNames(printer, names, ", "))
                      << '\n';
        };
        line("superclasses", found.superclasses);
        line("equivalents", found.equivalents);
        line("subclasses", found.subclasses);
        line("instances", found.instances);
        if (!reasoner.isComplete() && !session.asLoaded)
            std::cout << "There may be more, since some axioms were left out.\n";
        return Exit::Answered;
    }

    std::string file_;
    std::string question_;
    std::string conclusion_;
    std::string method_ = "auto";
    bool finite_ = false;
    bool asLoaded_ = false;
};

const Registration<AskCommand> askCommand("ask", "Answer a question about a knowledge base");

} // namespace
} // namespace alcove::cli
