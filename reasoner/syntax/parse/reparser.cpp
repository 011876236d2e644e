#include "reasoner/syntax/parse/reparser.h"

#include "reasoner/syntax/advice/doubtful_text.h"
#include "reasoner/syntax/lex/statement_reader.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/statement_parser.h"

#include <cstring>

namespace alcove::dl {
namespace {

constexpr std::size_t kBytesComparedAtOnce = 4096;

/// Whole statements of the earlier text, from the start of one line to that of another, or to the end.
struct Region {
    std::uint32_t begin = 0;
    std::uint32_t end = UINT32_MAX;
    std::uint32_t line = 1;

    [[nodiscard]] bool holds(const Span& span) const {
        return span.source == 0 && span.begin >= begin && span.begin < end;
    }
};

/// The range of `before` outside which the two texts are the same.
std::pair<std::size_t, std::size_t> differingRange(std::string_view before, std::string_view after) {
    const std::size_t shorter = std::min(before.size(), after.size());
    std::size_t head = 0;
    std::size_t tail = 0;
    for (const std::size_t step : {kBytesComparedAtOnce, std::size_t{1}})
        while (head + step <= shorter && std::memcmp(&before[head], &after[head], step) == 0)
            head += step;
    for (const std::size_t step : {kBytesComparedAtOnce, std::size_t{1}})
        while (head + tail + step <= shorter && std::memcmp(&before[before.size() - tail - step],
                                                            &after[after.size() - tail - step], step) == 0)
            tail += step;
    return {head, before.size() - tail};
}

/// Whether a blank line stands before the line at `begin`, with only comments between.
bool followsBlankLine(std::string_view text, std::size_t begin) {
    while (begin > 0) {
        const std::size_t end = begin - (text.substr(0, begin).ends_with("\r\n") ? 2 : 1);
        begin = text.substr(0, end).find_last_of("\r\n") + 1;
        const std::size_t first = text.find_first_not_of(" \t", begin);
        if (first == end || text[first] != '#')
            return first == end;
    }
    return false;
}

// One unchanged axiom on each side goes with the change, since a line may join its neighbour. A faulty
// statement elsewhere may have a bracket that pairs with one of the change, so then only blank lines part
// statements surely.
Region regionAround(const ReadText& earlier, std::span<const Axiom> axioms, std::size_t from, std::size_t to,
                    bool atBlankLines) {
    const auto startsLine = [](const Axiom& axiom) { return axiom.span.column == 1; };
    const auto isBorder = [&](const Axiom& axiom) {
        return startsLine(axiom) && (!atBlankLines || followsBlankLine(earlier.text, axiom.span.begin));
    };
    Region region;
    const auto firstTouched = std::partition_point(axioms.begin(), axioms.end(),
                                                   [&](const Axiom& axiom) { return axiom.span.end < from; });
    if (const auto first = std::find_if(std::reverse_iterator(firstTouched), axioms.rend(), isBorder);
        first != axioms.rend()) {
        region.begin = first->span.begin;
        region.line = first->span.line;
    }
    const auto margin = std::find_if(firstTouched, axioms.end(), [&](const Axiom& axiom) {
        return axiom.span.begin > to && startsLine(axiom);
    });
    if (margin != axioms.end())
        if (const auto next = std::find_if(margin + 1, axioms.end(), isBorder); next != axioms.end())
            region.end = next->span.begin;
    return region;
}

/// The statements of a region, read by themselves.
class Excerpt {
public:
    Excerpt(std::string_view text, std::shared_ptr<Terms> terms, const Prefixes& prefixes, Budget& budget)
        : kb{.terms = std::move(terms), .prefixes = prefixes}, document(text, kb, budget) {
        StatementReader reader(text, kb.prefixes, budget);
        StatementParser parser(document);
        for (std::span<const Token> tokens = reader.next(); !tokens.empty(); tokens = reader.next()) {
            standsAlone = standsAlone && !startsInterpretation(text, tokens);
            parser.parseStatement(tokens);
        }
        standsAlone = standsAlone && document.linesStandAlone && declaredPrefixes(text).declared().empty() &&
                      kb.imports.empty() && kb.ontologyIri.empty() && kb.interpretations.empty() &&
                      std::ranges::count(document.statements, Statement::Type::OntologyAnnotation,
                                         &Statement::type) == 0 &&
                      std::ranges::count(document.nodes, Kind::UnmappedTriple, &Node::kind) == 0;
        uses = declaredUses(document);
        for (std::size_t at = 0; at < uses.size(); ++at) {
            ownDeclarations.push_back(uses[at].declared);
            positions_.emplace(document.names[at].iri, at);
        }
    }

    /// `declaredElsewhere` gives the declarations of an IRI in the rest of the text.
    template <typename Declared>
    void inferKindsWith(Declared declaredElsewhere) {
        for (std::size_t at = 0; at < uses.size(); ++at)
            uses[at].declared = document.names[at].declared |= declaredElsewhere(document.names[at].iri);
        inferKinds(document, {});
        conventional = addInferredUses(document, uses);
    }

    [[nodiscard]] NameUse useOf(std::string_view iri) const {
        const auto found = positions_.find(iri);
        return found == positions_.end() ? NameUse() : uses[found->second];
    }
    [[nodiscard]] KindSet declarationsOf(std::string_view iri) const {
        const auto found = positions_.find(iri);
        return found == positions_.end() ? 0 : ownDeclarations[found->second];
    }

    KnowledgeBase kb;
    Document document;
    std::vector<NameUse> uses;
    std::vector<KindSet> ownDeclarations;
    bool standsAlone = true;
    bool conventional = true;

private:
    TextMap<std::size_t> positions_;
};

/// The uses of a name after the change, unless that can alter how the rest of the text or an import reads.
std::optional<NameUse> changedUse(const ReadText& earlier, const std::string& iri, const Excerpt& gone,
                                  const Excerpt& come) {
    const NameUse all = earlier.uses.of(iri);
    const NameUse before = gone.useOf(iri);
    const NameUse after = come.useOf(iri);
    const bool sameDeclarations = gone.declarationsOf(iri) == come.declarationsOf(iri) || builtInKind(iri);
    const bool mayBeImported = !earlier.kb.imports.empty();
    if (mayBeImported &&
        (!sameDeclarations || before.open + after.open > 0 ||
         (all.declared == 0 && (before.asIri + after.asIri > 0 || all.tokens == before.tokens))))
        return std::nullopt;
    if (all.tokens == before.tokens)
        return after;

    NameUse result{all.tokens - before.tokens + after.tokens,
                   all.open - before.open + after.open,
                   all.fixed - before.fixed + after.fixed,
                   all.asIri - before.asIri + after.asIri,
                   all.declared,
                   all.open > before.open ? all.openKinds : after.openKinds,
                   all.fixed > before.fixed ? all.fixedKinds : after.fixedKinds};
    const bool evidenceMatters =
        before.open + after.open > 0 && !(earlier.uses.conventional && come.conventional);
    // Whether the other places have all the fixed kinds is known only if there is just one.
    const bool fixedKindsChange = all.declared == 0 && before.fixed + after.fixed > 0 &&
                                  !std::has_single_bit<unsigned>(all.fixedKinds | after.fixedKinds);
    if (!sameDeclarations || evidenceMatters || fixedKindsChange ||
        (after.open > 0 && after.openKinds != result.openKinds) ||
        (all.asIri > before.asIri && all.kinds() != result.kinds()))
        return std::nullopt;
    return result;
}

std::uint32_t lineEndsIn(std::string_view text) {
    return LineMap(text).spanOf(text.size(), text.size()).line - 1;
}

/// Puts what an excerpt holds in the place of a region. Differences wrap around, and so may be negative.
class Splice {
public:
    Splice(const Region& region, std::string_view gone, std::string_view come)
        : region_(region), bytes_(static_cast<std::uint32_t>(come.size() - gone.size())),
          lines_(lineEndsIn(come) - lineEndsIn(gone)) {}

    KnowledgeBase operator()(const KnowledgeBase& earlier, KnowledgeBase excerpt) const {
        KnowledgeBase kb{earlier.terms,      earlier.sources, earlier.prefixes,           earlier.ontologyIri,
                         earlier.versionIri, earlier.imports, earlier.ontologyAnnotations};
        kb.interpretations = earlier.interpretations;
        for (Import& import : kb.imports)
            follow(import.span);
        for (InterpretationBlock& block : kb.interpretations) {
            follow(block.span);
            for (InterpretationBlock::Extension& extension : block.extensions)
                follow(extension.span);
        }
        kb.axioms = spliced(earlier.axioms, excerpt.axioms);
        kb.queries = spliced(earlier.queries, excerpt.queries);
        kb.mentions = spliced(earlier.mentions, excerpt.mentions);
        kb.diagnostics = splicedDiagnostics(earlier.diagnostics, std::move(excerpt.diagnostics));
        return kb;
    }

private:
    static void move(Span& span, std::uint32_t bytes, std::uint32_t lines) {
        if (span.source == 0)
            span = {0, span.begin + bytes, span.end + bytes, span.line + lines, span.column};
    }
    static void move(Mention& mention, std::uint32_t bytes, std::uint32_t /*lines*/) {
        mention.begin += bytes;
        mention.end += bytes;
    }
    template <typename Item>
    static void move(Item& item, std::uint32_t bytes, std::uint32_t lines) {
        move(item.span, bytes, lines);
    }
    static std::uint32_t placeOf(const Mention& mention) { return mention.begin; }
    template <typename Item>
    static std::uint32_t placeOf(const Item& item) {
        return item.span.source == 0 ? item.span.begin : UINT32_MAX;
    }

    static void moveFixes(Diagnostic& diagnostic, std::uint32_t bytes) {
        for (Diagnostic::Fix& fix : diagnostic.fixes) {
            fix.begin += bytes;
            fix.end += bytes;
        }
    }

    void follow(Span& span) const {
        if (span.begin >= region_.end)
            move(span, bytes_, lines_);
    }

    template <typename Item>
    [[nodiscard]] std::vector<Item> spliced(const std::vector<Item>& earlier,
                                            const std::vector<Item>& fresh) const {
        const auto firstFrom = [&](std::uint32_t offset) {
            return std::ranges::partition_point(earlier,
                                                [&](const Item& item) { return placeOf(item) < offset; });
        };
        std::vector<Item> all;
        all.reserve(earlier.size() + fresh.size());
        all.assign(earlier.begin(), firstFrom(region_.begin));
        for (const Item& item : fresh)
            move(all.emplace_back(item), region_.begin, region_.line - 1);
        for (const Item& item : std::span(firstFrom(region_.end), earlier.end()))
            move(all.emplace_back(item), bytes_, lines_);
        return all;
    }

    [[nodiscard]] std::vector<Diagnostic> splicedDiagnostics(std::vector<Diagnostic> all,
                                                             std::vector<Diagnostic> fresh) const {
        std::erase_if(all, [&](const Diagnostic& diagnostic) { return region_.holds(diagnostic.span); });
        for (Diagnostic& diagnostic : all) {
            if (diagnostic.span.source == 0 && diagnostic.span.begin >= region_.end)
                moveFixes(diagnostic, bytes_);
            follow(diagnostic.span);
            for (Span& related : diagnostic.related)
                follow(related);
        }
        for (Diagnostic& diagnostic : fresh) {
            moveFixes(diagnostic, region_.begin);
            move(diagnostic.span, region_.begin, region_.line - 1);
            for (Span& related : diagnostic.related)
                move(related, region_.begin, region_.line - 1);
        }
        const auto byPlace = [](const Diagnostic& diagnostic) { return placeOf(diagnostic); };
        std::ranges::stable_sort(fresh, {}, byPlace);
        all.insert(std::ranges::find_if(
                       all, [&](const Diagnostic& other) { return byPlace(other) >= region_.begin; }),
                   fresh.begin(), fresh.end());
        return all;
    }

    Region region_;
    std::uint32_t bytes_;
    std::uint32_t lines_;
};

} // namespace

std::optional<Reparsed> reparse(const ReadText& earlier, std::string_view text, Budget& budget) {
    if (std::max(text.size(), earlier.text.size()) >= UINT32_MAX || !earlier.uses.linesStandAlone)
        return std::nullopt;
    const KnowledgeBase& kb = earlier.kb;
    const std::span ownAxioms(
        kb.axioms.begin(),
        std::ranges::partition_point(kb.axioms, [](const Axiom& axiom) { return axiom.span.source == 0; }));
    const auto [from, to] = differingRange(earlier.text, text);
    Region region = regionAround(earlier, ownAxioms, from, to, false);
    if (std::ranges::any_of(kb.diagnostics, [&](const Diagnostic& found) {
            return found.severity == Severity::Error && found.span.source == 0 &&
                   (!region.holds(found.span) || found.message.code() == kJoinedLines.code);
        }))
        region = regionAround(earlier, ownAxioms, from, to, true);
    const std::string_view goneText = earlier.text.substr(region.begin, region.end - region.begin);
    const std::string_view comeText =
        text.substr(region.begin, goneText.size() + text.size() - earlier.text.size());
    if (goneText.size() + comeText.size() > text.size())
        return std::nullopt;

    Excerpt gone(goneText, std::make_shared<Terms>(), kb.prefixes, budget);
    Excerpt come(comeText, kb.terms, kb.prefixes, budget);
    // The labels of anonymous individuals are kept apart from those of imports.
    const bool hasLabels =
        goneText.find("_:") != std::string_view::npos || comeText.find("_:") != std::string_view::npos;
    if (!gone.standsAlone || !come.standsAlone || (hasLabels && !kb.imports.empty()))
        return std::nullopt;
    gone.inferKindsWith([&](const std::string& iri) { return earlier.uses.of(iri).declared; });
    come.inferKindsWith([&](const std::string& iri) -> KindSet {
        const NameUse all = earlier.uses.of(iri);
        return all.tokens > gone.useOf(iri).tokens ? all.declared : 0;
    });

    NameUses uses = earlier.uses;
    uses.conventional = uses.conventional && come.conventional;
    for (Excerpt* excerpt : {&gone, &come}) {
        for (Name& name : excerpt->document.names) {
            const std::optional<NameUse> use = changedUse(earlier, name.iri, gone, come);
            if (!use)
                return std::nullopt;
            uses.set(name.iri, *use);
            name.mentionedAs = use->kinds();
        }
    }
    buildTerms(come.document);
    Reparsed reparsed{Splice(region, goneText, comeText)(kb, std::move(come.kb)), std::move(uses),
                      comeText.size()};
    renewWarnings(text, reparsed.kb, budget);
    return reparsed;
}

} // namespace alcove::dl
