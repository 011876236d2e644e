#pragma once

#include "widgets/panels/authoring/result_list.h"

namespace alcove {

/// Any number of names, each of which leads to why it is listed.
class NameList : public ResultList {
    Q_OBJECT

public:
    explicit NameList(Workspace& workspace);

    /// The first `directCount` of the names are marked as direct.
    void present(const QString& heading, SnapshotPtr snapshot, std::vector<Term> names,
                 std::size_t directCount, std::function<QString(Term)> questionOf);

protected:
    [[nodiscard]] Row row(std::size_t position) const override;
    void activate(std::size_t position) override;

private:
    SnapshotPtr snapshot_;
    std::vector<Term> names_;
    std::size_t directCount_ = 0;
    std::function<QString(Term)> questionOf_;
};

} // namespace alcove
