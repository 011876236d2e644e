#include "tests/support/reasoning.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <random>

#include <sys/resource.h>

using namespace alcove::testing;

namespace {

/// Pieces made from a pattern, in which # counts up and $ is one ahead.
QByteArray each(int count, const QByteArray& pattern, const QByteArray& between = "\n") {
    QByteArray text;
    for (int at = 0; at < count; ++at)
        text +=
            (at == 0 ? "" : between) +
            QByteArray(pattern).replace('#', QByteArray::number(at)).replace('$', QByteArray::number(at + 1));
    return text;
}

/// Texts that are large in one direction each. All have the concepts A0 and B.
const std::map<QString, QByteArray>& shapes() {
    constexpr int kWide = 50'000;
    static const std::map<QString, QByteArray> all{
        {"partition", "partition of B : " + each(kWide, "A#", ", ") + "\na : A0"},
        {"disjoint", "Disjoint(" + each(kWide, "A#", ", ") + ")\nA0 ⊑ B"},
        {"parents", each(2 * kWide, "B ⊑ A#")},
        {"chain", each(kWide, "A# ⊑ A$") + "\nA50000 ⊑ B"},
        {"union", "B ≡ " + each(kWide, "A#", " ⊔ ")},
        {"intersection", "B ≡ " + each(kWide, "∃r.A#", " ⊓ ")},
        {"equivalents", "B ≡ " + each(kWide, "A#", " ≡ ")},
        {"definitions", each(kWide, "A# ≡ ∀r.A$ ⊓ ∀s.A$") + "\nB ⊑ A1"},
        {"different",
         "Different(" + each(kWide, "a#", ", ") + ")\nB ≡ {" + each(kWide, "a#", ", ") + "}\nA0 ⊑ B"},
        {"equal", each(kWide, "a# = a$") + "\na0 : A0 ⊔ B"},
        {"path", each(kWide, "r(a#, a$)") + "\nTrans(r)\na50000 : A0\n∃r.A0 ⊑ B"},
        {"star", each(kWide, "r(a, b#)") + "\na : A0 ⊓ ≤2 r.B ⊓ ∀r.B"},
        {"roles", each(kWide / 5, "r# ⊑ r$\nrange of r# : A#\nr# ∘ s ⊑ r#") + "\nB ⊑ ∃r0 ⊓ ∀s.A0"},
        {"values",
         each(kWide, "p(a, #)") + "\nB ≡ ∃p.{" + each(kWide, "#", ", ") + "}\nA0 ⊑ ≥3 p\nkey of B : p"},
        {"nesting", "B ≡ " + each(4000, "∃r.(A# ⊔ ", "") + "⊤" + QByteArray(4000, ')')},
        {"interpretation", "A0 ⊑ ∀r*.B\nTrans(r)\ninterpretation I {\ndomain = {" + each(kWide, "d#", ", ") +
                               "}\nA0 = {d0}\nr = {" + each(kWide - 1, "(d#, d$)", ", ") + "}\n}"},
    };
    return all;
}

std::vector<QStringList> commandLines() {
    const QString question = "B ⊑ A0";
    std::vector<QStringList> lines{{"check"},
                                   {"test"},
                                   {"ask", question},
                                   {"ask", "A0 ⊓ ¬B"},
                                   {"ask", "sat B", "--finite"},
                                   {"classify"},
                                   {"classify", "--of", "roles"},
                                   {"classify", "--of", "data-properties"},
                                   {"realize"},
                                   {"explain", question, "--all"},
                                   {"explain", "A0 ⊑ B", "--proof", "text"},
                                   {"explain", "--unsatisfiable"},
                                   {"module", "B", "--type", "star"},
                                   {"model", "sat B"},
                                   {"eval"},
                                   {"diff", "other.dl"}};
    for (const char* method : {"tableau", "el", "fl0", "automata", "pdl"})
        lines.push_back({"ask", question, "--method", method});
    for (const char* method : {"tableau", "el", "fl0", "automata", "pdl", "finite"})
        lines.push_back({"trace", question, "--method", method});
    for (const char* target :
         {"nnf", "el-normal-form", "unfolded", "internalised", "fol", "tptp", "modal", "pdl", "latex",
          "english", "reified", "no-counting", "no-functionality", "no-inverses"})
        lines.push_back({"translate", "--to", target});
    for (const char* output : {"out.ofn", "out.owx", "out.owl", "out.ttl", "out.omn"})
        lines.push_back({"convert", output});
    return lines;
}

} // namespace

/// Whatever the input, a command ends in order soon after its time or its memory does.
class LimitsTest : public QObject {
    Q_OBJECT

    /// What went wrong, if anything.
    QString faultOf(const QString& shape, QStringList arguments, double seconds, rlim_t megabytes) {
        // Far beyond any limit given here, even on a busy machine, and far below what a quadratic loop takes.
        constexpr rlim_t kProcessorSecondsOfARunaway = 8;
        arguments.insert(1, shape + ".dl");
        arguments << "--json"
                  << "--timeout" << QString::number(seconds);
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.setChildProcessModifier([megabytes] {
            const rlimit time{kProcessorSecondsOfARunaway, kProcessorSecondsOfARunaway};
            setrlimit(RLIMIT_CPU, &time);
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
            const rlimit space{megabytes << 20U, megabytes << 20U};
            setrlimit(RLIMIT_AS, &space);
#endif
        });
        process.start(ALCOVE_BIN_DIR "/alcove-cli", arguments);
        process.waitForFinished(-1);
        const QJsonObject reply = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        const int status = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
        ++reasons_[reply["reasonCode"].toString()];
        if (status >= 0 && status <= 3 && reply.contains("complete") &&
            (status == 3) == (reply["answer"] == "unknown"))
            return {};
        return QString("%1 in %2 MB: status %3, %4")
            .arg(arguments.join(' '))
            .arg(megabytes)
            .arg(status)
            .arg(QString(process.readAllStandardError().right(200)));
    }

    static QString someShape(std::mt19937& random) {
        return std::next(shapes().begin(), static_cast<std::ptrdiff_t>(random() % shapes().size()))->first;
    }

    static constexpr rlim_t kAmpleMegabytes = 4000;
    QTemporaryDir folder_;
    std::map<QString, int> reasons_;

private slots:
    void initTestCase() {
        std::map<QString, QByteArray> files = shapes();
        files["other"] = "A0 ⊑ B";
        for (const auto& [name, text] : files) {
            QFile file(folder_.filePath(name + ".dl"));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(text + "\n⊭ B ⊑ A0\n") > 0);
        }
    }

    void loopsThatOnceRanOnEnd() {
        QCOMPARE(faultOf("partition", {"classify"}, 1, kAmpleMegabytes), "");
        QCOMPARE(faultOf("disjoint", {"translate", "--to", "internalised"}, 1, kAmpleMegabytes), "");
        QCOMPARE(faultOf("parents", {"classify"}, 1, kAmpleMegabytes), "");
    }

    void eachCommandEndsWithItsTime() {
        for (const std::uint32_t seed : seeds(2)) {
            std::mt19937 random(seed);
            for (const QStringList& line : commandLines()) {
                const QString shape = someShape(random);
                QCOMPARE(faultOf(shape, line, 0.01 * static_cast<double>(1 + random() % 60), kAmpleMegabytes),
                         "");
            }
        }
        QVERIFY(reasons_["time-limit"] > 0);
    }

    void eachCommandEndsWithItsMemory() {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("A sanitizer needs all the address space.");
#endif
        for (const std::uint32_t seed : seeds(1)) {
            std::mt19937 random(seed);
            for (const QStringList& line : commandLines()) {
                const QString shape = someShape(random);
                QCOMPARE(faultOf(shape, line, 0.6, 50 + random() % 100), "");
            }
        }
        QVERIFY(reasons_["out-of-memory"] > 0);
    }
};

ALCOVE_SUITE(LimitsTest)
#include "limits_test.moc"
