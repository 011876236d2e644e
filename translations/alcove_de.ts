<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>BoxDiagram</name>
    <message>
        <source>neighbours not shown: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>skipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not tried</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steps %1–%2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>First concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe things, and see what follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four definitions, and a hierarchy that nobody drew.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teachers, students, and one who cannot exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whoever eats nothing eats only pasta.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a world by hand, and check it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why reasoners unfold on demand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First-order logic, modal logic and plain words.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the reasoner recognise an aunt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A salad that cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The open world</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A knowledge base is not a database.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither a claim nor its opposite follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names need not differ in meaning.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A puzzle with an answer and no witness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model is left, so everything follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What else might be on the pizza?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tableaux and blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a reasoner builds a model, and when it may stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four rules, one choice and a clash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An endless chain, cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A choice at every node.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satisfiability as an emptiness test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a cyclic axiom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least, at most, and what must be merged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three talks that may be two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clash that shows only after a guess.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order of the rules matters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three names are not yet three children.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverses and role axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links read backwards, and links that imply others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reasoner does not read English.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folders, files and one root.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One figure holds up a whole book.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the uncle without adding a fact.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominals and data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concepts that name individuals and values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the day of the exam by elimination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two axioms leave room for two things.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hierarchy that follows from ages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule out a blue light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EL and other small logics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say less, and get answers sooner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Classification without any search.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How medical terminologies place a disease.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sums and strings in EL++.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subsumption by finite automata.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get the right answer for the right reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Justifications and repairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the axioms behind an answer, and mend the wrong one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Justifications, repairs and hitting sets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step doubles their number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tell the cause from its consequences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An animal that breaks two rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finite models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What follows if the world is not endless.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line of guards that cannot end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count the edges at both ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve the inequalities, then build the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many pupils, too few mentors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regular roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paths of any length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which stops lead to the airport?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All the dominoes fall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A loop may not put things off for ever.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a rich logic to a plain one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two doors are not enough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A real ontology</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything together, at a realistic size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruments, players, ensembles and works.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HasseBuilder</name>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 more…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln more individual(s)…</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
</context>
<context>
    <name>InferenceExport</name>
    <message>
        <source>Export Inferred Axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hierarchy of &amp;concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hierarchies of &amp;roles and data properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The direct &amp;types of individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp;links and equalities between individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include what is already &amp;stated, or trivial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-inferred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is still being read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That file is part of the knowledge base, and would be replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s).</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s). More may follow from what the reasoner had to leave out.</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <extracomment>The name of your language in the language menu, and a word on who translated it.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the System</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>An IDE for description-logic knowledge bases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each opens in a window. Without one, an example opens.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open on this view: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask what would follow ? in a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the tableau at this step, or at its last if it is shorter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these colours: system, light, dark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the answers, save a picture of the window, and exit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--view takes one of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--step takes a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--theme takes one of system, light, dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the question: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Role chains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What lies in a part lies in the whole. Medical terminologies rest on this one axiom, and EL handles it for hundreds of thousands of concepts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: click the dashed edges. Then delete the first axiom, and see the diseases lose their places.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone has a parent, who has a parent, and so on. The tableau stops at a node that asks for nothing new: it is blocked, and can reuse what its blocker has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: press Model to see the chain bent into a loop. Then turn blocking off in the settings, and run again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reasoning by cases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ann is married and Cem is not. Ann looks at Bob, and Bob at Cem. Does someone married look at someone unmarried? We know nothing of Bob, and still the answer is yes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: step through both branches. In one Bob is married, and in the other he is not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yet we cannot say who it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The choose-rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three children, at most one a girl, at most one not: impossible. But the tableau sees that only after it has decided for each child whether it is a girl.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: switch the choose-rule off in the settings. The run then ends without a clash, and proves nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete domains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EL++ can compare rational numbers and join strings, and still answers in polynomial time. In square brackets, a feature has at most one value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: ask why a LateStay ends after day 13. Then change the length of a stay to 2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least and at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≥n r.C and ≤n r.C count the r-successors in C. When there are too many, the tableau merges two of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: step to the merge. Which talks may be the same? Then add  Disjoint(Keynote, Demo).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers and text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data properties lead to values. The reasoner knows how ranges of them lie within each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: ask why a Teenager is a Minor or an Adult, but need be neither. Then change 19 to 17.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EL has only ⊓ and ∃, so there is nothing to guess. The axioms are cut into small pieces, and rules add labels to one graph until nothing is new.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: step through the normalisation, then watch the label of C grow until it holds B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding counting away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A link can be turned into an element with two ends, and a number into a walk along a list of links. So counting and inverses reduce to plain regular roles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: open the encodings one after the other. Each is a knowledge base, and C stays satisfiable in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tree without leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every node has one or two children, and all but the root have one parent. Count the edges at both ends: in a finite graph there is none to spare for a root.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: look at the kinds of node and their inequalities. Then allow leaves, by deleting  ≥1 edge  for Inner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rings of inner nodes are left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking up and down a tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With inverse roles, a node can constrain its parent. Here the root passes Entry down to its children, and each of those on to theirs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: step through, and watch concepts travel along the edges in both directions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A concept is a set of things, and a role links things. C ⊑ D says that every C is a D. C ≡ D defines C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: click a dashed edge. Nobody stated it, so why does it hold? Then add the line  Parent ⊑ Adult.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facts about individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>? asks. ⊨ and ⊭ say what we expect to follow, or not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A first tableau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To see whether a concept can have an instance, try to build one. ⊓ adds both parts, ⊔ chooses one, ∃ makes a successor, and ∀ passes a concept on to the successors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: step back and forth. The first choice ends in a clash, and the second in a model. Then choose By hand, and apply the rules yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The concept in the Ask bar is satisfiable,</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>but only by the second choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FL0: concepts as sets of words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With only ⊓ and ∀, a concept says which role paths must end in P. Those paths are the words of an automaton, and subsumption is inclusion of languages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: find the word that A has and B lacks. Then ask the other way round,  A ⊑ B.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axioms that hold everywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An axiom with a complex left side cannot be unfolded. C ⊑ D becomes ¬C ⊔ D, which every node must satisfy, so each new node brings a new choice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: follow the ⊤-rule to each node. In the search tree, see which options close at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no successor, ∀r.B would hold and demand one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only infinite models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each guard shields another, and is shielded by at most one. Nobody shields the first. So the line can never bend back: it needs infinitely many guards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: read the inequalities that conflict. Then allow ≤2 shields⁻  and get a finite model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>⊨fin looks at finite models only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contradiction spoils everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An axiom is no input check. When a course teaches, the reasoner concludes that it is a person. Then no model is left, and every statement follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: read the axioms that clash. Delete any one of them, and watch the absurd conclusion go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Induction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the first domino falls, and each that falls topples the next, then all fall. With r* that is a theorem, and the logic is that of programs, PDL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: look at the closure of the question. Then drop the first  Falls ⊓  from the definition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More laws that need no axiom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a model is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interpretation gives each name a meaning. It is a model if it satisfies every axiom. This one does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: select the violated axiom to see who breaks it. Then take  robot  out of Course, and make it a Teacher. What else must change before this is a model?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What follows is what holds in every model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Few axioms, many justifications</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each step of this ladder can be taken in two ways, so four steps have 16 justifications. Yet there are only four minimal repairs: cut both ways at one step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: add a fifth step, and ask  A0 ⊑ A5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individuals inside concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{a} is the concept whose one instance is a. With it a definition can mention someone, or list its members.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: see on which day the exam must be. Nobody said so. Then add Thursday to the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is not said is not false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A database would call Betty a graduate student: the one course that she is known to attend is a graduate course. But she may attend others that nobody has written down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: find that other course in the counter-model. Then close the world:  Betty : ∀attends.{Physics}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither the claim nor its opposite follows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The orchestra</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A realistic ontology. Instruments are described by how they sound, and the reasoner sorts them into families, their players into sections, and works into genres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: find out why the brass Saxophone is Woodwind, and the wooden Alphorn is Brass. Then add an instrument of your own, and see where it lands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upper level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What vibrates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How it is set going</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Families</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Winds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyboards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>People</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ensembles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of the repertoire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What we expect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>He wrote nine, but nobody has said so here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One axiom, many notations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A description logic is a part of first-order logic that needs just two variables, and a modal logic in disguise: ∃r is a diamond, and ∀r a box.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: move the caret from axiom to axiom, and compare the formulas with the English reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role hierarchies and transitivity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r ⊑ s makes every r-link an s-link. Trans(r) adds the short cuts: a part of a part is a part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: tell the stated links from the dashed, inferred ones. Then delete the Trans line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any number of steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r* follows r any number of times, r ∘ s one role after the other, and r ⊔ s either. First-order logic cannot say &quot;reachable&quot;, but these roles can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: see which stops are Connected. Then add a ferry from Island to Harbour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One mistake, many symptoms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three concepts are unsatisfiable, but only one is at fault. The others merely depend on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: compare what each repair would lose, and apply the one that you believe in. Ctrl+Z takes it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model from arithmetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each table seats three guests, and each waiter serves two tables. A solution of the inequalities says how many of each are needed, and a model is built from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: change the numbers. Then demand a waiter for each guest:  Guest ⊑ ∃tips.Waiter  and  Waiter ⊑ ≤1 tips⁻</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A world of two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything orbits the sun, and at most two things do. So nominals, inverses and counting together can limit the size of the whole domain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: look at the model. Then ask  sat Triple,  step through it, and wait for the NN-rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some and only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>∃r.C: at least one r-successor is a C. ∀r.C: every r-successor is a C. There may be none!</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: in the model, find the Picky one who eats nothing. Then add  Picky ⊑ ∃eats.⊤  and watch two lines fail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These hold without any axiom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name is not an inverse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>taught-by sounds like the opposite of teaches, but to the reasoner it is just another role. teaches⁻ really is teaches, read backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: ask why Dean is unsatisfiable and Professor is not. Then add  taught-by ≡ teaches⁻</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three reasons for one answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A justification is a set of axioms that gives an answer and has none to spare. There may be several, and a repair must take an axiom out of each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: compare the three justifications with the two repairs. Then step through the hitting-set tree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The oddest reason: there is no A at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A promise must be kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>∃next*.Done may be put off to the next day, but not for ever. A loop that blocking would accept is no model if it never gets there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: see which eventuality stays unfulfilled. Then ask sat Busy ⊓ ∃next*.Done  and see it fulfilled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models as infinite trees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any model can be unravelled into a tree. An automaton whose states are sets of concepts accepts those trees, so a concept is satisfiable if it accepts any at all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: step through the emptiness test. Then add B ⊑ ∀s.⊥  and see the states fall, round by round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two names, one thing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Different names may stand for the same individual. Where there is room for only one, they must.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: see which names share a card. Then add Lewis ≠ Charles  and ask why that is inconsistent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing says that Emily&apos;s two titles are two books.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Definitions are abbreviations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where no definition depends on itself, each name can be replaced by what it stands for. That may double the size with every line, so reasoners unfold on demand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: put the caret on the first definition, and look at it unfolded. Then let Level4 mention Level0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A small university</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: change any line. Type \exists for ∃. F1 helps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A student who attends no course?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Questions, and what we expect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The yo-yo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One rule makes nodes and another merges them. In a bad order they undo each other for ever.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try: in the settings, switch pruning off, and let the choices and merges come last. Then press Play.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: no end of ancestors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every human has a human mother, and so has she.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: say so in one axiom that mentions Human twice. Then ask  sat Human  and find the blocked node.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: define the family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sister and Aunt are only half described, so the reasoner cannot recognise one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: change the two axioms until no line fails. Hint: ⊑ gives what is necessary, ≡ also what suffices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: a part is not a kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A thumb is no kind of hand. Saying so puts a broken thumb in the right place, for the wrong reason.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: use partOf, and keep the first expectation true. Hint: you need a role chain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: close the world</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A margherita has tomato and mozzarella. Why is it not vegetarian? The counter-model shows a third topping.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: add one axiom about Margherita. Hint: say that there is nothing else on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: find the way out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A room is safe if some way leads to an exit, however long it is, by doors or stairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: mend the definition of Safe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: a firm of finite size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everyone mentors two colleagues, and has at most one mentor. No real firm can do that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: change one number, so that a finite firm exists. Hint: count the links from both ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: repair the zoo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The platypus exists, whatever this text says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: find the two claims that are too strong, and weaken them without losing the other expectations. Hint: there is more than one justification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: and, or, only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A salad of tomato and cucumber should be possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: mend the definition of Salad. Hint: what would be a tomato and a cucumber at once?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: no end of ancestors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The axiom is cyclic: it applies again to each mother that it brings about.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: define the family</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With ≡, whoever fits the description belongs to the concept. An aunt is a woman whose sibling is a parent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: a part is not a kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chain carries a location from a part to its whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: close the world</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>∃ says what is there. It takes a ∀, a closure axiom, to say that nothing else is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: find the way out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The star covers ways of every length, also of none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: a firm of finite size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two links leave each employee, so on average two must arrive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: repair the zoo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each justification had to lose an axiom. Not all mammals bear live young, and not only birds have bills.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: and, or, only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;Only tomato and cucumber&quot; means that each ingredient is one or the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: list them all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list of nominals leaves no room for a fourth colour.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: count to three</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names count as different only once that is said.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solution: relate the roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read a chain from left to right: my parent&apos;s brother.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: list them all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The light shows neither red nor amber. It could still be blue, for all that the reasoner knows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: say which colours there are, in one axiom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: count to three</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three children are listed, and still Eva is not known to have three.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: add one statement about the children. Hint: how many children has she in the counter-model?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exercise: relate the roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the reasoner, these roles have nothing to do with each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Task: add three role axioms, and no facts. Hint: an inverse, an inclusion and a chain.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LimitsDialog</name>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Time for each task</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Memory for all of Alcove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reasoning that reaches a limit ends in “unknown”, with the reason.
Your text is not affected. 0 means no limit.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LinkIndex</name>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the University &amp;Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;Inferred Axioms…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the &amp;Diagram…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert &amp;Symbol</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a &amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F12</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the T&amp;ree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset Sizes and La&amp;yout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Ask a Question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reason Again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logic and &amp;Profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Limits…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Alcove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Alcove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt;h3&gt;Alcove %1&lt;/h3&gt;&lt;p&gt;An IDE for description-logic knowledge bases.&lt;/p&gt;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelSheet</name>
    <message>
        <source>counterexample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and so on</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReplyTexts</name>
    <message>
        <source>unsatisfiable</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n subclass(es)</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s)</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message>
        <source>list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>why not?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>show a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fails: it follows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fails: it does not follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This follows from the axioms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This does not follow from the axioms.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SyntaxReference</name>
    <message>
        <source>Concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>everything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least one of the two</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>if C, then D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some r-successor is a C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every r-successor is a C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at least two are</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at most one r-successor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exactly these individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>linked to itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r, read backwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r, then s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r or s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>any number of steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one step or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stay, where D holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data and files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a data value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a range of values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>features of EL++</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an annotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>allows names like p:C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adds a file&apos;s axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every C is a D</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the same instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no common instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every r-link is an s-link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a chain implies a link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>also %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Facts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a is a C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r links a to b</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>r does not link them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one individual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Questions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Does it follow?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can C have an instance?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is there a model?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What lies above and below C?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected to follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected not to follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in all finite models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One statement a line. # starts a comment. Names need no declaration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>¬, ∃, ∀ and counting bind tightest, then ⊓, ⊔ and ⇒.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the ASCII form, or a LaTeX name: \sqcap turns into ⊓.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a name with spaces in back quotes: `first year`.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Hierarchy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ABox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>activity-reading-file</name>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::AboxView</name>
    <message>
        <source>Inferred links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also draw the links that follow but are not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No individuals yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The individuals are drawn here with their concepts and links, both the stated and the inferred.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inferred links are missing, because %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::AskBar</name>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ⊑ B, a : C, sat C, consistent, or a concept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(no axiom mentions %1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out (-)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show everything (0)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::DiagramPanel</name>
    <message>
        <source>Collapse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stated. Click to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inferred. Click to see why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inferred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export as SVG, PDF, PNG or DOT…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List Superclasses, Subclasses and Instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No result yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram appears once the text has been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no model, so everything follows from it, and there is nothing to draw.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of this is only what is stated, because %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of this is only what is stated. The reasoner is still at work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the text is left out of the reasoning, so more may follow than is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::DlEditor</name>
    <message>
        <source>Text of the knowledge base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locate…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can have no instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can relate nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This stands in %1, line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(Tab)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::Document</name>
    <message>
        <source>untitled.dl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not opened, because you went on editing this text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2, column %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was not opened. %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not opened, because %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::EntityModel</name>
    <message>
        <source>Concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsatisfiable</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::EntityTree</name>
    <message>
        <source>Concepts, roles and individuals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::ExplanationView</name>
    <message>
        <source>Explanation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working on it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The question cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See why an answer holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask a question below, click “why?” beside an answer, or click an edge of the hierarchy. The axioms that it rests on are listed here and marked in the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why is the knowledge base inconsistent?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why is %1 unsatisfiable?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sure answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This does not follow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No set of axioms forces %1. There is a model of the knowledge base in which it is false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The knowledge base is consistent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The concept is satisfiable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No set of axioms rules it out. A model shows that it is possible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes. This holds in every interpretation, so it needs no axiom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No. The concept contradicts itself, whatever the axioms say.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Yes. This follows from these %n axiom(s), and from no fewer of them.</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message numerus="yes">
        <source>No. These %n axiom(s) leave the concept no instance, and no fewer of them do.</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message numerus="yes">
        <source>No. These %n axiom(s) have no model, though any fewer of them do.</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message>
        <source>The concept is unsatisfiable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It can have no instances, so it lies below every concept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a name to see why it is listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Superclasses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>direct</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::FormulaList</name>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::HierarchyView</name>
    <message>
        <source>Hierarchy of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concepts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show individuals under their direct types</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only the neighbourhood of the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw from left to right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hierarchy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No concepts yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram of which concept lies below which is drawn here as you type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No roles yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The diagram of which role lies below which is drawn here as you type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data properties yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They give individuals values, such as numbers and strings.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::LessonCard</name>
    <message>
        <source>Solution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have opened this before.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::LogicButton</name>
    <message>
        <source>The logic and the OWL 2 profiles. Click for the axioms that lie outside a profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OWL 2 %1  ✓</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OWL 2 %1  (%L2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no OWL 2 profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OWL 2 %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axioms outside the profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every axiom lies within OWL 2 %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln axiom(s) outside OWL 2 %1:</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::MainWindow</name>
    <message>
        <source>untitled.dl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knowledge bases (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the text first: where its imports lie is noted in a catalog beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The place of the import could not be noted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noted in catalog-v001.xml.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, shown in DL notation</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::ModelView</name>
    <message>
        <source>The extension is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The extension is {%1}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Satisfied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Violated at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a concept to light it up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to draw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Insert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add this model to the text as an interpretation block, to edit it there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth </source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often blocked nodes are unravelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no axioms to check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the tableau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpretation %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model was found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask a question below to see a counterexample or an instance, or write an interpretation block to check it against the axioms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a model of the knowledge base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not a model: it violates %1 of the axioms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It violates no axiom, but %1 cannot be checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A model: it satisfies every axiom.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the start of an infinite model, and no model by itself: each blocked node goes on as its blocker does. Pairs that follow by transitivity, and defined concepts, are not filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A counter-model: it satisfies every axiom, but not the one in question.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read off the tableau, and checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found by a search for small models, and checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has %L1 elements, and only a part is drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>satisfied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>violated at %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::NameSearch</name>
    <message>
        <source>Find a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No such name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locate the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See also</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::Saver</name>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alcove reads %1 but does not write it. Save the text in another format; %2 stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alcove reads %1 but does not write it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save As</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last save has not finished yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text has an error, and %1 has no way to keep a faulty statement. Mend it, or save the text as it stands in DL notation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is encoded in %1, which cannot hold all of the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save in UTF-8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is written anew, without its own comments and layout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the file, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot hold all of the axioms, so the file was left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not keep everything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as .dl…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote a partial copy to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not saved. What was on the disk is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::SettingsMenu</name>
    <message>
        <source>&amp;Presentation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Labelled graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;ABox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lazily &amp;unfolded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Internalised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simplest that is &amp;right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Subset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Equality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Pairwise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked b&amp;y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An &amp;ancestor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any &amp;older node</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule &amp;order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Generate last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Choose and merge last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Oldest node first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back&amp;jumping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Choose-rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prune when &amp;merging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the axioms of a jus&amp;tification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore the &amp;defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subset blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>equality blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pairwise blocking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfolding, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internalised, %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::SidePanel</name>
    <message>
        <source>%1, option %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closed · %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>taken · %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules that apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin of the selected concept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a concept in a label to see where it came from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rule applies: this branch is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This branch has a clash. Backtrack to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This branch has a clash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules (%1+)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 was skipped: the clash of step %2 does not depend on this choice, and would come again. Pick it among the rules to see for yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The option %1 has not been tried. Pick it among the rules to try it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::StatusBar</name>
    <message>
        <source>inconsistent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>consistent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>consistent but for what is left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 unsatisfiable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unfinished: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln axiom(s)</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message numerus="yes">
        <source>%n expectation(s) not met</source>
        <translation type="unfinished">
            <numerusform />
            <numerusform />
        </translation>
    </message>
    <message>
        <source>reasoning…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>working…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::Stepper</name>
    <message>
        <source>First step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::StoryPane</name>
    <message>
        <source>Axioms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this step does</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::Studio</name>
    <message>
        <source>This is the run saved as %1. Each of its steps has been checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be opened: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This run is of an earlier question, or of an earlier version of the text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hint: %1. The %2 says: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hint: this branch is closed. Backtrack to step %1, and take another option there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hint: there is nothing left to do here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 says: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That axiom is not in the editor.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::SymbolBar</name>
    <message>
        <source>Symbols</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Type %2 or %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::TableauView</name>
    <message>
        <source>Run to the next choice or clash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backtrack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish for me</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a saved run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save this run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export this s&amp;tep…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the &amp;whole run…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open, save or export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Completion graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Building the tableau…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch a tableau, or drive it by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask a question below, such as “A ⊑ B” or “sat A”, and follow the rules of the textbook as they answer it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is the knowledge base consistent?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tableau to show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through the question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a closed tableau gives a verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run has stopped without a verdict, at its limit of %L1 steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on for %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (closed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Why not the…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the nodes &amp;around this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tableau runs (*.%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a saved run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save this run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tableau run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LaTeX with TikZ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tableau</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tableau-step-%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>alcove::WelcomePage</name>
    <message>
        <source>Chapters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The course</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syntax reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welcome to Alcove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write description logic as the textbooks do. The answers come as you type, and each can show you why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the course</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue the course</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>anonymous-cycle</name>
    <message>
        <source>the anonymous individuals of the conclusion do not form trees of concept and role assertions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>answering-queries</name>
    <message>
        <source>answering the questions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>axiom-left-out</name>
    <message>
        <source>the answer may depend on the axiom on line %1, which the reasoner cannot use in full</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>bad-catalog</name>
    <message>
        <source>the catalog %1 cannot be read from line %2 on</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>blocked-by-equality</name>
    <message>
        <source>now %1 is blocked by %2, which has the same concepts</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>blocked-by-note</name>
    <message>
        <source>blocked by %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>blocked-by-pair</name>
    <message>
        <source>now %1 is blocked by %2: they agree in their concepts, their parents’ and the roles between</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>blocked-by-subset</name>
    <message>
        <source>now %1 is blocked by %2, which has every concept that %1 has</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>blocked-indirectly-note</name>
    <message>
        <source>blocked indirectly</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>branch-complete</name>
    <message>
        <source>no rule applies and there is no clash: this branch is open and complete</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>broken-import</name>
    <message>
        <source>the imported file %1 has errors</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>bytes-not-in-encoding</name>
    <message>
        <source>the bytes here are not valid %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cannot-encode</name>
    <message>
        <source>the encoding %1 cannot hold the character %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cannot-read-file</name>
    <message>
        <source>the file cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cannot-write-file</name>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-finite</name>
    <message>
        <source>an open tableau may stand for an infinite model only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-many-outside</name>
    <message>
        <source>%1 and %2 more are outside the textbook calculus and are ignored</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-needs-equality</name>
    <message>
        <source>subset blocking is unsound with inverse roles, which need equality blocking</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-needs-pairs</name>
    <message>
        <source>only pairwise blocking is sound where inverse roles meet number restrictions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-no-blocking</name>
    <message>
        <source>without blocking, this run may never end</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-no-choose</name>
    <message>
        <source>without the choose-rule, qualified number restrictions can hide a clash</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-no-pruning</name>
    <message>
        <source>without pruning, generating and merging may undo each other for ever</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-outside</name>
    <message>
        <source>%1 is outside the textbook calculus and is ignored</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>caveat-unread</name>
    <message>
        <source>a part of the knowledge base could not be read or is left out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>clash-bottom</name>
    <message>
        <source>clash: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>clash-pair</name>
    <message>
        <source>clash: %1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>clash-too-many</name>
    <message>
        <source>clash: %1, but %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>classifying</name>
    <message>
        <source>Classifying</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>counting-failed</name>
    <message>
        <source>the inequalities of a counting restriction could not be solved</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-bad-pattern</name>
    <message>
        <source>the pattern &quot;%1&quot; cannot be read at its character %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-cyclic-definition</name>
    <message>
        <source>the datatype %1 is defined in terms of itself</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-ill-formed</name>
    <message>
        <source>&quot;%1&quot; is not a value of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-large-pattern</name>
    <message>
        <source>the pattern &quot;%1&quot; needs too large an automaton</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-several-definitions</name>
    <message>
        <source>the datatype %1 has more than one definition</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-too-hard</name>
    <message>
        <source>the conditions on data values are too intricate to decide</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-unfit-facet</name>
    <message>
        <source>the facet %1 with the value &quot;%2&quot; does not apply to %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-unknown-datatype</name>
    <message>
        <source>the datatype &lt;%1&gt; is neither built in nor defined</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>data-unknown-facet</name>
    <message>
        <source>OWL 2 has no facet %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-concept</name>
    <message>
        <source>a concept</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-concept-or-role</name>
    <message>
        <source>a concept or a role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-data-range</name>
    <message>
        <source>a data range</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-facet</name>
    <message>
        <source>a facet such as &apos;≥ 0&apos;, &apos;length 3&apos; or &apos;pattern &quot;…&quot;&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-filler</name>
    <message>
        <source>a dot and a concept, as in ∀r.C,</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-kind</name>
    <message>
        <source>&apos;concept&apos;, &apos;role&apos;, &apos;individual&apos;, &apos;data&apos; or &apos;datatype&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-list</name>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-literal</name>
    <message>
        <source>a literal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-name</name>
    <message>
        <source>a name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-question</name>
    <message>
        <source>an axiom, a concept, &apos;sat C&apos; or &apos;consistent&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-role</name>
    <message>
        <source>a role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-statement</name>
    <message>
        <source>an axiom</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-value</name>
    <message>
        <source>a name or a literal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-a-whole-number</name>
    <message>
        <source>a whole number</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-ambiguous-kind</name>
    <message>
        <source>&apos;%1&apos; has several kinds, and nothing here tells which is meant; say so, as in %1::role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-an-element</name>
    <message>
        <source>an element of the domain</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-an-import</name>
    <message>
        <source>an IRI in angle brackets or a path in double quotes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-an-individual</name>
    <message>
        <source>an individual</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-argument-count</name>
    <message>
        <source>a concept takes one argument and a role two, but here are %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-arrow-outside-rule</name>
    <message>
        <source>&apos;%1&apos; belongs in a rule such as A(?x) → B(?x); between concepts write ⊑ or ⇒</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-binary-negation</name>
    <message>
        <source>¬ negates only what follows it; for &quot;C but not D&quot; write C ⊓ ¬D</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-data-property-union</name>
    <message>
        <source>data properties cannot be joined with ⊔</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-data-range-axiom</name>
    <message>
        <source>the only axiom between data ranges is a definition: a datatype&apos;s name ≡ a data range</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-declared-otherwise</name>
    <message>
        <source>&apos;%1&apos; is %2, but %3 is needed here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-domain-first</name>
    <message>
        <source>an interpretation starts with its domain, which is not empty: domain = {a, b}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-equals-for-equivalence</name>
    <message>
        <source>&apos;%1&apos; compares individuals; equivalence is written ≡ or ==</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-expected</name>
    <message>
        <source>expected %1 but found &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-expected-after</name>
    <message>
        <source>expected %1 after &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-expected-something</name>
    <message>
        <source>expected %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-feature-form</name>
    <message>
        <source>a feature predicate is one of [f = 3], [f &gt; 3], [f = g], [f = g + 3], [f = &quot;a&quot;], [f = g + &quot;a&quot;], [f is rational] and [f is string]; other conditions need a data range, as in ∃f.xsd:integer[≤ 3]</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-final-stop</name>
    <message>
        <source>a statement ends with its line, without a &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-guessed-kind</name>
    <message>
        <source>nothing tells whether &apos;%1&apos; is a concept or a role, and the names linked to it differ in case; it is read as %2 unless declared otherwise</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-huge-number</name>
    <message>
        <source>the number is too large: the limit is %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-imported-otherwise</name>
    <message>
        <source>&apos;%1&apos; is %2 in an imported file, but %3 here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-interpreted-twice</name>
    <message>
        <source>the meaning of &apos;%1&apos; is already fixed in this interpretation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-joined-lines</name>
    <message>
        <source>this statement is unfinished: something has to follow &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-missing-operator</name>
    <message>
        <source>an operator such as ⊓ or ⊔ is missing before &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-not-an-axiom</name>
    <message>
        <source>this is not a whole axiom: it needs ⊑ or ≡ and a right side, or an individual as in a : C</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-not-in-domain</name>
    <message>
        <source>&apos;%1&apos; is not in the domain</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-not-logical</name>
    <message>
        <source>an annotation has no logical meaning, so it cannot be asked about</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-one-argument</name>
    <message>
        <source>&apos;%1&apos; takes one argument</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-prefix-form</name>
    <message>
        <source>a prefix is declared on one line, as in: prefix p: &lt;http://…&gt;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-prefix-redeclared</name>
    <message>
        <source>the prefix &apos;%1:&apos; already stands for &lt;%2&gt;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-reserved-word</name>
    <message>
        <source>&apos;%1&apos; is a reserved word; as a name it goes in back quotes: `%1`</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-second-connective</name>
    <message>
        <source>this statement already has its ⊑ or ≡; write one axiom a line</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-second-header</name>
    <message>
        <source>the ontology already has an IRI</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-second-interpretation</name>
    <message>
        <source>there already is an interpretation named &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-stray-dot</name>
    <message>
        <source>a dot belongs after the role of a quantifier; a role with ∘ or ⊔ goes in parentheses, as in ∃(r ∘ s).C</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-stray-variable</name>
    <message>
        <source>a variable may only be an argument of an atom in a rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-too-deep</name>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-too-large</name>
    <message>
        <source>the text is larger than the limit of 4 GB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-two-kinds</name>
    <message>
        <source>&apos;%1&apos; is used as %2 elsewhere, but %3 is needed here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-unclosed-bracket</name>
    <message>
        <source>this &apos;%1&apos; is never closed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-unclosed-quote</name>
    <message>
        <source>the text that starts with %1 is not closed on its line</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-undeclared-prefix</name>
    <message>
        <source>the prefix &apos;%1&apos; is not declared; add a line such as: prefix %1: &lt;http://…&gt;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-unexpected</name>
    <message>
        <source>&apos;%1&apos; cannot stand here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-unknown-character</name>
    <message>
        <source>&apos;%1&apos; (U+%2) is not part of the notation; a name with it goes in back quotes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-unknown-command</name>
    <message>
        <source>&apos;%1&apos; is not the LaTeX name of a symbol of the notation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-unopened-bracket</name>
    <message>
        <source>this &apos;%1&apos; closes no bracket</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-wrong-kind</name>
    <message>
        <source>%1 is needed here, but this is %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dl-zero-denominator</name>
    <message>
        <source>the denominator is zero</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>the file is empty</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>explaining</name>
    <message>
        <source>Finding a justification</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>exporting-run</name>
    <message>
        <source>Exporting the run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fault-false-clash</name>
    <message>
        <source>the clash is not one</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fault-not-applicable</name>
    <message>
        <source>the rule does not apply so</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fault-not-closed</name>
    <message>
        <source>a branch that could be open was not tried</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fault-not-complete</name>
    <message>
        <source>the branch is not open and complete</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fault-wrong-result</name>
    <message>
        <source>the rule has a different result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>features-beside-other-logic</name>
    <message>
        <source>features are decided in EL++ only; beside other constructs, some of their consequences may be missed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>file-too-large</name>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>finding-links</name>
    <message>
        <source>Finding the links between individuals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>finite-undecided</name>
    <message>
        <source>there is a counter-model, but none was found among the finite ones with up to %1 elements</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-dl</name>
    <message>
        <source>DL notation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-functional</name>
    <message>
        <source>OWL functional syntax</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-krss</name>
    <message>
        <source>KRSS</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-manchester</name>
    <message>
        <source>Manchester syntax</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-obo</name>
    <message>
        <source>OBO</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-owl-xml</name>
    <message>
        <source>OWL/XML</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-rdf-xml</name>
    <message>
        <source>RDF/XML</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>format-turtle</name>
    <message>
        <source>Turtle</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>functional-an-axiom</name>
    <message>
        <source>an axiom or the ontology&apos;s final )</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>functional-ontology-unclosed</name>
    <message>
        <source>the file ends before the ontology is closed; it may have been cut off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>functional-unclosed</name>
    <message>
        <source>the file ends before this %1 is closed; it may have been cut off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>guessed-encoding</name>
    <message>
        <source>the file is not UTF-8, so it is read as Windows-1252, in which this character is %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gzip-damaged</name>
    <message>
        <source>the compressed file is damaged</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gzip-too-large</name>
    <message>
        <source>the file decompresses to more than %1 MB, which is the limit for a file of its size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>gzip-truncated</name>
    <message>
        <source>the compressed file breaks off here; it may not have been copied in full</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>irregular-hierarchy</name>
    <message>
        <source>this chain depends on its own result, which makes the role hierarchy irregular and reasoning undecidable</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>job-failed</name>
    <message>
        <source>the work failed: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-a-concept</name>
    <message>
        <source>a concept</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-a-name</name>
    <message>
        <source>a name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-a-role-option</name>
    <message>
        <source>an option of a role with its value, such as :parents or :inverse</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-a-statement</name>
    <message>
        <source>a KRSS definition or assertion</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-argument-count</name>
    <message>
        <source>%1 cannot take %2 arguments</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-never-closed</name>
    <message>
        <source>this %1 is never closed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>krss-stray-parenthesis</name>
    <message>
        <source>this ) closes nothing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>layout-failed</name>
    <message>
        <source>Graphviz could not lay out the diagram</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-characters</name>
    <message>
        <source>%1 cannot hold some characters of a name or a literal (statements with them: %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-comments</name>
    <message>
        <source>%1 does not keep comments (%2 in all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-empty</name>
    <message>
        <source>%1 has no form for an axiom with too few operands to say anything (%2 in all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-features</name>
    <message>
        <source>%1 cannot hold axioms about features (%2 in all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-interpretations</name>
    <message>
        <source>%1 cannot hold interpretations (%2 in all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-predicates</name>
    <message>
        <source>%1 cannot use this property as the predicate of a triple (such statements: %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-questions</name>
    <message>
        <source>%1 cannot hold questions and expectations (%2 in all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-relative-iris</name>
    <message>
        <source>%1 cannot keep a relative IRI such as &lt;%2&gt;: it will be read against the file&apos;s place</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-reshaped</name>
    <message>
        <source>%1 holds this axiom only in an equivalent form, or without its annotations (such axioms: %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-roles</name>
    <message>
        <source>%1 cannot hold regular role expressions (axioms with them: %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-shape</name>
    <message>
        <source>%1 has no form for this axiom (such axioms: %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>loss-triples</name>
    <message>
        <source>%1 cannot hold RDF triples that state no axiom (%2 in all)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>manchester-a-characteristic</name>
    <message>
        <source>a characteristic of this property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>manchester-a-facet</name>
    <message>
        <source>a facet</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>manchester-a-frame</name>
    <message>
        <source>a section that fits this frame, or the next frame</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>manchester-a-name</name>
    <message>
        <source>a name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>memory-limit</name>
    <message>
        <source>the memory limit of %1 MB was reached</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>missing-import</name>
    <message>
        <source>the import %1 was not found on this computer, so its axioms are left out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>model-of-module-only</name>
    <message>
        <source>some axioms speak of data values or are rules, which the model checker cannot evaluate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>model-of-part</name>
    <message>
        <source>the model is one of the axioms that could be read, and others are missing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>more-left-out</name>
    <message>
        <source>… and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>nary-data-unsupported</name>
    <message>
        <source>the reasoner does not support a restriction on several data properties at once</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>needs-yes-or-no</name>
    <message>
        <source>a concept alone is not a question that is answered by yes or no</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-counter-model</name>
    <message>
        <source>the axiom holds in every model of the knowledge base</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-data-values</name>
    <message>
        <source>data values and rules are not part of an interpretation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-denotation</name>
    <message>
        <source>the interpretation does not say which element %1 denotes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-instance-model</name>
    <message>
        <source>the concept is empty in every model of the knowledge base</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-model-at-all</name>
    <message>
        <source>the knowledge base is inconsistent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-model-found</name>
    <message>
        <source>the search found no such model with up to %1 elements</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-small-model</name>
    <message>
        <source>there is no such model with up to %1 elements</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-such-method</name>
    <message>
        <source>Alcove has no such method</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>no-verdict-heading</name>
    <message>
        <source>No verdict</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>non-simple-role</name>
    <message>
        <source>%1 must be a simple role here, or reasoning is undecidable; but it is transitive, or a transitive role or a chain is included in it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>normal-form-heading</name>
    <message>
        <source>Negation normal form</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-a-text-file</name>
    <message>
        <source>this is not a text file: it has a zero byte here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-after-clash</name>
    <message>
        <source>this branch has a clash, so no rule applies; backtrack to an open choice</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-before-nn</name>
    <message>
        <source>for %1, the NN-rule must first fix the neighbours, and its guess is then the bound to use</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-below-blocked</name>
    <message>
        <source>an ancestor of %1 is blocked</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-conjunct-missing</name>
    <message>
        <source>for %1, every conjunct is there already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-foreign</name>
    <message>
        <source>for %1, no %2-neighbour with %3 was generated elsewhere, or their number is guessed already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-general</name>
    <message>
        <source>no axiom has the normal form ⊤ ⊑ C</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-general-missing</name>
    <message>
        <source>the node %1 already has C for every axiom ⊤ ⊑ C</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-in-label</name>
    <message>
        <source>the node %1 has no concept of the form %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-neighbour</name>
    <message>
        <source>for %1, there is no %2-neighbour</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-nominal</name>
    <message>
        <source>the node %1 is not a nominal node</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-passable</name>
    <message>
        <source>for %1, every %2-neighbour has %3 already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-passable-further</name>
    <message>
        <source>for %1, no neighbour along a transitive role lacks the restriction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-role-inclusions</name>
    <message>
        <source>there are no role inclusions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-role-missing</name>
    <message>
        <source>every edge from %1 already has the super-roles of its roles</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-shared</name>
    <message>
        <source>for %1, this is the individual’s own node</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-shown</name>
    <message>
        <source>%1 more not shown</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-switched-on</name>
    <message>
        <source>the choose-rule is switched off in the settings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-to-choose</name>
    <message>
        <source>for %1, every %2-neighbour already has %3 or its negation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-too-many</name>
    <message>
        <source>for %1, the number of %2-neighbours with %3 is only %4</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-transitive</name>
    <message>
        <source>for %1, neither %2 nor any of its sub-roles is transitive</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-undecided</name>
    <message>
        <source>for %1, the disjunct %2 is there already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-unfoldable</name>
    <message>
        <source>the node %1 has no name that an axiom unfolds</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-unfolded-yet</name>
    <message>
        <source>for %1, all that it unfolds to is there already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-unfolding</name>
    <message>
        <source>axioms are internalised in the settings, so the ⊤-rule applies them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-while-blocked</name>
    <message>
        <source>the node %1 is blocked by %2, so it gets no new successors</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-witness-missing</name>
    <message>
        <source>for %1, there is already %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>not-yes-or-no</name>
    <message>
        <source>a concept alone is not answered by yes or no</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-a-boolean</name>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-a-clause</name>
    <message>
        <source>a line of the form &quot;tag: value&quot;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-a-quoted-text</name>
    <message>
        <source>a text in double quotes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-a-stanza</name>
    <message>
        <source>[Term], [Typedef] or [Instance]</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-an-identifier</name>
    <message>
        <source>an identifier</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-end-of-line</name>
    <message>
        <source>the end of the line</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-second-id</name>
    <message>
        <source>this stanza has an id already; is a line such as [Term] missing?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>obo-stanza-without-id</name>
    <message>
        <source>this stanza has no id</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-add</name>
    <message>
        <source>add %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-add-to-edge</name>
    <message>
        <source>add %1 from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-decide</name>
    <message>
        <source>add %1 to %2, for %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-generate</name>
    <message>
        <source>expand %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-guess</name>
    <message>
        <source>guess %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-merge</name>
    <message>
        <source>merge %1 into %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>offer-split</name>
    <message>
        <source>split %1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>opening</name>
    <message>
        <source>opening the file</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>origin-assertion</name>
    <message>
        <source>asserted</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>origin-choice</name>
    <message>
        <source>chosen by the %1, step %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>origin-merge</name>
    <message>
        <source>merged in by the %1, step %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>origin-nominal</name>
    <message>
        <source>an individual is its own nominal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>origin-question</name>
    <message>
        <source>from the question</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>origin-rule</name>
    <message>
        <source>%1, step %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>out-of-memory</name>
    <message>
        <source>the machine ran out of memory</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>outside-el</name>
    <message>
        <source>an axiom or the question is outside EL++, which is all that the method el decides</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-class</name>
    <message>
        <source>a class name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-concept</name>
    <message>
        <source>a class expression</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-data-range</name>
    <message>
        <source>a data range</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-datatype</name>
    <message>
        <source>a datatype</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-facet</name>
    <message>
        <source>a facet with its value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-list</name>
    <message>
        <source>a list in brackets</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-number</name>
    <message>
        <source>a cardinality</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-role</name>
    <message>
        <source>an object property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-a-value</name>
    <message>
        <source>a literal or an IRI</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-an-annotation-property</name>
    <message>
        <source>an annotation property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-an-atom</name>
    <message>
        <source>an atom of a rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-an-axiom</name>
    <message>
        <source>an axiom</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-an-entity</name>
    <message>
        <source>an entity with its kind</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-an-individual</name>
    <message>
        <source>an individual</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-single-operand</name>
    <message>
        <source>%1 with one operand says nothing, and is skipped</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-too-few-arguments</name>
    <message>
        <source>%1 lacks %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-too-many-arguments</name>
    <message>
        <source>%1 has too many arguments: it takes %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-unknown-constructor</name>
    <message>
        <source>%1 is not a construct of OWL 2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-wrong-argument</name>
    <message>
        <source>%1 needs %2 here, but found %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-xml-an-element</name>
    <message>
        <source>an element</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-xml-missing-attribute</name>
    <message>
        <source>%1 lacks the attribute %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>owl-xml-no-children</name>
    <message>
        <source>no element can stand here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>part-unread</name>
    <message>
        <source>the answer may depend on line %1, where something could not be read</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-all</name>
    <message>
        <source>a universal restriction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-and</name>
    <message>
        <source>an intersection</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-anonymous</name>
    <message>
        <source>an anonymous individual</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-asymmetric</name>
    <message>
        <source>an asymmetric role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-at-most-one</name>
    <message>
        <source>a ≤0 or ≤1 restriction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-built-in-property</name>
    <message>
        <source>the top or the bottom property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-chain</name>
    <message>
        <source>a role chain</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-chain-range</name>
    <message>
        <source>OWL 2 EL needs the last role of this chain, %1, to have the range %2, as %3 has</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-counting</name>
    <message>
        <source>this counting restriction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-data-boolean</name>
    <message>
        <source>a negation or union of data ranges</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-datatype</name>
    <message>
        <source>OWL 2 %1 does not have the datatype %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-disjoint-properties</name>
    <message>
        <source>disjoint properties</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-disjoint-union</name>
    <message>
        <source>a disjoint union</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-facets</name>
    <message>
        <source>a datatype with facets</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-feature</name>
    <message>
        <source>a feature predicate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-forbidden</name>
    <message>
        <source>OWL 2 %1 does not allow %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-forbidden-asserted</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in an assertion</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-forbidden-equivalent</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in an equivalence</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-forbidden-sub</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in the place of a subconcept</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-forbidden-super</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in the place of a superconcept</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-functional</name>
    <message>
        <source>a functional role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-functional-data</name>
    <message>
        <source>a functional data property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-has-value</name>
    <message>
        <source>a restriction to one value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-implies</name>
    <message>
        <source>an implication</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-inverse</name>
    <message>
        <source>an inverse role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-inverse-functional</name>
    <message>
        <source>an inverse-functional role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-inverse-roles</name>
    <message>
        <source>inverse roles</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-irreflexive</name>
    <message>
        <source>an irreflexive role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-key</name>
    <message>
        <source>a key</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-literals</name>
    <message>
        <source>a set of several literals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-negative</name>
    <message>
        <source>a negative assertion</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-nominal</name>
    <message>
        <source>a nominal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-not</name>
    <message>
        <source>a negation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-one-literal</name>
    <message>
        <source>a set of one literal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-one-of</name>
    <message>
        <source>a set of several individuals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-or</name>
    <message>
        <source>a union</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-reflexive</name>
    <message>
        <source>a reflexive role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-regular</name>
    <message>
        <source>a regular role expression</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-rule</name>
    <message>
        <source>a rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-same</name>
    <message>
        <source>an equality of individuals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-self</name>
    <message>
        <source>a Self restriction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-some</name>
    <message>
        <source>an existential restriction</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-some-complex</name>
    <message>
        <source>an existential restriction with a complex filler</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-some-named</name>
    <message>
        <source>an existential restriction with a filler other than ⊤</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-symmetric</name>
    <message>
        <source>a symmetric role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-top</name>
    <message>
        <source>⊤</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>profile-transitive</name>
    <message>
        <source>a transitive role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>question-about-data</name>
    <message>
        <source>the question is about data properties, datatypes or keys</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>range-of-chain</name>
    <message>
        <source>the range of a chain&apos;s result does not follow from the range of its last role, which puts it outside EL++</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-malformed-axiom</name>
    <message>
        <source>the triple %1 is part of no well-formed axiom; it is kept, but left out of the reasoning</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-shared-too-often</name>
    <message>
        <source>shared blank nodes expand the expressions to more than %1 times the file&apos;s size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-unmapped-triples</name>
    <message>
        <source>the triple %1 states no axiom, and is kept as it is (such triples in this file: %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-xml-misplaced-name</name>
    <message>
        <source>%1 cannot stand here</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-xml-no-namespace</name>
    <message>
        <source>%1 has no namespace, so it names no IRI</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-xml-not-rdf</name>
    <message>
        <source>this XML is neither RDF/XML nor OWL/XML: its first element is %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-xml-second-value</name>
    <message>
        <source>this property has a value already</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rdf-xml-stray-text</name>
    <message>
        <source>text cannot stand here: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-a-language-tag</name>
    <message>
        <source>a language tag</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-a-literal</name>
    <message>
        <source>a literal</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-a-prefix-name</name>
    <message>
        <source>a prefix name with its colon</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-an-iri</name>
    <message>
        <source>an IRI</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-bad-cardinality</name>
    <message>
        <source>a cardinality must be a whole number from 0 to %1, but this is %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-end-of-file</name>
    <message>
        <source>the end of the file</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-expected</name>
    <message>
        <source>expected %1, but found %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-nested-too-deeply</name>
    <message>
        <source>this is nested more than %1 levels deep</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-unclosed-iri</name>
    <message>
        <source>this IRI has no closing &gt;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-unclosed-string</name>
    <message>
        <source>this string is never closed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>read-undeclared-prefix</name>
    <message>
        <source>the prefix %1: is not declared</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>reading-text</name>
    <message>
        <source>reading the text</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>realising</name>
    <message>
        <source>Finding the types of individuals</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>reduce-consistency</name>
    <message>
        <source>the knowledge base is consistent exactly if some branch becomes complete without a clash</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>reduce-entailment</name>
    <message>
        <source>the question %1 is answered yes exactly if adding %2 makes the knowledge base inconsistent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>reduce-inexact</name>
    <message>
        <source>the question %1 is answered yes if the knowledge base is inconsistent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>reduce-satisfiability</name>
    <message>
        <source>the concept %1 is satisfiable exactly if the knowledge base is consistent with %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>regular-role-unsupported</name>
    <message>
        <source>the reasoner does not support roles with ∘, ⊔, *, ⁺ or id here; a chain may stand left of ⊑</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-all</name>
    <message>
        <source>∀-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-all-plus</name>
    <message>
        <source>∀₊-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-all-plus-text</name>
    <message>
        <source>if x has ∀s.C, r is a transitive sub-role of s, and an r-neighbour y lacks ∀r.C, add ∀r.C to y</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-all-text</name>
    <message>
        <source>if x has ∀r.C and an r-neighbour y without C, add C to y</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-and</name>
    <message>
        <source>⊓-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-and-text</name>
    <message>
        <source>if x has C ⊓ D but not both C and D, add them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-at-least</name>
    <message>
        <source>≥-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-at-least-text</name>
    <message>
        <source>if x has ≥n r.C, is not blocked, and lacks n different r-neighbours with C, create n of them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-at-most</name>
    <message>
        <source>≤-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-at-most-text</name>
    <message>
        <source>if x has ≤n r.C and n + 1 r-neighbours with C, merge two of them that are not known to differ</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-choose</name>
    <message>
        <source>choose-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-choose-text</name>
    <message>
        <source>if x has ≤n r.C and an r-neighbour y with neither C nor its negation, add one of them to y</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-gci</name>
    <message>
        <source>⊤-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-gci-text</name>
    <message>
        <source>if ⊤ ⊑ C is an axiom in normal form and x lacks C, add C</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-nn</name>
    <message>
        <source>NN-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-nn-text</name>
    <message>
        <source>if a nominal x has ≤n r.C and an r-neighbour with C that was generated elsewhere, guess their number m ≤ n, add ≤m r.C, and create m different nominal r-neighbours with C</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-nominal</name>
    <message>
        <source>nominal rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-nominal-text</name>
    <message>
        <source>if two nodes have the same nominal {o}, merge them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-or</name>
    <message>
        <source>⊔-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-or-text</name>
    <message>
        <source>if x has C ⊔ D but neither C nor D, add one of them</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-role-inclusion</name>
    <message>
        <source>role-inclusion rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-role-inclusion-text</name>
    <message>
        <source>if an edge has r, r ⊑ s is an axiom and the edge lacks s, add s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-some</name>
    <message>
        <source>∃-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-some-text</name>
    <message>
        <source>if x has ∃r.C, is not blocked, and has no r-neighbour with C, create one</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-unfold</name>
    <message>
        <source>⊑-rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-unfold-text</name>
    <message>
        <source>if x has a name A, A ⊑ C is an axiom and x lacks C, add C; likewise for ¬A where A is defined</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>rule-unsupported</name>
    <message>
        <source>the reasoner does not apply rules</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>run-damaged</name>
    <message>
        <source>the saved run is damaged in &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>run-illegal-step</name>
    <message>
        <source>step %1 of the saved run is not one that the rules allow there</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>run-incomplete</name>
    <message>
        <source>the run was made from a knowledge base of which a part was left out</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>run-not-a-run</name>
    <message>
        <source>this is not a saved tableau run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>run-too-new</name>
    <message>
        <source>this run was saved in version %1 of the format, and needs a newer Alcove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>run-unfinished</name>
    <message>
        <source>the tableau is neither closed nor complete after %1 steps</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>saving</name>
    <message>
        <source>saving</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>scope-module</name>
    <message>
        <source>only the axioms that can affect the answer are used, %1 in all</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>scope-subset</name>
    <message>
        <source>only some of the axioms are used, %1 in all</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>search-needs-data</name>
    <message>
        <source>the search for models does not cover data values and rules</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>search-too-large</name>
    <message>
        <source>the search for a model with %1 elements is too large</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>searching-models</name>
    <message>
        <source>Searching for a model</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-add</name>
    <message>
        <source>%1: from %2, add %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-add-by-axiom</name>
    <message>
        <source>%1: from %2 and the axiom %4, add %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-backjump</name>
    <message>
        <source>jump back to the graph of step %1: the later choices had no part in the clash</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-backtrack</name>
    <message>
        <source>go back to the graph of step %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-choose</name>
    <message>
        <source>%1: from %2, choose %3, which is option %4 of %5</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-empty-start</name>
    <message>
        <source>start with the node %1, since a domain is never empty</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-general</name>
    <message>
        <source>%1: the axiom %4 holds of every node, so add %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-generate</name>
    <message>
        <source>%1: from %2, create %4 and add %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-guess</name>
    <message>
        <source>%1: from %2, guess that the number of such neighbours is %5, create the nominals %4 and add %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-heading</name>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-merge</name>
    <message>
        <source>%1: from %2, merge %3 into %4</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-merge-and-prune</name>
    <message>
        <source>%1: from %2, merge %3 into %4 and prune %5</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>step-start</name>
    <message>
        <source>start with %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>stopped</name>
    <message>
        <source>the work was stopped</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-and</name>
    <message>
        <source>and</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-arrow</name>
    <message>
        <source>then, in a rule</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-at-least</name>
    <message>
        <source>at least</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-at-most</name>
    <message>
        <source>at most</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-bottom</name>
    <message>
        <source>nothing</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-closure</name>
    <message>
        <source>transitive closure of a role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-compose</name>
    <message>
        <source>one role, then another</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-different</name>
    <message>
        <source>is different from</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-entails</name>
    <message>
        <source>expect that it follows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-equivalent</name>
    <message>
        <source>is equivalent to</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-exists</name>
    <message>
        <source>some</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-forall</name>
    <message>
        <source>only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-has</name>
    <message>
        <source>has the value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-implies</name>
    <message>
        <source>implies</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-inverse</name>
    <message>
        <source>inverse of a role</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-not</name>
    <message>
        <source>not</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-not-entails</name>
    <message>
        <source>expect that it does not follow</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-or</name>
    <message>
        <source>or</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-subsumed</name>
    <message>
        <source>is included in</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>symbol-top</name>
    <message>
        <source>everything</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>time-limit</name>
    <message>
        <source>the time limit was reached</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>too-many-justifications</name>
    <message>
        <source>there are too many to list</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>too-many-values</name>
    <message>
        <source>an element needs more than %1 values of a data property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>top-data-unsupported</name>
    <message>
        <source>OWL 2 DL allows owl:topDataProperty only to the right of ⊑</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>translating</name>
    <message>
        <source>writing it in DL notation</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-a-full-stop</name>
    <message>
        <source>a full stop</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-a-predicate</name>
    <message>
        <source>a predicate</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-a-subject</name>
    <message>
        <source>a subject</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-an-object</name>
    <message>
        <source>an object</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-bad-escape</name>
    <message>
        <source>%1 is not an escape of Turtle</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-blank-node-end</name>
    <message>
        <source>], a semicolon or a comma</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>turtle-statement-end</name>
    <message>
        <source>a full stop, a semicolon or a comma</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>unblocked</name>
    <message>
        <source>now %1 is no longer blocked</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-a-class</name>
    <message>
        <source>a class</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-a-datatype</name>
    <message>
        <source>a datatype</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-a-role</name>
    <message>
        <source>an object property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-an-annotation-property</name>
    <message>
        <source>an annotation property</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-entities</name>
    <message>
        <source>&lt;%1&gt; is not declared, and is read as %2 (names of that kind without a declaration: %3)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>undeclared-entity</name>
    <message>
        <source>&lt;%1&gt; is not declared, and is read as %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>unknown-encoding</name>
    <message>
        <source>the encoding %1 is not known</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verbatim</name>
    <message>
        <source>%1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verdict-consistent</name>
    <message>
        <source>a complete branch is open, so the knowledge base is consistent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verdict-entailed</name>
    <message>
        <source>the tableau is closed, so %1 follows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verdict-inconsistent</name>
    <message>
        <source>the tableau is closed, so the knowledge base is inconsistent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verdict-not-entailed</name>
    <message>
        <source>a complete branch is open, so %1 does not follow</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verdict-satisfiable</name>
    <message>
        <source>a complete branch is open, so %1 is satisfiable</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>verdict-unsatisfiable</name>
    <message>
        <source>the tableau is closed, so %1 is unsatisfiable</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>xml-breaks-off</name>
    <message>
        <source>the file ends before the XML is complete; it may have been cut off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>xml-entities-too-large</name>
    <message>
        <source>entities expand the text to more than %1 times its size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>xml-external-entity</name>
    <message>
        <source>the entity %1 is defined outside the file, and is never fetched</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>xml-malformed</name>
    <message>
        <source>the XML is malformed: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>xml-too-many-entities</name>
    <message>
        <source>more than %1 entities are declared</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
