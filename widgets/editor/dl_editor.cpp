#include "widgets/editor/dl_editor.h"

#include "reasoner/formats/load.h"
#include "widgets/editor/hover.h"
#include "widgets/editor/symbol_input.h"
#include "widgets/parts/controls.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolTip>

#include <set>

namespace alcove {
namespace {

/// More would only slow the editor down; the problems list says how many there are.
constexpr std::size_t kMostSquiggles = 2000;
constexpr long kHandCursor = 8; // Scintilla's own number for it.

} // namespace

DlEditor::DlEditor(Workspace& workspace, QWidget* parent)
    : TextEditor(parent), workspace_(workspace), styler_(*this, workspace), notes_(*this), folding_(*this),
      symbolHint_(plainLabel("card")) {
    setAccessibleName(tr("Text of the knowledge base"));
    symbolHint_->setParent(viewport());
    symbolHint_->setContentsMargins(8, 5, 8, 5);
    symbolHint_->hide();
    withTheme(this, [this] {
        applyPlainLook();
        styler_.applyColors();
        symbolHint_->setFont(codeFont());
    });

    connect(this, &TextEditor::aboutToChange, this, [this](long position, long removed, long added) {
        noteEdit({position, removed, added});
    });
    connectWorkspace();
}

void DlEditor::connectWorkspace() {
    connect(&workspace_, &Workspace::snapshotChanged, this, [this] {
        editsSinceSnapshot_.clear();
        fixable_.clear();
        highlight({});
        styler_.invalidate();
    });
    connect(&workspace_, &Workspace::inferencesChanged, this, &DlEditor::showUnsatisfiable);
    connect(&workspace_, &Workspace::selectionChanged, this, &DlEditor::showSelection);
    connect(&workspace_, &Workspace::highlightRequested, this, &DlEditor::highlight);
    connect(&workspace_, &Workspace::revealRequested, this, &DlEditor::reveal);
    connect(&workspace_, &Workspace::appendRequested, this, &DlEditor::appendLines);
    connect(&workspace_, &Workspace::editRequested, this, &DlEditor::apply);
    connect(&workspace_, &Workspace::removalRequested, this, &DlEditor::removeStatements);
}

void DlEditor::noteEdit(const Edit& edit) {
    editsSinceSnapshot_.push_back(edit);
    notes_.followEdit(edit.position, edit.removed, edit.added);
    notes_.fade(LineNotes::Answers);
    notes_.fade(LineNotes::Unsatisfiable);
    notes_.fade(LineNotes::Hints);
    for (long& place : jumpedFrom_)
        place = shiftedByEdit(place, edit.position, edit.removed, edit.added);
    styler_.invalidate();
    workspace_.markStale();
}

long DlEditor::currentPosition(std::uint32_t offset) const {
    long position = offset;
    for (const Edit& edit : editsSinceSnapshot_)
        position = shiftedByEdit(position, edit.position, edit.removed, edit.added);
    return std::min(position, byteCount());
}

void DlEditor::forgetResults() {
    jumpedFrom_.clear();
    showDiagnostics({});
    showHints({}, {});
    highlight({});
    notes_.set(LineNotes::Answers, {});
    notes_.set(LineNotes::Unsatisfiable, {});
    styler_.invalidate();
}

void DlEditor::showDiagnostics(const std::vector<Diagnostic>& diagnostics) {
    styler_.clear(DlStyler::ErrorSquiggle);
    styler_.clear(DlStyler::WarningSquiggle);
    fixable_.clear();
    std::set<long> linesWithFix;
    std::vector<LineNote> notes;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.span.source != 0 || diagnostic.severity == Severity::Note ||
            notes.size() == kMostSquiggles)
            continue;
        const bool isError = diagnostic.severity == Severity::Error;
        long begin = currentPosition(diagnostic.span.begin);
        long end = std::max(currentPosition(diagnostic.span.end), send(SCI_POSITIONAFTER, begin));
        if (const long line = lineOf(begin); begin == lineEnd(line) && begin > lineStart(line))
            end = std::exchange(begin, send(SCI_POSITIONBEFORE, begin)); // A line end cannot be underlined.
        styler_.mark(isError ? DlStyler::ErrorSquiggle : DlStyler::WarningSquiggle, begin, end);

        LineNote& note = notes.emplace_back(LineNote{.position = begin,
                                                     .color = isError ? &Colors::error : &Colors::warning,
                                                     .icon = isError ? "error" : "warning",
                                                     .toolTip = asSentence(diagnostic.message)});
        if (diagnostic.message.code() == kMissingImport.code) {
            note.text = tr("not found");
            note.link = tr("locate…");
            note.follow = [this, iri = toQString(diagnostic.message.arguments.front().text)] {
                emit locateImportRequested(iri);
            };
        } else if (!diagnostic.fixes.empty()) {
            fixable_.push_back(diagnostic);
            note.toolTip += '\n' + tr("Fix (Alt+Enter): %1").arg(translated(diagnostic.fixes.front().title));
            note.follow = [this, offset = diagnostic.span.begin] {
                emit fixesRequested(currentPosition(offset));
            };
            note.offersFix = true;
            if (linesWithFix.insert(lineOf(begin)).second)
                note.link = tr("fix…");
        }
    }
    notes_.set(LineNotes::Problems, std::move(notes));
    emit diagnosticsShown();
}

std::vector<FixOffer> DlEditor::fixesOnLineOf(long position) const {
    std::vector<FixOffer> offers;
    if (workspace_.isStale())
        return offers;
    const auto apply = [&workspace = workspace_, revision = workspace_.snapshot()->revision](
                           const Diagnostic::Fix& fix) { workspace.applyFix(fix, revision); };
    const long line = lineOf(position);
    for (const bool atPosition : {true, false})
        for (const Diagnostic& diagnostic : fixable_)
            if (const Span& span = diagnostic.span;
                span.begin <= lineEnd(line) && span.end >= lineStart(line) &&
                (span.begin <= position && position <= span.end) == atPosition)
                offers.push_back(offerOf(diagnostic, apply));
    return offers;
}

void DlEditor::showHints(const std::vector<HintMark>& hints, const std::function<void(long)>& offer) {
    styler_.clear(DlStyler::HintDots);
    std::vector<LineNote> notes;
    for (const HintMark& hint : hints) {
        const long begin = currentPosition(hint.span.begin);
        styler_.mark(DlStyler::HintDots, begin, currentPosition(hint.span.end));
        notes.push_back({.position = begin,
                         .color = &Colors::accent,
                         .icon = "hint",
                         .toolTip = hint.text,
                         .follow = [offer, begin] { offer(begin); }});
    }
    notes_.set(LineNotes::Hints, std::move(notes));
}

void DlEditor::showReplies(const std::vector<std::optional<Reply>>& replies) {
    const Snapshot& snapshot = *workspace_.snapshot();
    std::vector<LineNote> notes;
    for (std::size_t i = 0; i < replies.size(); ++i) {
        const Query& query = snapshot.kb->queries[i];
        // The answer stands beside the last line of a long question.
        const long line = lineOf(currentPosition(query.span.end - 1));
        LineNote& note = notes.emplace_back(
            LineNote{.position = std::max(currentPosition(query.span.begin), lineStart(line)), .text = "…"});
        if (!replies[i])
            continue;
        const ReplyWording wording = wordingOf(*replies[i], query.question, query.expects, workspace_);
        note.color = wording.color;
        note.icon = wording.icon;
        note.text = wording.text;
        note.shortText = wording.shortText;
        note.toolTip = wording.detail;
        note.link = wording.link;
        const QString question = snapshot.textOf(query.question);
        const auto sharesLine = [&](std::size_t other) {
            return other < replies.size() && snapshot.kb->queries[other].span.line == query.span.line;
        };
        if (sharesLine(i - 1) || sharesLine(i + 1))
            note.toolTip =
                shortened(question, 100) + '\n' + (note.toolTip.isEmpty() ? note.text : note.toolTip);
        note.offersFix = wording.offersAsLoaded;
        if (wording.offersAsLoaded)
            note.follow = [this] { workspace_.setAsLoaded(true); };
        else if (!wording.view.isEmpty())
            note.follow = [this, view = wording.view, question] { workspace_.explain(question, view); };
    }
    notes_.set(LineNotes::Answers, std::move(notes));
}

void DlEditor::showUnsatisfiable() {
    const std::shared_ptr<const Inferences>& inferences = workspace_.inferences();
    if (!inferences || inferences->snapshot != workspace_.snapshot())
        return;
    const SnapshotPtr& snapshot = inferences->snapshot;
    std::vector<LineNote> notes;
    for (const auto& [name, span] : inferences->unsatisfiable) {
        if (span.source != 0)
            continue;
        const QString shown = shortened(snapshot->names.display(name), 40);
        const QString text = snapshot->terms().kind(name) == Kind::Class
                                 ? tr("%1 can have no instances").arg(shown)
                                 : tr("%1 can relate nothing").arg(shown);
        notes.push_back(
            {currentPosition(span.begin), &Colors::error, "unsatisfiable", text, tr("unsatisfiable"), text,
             tr("why?"),
             [this, question = snapshot->emptinessQuestion(name)] { workspace_.explain(question); }});
    }
    notes_.set(LineNotes::Unsatisfiable, std::move(notes));
}

void DlEditor::highlight(const std::vector<Span>& spans) {
    styler_.clear(DlStyler::Highlighted);
    std::vector<LineNote> notes;
    for (const Span& span : spans) {
        if (span.source != 0)
            continue;
        styler_.mark(DlStyler::Highlighted, currentPosition(span.begin), currentPosition(span.end));
        notes.push_back({currentPosition(span.begin), &Colors::warning, "forward"});
    }
    const auto inSight = [this](const LineNote& note) { return isInSight(lineOf(note.position)); };
    if (!notes.empty() && !hasFocus() && std::ranges::none_of(notes, inSight))
        scrollTo(notes.front().position);
    notes_.set(LineNotes::Highlights, std::move(notes));
}

void DlEditor::reveal(const Span& span) {
    if (span.source != 0) {
        workspace_.notify(
            tr("This stands in %1, line %2.")
                .arg(toQString(workspace_.snapshot()->kb->sources[span.source]), QString::number(span.line)));
        return;
    }
    jumpTo(currentPosition(span.begin));
}

void DlEditor::showSelection() {
    styler_.invalidate();
    styler_.clear(DlStyler::SelectedAxiom);
    viewport()->update();
    if (selecting_)
        return;
    const Snapshot& snapshot = *workspace_.snapshot();
    const Selection& selection = workspace_.selection();
    if (selection.axiom) {
        if (const Span& span = snapshot.kb->axioms[*selection.axiom].span; span.source == 0) {
            styler_.mark(DlStyler::SelectedAxiom, currentPosition(span.begin), currentPosition(span.end));
            scrollTo(currentPosition(span.begin));
        }
    } else if (selection.entity && !hasFocus()) {
        if (const std::optional<Span> span = workspace_.definitionOf(*selection.entity);
            span && span->source == 0)
            scrollTo(currentPosition(span->begin));
    }
}

void DlEditor::selectAtCaret() {
    const Snapshot& snapshot = *workspace_.snapshot();
    if (workspace_.isStale() || hasSelectedText())
        return;
    Selection selection{workspace_.selection().entity};
    if (const std::optional<Term> name = styler_.nameAt(caret()))
        selection.entity = snapshot.entityOf(*name);
    const std::vector<Axiom>& axioms = snapshot.kb->axioms;
    const auto axiom = std::ranges::partition_point(
        axioms, [this](const Axiom& a) { return a.span.source == 0 && a.span.end < caret(); });
    if (axiom != axioms.end() && axiom->span.source == 0 && axiom->span.begin <= caret())
        selection.axiom = static_cast<AxiomIndex>(axiom - axioms.begin());
    const QScopedValueRollback guard(selecting_, true);
    workspace_.select(selection);
}

bool DlEditor::followNoteAtCaret() {
    std::vector<const LineNote*> notes = notes_.onLine(lineOf(caret()));
    std::erase_if(
        notes, [](const LineNote* note) { return !note->follow || note->link.isEmpty() || note->offersFix; });
    if (notes.empty())
        return false;
    // A note lies where its statement starts.
    const LineNote* nearest = std::ranges::min(notes, {}, [this](const LineNote* note) {
        return std::pair(note->position > caret(), std::abs(caret() - note->position));
    });
    const auto follow = nearest->follow; // Following may replace the note.
    follow();
    return true;
}

QString DlEditor::toolTipAt(QPoint point) const {
    const long position = send(SCI_CHARPOSITIONFROMPOINTCLOSE, point.x(), point.y());
    if (const LineNote* note = notes_.at(point))
        return plainToolTip(note->toolTip);
    return position < 0 ? QString() : toolTipOf(position);
}

QString DlEditor::toolTipOf(long position) const {
    QString text;
    for (const int squiggle : {DlStyler::ErrorSquiggle, DlStyler::WarningSquiggle, DlStyler::HintDots}) {
        if (send(SCI_INDICATORVALUEAT, squiggle, position) == 0)
            continue;
        QStringList problems;
        for (const LineNote* note : notes_.onLine(lineOf(send(SCI_INDICATORSTART, squiggle, position))))
            if (!note->toolTip.isEmpty())
                problems << note->toolTip;
        text = plainToolTip(problems.join('\n'));
        break;
    }
    const std::optional<Term> name = styler_.nameAt(position);
    return name ? text + (text.isEmpty() ? "" : "<hr>") + hoverText(workspace_, *name) : text;
}

std::string DlEditor::textBeforeCaret() const {
    constexpr long kMostContext = 20'000;
    // A line break that was just typed still belongs to the line that it ends.
    const long start = lineStart(lineOf(std::max(0L, caret() - 1)));
    return bytes(caret() - start > kMostContext ? send(SCI_POSITIONAFTER, caret() - kMostContext) : start,
                 caret());
}

void DlEditor::replaceBeforeCaret(std::size_t length, std::string_view text) {
    const long begin = caret() - static_cast<long>(length);
    replaceBytes(begin, caret(), text);
    send(SCI_GOTOPOS, begin + static_cast<long>(text.size()));
    send(SCI_CHOOSECARETX);
}

void DlEditor::complete(std::size_t length, std::string_view text) {
    emit aboutToComplete();
    const QScopedValueRollback guard(typing_, true);
    replaceBeforeCaret(length, text);
}

void DlEditor::showSymbolHint() {
    constexpr std::size_t kMostCandidates = 8;
    const PendingSymbol pending = pendingSymbol(textBeforeCaret());
    QStringList rows;
    for (const LatexName& name :
         std::span(pending.candidates).first(std::min(kMostCandidates, pending.candidates.size())))
        rows << toQString(findSymbol(name.type)->unicode) + "  \\" + toQString(name.name);
    symbolHint_->setVisible(!rows.isEmpty());
    if (rows.isEmpty())
        return;
    rows.front() += "  " + tr("(Tab)");
    symbolHint_->setText(rows.join('\n'));
    symbolHint_->adjustSize();
    const QPoint start = pointOf(caret() - static_cast<long>(pending.length));
    const int below = start.y() + textHeight(0);
    symbolHint_->move(
        std::min(start.x(), viewport()->width() - symbolHint_->width()),
        below + symbolHint_->height() <= viewport()->height() ? below : start.y() - symbolHint_->height());
}

bool DlEditor::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return TextEditor::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), toolTipAt(help->pos()), viewport(),
                       QRect(help->pos() - QPoint(8, 8), QSize(16, 16)));
    return true;
}

void DlEditor::contextMenuEvent(QContextMenuEvent* event) {
    if (event->reason() != QContextMenuEvent::Mouse) {
        emit menuRequested(viewport()->mapToGlobal(pointOf(caret()) + QPoint(0, textHeight(0))));
        return;
    }
    const long position = send(SCI_POSITIONFROMPOINT, event->pos().x(), event->pos().y());
    if (position < send(SCI_GETSELECTIONSTART) || position > send(SCI_GETSELECTIONEND))
        send(SCI_SETEMPTYSELECTION, position);
    emit menuRequested(event->globalPos());
}

void DlEditor::focusOutEvent(QFocusEvent* event) {
    symbolHint_->hide();
    TextEditor::focusOutEvent(event);
}

void DlEditor::keyPressEvent(QKeyEvent* event) {
    QToolTip::hideText();
    if (event->key() == Qt::Key_Tab && symbolHint_->isVisible()) {
        symbolHint_->hide();
        if (const PendingSymbol pending = pendingSymbol(textBeforeCaret()); !pending.candidates.empty())
            return complete(pending.length, findSymbol(pending.candidates.front().type)->unicode);
    }
    const long sizeBefore = byteCount() - (send(SCI_GETSELECTIONEND) - send(SCI_GETSELECTIONSTART));
    const long caretBefore = caret();
    const std::size_t editsBefore = editsSinceSnapshot_.size();
    const bool isCommand = (event->modifiers() & (Qt::ControlModifier | Qt::MetaModifier)) &&
                           !(event->modifiers() & Qt::AltModifier);
    const QScopedValueRollback guard(typing_, !isCommand);
    // QScintilla types the character of a command that nothing has taken, such as one that is switched off.
    QKeyEvent withoutText(event->type(), event->key(), event->modifiers());
    TextEditor::keyPressEvent(isCommand ? &withoutText : event);

    const bool edited = editsSinceSnapshot_.size() != editsBefore;
    if (edited && !isCommand) {
        if (const auto replacement =
                byteCount() > sizeBefore ? symbolJustTyped(textBeforeCaret()) : std::nullopt)
            replaceBeforeCaret(replacement->length, replacement->text);
        showSymbolHint();
        emit typed();
    } else if (caret() != caretBefore || event->key() == Qt::Key_Escape) {
        symbolHint_->hide();
        selectAtCaret();
    }
    if (event->key() == Qt::Key_Escape)
        emit escaped();
}

void DlEditor::mouseMoveEvent(QMouseEvent* event) {
    const LineNote* note = event->buttons() == Qt::NoButton ? notes_.at(event->pos()) : nullptr;
    send(SCI_SETCURSOR, note != nullptr && note->follow ? kHandCursor : long{SC_CURSORNORMAL});
    TextEditor::mouseMoveEvent(event);
}

void DlEditor::mousePressEvent(QMouseEvent* event) {
    symbolHint_->hide();
    const bool left = event->button() == Qt::LeftButton;
    if (const LineNote* note = notes_.at(event->pos()); left && note != nullptr && note->follow) {
        const auto follow = note->follow; // Following may replace the note.
        follow();
        return;
    }
    if (left && folding_.click(event->pos()))
        return;
    if (const long position = send(SCI_CHARPOSITIONFROMPOINTCLOSE, event->pos().x(), event->pos().y());
        left && event->modifiers() == Qt::ControlModifier && position >= 0 && styler_.nameAt(position)) {
        send(SCI_GOTOPOS, position);
        return goToDefinition();
    }
    TextEditor::mousePressEvent(event);
    if (left)
        selectAtCaret();
}

void DlEditor::paintEvent(QPaintEvent* event) {
    if (const long line = lineOf(caret()); isLineHidden(line))
        showLines(line, line);
    styler_.styleLinesInSight();
    TextEditor::paintEvent(event);
    QPainter painter(viewport());
    folding_.paint(painter);
    notes_.paint(painter);
}

} // namespace alcove
