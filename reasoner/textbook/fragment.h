#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

namespace alcove::procedures {

/// An outermost part of the expression that is not accepted, if there is one.
std::optional<Term> firstPartOutside(const Terms& terms, Term expression,
                                     const std::function<bool(Term)>& accepts, Budget& budget);

/// A role name other than the top and the bottom role.
inline bool isRoleName(const Terms& terms, Term term) {
    return terms.kind(term) == Kind::ObjectProperty && !isBuiltIn(term);
}

/// Says that a part of an axiom, or the axiom itself, is outside a logic.
Message axiomOutside(const Terms& terms, Term part, Term axiom, std::string_view logic);
Message questionOutside(const Terms& terms, Term part, std::string_view logic);

/// Throws `Interrupted` with the reason, if there is one.
inline void refuseIf(std::optional<Message> reason) {
    if (reason)
        throw Interrupted(std::move(*reason));
}

/// A short form of the term for a message, with names cut down to their last part.
std::string briefly(const Terms& terms, Term term);

} // namespace alcove::procedures
