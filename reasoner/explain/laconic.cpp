// The superfluous parts of a justification, after laconic justifications (Horridge, Parsia and Sattler,
// "Laconic and Precise Justifications in OWL").
//
// A justification needs each of its axioms, but seldom all of each. A part is superfluous if the claim still
// follows with ⊤ or ⊥ in its place, whichever makes the axiom weaker. Only whole parts are cut, and nothing
// is rewritten, so that the result can be shown within the axioms as they were written. It need not be
// laconic in the full sense: a number, for one, is never weakened.

#include "reasoner/explain/argument.h"

#include "reasoner/explain/subset.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/logic/inclusions.h"
#include "reasoner/syntax/printer.h"

namespace alcove {
namespace {

/// Parts that lie deeper, or come later, are taken to matter.
constexpr std::size_t kMostParts = 2'000;

/// Whether more instances of a part make its axiom say less or more. An unsure part is kept whole.
enum class Polarity : std::uint8_t { Positive, Negative, Listed, Unsure };

Polarity opposite(Polarity polarity) {
    return polarity == Polarity::Positive ? Polarity::Negative : Polarity::Positive;
}

Polarity polarityInAxiom(Kind kind, std::size_t argument, std::size_t arity) {
    switch (kind) {
    case Kind::SubClassOf:
        return argument == 0 ? Polarity::Negative : Polarity::Positive;
    case Kind::EquivalentClasses:
        // As read from left to right.
        return arity > 2 ? Polarity::Listed : argument == 0 ? Polarity::Negative : Polarity::Positive;
    case Kind::DisjointClasses:
        return Polarity::Negative;
    case Kind::DisjointUnion:
    case Kind::HasKey:
        return Polarity::Unsure;
    case Kind::ClassAssertion:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyDomain:
        return Polarity::Positive;
    case Kind::DifferentIndividuals:
    case Kind::SameIndividual:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
        return arity > 2 ? Polarity::Listed : Polarity::Unsure;
    default:
        return Polarity::Unsure;
    }
}

Polarity polarityInConcept(Kind kind, std::size_t argument, Polarity outer) {
    switch (kind) {
    case Kind::And:
    case Kind::Or:
    case Kind::Some:
    case Kind::All:
    case Kind::AtLeast:
        return outer;
    case Kind::Not:
    case Kind::AtMost:
        return opposite(outer);
    case Kind::Implies:
        return argument == 0 ? opposite(outer) : outer;
    case Kind::Class:
    case Kind::OneOf:
    case Kind::HasValue:
    case Kind::HasSelf:
    case Kind::Exactly:
    ALCOVE_CASES_OF_DATA_RESTRICTIONS:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    ALCOVE_CASES_BUT_CONCEPTS:
        break;
    }
    return Polarity::Unsure;
}

/// The axioms as trees of parts, which are cut off level by level for as long as the claim follows.
class Weakening {
public:
    Weakening(const KnowledgeBase& kb, const Justification& justification, const Claim& claim, Budget& budget)
        : kb_(kb), terms_(*kb.terms), claim_(claim), budget_(budget), results_(justification.size()) {
        for (const Term axiom : bodiesOf(kb, justification))
            parts_.push_back({axiom, parts_.size(), parts_.size()});
    }

    std::vector<SuperfluousParts> run() {
        chooseDirections();
        for (std::size_t begin = 0; begin < parts_.size();) {
            const std::size_t end = parts_.size();
            std::vector<std::size_t> level;
            for (; begin < end; ++begin)
                addChildren(begin, level);
            cut(level);
        }
        for (std::size_t at = 0; at < parts_.size(); ++at)
            if (parts_[at].isCut)
                results_[parts_[at].axiom].parts.push_back(pathTo(at));
        return std::move(results_);
    }

private:
    struct Part {
        Term term;
        std::size_t axiom;
        std::size_t parent; ///< An axiom is its own.
        Polarity polarity = Polarity::Positive;
        std::size_t firstChild = 0; ///< 0 while it has none.
        bool isCut = false;
    };

    [[nodiscard]] bool isEquivalence(Term axiom) const {
        return terms_.kind(axiom) == Kind::EquivalentClasses && terms_.arguments(axiom).size() == 2;
    }

    void chooseDirections() {
        for (std::size_t at = 0; at < results_.size(); ++at) {
            if (!isEquivalence(parts_[at].term))
                continue;
            for (const auto direction :
                 {SuperfluousParts::Direction::LeftToRight, SuperfluousParts::Direction::RightToLeft,
                  SuperfluousParts::Direction::Both}) {
                results_[at].needed = direction;
                if (direction == SuperfluousParts::Direction::Both || stillFollows())
                    break;
            }
        }
    }

    void addChildren(std::size_t at, std::vector<std::size_t>& level) {
        const Part part = parts_[at];
        const std::span<const Term> arguments = terms_.arguments(part.term);
        if (part.isCut || part.polarity == Polarity::Listed || part.polarity == Polarity::Unsure ||
            arguments.empty() || parts_.size() + arguments.size() > kMostParts)
            return;
        parts_[at].firstChild = parts_.size();
        const Kind kind = terms_.kind(part.term);
        for (std::size_t i = 0; i < arguments.size(); ++i) {
            Polarity polarity = isAxiom(kind) ? polarityInAxiom(kind, i, arguments.size())
                                              : polarityInConcept(kind, i, part.polarity);
            if (polarity != Polarity::Listed &&
                (!isConcept(terms_.kind(arguments[i])) || isBuiltIn(arguments[i])))
                polarity = Polarity::Unsure;
            // A justification needs something of each side of an axiom.
            const bool isSide = isAxiom(kind) && arguments.size() <= 2;
            if (polarity != Polarity::Unsure && !isSide)
                level.push_back(parts_.size());
            parts_.push_back({arguments[i], part.axiom, at, polarity});
        }
    }

    void cut(const std::vector<std::size_t>& level) {
        const auto keepOnly = [&](const std::vector<std::size_t>& kept) {
            for (const std::size_t at : level)
                parts_[at].isCut = !std::ranges::binary_search(kept, at);
        };
        std::vector<std::size_t> needed = level;
        dropBlocks(needed, needed.size() / 8, [&](const std::vector<std::size_t>& kept) {
            keepOnly(kept);
            return stillFollows();
        });
        keepOnly(needed);
    }

    /// For each part. Read backwards, an equivalence turns each polarity round.
    [[nodiscard]] std::vector<Term> weakenedTerms(bool backwards) const {
        std::vector<Term> weakened(parts_.size());
        for (std::size_t at = parts_.size(); at-- > 0;) {
            const Part& part = parts_[at];
            weakened[at] = part.isCut ? ((part.polarity == Polarity::Positive) != backwards ? kTop : kBottom)
                                      : part.term;
            if (part.firstChild == 0)
                continue;
            std::vector<Term> arguments;
            for (std::size_t i = 0; i < terms_.arguments(part.term).size(); ++i)
                if (const Part& child = parts_[part.firstChild + i];
                    !child.isCut || child.polarity != Polarity::Listed)
                    arguments.push_back(weakened[part.firstChild + i]);
            if (backwards && !isEquivalence(parts_[part.axiom].term))
                continue;
            weakened[at] = terms_.make(terms_.kind(part.term), arguments, terms_.number(part.term));
        }
        return weakened;
    }

    bool stillFollows() {
        const std::vector<Term> forwards = weakenedTerms(false);
        const std::vector<Term> backwards = weakenedTerms(true);
        std::vector<Term> axioms;
        for (std::size_t at = 0; at < results_.size(); ++at) {
            if (!isEquivalence(parts_[at].term)) {
                const bool isList =
                    terms_.arguments(forwards[at]).size() < terms_.arguments(parts_[at].term).size();
                if (!isList || terms_.arguments(forwards[at]).size() >= 2)
                    axioms.push_back(forwards[at]);
                continue;
            }
            if (results_[at].needed != SuperfluousParts::Direction::RightToLeft)
                axioms.push_back(terms_.make(Kind::SubClassOf, terms_.arguments(forwards[at])));
            if (results_[at].needed != SuperfluousParts::Direction::LeftToRight)
                axioms.push_back(terms_.make(Kind::SubClassOf, {terms_.argument(backwards[at], 1),
                                                                terms_.argument(backwards[at], 0)}));
        }
        return follows(claim_, kb_.terms, std::move(axioms), budget_).verdict == Verdict::Yes;
    }

    [[nodiscard]] SuperfluousParts::Path pathTo(std::size_t at) const {
        SuperfluousParts::Path path;
        for (; parts_[at].parent != at; at = parts_[at].parent)
            path.push_back(at - parts_[parts_[at].parent].firstChild);
        std::ranges::reverse(path);
        return path;
    }

    const KnowledgeBase& kb_;
    Terms& terms_;
    const Claim& claim_;
    Budget& budget_;
    std::vector<Part> parts_; ///< The axioms, then level by level.
    std::vector<SuperfluousParts> results_;
};

Term withPartReplaced(Terms& terms, Term root, const SuperfluousParts::Path& path, Term replacement) {
    std::vector<Term> way{root};
    for (const std::uint32_t step : path)
        way.push_back(terms.argument(way.back(), step));
    for (std::size_t depth = path.size(); depth-- > 0;) {
        const std::span<const Term> written = terms.arguments(way[depth]);
        std::vector<Term> arguments(written.begin(), written.end());
        arguments[path[depth]] = replacement;
        replacement = terms.make(terms.kind(way[depth]), arguments, terms.number(way[depth]));
    }
    return replacement;
}

} // namespace

std::vector<SuperfluousParts> findSuperfluousParts(const KnowledgeBase& kb,
                                                   const Justification& justification, const Claim& claim,
                                                   Budget& budget) {
    return Weakening(kb, justification, claim, budget).run();
}

// With a name in the place of a part, the printer writes the same before it and after it.
std::vector<std::pair<std::size_t, std::size_t>>
locateParts(std::span<const SuperfluousParts::Path> parts, Term axiom, Terms& terms, const Printer& printer) {
    const Term marker = internalName(terms, Kind::Class, "part");
    const std::string markerText = printer.print(marker);
    const std::string text = printer.print(axiom);
    std::vector<std::pair<std::size_t, std::size_t>> places;
    for (const SuperfluousParts::Path& path : parts) {
        const std::string marked = printer.print(withPartReplaced(terms, axiom, path, marker));
        const std::size_t begin = marked.find(markerText);
        if (begin == std::string::npos)
            continue;
        const std::string_view after = std::string_view(marked).substr(begin + markerText.size());
        if (begin + after.size() < text.size() && text.compare(0, begin, marked, 0, begin) == 0 &&
            text.ends_with(after))
            places.emplace_back(begin, text.size() - after.size());
    }
    std::ranges::sort(places);
    std::size_t done = 0;
    for (auto& [begin, end] : places) {
        const std::string_view before = std::string_view(text).substr(done, begin - std::min(begin, done));
        for (const std::string_view sign : {" ⊓ ", " ⊔ ", ", "}) {
            if (before.ends_with(sign)) {
                begin -= sign.size();
                break;
            }
            if (std::string_view(text).substr(end).starts_with(sign) && !before.ends_with('.')) {
                end += sign.size();
                break;
            }
        }
        done = end;
    }
    return places;
}

} // namespace alcove
