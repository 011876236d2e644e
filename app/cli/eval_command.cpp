#include "app/cli/command.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

class EvalCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.optional("EXPRESSION", expression_,
                           "A concept or an axiom; without one, the file's axioms are checked");
        arguments.optional("--in", name_, "The interpretation block, if there are several");
    }

    Exit run(Session& session) override {
        const std::shared_ptr<const KnowledgeBase> kb = session.load(file_);
        interpretation_ = interpretationOf(chooseBlock(session, *kb), *kb->terms);
        ModelChecker checker(*kb->terms, interpretation_, session.budget);
        const Question question = expression_.empty() ? Question() : session.question(expression_, *kb);
        if (question.type == Question::Type::Consistent)
            return checkAxioms(session, checker, *kb);
        if (question.type == Question::Type::Describe) {
            const std::vector<Element> members = valueOf(checker.members(question.subject));
            if (session.json)
                session.reply(Json{{"extension", namesOf(members)}});
            else
                std::cout << '{' << listOf(members) << "}\n";
            return Exit::Answered;
        }
        const AxiomCheck check = question.type == Question::Type::Entailed ? checker.check(question.subject)
                                                                           : checker.isExampleFor(question);
        const Witnesses all =
            question.type == Question::Type::Entailed ? checker.witnesses(question.subject) : Witnesses();
        const Exit status =
            session.reply(check.answer, {{"witness", namesOf(check.witness)}, {"witnesses", namesOf(all)}});
        if (!session.json && !check.witness.empty())
            std::cout << "witness: " << listOf(check.witness) << '\n';
        if (!session.json && all.size() > 1)
            std::cout << "all witnesses: " << listOf(all) << '\n';
        return status;
    }

private:
    using Witnesses = std::vector<std::vector<Element>>;

    const InterpretationBlock& chooseBlock(Session& session, const KnowledgeBase& kb) const {
        std::string names;
        for (const InterpretationBlock& block : kb.interpretations) {
            if (block.name == name_ || (name_.empty() && kb.interpretations.size() == 1))
                return block;
            names += (names.empty() ? "" : ", ") + block.name;
        }
        session.refuse(names.empty() ? file_ + " has no interpretation block"
                                     : "--in must name one of " + names);
    }

    Exit checkAxioms(Session& session, ModelChecker& checker, const KnowledgeBase& kb) const {
        const Printer printer(kb);
        Json entries = Json::array();
        std::string text;
        for (const Axiom& axiom : kb.axioms) {
            const AxiomCheck check = checker.check(axiom.body);
            if (check.answer.verdict != Verdict::No)
                continue;
            const std::string& file = kb.sources[axiom.span.source];
            const std::string printed = printer.print(axiom.body);
            const Witnesses all = checker.witnesses(axiom.body);
            entries.push_back({{"file", file},
                               {"line", axiom.span.line},
                               {"text", printed},
                               {"witness", namesOf(check.witness)},
                               {"witnesses", namesOf(all)}});
            text.append(file)
                .append(":")
                .append(std::to_string(axiom.span.line))
                .append(": ")
                .append(printed);
            text.append(" is violated at ").append(listOf(all)) += '\n';
        }
        Answer answer = checker.satisfiesAll(logicalAxioms(kb));
        const auto gap = std::ranges::find_if(kb.diagnostics, &Diagnostic::leavesOut);
        if (answer.verdict == Verdict::Yes && gap != kb.diagnostics.end())
            answer = Answer::unknown(gap->message);
        const Exit status = session.reply(answer, {{"violations", entries}});
        if (!session.json)
            std::cout << text;
        return status;
    }

    [[nodiscard]] std::vector<std::string> namesOf(const std::vector<Element>& elements) const {
        std::vector<std::string> names;
        names.reserve(elements.size());
        for (const Element element : elements)
            names.push_back(interpretation_.domain[element]);
        return names;
    }

    [[nodiscard]] std::string listOf(const std::vector<Element>& elements) const {
        std::string list;
        for (const Element element : elements)
            list += (list.empty() ? "" : ", ") + interpretation_.domain[element];
        return list;
    }

    [[nodiscard]] Json namesOf(const Witnesses& witnesses) const {
        Json names = Json::array();
        for (const std::vector<Element>& witness : witnesses)
            names.push_back(namesOf(witness));
        return names;
    }

    [[nodiscard]] std::string listOf(const Witnesses& witnesses) const {
        std::string list;
        for (const std::vector<Element>& witness : witnesses)
            list += (list.empty() ? "" : "; ") + listOf(witness);
        return list;
    }

    std::string file_;
    std::string expression_;
    std::string name_;
    Interpretation interpretation_;
};

const Registration<EvalCommand> evalCommand("eval",
                                            "Evaluate a concept or an axiom in an interpretation block");

} // namespace
} // namespace alcove::cli
