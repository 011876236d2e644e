#pragma once

#include "reasoner/kb/diagnostic.h"

#include <QWidget>

#include <functional>

class QPushButton;

namespace alcove {

/// A coloured strip with an icon, for what changes the meaning of the answers beside it. It cannot be
/// dismissed.
class Banner : public QWidget {
    Q_OBJECT

public:
    /// Both texts are plain, and the title may be empty.
    Banner(Severity severity, const QString& title, const QString& text, QWidget* parent = nullptr);

    QPushButton* addButton(const QString& label, const std::function<void()>& take);
};

} // namespace alcove
