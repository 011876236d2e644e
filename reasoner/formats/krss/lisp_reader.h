#pragma once

#include "reasoner/formats/reading.h"

#include <deque>

namespace alcove::formats::krss {

struct Form {
    Span span;
    bool isList = false;
    std::string symbol; ///< In upper case, but for what stood between bars or after a backslash.
    std::vector<const Form*> items;

    /// The symbol that a list starts with.
    [[nodiscard]] std::string_view head() const {
        return items.empty() ? std::string_view() : items.front()->symbol;
    }
    [[nodiscard]] std::span<const Form* const> arguments() const {
        return std::span(items).subspan(items.empty() ? 0 : 1);
    }
};

/// Reads the lists and symbols of Lisp text.
class LispReader {
public:
    LispReader(std::string_view text, Budget& budget) : text_(text), progress_(budget, text.size()) {}

    /// The next outermost form, valid until the next call; null at the end. Throws `ReadError`.
    const Form* next();

private:
    void skipSpaceAndComments();
    void skipBlockComment();
    void readSymbol(Form& form);

    std::string_view text_;
    ReadingProgress progress_;
    std::size_t at_ = 0;
    std::deque<Form> forms_;
};

} // namespace alcove::formats::krss
