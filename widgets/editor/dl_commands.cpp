// The commands of DlEditor that move the caret or change whole lines.

#include "reasoner/authoring/edits.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/workspace/text.h"

#include <QToolTip>

namespace alcove {

void DlEditor::jumpTo(long position) {
    constexpr std::size_t kMostJumps = 100;
    if (lineOf(position) != lineOf(caret()))
        jumpedFrom_.push_back(caret());
    if (jumpedFrom_.size() > kMostJumps)
        jumpedFrom_.erase(jumpedFrom_.begin());
    scrollTo(position);
    send(SCI_GOTOPOS, position);
    send(SCI_CHOOSECARETX);
    setFocus();
}

void DlEditor::jumpBack() {
    if (jumpedFrom_.empty())
        return;
    std::vector<long> earlier = jumpedFrom_;
    jumpTo(earlier.back());
    earlier.pop_back();
    jumpedFrom_ = std::move(earlier);
}

std::optional<DlEditor::NameInText> DlEditor::nameInFocus() const {
    const Snapshot& snapshot = *workspace_.snapshot();
    const std::optional<Entity>& selected = workspace_.selection().entity;
    if (const std::optional<Term> name =
            selected && window()->focusWidget() != this ? snapshot.find(*selected) : std::nullopt) {
        const std::optional<Span> span = workspace_.definitionOf(*selected);
        return NameInText{selected->iri, snapshot.names.code(*name),
                          span && span->source == 0 ? currentPosition(span->begin) : caret()};
    }
    const std::optional<Token> token = styler_.nameTokenAt(caret());
    if (!token)
        return std::nullopt;
    const std::string written = bytes(token->begin, token->end);
    return NameInText{dl::iriOfName(token->type, written, snapshot.kb->prefixes), toQString(written),
                      token->begin};
}

void DlEditor::goToDefinition() {
    const std::optional<Term> name = styler_.nameAt(caret());
    const std::optional<Entity> entity = name && window()->focusWidget() == this
                                             ? workspace_.snapshot()->entityOf(*name)
                                         : window()->focusWidget() != this ? workspace_.selection().entity
                                                                           : std::nullopt;
    if (entity)
        workspace_.revealDefinition(*entity);
    else
        workspace_.notify(tr("Put the caret on a name first."));
}

void DlEditor::goToPartnerBracket() {
    if (const std::optional<BracketPair> pair = styler_.bracketsAtCaret(); pair && pair->partner)
        jumpTo(pair->partner->begin);
}

void DlEditor::describeAtCaret() {
    scrollTo(caret());
    QToolTip::showText(viewport()->mapToGlobal(pointOf(caret()) + QPoint(0, textHeight(0) / 2)),
                       toolTipOf(caret()), viewport());
}

void DlEditor::toggleComment() {
    const long begin = send(SCI_GETSELECTIONSTART);
    const long end = send(SCI_GETSELECTIONEND);
    const long start = lineStart(lineOf(begin));
    const std::string lines = bytes(start, lineEnd(lineOf(end > begin ? end - 1 : end)));
    TextEdits edits = coalesced(lines, commentToggled(lines));
    long size = std::ssize(lines);
    for (TextEdit& edit : edits) {
        size += std::ssize(edit.text) - (edit.end - edit.begin);
        edit.begin += static_cast<std::uint32_t>(start);
        edit.end += static_cast<std::uint32_t>(start);
    }
    applyGradually(std::move(edits));
    if (end > begin && !isApplying())
        send(SCI_SETSELECTION, start + size, start);
}

void DlEditor::appendLines(const QString& lines) {
    apply({appending(view(), lines.toStdString())});
    send(SCI_GOTOPOS, byteCount());
}

void DlEditor::removeStatements(const std::vector<Span>& statements, Workspace::Removal how) {
    apply(how == Workspace::Removal::CommentOut
              ? commentingOut(view(), statements)
              : deleting(view(), statements, workspace_.snapshot()->kb->prefixes));
}

} // namespace alcove
