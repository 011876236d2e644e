#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/kb/budget.h"

// Manchester syntax and KRSS are recognised, and refused.
namespace alcove::formats {

inline void readKrss(std::string_view, KnowledgeBase& kb, Budget&) {
    kb.diagnostics.push_back(
        {Severity::Error, {}, {messageType("unread-format", "this format cannot be read yet")}});
}
inline void scanManchester(std::string_view, KnowledgeBase&, EntityKinds&, Budget&) {}
inline void readManchester(std::string_view text, KnowledgeBase& kb, const EntityKinds&, Budget& budget) {
    readKrss(text, kb, budget);
}
inline bool manchesterCanHold(const Terms&, const Axiom&) {
    return false;
}
inline std::string writeManchester(const KnowledgeBase&, Budget&) {
    return {};
}

} // namespace alcove::formats
