// The predicates of Q and S are equations f = g + c and lower bounds. Unification solves the equations: each
// feature becomes a free root plus a constant. The constants are the number 0 and the empty string plus
// theirs.

#include "reasoner/datatypes/feature_solver.h"

#include "reasoner/datatypes/value.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_map.h>

namespace alcove {

class FeatureConjunction::State {
public:
    State(const Terms& terms, std::span<const Term> predicates) : terms_(terms) {
        for (const Term predicate : predicates)
            for (const Term feature : terms.arguments(predicate))
                if (terms.kind(feature) == Kind::DataProperty && !forms_.contains(feature)) {
                    forms_[feature] = {roots_.size()};
                    roots_.push_back({.members = {feature}});
                }
        // Bounds go last, when their roots are final.
        for (const bool bounds : {false, true})
            for (const Term predicate : predicates)
                if (satisfiable && (terms.kind(predicate) == Kind::FeatureGreater) == bounds)
                    satisfiable = add(predicate);
    }

    [[nodiscard]] bool implies(Term predicate) const {
        for (const Term feature : terms_.arguments(predicate))
            if (terms_.kind(feature) == Kind::DataProperty && !forms_.contains(feature))
                return false;
        const Form& left = forms_.at(terms_.argument(predicate, 0));
        if (const Sort sort = sortOf(predicate); sort != Sort::Any && roots_[left.root].sort != sort)
            return false;
        if (terms_.kind(predicate) == Kind::FeatureIs)
            return true;
        const Form right = rightSideOf(predicate);
        if (terms_.kind(predicate) != Kind::FeatureGreater)
            return left == right;
        if (left.root == kZero)
            return left.addend > right.addend;
        const std::optional<mpq_class>& bound = roots_[left.root].exceeds;
        return bound && *bound + left.addend >= right.addend;
    }

    bool satisfiable = true;

private:
    enum class Sort : std::uint8_t { Any, Rational, String };

    /// A root plus a number or followed by a string.
    struct Form {
        std::size_t root = 0;
        mpq_class addend;
        std::string suffix;

        bool operator==(const Form&) const = default;
    };
    struct Root {
        Sort sort = Sort::Any;
        std::optional<mpq_class> exceeds;
        std::vector<Term> members;
    };

    static constexpr std::size_t kZero = 0;
    static constexpr std::size_t kEmptyString = 1;

    [[nodiscard]] Sort sortOf(Term predicate) const {
        Term type = terms_.arguments(predicate).back();
        if (terms_.kind(type) == Kind::DataProperty)
            return Sort::Any;
        if (terms_.kind(type) == Kind::Literal)
            type = terms_.argument(type, 1);
        return terms_.text(type) == iri::kString ? Sort::String : Sort::Rational;
    }

    [[nodiscard]] Form rightSideOf(Term predicate) const {
        const Term second = terms_.argument(predicate, 1);
        const Sort sort = sortOf(predicate);
        Form form = terms_.kind(second) == Kind::DataProperty
                        ? forms_.at(second)
                        : Form{sort == Sort::String ? kEmptyString : kZero};
        if (sort == Sort::Any)
            return form;
        const std::string_view text = terms_.text(terms_.argument(terms_.arguments(predicate).back(), 0));
        if (sort == Sort::String)
            form.suffix += text;
        else if (const auto number = text.find('/') == std::string_view::npos ? data::parseDecimal(text)
                                                                              : data::parseRational(text))
            form.addend += number->position;
        return form;
    }

    bool add(Term predicate) {
        const Form left = forms_.at(terms_.argument(predicate, 0));
        if (!requireSort(left.root, sortOf(predicate)))
            return false;
        if (terms_.kind(predicate) == Kind::FeatureIs)
            return true;
        const Form right = rightSideOf(predicate);
        if (terms_.kind(predicate) != Kind::FeatureGreater)
            return unify(left, right);
        const mpq_class bound = right.addend - left.addend;
        if (left.root == kZero)
            return bound < 0;
        std::optional<mpq_class>& known = roots_[left.root].exceeds;
        if (!known || *known < bound)
            known = bound;
        return true;
    }

    bool requireSort(std::size_t root, Sort sort) {
        Sort& own = roots_[root].sort;
        if (own == Sort::Any)
            own = sort;
        return sort == Sort::Any || own == sort;
    }

    bool unify(Form replaced, Form kept) {
        if (replaced.root == kept.root)
            return replaced == kept;
        if (!requireSort(replaced.root, roots_[kept.root].sort) ||
            !requireSort(kept.root, roots_[replaced.root].sort))
            return false;
        // From x·u = y·v·u follows x = y·v, so the root with the shorter suffix has to go. Else the smaller
        // does.
        const auto standing = [&](const Form& form) {
            return std::tuple(form.suffix.size(), form.root <= kEmptyString,
                              roots_[form.root].members.size());
        };
        if (standing(kept) < standing(replaced))
            std::swap(replaced, kept);
        if (replaced.root <= kEmptyString || !kept.suffix.ends_with(replaced.suffix))
            return false;
        kept.suffix.resize(kept.suffix.size() - replaced.suffix.size());
        for (const Term member : std::exchange(roots_[replaced.root].members, {})) {
            Form& form = forms_[member];
            form = {kept.root, form.addend + kept.addend - replaced.addend, kept.suffix + form.suffix};
            roots_[kept.root].members.push_back(member);
        }
        return true;
    }

    const Terms& terms_;
    std::vector<Root> roots_{{Sort::Rational}, {Sort::String}};
    absl::flat_hash_map<Term, Form> forms_;
};

FeatureConjunction::FeatureConjunction(const Terms& terms, std::span<const Term> predicates)
    : state_(std::make_unique<State>(terms, predicates)) {}

FeatureConjunction::~FeatureConjunction() = default;

bool FeatureConjunction::isSatisfiable() const {
    return state_->satisfiable;
}

bool FeatureConjunction::implies(Term predicate) const {
    return !state_->satisfiable || state_->implies(predicate);
}

} // namespace alcove
