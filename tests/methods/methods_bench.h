#pragma once

#include "tests/studio/driving.h"
#include "widgets/views/methods/methods_view.h"

#include <QPushButton>
#include <QTabBar>
#include <QTextBrowser>

namespace alcove::testing {

/// The Methods view, with what it shows as text.
struct MethodsBench : Bench<MethodsView> {
    using Bench::Bench;

    /// Picks the method in the chooser.
    MethodsBench(const QString& text, const QString& question, const QString& method)
        : Bench(text, question) {
        click(child<QPushButton>(method));
    }

    QString story() { return child<QTextBrowser>("sceneStory")->toPlainText(); }
    /// All cells, each with its row's sign, separated by single spaces.
    QString tables() { return child<QTextBrowser>("sceneTables")->toPlainText().simplified(); }

    /// Each box with its rows, and "+" before what was added.
    QString boxes() {
        QStringList all;
        for (const BoxItem* box : child<GlidingCanvas>()->boxes()) {
            QStringList rows;
            for (const BoxFace::Row& row : box->face.rows())
                rows << (row.emphasis == Emphasis::Added ? "+" : "") + row.text.text();
            all << box->face.title() + (rows.empty() ? "" : ": ") + rows.join(", ");
        }
        return all.join(" | ");
    }

    /// Clicks on the tab of a phase, which shows its first step.
    void openPhase(const QString& title) {
        auto* phases = child<QTabBar>();
        for (int at = 0; at < phases->count(); ++at)
            if (phases->tabText(at) == title)
                return click(phases, phases->tabRect(at).center());
        QFAIL(qPrintable("there is no phase " + title));
    }

    /// Steps to the end, and returns the sentences and tables of all steps on the way.
    QString readOn() {
        QString all = story() + '\n' + tables();
        while (child<QAction>("forward")->isEnabled()) {
            press(Qt::Key_PageDown);
            all += '\n' + story() + '\n' + tables();
        }
        return all;
    }
};

} // namespace alcove::testing
