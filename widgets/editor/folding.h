#pragma once

#include <QTimer>

#include <vector>

class QPainter;

namespace alcove {

class TextEditor;

/// Folds the lines under a comment heading. It keeps no table of sections: a heading is told from its own
/// line, and it is folded if the next line is hidden. So the length of the text costs nothing until one is
/// folded.
class Folding : public QObject {
    Q_OBJECT

public:
    explicit Folding(TextEditor& editor);

    struct Heading {
        long line = 0;
        int level = 0;
    };
    /// Those of this level or above, in text order.
    [[nodiscard]] std::vector<Heading> headings(int deepest) const;

    /// The innermost open section that holds the caret.
    void foldAtCaret();
    void unfoldAtCaret();
    /// The outermost sections.
    void foldAll();
    void unfoldAll();

    /// Acts on a click at a point of the viewport. False if there is nothing to click.
    bool click(QPoint point);
    void paint(QPainter& painter) const;

private:
    [[nodiscard]] int levelOf(long line) const;
    [[nodiscard]] bool isFolded(long line) const;
    [[nodiscard]] bool canFold(long line) const;
    [[nodiscard]] long lastLineOf(long heading) const;
    [[nodiscard]] QRect markerOf(long line) const;
    [[nodiscard]] QRect ellipsisOf(long line) const;
    void fold(long heading, long last);
    void hideSome();

    TextEditor& editor_;
    /// Ranges of lines that are yet to be hidden, which is done in slices.
    std::vector<std::pair<long, long>> unhidden_;
    QTimer nextSlice_;
};

} // namespace alcove
