#pragma once

#include "widgets/views/tableau/studio.h"

#include <QMenu>

namespace alcove {

/// The studio's settings. Changing any but the presentation starts the run again.
class SettingsMenu : public QMenu {
    Q_OBJECT

public:
    SettingsMenu(Studio& studio, QWidget* parent);

private:
    /// `field` gives a reference to one setting, and `values` are its values with their names.
    template <typename Field, typename Value>
    QMenu* addChoice(const QString& title, Field field,
                     std::initializer_list<std::pair<Value, QString>> values);
    template <typename Field>
    void addSwitch(const QString& name, const QString& title, Field field);

    Studio& studio_;
};

/// The settings in force, in a few words.
QString summaryOf(const calculus::Problem& problem);

} // namespace alcove
