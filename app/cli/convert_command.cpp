#include "app/cli/command.h"
#include "reasoner/formats/imports/import_rebasing.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/load.h"
#include "reasoner/formats/save.h"

namespace alcove::cli {
namespace {

class ConvertCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("IN", in_, "A file in any format");
        arguments.required("OUT", out_, "The file to write; its extension picks the format");
        arguments.flag("--allow-loss", allowLoss_,
                       "Write even if logical axioms are dropped, or over IN itself");
    }

    Exit run(Session& session) override {
        const Format format = session.outputFormat(out_);
        const TextFile file = readTextFile(in_, session.budget);
        const KnowledgeBase kb = loadText(file, in_, session.budget);
        session.report(kb.diagnostics, kb.sources);
        session.stopAfterErrors();
        if (formats::importsFile(kb, out_))
            session.refuse("nothing was written, because " + in_ + " imports " + out_);

        const bool isDl = file.format == Format::Dl;
        const std::vector<Diagnostic> losses =
            lossesOnWriting(kb, format, isDl ? file.text : std::string_view());
        session.report(losses, kb.sources);
        refuseGraveLosses(session, losses);
        const std::optional<Message> failure = isDl && format == Format::Dl
                                                   ? copyText(file.text, kb, session.budget)
                                                   : saveDocument(kb, out_, format, session.budget);
        if (failure)
            session.refuse(failure->english());
        if (session.json)
            session.reply(Json::object());
        return Exit::Answered;
    }

private:
    std::optional<Message> copyText(std::string_view text, const KnowledgeBase& kb, Budget& budget) const {
        const Storage storage{.gzipped = hasGzipExtension(out_)};
        return formats::writeFile(out_, encodeText(formats::rebasedDlText(text, kb, out_), storage).bytes,
                                  budget);
    }

    void refuseGraveLosses(Session& session, const std::vector<Diagnostic>& losses) const {
        if (allowLoss_ || losses.empty())
            return;
        if (std::ranges::any_of(losses, &Diagnostic::leavesOut))
            session.refuse("nothing was written, because " + out_ +
                           " would lack axioms; --allow-loss writes the rest");
        if (std::error_code ignored; std::filesystem::equivalent(in_, out_, ignored))
            session.refuse(
                "nothing was written, because the only copy would lose something; --allow-loss writes it");
    }

    std::string in_;
    std::string out_;
    bool allowLoss_ = false;
};

const Registration<ConvertCommand> convertCommand("convert", "Write a knowledge base in another format");

} // namespace
} // namespace alcove::cli
