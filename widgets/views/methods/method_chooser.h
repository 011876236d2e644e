#pragma once

#include <QScrollArea>

#include <vector>

class QBoxLayout;
class QLabel;

namespace alcove {

/// What the chooser says of one method. All texts are plain.
struct MethodOffer {
    QString id;
    QString title;
    QString summary;
    QString remark; ///< How it fits, or why it does not.
    bool fits = false;
};

/// A card for each method, of which those that fit the question can be picked.
class MethodChooser : public QScrollArea {
    Q_OBJECT

public:
    MethodChooser();

    /// The methods are always the same ones, in the same order.
    void present(const QString& question, const std::vector<MethodOffer>& offers);
    /// Gives the keyboard to this method's card, or else to the first that fits.
    void focusOn(const QString& id);

signals:
    void picked(const QString& id);

private:
    class Card;

    QLabel* question_;
    QBoxLayout* column_;
    std::vector<Card*> cards_;
};

} // namespace alcove
