#include "app/cli/bug_report.h"
#include "app/cli/command.h"
#include "reasoner/explain/all_justifications.h"
#include "reasoner/explain/proof.h"
#include "reasoner/kb/traversal.h"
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

/// A misspelt name, or one without its prefix, is the commonest reason why nothing follows.
void noteNamesInNoAxiom(const KnowledgeBase& kb, Term subject) {
    std::vector<Term> bodies;
    for (const Axiom& axiom : kb.axioms)
        bodies.push_back(axiom.body);
    const std::vector<Term> known = subterms(*kb.terms, bodies);
    for (const Term name : subterms(*kb.terms, subject))
        if (const Kind kind = kb.terms->kind(name); isEntity(kind) && kind != Kind::Datatype &&
                                                    !isBuiltIn(name) && std::ranges::count(known, name) == 0)
            std::cerr << "alcove-cli: note: no axiom mentions <" << kb.terms->text(name) << ">\n";
}

std::vector<Term> unsatisfiableNames(Reasoner& reasoner, Budget& budget) {
    std::vector<Term> names;
    for (const Hierarchy& hierarchy :
         {valueOf(reasoner.classify(budget)), valueOf(reasoner.classifyObjectProperties(budget)),
          valueOf(reasoner.classifyDataProperties(budget))}) {
        const std::vector<Term>& bottom = hierarchy.nodes[Hierarchy::kBottomNode].members;
        names.insert(names.end(), bottom.begin() + 1, bottom.end());
    }
    const Terms& terms = *reasoner.knowledgeBase().terms;
    std::ranges::sort(names, {}, [&](Term name) { return terms.text(name); });
    return names;
}

Exit explainUnsatisfiable(Reasoner& reasoner, Session& session) {
    const KnowledgeBase& kb = reasoner.knowledgeBase();
    const Explainer explainer(kb, session.budget);
    Json keys{{"consistent", valueOf(reasoner.classify(session.budget)).consistent},
              {"roots", Json::array()},
              {"derived", Json::array()}};
    std::string markdown;
    if (keys["consistent"]) {
        const std::vector<Unsatisfiability> problems =
            findRoots(explainer, unsatisfiableNames(reasoner, session.budget), session.budget);
        for (const Unsatisfiability& problem : problems) {
            Json& entry = keys[problem.isRoot() ? "roots" : "derived"].emplace_back(
                Json{{"name", kb.terms->text(problem.name)},
                     {"justification", jsonOfSets({problem.justification}, kb)[0]}});
            for (const Term root : problem.roots)
                entry["roots"].push_back(kb.terms->text(root));
        }
        markdown = reportUnsatisfiable(kb, problems);
    } else {
        const Explanation why = explain(explainer, {}, session.budget);
        if (!why.justification)
            throw Interrupted(why.answer.reason);
        keys["justifications"] = jsonOfSets({*why.justification}, kb);
        markdown = reportInconsistency(kb, *why.justification);
    }
    if (!reasoner.isComplete())
        markdown += "\nSome axioms were left out of the reasoning, so there may be further problems.\n";
    keys["markdown"] = markdown;
    if (session.json)
        session.reply(std::move(keys));
    else
        std::cout << markdown;
    return Exit::Answered;
}

class ExplainCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.optional("QUESTION", question_, "An axiom, 'sat C' or 'consistent'");
        arguments.flag("--all", all_, "Give all justifications and all minimal repairs");
        arguments.choice("--method", method_, {"auto", "hst", "sat"}, "How --all finds them");
        arguments.flag("--unsatisfiable", unsatisfiable_,
                       "Instead of a question: explain every root of unsatisfiability, as Markdown");
        arguments.flag("--finite", finite_, "Consider finite models only");
        arguments.choice("--proof", proof_, {"none", "text", "latex"},
                         "Give an EL proof of the first justification");
        arguments.optional("-o,--output", output_, "Write the first justification as an ontology");
    }

    Exit run(Session& session) override {
        if (unsatisfiable_ && (!question_.empty() || all_ || finite_ || proof_ != "none" || !output_.empty()))
            session.refuse("--unsatisfiable takes no question, and none of --all, --finite, --proof and -o");
        if (!unsatisfiable_ && question_.empty())
            session.refuse("explain needs a question, or --unsatisfiable");
        if (!output_.empty())
            session.outputFormat(output_);
        Reasoner& reasoner = session.open(file_);
        if (unsatisfiable_)
            return explainUnsatisfiable(reasoner, session);
        const KnowledgeBase& kb = reasoner.knowledgeBase();
        Question question = session.question(question_, reasoner);
        question.finite = question.finite || finite_;
        if (question.type == Question::Type::Describe)
            session.refuse("explain needs an axiom, 'sat C' or 'consistent', not a concept");
        const Explainer explainer(kb, session.budget);
        const FullExplanation found = find(explainer, question, session.budget);
        if (!found.justifications.empty())
            session.budget.deadline.reset(); // A list that the time limit cut short is still written.
        if (!output_.empty() && !found.justifications.empty()) {
            std::vector<Axiom> axioms;
            for (const AxiomIndex index : found.justifications.front())
                axioms.push_back(kb.axioms[index]);
            session.write(std::move(axioms), kb, output_);
        }
        if (found.justifications.empty()) {
            noteNamesInNoAxiom(kb, question.subject);
            if (!output_.empty())
                std::cerr << "alcove-cli: note: there is no justification to write to " << output_ << '\n';
        }

        Json keys{{"justifications", jsonOfSets(found.justifications, kb)}};
        if (found.perhapsNotMinimal) {
            keys["minimal"] = false;
            std::cerr << "alcove-cli: warning: fewer axioms may be enough: "
                      << found.perhapsNotMinimal->english() << '\n';
        }
        if (all_) {
            keys["repairs"] = jsonOfSets(found.repairs, kb);
            keys["complete"] = !found.incomplete;
        }
        if (found.incomplete)
            keys["reason"] = found.incomplete->english();
        if (proof_ != "none" && !found.justifications.empty()) {
            keys["proof"] = proofOf(kb, found.justifications.front(), question, session.budget);
            if (!session.json && keys["proof"].is_string()) {
                std::cout << keys["proof"].get<std::string>();
                return Exit::Answered;
            }
            if (!session.json)
                std::cerr
                    << "alcove-cli: note: the rules of EL do not prove this; `trace` shows the other methods\n";
        }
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
    [[nodiscard]] FullExplanation find(const Explainer& explainer, const Question& question,
                                       Budget& budget) const {
        if (all_)
            return explainFully(explainer, question,
                                method_ == "hst"   ? Enumeration::HittingSetTree
                                : method_ == "sat" ? Enumeration::Sat
                                                   : Enumeration::Auto,
                                budget);
        const Explanation one = explain(explainer, question, budget);
        return {one.answer,
                one.justification ? AxiomSets{*one.justification} : AxiomSets(),
                {},
                {},
                one.perhapsNotMinimal};
    }

    /// Null where the rules of EL are not enough.
    [[nodiscard]] Json proofOf(const KnowledgeBase& kb, const Justification& justification,
                               const Question& question, Budget& budget) const {
        const std::optional<Proof> proof =
            findProof(kb, justification, Claim::behind(question, *kb.terms).axiom, budget);
        return proof ? Json((proof_ == "latex" ? proofAsLatex : proofAsText)(*proof, kb, Printer(kb), {}))
                     : Json();
    }

    std::string file_;
    std::string question_;
    std::string output_;
    std::string method_ = "auto";
    std::string proof_ = "none";
    bool all_ = false;
    bool unsatisfiable_ = false;
    bool finite_ = false;
};

const Registration<ExplainCommand> explainCommand("explain",
                                                  "Show the minimal sets of axioms that give an answer");

} // namespace
} // namespace alcove::cli
