#pragma once

#include "reasoner/syntax/lex/names.h"
#include "widgets/workspace/inferences.h"

namespace alcove {

struct FoundName {
    Kind kind = Kind::Class;
    QString code;
    QString label;
    Term name{};
};

/// The names of the given kinds whose spelling or label holds what was typed: first those that start with it,
/// then those with a word that does, and, if `anywhere`, the rest. A `_` also stands for a space.
std::vector<FoundName> findNames(const Inferences& inferences, QString typed, dl::KindSet kinds,
                                 bool anywhere, std::size_t most);

} // namespace alcove
