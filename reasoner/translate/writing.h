#pragma once

#include "reasoner/translate/transformation.h"

namespace alcove::procedures::translate {

/// Ends the writing of a statement that the target language cannot express.
struct Inexpressible : std::exception {};

/// A text, or else something that is yet to be written, in a way that each language defines for itself.
template <typename Task>
struct Piece {
    Piece(std::string written) : text(std::move(written)) {}
    Piece(std::string_view written) : text(written) {}
    Piece(const char* written) : text(written) {}
    Piece(Task open) : task(std::move(open)) {}

    std::string text;
    std::optional<Task> task;
};

template <typename Task>
using Pieces = std::vector<Piece<Task>>;

template <typename Task>
Pieces<Task>& operator+=(Pieces<Task>& pieces, const Pieces<Task>& more) {
    pieces.insert(pieces.end(), more.begin(), more.end());
    return pieces;
}

/// Throws `Interrupted` if one statement has grown to more bytes than anyone could use.
void limitStatement(std::size_t bytes);

/// Replaces each task by the pieces that `expand` gives for it, until only text is left.
template <typename Task, typename Expand>
std::string writeOut(const Pieces<Task>& pieces, Expand expand, Budget& budget) {
    std::string text;
    for (Pieces<Task> open(pieces.rbegin(), pieces.rend()); !open.empty();) {
        budget.poll();
        const Piece<Task> piece = std::move(open.back());
        open.pop_back();
        limitStatement((text += piece.text).size());
        if (piece.task) {
            const Pieces<Task> parts = expand(*piece.task);
            open.insert(open.end(), parts.rbegin(), parts.rend());
        }
    }
    return text;
}

/// A line for each axiom and each query. Those for which a function throws `Inexpressible` are omitted.
Translation lineByLine(const Source& source, const std::function<std::string(Term axiom)>& writeAxiom,
                       const std::function<std::string(const Query&)>& writeQuery);

/// `? `, `⊨ ` or `⊭ `, as the line of the query begins.
std::string signOf(const Query& query);

/// The source's axioms, and the subjects of its queries.
std::vector<Term> rootsOf(const Source& source);

/// `(r ⊔ s)*` over all role names of the source, and their inverses if it has any: it links each element to
/// all that matter to it. Nothing if there are no roles.
std::optional<Term> reachingRole(const Source& source);

} // namespace alcove::procedures::translate
