#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::procedures {

/// What to transform: a whole file, or the statement under the cursor.
struct Source {
    const KnowledgeBase& kb;
    std::vector<Term> axioms; ///< Logical ones.
    std::vector<Query> queries;
    /// False for a part of the file, whose translation is read in place and needs no preamble.
    bool isWhole = true;

    [[nodiscard]] Terms& terms() const { return *kb.terms; }
};

struct Translation {
    std::string text; ///< Lines, each with its line end.
    /// What the reader should know, such as the meaning of new names, or in which sense it is equivalent.
    std::vector<Message> notes;
    /// The axioms and the subjects of questions that the target cannot express, and that the text lacks.
    std::vector<Term> omitted;
};

struct Transformation {
    std::string_view id; ///< As `translate --to` takes it.
    MessageType title;
    MessageType summary;
    std::string_view suffix; ///< Of a file with the result: "dl" where Alcove can open it.
    /// Throws `Interrupted` with the reason where it does not apply, and when the budget ends.
    Translation (*apply)(const Source& source, Budget& budget) = nullptr;
};

/// The axioms, then the queries, as .dl text in their order. For a whole source it stands alone: it has the
/// prefixes, and says the kind of each name that could be mistaken.
std::string dlText(const Source& source, std::span<const Term> axioms, std::span<const Query> queries,
                   Budget& budget);

/// Makes names that can be written and that the knowledge base does not use.
class FreshNames {
public:
    /// `alsoUsed` are terms from elsewhere, such as a question.
    explicit FreshNames(const KnowledgeBase& kb, std::span<const Term> alsoUsed = {});

    /// `X1`, `X2` and so on, for the stem "X".
    Term numbered(Kind kind, const std::string& stem);
    /// The name itself if it is free, and otherwise a numbered one.
    Term named(Kind kind, const std::string& name);

private:
    Terms& terms_;
    std::string namespace_;
    absl::flat_hash_set<std::string> taken_; ///< Without the namespace.
    absl::flat_hash_map<std::string, std::size_t> counts_;
};

} // namespace alcove::procedures
