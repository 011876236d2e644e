#pragma once

#include "reasoner/syntax/parse/name_uses.h"

namespace alcove::dl {

/// A text as it was read. The knowledge base may hold imported axioms too.
struct ReadText {
    std::string_view text;
    const KnowledgeBase& kb;
    const NameUses& uses;
};

struct Reparsed {
    KnowledgeBase kb;
    NameUses uses;
    std::size_t bytesRead = 0;
};

/// Reads only the statements in which `text` differs from an earlier one, into the same terms. The result is
/// what reading all of it would give. Nothing if the change can reach further: if it touches the header or an
/// interpretation, or may change the kind that a name has elsewhere.
std::optional<Reparsed> reparse(const ReadText& earlier, std::string_view text, Budget& budget);

} // namespace alcove::dl
