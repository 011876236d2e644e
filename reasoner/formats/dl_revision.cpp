#include "reasoner/formats/dl_revision.h"

#include "reasoner/formats/imports/catalog.h"
#include "reasoner/formats/imports/import_cache.h"
#include "reasoner/formats/source.h"
#include "reasoner/syntax/parse/reparser.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

/// A store may double and gain this many terms before it is started afresh, which bounds the memory of a long
/// edit.
constexpr std::size_t kSpareTerms = 5000;
constexpr std::size_t kMostChangedNames = 5000;
/// Each edit of a smaller text looks for its missing imports again.
constexpr std::size_t kLargeText = 1U << 20U;

/// Adds the names that share their IRI with one of another kind, where either was made from `firstNew` on.
void addPuns(const Terms& terms, std::uint32_t firstNew, std::uint32_t end, absl::flat_hash_set<Term>& puns) {
    for (std::uint32_t id = firstNew; id < end; ++id)
        if (const Kind own = terms.kind(Term{id}); isEntity(own))
            for (const Kind kind : dl::kInferredKinds)
                if (const auto other =
                        kind == own ? std::nullopt : terms.findLeaf(kind, terms.text(Term{id})))
                    puns.insert({Term{id}, *other});
}

absl::flat_hash_set<Term> mentionedAmong(const absl::flat_hash_set<Term>& names, const KnowledgeBase& kb) {
    absl::flat_hash_set<Term> mentioned;
    if (!names.empty())
        for (const Mention& mention : kb.mentions)
            if (names.contains(mention.entity))
                mentioned.insert(mention.entity);
    return mentioned;
}

formats::FileStamp stampOfCatalog(const std::filesystem::path& document) {
    return formats::stampOf(document.parent_path() / kCatalogName);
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
    std::shared_ptr<const std::string> text;
    dl::NameUses uses;
    /// Of the sources after the first, without that of the remarks.
    std::vector<formats::FileStamp> stamps;
    formats::FileStamp catalogStamp;
    std::size_t mostTerms = 0;
    /// Among the first `termsSeen` terms, and in the text. One that the text drops would still be found by
    /// whoever looks its IRI up in the store.
    absl::flat_hash_set<Term> puns;
    std::uint32_t termsSeen = 0;
};

DlRevision::DlRevision(std::string text, const std::filesystem::path& path, const DlRevision* earlier,
                       Budget& budget, ImportCache* cache, std::span<const Diagnostic> remarks)
    : DlRevision(std::make_shared<const std::string>(std::move(text)), path, earlier, budget, cache,
                 remarks) {}

DlRevision::DlRevision(std::shared_ptr<const std::string> text, const std::filesystem::path& path,
                       const DlRevision* earlier, Budget& budget, ImportCache* cache,
                       std::span<const Diagnostic> remarks)
    : memory_(std::make_unique<Memory>(Memory{std::move(text)})) {
    std::optional<KnowledgeBase> kb;
    if (earlier != nullptr && earlier->kb_->sources.front() == path.string() &&
        earlier->kb_->terms->size() < earlier->memory_->mostTerms) {
        const std::shared_ptr<Terms>& terms = earlier->kb_->terms;
        memory_->mostTerms = earlier->memory_->mostTerms;
        kb = readChange(*earlier, budget);
        if (!kb)
            kb = readAll(path, {terms, cache}, budget);
        memory_->termsSeen = terms->size();
        memory_->puns = earlier->memory_->puns;
        addPuns(*terms, earlier->memory_->termsSeen, memory_->termsSeen, memory_->puns);
        if (mentionedAmong(memory_->puns, *kb).size() != memory_->puns.size())
            kb.reset();
    }
    if (!kb) {
        kb = readAll(path, {.cache = cache}, budget);
        memory_->mostTerms = std::size_t{kb->terms->size()} * 2 + kSpareTerms;
        memory_->termsSeen = kb->terms->size();
        absl::flat_hash_set<Term> puns;
        addPuns(*kb->terms, 0, memory_->termsSeen, puns);
        memory_->puns = mentionedAmong(puns, *kb);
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
        known.text->size() < kLargeText && std::ranges::any_of(earlier.kb_->diagnostics, isMissingImport);
    const bool mayHaveMoved =
        !earlier.kb_->imports.empty() && stampOfCatalog(earlier.kb_->sources.front()) != known.catalogStamp;
    if (known.uses.changeCount() > kMostChangedNames || mayHaveAppeared || mayHaveMoved ||
        stampsOfImports(std::span(earlier.kb_->sources).first(sources)) != known.stamps)
        return std::nullopt;
    std::optional<dl::Reparsed> reparsed =
        dl::reparse({*known.text, *earlier.kb_, known.uses}, *memory_->text, budget);
    if (!reparsed)
        return std::nullopt;
    reparsed->kb.sources.resize(sources);
    std::erase_if(reparsed->kb.diagnostics,
                  [&](const Diagnostic& found) { return found.span.source >= sources; });
    memory_->uses = std::move(reparsed->uses);
    memory_->stamps = known.stamps;
    memory_->catalogStamp = known.catalogStamp;
    bytesRead_ = reparsed->bytesRead;
    return std::move(reparsed->kb);
}

KnowledgeBase DlRevision::readAll(const std::filesystem::path& path, const LoadOptions& options,
                                  Budget& budget) {
    memory_->catalogStamp = stampOfCatalog(path);
    KnowledgeBase kb =
        formats::loadDlWithUses(*memory_->text, path, budget, options, memory_->uses, memory_->stamps);
    bytesRead_ = memory_->text->size();
    return kb;
}

} // namespace alcove
