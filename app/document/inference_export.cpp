#include "app/document/inference_export.h"

#include "app/document/saver.h"
#include "reasoner/formats/save.h"
#include "reasoner/services/inferred_axioms.h"
#include "reasoner/services/reasoner.h"
#include "widgets/parts/files.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

#include <absl/container/flat_hash_set.h>

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>

namespace alcove {
namespace {

/// Whether it only says that something lies below the top.
bool isTrivial(const Terms& terms, Term axiom) {
    const Kind kind = terms.kind(axiom);
    const bool isInclusion =
        kind == Kind::SubClassOf || kind == Kind::SubObjectPropertyOf || kind == Kind::SubDataPropertyOf;
    if (!isInclusion && kind != Kind::ClassAssertion)
        return false;
    const Term upper = terms.argument(axiom, isInclusion ? 1 : 0);
    return upper == kTop || upper == kTopRole || upper == kTopDataProperty;
}

std::vector<Axiom> inferredAxioms(const InferenceExport::Parts& parts, Reasoner& reasoner, Budget& budget) {
    const KnowledgeBase& kb = reasoner.knowledgeBase();
    Terms& terms = *kb.terms;
    const Hierarchy concepts = valueOrInterrupt(reasoner.classify(budget));
    if (!concepts.consistent)
        return hierarchyAxioms(terms, concepts);

    absl::flat_hash_set<Term> known;
    if (!parts.withStated)
        for (const Axiom& axiom : kb.axioms)
            known.insert(axiom.body);
    std::vector<Axiom> axioms;
    const auto add = [&](const std::vector<Axiom>& found) {
        for (const Axiom& axiom : found)
            if ((parts.withStated || !isTrivial(terms, axiom.body)) && known.insert(axiom.body).second)
                axioms.push_back(axiom);
    };
    if (parts.concepts)
        add(hierarchyAxioms(terms, concepts));
    if (parts.roles) {
        add(hierarchyAxioms(terms, valueOrInterrupt(reasoner.classifyObjectProperties(budget))));
        add(hierarchyAxioms(terms, valueOrInterrupt(reasoner.classifyDataProperties(budget))));
    }
    if (parts.types)
        add(typeAxioms(terms, concepts, valueOrInterrupt(reasoner.realise(budget))));
    if (parts.links)
        add(linkAxioms(terms, valueOrInterrupt(reasoner.inferLinks(budget))));
    return axioms;
}

} // namespace

InferenceExport::InferenceExport(Document& document, Saver& saver, QWidget& window)
    : document_(document), saver_(saver), window_(window),
      job_(document.workspace().jobs(), Job::Purpose::Reading) {}

std::optional<InferenceExport::Parts> InferenceExport::askForParts() {
    QDialog dialog(&window_);
    dialog.setWindowTitle(tr("Export Inferred Axioms"));
    auto* column = new QVBoxLayout(&dialog);
    column->setContentsMargins(18, 18, 18, 14);
    column->setSpacing(9);
    Parts parts;
    const auto addChoice = [&](bool& value, const QString& text) {
        auto* box = new QCheckBox(text);
        box->setChecked(value);
        QObject::connect(box, &QCheckBox::toggled, &dialog, [&value](bool on) { value = on; });
        column->addWidget(box);
    };
    addChoice(parts.concepts, tr("The hierarchy of &concepts"));
    addChoice(parts.roles, tr("The hierarchies of &roles and data properties"));
    addChoice(parts.types, tr("The direct &types of individuals"));
    addChoice(parts.links, tr("The &links and equalities between individuals"));
    column->addSpacing(8);
    addChoice(parts.withStated, tr("Include what is already &stated, or trivial"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    column->addSpacing(8);
    column->addWidget(buttons);
    return dialog.exec() == QDialog::Accepted ? std::optional(parts) : std::nullopt;
}

void InferenceExport::run() {
    const std::optional<Parts> parts = askForParts();
    const std::optional<Origin> target =
        parts ? saver_.askForTarget(tr("Export Inferred Axioms"), tr("-inferred"), document_.origin().format)
              : std::nullopt;
    if (!parts || !target)
        return;
    Workspace& workspace = document_.workspace();
    const auto fail = [this, path = target->path](const QString& why) {
        reportFailure(&window_, tr("Nothing was exported to %1.").arg(path), why);
    };
    if (workspace.isStale())
        return fail(tr("The text is still being read."));
    for (const std::string& source : workspace.snapshot()->kb->sources)
        if (std::error_code ignored; std::filesystem::equivalent(source, toPath(target->path), ignored))
            return fail(tr("That file is part of the knowledge base, and would be replaced."));

    job_.run(
        [snapshot = workspace.snapshot(), chosen = *parts, target = *target,
         limits = workspace.jobs().limits](Budget& budget) {
            limits.applyTo(budget); // As mere reasoning, the export would be dropped by an edit.
            KnowledgeBase result{snapshot->kb->terms, {""}, snapshot->kb->prefixes};
            bool complete = true;
            snapshot->withReasoner([&](Reasoner& reasoner) {
                result.axioms = inferredAxioms(chosen, reasoner, budget);
                complete = reasoner.isComplete();
            });
            for (const Diagnostic& loss : lossesOnWriting(result, target.format))
                if (loss.leavesOut)
                    throw Interrupted(loss.message);
            if (std::optional<Message> failure =
                    saveDocument(result, toPath(target.path), target.format, budget))
                throw Interrupted(std::move(*failure));
            return std::pair(static_cast<int>(result.axioms.size()), complete);
        },
        [&workspace](std::pair<int, bool> result) {
            workspace.notify(
                workspace.isInconsistent()
                    ? tr("The knowledge base is inconsistent, so the exported axioms only say that.")
                : result.second
                    ? tr("Exported %Ln axiom(s).", nullptr, result.first)
                    : tr("Exported %Ln axiom(s). More may follow from what the reasoner had to leave out.",
                         nullptr, result.first));
        },
        [fail](const Message& reason) { fail(asSentence(reason)); });
}

} // namespace alcove
