#include "app/cli/command.h"
#include "reasoner/analysis/logic_name.h"

namespace alcove::cli {
namespace {

class CheckCommand : public Command {
public:
    void declare(Arguments& arguments) override { arguments.required("FILE", file_, "The knowledge base"); }

    Exit run(Session& session) override {
        const KnowledgeBase& kb = session.open(file_).knowledgeBase();
        const std::string logic = logicName(kb);
        const auto axioms = std::ranges::count_if(
            kb.axioms, [&](const Axiom& axiom) { return isLogicalAxiom(kb.terms->kind(axiom.body)); });
        if (session.json)
            session.reply(Json{{"logic", logic}, {"axioms", axioms}});
        else
            std::cout << logic << ", " << axioms << (axioms == 1 ? " axiom\n" : " axioms\n");
        return Exit::Answered;
    }

private:
    std::string file_;
};

const Registration<CheckCommand> checkCommand("check", "Report a file's problems and name its logic");

} // namespace
} // namespace alcove::cli
