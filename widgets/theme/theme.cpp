#include "widgets/theme/theme.h"

#include "widgets/theme/application_font.h"
#include "widgets/theme/icons.h"

#include <QApplication>
#include <QFile>
#include <QPointer>
#include <QProxyStyle>
#include <QWidget>

namespace alcove {
namespace {

const Colors kLightColors{
    .window = 0xf5f6f8,
    .surface = 0xffffff,
    .border = 0xdcdfe5,
    .hover = 0xe9ecf1,
    .text = 0x20242c,
    .muted = 0x666e7c,
    .faint = 0xa3aab6,
    .accent = 0x2f6bd0,
    .selection = 0xd9e6fb,
    .highlight = 0xfdf3cf,
    .alarm = 0xfdebec,
    .conceptName = 0x2159b3,
    .role = 0x0b7a6b,
    .individual = 0x8d3fb0,
    .literal = 0x9c5414,
    .yes = 0x1c7c3c,
    .error = 0xc5303a,
    .warning = 0x9a6400,
};

const Colors kDarkColors{
    .window = 0x22252c,
    .surface = 0x1a1c22,
    .border = 0x373c47,
    .hover = 0x2e323c,
    .text = 0xdfe2e8,
    .muted = 0x969eac,
    .faint = 0x626a78,
    .accent = 0x6ea3f7,
    .selection = 0x2b3f60,
    .highlight = 0x3d3721,
    .alarm = 0x46252b,
    .conceptName = 0x86b4fb,
    .role = 0x5bcdb8,
    .individual = 0xd3a0f0,
    .literal = 0xe3ac72,
    .yes = 0x6fcf8c,
    .error = 0xf5838a,
    .warning = 0xe6b84f,
};

/// Fusion, with the dialogs' icons drawn like all others.
class CalmStyle : public QProxyStyle {
public:
    CalmStyle() : QProxyStyle("Fusion") {}

    [[nodiscard]] QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                                     const QWidget* widget) const override {
        switch (which) {
        case SP_MessageBoxInformation:
            return icon("note", &Colors::accent);
        case SP_MessageBoxQuestion:
            return icon("why", &Colors::accent);
        case SP_MessageBoxWarning:
            return icon("warning", &Colors::warning);
        case SP_MessageBoxCritical:
            return icon("error", &Colors::error);
        default:
            return QProxyStyle::standardIcon(which, option, widget);
        }
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

struct ThemeListener {
    QPointer<QObject> context;
    std::function<void()> restyle;
};

const Colors* activeColors = &kLightColors;
ThemeChoice activeChoice = ThemeChoice::Light;
std::vector<ThemeListener> themeListeners;

void restyleListeners() {
    for (const ThemeListener& listener : std::vector(themeListeners))
        if (listener.context)
            listener.restyle();
}

bool systemIsDark() {
    // A palette that sets nothing uncovers the platform's own.
    const QPalette own = QApplication::palette();
    QApplication::setPalette(QPalette());
    const QPalette system = QApplication::palette();
    QApplication::setPalette(own);
    return system.window().color().lightness() < system.windowText().color().lightness() ||
           qEnvironmentVariable("GTK_THEME").contains("dark", Qt::CaseInsensitive);
}

QPalette paletteOf(const Colors& c) {
    QPalette palette(c.window, c.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, c.text);
        palette.setColor(QPalette::Disabled, role, c.faint);
    }
    palette.setColor(QPalette::Base, c.surface);
    palette.setColor(QPalette::AlternateBase, c.window);
    palette.setColor(QPalette::ToolTipBase, c.surface);
    palette.setColor(QPalette::Highlight, c.selection);
    palette.setColor(QPalette::PlaceholderText, c.faint);
    palette.setColor(QPalette::Link, c.accent);
    palette.setColor(QPalette::Mid, c.border);
    return palette;
}

QString styleSheetOf(const Colors& c) {
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::pair<const char*, QColor> names[] = {
        {"@window", c.window},       {"@surface", c.surface}, {"@border", c.border},
        {"@hover", c.hover},         {"@text", c.text},       {"@muted", c.muted},
        {"@faint", c.faint},         {"@accent", c.accent},   {"@selection", c.selection},
        {"@highlight", c.highlight}, {"@alarm", c.alarm},     {"@yes", c.yes},
        {"@error", c.error},         {"@warning", c.warning}};
    for (const auto& [name, color] : names)
        sheet.replace(QLatin1String(name), color.name());
    return sheet;
}

} // namespace

QColor Colors::of(Kind kind) const {
    switch (kind) {
    case Kind::Class:
        return conceptName;
    case Kind::ObjectProperty:
    case Kind::DataProperty:
        return role;
    case Kind::NamedIndividual:
    case Kind::AnonymousIndividual:
        return individual;
    case Kind::Datatype:
    case Kind::Literal:
        return literal;
    case Kind::AnnotationProperty:
        return muted;
    default:
        return text;
    }
}

QColor Colors::tint(const QColor& color, float share) const {
    const auto mix = [share](float base, float added) { return base + (added - base) * share; };
    return QColor::fromRgbF(mix(surface.redF(), color.redF()), mix(surface.greenF(), color.greenF()),
                            mix(surface.blueF(), color.blueF()));
}

const Colors& colors() {
    return *activeColors;
}

void applyTheme(ThemeChoice choice) {
    activeChoice = choice;
    const bool dark = choice == ThemeChoice::Dark || (choice == ThemeChoice::System && systemIsDark());
    activeColors = dark ? &kDarkColors : &kLightColors;
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle(new CalmStyle);
    QApplication::setPalette(paletteOf(colors()));
    qApp->setStyleSheet(styleSheetOf(colors()));
    restyleListeners();
}

// Under a style sheet, a font does not pass from a window to its children. To set the sheet again would take
// it there, but Qt then styles each widget once for each of its ancestors.
void applyFont(const QFont& font) {
    QApplication::setFont(font);
    QEvent change(QEvent::ApplicationFontChange);
    for (QWidget* window : QApplication::topLevelWidgets())
        for (QWidget* widget : window->findChildren<QWidget*>())
            QApplication::sendEvent(widget, &change);
    QEvent restyle(QEvent::StyleChange); // Nothing else makes a combo box forget its least size.
    for (QWidget* widget : QApplication::allWidgets())
        if (widget->inherits("QComboBox"))
            QApplication::sendEvent(widget, &restyle);
    restyleListeners();
}

void followSystemTheme() {
    if (activeChoice == ThemeChoice::System && systemIsDark() != (activeColors == &kDarkColors))
        applyTheme(activeChoice);
}

void withTheme(QObject* context, const std::function<void()>& restyle) {
    std::erase_if(themeListeners, [](const ThemeListener& listener) { return !listener.context; });
    themeListeners.push_back({context, restyle});
    restyle();
}

PaperColors::PaperColors() : before_(std::exchange(activeColors, &kLightColors)) {}

PaperColors::~PaperColors() {
    activeColors = before_;
}

QFont codeFont() {
    QFont font("DejaVu Sans Mono");
    font.setStyleHint(QFont::Monospace);
    font.setPointSizeF(std::max(QApplication::font().pointSizeF(), 10.5));
    return font;
}

QFont diagramFont(int pixels) {
    QFont font("DejaVu Sans");
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting); // Hinted widths do not scale with the zoom.
    return font;
}

void setLook(QWidget* widget, const char* look) {
    if (widget->property("look").toString() == QLatin1String(look))
        return;
    widget->setAttribute(Qt::WA_StyledBackground);
    widget->setProperty("look", QString::fromLatin1(look));
    if (!widget->testAttribute(Qt::WA_WState_Polished))
        return;
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

} // namespace alcove
