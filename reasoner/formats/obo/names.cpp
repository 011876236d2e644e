#include "reasoner/formats/obo/names.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/slips.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats::obo {
namespace {

struct TagProperty {
    std::string_view tag;
    std::string_view start;
    std::string_view rest;
    std::string_view label; ///< Stated for the property once it is used.
};

/// Any other tag is its own name in the oboInOwl namespace. Names in capitals are not tags of the format.
constexpr auto kTagProperties = std::to_array<TagProperty>({
    {"name", iri::kRdfs, "label", ""},
    {"comment", iri::kRdfs, "comment", ""},
    {"remark", iri::kRdfs, "comment", ""},
    {"is_obsolete", iri::kOwl, "deprecated", ""},
    {"def", kObo, "IAO_0000115", "definition"},
    {"expand_expression_to", kObo, "IAO_0000424", "expand expression to"},
    {"expand_assertion_to", kObo, "IAO_0000425", "expand assertion to"},
    {"is_anti_symmetric", kObo, "IAO_0000427", "antisymmetric property"},
    {"replaced_by", kObo, "IAO_0100001", "term replaced by"},
    {"OBSOLESCENCE_REASON", kObo, "IAO_0000231", ""},
    {"REVERSIBLE_CHAIN", kObo, "IAO_isReversiblePropertyChain", ""},
    {"alt_id", kOboInOwl, "hasAlternativeId", "has_alternative_id"},
    {"consider", kOboInOwl, "consider", "consider"},
    {"format-version", kOboInOwl, "hasOBOFormatVersion", "has_obo_format_version"},
    {"has_synonym_type", kOboInOwl, "hasSynonymType", "has_synonym_type"},
    {"logical-definition-view-relation", kOboInOwl, "logical-definition-view-relation",
     "logical-definition-view-relation"},
    {"namespace", kOboInOwl, "hasOBONamespace", "has_obo_namespace"},
    {"namespace-id-rule", kOboInOwl, "NamespaceIdRule", "namespace-id-rule"},
    {"scope", kOboInOwl, "hasScope", "has_scope"},
    {"shorthand", kOboInOwl, "shorthand", "shorthand"},
    {"subset", kOboInOwl, "inSubset", "in_subset"},
    {"subsetdef", kOboInOwl, "SubsetProperty", "subset_property"},
    {"synonymtypedef", kOboInOwl, "SynonymTypeProperty", "synonym_type_property"},
    {"treat-xrefs-as-equivalent", kOboInOwl, "treat-xrefs-as-equivalent", "treat-xrefs-as-equivalent"},
    {"xref", kOboInOwl, "hasDbXref", "database_cross_reference"},
    {"BROAD", kOboInOwl, "hasBroadSynonym", "has_broad_synonym"},
    {"EXACT", kOboInOwl, "hasExactSynonym", "has_exact_synonym"},
    {"NARROW", kOboInOwl, "hasNarrowSynonym", "has_narrow_synonym"},
    {"RELATED", kOboInOwl, "hasRelatedSynonym", "has_related_synonym"},
});

absl::string_view keyOf(std::string_view text) {
    return {text.data(), text.size()};
}

void appendLocalId(std::string& iri, std::string_view id) {
    for (const char c : id) {
        if (isLetter(c) || isDigit(c) || c == '_' || c == '-' || c == '.' || c == '*')
            iri += c;
        else
            appendPercentEncoded(iri, c);
    }
}

} // namespace

const Relation* Names::findRelation(std::string_view id) const {
    const auto found = relations_.find(keyOf(id));
    return found == relations_.end() ? nullptr : &found->second;
}

std::string_view Names::iriOf(std::string_view id) {
    if (const Relation* const known = findRelation(id); known && !known->fullId.empty())
        id = known->fullId;
    const std::size_t colon = id.find(':');
    const std::string_view space = id.substr(0, colon);
    const std::string_view local = id.substr(colon + 1);
    if (colon == std::string_view::npos) {
        iri_.assign(hasScheme(ontology) ? "" : kObo).append(legalIri(ontology)) += '#';
    } else if (space == "http" || space == "https" || space == "ftp" || space == "urn") {
        return iri_ = Slips(kb_.diagnostics).iri(id, place);
    } else if (const std::optional<std::string_view> start = kb_.prefixes.find(space)) {
        return iri_.assign(*start).append(Slips(kb_.diagnostics).iri(local, place));
    } else {
        iri_.assign(kObo);
        appendLocalId(iri_, space);
        iri_ += local.find('_') == std::string_view::npos ? "_" : "#_";
    }
    appendLocalId(iri_, local);
    return iri_;
}

Term Names::property(std::string_view tag) {
    if (const auto found = properties_.find(keyOf(tag)); found != properties_.end())
        return found->second;
    const auto* const known = std::ranges::find(kTagProperties, tag, &TagProperty::tag);
    std::string iri(kOboInOwl);
    if (known != kTagProperties.end())
        iri.assign(known->start).append(known->rest);
    else if (tag.find(':') != std::string_view::npos)
        iri = iriOf(std::string(tag));
    else
        appendLocalId(iri, tag);
    const Term property = declared(terms_.leaf(Kind::AnnotationProperty, iri));
    if (known != kTagProperties.end() && !known->label.empty())
        kb_.axioms.push_back(
            {terms_.make(Kind::AnnotationAssertion,
                         {terms_.leaf(Kind::AnnotationProperty, iri::kLabel), terms_.leaf(Kind::Iri, iri),
                          terms_.literal(known->label, iri::kString)}),
             kEmptyList, place});
    properties_.emplace(tag, property);
    return property;
}

Term Names::declared(Term entity) {
    if (indexOf(entity) >= isDeclared_.size())
        isDeclared_.resize(2 * std::size_t{indexOf(entity)} + 1);
    if (!isDeclared_[indexOf(entity)] && !isReserved(terms_.text(entity)))
        kb_.axioms.push_back({terms_.make(Kind::Declaration, {entity}), kEmptyList, place});
    isDeclared_[indexOf(entity)] = true;
    return entity;
}

} // namespace alcove::formats::obo
