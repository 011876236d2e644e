#include "widgets/workspace/names.h"

#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/names.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QLocale>

namespace alcove {
namespace {

/// Whether the last part of an IRI is more of a number than a word.
bool isOpaque(std::string_view iri) {
    const std::string_view local = iri.substr(iri.find_last_of("#/:") + 1);
    const auto digits = std::ranges::count_if(local, [](char c) { return c >= '0' && c <= '9'; });
    return digits >= 4 || static_cast<std::size_t>(digits) * 2 >= local.size();
}

int rankOfLanguage(std::string_view tag, std::string_view wanted) {
    const std::string_view language = tag.substr(0, tag.find('-'));
    return language == wanted ? 4 : language.empty() ? 3 : language == "en" ? 2 : 1;
}

} // namespace

struct Names::Labels {
    struct Label {
        std::string_view text;
        int rank = 0;
    };

    std::vector<Term> assertions;
    dl::TextMap<Label> byIri;
};

Names::Names(const KnowledgeBase& kb, const Names* earlier) : terms_(kb.terms), printer_(kb) {
    const Terms& terms = *terms_;
    auto labels = std::make_shared<Labels>();
    if (const std::optional<Term> labelProperty = terms.findLeaf(Kind::AnnotationProperty, iri::kLabel))
        for (const Axiom& axiom : kb.axioms)
            if (terms.kind(axiom.body) == Kind::AnnotationAssertion &&
                terms.argument(axiom.body, 0) == *labelProperty)
                labels->assertions.push_back(axiom.body);
    if (earlier != nullptr && earlier->terms_ == terms_ &&
        earlier->labels_->assertions == labels->assertions) {
        labels_ = earlier->labels_;
        return;
    }
    const std::string language = QLocale().name().section('_', 0, 0).toStdString();
    labels->byIri.reserve(labels->assertions.size());
    for (const Term assertion : labels->assertions) {
        const std::span<const Term> parts = terms.arguments(assertion);
        if (terms.kind(parts[2]) != Kind::Literal)
            continue;
        const Term tag = terms.argument(parts[2], 1);
        const int rank =
            rankOfLanguage(terms.kind(tag) == Kind::LanguageTag ? terms.text(tag) : "", language);
        if (Labels::Label& best = labels->byIri[terms.text(parts[1])]; rank > best.rank)
            best = {terms.text(terms.argument(parts[2], 0)), rank};
    }
    labels_ = std::move(labels);
}

std::vector<std::string_view> Names::relabelledSince(const Names& earlier) const {
    std::span<const Term> before = earlier.labels_->assertions;
    std::span<const Term> after = labels_->assertions;
    while (!before.empty() && !after.empty() && before.front() == after.front()) {
        before = before.subspan(1);
        after = after.subspan(1);
    }
    while (!before.empty() && !after.empty() && before.back() == after.back()) {
        before = before.first(before.size() - 1);
        after = after.first(after.size() - 1);
    }
    std::vector<std::string_view> iris;
    for (const std::span<const Term> changed : {before, after})
        for (const Term assertion : changed)
            iris.push_back(terms_->text(terms_->argument(assertion, 1)));
    return iris;
}

QString Names::code(Term term) const {
    return toQString(printer_.print(term));
}

QString Names::display(Term term) const {
    // Views ask on each paint, and none has room for a name of megabytes.
    constexpr std::size_t kLongestShown = 4000;
    if (isEntity(terms_->kind(term)) && terms_->text(term).size() > kLongestShown) {
        const std::string_view start = terms_->text(term).substr(0, kLongestShown);
        return shortened(toQString(start.substr(start.substr(0, kLongestShown / 4).find_last_of("#/:") + 1)),
                         200);
    }
    if (isEntity(terms_->kind(term)) && isOpaque(terms_->text(term)))
        if (QString text = label(term); !text.isEmpty())
            return text;
    return code(term);
}

QString Names::label(Term name) const {
    const auto found = labels_->byIri.find(terms_->text(name));
    return found == labels_->byIri.end() ? QString() : toQString(found->second.text).simplified();
}

QString Names::toolTip(Term name) const {
    constexpr qsizetype kLongest = 160;
    const auto escaped = [](const QString& text) { return shortened(text, kLongest).toHtmlEscaped(); };
    const QString labelText = label(name);
    return "<p style='white-space:pre'><b>" +
           (labelText.isEmpty() ? escaped(code(name)) + "</b>"
                                : escaped(labelText) + "</b><br>" + escaped(code(name))) +
           "<br><span style='color:" + colors().muted.name() + "'>" + escaped(toQString(terms_->text(name))) +
           "</span></p>";
}

} // namespace alcove
