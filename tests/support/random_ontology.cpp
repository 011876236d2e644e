#include "tests/support/random_ontology.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"

#include <algorithm>
#include <map>
#include <random>

namespace alcove::testing {
namespace {

/// A kind, and a letter for each of its arguments: see `OntologyGenerator::poolOf`.
/// A `+` repeats the letter before it a few times more.
struct Recipe {
    Kind kind;
    std::string_view arguments;
};

constexpr Recipe kRangeRecipes[] = {{Kind::DataNot, "D"},
                                    {Kind::DataAnd, "DD+"},
                                    {Kind::DataOr, "DD+"},
                                    {Kind::DataOneOf, "v+"},
                                    {Kind::DatatypeRestriction, "tf+"}};
constexpr Recipe kConceptRecipes[] = {
    {Kind::Not, "C"},         {Kind::And, "CC+"},         {Kind::Or, "CC+"},         {Kind::OneOf, "a+"},
    {Kind::Some, "RC"},       {Kind::All, "RC"},          {Kind::HasValue, "Ra"},    {Kind::HasSelf, "R"},
    {Kind::AtLeast, "RC"},    {Kind::AtMost, "RC"},       {Kind::Exactly, "RC"},     {Kind::DataSome, "PD"},
    {Kind::DataAll, "PD"},    {Kind::DataHasValue, "Pv"}, {Kind::DataAtLeast, "PD"}, {Kind::DataAtMost, "PD"},
    {Kind::DataExactly, "PD"}};
constexpr Recipe kIrregularConceptRecipes[] = {
    {Kind::And, "C"},  {Kind::Or, "C"},         {Kind::And, ""},       {Kind::Or, ""},
    {Kind::OneOf, ""}, {Kind::DataSome, "PPD"}, {Kind::DataAll, "PPD"}};
constexpr Recipe kRegularRoleRecipes[] = {{Kind::Chain, "RR+"}, {Kind::RoleUnion, "RR+"},
                                          {Kind::Star, "R"},    {Kind::Plus, "R"},
                                          {Kind::Inverse, "R"}, {Kind::Identity, "C"}};
constexpr Recipe kDlConceptRecipes[] = {{Kind::Implies, "CC"},
                                        {Kind::FeatureEquals, "pq"},
                                        {Kind::FeatureGreater, "pq"},
                                        {Kind::FeatureSame, "pp"},
                                        {Kind::FeatureOffset, "ppq"}};
constexpr Recipe kAtomRecipes[] = {{Kind::ClassAtom, "Cx"},
                                   {Kind::DataRangeAtom, "Dy"},
                                   {Kind::ObjectPropertyAtom, "rxx"},
                                   {Kind::DataPropertyAtom, "Pxy"},
                                   {Kind::BuiltInAtom, "by+"},
                                   {Kind::SameIndividualAtom, "xx"},
                                   {Kind::DifferentIndividualsAtom, "xx"}};
constexpr Recipe kAxiomRecipes[] = {
    {Kind::SubClassOf, "CC"},
    {Kind::SubClassOf, "cC"},
    {Kind::EquivalentClasses, "CC+"},
    {Kind::DisjointClasses, "CC+"},
    {Kind::DisjointUnion, "cCC+"},
    {Kind::SubObjectPropertyOf, "RR"},
    {Kind::SubObjectPropertyOf, "hR"},
    {Kind::EquivalentObjectProperties, "RR+"},
    {Kind::DisjointObjectProperties, "RR+"},
    {Kind::InverseObjectProperties, "rR"},
    {Kind::ObjectPropertyDomain, "RC"},
    {Kind::ObjectPropertyRange, "RC"},
    {Kind::FunctionalObjectProperty, "R"},
    {Kind::InverseFunctionalObjectProperty, "R"},
    {Kind::ReflexiveObjectProperty, "R"},
    {Kind::IrreflexiveObjectProperty, "R"},
    {Kind::SymmetricObjectProperty, "R"},
    {Kind::AsymmetricObjectProperty, "R"},
    {Kind::TransitiveObjectProperty, "R"},
    {Kind::SubDataPropertyOf, "PP"},
    {Kind::EquivalentDataProperties, "PP+"},
    {Kind::DisjointDataProperties, "PP+"},
    {Kind::DataPropertyDomain, "PC"},
    {Kind::DataPropertyRange, "PD"},
    {Kind::FunctionalDataProperty, "P"},
    {Kind::DatatypeDefinition, "dD"},
    {Kind::HasKey, "CKk"},
    {Kind::SameIndividual, "aa+"},
    {Kind::DifferentIndividuals, "aa+"},
    {Kind::ClassAssertion, "Ca"},
    {Kind::ObjectPropertyAssertion, "raa"},
    {Kind::NegativeObjectPropertyAssertion, "raa"},
    {Kind::DataPropertyAssertion, "Pav"},
    {Kind::NegativeDataPropertyAssertion, "Pav"},
};
constexpr Recipe kAnnotationAxiomRecipes[] = {{Kind::AnnotationAssertion, "nsw"},
                                              {Kind::AnnotationAssertion, "nsv"},
                                              {Kind::SubAnnotationPropertyOf, "nn"},
                                              {Kind::AnnotationPropertyDomain, "ni"},
                                              {Kind::AnnotationPropertyRange, "ni"}};
constexpr Recipe kIrregularAxiomRecipes[] = {
    {Kind::EquivalentClasses, "C"},        {Kind::DisjointClasses, "C"},
    {Kind::DisjointUnion, "cC"},           {Kind::DisjointUnion, "c"},
    {Kind::SameIndividual, "a"},           {Kind::DifferentIndividuals, "a"},
    {Kind::UnmappedTriple, "siw"},         {Kind::EquivalentDataProperties, "P"},
    {Kind::DisjointObjectProperties, "R"}, {Kind::ObjectPropertyAssertion, "Raa"}};

constexpr std::string_view kBase = "http://example.org/random#";
constexpr std::string_view kOtherBase = "http://example.org/other/";
/// Among them are the keywords of several formats.
constexpr std::string_view kLocalNames[] = {
    "A",        "B",      "Größe", "hasPart", "taught-by", "r",       "s",    "domain", "range",  "key",
    "import",   "label",  "name",  "and",     "Self",      "Trans",   "id",   "true",   "some",   "Class",
    "ontology", "of",     "role",  "use",     "union",     "sat",     "has",  "is",     "triple", "prefix",
    "value",    "_",      "a.b",   "名前",    "x1",        "inverse", "data", "fin",    "top",    "builtin",
    "integer",  "length", "o",     "Key",     "version",   "min",     "that", "Range"};
constexpr std::string_view kIrregularLocalNames[] = {"two words", "1st", "a`b", "a\\u0041", "e\u0301",
                                                     "",          "a>b", "x'",  "a\nb",     "-a"};
constexpr std::string_view kTexts[] = {"",           "plain",        "say \"hi\"", "back\\slash",
                                       "two\nlines", "tab\t<&> # ]", "Größe ⊑ 😀",  " padded "};

class OntologyGenerator {
public:
    OntologyGenerator(unsigned seed, const RandomOntologyOptions& options)
        : random_(seed), options_(options), terms_(*kb_.terms) {}

    KnowledgeBase run() {
        makeHeader();
        makeEntities();
        makeLiterals();
        makeAnnotations();
        makeExpressions();
        for (const Term entity : entities_)
            if (!options_.irregular || below(2) == 0)
                add(terms_.make(Kind::Declaration, {entity}));
        for (unsigned count = 0; count < options_.axioms; ++count)
            add(makeAxiom());
        return std::move(kb_);
    }

private:
    std::size_t below(std::size_t limit) { return random_() % limit; }
    template <typename Items>
    auto pick(const Items& items) {
        return items[below(std::size(items))];
    }
    /// Capitals hold any expression: C concepts, R roles, D data ranges, P data properties. Small letters
    /// hold c, r, p, d, n entities; a individuals; v literals; i IRIs; and the parts of particular
    /// constructs.
    std::vector<Term>& poolOf(char letter) { return pools_[letter]; }
    void offer(std::string_view letters, Term term) {
        for (const char letter : letters)
            poolOf(letter).push_back(term);
    }

    Term make(const Recipe& recipe) {
        std::vector<Term> arguments;
        for (std::size_t at = 0; at < recipe.arguments.size(); ++at) {
            const bool repeats = recipe.arguments[at] == '+';
            const std::vector<Term>& pool = poolOf(recipe.arguments[repeats ? at - 1 : at]);
            for (std::size_t count = repeats ? below(3) : 1; count > 0; --count) {
                // OWL reads most lists of operands as sets.
                Term next = pick(pool);
                for (int tries = 0;
                     tries < 50 && !options_.irregular && std::ranges::count(arguments, next) > 0; ++tries)
                    next = pick(pool);
                arguments.push_back(next);
            }
        }
        const bool counts = (recipe.kind >= Kind::AtLeast && recipe.kind <= Kind::Exactly) ||
                            (recipe.kind >= Kind::DataAtLeast && recipe.kind <= Kind::DataExactly);
        return terms_.make(recipe.kind, arguments, counts ? static_cast<std::uint32_t>(below(4)) : 0);
    }

    void makeHeader() {
        if (below(2) == 0)
            kb_.prefixes.declare("", std::string(kBase));
        if (below(2) == 0)
            kb_.prefixes.declare("other", std::string(kOtherBase));
        if (below(4) == 0)
            return;
        kb_.ontologyIri = "http://example.org/random";
        if (below(2) == 0)
            kb_.versionIri = "http://example.org/random/2";
    }

    std::string makeIri() {
        if (options_.irregular && !entities_.empty() && below(5) == 0)
            return std::string(below(6) == 0 ? iri::kLiteral : terms_.text(pick(entities_)));
        for (;;) {
            std::string name(below(3) == 0 ? kOtherBase : kBase);
            name += options_.irregular && below(5) == 0 ? pick(kIrregularLocalNames) : pick(kLocalNames);
            if (iris_.insert(name).second)
                return name;
        }
    }

    void makeEntities() {
        constexpr std::pair<Kind, std::string_view> kPools[] = {
            {Kind::Class, "cC"},    {Kind::ObjectProperty, "rR"},    {Kind::DataProperty, "pP"},
            {Kind::Datatype, "dD"}, {Kind::AnnotationProperty, "n"}, {Kind::NamedIndividual, "ax"}};
        for (const auto& [kind, letters] : kPools) {
            for (int count = 0; count < 4; ++count) {
                const std::string name = makeIri();
                entities_.push_back(terms_.leaf(kind, name));
                offer(letters, entities_.back());
                offer("isw", terms_.leaf(Kind::Iri, name));
            }
        }
        entities_.push_back(terms_.leaf(Kind::NamedIndividual, terms_.text(entities_.front())));
        offer("a", entities_.back());
        offer("w", terms_.leaf(Kind::Iri, "https://example.org/page?x=1&y=2"));
        offer("n", terms_.leaf(Kind::AnnotationProperty, iri::kLabel));
        offer("C", kTop);
        offer("C", kBottom);
        offer("R", kTopRole);
        offer("D", kAnyLiteral);
        for (const std::string_view label : {"b1", "b2"})
            if (options_.anonymousIndividuals)
                offer("asw", terms_.leaf(Kind::AnonymousIndividual,
                                         options_.irregular ? pick(kIrregularLocalNames) : label));
        for (const char* name : {"urn:swrl:var#x", "urn:swrl:var#y"})
            offer("xy", terms_.leaf(Kind::Variable, name));
        offer("b", terms_.leaf(Kind::Iri, "http://www.w3.org/2003/11/swrlb#add"));
    }

    void makeLiterals() {
        constexpr std::pair<std::string_view, std::string_view> kTyped[] = {
            {"7", "integer"},    {"-03", "integer"},
            {"+1", "integer"},   {"2.50", "decimal"},
            {"2", "decimal"},    {"1.5E3", "double"},
            {"true", "boolean"}, {"0", "boolean"},
            {"1.5", "float"},    {"2020-01-01T00:00:00Z", "dateTime"}};
        for (const auto& [text, type] : kTyped) {
            const Term literal = terms_.literal(text, std::string(iri::kXsd).append(type));
            offer("vwy", literal);
            if (below(3) == 0 || poolOf('t').empty())
                offer("tD", terms_.argument(literal, 1));
        }
        offer("vq", terms_.literal("-1/3", iri::kRational));
        offer("q", terms_.literal("0.5", iri::kDecimal));
        for (int count = 0; count < 4; ++count) {
            offer("vwy", terms_.literal(pick(kTexts), iri::kString));
            offer("vw", terms_.taggedLiteral(pick(kTexts), below(2) == 0 ? "en" : "de-ch"));
        }
        for (const char* facet : {"minInclusive", "maxInclusive", "minExclusive", "maxExclusive", "length",
                                  "pattern", "totalDigits"})
            if (options_.irregular || facet != std::string_view("totalDigits"))
                offer("f", terms_.make(Kind::Facet, {terms_.leaf(Kind::Iri, std::string(iri::kXsd) + facet),
                                                     pick(poolOf('v'))}));
    }

    void makeAnnotations() {
        for (int count = 0; count < 6; ++count)
            offer("N", make({Kind::Annotation, options_.nestedAnnotations && count > 3 ? "nwN" : "nw"}));
        if (options_.annotations && below(2) == 0)
            kb_.ontologyAnnotations.push_back(pick(poolOf('N')));
    }

    void makeExpressions() {
        for (int count = 0; count < 2; ++count)
            offer("R", make({Kind::Inverse, "r"}));
        offer("Kk", kEmptyList);
        offer("k", make({Kind::List, "P+"}));
        offer("K", make({Kind::List, "R+"}));
        if (!options_.irregular)
            std::erase(poolOf(below(2) == 0 ? 'k' : 'K'), kEmptyList);
        for (int count = 0; count < 3; ++count)
            offer("h", make({Kind::Chain, options_.irregular ? "R+" : "RR+"}));
        for (int count = 0; count < 5; ++count)
            offer("D", make(pick(kRangeRecipes)));
        for (int count = 0; count < 20; ++count) {
            offer("C", make(options_.irregular && below(6) == 0 ? pick(kIrregularConceptRecipes)
                                                                : pick(kConceptRecipes)));
            if (options_.beyondOwl && below(3) == 0) {
                offer("R", make(pick(kRegularRoleRecipes)));
                offer("C", make(pick(kDlConceptRecipes)));
            }
        }
        for (int count = 0; count < 8; ++count)
            offer("m", make(pick(kAtomRecipes)));
        for (int count = 0; count < 4; ++count)
            offer("L", make({Kind::List, options_.irregular && count == 0 ? "" : "m+"}));
    }

    Term makeAxiom() {
        if (options_.annotations && below(5) == 0)
            return make(pick(kAnnotationAxiomRecipes));
        if (options_.irregular && below(8) == 0)
            return make(pick(kIrregularAxiomRecipes));
        return make(options_.rules && below(15) == 0 ? Recipe{Kind::Rule, "LL"} : pick(kAxiomRecipes));
    }

    void add(Term body) {
        const bool isAnnotated = options_.annotations && below(5) == 0;
        if (bodies_.insert(body).second || options_.irregular)
            kb_.axioms.push_back({body, isAnnotated ? make({Kind::List, "N+"}) : kEmptyList});
    }

    std::mt19937 random_;
    RandomOntologyOptions options_;
    KnowledgeBase kb_;
    Terms& terms_;
    std::map<char, std::vector<Term>> pools_;
    std::vector<Term> entities_;
    std::set<std::string> iris_;
    std::set<Term> bodies_;
};

/// From which argument on OWL 2 reads the arguments as a set.
std::optional<std::size_t> firstUnordered(Kind kind) {
    constexpr Kind kSets[] = {Kind::List,
                              Kind::And,
                              Kind::Or,
                              Kind::OneOf,
                              Kind::DataAnd,
                              Kind::DataOr,
                              Kind::DataOneOf,
                              Kind::EquivalentClasses,
                              Kind::DisjointClasses,
                              Kind::EquivalentObjectProperties,
                              Kind::DisjointObjectProperties,
                              Kind::InverseObjectProperties,
                              Kind::EquivalentDataProperties,
                              Kind::DisjointDataProperties,
                              Kind::SameIndividual,
                              Kind::DifferentIndividuals};
    if (kind == Kind::Annotation)
        return 2;
    if (kind == Kind::DisjointUnion || kind == Kind::DatatypeRestriction)
        return 1;
    return std::ranges::count(kSets, kind) > 0 ? std::optional<std::size_t>(0) : std::nullopt;
}

} // namespace

KnowledgeBase randomOntology(unsigned seed, const RandomOntologyOptions& options) {
    return OntologyGenerator(seed, options).run();
}

std::string structureOf(const Terms& terms, Term term, OperandOrder order) {
    std::map<Term, std::string> texts;
    for (const Term part : subterms(terms, term)) {
        std::vector<std::string> arguments;
        for (const Term argument : terms.arguments(part))
            arguments.push_back(texts[argument]);
        if (const auto first = firstUnordered(terms.kind(part)); first && order == OperandOrder::Ignored) {
            const auto begin = arguments.begin() + static_cast<std::ptrdiff_t>(*first);
            std::sort(begin, arguments.end());
            arguments.erase(std::unique(begin, arguments.end()), arguments.end());
        }
        std::string& text = texts[part];
        text = 'k' + std::to_string(static_cast<int>(terms.kind(part))) + '(';
        text += terms.number(part) == 0 ? terms.text(part) : std::to_string(terms.number(part));
        for (const std::string& argument : arguments)
            (text += ' ') += argument;
        text += ')';
    }
    return texts[term];
}

std::set<std::string> contentOf(const KnowledgeBase& kb, OperandOrder order) {
    std::set<std::string> content{"ontology " + kb.ontologyIri + ' ' + kb.versionIri};
    for (const Import& import : kb.imports)
        content.insert("import " + import.iri);
    for (const Term annotation : kb.ontologyAnnotations)
        content.insert(structureOf(*kb.terms, annotation, order));
    for (const Axiom& axiom : kb.axioms)
        if (axiom.span.source == 0)
            content.insert(structureOf(*kb.terms, axiom.body, order) +
                           structureOf(*kb.terms, axiom.annotations, order));
    return content;
}

std::string firstDifference(const std::set<std::string>& expected, const std::set<std::string>& actual) {
    for (const std::string& item : expected)
        if (!actual.contains(item))
            return "lost " + item;
    for (const std::string& item : actual)
        if (!expected.contains(item))
            return "gained " + item;
    return {};
}

} // namespace alcove::testing
