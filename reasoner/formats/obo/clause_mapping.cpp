#include "reasoner/formats/obo/clause_mapping.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/owl/constructors.h"
#include "reasoner/formats/owl/readers.h"
#include "reasoner/formats/slips.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats::obo {
namespace {

struct TagKind {
    std::string_view tag;
    Kind kind;
};

constexpr auto kRoleTraits =
    std::to_array<TagKind>({{"is_transitive", Kind::TransitiveObjectProperty},
                            {"is_symmetric", Kind::SymmetricObjectProperty},
                            {"is_asymmetric", Kind::AsymmetricObjectProperty},
                            {"is_reflexive", Kind::ReflexiveObjectProperty},
                            {"is_functional", Kind::FunctionalObjectProperty},
                            {"is_inverse_functional", Kind::InverseFunctionalObjectProperty}});
constexpr auto kRolePairs = std::to_array<TagKind>({{"is_a", Kind::SubObjectPropertyOf},
                                                    {"inverse_of", Kind::InverseObjectProperties},
                                                    {"equivalent_to", Kind::EquivalentObjectProperties},
                                                    {"disjoint_from", Kind::DisjointObjectProperties}});
/// OBO 1.0 has a tag for each scope.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kSynonymTags{
    {{"synonym", "RELATED"},
     {"exact_synonym", "EXACT"},
     {"broad_synonym", "BROAD"},
     {"narrow_synonym", "NARROW"},
     {"related_synonym", "RELATED"}}};

std::optional<Kind> kindOfTag(std::span<const TagKind> table, std::string_view tag) {
    const auto found = std::ranges::find(table, tag, &TagKind::tag);
    return found == table.end() ? std::nullopt : std::optional(found->kind);
}

bool isScope(std::string_view word) {
    return word == "EXACT" || word == "BROAD" || word == "NARROW" || word == "RELATED";
}

std::optional<std::string> takeQualifier(std::vector<Qualifier>& qualifiers, std::string_view name) {
    const auto found = std::ranges::find(qualifiers, name, &Qualifier::name);
    if (found == qualifiers.end())
        return std::nullopt;
    std::string value = std::move(found->value);
    qualifiers.erase(found);
    return value;
}

std::optional<std::uint32_t> takeCardinality(std::vector<Qualifier>& qualifiers, std::string_view name,
                                             Span span) {
    const std::optional<std::string> digits = takeQualifier(qualifiers, name);
    if (digits && !parseCardinality(*digits))
        throw ReadError(span, {kBadCardinality, {kMaxCardinality, excerpt(*digits)}});
    return digits ? parseCardinality(*digits) : std::nullopt;
}

} // namespace

ClauseMapping::ClauseMapping(KnowledgeBase& kb, Names& names, Budget& budget)
    : kb_(kb), terms_(*kb.terms), names_(names), budget_(budget),
      stringType_(terms_.leaf(Kind::Datatype, iri::kString)) {}

void ClauseMapping::mapHeaderClause(Clause& clause) {
    names_.place = clause.span();
    const std::string_view tag = clause.tag();
    if (tag == "import") {
        kb_.imports.push_back(
            {Slips(kb_.diagnostics).importIri(clause.text(), clause.span()), clause.span()});
        keepQualifiers(clause, kb_.imports.back().iri);
    } else if (tag == "subsetdef" || tag == "synonymtypedef") {
        mapTypeDefinition(clause);
    } else if (tag == "property_value") {
        mapPropertyValue(clause);
    } else if (tag == "owl-axioms") {
        mapOwlAxioms(clause);
    } else if (tag == "ontology" || tag == "data-version" || tag == "idspace") {
        keepQualifiers(clause, std::string(clause.text()));
    } else {
        const std::string text(clause.text());
        const Term value = string(text);
        if (tag == "logical-definition-view-relation" && !text.empty())
            viewRelation_ = terms_.leaf(Kind::ObjectProperty, names_.iriOf(text));
        if (tag == "default-namespace")
            defaultNamespace_ = value;
        annotate(clause, names_.property(tag), value);
    }
}

void ClauseMapping::mapTypeDefinition(Clause& clause) {
    const Term type = names_.entity(Kind::AnnotationProperty, clause.word());
    const Term typeIri = terms_.leaf(Kind::Iri, terms_.text(type));
    if (clause.startsWith('"'))
        add(Kind::AnnotationAssertion, {names_.property(clause.tag() == "subsetdef" ? "comment" : "name"),
                                        typeIri, string(clause.quoted())});
    if (clause.hasWord()) {
        const Term scope = terms_.leaf(Kind::Iri, terms_.text(names_.property(clause.word())));
        add(Kind::AnnotationAssertion, {names_.property("scope"), typeIri, scope});
    }
    if (clause.startsWith('{'))
        noteQualifiers(clause.qualifiers());
    add(Kind::SubAnnotationPropertyOf, {type, names_.property(clause.tag())});
}

/// A clause that becomes no axiom has nothing to hold its qualifiers, so an annotation of the ontology does.
void ClauseMapping::keepQualifiers(Clause& clause, std::string_view value) {
    if (clause.startsWith('{'))
        annotate(clause, names_.property(clause.tag()), string(value));
}

/// What OBO cannot say travels in this tag, in the functional syntax.
void ClauseMapping::mapOwlAxioms(Clause& clause) {
    KnowledgeBase embedded{kb_.terms};
    try {
        readFunctional(clause.rawText(), embedded, budget_);
    } catch (ReadError& error) {
        error.span = clause.span();
        throw;
    }
    for (const Axiom& axiom : embedded.axioms)
        kb_.axioms.push_back({axiom.body, axiom.annotations, clause.span()});
    for (Diagnostic& warning : embedded.diagnostics)
        Slips(kb_.diagnostics).note(clause.span(), std::move(warning.message), warning.leavesOut);
    kb_.ontologyAnnotations.insert(kb_.ontologyAnnotations.end(), embedded.ontologyAnnotations.begin(),
                                   embedded.ontologyAnnotations.end());
}

void ClauseMapping::beginStanza(Stanza stanza, Clause& id) {
    stanza_ = stanza;
    names_.place = id.span();
    const std::string name(id.word());
    const Relation* const relation = names_.findRelation(name);
    Kind kind = stanza == Stanza::Class ? Kind::Class : Kind::NamedIndividual;
    if (stanza == Stanza::Typedef)
        kind = relation && relation->isMetadata ? Kind::AnnotationProperty : Kind::ObjectProperty;
    subject_ = names_.entity(kind, name);
    subjectIri_ = terms_.leaf(Kind::Iri, terms_.text(subject_));
    subjects_.emplace_back(subjectIri_, id.span());
    annotate(id, names_.property("id"), string(name));
    if (stanza == Stanza::Typedef && relation && !relation->fullId.empty() &&
        name.find(':') == std::string::npos)
        add(Kind::AnnotationAssertion, {names_.property("shorthand"), subjectIri_, string(name)});
}

void ClauseMapping::mapClause(Clause& clause) {
    names_.place = clause.span();
    const Kind kind = terms_.kind(subject_);
    if (clause.tag() == "relationship")
        mapRelationship(clause);
    else if (kind == Kind::AnnotationProperty && clause.tag() == "is_a")
        add(clause, Kind::SubAnnotationPropertyOf, {subject_, names_.entity(kind, clause.word())});
    else if (!(kind == Kind::Class && mapClassClause(clause)) &&
             !(kind == Kind::ObjectProperty && mapRoleClause(clause)) &&
             !(kind == Kind::NamedIndividual && mapInstanceClause(clause)))
        mapAnnotation(clause);
}

bool ClauseMapping::mapClassClause(Clause& clause) {
    const std::string_view tag = clause.tag();
    if (tag == "intersection_of" || tag == "union_of") {
        addToDefinition(tag == "union_of" ? Kind::Or : Kind::And, clause);
        return true;
    }
    if (tag != "is_a" && tag != "equivalent_to" && tag != "disjoint_from")
        return false;
    const Term other = names_.entity(Kind::Class, clause.word());
    std::vector<Qualifier> qualifiers = clause.qualifiers();
    const Term subclass = subclassFor(qualifiers);
    noteQualifiers(qualifiers);
    add(tag == "is_a"            ? Kind::SubClassOf
        : tag == "equivalent_to" ? Kind::EquivalentClasses
                                 : Kind::DisjointClasses,
        {subclass, other});
    return true;
}

bool ClauseMapping::mapRoleClause(Clause& clause) {
    const std::string_view tag = clause.tag();
    const auto role = [&] { return names_.entity(Kind::ObjectProperty, clause.word()); };
    if (const std::optional<Kind> trait = kindOfTag(kRoleTraits, tag)) {
        if (clause.boolean())
            add(clause, *trait, {subject_});
        else
            annotate(clause, names_.property(tag), boolean(false));
    } else if (const std::optional<Kind> pair = kindOfTag(kRolePairs, tag)) {
        add(clause, *pair, {subject_, role()});
    } else if (tag == "domain" || tag == "range") {
        add(clause, tag == "domain" ? Kind::ObjectPropertyDomain : Kind::ObjectPropertyRange,
            {subject_, names_.entity(Kind::Class, clause.word())});
    } else if (tag == "transitive_over" || tag == "holds_over_chain" || tag == "equivalent_to_chain") {
        std::vector<Term> chain{tag == "transitive_over" ? subject_ : role(), role()};
        while (clause.hasWord())
            chain.push_back(role());
        if (tag == "equivalent_to_chain")
            note("REVERSIBLE_CHAIN", string("true"));
        add(clause, Kind::SubObjectPropertyOf, {terms_.make(Kind::Chain, chain), subject_});
    } else {
        return false;
    }
    return true;
}

bool ClauseMapping::mapInstanceClause(Clause& clause) {
    if (clause.tag() != "instance_of")
        return false;
    add(clause, Kind::ClassAssertion, {names_.entity(Kind::Class, clause.word()), subject_});
    return true;
}

void ClauseMapping::mapRelationship(Clause& clause) {
    const std::string relation(clause.word());
    const std::string target(clause.word());
    const Relation* const known = names_.findRelation(relation);
    if (known && known->isMetadata) {
        const Term property = names_.entity(Kind::AnnotationProperty, relation);
        annotate(clause, property, names_.iri(target));
    } else if (stanza_ == Stanza::Typedef) {
        annotate(clause, names_.property(clause.tag()), string(relation + " " + target));
    } else if (stanza_ == Stanza::Instance) {
        add(clause, Kind::ObjectPropertyAssertion,
            {names_.entity(Kind::ObjectProperty, relation), subject_,
             names_.entity(Kind::NamedIndividual, target)});
    } else {
        std::vector<Qualifier> qualifiers = clause.qualifiers();
        const Term superclass = restriction(relation, target, qualifiers);
        const Term subclass = subclassFor(qualifiers);
        noteQualifiers(qualifiers);
        add(Kind::SubClassOf, {subclass, superclass});
    }
}

void ClauseMapping::mapPropertyValue(Clause& clause) {
    const std::string name(clause.word());
    const Term value = propertyValue(clause);
    const Relation* const known = names_.findRelation(name);
    if (stanza_ == Stanza::Header || !known || known->isMetadata || terms_.kind(value) != Kind::Iri)
        return annotate(clause, names_.entity(Kind::AnnotationProperty, name), value);
    add(clause, Kind::ObjectPropertyAssertion,
        {names_.entity(Kind::ObjectProperty, name), terms_.leaf(Kind::NamedIndividual, terms_.text(subject_)),
         terms_.leaf(Kind::NamedIndividual, terms_.text(value))});
}

Term ClauseMapping::propertyValue(Clause& clause) {
    const bool quoted = clause.startsWith('"');
    const std::string value(quoted ? clause.quoted() : clause.word());
    if (clause.hasWord())
        return terms_.literal(value, names_.iriOf(clause.word()));
    return quoted && (value.empty() || std::ranges::any_of(value, isSpace)) ? string(value)
                                                                            : names_.iri(value);
}

void ClauseMapping::mapAnnotation(Clause& clause) {
    std::string_view tag = clause.tag();
    for (const auto& [synonymTag, scope] : kSynonymTags)
        if (tag == synonymTag)
            return mapSynonym(clause, scope);
    if (tag == "alt_id")
        return mapAlternativeId(clause);
    if (tag == "property_value")
        return mapPropertyValue(clause);
    Term value{};
    if (tag == "xref" || tag == "xref_analog" || tag == "xref_unknown" || tag == "xref_unk") {
        tag = "xref";
        value = string(clause.reference(false));
        if (clause.startsWith('"'))
            note("name", string(clause.quoted()));
    } else if (tag == "def" || tag == "expand_assertion_to" || tag == "expand_expression_to") {
        value = string(clause.quoted());
        noteReferences(clause);
    } else if (tag == "subset") {
        value = names_.iri(clause.text());
    } else {
        const std::string_view text = clause.text();
        const bool isFlag =
            (tag.starts_with("is_") || tag == "builtin") && (text == "true" || text == "false");
        value = isFlag ? boolean(text == "true") : string(text);
    }
    if (tag == "namespace")
        withNamespace_.insert(subjectIri_);
    annotate(clause, names_.property(tag), value);
}

void ClauseMapping::mapSynonym(Clause& clause, std::string_view scope) {
    const Term value = string(clause.quoted());
    std::string ownScope(scope);
    while (clause.hasWord()) {
        if (const std::string_view word = clause.word(); isScope(word))
            ownScope = word;
        else
            note("has_synonym_type", names_.iri(word));
    }
    noteReferences(clause);
    annotate(clause, names_.property(ownScope), value);
}

void ClauseMapping::mapAlternativeId(Clause& clause) {
    const std::string id(clause.word());
    annotate(clause, names_.property("alt_id"), string(id));
    const Term merged = terms_.leaf(Kind::Iri, terms_.text(names_.entity(terms_.kind(subject_), id)));
    add(Kind::AnnotationAssertion, {names_.property("is_obsolete"), merged, boolean(true)});
    add(Kind::AnnotationAssertion, {names_.property("replaced_by"), merged, subjectIri_});
    add(Kind::AnnotationAssertion,
        {names_.property("OBSOLESCENCE_REASON"), merged, names_.iri("IAO:0000227")});
}

void ClauseMapping::addToDefinition(Kind kind, Clause& clause) {
    const std::string first(clause.word());
    const std::string second(clause.hasWord() ? clause.word() : "");
    std::vector<Qualifier> qualifiers = clause.qualifiers();
    const Term operand =
        second.empty() ? names_.entity(Kind::Class, first) : restriction(first, second, qualifiers);
    noteQualifiers(qualifiers);
    const auto [entry, isNew] = definitions_.try_emplace({subject_, kind}, Definition{kb_.axioms.size()});
    if (isNew)
        kb_.axioms.push_back({terms_.make(Kind::SubClassOf, {subject_, operand}), kEmptyList, clause.span()});
    entry->second.operands.push_back(operand);
    entry->second.annotations.insert(entry->second.annotations.end(), annotations_.begin(),
                                     annotations_.end());
    annotations_.clear();
}

Term ClauseMapping::restriction(std::string_view relation, std::string_view target,
                                std::vector<Qualifier>& qualifiers) {
    const Term role = names_.entity(Kind::ObjectProperty, relation);
    const Term filler = names_.entity(Kind::Class, target);
    const std::optional<std::uint32_t> exact = takeCardinality(qualifiers, "cardinality", names_.place);
    const std::optional<std::uint32_t> least = takeCardinality(qualifiers, "minCardinality", names_.place);
    const std::optional<std::uint32_t> most = takeCardinality(qualifiers, "maxCardinality", names_.place);
    const bool only = takeQualifier(qualifiers, "all_only") == "true";
    const bool some = takeQualifier(qualifiers, "all_some") == "true";
    const auto make = [&](Kind kind, std::uint32_t number = 0) {
        return terms_.make(kind, {role, filler}, number);
    };
    if (exact && *exact > 0)
        return make(Kind::Exactly, *exact);
    if (exact || most == 0U)
        return terms_.make(Kind::All, {role, terms_.make(Kind::Not, {filler})});
    if (least && most)
        return terms_.make(Kind::And, {make(Kind::AtLeast, *least), make(Kind::AtMost, *most)});
    if (least)
        return make(Kind::AtLeast, *least);
    if (most)
        return make(Kind::AtMost, *most);
    if (only)
        return some ? terms_.make(Kind::And, {make(Kind::Some), make(Kind::All)}) : make(Kind::All);
    if (const Relation* const known = names_.findRelation(relation); known && known->isClassLevel)
        return terms_.make(Kind::HasValue, {role, terms_.leaf(Kind::NamedIndividual, terms_.text(filler))});
    return make(Kind::Some);
}

Term ClauseMapping::subclassFor(std::vector<Qualifier>& qualifiers) {
    const std::optional<std::string> relation = takeQualifier(qualifiers, "gci_relation");
    const std::optional<std::string> filler = takeQualifier(qualifiers, "gci_filler");
    if (!relation || !filler) {
        if (relation || filler)
            qualifiers.push_back(
                {relation ? "gci_relation" : "gci_filler", relation.value_or(filler.value_or(""))});
        return subject_;
    }
    std::vector<Qualifier> none;
    return terms_.make(Kind::And, {subject_, restriction(*relation, *filler, none)});
}

Term ClauseMapping::boolean(bool value) {
    return terms_.literal(value ? "true" : "false", iri::kBoolean);
}

void ClauseMapping::note(std::string_view tag, Term value) {
    annotations_.push_back(terms_.make(Kind::Annotation, {names_.property(tag), value}));
}

void ClauseMapping::noteReferences(Clause& clause) {
    for (const std::string& name : clause.references())
        note("xref", string(name));
}

void ClauseMapping::noteQualifiers(const std::vector<Qualifier>& qualifiers) {
    for (const auto& [name, value] : qualifiers)
        note(name, string(value));
}

void ClauseMapping::add(Kind kind, std::initializer_list<Term> arguments) {
    kb_.axioms.push_back({terms_.make(kind, arguments),
                          annotations_.empty() ? kEmptyList : terms_.make(Kind::List, annotations_),
                          names_.place});
    annotations_.clear();
}

void ClauseMapping::add(Clause& clause, Kind kind, std::initializer_list<Term> arguments) {
    noteQualifiers(clause.qualifiers());
    add(kind, arguments);
}

void ClauseMapping::annotate(Clause& clause, Term property, Term value) {
    if (stanza_ != Stanza::Header)
        return add(clause, Kind::AnnotationAssertion, {property, subjectIri_, value});
    noteQualifiers(clause.qualifiers());
    annotations_.insert(annotations_.begin(), {property, value});
    kb_.ontologyAnnotations.push_back(terms_.make(Kind::Annotation, annotations_));
    annotations_.clear();
}

void ClauseMapping::finish() {
    for (const auto& [key, definition] : definitions_) {
        budget_.poll();
        Term expression =
            construct(terms_, *constructorOf(key.second), definition.operands, 0).value_or(kTop);
        if (viewRelation_)
            expression = terms_.make(Kind::Some, {*viewRelation_, expression});
        Axiom& axiom = kb_.axioms[definition.axiom];
        axiom.body = terms_.make(Kind::EquivalentClasses, {key.first, expression});
        axiom.annotations = terms_.make(Kind::List, definition.annotations);
    }
    for (const auto& [subject, span] : subjects_) {
        budget_.poll();
        names_.place = span;
        if (defaultNamespace_ && withNamespace_.insert(subject).second)
            add(Kind::AnnotationAssertion, {names_.property("namespace"), subject, *defaultNamespace_});
    }
}

} // namespace alcove::formats::obo
