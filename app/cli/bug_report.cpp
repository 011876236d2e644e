#include "app/cli/bug_report.h"

#include "reasoner/explain/argument.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/print/prefix_choice.h"
#include "reasoner/syntax/printer.h"

#include <absl/container/flat_hash_map.h>

#include <filesystem>

namespace alcove::cli {
namespace {

constexpr std::uint32_t kDeepestBullet = 8;
constexpr std::size_t kMostFollowersNamed = 100;

/// Shows any text as it is, on one line.
std::string codeSpan(std::string text) {
    std::ranges::replace_if(
        text, [](char byte) { return byte == '\n' || byte == '\r'; }, ' ');
    std::string fence = "`";
    while (text.find(fence) != std::string::npos)
        fence += '`';
    const std::string gap = fence.size() > 1 ? " " : "";
    return fence + gap + text + gap + fence;
}

std::string counted(std::size_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

class MarkdownWriter {
public:
    explicit MarkdownWriter(const KnowledgeBase& kb)
        : kb_(kb), terms_(*kb.terms),
          prefixes_(choosePrefixes(terms_, subterms(terms_, logicalAxioms(kb)), kb.prefixes)),
          printer_(kb.terms, prefixes_) {
        const std::optional<Term> label = terms_.findLeaf(Kind::AnnotationProperty, iri::kLabel);
        for (const Axiom& axiom : kb.axioms)
            if (const std::span<const Term> parts = terms_.arguments(axiom.body);
                terms_.kind(axiom.body) == Kind::AnnotationAssertion && parts[0] == label &&
                terms_.kind(parts[2]) == Kind::Literal)
                labels_.try_emplace(terms_.text(parts[1]), terms_.text(terms_.argument(parts[2], 0)));
    }

    [[nodiscard]] std::string file(std::uint32_t source) const {
        return codeSpan(std::filesystem::path(kb_.sources[source]).filename());
    }

    /// A name that is mostly a number comes with its label.
    [[nodiscard]] std::string name(Term entity) const {
        const std::string code = printer_.print(entity);
        const std::string_view label = labelOf(entity);
        return codeSpan(code) + (label.empty() ? "" : " (" + codeSpan(std::string(label)) + ')');
    }

    [[nodiscard]] std::string bullets(const Justification& justification, Term claim) const {
        std::string text = justification.empty() ? "It needs no axioms.\n" : "";
        for (const auto& [index, depth] : asArgument(kb_, justification, claim)) {
            const Axiom& axiom = kb_.axioms[index];
            text += std::string(2 * std::min(depth, kDeepestBullet), ' ') + "- " +
                    codeSpan(printer_.print(axiom.body)) + " (" +
                    (axiom.span.source == 0 ? "" : file(axiom.span.source) + ", ") + "line " +
                    std::to_string(axiom.span.line) + ")\n";
        }
        std::string legend;
        for (const Term term : subterms(terms_, bodiesOf(kb_, justification)))
            if (isEntity(terms_.kind(term)) && !labelOf(term).empty())
                legend += (legend.empty() ? "\nNames: " : ", ") + name(term);
        return text + legend + (legend.empty() ? "" : ".\n");
    }

    /// Those that shorten the names, and that the file does not have.
    [[nodiscard]] std::string addedPrefixes() const {
        std::string text;
        for (const auto& [name, iri] : prefixes_.declared())
            if (!kb_.prefixes.declared().contains(name))
                text += (text.empty() ? "\nNames are shortened with " : ", ") +
                        codeSpan("prefix " + name + ": <" + iri + '>');
        return text + (text.empty() ? "" : ".\n");
    }

private:
    [[nodiscard]] std::string_view labelOf(Term entity) const {
        const std::string_view iri = terms_.text(entity);
        const auto digits = std::ranges::count_if(iri.substr(iri.find_last_of("#/:") + 1),
                                                  [](char byte) { return byte >= '0' && byte <= '9'; });
        const auto found = labels_.find(iri);
        return digits < 4 || found == labels_.end() ? std::string_view() : found->second;
    }

    const KnowledgeBase& kb_;
    const Terms& terms_;
    Prefixes prefixes_;
    Printer printer_;
    absl::flat_hash_map<std::string_view, std::string_view, std::hash<std::string_view>, std::equal_to<>>
        labels_;
};

} // namespace

std::string reportUnsatisfiable(const KnowledgeBase& kb, std::span<const Unsatisfiability> problems) {
    const MarkdownWriter writer(kb);
    if (problems.empty())
        return "No concept or role of " + writer.file(0) + " is unsatisfiable.\n";
    const std::size_t roots = std::ranges::count_if(problems, &Unsatisfiability::isRoot);
    std::string text = "# Unsatisfiable names in " + writer.file(0) + "\n\n" +
                       counted(problems.size(), "name") + " can have no instances. " +
                       counted(roots, "root") + (roots == 1 ? " is" : " are") +
                       " listed, each with a minimal set of axioms that empties it.\n";
    for (const Unsatisfiability& root : problems.first(roots)) {
        text += "\n## " + writer.name(root.name) + "\n\n" +
                writer.bullets(root.justification, emptinessOf(root.name, *kb.terms));
        std::size_t followers = 0;
        for (const Unsatisfiability& other : problems.subspan(roots))
            if (std::ranges::count(other.roots, root.name) > 0 && ++followers <= kMostFollowersNamed)
                text +=
                    (followers == 1 ? "\nUnsatisfiable as a consequence: " : ", ") + writer.name(other.name);
        if (followers > kMostFollowersNamed)
            text += " and " + std::to_string(followers - kMostFollowersNamed) + " more";
        text += followers > 0 ? ".\n" : "";
    }
    return text + writer.addedPrefixes();
}

std::string reportInconsistency(const KnowledgeBase& kb, const Justification& justification) {
    const MarkdownWriter writer(kb);
    return "# " + writer.file(0) +
           " is inconsistent\n\nThese axioms have no model, though any fewer of them do.\n\n" +
           writer.bullets(justification, emptinessOf(kTop, *kb.terms)) + writer.addedPrefixes();
}

} // namespace alcove::cli
