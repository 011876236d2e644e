#include "widgets/panels/gallery/lesson_card.h"

#include "widgets/panels/gallery/sample.h"
#include "widgets/theme/icons.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <QTextDocument>
#include <QToolButton>

namespace alcove {
namespace {

constexpr int kCardPadding = 14;
constexpr int kCardRadius = 9;
constexpr int kBandHeight = 58;
constexpr int kTitleGap = 4;
constexpr int kTickSize = 16;

int wrappedHeight(const QFont& font, const QString& text, int width) {
    return QFontMetrics(font).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
}

} // namespace

LessonCard::LessonCard(Lesson lesson) : lesson_(std::move(lesson)), title_(lesson_.title()) {
    setObjectName(lesson_.name);
    setAccessibleName(title_);
    setAccessibleDescription(lesson_.summary);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    connect(this, &QAbstractButton::clicked, this, [this] { emit chosen(lesson_); });
    if (lesson_.type != Lesson::Type::Exercise)
        return;

    solution_ = new QToolButton(this);
    solution_->setObjectName(lesson_.solution().name);
    solution_->setText(tr("Solution"));
    solution_->setAccessibleName(lesson_.solution().title());
    setLook(solution_, "link");
    connect(solution_, &QToolButton::clicked, this, [this] { emit chosen(lesson_.solution()); });
}

void LessonCard::setOpenedBefore(bool opened) {
    openedBefore_ = opened;
    setToolTip(opened ? tr("You have opened this before.") : QString());
    update();
}

QFont LessonCard::titleFont() const {
    QFont bold = font();
    bold.setBold(true);
    return bold;
}

QSize LessonCard::sizeHint() const {
    return {kLeastWidth, heightForWidth(kLeastWidth)};
}

int LessonCard::heightForWidth(int width) const {
    const int inner = width - 2 * kCardPadding;
    return kBandHeight + 2 * kCardPadding + wrappedHeight(titleFont(), title_, inner) + kTitleGap +
           wrappedHeight(font(), lesson_.summary, inner) +
           (solution_ != nullptr ? solution_->sizeHint().height() - kCardPadding + kTitleGap : 0);
}

void LessonCard::paintEvent(QPaintEvent* /*event*/) {
    const QColor mood = solution_ != nullptr ? colors().warning : colors().accent;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QPainterPath outline;
    outline.addRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), kCardRadius, kCardRadius);
    painter.fillPath(outline, isDown() ? colors().hover : colors().surface);
    const QRect band(0, 0, width(), kBandHeight);
    painter.setClipRect(band);
    painter.fillPath(outline, colors().tint(mood, underMouse() || hasFocus() ? 0.15F : 0.07F));
    paintSample(painter, band);
    painter.setClipping(false);
    painter.strokePath(outline,
                       QPen(underMouse() || hasFocus() ? mood : colors().border, hasFocus() ? 2 : 1));
    if (openedBefore_)
        alcove::icon("check", &Colors::yes).paint(&painter, 6, 6, kTickSize, kTickSize);

    QRect words = rect().adjusted(kCardPadding, kBandHeight + kCardPadding - 2, -kCardPadding, 0);
    painter.setFont(titleFont());
    painter.setPen(colors().text);
    painter.drawText(words, Qt::TextWordWrap, title_);
    words.setTop(words.top() + wrappedHeight(titleFont(), title_, words.width()) + kTitleGap);
    painter.setFont(font());
    painter.setPen(colors().muted);
    painter.drawText(words, Qt::TextWordWrap, lesson_.summary);
}

void LessonCard::paintSample(QPainter& painter, const QRect& band) const {
    QTextDocument sample;
    sample.setDocumentMargin(0);
    sample.setDefaultFont(codeFont());
    sample.setHtml(sampleHtml(lesson_.sample));
    const QSizeF size(sample.idealWidth(), sample.size().height());
    const qreal scale = std::min(1.0, (band.width() - 2 * kCardPadding) / size.width());
    painter.save();
    painter.translate(QRectF(band).center());
    painter.scale(scale, scale);
    painter.translate(-size.width() / 2, -size.height() / 2);
    sample.drawContents(&painter);
    painter.restore();
}

void LessonCard::resizeEvent(QResizeEvent* /*event*/) {
    if (solution_ == nullptr)
        return;
    solution_->adjustSize();
    solution_->move(width() - solution_->width() - 4, height() - solution_->height() - 4);
}

void LessonCard::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace alcove
