#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/printer.h"
#include "reasoner/translate/transformations.h"
#include "reasoner/translate/writing.h"

namespace alcove::procedures::translate {
namespace {

constexpr MessageType kEnglishTitle = messageType("english-title", "Plain English");
constexpr MessageType kEnglishSummary =
    messageType("english-summary", "reads each statement aloud, taking the names of roles for verbs");

/// A concept as something that one does or is: "teaches a Course", or as a thing: "a Person that teaches".
struct Phrase {
    enum class Form : std::uint8_t { Predicate, Noun };

    Term term{};
    Form form = Form::Predicate;
    /// More of the sentence follows, which a relative clause or a list must not seem to take in.
    bool isFollowed = false;
    bool isNested = false;
};

bool isUpper(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

char lowered(char letter) {
    return isUpper(letter) ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// "hasChild" and "has-child" are "has child".
std::string asWords(std::string_view name) {
    std::string words;
    for (std::size_t at = 0; at < name.size(); ++at) {
        const bool startsWord = at > 0 && isUpper(name[at]) && name[at - 1] >= 'a' && name[at - 1] <= 'z';
        words += startsWord ? " " : "";
        const bool isAcronym = at + 1 == name.size() || isUpper(name[at + 1]);
        words += name[at] == '_' || name[at] == '-' ? ' '
                 : startsWord && !isAcronym         ? lowered(name[at])
                                                    : name[at];
    }
    return words;
}

std::string verbFor(const std::string& words) {
    constexpr std::array<std::string_view, 12> kPrepositions{"of",  "by", "in",   "to",   "at",   "on",
                                                             "for", "as", "with", "from", "than", "into"};
    const std::string first = words.substr(0, words.find(' '));
    const std::string last = words.substr(words.rfind(' ') + 1);
    const bool endsInPreposition = std::ranges::count(kPrepositions, last) > 0;
    if (words.size() <= 2)
        return "has as " + words + "-successor";
    if (first == "has" && first != words && !endsInPreposition)
        return "has as" + words.substr(first.size());
    if (first.ends_with('s') && !first.ends_with("ss") && !first.ends_with("us"))
        return words;
    return (endsInPreposition ? "is " : "has as ") + words;
}

class EnglishWriter {
public:
    EnglishWriter(const Source& source, Budget& budget)
        : terms_(source.terms()), printer_(source.kb), budget_(budget) {
        const std::optional<Term> label = terms_.findLeaf(Kind::AnnotationProperty, iri::kLabel);
        for (const Axiom& axiom : source.kb.axioms) {
            const std::span<const Term> parts = terms_.arguments(axiom.body);
            if (terms_.kind(axiom.body) != Kind::AnnotationAssertion || parts[0] != label ||
                terms_.kind(parts[2]) != Kind::Literal)
                continue;
            const Term type = terms_.argument(parts[2], 1);
            if (terms_.kind(type) != Kind::LanguageTag || terms_.text(type).starts_with("en"))
                labels_.emplace(parts[1], terms_.argument(parts[2], 0));
        }
    }

    std::string statement(Term axiom) {
        std::string text = write(clauseOf(axiom)) + '.';
        if (!isAssertion(terms_.kind(axiom)) && text[0] >= 'a' && text[0] <= 'z')
            text[0] = static_cast<char>(text[0] - 'a' + 'A');
        return text;
    }

    std::string query(const Query& query) {
        const auto [type, subject, finite] = query.question;
        const std::string where = finite ? "in finite models, " : "";
        const std::string claim =
            type == Question::Type::Entailed      ? "it follows that " + write(clauseOf(subject))
            : type == Question::Type::Satisfiable ? write({"there can be ", noun(subject)})
                                                  : "all these statements can hold together";
        if (type == Question::Type::Describe)
            return write({"What is known about ", noun(subject), "?"});
        if (query.expects == Query::Expects::Nothing && type == Question::Type::Entailed)
            return "Does it follow that " + where + write(clauseOf(subject)) + '?';
        return query.expects == Query::Expects::Nothing ? "Is it true that " + where + claim + '?'
               : query.expects == Query::Expects::Yes   ? "Expected to be true: " + where + claim + '.'
                                                        : "Expected to be false: " + where + claim + '.';
    }

private:
    using Words = Pieces<Phrase>;

    static Phrase noun(Term term, bool isFollowed = false) { return {term, Phrase::Form::Noun, isFollowed}; }
    static Phrase predicate(Term term, bool isFollowed = false) {
        return {term, Phrase::Form::Predicate, isFollowed};
    }

    std::string write(const Words& words) {
        return writeOut(
            words,
            [this](const Phrase& phrase) {
                return phrase.form == Phrase::Form::Noun ? asNoun(phrase) : asPredicate(phrase);
            },
            budget_);
    }

    [[nodiscard]] std::string name(Term term) const {
        if (!isEntity(terms_.kind(term)) || isBuiltIn(term) || terms_.kind(term) == Kind::Datatype)
            return printer_.print(term);
        const auto label = labels_.find(terms_.findLeaf(Kind::Iri, terms_.text(term)).value_or(kEmptyList));
        std::string text(label == labels_.end() ? localName(terms_.text(term)) : terms_.text(label->second));
        std::ranges::replace_if(
            text, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
        return text.empty() ? printer_.print(term) : text;
    }

    [[nodiscard]] std::string verb(Term role) const {
        if (isEntity(terms_.kind(role)) && !isBuiltIn(role))
            return verbFor(asWords(name(role)));
        if (terms_.kind(role) == Kind::Inverse && isEntity(terms_.kind(terms_.argument(role, 0))))
            return "is reached by “" + asWords(name(terms_.argument(role, 0))) + "” from";
        return "leads by " + printer_.print(role) + " to";
    }

    [[nodiscard]] std::string names(std::span<const Term> some, const char* last) const {
        std::string text;
        for (std::size_t at = 0; at < some.size(); ++at)
            text += (at == 0 ? "" : at + 1 == some.size() ? last : ", ") + name(some[at]);
        return text;
    }

    [[nodiscard]] bool isName(Term term) const {
        return terms_.kind(term) == Kind::Class && !isBuiltIn(term);
    }

    [[nodiscard]] std::string withArticle(Term conceptName) const {
        const std::string text = name(conceptName);
        const bool isVowel =
            text.size() == 1 ? std::string_view("AEFHILMNORSX").find(text[0]) != std::string_view::npos
                             : std::string_view("aeiou").find(lowered(text[0])) != std::string_view::npos &&
                                   !text.starts_with("Uni") && !text.starts_with("Use");
        return (isVowel ? "an " : "a ") + text;
    }

    /// A conjunction that starts with a name, as that name and the rest. Otherwise ⊤ and all of it.
    std::pair<Term, Term> headAndRest(Term term) {
        const std::span<const Term> parts = terms_.arguments(term);
        if (isName(term))
            return {term, kTop};
        if (terms_.kind(term) != Kind::And || parts.size() < 2 || !isName(parts[0]))
            return {kTop, term};
        return {parts[0], parts.size() == 2 ? parts[1] : terms_.make(Kind::And, parts.subspan(1))};
    }

    static Words bracketed(bool needed, const Words& words) {
        Words all{needed ? "(" : ""};
        return (all += words) += {needed ? ")" : ""};
    }

    Words asNoun(const Phrase& phrase) {
        const Term term = phrase.term;
        if (isBuiltIn(term))
            return {term == kTop ? "something" : "something impossible"};
        if (terms_.kind(term) == Kind::OneOf && !terms_.arguments(term).empty())
            return {names(terms_.arguments(term), " or ")};
        const auto [head, rest] = headAndRest(term);
        const std::string start = head == kTop ? "something" : withArticle(head);
        return rest == kTop ? Words{start}
                            : bracketed(phrase.isFollowed, {start + " that ", predicate(rest)});
    }

    static Words list(const char* first, const char* between, const Phrase& phrase,
                      std::span<const Term> parts) {
        Words words{first};
        for (std::size_t at = 0; at < parts.size(); ++at)
            words += {at == 0 ? "" : between,
                      Phrase{parts[at], Phrase::Form::Predicate, at + 1 < parts.size(), true}};
        return bracketed(phrase.isNested || phrase.isFollowed, words);
    }

    Words asPredicate(const Phrase& phrase) {
        const Term term = phrase.term;
        const bool followed = phrase.isFollowed;
        const std::span<const Term> parts = terms_.arguments(term);
        switch (const Kind kind = terms_.kind(term)) {
        case Kind::Class:
            return {term == kTop      ? "is anything at all"
                    : term == kBottom ? "is impossible"
                                      : "is " + withArticle(term)};
        case Kind::Not:
            return parts[0] == kTop ? Words{predicate(kBottom)} : Words{"is not ", noun(parts[0], followed)};
        case Kind::And:
            if (headAndRest(term).first != kTop && !isName(parts[1]))
                return {"is ", noun(term, followed)};
            return parts.empty() ? Words{predicate(kTop)} : list("", " and ", phrase, parts);
        case Kind::Or:
            return parts.empty() ? Words{predicate(kBottom)} : list("", " or ", phrase, parts);
        case Kind::Implies:
            return list("", " only if it ", phrase, parts);
        case Kind::OneOf:
            return {parts.empty() ? "is impossible" : "is " + names(parts, " or ")};
        case Kind::Some:
            return {verb(parts[0]) + ' ', noun(parts[1], followed)};
        case Kind::All:
            if (parts[1] == kBottom)
                return {verb(parts[0]) + " nothing"};
            return isName(parts[1])
                       ? Words{verb(parts[0]) + " only instances of " + name(parts[1])}
                       : bracketed(followed, {verb(parts[0]) + " only what ", predicate(parts[1])});
        case Kind::HasValue:
        case Kind::DataHasValue:
            return {verb(parts[0]) + ' ' + name(parts[1])};
        case Kind::HasSelf:
            return {verb(parts[0]) + " itself"};
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
            return counted(phrase, kind == Kind::AtLeast  ? " at least "
                                   : kind == Kind::AtMost ? " at most "
                                                          : " exactly ");
        case Kind::DataAtLeast:
        case Kind::DataAtMost:
        case Kind::DataExactly:
            return counted(phrase, kind == Kind::DataAtLeast  ? " at least "
                                   : kind == Kind::DataAtMost ? " at most "
                                                              : " exactly ");
        case Kind::DataSome:
        case Kind::DataAll:
            return {"has as " + names(parts.first(parts.size() - 1), " and ") +
                    (kind == Kind::DataSome ? " a value in " : " only values in ") + name(parts.back())};
        case Kind::FeatureIs:
            return {verb(parts[0]) + (terms_.text(parts[1]) == iri::kString ? " a string" : " a number")};
        case Kind::FeatureGreater:
            return {verb(parts[0]) + " a number above " + name(parts[1])};
        case Kind::FeatureEquals:
            return {verb(parts[0]) + ' ' + name(parts[1])};
        case Kind::FeatureSame:
        case Kind::FeatureOffset:
        ALCOVE_CASES_BUT_CONCEPTS:
            break;
        }
        return {verb(parts[0]) + " its " + name(parts[1]) +
                (parts.size() > 2 ? " plus " + name(parts[2]) : "")};
    }

    [[nodiscard]] Words counted(const Phrase& phrase, const char* bound) const {
        const Term filler = terms_.argument(phrase.term, 1);
        const std::uint32_t number = terms_.number(phrase.term);
        const std::string start =
            verb(terms_.argument(phrase.term, 0)) + bound + (number == 1 ? "one" : std::to_string(number));
        const std::string plural = number == 1 ? "" : "s";
        if (!isConcept(terms_.kind(filler)))
            return {start + " value" + plural + (filler == kAnyLiteral ? "" : " in " + name(filler))};
        if (isName(filler))
            return {start + " instance" + plural + " of " + name(filler)};
        if (filler == kTop)
            return {start + " thing" + plural};
        return bracketed(phrase.isFollowed,
                         {start + " thing" + plural + " of the kind that ", predicate(filler)});
    }

    Words inclusion(Term sub, Term super) {
        const auto [head, rest] = headAndRest(sub);
        const bool denies =
            super == kBottom || (terms_.kind(super) == Kind::Not && terms_.argument(super, 0) != kTop);
        const Words said =
            super == kBottom ? Words{"exists"} : Words{predicate(denies ? terms_.argument(super, 0) : super)};
        Words words{head != kTop ? (denies ? "no " : "every ") + name(head)
                    : denies     ? "nothing"
                                 : "everything"};
        // A comma ends a subject that has a clause of its own.
        const Kind kind = terms_.kind(rest);
        const bool isBrief =
            isName(rest) || (kind == Kind::Some && isLeaf(terms_.kind(terms_.argument(rest, 1))));
        if (rest != kTop)
            words += {" that ", predicate(rest), isBrief ? "" : ","};
        return (words += {" "}) += said;
    }

    static Words nouns(const char* start, std::span<const Term> parts) {
        Words words{start};
        for (const Term part : parts)
            words += {words.size() > 1 ? "; " : "", noun(part)};
        return words;
    }

    [[nodiscard]] std::string link(Term role, const std::string& from, const std::string& to) const {
        const bool inverted = terms_.kind(role) == Kind::Inverse;
        return (inverted ? to : from) + ' ' + verb(inverted ? terms_.argument(role, 0) : role) + ' ' +
               (inverted ? from : to);
    }

    [[nodiscard]] std::string links(std::span<const Term> roles, const char* between) const {
        std::string text;
        for (const Term role : roles)
            text += (text.empty() ? "" : between) + link(role, "x", "y");
        return text;
    }

    [[nodiscard]] std::string chainClause(std::span<const Term> chain, Term super) const {
        const auto stop = [&](std::size_t at) {
            return chain.size() <= 2 ? std::string(1, static_cast<char>('x' + at)) : 'x' + std::to_string(at);
        };
        std::string text = "if ";
        for (std::size_t at = 0; at < chain.size(); ++at)
            text += (at == 0 ? "" : " and ") + link(chain[at], stop(at), stop(at + 1));
        return text + ", then " + link(super, stop(0), stop(chain.size()));
    }

    Words clauseOf(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        switch (const Kind kind = terms_.kind(axiom)) {
        case Kind::SubClassOf:
            return inclusion(parts[0], parts[1]);
        case Kind::EquivalentClasses:
            if (parts.size() == 2)
                return {"something ", predicate(parts[0]), " if and only if it ", predicate(parts[1])};
            return nouns("these are the same: ", parts);
        case Kind::DisjointClasses:
            return parts.size() == 2
                       ? Words{"nothing is both ", noun(parts[0], true), " and ", noun(parts[1])}
                       : nouns("nothing is two of these at once: ", parts);
        case Kind::DisjointUnion: {
            Words words{"something ", predicate(parts[0])};
            return words += nouns(" if and only if it is one of these, and nothing is two of them: ",
                                  parts.subspan(1));
        }
        case Kind::ObjectPropertyDomain:
        case Kind::DataPropertyDomain:
            return {"everything that " + verb(parts[0]) + " something ", predicate(parts[1])};
        case Kind::ObjectPropertyRange:
            return {"if " + link(parts[0], "x", "y") + ", then y ", predicate(parts[1])};
        case Kind::SameIndividual:
            return {names(parts, " and ") + " are the same"};
        case Kind::DifferentIndividuals:
            return {names(parts, " and ") + (parts.size() > 2 ? " are all different" : " are different")};
        case Kind::ClassAssertion:
            return {name(parts[1]) + ' ', predicate(parts[0])};
        case Kind::ObjectPropertyAssertion:
        case Kind::DataPropertyAssertion:
            return {link(parts[0], name(parts[1]), name(parts[2]))};
        case Kind::NegativeObjectPropertyAssertion:
        case Kind::NegativeDataPropertyAssertion:
            return {"“" + link(parts[0], name(parts[1]), name(parts[2])) + "” is false"};
        case Kind::HasKey:
            return {"a named individual that ", predicate(parts[0]),
                    " is identified by its " + keyNames(parts)};
        default:
            return {roleClause(kind, parts)};
        }
    }

    [[nodiscard]] std::string keyNames(std::span<const Term> parts) const {
        std::vector<Term> properties;
        for (const Term list : parts.subspan(1))
            std::ranges::copy(terms_.arguments(list), std::back_inserter(properties));
        return names(properties, " and ");
    }

    [[nodiscard]] std::string roleClause(Kind kind, std::span<const Term> parts) const {
        switch (kind) {
        case Kind::SubObjectPropertyOf:
        case Kind::SubDataPropertyOf:
            return chainClause(
                terms_.kind(parts[0]) == Kind::Chain ? terms_.arguments(parts[0]) : parts.first(1), parts[1]);
        case Kind::TransitiveObjectProperty:
            return chainClause(std::array{parts[0], parts[0]}, parts[0]);
        case Kind::EquivalentObjectProperties:
        case Kind::EquivalentDataProperties:
            return "for all x and y, " + links(parts, " if and only if ");
        case Kind::InverseObjectProperties:
            return "for all x and y, " + link(parts[0], "x", "y") + " if and only if " +
                   link(parts[1], "y", "x");
        case Kind::DisjointObjectProperties:
        case Kind::DisjointDataProperties:
            return "no two of these hold at once: " + links(parts, "; ");
        case Kind::FunctionalObjectProperty:
        case Kind::FunctionalDataProperty:
            return "if " + link(parts[0], "x", "y") + " and " + link(parts[0], "x", "z") +
                   ", then y and z are the same";
        case Kind::InverseFunctionalObjectProperty:
            return "if " + link(parts[0], "x", "z") + " and " + link(parts[0], "y", "z") +
                   ", then x and y are the same";
        case Kind::ReflexiveObjectProperty:
            return "everything " + verb(parts[0]) + " itself";
        case Kind::IrreflexiveObjectProperty:
            return "nothing " + verb(parts[0]) + " itself";
        case Kind::SymmetricObjectProperty:
            return "if " + link(parts[0], "x", "y") + ", then " + link(parts[0], "y", "x");
        case Kind::AsymmetricObjectProperty:
            return "if " + link(parts[0], "x", "y") + ", then it is false that " + link(parts[0], "y", "x");
        case Kind::DataPropertyRange:
            return "if " + link(parts[0], "x", "y") + ", then y is in " + name(parts[1]);
        case Kind::DatatypeDefinition:
            return "the datatype " + name(parts[0]) + " has the values of " + name(parts[1]);
        default:
            throw Inexpressible();
        }
    }

    Terms& terms_;
    Printer printer_;
    Budget& budget_;
    absl::flat_hash_map<Term, Term> labels_; ///< From an IRI to a text.
};

Translation toEnglish(const Source& source, Budget& budget) {
    EnglishWriter writer(source, budget);
    return lineByLine(
        source, [&](Term axiom) { return writer.statement(axiom); },
        [&](const Query& query) { return writer.query(query); });
}

} // namespace

Transformation english() {
    return {"english", kEnglishTitle, kEnglishSummary, "txt", toEnglish};
}

} // namespace alcove::procedures::translate
