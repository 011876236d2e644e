#include "app/cli/command.h"
#include "reasoner/explain/justification.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

class ExplainCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.required("QUESTION", question_, "An axiom, 'sat C' or 'consistent'");
        arguments.optional("-o,--output", output_, "Write the justification as an ontology");
    }

    Exit run(Session& session) override {
        if (!output_.empty())
            session.outputFormat(output_);
        Reasoner& reasoner = session.open(file_);
        const KnowledgeBase& kb = reasoner.knowledgeBase();
        const Question question = session.question(question_, reasoner);
        if (question.type == Question::Type::Describe)
            session.refuse("explain needs an axiom, 'sat C' or 'consistent', not a concept");
        const Explanation explanation = explain(kb, question, session.budget);
        if (!explanation.justification)
            return session.reply(explanation.answer, {{"justifications", Json::array()}});

        const Printer printer(kb);
        std::vector<Axiom> axioms;
        Json entries = Json::array();
        std::string text = explanation.justification->empty() ? "It needs no axioms.\n" : "";
        for (const AxiomIndex index : *explanation.justification) {
            const Axiom& axiom = axioms.emplace_back(kb.axioms[index]);
            const std::string& file = kb.sources[axiom.span.source];
            const std::string printed = printer.print(axiom.body);
            entries.push_back({{"file", file}, {"line", axiom.span.line}, {"text", printed}});
            text.append(file)
                .append(":")
                .append(std::to_string(axiom.span.line))
                .append(": ")
                .append(printed) += '\n';
        }
        if (!output_.empty())
            session.write(std::move(axioms), kb, output_);
        const Exit status = session.reply(explanation.answer, {{"justifications", Json::array({entries})}});
        if (!session.json)
            std::cout << text;
        return status;
    }

private:
    std::string file_;
    std::string question_;
    std::string output_;
};

const Registration<ExplainCommand> explainCommand("explain",
                                                  "Show a minimal set of axioms that gives an answer");

} // namespace
} // namespace alcove::cli
