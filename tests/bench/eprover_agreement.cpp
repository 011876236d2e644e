// eprover_agreement [--random CASES] [FILE.dl…]: puts the TPTP form of each ⊨ and ⊭ line to the prover E, and
// compares. With --random it also puts random SROIQ cases to E and to Alcove.

#include "reasoner/formats/load.h"
#include "reasoner/services/methods.h"
#include "tests/support/reasoning.h"

#include <QCoreApplication>
#include <QProcess>

#include <iostream>

using namespace alcove;
using namespace alcove::testing;

namespace {

struct Tally {
    std::size_t agreed = 0;
    std::size_t disagreed = 0;
    std::size_t undecided = 0;
    std::size_t inexpressible = 0;
};

/// Whether the conjecture follows, if E finds out in two seconds.
std::optional<bool> verdictOfE(const std::string& problem) {
    QProcess prover;
    prover.start("eprover", {"--auto", "--silent", "--cpu-limit=2"});
    prover.write(problem.data(), static_cast<qint64>(problem.size()));
    prover.closeWriteChannel();
    if (!prover.waitForFinished(60'000))
        throw std::runtime_error("eprover did not run to its end; is it installed?");
    const QByteArray output = prover.readAllStandardOutput();
    if (output.contains("SZS status Theorem") || output.contains("SZS status ContradictoryAxioms"))
        return true;
    if (output.contains("SZS status CounterSatisfiable"))
        return false;
    if (!output.contains("SZS status"))
        throw std::runtime_error("eprover failed: " + prover.readAllStandardError().toStdString() + problem);
    return std::nullopt;
}

void compare(const KnowledgeBase& kb, const Query& query, const std::string& where, Tally& tally) {
    Budget budget;
    const procedures::Translation problem =
        findTransformation("tptp")->apply({kb, logicalAxioms(kb), {query}}, budget);
    if (!problem.omitted.empty()) {
        ++tally.inexpressible;
        return;
    }
    const bool follows =
        (query.expects == Query::Expects::Yes) == (query.question.type == Question::Type::Entailed);
    const std::optional<bool> verdict = verdictOfE(problem.text);
    ++(!verdict ? tally.undecided : verdict == follows ? tally.agreed : tally.disagreed);
    if (verdict == !follows)
        std::cout << "E disagrees on " << where << '\n' << problem.text;
}

Tally compareAll(QStringList arguments) {
    Tally tally;
    if (arguments.value(0) == "--random") {
        for (const std::uint32_t seed : seeds(arguments.value(1).toUInt())) {
            const RandomCase asked = randomCase(seed, kSroiq);
            const std::string answer = answerOf(asked.text, asked.question);
            const auto kb = knowledgeBaseOf(asked.text + (answer == "yes" ? "⊨ " : "⊭ ") + asked.question);
            if (answer != "unknown")
                compare(*kb, kb->queries.at(0), describeCase(seed, asked), tally);
        }
        arguments = arguments.mid(2);
    }
    for (const QString& path : arguments) {
        Budget budget;
        const KnowledgeBase kb = loadFile(path.toStdString(), budget);
        if (hasErrors(kb.diagnostics))
            throw std::runtime_error(path.toStdString() + " has errors");
        for (const Query& query : kb.queries)
            if (query.expects != Query::Expects::Nothing)
                compare(kb, query, path.toStdString() + ':' + std::to_string(query.span.line), tally);
    }
    return tally;
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    try {
        const Tally tally = compareAll(QCoreApplication::arguments().mid(1));
        std::cout << tally.agreed << " agree, " << tally.disagreed << " disagree, " << tally.undecided
                  << " without a verdict from E, " << tally.inexpressible << " not first-order\n";
        return tally.disagreed == 0 && tally.agreed > 0 ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
