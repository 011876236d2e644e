#pragma once

#include "widgets/workspace/inferences.h"
#include "widgets/workspace/workspace.h"

#include <QLineEdit>

class QStandardItemModel;

namespace alcove {

/// The entries whose name or label holds the text: whole matches first, then those that start with it.
std::vector<const Directory::Entry*> searchNames(const Directory& directory, const QString& text,
                                                 std::size_t most);

/// Finds a concept, a role or an individual by its name or label, and selects it.
class NameSearch : public QLineEdit {
    Q_OBJECT

public:
    explicit NameSearch(Workspace& workspace, QWidget* parent = nullptr);

    /// Lists the names that fit what is typed.
    void search();

private:
    void choose(int row);

    Workspace& workspace_;
    QStandardItemModel* matches_;
    QCompleter* completer_;
    std::vector<Entity> found_;
};

} // namespace alcove
