#include "reasoner/authoring/context.h"
#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/formatter.h"
#include "reasoner/authoring/meaning.h"
#include "reasoner/authoring/rename.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/other_spellings.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;
using namespace alcove::testing;

/// The commands that change text, on pasted spellings.
class TidyingTest : public QObject {
    Q_OBJECT

    static QString after(const std::string& text, const Outcome<TextEdits>& edits) {
        return QString::fromStdString(edits.value ? withEdits(text, *edits.value) : edits.reason.english());
    }

private slots:
    void eachSpelling_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("plain");
        for (const auto& [typed, plain] : kOtherSpellings)
            QTest::newRow(QByteArray(typed.data()).simplified()) << typed.data() << plain.data();
    }

    void eachSpelling() {
        QFETCH(QString, typed);
        QFETCH(QString, plain);
        const std::string text = typed.toStdString();
        const KnowledgeBase kb = parseDl(text);
        Budget budget;
        QCOMPARE(after(text, formatText(text, kb, budget)), plain + '\n');
        for (const Spelling spelling : {Spelling::Ascii, Spelling::Unicode})
            QVERIFY(respellText(text, kb, spelling, budget).value);
        const Outcome<TextEdits> renamed =
            renameInText(text, kb, kb.terms->text(kb.mentions.at(0).entity), "Fresh", budget);
        QVERIFY2(after(text, renamed).contains("Fresh") && renamed.value, qPrintable(after(text, renamed)));

        for (std::size_t at = 0; at < kb.axioms.size(); ++at) {
            if (kb.terms->kind(kb.axioms[at].body) == Kind::Declaration)
                continue;
            KnowledgeBase meant = kb;
            meant.axioms.erase(meant.axioms.begin() + static_cast<std::ptrdiff_t>(at));
            const std::span statement(&kb.axioms[at].span, 1);
            for (const TextEdits& edits :
                 {deleting(text, statement, kb.prefixes), commentingOut(text, statement)}) {
                const std::string rest = withEdits(text, edits);
                QVERIFY2(saysTheSame(rest, meant, budget) && !hasErrors(parseDl(rest).diagnostics),
                         rest.c_str());
                QVERIFY2(std::ranges::count(rest, '#') >= std::ranges::count(text, '#'), rest.c_str());
            }
        }
    }

    void aStatementOfARowIsReplacedAlone() {
        const std::string text = "$A ⊑ \\text{B}$, C ⊑ D # why\nE ⊑ F";
        const KnowledgeBase kb = parseDl(text);
        QCOMPARE(withEdits(text, rewriting(text, kb.axioms[0].span, "X ⊑ Y", kb.prefixes)),
                 "X ⊑ Y\nC ⊑ D # why\nE ⊑ F");
    }

    void aStatementOnItsOwnLineLeavesItsSet() {
        const std::string text = "T = {\n  A ⊑ B,\n  C ⊑ D\n}";
        const KnowledgeBase kb = parseDl(text);
        QCOMPARE(withEdits(text, deleting(text, std::span(&kb.axioms[0].span, 1), kb.prefixes)),
                 "T = {\n  C ⊑ D\n}");
    }

    void completionKnowsManchesterWords() {
        const auto kinds = [](std::string_view before) {
            return nameInProgress(before, {},
                                  [](TokenType, std::string_view) { return std::optional<Kind>(); })
                .kinds;
        };
        QCOMPARE(kinds("A SubClassOf r value "), dl::setOf(Kind::NamedIndividual));
        for (const char* before : {"A SubClassOf: ", "A ⊑ r min 2 ", "A EquivalentTo B and "})
            QVERIFY2((kinds(before) & dl::setOf(Kind::Class)) != 0 &&
                         (kinds(before) & dl::setOf(Kind::ObjectProperty)) != 0,
                     before);
    }
};

ALCOVE_SUITE(TidyingTest)
#include "tidying_test.moc"
