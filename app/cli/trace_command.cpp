#include "app/cli/command.h"
#include "app/cli/procedure_trace.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/text_file.h"
#include "reasoner/present/tableau/sentences.h"
#include "reasoner/present/tableau/transcript.h"
#include "reasoner/services/methods.h"
#include "reasoner/textbook/tableau/replay_checker.h"
#include "reasoner/textbook/tableau/saved_run.h"
#include "reasoner/textbook/tableau/soundness.h"

#include <charconv>

namespace alcove::cli {
namespace {

using calculus::kNone;
using calculus::StepId;

template <typename Enum>
std::vector<std::string> choicesOf(std::vector<std::string> words = {}) {
    for (const std::string_view word : calculus::wordsFor(Enum{}))
        words.emplace_back(word);
    return words;
}

template <typename Enum>
Enum chosen(const std::string& word) {
    return calculus::valueOf<Enum>(word).value_or(Enum{});
}

Json stepToJson(const calculus::Narrator& narrator, calculus::Search& search, Budget& budget) {
    const StepId id = search.position();
    const calculus::Step& step = search.run().step(id);
    const auto factsOf = [&](const std::vector<calculus::FactId>& ids) {
        Json facts = Json::array();
        for (const calculus::FactId fact : ids)
            facts.push_back(narrator.fact(search.graph().fact(fact)));
        return facts;
    };
    Json json{{"step", id}, {"added", Json::array()}, {"complete", step.complete}};
    for (const calculus::Fact& fact : step.change.facts)
        json["added"].push_back(narrator.fact(fact));
    for (const calculus::Sentence& sentence : describeStep(narrator, search, budget))
        json["sentences"].push_back(calculus::sentenceText(sentence.message));
    if (step.clash)
        json["clash"] = factsOf(step.clash->facts);
    if (id == 0)
        return json;
    const calculus::Application& application = step.application;
    json.update({{"after", search.run().places[id].parent},
                 {"rule", wordOf(application.rule)},
                 {"node", narrator.node(application.node)},
                 {"premises", factsOf(application.premises)},
                 {"option", step.option},
                 {"options", application.options.size()}});
    if (const calculus::Merge& merge = step.change.merge)
        json["merge"] = Json::array({narrator.node(merge.from), narrator.node(merge.into)});
    if (application.axiom != kNone)
        json["axiom"] = narrator.print(search.problem().task.kb->axioms[application.axiom].body);
    return json;
}

Json runToJson(const calculus::Run& run, const calculus::TranscriptOptions& options, Budget& budget) {
    const calculus::Narrator narrator(*run.problem, {options.presentation});
    const calculus::Introduction introduction = introduce(narrator, budget);
    Json json{{"reduction", calculus::sentenceText(introduction.sentences[0])},
              {"axioms", run.problem->axioms.size()},
              {"blocking", wordOf(run.problem->blocking)},
              {"normalForms", Json::array()},
              {"caveats", Json::array()}};
    for (const calculus::Introduction::Rewriting& rewriting : introduction.rewritings)
        json["normalForms"].push_back(rewriting.forms);
    for (const calculus::Caveat& caveat : caveatsOf(*run.problem))
        json["caveats"].push_back(caveat.message.english());
    calculus::Search search(run);
    for (StepId id = options.step.value_or(0); id <= options.step.value_or(run.size() - 1); ++id) {
        budget.poll();
        search.goTo(id);
        json["steps"].push_back(stepToJson(narrator, search, budget));
    }
    return json;
}

class TraceCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base, or a saved run to check and show");
        arguments.optional("QUESTION", question_, "An axiom, 'sat C' or 'consistent'; none for a saved run");
        arguments.choice("--method", method_, methodIds(),
                         "The procedure; the options from --save on are the tableau's");
        arguments.choice("--format", format_, {"text", "json", "latex"}, "How to write the run");
        arguments.optional("--step", step_, "Write only this step, a number or 'last', with its graph");
        arguments.number("--max-steps", maxSteps_, "Stop after this many steps");
        arguments.optional("--save", output_, "Save the run, to open it in the window");
        arguments.choice("--presentation", presentation_, choicesOf<calculus::Presentation>({"auto"}),
                         "Write C ∈ L(x) or C(x)");
        arguments.choice("--axioms", axioms_, choicesOf<calculus::AxiomHandling>(), "How axioms are applied");
        arguments.choice("--blocking", blocking_, choicesOf<calculus::Blocking>({"auto"}),
                         "auto is the simplest that is right");
        arguments.choice("--blockers", blockers_, choicesOf<calculus::Blockers>(), "Which nodes may block");
        arguments.choice("--order", order_, choicesOf<calculus::RuleOrder>(), "Which rule goes first");
        arguments.flag("--no-backjumping", noBackjumping_, "Try every option of every choice");
        arguments.flag("--no-choose", noChoose_, "Leave out the choose-rule");
        arguments.flag("--no-pruning", noPruning_,
                       "Merge by renaming, and keep the merged node's successors");
    }

    Exit run(Session& session) override {
        session.json = session.json || format_ == "json";
        if (session.json && format_ == "latex")
            session.refuse("give either --json or --format latex");
        if (method_ == "auto" && !question_.empty()) {
            open(session);
            method_ = methodToStepThrough(*kb_, asked_, session.budget);
        }
        if (const procedures::Procedure* procedure = findProcedure(method_))
            return traceProcedure(session, *procedure);
        calculus::SavedRun saved = question_.empty() ? reopen(session) : expand(session);
        saved.presentation =
            calculus::valueOf<calculus::Presentation>(presentation_).value_or(saved.presentation);
        const calculus::Run& run = saved.run;
        const calculus::TranscriptOptions options{saved.presentation, chosenStep(session, run.size())};
        if (!output_.empty())
            save(session, saved);

        const Answer answer = run.answer();
        if (format_ == "latex") {
            std::cout << writeLatex(run, options, session.budget);
            return answer.verdict == Verdict::Unknown ? Exit::Unknown : Exit::Answered;
        }
        if (session.json)
            return session.reply(answer, runToJson(run, options, session.budget));
        std::cout << writeText(run, options, session.budget);
        return session.reply(answer);
    }

private:
    /// Reads the file and the question once, and refuses what breaks decidability.
    void open(Session& session) {
        if (kb_)
            return;
        Reasoner& reasoner = session.open(file_);
        asked_ = session.question(question_, reasoner);
        // The session keeps the knowledge base alive.
        kb_ = {std::shared_ptr<void>(), &reasoner.knowledgeBase()};
    }

    Exit traceProcedure(Session& session, const procedures::Procedure& procedure) {
        if (question_.empty())
            session.refuse("give a question after the file");
        if (format_ == "latex" || !output_.empty() || presentation_ != "auto" ||
            settings() != calculus::Settings())
            session.refuse(
                "--format latex, --save and the settings of the rules are only for --method tableau");
        if (!kb_) {
            kb_ = session.load(file_);
            asked_ = session.question(question_, *kb_);
        }
        const Inquiry inquiry(kb_, asked_, {}, session.budget);
        const std::unique_ptr<procedures::Run> run = inquiry.run(procedure, session.budget);
        if (const std::size_t used = inquiry.fit(procedure, session.budget).input->axioms.size();
            used < inquiry.axiomCount())
            std::cerr << "alcove-cli: note: " << used << " of the " << inquiry.axiomCount()
                      << " axioms can affect the answer, and only those are used\n";
        const std::optional<StepId> step = chosenStep(session, static_cast<StepId>(run->size()));
        return showRun(session, *run, {step.value_or(0), step ? 1 : maxSteps_});
    }

    [[nodiscard]] calculus::Settings settings() const {
        return {chosen<calculus::AxiomHandling>(axioms_),
                calculus::valueOf<calculus::Blocking>(blocking_),
                chosen<calculus::Blockers>(blockers_),
                chosen<calculus::RuleOrder>(order_),
                !noBackjumping_,
                !noChoose_,
                !noPruning_};
    }

    std::optional<StepId> chosenStep(Session& session, StepId steps) const {
        if (step_.empty())
            return std::nullopt;
        StepId step = steps - 1;
        const char* end = step_.data() + step_.size();
        const auto [stop, error] = std::from_chars(step_.data(), end, step);
        if (step_ != "last" && (error != std::errc() || stop != end || step >= steps))
            session.refuse("--step must be 'last' or a number from 0 to " + std::to_string(steps - 1));
        return step;
    }

    calculus::SavedRun expand(Session& session) {
        open(session);
        calculus::Search search(
            prepare(calculus::narrowed({kb_, asked_}, session.budget), settings(), session.budget),
            session.budget);
        search.expand(maxSteps_, session.budget);
        return {search.run()};
    }

    calculus::SavedRun reopen(Session& session) const {
        if (settings() != calculus::Settings())
            session.refuse(
                "give a question after the file; a saved run needs none, but has its own settings");
        const TextFile file = readTextFile(file_, session.budget);
        session.report(file.diagnostics, std::array{file_});
        session.stopAfterErrors();
        Outcome<calculus::SavedRun> saved = calculus::readRun(file.text, session.budget);
        if (!saved.value)
            session.refuse(file_ + ": " + saved.reason.english() +
                           (file.format == Format::Dl && !file.text.starts_with('{')
                                ? "; to trace it, give a question"
                                : ""));
        if (const std::optional<calculus::Fault> fault = checkRun(saved.value->run, session.budget))
            session.refuse(file_ + ": step " + std::to_string(fault->step) + ": " + fault->message.english());
        return std::move(*saved.value);
    }

    void save(Session& session, const calculus::SavedRun& saved) const {
        std::error_code ignored;
        for (const std::string& source : saved.run.problem->task.kb->sources)
            if (std::filesystem::equivalent(source, output_, ignored))
                session.refuse("saving the run as " + output_ + " would replace the input");
        if (const std::optional<Message> failure =
                formats::writeFile(output_, writeRun(saved, session.budget), session.budget))
            session.refuse(failure->english());
    }

    std::shared_ptr<const KnowledgeBase> kb_;
    Question asked_;
    std::string file_;
    std::string question_;
    std::string method_ = "tableau";
    std::string format_ = "text";
    std::string output_;
    std::string step_;
    std::uint32_t maxSteps_ = calculus::kStepLimit;
    std::string presentation_ = "auto";
    std::string axioms_ = "unfolded";
    std::string blocking_ = "auto";
    std::string blockers_ = "ancestor";
    std::string order_ = "generate-last";
    bool noBackjumping_ = false;
    bool noChoose_ = false;
    bool noPruning_ = false;
};

const Registration<TraceCommand>
    traceCommand("trace", "Show how a textbook procedure answers a question, step by step");

} // namespace
} // namespace alcove::cli
