#include "app/cli/command.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/services/methods.h"

namespace alcove::cli {
namespace {

constexpr MessageType kNotTranslated =
    messageType("not-translated", "this is left out, because the target %1 cannot express it");
constexpr MessageType kQuestionNotTranslated =
    messageType("question-not-translated", "the target %1 cannot express the question");

class TranslateCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        std::vector<std::string> ids;
        for (const procedures::Transformation& transformation : allTransformations())
            ids.emplace_back(transformation.id);
        arguments.required("FILE", file_, "The knowledge base");
        arguments.optional("QUESTION", question_, "Translate this in place of the file's own questions");
        arguments.choice("--to", target_, ids, "The normal form, language or encoding");
        arguments.optional("-o", output_, "Write to this file");
    }

    Exit run(Session& session) override {
        const std::shared_ptr<const KnowledgeBase> kb = session.load(file_);
        procedures::Source source{*kb, {}, kb->queries};
        for (Query& query : source.queries)
            query.question = existentialReading(*kb->terms, query.question);
        if (!question_.empty())
            source.queries = {{session.question(question_, *kb)}};
        absl::flat_hash_set<Term> seen;
        for (const Term axiom : logicalAxioms(*kb))
            if (seen.insert(axiom).second)
                source.axioms.push_back(axiom);

        const procedures::Translation translation =
            findTransformation(target_)->apply(source, session.budget);
        reportOmissions(session, source, translation);
        Json notes = Json::array();
        for (const Message& note : translation.notes) {
            notes.push_back(note.english());
            if (!session.json)
                std::cerr << "alcove-cli: note: " << note.english() << '\n';
        }
        if (!output_.empty())
            save(session, *kb, translation.text);
        if (session.json)
            session.reply(Json{{"to", target_}, {"text", translation.text}, {"notes", notes}});
        else if (output_.empty())
            std::cout << translation.text;
        return Exit::Answered;
    }

private:
    void reportOmissions(Session& session, const procedures::Source& source,
                         const procedures::Translation& translation) const {
        const absl::flat_hash_set<Term> omitted(translation.omitted.begin(), translation.omitted.end());
        std::vector<Diagnostic> warnings;
        for (const Axiom& axiom : source.kb.axioms)
            if (omitted.contains(axiom.body))
                warnings.push_back({Severity::Warning, axiom.span, {kNotTranslated, {target_}}, true});
        for (const Query& query : source.queries) {
            if (!omitted.contains(query.question.subject))
                continue;
            if (!question_.empty())
                throw Interrupted({kQuestionNotTranslated, {target_}});
            warnings.push_back({Severity::Warning, query.span, {kNotTranslated, {target_}}, true});
        }
        session.report(warnings, source.kb.sources);
    }

    void save(Session& session, const KnowledgeBase& kb, const std::string& text) const {
        std::error_code ignored;
        for (const std::string& source : kb.sources)
            if (std::filesystem::equivalent(source, output_, ignored))
                session.refuse("writing the translation to " + output_ + " would replace the input");
        if (const std::optional<Message> failure = formats::writeFile(output_, text, session.budget))
            session.refuse(failure->english());
    }

    std::string file_;
    std::string question_;
    std::string target_ = "nnf";
    std::string output_;
};

const Registration<TranslateCommand>
    translateCommand("translate", "Rewrite a knowledge base into a normal form or another logic");

} // namespace
} // namespace alcove::cli
