#pragma once

#include "reasoner/kb/diagnostic.h"

#include <QRect>
#include <QString>

#include <functional>

class QWidget;

namespace alcove {

/// What is wrong, and what can be done about it. The texts are plain.
struct FixOffer {
    struct Step {
        QString text;
        std::function<void()> take;
    };

    QString problem;
    std::vector<Step> steps;
};

FixOffer offerOf(const Diagnostic& diagnostic, const std::function<void(const Diagnostic::Fix&)>& apply);

/// Opens a menu of the steps under a part of `owner`, or above it if there is no room. False if there is no
/// step.
bool popUpFixes(QWidget& owner, const std::vector<FixOffer>& offers, const QRect& part);

} // namespace alcove
