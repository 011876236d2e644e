// The table of contents. The texts, with their titles, are in resources/examples and resources/exercises.

#include "widgets/panels/gallery/course.h"

#include <QCoreApplication>

namespace alcove {
namespace {

constexpr unsigned kLastStep = 10'000; // A shorter run opens at its end.
constexpr unsigned kFl0InclusionStep = 10;

Lesson exercise(Lesson lesson) {
    lesson.type = Lesson::Type::Exercise;
    return lesson;
}

class Course {
    Q_DECLARE_TR_FUNCTIONS(Course)

public:
    static std::vector<Chapter> chapters() {
        return {firstConcepts(), openWorld(),      blocking(),     counting(),     inverses(), nominals(),
                lightweight(),   justifications(), finiteModels(), regularRoles(), realistic()};
    }

private:
    static Chapter firstConcepts() {
        return {tr("First concepts"),
                tr("Describe things, and see what follows."),
                {{"first-steps", tr("Four definitions, and a hierarchy that nobody drew."),
                  "Parent ≡ ∃hasChild.⊤", "hierarchy", "Grandmother ⊑ Mother"},
                 {"university", tr("Teachers, students, and one who cannot exist."), "∃teaches.⊤ ⊑ Person",
                  "hierarchy", "Professor ⊑ Teacher"},
                 {"some-and-only", tr("Whoever eats nothing eats only pasta."), "∃eats.Pasta   ∀eats.Pasta",
                  "model", "Picky ⊑ PastaFan"},
                 {"interpretations", tr("Write a world by hand, and check it."), "Teacher = {$mary}", "model",
                  ""},
                 {"unfolding", tr("Why reasoners unfold on demand."), "A ≡ ∃r.B ⊓ ∃s.B",
                  "transformations/unfolded", ""},
                 {"other-logics", tr("First-order logic, modal logic and plain words."), "¬∃r.C ≡ ∀r.¬C",
                  "transformations", "Teacher ⊑ ∃teaches.Course"},
                 exercise({"family", tr("Make the reasoner recognise an aunt."), "Aunt ≡ ?", "hierarchy",
                           "Aunt ⊑ Sister"}),
                 exercise({"salad", tr("A salad that cannot be made."), "Tomato ⊓ Cucumber", "explanation",
                           "sat Salad"})}};
    }

    static Chapter openWorld() {
        return {tr("The open world"),
                tr("A knowledge base is not a database."),
                {{"open-world", tr("Neither a claim nor its opposite follows."), "⊭ $Betty : Graduate",
                  "model", "Betty : Graduate"},
                 {"two-names", tr("Names need not differ in meaning."), "$Lewis = $Charles", "individuals",
                  "Lewis = Charles"},
                 {"by-cases", tr("A puzzle with an answer and no witness."), "Married ⊔ ¬Married", "tableau",
                  "Ann : Wistful ⊔ ∃eyes.Wistful", kLastStep},
                 {"inconsistent", tr("No model is left, so everything follows."), "⊤ ⊑ ⊥", "explanation",
                  "consistent"},
                 exercise({"margherita", tr("What else might be on the pizza?"), "∀topping.¬Meat", "model",
                           "Margherita ⊑ Vegetarian"})}};
    }

    static Chapter blocking() {
        return {
            tr("Tableaux and blocking"),
            tr("How a reasoner builds a model, and when it may stop."),
            {{"first-tableau", tr("Four rules, one choice and a clash."), "∃r.A ⊓ (∀r.¬A ⊔ B)", "tableau",
              "sat ∃r.A ⊓ ¬(∃r.A ⊓ ¬B)", kLastStep},
             {"blocking", tr("An endless chain, cut short."), "A ⊑ ∃r.A", "tableau", "sat Person", kLastStep},
             {"general-axioms", tr("A choice at every node."), "A ⊓ ∀r.B ⊑ ∃r.A", "tableau", "sat A",
              kLastStep},
             {"tree-automata", tr("Satisfiability as an emptiness test."), "A ⊑ ∃r.B   B ⊑ ∃r.A", "automata",
              "sat A", kLastStep},
             exercise({"ancestors", tr("Write a cyclic axiom."), "Human ⊑ ∃mother.?", "model",
                       "Human ⊑ ∃mother.∃mother.∃mother.Woman"})}};
    }

    static Chapter counting() {
        return {tr("Counting"),
                tr("At least, at most, and what must be merged."),
                {{"conference", tr("Three talks that may be two."), "$Frank : ≤2 gives", "tableau",
                  "consistent", kLastStep},
                 {"choose-rule", tr("A clash that shows only after a guess."), "≤1 r.C ⊓ ≤1 r.¬C", "tableau",
                  "sat Crowded", kLastStep},
                 {"yo-yo", tr("The order of the rules matters."), "≤1 r ⊓ ∀r.∃r.A", "tableau", "consistent",
                  kLastStep},
                 exercise({"triplets", tr("Three names are not yet three children."), "$Eva : ≥3 hasChild",
                           "model", "Eva : BusyParent"})}};
    }

    static Chapter inverses() {
        return {tr("Inverses and role axioms"),
                tr("Links read backwards, and links that imply others."),
                {{"taught-by", tr("The reasoner does not read English."), "taught-by ≡ teaches⁻",
                  "explanation", "sat Dean"},
                 {"file-system", tr("Folders, files and one root."), "Folder ⊓ ∀child⁻.⊥", "tableau",
                  "∃child⁻.∃child⁻.Root ⊑ Entry", kLastStep},
                 {"parts", tr("One figure holds up a whole book."), "Trans(hasPart)", "individuals",
                  "Handbook : ¬Printable"},
                 exercise({"uncles", tr("Find the uncle without adding a fact."), "r ∘ s ⊑ t", "individuals",
                           "hasUncle(Ben, Carl)"})}};
    }

    static Chapter nominals() {
        return {tr("Nominals and data"),
                tr("Concepts that name individuals and values."),
                {{"nominals", tr("Find the day of the exam by elimination."), "∃teaches⁻.{$Mary}",
                  "individuals", "ExamDay = Wednesday"},
                 {"small-world", tr("Two axioms leave room for two things."), "⊤ ⊑ ∃orbits.{$sun}", "model",
                  "sat Double"},
                 {"data-values", tr("A hierarchy that follows from ages."), "∃age.xsd:integer[≥ 18]",
                  "hierarchy", "Teenager ⊑ Minor ⊔ Adult"},
                 exercise({"traffic-light", tr("Rule out a blue light."), "{$red, $amber, $green}", "model",
                           "shows(crossing, green)"})}};
    }

    static Chapter lightweight() {
        return {tr("EL and other small logics"),
                tr("Say less, and get answers sooner."),
                {{"el-completion", tr("Classification without any search."), "∃r.A ⊓ ∃r.∃s.A ⊑ B", "el",
                  "C ⊑ B", kLastStep},
                 {"anatomy", tr("How medical terminologies place a disease."), "locatedIn ∘ partOf",
                  "hierarchy", "MitralDisease ⊑ HeartDisease"},
                 {"concrete-domains", tr("Sums and strings in EL++."), "[end = start + 3]", "hierarchy",
                  "LateStay ⊑ EndsLate"},
                 {"fl0-words", tr("Subsumption by finite automata."), "∀r.P ⊓ ∀s.∀r.P", "fl0", "B ⊑ A",
                  kFl0InclusionStep},
                 exercise({"fractures", tr("Get the right answer for the right reason."), "Thumb ⊑ Hand ?",
                           "hierarchy", "BrokenThumb ⊑ ArmInjury"})}};
    }

    static Chapter justifications() {
        return {
            tr("Justifications and repairs"),
            tr("Find the axioms behind an answer, and mend the wrong one."),
            {{"three-reasons", tr("Justifications, repairs and hitting sets."), "A ⊑ B   B ⊑ C", "overlap",
              "A ⊑ C"},
             {"many-reasons", tr("Each step doubles their number."), "A0 ⊑ A1 ⊓ B", "explanation", "A0 ⊑ A4"},
             {"root-causes", tr("Tell the cause from its consequences."), "Penguin ⊑ ⊥", "roots",
              "sat Penguin"},
             exercise({"platypus", tr("An animal that breaks two rules."), "Mammal ⊓ ∃lays.Egg",
                       "explanation", "sat Platypus"})}};
    }

    static Chapter finiteModels() {
        return {tr("Finite models"),
                tr("What follows if the world is not endless."),
                {{"guards", tr("A line of guards that cannot end."), "⊨fin FirstGuard ⊑ ⊥", "finite",
                  "sat FirstGuard", kLastStep},
                 {"endless-tree", tr("Count the edges at both ends."), "≥1 edge ⊓ =1 edge⁻", "finite",
                  "sat Root", kLastStep},
                 {"seating", tr("Solve the inequalities, then build the model."), "Table ⊑ =3 seats",
                  "finite", "sat Waiter", kLastStep},
                 exercise({"mentors", tr("Too many pupils, too few mentors."), "≥2 r ⊓ ≤1 r⁻", "finite",
                           "sat Employee", kLastStep})}};
    }

    static Chapter regularRoles() {
        return {
            tr("Regular roles"),
            tr("Paths of any length."),
            {{"reachability", tr("Which stops lead to the airport?"), "∃(bus ⊔ ferry)*.Airport",
              "individuals", "Lighthouse : Connected"},
             {"induction", tr("All the dominoes fall."), "∀r*.(A ⇒ ∀r.A)", "pdl", "Row ⊑ ∀next*.Falls",
              kLastStep},
             {"tomorrow", tr("A loop may not put things off for ever."), "∃next*.Done", "pdl",
              "sat Idle ⊓ ∃next*.Done", kLastStep},
             {"encodings", tr("From a rich logic to a plain one."), "∃p.(=2 p⁻.(=2 p))",
              "transformations/reified", ""},
             exercise({"maze", tr("Two doors are not enough."), "Safe ≡ ?", "individuals", "attic : Safe"})}};
    }

    static Chapter realistic() {
        return {tr("A real ontology"),
                tr("Everything together, at a realistic size."),
                {{"orchestra",
                  tr("Instruments, players, ensembles and works."),
                  "Saxophone ⊑ Woodwind",
                  "hierarchy",
                  "Saxophone ⊑ Woodwind",
                  {},
                  "Reed"}}};
    }
};

} // namespace

std::vector<Chapter> course() {
    return Course::chapters();
}

} // namespace alcove
