#pragma once

#include "reasoner/syntax/lex/names.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

class DlEditor;
class PickList;
struct FoundName;

/// Offers the names that fit at the caret. New names need no declaration, so one that is typed is never
/// replaced unasked: Tab takes the offer, and Enter does only after Ctrl+Space or an arrow key.
class Completion : public QObject {
    Q_OBJECT

public:
    Completion(Workspace& workspace, DlEditor& editor);

    /// At the user's wish, also before the first letter.
    void request();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void update();
    void searchNow();
    void present(const std::vector<FoundName>& names, const QString& typed);
    void place();
    void close();

    Workspace& workspace_;
    DlEditor& editor_;
    PickList* list_;
    Job job_;
    /// Those from before the name was begun. Later ones hold what has been typed of it as a name.
    std::shared_ptr<const Inferences> known_;
    long start_ = -1;
    dl::KindSet kinds_ = 0;
    bool requested_ = false;
    bool steered_ = false;
};

} // namespace alcove
