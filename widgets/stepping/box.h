#pragma once

#include "widgets/stepping/marked_text.h"

#include <QGraphicsItem>

#include <functional>

namespace alcove {

/// Each has a sign or a line style as well as a colour.
enum class Emphasis : std::uint8_t { None, Premise, Added, Clash, Lit };

QColor colorOf(Emphasis emphasis, const Colors& palette);

/// A box with a title, rows and notes: a node of a tableau, or an element of a model. Any thread may make
/// one.
class BoxFace {
public:
    struct Row {
        TextBlock text;
        std::uint32_t key = 0; ///< For whoever adds the row.
        Emphasis emphasis = Emphasis::None;
        bool hasRule = false;
        QRectF rect;
    };

    static constexpr int kFontPixels = 16;

    /// All texts are marked.
    explicit BoxFace(const QString& title = {}, int fontPixels = kFontPixels, double widest = 410);
    void addRow(const QString& text, std::uint32_t key, Emphasis rowEmphasis = Emphasis::None,
                bool hasRule = false);
    /// After the rows.
    void addNote(const QString& text);

    [[nodiscard]] QSizeF size() const { return size_; }
    [[nodiscard]] const QString& title() const { return title_.text(); }
    [[nodiscard]] QRectF titleRect() const;
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    [[nodiscard]] QStringList notes() const;
    void paint(QPainter& painter, const Colors& palette) const;

    Emphasis emphasis = Emphasis::None;
    bool dashed = false;
    bool faded = false;

private:
    void widenTo(double width);
    void paintRow(QPainter& painter, const Colors& palette, const Row& row) const;

    int fontPixels_;
    double widest_;
    TextBlock title_;
    std::vector<Row> rows_;
    std::vector<std::pair<TextBlock, double>> notes_; ///< Each with its top.
    QSizeF size_;
};

/// Shows a face. Its title and each row can take the focus, by mouse or by arrow keys.
class BoxItem : public QGraphicsItem {
public:
    /// For the title, the row is null.
    struct Reactions {
        std::function<void(const BoxFace::Row*)> chosen; ///< A click, or the focus arriving by key.
        std::function<void(const BoxFace::Row*, QPoint onScreen)>
            activated; ///< Enter, a double or right click.
    };

    BoxItem(BoxFace shown, Reactions reactions);

    [[nodiscard]] QRectF boundingRect() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;
    /// The title, then the rows.
    [[nodiscard]] const std::vector<QGraphicsItem*>& parts() const { return parts_; }

    BoxFace face;

private:
    class Part;

    Reactions reactions_;
    std::vector<QGraphicsItem*> parts_;
};

} // namespace alcove
