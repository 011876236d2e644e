#include "tests/app/window_driver.h"

#include "reasoner/kb/vocabulary.h"
#include "widgets/graph/canvas.h"
#include "widgets/panels/ask/ask_bar.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QTabWidget>
#include <QTest>

namespace alcove::testing {
namespace {

void sendKeys(QWidget* widget, const QString& keys) {
    for (const QChar key : keys)
        key == '\n' ? QTest::keyClick(widget, Qt::Key_Return) : QTest::keyClick(widget, key.toLatin1());
}

} // namespace

WindowDriver::WindowDriver(const QByteArray& text, bool waits, const QString& recoveryFolder)
    : preferences{.recoveryFolder = recoveryFolder} {
    window.resize(kDefaultWindowSize);
    window.show();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    window.document().start(text.toStdString(), "test.dl");
    if (waits)
        settle();
}

void WindowDriver::settle() {
    QVERIFY(window.waitUntilIdle());
}

void WindowDriver::type(const QString& keys) {
    editor.setFocus();
    QTest::keyClick(&editor, Qt::Key_End, Qt::ControlModifier);
    sendKeys(&editor, keys);
}

void WindowDriver::keys(const QString& text) {
    for (const QChar key : text)
        sendKeys(QApplication::focusWidget(), key);
}

void WindowDriver::press(const QString& combination) {
    const QKeyCombination pressed = QKeySequence(combination)[0];
    QWidget* popup = QApplication::activePopupWidget();
    QWidget* focused = QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window;
    QTest::keyClick(popup != nullptr ? popup : focused, pressed.key(), pressed.keyboardModifiers());
    settle();
}

void WindowDriver::activate() {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

void WindowDriver::ask(const QString& keys) {
    QLineEdit* field = window.bench().askBar->field();
    field->setFocus();
    field->selectAll();
    sendKeys(field, keys + '\n');
    settle();
}

void WindowDriver::trigger(const QString& actionId) {
    QAction* action = window.action(actionId);
    QVERIFY(action != nullptr && action->isEnabled());
    action->trigger();
    settle();
}

QString WindowDriver::noteOn(long line) const {
    QStringList texts;
    for (const LineNote* note : editor.notes().onLine(line - 1))
        texts << note->text;
    return texts.join(' ').trimmed();
}

void WindowDriver::clickNoteOn(long line) {
    for (const LineNote* note : editor.notes().onLine(line - 1)) {
        if (note->follow) {
            QTest::mouseClick(editor.viewport(), Qt::LeftButton, {}, editor.notes().rectOf(*note).center());
            return settle();
        }
    }
    QFAIL("The line has no link.");
}

void WindowDriver::clickText(const std::string& text) {
    const auto position = static_cast<long>(editor.bytes().find(text));
    QTest::mouseClick(editor.viewport(), Qt::LeftButton, {}, editor.pointOf(position) + QPoint(6, 6));
    settle();
}

QList<long> WindowDriver::linesMarked(DlStyler::Indicator indicator) const {
    QList<long> lines;
    for (long position = 0; position < editor.byteCount(); ++position)
        if (const long line = editor.lineOf(position) + 1;
            editor.send(DlEditor::SCI_INDICATORVALUEAT, indicator, position) != 0 && !lines.contains(line))
            lines << line;
    return lines;
}

QString WindowDriver::currentView() {
    return window.bench().views->currentWidget()->objectName();
}

DiagramPanel& WindowDriver::panel() {
    return *window.bench().views->currentWidget()->findChild<DiagramPanel*>();
}

QStringList WindowDriver::nodes() {
    QStringList captions;
    if (const Diagram* diagram = panel().diagram()) {
        for (const Diagram::Node& node : diagram->nodes) {
            QStringList lines;
            for (const Diagram::Line& line : node.lines)
                lines << line.text;
            captions << lines.join(' ');
        }
    }
    return captions;
}

QStringList WindowDriver::edges(Diagram::Basis basis) {
    QStringList questions;
    for (const DiagramEdgeItem* item : panel().edgeItems())
        if (item->edge().basis == basis)
            questions << item->edge().questions;
    questions.sort();
    return questions;
}

void WindowDriver::clickInDiagram(QPointF scenePoint) {
    Canvas& canvas = panel().canvas();
    canvas.ensureVisible(QRectF(scenePoint, QSizeF(1, 1)));
    QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {}, canvas.mapFromScene(scenePoint));
    settle();
}

QString WindowDriver::writeFile(const QString& name, const QByteArray& bytes) const {
    QFile file(path(name));
    return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? path(name) : QString();
}

QByteArray WindowDriver::readFile(const QString& name) const {
    QFile file(path(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void WindowDriver::open(const QString& name, const QByteArray& bytes) {
    window.openFile(writeFile(name, bytes));
    settle();
}

DialogAnswers::DialogAnswers(QStringList replies) : replies_(std::move(replies)) {
    qApp->installEventFilter(this);
}

bool DialogAnswers::eventFilter(QObject* watched, QEvent* event) {
    if (auto* dialog = qobject_cast<QDialog*>(watched); dialog != nullptr && event->type() == QEvent::Show)
        QMetaObject::invokeMethod(
            dialog, [this, dialog] { answer(*dialog); }, Qt::QueuedConnection);
    return false;
}

void DialogAnswers::answer(QDialog& dialog) {
    if (const auto* box = qobject_cast<QMessageBox*>(&dialog))
        messages << box->text();
    const QString reply = replies_.isEmpty() ? QString() : replies_.takeFirst();
    if (auto* files = qobject_cast<QFileDialog*>(&dialog); files != nullptr && !reply.isEmpty()) {
        files->findChild<QLineEdit*>("fileNameEdit")->setText(reply);
        return dialog.accept();
    }
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>())
        if (!reply.isEmpty() && button->text().remove('&') == reply)
            return QTest::mouseClick(button, Qt::LeftButton);
    dialog.close();
}

Entity conceptNamed(const std::string& name) {
    return {Kind::Class, std::string(iri::kDefaultNamespace) + name};
}

Entity individualNamed(const std::string& name) {
    return {Kind::NamedIndividual, conceptNamed(name).iri};
}

QByteArray pigeonholeQuestion() {
    constexpr int kHoles = 16;
    const auto sits = [](int pigeon, int hole) { return QString("P%1_%2").arg(pigeon).arg(hole); };
    QStringList clauses;
    for (int pigeon = 0; pigeon <= kHoles; ++pigeon) {
        QStringList somewhere;
        for (int hole = 0; hole < kHoles; ++hole) {
            somewhere << sits(pigeon, hole);
            for (int other = 0; other < pigeon; ++other)
                clauses << "not (" + sits(pigeon, hole) + " and " + sits(other, hole) + ")";
        }
        clauses << "(" + somewhere.join(" or ") + ")";
    }
    return "? sat " + clauses.join(" and ").toUtf8() + '\n';
}

} // namespace alcove::testing
