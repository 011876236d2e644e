#include "reasoner/syntax/symbols.h"
#include "tests/support/suite.h"

#include <QTest>

using namespace alcove;

namespace {

std::string wordsOfType(std::string_view line, TokenType type) {
    std::string found;
    for (const Token& token : tokenizeLine(line, {}))
        if (token.type == type)
            found.append(found.empty() ? "" : " ").append(token.in(line));
    return found;
}

} // namespace

class LexerTest : public QObject {
    Q_OBJECT

private slots:
    void readsEverySpellingOfItsTables() {
        for (const Symbol& symbol : symbols())
            for (const std::string_view spelling : {symbol.unicode, symbol.ascii, symbol.latex})
                QCOMPARE(wordsOfType(spelling, spelling == "has" ? TokenType::Word : symbol.type), spelling);
        for (const LatexName& latex : latexNames()) {
            const std::string command = std::string("\\").append(latex.name);
            QCOMPARE(wordsOfType(command, latex.type), command);
            QVERIFY(findSymbol(latex.type) != nullptr);
        }
    }

    void tellsKeywordsFromNames() {
        QCOMPARE(wordsOfType("role role", TokenType::Keyword), "role");
        QCOMPARE(wordsOfType("domain of domain : ∃range.Self", TokenType::Keyword), "domain of Self");
        QCOMPARE(wordsOfType("⊨ Trans(key)", TokenType::Keyword), "Trans");
        QCOMPARE(wordsOfType("domain ⊑ import", TokenType::Keyword), "");
        QCOMPARE(wordsOfType("some some Type SubClassOf: inverse (r) min 2 only", TokenType::Keyword),
                 "some SubClassOf inverse min");
        QCOMPARE(wordsOfType("1. Trans(r), Func(value)", TokenType::Keyword), "Trans Func");
    }

    void findsCommentsOnlyOutsideQuotes() {
        QCOMPARE(wordsOfType("<a#b> `#` \"\\\"#\" # here", TokenType::Comment), "# here");
    }

    void switchesSpelling() {
        const std::string unicode = "A ⊑ ¬∃r⁻.⊤ ⊓ ∀s.B # ⊓\n⊭fin A ⊑ ∃r ∋ a";
        const std::string ascii = "A [= not exists r^-.top and forall s.B # ⊓\n|/=fin A [= exists r has a";
        QCOMPARE(respell(unicode, Spelling::Ascii), ascii);
        QCOMPARE(respell(ascii, Spelling::Unicode), unicode);
        QCOMPARE(respell("Ä⊓Ö⊑=1r", Spelling::Ascii), "Ä and Ö[= =1r");
    }
};

ALCOVE_SUITE(LexerTest)
#include "lexer_test.moc"
