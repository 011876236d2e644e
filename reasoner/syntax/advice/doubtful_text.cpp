#include "reasoner/syntax/advice/doubtful_text.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/syntax/advice/slips.h"
#include "reasoner/syntax/advice/unknown_names.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/token_cursor.h"
#include "reasoner/syntax/spellings/manchester_words.h"

namespace alcove::dl {
namespace {

constexpr MessageType kNameForSign =
    messageType("dl-name-for-sign", "%1 is read as an ordinary concept; %2 is probably meant");
constexpr MessageType kEqualConcepts = messageType(
    "dl-equal-concepts", "this says that %1 and %2 are the same individual; for concepts, ≡ is meant");
constexpr MessageType kManchesterFrame =
    messageType("dl-manchester-frame",
                "this is read as an assertion about an individual named %1, and not as a Manchester frame");
constexpr MessageType kFormulaLetters = messageType(
    "dl-formula-letters", "%1 is written in the letters of a formula, and so is another name than %2");
constexpr MessageType kLowerCaseConcepts =
    messageType("dl-lower-case-concepts",
                "%1 and the other names here are read as concepts, since ⊓ and ¬ do not apply to roles");
constexpr MessageType kPrivateAnnotation = messageType(
    "dl-private-annotation",
    "@%1 is read as a property of this file's own, which no program knows; @%2 is probably meant");
constexpr MessageType kPairAsIri =
    messageType("dl-pair-as-iri", "%1 is read as the IRI of one individual; a pair goes in parentheses");
constexpr MessageType kDeclareFix = messageType("fix-declare", "Keep it, and add '%1'");

constexpr MessageType kRenewedWarnings[] = {kNameForSign,    kEqualConcepts,     kManchesterFrame,
                                            kFormulaLetters, kLowerCaseConcepts, kPrivateAnnotation,
                                            kPairAsIri,      kBuiltInAtom,       kUnknownName};

using Meaning = std::pair<std::string_view, std::string_view>;

constexpr Meaning kConceptSigns[] = {{"T", "⊤"}, {"Thing", "⊤"}, {"Nothing", "⊥"}};
constexpr Meaning kStandardAnnotations[] = {{"label", "rdfs:label"},
                                            {"Label", "rdfs:label"},
                                            {"comment", "rdfs:comment"},
                                            {"Comment", "rdfs:comment"},
                                            {"seeAlso", "rdfs:seeAlso"},
                                            {"isDefinedBy", "rdfs:isDefinedBy"},
                                            {"deprecated", "owl:deprecated"},
                                            {"versionInfo", "owl:versionInfo"},
                                            {"priorVersion", "owl:priorVersion"},
                                            {"backwardCompatibleWith", "owl:backwardCompatibleWith"},
                                            {"incompatibleWith", "owl:incompatibleWith"}};
/// The words that open a Manchester frame, with those that declare a name here.
constexpr Meaning kFrames[] = {
    {"Class", "concept"},         {"ObjectProperty", "role"},           {"DataProperty", "data"},
    {"Individual", "individual"}, {"AnnotationProperty", "annotation"}, {"Datatype", "datatype"}};
constexpr Meaning kCharacteristics[] = {
    {"Transitive", "Trans"}, {"Functional", "Func"}, {"InverseFunctional", "InvFunc"}, {"Symmetric", "Sym"},
    {"Asymmetric", "Asym"},  {"Reflexive", "Refl"},  {"Irreflexive", "Irrefl"}};
constexpr std::string_view kSwrlComparisons[] = {"greaterThan", "greaterThanOrEqual", "lessThan",
                                                 "lessThanOrEqual"};

std::string_view meaningIn(std::span<const Meaning> table, std::string_view word) {
    const auto found = std::ranges::find(table, word, &Meaning::first);
    return found == table.end() ? "" : found->second;
}

/// A word such as `SubClassOf` that starts a line in a frame.
bool isFrameEntry(std::string_view word) {
    const ManchesterWord* keyword = findManchesterWord(word);
    return word == "Characteristics" ||
           (keyword != nullptr && keyword->makesAxiom() && keyword->word == word);
}

bool hasFormulaLetters(std::string_view text) {
    return (text.find("\xF0\x9D") != std::string_view::npos || text.find("ℎ") != std::string_view::npos) &&
           withPlainLetters(text) != text;
}

char32_t initialOfEntity(const Terms& terms, Term entity) {
    const std::string_view name = terms.text(entity);
    return codePointAt(name, namespaceLength(name)).value;
}

class DoubtFinder {
public:
    DoubtFinder(std::string_view text, const KnowledgeBase& kb, std::vector<Diagnostic>& found,
                Budget& budget)
        : text_(text), kb_(kb), terms_(*kb.terms), found_(found), budget_(budget),
          own_(kb.axioms.begin(), std::ranges::partition_point(kb.axioms, [&](const Axiom& axiom) {
                   return isInOwnText(axiom) && axiom.span.end <= text.size();
               })) {}

    void run() {
        checkBareNames();
        const bool hasLetters =
            text_.find("\xF0\x9D") != std::string_view::npos || text_.find("ℎ") != std::string_view::npos;
        std::vector<const Axiom*> equalities;
        std::vector<const Axiom*> lowerCase;
        for (const Axiom& axiom : own_) {
            budget_.poll();
            const Kind kind = terms_.kind(axiom.body);
            if (hasLetters)
                checkLetters(axiom);
            if (kind == Kind::ClassAssertion)
                checkAssertion(axiom);
            else if (kind == Kind::Rule)
                checkAtoms(axiom);
            else if (kind == Kind::SameIndividual && equatesCapitalisedNames(terms_, axiom.body))
                equalities.push_back(&axiom);
            else if ((kind == Kind::SubClassOf || kind == Kind::EquivalentClasses) &&
                     looksLikeRoleAxiom(axiom))
                lowerCase.push_back(&axiom);
        }
        for (const Axiom* axiom : withoutEvidence(equalities))
            warnOfEquality(*axiom);
        for (const Axiom* axiom : withoutEvidence(lowerCase))
            warnOfLowerCase(*axiom);
    }

private:
    template <typename Placed>
    [[nodiscard]] std::string_view textOf(const Placed& place) const {
        return text_.substr(place.begin, place.end - place.begin);
    }

    Diagnostic& warn(std::uint32_t begin, std::uint32_t end, Message message) {
        return found_.emplace_back(Diagnostic{Severity::Warning,
                                              (lines_ ? *lines_ : lines_.emplace(text_)).spanOf(begin, end),
                                              std::move(message)});
    }
    void offer(Diagnostic& warning, std::uint32_t begin, std::uint32_t end, const std::string& meant) const {
        warning.fixes.push_back(
            {{kReplaceFix, {shortened(text_.substr(begin, end - begin)), shortened(meant)}},
             begin,
             end,
             meant});
    }
    /// A declared name is meant.
    void offerToDeclare(Diagnostic& warning, const Mention& name) const {
        const std::string line = "use " + std::string(wordOfKind(kKindWords, terms_.kind(name.entity))) +
                                 ' ' + std::string(textOf(name));
        const auto end = static_cast<std::uint32_t>(text_.size());
        warning.fixes.push_back(
            {{kDeclareFix, {shortened(line)}}, end, end, (text_.ends_with('\n') ? "" : "\n") + line + '\n'});
    }

    /// Whether the name is declared, has a `use` line, or comes from an import.
    bool isMeant(Term name) {
        if (meant_.empty())
            findMeantNames();
        return meant_[indexOf(name)];
    }

    void findMeantNames() {
        meant_.resize(terms_.size());
        for (const Axiom& axiom : std::span(kb_.axioms).subspan(own_.size()))
            for (const Term root : {axiom.body, axiom.annotations})
                visitBottomUp(
                    terms_, root, [&](Term term) -> bool { return meant_[indexOf(term)]; },
                    [&](Term term) {
                        budget_.poll();
                        meant_[indexOf(term)] = true;
                    });
        // A `use` line leaves nothing but its mentions.
        auto axiom = own_.begin();
        auto query = kb_.queries.begin();
        auto block = kb_.interpretations.begin();
        for (const Mention& mention : kb_.mentions) {
            budget_.poll();
            const auto holds = [&](auto& item, auto end) {
                while (item != end && item->span.end <= mention.begin)
                    ++item;
                return item != end && item->span.begin <= mention.begin;
            };
            const bool declares = holds(axiom, own_.end())
                                      ? terms_.kind(axiom->body) == Kind::Declaration &&
                                            terms_.argument(axiom->body, 0) == mention.entity
                                      : !holds(query, kb_.queries.end()) &&
                                            !holds(block, kb_.interpretations.end()) &&
                                            !text_.substr(0, mention.begin).ends_with('@');
            if (declares)
                meant_[indexOf(mention.entity)] = true;
        }
    }

    // `T` and `@label`
    void checkBareNames() {
        const std::string bare(kb_.prefixes.find("").value_or(""));
        absl::flat_hash_map<Term, Meaning> doubted;
        const auto lookFor = [&](Kind kind, std::span<const Meaning> table) {
            for (const Meaning& meaning : table)
                if (const auto name = terms_.findLeaf(kind, bare + std::string(meaning.first));
                    name && !bare.starts_with("http://www.w3.org/") && !isMeant(*name))
                    doubted.emplace(*name, meaning);
        };
        lookFor(Kind::Class, kConceptSigns);
        lookFor(Kind::AnnotationProperty, kStandardAnnotations);
        if (doubted.empty())
            return;
        // In a question, it is an unknown name, or else an axiom has the warning.
        const auto isInAxiom = [&](const Mention& mention) {
            const auto axiom = std::ranges::partition_point(
                own_, [&](const Axiom& own) { return own.span.end <= mention.begin; });
            return axiom != own_.end() && axiom->span.begin <= mention.begin;
        };
        for (const Mention& mention : kb_.mentions) {
            budget_.poll();
            const auto found = doubted.find(mention.entity);
            const bool isConcept = found != doubted.end() && terms_.kind(mention.entity) == Kind::Class;
            if (found == doubted.end() || textOf(mention) != found->second.first ||
                (isConcept && !isInAxiom(mention)))
                continue;
            const auto& [written, meant] = found->second;
            Diagnostic& warning = warn(mention.begin, mention.end,
                                       {isConcept ? kNameForSign : kPrivateAnnotation, {written, meant}});
            offer(warning, mention.begin, mention.end, std::string(meant));
            offerToDeclare(warning, mention);
        }
    }

    // One fix mends all names of the statement.
    void checkLetters(const Axiom& axiom) {
        const Mention* first = nullptr;
        std::uint32_t end = 0;
        std::string plain;
        for (const Mention& mention : mentionsWithin(kb_, axiom.span)) {
            if (mention.begin < end || !isEntity(terms_.kind(mention.entity)) ||
                !hasFormulaLetters(textOf(mention)) || isMeant(mention.entity))
                continue;
            if (first != nullptr)
                plain += text_.substr(end, mention.begin - end);
            first = first != nullptr ? first : &mention;
            const std::string name = withPlainLetters(textOf(mention));
            plain += reservedWord(name) ? quoteName(name) : name;
            end = mention.end;
        }
        if (first == nullptr)
            return;
        const std::string name = shortened(textOf(*first));
        Diagnostic& warning =
            warn(first->begin, first->end, {kFormulaLetters, {name, withPlainLetters(name)}});
        offer(warning, first->begin, end, plain);
    }

    // `Class: Pizza` and `<a, b> : r`
    void checkAssertion(const Axiom& axiom) {
        const char initial = text_[axiom.span.begin];
        if (initial != '<' && (initial < 'A' || initial > 'Z'))
            return;
        const std::string_view written = textOf(axiom.span);
        const std::size_t size = initial == '<' ? written.find('>') + 1 : endOfName(written, 0);
        const std::string_view word = written.substr(0, size);
        const Term individual = terms_.argument(axiom.body, 1);
        const std::size_t colon = written.find_first_not_of(" \t", size);
        if (colon == std::string_view::npos || written[colon] != ':')
            return;
        const std::uint32_t begin = axiom.span.begin;
        const auto end = static_cast<std::uint32_t>(begin + size);
        if (initial == '<') {
            if (word.find(',') != std::string_view::npos &&
                word.find_first_of(":/") == std::string_view::npos && !isMeant(individual))
                offer(warn(begin, end, {kPairAsIri, {shortened(word)}}), begin, end,
                      "(" + std::string(word.substr(1, size - 2)) + ")");
            return;
        }
        const bool isFrame = !meaningIn(kFrames, word).empty();
        if ((!isFrame && meaningIn(kCharacteristics, word).empty() &&
             (frameSubject_.empty() || !isFrameEntry(word))) ||
            isMeant(individual))
            return;
        const std::string_view rest =
            written.substr(std::min(written.size(), written.find_first_not_of(" \t", colon + 1)));
        if (isFrame)
            frameSubject_ = shortened(rest) == rest ? rest : "";
        Diagnostic& warning = warn(begin, end, {kManchesterFrame, {word}});
        if (const std::string plain = frameLineInPlain(word, std::string(rest)); !plain.empty())
            offer(warning, begin, axiom.span.end, plain);
        offerToDeclare(warning, {individual, begin, end});
    }

    [[nodiscard]] std::string frameLineInPlain(std::string_view word, const std::string& rest) const {
        if (const std::string_view declaring = meaningIn(kFrames, word); !declaring.empty())
            return std::string(declaring) + ' ' + rest;
        const bool isList = word == "Characteristics";
        if (const std::string_view trait = meaningIn(kCharacteristics, isList ? rest : word); !trait.empty())
            return std::string(trait) + '(' + (isList ? std::string(frameSubject_) : rest) + ')';
        return isList ? "" : std::string(frameSubject_) + ' ' + std::string(word) + ' ' + rest;
    }

    // swrlb:greaterThan(?n, 80)
    void checkAtoms(const Axiom& rule) {
        for (const Mention& mention : mentionsWithin(kb_, rule.span)) {
            budget_.poll();
            const std::string_view name = terms_.text(mention.entity);
            const bool isBare = std::ranges::count(kSwrlComparisons, textOf(mention)) > 0;
            const std::string_view before =
                text_.substr(0, text_.substr(0, mention.begin).find_last_not_of(" \t") + 1);
            if (!isEntity(terms_.kind(mention.entity)) || before.ends_with("builtin") ||
                !(name.starts_with(kSwrlBuiltIns) || (isBare && isOnlyInRules(mention.entity))) ||
                isMeant(mention.entity))
                continue;
            const std::string meant = isBare ? "<" + std::string(kSwrlBuiltIns).append(textOf(mention)) + ">"
                                             : std::string(textOf(mention));
            offer(warn(mention.begin, mention.end, {kBuiltInAtom, {shortened(textOf(mention))}}),
                  mention.begin, mention.end, "builtin " + meant);
        }
    }

    bool isOnlyInRules(Term name) {
        const auto [found, isNew] = onlyInRules_.try_emplace(name);
        if (isNew)
            found->second = std::ranges::none_of(own_, [&](const Axiom& axiom) {
                budget_.poll();
                return terms_.kind(axiom.body) != Kind::Rule &&
                       std::ranges::count(mentionsWithin(kb_, axiom.span), name, &Mention::entity) > 0;
            });
        return found->second;
    }

    /// Whether only ⊓ and ¬ make concepts of its names, as in `r ⊓ s ⊑ t`.
    [[nodiscard]] bool looksLikeRoleAxiom(const Axiom& axiom) const {
        const auto isBoolean = [&](Term term) {
            return terms_.kind(term) == Kind::And || terms_.kind(term) == Kind::Not;
        };
        if (const char initial = text_[axiom.span.begin]; initial >= 'A' && initial <= 'Z')
            return false;
        if (std::ranges::none_of(terms_.arguments(axiom.body), isBoolean))
            return false;
        const std::span<const Mention> names = mentionsWithin(kb_, axiom.span);
        return !names.empty() && std::ranges::all_of(names, [&](const Mention& name) {
            return terms_.kind(name.entity) == Kind::Class && isLowerCase(initialOf(textOf(name)));
        }) && !saysClasses(axiom);
    }

    [[nodiscard]] bool saysClasses(const Axiom& axiom) const {
        const std::string_view written = textOf(axiom.span);
        return written.find("ClassOf") != std::string_view::npos ||
               written.find("::") != std::string_view::npos;
    }

    /// Those of the axioms of which no name is declared, or has the same kind in an axiom of another sort.
    std::vector<const Axiom*> withoutEvidence(std::vector<const Axiom*> suspects) {
        if (suspects.empty())
            return suspects;
        std::vector<bool> isTold(terms_.size());
        auto suspect = suspects.begin();
        for (const Axiom& axiom : own_) {
            budget_.poll();
            if (suspect != suspects.end() && *suspect == &axiom)
                ++suspect;
            else if (tellsKinds(axiom))
                visitBottomUp(
                    terms_, axiom.body, [&](Term term) -> bool { return isTold[indexOf(term)]; },
                    [&](Term term) { isTold[indexOf(term)] = true; });
        }
        std::erase_if(suspects, [&](const Axiom* axiom) {
            return std::ranges::any_of(mentionsWithin(kb_, axiom->span), [&](const Mention& name) {
                return terms_.kind(name.entity) != Kind::AnnotationProperty &&
                       (isTold[indexOf(name.entity)] || isMeant(name.entity));
            });
        });
        return suspects;
    }

    /// `t ⊑ u` only passes a kind on.
    [[nodiscard]] bool tellsKinds(const Axiom& axiom) const {
        const Kind kind = terms_.kind(axiom.body);
        const auto isLowerCaseName = [&](Term part) {
            return terms_.kind(part) == Kind::Class && isLowerCase(initialOfEntity(terms_, part));
        };
        return kind > Kind::DisjointClasses ||
               !std::ranges::all_of(terms_.arguments(axiom.body), isLowerCaseName) || saysClasses(axiom);
    }

    void warnOfEquality(const Axiom& axiom) {
        const std::span<const Mention> names = mentionsWithin(kb_, axiom.span);
        Diagnostic::Fix fix = equivalenceFix(text_, axiom.span.begin, axiom.span.end, kb_.prefixes);
        if (fix.text.empty() || names.size() < 2)
            return;
        Diagnostic& warning =
            warn(axiom.span.begin, axiom.span.end,
                 {kEqualConcepts, {shortened(textOf(names[0])), shortened(textOf(names[1]))}});
        warning.fixes.push_back(std::move(fix));
        offerToDeclare(warning, names.front());
    }

    void warnOfLowerCase(const Axiom& axiom) {
        const std::span<const Mention> names = mentionsWithin(kb_, axiom.span);
        Diagnostic& warning =
            warn(axiom.span.begin, axiom.span.end, {kLowerCaseConcepts, {shortened(textOf(names.front()))}});
        // `r ⊓ s ⊑ ⊥` and `r ⊑ ¬s` have a form for roles.
        const std::span<const Term> sides = terms_.arguments(axiom.body);
        const auto isOver = [&](Term side, Kind kind) {
            return terms_.kind(side) == kind && terms_.kind(terms_.argument(side, 0)) == Kind::Class &&
                   terms_.kind(terms_.arguments(side).back()) == Kind::Class;
        };
        if (terms_.kind(axiom.body) == Kind::SubClassOf && names.size() == 2 &&
            ((sides[1] == kBottom && isOver(sides[0], Kind::And)) ||
             (terms_.kind(sides[0]) == Kind::Class && isOver(sides[1], Kind::Not))))
            offer(warning, axiom.span.begin, axiom.span.end,
                  "Disjoint(" + std::string(textOf(names[0])) + ", " + std::string(textOf(names[1])) + ")");
        offerToDeclare(warning, names.front());
    }

    std::string_view text_;
    const KnowledgeBase& kb_;
    const Terms& terms_;
    std::vector<Diagnostic>& found_;
    Budget& budget_;
    std::span<const Axiom> own_;
    std::optional<LineMap> lines_;
    std::vector<bool> meant_;
    absl::flat_hash_map<Term, bool> onlyInRules_;
    /// The name after the last `Class:` or its like.
    std::string_view frameSubject_;
};

} // namespace

void renewWarnings(std::string_view text, KnowledgeBase& kb, Budget& budget) {
    std::vector<Diagnostic>& all = kb.diagnostics;
    std::erase_if(all, [](const Diagnostic& found) {
        return found.severity == Severity::Warning && found.span.source == 0 &&
               std::ranges::any_of(kRenewedWarnings,
                                   [&](MessageType type) { return found.message.code() == type.code; });
    });
    const std::size_t others = all.size();
    DoubtFinder(text, kb, all, budget).run();
    // An import that could not be read may have any name, and has its own warning.
    const bool lacksAnImport = std::ranges::any_of(all, [](const Diagnostic& found) {
        return found.leavesOut && found.message.code().ends_with("-import");
    });
    if (!kb.queries.empty() && !lacksAnImport) {
        KnownNames known(kb, budget);
        warnOfUnknownNames(text, kb, known, all, budget);
    }
    if (all.size() > others)
        std::ranges::stable_sort(all, {}, [](const Diagnostic& found) {
            return found.span.source == 0 ? found.span.begin : UINT32_MAX;
        });
}

std::string_view conceptSignFor(std::string_view name) {
    return meaningIn(kConceptSigns, name);
}

bool isDoubtfulName(Kind kind, std::string_view iri, const Prefixes& prefixes) {
    if (hasFormulaLetters(iri) || iri.starts_with(kSwrlBuiltIns))
        return true;
    const std::string_view bare = prefixes.find("").value_or("");
    if (!iri.starts_with(bare))
        return false;
    const std::string_view name = iri.substr(bare.size());
    if (kind == Kind::NamedIndividual)
        return !meaningIn(kFrames, name).empty() || !meaningIn(kCharacteristics, name).empty();
    return kind == Kind::Class                ? !conceptSignFor(name).empty()
           : kind == Kind::AnnotationProperty ? !meaningIn(kStandardAnnotations, name).empty()
                                              : std::ranges::count(kSwrlComparisons, name) > 0;
}

bool equatesCapitalisedNames(const Terms& terms, Term axiom) {
    const auto isCapitalised = [&](Term name) {
        return terms.kind(name) == Kind::NamedIndividual && isUpperCase(initialOfEntity(terms, name));
    };
    return terms.kind(axiom) == Kind::SameIndividual && terms.arguments(axiom).size() > 1 &&
           std::ranges::all_of(terms.arguments(axiom), isCapitalised);
}

} // namespace alcove::dl
