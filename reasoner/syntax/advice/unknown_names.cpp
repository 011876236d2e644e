#include "reasoner/syntax/advice/unknown_names.h"

#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/advice/doubtful_text.h"
#include "reasoner/syntax/advice/spelling_distance.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/line_map.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/printer.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::dl {
namespace {

constexpr MessageType kUnknownNearName =
    messageType("unknown-name", "the name %1 occurs in no axiom or declaration; %2 is probably meant");
constexpr MessageType kLabelAsName =
    messageType("unknown-name", "the name %1 occurs in no axiom or declaration, but it is the label of %2");

constexpr std::size_t kMostOffers = 3;
/// Each search reads all names, so in a large ontology only the first few unknown ones get offers.
constexpr std::size_t kMostComparisons = 1'000'000;

bool partsWords(char c) {
    return c == ' ' || c == '_' || c == '-';
}

/// Whether the two differ only in case and in what parts their words.
bool readAlike(std::string_view a, std::string_view b) {
    for (std::size_t inA = 0, inB = 0;;) {
        while (inA < a.size() && partsWords(a[inA]))
            ++inA;
        while (inB < b.size() && partsWords(b[inB]))
            ++inB;
        const CodePoint first = codePointAt(a, inA);
        const CodePoint second = codePointAt(b, inB);
        if (first.size == 0 || second.size == 0 || toLowerCase(first.value) != toLowerCase(second.value))
            return first.size + second.size == 0;
        inA += first.size;
        inB += second.size;
    }
}

/// What `namespaceLength` leaves, found faster.
std::string_view lastPartOf(std::string_view iri) {
    std::size_t start = iri.size();
    while (start > 0 && iri[start - 1] != '#' && iri[start - 1] != '/' && iri[start - 1] != ':')
        --start;
    return iri.substr(start);
}

struct Offers {
    std::vector<std::string> names; ///< As they are written, the likeliest first.
    bool areByLabel = false;
};

class NameSearch {
public:
    NameSearch(KnownNames& known, Budget& budget)
        : kb_(known.kb), terms_(*kb_.terms), budget_(budget), entities_(known.statedEntities()),
          printer_(kb_) {
        collectLabels();
    }

    const Offers& offersFor(Term unknown) {
        const auto [found, isNew] = offers_.try_emplace(unknown);
        if (isNew && (offers_.size() == 1 ||
                      offers_.size() * std::max(entities_.size(), labels_.size()) <= kMostComparisons))
            found->second = search(unknown);
        return found->second;
    }

private:
    /// The lower, the likelier.
    using Candidate = std::pair<std::size_t, std::string_view>;

    Offers search(Term unknown) {
        const std::string_view name = terms_.text(unknown);
        const std::string_view bare = kb_.prefixes.find("").value_or("");
        // A label in back quotes may have a slash or a colon.
        const std::string typed =
            withPlainLetters(name.starts_with(bare) ? name.substr(bare.size()) : lastPartOf(name));
        Offers offers;
        best_.clear();
        findLabelled(typed, name);
        offers.areByLabel = !best_.empty();
        if (const std::string_view sign = conceptSignFor(typed);
            !offers.areByLabel && !sign.empty() && terms_.kind(unknown) == Kind::Class)
            return {{std::string(sign)}};
        if (!offers.areByLabel)
            findNear(typed, terms_.kind(unknown));
        for (const Candidate& candidate : best_)
            offers.names.push_back(printer_.printIri(candidate.second));
        return offers;
    }

    void collectLabels() {
        const std::optional<Term> label = terms_.findLeaf(Kind::AnnotationProperty, iri::kLabel);
        if (!label)
            return;
        for (const Axiom& axiom : kb_.axioms) {
            budget_.poll();
            if (terms_.kind(axiom.body) != Kind::AnnotationAssertion)
                continue;
            const std::span<const Term> parts = terms_.arguments(axiom.body);
            if (parts[0] == *label && terms_.kind(parts[1]) == Kind::Iri &&
                terms_.kind(parts[2]) == Kind::Literal)
                labels_.emplace_back(terms_.argument(parts[2], 0), parts[1]);
        }
    }

    void findLabelled(std::string_view typed, std::string_view unknown) {
        for (const auto& [label, subject] : labels_) {
            budget_.poll();
            if (const std::string_view text = terms_.text(label);
                readAlike(text, typed) && terms_.text(subject) != unknown)
                consider({text == typed ? 0 : 1, terms_.text(subject)});
        }
    }

    void findNear(std::string_view typed, Kind kind) {
        // In a short name, one letter is what tells it from the others.
        std::size_t limit = typed.size() <= 2 ? 0 : typed.size() <= 5 ? 1 : kMostSlips;
        for (const Term entity : entities_) {
            budget_.poll();
            const std::string_view name = terms_.text(entity);
            const std::size_t slips = spellingDistance(typed, lastPartOf(name), limit);
            if (slips > limit || terms_.kind(entity) == Kind::AnnotationProperty || builtInKind(name))
                continue;
            consider({2 * slips + (terms_.kind(entity) == kind ? 0 : 1), name});
            if (best_.size() == kMostOffers)
                limit = best_.back().first / 2;
        }
    }

    void consider(const Candidate& candidate) {
        const auto same = std::ranges::find(best_, candidate.second, &Candidate::second);
        if (same == best_.end())
            best_.push_back(candidate);
        else
            *same = std::min(*same, candidate);
        std::ranges::sort(best_);
        best_.resize(std::min(best_.size(), kMostOffers));
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Budget& budget_;
    std::vector<Term> entities_;
    /// Each text with what it labels.
    std::vector<std::pair<Term, Term>> labels_;
    Printer printer_;
    std::vector<Candidate> best_;
    absl::flat_hash_map<Term, Offers> offers_;
};

} // namespace

void warnOfUnknownNames(std::string_view text, const KnowledgeBase& asking, KnownNames& known,
                        std::vector<Diagnostic>& warnings, Budget& budget) {
    const Terms& terms = *asking.terms;
    std::optional<NameSearch> search;
    std::optional<LineMap> lines;
    for (const Query& query : asking.queries) {
        absl::flat_hash_set<Term> seen;
        for (const Mention& mention : mentionsWithin(asking, query.span)) {
            budget.poll();
            const std::string_view name = terms.text(mention.entity);
            if (!isEntity(terms.kind(mention.entity)) || builtInKind(name) || known.isStated(name) ||
                !seen.insert(mention.entity).second)
                continue;
            const Offers& offers =
                (search ? *search : search.emplace(known, budget)).offersFor(mention.entity);
            const std::string_view typed = text.substr(mention.begin, mention.end - mention.begin);
            Diagnostic& warning = warnings.emplace_back(
                Diagnostic{Severity::Warning,
                           (lines ? *lines : lines.emplace(text)).spanOf(mention.begin, mention.end),
                           {kUnknownName, {typed}}});
            if (!offers.names.empty())
                warning.message = {offers.areByLabel ? kLabelAsName : kUnknownNearName,
                                   {typed, offers.names.front()}};
            for (const std::string& offer : offers.names)
                warning.fixes.push_back({{kChangeToFix, {offer}}, mention.begin, mention.end, offer});
        }
    }
}

} // namespace alcove::dl
