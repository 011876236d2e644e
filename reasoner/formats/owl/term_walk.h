#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/owl/constructors.h"

#include <absl/container/inlined_vector.h>

namespace alcove::formats {

struct Place {
    Kind parent = Kind::List;
    std::size_t position = 0; ///< Among the parent's arguments, not counting annotations.
    std::size_t depth = 0;
};

/// Visits a term in the order in which OWL writes it, annotations first. The writer's `open(term, place)`
/// says whether to go on to the term's arguments, after which comes `close(term, place)`.
template <typename Writer>
void walkInWrittenOrder(const Terms& terms, Term root, Term rootAnnotations, Writer& writer, Budget& budget) {
    struct Frame {
        Term term;
        Place place;
        std::span<const Term> annotations;
        std::span<const Term> arguments;
        std::size_t next = 0;
    };
    absl::InlinedVector<Frame, 8> stack;
    const auto enter = [&](Term term, Place place, std::span<const Term> annotations) {
        if (!writer.open(term, place))
            return;
        const std::span<const Term> arguments = writtenArguments(terms, term);
        if (terms.kind(term) == Kind::Annotation)
            stack.push_back({term, place, arguments.subspan(2), arguments.first(2)});
        else
            stack.push_back({term, place, annotations, arguments});
    };
    enter(root, {}, terms.arguments(rootAnnotations));
    while (!stack.empty()) {
        budget.poll();
        Frame& frame = stack.back();
        const std::size_t at = frame.next++;
        const std::size_t count = frame.annotations.size();
        if (at < count + frame.arguments.size()) {
            enter(at < count ? frame.annotations[at] : frame.arguments[at - count],
                  {terms.kind(frame.term), at < count ? 0 : at - count, stack.size()}, {});
        } else {
            writer.close(frame.term, frame.place);
            stack.pop_back();
        }
    }
}

/// The keyword of a compound term or an entity. The lists of a key have none.
inline std::string_view keywordOf(Kind kind, Place place) {
    if (kind != Kind::List)
        return constructorOf(kind)->name;
    return place.parent != Kind::Rule ? "" : place.position == 0 ? kRuleBody.name : kRuleHead.name;
}

} // namespace alcove::formats
