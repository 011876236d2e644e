#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QTest>

using namespace alcove;

namespace {

std::string withFix(std::string text, const Diagnostic::Fix& fix) {
    return text.replace(fix.begin, fix.end - fix.begin, fix.text);
}

QString codesOf(const std::vector<Diagnostic>& diagnostics) {
    QStringList codes;
    for (const Diagnostic& diagnostic : diagnostics)
        codes << diagnostic.message.type.code;
    return codes.join(' ');
}

} // namespace

/// Errors and warnings say what was probably meant.
class AdviceTest : public QObject {
    Q_OBJECT

private slots:
    void theFirstFixIsWhatWasMeant_data() {
        QTest::addColumn<QByteArray>("typed");
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("meant");
        const std::array<const char*, 3> rows[] = {
            {"A ⊑ ∃r B", "dl-missing-dot", "A ⊑ ∃r.B"},
            {"∀r⁻ ¬B ⊑ A", "dl-missing-dot", "∀r⁻.¬B ⊑ A"},
            {"∃r:B ⊑ A", "dl-missing-dot", "∃r.B ⊑ A"},
            {"A ⊑ ≥2 r(B ⊔ C)", "dl-missing-dot", "A ⊑ ≥2 r.(B ⊔ C)"},
            {"A ⊑ ∃r,B", "dl-missing-dot", "A ⊑ ∃r.B"},
            {"A ⊑ ∃r.", "dl-expected-after", "A ⊑ ∃r.⊤"},
            {"A -> B", "dl-arrow-outside-rule", "A ⊑ B"},
            {"A ⊓ ∃r.C → B", "dl-arrow-outside-rule", "A ⊓ ∃r.C ⊑ B"},
            {"A => B", "dl-probably-meant", "A ⊑ B"},
            {"A <= B", "dl-probably-meant", "A ⊑ B"},
            {"A <: B", "dl-probably-meant", "A ⊑ B"},
            {"A ⊂ B", "dl-probably-meant", "A ⊑ B"},
            {"A <-> B", "dl-probably-meant", "A ≡ B"},
            {"Cat is an Animal", "dl-probably-meant", "Cat ⊑ Animal"},
            {"tom is a Cat.", "dl-probably-meant", "tom : Cat."},
            {"A v B", "dl-probably-meant", "A ⊑ B"},
            {"A ⊑ B Π C", "dl-probably-meant", "A ⊑ B ⊓ C"},
            {"A ⊑ ∃r·B", "dl-probably-meant", "A ⊑ ∃r.B"},
            {"A ⊑ Ǝr.B", "dl-probably-meant", "A ⊑ ∃r.B"},
            {"A ⊑ some r.B", "dl-probably-meant", "A ⊑ ∃ r.B"},
            {"a ： B", "dl-probably-meant", "a : B"},
            {"A ⊑ >2 r.B", "dl-probably-meant", "A ⊑ ≥3 r.B"},
            {"A ⊑ B // why", "dl-probably-meant", "A ⊑ B # why"},
            {"A \\sqsubseteqq B", "dl-probably-meant", "A \\sqsubseteq B"},
            {"A = B ⊓ =1 r", "dl-equals-for-equivalence", "A ≡ B ⊓ =1 r"},
            {"B ⊑ C\nA = B", "dl-equals-for-equivalence", "B ⊑ C\nA ≡ B"},
            {"A ⊑ B C", "dl-missing-operator", "A ⊑ B ⊓ C"},
            {"A ⊑ B, C", "dl-comma-between-concepts", "A ⊑ B ⊓ C"},
            {"A ⊑ B ¬C", "dl-binary-negation", "A ⊑ B ⊓ ¬C"},
            {"∃r.(A ⊔ B ⊑ C", "dl-unclosed-bracket", "∃r.(A ⊔ B) ⊑ C"},
            {"A ⊑ (B ⊔ C]", "dl-unclosed-bracket", "A ⊑ (B ⊔ C)"},
            {"T = {A ⊑ B", "dl-unclosed-bracket", "T = {A ⊑ B}"},
            {"A ⊑ B)", "dl-unopened-bracket", "A ⊑ B"},
            {"A ⊑ B ⊑ C", "dl-second-connective", "A ⊑ B, B ⊑ C"},
            {"A ⊑ ∀r ∘ s.B", "dl-stray-dot", "A ⊑ ∀(r ∘ s).B"},
            {"concept top", "dl-reserved-word", "concept `top`"},
            {"p(?x, ?n), swrlb:lessThan(?n, 3) → A(?x)", "dl-undeclared-builtin",
             "p(?x, ?n), builtin <http://www.w3.org/2003/11/swrlb#lessThan>(?n, 3) → A(?x)"},
            {"prefix b: <http://www.w3.org/2003/11/swrlb#>\nb:add(?n, 1, 2) →", "dl-builtin-atom",
             "prefix b: <http://www.w3.org/2003/11/swrlb#>\nbuiltin b:add(?n, 1, 2) →"},
            // Valid, and so only warned of.
            {"prefix b: <http://www.w3.org/2003/11/swrlb#>\nb:equal(?n, 2) →", "dl-builtin-atom",
             "prefix b: <http://www.w3.org/2003/11/swrlb#>\nbuiltin b:equal(?n, 2) →"},
            {"lessThan(?n, 2) →", "dl-builtin-atom",
             "builtin <http://www.w3.org/2003/11/swrlb#lessThan>(?n, 2) →"},
            {"A ⊑ ∃r.T", "dl-name-for-sign", "A ⊑ ∃r.⊤"},
            {"A SubClassOf Nothing", "dl-name-for-sign", "A SubClassOf ⊥"},
            {"Human = Person = Man", "dl-equal-concepts", "Human ≡ Person ≡ Man"},
            {"Class: Pizza", "dl-manchester-frame", "concept Pizza"},
            {"Transitive: partOf", "dl-manchester-frame", "Trans(partOf)"},
            {"𝐴 ⊑ ∃ℎ.𝐵 ⊓ C", "dl-formula-letters", "A ⊑ ∃h.B ⊓ C"},
            {"r ⊓ s ⊑ t\nt ⊑ u", "dl-lower-case-concepts", "r ⊓ s ⊑ t\nt ⊑ u\nuse concept r\n"},
            {"r ⊓ s ⊑ ⊥", "dl-lower-case-concepts", "Disjoint(r, s)"},
            {"A @label \"a\"", "dl-private-annotation", "A @rdfs:label \"a\""},
            {"ontology @comment \"a\"", "dl-private-annotation", "ontology @rdfs:comment \"a\""},
            {"<a, b> : r", "dl-pair-as-iri", "(a, b) : r"},
            {"Cat ⊑ Animal\n⊭ Anmal ⊑ Cat", "unknown-name", "Cat ⊑ Animal\n⊭ Animal ⊑ Cat"},
            {"A ⊑ B\n? A ⊑ Thing", "unknown-name", "A ⊑ B\n? A ⊑ ⊤"},
        };
        for (const auto& [typed, code, meant] : rows)
            QTest::newRow(QByteArray(typed).simplified()) << QByteArray(typed) << code << meant;
    }

    void theFirstFixIsWhatWasMeant() {
        QFETCH(QByteArray, typed);
        const std::string text = typed.toStdString();
        const std::vector<Diagnostic> diagnostics = parseDl(text).diagnostics;
        QTEST(codesOf(diagnostics), "code");
        QVERIFY(!diagnostics[0].fixes.empty());
        QTEST(QString::fromStdString(withFix(text, diagnostics[0].fixes[0])), "meant");
        for (const Diagnostic::Fix& fix : diagnostics[0].fixes)
            QVERIFY(!hasErrors(parseDl(withFix(text, fix)).diagnostics));
        if (diagnostics[0].severity == Severity::Warning)
            QCOMPARE(codesOf(parseDl(withFix(text, diagnostics[0].fixes.back())).diagnostics), "");
    }

    void aQuantifierNeedsItsRole() { QCOMPARE(codesOf(parseDl("A ⊑ ∃.B").diagnostics), "dl-missing-role"); }

    void theLinesOfAFrameAreAboutItsSubject() {
        const std::string text = "Class: Pizza\n  SubClassOf: base some Dough";
        QCOMPARE(withFix(text, parseDl(text).diagnostics.at(1).fixes.at(0)),
                 "Class: Pizza\n  Pizza SubClassOf base some Dough");
    }

    void whatIsMeantGetsNoWarning() {
        for (const char* text :
             {"concept T\nA ⊑ T", "A ⊑ `T`", "Mary = Maria\nMary : Person", "a = b",
              "individual Class\nClass : Word", "r ⊓ s ⊑ t\na : t", "r ⊓ s ⊑ T1", "r and s SubClassOf t",
              "annotation label\nA @label 1", "lessThan(a, b)\nlessThan(?x, ?y) → A(?x)",
              "use concept A\n? A ⊓ ⊤ ⊑ owl:Thing", "interpretation I { domain = {1}\nA = {1} }\n? A",
              "A ⊑ ∃r.B\n? r(_:x, _:y)"})
            QVERIFY2(parseDl(text).diagnostics.empty(), text);
    }

    void printedTextGetsNoWarning() {
        const KnowledgeBase kb = parseDl(
            "T ⊑ 𝐴\nHuman = Person\nClass : A\nr ⊓ s ⊑ t\nA @label 1\n<http://www.w3.org/2003/11/swrlb#equal>(?x, 1) →");
        QCOMPARE(kb.diagnostics.size(), 7U);
        QCOMPARE(codesOf(parseDl(printDocument(kb)).diagnostics), "");
    }

    void theLessonsGetNoWarning() {
        QStringList warned;
        for (QDirIterator files(ALCOVE_SOURCE_DIR "/resources", {"*.dl"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            QFile file(files.next());
            QVERIFY(file.open(QIODevice::ReadOnly));
            if (const KnowledgeBase kb = parseDl(file.readAll().toStdString());
                kb.imports.empty() && !kb.diagnostics.empty())
                warned << file.fileName();
        }
        QCOMPARE(warned.join(' '), "");
    }

    void anUnknownNameOffersTheNearest() {
        const KnowledgeBase kb = parseDl("prefix obo: <urn:obo:>\nobo:X_1 ⊑ Valve ⊓ Valves ⊓ ∃valve.Heart\n"
                                         "obo:X_1 @rdfs:label \"Herz/Klappe über\"@de\n? Asked");
        const auto offers = [&](std::string_view question) {
            const ParsedQuestion parsed = parseQuestion(question, kb);
            std::string found = parsed.question ? "" : "refused";
            for (const Diagnostic& warning : parsed.diagnostics) {
                found += warning.message.arguments.at(0).text + ':';
                for (const Diagnostic::Fix& fix : warning.fixes)
                    found += ' ' + fix.text;
            }
            return found;
        };
        QCOMPARE(offers("Valve ⊑ Heart"), "");
        QCOMPARE(offers("Vavles ⊑ Vavles ⊓ Heart"), "Vavles: Valves Valve valve");
        QCOMPARE(offers("X_1"), "X_1: obo:X_1");
        QCOMPARE(offers("sat `herz/klappe_Über`"), "`herz/klappe_Über`: obo:X_1");
        QCOMPARE(offers("Asked"), "Asked:");
        QVERIFY(parseQuestion("`Herz/Klappe über`", kb)
                    .diagnostics.at(0)
                    .message.english()
                    .ends_with("label of obo:X_1"));
    }
};

ALCOVE_SUITE(AdviceTest)
#include "advice_test.moc"
