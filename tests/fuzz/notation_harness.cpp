// Goes deeper into .dl text than the common harness: printing must lose nothing at all, and the data ranges,
// patterns and features in the text go to their solvers.
#include "reasoner/datatypes/data_solver.h"
#include "reasoner/datatypes/feature_solver.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"

#include <cstdlib>
#include <iostream>
#include <set>

using namespace alcove;

namespace {

void insist(bool condition, const char* failure, std::string_view text) {
    if (condition)
        return;
    std::cerr << failure << ":\n" << text << '\n';
    std::abort();
}

std::set<std::pair<Term, Term>> axiomsOf(const KnowledgeBase& kb) {
    std::set<std::pair<Term, Term>> axioms;
    for (const Axiom& axiom : kb.axioms)
        axioms.emplace(axiom.body, axiom.annotations);
    return axioms;
}

void checkReadsBack(const KnowledgeBase& kb, const std::string& text) {
    KnowledgeBase again{kb.terms};
    Budget budget;
    parseDl(text, again, budget);
    insist(!hasErrors(again.diagnostics), "the printed text has errors", text);
    insist(axiomsOf(again) == axiomsOf(kb), "the printed text has other axioms", text);
}

void checkRange(DataSolver& solver, Term range, std::string_view text) {
    constexpr std::uint32_t kLimit = 40;
    Budget budget;
    budget.deadline = Budget::Clock::now() + std::chrono::milliseconds(200);
    insist(!solver.isSatisfiable({{{{range, false}, {range, true}}}}, budget), "a range meets its complement",
           text);
    const DataProblem::Constraint constraint{range};
    const std::uint32_t count = solver.countValues({&constraint, 1}, kLimit, budget);
    // Saying it twice for one of the variables makes the solver list the values.
    DataProblem problem{{{constraint, constraint}}, {{0}}};
    for (std::uint32_t variable = 1; variable <= count && count < kLimit; ++variable) {
        insist(variable < count || solver.isSatisfiable(problem, budget), "a range has too few values", text);
        problem.variables.push_back({constraint});
        problem.allDifferent[0].push_back(variable);
    }
    insist(solver.isSatisfiable(problem, budget) == (count == kLimit), "a range has too many values", text);
}

void checkData(const KnowledgeBase& kb, std::string_view text) {
    std::vector<Term> bodies;
    std::vector<Term> definitions;
    for (const Axiom& axiom : kb.axioms) {
        bodies.push_back(axiom.body);
        if (kb.terms->kind(axiom.body) == Kind::DatatypeDefinition)
            definitions.push_back(axiom.body);
    }
    DataSolver solver(kb.terms, definitions);
    std::vector<Term> features;
    for (const Term term : subterms(*kb.terms, bodies)) {
        const Kind kind = kb.terms->kind(term);
        if (isFeaturePredicate(kind))
            features.push_back(term);
        try {
            if ((isDataRange(kind) || kind == Kind::Literal) && !solver.whyUnsupported(term))
                checkRange(solver, term, text);
        } catch (const Interrupted&) {
            continue;
        }
    }
    const FeatureConjunction conjunction(*kb.terms, features);
    for (const Term feature : features)
        insist(conjunction.implies(feature), "a conjunction does not imply its part", text);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string text(data, data + size);
    const KnowledgeBase kb = parseDl(text);
    for (const Diagnostic& diagnostic : kb.diagnostics)
        insist(diagnostic.span.end <= size && !diagnostic.message.english().empty(), "a diagnostic is amiss",
               text);
    for (const Diagnostic& diagnostic : kb.diagnostics)
        for (const Diagnostic::Fix& fix : diagnostic.fixes)
            insist(fix.begin <= fix.end && fix.end <= size, "a fix is amiss", text);
    tokenizeLine(text, kb.prefixes);
    parseQuestion(text.substr(text.rfind('\n') + 1), kb);
    const std::string printed = printDocument(kb);
    checkReadsBack(kb, size % 2 == 0 ? printed : respell(printed, Spelling::Ascii));
    checkData(kb, text);
    return 0;
}
