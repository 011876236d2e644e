// Rewritings from .dl to .dl: the two normal forms, the unfolding of definitions (the chapter "A Basic
// Description Logic", Section 2.2.3), and internalisation (Calvanese, De Giacomo, Nardi and Lenzerini,
// "Reasoning in Expressive Description Logics", Section 3.3).
//
// Unfolding treats definitions as macros, and can be exponential. Internalisation makes the TBox one concept,
// which holds along every path of roles.

#include "reasoner/analysis/module.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/logic/definitions.h"
#include "reasoner/logic/negation_normal_form.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/print/speller.h"
#include "reasoner/textbook/el_completion/normalisation.h"
#include "reasoner/textbook/fragment.h"
#include "reasoner/translate/transformations.h"
#include "reasoner/translate/writing.h"

#include <cmath>

namespace alcove::procedures::translate {
namespace {

constexpr MessageType kNnfTitle = messageType("nnf-title", "Negation normal form");
constexpr MessageType kNnfSummary =
    messageType("nnf-summary", "pushes each ¬ inwards as far as it goes, and spells out ⇒ and =n");
constexpr MessageType kElFormTitle = messageType("el-form-title", "EL normal form");
constexpr MessageType kElFormSummary =
    messageType("el-form-summary", "names complex parts until each axiom has one constructor at most");
constexpr MessageType kConservative =
    messageType("el-form-conservative", "the new names (%1) change nothing that follows about the old ones");
constexpr MessageType kUnfoldingTitle = messageType("unfolding-title", "Unfolding");
constexpr MessageType kUnfoldingSummary =
    messageType("unfolding-summary", "replaces each defined name by its definition, until none is left");
constexpr MessageType kCycle =
    messageType("unfolding-cycle", "the definitions have the cycle %1, whose names are left as they are");
constexpr MessageType kPrimitive = messageType(
    "unfolding-primitive", "a primitive definition A ⊑ C is read as A ≡ A' ⊓ C with a new name, here %1");
constexpr MessageType kUnfoldsTooFar = messageType(
    "unfolding-too-large", "unfolding %1 would take about %2 symbols, and the limit for one statement is %3");
constexpr MessageType kUnfoldsTooMuch =
    messageType("unfolding-too-much", "the unfolded statements would take more than %1 symbols in all");
constexpr MessageType kInternalTitle = messageType("internalisation-title", "Internalisation");
constexpr MessageType kInternalSummary = messageType(
    "internalisation-summary", "turns the TBox into one concept, which the questions then suppose");
constexpr MessageType kInternalMeaning =
    messageType("internalisation-meaning",
                "an element is in %1 if the inclusions hold of it and of all that it leads to");

/// Also keeps the nesting within what can be read back.
constexpr std::size_t kMostUnfoldedSymbols = kMaxNesting;
constexpr std::size_t kMostUnfoldedInAll = 20'000'000;
constexpr std::size_t kMostNormalSymbols = 4'000'000;

/// Rebuilds terms from their leaves up, and remembers the results.
class Rebuilder {
public:
    /// `change` gets each term with its parts already rebuilt.
    Rebuilder(Terms& terms, std::function<Term(Term)> change, Budget& budget)
        : terms_(terms), change_(std::move(change)), budget_(budget) {}

    Term operator()(Term root) {
        visitBottomUp(
            terms_, root, [&](Term term) { return results_.contains(term); },
            [&](Term term) {
                budget_.poll();
                std::vector<Term> parts;
                for (const Term part : terms_.arguments(term))
                    parts.push_back(results_.at(part));
                results_[term] = change_(
                    parts.empty() ? term : terms_.make(terms_.kind(term), parts, terms_.number(term)));
            });
        return results_.at(root);
    }

private:
    Terms& terms_;
    std::function<Term(Term)> change_;
    Budget& budget_;
    absl::flat_hash_map<Term, Term> results_;
};

std::string brieflyAll(const Terms& terms, std::span<const Term> names) {
    constexpr std::size_t kMostNamed = 8;
    std::vector<std::string> parts;
    for (const Term name : names.first(std::min(names.size(), kMostNamed + 1)))
        parts.push_back(briefly(terms, name));
    return joined(parts, kMostNamed);
}

Translation toNegationNormalForm(const Source& source, Budget& budget) {
    Terms& terms = source.terms();
    calculus::NormalForms normal(terms, budget);
    // Only outermost concepts are taken, and those within roles, where `normal` does not look.
    Rebuilder rebuild(
        terms,
        [&](Term term) {
            if (!isAxiom(terms.kind(term)) && terms.kind(term) != Kind::Identity)
                return term;
            std::vector<Term> parts;
            for (const Term part : terms.arguments(term))
                parts.push_back(isConcept(terms.kind(part)) || isDataRange(terms.kind(part)) ? normal.of(part)
                                                                                             : part);
            return terms.make(terms.kind(term), parts);
        },
        budget);
    const auto normalise = [&](Term term) {
        const Term result = isConcept(terms.kind(term)) ? normal.of(rebuild(term)) : rebuild(term);
        // Spelling out =n doubles what is in it.
        if (writtenSize(terms, result, kMostNormalSymbols) == kMostNormalSymbols)
            limitStatement(SIZE_MAX);
        return result;
    };
    std::vector<Term> axioms = source.axioms;
    std::ranges::transform(axioms, axioms.begin(), normalise);
    std::vector<Query> queries = source.queries;
    for (Query& query : queries)
        query.question.subject = normalise(query.question.subject);
    return {dlText(source, axioms, queries, budget)};
}

Translation toElNormalForm(const Source& source, Budget& budget) {
    Terms& terms = source.terms();
    std::optional<FreshNames> fresh;
    std::vector<Term> newNames;
    completion::Normaliser normaliser(terms, [&](Kind kind) {
        if (!fresh)
            fresh.emplace(source.kb, rootsOf(source));
        return newNames.emplace_back(fresh->numbered(kind, kind == Kind::Class ? "X" : "u"));
    });
    Translation translation;
    for (const Term axiom : source.axioms) {
        if (completion::partOutside(terms, axiom, budget))
            translation.omitted.push_back(axiom);
        else
            normaliser.add(axiom, budget);
    }
    std::vector<Term> axioms;
    for (const completion::Normaliser::Line& line : normaliser.lines)
        if (line.replacedIn == completion::kNone)
            axioms.push_back(line.axiom);
    translation.text = dlText(source, axioms, source.queries, budget);
    if (!newNames.empty())
        translation.notes.push_back({kConservative, {brieflyAll(terms, newNames)}});
    return translation;
}

class Unfolder {
public:
    Unfolder(const Source& source, Budget& budget)
        : source_(source), terms_(source.terms()), budget_(budget),
          definitions_(terms_, logicalAxioms(source.kb), budget, true),
          rebuild_(
              terms_, [this](Term term) { return replacementOf(term); }, budget) {}

    Translation unfold() {
        unfoldNames();
        std::vector<Term> axioms = source_.axioms;
        for (Term& axiom : axioms)
            axiom = withinLimits(axiom, unfoldAxiom(axiom));
        std::vector<Query> queries = source_.queries;
        for (Query& query : queries)
            query.question.subject = withinLimits(query.question.subject, rebuild_(query.question.subject));

        Translation translation{dlText(source_, axioms, queries, budget_)};
        for (const std::vector<Term>& cycle : definitions_.cycles()) {
            if (!needed_.contains(cycle[0]))
                continue;
            std::string names;
            for (const Term name : cycle)
                names += briefly(terms_, name) + " → ";
            translation.notes.push_back({kCycle, {names + briefly(terms_, cycle[0])}});
        }
        if (!newNames_.empty())
            translation.notes.push_back({kPrimitive, {brieflyAll(terms_, newNames_)}});
        return translation;
    }

private:
    [[nodiscard]] Term replacementOf(Term term) const {
        const auto found = unfolded_.find(term);
        return found == unfolded_.end() ? term : found->second;
    }

    /// Those that the source uses, each before those that use it.
    void unfoldNames() {
        for (std::vector<Term> open = rootsOf(source_); !open.empty();) {
            budget_.poll();
            const Term term = open.back();
            open.pop_back();
            if (!needed_.insert(term).second)
                continue;
            std::ranges::copy(terms_.arguments(term), std::back_inserter(open));
            if (const Definitions::Definition* definition = definitions_.find(term))
                open.push_back(definition->body);
        }
        std::optional<FreshNames> fresh;
        for (const Term name : definitions_.order()) {
            if (!needed_.contains(name) || definitions_.isOnCycle(name))
                continue;
            const Definitions::Definition& definition = *definitions_.find(name);
            Term body = rebuild_(definition.body);
            if (terms_.kind(definition.axiom) == Kind::SubClassOf) {
                if (!fresh)
                    fresh.emplace(source_.kb, rootsOf(source_));
                newNames_.push_back(
                    fresh->named(Kind::Class, std::string(localName(terms_.text(name))) + '\''));
                body = terms_.make(Kind::And, {newNames_.back(), body});
            }
            unfolded_[name] = body;
        }
    }

    Term unfoldAxiom(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        for (const Term name : parts)
            if (const auto* definition = definitions_.find(name);
                definition && definition->axiom == axiom && unfolded_.contains(name))
                return terms_.make(Kind::EquivalentClasses, {name, unfolded_[name]});
        if (terms_.kind(axiom) != Kind::DisjointUnion)
            return rebuild_(axiom);
        // Its first place takes only a name.
        std::vector<Term> rebuilt{parts[0]};
        for (const Term part : parts.subspan(1))
            rebuilt.push_back(rebuild_(part));
        return terms_.make(Kind::DisjointUnion, rebuilt);
    }

    /// Parts are shared in the store, so the size is known before anything is written.
    Term withinLimits(Term statement, Term result) {
        visitBottomUp(
            terms_, result, [&](Term term) { return sizes_.contains(term); },
            [&](Term term) {
                double size = 1;
                for (const Term part : terms_.arguments(term))
                    size += sizes_.at(part);
                sizes_[term] = std::min(size, 1e300);
            });
        const double size = sizes_[result];
        if (size > kMostUnfoldedSymbols && result != statement) {
            const std::string amount = size < 1e7 ? std::to_string(std::lround(size))
                                                  : "10^" + std::to_string(std::lround(std::log10(size)));
            throw Interrupted({kUnfoldsTooFar, {briefly(terms_, statement), amount, kMostUnfoldedSymbols}});
        }
        if (total_ += size; total_ > kMostUnfoldedInAll)
            throw Interrupted({kUnfoldsTooMuch, {kMostUnfoldedInAll}});
        return result;
    }

    const Source& source_;
    Terms& terms_;
    Budget& budget_;
    Definitions definitions_;
    Rebuilder rebuild_;
    absl::flat_hash_set<Term> needed_;
    absl::flat_hash_map<Term, Term> unfolded_;
    absl::flat_hash_map<Term, double> sizes_;
    double total_ = 0;
    std::vector<Term> newNames_;
};

/// The concept that an element is in if the inclusions hold of it.
Term conceptFor(Terms& terms, std::span<const ConceptInclusion> inclusions) {
    std::vector<Term> parts;
    for (const auto& [sub, super] : inclusions) {
        const Term notSub = terms.make(Kind::Not, {sub});
        parts.push_back(sub == kTop        ? super
                        : super == kBottom ? notSub
                                           : terms.make(Kind::Or, {notSub, super}));
    }
    return parts.empty() ? kTop : parts.size() == 1 ? parts[0] : terms.make(Kind::And, parts);
}

/// The same question about the elements of `tbox`, all individuals among them. Nothing if it is about roles.
std::optional<Question> supposing(Terms& terms, Term tbox, Question question) {
    const auto within = [&](Term conceptTerm) { return terms.make(Kind::And, {tbox, conceptTerm}); };
    const Term subject = question.subject;
    if (question.type == Question::Type::Describe)
        return std::nullopt;
    if (question.type != Question::Type::Entailed)
        return Question{Question::Type::Satisfiable, subject == kTop ? tbox : within(subject),
                        question.finite};
    if (isAssertion(terms.kind(subject)))
        return question;
    const auto inclusions = asConceptInclusions(terms, subject);
    if (!inclusions)
        return std::nullopt;
    question.subject =
        terms.kind(subject) == Kind::SubClassOf
            ? terms.make(Kind::SubClassOf, {within(inclusions->front().sub), inclusions->front().super})
            : terms.make(Kind::SubClassOf, {tbox, conceptFor(terms, *inclusions)});
    return question;
}

/// A question by itself supposes the axioms that can affect its answer.
Source withSupposedAxioms(Source source, Budget& budget) {
    if (!source.isWhole && source.axioms.empty()) {
        const std::vector<Term> all = logicalAxioms(source.kb);
        std::vector<std::uint32_t> positions = extractModule(source.terms(), all, rootsOf(source), budget);
        std::ranges::sort(positions);
        for (const std::uint32_t position : positions)
            source.axioms.push_back(all[position]);
    }
    return source;
}

Translation internalise(const Source& given, Budget& budget) {
    const Source source = withSupposedAxioms(given, budget);
    Terms& terms = source.terms();
    const Term tbox = FreshNames(source.kb, rootsOf(source)).named(Kind::Class, "TBox");
    std::vector<ConceptInclusion> inclusions;
    std::vector<Term> axioms{kTop};
    for (const Term axiom : source.axioms) {
        budget.poll();
        if (const auto some =
                isAssertion(terms.kind(axiom)) ? std::nullopt : asConceptInclusions(terms, axiom))
            inclusions.insert(inclusions.end(), some->begin(), some->end());
        else
            axioms.push_back(axiom);
    }
    Term body = conceptFor(terms, inclusions);
    if (const std::optional<Term> role = reachingRole(source))
        body = terms.make(Kind::All, {*role, body});
    axioms[0] = terms.make(Kind::EquivalentClasses, {tbox, body});
    for (const Term term : subterms(terms, rootsOf(source)))
        if (isIndividual(terms.kind(term)))
            axioms.push_back(terms.make(Kind::ClassAssertion, {tbox, term}));

    Translation translation{{}, {{kInternalMeaning, {briefly(terms, tbox)}}}};
    std::vector<Query> queries;
    for (const Query& query : source.queries) {
        if (const std::optional<Question> question = supposing(terms, tbox, query.question))
            queries.push_back({*question, query.expects});
        else
            translation.omitted.push_back(query.question.subject);
    }
    translation.text = dlText(source, axioms, queries, budget);
    return translation;
}

} // namespace

Transformation negationNormalForm() {
    return {"nnf", kNnfTitle, kNnfSummary, "dl", toNegationNormalForm};
}

Transformation elNormalForm() {
    return {"el-normal-form", kElFormTitle, kElFormSummary, "dl", toElNormalForm};
}

Transformation unfolding() {
    return {"unfolded", kUnfoldingTitle, kUnfoldingSummary, "dl",
            [](const Source& source, Budget& budget) { return Unfolder(source, budget).unfold(); }};
}

Transformation internalisation() {
    return {"internalised", kInternalTitle, kInternalSummary, "dl", internalise};
}

} // namespace alcove::procedures::translate
