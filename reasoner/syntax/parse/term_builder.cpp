#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/sorts.h"

#include <algorithm>

namespace alcove::dl {
namespace {

/// The form that a construct takes when its first argument belongs to the world of data.
Kind dataTwinOf(Kind kind) {
    constexpr std::pair<Kind, Kind> kTwins[] = {
        {Kind::Not, Kind::DataNot},
        {Kind::And, Kind::DataAnd},
        {Kind::Or, Kind::DataOr},
        {Kind::OneOf, Kind::DataOneOf},
        {Kind::Some, Kind::DataSome},
        {Kind::All, Kind::DataAll},
        {Kind::HasValue, Kind::DataHasValue},
        {Kind::AtLeast, Kind::DataAtLeast},
        {Kind::AtMost, Kind::DataAtMost},
        {Kind::Exactly, Kind::DataExactly},
        {Kind::ClassAtom, Kind::DataRangeAtom},
        {Kind::ObjectPropertyAtom, Kind::DataPropertyAtom},
        {Kind::SubClassOf, Kind::SubDataPropertyOf},
        {Kind::EquivalentClasses, Kind::EquivalentDataProperties},
        {Kind::DisjointClasses, Kind::DisjointDataProperties},
        {Kind::ObjectPropertyDomain, Kind::DataPropertyDomain},
        {Kind::ObjectPropertyRange, Kind::DataPropertyRange},
        {Kind::FunctionalObjectProperty, Kind::FunctionalDataProperty},
        {Kind::ObjectPropertyAssertion, Kind::DataPropertyAssertion},
        {Kind::NegativeObjectPropertyAssertion, Kind::NegativeDataPropertyAssertion},
    };
    const auto* found = std::ranges::find(kTwins, kind, &std::pair<Kind, Kind>::first);
    return found == std::end(kTwins) ? kind : found->second;
}

Kind roleTwinOf(Kind comparison) {
    if (comparison == Kind::SubClassOf)
        return Kind::SubObjectPropertyOf;
    return comparison == Kind::EquivalentClasses ? Kind::EquivalentObjectProperties
                                                 : Kind::DisjointObjectProperties;
}

class TermBuilder {
public:
    explicit TermBuilder(Document& document)
        : document_(document), kb_(document.kb), terms_(document.terms) {}

    void run() {
        const auto imported = static_cast<std::ptrdiff_t>(kb_.axioms.size());
        kb_.axioms.reserve(kb_.axioms.size() + document_.statements.size());
        kb_.mentions.reserve(document_.nodes.size());
        for (Statement& statement : document_.statements) {
            document_.budget.poll();
            try {
                if (!statement.failed)
                    add(statement);
            } catch (Fault& fault) {
                document_.fail(statement, std::move(fault));
            }
        }
        std::rotate(kb_.axioms.begin(), kb_.axioms.begin() + imported, kb_.axioms.end());
        for (InterpretationBlock& block : kb_.interpretations)
            std::erase_if(block.extensions, [](const auto& extension) { return extension.name == kTop; });
    }

private:
    void add(const Statement& statement) {
        const auto firstMention = static_cast<std::ptrdiff_t>(kb_.mentions.size());
        built_.clear();
        for (const Node& node : document_.nodesOf(statement)) {
            document_.budget.poll();
            const Term term = node.form == Node::Form::Compound ? buildCompound(node) : buildLeaf(node);
            built_.resize(built_.size() - node.arity);
            built_.push_back(term);
        }
        std::ranges::sort(kb_.mentions.begin() + firstMention, kb_.mentions.end(), {}, &Mention::begin);
        const Span span = document_.lines.spanOf(statement.begin, statement.end);
        const Term root = built_.empty() ? kTop : built_.front();
        switch (statement.type) {
        case Statement::Type::Axiom:
            kb_.axioms.push_back({root, built_.size() > 1 ? built_[1] : kEmptyList, span});
            break;
        case Statement::Type::OntologyAnnotation:
            kb_.ontologyAnnotations.push_back(root);
            break;
        case Statement::Type::Query:
            kb_.queries.push_back(
                {{statement.question.type, root, statement.question.finite}, statement.expects, span});
            break;
        case Statement::Type::Extension:
            kb_.interpretations[statement.block].extensions[statement.extension].name = root;
            break;
        case Statement::Type::Use:
            break;
        }
    }

    Term buildLeaf(const Node& node) {
        if (node.form == Node::Form::Ready)
            return Term{node.value} == kTop && node.slot.world == kData ? kAnyLiteral : Term{node.value};
        if (node.kind == Kind::Literal)
            return terms_.literal(document_.textOf(node), iri::kBoolean);
        Name& name = document_.names[node.value];
        if (node.kind == Kind::Variable)
            return terms_.leaf(node.kind, name.iri);
        const Term term = node.kind == Kind::Iri ? terms_.leaf(node.kind, name.iri) : entity(name, node.kind);
        const Term mentioned = node.kind == Kind::Iri && name.mentionedAs != 0
                                   ? entity(name, static_cast<Kind>(std::countr_zero(name.mentionedAs)))
                                   : term;
        kb_.mentions.push_back({mentioned, node.begin, node.end});
        return term;
    }

    Term entity(Name& name, Kind kind) {
        if (terms_.kind(name.entity) != kind)
            name.entity = terms_.leaf(kind, name.iri);
        return name.entity;
    }

    Term buildCompound(const Node& node) {
        const std::span<Term> arguments = std::span(built_).last(node.arity);
        if (node.kind != Kind::HasKey)
            return terms_.make(settledKind(node, arguments), arguments, node.value);
        const std::span<Term> properties = arguments.subspan(1);
        const auto firstData = std::stable_partition(properties.begin(), properties.end(),
                                                     [&](Term term) { return isRole(terms_.kind(term)); });
        return terms_.make(Kind::HasKey,
                           {arguments[0], terms_.make(Kind::List, std::span(properties.begin(), firstData)),
                            terms_.make(Kind::List, std::span(firstData, properties.end()))});
    }

    [[nodiscard]] Kind settledKind(const Node& node, std::span<const Term> arguments) const {
        const bool isData = node.slot.world == kData;
        if (node.kind == Kind::Or && node.slot.shape == kProperty) {
            if (isData)
                throw Fault{node.begin, node.end, {kDataPropertyUnion}};
            return Kind::RoleUnion;
        }
        if (isData || arguments.empty())
            return isData ? dataTwinOf(node.kind) : node.kind;
        const Kind first = terms_.kind(arguments[0]);
        const bool compares = node.kind >= Kind::SubClassOf && node.kind <= Kind::DisjointClasses;
        if (compares && isRole(first))
            return roleTwinOf(node.kind);
        if (compares && isDataRange(first)) {
            if (node.kind != Kind::EquivalentClasses || arguments.size() != 2 || first != Kind::Datatype)
                throw Fault{node.begin, node.end, {kDataRangeAxiom}};
            return Kind::DatatypeDefinition;
        }
        return first == Kind::DataProperty || isDataRange(first) ? dataTwinOf(node.kind) : node.kind;
    }

    Document& document_;
    KnowledgeBase& kb_;
    Terms& terms_;
    /// The terms of the trees that have no parent yet.
    std::vector<Term> built_;
};

} // namespace

void buildTerms(Document& document) {
    TermBuilder(document).run();
}

} // namespace alcove::dl
