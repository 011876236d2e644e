#include "app/document/saver.h"

#include "app/document/generated_comments.h"
#include "reasoner/authoring/edits.h"
#include "reasoner/formats/imports/import_rebasing.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/save.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/parts/files.h"
#include "widgets/workspace/text.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace alcove {

struct Saver::Prepared {
    EncodedText encoded;
    std::optional<Diagnostic> textError; ///< Only .dl can hold a faulty statement.
    std::vector<Diagnostic> losses;
    bool replacesImport = false;
    std::optional<TextEdit> rebasing; ///< Of the editor's text, if its imports are written differently.
};

namespace {

constexpr MessageType kSaving = messageType("saving", "saving");

QString formatName(Format format) {
    return translated({infoOf(format).name});
}

QString atLine(const Diagnostic& diagnostic) {
    return Saver::tr("Line %1: %2")
        .arg(QString::number(diagnostic.span.line), shortened(translated(diagnostic.message), 300));
}

} // namespace

Saver::Saver(Document& document, QWidget& window)
    : document_(document), window_(window), job_(document.workspace().jobs(), Job::Purpose::Essential),
      rebasing_(document.workspace().jobs(), Job::Purpose::Essential) {
    connect(&document.editor(), &TextEditor::aboutToChange, this, [this] { ++edits_; });
    connect(&document, &Document::aboutToLoad, this, [this] {
        accepted_.clear();
        job_.cancel();
        rebasing_.cancel();
    });
}

void Saver::afterSavingOrDiscarding(const Then& then) {
    if (!document_.isModified())
        return then();
    QMessageBox box(QMessageBox::Question, "Alcove", tr("Save the changes to %1?").arg(document_.name()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    if (const int choice = box.exec(); choice == QMessageBox::Discard)
        then();
    else if (choice == QMessageBox::Save) // The user may type on while a large file is written.
        save([this, then] {
            QMetaObject::invokeMethod(
                this, [this, then] { afterSavingOrDiscarding(then); }, Qt::QueuedConnection);
        });
}

void Saver::save(const Then& then) {
    const Origin& origin = document_.origin();
    if (origin.path.isEmpty())
        saveAs(then);
    else if (!infoOf(origin.format).writable)
        warn(tr("Alcove reads %1 but does not write it. Save the text in another format; %2 stays as it is.")
                 .arg(formatName(origin.format), document_.name()),
             {}, then);
    else if (document_.isModified() || !QFile::exists(origin.path))
        saveTo(origin, then);
    else if (then)
        then();
}

std::optional<Origin> Saver::askForTarget(const QString& title, const QString& nameSuffix, Format preferred) {
    std::vector<Format> formats{infoOf(preferred).writable ? preferred : Format::Dl};
    for (const FormatInfo& info : kFormats)
        if (info.writable && info.format != formats.front())
            formats.push_back(info.format);
    std::vector<FileType> types;
    types.reserve(formats.size());
    for (const Format format : formats)
        types.push_back({formatName(format), toQString(infoOf(format).extension.substr(1))});

    const QString& path = document_.origin().path;
    const QString name = document_.name().endsWith(".gz") ? document_.name().chopped(3) : document_.name();
    const QString base = QFileInfo(name).completeBaseName() + nameSuffix;
    const std::optional<SaveTarget> chosen =
        askWhereToSave(&window_, title, path.isEmpty() ? base : QFileInfo(path).dir().filePath(base), types);
    if (!chosen)
        return std::nullopt;
    // As the extension of many formats, ".owl" leaves the choice to the dialog.
    const bool leavesOpen = chosen->path == path && formats[chosen->type] == document_.origin().format;
    const Format format = leavesOpen
                              ? formats[chosen->type]
                              : formatFromExtension(toPath(chosen->path)).value_or(formats[chosen->type]);
    if (!infoOf(format).writable) {
        reportFailure(&window_, tr("Nothing was written."),
                      tr("Alcove reads %1 but does not write it.").arg(formatName(format)));
        return std::nullopt;
    }
    return Origin{chosen->path, format, {.gzipped = hasGzipExtension(toPath(chosen->path))}};
}

void Saver::saveAs(const Then& then, std::optional<Format> preferred) {
    std::optional<Origin> target =
        askForTarget(tr("Save As"), {}, preferred.value_or(document_.origin().format));
    if (!target)
        return;
    const Origin& origin = document_.origin();
    if (target->format == origin.format) {
        const bool gzipped = target->storage.gzipped;
        target->storage = origin.storage;
        target->storage.gzipped = gzipped;
    }
    target->asRead = origin.asRead;
    target->generatedComments = origin.generatedComments;
    saveTo(*target, then);
}

Saver::Prepared Saver::prepare(std::string text, const std::filesystem::path& home, const Origin& target,
                               ImportCache& imports, Budget& budget) {
    Prepared prepared;
    const std::filesystem::path path = toPath(target.path);
    if (target.format == Format::Dl && (path == home || text.find("import") == std::string::npos))
        return {encodeText(std::move(text), target.storage)};
    KnowledgeBase kb = loadDlText(text, home, budget, {.cache = &imports});
    prepared.replacesImport = formats::importsFile(kb, path);
    const auto error = std::ranges::find_if(kb.diagnostics, [](const Diagnostic& d) {
        return d.severity == Severity::Error && d.span.source == 0;
    });
    if (target.format != Format::Dl && error != kb.diagnostics.end()) {
        prepared.textError = *error;
        return prepared;
    }
    if (std::optional<std::vector<Import>> moved = formats::rebasedImports(kb, path)) {
        std::string rebased = formats::rebasedDlText(text, kb, path);
        prepared.rebasing = editBetween(text, rebased);
        text = std::move(rebased);
        kb.imports = std::move(*moved);
    }
    if (target.format != Format::Dl) {
        if (target.generatedComments)
            text = withoutLines(text, *target.generatedComments);
        prepared.losses = lossesOnWriting(kb, target.format, text);
        if (target.asRead)
            restoreOrder(kb, *target.asRead);
        text = writeDocument(kb, target.format, budget);
    }
    prepared.encoded = encodeText(std::move(text), target.storage);
    return prepared;
}

void Saver::saveTo(const Origin& target, const Then& then) {
    if (document_.isLoading())
        return;
    if (document_.editor().isApplying())
        return document_.workspace().notify(
            tr("The text is still being changed. Save it again in a moment."));
    if (isSaving() || rebasing_.isRunning()) // Two writers could finish in the wrong order.
        return document_.workspace().notify(tr("The last save has not finished yet."));
    job_.run(
        [text = document_.beginSaving(), home = toPath(document_.origin().path), target,
         imports = document_.imports()](Budget& budget) mutable {
            budget.report({kSaving});
            return std::make_shared<Prepared>(prepare(std::move(text), home, target, *imports, budget));
        },
        [this, target, then](const std::shared_ptr<Prepared>& prepared) { review(prepared, target, then); },
        [this, target, then](const Message& reason) { reportNotSaved(target, reason, then); });
}

void Saver::review(const std::shared_ptr<Prepared>& prepared, Origin target, const Then& then) {
    if (prepared->replacesImport) {
        warn(tr("The text imports %1, so saving it there would replace what it needs.").arg(target.path), {},
             then, target.format);
    } else if (prepared->textError) {
        warn(
            tr("The text has an error, and %1 has no way to keep a faulty statement. Mend it, or save the text as it stands in DL notation.")
                    .arg(formatName(target.format)) +
                "\n\n" + atLine(*prepared->textError),
            {}, then);
    } else if (prepared->encoded.error) {
        QMessageBox box(QMessageBox::Question, "Alcove",
                        tr("The file is encoded in %1, which cannot hold all of the text.")
                                .arg(toQString(target.storage.encoding)) +
                            "\n\n" + atLine(*prepared->encoded.error),
                        QMessageBox::Cancel, &window_);
        box.setTextFormat(Qt::PlainText);
        QPushButton* convert = box.addButton(tr("Save in UTF-8"), QMessageBox::AcceptRole);
        box.setDefaultButton(convert);
        box.exec();
        target.storage.encoding = Storage().encoding;
        if (box.clickedButton() == convert)
            saveTo(target, then);
    } else if (confirmLosses(*prepared, target, then)) {
        write(prepared, target, then);
    }
}

bool Saver::confirmLosses(const Prepared& prepared, const Origin& target, const Then& then) {
    const Origin& origin = document_.origin();
    const bool replacesOwn = QFileInfo(target.path) == QFileInfo(origin.path);
    const bool dropsAxioms = std::ranges::any_of(prepared.losses, &Diagnostic::leavesOut);
    QStringList points;
    std::vector<std::string> codes;
    const auto mention = [&](std::string_view code, const QString& text, bool always) {
        if ((always || !accepted_.contains({target.format, std::string(code)})) &&
            std::ranges::count(codes, code) == 0) {
            points << "• " + text;
            codes.emplace_back(code);
        }
    };
    for (const Diagnostic& loss : prepared.losses)
        mention(loss.message.code(), atLine(loss), loss.leavesOut);
    if (replacesOwn && origin.format != Format::Dl) {
        if (origin.hasOwnComments)
            mention("layout", tr("The file is written anew, without its own comments and layout."), false);
        for (const Diagnostic& warning : origin.warnings)
            if (warning.leavesOut)
                mention(warning.message.code(), tr("Of the file, %1").arg(atLine(warning)), false);
    }
    if (points.isEmpty())
        return true;

    const bool refused = dropsAxioms && replacesOwn;
    const QString lead = refused ? tr("%1 cannot hold all of the axioms, so the file was left as it is.")
                                 : tr("%1 does not keep everything.");
    if (!warn(lead.arg(formatName(target.format)) + "\n\n" + points.join('\n'),
              refused ? QString() : tr("Save Anyway"), then))
        return false;
    for (std::string& code : codes)
        accepted_.emplace(target.format, std::move(code));
    return true;
}

bool Saver::warn(const QString& message, const QString& goOn, const Then& then, std::optional<Format> copy) {
    QMessageBox box(QMessageBox::Warning, "Alcove", message, QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    QPushButton* asDl =
        box.addButton(copy ? tr("Save Elsewhere…") : tr("Save as .dl…"), QMessageBox::ActionRole);
    QPushButton* anyway = goOn.isEmpty() ? nullptr : box.addButton(goOn, QMessageBox::AcceptRole);
    box.setDefaultButton(asDl);
    box.exec();
    if (box.clickedButton() == asDl)
        QMetaObject::invokeMethod(
            this, [this, then, copy] { saveAs(then, copy.value_or(Format::Dl)); }, Qt::QueuedConnection);
    return anyway != nullptr && box.clickedButton() == anyway;
}

void Saver::write(const std::shared_ptr<Prepared>& prepared, const Origin& target, const Then& then) {
    struct Written {
        bool changedMeanwhile = false;
        std::optional<Message> failure;
        DiskState disk;
    };
    job_.run(
        [prepared, path = target.path, known = target.disk](Budget& budget) {
            if (known.exists())
                if (const DiskState found = DiskState::of(path, known);
                    found.exists() && found.digest != known.digest)
                    return Written{true, {}, found};
            std::optional<Message> failure =
                formats::writeFile(toPath(path), prepared->encoded.bytes, budget);
            return Written{false, std::move(failure), DiskState::of(path)};
        },
        [this, prepared, saved = target, then](const Written& written) mutable {
            saved.disk = written.disk;
            if (written.changedMeanwhile)
                return askToOverwrite(prepared, saved, then);
            if (written.failure)
                return reportNotSaved(saved, *written.failure, then);
            // A file that lacks axioms is a mere export: the text is not safe in it.
            if (std::ranges::any_of(prepared->losses, &Diagnostic::leavesOut))
                return document_.workspace().notify(tr("Wrote a partial copy to %1.").arg(saved.path));
            adoptSaved(*prepared, saved);
            document_.workspace().notify(tr("Saved %1.").arg(document_.name()));
            if (then)
                then();
        },
        [this, target, then](const Message& reason) { reportNotSaved(target, reason, then); });
}

void Saver::adoptSaved(const Prepared& prepared, Origin saved) {
    DlEditor& editor = document_.editor();
    if (prepared.rebasing && (editor.isModified() || editor.isApplying())) {
        rebaseText(document_.origin().path, saved.path); // The user has typed on.
    } else if (prepared.rebasing) {
        editor.apply({*prepared.rebasing});
        editor.send(DlEditor::SCI_SETSAVEPOINT);
    }
    saved.warnings.clear();
    saved.isTranslated = saved.hasOwnComments = false;
    document_.finishSaving(std::move(saved));
}

void Saver::rebaseText(const QString& from, const QString& to) {
    rebasing_.run(
        [text = document_.editor().bytes(), from, to](Budget& budget) {
            const KnowledgeBase kb = loadDlText(text, toPath(from), budget, {.followImports = false});
            return editBetween(text, formats::rebasedDlText(text, kb, toPath(to)));
        },
        [this, from, to, edits = edits_](const TextEdit& edit) {
            if (edits == edits_ && !document_.editor().isApplying())
                document_.editor().apply({edit});
            else
                rebaseText(from, to);
        });
}

void Saver::askToOverwrite(const std::shared_ptr<Prepared>& prepared, const Origin& target,
                           const Then& then) {
    const QString message =
        tr("Another program has changed %1 since it was read. Saving replaces those changes.");
    if (warn(message.arg(document_.name()), tr("Overwrite"), then, target.format))
        write(prepared, target, then);
}

void Saver::reportNotSaved(const Origin& target, const Message& reason, const Then& then) {
    const QString lead = reason.code() == formats::kHalfWritten.code
                             ? tr("%1 was not saved.")
                             : tr("%1 was not saved. What was on the disk is unchanged.");
    QMessageBox box(QMessageBox::Warning, "Alcove", lead.arg(target.path) + "\n\n" + asSentence(reason),
                    QMessageBox::Ok, &window_);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* elsewhere = box.addButton(tr("Save Elsewhere…"), QMessageBox::ActionRole);
    box.setEscapeButton(QMessageBox::Ok);
    box.exec();
    if (box.clickedButton() == elsewhere)
        QMetaObject::invokeMethod(
            this, [this, then] { saveAs(then); }, Qt::QueuedConnection);
}

} // namespace alcove
