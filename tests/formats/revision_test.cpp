#include "reasoner/formats/dl_revision.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <random>
#include <set>

using namespace alcove;
using namespace alcove::testing;

namespace {

/// Everything in a knowledge base, in a form that does not depend on its store.
std::string contentsOf(const KnowledgeBase& kb) {
    const Terms& terms = *kb.terms;
    const Printer printer(kb);
    const auto place = [](const Span& span) {
        return QString(" %1:%2-%3 %4:%5\n")
            .arg(span.source)
            .arg(span.begin)
            .arg(span.end)
            .arg(span.line)
            .arg(span.column)
            .toStdString();
    };
    const auto kindOf = [&](Term term) { return std::to_string(static_cast<int>(terms.kind(term))); };
    static const QRegularExpression kKindMark("::\\w+");
    std::string all = kb.ontologyIri + '\n';
    for (const Axiom& axiom : kb.axioms)
        all += kindOf(axiom.body) + ' ' +
               QString::fromStdString(printer.print(axiom)).remove(kKindMark).toStdString() +
               place(axiom.span);
    for (const Query& query : kb.queries)
        all += "query " + kindOf(query.question.subject) + place(query.span);
    for (const Mention& mention : kb.mentions)
        all += kindOf(mention.entity) + std::string(terms.text(mention.entity)) +
               place({0, mention.begin, mention.end});
    for (const InterpretationBlock& block : kb.interpretations)
        all += block.name + std::to_string(block.extensions.size()) + place(block.span);
    for (const Import& import : kb.imports)
        all += import.iri + place(import.span);
    std::multiset<std::string> diagnostics;
    for (const Diagnostic& diagnostic : kb.diagnostics) {
        std::string said = diagnostic.message.english() + place(diagnostic.span) +
                           (diagnostic.related.empty() ? "" : place(diagnostic.related.front()));
        for (const Diagnostic::Fix& fix : diagnostic.fixes)
            said += fix.text + place({0, fix.begin, fix.end});
        diagnostics.insert(said);
    }
    for (const std::string& diagnostic : diagnostics)
        all += diagnostic;
    return all;
}

class RandomTyping {
public:
    explicit RandomTyping(std::uint32_t seed) : random_(seed), tidy_(seed % 2 == 0), pastes_(seed % 3 == 0) {}

    QString start(bool withImport) {
        QString text = withImport ? "import \"other.dl\"\n" : "prefix p: <http://example.org/p#>\n";
        for (int name = 0; name < 6; ++name)
            text += QString("concept D%1\nrole q%1\n").arg(name);
        for (int line = 0; line < 60; ++line)
            text += statement();
        return text;
    }

    QString edit(QString text) {
        const auto at = static_cast<qsizetype>(pick(text.size()));
        const qsizetype lineStart = text.lastIndexOf('\n', at) + 1;
        switch (pick(tidy_ ? 3 : 6)) {
        case 0:
        case 1:
            return text.insert(lineStart, statement());
        case 2:
            return text.remove(lineStart, text.indexOf('\n', lineStart) - lineStart + 1);
        case 3:
            return text.remove(at, static_cast<qsizetype>(pick(4)));
        default:
            return text.insert(at, oneOf({"(", ")", "\n", "\n\n", "\r\n", " ⊓", "⊑ ", "#", "x", " ", "{", "}",
                                          "\"", ",", "?"}));
        }
    }

private:
    std::size_t pick(std::size_t count) { return random_() % count; }
    QString oneOf(const QStringList& choices) {
        return choices[static_cast<qsizetype>(pick(choices.size()))];
    }

    QString statement() {
        QString line = oneOf({"%C ⊑ %C", "%C ⊑ ∃%r.%C", "%C ≡ %C ⊓\n  ∀%r.(%C\n⊔ %C)", "%r ⊑ %r", "%a : %C",
                              "%r(%a, %a)", "%C @rdfs:label \"é\"", "? %C ⊑ %C", "# a comment", "", "",
                              "D0 ⊑ ∃q1.D2", "D3 ⊑ D4"});
        if (pick(tidy_ ? 25 : 8) == 0)
            line = oneOf({"concept %C", "role %r, %r", "use role %C", "%C ⊑ %r", "∃%C.⊤ ⊑ %C", "%r(%a, 3)",
                          "%r(%a, true)", "%C @%C 1", "%C ⊑ ∃%r::data.⊤", "%C ⊑ (", "_:x : %C", "p:X ⊑ %C",
                          "%a = %a", "%a @rdfs:label %C", "interpretation I {\ndomain = {1}\n\n%C = {1}\n}",
                          "concept %r"});
        if (pastes_ && pick(4) == 0)
            line = oneOf({"%C ⊑ %C, %a : %C.", "1. %C ⊒ %C", "%C SubClassOf\n%r some %C",
                          "$%C \\equiv \\text{%C}$ \\\\", "%a ≠ %a ≠ %a", "%C ⊑ %C &\n~%C", "%C ⊑ ∃%r %C",
                          "%C ⊑ T", "use concept T", "? Dx ⊑ %C", "Dx ⊑ %C", "X = Y", "X : %C", "Class: %C",
                          "%C @label 1", "⊨ %C ⊑ %C, %C ⊑ %C"});
        if (pastes_ && pick(150) == 0)
            line = oneOf({"T = {%C ⊑ %C,\n%C ⊑ %C\n\n%C ⊑ %C}", "T = {", "}", "%C ⊑ %C;\n%C ⊑ %C;"});
        for (qsizetype at = 0; (at = line.indexOf('%')) >= 0;) {
            const QString stem = line[at + 1] == 'C'   ? oneOf({"C", "D"})
                                 : line[at + 1] == 'r' ? oneOf({"r", "q"})
                                                       : "a";
            line.replace(at, 2, stem + QString::number(pick(stem == "C" ? 25 : 6)));
        }
        return line + '\n';
    }

    std::mt19937 random_;
    bool tidy_;
    bool pastes_;
};

} // namespace

class RevisionTest : public QObject {
    Q_OBJECT

private slots:
    void randomEditsReadAsTheWholeTextDoes() {
        const QTemporaryDir folder;
        std::ofstream(folder.filePath("other.dl").toStdString()) << "C1 ⊑ ∃C2.r1\nD1 ⊑ C3\n_:x : C4\n";
        const std::filesystem::path path = folder.filePath("main.dl").toStdString();
        Budget budget;
        std::size_t partial = 0;
        std::size_t edits = 0;
        for (const std::uint32_t seed : seeds(30)) {
            RandomTyping typing(seed);
            QString text = typing.start(seed % 5 == 0);
            auto revision = std::make_unique<DlRevision>(text.toStdString(), path, nullptr, budget);
            for (int edit = 0; edit < 30; ++edit, ++edits) {
                const QString before = std::exchange(text, typing.edit(text));
                const std::string bytes = text.toStdString();
                revision = std::make_unique<DlRevision>(bytes, path, revision.get(), budget);
                partial += revision->bytesRead() < bytes.size() ? 1 : 0;
                const std::string got = contentsOf(*revision->knowledgeBase());
                const std::string expected = contentsOf(loadDlText(bytes, path, budget));
                if (got != expected) {
                    const auto same =
                        static_cast<std::size_t>(std::ranges::mismatch(got, expected).in1 - got.begin());
                    const std::size_t from = got.rfind('\n', same) + 1;
                    QFAIL(("seed " + std::to_string(seed) + ": " + got.substr(from, 200) + "\ninstead of\n" +
                           expected.substr(from, 200) + "\nafter a change from\n" + before.toStdString())
                              .c_str());
                }
            }
        }
        QVERIFY2(partial * 6 > edits, std::to_string(partial).c_str());
    }

    void anEditReadsLittleAndKeepsTheTerms() {
        std::string text;
        for (int line = 0; line < 500; ++line)
            text += "A" + std::to_string(line) + " ⊑ ∃r.A" + std::to_string(line / 2) + '\n';
        Budget budget;
        const DlRevision first(text, {}, nullptr, budget);
        const DlRevision second(text.insert(text.find("A250 ⊑"), "B ⊑ A7\n"), {}, &first, budget);
        QVERIFY(second.bytesRead() < 100);
        QCOMPARE(second.knowledgeBase()->axioms.size(), 501U);
        QCOMPARE(second.knowledgeBase()->terms, first.knowledgeBase()->terms);
    }

    void aNameThatChangesItsKindLeavesNoPunBehind() {
        Budget budget;
        const DlRevision first("x ⊑ y", {}, nullptr, budget);
        const DlRevision second("x ⊑ ∃r.y", {}, &first, budget);
        const KnowledgeBase& kb = *second.knowledgeBase();
        QVERIFY(!kb.terms->findLeaf(Kind::ObjectProperty, "http://example.org/kb#x"));
    }

    void aPunThatIsGivenUpLeavesTheStore() {
        Budget budget;
        const DlRevision first("Eagle ⊑ Bird\nEagle : Species\n", {}, nullptr, budget);
        const DlRevision second("Eagle ⊑ Bird\nEagle : Species\nA ⊑ B\n", {}, &first, budget);
        QCOMPARE(second.knowledgeBase()->terms, first.knowledgeBase()->terms);
        const DlRevision third("Eagle : Species\nA ⊑ B\n", {}, &second, budget);
        QVERIFY(!third.knowledgeBase()->terms->findLeaf(Kind::Class, "http://example.org/kb#Eagle"));
    }

    void anUnfinishedLineNearAnEditKeepsItsMessage() {
        std::string text = "A ⊑ B\nC ⊑ D\nX ⊑ Y ⊓\nE ⊑ F\n\n";
        for (int line = 0; line < 50; ++line)
            text += "G" + std::to_string(line) + " ⊑ H\n";
        Budget budget;
        const DlRevision first(text, {}, nullptr, budget);
        const DlRevision second(text.insert(1, "2"), {}, &first, budget);
        QCOMPARE(contentsOf(*second.knowledgeBase()), contentsOf(loadDlText(text, {}, budget)));
    }

    void termsThatFellOutOfUseDoNotPileUp() {
        Budget budget;
        auto revision = std::make_unique<DlRevision>("A ⊑ B", "", nullptr, budget);
        for (int edit = 0; edit < 6000; ++edit)
            revision =
                std::make_unique<DlRevision>("A ⊑ B" + std::to_string(edit), "", revision.get(), budget);
        QVERIFY(revision->knowledgeBase()->terms->size() < 5100);
    }
};

ALCOVE_SUITE(RevisionTest)
#include "revision_test.moc"
