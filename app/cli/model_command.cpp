#include "app/cli/command.h"
#include "reasoner/services/model_finder.h"
#include "reasoner/syntax/printer.h"

namespace alcove::cli {
namespace {

Json modelToJson(const Interpretation& model, const Terms& terms) {
    Json json{{"domain", model.domain},
              {"concepts", Json::object()},
              {"roles", Json::object()},
              {"individuals", Json::object()}};
    for (const auto& [name, members] : model.concepts)
        for (const Element member : members)
            json["concepts"][std::string(terms.text(name))].push_back(model.domain[member]);
    for (const auto& [name, pairs] : model.roles)
        for (const auto& [from, to] : pairs)
            json["roles"][std::string(terms.text(name))].push_back(
                Json::array({model.domain[from], model.domain[to]}));
    for (const auto& [name, element] : model.individuals) {
        const char* prefix = terms.kind(name) == Kind::AnonymousIndividual ? "_:" : "";
        json["individuals"][prefix + std::string(terms.text(name))] = model.domain[element];
    }
    return json;
}

class ModelCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.required("QUESTION", question_, "An axiom to refute, 'sat C' or 'consistent'");
    }

    Exit run(Session& session) override {
        Reasoner& reasoner = session.open(file_);
        const Question question = session.question(question_, reasoner);
        // The session keeps the knowledge base alive.
        const std::shared_ptr<const KnowledgeBase> kb(std::shared_ptr<void>(), &reasoner.knowledgeBase());
        const ModelSearch found = findModel(reasoner, kb, question, session.budget);
        if (!found.model) {
            const Exit status = session.reply(found.answer, {{"model", nullptr},
                                                             {"reason", found.reason.english()},
                                                             {"reasonCode", found.reason.code()}});
            if (!session.json)
                std::cout << "no model: " << found.reason.english() << '\n';
            return status;
        }
        const char* source = found.source == ModelSearch::Source::Tableau        ? "tableau"
                             : found.source == ModelSearch::Source::Inequalities ? "inequalities"
                                                                                 : "search";
        const Exit status = session.reply(
            found.answer, {{"model", modelToJson(*found.model, *kb->terms)}, {"source", source}});
        if (!session.json)
            std::cout << Printer(*kb).print(blockOf(*found.model, "M", *kb->terms)) << '\n';
        return status;
    }

private:
    std::string file_;
    std::string question_;
};

const Registration<ModelCommand>
    modelCommand("model", "Show a finite model that refutes an axiom or satisfies a concept");

} // namespace
} // namespace alcove::cli
