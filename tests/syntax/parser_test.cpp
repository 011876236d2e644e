#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

namespace {

QString printedAxioms(const KnowledgeBase& kb) {
    QStringList lines;
    for (const Axiom& axiom : kb.axioms)
        lines << QString::fromStdString(Printer(kb).print(axiom));
    return lines.join('\n');
}

QString placesOfDiagnostics(const std::vector<Diagnostic>& diagnostics) {
    QStringList found;
    for (const Diagnostic& diagnostic : diagnostics)
        found << QString("%1:%2 %3")
                     .arg(diagnostic.span.line)
                     .arg(diagnostic.span.column)
                     .arg(diagnostic.message.type.code);
    return found.join(", ");
}

Kind kindOfLastAxiom(std::string_view text) {
    const KnowledgeBase kb = parseDl(text);
    return kb.axioms.empty() || hasErrors(kb.diagnostics) ? Kind::List
                                                          : kb.terms->kind(kb.axioms.back().body);
}

std::string repeated(std::string_view text, std::size_t count) {
    std::string all;
    for (; count > 0; --count)
        all += text;
    return all;
}

} // namespace

class ParserTest : public QObject {
    Q_OBJECT

private slots:
    void readsEverySpelling_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("printed");
        const std::pair<const char*, const char*> rows[] = {
            {"A [= not B and exists r^-.top or >=2 r.bottom", "A ⊑ (¬B ⊓ ∃r⁻.⊤) ⊔ ≥2 r.⊥"},
            {"A \\equiv \\forall r^{-}.\\{a\\} \\sqcap\\, \\leq 1 r", "A ≡ ∀r⁻.{a} ⊓ ≤1 r"},
            {"\uFEFFA\u00A0⊆ B∩⩾2r⁻¹", "A ⊑ B ⊓ ≥2 r⁻"},
            {"A ⊑ B ⇒ C => D ⊔ E", "A ⊑ B ⇒ (C ⇒ D ⊔ E)"},
            {"A ⊑ (B ⊓ C) ⊓ ((D))", "A ⊑ (B ⊓ C) ⊓ D"},
            {"∃r.A ⊓ ∃r ⊑ =3 r.∃s.Self", "∃r.A ⊓ ∃r.⊤ ⊑ =3 r.∃s.Self"},
            {"A ⊑ ∀(r ; s^+ or id(B))*.C", "A ⊑ ∀(r ∘ s⁺ ⊔ id(B))*.C"},
            {"C(a)\n(¬C)(a)\n¬C(a)\nb:C", "a : C\na : ¬C\na : ¬C\nb : C"},
            {"(a, b) : r⁻\n(a, b) : ¬r\n¬r(a, b)\na != b", "r⁻(a, b)\n¬r(a, b)\n¬r(a, b)\na ≠ b"},
            {"A ≡\r\n B # note\r# ⊓ X\n ⊓ ∃r.(C\n)\nD ⊑ E", "A ≡ B ⊓ ∃r.C\nD ⊑ E"},
            {"Schu\u0308ler ⊑ `and` ⊓ `a b` ⊓ PG-Student' ⊓ A₁",
             "Schüler ⊑ `and` ⊓ `a b` ⊓ PG-Student' ⊓ A₁"},
            {"p:A ⊑ <urn:x#B> ⊓ owl:Thing\nprefix p: <urn:x#>", "p:A ⊑ p:B ⊓ ⊤"},
            {"A ⊑ [x = y - 3] ⊓ [x > -1/2] ⊓ [n = m + “s”]",
             "A ⊑ [x = y + -3] ⊓ [x > -1/2] ⊓ [n = m + \"s\"]"},
            {"A ⊑ exists r has a and exists age.xsd:int[>=0,<9]", "A ⊑ ∃r ∋ a ⊓ ∃age.xsd:int[≥ 0, < 9]"},
            {"A(?x) ∧ ?x = a ∧ r(?x, ?y) -> B(?y)", "A(?x), ?x = a, r(?x, ?y) → B(?y)"},
            {"?x ≠ ?y → r(?x, ?y)", "?x ≠ ?y → r(?x, ?y)"},
            {"A ⊑ B [@p \"x#\"@en [@q true], @q C]", "A ⊑ B [@p \"x#\"@en [@q true], @q C]"},
            {"domain ⊑ range\nkey(a, b)\nimport ∘ label ⊑ name\nrole(a, b)\nKey(a)",
             "domain ⊑ range\nkey(a, b)\nimport ∘ label ⊑ name\nrole(a, b)\na : Key"},
            {"concept A, b", "concept A\nconcept b"},
        };
        for (const auto& [text, printed] : rows)
            QTest::newRow(QByteArray(text).simplified())
                << QString::fromUtf8(text) << QString::fromUtf8(printed);
    }

    void readsEverySpelling() {
        QFETCH(QString, text);
        const KnowledgeBase kb = parseDl(text.toStdString());
        QCOMPARE(placesOfDiagnostics(kb.diagnostics), "");
        QTEST(printedAxioms(kb), "printed");
    }

    void reportsEachFaultAtItsPlace_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("places");
        const std::pair<const char*, const char*> rows[] = {
            {"A ⊑ C ¬ D\nA ⊑ ∃.D\nA ⊑ B C",
             "1:7 dl-binary-negation, 2:6 dl-missing-role, 3:7 dl-missing-operator"},
            {"A ⊑ (B ⊓ C\nD ⊑ E)", "2:1 dl-missing-operator"},
            {"A ⊑ (B ⊓ C\nD ⊑ (E\n⊓ F)\nG ⊑ H)", "2:1 dl-missing-operator"},
            {"A ⊑ (B\nC ⊑ {a\n\nD ⊑ E)",
             "1:5 dl-unclosed-bracket, 2:5 dl-unclosed-bracket, 4:6 dl-unopened-bracket"},
            {"A ⊑ B ⊓\n\nC ⊑ D", "1:7 dl-expected-after"},
            {"A ⊑ B ⊓\nC ⊑ D", "1:7 dl-joined-lines"},
            {"A ⊑ ≥2147483647 r", "1:6 dl-huge-number"},
            {"A ⊑ ∃r.B\nr : A", "2:1 dl-two-kinds"},
            {"A ⊑ ∀s.s", "1:8 dl-two-kinds"},
            {"concept x\nA ⊑ ∃x.B", "2:6 dl-declared-otherwise"},
            {"A ⊓ B ⊑ r⁻", "1:1 dl-wrong-kind"},
            {"A ⊑ ∃r ∘ s.B", "1:11 dl-stray-dot"},
            {"A ⊑ ∀r", "1:6 dl-expected-after"},
            {"A ⊑ B ⊑ C", "1:7 dl-second-connective"},
            {"A = B ⊓ C", "1:3 dl-equals-for-equivalence"},
            {"A → B", "1:3 dl-arrow-outside-rule"},
            {"A ⊓ B", "1:1 dl-not-an-axiom"},
            {"Ä ⊑ B § C\nA \\square B\nA ⊑ `B",
             "1:7 dl-unknown-character, 2:3 dl-unknown-command, 3:5 dl-unclosed-quote"},
            {"A ⊑ p:B\np:A ⊑ B", "1:5 dl-undeclared-prefix, 2:1 dl-undeclared-prefix"},
            {"prefix p: <urn:a>\nprefix p: <urn:b>", "2:1 dl-prefix-redeclared"},
            {"A ⊑ [age < 3]", "1:10 dl-feature-form"},
            {"r(a, b, c)", "1:2 dl-argument-count"},
            {"xsd:int ⊑ xsd:long", "1:1 dl-data-range-axiom"},
            {"dog ⊑ Animal", "1:1 dl-guessed-kind"},
            {"interpretation I {\n domain = {a}\n A = {b}\n B = {a}\n B = {}\n}",
             "3:7 dl-not-in-domain, 5:2 dl-interpreted-twice"},
            {"interpretation I {\n A = {a}\n}", "2:2 dl-domain-first"},
            {"interpretation I {\n domain = {a}\n\nA ⊑ B", "1:18 dl-unclosed-bracket"},
        };
        for (const auto& [text, places] : rows)
            QTest::newRow(QByteArray(text).simplified()) << QString::fromUtf8(text) << places;
    }

    void reportsEachFaultAtItsPlace() {
        QFETCH(QString, text);
        QTEST(placesOfDiagnostics(parseDl(text.toStdString()).diagnostics), "places");
    }

    void keepsTheLinesAfterAnOpenBracket() {
        const KnowledgeBase kb = parseDl("A ⊑ ∃r.(B\nC ⊑ (D\n ⊓ E)\n? ∃\n");
        QCOMPARE(printedAxioms(kb), "C ⊑ D ⊓ E");
        QCOMPARE(kb.diagnostics.size(), 2U);
        QVERIFY(kb.diagnostics[0].leavesOut);
        QVERIFY(!kb.diagnostics[1].leavesOut);
    }

    void keepsTheLineAfterAnUnfinishedOne() {
        for (const std::string unfinished : {"D ⊑", "D ⊑ (A ⊓", "? D ⊑ A ⊔"}) {
            for (const std::string next : {"A ⊑ B", "a : C", "r(a, b)", "Trans(r)", "concept A", "a = b"}) {
                const KnowledgeBase kb = parseDl(std::string(unfinished).append("\n").append(next));
                QCOMPARE(printedAxioms(kb).toStdString(), next);
                QCOMPARE(kb.diagnostics.size(), 1U);
                QCOMPARE(kb.diagnostics[0].span.line, 1U);
            }
        }
    }

    void infersKindsThroughTheWholeFile() {
        QCOMPARE(kindOfLastAxiom("a ⊑ b"), Kind::SubObjectPropertyOf);
        QCOMPARE(kindOfLastAxiom("A ⊑ B"), Kind::SubClassOf);
        QCOMPARE(kindOfLastAxiom("c ≡ b\nx : c\na ⊑ b"), Kind::SubClassOf);
        QCOMPARE(kindOfLastAxiom("R ⊑ S\n⊨ ∃S ⊑ A"), Kind::SubObjectPropertyOf);
        QCOMPARE(kindOfLastAxiom("Disjoint(R, S)\nuse role R"), Kind::DisjointObjectProperties);
        QCOMPARE(kindOfLastAxiom("A ⊑ ∃p.D\nD ≡ xsd:int\nFunc(p)"), Kind::FunctionalDataProperty);
        QCOMPARE(kindOfLastAxiom("p(a, true)"), Kind::ObjectPropertyAssertion);
        QCOMPARE(kindOfLastAxiom("data p\np(a, true)"), Kind::DataPropertyAssertion);
        QCOMPARE(kindOfLastAxiom("concept E\nindividual E\nE : S\nE ⊑ b"), Kind::SubClassOf);
        QCOMPARE(kindOfLastAxiom("concept X\nrole X\nX::role ⊑ Y"), Kind::SubObjectPropertyOf);
    }

    void takesOpenKindsFromImports() {
        KnowledgeBase kb;
        Budget budget;
        parseDl("import \"other.dl\"\nx ⊑ y", kb, budget, [](KnowledgeBase& header) {
            QCOMPARE(header.imports.at(0).iri, "other.dl");
            const Term imported = header.terms->leaf(Kind::Class, "http://example.org/kb#y");
            header.axioms.push_back({header.terms->make(Kind::Declaration, {imported}), kEmptyList, {1}});
        });
        QCOMPARE(kb.terms->kind(kb.axioms.at(0).body), Kind::SubClassOf);
        QCOMPARE(kb.axioms.at(1).span.source, 1U);
    }

    void placesAxiomsAndNames() {
        const std::string text = "# ä\r\n  (ä, b) : r # c\nb @rdfs:label \"b\"";
        const KnowledgeBase kb = parseDl(text);
        QVERIFY(kb.axioms.at(0).span == (Span{0, 8, 19, 2, 3}));
        std::string mentioned;
        for (const Mention& mention : kb.mentions)
            mentioned += text.substr(mention.begin, mention.end - mention.begin) + ' ';
        QCOMPARE(mentioned, "ä b r b rdfs:label ");
        QCOMPARE(kb.mentions[3].entity, kb.mentions[1].entity);
    }

    void readsQuestions() {
        const KnowledgeBase kb = parseDl("concept x\n? sat x\n?consistent\n? x\n|/=fin x [= y\n⊨ fin : x");
        QStringList lines;
        for (const Query& query : kb.queries)
            lines << QString::fromStdString(Printer(kb).print(query));
        QCOMPARE(lines, QStringList({"? sat x", "? consistent", "? x", "⊭fin x ⊑ y", "⊨ fin : x"}));
        QCOMPARE(kb.terms->kind(parseQuestion("new ⊑ x", kb).question.value().subject), Kind::SubClassOf);
        QCOMPARE(placesOfDiagnostics(parseQuestion("∃x.A", kb).diagnostics), "1:2 dl-declared-otherwise");
        QCOMPARE(placesOfDiagnostics(parseQuestion("", kb).diagnostics), "1:1 dl-expected-something");
        // What one question calls a name does not bind the next.
        QVERIFY(parseQuestion("∃fresh", kb).question && parseQuestion("fresh : x", kb).question);
    }

    void readsInterpretations() {
        const KnowledgeBase kb = parseDl(
            "interpretation I {\n domain = {1, b}\n\n A = {b}\n r = {(1, b),\n (b, b)}\n s = ∅\n a = 1\n}\na = c");
        QCOMPARE(
            Printer(kb).print(kb.interpretations.at(0)),
            "interpretation I {\n  domain = {1, b}\n  A = {b}\n  r = {(1, b), (b, b)}\n  s = {}\n  a = 1\n}");
        QCOMPARE(kb.terms->kind(kb.interpretations[0].extensions[2].name), Kind::ObjectProperty);
        QCOMPARE(printedAxioms(kb), "a = c");
    }

    void nestsUpToTheLimit() {
        const auto nested = [](std::size_t depth) {
            return "A ⊑ " + repeated("B ⊓ (", depth - 1) + "B ⊓ C" + repeated(")", depth - 1);
        };
        const KnowledgeBase kb = parseDl(nested(kMaxNesting));
        QVERIFY(printedAxioms(kb).toStdString() == nested(kMaxNesting));
        for (const std::string& text :
             {nested(kMaxNesting + 1), "A ⊑ " + repeated("(", 100'000), "r ⊑ s" + repeated("⁻", 100'000),
              "A @p 1 " + repeated("[@p 1 ", 100'000)})
            QCOMPARE(parseDl(text).diagnostics.at(0).message.code(), "dl-too-deep");
    }

    void stopsWhenAsked() {
        std::stop_source source;
        source.request_stop();
        Budget budget;
        budget.stop = source.get_token();
        KnowledgeBase kb;
        QVERIFY_THROWS_EXCEPTION(Interrupted, parseDl("A ⊑ B", kb, budget));
    }
};

ALCOVE_SUITE(ParserTest)
#include "parser_test.moc"
