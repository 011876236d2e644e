// The correspondence with multimodal K (the chapter "A Basic Description Logic", Section 2.6.2) and with
// propositional dynamic logic (Calvanese, De Giacomo, Nardi and Lenzerini, "Reasoning in Expressive
// Description Logics", Section 3.2).
//
// Concepts are formulas, and roles are modalities or programs. An axiom speaks of all worlds, so it needs the
// universal modality, or a program that reaches them.

#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/inclusions.h"
#include "reasoner/syntax/printer.h"
#include "reasoner/textbook/fragment.h"
#include "reasoner/translate/transformations.h"
#include "reasoner/translate/writing.h"

namespace alcove::procedures::translate {
namespace {

constexpr MessageType kModalTitle = messageType("modal-title", "Multimodal K");
constexpr MessageType kModalSummary = messageType(
    "modal-summary", "reads concept names as propositions, ∃r as the diamond ⟨r⟩ and ∀r as the box [r]");
constexpr MessageType kUniversalModality =
    messageType("modal-universal", "the modality %1 is the universal one, which reaches every world");
constexpr MessageType kHybrid =
    messageType("modal-hybrid",
                "individuals are the nominals of hybrid logic, and @a φ says that φ holds at the world a");
constexpr MessageType kDynamicTitle = messageType("dynamic-logic-title", "Converse PDL");
constexpr MessageType kDynamicSummary =
    messageType("dynamic-logic-summary",
                "reads concepts as formulas and roles as programs of propositional dynamic logic");
constexpr MessageType kReachingProgram =
    messageType("dynamic-logic-reach",
                "the program %1 reaches every state that matters, so it makes an axiom hold throughout");

/// A concept or a role. What it becomes binds as tightly as a name, unless it is `bare`.
struct Operand {
    Term term{};
    bool bare = false;
};

class ModalWriter {
public:
    ModalWriter(const Source& source, bool isDynamic, Budget& budget)
        : source_(source), terms_(source.terms()), printer_(source.kb), isDynamic_(isDynamic),
          budget_(budget) {
        const std::vector<Term> used = subterms(terms_, rootsOf(source));
        everywhere_ = isDynamic ? "u" : "U";
        const auto isTaken = [&](Term term) {
            return isRoleName(terms_, term) && printer_.print(term) == everywhere_;
        };
        while (std::ranges::any_of(used, isTaken))
            everywhere_ += '\'';
    }

    Translation translate() {
        Translation translation = lineByLine(
            source_, [&](Term axiom) { return write(formulaOf(axiom)); },
            [&](const Query& query) {
                const auto [type, subject, finite] = query.question;
                return signOf(query) + (type == Question::Type::Entailed     ? write(formulaOf(subject))
                                        : type == Question::Type::Consistent ? "consistent"
                                        : type == Question::Type::Describe
                                            ? write({Operand{subject, true}})
                                            : write({"sat ", Operand{subject, true}}));
            });
        if (translation.text.find('[' + everywhere_ + ']') != std::string::npos) {
            translation.notes.push_back({isDynamic_ ? kReachingProgram : kUniversalModality, {everywhere_}});
            if (isDynamic_)
                translation.text.insert(0, everywhere_ + " = " + reachingProgram(translation.omitted) + '\n');
        }
        if (usesNominals_)
            translation.notes.push_back({kHybrid});
        return translation;
    }

private:
    using Formula = Pieces<Operand>;

    std::string write(const Formula& formula) {
        return writeOut(
            formula,
            [this](const Operand& operand) {
                return isRole(terms_.kind(operand.term)) ? ofRole(operand) : ofConcept(operand);
            },
            budget_);
    }

    std::string reachingProgram(const std::vector<Term>& omitted) {
        const absl::flat_hash_set<Term> lacking(omitted.begin(), omitted.end());
        Source written = source_;
        std::erase_if(written.axioms, [&](Term axiom) { return lacking.contains(axiom); });
        std::erase_if(written.queries,
                      [&](const Query& query) { return lacking.contains(query.question.subject); });
        return write({Operand{reachingRole(written).value_or(terms_.make(Kind::Identity, {kTop})), true}});
    }

    static Formula infix(const char* sign, std::span<const Term> parts, bool bare, const char* ifNone) {
        if (parts.empty())
            return {ifNone};
        Formula formula{bare ? "" : "("};
        for (const Term part : parts)
            formula += {formula.size() > 1 ? sign : "", Operand{part}};
        return formula += {bare ? "" : ")"};
    }

    /// ∧ and ∨ bind more tightly than the arrows.
    [[nodiscard]] Formula arrow(Term left, const char* sign, Term right, bool bare = false) const {
        const auto side = [&](Term term) { return Operand{term, terms_.kind(term) != Kind::Implies}; };
        return {bare ? "" : "(", side(left), sign, side(right), bare ? "" : ")"};
    }

    std::string nominal(Term individual) {
        if (isDynamic_)
            throw Inexpressible();
        usesNominals_ = true;
        return printer_.print(individual);
    }

    Formula ofConcept(const Operand& operand) {
        if (isIndividual(terms_.kind(operand.term)))
            return {nominal(operand.term)};
        const std::span<const Term> parts = terms_.arguments(operand.term);
        switch (terms_.kind(operand.term)) {
        case Kind::Class:
            return {printer_.print(operand.term)};
        case Kind::Not:
            return {"¬", Operand{parts[0]}};
        case Kind::And:
            return infix(" ∧ ", parts, operand.bare, "⊤");
        case Kind::Or:
        case Kind::OneOf:
            return infix(" ∨ ", parts, operand.bare || parts.size() == 1, "⊥");
        case Kind::Implies:
            return arrow(parts[0], " → ", parts[1], operand.bare);
        case Kind::Some:
        case Kind::HasValue:
            return {"⟨", Operand{parts[0], true}, "⟩", Operand{parts[1]}};
        case Kind::All:
            return {"[", Operand{parts[0], true}, "]", Operand{parts[1]}};
        case Kind::HasSelf:
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
        ALCOVE_CASES_OF_DATA_RESTRICTIONS:
        ALCOVE_CASES_OF_FEATURE_PREDICATES:
        ALCOVE_CASES_BUT_CONCEPTS:
            break;
        }
        throw Inexpressible();
    }

    [[nodiscard]] Formula ofRole(const Operand& operand) const {
        const std::span<const Term> parts = terms_.arguments(operand.term);
        if (isRoleName(terms_, operand.term))
            return {printer_.print(operand.term)};
        if (!isDynamic_ && operand.term == kTopRole)
            return {everywhere_};
        switch (isDynamic_ ? terms_.kind(operand.term) : Kind::ObjectProperty) {
        case Kind::Inverse:
            return {Operand{parts[0]}, "⁻"};
        case Kind::Chain:
            return infix("; ", parts, operand.bare, "⊤?");
        case Kind::RoleUnion:
            return infix(" ∪ ", parts, operand.bare, "⊥?");
        case Kind::Star:
            return {Operand{parts[0]}, "*"};
        case Kind::Plus:
            return {operand.bare ? "" : "(", Operand{parts[0]}, "; ", Operand{parts[0]},
                    operand.bare ? "*" : "*)"};
        case Kind::Identity:
            return terms_.kind(parts[0]) == Kind::Class ? Formula{Operand{parts[0]}, "?"}
                                                        : Formula{"(", Operand{parts[0], true}, ")?"};
        case Kind::ObjectProperty:
        ALCOVE_CASES_BUT_ROLES:
            break;
        }
        throw Inexpressible();
    }

    Formula formulaOf(Term axiom) {
        const Kind kind = terms_.kind(axiom);
        const std::span<const Term> parts = terms_.arguments(axiom);
        const auto at = [&](Term individual, Term conceptTerm) {
            return Formula{'@' + nominal(individual) + ' ', Operand{conceptTerm}};
        };
        if (kind == Kind::ClassAssertion)
            return at(parts[1], parts[0]);
        if (kind == Kind::ObjectPropertyAssertion || kind == Kind::NegativeObjectPropertyAssertion) {
            const Term link = terms_.make(Kind::HasValue, {parts[0], parts[2]});
            return at(parts[1],
                      kind == Kind::ObjectPropertyAssertion ? link : terms_.make(Kind::Not, {link}));
        }
        const std::string box = '[' + everywhere_ + ']';
        Formula formula;
        if (kind == Kind::EquivalentClasses && parts.size() == 2)
            return (formula += {box}) += arrow(parts[0], " ↔ ", parts[1]);
        const auto inclusions = asConceptInclusions(terms_, axiom);
        if (!inclusions)
            throw Inexpressible();
        for (const auto& [sub, super] : *inclusions) {
            formula.emplace_back(formula.empty() ? box : " ∧ " + box);
            formula += sub == kTop ? Formula{Operand{super}} : arrow(sub, " → ", super);
        }
        return formula.empty() ? Formula{"⊤"} : formula;
    }

    const Source& source_;
    Terms& terms_;
    Printer printer_;
    bool isDynamic_;
    Budget& budget_;
    std::string everywhere_;
    bool usesNominals_ = false;
};

} // namespace

Transformation modal() {
    return {"modal", kModalTitle, kModalSummary, "txt", [](const Source& source, Budget& budget) {
                return ModalWriter(source, false, budget).translate();
            }};
}

Transformation dynamicLogic() {
    return {"pdl", kDynamicTitle, kDynamicSummary, "txt", [](const Source& source, Budget& budget) {
                return ModalWriter(source, true, budget).translate();
            }};
}

} // namespace alcove::procedures::translate
