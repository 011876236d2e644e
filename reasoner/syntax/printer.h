#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"
#include "reasoner/syntax/symbols.h"

#include <functional>
#include <string>

namespace alcove {

struct PrintOptions {
    Spelling spelling = Spelling::Unicode;
    /// For display only: what to show for an entity, such as its label. An empty result keeps the name.
    std::function<std::string(Term entity)> label;
};

/// Writes terms in the .dl notation, so that they read back as they are. Threads may share one.
class Printer {
public:
    explicit Printer(const KnowledgeBase& kb, PrintOptions options = {});
    Printer(std::shared_ptr<const Terms> terms, const Prefixes& prefixes, PrintOptions options = {});

    /// A name, an expression or an axiom.
    [[nodiscard]] std::string print(Term term) const;
    /// A statement: the axiom with its annotations.
    [[nodiscard]] std::string print(const Axiom& axiom) const;
    /// What follows `?`.
    [[nodiscard]] std::string print(const Question& question) const;
    /// A `?`, `⊨` or `⊭` line.
    [[nodiscard]] std::string print(const Query& query) const;
    /// Several lines, the last without a line end.
    [[nodiscard]] std::string print(const InterpretationBlock& block) const;
    /// The shortest name that reads back as the IRI.
    [[nodiscard]] std::string printIri(std::string_view iri) const;

private:
    std::shared_ptr<const Terms> terms_;
    /// Prefix names and their IRIs, the longest IRI first.
    std::vector<std::pair<std::string, std::string>> prefixes_;
    PrintOptions options_;
};

/// The opened file, without what it imports, as .dl text grouped by entity. Reading it gives the same header
/// and the same set of annotated axioms. The text does not depend on the order of the axioms.
/// Throws `Interrupted` when the budget ends.
std::string printDocument(const KnowledgeBase& kb, Budget& budget);
std::string printDocument(const KnowledgeBase& kb);

} // namespace alcove
