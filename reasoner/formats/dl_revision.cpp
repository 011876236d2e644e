#include "reasoner/formats/dl_revision.h"

#include "reasoner/formats/import_cache.h"
#include "reasoner/formats/source.h"
#include "reasoner/syntax/reparser.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

/// A store may double and gain this many terms before it is started afresh, which bounds the memory of a long
/// edit.
constexpr std::size_t kSpareTerms = 5000;
constexpr std::size_t kMostChangedNames = 5000;
/// Each edit of a smaller text looks for its missing imports again.
constexpr std::size_t kLargeText = 1U << 20U;

/// A name that has had two kinds would be taken for a pun by whoever looks it up in the store.
bool hasNewPun(const Terms& terms, std::uint32_t firstNew) {
    for (std::uint32_t id = firstNew, size = terms.size(); id < size; ++id)
        if (const Kind own = terms.kind(Term{id}); isEntity(own))
            for (const Kind kind : dl::kInferredKinds)
                if (const std::optional<Term> other = terms.findLeaf(kind, terms.text(Term{id}));
                    other && indexOf(*other) < firstNew)
                    return true;
    return false;
}

std::vector<formats::FileStamp> stampsOfImports(std::span<const std::string> sources) {
    std::vector<formats::FileStamp> stamps;
    for (const std::string& source : sources.subspan(1))
        stamps.push_back(formats::stampOf(source));
    return stamps;
}

/// What reading the file said stays in force, unless the text says it again at a line of its own.
void addRemarks(std::span<const Diagnostic> remarks, const std::filesystem::path& path, KnowledgeBase& kb) {
    if (remarks.empty())
        return;
    absl::flat_hash_set<std::string_view> repeated;
    for (const Diagnostic& diagnostic : kb.diagnostics)
        repeated.insert(diagnostic.message.code());
    const auto source = static_cast<std::uint32_t>(kb.sources.size());
    kb.sources.push_back(path);
    for (Diagnostic remark : remarks) {
        remark.span.source = source;
        remark.related.clear();
        if (!repeated.contains(remark.message.code()))
            kb.diagnostics.push_back(std::move(remark));
    }
}

} // namespace

struct DlRevision::Memory {
    std::string text;
    dl::NameUses uses;
    /// Of the sources after the first, without that of the remarks.
    std::vector<formats::FileStamp> stamps;
    std::size_t mostTerms = 0;
};

DlRevision::DlRevision(std::string text, const std::filesystem::path& path, const DlRevision* earlier,
                       Budget& budget, ImportCache* cache, std::span<const Diagnostic> remarks)
    : memory_(std::make_unique<Memory>(Memory{std::move(text)})) {
    std::optional<KnowledgeBase> kb;
    if (earlier != nullptr && earlier->kb_->sources.front() == path.string() &&
        earlier->kb_->terms->size() < earlier->memory_->mostTerms) {
        const std::shared_ptr<Terms>& terms = earlier->kb_->terms;
        const std::uint32_t firstNew = terms->size();
        memory_->mostTerms = earlier->memory_->mostTerms;
        kb = readChange(*earlier, budget);
        if (!kb)
            kb = readAll(path, {terms, cache}, budget);
        if (hasNewPun(*terms, firstNew))
            kb.reset();
    }
    if (!kb) {
        kb = readAll(path, {.cache = cache}, budget);
        memory_->mostTerms = std::size_t{kb->terms->size()} * 2 + kSpareTerms;
    }
    addRemarks(remarks, path, *kb);
    kb_ = std::make_shared<const KnowledgeBase>(std::move(*kb));
}

DlRevision::~DlRevision() = default;

std::optional<KnowledgeBase> DlRevision::readChange(const DlRevision& earlier, Budget& budget) {
    const Memory& known = *earlier.memory_;
    const std::size_t sources = known.stamps.size() + 1;
    const auto isMissingImport = [](const Diagnostic& found) {
        return found.message.code() == kMissingImport.code;
    };
    const bool mayHaveAppeared =
        known.text.size() < kLargeText && std::ranges::any_of(earlier.kb_->diagnostics, isMissingImport);
    if (known.uses.changeCount() > kMostChangedNames || mayHaveAppeared ||
        stampsOfImports(std::span(earlier.kb_->sources).first(sources)) != known.stamps)
        return std::nullopt;
    std::optional<dl::Reparsed> reparsed =
        dl::reparse({known.text, *earlier.kb_, known.uses}, memory_->text, budget);
    if (!reparsed)
        return std::nullopt;
    reparsed->kb.sources.resize(sources);
    std::erase_if(reparsed->kb.diagnostics,
                  [&](const Diagnostic& found) { return found.span.source >= sources; });
    memory_->uses = std::move(reparsed->uses);
    memory_->stamps = known.stamps;
    bytesRead_ = reparsed->bytesRead;
    return std::move(reparsed->kb);
}

KnowledgeBase DlRevision::readAll(const std::filesystem::path& path, const LoadOptions& options,
                                  Budget& budget) {
    KnowledgeBase kb = formats::loadDlWithUses(memory_->text, path, budget, options, memory_->uses);
    memory_->stamps = stampsOfImports(kb.sources);
    bytesRead_ = memory_->text.size();
    return kb;
}

} // namespace alcove
