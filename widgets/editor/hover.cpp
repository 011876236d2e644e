#include "widgets/editor/hover.h"

#include "widgets/parts/formula.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QCoreApplication>

namespace alcove {
namespace {

class Hover {
    Q_DECLARE_TR_FUNCTIONS(Hover)

public:
    Hover(const Workspace& workspace, Term name)
        : workspace_(workspace), snapshot_(*workspace.snapshot()), name_(name) {}

    QString text() {
        addStated();
        if (const std::shared_ptr<const Inferences>& inferences = workspace_.inferences())
            if (const std::optional<Term> known = inferences->snapshot->find(snapshot_.entityOf(name_)))
                addInferred(*inferences, *known);
        addRow(tr("Note"), caveat().toHtmlEscaped());
        return inFormulaOrder(snapshot_.names.toolTip(name_)) + remark_ +
               (rows_.isEmpty() ? "" : "<table cellspacing='3'>" + rows_ + "</table>");
    }

private:
    void addRow(const QString& title, const QString& html) {
        if (!html.isEmpty())
            rows_ += "<tr><td style='white-space:pre; padding-top:1px; color:" + colors().muted.name() +
                     "'>" + title.toHtmlEscaped() + "  </td><td style='white-space:pre'>" + html +
                     "</td></tr>";
    }

    [[nodiscard]] QString caveat() const {
        const std::shared_ptr<const Inferences>& inferences = workspace_.inferences();
        if (workspace_.isInconsistent())
            return tr("The knowledge base is inconsistent, so everything follows.");
        if (!workspace_.inferencesAreCurrent())
            return inferences ? tr("What is inferred is about an earlier text.") : QString();
        if (!inferences->failure.empty())
            return tr("The reasoning did not finish, so more may follow.");
        return inferences->complete ? QString() : tr("Part of the text is left out, so more may follow.");
    }

    static bool isRemark(std::string_view property) {
        return property.ends_with("#comment") || property.ends_with("#definition") ||
               property.ends_with("/IAO_0000115") || property.ends_with("/description");
    }

    void addStated() {
        constexpr qsizetype kMostAxioms = 5;
        constexpr std::uint32_t kLongestPrinted = 100'000;
        const Terms& terms = snapshot_.terms();
        const std::optional<Term> iri = terms.findLeaf(Kind::Iri, terms.text(name_));
        QStringList axioms;
        int count = 0;
        for (const Axiom& axiom : snapshot_.kb->axioms) {
            const Kind kind = terms.kind(axiom.body);
            const std::span<const Term> parts = terms.arguments(axiom.body);
            if (kind == Kind::AnnotationAssertion) {
                if (parts[1] == iri && remark_.isEmpty() && terms.kind(parts[2]) == Kind::Literal &&
                    isRemark(terms.text(parts[0])))
                    remark_ =
                        "<p>" +
                        shortened(
                            toQString(terms.text(terms.argument(parts[2], 0)).substr(0, 2000)).simplified(),
                            400)
                            .toHtmlEscaped() +
                        "</p>";
                continue;
            }
            const bool aboutIndividual = kind >= Kind::ClassAssertion && isAssertion(kind);
            const bool defines =
                kind == Kind::EquivalentClasses
                    ? std::ranges::count(parts, name_) > 0
                    : isLogicalAxiom(kind) && !parts.empty() && parts[aboutIndividual ? 1 : 0] == name_;
            if (defines && ++count <= kMostAxioms)
                axioms << (axiom.span.end - axiom.span.begin > kLongestPrinted
                               ? tr("a very long axiom (%1)")
                                     .arg(placeText(*snapshot_.kb, axiom.span))
                                     .toHtmlEscaped()
                               : formulaHtml(snapshot_, shortened(snapshot_.names.code(axiom.body), 100)));
        }
        if (count > kMostAxioms)
            axioms << tr("and %Ln more", nullptr, count - static_cast<int>(kMostAxioms));
        addRow(tr("Definition"), axioms.join("<br>"));
    }

    static QString listed(const Snapshot& snapshot, std::span<const Term> names) {
        constexpr std::size_t kMostNames = 8;
        QStringList shown;
        for (const Term name : names.first(std::min(names.size(), kMostNames)))
            shown << formulaHtml(snapshot, snapshot.names.code(name));
        if (names.size() > kMostNames)
            shown << tr("and %Ln more", nullptr, static_cast<int>(names.size() - kMostNames));
        return shown.join(shown.size() > 3 ? "<br>" : ", ");
    }

    void addInferred(const Inferences& inferences, Term name) {
        const Snapshot& snapshot = *inferences.snapshot;
        const auto namesOf = [&](const Hierarchy& hierarchy, const std::vector<NodeIndex>& nodes) {
            std::vector<Term> names;
            for (const NodeIndex node : nodes)
                if (node != Hierarchy::kTopNode || hierarchy.nodes[node].members.front() == kTop)
                    names.push_back(hierarchy.nodes[node].members.front());
            return listed(snapshot, names);
        };
        if (const auto types = inferences.population->typesOf.find(name);
            inferences.population->inferred && types != inferences.population->typesOf.end())
            addRow(tr("Inferred types"), namesOf(inferences.concepts->hierarchy, types->second));
        const Taxonomy* taxonomy = inferences.taxonomyOf(snapshot.terms().kind(name));
        if (taxonomy == nullptr || !taxonomy->inferred || !taxonomy->hierarchy.nodeOf.contains(name))
            return;
        const NodeIndex index = taxonomy->hierarchy.nodeOf.at(name);
        const Hierarchy::Node& node = taxonomy->hierarchy.nodes[index];
        if (index == Hierarchy::kBottomNode)
            return addRow(tr("Inferred"),
                          "<b style='color:" + colors().error.name() + "'>" + tr("unsatisfiable") + "</b>");
        std::vector<Term> equivalents = node.members;
        std::erase(equivalents, name);
        addRow(tr("Equivalent to"), listed(snapshot, equivalents));
        addRow(tr("Inferred parents"), namesOf(taxonomy->hierarchy, node.parents));
    }

    const Workspace& workspace_;
    const Snapshot& snapshot_;
    Term name_;
    QString remark_;
    QString rows_;
};

} // namespace

QString hoverText(const Workspace& workspace, Term name) {
    return Hover(workspace, name).text();
}

} // namespace alcove
