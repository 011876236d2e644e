#pragma once

#include "reasoner/formats/owl/constructors.h"
#include "reasoner/formats/slips.h"

#include <string>
#include <vector>

namespace alcove::formats {

inline constexpr MessageType kUnknownConstructor =
    messageType("owl-unknown-constructor", "%1 is not a construct of OWL 2");

/// Builds axioms from nested constructors, for the functional syntax and OWL/XML alike.
/// What is finished at the top level goes into the knowledge base. Throws `ReadError`.
class AxiomBuilder {
public:
    AxiomBuilder(std::string_view text, KnowledgeBase& kb)
        : text_(text), kb_(kb), terms_(*kb.terms), slips_(kb.diagnostics) {}

    void open(const Constructor& constructor, Span span);
    void setNumber(std::string_view digits, Span span);
    void add(Term term, Span span);
    /// An IRI in two pieces, which must outlive the builder. Its place will tell its kind.
    void addName(std::string_view start, std::string_view rest, Span span);
    void close(Span span);

    /// The innermost open constructor, or null at the top level.
    [[nodiscard]] const Constructor* current() const {
        return open_.empty() ? nullptr : open_.back().constructor;
    }
    [[nodiscard]] Span currentSpan() const { return open_.back().span; }
    [[nodiscard]] bool lastIsList() const;

private:
    struct Argument {
        std::optional<Term> term;
        std::string_view start;
        std::string_view rest;
        Span span;
    };
    struct Frame {
        const Constructor* constructor;
        std::size_t firstArgument;
        Span span;
        std::optional<std::uint32_t> number;
    };

    void mendOrder(const Frame& frame);
    std::span<Argument> pairFacets(std::span<Argument> arguments);
    std::span<Argument> groupKeys(std::size_t first);
    void checkCount(const Frame& frame, std::size_t count) const;
    void fillSlots(const Frame& frame, std::span<const Argument> arguments);
    Term fit(const Argument& argument, Slot slot, const Constructor& constructor);
    Term named(Kind kind, const Argument& argument);
    std::optional<Term> assemble(const Frame& frame);
    void finish(Term term, Span span);

    std::string_view text_;
    KnowledgeBase& kb_;
    Terms& terms_;
    Slips slips_;
    bool metIllegalIri_ = false;
    std::string iri_;
    std::vector<Frame> open_;
    std::vector<Argument> arguments_;
    std::vector<Term> annotations_;
    std::vector<Term> slots_;
};

} // namespace alcove::formats
