#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <string>

namespace alcove {

/// Writes terms in the .dl notation, so that they read back as they are.
class Printer {
public:
    explicit Printer(const KnowledgeBase& kb);

    /// A name, an expression or an axiom.
    [[nodiscard]] std::string print(Term term) const;
    /// What follows `?`.
    [[nodiscard]] std::string print(const Question& question) const;

private:
    std::shared_ptr<const Terms> terms_;
    Prefixes::Table prefixes_;
};

} // namespace alcove
