// The way between the text and Scintilla's buffer, which differ by the soft breaks.

#include "widgets/editor/text_editor.h"

namespace alcove {

long TextEditor::firstRowOf(long line) const {
    return line + breaks_.countWhile([&](long index) {
        return sendToBuffer(SCI_LINEFROMPOSITION, breaks_.at(index)) - index < line;
    });
}

long TextEditor::lineOfRow(long row) const {
    return row - (row < QsciScintilla::lines() ? breaks_.countBefore(sendToBuffer(SCI_POSITIONFROMLINE, row))
                                               : breaks_.count());
}

std::pair<long, long> TextEditor::inBuffer(unsigned message, long first, long second) const {
    switch (message) {
    case SCI_GETCHARAT:
    case SCI_GETSTYLEAT:
    case SCI_GOTOPOS:
    case SCI_LINEFROMPOSITION:
    case SCI_POSITIONAFTER:
    case SCI_SETANCHOR:
    case SCI_SETCURRENTPOS:
    case SCI_SETEMPTYSELECTION:
    case SCI_STARTSTYLING:
        return {breaks_.toBuffer(first), second};
    case SCI_POSITIONBEFORE:
        return {breaks_.toBufferBeforeBreak(first), second};
    case SCI_INDICATOREND:
    case SCI_INDICATORSTART:
    case SCI_INDICATORVALUEAT:
    case SCI_POINTXFROMPOSITION:
    case SCI_POINTYFROMPOSITION:
        return {first, breaks_.toBuffer(second)};
    case SCI_SETSEL:
    case SCI_SETSELECTION:
        return {breaks_.toBuffer(first), breaks_.toBuffer(second)};
    case SCI_INDICATORCLEARRANGE:
    case SCI_INDICATORFILLRANGE: {
        const long begin = breaks_.toBufferBeforeBreak(first);
        return {begin, breaks_.toBuffer(first + second) - begin};
    }
    case SCI_GETLINEVISIBLE:
    case SCI_GOTOLINE:
    case SCI_POSITIONFROMLINE:
    case SCI_VISIBLEFROMDOCLINE:
        return {firstRowOf(first), second};
    case SCI_GETLINEENDPOSITION:
        return {firstRowOf(first + 1) - 1, second};
    case SCI_HIDELINES:
    case SCI_SHOWLINES:
        return {firstRowOf(first), firstRowOf(second + 1) - 1};
    default:
        return {first, second};
    }
}

long TextEditor::inText(unsigned message, long result) const {
    switch (message) {
    case SCI_CHARPOSITIONFROMPOINTCLOSE:
    case SCI_GETANCHOR:
    case SCI_GETCURRENTPOS:
    case SCI_GETLENGTH:
    case SCI_GETLINEENDPOSITION:
    case SCI_GETSELECTIONEND:
    case SCI_GETSELECTIONSTART:
    case SCI_INDICATOREND:
    case SCI_INDICATORSTART:
    case SCI_POSITIONAFTER:
    case SCI_POSITIONBEFORE:
    case SCI_POSITIONFROMLINE:
    case SCI_POSITIONFROMPOINT:
        return breaks_.toText(result);
    case SCI_DOCLINEFROMVISIBLE:
    case SCI_GETLINECOUNT:
    case SCI_LINEFROMPOSITION:
        return lineOfRow(result);
    default:
        return result;
    }
}

long TextEditor::send(unsigned message, long first, long second) const {
    if (!breaks_.empty())
        std::tie(first, second) = inBuffer(message, first, second);
    const std::optional<long> own = bidi_.answer(message, first, second);
    const long result = own ? *own : sendToBuffer(message, first, second);
    return breaks_.empty() ? result : inText(message, result);
}

std::string TextEditor::bytes(long begin, long end) const {
    std::string text;
    text.reserve(static_cast<std::size_t>(end - begin));
    appendBytes(begin, end, text);
    return text;
}

void TextEditor::appendBytes(long begin, long end, std::string& text) const {
    begin = breaks_.toBuffer(begin);
    end = breaks_.toBuffer(end);
    // The two sides of Scintilla's gap are copied apart, so that it need not move.
    const long gap = std::clamp(sendToBuffer(SCI_GETGAPPOSITION), begin, end);
    for (const auto& [from, to] : {std::pair(begin, gap), std::pair(gap, end)}) {
        if (from >= to)
            continue;
        // NOLINTNEXTLINE(performance-no-int-to-ptr): Scintilla returns pointers as integers.
        const auto* side = reinterpret_cast<const char*>(sendToBuffer(SCI_GETRANGEPOINTER, from, to - from));
        const long last = breaks_.countBefore(to);
        for (long next = breaks_.countBefore(from), start = from; next <= last; ++next) {
            const long stop = next < last ? breaks_.at(next) : to;
            text.append(side + (start - from), static_cast<std::size_t>(stop - start));
            start = stop + 1;
        }
    }
}

std::string_view TextEditor::view() const {
    if (!breaks_.empty())
        return unwrapped_ ? *unwrapped_ : unwrapped_.emplace(bytes());
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Scintilla returns pointers as integers.
    return {reinterpret_cast<const char*>(send(SCI_GETCHARACTERPOINTER)),
            static_cast<std::size_t>(byteCount())};
}

std::string TextEditor::bytesOfRow(long row) const {
    return bytes(breaks_.toText(sendToBuffer(SCI_POSITIONFROMLINE, row)),
                 breaks_.toText(sendToBuffer(SCI_GETLINEENDPOSITION, row)));
}

QString TextEditor::selectedText() const {
    return breaks_.empty() || sendToBuffer(SCI_SELECTIONISRECTANGLE) != 0
               ? QsciScintilla::selectedText()
               : QString::fromStdString(bytes(send(SCI_GETSELECTIONSTART), send(SCI_GETSELECTIONEND)));
}

void TextEditor::setStyles(long begin, std::string_view styles) {
    const long start = breaks_.toBuffer(begin);
    std::string spread(styles);
    for (long next = breaks_.countBefore(start);
         next < breaks_.count() && breaks_.at(next) - start < std::ssize(spread); ++next)
        spread.insert(static_cast<std::size_t>(breaks_.at(next) - start), 1, '\0');
    sendToBuffer(SCI_STARTSTYLING, start);
    SendScintilla(SCI_SETSTYLINGEX, static_cast<uintptr_t>(spread.size()), spread.data());
}

} // namespace alcove
