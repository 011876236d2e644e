#include "widgets/parts/files.h"

#include "reasoner/formats/text_file.h"
#include "widgets/workspace/text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace alcove {

std::optional<SaveTarget> askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                                         const std::vector<FileType>& types) {
    QStringList filters;
    for (const FileType& type : types)
        filters << type.name + " (*." + type.suffix + ")";
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front().suffix);
    dialog.selectFile(suggestion + '.' + types.front().suffix);
    const auto chosenType = [&] {
        return static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter())));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&] { dialog.setDefaultSuffix(types[chosenType()].suffix); });
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;

    SaveTarget target{dialog.selectedFiles().value(0), chosenType()};
    const auto fits = [&](const FileType& type) {
        return target.path.endsWith('.' + type.suffix, Qt::CaseInsensitive);
    };
    if (const auto typed = std::ranges::find_if(types, fits);
        typed != types.end() && !fits(types[target.type]))
        target.type = static_cast<std::size_t>(typed - types.begin());
    return target;
}

QString writeAtomically(const QString& path, QByteArrayView bytes) {
    const std::optional<Message> failure = writeFileAtomically(
        QFile::encodeName(path).toStdString(), {bytes.data(), static_cast<std::size_t>(bytes.size())});
    return failure ? translated(*failure) + '.' : QString();
}

void reportFailure(QWidget* parent, const QString& what, const QString& why) {
    QMessageBox box(QMessageBox::Warning, "Alcove", what + "\n\n" + why, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace alcove
