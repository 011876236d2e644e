#pragma once

#include <QTimer>
#include <QToolBar>

class QLabel;
class QSlider;

namespace alcove {

/// The timeline and transport of any procedure that runs in numbered steps.
/// It only asks for moves; its owner makes them and calls `setPosition`.
class Stepper : public QToolBar {
    Q_OBJECT

public:
    /// The keys work wherever the focus is within `owner`. `landmarks` says what the skip button runs to.
    Stepper(QWidget* owner, const QString& landmarks);

    void setPosition(int position, int last);
    void pause();

signals:
    void moveRequested(int position);
    void skipRequested();

private:
    QAction* addControl(QWidget* owner, const QString& name, const QString& text,
                        const QList<QKeySequence>& keys);
    void addSpeeds();
    void request(int position);
    void setPlaying(bool playing);

    QSlider* slider_;
    QLabel* counter_;
    QAction* play_ = nullptr;
    QList<QAction*> backward_;
    QList<QAction*> forward_;
    QTimer timer_;
};

/// An action whose keys work within `owner` and are named in its tooltip. `name` is its object name.
QAction* keyedAction(QWidget* owner, const QString& name, const QString& text,
                     const QList<QKeySequence>& keys);
/// Opens a menu whose own keys go before those of the view behind it.
void popUp(QMenu* menu, QPoint onScreen);
/// A button that opens the menu.
void addMenuButton(QToolBar* toolBar, QAction* action, QMenu* menu);

} // namespace alcove
