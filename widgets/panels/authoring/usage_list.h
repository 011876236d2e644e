#pragma once

#include "widgets/panels/authoring/result_list.h"

namespace alcove {

class DlEditor;

/// The lines that use a name, and the imported axioms that do. It follows the edits.
class UsageList : public ResultList {
    Q_OBJECT

public:
    UsageList(Workspace& workspace, DlEditor& editor);

    /// Turns to the name at the caret, or to the selected one. False if there is none.
    bool findUsages();

protected:
    [[nodiscard]] Row row(std::size_t position) const override;
    void activate(std::size_t position) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    DlEditor& editor_;
    Job job_;
    std::string iri_;
    QString name_;
    std::vector<long> places_; ///< In the editor's text, one a line.
    std::vector<Row> imported_;
};

} // namespace alcove
