#include "widgets/editor/symbol_bar.h"

#include "widgets/editor/symbol_input.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QToolButton>

namespace alcove {

SymbolBar::SymbolBar(QWidget* parent) : QToolBar(parent) {
    setObjectName("symbols");
    setAccessibleName(tr("Symbols"));
    for (const Symbol& symbol : symbols()) {
        const QString text = toQString(symbol.unicode);
        const QString meaning = translated({symbol.meaning});
        const QString command = '\\' + toQString(backslashNameOf(symbol));
        QAction* action = addAction(text + "   " + meaning + '\t' + command, this,
                                    [this, text] { emit symbolChosen(text); });
        action->setIconText(text);
        action->setToolTip(
            plainToolTip(tr("%1\nType %2 or %3").arg(meaning, command, toQString(symbol.ascii))));
        QFont font = codeFont();
        font.setPointSizeF(font.pointSizeF() + 1);
        widgetForAction(action)->setFont(font);
        widgetForAction(action)->setFixedWidth(QFontMetrics(font).height() + 6);
        widgetForAction(action)->setAccessibleName(meaning);
    }
}

} // namespace alcove
