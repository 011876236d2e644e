#pragma once

#include <QString>

#include <vector>

class QWidget;

namespace alcove {

struct SyntaxTopic {
    struct Entry {
        QString sample; ///< As `sampleHtml` takes it.
        QString meaning;
    };

    QString title;
    std::vector<Entry> entries;
};

std::vector<SyntaxTopic> syntaxTopics();

/// Opens the one-page reference beside `window`, or raises it if it is open.
QWidget* showSyntaxReference(QWidget* window);

} // namespace alcove
