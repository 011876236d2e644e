#include "widgets/panels/gallery/syntax_reference.h"

#include "reasoner/syntax/symbols.h"
#include "widgets/panels/gallery/sample.h"
#include "widgets/parts/controls.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QScreen>
#include <QTextBrowser>

namespace alcove {
namespace {

constexpr QSize kReferenceSize{1240, 720};
constexpr std::size_t kTopicsOnTheLeft = 3;

class SyntaxReference {
    Q_DECLARE_TR_FUNCTIONS(SyntaxReference)

public:
    static std::vector<SyntaxTopic> topics() {
        return {{tr("Concepts"),
                 {{"⊤", tr("everything")},
                  {"⊥", tr("nothing")},
                  {"¬C", tr("not C")},
                  {"C ⊓ D", tr("both")},
                  {"C ⊔ D", tr("at least one of the two")},
                  {"C ⇒ D", tr("if C, then D")},
                  {"∃r.C", tr("some r-successor is a C")},
                  {"∀r.C", tr("every r-successor is a C")},
                  {"≥2 r.C", tr("at least two are")},
                  {"≤1 r", tr("at most one r-successor")},
                  {"{$a, $b}", tr("exactly these individuals")},
                  {"∃r.Self", tr("linked to itself")}}},
                {tr("Roles"),
                 {{"∃r⁻.C", tr("r, read backwards")},
                  {"∃(r ∘ s).C", tr("r, then s")},
                  {"∃(r ⊔ s).C", tr("r or s")},
                  {"∃r*.C", tr("any number of steps")},
                  {"∃r⁺.C", tr("one step or more")},
                  {"∃id(D).C", tr("stay, where D holds")}}},
                {tr("Data and files"),
                 {{"age($a, 41)", tr("a data value")},
                  {"∃age.xsd:int[≥ 18]", tr("a range of values")},
                  {"[end = start + 3]", tr("features of EL++")},
                  {"C @rdfs:label \"cat\"", tr("an annotation")},
                  {"prefix p: <urn:p:>", tr("allows names like p:C")},
                  {"import \"other.dl\"", tr("adds a file's axioms")}}},
                {tr("Axioms"),
                 {{"C ⊑ D", tr("every C is a D")},
                  {"C ≡ D", tr("the same instances")},
                  {"Disjoint(C, D)", tr("no common instance")},
                  {"r ⊑ s", tr("every r-link is an s-link")},
                  {"r ∘ s ⊑ t", tr("a chain implies a link")},
                  {"Trans(r)", tr("also %1").arg("Func, InvFunc, Sym, Asym, Refl, Irrefl")},
                  {"domain of r : C", tr("also %1").arg("range of")}}},
                {tr("Facts"),
                 {{"$a : C", tr("a is a C")},
                  {"r($a, $b)", tr("r links a to b")},
                  {"¬r($a, $b)", tr("r does not link them")},
                  {"$a = $b", tr("one individual")},
                  {"$a ≠ $b", tr("two individuals")}}},
                {tr("Questions"),
                 {{"? C ⊑ D", tr("Does it follow?")},
                  {"? sat C", tr("Can C have an instance?")},
                  {"? consistent", tr("Is there a model?")},
                  {"? C", tr("What lies above and below C?")},
                  {"⊨ C ⊑ D", tr("expected to follow")},
                  {"⊭ C ⊑ D", tr("expected not to follow")},
                  {"⊨fin C ⊑ D", tr("in all finite models")}}}};
    }

    static QString title() { return tr("Syntax Reference"); }

    static QString html() {
        std::array<QString, 2> columns;
        for (std::size_t place = 0; const SyntaxTopic& topic : topics())
            columns.at(place++ < kTopicsOnTheLeft ? 0 : 1) += rowsOf(topic);
        columns[1] += headingRow(tr("Writing"));
        for (const QString& rule :
             {tr("One statement a line. # starts a comment. Names need no declaration."),
              tr("¬, ∃, ∀ and counting bind tightest, then ⊓, ⊔ and ⇒."),
              tr("Type the ASCII form, or a LaTeX name: \\sqcap turns into ⊓."),
              tr("Paste LaTeX or Manchester syntax as it is: Format tidies it."),
              tr("Put a name with spaces in back quotes: `first year`.")})
            columns[1] += "<tr><td colspan=3>" + rule.toHtmlEscaped() + "</td></tr>";
        QString page = "<table width='100%'><tr>";
        for (const QString& rows : columns)
            page +=
                "<td width='50%' style='padding:0 14px'><table cellspacing=0 cellpadding=3 width='100%'>" +
                rows + "</table></td>";
        return page + "</tr></table>";
    }

private:
    static QString headingRow(const QString& text) {
        return "<tr><td colspan=3 style='padding-top:14px; padding-bottom:4px; font-size:large'><b>" +
               text.toHtmlEscaped() + "</b></td></tr>";
    }

    static QString rowsOf(const SyntaxTopic& topic) {
        QString rows = headingRow(topic.title);
        for (bool shaded = false; const auto& [sample, meaning] : topic.entries) {
            shaded = !shaded;
            const QString plain = QString(sample).remove('$');
            const QString ascii = toQString(respell(plain.toStdString(), Spelling::Ascii));
            rows += "<tr bgcolor='" + (shaded ? colors().window : colors().surface).name() +
                    "'><td style='padding-right:16px'>" + sampleHtml(sample) +
                    "</td><td style=\"padding-right:16px; white-space:pre; font-family:'" +
                    codeFont().family() + "'; color:" + colors().muted.name() + "\">" +
                    (ascii == plain ? "" : ascii.toHtmlEscaped()) + "</td><td>" + meaning.toHtmlEscaped() +
                    "</td></tr>";
        }
        return rows;
    }
};

} // namespace

std::vector<SyntaxTopic> syntaxTopics() {
    return SyntaxReference::topics();
}

QWidget* showSyntaxReference(QWidget* window) {
    auto* dialog = window->findChild<QDialog*>("syntaxReference");
    if (dialog == nullptr) {
        dialog = new QDialog(window);
        dialog->setObjectName("syntaxReference");
        dialog->setWindowTitle(SyntaxReference::title());
        auto* page = new QTextBrowser;
        page->setAccessibleName(SyntaxReference::title());
        page->document()->setDocumentMargin(8);
        withTheme(page, [page] { page->setHtml(SyntaxReference::html()); });
        tightColumn(dialog)->addWidget(page);
        dialog->resize(kReferenceSize.boundedTo(window->screen()->availableSize()));
    }
    dialog->show();
    dialog->raise();
    dialog->activateWindow();
    return dialog;
}

} // namespace alcove
