#include "tests/regular/random_text.h"

#include <map>
#include <random>
#include <vector>

namespace alcove::testing {
namespace {

/// The texts that may replace % and a letter. %X is an axiom, and %Q a question.
using Productions = std::map<char, std::vector<std::string>>;

RandomCase derive(std::uint32_t seed, Productions productions, unsigned mostAxioms) {
    productions.insert({{'N', {"A", "B", "C"}},
                        {'L', {"%N", "%N", "¬%N"}},
                        {'S', {"r", "r", "r⁻", "r⁻", "s", "s⁻"}},
                        {'i', {"a", "b", "c"}}});
    std::mt19937 random(seed);
    const auto expand = [&](std::string text) {
        for (std::size_t at = 0; (at = text.find('%', at)) != std::string::npos;) {
            const std::vector<std::string>& texts = productions.at(text[at + 1]);
            text.replace(at, 2, texts[random() % texts.size()]);
        }
        return text;
    };
    RandomCase result{.question = expand("%Q")};
    for (auto axioms = 1 + random() % mostAxioms; axioms > 0; --axioms)
        result.text += expand("%X\n");
    return result;
}

} // namespace

RandomCase randomRegularCase(std::uint32_t seed, RegularConstructs constructs) {
    Productions productions{
        {'1',
         {"%S", "%S", "(%S ∘ %S)", "(%S ∘ %S)", "(%S ⊔ %S)", "(id(%L) ∘ %S)", "(r ∘ r⁻)", "%S*", "id(%L)"}},
        {'R', {"%S*", "%1*", "%1*", "%1⁺", "(%1 ∘ %1)*", "(%1 ⊔ %1)*", "(%1* ∘ %1)", "(%1 ∘ id(∃%S*.%L))*⁻"}},
        {'K', {"%L", "%L", "∃%S.%L", "∀%S.%L", "∀%S.%L", "∃%R.%L", "∃%R.%L", "∀%R.%L"}},
        {'C', {"%K", "%K", "(%K ⊓ %K)", "(%K ⊔ %K)", "∃%R.%K", "∀%R.%K", "∃%S.%K"}},
        {'X', {"%N ⊑ %C", "%N ⊑ %C", "⊤ ⊑ %C", "%N ≡ %K", "%K ⊑ %K", "%N ⊑ ∀%S.%N"}},
        {'Q', {"%C ⊑ %C", "%K ⊓ %K ⊓ ∃%R.%L ⊑ ⊥", "∃%R.%L ⊑ ∃%R.%L", "%N ⊓ ∃%R.¬%N ⊑ %K"}}};
    const auto add = [&](char symbol, std::initializer_list<std::string> texts) {
        productions[symbol].insert(productions[symbol].end(), texts);
    };
    if (constructs.counting) {
        add('K', {"≤1 %S", "≤1 %S.%L", "≥2 %S.%L", "≤2 %S"});
        add('X', {"Func(%S)", "Func(%S)", "Func(r)\nFunc(r⁻)"});
    }
    if (constructs.assertions) {
        add('X', {"%i : %C", "%i : %K\nr(%i, %i)", "r(%i, %i)\nr(%i, %i)", "s(%i, %i)\n%i : %L",
                  "r(a, b)\nr(b, a)", "%E"});
        add('E', {"a ≠ b", "Different(a, b, c)", "b = c", "¬r(%i, %i)"});
        add('Q', {"%i : %C", "%i : ∀%R.%L", "%i : ∃%R.%L", "%i = %i", "r(%i, %i)"});
    }
    return derive(seed, std::move(productions), constructs.assertions ? 7 : 4);
}

RandomCase randomCountingCase(std::uint32_t seed) {
    return derive(
        seed,
        {{'n', {"1", "1", "2", "2", "3"}},
         {'F', {"⊤", "%N", "%N", "%L"}},
         {'K',
          {"∃%S.%N", "≥%n %S.%F", "≤%n %S.%F", "≤1 %S", "=%n %S.%F", "∀%S.%L", "∀%S.⊥", "(%L ⊔ ∃%S.%L)"}},
         {'X',
          {"%N ⊑ %K", "%N ⊑ %K ⊓ %K", "%N ⊑ ≥%n r.%N ⊓ ≤1 r⁻.%F", "%N ⊑ ≥%n r⁻.%N ⊓ ≤%n r", "⊤ ⊑ ≤1 %S",
           "Disjoint(A, B)", "%N ⊑ ≤1 r.%L ⊓ ≤%n r.%L ⊓ ≥2 r.%L", "A ⊑ ∃r.A ⊓ ≤1 r⁻"}},
         {'Q', {"%N ⊑ ⊥", "%N ⊑ %L", "%N ⊑ %K", "A ⊑ ∃r⁻.%L"}}},
        5);
}

RandomCase randomStarCase(std::uint32_t seed, bool functionality) {
    Productions productions{{'R', {"%S", "%S", "%S*", "%S⁺"}},
                            {'K', {"%L", "∃%R.%L", "∀%R.%L", "∃%S.%L", "∃%S.∀%R.%L"}},
                            {'X', {"%N ⊑ %K ⊓ %K", "A ⊑ %K ⊓ %K", "⊤ ⊑ %K ⊔ %K", "%K ⊑ %L", "%i : %K"}},
                            {'Q', {"A ⊑ ⊥", "A ⊑ %L", "%N ⊓ %L ⊑ %N"}}};
    if (functionality) {
        productions['K'].insert(productions['K'].end(), {"≤1 %S", "≥2 %S"});
        productions['X'].insert(productions['X'].end(), {"Func(%S)", "A ⊑ ∃r.%L ⊓ ∃r.%K ⊓ ≤1 r"});
    }
    return derive(seed, std::move(productions), 4);
}

} // namespace alcove::testing
