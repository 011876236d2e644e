#pragma once

#include "app/window/main_window.h"
#include "widgets/diagram/diagram_items.h"
#include "widgets/diagram/diagram_panel.h"
#include "widgets/editor/dl_editor.h"

#include <QTemporaryDir>

namespace alcove::testing {

/// The real window, worked as a user would work it.
class WindowDriver {
public:
    explicit WindowDriver(const QByteArray& text = {}, bool waits = true, const QString& recoveryFolder = {});

    Preferences preferences;
    MainWindow window{preferences};
    // Of the first tab.
    DlEditor& editor = *window.bench().editor;
    Workspace& workspace = window.workspace();

    /// Waits until no job runs.
    void settle();
    /// At the end of the text.
    void type(const QString& keys);
    /// Wherever the focus is. It does not wait.
    void keys(const QString& text);
    /// A combination such as "Ctrl+F", wherever the focus is.
    void press(const QString& combination);
    /// Without a window manager, nobody hands the keyboard back after a dialog.
    void activate();
    void ask(const QString& keys);
    void trigger(const QString& actionId);

    // Lines count from 1, as the user sees them.
    [[nodiscard]] QString noteOn(long line) const;
    void clickNoteOn(long line);
    void clickText(const std::string& text);
    [[nodiscard]] QList<long> linesMarked(DlStyler::Indicator indicator) const;

    [[nodiscard]] QString currentView();
    /// That of the view in front.
    [[nodiscard]] DiagramPanel& panel();
    /// Each node's lines, joined by spaces.
    [[nodiscard]] QStringList nodes();
    /// The questions of the edges of one sort, sorted.
    [[nodiscard]] QStringList edges(Diagram::Basis basis);
    void clickInDiagram(QPointF scenePoint);

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    QString writeFile(const QString& name, const QByteArray& bytes) const;
    [[nodiscard]] QByteArray readFile(const QString& name) const;
    void open(const QString& name, const QByteArray& bytes);

private:
    QTemporaryDir folder_;
};

/// Answers the modal dialogs that open while it lives, each with the next of its replies: the label of
/// a button, or for a file dialog a path. Any further dialog is cancelled.
class DialogAnswers : public QObject {
public:
    explicit DialogAnswers(QStringList replies);

    QStringList messages; ///< Of the message boxes so far.

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void answer(QDialog& dialog);

    QStringList replies_;
};

Entity conceptNamed(const std::string& name);
Entity individualNamed(const std::string& name);

/// A question that a tableau cannot answer in any time that a test would wait.
QByteArray pigeonholeQuestion();

} // namespace alcove::testing
