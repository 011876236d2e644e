#include "app/cli/command.h"
#include "app/download/import_download.h"
#include "reasoner/formats/imports/import_report.h"

#include <set>

namespace alcove::cli {
namespace {

class FetchImportsCommand : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.required("FILE", file_, "The knowledge base");
        arguments.flag("--dry-run", dryRun_, "List the addresses, and fetch nothing");
        arguments.number("--max-size", limits_.megabytes, "Give up on a file beyond this many MB");
        arguments.number("--max-time", limits_.seconds, "Give up on a file after this many seconds");
    }

    Exit run(Session& session) override {
        if (limits_.megabytes == 0 || limits_.seconds == 0)
            session.refuse("--max-size and --max-time must be at least 1");
        if (std::error_code ignored; std::filesystem::is_other(file_, ignored))
            session.refuse(file_ + " is not a regular file, so it has no folder for its imports");
        KnowledgeBase kb;
        try {
            do
                kb = load(session);
            while (fetchRound(kb, session));
        } catch (const Interrupted& interrupted) {
            return session.reply(Answer::unknown(interrupted.reason),
                                 {{"complete", false}, {"imports", imports_}});
        }
        std::erase_if(kb.diagnostics, std::not_fn(formats::isAboutImports));
        session.report(kb.diagnostics, kb.sources);
        const bool lacking = formats::lacksAnImport(kb);
        if (session.json)
            session.reply(Json{{"imports", imports_}});
        else if (imports_.empty())
            std::cout << (lacking ? "no missing import has an http or https address\n"
                                  : "no import is missing\n");
        return lacking && !dryRun_ ? Exit::ExpectationFailed : Exit::Answered;
    }

private:
    /// A server could go on naming further imports for ever.
    static constexpr std::size_t kMostFiles = 1000;

    KnowledgeBase load(Session& session) {
        KnowledgeBase kb = loadFile(file_, session.budget, {.cache = &cache_});
        if (std::ranges::any_of(kb.diagnostics, [](const Diagnostic& d) {
                return d.severity == Severity::Error && d.span.source == 0;
            })) {
            session.report(kb.diagnostics, kb.sources);
            session.stopAfterErrors();
        }
        return kb;
    }

    /// Lists what is missing now, and then fetches it. False if that brought no file.
    bool fetchRound(const KnowledgeBase& kb, Session& session) {
        std::vector<download::WebImport> wanted = download::webImportsOf(kb, origins_);
        std::erase_if(wanted, [&](const download::WebImport& import) {
            return !tried_.emplace(import.iri, import.address).second;
        });
        if (imports_.size() + wanted.size() > kMostFiles) {
            std::cerr << "alcove-cli: warning: one run fetches at most " << kMostFiles << " files\n";
            wanted.resize(kMostFiles - imports_.size());
        }
        std::ostream& out = session.json ? std::cerr : std::cout;
        std::size_t position = imports_.size();
        for (const download::WebImport& import : wanted) {
            out << (dryRun_ ? "would fetch " : "will fetch ") << import.address << '\n';
            imports_.push_back({{"iri", import.iri}, {"address", import.address}, {"status", "listed"}});
        }
        out.flush();
        if (dryRun_)
            return false;
        bool any = false;
        for (const download::WebImport& import : wanted) {
            const download::Download done = download::downloadImport(import, file_, limits_, session.budget);
            download::noteOrigin(done, origins_);
            Json& entry = imports_[position++];
            if (done.failure) {
                std::cerr << "alcove-cli: error: " << import.address
                          << " was not fetched: " << done.failure->english() << '\n';
                entry.update({{"status", "failed"},
                              {"reason", done.failure->english()},
                              {"reasonCode", done.failure->code()}});
            } else {
                out << "fetched " << import.address << " as " << done.file.string() << std::endl;
                entry.update({{"status", "fetched"}, {"file", done.file.string()}});
                any = true;
            }
        }
        return any;
    }

    std::string file_;
    bool dryRun_ = false;
    download::TransferLimits limits_;
    ImportCache cache_;
    download::FileOrigins origins_;
    std::set<std::pair<std::string, std::string>> tried_;
    Json imports_ = Json::array();
};

const Registration<FetchImportsCommand> fetchImportsCommand("fetch-imports",
                                                            "Download the imports that are missing");

} // namespace
} // namespace alcove::cli
