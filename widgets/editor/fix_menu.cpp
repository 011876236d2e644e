#include "widgets/editor/fix_menu.h"

#include "widgets/parts/controls.h"
#include "widgets/workspace/text.h"
#include "widgets/workspace/workspace.h"

#include <QCoreApplication>
#include <QLabel>
#include <QMenu>
#include <QWidgetAction>

namespace alcove {
namespace {

/// An entry that is switched off would be too faint to read, and could not wrap.
QAction* captionFor(QMenu& menu, const QString& text) {
    QLabel* label = plainLabel("muted");
    label->setText(text);
    label->setWordWrap(true);
    label->setContentsMargins(10, 5, 10, 4);
    label->ensurePolished();
    label->setFixedWidth(label->fontMetrics().height() * 27);
    label->setFixedHeight(label->heightForWidth(label->width()));
    auto* caption = new QWidgetAction(&menu);
    caption->setDefaultWidget(label);
    caption->setEnabled(false);
    return caption;
}

} // namespace

FixOffer offerOf(const Diagnostic& diagnostic, const std::function<void(const Diagnostic::Fix&)>& apply) {
    FixOffer offer{asSentence(diagnostic.message)};
    for (const Diagnostic::Fix& fix : fixesOf(diagnostic))
        offer.steps.push_back({translated(fix.title), [apply, fix] { apply(fix); }});
    return offer;
}

bool popUpFixes(QWidget& owner, const std::vector<FixOffer>& offers, const QRect& part) {
    constexpr std::size_t kMostOffers = 8;
    if (std::ranges::all_of(offers, [](const FixOffer& offer) { return offer.steps.empty(); }))
        return false;
    auto* menu = new QMenu(&owner);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    QAction* first = nullptr;
    for (const FixOffer& offer : std::span(offers).first(std::min(offers.size(), kMostOffers))) {
        menu->addSeparator();
        menu->addAction(captionFor(*menu, shortened(offer.problem, 400)));
        for (const FixOffer::Step& step : offer.steps) {
            QAction* action =
                menu->addAction(shortened(step.text, 110).replace('&', "&&"), &owner, step.take);
            first = first != nullptr ? first : action;
        }
    }
    if (offers.size() > kMostOffers)
        menu->addAction(captionFor(
            *menu, QCoreApplication::translate("FixMenu", "and %L1 more").arg(offers.size() - kMostOffers)));
    const int height = menu->sizeHint().height();
    const bool fitsBelow =
        owner.mapTo(owner.window(), part.bottomLeft()).y() + height < owner.window()->height();
    menu->popup(
        owner.mapToGlobal(fitsBelow ? part.bottomLeft() + QPoint(0, 1) : part.topLeft() - QPoint(0, height)));
    menu->setActiveAction(first);
    return true;
}

} // namespace alcove
