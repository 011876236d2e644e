#include "tests/support/random_kb.h"

#include <map>
#include <random>
#include <vector>

namespace alcove::testing {
namespace {

// A grammar, rewritten from left to right. Its symbols are % and a letter: %C a concept with %1 and %0 the
// shallower ones, %R a role, %S a simple role, %i an individual, %n a number, %P a data property, %D a data
// range. Only t is implied by chains, so r and s stay simple and the hierarchy regular.
class CaseGrammar {
public:
    CaseGrammar(std::uint32_t seed, const Constructs& use) : random_(seed) {
        add('i', {"a", "b", "c"});
        add('S', {"r", "r", "s"});
        add('S', {"r⁻", "s⁻"}, use.inverses);
        add('R', {"%S", "%S", "%S", "t"});
        add('R', {"%S", "t⁻"}, use.inverses);
        if ((use.roleTraits || (use.chains && use.nominals)) && pick(6) == 0)
            add('R', {"owl:topObjectProperty", pick(3) == 0 ? "owl:bottomObjectProperty" : "r"});
        for (unsigned number = 1; number <= use.largestNumber; ++number)
            add('n', {std::to_string(number)});
        addConcepts(use);
        addAxioms(use);
        if (use.data)
            addData(use);
        add('Q', {"%N ⊑ %N", "%N ⊑ %N", "%N ⊑ ⊥", "%1 ⊑ %1", "%C ⊑ ⊥", "%N ⊑ %1"});
        add('Q', {"%i : %1", "%i : %N"}, use.assertions);
        add('Q', {"%X", "%X"});
    }

    unsigned pick(std::size_t count) { return static_cast<unsigned>(random_() % count); }

    std::string rewrite(std::string text) {
        for (std::size_t at = text.find('%'); at != std::string::npos; at = text.find('%', at)) {
            const std::vector<std::string>& options = rules_.at(text[at + 1]);
            text.replace(at, 2, options[pick(options.size())]);
        }
        return text;
    }

private:
    void add(char symbol, const std::vector<std::string>& options, bool wanted = true) {
        if (wanted)
            rules_[symbol].insert(rules_[symbol].end(), options.begin(), options.end());
    }

    void addConcepts(const Constructs& use) {
        add('N', {"A", "B", "C", "D"});
        add('0', {"%N", "%N", "%N", "%N", "%N", "%N", "⊤"});
        add('0', {"¬%N", "¬%N"}, use.booleans);
        add('0', {"{%i}"}, use.nominals);
        for (const auto& [symbol, part] :
             {std::pair('1', std::string("%0")), std::pair('C', std::string("%1"))}) {
            add(symbol,
                {part, part, "(" + part + " ⊓ %0)", "(%0 ⊓ " + part + ")", "∃%R." + part, "∃%R." + part});
            add(symbol, {"(" + part + " ⊔ " + part + ")", "∀%R." + part, "∀%R." + part, "¬" + part},
                use.booleans);
            add(symbol, {"≥%n %S." + part, "≤%n %S." + part, "≤1 %S.⊤"}, use.counting);
        }
        add('1', {"=%n %S.%0"}, use.counting);
        add('1', {"∃%R.{%i}"}, use.nominals);
        add('1', {"{%i, %i}"}, use.nominals && use.booleans);
        add('1', {"∃%S.Self"}, use.chains);
    }

    void addAxioms(const Constructs& use) {
        for (int weight = 0; weight < 2; ++weight)
            add('X', {"%N ⊑ %C", "%N ⊑ %C", "%N ⊑ %1", "%N ≡ %C", "%N ≡ %1", "%C ⊑ %N", "%1 ⊑ %1"});
        add('X', {"Disjoint(%N, %1)"});
        for (int weight = 0; weight < 8; ++weight)
            add('X', {"%N ⊑ %Z ⊓ %Z ⊓ %Z ⊓ %Z", "%N ≡ %Z ⊓ %Z", "%N ⊑ %Z ⊓ %0"}, use.denseCounting);
        add('Z', {"≥%n r.%F", "=%n r.%F", "≤%n r.%F", "≤%n %S.%F", "∃%S.%F"});
        add('F', {"%N", "%N", "%0", "(%N ⊔ %N)", "(%N ⊓ %N)", "∃%S.%N"});
        add('X', {"%i : %C", "%i : %1", "r(%i, %i)", "s(%i, %i)", "t(%i, %i)"}, use.assertions);
        add('X', {"%T", "%T", "%T"}, use.hierarchy);
        add('T', {"r ⊑ s", "s ⊑ r", "%S ⊑ t", "Trans(t)"});
        add('T', {"r ≡ s⁻", "r ⊑ s⁻", "Sym(s)", "Sym(t)"}, use.inverses);
        add('X', {"Func(%S)"}, use.counting);
        add('X', {"InvFunc(%S)"}, use.counting && use.inverses);
        add('X', {"%E"}, use.assertions && (use.counting || use.nominals));
        add('E', {"a ≠ b", "b ≠ c", "Different(a, b, c)", "a = b"});
        add('E', {"¬r(%i, %i)", "¬t(%i, %i)"}, use.chains);
        add('X', {"%K", "%K", "range of %R : %0"}, use.chains);
        add('K', {"%S ∘ %S ⊑ t", "t ∘ %S ⊑ t", "%S ∘ t ⊑ t", "%S ∘ %S ∘ %S ⊑ t", "Refl(s)", "Refl(t)",
                  "domain of %R : %0"});
        add('X', {"%J"}, use.roleTraits);
        add('J', {"Disjoint(r, s)", "Disjoint(r, s⁻)", "Asym(%S)", "Irrefl(%S)", "partition of %N : %0, %1"});
    }

    void addData(const Constructs& use) {
        add('P', {"p::data", "q::data"});
        add('v', {"0", "1", "2", "\"x\"", "\"true\"^^xsd:boolean"});
        add('D', {"xsd:integer", "xsd:string", "{%v}"});
        add('D', {"xsd:boolean", "{%v, %v}", "xsd:integer[≥ 0, < %n]", "¬xsd:integer", "¬{%v}"},
            use.booleans);
        add('1', {"∃%P.%D", "∃%P.%D"});
        add('1', {"∀%P.%D", "≥%n %P.%D", "≤%n %P.%D"}, use.booleans);
        add('X', {"%V", "%V", "%V", "%V", "%V"});
        add('V', {"p::data ⊑ q::data", "Func(%P)", "p(%i, %v)", "q(%i, %v)", "range of %P : %D",
                  "domain of %P : %0"});
        add('V', {"Disjoint(p::data, q::data)"}, use.booleans);
        add('V', {"key of %0 : %P", "key of %N : %R", "key of ⊤ : r, %P"});
    }

    std::mt19937 random_;
    std::map<char, std::vector<std::string>> rules_;
};

} // namespace

RandomCase randomCase(std::uint32_t seed, const Constructs& constructs) {
    CaseGrammar grammar(seed, constructs);
    RandomCase result;
    for (unsigned lines = 2 + grammar.pick(8); lines > 0; --lines)
        result.text += grammar.rewrite("%X\n");
    result.question = grammar.rewrite("%Q");
    return result;
}

} // namespace alcove::testing
