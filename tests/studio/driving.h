#pragma once

#include "reasoner/syntax/parser.h"
#include "widgets/stepping/gliding_canvas.h"
#include "widgets/workspace/view.h"

#include <QApplication>
#include <QTest>

namespace alcove::testing {

/// One view of a text, shown and active.
template <typename ViewType>
struct Bench {
    Bench(const QString& text, const QString& question) {
        type(text);
        workspace.ask(question);
        view.resize(900, 700);
        view.show();
        view.activateWindow();
        if (!QTest::qWaitForWindowActive(&view))
            qFatal("the view did not become active");
        wait();
        view.setFocus();
    }

    void type(const QString& text) {
        workspace.markStale();
        workspace.setSnapshot(makeSnapshot(parseDl(text.toStdString())));
        wait();
    }

    void wait() {
        if (!workspace.jobs().waitUntilIdle())
            qFatal("the view stays busy");
        for (GlidingCanvas* canvas : view.template findChildren<GlidingCanvas*>())
            canvas->settle();
    }

    /// Goes to whatever has the keyboard.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QWidget* target = QApplication::activePopupWidget();
        if (target == nullptr)
            target = QApplication::focusWidget();
        QTest::keyClick(target != nullptr ? target : &view, key, modifiers);
        wait();
    }

    void click(QWidget* widget, QPoint point = {}) {
        QTest::mouseClick(widget, Qt::LeftButton, {}, point);
        wait();
    }

    template <typename Child>
    Child* child(const QString& name = {}) {
        return view.template findChild<Child*>(name);
    }

    Workspace workspace;
    ViewType view{workspace};
};

} // namespace alcove::testing
