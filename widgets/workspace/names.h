#pragma once

#include "reasoner/syntax/printer.h"

#include <QString>

namespace alcove {

/// How the window writes the terms of one knowledge base. Any thread may use it.
class Names {
public:
    /// Shares the labels of `earlier` where they are the same.
    explicit Names(const KnowledgeBase& kb, const Names* earlier = nullptr);

    [[nodiscard]] const Printer& printer() const { return printer_; }
    /// In the .dl notation, so that it can be typed.
    [[nodiscard]] QString code(Term term) const;
    /// For reading: the label of an opaque name such as obo:GO_0008150, and otherwise the code.
    [[nodiscard]] QString display(Term term) const;
    /// The rdfs:label of a name that best fits the user's language. Empty if there is none.
    [[nodiscard]] QString label(Term name) const;
    /// Rich text with a name's label, code and IRI.
    [[nodiscard]] QString toolTip(Term name) const;
    /// The IRIs whose labels differ from those in an earlier revision with the same terms.
    [[nodiscard]] std::vector<std::string_view> relabelledSince(const Names& earlier) const;

private:
    struct Labels;

    std::shared_ptr<const Terms> terms_;
    Printer printer_;
    std::shared_ptr<const Labels> labels_;
};

} // namespace alcove
