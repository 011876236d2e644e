#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/hints.h"
#include "reasoner/authoring/meaning.h"

namespace alcove {
namespace {

/// `written` in the spelling that prevails in `model`.
std::string spelledLike(std::string_view model, const std::string& written, const Prefixes& prefixes) {
    int asciiLead = 0;
    for (const Token& token : tokenizeLine(model, prefixes))
        if (const Symbol* symbol = findSymbol(token.type))
            asciiLead += token.in(model) == symbol->ascii ? 1 : -1;
    return asciiLead > 0 ? respell(written, Spelling::Ascii) : written;
}

} // namespace

Outcome<TextEdits> editsOfFix(std::string_view text, const KnowledgeBase& kb, const Span& span,
                              const Hint::Fix& fix, Budget& budget) {
    using enum Hint::Fix::Action;
    const Terms& terms = *kb.terms;
    const Printer printer(kb);
    if (fix.action == Explain)
        return {TextEdits()};
    if (fix.action == Replace) {
        const Term misspelt = std::ranges::lower_bound(kb.mentions, span.begin, {}, &Mention::begin)->entity;
        return ifTheySay({{span.begin, span.end, printer.printIri(terms.text(fix.term))}}, text, kb, budget,
                         [&](Term leaf) { return terms.text(leaf == misspelt ? fix.term : leaf); });
    }

    KnowledgeBase meant = kb;
    const auto axiom = std::ranges::find_if(meant.axioms, [&](const Axiom& own) {
        return own.span.source != 0 || (fix.action != Append && own.span.begin == span.begin);
    });
    const std::string_view old = text.substr(span.begin, span.end - span.begin);
    TextEdits edits;
    if (fix.action == Append) {
        meant.axioms.insert(axiom, Axiom{fix.term});
        edits = {appending(text, spelledLike(old, printer.print(fix.term), kb.prefixes))};
    } else if (fix.action == Rewrite) {
        axiom->body = fix.term;
        edits = rewriting(text, span, spelledLike(old, printer.print(*axiom), kb.prefixes), kb.prefixes);
    } else {
        meant.axioms.erase(axiom);
        edits = fix.action == Delete ? deleting(text, std::span(&span, 1), kb.prefixes)
                                     : commentingOut(text, std::span(&span, 1));
    }
    return ifTheySay(std::move(edits), text, meant, budget);
}

} // namespace alcove
