#include "app/cli/command.h"
#include "reasoner/explain/all_justifications.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

using AxiomSets = std::vector<std::vector<AxiomIndex>>;

Json jsonOfSets(const AxiomSets& sets, const KnowledgeBase& kb) {
    const Printer printer(kb);
    Json all = Json::array();
    for (const std::vector<AxiomIndex>& set : sets) {
        Json& entries = all.emplace_back(Json::array());
        for (const AxiomIndex index : set) {
            const Axiom& axiom = kb.axioms[index];
            entries.push_back({{"file", kb.sources[axiom.span.source]},
                               {"line", axiom.span.line},
                               {"text", printer.print(axiom.body)}});
        }
    }
    return all;
}

/// Without a heading, for a single set.
void printSets(const Json& sets, const char* heading) {
    std::size_t number = 0;
    for (const Json& set : sets) {
        if (heading != nullptr)
            std::cout << '\n' << heading << ' ' << ++number << '\n';
        if (set.empty())
            std::cout << "It needs no axioms.\n";
        for (const Json& axiom : set)
            std::cout << axiom["file"].get<std::string>() << ':' << axiom["line"] << ": "
                      << axiom["text"].get<std::string>() << '\n';
    }
}

class ExplainCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.required("QUESTION", question_, "An axiom, 'sat C' or 'consistent'");
        arguments.flag("--all", all_, "Give all justifications and all minimal repairs");
        arguments.choice("--method", method_, {"auto", "hst", "sat"}, "How --all finds them");
        arguments.optional("-o,--output", output_, "Write the first justification as an ontology");
    }

    Exit run(Session& session) override {
        if (!output_.empty())
            session.outputFormat(output_);
        Reasoner& reasoner = session.open(file_);
        const KnowledgeBase& kb = reasoner.knowledgeBase();
        const Question question = session.question(question_, reasoner);
        if (question.type == Question::Type::Describe)
            session.refuse("explain needs an axiom, 'sat C' or 'consistent', not a concept");
        const FullExplanation found = find(kb, question, session.budget);
        if (!output_.empty() && !found.justifications.empty()) {
            std::vector<Axiom> axioms;
            for (const AxiomIndex index : found.justifications.front())
                axioms.push_back(kb.axioms[index]);
            session.budget.deadline.reset(); // A list that the time limit cut short is still written.
            session.write(std::move(axioms), kb, output_);
        }

        Json keys{{"justifications", jsonOfSets(found.justifications, kb)}};
        if (all_) {
            keys["repairs"] = jsonOfSets(found.repairs, kb);
            keys["complete"] = !found.incomplete;
        }
        if (found.incomplete)
            keys["reason"] = found.incomplete->english();
        const Exit status = session.reply(found.answer, keys);
        if (!session.json) {
            printSets(keys["justifications"], all_ ? "Justification" : nullptr);
            printSets(keys["repairs"], "Repair");
            if (found.incomplete && status == Exit::Answered)
                std::cout << "\nThere may be more: " << found.incomplete->english() << '\n';
        }
        return status;
    }

private:
    [[nodiscard]] FullExplanation find(const KnowledgeBase& kb, const Question& question,
                                       Budget& budget) const {
        if (all_)
            return explainFully(kb, question,
                                method_ == "hst" ? Enumeration::HittingSetTree : Enumeration::Sat, budget);
        const Explanation one = explain(kb, question, budget);
        return {one.answer, one.justification ? AxiomSets{*one.justification} : AxiomSets()};
    }

    std::string file_;
    std::string question_;
    std::string output_;
    std::string method_ = "auto";
    bool all_ = false;
};

const Registration<ExplainCommand> explainCommand("explain",
                                                  "Show the minimal sets of axioms that give an answer");

} // namespace
} // namespace alcove::cli
