#include "widgets/views/model/model_sheet.h"

#include "reasoner/present/tableau/transcript.h"
#include "widgets/graph/edge_item.h"
#include "widgets/workspace/text.h"

#include <QCoreApplication>

#include <set>

namespace alcove {
namespace {

constexpr std::size_t kMostElementsDrawn = 80;
constexpr std::size_t kMostEdgesDrawn = 240;
constexpr std::size_t kMostConceptsDrawn = 12;
constexpr std::size_t kMostJudgements = 500;
constexpr std::size_t kMostElementsNamed = 12;
constexpr qsizetype kLongestModelText = 400;

struct SheetText {
    Q_DECLARE_TR_FUNCTIONS(ModelSheet)
};

QString markedTerm(const Exhibit& exhibit, Term name) {
    if (const auto standIn = exhibit.standIns.find(name); standIn != exhibit.standIns.end())
        return shortened(exhibit.names->code(standIn->second.value_or(kTop)), kLongestModelText);
    return toQString(markedName(exhibit.kb->terms->kind(name), exhibit.names->display(name).toStdString()));
}

void judge(ModelSheet& sheet, Budget& budget) {
    const Exhibit& exhibit = sheet.exhibit;
    const KnowledgeBase& kb = *exhibit.kb;
    ModelChecker checker(*kb.terms, exhibit.interpretation, budget);
    if (exhibit.question)
        sheet.witness = checker.isExampleFor(*exhibit.question).witness;
    for (const AxiomIndex axiom : exhibit.axioms) {
        const Verdict verdict =
            sheet.judgements
                .emplace_back(ModelSheet::Judgement{axiom, {}, checker.check(kb.axioms[axiom].body)})
                .check.answer.verdict;
        sheet.violated += verdict == Verdict::No ? 1 : 0;
        sheet.unknown += verdict == Verdict::Unknown ? 1 : 0;
    }
    std::ranges::stable_sort(sheet.judgements, {}, [](const ModelSheet::Judgement& judgement) {
        const Verdict verdict = judgement.check.answer.verdict;
        return std::pair(verdict == Verdict::Yes, verdict == Verdict::Unknown);
    });
    sheet.judgements.resize(std::min(sheet.judgements.size(), kMostJudgements));
    const Printer printer(kb, {.label = [&](Term name) {
                              return isBuiltIn(name) ? "" : markedTerm(exhibit, name).toStdString();
                          }});
    for (ModelSheet::Judgement& judgement : sheet.judgements) {
        const Term axiom = kb.axioms[judgement.axiom].body;
        judgement.text = shortened(toQString(printer.print(axiom)), kLongestModelText);
        if (judgement.check.answer.verdict == Verdict::No)
            judgement.violations = violationsOf(axiom, checker, exhibit.interpretation);
    }
}

/// All of a small interpretation; of a large one, what lies nearest to the witnesses.
std::set<Element> elementsToDraw(const ModelSheet& sheet) {
    const Interpretation& interpretation = sheet.exhibit.interpretation;
    std::vector<std::vector<Element>> linked(interpretation.domain.size());
    for (const auto& [role, pairs] : interpretation.roles) {
        for (const auto& [from, to] : pairs) {
            linked[from].push_back(to);
            linked[to].push_back(from);
        }
    }
    std::set<Element> chosen;
    std::vector<Element> queue = sheet.witness.empty() && !sheet.judgements.empty()
                                     ? sheet.judgements[0].violations.elements
                                     : sheet.witness;
    Element unlinked = 0;
    for (std::size_t next = 0; chosen.size() < std::min(kMostElementsDrawn, linked.size()); ++next) {
        if (next == queue.size())
            queue.push_back(unlinked++);
        if (const Element element = queue[next]; chosen.insert(element).second)
            queue.insert(queue.end(), linked[element].begin(), linked[element].end());
    }
    return chosen;
}

BoxFace elementFace(const ModelSheet& sheet, Element element, const std::vector<Term>& names,
                    const std::vector<Term>& concepts) {
    const Exhibit& exhibit = sheet.exhibit;
    const std::string& own = exhibit.interpretation.domain[element];
    QStringList titles;
    const auto isNamesake = [&](Term name) { return localName(exhibit.kb->terms->text(name)) == own; };
    if (std::ranges::none_of(names, isNamesake))
        titles << toQString(own);
    for (const Term name : names)
        titles << markedTerm(exhibit, name);
    BoxFace face(titles.join(" = "));
    for (std::size_t at = 0; at < std::min(concepts.size(), kMostConceptsDrawn); ++at)
        face.addRow(markedTerm(exhibit, concepts[at]), indexOf(concepts[at]));
    if (concepts.size() > kMostConceptsDrawn)
        face.addNote(translated({calculus::kMoreLeftOut, {concepts.size() - kMostConceptsDrawn}}));
    if (std::ranges::count(sheet.witness, element) != 0 && exhibit.question)
        face.addNote(exhibit.question->type == Question::Type::Entailed ? SheetText::tr("counterexample")
                                                                        : SheetText::tr("an instance"));
    face.dashed = std::ranges::count(exhibit.unfinished, element) != 0;
    if (face.dashed)
        face.addNote(SheetText::tr("and so on"));
    return face;
}

void draw(ModelSheet& sheet, Budget& budget) {
    const Interpretation& interpretation = sheet.exhibit.interpretation;
    std::map<Element, std::vector<Term>> names;
    std::map<Element, std::vector<Term>> concepts;
    for (const auto& [name, element] : interpretation.individuals)
        names[element].push_back(name);
    for (const auto& [name, members] : interpretation.concepts)
        if (const auto standIn = sheet.exhibit.standIns.find(name);
            standIn == sheet.exhibit.standIns.end() || standIn->second)
            for (const Element member : std::set(members.begin(), members.end()))
                concepts[member].push_back(name);

    GraphSketch sketch{.nodeGap = 30, .layerGap = 34};
    std::map<Element, std::size_t> boxOf;
    for (const Element element : elementsToDraw(sheet)) {
        budget.poll();
        boxOf[element] = sheet.boxes.size();
        sheet.boxes.push_back({element, elementFace(sheet, element, names[element], concepts[element])});
        sketch.nodes.push_back({sheet.boxes.back().face.size()});
    }
    std::map<std::pair<std::size_t, std::size_t>, QStringList> rolesOf;
    for (const auto& [role, pairs] : interpretation.roles)
        for (const auto& [from, to] : pairs)
            if (budget.poll(); boxOf.contains(from) && boxOf.contains(to))
                rolesOf[{boxOf[from], boxOf[to]}] << sheet.exhibit.names->display(role);
    for (auto& [ends, roles] : rolesOf) {
        if (sketch.edges.size() == kMostEdgesDrawn)
            break;
        roles.removeDuplicates();
        sheet.edgeLabels << ' ' + shortened(roles.join(", "), 40) + ' ';
        sketch.edges.push_back({ends.first, ends.second, EdgeItem::labelSize(sheet.edgeLabels.back())});
    }
    sheet.isPartial = boxOf.size() < interpretation.domain.size() || sketch.edges.size() < rolesOf.size();
    sheet.layout = layOut(sketch, budget);
}

} // namespace

ModelSheet makeSheet(Exhibit exhibit, Budget& budget) {
    ModelSheet sheet{std::move(exhibit)};
    if (sheet.exhibit.isWhole)
        judge(sheet, budget);
    draw(sheet, budget);
    return sheet;
}

Violations violationsOf(Term axiom, ModelChecker& checker, const Interpretation& interpretation) {
    Violations found;
    QStringList places;
    std::vector<bool> isListed(interpretation.domain.size());
    const std::vector<std::vector<Element>> witnesses = checker.witnesses(axiom);
    for (const std::vector<Element>& witness : witnesses) {
        for (const Element element : witness) {
            if (!isListed[element])
                found.elements.push_back(element);
            isListed[element] = true;
        }
        if (std::cmp_less(places.size(), kMostElementsNamed))
            places << markedElements(interpretation, witness);
    }
    if (witnesses.size() > kMostElementsNamed)
        places << "…";
    found.text = places.join(!witnesses.empty() && witnesses[0].size() > 1 ? "; " : ", ");
    return found;
}

QString markedElements(const Interpretation& interpretation, std::span<const Element> elements) {
    QStringList names;
    for (const Element element : elements.first(std::min(elements.size(), kMostElementsNamed)))
        names << toQString(markedName(Kind::NamedIndividual, interpretation.domain[element]));
    return names.join(", ") + (elements.size() > kMostElementsNamed ? ", …" : "");
}

} // namespace alcove
