// konclude_agreement [CASES [FIRST_SEED]]: puts random knowledge bases to Alcove and to Konclude.
// A disagreement is settled by a checked model or by the textbook calculus; what they cannot settle is
// printed.

#include "reasoner/explain/justification.h"
#include "reasoner/formats/save.h"
#include "reasoner/logic/inclusions.h"
#include "reasoner/semantics/bounded_search.h"
#include "reasoner/syntax/printer.h"
#include "reasoner/textbook/tableau/search.h"
#include "tests/support/reasoning.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <iostream>
#include <map>

using namespace alcove;
using namespace alcove::testing;

namespace {

constexpr std::uint32_t kBatchSize = 50;
constexpr int kSilenceOfAHangMs = 1500;

using Kb = std::shared_ptr<const KnowledgeBase>;

Budget secondsOfBudget(int seconds) {
    Budget budget;
    budget.deadline = Budget::Clock::now() + std::chrono::seconds(seconds);
    return budget;
}

/// The case with a counter-example to its question asserted, where the question is about concepts.
Kb consistencyProblem(std::uint32_t seed) {
    constexpr std::array kLogics{kElPlusPlus, kAlc, kShiq, kShoiq, kSroiq, kSroiq, kSroiqData, kSroiqData};
    const RandomCase asked = randomCase(seed, kLogics[seed % kLogics.size()]);
    KnowledgeBase kb = *knowledgeBaseOf(asked.text);
    Terms& terms = *kb.terms;
    if (const auto inclusions = asConceptInclusions(terms, questionOf(asked.question, kb).subject)) {
        const Term outside = terms.make(
            Kind::And, {inclusions->front().sub, terms.make(Kind::Not, {inclusions->front().super})});
        kb.axioms.push_back({terms.make(
            Kind::ClassAssertion, {outside, terms.leaf(Kind::NamedIndividual, "http://example.org/kb#x")})});
    }
    return std::make_shared<KnowledgeBase>(std::move(kb));
}

void writeFile(const QString& path, const QByteArray& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        throw std::runtime_error("cannot write " + path.toStdString());
}

/// Konclude's verdicts on consistency, by seed. A case that it hangs or crashes on has none.
std::map<std::uint32_t, bool> askKonclude(std::map<std::uint32_t, Kb> cases, const QTemporaryDir& folder) {
    Budget unlimited;
    for (const auto& [seed, kb] : cases)
        writeFile(folder.filePath(QString::number(seed % kBatchSize)),
                  QByteArray::fromStdString(writeDocument(*kb, Format::Functional, unlimited)));
    while (!cases.empty()) {
        QString request = "<RequestMessage xmlns='http://www.owllink.org/owllink#'>";
        for (const auto& [seed, kb] : cases)
            request +=
                QString(
                    "<CreateKB kb='urn:case%1'/><LoadOntologies kb='urn:case%1'><OntologyIRI IRI='%2'/></LoadOntologies>"
                    "<IsKBSatisfiable kb='urn:case%1'/>")
                    .arg(seed)
                    .arg(folder.filePath(QString::number(seed % kBatchSize)));
        writeFile(folder.filePath("request.xml"), (request + "</RequestMessage>").toUtf8());
        QFile reply(folder.filePath("reply.xml"));
        reply.remove();
        QProcess konclude;
        konclude.start("Konclude", {"owllinkfile", "-w", "2", "-i", folder.filePath("request.xml"), "-o",
                                    reply.fileName()});
        if (!konclude.waitForStarted())
            throw std::runtime_error("cannot run Konclude");
        while (konclude.waitForReadyRead(kSilenceOfAHangMs)) {
        }
        konclude.kill();
        konclude.waitForFinished();

        const QStringList answers = reply.open(QIODevice::ReadOnly)
                                        ? QString(reply.readAll()).split("<KB kb=\"urn:case")
                                        : QStringList();
        if (answers.size() == static_cast<qsizetype>(cases.size()) + 1) {
            std::map<std::uint32_t, bool> verdicts;
            for (const QString& answer : answers.mid(1))
                if (answer.contains("BooleanResponse") && !answer.contains("Error"))
                    verdicts[answer.section('"', 0, 0).toUInt()] = answer.contains("result=\"true\"");
            return verdicts;
        }
        const QString log = konclude.readAllStandardOutput();
        const std::uint32_t last = QRegularExpression("\\d+")
                                       .match(log, std::max<qsizetype>(log.lastIndexOf("urn:case"), 0))
                                       .captured()
                                       .toUInt();
        cases.erase(cases.contains(last) ? last : cases.begin()->first);
    }
    return {};
}

std::string settle(std::uint32_t seed, const Kb& kb, bool consistent) {
    Budget budget = secondsOfBudget(5);
    auto core = std::make_shared<KnowledgeBase>(*kb);
    if (const std::optional<Justification> why = explain(*kb, {}, budget).justification) {
        core->axioms.clear();
        for (const AxiomIndex index : *why)
            core->axioms.push_back(kb->axioms[index]);
    }
    std::vector<Term> axioms;
    for (const Axiom& axiom : core->axioms)
        axioms.push_back(axiom.body);
    const bool hasModel = searchModel(*kb->terms, axioms, {},
                                      {.largest = consistent ? 10U : 5U, .conflictsPerSize = 5000}, budget)
                              .value.has_value();
    const Verdict textbook = hasModel ? Verdict::Yes : calculus::decide({core, {}}, budget).verdict;
    if (textbook == (consistent ? Verdict::Yes : Verdict::No))
        return hasModel ? "Konclude wrong, by a checked model" : "Konclude wrong, by the textbook calculus";
    std::cout << "# seed " << seed << ": Alcove says " << (consistent ? "consistent\n" : "inconsistent\n");
    for (const Term axiom : axioms)
        std::cout << Printer(*kb).print(axiom) << '\n';
    std::cout.flush();
    return textbook == Verdict::Unknown ? "not settled" : "Alcove wrong";
}

} // namespace

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    const std::uint32_t count = QCoreApplication::arguments().value(1, "1000").toUInt();
    const std::uint32_t first = QCoreApplication::arguments().value(2).toUInt();
    const QTemporaryDir folder;
    std::map<std::string, std::size_t> tally;
    for (std::uint32_t start = first; start < first + count; start += kBatchSize) {
        std::map<std::uint32_t, Kb> cases;
        for (std::uint32_t seed = start; seed < std::min(start + kBatchSize, first + count); ++seed)
            cases[seed] = consistencyProblem(seed);
        const std::map<std::uint32_t, bool> peer = askKonclude(cases, folder);
        for (const auto& [seed, kb] : cases) {
            Budget budget = secondsOfBudget(5);
            const Verdict ours = Reasoner(kb).ask({}, budget).verdict;
            if (ours == Verdict::Unknown)
                std::cout << "# seed " << seed << ": no answer from Alcove\n" << printDocument(*kb);
            ++tally[ours == Verdict::Unknown                  ? "no answer from Alcove"
                    : !peer.contains(seed)                    ? "no answer from Konclude"
                    : peer.at(seed) == (ours == Verdict::Yes) ? "agreed"
                                                              : settle(seed, kb, ours == Verdict::Yes)];
        }
    }
    for (const auto& [outcome, cases] : tally)
        std::cout << cases << ' ' << outcome << '\n';
    return tally.contains("Alcove wrong") ? 1 : 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
