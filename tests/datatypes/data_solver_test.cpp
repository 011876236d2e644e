#include "reasoner/datatypes/data_solver.h"
#include "reasoner/syntax/parser.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

#include <random>

using namespace alcove;

namespace {

constexpr int kMany = 1'000'000'000;

/// A solver for data ranges in the .dl notation, in which ' stands for ".
class Ranges {
public:
    explicit Ranges(std::string_view definitions = "")
        : kb_(parseDl(definitions)), solver(kb_.terms, bodies()) {}

    Term operator()(QString text) {
        const ParsedQuestion parsed =
            parseQuestion("∃p::data.(" + text.replace('\'', '"').toStdString() + ")", kb_);
        return kb_.terms->argument(parsed.question.value().subject, 1);
    }
    Term literal(const QString& text) { return kb_.terms->argument((*this)("{" + text + "}"), 0); }
    int count(const QString& text) {
        const DataProblem::Constraint constraint{(*this)(text)};
        return static_cast<int>(solver.countValues({&constraint, 1}, kMany, budget));
    }
    QByteArray whyUnsupported(const QString& text) {
        return solver.whyUnsupported((*this)(text)).value_or(Message()).type.code;
    }
    /// Whether variables with those ranges can all differ.
    bool canDiffer(const std::vector<Term>& ranges) {
        DataProblem problem{.allDifferent = {{}}};
        for (const Term range : ranges) {
            problem.allDifferent[0].push_back(static_cast<std::uint32_t>(problem.variables.size()));
            problem.variables.push_back({{range}});
        }
        return solver.isSatisfiable(problem, budget);
    }

private:
    [[nodiscard]] std::vector<Term> bodies() const {
        std::vector<Term> found;
        for (const Axiom& axiom : kb_.axioms)
            found.push_back(axiom.body);
        return found;
    }

    KnowledgeBase kb_;

public:
    DataSolver solver;
    Budget budget;
};

/// Tries every assignment of the values 0 to 3, which are the bits of each domain.
bool solvableByTrial(const std::vector<unsigned>& domains,
                     const std::vector<std::vector<std::uint32_t>>& groups) {
    for (unsigned choice = 0; choice < 1U << (2 * domains.size()); ++choice) {
        const auto bitOf = [&](std::size_t variable) { return 1U << ((choice >> (2 * variable)) & 3U); };
        bool fits = true;
        for (std::size_t variable = 0; variable < domains.size(); ++variable)
            fits &= (domains[variable] & bitOf(variable)) != 0;
        for (std::size_t group = 0; fits && group < groups.size(); ++group) {
            unsigned used = 0;
            for (const std::uint32_t variable : groups[group])
                used |= bitOf(variable);
            fits = std::popcount(used) == std::ssize(groups[group]);
        }
        if (fits)
            return true;
    }
    return false;
}

QString randomPattern(std::mt19937& random) {
    QStringList parts{"a", "b", "[ab]", "[a-c]", ""};
    const auto any = [&] { return parts[static_cast<qsizetype>(random() % parts.size())]; };
    const QStringList quantifiers{"*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}", ""};
    for (int step = 0; step < 5; ++step) {
        const QString first = any();
        const QString second = (random() % 2 == 0 ? "|" : "") + any();
        parts << "(" + first + second + ")" +
                     quantifiers[static_cast<qsizetype>(random() % quantifiers.size())];
    }
    return any() + parts.back();
}

} // namespace

class DataSolverTest : public QObject {
    Q_OBJECT

private slots:
    void countsValues_data() {
        QTest::addColumn<QString>("range");
        QTest::addColumn<int>("count");
        const std::pair<const char*, int> rows[] = {
            {"xsd:byte", 256},
            {"xsd:byte ⊓ xsd:unsignedInt", 128},
            {"xsd:nonNegativeInteger ⊓ xsd:nonPositiveInteger", 1},
            {"xsd:unsignedLong ⊓ ¬xsd:long ⊓ xsd:integer[≤ 9223372036854775809]", 2},
            {"xsd:integer[> 0.5, < 4] ⊓ ¬{2.0}", 2},
            {"xsd:decimal[≥ 1/3, ≤ 1/3]", 0},
            {"owl:rational[≥ 1/3, ≤ 2/6]", 1},
            {"owl:real[≥ 1, ≤ 1] ⊓ ¬owl:rational", 0},
            {"owl:real[> 1, < 1.0001] ⊓ ¬owl:rational", kMany},
            {"{1, 1.0, '01'^^xsd:int, 2/2}", 1},
            {"{1, '1'^^xsd:float, '1'^^xsd:double, '1', '1'^^xsd:boolean}", 5},
            {"{0.3333333333333333, 1/3}", 2},
            {"xsd:boolean ⊓ ¬{true}", 1},
            {"{'0'^^xsd:float, '-0'^^xsd:float, 'NaN'^^xsd:float, '1e-99'^^xsd:float}", 3},
            {"{'INF'^^xsd:float, '1e39'^^xsd:float}", 1},
            {"xsd:float[> '0'^^xsd:float, < '1.401298464324817e-45'^^xsd:float]", 0},
            {"xsd:float[≥ '0'^^xsd:float, ≤ '-0'^^xsd:float]", 2},
            {"xsd:float[≥ 1, < 2]", 1 << 23},
            {"xsd:double[≥ 'INF'^^xsd:double]", 1},
            {"xsd:double[≥ 'NaN'^^xsd:double]", 0},
            {"xsd:double ⊓ ¬xsd:double[≥ '-INF'^^xsd:double]", 1},
            {"xsd:double ⊓ owl:real", 0},
            {"xsd:string[length 0]", 1},
            {"xsd:string[length 1]", 1'112'033},
            {"xsd:string[pattern '[a-z-[aeiou]]{2}']", 441},
            {"xsd:string[pattern '(ab)*', minLength 1000000, maxLength 1000010]", 6},
            {"xsd:string[pattern '(ab)*', length 1000000001]", 0},
            {"xsd:string[pattern 'a*b*', maxLength 3]", 10},
            {"xsd:string[pattern '\\d'] ⊓ xsd:string[pattern '\\p{IsBasicLatin}']", 10},
            {"xsd:string[pattern '\\p{Lu}+'] ⊓ {'ÄB', 'äb'}", 1},
            {"xsd:NCName ⊓ ¬xsd:token", 0},
            {"xsd:language ⊓ ¬xsd:NMTOKEN", 0},
            {"xsd:token ⊓ {'a b', 'a  b', ' a'}", 1},
            {"xsd:string ⊓ {'a'@en, 'a'^^xsd:anyURI}", 0},
            {"{'a'@en, 'a'@EN, 'a@en'^^rdf:PlainLiteral, 'a', 'a@'^^rdf:PlainLiteral}", 2},
            {"rdf:PlainLiteral[langRange 'en'] ⊓ {'a'@en, 'a'@en-GB, 'a'@eng, 'a'}", 2},
            {"rdf:PlainLiteral[langRange 'en-GB'] ⊓ ¬rdf:PlainLiteral[langRange 'en']", 0},
            {"rdf:PlainLiteral[langRange 'en', length 0] ⊓ ¬rdf:PlainLiteral[langRange 'en-GB']", kMany},
            {"rdf:PlainLiteral[length 0] ⊓ ¬rdf:PlainLiteral[langRange '*']", 1},
            {"xsd:hexBinary[maxLength 1]", 257},
            {"{'0aFF'^^xsd:hexBinary, '0Aff'^^xsd:hexBinary, 'Cv8='^^xsd:base64Binary}", 2},
            {"xsd:base64Binary[length 2] ⊓ {'Cv8='^^xsd:base64Binary, 'Cg=='^^xsd:base64Binary}", 1},
            {"{'2020-01-01T12:00:00Z'^^xsd:dateTime, '2020-01-01T13:00:00+01:00'^^xsd:dateTime}", 2},
            {"{'2020-02-29T24:00:00'^^xsd:dateTime, '2020-03-01T00:00:00.0'^^xsd:dateTime}", 1},
            {"xsd:dateTime[≥ '2020-01-01T12:00:00Z'^^xsd:dateTime, ≤ '2020-01-01T13:00:00+01:00'^^xsd:dateTime]",
             1681},
            {"xsd:dateTime[≥ '2020-01-01T12:00:00'^^xsd:dateTime, ≤ '2020-01-01T12:00:00'^^xsd:dateTime]", 1},
            {"xsd:dateTime[≥ '2020-01-01T00:00:00Z'^^xsd:dateTime] ⊓ {'2020-01-01T14:00:00'^^xsd:dateTime, '2020-01-01T14:00:01'^^xsd:dateTime}",
             1},
            {"xsd:date[≥ '2020-02-28'^^xsd:date, ≤ '2020-02-29'^^xsd:date]", 2},
            {"xsd:date[≥ '2020-01-02+12:00'^^xsd:date, ≤ '2020-01-01-12:00'^^xsd:date]", 2},
            {"{'2020-01-02+12:00'^^xsd:date, '2020-01-01-12:00'^^xsd:date, '2020-01-01-12:01'^^xsd:date}", 3},
            {"xsd:date[≥ '2020-01-01Z'^^xsd:date, < '2020-01-02Z'^^xsd:date]", 1681},
            {"xsd:date[> '-0001-12-30'^^xsd:date, < '0000-01-01'^^xsd:date]", 1 + 1199},
            {"xsd:gYear[≥ '2000'^^xsd:gYear, ≤ '2002'^^xsd:gYear]", 3 + 1681},
            {"xsd:time[≥ '00:00:00Z'^^xsd:time, ≤ '00:00:00Z'^^xsd:time]", 841},
            {"{'24:00:00'^^xsd:time, '00:00:00'^^xsd:time}", 1},
            {"{'<a x=\\'1\\' y=\\'2\\'/>'^^rdf:XMLLiteral, '<a y=\\'2\\'  x=\\'1\\'></a>'^^rdf:XMLLiteral, '<a/>'^^rdf:XMLLiteral}",
             2},
            {"¬rdfs:Literal", 0},
            {"¬xsd:string ⊓ ¬owl:real", kMany},
        };
        for (const auto& [range, count] : rows)
            QTest::newRow(range) << QString::fromUtf8(range) << count;
    }

    void countsValues() {
        QFETCH(QString, range);
        QFETCH(int, count);
        Ranges ranges;
        QCOMPARE(ranges.whyUnsupported(range), "");
        QCOMPARE(ranges.count(range), count);
        if (count > 2000)
            return;
        std::vector variables(count, ranges(range));
        QVERIFY(ranges.canDiffer(variables));
        // The same range in another spelling makes the solver list the values, unless they are too long for
        // that.
        variables.push_back(ranges(range.contains("minLength") ? range : "¬¬(" + range + ")"));
        QVERIFY(!ranges.canDiffer(variables));
    }

    void saysWhatIsUnsupported() {
        Ranges ranges("A::datatype ≡ B ⊔ xsd:int\nB ≡ ¬A\nC ≡ xsd:int\nC ≡ xsd:byte");
        for (const char* literal : {"'300'^^xsd:byte",
                                    "'1.5'^^xsd:integer",
                                    "'2021-02-29'^^xsd:date",
                                    "'inf'^^xsd:float",
                                    "'2020-01-01T00:00:00'^^xsd:dateTimeStamp",
                                    "'a b'^^xsd:NCName",
                                    "'<a>'^^rdf:XMLLiteral",
                                    "'abc'^^xsd:hexBinary",
                                    "'Cv9='^^xsd:base64Binary",
                                    "'1/0'^^owl:rational",
                                    "'1'^^owl:real",
                                    "'P'^^xsd:duration",
                                    "'P1YT'^^xsd:duration",
                                    "'P1.5D'^^xsd:duration",
                                    "'P1D1Y'^^xsd:duration",
                                    "'P1M'^^xsd:dayTimeDuration",
                                    "'P1D'^^xsd:yearMonthDuration",
                                    "'--02-30'^^xsd:gMonthDay",
                                    "'---00'^^xsd:gDay",
                                    "'2020-13'^^xsd:gYearMonth",
                                    "'a:b:c'^^xsd:QName",
                                    "''^^xsd:NMTOKENS"})
            QCOMPARE(ranges.whyUnsupported(QString("{%1}").arg(literal)), "data-ill-formed");
        QCOMPARE(ranges.whyUnsupported("xsd:int ⊔ xsd:datetime"), "");
        QCOMPARE(ranges.whyUnsupported("xsd:datetime[≥ 3]"), "data-unknown-datatype");
        QCOMPARE(ranges.whyUnsupported("xsd:duration[≥ 'P1D'^^xsd:duration]"), "data-unfit-facet");
        QCOMPARE(ranges.whyUnsupported("xsd:gDay[≥ '---02'^^xsd:gDay]"), "data-unfit-facet");
        QCOMPARE(ranges.whyUnsupported("xsd:decimal[xsd:totalDigits 3]"), "data-unknown-facet");
        QCOMPARE(ranges.whyUnsupported("xsd:int[length 3]"), "data-unfit-facet");
        QCOMPARE(ranges.whyUnsupported("xsd:date[≥ 3]"), "data-unfit-facet");
        QCOMPARE(ranges.whyUnsupported("xsd:string[pattern '(a']"), "data-bad-pattern");
        QCOMPARE(ranges.whyUnsupported("xsd:string[pattern '[ab]*a[ab]{40}']"), "data-large-pattern");
        QCOMPARE(ranges.whyUnsupported("A"), "data-cyclic-definition");
        QCOMPARE(ranges.whyUnsupported("B"), "data-cyclic-definition");
        QCOMPARE(ranges.whyUnsupported("C"), "data-several-definitions");
    }

    void countsRecurringDates() {
        constexpr int kZonesAndNone = 2 * 14 * 60 + 2;
        Ranges ranges;
        QCOMPARE(ranges.count("xsd:gMonth"), 12 * kZonesAndNone);
        QCOMPARE(
            ranges.count("xsd:gMonthDay ⊔ {'--12-31-14:00'^^xsd:gMonthDay, '--01-01+14:00'^^xsd:gMonthDay}"),
            366 * kZonesAndNone);
        QCOMPARE(ranges.count("xsd:gDay ⊓ ¬{'---31'^^xsd:gDay}"), 31 * kZonesAndNone - 1);
    }

    void followsDefinitions() {
        Ranges ranges("Teen ≡ Age[≥ 13, ≤ 19]\nAge ≡ xsd:integer[≥ 0, ≤ 150]");
        QCOMPARE(ranges.count("Age ⊓ ¬Teen"), 144);
    }

    void listedValuesMeetLiterals() {
        Ranges ranges;
        const Term words = ranges("xsd:string[pattern 'x(ab|c)']");
        QVERIFY(ranges.canDiffer({words, ranges.literal("'xab'"), ranges.literal("'xba'")}));
        QVERIFY(!ranges.canDiffer({words, ranges.literal("'xab'"), ranges.literal("'xc'")}));
        QCOMPARE(ranges.solver.valueId(ranges.literal("1.0")),
                 ranges.solver.valueId(ranges.literal("'+1'^^xsd:byte")));
    }

    void solvesLargeGroups() {
        Ranges ranges;
        std::vector<Term> variables(3000, ranges("xsd:integer[≥ 1, ≤ 5000]"));
        variables.resize(5000, ranges("xsd:integer[≥ 1, ≤ 2000]"));
        QVERIFY(ranges.canDiffer(variables));
        variables.push_back(ranges.literal("17"));
        QVERIFY(!ranges.canDiffer(variables));
    }

    void seesPigeonholesInPairs() {
        Ranges ranges;
        DataProblem problem{{41, {{ranges("xsd:integer[≥ 1, ≤ 40]")}}}};
        for (std::uint32_t first = 0; first < 41; ++first)
            for (std::uint32_t second = 0; second < first; ++second)
                problem.allDifferent.push_back({first, second});
        QVERIFY(!ranges.solver.isSatisfiable(problem, ranges.budget));
        problem.allDifferent.pop_back();
        QVERIFY(ranges.solver.isSatisfiable(problem, ranges.budget));
    }

    void agreesWithTryingEveryAssignment() {
        Ranges ranges;
        const Term small = ranges("xsd:integer[≥ 0, ≤ 3]");
        std::mt19937 random(1);
        for (int round = 0; round < 1500; ++round) {
            DataProblem problem;
            std::vector<unsigned> domains;
            for (int variable = 0; variable < 6; ++variable) {
                domains.push_back((random() % 16) | (1U << (random() % 4)));
                problem.variables.push_back({{small}});
                for (unsigned value = 0; value < 4; ++value)
                    if (((domains.back() >> value) & 1U) == 0)
                        problem.variables.back().push_back({ranges.literal(QString::number(value)), true});
            }
            for (unsigned groups = 1 + random() % 6; groups > 0; --groups) {
                std::vector<std::uint32_t> group{0, 1, 2, 3, 4, 5};
                std::ranges::shuffle(group, random);
                group.resize(2 + random() % 3);
                problem.allDifferent.push_back(group);
            }
            QCOMPARE(ranges.solver.isSatisfiable(problem, ranges.budget),
                     solvableByTrial(domains, problem.allDifferent));
        }
    }

    void patternsAgreeWithAMatcher() {
        QStringList words{""};
        for (qsizetype at = 0; words[at].size() < 4; ++at)
            words << words[at] + 'a' << words[at] + 'b' << words[at] + 'c';
        std::mt19937 random(2);
        Ranges ranges;
        for (int round = 0; round < 300; ++round) {
            const QString wanted = randomPattern(random);
            const QString unwanted = randomPattern(random);
            const QRegularExpression expression(QString("^(?!(%2)$)(%1)$").arg(wanted, unwanted));
            const QString range = QString("xsd:string[pattern '%1', maxLength 4] ⊓ ¬xsd:string[pattern '%2']")
                                      .arg(wanted, unwanted);
            QVERIFY2(ranges.count(range) == words.filter(expression).size(), qPrintable(range));
        }
    }
};

ALCOVE_SUITE(DataSolverTest)
#include "data_solver_test.moc"
