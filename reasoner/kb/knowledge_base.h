#pragma once

#include "reasoner/kb/diagnostic.h"
#include "reasoner/kb/prefixes.h"
#include "reasoner/kb/terms.h"

#include <memory>
#include <string>
#include <vector>

namespace alcove {

/// One occurrence of an axiom in a source.
struct Axiom {
    Term body{};
    Term annotations = kEmptyList; ///< A List of Annotation terms.
    Span span;
};

/// Position in `KnowledgeBase::axioms`.
using AxiomIndex = std::uint32_t;

struct Question {
    enum class Type : std::uint8_t {
        Entailed,    ///< `α`: the subject is an axiom.
        Satisfiable, ///< `sat C`
        Consistent,  ///< `consistent`: there is no subject.
        Describe,    ///< `C`: its superclasses, equivalents, subclasses and instances.
    };

    Type type = Type::Consistent;
    Term subject = kTop;
    bool finite = false; ///< Over finite models only.

    friend bool operator==(const Question&, const Question&) = default;
};

/// A `?`, `⊨` or `⊭` line.
struct Query {
    enum class Expects : std::uint8_t { Nothing, Yes, No };

    Question question;
    Expects expects = Expects::Nothing;
    Span span;
};

/// An `interpretation` block as it was written. Elements are positions in `domain`.
struct InterpretationBlock {
    struct Extension {
        Term name{};                         ///< A Class, an ObjectProperty or a NamedIndividual.
        std::vector<std::uint32_t> elements; ///< A concept's members, or an individual's one element.
        std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
        Span span;
    };

    std::string name;
    std::vector<std::string> domain;
    std::vector<Extension> extensions;
    Span span;
};

struct Import {
    std::string iri; ///< As written: an IRI or a relative path.
    Span span;
};

/// A place in .dl text where a name is used.
struct Mention {
    Term entity{};
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

/// A document and, once imports are resolved, the axioms of all that it imports.
/// It is not changed after loading, so threads share it freely.
struct KnowledgeBase {
    std::shared_ptr<Terms> terms = std::make_shared<Terms>();
    /// File paths: the opened file, which may have none yet, then its imports.
    std::vector<std::string> sources{""};

    // Of the opened file.
    Prefixes prefixes;
    std::string ontologyIri;
    std::string versionIri;
    std::vector<Import> imports;
    std::vector<Term> ontologyAnnotations;
    std::vector<Query> queries;
    std::vector<InterpretationBlock> interpretations;
    std::vector<Mention> mentions; ///< In text order; only .dl text has them.

    // Of all sources, each in its own order.
    std::vector<Axiom> axioms;
    std::vector<Diagnostic> diagnostics;
};

/// The names that axioms use or declare, each in the order of first use, without the built-in ones.
struct Signature {
    std::vector<Term> classes;
    std::vector<Term> objectProperties;
    std::vector<Term> dataProperties;
    std::vector<Term> individuals; ///< Named ones only.
};

Signature signatureOf(const Terms& terms, std::span<const Term> axioms);
Signature signatureOf(const KnowledgeBase& kb);

} // namespace alcove
