// The encodings of ALCQI into ALC* (Calvanese, De Giacomo, Nardi and Lenzerini, "Reasoning in Expressive
// Description Logics"): reification (Section 4.4.2), and the removal of number restrictions (4.4.3), of
// functionality (4.3) and of inverses (4.2).
//
// Each keeps satisfiability, though not the models, so that a procedure for plain PDL decides the richer
// logic.

#include "reasoner/translate/encodings/encoder.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/printer.h"

#include <map>

namespace alcove::encodings {
namespace {

constexpr MessageType kNumberTooLarge =
    messageType("encoding-number-too-large", "the encoding counts in unary, so it takes numbers up to %1");
constexpr MessageType kEnds =
    messageType("encoding-ends", "%1 and %2 lead from a pair to its first and its second element");
constexpr MessageType kPairs = messageType("encoding-pairs", "%1 holds the pairs of %2");
constexpr MessageType kList =
    messageType("encoding-list",
                "the %1-successors of an element form a list: %2 leads to the first, and %3 to the next");
constexpr MessageType kFunctional = messageType("encoding-functional", "%1 stands for %2");
constexpr MessageType kHalves = messageType("encoding-halves", "%1 tells two %2-successors apart");
constexpr MessageType kConverse = messageType("encoding-converse", "%1 stands for the inverse of %2");
constexpr MessageType kOnlyNeeded = messageType(
    "encoding-only-needed",
    "the closure is large, so the axioms that lead back are written only for the fillers of ∀, which is enough");

constexpr std::uint32_t kLargestNumber = 100;
constexpr std::size_t kMostConverseAxiomsInFull = 400;

bool isRestriction(Kind kind) {
    return kind == Kind::Some || kind == Kind::All || kind == Kind::AtLeast || kind == Kind::AtMost;
}

} // namespace

Encoder::Encoder(const procedures::Source& source, std::vector<Term> given, Budget& budget)
    : axioms(std::move(given)), kb_(source.kb), terms_(source.terms()), budget_(budget),
      fresh_(source.kb, axioms), normal_(terms_) {
    // Without =, ⁺ and double inverses.
    rewriteAll([&](Term term) {
        const Kind kind = terms_.kind(term);
        if (!isRestriction(kind) && kind != Kind::Exactly)
            return term;
        const Term role = terms_.argument(normal_.of(some(terms_.argument(term, 0), kTop), budget_), 0);
        const Term filler = terms_.argument(term, 1);
        const auto like = [&](Kind other) { return terms_.make(other, {role, filler}, terms_.number(term)); };
        if (terms_.kind(role) == Kind::Plus)
            return terms_.make(
                kind, {terms_.argument(role, 0),
                       terms_.make(kind, {terms_.make(Kind::Star, terms_.arguments(role)), filler})});
        return kind == Kind::Exactly ? terms_.make(Kind::And, {like(Kind::AtLeast), like(Kind::AtMost)})
                                     : like(kind);
    });
}

Term Encoder::rewritten(Term conceptTerm, const Rule& rule) {
    absl::flat_hash_map<Term, Term> done;
    visitBottomUp(
        terms_, conceptTerm, [&](Term term) { return !isConcept(terms_.kind(term)) || done.contains(term); },
        [&](Term term) {
            budget_.poll();
            std::vector<Term> parts;
            for (const Term part : terms_.arguments(term))
                parts.push_back(isConcept(terms_.kind(part)) ? done.at(part) : part);
            const Term result =
                rule(parts.empty() ? term : terms_.make(terms_.kind(term), parts, terms_.number(term)));
            done.emplace(term, result);
        });
    return done.at(conceptTerm);
}

void Encoder::rewriteAll(const Rule& rule) {
    for (Term& axiom : axioms) {
        std::vector<Term> parts;
        for (const Term part : terms_.arguments(axiom))
            parts.push_back(isConcept(terms_.kind(part)) ? rewritten(part, rule) : part);
        axiom = terms_.make(terms_.kind(axiom), parts);
    }
}

Term Encoder::inverse(Term role) {
    return terms_.kind(role) == Kind::Inverse ? terms_.argument(role, 0) : terms_.make(Kind::Inverse, {role});
}

std::string Encoder::print(Term term) const {
    return Printer(kb_).print(term);
}

Term Encoder::nameAfter(Kind kind, const std::string& prefix, Term role, const std::string& suffix) {
    const bool isInverse = terms_.kind(role) == Kind::Inverse;
    const std::string name(localName(terms_.text(isInverse ? inverse(role) : role)));
    return fresh_.named(kind, prefix + name + (isInverse ? "_inverse" : "") + suffix);
}

void Encoder::reifyRoles() {
    ends_ = {fresh_.named(Kind::ObjectProperty, "v1"), fresh_.named(Kind::ObjectProperty, "v2")};
    notes.push_back({kEnds, {print(ends_[0]), print(ends_[1])}});
    std::map<Term, Term> pairsOf;
    rewriteAll([&](Term term) {
        const Kind kind = terms_.kind(term);
        if (!isRestriction(kind))
            return term;
        const Term role = terms_.argument(term, 0);
        const bool isInverse = terms_.kind(role) == Kind::Inverse;
        const Term name = isInverse ? inverse(role) : role;
        if (!pairsOf.contains(name)) {
            pairsOf[name] = nameAfter(Kind::Class, "A_", name);
            notes.push_back({kPairs, {print(pairsOf[name]), print(name)}});
        }
        const Term there = ends_[isInverse ? 0 : 1];
        const Term filler = terms_.argument(term, 1);
        const Term pair = kind == Kind::All ? terms_.make(Kind::Implies, {pairsOf[name], all(there, filler)})
                                            : terms_.make(Kind::And, {pairsOf[name], some(there, filler)});
        return terms_.make(kind, {inverse(ends_[isInverse ? 1 : 0]), pair}, terms_.number(term));
    });
}

void Encoder::reify() {
    reifyRoles();
    include(kTop, terms_.make(Kind::And, {functional(ends_[0]), functional(ends_[1])}));
}

Term Encoder::chained(Term restriction, Term first, Term next) {
    const Kind kind = terms_.kind(restriction);
    const Term filler = terms_.argument(restriction, 1);
    const std::uint32_t number = terms_.number(restriction);
    const Kind quantifier = kind == Kind::Some || kind == Kind::AtLeast ? Kind::Some : Kind::All;
    const auto along = [&](Term role, Term rest) { return terms_.make(quantifier, {role, rest}); };
    if (terms_.kind(terms_.argument(restriction, 0)) != Kind::Inverse)
        return along(terms_.make(Kind::Star, {inverse(next)}), along(inverse(first), filler));
    if (number > kLargestNumber)
        throw Interrupted({kNumberTooLarge, {kLargestNumber}});
    if (kind == Kind::AtLeast && number == 0)
        return kTop;
    const Term onwards = terms_.make(Kind::Star, {next});
    Term rest = kind == Kind::AtMost ? terms_.make(Kind::Not, {filler}) : filler;
    for (std::uint32_t counted = kind == Kind::AtLeast ? 1 : 0; counted < number; ++counted)
        rest = terms_.make(kind == Kind::AtLeast ? Kind::And : Kind::Implies,
                           {filler, along(next, along(onwards, rest))});
    return along(first, along(onwards, rest));
}

void Encoder::removeCounting() {
    reifyRoles();
    const std::array first{fresh_.named(Kind::ObjectProperty, "f1"),
                           fresh_.named(Kind::ObjectProperty, "f2")};
    const std::array next{fresh_.named(Kind::ObjectProperty, "g1"), fresh_.named(Kind::ObjectProperty, "g2")};
    rewriteAll([&](Term term) {
        if (!isRestriction(terms_.kind(term)))
            return term;
        const Term role = terms_.argument(term, 0);
        const std::size_t end = role == ends_[0] || role == inverse(ends_[0]) ? 0 : 1;
        return chained(term, first[end], next[end]);
    });
    for (const std::size_t end : {0, 1}) {
        notes.push_back({kList, {print(inverse(ends_[end])), print(first[end]), print(next[end])}});
        const Term isBoth =
            terms_.make(Kind::And, {some(inverse(first[end]), kTop), some(inverse(next[end]), kTop)});
        include(kTop, terms_.make(Kind::And, {functional(first[end]), functional(next[end]),
                                              functional(inverse(first[end])), functional(inverse(next[end])),
                                              terms_.make(Kind::Not, {isBoth})}));
    }
}

std::vector<Term> Encoder::closure() {
    std::vector<Term> roots;
    for (const Term axiom : axioms) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        const bool isInclusion = terms_.kind(axiom) == Kind::SubClassOf;
        roots.push_back(normal_.of(isInclusion ? terms_.make(Kind::Not, {parts[0]}) : parts[0], budget_));
        if (isInclusion)
            roots.push_back(normal_.of(parts[1], budget_));
    }
    for (const Term term : subterms(terms_, std::vector(roots)))
        if (isRestriction(terms_.kind(term)) && terms_.kind(terms_.argument(term, 0)) == Kind::Star)
            roots.push_back(
                terms_.make(terms_.kind(term), {terms_.argument(terms_.argument(term, 0), 0), term}));
    std::vector<Term> found = subterms(terms_, roots);
    std::erase_if(found, [&](Term term) { return !isConcept(terms_.kind(term)) || isBuiltIn(term); });
    return found;
}

void Encoder::removeFunctionality() {
    std::map<Term, Term> functionalBy;
    std::map<Term, Term> halvesBy;
    const auto nameFor = [&](bool isFunctional, Term role) {
        std::map<Term, Term>& names = isFunctional ? functionalBy : halvesBy;
        if (!names.contains(role)) {
            names[role] = nameAfter(Kind::Class, isFunctional ? "AtMostOne_" : "H_", role);
            notes.push_back({isFunctional ? kFunctional : kHalves,
                             {print(names[role]), print(isFunctional ? functional(role) : role)}});
        }
        return names[role];
    };
    const auto encoded = [&](Term conceptTerm) {
        return rewritten(normal_.of(conceptTerm, budget_), [&](Term term) {
            const Kind kind = terms_.kind(term);
            if (kind != Kind::AtMost && kind != Kind::AtLeast)
                return term;
            const Term role = terms_.argument(term, 0);
            const Term name = nameFor(kind == Kind::AtMost, role);
            return kind == Kind::AtMost
                       ? name
                       : terms_.make(Kind::And,
                                     {some(role, name), some(role, terms_.make(Kind::Not, {name}))});
        });
    };
    const auto negated = [&](Term conceptTerm) {
        return normal_.of(terms_.make(Kind::Not, {conceptTerm}), budget_);
    };
    for (Term& axiom : axioms) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        axiom = terms_.kind(axiom) == Kind::SubClassOf
                    ? terms_.make(Kind::SubClassOf, {negated(encoded(negated(parts[0]))), encoded(parts[1])})
                    : terms_.make(Kind::ClassAssertion, {encoded(parts[0]), parts[1]});
    }
    // The axiom for a concept says the same as the one for its negation.
    absl::flat_hash_set<Term> covered;
    for (const Term each : closure()) {
        if (!covered.insert(each).second)
            continue;
        covered.insert(negated(each));
        for (const auto& [role, name] : functionalBy) {
            budget_.poll();
            include(terms_.make(Kind::And, {name, some(role, each)}), all(role, each));
        }
    }
}

void Encoder::removeInverses() {
    std::map<Term, Term> converseOf;
    rewriteAll([&](Term term) {
        if (!isRestriction(terms_.kind(term)))
            return term;
        const Term role = terms_.argument(term, 0);
        const bool isStar = terms_.kind(role) == Kind::Star;
        const Term step = isStar ? terms_.argument(role, 0) : role;
        if (terms_.kind(step) != Kind::Inverse)
            return term;
        const Term name = inverse(step);
        if (!converseOf.contains(name)) {
            const Term converse = converseOf[name] = nameAfter(Kind::ObjectProperty, "", name, "_c");
            converseOf[converse] = name;
            notes.push_back({kConverse, {print(converse), print(name)}});
        }
        return terms_.make(terms_.kind(term),
                           {isStar ? terms_.make(Kind::Star, {converseOf[name]}) : converseOf[name],
                            terms_.argument(term, 1)},
                           terms_.number(term));
    });
    const std::vector<Term> concepts = closure();
    absl::flat_hash_set<std::pair<Term, Term>> written;
    const auto leadBack = [&](Term conceptTerm, Term back) {
        budget_.poll();
        if (conceptTerm != kBottom && written.emplace(conceptTerm, back).second)
            include(conceptTerm, all(converseOf.at(back), some(back, conceptTerm)));
    };
    const auto negated = [&](Term conceptTerm) {
        return normal_.of(terms_.make(Kind::Not, {conceptTerm}), budget_);
    };
    const bool inFull = 2 * concepts.size() * converseOf.size() <= kMostConverseAxiomsInFull;
    if (!inFull)
        notes.push_back({kOnlyNeeded});
    for (const Term each : concepts) {
        if (terms_.kind(each) == Kind::All && converseOf.contains(terms_.argument(each, 0)))
            leadBack(negated(terms_.argument(each, 1)), terms_.argument(each, 0));
        for (const auto& pair : inFull ? converseOf : std::map<Term, Term>()) {
            leadBack(each, pair.first);
            leadBack(negated(each), pair.first);
        }
    }
}

} // namespace alcove::encodings
