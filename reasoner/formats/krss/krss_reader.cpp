#include "reasoner/formats/krss/krss_reader.h"

#include "reasoner/formats/krss/expressions.h"

#include <map>

namespace alcove::formats {
namespace krss {
namespace {

constexpr MessageType kAStatement = messageType("krss-a-statement", "a KRSS definition or assertion");
constexpr MessageType kARoleOption =
    messageType("krss-a-role-option", "an option of a role with its value, such as :parents or :inverse");

enum class Argument : std::uint8_t { Concept, Role, RoleOrChain, Individual };

/// A statement that is one axiom with its arguments in the same order.
struct PlainStatement {
    std::array<std::string_view, 4> heads;
    Kind kind;
    Argument first;
    Argument rest;
    std::size_t count; ///< 0 for any number.
};

const PlainStatement* findPlainStatement(std::string_view head) {
    using enum Argument;
    static constexpr PlainStatement kStatements[] = {
        {{"IMPLIES", "IMPLIES_C", "IMPLIES-F"}, Kind::SubClassOf, Concept, Concept, 2},
        {{"DEFINE-CONCEPT", "DEFCONCEPT"}, Kind::EquivalentClasses, Concept, Concept, 2},
        {{"EQUIVALENT", "EQUAL_C"}, Kind::EquivalentClasses, Concept, Concept, 0},
        {{"DISJOINT", "DISJOINT_C"}, Kind::DisjointClasses, Concept, Concept, 0},
        {{"IMPLIES-ROLE", "IMPLIES_R", "ROLE-INCLUSION"}, Kind::SubObjectPropertyOf, RoleOrChain, Role, 2},
        {{"DEFINE-ROLE", "ROLES-EQUIVALENT", "EQUAL_R"}, Kind::EquivalentObjectProperties, Role, Role, 2},
        {{"DISJOINT-ROLES", "ROLES-DISJOINT", "DISJOINT_R"}, Kind::DisjointObjectProperties, Role, Role, 0},
        {{"INVERSE"}, Kind::InverseObjectProperties, Role, Role, 2},
        {{"DOMAIN"}, Kind::ObjectPropertyDomain, Role, Concept, 2},
        {{"RANGE"}, Kind::ObjectPropertyRange, Role, Concept, 2},
        {{"TRANSITIVE"}, Kind::TransitiveObjectProperty, Role, Role, 1},
        {{"FUNCTIONAL", "FEATURE"}, Kind::FunctionalObjectProperty, Role, Role, 1},
        {{"SYMMETRIC"}, Kind::SymmetricObjectProperty, Role, Role, 1},
        {{"ASYMMETRIC"}, Kind::AsymmetricObjectProperty, Role, Role, 1},
        {{"REFLEXIVE"}, Kind::ReflexiveObjectProperty, Role, Role, 1},
        {{"IRREFLEXIVE"}, Kind::IrreflexiveObjectProperty, Role, Role, 1},
        {{"EQUAL", "SAME", "SAME-AS"}, Kind::SameIndividual, Individual, Individual, 0},
        {{"DISTINCT", "DIFFERENT", "DIFFERENT-FROM", "ALL-DIFFERENT"},
         Kind::DifferentIndividuals,
         Individual,
         Individual,
         0},
    };
    const auto* found = std::ranges::find_if(kStatements, [&](const PlainStatement& statement) {
        return std::ranges::count(statement.heads, head) > 0;
    });
    return head.empty() || found == std::end(kStatements) ? nullptr : found;
}

bool isOneOf(std::string_view head, std::initializer_list<std::string_view> heads) {
    return std::ranges::count(heads, head) > 0;
}

bool isNil(const Form& form) {
    return form.isList ? form.items.empty() : form.symbol == "NIL";
}

class Reader {
public:
    Reader(std::string_view text, KnowledgeBase& kb, Budget& budget)
        : kb_(kb), terms_(*kb.terms), expressions_(text, kb, budget) {}

    void read(const Form& form) {
        place_ = form.span;
        const std::string_view head = form.head();
        if (const PlainStatement* plain = findPlainStatement(head))
            readPlain(*plain, form);
        else if (isOneOf(head, {"DEFINE-PRIMITIVE-CONCEPT", "DEFPRIMCONCEPT"}))
            readPrimitiveConcept(Expressions::arguments(form, 1, 2), 1);
        else if (head == "DEFINE-DISJOINT-PRIMITIVE-CONCEPT")
            readDisjointConcept(form);
        else if (isOneOf(head, {"DEFINE-PRIMITIVE-ROLE", "DEFPRIMROLE"}))
            readPrimitiveRole(form);
        else if (isOneOf(head, {"DEFINE-PRIMITIVE-ATTRIBUTE", "DEFPRIMATTRIBUTE"}))
            add(Kind::FunctionalObjectProperty, {readPrimitiveRole(form)});
        else if (!readAssertion(form) && !namesSomething(form))
            expressions_.failExpected(kAStatement, form);
    }

    void finish() {
        for (const auto& entry : disjointGroups_)
            addGroup(Kind::DisjointClasses, entry.second);
        addGroup(Kind::DifferentIndividuals, distinct_);
    }

private:
    struct Group {
        std::vector<Term> members;
        absl::flat_hash_set<Term> seen;
        Span span;

        void add(Term member, Span place) {
            if (seen.insert(member).second)
                members.push_back(member);
            span = place;
        }
    };

    /// These name a knowledge base or end a part of it, and state nothing.
    static bool namesSomething(const Form& form) {
        return isOneOf(form.head(), {"IN-KNOWLEDGE-BASE", "IN-TBOX", "IN-ABOX", "IN-PACKAGE"}) ||
               isOneOf(form.isList ? form.head() : form.symbol, {"END-TBOX", "END-ABOX"});
    }

    void add(Kind kind, std::initializer_list<Term> arguments) {
        kb_.axioms.push_back({terms_.make(kind, arguments), kEmptyList, place_});
    }

    void addGroup(Kind kind, const Group& group) {
        if (group.members.size() > 1)
            kb_.axioms.push_back({terms_.make(kind, group.members), kEmptyList, group.span});
    }

    Term individual(const Form& form) { return expressions_.entity(Kind::NamedIndividual, form); }

    Term argument(Argument sort, const Form& form) {
        if (sort == Argument::Concept)
            return expressions_.conceptOf(form);
        if (sort == Argument::Individual)
            return individual(form);
        return sort == Argument::Role ? expressions_.role(form) : expressions_.roleOrChain(form);
    }

    void readPlain(const PlainStatement& plain, const Form& form) {
        std::vector<Term> arguments;
        for (const Form* part :
             Expressions::arguments(form, plain.count, plain.count == 0 ? SIZE_MAX : plain.count))
            arguments.push_back(argument(arguments.empty() ? plain.first : plain.rest, *part));
        if (plain.count > 0 || arguments.size() > 1)
            kb_.axioms.push_back({terms_.make(plain.kind, arguments), kEmptyList, place_});
    }

    Term readPrimitiveConcept(std::span<const Form* const> arguments, std::size_t definition) {
        const Term name = expressions_.conceptOf(*arguments[0]);
        if (definition < arguments.size() && !isNil(*arguments[definition]))
            add(Kind::SubClassOf, {name, expressions_.conceptOf(*arguments[definition])});
        return name;
    }

    void readDisjointConcept(const Form& form) {
        const std::span<const Form* const> arguments = Expressions::arguments(form, 2, 3);
        const Term name = readPrimitiveConcept(arguments, 2);
        for (const Form* group : oneOrMany(arguments[1]))
            disjointGroups_[group->symbol].add(name, place_);
    }

    /// A value may be one thing, a list of them, or NIL.
    static std::span<const Form* const> oneOrMany(const Form* const& value) {
        if (isNil(*value) || (value->isList && !isOneOf(value->head(), {"INV", "INVERSE"})))
            return value->items;
        return {&value, 1};
    }

    Term readPrimitiveRole(const Form& form) {
        std::span<const Form* const> rest = Expressions::arguments(form, 1);
        const Term role = expressions_.entity(Kind::ObjectProperty, *rest.front());
        rest = rest.subspan(1);
        if (!rest.empty() && !rest.front()->symbol.starts_with(':')) {
            readRoleOption(role, ":PARENTS", rest.front());
            rest = rest.subspan(1);
        }
        for (; !rest.empty(); rest = rest.subspan(2))
            if (rest.size() < 2 || !readRoleOption(role, rest[0]->symbol, rest[1]))
                expressions_.failExpected(kARoleOption, *rest[0]);
        return role;
    }

    bool readRoleOption(Term role, std::string_view option, const Form* const& value) {
        if (isOneOf(option, {":PARENT", ":PARENTS", ":SUPERS"})) {
            for (const Form* parent : oneOrMany(value))
                add(Kind::SubObjectPropertyOf, {role, expressions_.role(*parent)});
            return true;
        }
        if (option == ":LEFT-IDENTITY" || option == ":RIGHT-IDENTITY") {
            const Term other = expressions_.role(*value);
            const bool isLeft = option == ":LEFT-IDENTITY";
            add(Kind::SubObjectPropertyOf,
                {terms_.make(Kind::Chain, {isLeft ? other : role, isLeft ? role : other}), role});
            return true;
        }
        const PlainStatement* plain =
            option.starts_with(':') ? findPlainStatement(option.substr(1)) : nullptr;
        if (plain == nullptr || plain->first != Argument::Role || plain->count == 0)
            return false;
        if (!isNil(*value) && plain->count == 1)
            add(plain->kind, {role});
        else if (!isNil(*value))
            add(plain->kind, {role, argument(plain->rest, *value)});
        return true;
    }

    bool readAssertion(const Form& form) {
        if (form.head() == "RELATED") {
            const std::span<const Form* const> parts = Expressions::arguments(form, 3, 3);
            add(Kind::ObjectPropertyAssertion,
                {expressions_.role(*parts[2]), individual(*parts[0]), individual(*parts[1])});
            return true;
        }
        const bool isDistinct = form.head() == "DEFINE-DISTINCT-INDIVIDUAL";
        if (!isDistinct && !isOneOf(form.head(), {"INSTANCE", "DEFINE-INDIVIDUAL", "DEFINDIVIDUAL"}))
            return false;
        const std::span<const Form* const> parts =
            Expressions::arguments(form, form.head() == "INSTANCE" ? 2 : 1, 2);
        const Term subject = individual(*parts[0]);
        if (isDistinct)
            distinct_.add(subject, place_);
        if (parts.size() == 2)
            add(Kind::ClassAssertion, {expressions_.conceptOf(*parts[1]), subject});
        return true;
    }

    KnowledgeBase& kb_;
    Terms& terms_;
    Expressions expressions_;
    Span place_;
    std::map<std::string, Group> disjointGroups_;
    Group distinct_;
};

} // namespace
} // namespace krss

void readKrss(std::string_view text, KnowledgeBase& kb, Budget& budget) {
    krss::LispReader forms(text, budget);
    krss::Reader reader(text, kb, budget);
    while (const krss::Form* form = forms.next())
        reader.read(*form);
    reader.finish();
}

} // namespace alcove::formats
