#include "widgets/views/methods/method_chooser.h"

#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace alcove {

class MethodChooser::Card : public QPushButton {
public:
    explicit Card(const MethodOffer& offer)
        : sign_(new QLabel), summary_(plainLabel()), remark_(plainLabel("muted")) {
        setObjectName(offer.id);
        setAccessibleName(offer.title);
        QLabel* title = plainLabel("strong");
        title->setText(offer.title);
        summary_->setText(withUnbrokenPluses(offer.summary));
        auto* texts = new QVBoxLayout;
        texts->setSpacing(2);
        for (QLabel* label : {title, summary_, remark_}) {
            label->setWordWrap(true);
            texts->addWidget(label);
        }
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(12, 9, 12, 9);
        row->setSpacing(10);
        row->addWidget(sign_, 0, Qt::AlignTop);
        row->addLayout(texts, 1);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
        withTheme(this, [this] { drawSign(); });
    }

    void present(const MethodOffer& offer) {
        setEnabled(offer.fits);
        setCursor(offer.fits ? Qt::PointingHandCursor : Qt::ArrowCursor);
        setAccessibleDescription(offer.summary + ' ' + offer.remark);
        remark_->setText(withUnbrokenPluses(offer.remark));
        drawSign();
    }

    [[nodiscard]] QSize sizeHint() const override { return layout()->sizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return layout()->minimumSize(); }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ? click()
                                                                        : QPushButton::keyPressEvent(event);
    }

private:
    /// Qt would wrap a line inside "EL++".
    static QString withUnbrokenPluses(QString text) { return text.replace("++", "+\u2060+"); }

    void drawSign() {
        const QIcon drawing =
            isEnabled() ? alcove::icon("check", &Colors::yes) : alcove::icon("close", &Colors::muted);
        sign_->setPixmap(drawing.pixmap(QSize(16, 16), devicePixelRatioF()));
    }

    QLabel* sign_;
    QLabel* summary_;
    QLabel* remark_;
};

MethodChooser::MethodChooser() : question_(plainLabel("heading")) {
    auto* sheet = new QWidget;
    setLook(sheet, "surface");
    column_ = new QVBoxLayout(sheet);
    column_->setContentsMargins(16, 14, 16, 14);
    column_->setSpacing(8);
    question_->setWordWrap(true);
    column_->addWidget(question_);
    column_->addStretch(1);
    setWidget(sheet);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Methods"));
}

void MethodChooser::present(const QString& question, const std::vector<MethodOffer>& offers) {
    question_->setText(tr("Step through “%1”").arg(inFormulaOrder(shortened(question, 70))));
    for (std::size_t at = 0; at < offers.size(); ++at) {
        if (at == cards_.size()) {
            column_->insertWidget(column_->count() - 1, cards_.emplace_back(new Card(offers[at])));
            connect(cards_[at], &QPushButton::clicked, this, [this, id = offers[at].id] { emit picked(id); });
        }
        cards_[at]->present(offers[at]);
    }
}

void MethodChooser::focusOn(const QString& id) {
    Card* best = nullptr;
    for (Card* card : cards_)
        if (card->isEnabled() && (best == nullptr || card->objectName() == id))
            best = card;
    best != nullptr ? best->setFocus() : setFocus();
}

} // namespace alcove
