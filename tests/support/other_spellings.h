#pragma once

#include <string_view>

namespace alcove::testing {

struct OtherSpelling {
    std::string_view typed;
    std::string_view plain; ///< What it means, as Format writes it.
};

inline constexpr OtherSpelling kOtherSpellings[] = {
    // Sheets and slides.
    {"A ≡ B ⊓ ∃r.C,\nC ⊑ D.\nD ⊑ ≤1 r.", "A ≡ B ⊓ ∃r.C\nC ⊑ D\nD ⊑ ≤1 r"},
    {"Cat(tom), chases(tom, jerry), jerry : Mouse, a = b",
     "Cat(tom)\nchases(tom, jerry)\njerry : Mouse\na = b"},
    {"A ⊑ ∃r. B. C ⊑ D; E ⊑ F;\nr ; s ⊑ t;", "A ⊑ ∃r.B\nC ⊑ D\nE ⊑ F\nr ∘ s ⊑ t"},
    {"T = {A ⊑ ∃r.{a, b}, A ⊔ B ⊑ ∃s.⊤}.", "A ⊑ ∃r.{a, b}\nA ⊔ B ⊑ ∃s.⊤"},
    {"𝒯 := { A ⊑ B, # one\n# two\n\n  B ⊑ C\n(a, b) : r } # three\n𝒜 = {}",
     "A ⊑ B # one\n# two\n\nB ⊑ C\n(a, b) : r # three"},
    {"T = {A ⊑ B}, A = {a:A, ¬r(a, b)}", "A ⊑ B\na : A\n¬r(a, b)"},
    {"{A ⊑ B, Trans(r)}", "A ⊑ B\nTrans(r)"},
    {"domain of r ;\n s : A.\nr ≡ s ;\n t ≡ u.", "domain of r ∘\n    s : A\nr ≡ s ∘\n    t ≡ u"},
    {"Few := {a, b}", "Few ≡ {a, b}"},
    {"1. A ≡ ∃r.⊤,\n2) r(a, b).\n(3) (a, b) : s\n(iv) ¬A ⊑ B (2.1)\n• A ⊑ C\n- A ⊑ D",
     "A ≡ ∃r.⊤\nr(a, b)\n(a, b) : s\n¬A ⊑ B\nA ⊑ C\nA ⊑ D"},
    {"(1) A ⊑ B, (2) (∃r.A)(a), (3) ≥2 r ⊑ B", "A ⊑ B\n(∃r.A)(a)\n≥2 r ⊑ B"},
    {"A ⊑ ∃^{≤1} r⁻.⊤ ⊓ ∃≥2 r.∃^=3s ⊓ ∃_{=1} r", "A ⊑ ≤1 r⁻.⊤ ⊓ ≥2 r.=3 s ⊓ =1 r"},
    {"∃≥2 r.C ⊑ A", "≥2 r.C ⊑ A"},
    {"A := B ⊓\n  C", "A ≡ B ⊓\n    C"},
    {"A :=\n ∃≥2 r", "A ≡\n    ≥2 r"},
    {"a :=3 r.C.", "a : =3 r.C"},
    {"A ⊔ B ⊒ ∃r.C [@rdfs:comment \"x\"]", "∃r.C ⊑ A ⊔ B [@rdfs:comment \"x\"]"},
    {"t ⊒ r ∘ s−", "r ∘ s⁻ ⊑ t"},
    {"⟨a, b⟩ : r, a ∈ A, ⟨a, b⟩ ∈ r−, a ∉ A ⊓ B, (a, b) ∉ s",
     "(a, b) : r\na : A\n(a, b) : r⁻\na : ¬(A ⊓ B)\n(a, b) : ¬s"},
    {"A ⊑ ∃r−.B ⊓ ∀r-.B ⊓ ≤1 r^{−1} ⊓ [x = y − 1]", "A ⊑ ∃r⁻.B ⊓ ∀r⁻.B ⊓ ≤1 r⁻ ⊓ [x = y − 1]"},
    {"r−(a, b)", "r⁻(a, b)"},
    {"a ≠ b ≠ c.", "a ≠ b\nb ≠ c"},
    {"partition of A : B, C, a : A.\nconcept X, Y.\nkey of A : r, s,",
     "partition of A : B, C\na : A\nconcept X, Y\nkey of A : r, s"},
    {"1. A(?x), r(?x, ?y) → B(?y), C(?y).", "A(?x), r(?x, ?y) → B(?y), C(?y)"},
    {"A ⊑ B\n⊨ A ⊑ B, B ⊒ A.\n𝒯 ⊭ B ⊑_{T} A\n? sat A?", "A ⊑ B\n⊨ A ⊑ B\n⊨ A ⊑ B\n⊭ B ⊑ A\n? sat A"},
    // LaTeX.
    {R"($\mathsf{Parent} \equiv \exists \text{hasChild.}\top$,)", "Parent ≡ ∃hasChild.⊤"},
    {R"(A_{1} &\sqsubseteq \mathit{PhD\_student} \sqcap \mathsf{B}_{\mathit{x}} \sqcap {\sf C} \\)",
     "A_1 ⊑ PhD_student ⊓ B_x ⊓ C"},
    {R"($$\text{A} \equiv \text{B} \sqcap \exists \text{r}^- . \{\text{b}\}. \quad (2.5)$$)",
     "A ≡ B ⊓ ∃r⁻.{b}"},
    {R"($$\text{PG-A} \sqsubseteq \forall \text{r.}\neg \text{B.}$$)", "PG-A ⊑ ∀r.¬B"},
    {R"(\begin{aligned} A &\sqsubseteq \exists^{\leq 1} r^- . \top \\ B &\equiv C \end{aligned} \quad (2.1))",
     "A ⊑ ≤1 r⁻.⊤\nB ≡ C"},
    {"\\begin{array}{rcl}\nA & \\equiv & B \\\\\n & & \\sqcap C \\\\[2pt]\nA \\sqsubseteq D & E \\sqsubseteq F \\\\\n\\end{array}",
     "A ≡ B\n    ⊓ C\nA ⊑ D\nE ⊑ F"},
    {"$\\mathcal{T}_{ex} = \\{$\tA\t\\sqsubseteq\t\\neg B,\t$(\\mathcal{T}_{ex}.1)$\n\t(a, b) : <i>r</i> }\t($\\mathcal{A}_{ex}.9$)",
     "A ⊑ ¬B\n(a, b) : r"},
    {R"($\mathcal{A}_0 := \{ (\geq 3 \operatorname{\mathsf{r}}.\top)(x), \ \langle x, y \rangle \in r \}.$)",
     "(≥3 r.⊤)(x)\n(x, y) : r"},
    {R"(\(\text{Trans}(r)\))", "Trans(r)"},
    {R"(A~\sqsubseteq~\left(\geq 2~r\right) \sqcup \emptyset)", "A ⊑ (≥2 r) ⊔ ⊥"},
    {R"($A(a)$,~$B(b)$)", "A(a)\nB(b)"},
    {R"(1.~$a~:~\mathsf{B}$)", "a : B"},
    {R"(A \sqsubseteq \exists r.~B)", "A ⊑ ∃r.B"},
    {R"(A \sqsubseteq ~B \sqcap (~C))", "A ⊑ ¬B ⊓ (¬C)"},
    // Programs.
    {"A [= ~B & (C | D) && !E || F", "A [= not B and (C or D) and not E or F"},
    {"A & B ≡ C & ~∃r.~D ≡ E", "A ⊓ B ≡ C ⊓ ¬∃r.¬D ≡ E"},
    {"A ⊑ B & # why\n  C\n  & D", "A ⊑ B ⊓ # why\n    C\n    ⊓ D"},
    {"A ⊑ r min 2 ~B", "A ⊑ ≥2 r.¬B"},
    {"~r(a, b), (A & ~B)(a)", "¬r(a, b)\n(A ⊓ ¬B)(a)"},
    // Manchester.
    {"A SubClassOf r some s some B and not r only (C or D) or r Self", "A ⊑ ∃r.∃s.B ⊓ ¬∀r.(C ⊔ D) ⊔ ∃r.Self"},
    {"A EquivalentTo: B that r exactly 3 B and s max 1 and r min 2 not C", "A ≡ B ⊓ =3 r.B ⊓ ≤1 s ⊓ ≥2 r.¬C"},
    {"r max 1 SubClassOf r min 2 inverse s value a", "≤1 r ⊑ ≥2 r.∃s⁻ ∋ a"},
    {"r Self SubClassOf: inverse (r) some {a, b}, B or C", "∃r.Self ⊑ ∃r⁻.{a, b} ⊓ (B ⊔ C)"},
    {"A ⊑ r some Self ⊓ ∃s.(r− only B) ⊓ (r ∘ s) some B", "A ⊑ ∃r.Self ⊓ ∃s.(∀r⁻.B) ⊓ ∃(r ∘ s).B"},
    {"A SubClassOf age some xsd:integer[>= 18, < 65] and n some string and w value 1.5f and age value -3",
     "A ⊑ ∃age.xsd:integer[≥ 18, < 65] ⊓ ∃n.xsd:string ⊓ ∃w ∋ \"1.5\"^^xsd:float ⊓ ∃age ∋ -3"},
    {"A SubClassOf age only int[>5]", "A ⊑ ∀age.xsd:int[> 5]"},
    {"A DisjointWith B, r some C", "Disjoint(A, B ⊔ ∃r.C)"},
    {"r o inverse(s) SubPropertyOf: t", "r ∘ s⁻ ⊑ t"},
    {"r SubPropertyOf inverse (inverse s)", "r ⊑ (s⁻)⁻"},
    {"a Type: r some B, a SameAs b, a DifferentFrom c", "a : ∃r.B\na = b\na ≠ c"},
    {"r Domain A\nr Range: B\nr InverseOf s", "domain of r : A\nrange of r : B\ninverse of r : s"},
    {"(2) inverse (r) SubPropertyOf s", "r⁻ ⊑ s"},
    {"Class: A SubClassOf: B", "A ⊑ B"},
    {"A EquivalentTo:\n B and r some\n  (C or D)\n and E", "A ≡\n    B ⊓ ∃r.(C ⊔ D)\n    ⊓ E"},
    {"A subClassOf r SOME B AND NOT C", "A ⊑ ∃r.B ⊓ ¬C"},
    {"some only Type SubClassOf value value min and role max 1", "∀some.Type ⊑ ∃value ∋ min ⊓ ≤1 role"},
    {"inverse(a), Type Type Type2.", "inverse(a)\nType : Type2"},
    {"cat SubClassOf pet\nOwns SubPropertyOf Likes", "cat SubClassOf pet\nOwns SubPropertyOf Likes"},
    {"A ⊑ ∃r.B\n? sat r some B\n? r some B.", "A ⊑ ∃r.B\n? sat ∃r.B\n? ∃r.B"},
};

} // namespace alcove::testing
