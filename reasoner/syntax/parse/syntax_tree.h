#pragma once

// Text is read in three passes, because what `x ⊑ y` means may show only at the end of the file. The parsers
// make trees that leave kinds open, `inferKinds` settles them, and `buildTerms` turns the trees into terms.

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"
#include "reasoner/syntax/lex/line_map.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lexer.h"
#include "reasoner/syntax/spellings/spellings.h"

#include <absl/container/flat_hash_set.h>

#include <deque>

namespace alcove::dl {

/// The two variables of kind inference that belong to a place: see sorts.h.
struct Slot {
    std::uint32_t shape = 0;
    std::uint32_t world = 0;

    [[nodiscard]] bool isFree() const { return shape == 0; }
};

/// Trees are stored flat, each node after its children.
struct Node {
    enum class Form : std::uint8_t {
        Compound,  ///< `value` is the number of a counting restriction.
        OpenName,  ///< `value` is a position in `Document::names`.
        Boolean,   ///< An open name `true` or `false`, which is a literal where one is needed.
        FixedName, ///< A name whose kind the syntax gives.
        Ready,     ///< `value` is a finished term.
    };

    /// Until inference, the form for concepts and roles also stands for its twins, such as Some for DataSome.
    Kind kind = Kind::Class;
    Form form = Form::Compound;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t value = 0;
    std::uint32_t arity = 0;
    Slot slot;
};

struct Name {
    std::string iri;
    Token first; ///< Where it is first written.
    KindSet declared = 0;
    Slot slot;                ///< Of an undeclared name, once it is used.
    Token firstUse;           ///< The place that gave it its slot.
    Term entity = kEmptyList; ///< The term last made for it.
    std::int32_t tokens = 0;
    /// The first of these is what it is taken to mention where it stands for its IRI.
    KindSet mentionedAs = 0;
};

/// What a position in a statement asks for. `Shared` ones agree with their siblings on object or data.
enum class Place : std::uint8_t {
    Free,
    Inherited,
    Concept,
    Role,
    ConceptOrRole,
    Individual,
    DataProperty,
    DataRange,
    SharedSet,
    SharedProperty,
    SharedSetOrProperty,
    SharedValue,
    AnyProperty,
    AnyValue,
};

struct Statement {
    enum class Type : std::uint8_t {
        Axiom, ///< The axiom's tree, then perhaps a List of annotations.
        Use,   ///< One name.
        OntologyAnnotation,
        Query,
        Extension, ///< One name.
    };

    Type type = Type::Axiom;
    Place place = Place::Free; ///< Of the root.
    Sides sides = Sides::Open;
    bool failed = false;
    Query::Expects expects = Query::Expects::Nothing;
    Question question;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t firstNode = 0;
    std::uint32_t endNode = 0;
    std::uint32_t block = 0;     ///< For an extension: its place in `KnowledgeBase::interpretations`,
    std::uint32_t extension = 0; ///< and in that block.

    [[nodiscard]] bool isAboutKnowledgeBase() const { return type == Type::Query || type == Type::Extension; }
};

/// Ends the reading of one statement.
struct Fault {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    Message message;
    std::optional<Token> related;
    std::vector<Diagnostic::Fix> fixes;
};

/// The state that the passes share.
class Document {
public:
    Document(std::string_view source, KnowledgeBase& target, Budget& limits);

    /// The position in `names` of a name token. Spellings of one IRI share it.
    std::uint32_t nameOf(Token token);
    void report(Severity severity, Fault fault, bool leavesOut);
    void fail(Statement& statement, Fault fault);
    [[nodiscard]] std::span<Node> nodesOf(const Statement& statement) {
        return std::span(nodes).subspan(statement.firstNode, statement.endNode - statement.firstNode);
    }
    [[nodiscard]] std::string_view textOf(const Node& node) const {
        return text.substr(node.begin, node.end - node.begin);
    }

    std::string_view text;
    KnowledgeBase& kb;
    Terms& terms;
    Budget& budget;
    LineMap lines;
    std::vector<Node> nodes;
    std::vector<Statement> statements;
    std::deque<Name> names;
    absl::flat_hash_set<std::string> interpretationNames;
    /// False if a line that starts like a statement may belong to a set or a row of statements above it.
    bool linesStandAlone = true;

private:
    TextMap<std::uint32_t> bySpelling_;
    TextMap<std::uint32_t> byIri_;
};

/// Settles the kind of every node, or fails its statement. `known` are the entities of other sources.
void inferKinds(Document& document, const std::function<KindSet(std::string_view iri)>& known);

/// Adds what the sound statements say to the knowledge base.
void buildTerms(Document& document);

} // namespace alcove::dl
