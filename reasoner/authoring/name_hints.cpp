// Hints about names: one that looks misspelt, and two that mean the same.

#include "reasoner/analysis/stated_facts.h"
#include "reasoner/authoring/hint_search.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/parse/messages.h"

namespace alcove {
namespace {

constexpr MessageType kMisspeltHint =
    messageType("hint-misspelt", "the name %1 is used only here, and is close to %2");
constexpr MessageType kEquivalentHint =
    messageType("hint-equivalent", "the concepts %1 and %2 turn out to be equivalent");
constexpr MessageType kStateFix = messageType("fix-state", "State it: %1");

std::u32string lettersOf(std::string_view iri) {
    std::u32string letters;
    for (std::size_t at = dl::namespaceLength(iri); at < iri.size(); at += codePointAt(iri, at).size)
        letters += codePointAt(iri, at).value;
    return letters;
}

/// Without what is most often got wrong: case, doubled letters, and what parts words.
std::u32string skeletonOf(std::u32string_view letters) {
    std::u32string skeleton;
    for (char32_t letter : letters) {
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
        const bool doubles = !skeleton.empty() && skeleton.back() == letter && isLowerCase(letter);
        if (letter != '_' && letter != '-' && !doubles)
            skeleton += letter;
    }
    return skeleton;
}

/// Whether one lower-case letter is missing, wrong or swapped with its neighbour. A digit, a capital or a
/// prime is rather how an author tells `PartA` from `PartB`.
bool differByASlip(std::u32string_view a, std::u32string_view b) {
    constexpr std::size_t kShortest = 5;
    if (std::max(a.size(), b.size()) < kShortest)
        return false;
    while (!a.empty() && !b.empty() && a.front() == b.front()) {
        a.remove_prefix(1);
        b.remove_prefix(1);
    }
    while (!a.empty() && !b.empty() && a.back() == b.back()) {
        a.remove_suffix(1);
        b.remove_suffix(1);
    }
    if (a.size() == 2 && b.size() == 2)
        return a[0] == b[1] && a[1] == b[0] && (isLowerCase(a[0]) || isLowerCase(a[1]));
    return a.size() <= 1 && b.size() <= 1 && std::ranges::all_of(a, isLowerCase) &&
           std::ranges::all_of(b, isLowerCase);
}

struct Spelt {
    Term name;
    std::uint32_t uses;
    Mention first;
    std::u32string letters;
    std::u32string skeleton;
};

bool looksLike(const Spelt& a, const Spelt& b) {
    constexpr std::size_t kShortestSkeleton = 3;
    return a.letters != b.letters &&
           ((a.skeleton.size() >= kShortestSkeleton && a.skeleton == b.skeleton) ||
            (a.letters.size() <= b.letters.size() + 1 && b.letters.size() <= a.letters.size() + 1 &&
             differByASlip(a.letters, b.letters)));
}

/// In the order of their first use. A name that is declared or imported counts as well known.
std::vector<Spelt> namesInUse(HintSearch& search) {
    const Terms& terms = search.terms;
    std::vector<Spelt> names;
    std::vector<std::uint32_t> positions(terms.size());
    const auto count = [&](const Mention& mention, std::uint32_t uses) {
        search.budget.poll();
        if (!isEntity(terms.kind(mention.entity)) || isBuiltIn(mention.entity))
            return;
        std::uint32_t& position = positions[indexOf(mention.entity)];
        if (position == 0) {
            names.push_back({mention.entity, 0, mention});
            position = static_cast<std::uint32_t>(names.size());
        }
        names[position - 1].uses += uses;
    };
    for (const Mention& mention : search.kb.mentions)
        count(mention, 1);
    std::vector<Term> vouching;
    for (const Axiom& axiom : search.kb.axioms)
        if (axiom.span.source != 0 || terms.kind(axiom.body) == Kind::Declaration)
            vouching.push_back(axiom.body);
    for (const Term term : subterms(terms, vouching))
        count({term}, 2);
    return names;
}

} // namespace

void findMisspeltNames(HintSearch& search) {
    const Terms& terms = search.terms;
    std::vector<Spelt> names = namesInUse(search);
    const auto isSuspect = [&](const Spelt& spelt) {
        return spelt.uses == 1 && !terms.text(spelt.name).starts_with("http://www.w3.org/");
    };
    if (std::ranges::none_of(names, isSuspect))
        return;
    for (Spelt& spelt : names) {
        search.budget.poll();
        spelt.letters = lettersOf(terms.text(spelt.name));
        spelt.skeleton = skeletonOf(spelt.letters);
    }
    for (const Spelt& suspect : names) {
        if (!isSuspect(suspect))
            continue;
        search.budget.check();
        const Spelt* best = nullptr;
        for (const Spelt& other : names) // Of two names that are used once, the later is doubted.
            if ((other.uses > 1 || &other < &suspect) && (best == nullptr || other.uses > best->uses) &&
                looksLike(suspect, other) && terms.kind(other.name) == terms.kind(suspect.name))
                best = &other;
        if (best != nullptr)
            search.add({{.begin = suspect.first.begin, .end = suspect.first.end},
                        {kMisspeltHint, {search.nameOf(suspect.name), search.nameOf(best->name)}},
                        {{{dl::kChangeToFix, {search.nameOf(best->name)}},
                          Hint::Fix::Action::Replace,
                          best->name}}});
    }
}

void findEquivalentConcepts(HintSearch& search) {
    if (search.source.concepts == nullptr)
        return;
    const std::vector<Hierarchy::Node>& nodes = search.source.concepts->nodes;
    Terms& terms = search.terms;
    // The groups of names that the text itself calls equivalent.
    absl::flat_hash_map<Term, Term> linked;
    const auto groupOf = [&](Term name) {
        for (auto link = linked.find(name); link != linked.end(); link = linked.find(name)) {
            search.budget.poll();
            name = link->second;
        }
        return name;
    };
    const auto join = [&](Term a, Term b) {
        const Term from = groupOf(a);
        const Term to = groupOf(b);
        if (from != to)
            linked[from] = to;
        return from != to;
    };
    for (const Axiom& axiom : search.kb.axioms) {
        search.budget.poll();
        const Kind kind = terms.kind(axiom.body);
        const std::span<const Term> parts = terms.arguments(axiom.body);
        if (kind == Kind::EquivalentClasses || (kind == Kind::SubClassOf && parts[0] == kTop)) {
            std::optional<Term> first;
            for (const Term part : parts)
                if (terms.kind(part) == Kind::Class)
                    join(part, first ? *first : first.emplace(part));
        }
    }

    std::vector<Term> names;
    for (NodeIndex node = 0; node < nodes.size(); ++node)
        if (node != Hierarchy::kBottomNode && nodes[node].members.size() > 1)
            names.insert(names.end(), nodes[node].members.begin(), nodes[node].members.end());
    const absl::flat_hash_map<Term, Span> spans = definingSpans(search.kb, names);
    const auto placeOf = [&](Term name) -> std::int64_t {
        const auto found = spans.find(name);
        return name == kTop                                        ? -2
               : found == spans.end() || found->second.source != 0 ? -1
                                                                   : std::int64_t{found->second.begin};
    };
    for (NodeIndex node = 0; node < nodes.size(); ++node) {
        if (node == Hierarchy::kBottomNode || nodes[node].members.size() == 1)
            continue;
        std::vector<Term> members = nodes[node].members;
        std::ranges::stable_sort(members, {}, placeOf);
        for (const Term later : members) {
            if (placeOf(later) < 0 || !join(later, members.front()))
                continue;
            const Term equivalence = terms.make(Kind::EquivalentClasses, {later, members.front()});
            search.add({spans.at(later),
                        {kEquivalentHint, {search.show(later), search.show(members.front())}},
                        {{{kStateFix, {search.show(equivalence)}}, Hint::Fix::Action::Append, equivalence},
                         {{kShowWhyFix}, Hint::Fix::Action::Explain, equivalence}}});
        }
    }
}

} // namespace alcove
