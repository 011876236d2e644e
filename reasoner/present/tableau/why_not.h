#pragma once

#include "reasoner/textbook/tableau/branch.h"
#include "reasoner/textbook/tableau/narration.h"

namespace alcove::calculus {

/// Why a rule does not apply to a node: one reason, or one for each entry that it could start from.
/// Empty if it does apply.
std::vector<Message> whyNot(const Narrator& narrator, Branch& branch, NodeId node, Rule rule, Budget& budget);

} // namespace alcove::calculus
