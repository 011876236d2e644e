#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

/// Scripts rely on the exit statuses and JSON keys that are checked here.
class CommandsTest : public QObject {
    Q_OBJECT

    struct Run {
        int status;
        QString out;
        QString errors;

        [[nodiscard]] QJsonValue operator[](const char* key) const {
            return QJsonDocument::fromJson(out.toUtf8())[key];
        }
    };

    Run run(const QByteArray& text, const QStringList& arguments) {
        QFile file(folder_.filePath("kb.dl"));
        if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
            return {-1};
        file.close();
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start(ALCOVE_BIN_DIR "/alcove-cli", arguments);
        process.waitForFinished();
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput(), process.readAllStandardError()};
    }

    static QString iri(const char* name) { return QString("http://example.org/kb#") + name; }

    QTemporaryDir folder_;
    const QByteArray school_ =
        "Teacher ≡ Person ⊓ ∃teaches\nTutor ≡ Teacher\nOdd ⊑ Teacher ⊓ ¬Person\nann : Person\nteaches(ann, logic)\n";

private slots:
    void checkNamesTheLogicOrEveryError() {
        QCOMPARE(run("A ⊑ ≤2 r⁻.B\nr ⊑ s", {"check", "kb.dl", "--json"})["logic"], "ALCHIQ");
        const Run faulty = run("A ⊑\n\nTrans(r)\nFunc(r)\n", {"check", "kb.dl", "--json"});
        QCOMPARE(faulty.status, 2);
        QVERIFY(faulty.errors.startsWith("kb.dl:1:"));
        QVERIFY(faulty.errors.contains("kb.dl:4:1: error: "));
        QCOMPARE(faulty["diagnostics"][1]["related"][0]["line"], 3);
    }

    void strictTestsFailOnWhatOnlyWarnsOtherwise() {
        for (const QByteArray text : {"a : A ⊓ ¬A\nA ⊑ B\n⊨ B ⊑ A", "A ⊑ B", "Cat ⊑ Animal\n⊭ Anmal ⊑ Cat"}) {
            const Run lenient = run(text, {"test", "kb.dl"});
            QCOMPARE(lenient.status, 0);
            QVERIFY2(lenient.errors.contains("warning"), text);
            QCOMPARE(run(text, {"test", "kb.dl", "--strict"}).status, 1);
        }
        QCOMPARE(run("A ⊑ B\n⊭ B ⊑ A\n? B ⊑ Typo", {"test", "kb.dl", "--strict"}).status, 0);
        QCOMPARE(run("A ⊑ B\n⊨ A ⊑ B\nimport <urn:none>", {"test", "kb.dl", "--strict"}).status, 3);
        QVERIFY(run("a : ⊥\nA ⊑ B", {"ask", "kb.dl", "B ⊑ A"}).errors.contains("inconsistent"));
    }

    void asLoadedSetsAsideWhatCannotBeUsed() {
        const QByteArray text = "import <urn:none>\nA ⊑ B\nTrans(r)\nB ⊑ A ⊓ ≤1 r\nC ⊑\n\na : A";
        QCOMPARE(run(text, {"ask", "kb.dl", "B ⊑ A"}).status, 2);
        const Run asked = run(text, {"ask", "kb.dl", "B ⊑ A", "--as-loaded", "--json"});
        QCOMPARE(asked.status, 0);
        QCOMPARE(asked["answer"], "no");
        QCOMPARE(asked["complete"], false);
        QCOMPARE(asked.errors.count("warning"), 3);
        QCOMPARE(run(text, {"realize", "kb.dl", "--as-loaded"}).out, "a : A\n");
        QVERIFY(run(text, {"classify", "kb.dl", "--as-loaded"}).out.contains("A ⊑ B"));
        QCOMPARE(run("", {"ask", "none.dl", "B ⊑ A", "--as-loaded"}).status, 2);
    }

    void evalNamesEveryViolation() {
        const QByteArray text =
            "interpretation I {\ndomain = {d, e, f}\nB = {d, e, f}\nC = {d}\nr = {(d, e), (e, f)}\n}";
        QCOMPARE(run(text, {"eval", "kb.dl", "B ⊑ C"}).out, "no\nwitness: e\nall witnesses: e; f\n");
        QCOMPARE(run(text, {"eval", "kb.dl", "Sym(r)", "--json"})["witnesses"],
                 QJsonArray({QJsonArray{"d", "e"}, QJsonArray{"e", "f"}}));
    }

    void negationEntersDataRestrictions() {
        QVERIFY(
            run("A ⊑ ¬∃p.(xsd:int ⊔ ¬xsd:string) ⊓ ¬=2 p ⊓ ¬∃p ∋ 1", {"translate", "kb.dl", "--to", "nnf"})
                .out.contains("A ⊑ ∀p.(¬xsd:int ⊓ xsd:string) ⊓ (≤1 p ⊔ ≥3 p) ⊓ ∀p.¬{1}"));
    }

    void diffListsWhatIsGainedAndLost() {
        QFile old(folder_.filePath("old.ofn"));
        QVERIFY(old.open(QIODevice::WriteOnly) &&
                old.write(
                    "Prefix(:=<http://example.org/kb#>) Ontology(SubClassOf(:A :B) ClassAssertion(:A :a))") >
                    0 &&
                old.flush());
        const QByteArray now = "A ⊑ C\na : A\n";
        QCOMPARE(run(now, {"diff", "old.ofn", "kb.dl"}).out,
                 "2 gained, 2 lost\n+ A ⊑ C\n+ a : C\n- A ⊑ B\n- a : B\n");
        const Run direct = run(now, {"diff", "old.ofn", "kb.dl", "--direct", "--json"});
        QCOMPARE(direct.status, 0);
        QCOMPARE(direct["gained"]["subsumptions"][0]["super"], iri("C"));
        QVERIFY(direct["lost"]["instances"].toArray().isEmpty());
        QCOMPARE(run(now, {"diff", "kb.dl", "kb.dl", "--json"})["same"], true);
        QCOMPARE(run("a : ⊥", {"diff", "old.ofn", "kb.dl", "--json"})["consistent"], false);
        QCOMPARE(run(now + "A(?x) → B(?x)", {"diff", "old.ofn", "kb.dl"}).status, 3);
        QCOMPARE(run("A ⊑", {"diff", "old.ofn", "kb.dl"}).status, 2);
    }

    void traceStepsThroughTheOtherProcedures() {
        const QByteArray words = "A ≡ ∀r.P ⊓ ∀s.P\nB ≡ ∀r.P";
        const Run text = run(words, {"trace", "kb.dl", "B ⊑ A", "--method", "fl0"});
        QVERIFY(text.out.contains("L(A, P) = {r, s}") && text.out.endsWith("\nno\n"));
        const Run last =
            run(words, {"trace", "kb.dl", "sat A", "--method", "automata", "--step", "last", "--json"});
        QCOMPARE(last["answer"], "yes");
        QCOMPARE(last["steps"][0]["graph"]["nodes"][0]["mark"], "lit");
        QCOMPARE(run(words, {"trace", "kb.dl", "B ⊑ A", "--method", "el"}).status, 3);
        QCOMPARE(run(words, {"trace", "kb.dl", "B ⊑ A", "--method", "fl0", "--no-choose"}).status, 2);
    }

    void translateReportsWhatItLeavesOut() {
        QCOMPARE(run("A ⊑ ¬∃r.B", {"translate", "kb.dl"}).out, "A ⊑ ∀r.¬B\n");
        const Run partly = run("A ⊑ B\nA ⊑ ∃r*.B", {"translate", "kb.dl", "sat A", "--to", "fol", "--json"});
        QCOMPARE(partly["text"], "∀x.(A(x) → B(x))\n\n? sat ∃x.A(x)\n");
        QCOMPARE(partly["complete"], false);
        QVERIFY(partly.errors.startsWith("kb.dl:2:1: warning: "));
        QCOMPARE(run("A ⊑ B", {"translate", "kb.dl", "sat ∃r*.B", "--to", "tptp"}).status, 3);
        QCOMPARE(run("A ⊑ B", {"translate", "kb.dl", "-o", "kb.dl"}).status, 2);
    }

    void askAnswersWithStatusZeroOrThree() {
        QCOMPARE(run(school_, {"ask", "kb.dl", "ann : Tutor"}).out, "yes\n");
        QCOMPARE(run(school_, {"ask", "kb.dl", "sat Odd", "--json"})["answer"], "no");
        QCOMPARE(run(school_, {"ask", "kb.dl", "∃teaches", "--json"})["instances"], QJsonArray{iri("ann")});
        QCOMPARE(run(school_, {"ask", "kb.dl", "--entails", "kb.dl"}).out, "yes\n");
        const Run unsure = run("A(?x) → B(?x)\na : A", {"ask", "kb.dl", "a : B", "--json"});
        QCOMPARE(unsure.status, 3);
        QCOMPARE(unsure["answer"], "unknown");
        QCOMPARE(unsure["complete"], false);
        QVERIFY(!unsure["reason"].toString().isEmpty());
        QCOMPARE(run(school_, {"classify", "kb.dl", "--timeout", "1e-9", "--json"})["reasonCode"],
                 "time-limit");
    }

    void badUsageHasStatusTwo() {
        for (const QStringList& arguments :
             QList<QStringList>{{},
                                {"ask", "kb.dl"},
                                {"ask", "missing.dl", "consistent"},
                                {"ask", "kb.dl", "A ⊑"},
                                {"ask", "kb.dl", "sat ≤1 r"},
                                {"ask", "kb.dl", "consistent", "--method", "magic"},
                                {"classify", "kb.dl", "-o", "out.txt"},
                                {"classify", "kb.dl", "-o", "kb.dl"}}) {
            const Run refused = run("Trans(r)", arguments);
            QVERIFY2(refused.status == 2 && !refused.errors.isEmpty(), qPrintable(arguments.join(' ')));
        }
    }

    void testReportsEachExpectation() {
        QCOMPARE(run(school_ + "⊨ ann : Teacher\n⊭ Person ⊑ Teacher", {"test", "kb.dl"}).status, 0);
        const Run failing = run(school_ + "⊭ ann : Teacher", {"test", "kb.dl", "--json"});
        QCOMPARE(failing.status, 1);
        QCOMPARE(failing["expectations"][0]["line"], 6);
        QCOMPARE(failing["expectations"][0]["result"], "failed");
        QCOMPARE(run("r ⊑ s*\n⊭ ∃r.A ⊑ A", {"test", "kb.dl"}).status, 3);
    }

    void classifyAndRealize() {
        QCOMPARE(run(school_, {"classify", "kb.dl"}).out, "Person ⊑ ⊤\nTeacher ≡ Tutor ⊑ Person\n⊥ ≡ Odd\n");
        const QJsonObject teacher{{"names", QJsonArray{iri("Teacher"), iri("Tutor")}},
                                  {"parents", QJsonArray{iri("Person")}}};
        QVERIFY(run(school_, {"classify", "kb.dl", "--json"})["classes"].toArray().contains(teacher));
        QCOMPARE(run(school_, {"realize", "kb.dl", "--json"})["individuals"][iri("ann")], teacher["names"]);
        QCOMPARE(run("r ⊑ s\n∃t ⊑ ⊥", {"classify", "kb.dl", "--of", "roles"}).out.count('\n'), 3);
        QCOMPARE(run("a : ⊥", {"classify", "kb.dl", "--json"})["consistent"], false);
        QCOMPARE(run(school_, {"classify", "kb.dl", "-o", "out.ofn"}).status, 0);
        QCOMPARE(run("", {"ask", "out.ofn", "Tutor ⊑ Person"}).out, "yes\n");
    }

    void explainReportsRootsAsMarkdown() {
        const QByteArray text = school_ + "`Odder *one*` ⊑ Odd\n";
        const Run report = run(text, {"explain", "kb.dl", "--unsatisfiable"});
        QVERIFY2(report.out.contains("## `Odd`\n\n- `Odd ⊑ Teacher ⊓ ¬Person` (line 3)\n  - `Teacher ≡ ") &&
                     report.out.contains("as a consequence: `` `Odder *one*` ``."),
                 qPrintable(report.out));
        QCOMPARE(run(text, {"explain", "kb.dl", "--unsatisfiable", "--json"})["derived"][0]["roots"][0],
                 iri("Odd"));
        QVERIFY(run("a : ⊥", {"explain", "kb.dl", "--unsatisfiable"})
                    .out.startsWith("# `kb.dl` is inconsistent"));
        const QString shortened =
            run("<http://zoo.test/Yeti> ⊑ ⊥", {"explain", "kb.dl", "--unsatisfiable"}).out;
        QVERIFY2(shortened.contains("- `Yeti ⊑ ⊥`") && shortened.contains("`prefix : <http://zoo.test/>`"),
                 qPrintable(shortened));
        QCOMPARE(run(text, {"explain", "kb.dl"}).status, 2);
    }

    void moduleKeepsWhatMattersForSomeNames() {
        const QByteArray text = "X ⊑ A\nA ⊑ B\nB ⊑ C\n";
        QCOMPARE(run(text, {"module", "kb.dl", "A"}).out, "kb.dl:2: A ⊑ B\nkb.dl:3: B ⊑ C\n");
        QCOMPARE(run(text, {"module", "kb.dl", "A", "--type", "top"}).out, "kb.dl:1: X ⊑ A\n");
        QCOMPARE(run(text, {"module", "kb.dl", "A, B", "--type", "star", "-o", "part.ofn"}).out,
                 "1 of 3 axioms\n");
        QCOMPARE(run(text, {"ask", "part.ofn", "A ⊑ B"}).out, "yes\n");
        QCOMPARE(run(text, {"module", "kb.dl", "Missing"}).status, 2);
    }

    void explainSaysWhyItHasNothing() {
        const Run misspelt = run(school_, {"explain", "kb.dl", "sat Od", "-o", "none.dl"});
        QVERIFY2(misspelt.status == 0 &&
                     misspelt.errors.contains("no axiom mentions <http://example.org/kb#Od>") &&
                     misspelt.errors.contains("no justification to write"),
                 qPrintable(misspelt.errors));
    }

    void explainFollowsImports() {
        QFile base(folder_.filePath("base.dl"));
        QVERIFY(base.open(QIODevice::WriteOnly) && base.write("X ⊑ Y\nB ⊑ C\n") > 0 && base.flush());
        const Run explained =
            run("import \"base.dl\"\nA ⊑ B\n", {"explain", "kb.dl", "A ⊑ C", "--all", "--json"});
        QCOMPARE(explained["complete"], true);
        QVERIFY(explained["justifications"][0][1]["file"].toString().endsWith("base.dl"));
        QCOMPARE(explained["justifications"][0][1]["line"], 2);
        QCOMPARE(explained["repairs"].toArray().size(), 2);
        QCOMPARE(
            run("import \"lost.dl\"\nA ⊑ B\n", {"explain", "kb.dl", "A ⊑ B", "--all", "--json"})["complete"],
            false);
    }

    void explainGivesLinesAndAnOntology() {
        const Run explained = run(school_, {"explain", "kb.dl", "sat Odd", "--json", "-o", "why.dl"});
        QCOMPARE(explained["answer"], "no");
        QCOMPARE(explained["justifications"][0][0]["line"], 1);
        QCOMPARE(explained["justifications"][0][1]["text"], "Odd ⊑ Teacher ⊓ ¬Person");
        QCOMPARE(run("", {"check", "why.dl", "--json"})["axioms"], 2);
    }
};

ALCOVE_SUITE(CommandsTest)
#include "commands_test.moc"
