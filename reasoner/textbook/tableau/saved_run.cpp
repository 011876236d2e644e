#include "reasoner/textbook/tableau/saved_run.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "reasoner/textbook/tableau/search.h"

#include <nlohmann/json.hpp>

namespace alcove::calculus {
namespace {

using RunJson = nlohmann::ordered_json;

constexpr std::string_view kRunFormat = "alcove-tableau-run";
constexpr int kRunVersion = 1;
constexpr int kDeepestRunJson = 8;

constexpr MessageType kRunNotARun = messageType("run-not-a-run", "this is not a saved tableau run");
constexpr MessageType kRunTooNew =
    messageType("run-too-new", "this run was saved in version %1 of the format, and needs a newer Alcove");
constexpr MessageType kRunDamaged = messageType("run-damaged", "the saved run is damaged in \"%1\"");
constexpr MessageType kRunIllegalStep =
    messageType("run-illegal-step", "step %1 of the saved run is not one that the rules allow there");
constexpr MessageType kRunIncomplete =
    messageType("run-incomplete", "the run was made from a knowledge base of which a part was left out");

struct Refusal : std::exception {
    explicit Refusal(Message why) : reason(std::move(why)) {}

    Message reason;
};

/// Declarations come first, since an axiom alone may not tell the kinds of its names.
RunJson statementsOf(const Problem& problem, const Printer& printer, Budget& budget) {
    Terms& terms = problem.terms();
    RunJson lines = RunJson::array();
    for (const auto& [name, iri] : problem.task.kb->prefixes.declared())
        lines.push_back(std::string("prefix ").append(name).append(": <").append(iri).append(">"));
    std::vector<Term> roots = problem.axiomBodies();
    roots.push_back(problem.task.question.subject);
    for (const Term term : subterms(terms, roots))
        if (isEntity(terms.kind(term)) && terms.kind(term) != Kind::Datatype && !isBuiltIn(term))
            lines.push_back(printer.print(terms.make(Kind::Declaration, {term})));
    for (const Term axiom : problem.axiomBodies()) {
        budget.poll();
        lines.push_back(printer.print(axiom));
    }
    return lines;
}

RunJson settingsToJson(const Settings& settings, Blocking blocking, Presentation presentation) {
    return {{"presentation", wordOf(presentation)}, {"axioms", wordOf(settings.axioms)},
            {"blocking", wordOf(blocking)},         {"blockers", wordOf(settings.blockers)},
            {"order", wordOf(settings.order)},      {"backjumping", settings.backjumping},
            {"choose", settings.chooseRule},        {"pruning", settings.pruning}};
}

RunJson moveToJson(const Printer& printer, StepId after, const Application& application,
                   std::uint32_t option) {
    RunJson json{{"after", after}, {"rule", wordOf(application.rule)}, {"node", application.node}};
    if (application.subject != kTop)
        json["on"] = printer.print(application.subject);
    if (!application.others.empty())
        json["with"] = application.others;
    if (application.isChoice())
        json["option"] = option;
    if (const Option& chosen = application.options[option]; chosen.merge)
        json["merge"] = {chosen.merge.from, chosen.merge.into};
    else if (chosen.term != kTop)
        json["add"] = printer.print(chosen.term);
    return json;
}

/// The JSON library copies and compares by recursion.
bool isShallow(std::string_view json) {
    int depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < json.size() && depth <= kDeepestRunJson; ++at) {
        const char letter = json[at];
        if (letter == '"')
            quoted = !quoted;
        else if (quoted)
            at += letter == '\\' ? 1 : 0;
        else
            depth += int{letter == '[' || letter == '{'} - int{letter == ']' || letter == '}'};
    }
    return depth <= kDeepestRunJson;
}

class RunReader {
public:
    RunReader(const RunJson& file, Budget& budget) : file_(file), budget_(budget) {}

    SavedRun read() {
        try {
            if (const auto version = field(file_, "version").get<std::int64_t>(); version != kRunVersion)
                throw Refusal(version > kRunVersion ? Message{kRunTooNew, {version}} : damage());
            const RunJson& json = field(file_, "settings");
            const Settings settings{
                choice<AxiomHandling>(json, "axioms"),  choice<Blocking>(json, "blocking"),
                choice<Blockers>(json, "blockers"),     choice<RuleOrder>(json, "order"),
                field(json, "backjumping").get<bool>(), field(json, "choose").get<bool>(),
                field(json, "pruning").get<bool>()};
            const auto presentation = choice<Presentation>(json, "presentation");
            Search search(prepare(task(), settings, budget_), budget_);
            const Printer printer(*search.problem().task.kb);
            for (const RunJson& step : field(file_, "steps").get_ref<const RunJson::array_t&>())
                replay(search, printer, step);
            return {search.run(), presentation};
        } catch (const RunJson::exception&) {
            throw Refusal(damage());
        }
    }

private:
    [[nodiscard]] Message damage() const { return {kRunDamaged, {key_}}; }

    const RunJson& field(const RunJson& object, const char* key) {
        key_ = key;
        return object.at(key);
    }

    template <typename Enum>
    Enum choice(const RunJson& object, const char* key) {
        const std::optional<Enum> value = valueOf<Enum>(field(object, key).get<std::string>());
        if (!value)
            throw Refusal(damage());
        return *value;
    }

    Task task() {
        std::string text;
        for (const RunJson& line : field(file_, "knowledgeBase"))
            text += line.get<std::string>() + "\n\n";
        const auto kb = std::make_shared<KnowledgeBase>();
        parseDl(text, *kb, budget_);
        if (hasErrors(kb->diagnostics))
            throw Refusal(damage());
        if (!field(file_, "complete").get<bool>() || !kb->imports.empty())
            kb->diagnostics.push_back({Severity::Warning, {}, {kRunIncomplete}, true});
        std::optional<Question> question =
            parseQuestion(field(file_, "question").get<std::string>(), *kb).question;
        if (!question)
            throw Refusal(damage());
        question->finite = field(file_, "finite").get<bool>();
        return {kb, *question};
    }

    void replay(Search& search, const Printer& printer, const RunJson& step) {
        const StepId id = search.run().size();
        const auto after = field(step, "after").get<StepId>();
        const auto node = field(step, "node").get<NodeId>();
        const auto rule = choice<Rule>(step, "rule");
        const auto option = step.contains("option") ? field(step, "option").get<std::uint32_t>() : 0;
        if (after < id && search.run().childWith(after, option) == kNone) {
            search.goTo(after);
            const std::vector<StepId>& tried = search.run().places[after].children;
            for (Application& application : tried.empty()
                                                ? search.branch().applications(node, rule, kNone, budget_)
                                                : std::vector{search.run().step(tried[0]).application}) {
                if (option < application.options.size() &&
                    agrees(moveToJson(printer, after, application, option), step)) {
                    search.play({after, std::move(application), option}, budget_);
                    return;
                }
            }
        }
        throw Refusal({kRunIllegalStep, {id}});
    }

    /// The order of keys does not matter, and further keys are allowed.
    static bool agrees(const RunJson& move, const RunJson& step) {
        for (auto entry = move.begin(); entry != move.end(); ++entry)
            if (!step.contains(entry.key()) || step[entry.key()] != entry.value())
                return false;
        return true;
    }

    const RunJson& file_;
    Budget& budget_;
    const char* key_ = "";
};

} // namespace

std::string writeRun(const SavedRun& saved, Budget& budget) {
    const Run& run = saved.run;
    const Problem& problem = *run.problem;
    const Printer printer(*problem.task.kb);
    const auto compact = [](const RunJson& json) {
        return json.dump(-1, ' ', false, RunJson::error_handler_t::replace);
    };
    const RunJson head{{"format", kRunFormat},
                       {"version", kRunVersion},
                       {"knowledgeBase", statementsOf(problem, printer, budget)},
                       {"complete", !problem.lacksAxioms()},
                       {"question", printer.print(problem.task.question)},
                       {"finite", problem.task.question.finite},
                       {"settings", settingsToJson(problem.settings, problem.blocking, saved.presentation)}};
    // One step a line, so that two runs can be compared by eye or by diff.
    std::string text = head.dump(2, ' ', false, RunJson::error_handler_t::replace);
    text.resize(text.rfind("\n}"));
    text += ",\n  \"steps\": [";
    for (StepId id = 1; id < run.size(); ++id) {
        budget.poll();
        text += id == 1 ? "\n    " : ",\n    ";
        text += compact(
            moveToJson(printer, run.places[id].parent, run.step(id).application, run.step(id).option));
    }
    return text + "\n  ]\n}\n";
}

Outcome<SavedRun> readRun(std::string_view text, Budget& budget) {
    try {
        const bool tractable = text.size() <= kLargestRunFile && isShallow(text);
        const RunJson file = tractable ? RunJson::parse(text, nullptr, false) : RunJson();
        if (!file.contains("format") || file["format"] != kRunFormat)
            return {std::nullopt, {kRunNotARun}};
        return {RunReader(file, budget).read()};
    } catch (const Refusal& refusal) {
        return {std::nullopt, refusal.reason};
    }
}

} // namespace alcove::calculus
