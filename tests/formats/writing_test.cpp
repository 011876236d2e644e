#include "reasoner/formats/owl_document.h"
#include "reasoner/formats/relative_iris.h"
#include "reasoner/kb/traversal.h"
#include "tests/formats/format_support.h"
#include "tests/support/random_ontology.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

class WritingTest : public QObject {
    Q_OBJECT

    static constexpr std::array kOwlFormats{Format::Functional, Format::OwlXml, Format::RdfXml,
                                            Format::Turtle};

    /// The axioms as RDF holds them: a triple relates two things, in the direction of its predicate.
    static KnowledgeBase asTriples(KnowledgeBase kb) {
        Terms& terms = *kb.terms;
        for (const Axiom& axiom : std::exchange(kb.axioms, {})) {
            const Kind kind = terms.kind(axiom.body);
            const std::span<const Term> parts = terms.arguments(axiom.body);
            if (kind == Kind::EquivalentClasses || kind == Kind::EquivalentObjectProperties ||
                kind == Kind::EquivalentDataProperties || kind == Kind::SameIndividual) {
                for (std::size_t at = 1; at < parts.size(); ++at)
                    kb.axioms.push_back({terms.make(kind, parts.subspan(at - 1, 2)), axiom.annotations});
            } else if (kind == Kind::ObjectPropertyAssertion && terms.kind(parts[0]) == Kind::Inverse) {
                kb.axioms.push_back(
                    {terms.make(kind, {terms.argument(parts[0], 0), parts[2], parts[1]}), axiom.annotations});
            } else {
                kb.axioms.push_back(axiom);
            }
        }
        std::set<Term> annotated;
        for (const Axiom& axiom : kb.axioms)
            if (axiom.annotations != kEmptyList)
                annotated.insert(axiom.body);
        std::erase_if(kb.axioms, [&](const Axiom& a) {
            return a.annotations == kEmptyList && annotated.contains(a.body);
        });
        return kb;
    }

    /// Two annotations that differ only in the annotations on them are one triple in RDF.
    static bool repeatsAnAnnotation(const KnowledgeBase& kb) {
        Terms& terms = *kb.terms;
        std::vector<Term> roots{terms.make(Kind::List, kb.ontologyAnnotations)};
        for (const Axiom& axiom : kb.axioms)
            roots.push_back(axiom.annotations);
        for (const Term holder : subterms(terms, roots)) {
            std::set<std::pair<Term, Term>> seen;
            for (const Term part : terms.arguments(holder))
                if (terms.kind(part) == Kind::Annotation &&
                    !seen.emplace(terms.argument(part, 0), terms.argument(part, 1)).second)
                    return true;
        }
        return false;
    }

    static bool isRdf(Format format) { return format == Format::RdfXml || format == Format::Turtle; }

    static std::set<std::string> contentIn(Format format, const KnowledgeBase& kb) {
        return contentOf(isRdf(format) ? asTriples(kb) : kb);
    }

    /// How many lines only one of the texts has.
    static qsizetype changedLines(const std::string& before, const std::string& after) {
        const QStringList a = QString::fromStdString(before).split('\n');
        const QStringList b = QString::fromStdString(after).split('\n');
        const auto start = std::ranges::mismatch(a, b).in1 - a.begin();
        const auto end =
            std::mismatch(a.rbegin(), a.rend() - start, b.rbegin(), b.rend() - start).first - a.rbegin();
        return a.size() + b.size() - 2 * (start + end);
    }

private slots:
    void randomOntologiesSurviveEveryFormat() {
        for (unsigned seed = 1; seed <= 150; ++seed) {
            const KnowledgeBase original = randomOntology(seed);
            for (const Format format : kOwlFormats) {
                if (isRdf(format) && repeatsAnAnnotation(original))
                    continue;
                QCOMPARE(problemsOf(lossesOnWriting(original, format)), QStringList());
                const std::string text = writtenAs(original, format);
                const KnowledgeBase read = loadBytes(text);
                const std::string difference =
                    firstDifference(contentIn(format, original), contentIn(format, read));
                QVERIFY2(difference.empty(),
                         qPrintable(QString("seed %1, %2: %3")
                                        .arg(seed)
                                        .arg(infoOf(format).name.wording, difference.c_str())));
                QCOMPARE(problemsOf(read.diagnostics), QStringList());
                if (!isRdf(format))
                    QVERIFY(writtenAs(read, format) == text);
            }
        }
    }

    void whateverIsWrittenCanBeRead() {
        for (unsigned seed = 1; seed <= 150; ++seed) {
            const KnowledgeBase original = randomOntology(seed, {.irregular = true, .beyondOwl = true});
            for (const Format format :
                 {Format::Functional, Format::OwlXml, Format::RdfXml, Format::Turtle, Format::Manchester}) {
                const KnowledgeBase read = loadBytes(writtenAs(original, format));
                QVERIFY2(!hasErrors(read.diagnostics),
                         qPrintable(QString("seed %1, %2: %3")
                                        .arg(seed)
                                        .arg(infoOf(format).name.wording, problemsOf(read).join(' '))));
            }
        }
    }

    void manchesterSyntaxKeepsAGeneralAxiomAndSaysHow() {
        const KnowledgeBase kb = loadBytes("A ⊓ B ⊑ ∃r.C");
        QCOMPARE(problemsOf(lossesOnWriting(kb, Format::Manchester)), {"1:1 loss-reshaped"});
        QCOMPARE(
            axiomLines(loadBytes(writtenAs(kb, Format::Manchester))),
            {"SubClassOf(owl:Thing ObjectUnionOf(ObjectComplementOf(ObjectIntersectionOf(:A :B)) ObjectSomeValuesFrom(:r :C)))"});
    }

    void namesWhatAFormatCannotHold() {
        const std::string text = "# note\nA ⊑ [age > 17]\nB ⊑ ∀r*.A\nC ⊑ A ⇒ B\n? A ⊑ B\n";
        const KnowledgeBase kb = loadBytes(text);
        QCOMPARE(problemsOf(lossesOnWriting(kb, Format::Turtle, text)),
                 QStringList(
                     {"2:1 loss-features!", "3:1 loss-roles!", "1:1 loss-comments", "5:1 loss-questions"}));
        QCOMPARE(axiomLines(kb), {"SubClassOf(:C ObjectUnionOf(ObjectComplementOf(:A) :B))"});
        QVERIFY(lossesOnWriting(kb, Format::Dl, text).empty());

        const KnowledgeBase odd = loadBytes(
            functionalDocument("DataPropertyAssertion(:p :a \"\x01\")\nObjectPropertyAssertion(:1 :a :b)"));
        QCOMPARE(problemsOf(lossesOnWriting(odd, Format::RdfXml)),
                 QStringList({"2:1 loss-characters!", "3:1 loss-predicates!"}));
        QVERIFY(lossesOnWriting(odd, Format::Turtle).empty());
    }

    void writesNoIllegalIri() {
        const KnowledgeBase kb = loadBytes("`a b` @`c|d` \"x\"^^<a:e f> [@g `a b`]\n`a b` ⊑ C\nconcept C");
        for (const Format format : kOwlFormats) {
            QCOMPARE(problemsOf(lossesOnWriting(kb, format)), {"1:1 loss-encoded-iris"});
            const KnowledgeBase read = loadBytes(writtenAs(kb, format));
            QCOMPARE(codesOf(read), "");
            QVERIFY(axiomLines(read).contains("SubClassOf(<http://example.org/kb#a%20b> :C)"));
        }
    }

    void theLocalPathIsNotWritten() {
        const std::string text =
            "@prefix : <#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . <> a owl:Ontology ."
            ":p a owl:ObjectProperty . <q> a owl:ObjectProperty . :a <q> :a ; :p <1>, <../c#d>, <file:///elsewhere/e> .";
        const KnowledgeBase kb = loadBytes(text, "/home/ann/o.ttl");
        Budget budget;
        for (const FormatInfo& info : kFormats) {
            if (!info.writable)
                continue;
            const std::string written = writtenAs(
                info.format == Format::Dl ? formats::withRelativeIris(kb, budget).value() : kb, info.format);
            QVERIFY2(written.find("home") == std::string::npos &&
                         written.find("file:///elsewhere/") != std::string::npos,
                     written.c_str());
            QCOMPARE(lossesOnWriting(kb, info.format).size(), info.format == Format::RdfXml ? 1U : 0U);
            const KnowledgeBase read = loadBytes(written, isRdf(info.format) ? "/home/ann/o.ttl" : "");
            QCOMPARE(signatureOf(read).individuals.size(), 4U);
            if (isRdf(info.format))
                QVERIFY(std::ranges::includes(contentOf(read), contentOf(kb))); // It gains declarations.
        }
    }

    void aNameSharedWithAnImportStaysTheSame() {
        KnowledgeBase kb = loadBytes("<#A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <lib.ttl#B> .",
                                     "/home/ann/o.ttl");
        const Term shared = kb.terms->argument(kb.axioms.at(0).body, 1);
        kb.axioms.push_back({kb.terms->make(Kind::Declaration, {shared}), kEmptyList, {.source = 1}});
        Budget budget;
        const auto superclassIn = [&](Format format, const char* target) {
            const Term axiom = formats::toOwlDocument(kb, format, budget, target).kb.axioms.at(0).body;
            return std::string(kb.terms->text(kb.terms->argument(axiom, 1)));
        };
        QCOMPARE(superclassIn(Format::Turtle, "/home/ann/out/o.ttl"), "../lib.ttl#B");
        QCOMPARE(superclassIn(Format::Functional, "/home/ann/o.ofn"), "file:///home/ann/lib.ttl#B");
    }

    void theLongestFittingPrefixIsUsed() {
        const KnowledgeBase kb =
            loadBytes("Prefix(a:=<x:a/>) Prefix(b:=<x:a/b>) Prefix(c:=<x:a/bc>) Ontology("
                      "DisjointClasses(<x:a/bcd> <x:a/bd> <x:a/c> <x:a/bc> <x:b>))");
        QCOMPARE(axiomLines(kb), {"DisjointClasses(c:d b:d a:c b:c <x:b>)"});
    }

    void changingOneAxiomChangesFewLines() {
        std::string text = sampleFile("family.ofn");
        const KnowledgeBase before = loadBytes(text);
        const KnowledgeBase after = loadBytes(text.replace(text.find("Cardinality(2"), 13, "Cardinality(3"));
        for (const Format format : kOwlFormats)
            QCOMPARE(changedLines(writtenAs(before, format), writtenAs(after, format)), 2);
    }

    void aFileEditedAsDlTextKeepsItsOrder() {
        const KnowledgeBase original = loadBytes(sampleFile("family.ofn"));
        KnowledgeBase edited = loadBytes(writtenAs(original, Format::Dl) + "\nann : Parent\n");
        restoreOrder(edited, original);
        QStringList lines = axiomLines(edited);
        QVERIFY(lines.removeOne("ClassAssertion(:Parent :ann)"));
        QCOMPARE(lines, axiomLines(original));
    }
};

ALCOVE_SUITE(WritingTest)
#include "writing_test.moc"
