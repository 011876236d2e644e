#include "widgets/panels/authoring/name_finder.h"

#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

/// The directory lists neither annotation properties nor datatypes.
std::vector<Directory::Entry> vocabularyOf(const Snapshot& snapshot, dl::KindSet kinds) {
    Terms& terms = *snapshot.kb->terms;
    std::vector<Directory::Entry> entries;
    absl::flat_hash_set<Term> seen;
    const auto add = [&](Term name) {
        const Kind kind = terms.kind(name);
        if ((kind == Kind::AnnotationProperty || kind == Kind::Datatype) && (kinds & dl::setOf(kind)) != 0 &&
            seen.insert(name).second) {
            const QString code = snapshot.names.code(name).remove('@');
            entries.push_back(
                {name, code, QString('\n' + code + '\n' + snapshot.names.label(name)).toCaseFolded()});
        }
    };
    if ((kinds & (dl::setOf(Kind::AnnotationProperty) | dl::setOf(Kind::Datatype))) == 0)
        return entries;
    for (const char* local : {"label", "comment", "seeAlso", "isDefinedBy"})
        add(terms.leaf(Kind::AnnotationProperty, std::string(iri::kRdfs) + local));
    for (const char* local : {"string", "integer", "decimal", "boolean", "double", "float", "dateTime",
                              "anyURI", "nonNegativeInteger"})
        add(terms.leaf(Kind::Datatype, std::string(iri::kXsd) + local));
    for (const Mention& mention : snapshot.kb->mentions)
        add(mention.entity);
    return entries;
}

constexpr int kInsideWord = 2;
constexpr int kNoFit = 3;

int fitOf(const Directory::Entry& entry, const QStringMatcher& matcher) {
    int best = kNoFit;
    for (qsizetype at = matcher.indexIn(entry.searchKey, 1); at > 0;
         at = matcher.indexIn(entry.searchKey, at + 1)) {
        const QChar before = entry.searchKey[at - 1];
        const bool startsHump = at <= entry.display.size() && entry.display[at - 1].isUpper();
        if (before == '\n')
            return 0;
        best = std::min(best, !before.isLetterOrNumber() || startsHump ? 1 : kInsideWord);
    }
    return best;
}

} // namespace

std::vector<FoundName> findNames(const Inferences& inferences, QString typed, dl::KindSet kinds,
                                 bool anywhere, std::size_t most) {
    const Snapshot& snapshot = *inferences.snapshot;
    typed = typed.remove('`').normalized(QString::NormalizationForm_C).toCaseFolded();
    const QStringMatcher exact(typed);
    const QStringMatcher spaced(QString(typed).replace('_', ' '));
    const bool hasGap = typed.contains('_');
    const std::vector<Directory::Entry> vocabulary = vocabularyOf(snapshot, kinds);
    std::vector<std::tuple<int, qsizetype, const Directory::Entry*>> ranked;
    for (const auto* entries : {&inferences.directory->entries, &vocabulary}) {
        for (const Directory::Entry& entry : *entries) {
            if ((kinds & dl::setOf(snapshot.terms().kind(entry.name))) == 0)
                continue;
            const int fit =
                typed.isEmpty() ? 0 : std::min(fitOf(entry, exact), hasGap ? fitOf(entry, spaced) : kNoFit);
            if (fit < (anywhere ? kNoFit : kInsideWord))
                ranked.emplace_back(fit, typed.isEmpty() ? 0 : entry.display.size(), &entry);
        }
    }
    const std::size_t count = std::min(most, ranked.size());
    std::partial_sort(ranked.begin(), ranked.begin() + static_cast<std::ptrdiff_t>(count), ranked.end());
    std::vector<FoundName> found;
    for (const auto& [fit, length, entry] : std::span(ranked).first(count)) {
        const QString code = snapshot.names.code(entry->name);
        found.push_back({snapshot.terms().kind(entry->name), code.startsWith('@') ? code.mid(1) : code,
                         snapshot.names.label(entry->name), entry->name});
    }
    return found;
}

} // namespace alcove
