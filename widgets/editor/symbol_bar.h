#pragma once

#include <QToolBar>

namespace alcove {

/// A button for each symbol that keyboards lack. It never takes the focus from where the symbol is to go.
class SymbolBar : public QToolBar {
    Q_OBJECT

public:
    explicit SymbolBar(QWidget* parent = nullptr);

signals:
    void symbolChosen(const QString& symbol);
};

} // namespace alcove
