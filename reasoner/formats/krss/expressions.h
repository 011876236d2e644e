#pragma once

#include "reasoner/formats/krss/lisp_reader.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::formats::krss {

/// Reads forms as concepts, roles and individuals. KRSS needs no declarations, so a first use makes one.
class Expressions {
public:
    Expressions(std::string_view text, KnowledgeBase& kb, Budget& budget)
        : text_(text), kb_(kb), terms_(*kb.terms), budget_(budget) {}

    Term entity(Kind kind, const Form& form);
    Term conceptOf(const Form& root);
    Term role(const Form& form);
    /// A role, or `(compose r s …)`.
    Term roleOrChain(const Form& root);

    /// The arguments of a list, which has to have between `least` and `most`.
    static std::span<const Form* const> arguments(const Form& form, std::size_t least,
                                                  std::size_t most = SIZE_MAX);
    [[noreturn]] void failExpected(MessageType wanted, const Form& found) const;

private:
    struct Pending {
        Kind kind;
        std::uint32_t number = 0;
        std::vector<Term> operands;
        std::span<const Form* const> unread; ///< Concepts.
    };

    Term namedConcept(const Form& form);
    Pending open(const Form& form);
    Term close(Pending& pending);

    std::string_view text_;
    KnowledgeBase& kb_;
    Terms& terms_;
    Budget& budget_;
    absl::flat_hash_set<Term> declared_;
};

} // namespace alcove::formats::krss
