// The standard translation to first-order logic (the chapter "A Basic Description Logic", Section 2.6.1).
//
// A concept becomes a formula with one free variable. A new variable for each quantifier would be simpler,
// but taking turns with x and y shows that ALC lies in the two-variable fragment.

#include "reasoner/kb/kind_groups.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/print/speller.h"
#include "reasoner/translate/transformations.h"
#include "reasoner/translate/writing.h"

namespace alcove::procedures::translate {
namespace {

constexpr MessageType kFolTitle = messageType("fol-title", "First-order logic");
constexpr MessageType kFolSummary = messageType(
    "fol-summary", "reads concepts as formulas with one free variable, and takes turns with two variables");
constexpr MessageType kThirdVariable =
    messageType("fol-third-variable", "chains and transitivity of roles need more than two variables");
constexpr MessageType kTptpTitle = messageType("tptp-title", "TPTP");
constexpr MessageType kTptpSummary = messageType(
    "tptp-summary", "writes first-order logic for theorem provers, with a question as the conjecture");
constexpr MessageType kOneConjecture =
    messageType("tptp-one-conjecture", "a prover takes one conjecture, so all but the first are comments");

/// Without counting quantifiers, a number n takes n variables and n² inequalities.
constexpr std::uint32_t kLargestSpelledCount = 100;
constexpr std::size_t kLongestPairwiseList = 1000;

struct Connectives {
    const char* negation;
    const char* conjunction;
    const char* disjunction;
    const char* implication;
    const char* equivalence;
    const char* inequality;
    const char* truth;
    const char* falsity;
};

constexpr Connectives kTextbookSigns{"¬", " ∧ ", " ∨ ", " → ", " ↔ ", " ≠ ", "⊤", "⊥"};
constexpr Connectives kTptpSigns{"~ ", " & ", " | ", " => ", " <=> ", " != ", "$true", "$false"};

/// A concept said of `from`, or a role said of `from` and `to`. The formula that it becomes is atomic,
/// negated, quantified or in parentheses, unless it is `bare`.
struct Predication {
    Term term{};
    std::string from;
    std::string to;
    bool bare = false;
    bool inConjunction = false;
};

class FirstOrderWriter {
public:
    FirstOrderWriter(const Source& source, bool isTptp, Budget& budget)
        : terms_(source.terms()), printer_(source.kb), isTptp_(isTptp),
          signs_(isTptp ? kTptpSigns : kTextbookSigns), x_(variable(0)), y_(variable(1)), budget_(budget) {}

    std::string axiom(Term axiom) { return write(formulaOf(axiom)); }
    std::string inhabited(Term conceptTerm) {
        return write(quantified(false, {x_}, {Predication{conceptTerm, x_}}));
    }
    std::string open(Term conceptTerm) { return write({Predication{conceptTerm, x_, {}, true}}); }

    bool needsThirdVariable = false;

private:
    using Formula = Pieces<Predication>;

    std::string write(const Formula& formula) {
        return writeOut(
            formula,
            [this](const Predication& said) { return said.to.empty() ? ofConcept(said) : ofRole(said); },
            budget_);
    }

    [[nodiscard]] std::string variable(std::size_t number) const {
        if (number < 3)
            return std::string(1, static_cast<char>((isTptp_ ? 'X' : 'x') + number));
        return isTptp_ ? 'Z' + std::to_string(number - 2) : subscripted("z", number - 2);
    }

    /// The first variables that are neither of the two.
    [[nodiscard]] std::vector<std::string> variables(std::size_t count, const std::string& used,
                                                     const std::string& alsoUsed = {}) const {
        std::vector<std::string> found;
        for (std::size_t number = 0; found.size() < count; ++number)
            if (std::string name = variable(number); name != used && name != alsoUsed)
                found.push_back(std::move(name));
        return found;
    }

    std::string nameOf(Term entity) {
        const auto [entry, isNew] = names_.try_emplace(entity);
        if (isNew)
            entry->second = isTptp_ ? tptpName(entity) : textbookName(entity);
        return entry->second;
    }

    /// An individual must not look like a variable.
    [[nodiscard]] std::string textbookName(Term entity) const {
        const std::string name = printer_.print(entity);
        const bool isLikeVariable =
            name == "x" || name == "y" || name == "z" || name.starts_with("z\xE2\x82");
        return isLikeVariable && isIndividual(terms_.kind(entity)) ? "‘" + name + "’" : name;
    }

    std::string tptpName(Term entity) {
        const Kind kind = terms_.kind(entity);
        std::string stem = kind == Kind::Class ? "c_" : kind == Kind::ObjectProperty ? "r_" : "i_";
        for (const char letter : localName(terms_.text(entity))) {
            const bool isPlain = (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z') ||
                                 (letter >= 'A' && letter <= 'Z');
            stem += isPlain ? letter : '_';
        }
        std::string name = stem;
        for (std::size_t& count = stemCounts_[stem]; !takenNames_.insert(name).second;)
            name = stem + '_' + std::to_string(++count + 1);
        return name;
    }

    static Formula joinedBy(const char* connective, const std::vector<Formula>& parts, const char* ifNone,
                            bool bare = false) {
        if (parts.size() <= 1)
            return parts.empty() ? Formula{ifNone} : parts[0];
        Formula formula{bare ? "" : "("};
        for (const Formula& part : parts) {
            formula.emplace_back(formula.size() > 1 ? connective : "");
            formula += part;
        }
        return formula += {bare ? "" : ")"};
    }
    [[nodiscard]] Formula all(const std::vector<Formula>& parts, bool bare = false) const {
        return joinedBy(signs_.conjunction, parts, signs_.truth, bare);
    }
    [[nodiscard]] Formula any(const std::vector<Formula>& parts, bool bare = false) const {
        return joinedBy(signs_.disjunction, parts, signs_.falsity, bare);
    }
    /// In a textbook, ∧ and ∨ bind more tightly than the arrows.
    [[nodiscard]] Formula arrow(const char* sign, Formula left, Formula right, bool bare = false) const {
        for (Formula* side : {&left, &right})
            if (std::optional<Predication>& said = side->front().task; side->size() == 1 && said)
                said->bare = !isTptp_ && terms_.kind(said->term) != Kind::Implies;
        return joinedBy(sign, {left, right}, "", bare);
    }
    [[nodiscard]] Formula implies(const Formula& left, const Formula& right, bool bare = false) const {
        return arrow(signs_.implication, left, right, bare);
    }
    [[nodiscard]] Formula negated(const Formula& formula) const {
        Formula result{signs_.negation};
        return result += formula;
    }
    static Formula equal(const std::string& left, const std::string& right, const char* sign = " = ") {
        return {'(' + left + sign + right + ')'};
    }
    [[nodiscard]] Formula quantified(bool universal, const std::vector<std::string>& bound,
                                     const Formula& body) const {
        Formula formula{isTptp_ ? (universal ? "! [" : "? [") + joined(bound, bound.size()) + "] : "
                                : (universal ? "∀" : "∃") + joined(bound, bound.size()) + '.'};
        return formula += body;
    }

    Formula ofConcept(const Predication& said) {
        const Term term = said.term;
        const std::string& subject = said.from;
        const std::span<const Term> parts = terms_.arguments(term);
        std::vector<Formula> each;
        switch (const Kind kind = terms_.kind(term)) {
        case Kind::Class:
            return {term == kTop      ? signs_.truth
                    : term == kBottom ? signs_.falsity
                                      : nameOf(term) + '(' + subject + ')'};
        case Kind::Not:
            return negated({Predication{parts[0], subject}});
        case Kind::And:
        case Kind::Or:
            for (const Term part : parts)
                each.push_back({Predication{part, subject}});
            return kind == Kind::And ? all(each, said.bare || said.inConjunction) : any(each, said.bare);
        case Kind::Implies:
            return implies({Predication{parts[0], subject}}, {Predication{parts[1], subject}}, said.bare);
        case Kind::OneOf:
            for (const Term part : parts)
                each.push_back(equal(subject, nameOf(part)));
            return any(each, said.bare);
        case Kind::HasValue:
            return {Predication{parts[0], subject, nameOf(parts[1])}};
        case Kind::HasSelf:
            return {Predication{parts[0], subject, subject}};
        case Kind::Some:
        case Kind::All:
            return ofRestriction(kind, parts[0], parts[1], subject);
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
            return ofCount(kind, terms_.number(term), parts, subject);
        ALCOVE_CASES_OF_DATA_RESTRICTIONS:
        ALCOVE_CASES_OF_FEATURE_PREDICATES:
        ALCOVE_CASES_BUT_CONCEPTS:
            break;
        }
        throw Inexpressible();
    }

    [[nodiscard]] std::vector<Formula> successor(Term role, Term filler, const std::string& from,
                                                 const std::string& to) const {
        std::vector<Formula> both{{Predication{role, from, to}}};
        if (filler != kTop)
            both.push_back({Predication{filler, to, {}, false, true}});
        return both;
    }

    Formula ofRestriction(Kind kind, Term role, Term filler, const std::string& subject) {
        // One step of a chain after the other gets by with two variables.
        const std::span<const Term> steps = terms_.arguments(role);
        if (terms_.kind(role) == Kind::Chain) {
            for (auto step = steps.rbegin(); step != steps.rend(); ++step)
                filler = terms_.make(kind, {*step, filler});
            return {Predication{filler, subject}};
        }
        const std::string next = variables(1, subject)[0];
        return quantified(kind == Kind::All, {next},
                          kind == Kind::All
                              ? implies({Predication{role, subject, next}}, {Predication{filler, next}})
                              : all(successor(role, filler, subject, next)));
    }

    Formula ofCount(Kind kind, std::uint32_t number, std::span<const Term> parts,
                    const std::string& subject) {
        if (!isTptp_) {
            const std::string next = variables(1, subject)[0];
            const char* sign = kind == Kind::AtLeast ? "∃≥" : kind == Kind::AtMost ? "∃≤" : "∃=";
            Formula formula{sign + std::to_string(number) + ' ' + next + '.'};
            return formula += all(successor(parts[0], parts[1], subject, next));
        }
        if (number > kLargestSpelledCount)
            throw Inexpressible();
        const auto atLeast = [&](std::uint32_t count) {
            const std::vector<std::string> bound = variables(count, subject);
            std::vector<Formula> conditions;
            for (std::size_t at = 0; at < count; ++at) {
                std::ranges::copy(successor(parts[0], parts[1], subject, bound[at]),
                                  std::back_inserter(conditions));
                for (std::size_t earlier = 0; earlier < at; ++earlier)
                    conditions.push_back(equal(bound[earlier], bound[at], signs_.inequality));
            }
            return count == 0 ? all({}) : quantified(false, bound, all(conditions));
        };
        return kind == Kind::AtLeast  ? atLeast(number)
               : kind == Kind::AtMost ? negated(atLeast(number + 1))
                                      : all({atLeast(number), negated(atLeast(number + 1))});
    }

    Formula ofRole(const Predication& said) {
        const auto& [role, from, to, bare, inConjunction] = said;
        const std::span<const Term> parts = terms_.arguments(role);
        std::vector<Formula> each;
        switch (terms_.kind(role)) {
        case Kind::ObjectProperty:
            return {role == kTopRole      ? signs_.truth
                    : role == kBottomRole ? signs_.falsity
                                          : nameOf(role) + '(' + from + ", " + to + ')'};
        case Kind::Inverse:
            return {Predication{parts[0], to, from}};
        case Kind::Identity:
            return all({equal(from, to), {Predication{parts[0], from}}});
        case Kind::RoleUnion:
            for (const Term part : parts)
                each.push_back({Predication{part, from, to}});
            return any(each);
        case Kind::Chain: {
            if (parts.size() <= 1)
                return parts.empty() ? equal(from, to) : Formula{Predication{parts[0], from, to}};
            needsThirdVariable = true;
            std::vector<std::string> stops = variables(parts.size() - 1, from, to);
            for (std::size_t at = 0; at < parts.size(); ++at)
                each.push_back({Predication{parts[at], at == 0 ? from : stops[at - 1],
                                            at == stops.size() ? to : stops[at]}});
            return quantified(false, stops, all(each));
        }
        case Kind::Star:
        case Kind::Plus:
        ALCOVE_CASES_BUT_ROLES:
            break;
        }
        throw Inexpressible();
    }

    /// Over each two of the parts.
    template <typename Say>
    std::vector<Formula> pairwise(std::span<const Term> parts, Say say) {
        if (parts.size() > kLongestPairwiseList)
            throw Inexpressible();
        std::vector<Formula> each;
        for (std::size_t first = 0; first < parts.size(); ++first)
            for (std::size_t second = first + 1; second < parts.size(); ++second)
                each.push_back(say(parts[first], parts[second]));
        return each;
    }

    Formula formulaOf(Term axiom) {
        const Kind kind = terms_.kind(axiom);
        const std::span<const Term> parts = terms_.arguments(axiom);
        const bool ofRoles =
            !parts.empty() && isRole(terms_.kind(parts[0])) && kind != Kind::ObjectPropertyDomain;
        const auto holds = [&](Term term) { return Formula{Predication{term, x_, ofRoles ? y_ : ""}}; };
        const auto always = [&](const Formula& body) {
            return quantified(true, ofRoles ? std::vector{x_, y_} : std::vector{x_}, body);
        };
        const auto disjoint = [&](std::span<const Term> some) {
            return all(pairwise(some, [&](Term one, Term other) {
                return negated(all({holds(one), holds(other)}));
            }));
        };
        const auto backwards = [&](Term role) { return Formula{Predication{role, y_, x_}}; };
        const auto ofEverything = [&](Term conceptTerm) {
            return quantified(true, {x_}, {Predication{conceptTerm, x_}});
        };
        std::vector<Formula> each;
        switch (kind) {
        case Kind::SubClassOf:
        case Kind::SubObjectPropertyOf:
            return always(parts[0] == kTop ? holds(parts[1]) : implies(holds(parts[0]), holds(parts[1])));
        case Kind::EquivalentClasses:
        case Kind::EquivalentObjectProperties:
            for (std::size_t at = 1; at < parts.size(); ++at)
                each.push_back(arrow(signs_.equivalence, holds(parts[at - 1]), holds(parts[at])));
            return always(all(each));
        case Kind::DisjointClasses:
        case Kind::DisjointObjectProperties:
            return always(disjoint(parts));
        case Kind::DisjointUnion:
            return always(all(
                {arrow(signs_.equivalence, holds(parts[0]), holds(terms_.make(Kind::Or, parts.subspan(1)))),
                 disjoint(parts.subspan(1))}));
        case Kind::InverseObjectProperties:
            return always(arrow(signs_.equivalence, holds(parts[0]), backwards(parts[1])));
        case Kind::ObjectPropertyDomain:
            return always(implies(holds(terms_.make(Kind::Some, {parts[0], kTop})), holds(parts[1])));
        case Kind::ObjectPropertyRange:
            return always(implies(holds(parts[0]), {Predication{parts[1], y_}}));
        case Kind::FunctionalObjectProperty:
            return ofEverything(terms_.make(Kind::AtMost, {parts[0], kTop}, 1));
        case Kind::InverseFunctionalObjectProperty:
            return ofEverything(terms_.make(Kind::AtMost, {terms_.make(Kind::Inverse, parts), kTop}, 1));
        case Kind::ReflexiveObjectProperty:
            return ofEverything(terms_.make(Kind::HasSelf, parts));
        case Kind::IrreflexiveObjectProperty:
            return ofEverything(terms_.make(Kind::Not, {terms_.make(Kind::HasSelf, parts)}));
        case Kind::SymmetricObjectProperty:
            return always(implies(holds(parts[0]), backwards(parts[0])));
        case Kind::AsymmetricObjectProperty:
            return always(implies(holds(parts[0]), negated(backwards(parts[0]))));
        case Kind::TransitiveObjectProperty:
            return always(implies(holds(terms_.make(Kind::Chain, {parts[0], parts[0]})), holds(parts[0])));
        default:
            return ofAssertion(kind, parts);
        }
    }

    Formula ofAssertion(Kind kind, std::span<const Term> parts) {
        std::vector<Formula> each;
        switch (kind) {
        case Kind::SameIndividual:
            for (std::size_t at = 1; at < parts.size(); ++at)
                each.push_back(equal(nameOf(parts[at - 1]), nameOf(parts[at])));
            return all(each, true);
        case Kind::DifferentIndividuals:
            return all(pairwise(parts,
                                [&](Term one, Term other) {
                                    return equal(nameOf(one), nameOf(other), signs_.inequality);
                                }),
                       true);
        case Kind::ClassAssertion:
            return {Predication{parts[0], nameOf(parts[1]), {}, true}};
        case Kind::ObjectPropertyAssertion:
            return {Predication{parts[0], nameOf(parts[1]), nameOf(parts[2])}};
        case Kind::NegativeObjectPropertyAssertion:
            return negated({Predication{parts[0], nameOf(parts[1]), nameOf(parts[2])}});
        default:
            throw Inexpressible();
        }
    }

    Terms& terms_;
    Printer printer_;
    bool isTptp_;
    Connectives signs_;
    std::string x_;
    std::string y_;
    Budget& budget_;
    absl::flat_hash_map<Term, std::string> names_;
    absl::flat_hash_set<std::string> takenNames_;
    absl::flat_hash_map<std::string, std::size_t> stemCounts_;
};

Translation toFirstOrder(const Source& source, Budget& budget) {
    FirstOrderWriter writer(source, false, budget);
    Translation translation = lineByLine(
        source, [&](Term axiom) { return writer.axiom(axiom); },
        [&](const Query& query) {
            const auto [type, subject, finite] = query.question;
            return signOf(query) + (type == Question::Type::Entailed      ? writer.axiom(subject)
                                    : type == Question::Type::Satisfiable ? "sat " + writer.inhabited(subject)
                                    : type == Question::Type::Describe    ? writer.open(subject)
                                                                          : "consistent");
        });
    if (writer.needsThirdVariable)
        translation.notes.push_back({kThirdVariable});
    return translation;
}

Translation toTptp(const Source& source, Budget& budget) {
    FirstOrderWriter writer(source, true, budget);
    const auto annotated = [](const std::string& name, const char* role, const std::string& formula) {
        return "fof(" + name + ", " + role + ", " + formula + ").";
    };
    std::size_t axioms = 0;
    std::size_t conjectures = 0;
    Translation translation = lineByLine(
        source,
        [&](Term axiom) {
            const std::string formula = writer.axiom(axiom);
            return annotated("axiom_" + std::to_string(++axioms), "axiom", formula);
        },
        [&](const Query& query) {
            const auto [type, subject, finite] = query.question;
            if (finite || type == Question::Type::Describe)
                throw Inexpressible();
            const bool isEntailment = type == Question::Type::Entailed;
            const std::string formula = isEntailment ? writer.axiom(subject)
                                        : type == Question::Type::Consistent
                                            ? "$false"
                                            : "~ " + writer.inhabited(subject);
            ++conjectures;
            return std::string(isEntailment ? "" : "% A proof means that the answer is no.\n") +
                   (conjectures > 1 ? "% " : "") +
                   annotated("question_" + std::to_string(conjectures), "conjecture", formula);
        });
    if (conjectures > 1)
        translation.notes.push_back({kOneConjecture});
    return translation;
}

} // namespace

Transformation firstOrder() {
    return {"fol", kFolTitle, kFolSummary, "txt", toFirstOrder};
}

Transformation tptp() {
    return {"tptp", kTptpTitle, kTptpSummary, "p", toTptp};
}

} // namespace alcove::procedures::translate
