#include "reasoner/present/tableau/transcript.h"

#include "reasoner/present/tableau/picture.h"
#include "reasoner/present/tableau/sentences.h"
#include "reasoner/textbook/tableau/soundness.h"

namespace alcove::calculus {
namespace {

constexpr PictureLimits kTextLimits{200, 200};

std::string introductionText(const Narrator& narrator, const Message::Translator& translate, Budget& budget) {
    const Introduction introduction = introduce(narrator, budget);
    std::string text;
    for (const Message& sentence : introduction.sentences)
        text += sentenceText(sentence, translate) + '\n';
    for (const Caveat& caveat : caveatsOf(narrator.problem()))
        text += sentenceText(caveat.message, translate) + '\n';
    if (!introduction.rewritings.empty())
        text += '\n' + rendered({kNormalFormHeading}, translate) + '\n';
    for (const Introduction::Rewriting& rewriting : introduction.rewritings)
        for (const std::string& form : rewriting.forms)
            text += (&form == rewriting.forms.data() ? "  " : "    ⇝ ") + form + '\n';
    if (introduction.moreRewritings > 0)
        text += "  " + rendered({kMoreLeftOut, {introduction.moreRewritings}}, translate) + '\n';
    return text + '\n';
}

std::string graphText(const Narrator& narrator, const Picture& picture,
                      const Message::Translator& translate) {
    const bool asGraph = narrator.presentation() == Presentation::Graph;
    std::string text;
    for (const Picture::Node& node : picture.nodes) {
        text += asGraph ? "  L(" + node.name + ") = {" : "  " + node.name + ": {";
        for (const Picture::Entry& entry : node.entries)
            text += (&entry == node.entries.data() ? "" : ", ") + entry.text;
        text += node.hiddenEntries > 0 ? ", …}" : "}";
        if (node.block)
            text += "  " + rendered({node.block.indirect ? kBlockedIndirectlyNote : kBlockedByNote,
                                     {node.blockerName}},
                                    translate);
        text += '\n';
    }
    for (const Picture::Link& link : picture.links) {
        const std::string from = narrator.node(picture.nodes[link.from].id);
        const std::string to = narrator.node(picture.nodes[link.to].id);
        if (link.type == Picture::Link::Type::Roles && asGraph)
            text.append("  L(").append(from).append(", ").append(to).append(") = {").append(link.text).append(
                "}\n");
        else if (link.type == Picture::Link::Type::Distinct)
            text.append("  ").append(from).append(" ≠ ").append(to) += '\n';
    }
    if (picture.hiddenNodes > 0)
        text += "  " + rendered({kMoreLeftOut, {picture.hiddenNodes}}, translate) + '\n';
    return text;
}

} // namespace

std::string sentenceText(const Message& message, const Message::Translator& translate) {
    std::string text = rendered(message, translate);
    // A sentence that starts with the user's own name leaves its case alone.
    const bool startsWithName =
        std::string_view(message.type.wording).starts_with("%1") && *message.arguments[0].phrase.code == '\0';
    if (!startsWithName && !text.empty() && text[0] >= 'a' && text[0] <= 'z')
        text[0] = static_cast<char>(text[0] - 'a' + 'A');
    return text + '.';
}

std::string writeText(const Run& run, const TranscriptOptions& options, Budget& budget) {
    const Narrator narrator(*run.problem, {options.presentation});
    Search search(run);
    const StepId first = options.step.value_or(0);
    const StepId last = options.step.value_or(run.size() - 1);
    std::string text = first == 0 ? introductionText(narrator, options.translate, budget) : "";
    const std::size_t width = std::to_string(last).size();
    for (StepId id = first; id <= last; ++id) {
        budget.poll();
        search.goTo(id);
        std::string margin = std::to_string(id);
        margin.insert(0, width - margin.size(), ' ');
        for (const Sentence& sentence : describeStep(narrator, search, budget)) {
            text += margin + "  " + sentenceText(sentence.message, options.translate) + '\n';
            margin.assign(width, ' ');
        }
    }
    if (options.step || run.step(last).complete)
        text +=
            '\n' + graphText(narrator, pictureOf(narrator, search, budget, kTextLimits), options.translate);
    if (!options.step && run.answer().verdict != Verdict::Unknown)
        text += '\n' + sentenceText(describeVerdict(narrator, run), options.translate) + '\n';
    return text;
}

} // namespace alcove::calculus
