#include "widgets/panels/authoring/choice_bar.h"

#include <QLayout>
#include <QPushButton>

namespace alcove {

void ChoiceBar::offer(const QString& text, const std::vector<Choice>& choices) {
    for (QPushButton* button : std::exchange(buttons_, {})) {
        button->hide();
        button->deleteLater();
    }
    for (const Choice& choice : choices) {
        QPushButton* button = buttons_.emplace_back(new QPushButton(choice.label));
        layout()->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, take = choice.take] {
            say({});
            if (take)
                take();
        });
    }
    say(text);
}

} // namespace alcove
