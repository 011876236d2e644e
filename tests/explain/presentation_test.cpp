#include "reasoner/explain/argument.h"
#include "reasoner/explain/proof.h"
#include "reasoner/explain/repairs.h"
#include "reasoner/explain/roots.h"
#include "reasoner/explain/why_not/tacit_assumptions.h"
#include "reasoner/explain/why_not/valued_example.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/random_logics.h"
#include "tests/support/suite.h"

using namespace alcove;
using namespace alcove::testing;

struct Asked {
    Asked(std::string_view text, std::string_view questionText)
        : kb(knowledgeBaseOf(text)), question(questionOf(questionText, *kb)) {}

    Justification justification() {
        return explain(explainer, question, budget).justification.value_or(Justification());
    }

    [[nodiscard]] QString written(std::span<const Term> terms) const {
        QStringList texts;
        for (const Term term : terms)
            texts << QString::fromStdString(printer.print(term));
        return texts.join("; ");
    }

    std::shared_ptr<const KnowledgeBase> kb;
    Question question;
    Budget budget;
    Explainer explainer{*kb, budget};
    Claim claim = Claim::behind(question, *kb->terms);
    Printer printer{*kb};
};

namespace {

/// In source order, with what is not needed in brackets.
QString withSuperfluousMarked(std::string_view text, std::string_view question) {
    Asked asked(text, question);
    const Justification justification = asked.justification();
    const std::vector<SuperfluousParts> surplus =
        findSuperfluousParts(*asked.kb, justification, asked.claim, asked.budget);
    QStringList lines;
    for (std::size_t at = 0; at < justification.size(); ++at) {
        const Term axiom = asked.kb->axioms[justification[at]].body;
        std::string line = asked.printer.print(axiom);
        std::size_t added = 0;
        for (const auto& [begin, end] :
             locateParts(surplus[at].parts, axiom, *asked.kb->terms, asked.printer)) {
            line.insert(begin + added++, "[");
            line.insert(end + added++, "]");
        }
        lines << QString::fromStdString(line) +
                     std::array{"", " →", " ←"}[static_cast<int>(surplus[at].needed)];
    }
    return lines.join("; ");
}

QString assumptionsBehind(std::string_view text, std::string_view question) {
    Asked asked(text, question);
    return asked.written(
        findTacitAssumptions(asked.explainer, asked.claim, asked.budget).axioms(*asked.kb->terms));
}

} // namespace

class PresentationTest : public QObject {
    Q_OBJECT

private slots:
    void anArgumentStartsFromItsSubject() {
        Asked asked("Disjoint(B, P)\nC ⊑ ∃r.⊤\ndomain of r : P\nA ⊑ C\nA ⊑ B", "sat A");
        QStringList lines;
        for (const auto& [axiom, depth] : asArgument(*asked.kb, asked.justification(), asked.claim.axiom))
            lines << QString(depth, '>') + QString::number(asked.kb->axioms[axiom].span.line);
        QCOMPARE(lines.join(' '), "4 >2 >>3 5 1");
    }

    void partsThatDoNotMatterAreFound() {
        QCOMPARE(withSuperfluousMarked("A ≡ X ⊓ ∃r.(B ⊓ Y) ⊓ Z\n∃r.B ⊔ W ⊑ C", "A ⊑ C"),
                 "A ≡ [X ⊓ ]∃r.(B[ ⊓ Y])[ ⊓ Z] →; ∃r.B[ ⊔ W] ⊑ C");
        QCOMPARE(withSuperfluousMarked("A ⊑ B ⊓ ∃r.X\nC ≡ ∃r.⊤\nDisjoint(B, X, C)", "sat A"),
                 "A ⊑ B ⊓ ∃r.[X]; C ≡ ∃r.⊤ ←; Disjoint(B[, X], C)");
        QCOMPARE(withSuperfluousMarked("A ⊑ ≤1 r\nr(a, b)\nr(a, c)\na : A\nDifferent(b, d, c)", "consistent")
                     .section("; ", -1),
                 "Different(b[, d], c)");
    }

    void aProofNamesItsSteps() {
        Asked asked("A ⊑ ∃r.B\nB ⊑ C\nr ⊑ s\nD ≡ ∃s.C", "A ⊑ D");
        const Proof proof =
            findProof(*asked.kb, asked.justification(), asked.claim.axiom, asked.budget).value_or(Proof());
        QCOMPARE(proof.inferenceCount(), 3U);
        QVERIFY(
            proofAsText(proof, *asked.kb, asked.printer).ends_with("7. A ⊑ D   (equivalence, from 5, 6)\n"));
        QVERIFY(proofAsLatex(proof, *asked.kb, asked.printer).find("\\infer{\\infer{") != std::string::npos);
    }

    void aChainOfSubsumptionsIsOneStep() {
        Asked asked("A ≡ B\nB ⊑ C\nC ⊑ D\nD ⊑ E", "A ⊑ E");
        const Proof proof =
            findProof(*asked.kb, asked.justification(), asked.claim.axiom, asked.budget).value_or(Proof());
        QVERIFY(proofAsText(proof, *asked.kb, asked.printer)
                    .ends_with("5. A ⊑ E   (subsumption, from 1, 2, 3, 4)\n"));
    }

    void aProofReasonsAboutDataValues() {
        const auto stepsOnValues = [](std::string_view text, std::string_view question) {
            Asked asked(text, question);
            QStringList found;
            const Proof proof = findProof(*asked.kb, asked.justification(), asked.claim.axiom, asked.budget)
                                    .value_or(Proof());
            for (const Proof::Step& step : proof.steps)
                if (step.rule == ProofRule::Values)
                    found << asked.written(std::span(&step.conclusion, 1)) +
                                 QString(std::ssize(step.premises), '*');
            return found.join("; ");
        };
        QCOMPARE(stepsOnValues("A ⊑ [f > 64]\n[f > 17] ⊑ B", "A ⊑ B"), "[f > 64] ⊑ [f > 17]");
        QCOMPARE(stepsOnValues("A ⊑ [f = 1]\nA ⊑ [g = f + 2]", "A ⊑ [g = 3]"),
                 "[f = 1] ⊓ [g = f + 2] ⊑ [g = 3]");
        QCOMPARE(stepsOnValues("p(a, 3)\np ⊑ q\ndomain of q : B", "a : B"), "∃p ∋ 3 ⊑ ∃q.rdfs:Literal*");
        QCOMPARE(stepsOnValues("Teen ≡ xsd:integer[≥ 13, ≤ 19]\nA ⊑ ∃age.Teen", "A ⊑ ∃age.xsd:byte"),
                 "∃age.Teen ⊑ ∃age.xsd:byte*");
        QVERIFY(stepsOnValues("Func(p)\np(a, 1)\np(a, 2)", "consistent").endsWith("⊑ ⊥"));
    }

    void eachStepOfAProofFollowsFromItsPremises_data() { addLogicRows(); }
    void eachStepOfAProofFollowsFromItsPremises() {
        QFETCH(Constructs, constructs);
        const bool isEl = QTest::currentDataTag() == QString("EL");
        std::size_t proved = 0;
        for (const std::uint32_t seed : seeds(150)) {
            const RandomCase random = randomCase(seed, constructs);
            Asked asked(random.text, random.question);
            Budget budget = briefBudget();
            const std::optional<Justification> justification =
                explain(*asked.kb, asked.question, budget).justification;
            if (!justification)
                continue;
            const std::optional<Proof> proof =
                findProof(*asked.kb, *justification, asked.claim.axiom, asked.budget);
            QVERIFY2(proof || !isEl, describeCase(seed, random).c_str());
            if (!proof)
                continue;
            ++proved;
            const std::string context =
                describeCase(seed, random) + proofAsText(*proof, *asked.kb, asked.printer);
            QVERIFY2(proof->steps.back().conclusion == asked.claim.axiom, context.c_str());
            // The last step of a claim about roles generalises from an arbitrary concept.
            const bool generalises = context.find('X') != std::string::npos;
            for (const Proof::Step& step :
                 std::span(proof->steps).first(proof->steps.size() - (generalises ? 1 : 0))) {
                auto premises = std::make_shared<KnowledgeBase>(KnowledgeBase{asked.kb->terms});
                if (step.axiom)
                    premises->axioms.push_back(asked.kb->axioms[*step.axiom]);
                for (const std::uint32_t premise : step.premises)
                    premises->axioms.push_back({proof->steps[premise].conclusion});
                QVERIFY2(
                    Reasoner(premises).ask({Question::Type::Entailed, step.conclusion}, budget).verdict !=
                        Verdict::No,
                    context.c_str());
            }
        }
        QVERIFY(proved > 5);
    }

    void rootsAreSplitFromWhatOnlyFollows() {
        Asked asked(
            "Child ⊑ Root\nRoot ⊑ A ⊓ ¬A\nOwner ⊑ ∃r.Child\nBoth ⊑ Root\nBoth ⊑ B\nBoth ⊑ ¬B\nrange of s : Root",
            "Child ⊓ Owner ⊓ Both ⊓ Root ⊓ ∃s.⊤");
        const Terms& terms = *asked.kb->terms;
        std::vector<Term> names(terms.arguments(asked.question.subject).begin(),
                                terms.arguments(asked.question.subject).end());
        names.back() = terms.argument(names.back(), 0);
        QStringList found;
        for (const Unsatisfiability& problem : findRoots(asked.explainer, names, asked.budget))
            found << asked.written(std::span(&problem.name, 1)) + '(' + asked.written(problem.roots) + ')';
        QCOMPARE(found.join(' '), "Root() Both() Child(Root) Owner(Root) s(Root)");
    }

    void aRepairKnowsWhatItCosts() {
        Asked asked("Odd ⊑ A ⊓ ¬C\nA ⊑ B\nB ⊑ C\nx : A\n⊨ x : B\n⊨ C ⊑ A\n⊭ sat Odd", "sat Odd");
        QStringList found;
        findRepairs(
            asked.explainer, {asked.claim},
            [&](const RatedRepair& repair) {
                Reasoner reasoner(asked.kb);
                const RepairPreview preview = previewRepair(reasoner, repair.axioms, 10, asked.budget);
                found << QString("%1: %2 | %3 | %4 | %5")
                             .arg(repair.axioms[0] + 1)
                             .arg(repair.brokenExpectations.size())
                             .arg(asked.written(preview.subsumptions.listed),
                                  asked.written(preview.instances.listed),
                                  asked.written(preview.madeSatisfiable));
            },
            asked.budget);
        found.sort();
        QCOMPARE(found, (QStringList{"1: 1 |  |  | Odd", "2: 2 | A ⊑ B; A ⊑ C | x : B; x : C | Odd",
                                     "3: 1 | B ⊑ C; A ⊑ C | x : C | Odd"}));
    }

    void anExampleHasValuesThatFit() {
        const auto restrictionsOfAnn = [](std::string_view text, std::string_view question) {
            Asked asked(text, question);
            const std::optional<ValuedExample> example =
                findValuedExample(asked.explainer, asked.question, asked.budget);
            if (!example)
                return QString("none");
            QStringList held;
            for (const auto& [name, members] : example->model.concepts)
                if (const auto found = example->restrictions.find(name);
                    !members.empty() && (found == example->restrictions.end() || found->second))
                    held << asked.written(std::array{
                        found == example->restrictions.end() ? name : found->second.value_or(kTop)});
            held.sort();
            return held.join("; ");
        };
        const char* text =
            "age(ann, 41)\nFunc(age)\ndomain of age : Person\nOld ≡ ∃age.xsd:integer[≥ 65]\nAdult ≡ ∃age.xsd:integer[≥ 18]";
        QCOMPARE(restrictionsOfAnn(text, "ann : Old"), "Adult; Person; ∃age ∋ 41; ∃age.xsd:integer[≥ 18]");
        QCOMPARE(restrictionsOfAnn(text, "ann : Adult"), "none");
        QCOMPARE(restrictionsOfAnn("ann : [f = 2]\n[f > 1] ⊑ A\n[f > 3] ⊑ B", "ann : B"),
                 "A; [f = 2]; [f > 1]");
    }

    void anExampleWithValuesExistsOnlyForANo() {
        std::size_t found = 0;
        for (const std::uint32_t seed : seeds(100)) {
            const RandomCase random = randomCase(seed, {.booleans = true, .assertions = true, .data = true});
            Asked asked(random.text, random.question);
            if (!findValuedExample(asked.explainer, asked.question, asked.budget))
                continue;
            ++found;
            QVERIFY2(answerOf(random.text, random.question) == "no", describeCase(seed, random).c_str());
        }
        QVERIFY(found > 10);
    }

    void theTacitAssumptionIsNamed() {
        QCOMPARE(assumptionsBehind("has(ann, bo)\nhas(ann, cy)\nlikes(ann, di)", "ann : ≥2 has"), "bo ≠ cy");
        QCOMPARE(assumptionsBehind("has(ann, bo)\nhas(ann, cy)\ndi = ann", "ann : ≥2 has"), "bo ≠ cy");
        QCOMPARE(assumptionsBehind("eats(ann, kale)\nkale : Plant\nVegan ≡ ∀eats.Plant", "ann : Vegan"),
                 "ann : ∀eats.{kale}");
        QCOMPARE(assumptionsBehind("ann : Person\nbo : Student", "ann : ¬Student"), "ann : ¬Student");
        QCOMPARE(assumptionsBehind("Pie ⊑ ∃has.Leek\nLeek ⊑ Plant\nVegan ≡ ∀has.Plant", "Pie ⊑ Vegan"),
                 "Pie ⊑ ∀has.Leek");
        QCOMPARE(assumptionsBehind("ann : Person\nStudent ⊑ Person", "ann : Student"), "");
        Asked denied("ann : ¬Student", "ann : Student");
        QCOMPARE(findTacitAssumptions(denied.explainer, denied.claim, denied.budget).oppositeFollows,
                 Verdict::Yes);
    }
};

ALCOVE_SUITE(PresentationTest)
#include "presentation_test.moc"
