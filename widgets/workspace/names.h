#pragma once

#include "reasoner/syntax/printer.h"

#include <QString>

#include <unordered_map>

namespace alcove {

/// How the window writes the terms of one knowledge base. Any thread may use it.
class Names {
public:
    explicit Names(const KnowledgeBase& kb);

    [[nodiscard]] const Printer& printer() const { return printer_; }
    /// In the .dl notation, so that it can be typed.
    [[nodiscard]] QString code(Term term) const;
    /// For reading: the label of an opaque name such as obo:GO_0008150, and otherwise the code.
    [[nodiscard]] QString display(Term term) const;
    /// The rdfs:label of a name that best fits the user's language. Empty if there is none.
    [[nodiscard]] QString label(Term name) const;
    /// Rich text with a name's label, code and IRI.
    [[nodiscard]] QString toolTip(Term name) const;

private:
    struct Label {
        std::string_view text;
        int rank = 0;
    };

    std::shared_ptr<const Terms> terms_;
    Printer printer_;
    std::unordered_map<std::string_view, Label> labels_; ///< By IRI.
};

} // namespace alcove
