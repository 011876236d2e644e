#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/formatter.h"
#include "reasoner/authoring/rename.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/syntax/printer.h"
#include "tests/support/random_ontology.h"
#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QTest>

#include <random>

using namespace alcove;
using namespace alcove::testing;

/// Renaming, formatting and respelling keep the meaning and the author's own words.
class RewritingTest : public QObject {
    Q_OBJECT

    static QString resultOf(const std::string& text, const Outcome<TextEdits>& edits) {
        return QString::fromStdString(edits.value ? withEdits(text, coalesced(text, *edits.value))
                                                  : "refused: " + std::string(edits.reason.code()));
    }

    static std::string formatted(const std::string& text) {
        Budget budget;
        return resultOf(text, formatText(text, parseDl(text), budget)).toStdString();
    }

    static std::string respelled(const std::string& text, Spelling spelling) {
        Budget budget;
        return resultOf(text, respellText(text, parseDl(text), spelling, budget)).toStdString();
    }

    static std::string renamed(const std::string& text, std::string_view name, std::string_view typed) {
        Budget budget;
        return resultOf(text, renameInText(text, parseDl(text), name, typed, budget)).toStdString();
    }

    static std::vector<std::string> tokensOf(const std::string& text, bool onlyComments = false) {
        std::vector<std::string> words;
        for (const Token& token : tokenizeLine(text, declaredPrefixes(text)))
            if (!onlyComments || token.type == TokenType::Comment)
                words.emplace_back(token.in(text));
        return words;
    }

    /// Any construct, in uneven spacing, with comments, broken lines and faulty statements.
    static std::string untidyText(std::uint32_t seed) {
        std::string tidy = printDocument(randomOntology(seed, {.axioms = 20, .beyondOwl = true}));
        if (seed % 2 == 0)
            tidy = respell(tidy, Spelling::Ascii);
        std::mt19937 random(seed);
        std::string text;
        const Prefixes prefixes = declaredPrefixes(tidy);
        Lexer lexer(tidy, prefixes);
        Token previous;
        for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next()) {
            if (token.begin > previous.end && previous.type != TokenType::LineEnd)
                text += joinsLines(previous.type) && random() % 5 == 0 ? " # and  ⊓ so\n\t"
                                                                       : std::string(1 + random() % 3, ' ');
            if (token.type == TokenType::LineEnd && random() % 6 == 0)
                text += random() % 3 == 0 ? "\n\n\n  Faulty ⊑  ⊑ ) \n" : "  #remark  on ∃ \"it";
            text += token.in(tidy);
            previous = token;
        }
        return text;
    }

    static std::string saidBy(const std::string& text, const std::set<std::string>& expected) {
        return firstDifference(expected, contentOf(parseDl(text)));
    }

private slots:
    void formatting_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("result");
        QTest::newRow("spaces") << "  A⊑∃ r . ( B⊔ ¬ C )  \n\n\n\nr ( a ,b )"
                                << "A ⊑ ∃r.(B ⊔ ¬C)\n\nr(a, b)\n";
        QTest::newRow("ASCII") << "A [=  exists r^- . not B and >= 2 r.C\n"
                               << "A [= exists r^-.not B and >=2 r.C\n";
        QTest::newRow("broken line") << "A ≡ B ⊓   # why\nC\n"
                                     << "A ≡ B ⊓   # why\n    C\n";
        QTest::newRow("lined up") << "Disjoint(A,B,\n         C)\n"
                                  << "Disjoint(A, B,\n         C)\n";
        QTest::newRow("faulty") << "A  ⊑ ⊑  B\n\nA⊑B\n"
                                << "A  ⊑ ⊑  B\n\nA ⊑ B\n";
        QTest::newRow("interpretation") << "interpretation I{\ndomain={a,b}\n r={(a,b)}\n }\n"
                                        << "interpretation I {\n  domain = {a, b}\n  r = {(a, b)}\n}\n";
    }

    void formatting() {
        QFETCH(QString, text);
        QFETCH(QString, result);
        QCOMPARE(QString::fromStdString(formatted(text.toStdString())), result);
    }

    void renaming_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("result");
        QTest::newRow("all spellings")
            << "x ⊑ r # x\n`x` @rdfs:label \"x\"\n? <http://example.org/kb#x>(a, xy)"
            << "s"
            << "s ⊑ r # x\ns @rdfs:label \"x\"\n? s(a, xy)";
        QTest::newRow("the initial told the kind") << "A ⊑ B\nx ⊑ y\n"
                                                   << "X"
                                                   << "A ⊑ B\nuse role X\nX ⊑ y\n";
        QTest::newRow("in a faulty statement") << "x : A\n\nx : ⊓\n"
                                               << "b"
                                               << "b : A\n\nb : ⊓\n";
        QTest::newRow("in an interpretation") << "x : A\ninterpretation I { domain = {x}\n x = x }"
                                              << "b"
                                              << "b : A\ninterpretation I { domain = {x}\n b = x }";
        QTest::newRow("quoted") << "x : A"
                                << "`a b`"
                                << "`a b` : A";
        QTest::newRow("taken") << "x : A"
                               << "A"
                               << "refused: rename-taken";
        QTest::newRow("no name") << "x : A"
                                 << "a b"
                                 << "refused: rename-no-name";
        QTest::newRow("built in") << "x : A"
                                  << "owl:Thing"
                                  << "refused: rename-built-in";
    }

    void renaming() {
        QFETCH(QString, text);
        QFETCH(QString, typed);
        QFETCH(QString, result);
        QCOMPARE(QString::fromStdString(renamed(text.toStdString(), std::string(iri::kDefaultNamespace) + 'x',
                                                typed.toStdString())),
                 result);
    }

    void tryingANameLeavesNoPunInTheStore() {
        const std::string text = "x ⊑ y\n";
        const std::string base(iri::kDefaultNamespace);
        const KnowledgeBase kb = parseDl(text);
        Budget budget;
        QVERIFY(renameInText(text, kb, base + 'x', "X", budget).value);
        QVERIFY(!kb.terms->findLeaf(Kind::Class, base + 'X') && !kb.terms->findLeaf(Kind::Class, base + 'y'));
    }

    void formattingAndRespellingKeepMeaningAndWords() {
        for (const std::uint32_t seed : seeds(60)) {
            const std::string text = untidyText(seed);
            const std::set<std::string> content = contentOf(parseDl(text));
            const std::string tidy = formatted(text);
            const std::string seen = "seed " + std::to_string(seed) + ":\n" + tidy;
            QVERIFY2(tokensOf(tidy) == tokensOf(text), seen.c_str());
            QVERIFY2(saidBy(tidy, content).empty() && formatted(tidy) == tidy, seen.c_str());
            for (const Spelling spelling : {Spelling::Ascii, Spelling::Unicode}) {
                const std::string other = respelled(text, spelling);
                QVERIFY2(saidBy(other, content).empty() && tokensOf(other, true) == tokensOf(text, true),
                         (seen + other).c_str());
            }
        }
    }

    void renamingKeepsMeaningAndWords() {
        const char* const newNames[] = {"fresh", "Fresh",       "`not so`", "Self",
                                        "sat",   "<urn:fresh>", "id",       "has"};
        for (const std::uint32_t seed : seeds(80)) {
            const std::string text = untidyText(seed);
            const KnowledgeBase kb = parseDl(text);
            const Term name = kb.mentions[std::mt19937(seed)() % kb.mentions.size()].entity;
            const std::string oldIri(kb.terms->text(name));
            const std::string typed = newNames[seed % std::size(newNames)];
            if (oldIri.ends_with(typed))
                continue;
            const std::string result = renamed(text, oldIri, typed);
            const std::string seen = "seed " + std::to_string(seed) + ", " + oldIri + ":\n" + result;
            if (result.starts_with("refused")) {
                QVERIFY2(result.ends_with("taken") ||
                             (result.ends_with("built-in") && oldIri.starts_with("http://www.w3.org/")),
                         seen.c_str());
                continue;
            }
            const KnowledgeBase now = parseDl(result);
            Budget budget;
            QVERIFY2(usagesOf(oldIri, now, budget).mentions.empty() &&
                         tokensOf(result, true) == tokensOf(text, true),
                     seen.c_str());
            const std::string newIri =
                dl::iriOfName(Lexer(typed, now.prefixes).next().type, typed, now.prefixes);
            QVERIFY2(saidBy(renamed(result, newIri, Printer(kb).printIri(oldIri)), contentOf(kb)).empty(),
                     seen.c_str());
        }
    }

    void theCourseCanBeFormattedAndRespelled() {
        int count = 0;
        for (QDirIterator files(ALCOVE_SOURCE_DIR "/resources", {"*.dl"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            QFile file(files.next());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const std::string text = file.readAll().toStdString();
            QVERIFY2(tokensOf(formatted(text)) == tokensOf(text), qPrintable(file.fileName()));
            QVERIFY2(saidBy(respelled(text, Spelling::Ascii), contentOf(parseDl(text))).empty(),
                     qPrintable(file.fileName()));
        }
        QVERIFY(count >= 25);
    }

    void joiningManyEditsChangesNothing() {
        const std::string text = std::string(3000, 'a') + std::string(5000, 'b') + "ccc";
        TextEdits edits;
        for (std::uint32_t at = 0; at < 3000; at += 3)
            edits.push_back({at, at + at % 2, "⊓"});
        edits.push_back({8001, 8002, {}});
        QCOMPARE(coalesced(text, edits).size(), 2);
        QCOMPARE(withEdits(text, coalesced(text, edits)), withEdits(text, edits));
    }
};

ALCOVE_SUITE(RewritingTest)
#include "rewriting_test.moc"
