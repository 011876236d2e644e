#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/load.h"

#include <functional>
#include <memory>

namespace alcove::dl {
class NameUses;
}

namespace alcove::formats {

struct FileStamp;

namespace rdf {
class TripleGraph;
}

/// One file, read without its imports. Some formats cannot be understood without the kinds of names that
/// other files declare, and imports may form cycles, so reading has two steps. Errors become diagnostics.
class Source {
public:
    /// The text must last until `finish`.
    Source(std::string_view text, Format format, std::filesystem::path path, std::shared_ptr<Terms> terms);
    ~Source();

    /// Reads at least the ontology's IRIs and its imports.
    void start(Budget& budget);
    [[nodiscard]] bool needsKinds() const;
    /// Adds the kinds that the file is known to give its names, so far.
    void addKindsTo(EntityKinds& kinds) const;
    void finish(const EntityKinds& known, Budget& budget);
    /// Both steps in one parse, for .dl text. `kinds` is called when the imports are known.
    void readDl(const std::function<const EntityKinds&()>& kinds, Budget& budget,
                dl::NameUses* uses = nullptr);

    [[nodiscard]] Format format() const { return format_; }

    KnowledgeBase kb;

private:
    template <typename Action>
    void guarded(Action action);
    void complete(const EntityKinds& known);

    std::string_view text_;
    Format format_;
    std::filesystem::path path_;
    bool finished_ = false;
    EntityKinds declared_;
    std::unique_ptr<rdf::TripleGraph> graph_;
};

/// As `loadDlText`, and notes how the text uses its names, and the state of each import before it was read.
KnowledgeBase loadDlWithUses(std::string_view text, const std::filesystem::path& path, Budget& budget,
                             const LoadOptions& options, dl::NameUses& uses, std::vector<FileStamp>& stamps);

} // namespace alcove::formats
