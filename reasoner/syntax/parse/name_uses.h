#pragma once

#include "reasoner/syntax/parse/syntax_tree.h"
#include "reasoner/syntax/parser.h"

namespace alcove::dl {

/// How some text uses one name.
struct NameUse {
    std::int32_t tokens = 0;
    /// The places that take part in kind inference, those that give the kind outright, and those where the
    /// name stands for its IRI.
    std::int32_t open = 0;
    std::int32_t fixed = 0;
    std::int32_t asIri = 0;
    KindSet declared = 0;
    KindSet openKinds = 0;
    KindSet fixedKinds = 0;

    /// What the name is taken for where it stands for its IRI.
    [[nodiscard]] KindSet kinds() const {
        return declared != 0 ? declared : open > 0 ? openKinds : fixed > 0 ? fixedKinds : 0;
    }
};

/// What a text says about the kinds of its names, so that a part of it can be read again by itself.
/// A copy shares the bulk with its original.
class NameUses {
public:
    [[nodiscard]] NameUse of(const std::string& iri) const;
    void set(const std::string& iri, const NameUse& use) { changed_[iri] = use; }
    [[nodiscard]] std::size_t changeCount() const { return changed_.size(); }
    /// Takes the uses of a whole document.
    void assign(Document& document, std::span<const NameUse> uses);

    /// Whether every undeclared name has the kind that it would get without any evidence. Then no statement
    /// depends on another for its kinds.
    bool conventional = true;
    /// As in `Document`.
    bool linesStandAlone = true;

private:
    using Table = absl::flat_hash_map<std::string, NameUse>;

    std::shared_ptr<const Table> bulk_ = std::make_shared<Table>();
    Table changed_;
};

/// For each name of a document, before kind inference.
std::vector<NameUse> declaredUses(const Document& document);
/// Adds what kind inference has found. False if some undeclared name is not conventional.
bool addInferredUses(Document& document, std::span<NameUse> uses);

/// As the public `parseDl`, and fills `uses` unless it is null.
void parseDocument(std::string_view text, KnowledgeBase& kb, Budget& budget, const ImportLoader& loadImports,
                   NameUses* uses);

} // namespace alcove::dl
