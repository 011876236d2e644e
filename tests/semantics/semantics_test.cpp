#include "reasoner/semantics/bounded_search.h"
#include "reasoner/semantics/model_checker.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

namespace {

const char* const kFamily = "interpretation I {\n domain = {a, b, c}\n Parent = {a, b}\n Old = {a}\n"
                            " child = {(a, b), (b, c)}\n likes = {(a, a), (a, b), (c, b)}\n"
                            " john = a\n mary = b\n sue = c\n}\n";

Question questionIn(const KnowledgeBase& kb, const QString& text) {
    return parseQuestion(text.toStdString(), kb)
        .question.value_or(Question{Question::Type::Describe, kBottom});
}

QString namesOf(const Interpretation& interpretation, const std::vector<Element>& elements) {
    QStringList names;
    for (const Element element : elements)
        names << QString::fromStdString(interpretation.domain[element]);
    return names.join(' ');
}

} // namespace

class SemanticsTest : public QObject {
    Q_OBJECT

private slots:
    void evaluates_data() {
        QTest::addColumn<QString>("expected");
        QTest::newRow("∀child.Parent") << "a c";
        QTest::newRow("Parent ⇒ Old") << "a c";
        QTest::newRow("Parent ⊓ ¬Old ⊔ {sue}") << "b c";
        QTest::newRow("=2 likes⁻.⊤") << "b";
        QTest::newRow("≤1 likes.Parent") << "b c";
        QTest::newRow("∃likes.Self") << "a";
        QTest::newRow("∃child*.{mary}") << "a b";
        QTest::newRow("∃(child⁻)⁺.{john}") << "b c";
        QTest::newRow("∃(child ∘ id(Parent) ∘ (child ⊔ likes)).⊤") << "a";
        QTest::newRow("∃owl:topObjectProperty.Old") << "a b c";
        QTest::newRow("{c}") << "c";
        QTest::newRow("Old ⊑ Parent") << "holds";
        QTest::newRow("Parent ≡ Old") << "b";
        QTest::newRow("Disjoint(Parent, Old)") << "a";
        QTest::newRow("Disjoint(child, likes)") << "a b";
        QTest::newRow("child ∘ child ⊑ likes") << "a c";
        QTest::newRow("Trans(child)") << "a c";
        QTest::newRow("Func(likes)") << "a a b";
        QTest::newRow("InvFunc(child)") << "holds";
        QTest::newRow("Asym(likes)") << "a a";
        QTest::newRow("Sym(likes)") << "a b";
        QTest::newRow("Refl(likes)") << "b";
        QTest::newRow("Irrefl(child)") << "holds";
        QTest::newRow("¬child(john, mary)") << "a b";
        QTest::newRow("john = mary") << "a b";
        QTest::newRow("nobody : Old") << "no-denotation";
        QTest::newRow("[age > 3] ⊑ Old") << "no-data-values";
    }
    void evaluates() {
        const KnowledgeBase kb = parseDl(kFamily);
        const Interpretation interpretation = interpretationOf(kb.interpretations.at(0), *kb.terms);
        const Question question = questionIn(kb, QTest::currentDataTag());
        Budget budget;
        ModelChecker checker(*kb.terms, interpretation, budget);
        if (question.type == Question::Type::Describe) {
            const auto members = checker.members(question.subject).value;
            QTEST(namesOf(interpretation, members.value_or(std::vector<Element>())), "expected");
            return;
        }
        const AxiomCheck check = checker.check(question.subject);
        QTEST(check.answer.verdict == Verdict::Yes  ? QString("holds")
              : check.answer.verdict == Verdict::No ? namesOf(interpretation, check.witness)
                                                    : QString(check.answer.reason.type.code),
              "expected");
    }

    void keysBindNamedElementsOnly() {
        const KnowledgeBase kb = parseDl(kFamily);
        Terms& terms = *kb.terms;
        const Term likes = terms.argument(questionIn(kb, "∃likes").subject, 0);
        const Term key = terms.make(Kind::HasKey, {kTop, terms.make(Kind::List, {likes}), kEmptyList});
        Interpretation interpretation = interpretationOf(kb.interpretations.at(0), terms);
        Budget budget;
        QCOMPARE(namesOf(interpretation, ModelChecker(terms, interpretation, budget).check(key).witness),
                 "a c");
        std::erase_if(interpretation.individuals, [](const auto& entry) { return entry.second == 1; });
        QCOMPARE(ModelChecker(terms, interpretation, budget).check(key).answer.verdict, Verdict::Yes);
    }

    void findsASmallestModel_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("size");
        QTest::newRow("consistent") << "Different(a, b, c)" << 3;
        QTest::newRow("sat A") << "A ⊑ ∃r.A\nAsym(r)" << 3;
        QTest::newRow("sat ≥3 r.¬A ⊓ A") << "" << 4;
        QTest::newRow("sat B") << "B ⊑ ∃r.B\nTrans(r)\nIrrefl(r)" << 0;
        QTest::newRow("r ⊑ s") << "r ∘ t ⊑ s\nRefl(t)" << 0;
        QTest::newRow("∃r⁺.A ⊑ ∃r.A ⊔ ∃r.∃r.A") << "" << 3;
        QTest::newRow("a = b") << "Func(r)\nr(c, a)\nr(c, b)" << 0;
        QTest::newRow("a ≠ b") << "r(a, b)" << 1;
    }
    void findsASmallestModel() {
        QFETCH(QString, text);
        const KnowledgeBase kb = parseDl(text.toStdString());
        Budget budget;
        const Outcome<Interpretation> found =
            searchModel(*kb.terms, logicalAxioms(kb), questionIn(kb, QTest::currentDataTag()), {5}, budget);
        QTEST(found.value ? static_cast<int>(found.value->domain.size()) : 0, "size");
        QVERIFY(found.value || found.reason.code() == kNoSmallModel.code);
    }

    void anEndedBudgetIsNotTheAbsenceOfAModel() {
        const KnowledgeBase kb = parseDl("A ⊑ ∃r.A");
        Budget budget;
        budget.deadline = Budget::Clock::now();
        QCOMPARE(searchModel(*kb.terms, logicalAxioms(kb), {}, {}, budget).reason.code(), "time-limit");
    }
};

ALCOVE_SUITE(SemanticsTest)
#include "semantics_test.moc"
