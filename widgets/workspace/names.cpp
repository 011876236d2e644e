#include "widgets/workspace/names.h"

#include "reasoner/kb/vocabulary.h"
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

Names::Names(const KnowledgeBase& kb) : terms_(kb.terms), printer_(kb) {
    const Terms& terms = *terms_;
    const std::optional<Term> labelProperty = terms.findLeaf(Kind::AnnotationProperty, iri::kLabel);
    if (!labelProperty)
        return;
    const std::string language = QLocale().name().section('_', 0, 0).toStdString();
    for (const Axiom& axiom : kb.axioms) {
        const std::span<const Term> parts = terms.arguments(axiom.body);
        if (terms.kind(axiom.body) != Kind::AnnotationAssertion || parts[0] != *labelProperty ||
            terms.kind(parts[2]) != Kind::Literal)
            continue;
        const Term tag = terms.argument(parts[2], 1);
        const int rank =
            rankOfLanguage(terms.kind(tag) == Kind::LanguageTag ? terms.text(tag) : "", language);
        if (Label& best = labels_[terms.text(parts[1])]; rank > best.rank)
            best = {terms.text(terms.argument(parts[2], 0)), rank};
    }
}

QString Names::code(Term term) const {
    return toQString(printer_.print(term));
}

QString Names::display(Term term) const {
    if (isEntity(terms_->kind(term)) && isOpaque(terms_->text(term)))
        if (QString text = label(term); !text.isEmpty())
            return text;
    return code(term);
}

QString Names::label(Term name) const {
    const auto found = labels_.find(terms_->text(name));
    return found == labels_.end() ? QString() : toQString(found->second.text).simplified();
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
