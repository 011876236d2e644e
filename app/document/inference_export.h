#pragma once

#include "widgets/workspace/jobs.h"

#include <QCoreApplication>

class QWidget;

namespace alcove {

class Document;
class Saver;

/// Writes what the reasoner infers to a file of its own, in any format that can be saved.
class InferenceExport {
    Q_DECLARE_TR_FUNCTIONS(InferenceExport)

public:
    struct Parts {
        bool concepts = true;
        bool roles = true;
        bool types = true;
        bool links = false;
        bool withStated = false; ///< Also those that the text already has.
    };

    InferenceExport(Document& document, Saver& saver, QWidget& window);

    /// Asks what to export and where to.
    void run();

private:
    std::optional<Parts> askForParts();

    Document& document_;
    Saver& saver_;
    QWidget& window_;
    Job job_;
};

} // namespace alcove
