<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>BoxDiagram</name>
    <message>
        <source>neighbours not shown: %1</source>
        <translation>nicht gezeigte Nachbarn: %1</translation>
    </message>
    <message>
        <source>blocks</source>
        <translation>blockiert</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>übersprungen</translation>
    </message>
    <message>
        <source>not tried</source>
        <translation>nicht versucht</translation>
    </message>
    <message>
        <source>step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>steps %1–%2</source>
        <translation>Schritte %1–%2</translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>First concepts</source>
        <translation>Erste Konzepte</translation>
    </message>
    <message>
        <source>Describe things, and see what follows.</source>
        <translation>Dinge beschreiben und sehen, was folgt.</translation>
    </message>
    <message>
        <source>Four definitions, and a hierarchy that nobody drew.</source>
        <translation>Vier Definitionen und eine Hierarchie, die niemand gezeichnet hat.</translation>
    </message>
    <message>
        <source>Teachers, students, and one who cannot exist.</source>
        <translation>Lehrende, Studierende und einer, den es nicht geben kann.</translation>
    </message>
    <message>
        <source>Whoever eats nothing eats only pasta.</source>
        <translation>Wer nichts isst, isst nur Pasta.</translation>
    </message>
    <message>
        <source>Write a world by hand, and check it.</source>
        <translation>Eine Welt von Hand schreiben und prüfen.</translation>
    </message>
    <message>
        <source>Why reasoners unfold on demand.</source>
        <translation>Warum Reasoner erst bei Bedarf auffalten.</translation>
    </message>
    <message>
        <source>First-order logic, modal logic and plain words.</source>
        <translation>Prädikatenlogik, Modallogik und einfache Worte.</translation>
    </message>
    <message>
        <source>Make the reasoner recognise an aunt.</source>
        <translation>Bringen Sie dem Reasoner bei, eine Tante zu erkennen.</translation>
    </message>
    <message>
        <source>A salad that cannot be made.</source>
        <translation>Ein Salat, den niemand zubereiten kann.</translation>
    </message>
    <message>
        <source>The open world</source>
        <translation>Die offene Welt</translation>
    </message>
    <message>
        <source>A knowledge base is not a database.</source>
        <translation>Eine Wissensbasis ist keine Datenbank.</translation>
    </message>
    <message>
        <source>Neither a claim nor its opposite follows.</source>
        <translation>Weder eine Aussage noch ihr Gegenteil folgt.</translation>
    </message>
    <message>
        <source>Names need not differ in meaning.</source>
        <translation>Namen müssen nicht Verschiedenes bedeuten.</translation>
    </message>
    <message>
        <source>A puzzle with an answer and no witness.</source>
        <translation>Ein Rätsel mit Antwort, aber ohne Zeugen.</translation>
    </message>
    <message>
        <source>No model is left, so everything follows.</source>
        <translation>Kein Modell bleibt übrig, also folgt alles.</translation>
    </message>
    <message>
        <source>What else might be on the pizza?</source>
        <translation>Was könnte noch auf der Pizza sein?</translation>
    </message>
    <message>
        <source>Tableaux and blocking</source>
        <translation>Tableaus und Blockierung</translation>
    </message>
    <message>
        <source>How a reasoner builds a model, and when it may stop.</source>
        <translation>Wie ein Reasoner ein Modell baut, und wann er aufhören darf.</translation>
    </message>
    <message>
        <source>Four rules, one choice and a clash.</source>
        <translation>Vier Regeln, eine Wahl und ein Widerspruch.</translation>
    </message>
    <message>
        <source>An endless chain, cut short.</source>
        <translation>Eine endlose Kette, abgekürzt.</translation>
    </message>
    <message>
        <source>A choice at every node.</source>
        <translation>Eine Wahl an jedem Knoten.</translation>
    </message>
    <message>
        <source>Satisfiability as an emptiness test.</source>
        <translation>Erfüllbarkeit als Leerheitstest.</translation>
    </message>
    <message>
        <source>Write a cyclic axiom.</source>
        <translation>Schreiben Sie ein zyklisches Axiom.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Zählen</translation>
    </message>
    <message>
        <source>At least, at most, and what must be merged.</source>
        <translation>Mindestens, höchstens, und was verschmolzen werden muss.</translation>
    </message>
    <message>
        <source>Three talks that may be two.</source>
        <translation>Drei Vorträge, die auch zwei sein können.</translation>
    </message>
    <message>
        <source>A clash that shows only after a guess.</source>
        <translation>Ein Widerspruch, der sich erst nach dem Raten zeigt.</translation>
    </message>
    <message>
        <source>The order of the rules matters.</source>
        <translation>Auf die Reihenfolge der Regeln kommt es an.</translation>
    </message>
    <message>
        <source>Three names are not yet three children.</source>
        <translation>Drei Namen sind noch keine drei Kinder.</translation>
    </message>
    <message>
        <source>Inverses and role axioms</source>
        <translation>Inverse und Rollenaxiome</translation>
    </message>
    <message>
        <source>Links read backwards, and links that imply others.</source>
        <translation>Rückwärts gelesene Beziehungen, und solche, aus denen andere folgen.</translation>
    </message>
    <message>
        <source>The reasoner does not read English.</source>
        <translation>Der Reasoner versteht kein Englisch.</translation>
    </message>
    <message>
        <source>Folders, files and one root.</source>
        <translation>Ordner, Dateien und eine Wurzel.</translation>
    </message>
    <message>
        <source>One figure holds up a whole book.</source>
        <translation>Eine Abbildung hält ein ganzes Buch auf.</translation>
    </message>
    <message>
        <source>Find the uncle without adding a fact.</source>
        <translation>Finden Sie den Onkel ohne neue Fakten.</translation>
    </message>
    <message>
        <source>Nominals and data</source>
        <translation>Nominale und Daten</translation>
    </message>
    <message>
        <source>Concepts that name individuals and values.</source>
        <translation>Konzepte, die Individuen und Werte nennen.</translation>
    </message>
    <message>
        <source>Find the day of the exam by elimination.</source>
        <translation>Den Prüfungstag durch Ausschluss finden.</translation>
    </message>
    <message>
        <source>Two axioms leave room for two things.</source>
        <translation>Zwei Axiome lassen Platz für zwei Dinge.</translation>
    </message>
    <message>
        <source>A hierarchy that follows from ages.</source>
        <translation>Eine Hierarchie, die aus dem Alter folgt.</translation>
    </message>
    <message>
        <source>Rule out a blue light.</source>
        <translation>Schließen Sie blaues Licht aus.</translation>
    </message>
    <message>
        <source>EL and other small logics</source>
        <translation>EL und andere kleine Logiken</translation>
    </message>
    <message>
        <source>Say less, and get answers sooner.</source>
        <translation>Weniger sagen, schneller Antworten bekommen.</translation>
    </message>
    <message>
        <source>Classification without any search.</source>
        <translation>Klassifikation ganz ohne Suche.</translation>
    </message>
    <message>
        <source>How medical terminologies place a disease.</source>
        <translation>Wie medizinische Terminologien eine Krankheit einordnen.</translation>
    </message>
    <message>
        <source>Sums and strings in EL++.</source>
        <translation>Summen und Zeichenketten in EL++.</translation>
    </message>
    <message>
        <source>Subsumption by finite automata.</source>
        <translation>Subsumtion mit endlichen Automaten.</translation>
    </message>
    <message>
        <source>Get the right answer for the right reason.</source>
        <translation>Die richtige Antwort aus dem richtigen Grund.</translation>
    </message>
    <message>
        <source>Justifications and repairs</source>
        <translation>Begründungen und Reparaturen</translation>
    </message>
    <message>
        <source>Find the axioms behind an answer, and mend the wrong one.</source>
        <translation>Die Axiome hinter einer Antwort finden und das falsche berichtigen.</translation>
    </message>
    <message>
        <source>Justifications, repairs and hitting sets.</source>
        <translation>Begründungen, Reparaturen und Hitting-Sets.</translation>
    </message>
    <message>
        <source>Each step doubles their number.</source>
        <translation>Jede Stufe verdoppelt ihre Zahl.</translation>
    </message>
    <message>
        <source>Tell the cause from its consequences.</source>
        <translation>Die Ursache von ihren Folgen unterscheiden.</translation>
    </message>
    <message>
        <source>An animal that breaks two rules.</source>
        <translation>Ein Tier, das gegen zwei Regeln verstößt.</translation>
    </message>
    <message>
        <source>Finite models</source>
        <translation>Endliche Modelle</translation>
    </message>
    <message>
        <source>What follows if the world is not endless.</source>
        <translation>Was folgt, wenn die Welt nicht endlos ist.</translation>
    </message>
    <message>
        <source>A line of guards that cannot end.</source>
        <translation>Eine Reihe von Wachen, die nicht enden kann.</translation>
    </message>
    <message>
        <source>Count the edges at both ends.</source>
        <translation>Die Kanten an beiden Enden zählen.</translation>
    </message>
    <message>
        <source>Solve the inequalities, then build the model.</source>
        <translation>Die Ungleichungen lösen, dann das Modell bauen.</translation>
    </message>
    <message>
        <source>Too many pupils, too few mentors.</source>
        <translation>Zu viele Schützlinge, zu wenige Mentoren.</translation>
    </message>
    <message>
        <source>Regular roles</source>
        <translation>Reguläre Rollen</translation>
    </message>
    <message>
        <source>Paths of any length.</source>
        <translation>Pfade beliebiger Länge.</translation>
    </message>
    <message>
        <source>Which stops lead to the airport?</source>
        <translation>Welche Haltestellen führen zum Flughafen?</translation>
    </message>
    <message>
        <source>All the dominoes fall.</source>
        <translation>Alle Dominosteine fallen.</translation>
    </message>
    <message>
        <source>A loop may not put things off for ever.</source>
        <translation>Eine Schleife darf nichts ewig aufschieben.</translation>
    </message>
    <message>
        <source>From a rich logic to a plain one.</source>
        <translation>Von einer reichen Logik zu einer schlichten.</translation>
    </message>
    <message>
        <source>Two doors are not enough.</source>
        <translation>Zwei Türen genügen nicht.</translation>
    </message>
    <message>
        <source>A real ontology</source>
        <translation>Eine echte Ontologie</translation>
    </message>
    <message>
        <source>Everything together, at a realistic size.</source>
        <translation>Alles zusammen, in realistischer Größe.</translation>
    </message>
    <message>
        <source>Instruments, players, ensembles and works.</source>
        <translation>Instrumente, Musiker, Ensembles und Werke.</translation>
    </message>
</context>
<context>
    <name>CourseBar</name>
    <message>
        <source>&amp;Next Lesson</source>
        <translation>&amp;Nächste Lektion</translation>
    </message>
    <message>
        <source>&amp;Previous Lesson</source>
        <translation>&amp;Vorige Lektion</translation>
    </message>
    <message>
        <source>Show the S&amp;olution</source>
        <translation>&amp;Lösung zeigen</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>All examples and exercises</source>
        <translation>Alle Beispiele und Übungen</translation>
    </message>
    <message>
        <source>Lesson %1 of %2</source>
        <translation>Lektion %1 von %2</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>%1 konnte nicht geschrieben werden.</translation>
    </message>
</context>
<context>
    <name>FixMenu</name>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
</context>
<context>
    <name>FocusedCommands</name>
    <message>
        <source>This command is for the text. Ctrl+E goes there.</source>
        <translation>Dieser Befehl gilt dem Text. Strg+E führt dorthin.</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Setzen Sie die Schreibmarke zuerst auf einen Namen.</translation>
    </message>
    <message>
        <source>Only a question without problems can be formatted.</source>
        <translation>Nur eine Frage ohne Probleme lässt sich formatieren.</translation>
    </message>
</context>
<context>
    <name>HasseBuilder</name>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>%L1 more…</source>
        <translation>%L1 weitere…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more individual(s)…</source>
        <translation>
            <numerusform>%Ln weiteres Individuum…</numerusform>
            <numerusform>%Ln weitere Individuen…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Hover</name>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weiteres</numerusform>
            <numerusform>und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Definition</source>
        <translation>Definition</translation>
    </message>
    <message>
        <source>Inferred types</source>
        <translation>Abgeleitete Typen</translation>
    </message>
    <message>
        <source>Inferred</source>
        <translation>Abgeleitet</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>unerfüllbar</translation>
    </message>
    <message>
        <source>Equivalent to</source>
        <translation>Äquivalent zu</translation>
    </message>
    <message>
        <source>Inferred parents</source>
        <translation>Abgeleitete Oberbegriffe</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so everything follows.</source>
        <translation>Die Wissensbasis ist inkonsistent, daher folgt alles.</translation>
    </message>
    <message>
        <source>What is inferred is about an earlier text.</source>
        <translation>Das Abgeleitete gilt für einen früheren Text.</translation>
    </message>
    <message>
        <source>The reasoning did not finish, so more may follow.</source>
        <translation>Das Schlussfolgern wurde nicht beendet, daher kann mehr folgen.</translation>
    </message>
    <message>
        <source>Part of the text is left out, so more may follow.</source>
        <translation>Ein Teil des Textes bleibt außen vor, daher kann mehr folgen.</translation>
    </message>
    <message>
        <source>a very long axiom (%1)</source>
        <translation>ein sehr langes Axiom (%1)</translation>
    </message>
</context>
<context>
    <name>InferenceExport</name>
    <message>
        <source>Export Inferred Axioms</source>
        <translation>Abgeleitete Axiome exportieren</translation>
    </message>
    <message>
        <source>The hierarchy of &amp;concepts</source>
        <translation>Die Hierarchie der &amp;Konzepte</translation>
    </message>
    <message>
        <source>The hierarchies of &amp;roles and data properties</source>
        <translation>Die Hierarchien der &amp;Rollen und Dateneigenschaften</translation>
    </message>
    <message>
        <source>The direct &amp;types of individuals</source>
        <translation>Die direkten &amp;Typen der Individuen</translation>
    </message>
    <message>
        <source>The &amp;links and equalities between individuals</source>
        <translation>Die &amp;Beziehungen und Gleichheiten zwischen Individuen</translation>
    </message>
    <message>
        <source>Include what is already &amp;stated, or trivial</source>
        <translation>Auch was schon &amp;angegeben oder trivial ist</translation>
    </message>
    <message>
        <source>-inferred</source>
        <translation>-abgeleitet</translation>
    </message>
    <message>
        <source>The text is still being read.</source>
        <translation>Der Text wird noch gelesen.</translation>
    </message>
    <message>
        <source>That file is part of the knowledge base, and would be replaced.</source>
        <translation>Diese Datei gehört zur Wissensbasis und würde ersetzt.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s).</source>
        <translation>
            <numerusform>%Ln Axiom exportiert.</numerusform>
            <numerusform>%Ln Axiome exportiert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s). More may follow from what the reasoner had to leave out.</source>
        <translation>
            <numerusform>%Ln Axiom exportiert. Aus dem, was der Reasoner auslassen musste, kann mehr folgen.</numerusform>
            <numerusform>%Ln Axiome exportiert. Aus dem, was der Reasoner auslassen musste, kann mehr folgen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was exported to %1.</source>
        <translation>Nach %1 wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so the exported axioms only say that.</source>
        <translation>Die Wissensbasis ist inkonsistent, daher sagen die exportierten Axiome nur das.</translation>
    </message>
</context>
<context>
    <name>Languages</name>
    <message>
        <source>English</source>
        <extracomment>The name of your language in the language menu, and a word on who translated it.</extracomment>
        <translatorcomment>This catalogue is model-translated: a language model wrote it, and no native speaker has reviewed it.</translatorcomment>
        <translation>Deutsch (von einem Sprachmodell übersetzt)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Alcove will use this language from its next start.</source>
        <translation>Alcove verwendet diese Sprache ab dem nächsten Start.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>An IDE for description-logic knowledge bases.</source>
        <translation>Eine IDE für beschreibungslogische Wissensbasen.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe zeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version zeigen.</translation>
    </message>
    <message>
        <source>Open on this view: %1.</source>
        <translation>Mit dieser Ansicht öffnen: %1.</translation>
    </message>
    <message>
        <source>Ask what would follow ? in a file.</source>
        <translation>Fragen, was in einer Datei hinter ? stünde.</translation>
    </message>
    <message>
        <source>Use these colours: system, light, dark.</source>
        <translation>Diese Farben verwenden: system, light, dark.</translation>
    </message>
    <message>
        <source>Wait for the answers, save a picture of the window, and exit.</source>
        <translation>Auf die Antworten warten, ein Bild des Fensters speichern und beenden.</translation>
    </message>
    <message>
        <source>--view takes one of %1</source>
        <translation>--view erwartet eines von %1</translation>
    </message>
    <message>
        <source>--step takes a whole number</source>
        <translation>--step erwartet eine ganze Zahl</translation>
    </message>
    <message>
        <source>--theme takes one of system, light, dark</source>
        <translation>--theme erwartet eines von system, light, dark</translation>
    </message>
    <message>
        <source>the question: %1</source>
        <translation>die Frage: %1</translation>
    </message>
    <message>
        <source>Each opens in a tab. Without one, an example opens.</source>
        <translation>Jede öffnet sich in einem Tab. Ohne Datei öffnet sich ein Beispiel.</translation>
    </message>
    <message>
        <source>Open this example or exercise of the course.</source>
        <translation>Dieses Beispiel oder diese Übung des Kurses öffnen.</translation>
    </message>
    <message>
        <source>Use this language: %1.</source>
        <translation>Diese Sprache verwenden: %1.</translation>
    </message>
    <message>
        <source>--language takes one of %1</source>
        <translation>--language erwartet eines von %1</translation>
    </message>
    <message>
        <source>--example takes one of %1</source>
        <translation>--example erwartet eines von %1</translation>
    </message>
    <message>
        <source>Open the tableau or the method at this step, or at its last if it is shorter.</source>
        <translation>Das Tableau oder Verfahren bei diesem Schritt öffnen, oder beim letzten, wenn es kürzer ist.</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Role chains</source>
        <translation>Rollenketten</translation>
    </message>
    <message>
        <source>What lies in a part lies in the whole. Medical terminologies rest on this one axiom, and EL handles it for hundreds of thousands of concepts.</source>
        <translation>Was in einem Teil liegt, liegt im Ganzen. Medizinische Terminologien beruhen auf diesem einen Axiom, und EL bewältigt es für Hunderttausende von Konzepten.</translation>
    </message>
    <message>
        <source>Try: click the dashed edges. Then delete the first axiom, and see the diseases lose their places.</source>
        <translation>Probieren Sie: Klicken Sie auf die gestrichelten Kanten. Löschen Sie dann das erste Axiom, und die Krankheiten verlieren ihren Platz.</translation>
    </message>
    <message>
        <source>Blocking</source>
        <translation>Blockierung</translation>
    </message>
    <message>
        <source>Everyone has a parent, who has a parent, and so on. The tableau stops at a node that asks for nothing new: it is blocked, and can reuse what its blocker has.</source>
        <translation>Jeder hat einen Elternteil, der wieder einen hat, und so fort. Das Tableau hält an einem Knoten an, der nichts Neues verlangt: Er ist blockiert und kann nutzen, was sein Blockierer hat.</translation>
    </message>
    <message>
        <source>Reasoning by cases</source>
        <translation>Fallunterscheidung</translation>
    </message>
    <message>
        <source>Ann is married and Cem is not. Ann looks at Bob, and Bob at Cem. Does someone married look at someone unmarried? We know nothing of Bob, and still the answer is yes.</source>
        <translation>Ann ist verheiratet, Cem nicht. Ann sieht Bob an, und Bob Cem. Sieht jemand Verheiratetes jemand Unverheirateten an? Über Bob wissen wir nichts, und doch lautet die Antwort ja.</translation>
    </message>
    <message>
        <source>Yet we cannot say who it is.</source>
        <translation>Wer es ist, können wir trotzdem nicht sagen.</translation>
    </message>
    <message>
        <source>The choose-rule</source>
        <translation>Die choose-Regel</translation>
    </message>
    <message>
        <source>Three children, at most one a girl, at most one not: impossible. But the tableau sees that only after it has decided for each child whether it is a girl.</source>
        <translation>Drei Kinder, höchstens eines ein Mädchen, höchstens eines keins: unmöglich. Das Tableau sieht das aber erst, wenn es für jedes Kind entschieden hat, ob es ein Mädchen ist.</translation>
    </message>
    <message>
        <source>Try: switch the choose-rule off in the settings. The run then ends without a clash, and proves nothing.</source>
        <translation>Probieren Sie: Schalten Sie die choose-Regel in den Einstellungen aus. Der Lauf endet dann ohne Widerspruch und beweist nichts.</translation>
    </message>
    <message>
        <source>Concrete domains</source>
        <translation>Konkrete Bereiche</translation>
    </message>
    <message>
        <source>EL++ can compare rational numbers and join strings, and still answers in polynomial time. In square brackets, a feature has at most one value.</source>
        <translation>EL++ kann rationale Zahlen vergleichen und Zeichenketten verbinden und antwortet doch in Polynomialzeit. In eckigen Klammern hat ein Merkmal höchstens einen Wert.</translation>
    </message>
    <message>
        <source>Try: ask why a LateStay ends after day 13. Then change the length of a stay to 2.</source>
        <translation>Probieren Sie: Fragen Sie, warum ein LateStay nach Tag&#xa0;13 endet. Ändern Sie dann die Dauer auf&#xa0;2.</translation>
    </message>
    <message>
        <source>At least and at most</source>
        <translation>Mindestens und höchstens</translation>
    </message>
    <message>
        <source>≥n r.C and ≤n r.C count the r-successors in C. When there are too many, the tableau merges two of them.</source>
        <translation>≥n&#xa0;r.C und ≤n&#xa0;r.C zählen die r-Nachfolger in C. Sind es zu viele, verschmilzt das Tableau zwei davon.</translation>
    </message>
    <message>
        <source>Data properties lead to values. The reasoner knows how ranges of them lie within each other.</source>
        <translation>Dateneigenschaften führen zu Werten. Der Reasoner weiß, wie deren Bereiche ineinander liegen.</translation>
    </message>
    <message>
        <source>Completion</source>
        <translation>Vervollständigung</translation>
    </message>
    <message>
        <source>EL has only ⊓ and ∃, so there is nothing to guess. The axioms are cut into small pieces, and rules add labels to one graph until nothing is new.</source>
        <translation>EL hat nur ⊓ und ∃, es gibt also nichts zu raten. Die Axiome werden in kleine Stücke zerlegt, und Regeln beschriften einen einzigen Graphen, bis nichts Neues mehr kommt.</translation>
    </message>
    <message>
        <source>Encoding counting away</source>
        <translation>Das Zählen wegkodieren</translation>
    </message>
    <message>
        <source>A link can be turned into an element with two ends, and a number into a walk along a list of links. So counting and inverses reduce to plain regular roles.</source>
        <translation>Aus einer Beziehung kann ein Element mit zwei Enden werden, und aus einer Zahl ein Gang durch eine Liste von Beziehungen. So lassen sich Zählen und Inverse auf reguläre Rollen zurückführen.</translation>
    </message>
    <message>
        <source>A tree without leaves</source>
        <translation>Ein Baum ohne Blätter</translation>
    </message>
    <message>
        <source>Every node has one or two children, and all but the root have one parent. Count the edges at both ends: in a finite graph there is none to spare for a root.</source>
        <translation>Jeder Knoten hat ein oder zwei Kinder, und alle außer der Wurzel haben einen Vorgänger. Zählen Sie die Kanten an beiden Enden: In einem endlichen Graphen bleibt keine für eine Wurzel übrig.</translation>
    </message>
    <message>
        <source>Try: look at the kinds of node and their inequalities. Then allow leaves, by deleting  ≥1 edge  for Inner.</source>
        <translation>Probieren Sie: Sehen Sie sich die Knotenarten und ihre Ungleichungen an. Erlauben Sie dann Blätter: Löschen Sie ≥1&#xa0;edge bei Inner.</translation>
    </message>
    <message>
        <source>Rings of inner nodes are left.</source>
        <translation>Ringe aus inneren Knoten bleiben übrig.</translation>
    </message>
    <message>
        <source>Looking up and down a tree</source>
        <translation>Im Baum auf und ab</translation>
    </message>
    <message>
        <source>With inverse roles, a node can constrain its parent. Here the root passes Entry down to its children, and each of those on to theirs.</source>
        <translation>Mit inversen Rollen kann ein Knoten seinen Vorgänger einschränken. Hier gibt die Wurzel Entry an ihre Kinder weiter, und diese an die ihren.</translation>
    </message>
    <message>
        <source>Try: step through, and watch concepts travel along the edges in both directions.</source>
        <translation>Probieren Sie: Gehen Sie den Lauf durch. Konzepte wandern in beiden Richtungen über die Kanten.</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>A concept is a set of things, and a role links things. C ⊑ D says that every C is a D. C ≡ D defines C.</source>
        <translation>Ein Konzept ist eine Menge von Dingen, und eine Rolle verbindet Dinge. C&#xa0;⊑&#xa0;D sagt, dass jedes C ein D ist. C&#xa0;≡&#xa0;D definiert C.</translation>
    </message>
    <message>
        <source>Try: click a dashed edge. Nobody stated it, so why does it hold? Then add the line  Parent ⊑ Adult.</source>
        <translation>Probieren Sie: Klicken Sie auf eine gestrichelte Kante. Niemand hat sie angegeben; warum gilt sie? Ergänzen Sie dann die Zeile Parent&#xa0;⊑&#xa0;Adult.</translation>
    </message>
    <message>
        <source>Facts about individuals</source>
        <translation>Fakten über Individuen</translation>
    </message>
    <message>
        <source>? asks. ⊨ and ⊭ say what we expect to follow, or not.</source>
        <translation>? fragt. ⊨ und ⊭ sagen, was folgen soll und was nicht.</translation>
    </message>
    <message>
        <source>A first tableau</source>
        <translation>Ein erstes Tableau</translation>
    </message>
    <message>
        <source>To see whether a concept can have an instance, try to build one. ⊓ adds both parts, ⊔ chooses one, ∃ makes a successor, and ∀ passes a concept on to the successors.</source>
        <translation>Ob ein Konzept eine Instanz haben kann, zeigt der Versuch, eine zu bauen. ⊓ fügt beide Teile hinzu, ⊔ wählt einen, ∃ erzeugt einen Nachfolger, und ∀ gibt ein Konzept an die Nachfolger weiter.</translation>
    </message>
    <message>
        <source>Try: step back and forth. The first choice ends in a clash, and the second in a model. Then choose By hand, and apply the rules yourself.</source>
        <translation>Probieren Sie: Gehen Sie vor und zurück. Die erste Wahl endet im Widerspruch, die zweite in einem Modell. Wählen Sie dann „Von Hand“, und wenden Sie die Regeln selbst an.</translation>
    </message>
    <message>
        <source>The concept in the Ask bar is satisfiable,</source>
        <translation>Das Konzept in der Frageleiste ist erfüllbar,</translation>
    </message>
    <message>
        <source>but only by the second choice.</source>
        <translation>aber nur durch die zweite Wahl.</translation>
    </message>
    <message>
        <source>FL0: concepts as sets of words</source>
        <translation>FL0: Konzepte als Wortmengen</translation>
    </message>
    <message>
        <source>With only ⊓ and ∀, a concept says which role paths must end in P. Those paths are the words of an automaton, and subsumption is inclusion of languages.</source>
        <translation>Mit nur ⊓ und ∀ sagt ein Konzept, welche Rollenpfade in P enden müssen. Diese Pfade sind die Wörter eines Automaten, und Subsumtion ist Inklusion von Sprachen.</translation>
    </message>
    <message>
        <source>Try: find the word that A has and B lacks. Then ask the other way round,  A ⊑ B.</source>
        <translation>Probieren Sie: Finden Sie das Wort, das A hat und B nicht. Fragen Sie dann umgekehrt: A&#xa0;⊑&#xa0;B.</translation>
    </message>
    <message>
        <source>Axioms that hold everywhere</source>
        <translation>Axiome, die überall gelten</translation>
    </message>
    <message>
        <source>An axiom with a complex left side cannot be unfolded. C ⊑ D becomes ¬C ⊔ D, which every node must satisfy, so each new node brings a new choice.</source>
        <translation>Ein Axiom mit komplexer linker Seite lässt sich nicht auffalten. Aus C&#xa0;⊑&#xa0;D wird ¬C&#xa0;⊔&#xa0;D, was jeder Knoten erfüllen muss. Jeder neue Knoten bringt also eine neue Wahl.</translation>
    </message>
    <message>
        <source>With no successor, ∀r.B would hold and demand one.</source>
        <translation>Ohne Nachfolger gälte ∀r.B und verlangte einen.</translation>
    </message>
    <message>
        <source>Only infinite models</source>
        <translation>Nur unendliche Modelle</translation>
    </message>
    <message>
        <source>Each guard shields another, and is shielded by at most one. Nobody shields the first. So the line can never bend back: it needs infinitely many guards.</source>
        <translation>Jede Wache schützt eine andere und wird von höchstens einer geschützt. Die erste wird von niemandem geschützt. Die Reihe kann sich also nie schließen: Sie braucht unendlich viele Wachen.</translation>
    </message>
    <message>
        <source>Try: read the inequalities that conflict. Then allow ≤2 shields⁻  and get a finite model.</source>
        <translation>Probieren Sie: Lesen Sie die unvereinbaren Ungleichungen. Erlauben Sie dann ≤2&#xa0;shields⁻, und es gibt ein endliches Modell.</translation>
    </message>
    <message>
        <source>⊨fin looks at finite models only.</source>
        <translation>⊨fin betrachtet nur endliche Modelle.</translation>
    </message>
    <message>
        <source>A contradiction spoils everything</source>
        <translation>Ein Widerspruch verdirbt alles</translation>
    </message>
    <message>
        <source>An axiom is no input check. When a course teaches, the reasoner concludes that it is a person. Then no model is left, and every statement follows.</source>
        <translation>Ein Axiom ist keine Eingabeprüfung. Wenn ein Kurs lehrt, schließt der Reasoner, dass er eine Person ist. Dann bleibt kein Modell übrig, und jede Aussage folgt.</translation>
    </message>
    <message>
        <source>Try: read the axioms that clash. Delete any one of them, and watch the absurd conclusion go.</source>
        <translation>Probieren Sie: Lesen Sie die unvereinbaren Axiome. Löschen Sie eines davon, und der absurde Schluss verschwindet.</translation>
    </message>
    <message>
        <source>Induction</source>
        <translation>Induktion</translation>
    </message>
    <message>
        <source>If the first domino falls, and each that falls topples the next, then all fall. With r* that is a theorem, and the logic is that of programs, PDL.</source>
        <translation>Fällt der erste Dominostein, und wirft jeder fallende den nächsten um, so fallen alle. Mit r* ist das ein Satz, und die Logik ist die der Programme, PDL.</translation>
    </message>
    <message>
        <source>Try: look at the closure of the question. Then drop the first  Falls ⊓  from the definition.</source>
        <translation>Probieren Sie: Sehen Sie sich den Abschluss der Frage an. Streichen Sie dann das erste Falls&#xa0;⊓ aus der Definition.</translation>
    </message>
    <message>
        <source>More laws that need no axiom</source>
        <translation>Weitere Gesetze, die kein Axiom brauchen</translation>
    </message>
    <message>
        <source>What a model is</source>
        <translation>Was ein Modell ist</translation>
    </message>
    <message>
        <source>An interpretation gives each name a meaning. It is a model if it satisfies every axiom. This one does not.</source>
        <translation>Eine Interpretation gibt jedem Namen eine Bedeutung. Sie ist ein Modell, wenn sie jedes Axiom erfüllt. Diese hier tut das nicht.</translation>
    </message>
    <message>
        <source>What follows is what holds in every model.</source>
        <translation>Es folgt, was in jedem Modell gilt.</translation>
    </message>
    <message>
        <source>Few axioms, many justifications</source>
        <translation>Wenige Axiome, viele Begründungen</translation>
    </message>
    <message>
        <source>Each step of this ladder can be taken in two ways, so four steps have 16 justifications. Yet there are only four minimal repairs: cut both ways at one step.</source>
        <translation>Jede Stufe dieser Leiter lässt sich auf zwei Wegen nehmen, vier Stufen haben also 16 Begründungen. Doch es gibt nur vier minimale Reparaturen: an einer Stufe beide Wege kappen.</translation>
    </message>
    <message>
        <source>Try: add a fifth step, and ask  A0 ⊑ A5.</source>
        <translation>Probieren Sie: Ergänzen Sie eine fünfte Stufe, und fragen Sie A0&#xa0;⊑&#xa0;A5.</translation>
    </message>
    <message>
        <source>Individuals inside concepts</source>
        <translation>Individuen in Konzepten</translation>
    </message>
    <message>
        <source>{a} is the concept whose one instance is a. With it a definition can mention someone, or list its members.</source>
        <translation>{a} ist das Konzept, dessen einzige Instanz a ist. Damit kann eine Definition jemanden nennen oder ihre Mitglieder aufzählen.</translation>
    </message>
    <message>
        <source>Try: see on which day the exam must be. Nobody said so. Then add Thursday to the list.</source>
        <translation>Probieren Sie: Sehen Sie, an welchem Tag die Prüfung sein muss. Gesagt hat es niemand. Nehmen Sie dann Thursday in die Liste auf.</translation>
    </message>
    <message>
        <source>What is not said is not false</source>
        <translation>Ungesagt heißt nicht falsch</translation>
    </message>
    <message>
        <source>A database would call Betty a graduate student: the one course that she is known to attend is a graduate course. But she may attend others that nobody has written down.</source>
        <translation>Eine Datenbank hielte Betty für eine Masterstudentin: Ihr einziger bekannter Kurs ist ein Masterkurs. Sie kann aber andere besuchen, die niemand aufgeschrieben hat.</translation>
    </message>
    <message>
        <source>Try: find that other course in the counter-model. Then close the world:  Betty : ∀attends.{Physics}</source>
        <translation>Probieren Sie: Finden Sie diesen anderen Kurs im Gegenmodell. Schließen Sie dann die Welt: Betty&#xa0;:&#xa0;∀attends.{Physics}</translation>
    </message>
    <message>
        <source>Neither the claim nor its opposite follows.</source>
        <translation>Weder die Aussage noch ihr Gegenteil folgt.</translation>
    </message>
    <message>
        <source>The orchestra</source>
        <translation>Das Orchester</translation>
    </message>
    <message>
        <source>A realistic ontology. Instruments are described by how they sound, and the reasoner sorts them into families, their players into sections, and works into genres.</source>
        <translation>Eine realistische Ontologie. Instrumente sind durch ihre Tonerzeugung beschrieben, und der Reasoner ordnet sie in Familien, ihre Spieler in Gruppen und Werke in Gattungen.</translation>
    </message>
    <message>
        <source>Try: find out why the brass Saxophone is Woodwind, and the wooden Alphorn is Brass. Then add an instrument of your own, and see where it lands.</source>
        <translation>Probieren Sie: Warum ist das metallene Saxophone Woodwind und das hölzerne Alphorn Brass? Ergänzen Sie dann ein eigenes Instrument, und sehen Sie, wo es landet.</translation>
    </message>
    <message>
        <source>The upper level</source>
        <translation>Die obere Ebene</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>What vibrates</source>
        <translation>Was schwingt</translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation>Andere Teile</translation>
    </message>
    <message>
        <source>How it is set going</source>
        <translation>Womit es angeregt wird</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familien</translation>
    </message>
    <message>
        <source>Strings</source>
        <translation>Saiteninstrumente</translation>
    </message>
    <message>
        <source>Winds</source>
        <translation>Blasinstrumente</translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation>Schlagwerk</translation>
    </message>
    <message>
        <source>Keyboards</source>
        <translation>Tasteninstrumente</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Menschen</translation>
    </message>
    <message>
        <source>Ensembles</source>
        <translation>Ensembles</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>Werke</translation>
    </message>
    <message>
        <source>Some of the repertoire</source>
        <translation>Aus dem Repertoire</translation>
    </message>
    <message>
        <source>What we expect</source>
        <translation>Was wir erwarten</translation>
    </message>
    <message>
        <source>He wrote nine, but nobody has said so here.</source>
        <translation>Er schrieb neun, aber das steht hier nirgends.</translation>
    </message>
    <message>
        <source>One axiom, many notations</source>
        <translation>Ein Axiom, viele Notationen</translation>
    </message>
    <message>
        <source>A description logic is a part of first-order logic that needs just two variables, and a modal logic in disguise: ∃r is a diamond, and ∀r a box.</source>
        <translation>Eine Beschreibungslogik ist ein Teil der Prädikatenlogik, der mit zwei Variablen auskommt, und eine verkleidete Modallogik: ∃r ist ein Diamant und ∀r eine Box.</translation>
    </message>
    <message>
        <source>Role hierarchies and transitivity</source>
        <translation>Rollenhierarchien und Transitivität</translation>
    </message>
    <message>
        <source>r ⊑ s makes every r-link an s-link. Trans(r) adds the short cuts: a part of a part is a part.</source>
        <translation>r&#xa0;⊑&#xa0;s macht jede r-Beziehung zu einer s-Beziehung. Trans(r) ergänzt die Abkürzungen: Ein Teil eines Teils ist ein Teil.</translation>
    </message>
    <message>
        <source>Try: tell the stated links from the dashed, inferred ones. Then delete the Trans line.</source>
        <translation>Probieren Sie: Unterscheiden Sie die angegebenen Beziehungen von den gestrichelten, abgeleiteten. Löschen Sie dann die Zeile mit Trans.</translation>
    </message>
    <message>
        <source>Any number of steps</source>
        <translation>Beliebig viele Schritte</translation>
    </message>
    <message>
        <source>r* follows r any number of times, r ∘ s one role after the other, and r ⊔ s either. First-order logic cannot say &quot;reachable&quot;, but these roles can.</source>
        <translation>r* folgt r beliebig oft, r&#xa0;∘&#xa0;s einer Rolle nach der anderen und r&#xa0;⊔&#xa0;s einer von beiden. Die Prädikatenlogik kann „erreichbar“ nicht ausdrücken, diese Rollen schon.</translation>
    </message>
    <message>
        <source>Try: see which stops are Connected. Then add a ferry from Island to Harbour.</source>
        <translation>Probieren Sie: Sehen Sie, welche Haltestellen Connected sind. Ergänzen Sie dann eine Fähre von Island nach Harbour.</translation>
    </message>
    <message>
        <source>One mistake, many symptoms</source>
        <translation>Ein Fehler, viele Symptome</translation>
    </message>
    <message>
        <source>Three concepts are unsatisfiable, but only one is at fault. The others merely depend on it.</source>
        <translation>Drei Konzepte sind unerfüllbar, aber nur eines ist schuld. Die anderen hängen bloß von ihm ab.</translation>
    </message>
    <message>
        <source>A model from arithmetic</source>
        <translation>Ein Modell aus Arithmetik</translation>
    </message>
    <message>
        <source>Each table seats three guests, and each waiter serves two tables. A solution of the inequalities says how many of each are needed, and a model is built from it.</source>
        <translation>An jedem Tisch sitzen drei Gäste, und jeder Kellner bedient zwei Tische. Eine Lösung der Ungleichungen sagt, wie viele man jeweils braucht, und daraus entsteht ein Modell.</translation>
    </message>
    <message>
        <source>Try: change the numbers. Then demand a waiter for each guest:  Guest ⊑ ∃tips.Waiter  and  Waiter ⊑ ≤1 tips⁻</source>
        <translation>Probieren Sie: Ändern Sie die Zahlen. Verlangen Sie dann einen Kellner für jeden Gast: Guest&#xa0;⊑&#xa0;∃tips.Waiter und Waiter&#xa0;⊑&#xa0;≤1&#xa0;tips⁻</translation>
    </message>
    <message>
        <source>A world of two</source>
        <translation>Eine Welt für zwei</translation>
    </message>
    <message>
        <source>Everything orbits the sun, and at most two things do. So nominals, inverses and counting together can limit the size of the whole domain.</source>
        <translation>Alles umkreist die Sonne, und höchstens zwei Dinge tun das. Nominale, Inverse und Zählen können zusammen also die Größe der ganzen Domäne begrenzen.</translation>
    </message>
    <message>
        <source>Try: look at the model. Then ask  sat Triple,  step through it, and wait for the NN-rule.</source>
        <translation>Probieren Sie: Sehen Sie sich das Modell an. Fragen Sie dann sat&#xa0;Triple, gehen Sie den Lauf durch, und warten Sie auf die NN-Regel.</translation>
    </message>
    <message>
        <source>Some and only</source>
        <translation>„Ein“ und „nur“</translation>
    </message>
    <message>
        <source>∃r.C: at least one r-successor is a C. ∀r.C: every r-successor is a C. There may be none!</source>
        <translation>∃r.C: Mindestens ein r-Nachfolger ist ein C.
∀r.C: Jeder r-Nachfolger ist ein C. Es muss keinen geben!</translation>
    </message>
    <message>
        <source>Try: in the model, find the Picky one who eats nothing. Then add  Picky ⊑ ∃eats.⊤  and watch two lines fail.</source>
        <translation>Probieren Sie: Finden Sie im Modell den Picky, der nichts isst. Ergänzen Sie dann Picky&#xa0;⊑&#xa0;∃eats.⊤, und zwei Zeilen schlagen fehl.</translation>
    </message>
    <message>
        <source>A name is not an inverse</source>
        <translation>Ein Name ist keine Inverse</translation>
    </message>
    <message>
        <source>taught-by sounds like the opposite of teaches, but to the reasoner it is just another role. teaches⁻ really is teaches, read backwards.</source>
        <translation>taught-by klingt wie das Gegenstück zu teaches, ist für den Reasoner aber nur eine weitere Rolle. teaches⁻ ist wirklich teaches, rückwärts gelesen.</translation>
    </message>
    <message>
        <source>Try: ask why Dean is unsatisfiable and Professor is not. Then add  taught-by ≡ teaches⁻</source>
        <translation>Probieren Sie: Fragen Sie, warum Dean unerfüllbar ist und Professor nicht. Ergänzen Sie dann taught-by&#xa0;≡&#xa0;teaches⁻</translation>
    </message>
    <message>
        <source>Three reasons for one answer</source>
        <translation>Drei Gründe für eine Antwort</translation>
    </message>
    <message>
        <source>A justification is a set of axioms that gives an answer and has none to spare. There may be several, and a repair must take an axiom out of each.</source>
        <translation>Eine Begründung ist eine Menge von Axiomen, die eine Antwort ergibt und keines entbehren kann. Es kann mehrere geben, und eine Reparatur muss aus jeder ein Axiom entfernen.</translation>
    </message>
    <message>
        <source>The oddest reason: there is no A at all.</source>
        <translation>Der seltsamste Grund: Es gibt gar kein A.</translation>
    </message>
    <message>
        <source>A promise must be kept</source>
        <translation>Versprochen ist versprochen</translation>
    </message>
    <message>
        <source>∃next*.Done may be put off to the next day, but not for ever. A loop that blocking would accept is no model if it never gets there.</source>
        <translation>∃next*.Done darf auf morgen verschoben werden, aber nicht für immer. Eine Schleife, die die Blockierung hinnähme, ist kein Modell, wenn sie nie ankommt.</translation>
    </message>
    <message>
        <source>Try: see which eventuality stays unfulfilled. Then ask sat Busy ⊓ ∃next*.Done  and see it fulfilled.</source>
        <translation>Probieren Sie: Sehen Sie, welche Eventualität unerfüllt bleibt. Fragen Sie dann sat&#xa0;Busy&#xa0;⊓&#xa0;∃next*.Done, und sie wird erfüllt.</translation>
    </message>
    <message>
        <source>Models as infinite trees</source>
        <translation>Modelle als unendliche Bäume</translation>
    </message>
    <message>
        <source>Any model can be unravelled into a tree. An automaton whose states are sets of concepts accepts those trees, so a concept is satisfiable if it accepts any at all.</source>
        <translation>Jedes Modell lässt sich zu einem Baum abwickeln. Ein Automat, dessen Zustände Mengen von Konzepten sind, akzeptiert diese Bäume. Ein Konzept ist also erfüllbar, wenn er überhaupt einen akzeptiert.</translation>
    </message>
    <message>
        <source>Try: step through the emptiness test. Then add B ⊑ ∀s.⊥  and see the states fall, round by round.</source>
        <translation>Probieren Sie: Gehen Sie den Leerheitstest durch. Ergänzen Sie dann B&#xa0;⊑&#xa0;∀s.⊥, und die Zustände fallen Runde um Runde.</translation>
    </message>
    <message>
        <source>Two names, one thing</source>
        <translation>Zwei Namen, ein Ding</translation>
    </message>
    <message>
        <source>Different names may stand for the same individual. Where there is room for only one, they must.</source>
        <translation>Verschiedene Namen können für dasselbe Individuum stehen. Wo nur Platz für eines ist, müssen sie es.</translation>
    </message>
    <message>
        <source>Try: see which names share a card. Then add Lewis ≠ Charles  and ask why that is inconsistent.</source>
        <translation>Probieren Sie: Sehen Sie, welche Namen sich eine Karte teilen. Ergänzen Sie dann Lewis&#xa0;≠&#xa0;Charles, und fragen Sie, warum das inkonsistent ist.</translation>
    </message>
    <message>
        <source>Nothing says that Emily&apos;s two titles are two books.</source>
        <translation>Nichts sagt, dass Emilys zwei Titel zwei Bücher sind.</translation>
    </message>
    <message>
        <source>Definitions are abbreviations</source>
        <translation>Definitionen sind Abkürzungen</translation>
    </message>
    <message>
        <source>Where no definition depends on itself, each name can be replaced by what it stands for. That may double the size with every line, so reasoners unfold on demand.</source>
        <translation>Hängt keine Definition von sich selbst ab, lässt sich jeder Name durch das ersetzen, wofür er steht. Das kann die Größe mit jeder Zeile verdoppeln, daher falten Reasoner erst bei Bedarf auf.</translation>
    </message>
    <message>
        <source>A small university</source>
        <translation>Eine kleine Universität</translation>
    </message>
    <message>
        <source>Try: change any line. Type \exists for ∃. F1 helps.</source>
        <translation>Ändern Sie eine Zeile. \exists ergibt ∃. F1 hilft.</translation>
    </message>
    <message>
        <source>A student who attends no course?</source>
        <translation>Ein Student, der keinen Kurs besucht?</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Fakten</translation>
    </message>
    <message>
        <source>Questions, and what we expect</source>
        <translation>Fragen, und was wir erwarten</translation>
    </message>
    <message>
        <source>The yo-yo</source>
        <translation>Das Jo-Jo</translation>
    </message>
    <message>
        <source>One rule makes nodes and another merges them. In a bad order they undo each other for ever.</source>
        <translation>Eine Regel erzeugt Knoten, eine andere verschmilzt sie. In schlechter Reihenfolge heben sie einander ewig auf.</translation>
    </message>
    <message>
        <source>Exercise: no end of ancestors</source>
        <translation>Übung: Ahnen ohne Ende</translation>
    </message>
    <message>
        <source>Every human has a human mother, and so has she.</source>
        <translation>Jeder Mensch hat eine menschliche Mutter, und diese auch.</translation>
    </message>
    <message>
        <source>Exercise: define the family</source>
        <translation>Übung: die Familie definieren</translation>
    </message>
    <message>
        <source>Sister and Aunt are only half described, so the reasoner cannot recognise one.</source>
        <translation>Sister und Aunt sind nur halb beschrieben, daher kann der Reasoner keine erkennen.</translation>
    </message>
    <message>
        <source>Task: change the two axioms until no line fails. Hint: ⊑ gives what is necessary, ≡ also what suffices.</source>
        <translation>Aufgabe: Ändern Sie die zwei Axiome, bis keine Zeile mehr fehlschlägt.
Tipp: ⊑ nennt, was notwendig ist, ≡&#xa0;auch, was hinreicht.</translation>
    </message>
    <message>
        <source>Exercise: a part is not a kind</source>
        <translation>Übung: Ein Teil ist keine Art</translation>
    </message>
    <message>
        <source>A thumb is no kind of hand. Saying so puts a broken thumb in the right place, for the wrong reason.</source>
        <translation>Ein Daumen ist keine Art Hand. Wer das sagt, ordnet einen gebrochenen Daumen richtig ein, aber aus dem falschen Grund.</translation>
    </message>
    <message>
        <source>Task: use partOf, and keep the first expectation true. Hint: you need a role chain.</source>
        <translation>Aufgabe: Verwenden Sie partOf, und erhalten Sie die erste Erwartung.
Tipp: Sie brauchen eine Rollenkette.</translation>
    </message>
    <message>
        <source>Exercise: close the world</source>
        <translation>Übung: die Welt schließen</translation>
    </message>
    <message>
        <source>A margherita has tomato and mozzarella. Why is it not vegetarian? The counter-model shows a third topping.</source>
        <translation>Auf einer Margherita sind Tomate und Mozzarella. Warum ist sie nicht vegetarisch? Das Gegenmodell zeigt einen dritten Belag.</translation>
    </message>
    <message>
        <source>Task: add one axiom about Margherita. Hint: say that there is nothing else on it.</source>
        <translation>Aufgabe: Ergänzen Sie ein Axiom über Margherita.
Tipp: Sagen Sie, dass sonst nichts darauf ist.</translation>
    </message>
    <message>
        <source>Exercise: find the way out</source>
        <translation>Übung: den Ausgang finden</translation>
    </message>
    <message>
        <source>A room is safe if some way leads to an exit, however long it is, by doors or stairs.</source>
        <translation>Ein Raum ist sicher, wenn ein Weg über Türen oder Treppen zu einem Ausgang führt, wie lang er auch sei.</translation>
    </message>
    <message>
        <source>Task: mend the definition of Safe.</source>
        <translation>Aufgabe: Berichtigen Sie die Definition von Safe.</translation>
    </message>
    <message>
        <source>Exercise: a firm of finite size</source>
        <translation>Übung: eine endliche Firma</translation>
    </message>
    <message>
        <source>Everyone mentors two colleagues, and has at most one mentor. No real firm can do that.</source>
        <translation>Jeder betreut zwei Kollegen und hat höchstens einen Mentor. Das schafft keine echte Firma.</translation>
    </message>
    <message>
        <source>Task: change one number, so that a finite firm exists. Hint: count the links from both ends.</source>
        <translation>Aufgabe: Ändern Sie eine Zahl, sodass es eine endliche Firma gibt.
Tipp: Zählen Sie die Beziehungen von beiden Enden.</translation>
    </message>
    <message>
        <source>Exercise: repair the zoo</source>
        <translation>Übung: den Zoo reparieren</translation>
    </message>
    <message>
        <source>The platypus exists, whatever this text says.</source>
        <translation>Das Schnabeltier gibt es, was immer dieser Text sagt.</translation>
    </message>
    <message>
        <source>Task: find the two claims that are too strong, and weaken them without losing the other expectations. Hint: there is more than one justification.</source>
        <translation>Aufgabe: Finden Sie die zwei zu starken Aussagen, und schwächen Sie sie ab, ohne die anderen Erwartungen zu verlieren.
Tipp: Es gibt mehr als eine Begründung.</translation>
    </message>
    <message>
        <source>Exercise: and, or, only</source>
        <translation>Übung: und, oder, nur</translation>
    </message>
    <message>
        <source>A salad of tomato and cucumber should be possible.</source>
        <translation>Ein Salat aus Tomate und Gurke sollte möglich sein.</translation>
    </message>
    <message>
        <source>Task: mend the definition of Salad. Hint: what would be a tomato and a cucumber at once?</source>
        <translation>Aufgabe: Berichtigen Sie die Definition von Salad.
Tipp: Was wäre zugleich Tomate und Gurke?</translation>
    </message>
    <message>
        <source>Solution: no end of ancestors</source>
        <translation>Lösung: Ahnen ohne Ende</translation>
    </message>
    <message>
        <source>The axiom is cyclic: it applies again to each mother that it brings about.</source>
        <translation>Das Axiom ist zyklisch: Es gilt erneut für jede Mutter, die es hervorbringt.</translation>
    </message>
    <message>
        <source>Solution: define the family</source>
        <translation>Lösung: die Familie definieren</translation>
    </message>
    <message>
        <source>With ≡, whoever fits the description belongs to the concept. An aunt is a woman whose sibling is a parent.</source>
        <translation>Mit ≡ gehört zum Konzept, wer auf die Beschreibung passt. Eine Tante ist eine Frau, deren Bruder oder Schwester ein Kind hat.</translation>
    </message>
    <message>
        <source>Solution: a part is not a kind</source>
        <translation>Lösung: Ein Teil ist keine Art</translation>
    </message>
    <message>
        <source>The chain carries a location from a part to its whole.</source>
        <translation>Die Kette trägt einen Ort vom Teil zum Ganzen.</translation>
    </message>
    <message>
        <source>Solution: close the world</source>
        <translation>Lösung: die Welt schließen</translation>
    </message>
    <message>
        <source>∃ says what is there. It takes a ∀, a closure axiom, to say that nothing else is.</source>
        <translation>∃ sagt, was da ist. Dass sonst nichts da ist, sagt erst ein ∀, ein Abschlussaxiom.</translation>
    </message>
    <message>
        <source>Solution: find the way out</source>
        <translation>Lösung: den Ausgang finden</translation>
    </message>
    <message>
        <source>The star covers ways of every length, also of none.</source>
        <translation>Der Stern erfasst Wege jeder Länge, auch den leeren.</translation>
    </message>
    <message>
        <source>Solution: a firm of finite size</source>
        <translation>Lösung: eine endliche Firma</translation>
    </message>
    <message>
        <source>Two links leave each employee, so on average two must arrive.</source>
        <translation>Von jedem gehen zwei Beziehungen aus, also müssen im Mittel zwei ankommen.</translation>
    </message>
    <message>
        <source>Solution: repair the zoo</source>
        <translation>Lösung: den Zoo reparieren</translation>
    </message>
    <message>
        <source>Each justification had to lose an axiom. Not all mammals bear live young, and not only birds have bills.</source>
        <translation>Jede Begründung musste ein Axiom verlieren. Nicht alle Säugetiere gebären lebend, und nicht nur Vögel haben Schnäbel.</translation>
    </message>
    <message>
        <source>Solution: and, or, only</source>
        <translation>Lösung: und, oder, nur</translation>
    </message>
    <message>
        <source>&quot;Only tomato and cucumber&quot; means that each ingredient is one or the other.</source>
        <translation>„Nur Tomate und Gurke“ heißt, dass jede Zutat das eine oder das andere ist.</translation>
    </message>
    <message>
        <source>Solution: list them all</source>
        <translation>Lösung: alle aufzählen</translation>
    </message>
    <message>
        <source>A list of nominals leaves no room for a fourth colour.</source>
        <translation>Eine Liste von Nominalen lässt keinen Platz für eine vierte Farbe.</translation>
    </message>
    <message>
        <source>Solution: count to three</source>
        <translation>Lösung: bis drei zählen</translation>
    </message>
    <message>
        <source>Names count as different only once that is said.</source>
        <translation>Namen zählen erst als verschieden, wenn man es sagt.</translation>
    </message>
    <message>
        <source>Solution: relate the roles</source>
        <translation>Lösung: die Rollen verknüpfen</translation>
    </message>
    <message>
        <source>Read a chain from left to right: my parent&apos;s brother.</source>
        <translation>Eine Kette liest man von links nach rechts: erst zum Elternteil, dann zu dessen Bruder.</translation>
    </message>
    <message>
        <source>Exercise: list them all</source>
        <translation>Übung: alle aufzählen</translation>
    </message>
    <message>
        <source>The light shows neither red nor amber. It could still be blue, for all that the reasoner knows.</source>
        <translation>Die Ampel zeigt weder Rot noch Gelb. Nach allem, was der Reasoner weiß, könnte sie blau sein.</translation>
    </message>
    <message>
        <source>Task: say which colours there are, in one axiom.</source>
        <translation>Aufgabe: Sagen Sie in einem Axiom, welche Farben es gibt.</translation>
    </message>
    <message>
        <source>Exercise: count to three</source>
        <translation>Übung: bis drei zählen</translation>
    </message>
    <message>
        <source>Three children are listed, and still Eva is not known to have three.</source>
        <translation>Drei Kinder sind genannt, und doch ist nicht bekannt, dass Eva drei hat.</translation>
    </message>
    <message>
        <source>Task: add one statement about the children. Hint: how many children has she in the counter-model?</source>
        <translation>Aufgabe: Ergänzen Sie eine Aussage über die Kinder.
Tipp: Wie viele Kinder hat sie im Gegenmodell?</translation>
    </message>
    <message>
        <source>Exercise: relate the roles</source>
        <translation>Übung: die Rollen verknüpfen</translation>
    </message>
    <message>
        <source>To the reasoner, these roles have nothing to do with each other.</source>
        <translation>Für den Reasoner haben diese Rollen nichts miteinander zu tun.</translation>
    </message>
    <message>
        <source>Task: add three role axioms, and no facts. Hint: an inverse, an inclusion and a chain.</source>
        <translation>Aufgabe: Ergänzen Sie drei Rollenaxiome und keine Fakten.
Tipp: eine Inverse, eine Inklusion und eine Kette.</translation>
    </message>
    <message>
        <source>Try: select the violated axiom to see who breaks it. Then take  robot  out of Course. What else must change before this is a model?</source>
        <translation>Probieren Sie: Wählen Sie das verletzte Axiom, um zu sehen, wer es bricht. Nehmen Sie dann robot aus Course. Was muss sich noch ändern, damit dies ein Modell ist?</translation>
    </message>
    <message>
        <source>These need no axiom.</source>
        <translation>Diese brauchen kein Axiom.</translation>
    </message>
    <message>
        <source>Try: press Model to see the chain bent into a loop. Then turn blocking off in the settings at the top right, and press Play.</source>
        <translation>Probieren Sie: Drücken Sie „Modell“, und die Kette wird zur Schleife. Schalten Sie dann in den Einstellungen oben rechts die Blockierung aus, und spielen Sie den Lauf ab.</translation>
    </message>
    <message>
        <source>Try: step back and forth. If Bob is not married, Ann is the one. If he is, he is the one. Each case clashes with the denial that the tableau starts from.</source>
        <translation>Probieren Sie: Gehen Sie vor und zurück. Ist Bob unverheiratet, so ist Ann die Gesuchte, sonst er selbst. Jeder Fall widerspricht der Verneinung, von der das Tableau ausgeht.</translation>
    </message>
    <message>
        <source>Try: step back to before the merge. Which talks may be the same? Then add  Disjoint(Keynote, Demo).</source>
        <translation>Probieren Sie: Gehen Sie vor die Verschmelzung zurück. Welche Vorträge können gleich sein? Ergänzen Sie dann Disjoint(Keynote,&#xa0;Demo).</translation>
    </message>
    <message>
        <source>Ranges of numbers</source>
        <translation>Zahlenbereiche</translation>
    </message>
    <message>
        <source>Try: go to the first step and press Play. After the normalisation, the label of C grows until it holds B.</source>
        <translation>Probieren Sie: Gehen Sie zum ersten Schritt, und spielen Sie den Lauf ab. Nach der Normalisierung wächst die Beschriftung von C, bis sie B enthält.</translation>
    </message>
    <message>
        <source>Try: choose the next encodings from the list. Each is a knowledge base, and C stays satisfiable in it.</source>
        <translation>Probieren Sie: Wählen Sie die nächsten Kodierungen aus der Liste. Jede ist eine Wissensbasis, in der C erfüllbar bleibt.</translation>
    </message>
    <message>
        <source>Try: step back, and follow the ⊤-rule to each node. Then choose By hand, and pick other options. Which clash?</source>
        <translation>Probieren Sie: Gehen Sie zurück, und folgen Sie der ⊤-Regel zu jedem Knoten. Wählen Sie dann „Von&#xa0;Hand“ andere Optionen. Welche führen zum Widerspruch?</translation>
    </message>
    <message>
        <source>Try: click one axiom after the other, and compare the formulas with the English reading.</source>
        <translation>Probieren Sie: Klicken Sie ein Axiom nach dem anderen an, und vergleichen Sie die Formeln mit der englischen Lesart.</translation>
    </message>
    <message>
        <source>Try: open Repairs, compare what each would lose, and apply the one that you believe in. Ctrl+Z takes it back.</source>
        <translation>Probieren Sie: Öffnen Sie „Reparaturen“, vergleichen Sie, was jede kostet, und wenden Sie die an, die Sie überzeugt. Strg+Z nimmt sie zurück.</translation>
    </message>
    <message>
        <source>Try: find two sets of axioms that meet all three justifications, and check them under Repairs. Then step through the HS-tree.</source>
        <translation>Probieren Sie: Finden Sie zwei Axiomenmengen, die alle drei Begründungen treffen, und prüfen Sie sie unter „Reparaturen“. Gehen Sie dann den HS-Baum durch.</translation>
    </message>
    <message>
        <source>Try: in the settings at the top right, turn off &quot;Prune when merging&quot;, and set the rule order to &quot;Choose and merge last&quot;. Then press Play.</source>
        <translation>Probieren Sie: Schalten Sie in den Einstellungen oben rechts „Beim Verschmelzen beschneiden“ aus, und stellen Sie die Reihenfolge auf „Zuletzt wählen und verschmelzen“. Spielen Sie dann den Lauf ab.</translation>
    </message>
    <message>
        <source>Task: change the second axiom to say so. Then ask sat Human,  step through, and find the blocked node.</source>
        <translation>Aufgabe: Ändern Sie das zweite Axiom entsprechend. Fragen Sie dann sat&#xa0;Human, gehen Sie den Lauf durch, und finden Sie den blockierten Knoten.</translation>
    </message>
    <message>
        <source>Try: ask why every Teenager is a Minor or an Adult, though Teenager lies below neither. Change 19 to 17.</source>
        <translation>Probieren Sie: Fragen Sie, warum jeder Teenager Minor oder Adult ist, obwohl Teenager unter keinem von beiden liegt. Ändern Sie dann 19 in 17.</translation>
    </message>
    <message>
        <source>Try: compare the four definitions, unfolded. Then add Level4 ≡ ∃left.Level0  to make a cycle.</source>
        <translation>Probieren Sie: Vergleichen Sie die vier aufgefalteten Definitionen. Erzeugen Sie dann mit Level4&#xa0;≡&#xa0;∃left.Level0 einen Zyklus.</translation>
    </message>
</context>
<context>
    <name>LimitsDialog</name>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>&amp;Time for each task</source>
        <translation>&amp;Zeit für jede Aufgabe</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>&amp;Memory for all of Alcove</source>
        <translation>&amp;Speicher für ganz Alcove</translation>
    </message>
    <message>
        <source>MB</source>
        <translation>MB</translation>
    </message>
    <message>
        <source>Reasoning that reaches a limit ends in “unknown”, with the reason.
Your text is not affected. 0 means no limit.</source>
        <translation>Was an eine Grenze stößt, endet mit „unbekannt“ und dem Grund.
Ihr Text bleibt unberührt. 0 heißt keine Grenze.</translation>
    </message>
</context>
<context>
    <name>LinkIndex</name>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open the University &amp;Example</source>
        <translation>Universitäts&amp;beispiel öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Export &amp;Inferred Axioms…</source>
        <translation>&amp;Abgeleitete Axiome exportieren…</translation>
    </message>
    <message>
        <source>Export the &amp;Diagram…</source>
        <translation>&amp;Diagramm exportieren…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>B&amp;eenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>A&amp;lles auswählen</translation>
    </message>
    <message>
        <source>Insert &amp;Symbol</source>
        <translation>S&amp;ymbol einfügen</translation>
    </message>
    <message>
        <source>Find a &amp;Name</source>
        <translation>&amp;Namen suchen</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Zur &amp;Definition</translation>
    </message>
    <message>
        <source>F12</source>
        <translation>F12</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>Go to the &amp;Text</source>
        <translation>Zum &amp;Text</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Go to the T&amp;ree</source>
        <translation>Zum &amp;Baum</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>Ctrl+Shift+M</source>
        <translation>Ctrl+Shift+M</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>&amp;Größere Schrift</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>&amp;Kleinere Schrift</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>Reset Sizes and La&amp;yout</source>
        <translation>Größen und Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>&amp;Inferenz</translation>
    </message>
    <message>
        <source>&amp;Ask a Question</source>
        <translation>&amp;Frage stellen</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>&amp;Why?</source>
        <translation>&amp;Warum?</translation>
    </message>
    <message>
        <source>Ctrl+Return</source>
        <translation>Ctrl+Return</translation>
    </message>
    <message>
        <source>Ctrl+Enter</source>
        <translation>Ctrl+Enter</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Anhalten</translation>
    </message>
    <message>
        <source>Ctrl+.</source>
        <translation>Ctrl+.</translation>
    </message>
    <message>
        <source>&amp;Reason Again</source>
        <translation>&amp;Erneut schlussfolgern</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>Logic and &amp;Profiles</source>
        <translation>Logik und &amp;Profile</translation>
    </message>
    <message>
        <source>&amp;Limits…</source>
        <translation>&amp;Grenzen…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Alcove</source>
        <translation>Über &amp;Alcove</translation>
    </message>
    <message>
        <source>About Alcove</source>
        <translation>Über Alcove</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Alcove %1&lt;/h3&gt;&lt;p&gt;An IDE for description-logic knowledge bases.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Alcove %1&lt;/h3&gt;&lt;p&gt;Eine IDE für beschreibungslogische Wissensbasen.&lt;/p&gt;&lt;p&gt;Die deutschen Texte hat ein Sprachmodell übersetzt.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About &amp;Qt</source>
        <translation>Über &amp;Qt</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Re&amp;load from the Disk</source>
        <translation>Vom Datenträger neu &amp;laden</translation>
    </message>
    <message>
        <source>&amp;Command Palette…</source>
        <translation>B&amp;efehlspalette…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>Ctrl+Tab</source>
        <translation>Ctrl+Tab</translation>
    </message>
    <message>
        <source>Ctrl+PgDown</source>
        <translation>Ctrl+PgDown</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Tab</source>
        <translation>Ctrl+Shift+Tab</translation>
    </message>
    <message>
        <source>Ctrl+PgUp</source>
        <translation>Ctrl+PgUp</translation>
    </message>
    <message>
        <source>Presentation &amp;Mode</source>
        <translation>Präsentations&amp;modus</translation>
    </message>
    <message>
        <source>Shift+F5</source>
        <translation>Shift+F5</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>F11</source>
        <translation>F11</translation>
    </message>
    <message>
        <source>&amp;Welcome and Examples</source>
        <translation>&amp;Willkommen und Beispiele</translation>
    </message>
    <message>
        <source>&amp;Syntax Reference</source>
        <translation>&amp;Syntaxübersicht</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>Type the name of a command</source>
        <translation>Namen eines Befehls eingeben</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>C&amp;omplete the Name</source>
        <translation>Namen &amp;vervollständigen</translation>
    </message>
    <message>
        <source>Ctrl+Space</source>
        <translation>Ctrl+Space</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>Ctrl+/</source>
        <translation>Ctrl+/</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Find Ne&amp;xt</source>
        <translation>Wei&amp;tersuchen</translation>
    </message>
    <message>
        <source>F3</source>
        <translation>F3</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rü&amp;ckwärts suchen</translation>
    </message>
    <message>
        <source>Shift+F3</source>
        <translation>Shift+F3</translation>
    </message>
    <message>
        <source>Rep&amp;lace…</source>
        <translation>Erset&amp;zen…</translation>
    </message>
    <message>
        <source>Ctrl+H</source>
        <translation>Ctrl+H</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>&amp;Quick Fix…</source>
        <translation>Sc&amp;hnellkorrektur…</translation>
    </message>
    <message>
        <source>Alt+Return</source>
        <translation>Alt+Return</translation>
    </message>
    <message>
        <source>Alt+Enter</source>
        <translation>Alt+Enter</translation>
    </message>
    <message>
        <source>Format t&amp;he Text</source>
        <translation>Text &amp;formatieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+I</source>
        <translation>Ctrl+Shift+I</translation>
    </message>
    <message>
        <source>&amp;Write the Symbols in Unicode</source>
        <translation>Symbole in U&amp;nicode schreiben</translation>
    </message>
    <message>
        <source>Write the Symbols in ASC&amp;II</source>
        <translation>Symbole in ASC&amp;II schreiben</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>Find &amp;Usages</source>
        <translation>&amp;Verwendungen suchen</translation>
    </message>
    <message>
        <source>Shift+F12</source>
        <translation>Shift+F12</translation>
    </message>
    <message>
        <source>D&amp;escribe the Name</source>
        <translation>Namen b&amp;eschreiben</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Go to &amp;Symbol…</source>
        <translation>Zum &amp;Symbol…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+O</source>
        <translation>Ctrl+Shift+O</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Zur &amp;Zeile…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>Go to the &amp;Matching Bracket</source>
        <translation>Zur passenden &amp;Klammer</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>Zu&amp;rück</translation>
    </message>
    <message>
        <source>Alt+Left</source>
        <translation>Alt+Left</translation>
    </message>
    <message>
        <source>Ne&amp;xt Tab</source>
        <translation>Nä&amp;chster Tab</translation>
    </message>
    <message>
        <source>&amp;Previous Tab</source>
        <translation>V&amp;origer Tab</translation>
    </message>
    <message>
        <source>H&amp;ints</source>
        <translation>&amp;Hinweise</translation>
    </message>
    <message>
        <source>Ctrl+Shift+H</source>
        <translation>Ctrl+Shift+H</translation>
    </message>
    <message>
        <source>&amp;Gained and Lost Inferences</source>
        <translation>Ge&amp;wonnene und verlorene Folgerungen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+G</source>
        <translation>Ctrl+Shift+G</translation>
    </message>
    <message>
        <source>F&amp;olding</source>
        <translation>Fa&amp;lten</translation>
    </message>
    <message>
        <source>&amp;Fold the Section</source>
        <translation>Abschnitt &amp;zuklappen</translation>
    </message>
    <message>
        <source>Ctrl+[</source>
        <translation>Ctrl+[</translation>
    </message>
    <message>
        <source>&amp;Unfold the Section</source>
        <translation>Abschnitt &amp;aufklappen</translation>
    </message>
    <message>
        <source>Ctrl+]</source>
        <translation>Ctrl+]</translation>
    </message>
    <message>
        <source>Fold &amp;All</source>
        <translation>A&amp;lle zuklappen</translation>
    </message>
    <message>
        <source>U&amp;nfold All</source>
        <translation>All&amp;e aufklappen</translation>
    </message>
    <message>
        <source>Do&amp;wnload Imports…</source>
        <translation>Importe &amp;herunterladen…</translation>
    </message>
    <message>
        <source>Answer as L&amp;oaded</source>
        <translation>Mit dem Gela&amp;denen antworten</translation>
    </message>
</context>
<context>
    <name>ModelSheet</name>
    <message>
        <source>counterexample</source>
        <translation>Gegenbeispiel</translation>
    </message>
    <message>
        <source>an instance</source>
        <translation>eine Instanz</translation>
    </message>
    <message>
        <source>and so on</source>
        <translation>und so weiter</translation>
    </message>
</context>
<context>
    <name>Navigation</name>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Type a name, a label or a heading</source>
        <translation>Namen, Bezeichnung oder Überschrift eingeben</translation>
    </message>
    <message>
        <source>Type a line number</source>
        <translation>Zeilennummer eingeben</translation>
    </message>
    <message>
        <source>The text has lines 1 to %1.</source>
        <translation>Der Text hat die Zeilen 1 bis %1.</translation>
    </message>
    <message>
        <source>Go to line %1</source>
        <translation>Zu Zeile %1</translation>
    </message>
    <message>
        <source>There may be more. Type on to narrow the list.</source>
        <translation>Es kann weitere geben. Tippen Sie weiter, um die Liste einzugrenzen.</translation>
    </message>
</context>
<context>
    <name>ReplyTexts</name>
    <message>
        <source>unsatisfiable</source>
        <translation>unerfüllbar</translation>
    </message>
    <message numerus="yes">
        <source>%n subclass(es)</source>
        <translation>
            <numerusform>%n Unterklasse</numerusform>
            <numerusform>%n Unterklassen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s)</source>
        <translation>
            <numerusform>%n Instanz</numerusform>
            <numerusform>%n Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>list</source>
        <translation>auflisten</translation>
    </message>
    <message>
        <source>unknown: %1</source>
        <translation>unbekannt: %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>why not?</source>
        <translation>warum nicht?</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>warum?</translation>
    </message>
    <message>
        <source>show a model</source>
        <translation>Modell zeigen</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>gilt</translation>
    </message>
    <message>
        <source>as expected</source>
        <translation>wie erwartet</translation>
    </message>
    <message>
        <source>fails: it follows</source>
        <translation>falsch: es folgt</translation>
    </message>
    <message>
        <source>fails: it does not follow</source>
        <translation>falsch: es folgt nicht</translation>
    </message>
    <message>
        <source>This follows from the axioms.</source>
        <translation>Das folgt aus den Axiomen.</translation>
    </message>
    <message>
        <source>This does not follow from the axioms.</source>
        <translation>Das folgt nicht aus den Axiomen.</translation>
    </message>
    <message>
        <source>answer as loaded</source>
        <translation>mit dem Geladenen antworten</translation>
    </message>
    <message>
        <source>as loaded: %1</source>
        <translation>wie geladen: %1</translation>
    </message>
    <message>
        <source>may be incomplete: %1</source>
        <translation>vielleicht unvollständig: %1</translation>
    </message>
    <message>
        <source>as loaded</source>
        <translation>wie geladen</translation>
    </message>
    <message>
        <source>may be incomplete</source>
        <translation>vielleicht unvollständig</translation>
    </message>
    <message>
        <source>Part of the text is left out of the reasoning, so more may follow.</source>
        <translation>Ein Teil des Textes bleibt beim Schlussfolgern außen vor, daher kann mehr folgen.</translation>
    </message>
    <message>
        <source>This is the answer for the axioms that could be read and decided. The others may change it.</source>
        <translation>Dies ist die Antwort für die Axiome, die sich lesen und entscheiden ließen. Die übrigen können sie ändern.</translation>
    </message>
    <message>
        <source>nothing to list: the knowledge base is inconsistent</source>
        <translation>nichts aufzulisten: Die Wissensbasis ist inkonsistent</translation>
    </message>
    <message>
        <source>fails: the knowledge base is inconsistent</source>
        <translation>schlägt fehl: Die Wissensbasis ist inkonsistent</translation>
    </message>
    <message>
        <source>follows only because everything does</source>
        <translation>folgt nur, weil alles folgt</translation>
    </message>
    <message>
        <source>no, but only because nothing is satisfiable</source>
        <translation>nein, aber nur weil nichts erfüllbar ist</translation>
    </message>
    <message>
        <source>fails: inconsistent</source>
        <translation>schlägt fehl: inkonsistent</translation>
    </message>
    <message>
        <source>inconsistent</source>
        <translation>inkonsistent</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so everything follows from it, and no concept can have an instance.</source>
        <translation>Die Wissensbasis ist inkonsistent, daher folgt alles aus ihr, und kein Konzept kann eine Instanz haben.</translation>
    </message>
</context>
<context>
    <name>SyntaxReference</name>
    <message>
        <source>Concepts</source>
        <translation>Konzepte</translation>
    </message>
    <message>
        <source>everything</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>not C</source>
        <translation>nicht C</translation>
    </message>
    <message>
        <source>both</source>
        <translation>beides</translation>
    </message>
    <message>
        <source>at least one of the two</source>
        <translation>mindestens eines von beiden</translation>
    </message>
    <message>
        <source>if C, then D</source>
        <translation>wenn C, dann D</translation>
    </message>
    <message>
        <source>some r-successor is a C</source>
        <translation>ein r-Nachfolger ist ein C</translation>
    </message>
    <message>
        <source>every r-successor is a C</source>
        <translation>jeder r-Nachfolger ist ein C</translation>
    </message>
    <message>
        <source>at least two are</source>
        <translation>mindestens zwei sind es</translation>
    </message>
    <message>
        <source>at most one r-successor</source>
        <translation>höchstens ein r-Nachfolger</translation>
    </message>
    <message>
        <source>exactly these individuals</source>
        <translation>genau diese Individuen</translation>
    </message>
    <message>
        <source>linked to itself</source>
        <translation>mit sich selbst verbunden</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>r, read backwards</source>
        <translation>r, rückwärts gelesen</translation>
    </message>
    <message>
        <source>r, then s</source>
        <translation>r, dann s</translation>
    </message>
    <message>
        <source>r or s</source>
        <translation>r oder s</translation>
    </message>
    <message>
        <source>any number of steps</source>
        <translation>beliebig viele Schritte</translation>
    </message>
    <message>
        <source>one step or more</source>
        <translation>mindestens ein Schritt</translation>
    </message>
    <message>
        <source>stay, where D holds</source>
        <translation>bleiben, wo D gilt</translation>
    </message>
    <message>
        <source>Data and files</source>
        <translation>Daten und Dateien</translation>
    </message>
    <message>
        <source>a data value</source>
        <translation>ein Datenwert</translation>
    </message>
    <message>
        <source>a range of values</source>
        <translation>ein Wertebereich</translation>
    </message>
    <message>
        <source>features of EL++</source>
        <translation>Merkmale von EL++</translation>
    </message>
    <message>
        <source>an annotation</source>
        <translation>eine Annotation</translation>
    </message>
    <message>
        <source>allows names like p:C</source>
        <translation>erlaubt Namen wie p:C</translation>
    </message>
    <message>
        <source>adds a file&apos;s axioms</source>
        <translation>lädt die Axiome einer Datei</translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation>Axiome</translation>
    </message>
    <message>
        <source>every C is a D</source>
        <translation>jedes C ist ein D</translation>
    </message>
    <message>
        <source>the same instances</source>
        <translation>dieselben Instanzen</translation>
    </message>
    <message>
        <source>no common instance</source>
        <translation>keine gemeinsame Instanz</translation>
    </message>
    <message>
        <source>every r-link is an s-link</source>
        <translation>aus r folgt s</translation>
    </message>
    <message>
        <source>a chain implies a link</source>
        <translation>aus der Kette folgt t</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>auch %1</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Fakten</translation>
    </message>
    <message>
        <source>a is a C</source>
        <translation>a ist ein C</translation>
    </message>
    <message>
        <source>r links a to b</source>
        <translation>r verbindet a mit b</translation>
    </message>
    <message>
        <source>r does not link them</source>
        <translation>r verbindet sie nicht</translation>
    </message>
    <message>
        <source>one individual</source>
        <translation>ein Individuum</translation>
    </message>
    <message>
        <source>two individuals</source>
        <translation>zwei Individuen</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>Does it follow?</source>
        <translation>Folgt es?</translation>
    </message>
    <message>
        <source>Can C have an instance?</source>
        <translation>Kann C eine Instanz haben?</translation>
    </message>
    <message>
        <source>Is there a model?</source>
        <translation>Gibt es ein Modell?</translation>
    </message>
    <message>
        <source>What lies above and below C?</source>
        <translation>Was liegt über und unter C?</translation>
    </message>
    <message>
        <source>expected to follow</source>
        <translation>soll folgen</translation>
    </message>
    <message>
        <source>expected not to follow</source>
        <translation>soll nicht folgen</translation>
    </message>
    <message>
        <source>in all finite models</source>
        <translation>in allen endlichen Modellen</translation>
    </message>
    <message>
        <source>Syntax Reference</source>
        <translation>Syntaxübersicht</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>One statement a line. # starts a comment. Names need no declaration.</source>
        <translation>Eine Aussage je Zeile. # beginnt einen Kommentar. Namen brauchen keine Deklaration.</translation>
    </message>
    <message>
        <source>¬, ∃, ∀ and counting bind tightest, then ⊓, ⊔ and ⇒.</source>
        <translation>¬, ∃, ∀ und Zählen binden am stärksten, dann ⊓, ⊔ und ⇒.</translation>
    </message>
    <message>
        <source>Type the ASCII form, or a LaTeX name: \sqcap turns into ⊓.</source>
        <translation>Tippen Sie die ASCII-Form oder einen LaTeX-Namen: Aus \sqcap wird ⊓.</translation>
    </message>
    <message>
        <source>Put a name with spaces in back quotes: `first year`.</source>
        <translation>Ein Name mit Leerzeichen steht in Backticks: `erstes Jahr`.</translation>
    </message>
    <message>
        <source>Paste LaTeX or Manchester syntax as it is: Format tidies it.</source>
        <translation>Fügen Sie LaTeX oder Manchester-Syntax unverändert ein: Formatieren räumt auf.</translation>
    </message>
</context>
<context>
    <name>TreePage</name>
    <message>
        <source>J%1</source>
        <translation>J%1</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>pruned</source>
        <translation>beschnitten</translation>
    </message>
    <message>
        <source>reused</source>
        <translation>wiederverwendet</translation>
    </message>
    <message>
        <source>repair</source>
        <translation>Reparatur</translation>
    </message>
</context>
<context>
    <name>Views</name>
    <message>
        <source>Hierarchy</source>
        <translation>Hierarchie</translation>
    </message>
    <message>
        <source>ABox</source>
        <translation>ABox</translation>
    </message>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Übersetzen</translation>
    </message>
</context>
<context>
    <name>activity-downloading</name>
    <message>
        <source>downloading</source>
        <translation>lädt herunter</translation>
    </message>
</context>
<context>
    <name>activity-reading-file</name>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
</context>
<context>
    <name>alcove::AboxView</name>
    <message>
        <source>Inferred links</source>
        <translation>Abgeleitete Beziehungen</translation>
    </message>
    <message>
        <source>Also draw the links that follow but are not stated</source>
        <translation>Auch die Beziehungen zeichnen, die folgen, aber nicht angegeben sind</translation>
    </message>
    <message>
        <source>individuals</source>
        <translation>individuen</translation>
    </message>
    <message>
        <source>No individuals yet</source>
        <translation>Noch keine Individuen</translation>
    </message>
    <message>
        <source>The individuals are drawn here with their concepts and links, both the stated and the inferred.</source>
        <translation>Hier erscheinen die Individuen mit ihren Konzepten und Beziehungen, den angegebenen wie den abgeleiteten.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>The inferred links are missing, because %1.</source>
        <translation>Die abgeleiteten Beziehungen fehlen: %1.</translation>
    </message>
</context>
<context>
    <name>alcove::AskBar</name>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Step through</source>
        <translation>Schritt für Schritt</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>A ⊑ B, a : C, sat C, consistent, or a concept</source>
        <translation>A ⊑ B, a : C, sat C, consistent oder ein Konzept</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Press Enter to ask</source>
        <translation>Eingabetaste stellt die Frage</translation>
    </message>
    <message>
        <source>Answer as loaded</source>
        <translation>Mit dem Geladenen antworten</translation>
    </message>
    <message>
        <source>Answer for the axioms that could be read and decided, as if the others were not there</source>
        <translation>Für die Axiome antworten, die sich lesen und entscheiden ließen, als gäbe es die übrigen nicht</translation>
    </message>
    <message>
        <source>There is no fix for this question.</source>
        <translation>Für diese Frage gibt es keine Korrektur.</translation>
    </message>
    <message>
        <source>The question cannot be read</source>
        <translation>Die Frage ist nicht lesbar</translation>
    </message>
</context>
<context>
    <name>alcove::Banner</name>
    <message>
        <source>The knowledge base is inconsistent.</source>
        <translation>Die Wissensbasis ist inkonsistent.</translation>
    </message>
    <message>
        <source>It has no model, so everything follows from it.</source>
        <translation>Sie hat kein Modell, daher folgt alles aus ihr.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Answering as loaded.</source>
        <translation>Antworten mit dem Geladenen.</translation>
    </message>
    <message>
        <source>Only the axioms that could be read and decided count. The whole ontology may say more.</source>
        <translation>Es zählen nur die Axiome, die sich lesen und entscheiden ließen. Die ganze Ontologie kann mehr sagen.</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Ausschalten</translation>
    </message>
</context>
<context>
    <name>alcove::Canvas</name>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Zoom out (-)</source>
        <translation>Verkleinern (-)</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <translation>Vergrößern (+)</translation>
    </message>
    <message>
        <source>Show everything (0)</source>
        <translation>Alles zeigen (0)</translation>
    </message>
</context>
<context>
    <name>alcove::ChangeList</name>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>After an edit, the subsumptions and instances that it gained and lost are listed here.</source>
        <translation>Nach einer Änderung stehen hier die gewonnenen und verlorenen Subsumtionen und Instanzen.</translation>
    </message>
    <message>
        <source>Nothing can be compared, because the reasoning did not finish.</source>
        <translation>Es lässt sich nichts vergleichen, weil das Schlussfolgern nicht fertig wurde.</translation>
    </message>
    <message>
        <source>The edit will be compared once its error is mended.</source>
        <translation>Die Änderung wird verglichen, sobald ihr Fehler behoben ist.</translation>
    </message>
    <message>
        <source>The last edit made the knowledge base inconsistent, so that everything follows.</source>
        <translation>Die letzte Änderung hat die Wissensbasis inkonsistent gemacht, sodass alles folgt.</translation>
    </message>
    <message>
        <source>now inconsistent</source>
        <translation>jetzt inkonsistent</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>warum?</translation>
    </message>
    <message>
        <source>The knowledge base is still inconsistent.</source>
        <translation>Die Wissensbasis ist weiterhin inkonsistent.</translation>
    </message>
    <message>
        <source>The last edit took the contradiction away.</source>
        <translation>Die letzte Änderung hat den Widerspruch beseitigt.</translation>
    </message>
    <message>
        <source>contradiction gone</source>
        <translation>Widerspruch beseitigt</translation>
    </message>
    <message>
        <source>The last edit changed no subsumption and no instance.</source>
        <translation>Die letzte Änderung betraf keine Subsumtion und keine Instanz.</translation>
    </message>
    <message>
        <source>Inferences of the last edit: %L1 gained, %L2 lost.</source>
        <translation>Folgerungen der letzten Änderung: %L1 gewonnen, %L2 verloren.</translation>
    </message>
    <message>
        <source>Up to %L1 of each are listed.</source>
        <translation>Aufgeführt sind jeweils bis zu %L1.</translation>
    </message>
    <message>
        <source>What is left out of the reasoning may change this.</source>
        <translation>Was beim Schlussfolgern ausgelassen wird, kann das ändern.</translation>
    </message>
    <message>
        <source>why not?</source>
        <translation>warum nicht?</translation>
    </message>
</context>
<context>
    <name>alcove::Completion</name>
    <message>
        <source>Names that fit</source>
        <translation>Passende Namen</translation>
    </message>
    <message>
        <source>No other name fits here.</source>
        <translation>Hier passt kein anderer Name.</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
</context>
<context>
    <name>alcove::DescriptionPage</name>
    <message>
        <source>The concept&apos;s place among the others</source>
        <translation>Der Platz des Konzepts unter den anderen</translation>
    </message>
    <message>
        <source>Working on it…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>No sure answer</source>
        <translation>Keine sichere Antwort</translation>
    </message>
    <message>
        <source>The concept is unsatisfiable</source>
        <translation>Das Konzept ist unerfüllbar</translation>
    </message>
    <message>
        <source>It can have no instances, so it lies below every concept.</source>
        <translation>Es kann keine Instanzen haben und liegt daher unter jedem Konzept.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Superclasses</source>
        <translation>Oberklassen</translation>
    </message>
    <message>
        <source>Equivalent concepts</source>
        <translation>Äquivalente Konzepte</translation>
    </message>
    <message>
        <source>Subclasses</source>
        <translation>Unterklassen</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>direct</source>
        <translation>direkt</translation>
    </message>
    <message>
        <source>Back to the overview</source>
        <translation>Zurück zur Übersicht</translation>
    </message>
    <message>
        <source>These lists are for the axioms as loaded. The whole ontology may add to them.</source>
        <translation>Diese Listen gelten für die geladenen Axiome. Die ganze Ontologie kann sie verlängern.</translation>
    </message>
    <message>
        <source>These lists may be incomplete, because part of the text is left out of the reasoning.</source>
        <translation>Diese Listen können unvollständig sein, weil ein Teil des Textes beim Schlussfolgern außen vor bleibt.</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent</source>
        <translation>Die Wissensbasis ist inkonsistent</translation>
    </message>
    <message>
        <source>Everything follows from it, so there is nothing to list.</source>
        <translation>Aus ihr folgt alles, daher gibt es nichts aufzulisten.</translation>
    </message>
    <message>
        <source>%L1 known</source>
        <translation>%L1 bekannt</translation>
    </message>
    <message>
        <source>and %L1 more · show all %L2</source>
        <translation>und %L1 weitere · alle %L2 zeigen</translation>
    </message>
</context>
<context>
    <name>alcove::DiagramPanel</name>
    <message>
        <source>Collapse</source>
        <translation>Zuklappen</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Aufklappen</translation>
    </message>
    <message>
        <source>Stated. Click to see why.</source>
        <translation>Angegeben. Ein Klick zeigt, warum.</translation>
    </message>
    <message>
        <source>Inferred. Click to see why.</source>
        <translation>Abgeleitet. Ein Klick zeigt, warum.</translation>
    </message>
    <message>
        <source>stated</source>
        <translation>angegeben</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>No diagram</source>
        <translation>Kein Diagramm</translation>
    </message>
    <message>
        <source>Export as SVG, PDF, PNG or DOT…</source>
        <translation>Als SVG, PDF, PNG oder DOT exportieren…</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Graphviz-Graph</translation>
    </message>
    <message>
        <source>Go to Definition</source>
        <translation>Zur Definition</translation>
    </message>
    <message>
        <source>List Superclasses, Subclasses and Instances</source>
        <translation>Oberklassen, Unterklassen und Instanzen auflisten</translation>
    </message>
    <message>
        <source>Why %1?</source>
        <translation>Warum %1?</translation>
    </message>
    <message>
        <source>No result yet</source>
        <translation>Noch kein Ergebnis</translation>
    </message>
    <message>
        <source>The diagram appears once the text has been read.</source>
        <translation>Das Diagramm erscheint, sobald der Text gelesen ist.</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Kein Ergebnis</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent</source>
        <translation>Die Wissensbasis ist inkonsistent</translation>
    </message>
    <message>
        <source>It has no model, so everything follows from it, and there is nothing to draw.</source>
        <translation>Sie hat kein Modell. Also folgt alles aus ihr, und es gibt nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Some of this is only what is stated, because %1.</source>
        <translation>Manches hier ist nur das Angegebene: %1.</translation>
    </message>
    <message>
        <source>Some of this is only what is stated. The reasoner is still at work.</source>
        <translation>Manches hier ist nur das Angegebene. Der Reasoner arbeitet noch.</translation>
    </message>
    <message>
        <source>Part of the text is left out of the reasoning, so more may follow than is drawn.</source>
        <translation>Ein Teil des Textes bleibt unberücksichtigt, daher kann mehr folgen, als gezeichnet ist.</translation>
    </message>
    <message>
        <source>This is only what is stated, because the knowledge base is inconsistent.</source>
        <translation>Dies ist nur das Angegebene, weil die Wissensbasis inkonsistent ist.</translation>
    </message>
</context>
<context>
    <name>alcove::DlEditor</name>
    <message>
        <source>Text of the knowledge base</source>
        <translation>Text der Wissensbasis</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>nicht gefunden</translation>
    </message>
    <message>
        <source>locate…</source>
        <translation>suchen…</translation>
    </message>
    <message>
        <source>%1 can have no instances</source>
        <translation>%1 kann keine Instanzen haben</translation>
    </message>
    <message>
        <source>%1 can relate nothing</source>
        <translation>%1 kann nichts verbinden</translation>
    </message>
    <message>
        <source>unsatisfiable</source>
        <translation>unerfüllbar</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>warum?</translation>
    </message>
    <message>
        <source>This stands in %1, line %2.</source>
        <translation>Das steht in %1, Zeile %2.</translation>
    </message>
    <message>
        <source>(Tab)</source>
        <translation>(Tab)</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Setzen Sie zuerst den Cursor auf einen Namen.</translation>
    </message>
    <message>
        <source>Fix (Alt+Enter): %1</source>
        <translation>Korrektur (Alt+Eingabe): %1</translation>
    </message>
    <message>
        <source>fix…</source>
        <translation>korrigieren…</translation>
    </message>
</context>
<context>
    <name>alcove::Document</name>
    <message>
        <source>untitled.dl</source>
        <translation>unbenannt.dl</translation>
    </message>
    <message>
        <source>The file was not opened, because you went on editing this text.</source>
        <translation>Die Datei wurde nicht geöffnet, weil Sie diesen Text weiter bearbeitet haben.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3</source>
        <translation>%1, Zeile %2, Spalte %3</translation>
    </message>
    <message>
        <source>The file was not opened. %1: %2</source>
        <translation>Die Datei wurde nicht geöffnet. %1: %2</translation>
    </message>
    <message>
        <source>%1 was not opened, because %2.</source>
        <translation>%1 wurde nicht geöffnet: %2.</translation>
    </message>
</context>
<context>
    <name>alcove::DocumentTab</name>
    <message>
        <source>No copy of the unsaved text can be kept, so a crash would lose it: %1</source>
        <translation>Vom ungespeicherten Text kann keine Kopie angelegt werden; bei einem Absturz ginge er verloren: %1</translation>
    </message>
    <message>
        <source>Save the text first: where its imports lie is noted in a catalog beside it.</source>
        <translation>Speichern Sie zuerst den Text: Wo seine Importe liegen, wird in einem Katalog daneben vermerkt.</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>The place of the import could not be noted.</source>
        <translation>Der Ort des Imports konnte nicht vermerkt werden.</translation>
    </message>
    <message>
        <source>Noted in catalog-v001.xml.</source>
        <translation>In catalog-v001.xml vermerkt.</translation>
    </message>
    <message>
        <source>Keep It</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Go Back to the File</source>
        <translation>Zurück zur Datei</translation>
    </message>
    <message>
        <source>Alcove did not end in order. This is the text that you had not saved.</source>
        <translation>Alcove wurde nicht ordnungsgemäß beendet. Dies ist der Text, den Sie nicht gespeichert hatten.</translation>
    </message>
    <message>
        <source>Knowledge bases (%1)</source>
        <translation>Wissensbasen (%1)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>With its imports as they are now, %1 reads differently. Reloading replaces your unsaved changes.</source>
        <translation>Mit seinen jetzigen Importen liest sich %1 anders. Neu laden ersetzt Ihre ungespeicherten Änderungen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Nicht jetzt</translation>
    </message>
</context>
<context>
    <name>alcove::Drawer</name>
    <message>
        <source>Lists under the text</source>
        <translation>Listen unter dem Text</translation>
    </message>
    <message>
        <source>Close the List</source>
        <translation>Liste schließen</translation>
    </message>
</context>
<context>
    <name>alcove::EntityModel</name>
    <message>
        <source>Concepts</source>
        <translation>Konzepte</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation>Dateneigenschaften</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individuen</translation>
    </message>
    <message>
        <source>Unsatisfiable</source>
        <translation>Unerfüllbar</translation>
    </message>
    <message>
        <source>%1, as stated</source>
        <translation>%1, wie angegeben</translation>
    </message>
    <message>
        <source>%1, partial</source>
        <translation>%1, unvollständig</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>%L1 weitere</translation>
    </message>
</context>
<context>
    <name>alcove::EntityTree</name>
    <message>
        <source>Concepts, roles and individuals</source>
        <translation>Konzepte, Rollen und Individuen</translation>
    </message>
</context>
<context>
    <name>alcove::ExplanationView</name>
    <message>
        <source>Working on it…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>The question cannot be read</source>
        <translation>Die Frage ist nicht lesbar</translation>
    </message>
    <message>
        <source>See why an answer holds</source>
        <translation>Sehen, warum eine Antwort gilt</translation>
    </message>
    <message>
        <source>Ask a question below, click “why?” beside an answer, or click an edge of the hierarchy. The axioms that it rests on are listed here and marked in the text.</source>
        <translation>Stellen Sie unten eine Frage, oder klicken Sie auf „warum?“ neben einer Antwort oder auf eine Kante der Hierarchie. Die Axiome, auf denen sie beruht, erscheinen hier und werden im Text markiert.</translation>
    </message>
    <message>
        <source>Why is the knowledge base inconsistent?</source>
        <translation>Warum ist die Wissensbasis inkonsistent?</translation>
    </message>
    <message>
        <source>No sure answer</source>
        <translation>Keine sichere Antwort</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Double-click a name to see why it is listed.</source>
        <translation>Ein Doppelklick auf einen Namen zeigt, warum er hier steht.</translation>
    </message>
    <message>
        <source>Ways to explain the answer</source>
        <translation>Arten, die Antwort zu erklären</translation>
    </message>
    <message>
        <source>Justifications</source>
        <translation>Begründungen</translation>
    </message>
    <message>
        <source>The minimal sets of axioms that give the answer</source>
        <translation>Die minimalen Axiomenmengen, aus denen die Antwort folgt</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>Which axioms the justifications share</source>
        <translation>Welche Axiome die Begründungen gemeinsam haben</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Beweis</translation>
    </message>
    <message>
        <source>The steps from the axioms to the answer</source>
        <translation>Die Schritte von den Axiomen zur Antwort</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparaturen</translation>
    </message>
    <message>
        <source>The minimal sets of axioms to remove, so that it no longer follows</source>
        <translation>Die minimalen Axiomenmengen, ohne die es nicht mehr folgt</translation>
    </message>
    <message>
        <source>HS-tree</source>
        <translation>HS-Baum</translation>
    </message>
    <message>
        <source>How the hitting-set tree finds all justifications</source>
        <translation>Wie der Hitting-Set-Baum alle Begründungen findet</translation>
    </message>
    <message>
        <source>SAT</source>
        <translation>SAT</translation>
    </message>
    <message>
        <source>How a SAT solver finds all justifications</source>
        <translation>Wie ein SAT-Löser alle Begründungen findet</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>A model that shows the answer</source>
        <translation>Ein Modell, das die Antwort zeigt</translation>
    </message>
    <message>
        <source>Concept</source>
        <translation>Konzept</translation>
    </message>
    <message>
        <source>The concept&apos;s place among the others</source>
        <translation>Der Platz des Konzepts unter den anderen</translation>
    </message>
    <message>
        <source>Roots</source>
        <translation>Ursachen</translation>
    </message>
    <message>
        <source>Which unsatisfiable names to repair first</source>
        <translation>Welche unerfüllbaren Namen zuerst zu reparieren sind</translation>
    </message>
    <message>
        <source>Unsatisfiable names</source>
        <translation>Unerfüllbare Namen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Keep searching</source>
        <translation>Weitersuchen</translation>
    </message>
    <message>
        <source>Yes, this follows.</source>
        <translation>Ja, das folgt.</translation>
    </message>
    <message>
        <source>No, this does not follow.</source>
        <translation>Nein, das folgt nicht.</translation>
    </message>
    <message>
        <source>No, the concept can have no instances.</source>
        <translation>Nein, das Konzept kann keine Instanzen haben.</translation>
    </message>
    <message>
        <source>Yes, the concept can have instances.</source>
        <translation>Ja, das Konzept kann Instanzen haben.</translation>
    </message>
    <message>
        <source>No, the knowledge base has no model.</source>
        <translation>Nein, die Wissensbasis hat kein Modell.</translation>
    </message>
    <message>
        <source>Yes, the knowledge base has a model.</source>
        <translation>Ja, die Wissensbasis hat ein Modell.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s) so far…</source>
        <translation>
            <numerusform>Bisher %Ln Begründung…</numerusform>
            <numerusform>Bisher %Ln Begründungen…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s), and there may be more: %1.</source>
        <translation>
            <numerusform>%Ln Begründung, und es kann weitere geben: %1.</numerusform>
            <numerusform>%Ln Begründungen, und es kann weitere geben: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s), and the list is complete.</source>
        <translation>
            <numerusform>%Ln Begründung, und die Liste ist vollständig.</numerusform>
            <numerusform>%Ln Begründungen, und die Liste ist vollständig.</numerusform>
        </translation>
    </message>
    <message>
        <source>Only finite models count.</source>
        <translation>Es zählen nur endliche Modelle.</translation>
    </message>
    <message>
        <source>Answer as loaded</source>
        <translation>Mit dem Geladenen antworten</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so this follows only because everything does.</source>
        <translation>Die Wissensbasis ist inkonsistent, daher folgt dies nur, weil alles folgt.</translation>
    </message>
    <message>
        <source>Only the axioms as loaded count.</source>
        <translation>Es zählen nur die geladenen Axiome.</translation>
    </message>
</context>
<context>
    <name>alcove::FieldCompletion</name>
    <message>
        <source>Names that fit</source>
        <translation>Passende Namen</translation>
    </message>
</context>
<context>
    <name>alcove::FileWatcher</name>
    <message>
        <source>Keep My Text</source>
        <translation>Meinen Text behalten</translation>
    </message>
    <message>
        <source>%1 was deleted or moved by another program.</source>
        <translation>%1 wurde von einem anderen Programm gelöscht oder verschoben.</translation>
    </message>
    <message>
        <source>Save It Again</source>
        <translation>Erneut speichern</translation>
    </message>
    <message>
        <source>%1 was changed by another program. Reloading replaces your unsaved changes.</source>
        <translation>%1 wurde von einem anderen Programm geändert. Neu laden ersetzt Ihre ungespeicherten Änderungen.</translation>
    </message>
    <message>
        <source>%1 was changed by another program.</source>
        <translation>%1 wurde von einem anderen Programm geändert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
</context>
<context>
    <name>alcove::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match the case</source>
        <translation>Groß- und Kleinschreibung beachten</translation>
    </message>
    <message>
        <source>Whole names only</source>
        <translation>Nur ganze Namen</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Regulärer Ausdruck</translation>
    </message>
    <message>
        <source>Previous match (Shift+F3)</source>
        <translation>Voriger Treffer (Umschalt+F3)</translation>
    </message>
    <message>
        <source>Next match (F3)</source>
        <translation>Nächster Treffer (F3)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Schließen (Esc)</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>Faulty pattern</source>
        <translation>Fehlerhaftes Muster</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>%L1 gefunden</translation>
    </message>
    <message numerus="yes">
        <source>Replaced in %Ln place(s).</source>
        <translation>
            <numerusform>An %Ln Stelle ersetzt.</numerusform>
            <numerusform>An %Ln Stellen ersetzt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::FormulaList</name>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
</context>
<context>
    <name>alcove::HierarchyView</name>
    <message>
        <source>Hierarchy of</source>
        <translation>Hierarchie der</translation>
    </message>
    <message>
        <source>Concepts</source>
        <translation>Konzepte</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Data properties</source>
        <translation>Dateneigenschaften</translation>
    </message>
    <message>
        <source>Show individuals under their direct types</source>
        <translation>Individuen unter ihren direkten Typen zeigen</translation>
    </message>
    <message>
        <source>Show only the neighbourhood of the selection</source>
        <translation>Nur die Umgebung der Auswahl zeigen</translation>
    </message>
    <message>
        <source>Draw from left to right</source>
        <translation>Von links nach rechts zeichnen</translation>
    </message>
    <message>
        <source>Individuals</source>
        <translation>Individuen</translation>
    </message>
    <message>
        <source>hierarchy</source>
        <translation>hierarchie</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>No concepts yet</source>
        <translation>Noch keine Konzepte</translation>
    </message>
    <message>
        <source>The diagram of which concept lies below which is drawn here as you type.</source>
        <translation>Welches Konzept unter welchem liegt, wird hier beim Tippen gezeichnet.</translation>
    </message>
    <message>
        <source>No roles yet</source>
        <translation>Noch keine Rollen</translation>
    </message>
    <message>
        <source>The diagram of which role lies below which is drawn here as you type.</source>
        <translation>Welche Rolle unter welcher liegt, wird hier beim Tippen gezeichnet.</translation>
    </message>
    <message>
        <source>No data properties yet</source>
        <translation>Noch keine Dateneigenschaften</translation>
    </message>
    <message>
        <source>They give individuals values, such as numbers and strings.</source>
        <translation>Sie geben Individuen Werte, etwa Zahlen und Zeichenketten.</translation>
    </message>
</context>
<context>
    <name>alcove::HintList</name>
    <message>
        <source>Hints</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Click the bulb or press Alt+Enter for a fix.</source>
        <translation>Ein Klick auf die Glühbirne oder Alt+Eingabe bietet eine Korrektur an.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>The search for hints has limits, and did not cover all of this text.</source>
        <translation>Die Suche nach Hinweisen hat Grenzen und hat nicht den ganzen Text erfasst.</translation>
    </message>
    <message>
        <source>There are no hints.</source>
        <translation>Es gibt keine Hinweise.</translation>
    </message>
    <message>
        <source>There is no fix for this line.</source>
        <translation>Für diese Zeile gibt es keine Korrektur.</translation>
    </message>
</context>
<context>
    <name>alcove::ImportDownloader</name>
    <message numerus="yes">
        <source>%Ln missing import(s) may be on the web.</source>
        <translation>
            <numerusform>%Ln fehlender Import liegt vielleicht im Web.</numerusform>
            <numerusform>%Ln fehlende Importe liegen vielleicht im Web.</numerusform>
        </translation>
    </message>
    <message>
        <source>Download…</source>
        <translation>Herunterladen…</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>Download Imports</source>
        <translation>Importe herunterladen</translation>
    </message>
    <message>
        <source>Alcove will connect to these addresses, and follow their redirects:</source>
        <translation>Alcove verbindet sich mit diesen Adressen und folgt ihren Weiterleitungen:</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>The files go into %1 and are noted in catalog-v001.xml. No file is overwritten.</source>
        <translation>Die Dateien kommen nach %1 und werden in catalog-v001.xml vermerkt. Keine Datei wird überschrieben.</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>Herunterladen</translation>
    </message>
    <message>
        <source>The download has not finished yet.</source>
        <translation>Das Herunterladen ist noch nicht beendet.</translation>
    </message>
    <message>
        <source>No missing import has an http or https address.</source>
        <translation>Kein fehlender Import hat eine http- oder https-Adresse.</translation>
    </message>
    <message>
        <source>Nothing was downloaded.</source>
        <translation>Es wurde nichts heruntergeladen.</translation>
    </message>
    <message>
        <source>Save the text first: its imports are kept beside it.</source>
        <translation>Speichern Sie zuerst den Text: Seine Importe werden daneben abgelegt.</translation>
    </message>
    <message numerus="yes">
        <source>Downloaded %Ln import(s).</source>
        <translation>
            <numerusform>%Ln Import heruntergeladen.</numerusform>
            <numerusform>%Ln Importe heruntergeladen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The download ended early, because %1.</source>
        <translation>Das Herunterladen endete vorzeitig: %1.</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message numerus="yes">
        <source>%Ln import(s) could not be downloaded.</source>
        <translation>
            <numerusform>%Ln Import ließ sich nicht herunterladen.</numerusform>
            <numerusform>%Ln Importe ließen sich nicht herunterladen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::JustificationsPage</name>
    <message>
        <source>The axioms of the chosen justification</source>
        <translation>Die Axiome der gewählten Begründung</translation>
    </message>
    <message>
        <source>All justifications</source>
        <translation>Alle Begründungen</translation>
    </message>
    <message>
        <source>The grey parts play no role in this justification.</source>
        <translation>Die grauen Teile spielen in dieser Begründung keine Rolle.</translation>
    </message>
    <message>
        <source>No axiom is needed</source>
        <translation>Es braucht kein Axiom</translation>
    </message>
    <message>
        <source>The meaning of the symbols alone gives the answer.</source>
        <translation>Die Antwort folgt allein aus der Bedeutung der Symbole.</translation>
    </message>
    <message>
        <source>Only needed from left to right.</source>
        <translation>Nur von links nach rechts nötig.</translation>
    </message>
    <message>
        <source>Only needed from right to left.</source>
        <translation>Nur von rechts nach links nötig.</translation>
    </message>
    <message>
        <source>Not needed: %1</source>
        <translation>Nicht nötig: %1</translation>
    </message>
    <message>
        <source>in %L1 of %L2 · %3</source>
        <translation>in %L1 von %L2 · %3</translation>
    </message>
    <message numerus="yes">
        <source>%n axiom(s)</source>
        <translation>
            <numerusform>%n Axiom</numerusform>
            <numerusform>%n Axiome</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Justification %1  ·  %n axiom(s)</source>
        <translation>
            <numerusform>Begründung %1  ·  %n Axiom</numerusform>
            <numerusform>Begründung %1  ·  %n Axiome</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::LessonCard</name>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>You have opened this before.</source>
        <translation>Das haben Sie schon einmal geöffnet.</translation>
    </message>
</context>
<context>
    <name>alcove::LogicButton</name>
    <message>
        <source>The logic and the OWL 2 profiles. Click for the axioms that lie outside a profile.</source>
        <translation>Die Logik und die OWL-2-Profile. Ein Klick zeigt die Axiome außerhalb eines Profils.</translation>
    </message>
    <message>
        <source>OWL 2 %1  ✓</source>
        <translation>OWL 2 %1  ✓</translation>
    </message>
    <message>
        <source>OWL 2 %1  (%L2)</source>
        <translation>OWL 2 %1  (%L2)</translation>
    </message>
    <message>
        <source>no OWL 2 profile</source>
        <translation>kein OWL-2-Profil</translation>
    </message>
    <message>
        <source>OWL 2 %1</source>
        <translation>OWL 2 %1</translation>
    </message>
    <message>
        <source>Axioms outside the profile</source>
        <translation>Axiome außerhalb des Profils</translation>
    </message>
    <message>
        <source>Every axiom lies within OWL 2 %1.</source>
        <translation>Jedes Axiom liegt in OWL 2 %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln axiom(s) outside OWL 2 %1:</source>
        <translation>
            <numerusform>%Ln Axiom außerhalb von OWL 2 %1:</numerusform>
            <numerusform>%Ln Axiome außerhalb von OWL 2 %1:</numerusform>
        </translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
</context>
<context>
    <name>alcove::MainWindow</name>
    <message>
        <source>untitled.dl</source>
        <translation>unbenannt.dl</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>%1, shown in DL notation</source>
        <translation>%1, in DL-Notation gezeigt</translation>
    </message>
    <message>
        <source>untitled-%1.dl</source>
        <translation>unbenannt-%1.dl</translation>
    </message>
</context>
<context>
    <name>alcove::MethodChooser</name>
    <message>
        <source>Methods</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Step through “%1”</source>
        <translation>„%1“ Schritt für Schritt</translation>
    </message>
</context>
<context>
    <name>alcove::MethodsView</name>
    <message>
        <source>Tableau</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Tries to build a model, rule by rule. Watch it, or drive it by hand.</source>
        <translation>Versucht Regel für Regel, ein Modell zu bauen. Sehen Sie zu, oder steuern Sie es von Hand.</translation>
    </message>
    <message>
        <source>It fits, and opens in the Tableau view.</source>
        <translation>Es passt und öffnet sich in der Ansicht Tableau.</translation>
    </message>
    <message>
        <source>It fits only in part: its rules leave out %1.</source>
        <translation>Es passt nur zum Teil: Seine Regeln lassen %1 aus.</translation>
    </message>
    <message>
        <source>It fits only in part: its models may be infinite.</source>
        <translation>Es passt nur zum Teil: Seine Modelle können unendlich sein.</translation>
    </message>
    <message>
        <source>Axioms that can affect the answer: %L1 of %L2</source>
        <translation>Axiome, die die Antwort beeinflussen können: %L1 von %L2</translation>
    </message>
    <message>
        <source>Run to the next phase</source>
        <translation>Bis zur nächsten Phase</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Choose another method</source>
        <translation>Ein anderes Verfahren wählen</translation>
    </message>
    <message>
        <source>Export the &amp;graph of this step…</source>
        <translation>Den &amp;Graphen dieses Schritts exportieren…</translation>
    </message>
    <message>
        <source>Export the &amp;whole run as text…</source>
        <translation>Den ganzen &amp;Lauf als Text exportieren…</translation>
    </message>
    <message>
        <source>Export the run</source>
        <translation>Den Lauf exportieren</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation>Die Frage enthält einen Fehler</translation>
    </message>
    <message>
        <source>Finding the methods that fit…</source>
        <translation>Passende Verfahren werden gesucht…</translation>
    </message>
    <message>
        <source>Running the method…</source>
        <translation>Das Verfahren läuft…</translation>
    </message>
    <message>
        <source>It fits.</source>
        <translation>Es passt.</translation>
    </message>
    <message>
        <source>The answer is unknown</source>
        <translation>Die Antwort ist unbekannt</translation>
    </message>
    <message>
        <source>Choose a method</source>
        <translation>Ein Verfahren wählen</translation>
    </message>
    <message>
        <source>The run could not be exported.</source>
        <translation>Der Lauf konnte nicht exportiert werden.</translation>
    </message>
    <message>
        <source>The run was exported.</source>
        <translation>Der Lauf wurde exportiert.</translation>
    </message>
</context>
<context>
    <name>alcove::ModelView</name>
    <message>
        <source>The extension is empty.</source>
        <translation>Die Extension ist leer.</translation>
    </message>
    <message>
        <source>The extension is {%1}.</source>
        <translation>Die Extension ist {%1}.</translation>
    </message>
    <message>
        <source>Satisfied.</source>
        <translation>Erfüllt.</translation>
    </message>
    <message>
        <source>Violated at %1.</source>
        <translation>Verletzt bei %1.</translation>
    </message>
    <message>
        <source>Type a concept to light it up</source>
        <translation>Konzept eingeben, um es hervorzuheben</translation>
    </message>
    <message>
        <source>Axioms</source>
        <translation>Axiome</translation>
    </message>
    <message>
        <source>What to draw</source>
        <translation>Was gezeichnet wird</translation>
    </message>
    <message>
        <source>Insert</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Add this model to the text as an interpretation block, to edit it there</source>
        <translation>Dieses Modell als Interpretationsblock in den Text einfügen, um es dort zu bearbeiten</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modell</translation>
    </message>
    <message>
        <source>Depth </source>
        <translation>Tiefe </translation>
    </message>
    <message>
        <source>How often blocked nodes are unravelled</source>
        <translation>Wie oft blockierte Knoten abgewickelt werden</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interpretation</translation>
    </message>
    <message>
        <source>There are no axioms to check.</source>
        <translation>Es gibt keine Axiome zu prüfen.</translation>
    </message>
    <message>
        <source>For the question</source>
        <translation>Zur Frage</translation>
    </message>
    <message>
        <source>From the tableau</source>
        <translation>Aus dem Tableau</translation>
    </message>
    <message>
        <source>Interpretation %1</source>
        <translation>Interpretation %1</translation>
    </message>
    <message>
        <source>No model was found</source>
        <translation>Kein Modell gefunden</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>See a model</source>
        <translation>Ein Modell ansehen</translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation>Die Frage enthält einen Fehler</translation>
    </message>
    <message>
        <source>Ask a question below to see a counterexample or an instance, or write an interpretation block to check it against the axioms.</source>
        <translation>Stellen Sie unten eine Frage, um ein Gegenbeispiel oder eine Instanz zu sehen, oder schreiben Sie einen Interpretationsblock, um ihn an den Axiomen zu prüfen.</translation>
    </message>
    <message>
        <source>Find a model of the knowledge base</source>
        <translation>Ein Modell der Wissensbasis finden</translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation>Ein Modell wird gesucht…</translation>
    </message>
    <message>
        <source>There is no such model</source>
        <translation>Ein solches Modell gibt es nicht</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Not a model: it violates %1 of the axioms.</source>
        <translation>Kein Modell: Sie verletzt %1 der Axiome.</translation>
    </message>
    <message>
        <source>It violates no axiom, but %1 cannot be checked.</source>
        <translation>Sie verletzt kein Axiom. Nicht prüfbar: %1.</translation>
    </message>
    <message>
        <source>A model: it satisfies every axiom.</source>
        <translation>Ein Modell: Es erfüllt jedes Axiom.</translation>
    </message>
    <message>
        <source>This is the start of an infinite model, and no model by itself: each blocked node goes on as its blocker does. Pairs that follow by transitivity, and defined concepts, are not filled in.</source>
        <translation>Dies ist der Anfang eines unendlichen Modells und selbst keines: Jeder blockierte Knoten setzt sich fort wie sein Blockierer. Paare, die durch Transitivität folgen, und definierte Konzepte sind nicht ergänzt.</translation>
    </message>
    <message>
        <source>A counter-model: it satisfies every axiom, but not the one in question.</source>
        <translation>Ein Gegenmodell: Es erfüllt jedes Axiom, aber nicht das erfragte.</translation>
    </message>
    <message>
        <source>Read off the tableau, and checked.</source>
        <translation>Aus dem Tableau abgelesen und geprüft.</translation>
    </message>
    <message>
        <source>Found by a search for small models, and checked.</source>
        <translation>Durch eine Suche nach kleinen Modellen gefunden und geprüft.</translation>
    </message>
    <message>
        <source>It has %L1 elements, and only a part is drawn.</source>
        <translation>Es hat %L1 Elemente, und nur ein Teil ist gezeichnet.</translation>
    </message>
    <message>
        <source>satisfied</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>violated at %1</source>
        <translation>verletzt bei %1</translation>
    </message>
    <message>
        <source>Built from a solution of linear inequalities, and checked.</source>
        <translation>Aus einer Lösung linearer Ungleichungen gebaut und geprüft.</translation>
    </message>
    <message>
        <source>Only the axioms as loaded count.</source>
        <translation>Es zählen nur die geladenen Axiome.</translation>
    </message>
    <message>
        <source>What could not be read is not checked.</source>
        <translation>Was sich nicht lesen ließ, wird nicht geprüft.</translation>
    </message>
    <message>
        <source>%L1 of the %L2 axioms are listed, the violated ones first.</source>
        <translation>%L1 der %L2 Axiome sind aufgelistet, die verletzten zuerst.</translation>
    </message>
</context>
<context>
    <name>alcove::NameList</name>
    <message>
        <source>All the names</source>
        <translation>Alle Namen</translation>
    </message>
    <message>
        <source>direct · why?</source>
        <translation>direkt · warum?</translation>
    </message>
    <message>
        <source>why?</source>
        <translation>warum?</translation>
    </message>
</context>
<context>
    <name>alcove::NameSearch</name>
    <message>
        <source>Find a name</source>
        <translation>Namen suchen</translation>
    </message>
    <message>
        <source>No such name</source>
        <translation>Kein solcher Name</translation>
    </message>
    <message>
        <source>There may be more. Type on to narrow the list.</source>
        <translation>Es kann weitere geben. Tippen Sie weiter, um die Liste einzugrenzen.</translation>
    </message>
</context>
<context>
    <name>alcove::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>alcove::OverlapPage</name>
    <message>
        <source>How the justifications overlap</source>
        <translation>Wie sich die Begründungen überlappen</translation>
    </message>
    <message>
        <source>The graph was not drawn</source>
        <translation>Der Graph wurde nicht gezeichnet</translation>
    </message>
    <message>
        <source>J%1</source>
        <translation>J%1</translation>
    </message>
    <message>
        <source>in %1 of %2</source>
        <translation>in %1 von %2</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Each justification is joined to its axioms. Removing an axiom ends every justification that it is joined to.</source>
        <translation>Jede Begründung ist mit ihren Axiomen verbunden. Wer ein Axiom entfernt, hebt jede damit verbundene Begründung auf.</translation>
    </message>
    <message>
        <source>The first %L1 of %L2 are drawn.</source>
        <translation>Gezeichnet sind die ersten %L1 von %L2.</translation>
    </message>
</context>
<context>
    <name>alcove::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>und %L1 weitere</translation>
    </message>
    <message>
        <source>Locate the file…</source>
        <translation>Datei suchen…</translation>
    </message>
    <message>
        <source>See also</source>
        <translation>Siehe auch</translation>
    </message>
    <message>
        <source>There are no errors or warnings.</source>
        <translation>Es gibt keine Fehler oder Warnungen.</translation>
    </message>
    <message>
        <source>The knowledge base is inconsistent, so everything follows from it.</source>
        <translation>Die Wissensbasis ist inkonsistent, daher folgt alles aus ihr.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Download imports…</source>
        <translation>Importe herunterladen…</translation>
    </message>
</context>
<context>
    <name>alcove::ProofPage</name>
    <message>
        <source>The proof, with the premises of each step below it</source>
        <translation>Der Beweis, mit den Prämissen jedes Schritts darunter</translation>
    </message>
    <message>
        <source>Unfold all steps</source>
        <translation>Alle Schritte aufklappen</translation>
    </message>
    <message>
        <source>Fold all but the last step</source>
        <translation>Alle Schritte bis auf den letzten zuklappen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>No proof was found</source>
        <translation>Kein Beweis gefunden</translation>
    </message>
    <message>
        <source>The proof is a closed tableau</source>
        <translation>Der Beweis ist ein geschlossenes Tableau</translation>
    </message>
    <message>
        <source>This justification needs more than the rules of EL. The tableau of its axioms alone shows that every way to a counter-model ends in a clash. You can step through it there, and export it as text or LaTeX.</source>
        <translation>Diese Begründung braucht mehr als die Regeln von EL. Das Tableau allein ihrer Axiome zeigt, dass jeder Weg zu einem Gegenmodell im Widerspruch endet. Sie können es dort schrittweise durchgehen und als Text oder LaTeX exportieren.</translation>
    </message>
    <message>
        <source>Open the tableau</source>
        <translation>Das Tableau öffnen</translation>
    </message>
    <message numerus="yes">
        <source>Justification %1  ·  %n inference(s)</source>
        <translation>
            <numerusform>Begründung %1  ·  %n Schluss</numerusform>
            <numerusform>Begründung %1  ·  %n Schlüsse</numerusform>
        </translation>
    </message>
    <message>
        <source>Justification %1 has a smaller proof.</source>
        <translation>Begründung %1 hat einen kürzeren Beweis.</translation>
    </message>
    <message>
        <source>Show it</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>durch %1</translation>
    </message>
    <message>
        <source>Justification %1</source>
        <translation>Begründung %1</translation>
    </message>
    <message>
        <source>proof</source>
        <translation>beweis</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>Open the tableau of this justification</source>
        <translation>Das Tableau dieser Begründung öffnen</translation>
    </message>
    <message>
        <source>The textbook rules do not prove this</source>
        <translation>Die Lehrbuchregeln beweisen das nicht</translation>
    </message>
    <message>
        <source>The reasoner has checked that this justification gives the answer, but it needs something that neither the rules of EL nor the textbook tableau have.</source>
        <translation>Der Reasoner hat geprüft, dass diese Begründung die Antwort ergibt. Sie braucht aber etwas, das weder die Regeln von EL noch das Lehrbuch-Tableau haben.</translation>
    </message>
    <message>
        <source>Step through another method</source>
        <translation>Ein anderes Verfahren durchgehen</translation>
    </message>
</context>
<context>
    <name>alcove::QuestionProblems</name>
    <message numerus="yes">
        <source>The question has %Ln more problem(s).</source>
        <translation>
            <numerusform>Die Frage hat %Ln weiteres Problem.</numerusform>
            <numerusform>Die Frage hat %Ln weitere Probleme.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1
Alt+Enter lists the fixes.</source>
        <translation>%1
Alt+Eingabe zeigt die Korrekturen.</translation>
    </message>
</context>
<context>
    <name>alcove::QuickPick</name>
    <message>
        <source>Nothing fits.</source>
        <translation>Nichts passt.</translation>
    </message>
</context>
<context>
    <name>alcove::Refactoring</name>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>The change was called off, because you went on editing.</source>
        <translation>Die Änderung wurde abgebrochen, weil Sie weitergeschrieben haben.</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Setzen Sie zuerst den Cursor auf einen Namen.</translation>
    </message>
    <message>
        <source>Enter renames it everywhere. Esc cancels.</source>
        <translation>Die Eingabetaste benennt überall um. Esc bricht ab.</translation>
    </message>
    <message numerus="yes">
        <source>Renamed in %Ln place(s).</source>
        <translation>
            <numerusform>An %Ln Stelle umbenannt.</numerusform>
            <numerusform>An %Ln Stellen umbenannt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The text is in shape already.</source>
        <translation>Der Text ist schon formatiert.</translation>
    </message>
    <message numerus="yes">
        <source>Formatted %Ln line(s).</source>
        <translation>
            <numerusform>%Ln Zeile formatiert.</numerusform>
            <numerusform>%Ln Zeilen formatiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>The symbols are written so already.</source>
        <translation>Die Symbole sind schon so geschrieben.</translation>
    </message>
    <message numerus="yes">
        <source>Changed the symbols in %Ln line(s).</source>
        <translation>
            <numerusform>Die Symbole in %Ln Zeile geändert.</numerusform>
            <numerusform>Die Symbole in %Ln Zeilen geändert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::RepairsPage</name>
    <message>
        <source>Minimal repairs, the smallest first</source>
        <translation>Minimale Reparaturen, die kleinsten zuerst</translation>
    </message>
    <message>
        <source>What the selected repair would change</source>
        <translation>Was die gewählte Reparatur ändern würde</translation>
    </message>
    <message>
        <source>No repair removes a trusted axiom.</source>
        <translation>Keine Reparatur entfernt ein Axiom, dem Sie vertrauen.</translation>
    </message>
    <message>
        <source>Comments out the lines of the repair. Undo brings them back.</source>
        <translation>Kommentiert die Zeilen der Reparatur aus. „Rückgängig“ holt sie zurück.</translation>
    </message>
    <message>
        <source>There is nothing to repair</source>
        <translation>Es gibt nichts zu reparieren</translation>
    </message>
    <message>
        <source>The answer needs no axiom, so removing axioms cannot change it.</source>
        <translation>Die Antwort braucht kein Axiom; Axiome zu entfernen ändert sie also nicht.</translation>
    </message>
    <message>
        <source>Looking for repairs…</source>
        <translation>Reparaturen werden gesucht…</translation>
    </message>
    <message>
        <source>There may be more repairs: %1.</source>
        <translation>Es kann weitere Reparaturen geben: %1.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Trusted</source>
        <translation>Vertrauenswürdig</translation>
    </message>
    <message numerus="yes">
        <source>Repair %1  ·  %n axiom(s)</source>
        <translation>
            <numerusform>Reparatur %1  ·  %n Axiom</numerusform>
            <numerusform>Reparatur %1  ·  %n Axiome</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This repair breaks the expectation(s) on line(s) %1.</source>
        <translation>
            <numerusform>Diese Reparatur verletzt die Erwartung in Zeile %1.</numerusform>
            <numerusform>Diese Reparatur verletzt die Erwartungen in den Zeilen %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no repair: the trusted axioms alone give the answer.</source>
        <translation>Es gibt keine Reparatur: Die Antwort folgt schon aus den Axiomen, denen Sie vertrauen.</translation>
    </message>
    <message numerus="yes">
        <source>These are the %n smallest repair(s). Any one of them is enough.</source>
        <translation>
            <numerusform>Dies ist die kleinste Reparatur.</numerusform>
            <numerusform>Dies sind die %n kleinsten Reparaturen. Jede einzelne genügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n minimal repair(s). Any one is enough.</source>
        <translation>
            <numerusform>Es gibt eine minimale Reparatur.</numerusform>
            <numerusform>Es gibt %n minimale Reparaturen. Jede einzelne genügt.</numerusform>
        </translation>
    </message>
    <message>
        <source>These repairs may not be enough: %1.</source>
        <translation>Diese Reparaturen genügen vielleicht nicht: %1.</translation>
    </message>
    <message>
        <source>Show more</source>
        <translation>Mehr zeigen</translation>
    </message>
    <message>
        <source>Stop trusting</source>
        <translation>Nicht mehr vertrauen</translation>
    </message>
    <message>
        <source>Trust this axiom</source>
        <translation>Diesem Axiom vertrauen</translation>
    </message>
    <message>
        <source>In an imported file</source>
        <translation>In einer importierten Datei</translation>
    </message>
    <message>
        <source>Apply repair %1</source>
        <translation>Reparatur %1 anwenden</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Working out what would be lost…</source>
        <translation>Es wird ermittelt, was verloren ginge…</translation>
    </message>
    <message>
        <source>Select a repair to see what it would change.</source>
        <translation>Wählen Sie eine Reparatur, um zu sehen, was sie ändern würde.</translation>
    </message>
    <message>
        <source>There is no preview: %1.</source>
        <translation>Es gibt keine Vorschau: %1.</translation>
    </message>
    <message>
        <source>The knowledge base would be consistent.</source>
        <translation>Die Wissensbasis wäre konsistent.</translation>
    </message>
    <message>
        <source>The knowledge base would still be inconsistent.</source>
        <translation>Die Wissensbasis wäre weiterhin inkonsistent.</translation>
    </message>
    <message>
        <source>No subsumption between satisfiable names and no instance would be lost.</source>
        <translation>Keine Subsumtion zwischen erfüllbaren Namen und keine Instanz ginge verloren.</translation>
    </message>
    <message numerus="yes">
        <source>%n concept(s) would still be unsatisfiable.</source>
        <translation>
            <numerusform>%n Konzept wäre weiterhin unerfüllbar.</numerusform>
            <numerusform>%n Konzepte wären weiterhin unerfüllbar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every concept would be satisfiable.</source>
        <translation>Jedes Konzept wäre erfüllbar.</translation>
    </message>
    <message>
        <source>Broken expectations</source>
        <translation>Verletzte Erwartungen</translation>
    </message>
    <message>
        <source>Lost subsumptions</source>
        <translation>Verlorene Subsumtionen</translation>
    </message>
    <message>
        <source>Lost instances</source>
        <translation>Verlorene Instanzen</translation>
    </message>
    <message>
        <source>Satisfiable again</source>
        <translation>Wieder erfüllbar</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
    <message numerus="yes">
        <source>%n axiom(s) commented out. Undo reverts this.</source>
        <translation>
            <numerusform>%n Axiom auskommentiert. „Rückgängig“ nimmt das zurück.</numerusform>
            <numerusform>%n Axiome auskommentiert. „Rückgängig“ nimmt das zurück.</numerusform>
        </translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message numerus="yes">
        <source>%Ln consequence(s) would be lost.</source>
        <translation>
            <numerusform>%Ln Folgerung ginge verloren.</numerusform>
            <numerusform>%Ln Folgerungen gingen verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>What is left out of the reasoning may change this.</source>
        <translation>Was beim Schlussfolgern außen vor bleibt, kann dies ändern.</translation>
    </message>
</context>
<context>
    <name>alcove::RootsPage</name>
    <message>
        <source>The roots of unsatisfiability, and what follows from each</source>
        <translation>Die Ursachen der Unerfüllbarkeit, und was aus jeder folgt</translation>
    </message>
    <message>
        <source>Looking for the roots…</source>
        <translation>Die Ursachen werden gesucht…</translation>
    </message>
    <message>
        <source>The roots were not found</source>
        <translation>Die Ursachen wurden nicht gefunden</translation>
    </message>
    <message numerus="yes">
        <source>root of %Ln other(s)</source>
        <translation>
            <numerusform>Ursache von %Ln weiteren</numerusform>
            <numerusform>Ursache von %Ln weiteren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Repair the %Ln root(s) first.</source>
        <translation>
            <numerusform>Reparieren Sie zuerst die Ursache.</numerusform>
            <numerusform>Reparieren Sie zuerst die %Ln Ursachen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The other %Ln name(s) only follow from a root.</source>
        <translation>
            <numerusform>Der andere Name ist bloß ein Folgefehler.</numerusform>
            <numerusform>Die anderen %Ln Namen sind bloß Folgefehler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not all are listed.</source>
        <translation>Nicht alle sind aufgeführt.</translation>
    </message>
    <message>
        <source>root</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>follows, perhaps not only</source>
        <translation>folgt, vielleicht nicht nur</translation>
    </message>
    <message>
        <source>follows</source>
        <translation>folgt</translation>
    </message>
    <message>
        <source>Why the selected name is unsatisfiable</source>
        <translation>Warum der gewählte Name unerfüllbar ist</translation>
    </message>
    <message>
        <source>All justifications</source>
        <translation>Alle Begründungen</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparaturen</translation>
    </message>
</context>
<context>
    <name>alcove::SatPage</name>
    <message>
        <source>%L1 of %L2 true</source>
        <translation>%L1 von %L2 wahr</translation>
    </message>
    <message>
        <source>The axiom of each variable</source>
        <translation>Das Axiom jeder Variablen</translation>
    </message>
    <message>
        <source>Go to the next justification</source>
        <translation>Zur nächsten Begründung</translation>
    </message>
    <message>
        <source>The rounds of the SAT-based search</source>
        <translation>Die Runden der SAT-basierten Suche</translation>
    </message>
    <message>
        <source>Model of F</source>
        <translation>Modell von F</translation>
    </message>
    <message>
        <source>Added to F</source>
        <translation>Zu F hinzugefügt</translation>
    </message>
    <message>
        <source>Running the SAT solver…</source>
        <translation>Der SAT-Löser läuft…</translation>
    </message>
    <message>
        <source>The run did not end</source>
        <translation>Der Lauf kam nicht zum Ende</translation>
    </message>
    <message>
        <source>The axioms M of this model entail α, and shrink to a new justification. From now on, a model must leave out one of its axioms.</source>
        <translation>Aus den Axiomen M dieses Modells folgt α, und sie schrumpfen zu einer neuen Begründung. Von nun an muss ein Modell eines ihrer Axiome auslassen.</translation>
    </message>
    <message>
        <source>The axioms M of this model do not entail α. They grow as far as that stays so, and the rest is a new repair. From now on, a model must have one of the repair&apos;s axioms.</source>
        <translation>Aus den Axiomen M dieses Modells folgt α nicht. Sie wachsen, solange das so bleibt, und der Rest ist eine neue Reparatur. Von nun an muss ein Modell eines der Axiome der Reparatur enthalten.</translation>
    </message>
    <message>
        <source>α is what is being explained, and each model of the formula F picks a set M of axioms. Now F has no model left, so every justification and every minimal repair has been found.</source>
        <translation>α ist das, was erklärt wird, und jedes Modell der Formel F wählt eine Menge M von Axiomen. Nun hat F kein Modell mehr; also sind alle Begründungen und alle minimalen Reparaturen gefunden.</translation>
    </message>
    <message>
        <source>α is what is being explained, and each model of the formula F picks a set M of axioms. Only the first %1 rounds are shown.</source>
        <translation>α ist das, was erklärt wird, und jedes Modell der Formel F wählt eine Menge M von Axiomen. Nur die ersten %1 Runden werden gezeigt.</translation>
    </message>
    <message>
        <source>The variable pᵢ is true if the axiom βᵢ is in M</source>
        <translation>Die Variable pᵢ ist wahr, wenn das Axiom βᵢ in M liegt</translation>
    </message>
</context>
<context>
    <name>alcove::Saver</name>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Alcove reads %1 but does not write it. Save the text in another format; %2 stays as it is.</source>
        <translation>Alcove liest %1, schreibt es aber nicht. Speichern Sie den Text in einem anderen Format; %2 bleibt unverändert.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Alcove reads %1 but does not write it.</source>
        <translation>Alcove liest %1, schreibt es aber nicht.</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>The last save has not finished yet.</source>
        <translation>Das letzte Speichern ist noch nicht beendet.</translation>
    </message>
    <message>
        <source>The text has an error, and %1 has no way to keep a faulty statement. Mend it, or save the text as it stands in DL notation.</source>
        <translation>Der Text enthält einen Fehler, und %1 kann keine fehlerhafte Aussage aufnehmen. Beheben Sie ihn, oder speichern Sie den Text unverändert in DL-Notation.</translation>
    </message>
    <message>
        <source>The file is encoded in %1, which cannot hold all of the text.</source>
        <translation>Die Datei ist in %1 kodiert, was nicht den ganzen Text aufnehmen kann.</translation>
    </message>
    <message>
        <source>Save in UTF-8</source>
        <translation>In UTF-8 speichern</translation>
    </message>
    <message>
        <source>The file is written anew, without its own comments and layout.</source>
        <translation>Die Datei wird neu geschrieben, ohne ihre eigenen Kommentare und ihr Layout.</translation>
    </message>
    <message>
        <source>Of the file, %1</source>
        <translation>Zur Datei: %1</translation>
    </message>
    <message>
        <source>%1 cannot hold all of the axioms, so the file was left as it is.</source>
        <translation>%1 kann nicht alle Axiome aufnehmen, daher blieb die Datei unverändert.</translation>
    </message>
    <message>
        <source>%1 does not keep everything.</source>
        <translation>%1 bewahrt nicht alles.</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Save as .dl…</source>
        <translation>Als .dl speichern…</translation>
    </message>
    <message>
        <source>Wrote a partial copy to %1.</source>
        <translation>Eine Teilkopie wurde nach %1 geschrieben.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>%1 was not saved. What was on the disk is unchanged.</source>
        <translation>%1 wurde nicht gespeichert. Was auf dem Datenträger war, ist unverändert.</translation>
    </message>
    <message>
        <source>The text is still being changed. Save it again in a moment.</source>
        <translation>Der Text wird noch geändert. Speichern Sie ihn gleich noch einmal.</translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation>Anderswo speichern…</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was read. Saving replaces those changes.</source>
        <translation>Ein anderes Programm hat %1 seit dem Lesen geändert. Speichern ersetzt diese Änderungen.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>The text imports %1, so saving it there would replace what it needs.</source>
        <translation>Der Text importiert %1. Ihn dort zu speichern, würde ersetzen, was er braucht.</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 wurde nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>alcove::SceneStage</name>
    <message>
        <source>The answer is yes.</source>
        <translation>Die Antwort ist ja.</translation>
    </message>
    <message>
        <source>The answer is no.</source>
        <translation>Die Antwort ist nein.</translation>
    </message>
    <message>
        <source>The answer is unknown.</source>
        <translation>Die Antwort ist unbekannt.</translation>
    </message>
    <message>
        <source>Graph of this step</source>
        <translation>Graph dieses Schritts</translation>
    </message>
    <message>
        <source>Tables of this step</source>
        <translation>Tabellen dieses Schritts</translation>
    </message>
    <message>
        <source>What this step does</source>
        <translation>Was dieser Schritt tut</translation>
    </message>
    <message>
        <source>Over finite models, the answer is yes.</source>
        <translation>Über endlichen Modellen ist die Antwort ja.</translation>
    </message>
    <message>
        <source>Over finite models, the answer is no.</source>
        <translation>Über endlichen Modellen ist die Antwort nein.</translation>
    </message>
</context>
<context>
    <name>alcove::SettingsMenu</name>
    <message>
        <source>&amp;Presentation</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>&amp;Labelled graph</source>
        <translation>&amp;Beschrifteter Graph</translation>
    </message>
    <message>
        <source>&amp;ABox</source>
        <translation>&amp;ABox</translation>
    </message>
    <message>
        <source>&amp;Axioms</source>
        <translation>&amp;Axiome</translation>
    </message>
    <message>
        <source>Lazily &amp;unfolded</source>
        <translation>Bei Bedarf &amp;aufgefaltet</translation>
    </message>
    <message>
        <source>&amp;Internalised</source>
        <translation>&amp;Internalisiert</translation>
    </message>
    <message>
        <source>&amp;Blocking</source>
        <translation>&amp;Blockierung</translation>
    </message>
    <message>
        <source>The simplest that is &amp;right</source>
        <translation>Die einfachste &amp;korrekte</translation>
    </message>
    <message>
        <source>&amp;Off</source>
        <translation>&amp;Aus</translation>
    </message>
    <message>
        <source>&amp;Subset</source>
        <translation>&amp;Teilmenge</translation>
    </message>
    <message>
        <source>&amp;Equality</source>
        <translation>&amp;Gleichheit</translation>
    </message>
    <message>
        <source>&amp;Pairwise</source>
        <translation>&amp;Paarweise</translation>
    </message>
    <message>
        <source>Blocked b&amp;y</source>
        <translation>Blockiert d&amp;urch</translation>
    </message>
    <message>
        <source>An &amp;ancestor</source>
        <translation>Einen &amp;Vorfahren</translation>
    </message>
    <message>
        <source>Any &amp;older node</source>
        <translation>&amp;Jeden älteren Knoten</translation>
    </message>
    <message>
        <source>Rule &amp;order</source>
        <translation>&amp;Reihenfolge der Regeln</translation>
    </message>
    <message>
        <source>&amp;Generate last</source>
        <translation>Zuletzt &amp;erzeugen</translation>
    </message>
    <message>
        <source>&amp;Choose and merge last</source>
        <translation>Zuletzt &amp;wählen und verschmelzen</translation>
    </message>
    <message>
        <source>&amp;Oldest node first</source>
        <translation>Ältester &amp;Knoten zuerst</translation>
    </message>
    <message>
        <source>Back&amp;jumping</source>
        <translation>Back&amp;jumping</translation>
    </message>
    <message>
        <source>&amp;Choose-rule</source>
        <translation>&amp;choose-Regel</translation>
    </message>
    <message>
        <source>Prune when &amp;merging</source>
        <translation>Beim &amp;Verschmelzen beschneiden</translation>
    </message>
    <message>
        <source>Only the axioms of a jus&amp;tification</source>
        <translation>&amp;Nur die Axiome einer Begründung</translation>
    </message>
    <message>
        <source>Restore the &amp;defaults</source>
        <translation>&amp;Standard wiederherstellen</translation>
    </message>
    <message>
        <source>no blocking</source>
        <translation>keine Blockierung</translation>
    </message>
    <message>
        <source>subset blocking</source>
        <translation>⊆-Blockierung</translation>
    </message>
    <message>
        <source>equality blocking</source>
        <translation>=-Blockierung</translation>
    </message>
    <message>
        <source>pairwise blocking</source>
        <translation>paarweise Blockierung</translation>
    </message>
    <message>
        <source>Unfolding, %1</source>
        <translation>Auffalten, %1</translation>
    </message>
    <message>
        <source>Internalised, %1</source>
        <translation>Internalisiert, %1</translation>
    </message>
</context>
<context>
    <name>alcove::SidePanel</name>
    <message>
        <source>%1, option %2 of %3</source>
        <translation>%1, Option %2 von %3</translation>
    </message>
    <message>
        <source>closed · %1</source>
        <translation>geschlossen · %1</translation>
    </message>
    <message>
        <source>taken · %1</source>
        <translation>gewählt · %1</translation>
    </message>
    <message>
        <source>Rules that apply</source>
        <translation>Anwendbare Regeln</translation>
    </message>
    <message>
        <source>Origin of the selected concept</source>
        <translation>Herkunft des gewählten Konzepts</translation>
    </message>
    <message>
        <source>Search tree</source>
        <translation>Suchbaum</translation>
    </message>
    <message>
        <source>Select a concept in a label to see where it came from.</source>
        <translation>Wählen Sie ein Konzept in einer Beschriftung, um zu sehen, woher es kommt.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>No rule applies: this branch is complete.</source>
        <translation>Keine Regel ist anwendbar: Dieser Zweig ist vollständig.</translation>
    </message>
    <message>
        <source>This branch has a clash. Backtrack to go on.</source>
        <translation>Dieser Zweig hat einen Widerspruch. Setzen Sie zurück, um fortzufahren.</translation>
    </message>
    <message>
        <source>This branch has a clash.</source>
        <translation>Dieser Zweig hat einen Widerspruch.</translation>
    </message>
    <message>
        <source>Rules (%1+)</source>
        <translation>Regeln (%1+)</translation>
    </message>
    <message>
        <source>Rules (%1)</source>
        <translation>Regeln (%1)</translation>
    </message>
    <message>
        <source>The option %1 was skipped: the clash of step %2 does not depend on this choice, and would come again. Pick it among the rules to see for yourself.</source>
        <translation>Die Option %1 wurde übersprungen: Der Widerspruch aus Schritt %2 hängt nicht von dieser Wahl ab und käme wieder. Wählen Sie sie unter den Regeln, um es selbst zu sehen.</translation>
    </message>
    <message>
        <source>The option %1 has not been tried. Pick it among the rules to try it.</source>
        <translation>Die Option %1 wurde nicht versucht. Wählen Sie sie unter den Regeln, um sie zu versuchen.</translation>
    </message>
</context>
<context>
    <name>alcove::StatusBar</name>
    <message>
        <source>inconsistent</source>
        <translation>inkonsistent</translation>
    </message>
    <message>
        <source>consistent</source>
        <translation>konsistent</translation>
    </message>
    <message>
        <source>consistent but for what is left out</source>
        <translation>konsistent bis auf Ausgelassenes</translation>
    </message>
    <message>
        <source>%L1 unsatisfiable</source>
        <translation>%L1 unerfüllbar</translation>
    </message>
    <message>
        <source>unfinished: %1</source>
        <translation>unvollendet: %1</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message numerus="yes">
        <source>%Ln axiom(s)</source>
        <translation>
            <numerusform>%Ln Axiom</numerusform>
            <numerusform>%Ln Axiome</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n expectation(s) not met</source>
        <translation>
            <numerusform>%n Erwartung nicht erfüllt</numerusform>
            <numerusform>%n Erwartungen nicht erfüllt</numerusform>
        </translation>
    </message>
    <message>
        <source>reasoning…</source>
        <translation>schlussfolgert…</translation>
    </message>
    <message>
        <source>working…</source>
        <translation>arbeitet…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>consistent as loaded</source>
        <translation>konsistent wie geladen</translation>
    </message>
</context>
<context>
    <name>alcove::Stepper</name>
    <message>
        <source>First step</source>
        <translation>Erster Schritt</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Letzter Schritt</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Speed of playing</source>
        <translation>Abspieltempo</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
</context>
<context>
    <name>alcove::StoryPane</name>
    <message>
        <source>Axioms</source>
        <translation>Axiome</translation>
    </message>
    <message>
        <source>Yes.</source>
        <translation>Ja.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nein.</translation>
    </message>
    <message>
        <source>No verdict.</source>
        <translation>Kein Urteil.</translation>
    </message>
    <message>
        <source>What this step does</source>
        <translation>Was dieser Schritt tut</translation>
    </message>
</context>
<context>
    <name>alcove::Studio</name>
    <message>
        <source>This is the run saved as %1. Each of its steps has been checked.</source>
        <translation>Dies ist der als %1 gespeicherte Lauf. Jeder seiner Schritte wurde geprüft.</translation>
    </message>
    <message>
        <source>%1 could not be opened: %2.</source>
        <translation>%1 konnte nicht geöffnet werden: %2.</translation>
    </message>
    <message>
        <source>This run is of an earlier question, or of an earlier version of the text.</source>
        <translation>Dieser Lauf gehört zu einer früheren Frage oder einer früheren Fassung des Textes.</translation>
    </message>
    <message>
        <source>Hint: %1. The %2 says: %3.</source>
        <translation>Tipp: %1. Die %2 sagt: %3.</translation>
    </message>
    <message>
        <source>Hint: this branch is closed. Backtrack to step %1, and take another option there.</source>
        <translation>Tipp: Dieser Zweig ist geschlossen. Setzen Sie zu Schritt %1 zurück, und wählen Sie dort eine andere Option.</translation>
    </message>
    <message>
        <source>Hint: there is nothing left to do here.</source>
        <translation>Tipp: Hier ist nichts mehr zu tun.</translation>
    </message>
    <message>
        <source>The %1 says: %2.</source>
        <translation>Die %1 sagt: %2.</translation>
    </message>
    <message>
        <source>That axiom is not in the editor.</source>
        <translation>Dieses Axiom steht nicht im Editor.</translation>
    </message>
</context>
<context>
    <name>alcove::SymbolBar</name>
    <message>
        <source>Symbols</source>
        <translation>Symbole</translation>
    </message>
    <message>
        <source>%1
Type %2 or %3</source>
        <translation>%1
Tippen Sie %2 oder %3</translation>
    </message>
</context>
<context>
    <name>alcove::TabStrip</name>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Welcome page and examples</source>
        <translation>Startseite und Beispiele</translation>
    </message>
    <message>
        <source>New document</source>
        <translation>Neues Dokument</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>Tab schließen</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bearbeitet</translation>
    </message>
</context>
<context>
    <name>alcove::TableauView</name>
    <message>
        <source>Run to the next choice or clash</source>
        <translation>Bis zur nächsten Wahl oder zum nächsten Widerspruch</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Zusehen</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Backtrack</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Finish for me</source>
        <translation>Für mich beenden</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Open a saved run…</source>
        <translation>Gespeicherten Lauf ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save this run…</source>
        <translation>Diesen Lauf &amp;speichern…</translation>
    </message>
    <message>
        <source>Export this s&amp;tep…</source>
        <translation>Diesen Schri&amp;tt exportieren…</translation>
    </message>
    <message>
        <source>Export the &amp;whole run…</source>
        <translation>&amp;Ganzen Lauf exportieren…</translation>
    </message>
    <message>
        <source>Open, save or export</source>
        <translation>Öffnen, speichern oder exportieren</translation>
    </message>
    <message>
        <source>Completion graph</source>
        <translation>Vervollständigungsgraph</translation>
    </message>
    <message>
        <source>Building the tableau…</source>
        <translation>Das Tableau wird aufgebaut…</translation>
    </message>
    <message>
        <source>Watch a tableau, or drive it by hand</source>
        <translation>Einem Tableau zusehen oder es von Hand führen</translation>
    </message>
    <message>
        <source>The question has a mistake</source>
        <translation>Die Frage enthält einen Fehler</translation>
    </message>
    <message>
        <source>Ask a question below, such as “A ⊑ B” or “sat A”, and follow the rules of the textbook as they answer it.</source>
        <translation>Stellen Sie unten eine Frage wie „A ⊑ B“ oder „sat A“, und verfolgen Sie, wie die Regeln des Lehrbuchs sie beantworten.</translation>
    </message>
    <message>
        <source>Is the knowledge base consistent?</source>
        <translation>Ist die Wissensbasis konsistent?</translation>
    </message>
    <message>
        <source>There is no tableau to show</source>
        <translation>Es gibt kein Tableau zu zeigen</translation>
    </message>
    <message>
        <source>Step through the question</source>
        <translation>Die Frage schrittweise durchgehen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Only a closed tableau gives a verdict.</source>
        <translation>Nur ein geschlossenes Tableau ergibt ein Urteil.</translation>
    </message>
    <message>
        <source>Use the defaults</source>
        <translation>Standard verwenden</translation>
    </message>
    <message>
        <source>The run has stopped without a verdict, at its limit of %L1 steps.</source>
        <translation>Der Lauf hat an seiner Grenze von %L1 Schritten ohne Urteil angehalten.</translation>
    </message>
    <message>
        <source>Go on for %L1 more</source>
        <translation>%L1 weitere Schritte</translation>
    </message>
    <message>
        <source>%1: %2 (closed)</source>
        <translation>%1: %2 (geschlossen)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>&amp;Why not the…</source>
        <translation>&amp;Warum nicht die…</translation>
    </message>
    <message>
        <source>Show the nodes &amp;around this one</source>
        <translation>Die Knoten &amp;um diesen zeigen</translation>
    </message>
    <message>
        <source>Tableau runs (*.%1);;All files (*)</source>
        <translation>Tableau-Läufe (*.%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a saved run</source>
        <translation>Gespeicherten Lauf öffnen</translation>
    </message>
    <message>
        <source>Save this run</source>
        <translation>Diesen Lauf speichern</translation>
    </message>
    <message>
        <source>run</source>
        <translation>lauf</translation>
    </message>
    <message>
        <source>Tableau run</source>
        <translation>Tableau-Lauf</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>LaTeX with TikZ</source>
        <translation>LaTeX mit TikZ</translation>
    </message>
    <message>
        <source>tableau</source>
        <translation>tableau</translation>
    </message>
    <message>
        <source>tableau-step-%1</source>
        <translation>tableau-schritt-%1</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>%1 konnte nicht geschrieben werden.</translation>
    </message>
</context>
<context>
    <name>alcove::TranslationView</name>
    <message>
        <source>This cannot be expressed in it.</source>
        <translation>Das lässt sich darin nicht ausdrücken.</translation>
    </message>
    <message>
        <source>Statements that it cannot express are left out: %L1, such as %2.</source>
        <translation>Nicht ausdrückbare Aussagen sind ausgelassen: %L1, etwa %2.</translation>
    </message>
    <message>
        <source>Further lines, which copying and exporting include: %L1</source>
        <translation>Weitere Zeilen, die beim Kopieren und Exportieren enthalten sind: %L1</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>Translate into</source>
        <translation>Übersetzen in</translation>
    </message>
    <message>
        <source>All translations</source>
        <translation>Alle Übersetzungen</translation>
    </message>
    <message>
        <source>At the cursor</source>
        <translation>Am Cursor</translation>
    </message>
    <message>
        <source>Whole file</source>
        <translation>Ganze Datei</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>The axiom at %1</source>
        <translation>Das Axiom in %1</translation>
    </message>
    <message>
        <source>The question</source>
        <translation>Die Frage</translation>
    </message>
    <message>
        <source>Read an axiom in other languages</source>
        <translation>Ein Axiom in anderen Sprachen lesen</translation>
    </message>
    <message>
        <source>Put the cursor in an axiom, or ask a question below, to see it in normal forms, in first-order and modal logic, in LaTeX and in English.</source>
        <translation>Setzen Sie den Cursor in ein Axiom, oder stellen Sie unten eine Frage, um es in Normalformen, in Prädikaten- und Modallogik, in LaTeX und auf Englisch zu sehen.</translation>
    </message>
    <message>
        <source>Translate the whole file</source>
        <translation>Die ganze Datei übersetzen</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>kopieren</translation>
    </message>
    <message>
        <source>The translation was copied.</source>
        <translation>Die Übersetzung wurde kopiert.</translation>
    </message>
    <message>
        <source>Export the translation</source>
        <translation>Die Übersetzung exportieren</translation>
    </message>
    <message>
        <source>The translation was exported.</source>
        <translation>Die Übersetzung wurde exportiert.</translation>
    </message>
    <message>
        <source>The translation could not be exported.</source>
        <translation>Die Übersetzung konnte nicht exportiert werden.</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Wird übersetzt…</translation>
    </message>
</context>
<context>
    <name>alcove::TreePage</name>
    <message>
        <source>The root is labelled with any justification. It gets an edge for each axiom, and an edge means that its axiom is removed.</source>
        <translation>Die Wurzel ist mit irgendeiner Begründung beschriftet. Sie bekommt für jedes Axiom eine Kante, und eine Kante bedeutet, dass ihr Axiom entfernt wird.</translation>
    </message>
    <message>
        <source>Without the axioms on this path it still follows. Minimising what is left gives the new justification J%1.</source>
        <translation>Ohne die Axiome auf diesem Pfad folgt es immer noch. Minimiert man den Rest, ergibt sich die neue Begründung J%1.</translation>
    </message>
    <message>
        <source>J%1 has none of the axioms on this path, so it is reused without any reasoning.</source>
        <translation>J%1 enthält keines der Axiome auf diesem Pfad und wird daher ohne Schlussfolgern wiederverwendet.</translation>
    </message>
    <message>
        <source>Without the axioms on this path it no longer follows, so they are a minimal repair.</source>
        <translation>Ohne die Axiome auf diesem Pfad folgt es nicht mehr; sie sind also eine minimale Reparatur.</translation>
    </message>
    <message>
        <source>Another path removes the same axioms in a different order, so this one is pruned.</source>
        <translation>Ein anderer Pfad entfernt dieselben Axiome in anderer Reihenfolge; dieser wird daher beschnitten.</translation>
    </message>
    <message>
        <source>The axioms on this path include a repair that is already known, so it is pruned.</source>
        <translation>Die Axiome auf diesem Pfad enthalten eine schon bekannte Reparatur; er wird daher beschnitten.</translation>
    </message>
    <message>
        <source>Go to the next justification or repair</source>
        <translation>Zur nächsten Begründung oder Reparatur</translation>
    </message>
    <message>
        <source>The hitting-set tree</source>
        <translation>Der Hitting-Set-Baum</translation>
    </message>
    <message>
        <source>Growing the tree…</source>
        <translation>Der Baum wächst…</translation>
    </message>
    <message>
        <source>The tree was not drawn</source>
        <translation>Der Baum wurde nicht gezeichnet</translation>
    </message>
    <message>
        <source>The tree is complete. It has found every justification (%1), and every minimal repair as a path to ⊥ (%2). Step back to watch it grow.</source>
        <translation>Der Baum ist vollständig. Er hat jede Begründung gefunden (%1) und jede minimale Reparatur als Pfad zu ⊥ (%2). Gehen Sie zurück, um ihn wachsen zu sehen.</translation>
    </message>
    <message>
        <source>Only the first %1 nodes are drawn, and the tree goes on. Step back to watch it grow.</source>
        <translation>Nur die ersten %1 Knoten sind gezeichnet, und der Baum geht weiter. Gehen Sie zurück, um ihn wachsen zu sehen.</translation>
    </message>
</context>
<context>
    <name>alcove::UsageList</name>
    <message>
        <source>Usages</source>
        <translation>Verwendungen</translation>
    </message>
    <message>
        <source>Put the caret on a name and press Shift+F12 to list where it is used.</source>
        <translation>Setzen Sie den Cursor auf einen Namen, und drücken Sie Umschalt+F12, um seine Verwendungen aufzulisten.</translation>
    </message>
    <message>
        <source>Put the caret on a name first.</source>
        <translation>Setzen Sie zuerst den Cursor auf einen Namen.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is used %Ln time(s) in this text.</source>
        <translation>
            <numerusform>%1 wird in diesem Text %Ln-mal verwendet.</numerusform>
            <numerusform>%1 wird in diesem Text %Ln-mal verwendet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It is in %Ln imported axiom(s).</source>
        <translation>
            <numerusform>Der Name steht in %Ln importierten Axiom.</numerusform>
            <numerusform>Der Name steht in %Ln importierten Axiomen.</numerusform>
        </translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>This axiom is imported: %1.</source>
        <translation>Dieses Axiom ist importiert: %1.</translation>
    </message>
    <message>
        <source>The first %L1 of those are listed.</source>
        <translation>Die ersten %L1 davon sind aufgelistet.</translation>
    </message>
</context>
<context>
    <name>alcove::WelcomePage</name>
    <message>
        <source>Chapters</source>
        <translation>Kapitel</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>The course</source>
        <translation>Der Kurs</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Syntax reference</source>
        <translation>Syntaxübersicht</translation>
    </message>
    <message>
        <source>Welcome to Alcove</source>
        <translation>Willkommen bei Alcove</translation>
    </message>
    <message>
        <source>Write description logic as the textbooks do. The answers come as you type, and each can show you why.</source>
        <translation>Schreiben Sie Beschreibungslogik wie im Lehrbuch. Die Antworten kommen beim Tippen, und jede zeigt Ihnen, warum.</translation>
    </message>
    <message>
        <source>Start the course</source>
        <translation>Kurs beginnen</translation>
    </message>
    <message>
        <source>Continue the course</source>
        <translation>Kurs fortsetzen</translation>
    </message>
    <message>
        <source>Welcome</source>
        <translation>Willkommen</translation>
    </message>
</context>
<context>
    <name>alcove::WhyNotPage</name>
    <message>
        <source>A model that shows the answer</source>
        <translation>Ein Modell, das die Antwort zeigt</translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation>Ein Modell wird gesucht…</translation>
    </message>
    <message>
        <source>It is more than not known: the opposite follows.</source>
        <translation>Es ist nicht bloß unbekannt: Das Gegenteil folgt.</translation>
    </message>
    <message>
        <source>Two names may be one individual: nothing says that %1 and %2 are different.</source>
        <translation>Zwei Namen können ein Individuum sein: Nichts sagt, dass %1 und %2 verschieden sind.</translation>
    </message>
    <message>
        <source>Two names may be one individual: nothing says that %1 are all different.</source>
        <translation>Zwei Namen können ein Individuum sein: Nichts sagt, dass %1 alle verschieden sind.</translation>
    </message>
    <message>
        <source>The world is open: what is not stated may still be true, and nothing says that there is no more than what is listed.</source>
        <translation>Die Welt ist offen: Was nicht angegeben ist, kann trotzdem wahr sein, und nichts sagt, dass es nicht mehr gibt als das Aufgeführte.</translation>
    </message>
    <message>
        <source>It would follow if you also stated:</source>
        <translation>Es würde folgen, wenn Sie zusätzlich angäben:</translation>
    </message>
    <message>
        <source>The world is open: “no” means that it is not known, not that it is false. The opposite does not follow either.</source>
        <translation>Die Welt ist offen: „Nein“ heißt, dass es nicht bekannt ist, nicht dass es falsch ist. Auch das Gegenteil folgt nicht.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>Add to the text</source>
        <translation>Zum Text hinzufügen</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>A model, checked against every axiom.</source>
        <translation>Ein Modell, an jedem Axiom geprüft.</translation>
    </message>
    <message>
        <source>Only a part of it is drawn.</source>
        <translation>Nur ein Teil davon ist gezeichnet.</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>Open the Model view</source>
        <translation>Die Ansicht Modell öffnen</translation>
    </message>
    <message>
        <source>A counter-model, checked against every axiom.</source>
        <translation>Ein Gegenmodell, an jedem Axiom geprüft.</translation>
    </message>
    <message>
        <source>Here %1 is in %2, but not in %3.</source>
        <translation>Hier liegt %1 in %2, aber nicht in %3.</translation>
    </message>
    <message>
        <source>Here %1 is not in %2.</source>
        <translation>Hier liegt %1 nicht in %2.</translation>
    </message>
    <message>
        <source>The question fails at what is highlighted.</source>
        <translation>Die Frage scheitert an der hervorgehobenen Stelle.</translation>
    </message>
    <message>
        <source>No finite model can be shown</source>
        <translation>Es lässt sich kein endliches Modell zeigen</translation>
    </message>
    <message>
        <source>Only the axioms as loaded count.</source>
        <translation>Es zählen nur die geladenen Axiome.</translation>
    </message>
</context>
<context>
    <name>alcove::WhyPage</name>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Therefore</source>
        <translation>Also</translation>
    </message>
</context>
<context>
    <name>alcove::Workbench</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln Problem</numerusform>
            <numerusform>%Ln Probleme</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Hints</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Usages</source>
        <translation>Verwendungen</translation>
    </message>
    <message>
        <source>The subsumptions and instances that the last edit gained and lost</source>
        <translation>Die Subsumtionen und Instanzen, die mit der letzten Änderung gewonnen und verloren wurden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hint(s)</source>
        <translation>
            <numerusform>%Ln Hinweis</numerusform>
            <numerusform>%Ln Hinweise</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::Workspace</name>
    <message>
        <source>The text has changed since this fix was offered.</source>
        <translation>Der Text hat sich geändert, seit diese Korrektur angeboten wurde.</translation>
    </message>
</context>
<context>
    <name>alcqi-built-in-role</name>
    <message>
        <source>this method does not decide the top role and the bottom role</source>
        <translation>dieses Verfahren entscheidet die universelle und die leere Rolle nicht</translation>
    </message>
</context>
<context>
    <name>alcqi-chains</name>
    <message>
        <source>this method does not decide role inclusions that have a chain on the left</source>
        <translation>dieses Verfahren entscheidet keine Rolleninklusionen mit einer Kette auf der linken Seite</translation>
    </message>
</context>
<context>
    <name>alcqi-counted-role</name>
    <message>
        <source>this method counts only role names and their inverses that have no subroles</source>
        <translation>dieses Verfahren zählt nur Rollennamen und ihre Inversen, die keine Unterrollen haben</translation>
    </message>
</context>
<context>
    <name>alcqi-data</name>
    <message>
        <source>this method does not decide data values</source>
        <translation>dieses Verfahren entscheidet keine Datenwerte</translation>
    </message>
</context>
<context>
    <name>alcqi-nominals</name>
    <message>
        <source>this method decides a nominal only under ¬, or where it amounts to an assertion</source>
        <translation>dieses Verfahren entscheidet ein Nominal nur unter ¬ oder dort, wo es auf eine Assertion hinausläuft</translation>
    </message>
</context>
<context>
    <name>alcqi-other-axiom</name>
    <message>
        <source>this method does not decide keys, rules and axioms about data</source>
        <translation>dieses Verfahren entscheidet keine Schlüssel, Regeln und Axiome über Daten</translation>
    </message>
</context>
<context>
    <name>alcqi-role-axiom</name>
    <message>
        <source>this method does not decide role axioms about regular roles</source>
        <translation>dieses Verfahren entscheidet keine Rollenaxiome über reguläre Rollen</translation>
    </message>
</context>
<context>
    <name>alcqi-role-trait</name>
    <message>
        <source>this method does not decide disjoint and asymmetric roles</source>
        <translation>dieses Verfahren entscheidet keine disjunkten und asymmetrischen Rollen</translation>
    </message>
</context>
<context>
    <name>alcqi-self</name>
    <message>
        <source>this method does not decide Self, nor reflexive and irreflexive roles</source>
        <translation>dieses Verfahren entscheidet weder Self noch reflexive und irreflexive Rollen</translation>
    </message>
</context>
<context>
    <name>ambiguous-import</name>
    <message>
        <source>both %2 and %3 are the ontology %1; the first is used, unless a catalog says otherwise</source>
        <translation>sowohl %2 als auch %3 sind die Ontologie %1; die erste wird verwendet, sofern kein Katalog anderes sagt</translation>
    </message>
</context>
<context>
    <name>anonymous-cycle</name>
    <message>
        <source>the anonymous individuals of the conclusion do not form trees of concept and role assertions</source>
        <translation>die anonymen Individuen der Konklusion bilden keine Bäume aus Konzept- und Rollenassertionen</translation>
    </message>
</context>
<context>
    <name>answering-queries</name>
    <message>
        <source>answering the questions</source>
        <translation>Beantworten der Fragen</translation>
    </message>
</context>
<context>
    <name>automata-abox-goal</name>
    <message>
        <source>the question comes down to whether the assertions below have a model together with the TBox</source>
        <translation>die Frage läuft darauf hinaus, ob die folgenden Assertionen zusammen mit der TBox ein Modell haben</translation>
    </message>
</context>
<context>
    <name>automata-arity</name>
    <message>
        <source>the number of existential restrictions is %1, so no node needs more children than that</source>
        <translation>die Zahl der Existenzrestriktionen ist %1, also braucht kein Knoten mehr Kinder</translation>
    </message>
</context>
<context>
    <name>automata-assertions</name>
    <message>
        <source>Assertions</source>
        <translation>Assertionen</translation>
    </message>
</context>
<context>
    <name>automata-bad-pre-completions</name>
    <message>
        <source>each pre-completion that was tried has a bad state, and every other has a clash or the restrictions that made one of those bad, so there is no model</source>
        <translation>jede versuchte Vorvervollständigung hat einen schlechten Zustand, und jede andere hat einen Widerspruch oder die Restriktionen, die einen davon schlecht gemacht haben; also gibt es kein Modell</translation>
    </message>
</context>
<context>
    <name>automata-concept-goal</name>
    <message>
        <source>the question comes down to whether %1 has a model that is a tree</source>
        <translation>die Frage läuft darauf hinaus, ob %1 ein Modell hat, das ein Baum ist</translation>
    </message>
</context>
<context>
    <name>automata-contradicted</name>
    <message>
        <source>the other assertions contradict %1 outright, so there is no model</source>
        <translation>die anderen Assertionen widersprechen %1 unmittelbar, also gibt es kein Modell</translation>
    </message>
</context>
<context>
    <name>automata-empty</name>
    <message>
        <source>no initial state is good, so the automaton accepts no tree, and %1 is unsatisfiable</source>
        <translation>kein Anfangszustand ist gut, also akzeptiert der Automat keinen Baum, und %1 ist unerfüllbar</translation>
    </message>
</context>
<context>
    <name>automata-good-pre-completion</name>
    <message>
        <source>all states of pre-completion %1 are good, so the assertions have a model</source>
        <translation>alle Zustände der Vorvervollständigung %1 sind gut, also haben die Assertionen ein Modell</translation>
    </message>
</context>
<context>
    <name>automata-hintikka</name>
    <message>
        <source>a state is a Hintikka set: it has the TBox’s concepts, both parts of each ⊓, a part of each ⊔, and no A beside ¬A</source>
        <translation>ein Zustand ist eine Hintikka-Menge: Sie enthält die Konzepte der TBox, beide Teile jedes ⊓, einen Teil jedes ⊔ und kein A neben ¬A</translation>
    </message>
</context>
<context>
    <name>automata-hopeless-need</name>
    <message>
        <source>for %1, a transition from %2 needs a child with %3, and no state has that</source>
        <translation>für %1 braucht ein Übergang von %2 ein Kind mit %3, und das hat kein Zustand</translation>
    </message>
</context>
<context>
    <name>automata-initial</name>
    <message>
        <source>the initial states are the smallest ones with %1, namely %2</source>
        <translation>die Anfangszustände sind die kleinsten mit %1, nämlich %2</translation>
    </message>
</context>
<context>
    <name>automata-initial-tried</name>
    <message>
        <source>the initial states that are tried for %1 are %2</source>
        <translation>die Anfangszustände, die für %1 versucht werden, sind %2</translation>
    </message>
</context>
<context>
    <name>automata-need</name>
    <message>
        <source>for %1, a transition from %2 needs a child with %3, which can be %4</source>
        <translation>für %1 braucht ein Übergang von %2 ein Kind mit %3; dafür kommt %4 in Frage</translation>
    </message>
</context>
<context>
    <name>automata-no-initial</name>
    <message>
        <source>no Hintikka set has %1, so there is no initial state</source>
        <translation>keine Hintikka-Menge enthält %1, also gibt es keinen Anfangszustand</translation>
    </message>
</context>
<context>
    <name>automata-no-more-bad</name>
    <message>
        <source>no further state is bad</source>
        <translation>kein weiterer Zustand ist schlecht</translation>
    </message>
</context>
<context>
    <name>automata-no-need</name>
    <message>
        <source>the state %1 has no existential restriction, so all its children are the padding state ∅</source>
        <translation>der Zustand %1 hat keine Existenzrestriktion, also sind alle seine Kinder der Füllzustand ∅</translation>
    </message>
</context>
<context>
    <name>automata-no-pre-completion</name>
    <message>
        <source>every way to give the individuals Hintikka sets has a clash, so there is no model</source>
        <translation>jede Art, den Individuen Hintikka-Mengen zu geben, hat einen Widerspruch, also gibt es kein Modell</translation>
    </message>
</context>
<context>
    <name>automata-not-empty</name>
    <message>
        <source>the initial state %1 is good, so the automaton accepts a tree, and %2 is satisfiable</source>
        <translation>der Anfangszustand %1 ist gut, also akzeptiert der Automat einen Baum, und %2 ist erfüllbar</translation>
    </message>
</context>
<context>
    <name>automata-on-the-fly</name>
    <message>
        <source>there are too many states to list, so one is made only when all earlier ones for its place are bad, and never with restrictions that already made one bad</source>
        <translation>es gibt zu viele Zustände, um sie aufzuzählen; einer wird daher erst erzeugt, wenn alle früheren für seinen Platz schlecht sind, und nie mit Restriktionen, die schon einen schlecht gemacht haben</translation>
    </message>
</context>
<context>
    <name>automata-phase-emptiness</name>
    <message>
        <source>Emptiness</source>
        <translation>Leerheit</translation>
    </message>
</context>
<context>
    <name>automata-phase-normal-form</name>
    <message>
        <source>Normal form</source>
        <translation>Normalform</translation>
    </message>
</context>
<context>
    <name>automata-phase-pre-completion</name>
    <message>
        <source>Pre-completion</source>
        <translation>Vorvervollständigung</translation>
    </message>
</context>
<context>
    <name>automata-phase-run</name>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
</context>
<context>
    <name>automata-phase-states</name>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
</context>
<context>
    <name>automata-pre-completion</name>
    <message>
        <source>pre-completion %1 gives each individual a Hintikka set, such that each ∀r.C passes C along the stated links; after that, each individual can be tested alone</source>
        <translation>die Vorvervollständigung %1 gibt jedem Individuum eine Hintikka-Menge, sodass jedes ∀r.C das C über die angegebenen Beziehungen weitergibt; danach lässt sich jedes Individuum für sich prüfen</translation>
    </message>
</context>
<context>
    <name>automata-round</name>
    <message>
        <source>round %1 finds the states %2 bad: every transition from them has a bad child, or there is none</source>
        <translation>Runde %1 erkennt die Zustände %2 als schlecht: Jeder Übergang von ihnen hat ein schlechtes Kind, oder es gibt keinen</translation>
    </message>
</context>
<context>
    <name>automata-run-folded</name>
    <message>
        <source>joining the nodes that have the same state gives a finite model, which unravels into the tree</source>
        <translation>fasst man die Knoten mit gleichem Zustand zusammen, entsteht ein endliches Modell, das sich zum Baum abwickeln lässt</translation>
    </message>
</context>
<context>
    <name>automata-run-goes-on</name>
    <message>
        <source>the run goes on in this way below the dashed nodes, and the names in its states spell out a tree model</source>
        <translation>der Lauf geht unter den gestrichelten Knoten so weiter, und die Namen in seinen Zuständen ergeben ein Baummodell</translation>
    </message>
</context>
<context>
    <name>automata-run-level</name>
    <message>
        <source>each node takes a good child for each of its existential restrictions; padding is not drawn</source>
        <translation>jeder Knoten nimmt für jede seiner Existenzrestriktionen ein gutes Kind; Füllknoten sind nicht gezeichnet</translation>
    </message>
</context>
<context>
    <name>automata-run-root</name>
    <message>
        <source>an accepting run starts with %1</source>
        <translation>ein akzeptierender Lauf beginnt mit %1</translation>
    </message>
</context>
<context>
    <name>automata-states</name>
    <message>
        <source>States and their transitions</source>
        <translation>Zustände und ihre Übergänge</translation>
    </message>
</context>
<context>
    <name>automata-subconcepts</name>
    <message>
        <source>Subconcepts</source>
        <translation>Teilkonzepte</translation>
    </message>
</context>
<context>
    <name>automata-summary</name>
    <message>
        <source>decides ALC by testing whether an automaton that accepts the tree models is empty</source>
        <translation>entscheidet ALC durch den Leerheitstest eines Automaten, der die Baummodelle akzeptiert</translation>
    </message>
</context>
<context>
    <name>automata-tbox</name>
    <message>
        <source>TBox</source>
        <translation>TBox</translation>
    </message>
</context>
<context>
    <name>automata-title</name>
    <message>
        <source>Tree automata</source>
        <translation>Baumautomaten</translation>
    </message>
</context>
<context>
    <name>automata-too-large</name>
    <message>
        <source>the individuals have more than %1 subconcepts in all, which is the method&apos;s limit</source>
        <translation>die Individuen haben zusammen mehr als %1 Teilkonzepte; das ist die Grenze des Verfahrens</translation>
    </message>
</context>
<context>
    <name>automata-too-many-states</name>
    <message>
        <source>the tree automaton reached its limit at %1 states</source>
        <translation>der Baumautomat hat mit %1 Zuständen seine Grenze erreicht</translation>
    </message>
</context>
<context>
    <name>automata-unexplored-need</name>
    <message>
        <source>for %1, a transition from %2 needs a child with %3, for which no state is made</source>
        <translation>für %1 braucht ein Übergang von %2 ein Kind mit %3, wofür kein Zustand erzeugt wird</translation>
    </message>
</context>
<context>
    <name>automata-universals</name>
    <message>
        <source>each inclusion C ⊑ D becomes ⊤ ⊑ ¬C ⊔ D, and all concepts are put in negation normal form</source>
        <translation>jede Inklusion C ⊑ D wird zu ⊤ ⊑ ¬C ⊔ D, und alle Konzepte werden in Negationsnormalform gebracht</translation>
    </message>
</context>
<context>
    <name>automata-why-bad</name>
    <message>
        <source>in %1, no good state is left for %2</source>
        <translation>in %1 bleibt für %2 kein guter Zustand übrig</translation>
    </message>
</context>
<context>
    <name>axiom-left-out</name>
    <message>
        <source>the answer may depend on the axiom on line %1, which the reasoner cannot use in full</source>
        <translation>die Antwort kann vom Axiom in Zeile %1 abhängen, das der Reasoner nicht vollständig nutzen kann</translation>
    </message>
</context>
<context>
    <name>axiom-outside</name>
    <message>
        <source>the axiom %1 is outside %2</source>
        <translation>das Axiom %1 liegt außerhalb von %2</translation>
    </message>
</context>
<context>
    <name>bad-catalog</name>
    <message>
        <source>the catalog %1 cannot be read from line %2 on</source>
        <translation>der Katalog %1 ist ab Zeile %2 nicht lesbar</translation>
    </message>
    <message>
        <source>the catalog %1 is not a regular file</source>
        <translation>der Katalog %1 ist keine gewöhnliche Datei</translation>
    </message>
</context>
<context>
    <name>beyond-file-size-limit</name>
    <message>
        <source>%1 cannot be written: it needs %2 bytes, and the file size limit is %3</source>
        <translation>%1 lässt sich nicht schreiben: Die Datei braucht %2 Bytes, und die Grenze für die Dateigröße ist %3</translation>
    </message>
</context>
<context>
    <name>blocked-by-equality</name>
    <message>
        <source>now %1 is blocked by %2, which has the same concepts</source>
        <translation>jetzt ist %1 durch %2 blockiert, das dieselben Konzepte hat</translation>
    </message>
</context>
<context>
    <name>blocked-by-note</name>
    <message>
        <source>blocked by %1</source>
        <translation>blockiert durch %1</translation>
    </message>
</context>
<context>
    <name>blocked-by-pair</name>
    <message>
        <source>now %1 is blocked by %2: they agree in their concepts, their parents’ and the roles between</source>
        <translation>jetzt ist %1 durch %2 blockiert: Sie stimmen in ihren Konzepten, denen ihrer Vorgänger und den Rollen dazwischen überein</translation>
    </message>
</context>
<context>
    <name>blocked-by-subset</name>
    <message>
        <source>now %1 is blocked by %2, which has every concept that %1 has</source>
        <translation>jetzt ist %1 durch %2 blockiert, das jedes Konzept von %1 hat</translation>
    </message>
</context>
<context>
    <name>blocked-indirectly-note</name>
    <message>
        <source>blocked indirectly</source>
        <translation>indirekt blockiert</translation>
    </message>
</context>
<context>
    <name>branch-complete</name>
    <message>
        <source>no rule applies and there is no clash: this branch is open and complete</source>
        <translation>keine Regel ist anwendbar, und es gibt keinen Widerspruch: Dieser Zweig ist offen und vollständig</translation>
    </message>
</context>
<context>
    <name>broken-import</name>
    <message>
        <source>the imported file %1 has errors</source>
        <translation>die importierte Datei %1 enthält Fehler</translation>
    </message>
</context>
<context>
    <name>bytes-not-in-encoding</name>
    <message>
        <source>the bytes here are not valid %1</source>
        <translation>die Bytes hier sind kein gültiges %1</translation>
    </message>
</context>
<context>
    <name>cannot-encode</name>
    <message>
        <source>the encoding %1 cannot hold the character %2</source>
        <translation>die Kodierung %1 kann das Zeichen %2 nicht darstellen</translation>
    </message>
</context>
<context>
    <name>cannot-make-folder</name>
    <message>
        <source>the folder %1 cannot be made: %2</source>
        <translation>der Ordner %1 lässt sich nicht anlegen: %2</translation>
    </message>
</context>
<context>
    <name>cannot-read-file</name>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>die Datei ist nicht lesbar: %1</translation>
    </message>
</context>
<context>
    <name>cannot-write-file</name>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
</context>
<context>
    <name>caveat-finite</name>
    <message>
        <source>an open tableau may stand for an infinite model only</source>
        <translation>ein offenes Tableau steht womöglich nur für ein unendliches Modell</translation>
    </message>
</context>
<context>
    <name>caveat-many-outside</name>
    <message>
        <source>%1 and %2 more are outside the textbook calculus and are ignored</source>
        <translation>%1 und %2 weitere liegen außerhalb des Lehrbuchkalküls und werden ignoriert</translation>
    </message>
</context>
<context>
    <name>caveat-needs-equality</name>
    <message>
        <source>subset blocking is unsound with inverse roles, which need equality blocking</source>
        <translation>Teilmengenblockierung ist bei inversen Rollen inkorrekt; diese brauchen Gleichheitsblockierung</translation>
    </message>
</context>
<context>
    <name>caveat-needs-pairs</name>
    <message>
        <source>only pairwise blocking is sound where inverse roles meet number restrictions</source>
        <translation>wo inverse Rollen auf Zahlenrestriktionen treffen, ist nur paarweise Blockierung korrekt</translation>
    </message>
</context>
<context>
    <name>caveat-no-blocking</name>
    <message>
        <source>without blocking, this run may never end</source>
        <translation>ohne Blockierung endet dieser Lauf vielleicht nie</translation>
    </message>
</context>
<context>
    <name>caveat-no-choose</name>
    <message>
        <source>without the choose-rule, qualified number restrictions can hide a clash</source>
        <translation>ohne die choose-Regel können qualifizierte Zahlenrestriktionen einen Widerspruch verbergen</translation>
    </message>
</context>
<context>
    <name>caveat-no-pruning</name>
    <message>
        <source>without pruning, generating and merging may undo each other for ever</source>
        <translation>ohne Beschneiden können Erzeugen und Verschmelzen einander ewig aufheben</translation>
    </message>
</context>
<context>
    <name>caveat-outside</name>
    <message>
        <source>%1 is outside the textbook calculus and is ignored</source>
        <translation>%1 liegt außerhalb des Lehrbuchkalküls und wird ignoriert</translation>
    </message>
</context>
<context>
    <name>caveat-unread</name>
    <message>
        <source>a part of the knowledge base could not be read or is left out</source>
        <translation>ein Teil der Wissensbasis war nicht lesbar oder wird ausgelassen</translation>
    </message>
</context>
<context>
    <name>clash-bottom</name>
    <message>
        <source>clash: %1</source>
        <translation>Widerspruch: %1</translation>
    </message>
</context>
<context>
    <name>clash-pair</name>
    <message>
        <source>clash: %1 and %2</source>
        <translation>Widerspruch: %1 und %2</translation>
    </message>
</context>
<context>
    <name>clash-too-many</name>
    <message>
        <source>clash: %1, but %2</source>
        <translation>Widerspruch: %1, aber %2</translation>
    </message>
</context>
<context>
    <name>classifying</name>
    <message>
        <source>Classifying</source>
        <translation>Klassifizieren</translation>
    </message>
</context>
<context>
    <name>counted-regular-role</name>
    <message>
        <source>%1 is a complex role, and counting those makes reasoning undecidable; only a role name or its inverse can be counted</source>
        <translation>%1 ist eine komplexe Rolle, und solche zu zählen macht das Schlussfolgern unentscheidbar; zählen lässt sich nur ein Rollenname oder sein Inverses</translation>
    </message>
</context>
<context>
    <name>counting-failed</name>
    <message>
        <source>the inequalities of a counting restriction could not be solved</source>
        <translation>die Ungleichungen einer Zahlenrestriktion konnten nicht gelöst werden</translation>
    </message>
</context>
<context>
    <name>damaged-recovery</name>
    <message>
        <source>the copy of its unsaved text is damaged; what is left of it is in %1</source>
        <translation>die Kopie des ungespeicherten Textes ist beschädigt; was davon übrig ist, liegt in %1</translation>
    </message>
</context>
<context>
    <name>data-bad-pattern</name>
    <message>
        <source>the pattern &quot;%1&quot; cannot be read at its character %2</source>
        <translation>das Muster &quot;%1&quot; ist bei seinem Zeichen %2 nicht lesbar</translation>
    </message>
</context>
<context>
    <name>data-cyclic-definition</name>
    <message>
        <source>the datatype %1 is defined in terms of itself</source>
        <translation>der Datentyp %1 ist durch sich selbst definiert</translation>
    </message>
</context>
<context>
    <name>data-ill-formed</name>
    <message>
        <source>&quot;%1&quot; is not a value of %2</source>
        <translation>&quot;%1&quot; ist kein Wert von %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value of %2, so it stands for an unknown value of that type</source>
        <translation>„%1“ ist kein Wert von %2 und steht daher für einen unbekannten Wert dieses Typs</translation>
    </message>
</context>
<context>
    <name>data-large-pattern</name>
    <message>
        <source>the pattern &quot;%1&quot; needs too large an automaton</source>
        <translation>das Muster &quot;%1&quot; braucht einen zu großen Automaten</translation>
    </message>
</context>
<context>
    <name>data-several-definitions</name>
    <message>
        <source>the datatype %1 has more than one definition</source>
        <translation>der Datentyp %1 hat mehr als eine Definition</translation>
    </message>
</context>
<context>
    <name>data-too-hard</name>
    <message>
        <source>the conditions on data values are too intricate to decide</source>
        <translation>die Bedingungen an Datenwerte sind zu verwickelt, um sie zu entscheiden</translation>
    </message>
</context>
<context>
    <name>data-unfit-facet</name>
    <message>
        <source>the facet %1 with the value &quot;%2&quot; does not apply to %3</source>
        <translation>die Facette %1 mit dem Wert &quot;%2&quot; passt nicht zu %3</translation>
    </message>
</context>
<context>
    <name>data-unknown-datatype</name>
    <message>
        <source>the datatype &lt;%1&gt; is neither built in nor defined</source>
        <translation>der Datentyp &lt;%1&gt; ist weder eingebaut noch definiert</translation>
    </message>
    <message>
        <source>the datatype &lt;%1&gt; is neither built in nor defined, so it stands for an unknown set of values</source>
        <translation>der Datentyp &lt;%1&gt; ist weder eingebaut noch definiert und steht daher für eine unbekannte Menge von Werten</translation>
    </message>
</context>
<context>
    <name>data-unknown-facet</name>
    <message>
        <source>OWL 2 has no facet %1</source>
        <translation>OWL 2 hat keine Facette %1</translation>
    </message>
</context>
<context>
    <name>data-unknown-values</name>
    <message>
        <source>the answer may depend on which values %1 stands for, and that is not known</source>
        <translation>die Antwort kann davon abhängen, für welche Werte %1 steht, und das ist nicht bekannt</translation>
    </message>
</context>
<context>
    <name>dead-catalog-entry</name>
    <message>
        <source>the catalog %3 places the import %1 at %2, where there is no file; %4 is used</source>
        <translation>der Katalog %3 sucht den Import %1 unter %2, wo keine Datei liegt; verwendet wird %4</translation>
    </message>
</context>
<context>
    <name>diff-incomplete</name>
    <message>
        <source>a part of the input was left out of the reasoning, so the difference may be another</source>
        <translation>ein Teil der Eingabe wurde beim Schlussfolgern ausgelassen, also kann der Unterschied ein anderer sein</translation>
    </message>
</context>
<context>
    <name>dl-a-concept</name>
    <message>
        <source>a concept</source>
        <translation>ein Konzept</translation>
    </message>
</context>
<context>
    <name>dl-a-concept-or-role</name>
    <message>
        <source>a concept or a role</source>
        <translation>ein Konzept oder eine Rolle</translation>
    </message>
</context>
<context>
    <name>dl-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation>eine Dateneigenschaft</translation>
    </message>
</context>
<context>
    <name>dl-a-data-range</name>
    <message>
        <source>a data range</source>
        <translation>ein Datenbereich</translation>
    </message>
</context>
<context>
    <name>dl-a-facet</name>
    <message>
        <source>a facet such as &apos;≥ 0&apos;, &apos;length 3&apos; or &apos;pattern &quot;…&quot;&apos;</source>
        <translation>eine Facette wie &apos;≥ 0&apos;, &apos;length 3&apos; oder &apos;pattern &quot;…&quot;&apos;</translation>
    </message>
</context>
<context>
    <name>dl-a-filler</name>
    <message>
        <source>a dot and a concept, as in ∀r.C,</source>
        <translation>ein Punkt mit einem Konzept (wie in ∀r.C)</translation>
    </message>
</context>
<context>
    <name>dl-a-kind</name>
    <message>
        <source>&apos;concept&apos;, &apos;role&apos;, &apos;individual&apos;, &apos;data&apos; or &apos;datatype&apos;</source>
        <translation>&apos;concept&apos;, &apos;role&apos;, &apos;individual&apos;, &apos;data&apos; oder &apos;datatype&apos;</translation>
    </message>
</context>
<context>
    <name>dl-a-list</name>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
</context>
<context>
    <name>dl-a-literal</name>
    <message>
        <source>a literal</source>
        <translation>ein Literal</translation>
    </message>
</context>
<context>
    <name>dl-a-name</name>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
</context>
<context>
    <name>dl-a-question</name>
    <message>
        <source>an axiom, a concept, &apos;sat C&apos; or &apos;consistent&apos;</source>
        <translation>ein Axiom, ein Konzept, &apos;sat C&apos; oder &apos;consistent&apos;</translation>
    </message>
</context>
<context>
    <name>dl-a-role</name>
    <message>
        <source>a role</source>
        <translation>eine Rolle</translation>
    </message>
</context>
<context>
    <name>dl-a-statement</name>
    <message>
        <source>an axiom</source>
        <translation>ein Axiom</translation>
    </message>
</context>
<context>
    <name>dl-a-value</name>
    <message>
        <source>a name or a literal</source>
        <translation>ein Name oder ein Literal</translation>
    </message>
</context>
<context>
    <name>dl-a-whole-number</name>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
</context>
<context>
    <name>dl-ambiguous-kind</name>
    <message>
        <source>&apos;%1&apos; has several kinds, and nothing here tells which is meant; say so, as in %1::role</source>
        <translation>&apos;%1&apos; hat mehrere Arten, und nichts verrät hier, welche gemeint ist; geben Sie sie an, wie in %1::role</translation>
    </message>
</context>
<context>
    <name>dl-an-element</name>
    <message>
        <source>an element of the domain</source>
        <translation>ein Element der Domäne</translation>
    </message>
</context>
<context>
    <name>dl-an-import</name>
    <message>
        <source>an IRI in angle brackets or a path in double quotes</source>
        <translation>eine IRI in spitzen Klammern oder ein Pfad in Anführungszeichen</translation>
    </message>
</context>
<context>
    <name>dl-an-individual</name>
    <message>
        <source>an individual</source>
        <translation>ein Individuum</translation>
    </message>
</context>
<context>
    <name>dl-argument-count</name>
    <message>
        <source>a concept takes one argument and a role two, but here are %1</source>
        <translation>ein Konzept hat ein Argument und eine Rolle zwei, hier sind es aber %1</translation>
    </message>
</context>
<context>
    <name>dl-arrow-outside-rule</name>
    <message>
        <source>&apos;%1&apos; belongs in a rule such as A(?x) → B(?x); between concepts write ⊑ or ⇒</source>
        <translation>&apos;%1&apos; gehört in eine Regel wie A(?x) → B(?x); zwischen Konzepten steht ⊑ oder ⇒</translation>
    </message>
</context>
<context>
    <name>dl-binary-negation</name>
    <message>
        <source>¬ negates only what follows it; for &quot;C but not D&quot; write C ⊓ ¬D</source>
        <translation>¬ negiert nur, was folgt; für „C, aber nicht D“ schreiben Sie C ⊓ ¬D</translation>
    </message>
</context>
<context>
    <name>dl-builtin-atom</name>
    <message>
        <source>&apos;%1&apos; is a built-in of SWRL, but without the word &apos;builtin&apos; it is read as a property or a concept</source>
        <translation>&apos;%1&apos; ist ein Built-in von SWRL, wird aber ohne das Wort &apos;builtin&apos; als Eigenschaft oder Konzept gelesen</translation>
    </message>
</context>
<context>
    <name>dl-comma-between-concepts</name>
    <message>
        <source>a comma parts whole statements; between concepts write ⊓ or ⊔</source>
        <translation>ein Komma trennt ganze Aussagen; zwischen Konzepten steht ⊓ oder ⊔</translation>
    </message>
</context>
<context>
    <name>dl-data-property-union</name>
    <message>
        <source>data properties cannot be joined with ⊔</source>
        <translation>Dateneigenschaften lassen sich nicht mit ⊔ verbinden</translation>
    </message>
</context>
<context>
    <name>dl-data-range-axiom</name>
    <message>
        <source>the only axiom between data ranges is a definition: a datatype&apos;s name ≡ a data range</source>
        <translation>das einzige Axiom zwischen Datenbereichen ist eine Definition: Name eines Datentyps ≡ Datenbereich</translation>
    </message>
</context>
<context>
    <name>dl-declared-otherwise</name>
    <message>
        <source>&apos;%1&apos; is %2, but %3 is needed here</source>
        <translation>&apos;%1&apos; ist %2, hier ist aber %3 nötig</translation>
    </message>
</context>
<context>
    <name>dl-domain-first</name>
    <message>
        <source>an interpretation starts with its domain, which is not empty: domain = {a, b}</source>
        <translation>eine Interpretation beginnt mit ihrer Domäne, die nicht leer ist: domain = {a, b}</translation>
    </message>
</context>
<context>
    <name>dl-equal-concepts</name>
    <message>
        <source>this says that %1 and %2 are the same individual; for concepts, ≡ is meant</source>
        <translation>dies besagt, dass %1 und %2 dasselbe Individuum sind; bei Konzepten ist ≡ gemeint</translation>
    </message>
</context>
<context>
    <name>dl-equals-for-equivalence</name>
    <message>
        <source>&apos;%1&apos; compares individuals; equivalence is written ≡ or ==</source>
        <translation>&apos;%1&apos; vergleicht Individuen; Äquivalenz schreibt man ≡ oder ==</translation>
    </message>
</context>
<context>
    <name>dl-expected</name>
    <message>
        <source>expected %1 but found &apos;%2&apos;</source>
        <translation>erwartet wird %1, hier steht aber &apos;%2&apos;</translation>
    </message>
</context>
<context>
    <name>dl-expected-after</name>
    <message>
        <source>expected %1 after &apos;%2&apos;</source>
        <translation>nach &apos;%2&apos; wird %1 erwartet</translation>
    </message>
</context>
<context>
    <name>dl-expected-something</name>
    <message>
        <source>expected %1</source>
        <translation>erwartet wird %1</translation>
    </message>
</context>
<context>
    <name>dl-feature-form</name>
    <message>
        <source>a feature predicate is one of [f = 3], [f &gt; 3], [f = g], [f = g + 3], [f = &quot;a&quot;], [f = g + &quot;a&quot;], [f is rational] and [f is string]; other conditions need a data range, as in ∃f.xsd:integer[≤ 3]</source>
        <translation>ein Merkmalsprädikat ist eines von [f = 3], [f &gt; 3], [f = g], [f = g + 3], [f = &quot;a&quot;], [f = g + &quot;a&quot;], [f is rational] und [f is string]; andere Bedingungen brauchen einen Datenbereich, wie in ∃f.xsd:integer[≤ 3]</translation>
    </message>
</context>
<context>
    <name>dl-formula-letters</name>
    <message>
        <source>%1 is written in the letters of a formula, and so is another name than %2</source>
        <translation>%1 ist in Formelbuchstaben geschrieben und daher ein anderer Name als %2</translation>
    </message>
</context>
<context>
    <name>dl-guessed-kind</name>
    <message>
        <source>nothing tells whether &apos;%1&apos; is a concept or a role, and the names linked to it differ in case; it is read as %2 unless declared otherwise</source>
        <translation>nichts verrät, ob &apos;%1&apos; ein Konzept oder eine Rolle ist, und die damit verbundenen Namen sind teils groß-, teils kleingeschrieben; ohne andere Deklaration gilt es als %2</translation>
    </message>
</context>
<context>
    <name>dl-huge-number</name>
    <message>
        <source>the number is too large: the limit is %1</source>
        <translation>die Zahl ist zu groß: Die Grenze ist %1</translation>
    </message>
</context>
<context>
    <name>dl-imported-otherwise</name>
    <message>
        <source>&apos;%1&apos; is %2 in an imported file, but %3 here</source>
        <translation>&apos;%1&apos; ist in einer importierten Datei %2, hier aber %3</translation>
    </message>
</context>
<context>
    <name>dl-interpreted-twice</name>
    <message>
        <source>the meaning of &apos;%1&apos; is already fixed in this interpretation</source>
        <translation>die Bedeutung von &apos;%1&apos; ist in dieser Interpretation schon festgelegt</translation>
    </message>
</context>
<context>
    <name>dl-joined-lines</name>
    <message>
        <source>this statement is unfinished: something has to follow &apos;%1&apos;</source>
        <translation>diese Aussage ist unvollständig: Auf &apos;%1&apos; muss etwas folgen</translation>
    </message>
</context>
<context>
    <name>dl-lower-case-concepts</name>
    <message>
        <source>%1 and the other names here are read as concepts, since ⊓ and ¬ do not apply to roles</source>
        <translation>%1 und die anderen Namen hier werden als Konzepte gelesen, da ⊓ und ¬ nicht für Rollen gelten</translation>
    </message>
</context>
<context>
    <name>dl-manchester-frame</name>
    <message>
        <source>this is read as an assertion about an individual named %1, and not as a Manchester frame</source>
        <translation>dies wird als Aussage über ein Individuum namens %1 gelesen, nicht als Frame der Manchester-Syntax</translation>
    </message>
</context>
<context>
    <name>dl-missing-dot</name>
    <message>
        <source>a dot belongs between the role &apos;%1&apos; and its concept, as in ∃r.C</source>
        <translation>zwischen die Rolle &apos;%1&apos; und ihr Konzept gehört ein Punkt, wie in ∃r.C</translation>
    </message>
</context>
<context>
    <name>dl-missing-operator</name>
    <message>
        <source>an operator such as ⊓ or ⊔ is missing before &apos;%1&apos;</source>
        <translation>vor &apos;%1&apos; fehlt ein Operator wie ⊓ oder ⊔</translation>
    </message>
</context>
<context>
    <name>dl-missing-role</name>
    <message>
        <source>a role belongs between the quantifier and its dot, as in ∃r.C</source>
        <translation>zwischen den Quantor und seinen Punkt gehört eine Rolle, wie in ∃r.C</translation>
    </message>
</context>
<context>
    <name>dl-name-for-sign</name>
    <message>
        <source>%1 is read as an ordinary concept; %2 is probably meant</source>
        <translation>%1 wird als gewöhnliches Konzept gelesen; vermutlich ist %2 gemeint</translation>
    </message>
</context>
<context>
    <name>dl-not-an-axiom</name>
    <message>
        <source>this is not a whole axiom: it needs ⊑ or ≡ and a right side, or an individual as in a : C</source>
        <translation>dies ist kein ganzes Axiom: Es braucht ⊑ oder ≡ und eine rechte Seite, oder ein Individuum wie in a : C</translation>
    </message>
</context>
<context>
    <name>dl-not-in-domain</name>
    <message>
        <source>&apos;%1&apos; is not in the domain</source>
        <translation>&apos;%1&apos; liegt nicht in der Domäne</translation>
    </message>
</context>
<context>
    <name>dl-not-logical</name>
    <message>
        <source>an annotation has no logical meaning, so it cannot be asked about</source>
        <translation>eine Annotation hat keine logische Bedeutung, daher lässt sich nicht nach ihr fragen</translation>
    </message>
</context>
<context>
    <name>dl-one-argument</name>
    <message>
        <source>&apos;%1&apos; takes one argument</source>
        <translation>&apos;%1&apos; hat ein Argument</translation>
    </message>
</context>
<context>
    <name>dl-one-question</name>
    <message>
        <source>ask one question at a time</source>
        <translation>stellen Sie jeweils nur eine Frage</translation>
    </message>
</context>
<context>
    <name>dl-pair-as-iri</name>
    <message>
        <source>%1 is read as the IRI of one individual; a pair goes in parentheses</source>
        <translation>%1 wird als IRI eines einzigen Individuums gelesen; ein Paar steht in runden Klammern</translation>
    </message>
</context>
<context>
    <name>dl-prefix-form</name>
    <message>
        <source>a prefix is declared on one line, as in: prefix p: &lt;http://…&gt;</source>
        <translation>ein Präfix wird in einer Zeile deklariert, wie in: prefix p: &lt;http://…&gt;</translation>
    </message>
</context>
<context>
    <name>dl-prefix-redeclared</name>
    <message>
        <source>the prefix &apos;%1:&apos; already stands for &lt;%2&gt;</source>
        <translation>das Präfix &apos;%1:&apos; steht schon für &lt;%2&gt;</translation>
    </message>
</context>
<context>
    <name>dl-private-annotation</name>
    <message>
        <source>@%1 is read as a property of this file&apos;s own, which no program knows; @%2 is probably meant</source>
        <translation>@%1 wird als eigene Eigenschaft dieser Datei gelesen, die kein Programm kennt; vermutlich ist @%2 gemeint</translation>
    </message>
</context>
<context>
    <name>dl-probably-meant</name>
    <message>
        <source>&apos;%1&apos; cannot stand here; &apos;%2&apos; is probably meant</source>
        <translation>&apos;%1&apos; kann hier nicht stehen; vermutlich ist &apos;%2&apos; gemeint</translation>
    </message>
</context>
<context>
    <name>dl-reserved-word</name>
    <message>
        <source>&apos;%1&apos; is a reserved word; as a name it goes in back quotes: `%1`</source>
        <translation>&apos;%1&apos; ist ein reserviertes Wort; als Name steht es in Backticks: `%1`</translation>
    </message>
</context>
<context>
    <name>dl-second-connective</name>
    <message>
        <source>this statement already has its ⊑ or ≡; write one axiom a line</source>
        <translation>diese Aussage hat schon ihr ⊑ oder ≡; schreiben Sie ein Axiom je Zeile</translation>
    </message>
</context>
<context>
    <name>dl-second-header</name>
    <message>
        <source>the ontology already has an IRI</source>
        <translation>die Ontologie hat schon eine IRI</translation>
    </message>
</context>
<context>
    <name>dl-second-interpretation</name>
    <message>
        <source>there already is an interpretation named &apos;%1&apos;</source>
        <translation>es gibt schon eine Interpretation namens &apos;%1&apos;</translation>
    </message>
</context>
<context>
    <name>dl-stray-dot</name>
    <message>
        <source>a dot belongs after the role of a quantifier; a role with ∘ or ⊔ goes in parentheses, as in ∃(r ∘ s).C</source>
        <translation>ein Punkt gehört hinter die Rolle eines Quantors; eine Rolle mit ∘ oder ⊔ steht in Klammern, wie in ∃(r ∘ s).C</translation>
    </message>
</context>
<context>
    <name>dl-stray-variable</name>
    <message>
        <source>a variable may only be an argument of an atom in a rule</source>
        <translation>eine Variable darf nur Argument eines Atoms in einer Regel sein</translation>
    </message>
</context>
<context>
    <name>dl-too-deep</name>
    <message>
        <source>the nesting is deeper than the limit of %1</source>
        <translation>die Verschachtelung überschreitet die Grenze von %1</translation>
    </message>
</context>
<context>
    <name>dl-too-large</name>
    <message>
        <source>the text is larger than the limit of 4 GB</source>
        <translation>der Text überschreitet die Grenze von 4 GB</translation>
    </message>
</context>
<context>
    <name>dl-two-kinds</name>
    <message>
        <source>&apos;%1&apos; is used as %2 elsewhere, but %3 is needed here</source>
        <translation>&apos;%1&apos; ist an anderer Stelle %2, hier ist aber %3 nötig</translation>
    </message>
</context>
<context>
    <name>dl-unclosed-bracket</name>
    <message>
        <source>this &apos;%1&apos; is never closed</source>
        <translation>dieses &apos;%1&apos; wird nie geschlossen</translation>
    </message>
</context>
<context>
    <name>dl-unclosed-quote</name>
    <message>
        <source>the text that starts with %1 is not closed on its line</source>
        <translation>der Text, der mit %1 beginnt, wird in seiner Zeile nicht geschlossen</translation>
    </message>
</context>
<context>
    <name>dl-undeclared-builtin</name>
    <message>
        <source>a built-in of SWRL needs the word &apos;builtin&apos;, and a declared prefix or its full IRI</source>
        <translation>ein Built-in von SWRL braucht das Wort &apos;builtin&apos; und ein deklariertes Präfix oder seinen vollen IRI</translation>
    </message>
</context>
<context>
    <name>dl-undeclared-prefix</name>
    <message>
        <source>the prefix &apos;%1&apos; is not declared; add a line such as: prefix %1: &lt;http://…&gt;</source>
        <translation>das Präfix &apos;%1&apos; ist nicht deklariert; ergänzen Sie eine Zeile wie: prefix %1: &lt;http://…&gt;</translation>
    </message>
</context>
<context>
    <name>dl-unexpected</name>
    <message>
        <source>&apos;%1&apos; cannot stand here</source>
        <translation>&apos;%1&apos; kann hier nicht stehen</translation>
    </message>
</context>
<context>
    <name>dl-unknown-character</name>
    <message>
        <source>&apos;%1&apos; (U+%2) is not part of the notation; a name with it goes in back quotes</source>
        <translation>&apos;%1&apos; (U+%2) gehört nicht zur Notation; ein Name damit steht in Backticks</translation>
    </message>
</context>
<context>
    <name>dl-unknown-command</name>
    <message>
        <source>&apos;%1&apos; is not the LaTeX name of a symbol of the notation</source>
        <translation>&apos;%1&apos; ist nicht der LaTeX-Name eines Symbols der Notation</translation>
    </message>
</context>
<context>
    <name>dl-unopened-bracket</name>
    <message>
        <source>this &apos;%1&apos; closes no bracket</source>
        <translation>dieses &apos;%1&apos; schließt keine Klammer</translation>
    </message>
</context>
<context>
    <name>dl-wrong-kind</name>
    <message>
        <source>%1 is needed here, but this is %2</source>
        <translation>hier ist %1 nötig, dies ist aber %2</translation>
    </message>
</context>
<context>
    <name>dl-zero-denominator</name>
    <message>
        <source>the denominator is zero</source>
        <translation>der Nenner ist null</translation>
    </message>
</context>
<context>
    <name>download-failed</name>
    <message>
        <source>the transfer failed: %1</source>
        <translation>die Übertragung schlug fehl: %1</translation>
    </message>
</context>
<context>
    <name>download-faulty</name>
    <message>
        <source>what the server sent cannot be read as %1, from line %2 on</source>
        <translation>was der Server sandte, ist ab Zeile %2 nicht als %1 lesbar</translation>
    </message>
</context>
<context>
    <name>download-no-curl</name>
    <message>
        <source>downloading needs libcurl 7.85 or later, which is not installed</source>
        <translation>zum Herunterladen wird libcurl 7.85 oder neuer gebraucht, das nicht installiert ist</translation>
    </message>
</context>
<context>
    <name>download-no-ontology</name>
    <message>
        <source>what the server sent is not an ontology</source>
        <translation>was der Server sandte, ist keine Ontologie</translation>
    </message>
</context>
<context>
    <name>download-not-http</name>
    <message>
        <source>it leads to an address that is neither http nor https</source>
        <translation>es führt zu einer Adresse, die weder http noch https ist</translation>
    </message>
</context>
<context>
    <name>download-redirects</name>
    <message>
        <source>it was redirected more than %1 times</source>
        <translation>es wurde mehr als %1-mal weitergeleitet</translation>
    </message>
</context>
<context>
    <name>download-status</name>
    <message>
        <source>the server answered with status %1</source>
        <translation>der Server antwortete mit dem Status %1</translation>
    </message>
</context>
<context>
    <name>download-too-large</name>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>es überschreitet die Grenze von %1 MB</translation>
    </message>
</context>
<context>
    <name>download-too-slow</name>
    <message>
        <source>the server took too long</source>
        <translation>der Server brauchte zu lange</translation>
    </message>
</context>
<context>
    <name>download-web-page</name>
    <message>
        <source>the server sent a web page, not an ontology</source>
        <translation>der Server sandte eine Webseite und keine Ontologie</translation>
    </message>
</context>
<context>
    <name>dynamic-logic-reach</name>
    <message>
        <source>the program %1 reaches every state that matters, so it makes an axiom hold throughout</source>
        <translation>das Programm %1 erreicht jeden Zustand, auf den es ankommt, und lässt so ein Axiom überall gelten</translation>
    </message>
</context>
<context>
    <name>dynamic-logic-summary</name>
    <message>
        <source>reads concepts as formulas and roles as programs of propositional dynamic logic</source>
        <translation>liest Konzepte als Formeln und Rollen als Programme der dynamischen Aussagenlogik</translation>
    </message>
</context>
<context>
    <name>dynamic-logic-title</name>
    <message>
        <source>Converse PDL</source>
        <translation>PDL mit Konversen</translation>
    </message>
</context>
<context>
    <name>el-applied</name>
    <message>
        <source>CR%1: from %2, add %3</source>
        <translation>CR%1: Wegen %2 füge %3 hinzu</translation>
    </message>
</context>
<context>
    <name>el-as-inclusions</name>
    <message>
        <source>every axiom is first written with inclusions alone</source>
        <translation>jedes Axiom wird zuerst allein mit Inklusionen geschrieben</translation>
    </message>
</context>
<context>
    <name>el-axioms</name>
    <message>
        <source>Axioms</source>
        <translation>Axiome</translation>
    </message>
</context>
<context>
    <name>el-canonical-model</name>
    <message>
        <source>the canonical model has an element for each node that %1 or a nominal leads to; S gives its concepts, and R its roles</source>
        <translation>das kanonische Modell hat ein Element für jeden Knoten, zu dem %1 oder ein Nominal führt; S gibt seine Konzepte an und R seine Rollen</translation>
    </message>
</context>
<context>
    <name>el-cr1</name>
    <message>
        <source>if C′ ∈ S(C) and C′ ⊑ D, add D to S(C)</source>
        <translation>wenn C′ ∈ S(C) und C′ ⊑ D, füge D zu S(C) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr10</name>
    <message>
        <source>if (C, D) ∈ R(r) and r ⊑ s, add (C, D) to R(s)</source>
        <translation>wenn (C, D) ∈ R(r) und r ⊑ s, füge (C, D) zu R(s) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr11</name>
    <message>
        <source>if (C, D) ∈ R(r₁), (D, E) ∈ R(r₂) and r₁ ∘ r₂ ⊑ r₃, add (C, E) to R(r₃)</source>
        <translation>wenn (C, D) ∈ R(r₁), (D, E) ∈ R(r₂) und r₁ ∘ r₂ ⊑ r₃, füge (C, E) zu R(r₃) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr2</name>
    <message>
        <source>if C₁, C₂ ∈ S(C) and C₁ ⊓ C₂ ⊑ D, add D to S(C); for plain EL this is rule R1</source>
        <translation>wenn C₁, C₂ ∈ S(C) und C₁ ⊓ C₂ ⊑ D, füge D zu S(C) hinzu; für reines EL ist das die Regel R1</translation>
    </message>
</context>
<context>
    <name>el-cr3</name>
    <message>
        <source>if C′ ∈ S(C) and C′ ⊑ ∃r.D, add (C, D) to R(r); for plain EL this is rule R2</source>
        <translation>wenn C′ ∈ S(C) und C′ ⊑ ∃r.D, füge (C, D) zu R(r) hinzu; für reines EL ist das die Regel R2</translation>
    </message>
</context>
<context>
    <name>el-cr4</name>
    <message>
        <source>if (C, D) ∈ R(r), D′ ∈ S(D) and ∃r.D′ ⊑ E, add E to S(C); for plain EL this is rule R3</source>
        <translation>wenn (C, D) ∈ R(r), D′ ∈ S(D) und ∃r.D′ ⊑ E, füge E zu S(C) hinzu; für reines EL ist das die Regel R3</translation>
    </message>
</context>
<context>
    <name>el-cr5</name>
    <message>
        <source>if (C, D) ∈ R(r) and ⊥ ∈ S(D), add ⊥ to S(C)</source>
        <translation>wenn (C, D) ∈ R(r) und ⊥ ∈ S(D), füge ⊥ zu S(C) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr6</name>
    <message>
        <source>if S(C) and S(D) share a nominal, and D must have an instance, add S(D) to S(C)</source>
        <translation>wenn S(C) und S(D) ein Nominal gemeinsam haben und D eine Instanz haben muss, füge S(D) zu S(C) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr7</name>
    <message>
        <source>if the predicates in S(C) have no common solution, add ⊥ to S(C)</source>
        <translation>wenn die Prädikate in S(C) keine gemeinsame Lösung haben, füge ⊥ zu S(C) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr8</name>
    <message>
        <source>if the predicates in S(C) imply another predicate, add it to S(C)</source>
        <translation>wenn die Prädikate in S(C) ein weiteres Prädikat implizieren, füge es zu S(C) hinzu</translation>
    </message>
</context>
<context>
    <name>el-cr9</name>
    <message>
        <source>if the predicates in S(C) put one feature into two concrete domains, add ⊥ to S(C)</source>
        <translation>wenn die Prädikate in S(C) ein Merkmal in zwei konkrete Bereiche legen, füge ⊥ zu S(C) hinzu</translation>
    </message>
</context>
<context>
    <name>el-drop-trivial</name>
    <message>
        <source>an inclusion with ⊥ on the left or ⊤ on the right says nothing</source>
        <translation>eine Inklusion mit ⊥ links oder ⊤ rechts sagt nichts aus</translation>
    </message>
</context>
<context>
    <name>el-dropped</name>
    <message>
        <source>drop %1</source>
        <translation>streiche %1</translation>
    </message>
</context>
<context>
    <name>el-form-conservative</name>
    <message>
        <source>the new names (%1) change nothing that follows about the old ones</source>
        <translation>die neuen Namen (%1) ändern nichts, was über die alten folgt</translation>
    </message>
</context>
<context>
    <name>el-form-summary</name>
    <message>
        <source>names complex parts until each axiom has one constructor at most</source>
        <translation>benennt komplexe Teile, bis jedes Axiom höchstens einen Konstruktor hat</translation>
    </message>
</context>
<context>
    <name>el-form-title</name>
    <message>
        <source>EL normal form</source>
        <translation>EL-Normalform</translation>
    </message>
</context>
<context>
    <name>el-goal</name>
    <message>
        <source>the question comes down to whether %1 follows</source>
        <translation>die Frage läuft darauf hinaus, ob %1 folgt</translation>
    </message>
</context>
<context>
    <name>el-initial-labels</name>
    <message>
        <source>each basic concept C gets a node with S(C) = {C, ⊤}, and each R(r) starts empty</source>
        <translation>jedes Basiskonzept C bekommt einen Knoten mit S(C) = {C, ⊤}, und jedes R(r) ist anfangs leer</translation>
    </message>
</context>
<context>
    <name>el-invariants</name>
    <message>
        <source>throughout, D ∈ S(C) means C ⊑ D, and (C, D) ∈ R(r) means C ⊑ ∃r.D</source>
        <translation>stets gilt: D ∈ S(C) bedeutet C ⊑ D, und (C, D) ∈ R(r) bedeutet C ⊑ ∃r.D</translation>
    </message>
</context>
<context>
    <name>el-model-confirms</name>
    <message>
        <source>the marked element is in just those names that subsume %1</source>
        <translation>das markierte Element liegt genau in den Namen, die %1 subsumieren</translation>
    </message>
</context>
<context>
    <name>el-model-refutes</name>
    <message>
        <source>the marked element is in %1 but not in %2</source>
        <translation>das markierte Element liegt in %1, aber nicht in %2</translation>
    </message>
</context>
<context>
    <name>el-move-negation</name>
    <message>
        <source>a negation on the right says that two concepts are disjoint</source>
        <translation>eine Negation rechts sagt, dass zwei Konzepte disjunkt sind</translation>
    </message>
</context>
<context>
    <name>el-name-chain</name>
    <message>
        <source>a chain of more than two roles is shortened by a new role name</source>
        <translation>eine Kette aus mehr als zwei Rollen wird durch einen neuen Rollennamen verkürzt</translation>
    </message>
</context>
<context>
    <name>el-name-conjunct</name>
    <message>
        <source>a complex conjunct on the left gets a name</source>
        <translation>ein komplexes Konjunkt links bekommt einen Namen</translation>
    </message>
</context>
<context>
    <name>el-name-left-filler</name>
    <message>
        <source>a complex filler on the left gets a name</source>
        <translation>ein komplexer Füller links bekommt einen Namen</translation>
    </message>
</context>
<context>
    <name>el-name-middle</name>
    <message>
        <source>a name is put between two sides that are both complex</source>
        <translation>zwischen zwei komplexe Seiten wird ein Name gesetzt</translation>
    </message>
</context>
<context>
    <name>el-name-right-filler</name>
    <message>
        <source>a complex filler on the right gets a name</source>
        <translation>ein komplexer Füller rechts bekommt einen Namen</translation>
    </message>
</context>
<context>
    <name>el-named-goal</name>
    <message>
        <source>the rules compare only names, so each complex side gets one, and the goal becomes %1</source>
        <translation>die Regeln vergleichen nur Namen, also bekommt jede komplexe Seite einen, und das Ziel wird zu %1</translation>
    </message>
</context>
<context>
    <name>el-normal-axioms</name>
    <message>
        <source>Normal axioms</source>
        <translation>Axiome in Normalform</translation>
    </message>
</context>
<context>
    <name>el-normal-forms</name>
    <message>
        <source>each axiom must take one of the forms A ⊑ B, A₁ ⊓ A₂ ⊑ B, A ⊑ ∃r.B, ∃r.A ⊑ B, r ⊑ s and r₁ ∘ r₂ ⊑ s</source>
        <translation>jedes Axiom muss eine der Formen A ⊑ B, A₁ ⊓ A₂ ⊑ B, A ⊑ ∃r.B, ∃r.A ⊑ B, r ⊑ s und r₁ ∘ r₂ ⊑ s haben</translation>
    </message>
</context>
<context>
    <name>el-not-empty</name>
    <message>
        <source>there is no ⊥ in S(%1), so %2 does not follow</source>
        <translation>in S(%1) liegt kein ⊥, also folgt %2 nicht</translation>
    </message>
</context>
<context>
    <name>el-not-proved</name>
    <message>
        <source>neither %1 nor ⊥ is in S(%2), so the inclusion %3 does not follow</source>
        <translation>weder %1 noch ⊥ liegt in S(%2), also folgt die Inklusion %3 nicht</translation>
    </message>
</context>
<context>
    <name>el-phase-complete</name>
    <message>
        <source>Complete</source>
        <translation>Vervollständigen</translation>
    </message>
</context>
<context>
    <name>el-phase-model</name>
    <message>
        <source>Canonical model</source>
        <translation>Kanonisches Modell</translation>
    </message>
</context>
<context>
    <name>el-phase-normalise</name>
    <message>
        <source>Normalise</source>
        <translation>Normalisieren</translation>
    </message>
</context>
<context>
    <name>el-phase-read-off</name>
    <message>
        <source>Read off</source>
        <translation>Ablesen</translation>
    </message>
</context>
<context>
    <name>el-proved</name>
    <message>
        <source>since %1, the inclusion %2 follows</source>
        <translation>wegen %1 folgt die Inklusion %2</translation>
    </message>
</context>
<context>
    <name>el-replaced</name>
    <message>
        <source>replace %1 by %2</source>
        <translation>ersetze %1 durch %2</translation>
    </message>
</context>
<context>
    <name>el-saturated</name>
    <message>
        <source>no rule applies any more</source>
        <translation>keine Regel ist mehr anwendbar</translation>
    </message>
</context>
<context>
    <name>el-shared-nominals</name>
    <message>
        <source>nodes that share a nominal are one element</source>
        <translation>Knoten mit einem gemeinsamen Nominal sind ein Element</translation>
    </message>
</context>
<context>
    <name>el-split-left</name>
    <message>
        <source>a disjunction on the left is split</source>
        <translation>eine Disjunktion links wird aufgeteilt</translation>
    </message>
</context>
<context>
    <name>el-split-right</name>
    <message>
        <source>a conjunction on the right is split</source>
        <translation>eine Konjunktion rechts wird aufgeteilt</translation>
    </message>
</context>
<context>
    <name>el-subsumers</name>
    <message>
        <source>Subsumers</source>
        <translation>Subsumierer</translation>
    </message>
</context>
<context>
    <name>el-subsumers-supposing</name>
    <message>
        <source>Subsumers, if %1 has an instance</source>
        <translation>Subsumierer, falls %1 eine Instanz hat</translation>
    </message>
</context>
<context>
    <name>el-summary</name>
    <message>
        <source>decides EL++ in polynomial time, by normalising the axioms and completing a labelled graph</source>
        <translation>entscheidet EL++ in Polynomialzeit, indem es die Axiome normalisiert und einen beschrifteten Graphen vervollständigt</translation>
    </message>
</context>
<context>
    <name>el-supposing</name>
    <message>
        <source>this supposes that %1 has an instance, which does no harm to its subsumers; the published rule misses the case</source>
        <translation>das setzt voraus, dass %1 eine Instanz hat, was seinen Subsumierern nicht schadet; die veröffentlichte Regel übersieht den Fall</translation>
    </message>
</context>
<context>
    <name>el-title</name>
    <message>
        <source>EL completion</source>
        <translation>EL-Vervollständigung</translation>
    </message>
</context>
<context>
    <name>el-too-many-steps</name>
    <message>
        <source>the completion takes more than %1 steps, which is its limit</source>
        <translation>die Vervollständigung braucht mehr als %1 Schritte; das ist ihre Grenze</translation>
    </message>
</context>
<context>
    <name>emptiness-unexplained</name>
    <message>
        <source>no justification was found for an unsatisfiable name</source>
        <translation>für einen unerfüllbaren Namen wurde keine Begründung gefunden</translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
</context>
<context>
    <name>encoding-converse</name>
    <message>
        <source>%1 stands for the inverse of %2</source>
        <translation>%1 steht für das Inverse von %2</translation>
    </message>
</context>
<context>
    <name>encoding-ends</name>
    <message>
        <source>%1 and %2 lead from a pair to its first and its second element</source>
        <translation>%1 und %2 führen von einem Paar zu seinem ersten und seinem zweiten Element</translation>
    </message>
</context>
<context>
    <name>encoding-functional</name>
    <message>
        <source>%1 stands for %2</source>
        <translation>%1 steht für %2</translation>
    </message>
</context>
<context>
    <name>encoding-halves</name>
    <message>
        <source>%1 tells two %2-successors apart</source>
        <translation>%1 unterscheidet zwei %2-Nachfolger</translation>
    </message>
</context>
<context>
    <name>encoding-keeps-satisfiability</name>
    <message>
        <source>the result has a model exactly if the axioms that it encodes have one, and the same concept names are satisfiable</source>
        <translation>das Ergebnis hat genau dann ein Modell, wenn die kodierten Axiome eines haben, und dieselben Konzeptnamen sind erfüllbar</translation>
    </message>
</context>
<context>
    <name>encoding-list</name>
    <message>
        <source>the %1-successors of an element form a list: %2 leads to the first, and %3 to the next</source>
        <translation>die %1-Nachfolger eines Elements bilden eine Liste: %2 führt zum ersten und %3 zum nächsten</translation>
    </message>
</context>
<context>
    <name>encoding-number-too-large</name>
    <message>
        <source>the encoding counts in unary, so it takes numbers up to %1</source>
        <translation>die Kodierung zählt unär und nimmt daher nur Zahlen bis %1</translation>
    </message>
</context>
<context>
    <name>encoding-only-needed</name>
    <message>
        <source>the closure is large, so the axioms that lead back are written only for the fillers of ∀, which is enough</source>
        <translation>der Abschluss ist groß; die zurückführenden Axiome werden daher nur für die Füller von ∀ geschrieben, was genügt</translation>
    </message>
</context>
<context>
    <name>encoding-pairs</name>
    <message>
        <source>%1 holds the pairs of %2</source>
        <translation>%1 enthält die Paare von %2</translation>
    </message>
</context>
<context>
    <name>encoding-source-logic</name>
    <message>
        <source>the encodings take concept inclusions and concept assertions of ALCQI, and where nothing but ≤1 is counted, the last two also take * and ⁺ on role names and their inverses</source>
        <translation>die Kodierungen nehmen Konzeptinklusionen und Konzeptassertionen von ALCQI; wo nur ≤1 gezählt wird, nehmen die letzten beiden auch * und ⁺ auf Rollennamen und ihren Inversen</translation>
    </message>
</context>
<context>
    <name>encoding-too-long</name>
    <message>
        <source>the encoding would have more than %1 symbols</source>
        <translation>die Kodierung hätte mehr als %1 Symbole</translation>
    </message>
</context>
<context>
    <name>english-summary</name>
    <message>
        <source>reads each statement aloud, taking the names of roles for verbs</source>
        <translation>liest jede Aussage vor und nimmt die Rollennamen als Verben</translation>
    </message>
</context>
<context>
    <name>english-title</name>
    <message>
        <source>Plain English</source>
        <translation>Einfaches Englisch</translation>
    </message>
</context>
<context>
    <name>eventuality-beside-other-logic</name>
    <message>
        <source>the answer depends on ∃ with * or ⁺, which is decided only together with ALCQI, and there are other constructs</source>
        <translation>die Antwort hängt von ∃ mit * oder ⁺ ab, was nur zusammen mit ALCQI entschieden wird, und es gibt weitere Konstrukte</translation>
    </message>
</context>
<context>
    <name>explaining</name>
    <message>
        <source>Finding a justification</source>
        <translation>Suche nach einer Begründung</translation>
    </message>
</context>
<context>
    <name>exporting-run</name>
    <message>
        <source>Exporting the run</source>
        <translation>Exportieren des Laufs</translation>
    </message>
</context>
<context>
    <name>fault-false-clash</name>
    <message>
        <source>the clash is not one</source>
        <translation>der Widerspruch ist keiner</translation>
    </message>
</context>
<context>
    <name>fault-not-applicable</name>
    <message>
        <source>the rule does not apply so</source>
        <translation>die Regel ist so nicht anwendbar</translation>
    </message>
</context>
<context>
    <name>fault-not-closed</name>
    <message>
        <source>a branch that could be open was not tried</source>
        <translation>ein Zweig, der offen sein könnte, wurde nicht versucht</translation>
    </message>
</context>
<context>
    <name>fault-not-complete</name>
    <message>
        <source>the branch is not open and complete</source>
        <translation>der Zweig ist nicht offen und vollständig</translation>
    </message>
</context>
<context>
    <name>fault-wrong-result</name>
    <message>
        <source>the rule has a different result</source>
        <translation>die Regel hat ein anderes Ergebnis</translation>
    </message>
</context>
<context>
    <name>features-beside-other-logic</name>
    <message>
        <source>features are decided in EL++ only; beside other constructs, some of their consequences may be missed</source>
        <translation>Merkmale werden nur in EL++ entschieden; neben anderen Konstrukten können manche ihrer Folgen übersehen werden</translation>
    </message>
</context>
<context>
    <name>file-exists</name>
    <message>
        <source>%1 exists already</source>
        <translation>%1 gibt es bereits</translation>
    </message>
</context>
<context>
    <name>file-too-large</name>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>die Datei überschreitet die Grenze von %1 MB</translation>
    </message>
</context>
<context>
    <name>finding-links</name>
    <message>
        <source>Finding the links between individuals</source>
        <translation>Suche nach den Beziehungen zwischen Individuen</translation>
    </message>
</context>
<context>
    <name>finding-roots</name>
    <message>
        <source>Finding the roots of unsatisfiability</source>
        <translation>Die Ursachen der Unerfüllbarkeit werden gesucht</translation>
    </message>
</context>
<context>
    <name>finite-all-compounds</name>
    <message>
        <source>each element is in one compound concept, the set of its names; the number of those that the axioms allow is %1</source>
        <translation>jedes Element liegt in einem zusammengesetzten Konzept, der Menge seiner Namen; die Axiome erlauben davon %1</translation>
    </message>
</context>
<context>
    <name>finite-checked</name>
    <message>
        <source>the model checker confirms that this is a model, with %1 in %2</source>
        <translation>der Modellprüfer bestätigt, dass dies ein Modell ist, mit %1 in %2</translation>
    </message>
</context>
<context>
    <name>finite-compound-roles</name>
    <message>
        <source>Compound roles</source>
        <translation>Zusammengesetzte Rollen</translation>
    </message>
</context>
<context>
    <name>finite-compounds</name>
    <message>
        <source>Compound concepts</source>
        <translation>Zusammengesetzte Konzepte</translation>
    </message>
</context>
<context>
    <name>finite-compounds-and-roles</name>
    <message>
        <source>Compound concepts and roles</source>
        <translation>Zusammengesetzte Konzepte und Rollen</translation>
    </message>
</context>
<context>
    <name>finite-compounds-and-some-roles</name>
    <message>
        <source>Compound concepts, some roles</source>
        <translation>Zusammengesetzte Konzepte, einige Rollen</translation>
    </message>
</context>
<context>
    <name>finite-conflict</name>
    <message>
        <source>Inequalities that conflict</source>
        <translation>Unvereinbare Ungleichungen</translation>
    </message>
</context>
<context>
    <name>finite-copied</name>
    <message>
        <source>it takes %1 copies of the solution to keep apart what has to differ</source>
        <translation>es braucht %1 Kopien der Lösung, um auseinanderzuhalten, was verschieden sein muss</translation>
    </message>
</context>
<context>
    <name>finite-counts</name>
    <message>
        <source>%1 is the size of %2, so its number restrictions bound the links at it by multiples of %1</source>
        <translation>%1 ist die Größe von %2; dessen Zahlenrestriktionen begrenzen also seine Beziehungen durch Vielfache von %1</translation>
    </message>
</context>
<context>
    <name>finite-dealt</name>
    <message>
        <source>each compound concept gets as many elements as the solution says, and the links are dealt out among them</source>
        <translation>jedes zusammengesetzte Konzept bekommt so viele Elemente, wie die Lösung sagt, und die Beziehungen werden unter ihnen verteilt</translation>
    </message>
</context>
<context>
    <name>finite-emptied</name>
    <message>
        <source>every solution makes these 0: %1</source>
        <translation>jede Lösung macht diese zu 0: %1</translation>
    </message>
</context>
<context>
    <name>finite-eventuality</name>
    <message>
        <source>the inequalities cannot express ∃ with *, with ⁺ or with a transitive role</source>
        <translation>die Ungleichungen können ∃ mit *, mit ⁺ oder mit einer transitiven Rolle nicht ausdrücken</translation>
    </message>
</context>
<context>
    <name>finite-inequalities</name>
    <message>
        <source>Inequalities</source>
        <translation>Ungleichungen</translation>
    </message>
</context>
<context>
    <name>finite-links</name>
    <message>
        <source>a compound role is the part of a role between two compound concepts; the number of those that the ∀ restrictions allow is %1</source>
        <translation>eine zusammengesetzte Rolle ist der Teil einer Rolle zwischen zwei zusammengesetzten Konzepten; die ∀-Restriktionen erlauben davon %1</translation>
    </message>
</context>
<context>
    <name>finite-links-go</name>
    <message>
        <source>an empty compound concept has no links, so from now on those are 0 too</source>
        <translation>ein leeres zusammengesetztes Konzept hat keine Beziehungen, also sind von nun an auch diese 0</translation>
    </message>
</context>
<context>
    <name>finite-model</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
</context>
<context>
    <name>finite-model-refused</name>
    <message>
        <source>the model checker refused the model that was built from the solution</source>
        <translation>der Modellprüfer hat das aus der Lösung gebaute Modell abgelehnt</translation>
    </message>
</context>
<context>
    <name>finite-model-too-large</name>
    <message>
        <source>the links can be dealt out so that every element gets its share, but the model is too large to build</source>
        <translation>die Beziehungen lassen sich so verteilen, dass jedes Element seinen Anteil bekommt, aber das Modell ist zu groß, um es zu bauen</translation>
    </message>
</context>
<context>
    <name>finite-needed-compounds</name>
    <message>
        <source>each element is in one compound concept, the set of its names; leaving out those that no model needs, their number is %1</source>
        <translation>jedes Element liegt in einem zusammengesetzten Konzept, der Menge seiner Namen; ohne jene, die kein Modell braucht, ist ihre Zahl %1</translation>
    </message>
</context>
<context>
    <name>finite-new-names</name>
    <message>
        <source>New names</source>
        <translation>Neue Namen</translation>
    </message>
</context>
<context>
    <name>finite-no-compound</name>
    <message>
        <source>no compound concept is within %1</source>
        <translation>kein zusammengesetztes Konzept liegt in %1</translation>
    </message>
</context>
<context>
    <name>finite-no-instance</name>
    <message>
        <source>so %1 is empty in every finite model</source>
        <translation>also ist %1 in jedem endlichen Modell leer</translation>
    </message>
</context>
<context>
    <name>finite-no-model</name>
    <message>
        <source>so there is no finite model</source>
        <translation>also gibt es kein endliches Modell</translation>
    </message>
</context>
<context>
    <name>finite-no-solution</name>
    <message>
        <source>these inequalities have no solution in which links join only non-empty compound concepts</source>
        <translation>diese Ungleichungen haben keine Lösung, in der Beziehungen nur nichtleere zusammengesetzte Konzepte verbinden</translation>
    </message>
</context>
<context>
    <name>finite-normal-form</name>
    <message>
        <source>Normal form</source>
        <translation>Normalform</translation>
    </message>
</context>
<context>
    <name>finite-role-assertions</name>
    <message>
        <source>the inequalities cannot express role assertions</source>
        <translation>die Ungleichungen können keine Rollenassertionen ausdrücken</translation>
    </message>
</context>
<context>
    <name>finite-seeks</name>
    <message>
        <source>the question is whether a finite model has an element in %1</source>
        <translation>die Frage ist, ob ein endliches Modell ein Element in %1 hat</translation>
    </message>
</context>
<context>
    <name>finite-solution</name>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
</context>
<context>
    <name>finite-solved</name>
    <message>
        <source>the inequalities have this solution in whole numbers, in which all other unknowns are 0</source>
        <translation>die Ungleichungen haben diese ganzzahlige Lösung, in der alle anderen Unbekannten 0 sind</translation>
    </message>
</context>
<context>
    <name>finite-solver-failed</name>
    <message>
        <source>the inequalities could not be solved</source>
        <translation>die Ungleichungen konnten nicht gelöst werden</translation>
    </message>
</context>
<context>
    <name>finite-solving</name>
    <message>
        <source>Solving</source>
        <translation>Lösen</translation>
    </message>
</context>
<context>
    <name>finite-summary</name>
    <message>
        <source>Decides ALCQI over finite models only, by counting elements and links in linear inequalities.</source>
        <translation>Entscheidet ALCQI allein über endlichen Modellen, indem es Elemente und Beziehungen in linearen Ungleichungen zählt.</translation>
    </message>
</context>
<context>
    <name>finite-symmetry</name>
    <message>
        <source>the inequalities cannot express a symmetric role</source>
        <translation>die Ungleichungen können keine symmetrische Rolle ausdrücken</translation>
    </message>
</context>
<context>
    <name>finite-targets</name>
    <message>
        <source>some compound concept within %1 must not be empty</source>
        <translation>ein zusammengesetztes Konzept in %1 muss nichtleer sein</translation>
    </message>
</context>
<context>
    <name>finite-title</name>
    <message>
        <source>Finite models</source>
        <translation>Endliche Modelle</translation>
    </message>
</context>
<context>
    <name>finite-too-large</name>
    <message>
        <source>the inequalities would need more than %1 compound concepts or %2 compound roles</source>
        <translation>die Ungleichungen bräuchten mehr als %1 zusammengesetzte Konzepte oder %2 zusammengesetzte Rollen</translation>
    </message>
</context>
<context>
    <name>finite-undecided</name>
    <message>
        <source>there is a counter-model, but none was found among the finite ones with up to %1 elements</source>
        <translation>es gibt ein Gegenmodell, aber unter den endlichen mit bis zu %1 Elementen wurde keines gefunden</translation>
    </message>
</context>
<context>
    <name>finite-unnested</name>
    <message>
        <source>new names take the place of nested concepts, so that each axiom has at most one restriction</source>
        <translation>neue Namen treten an die Stelle verschachtelter Konzepte, sodass jedes Axiom höchstens eine Restriktion hat</translation>
    </message>
</context>
<context>
    <name>finite-was-split</name>
    <message>
        <source>some are split by the number of their neighbours, because overlapping restrictions held only on average</source>
        <translation>einige werden nach der Zahl ihrer Nachbarn aufgeteilt, weil überlappende Restriktionen nur im Mittel galten</translation>
    </message>
</context>
<context>
    <name>fix-add</name>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
</context>
<context>
    <name>fix-change-to</name>
    <message>
        <source>Change it to %1</source>
        <translation>In %1 ändern</translation>
    </message>
</context>
<context>
    <name>fix-comment-out</name>
    <message>
        <source>Comment it out</source>
        <translation>Auskommentieren</translation>
    </message>
</context>
<context>
    <name>fix-declare</name>
    <message>
        <source>Keep it, and add &apos;%1&apos;</source>
        <translation>Beibehalten und &apos;%1&apos; hinzufügen</translation>
    </message>
</context>
<context>
    <name>fix-delete</name>
    <message>
        <source>Delete the axiom</source>
        <translation>Das Axiom löschen</translation>
    </message>
</context>
<context>
    <name>fix-insert</name>
    <message>
        <source>Insert &apos;%1&apos;</source>
        <translation>&apos;%1&apos; einfügen</translation>
    </message>
</context>
<context>
    <name>fix-remove</name>
    <message>
        <source>Remove &apos;%1&apos;</source>
        <translation>&apos;%1&apos; entfernen</translation>
    </message>
</context>
<context>
    <name>fix-replace</name>
    <message>
        <source>Write &apos;%2&apos; for &apos;%1&apos;</source>
        <translation>&apos;%2&apos; statt &apos;%1&apos; schreiben</translation>
    </message>
</context>
<context>
    <name>fix-show-why</name>
    <message>
        <source>Show why</source>
        <translation>Zeigen, warum</translation>
    </message>
</context>
<context>
    <name>fix-state</name>
    <message>
        <source>State it: %1</source>
        <translation>Ausdrücklich angeben: %1</translation>
    </message>
</context>
<context>
    <name>fix-write</name>
    <message>
        <source>Write %1</source>
        <translation>Stattdessen %1 schreiben</translation>
    </message>
</context>
<context>
    <name>fl0-acyclic</name>
    <message>
        <source>the TBox is acyclic, so the languages are finite, and only those of primitive names matter</source>
        <translation>die TBox ist azyklisch, also sind die Sprachen endlich, und nur die der primitiven Namen zählen</translation>
    </message>
</context>
<context>
    <name>fl0-applied</name>
    <message>
        <source>the axioms that apply in it are %1</source>
        <translation>darin anwendbar sind die Axiome %1</translation>
    </message>
</context>
<context>
    <name>fl0-as-words</name>
    <message>
        <source>As sets of words</source>
        <translation>Als Wortmengen</translation>
    </message>
</context>
<context>
    <name>fl0-as-written</name>
    <message>
        <source>As written</source>
        <translation>Wie geschrieben</translation>
    </message>
</context>
<context>
    <name>fl0-cyclic</name>
    <message>
        <source>the TBox is cyclic, so languages may be infinite; a cyclic definition does not fix its name, so those of defined names matter too</source>
        <translation>die TBox ist zyklisch, also können Sprachen unendlich sein; eine zyklische Definition legt ihren Namen nicht fest, daher zählen auch die der definierten Namen</translation>
    </message>
</context>
<context>
    <name>fl0-distribute</name>
    <message>
        <source>distributing ∀ over ⊓ leaves, for each name A, a set L of words of roles: ∀L.A stands for all ∀w.A with w in L</source>
        <translation>verteilt man ∀ über ⊓, bleibt für jeden Namen A eine Menge L von Rollenwörtern: ∀L.A steht für alle ∀w.A mit w in L</translation>
    </message>
</context>
<context>
    <name>fl0-empty-subsets</name>
    <message>
        <source>empty sets are not drawn</source>
        <translation>leere Mengen sind nicht gezeichnet</translation>
    </message>
</context>
<context>
    <name>fl0-first-subset</name>
    <message>
        <source>reading starts from %1 in the set %2 = %3</source>
        <translation>das Lesen beginnt bei %1 in der Menge %2 = %3</translation>
    </message>
</context>
<context>
    <name>fl0-general</name>
    <message>
        <source>the TBox is general, so a set of states also takes the right side of each axiom whose left side it meets</source>
        <translation>die TBox ist allgemein, also nimmt eine Zustandsmenge auch die rechte Seite jedes Axioms auf, dessen linke Seite sie erfüllt</translation>
    </message>
</context>
<context>
    <name>fl0-included</name>
    <message>
        <source>no word is missing, so %1 follows</source>
        <translation>kein Wort fehlt, also folgt %1</translation>
    </message>
</context>
<context>
    <name>fl0-languages</name>
    <message>
        <source>the language L(C, A) has the words that lead from C to a set with A; C ⊑ D holds exactly if L(C, A) ⊇ L(D, A) for each name A</source>
        <translation>die Sprache L(C, A) enthält die Wörter, die von C zu einer Menge mit A führen; C ⊑ D gilt genau dann, wenn L(C, A) ⊇ L(D, A) für jeden Namen A</translation>
    </message>
</context>
<context>
    <name>fl0-languages-title</name>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
</context>
<context>
    <name>fl0-model</name>
    <message>
        <source>the sets that %1 leads to are a model of the TBox, in which %2 is in %1 but not in %3</source>
        <translation>die Mengen, zu denen %1 führt, sind ein Modell der TBox, in dem %2 in %1 liegt, aber nicht in %3</translation>
    </message>
</context>
<context>
    <name>fl0-next-subset</name>
    <message>
        <source>the word %1 leads from %2 to the set %3 = %4</source>
        <translation>das Wort %1 führt von %2 zur Menge %3 = %4</translation>
    </message>
</context>
<context>
    <name>fl0-no-transitions</name>
    <message>
        <source>the left side of %1 is no name, so it gives no transitions; it is applied to sets of states</source>
        <translation>die linke Seite von %1 ist kein Name und ergibt daher keine Übergänge; das Axiom wird auf Zustandsmengen angewendet</translation>
    </message>
</context>
<context>
    <name>fl0-phase-automaton</name>
    <message>
        <source>Automaton</source>
        <translation>Automat</translation>
    </message>
</context>
<context>
    <name>fl0-phase-inclusion</name>
    <message>
        <source>Inclusion</source>
        <translation>Inklusion</translation>
    </message>
</context>
<context>
    <name>fl0-phase-model</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
</context>
<context>
    <name>fl0-phase-subsets</name>
    <message>
        <source>Subsets</source>
        <translation>Teilmengen</translation>
    </message>
</context>
<context>
    <name>fl0-phase-words</name>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
</context>
<context>
    <name>fl0-question</name>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
</context>
<context>
    <name>fl0-question-state</name>
    <message>
        <source>the side %1 of the question is a state of its own</source>
        <translation>die Seite %1 der Frage ist ein eigener Zustand</translation>
    </message>
</context>
<context>
    <name>fl0-refuted</name>
    <message>
        <source>the word %1 is in L(%2, %3) but not in L(%4, %3), so %5 does not follow</source>
        <translation>das Wort %1 liegt in L(%2, %3), aber nicht in L(%4, %3), also folgt %5 nicht</translation>
    </message>
</context>
<context>
    <name>fl0-satisfiable</name>
    <message>
        <source>nothing in FL0 can clash, so %1 can have an instance</source>
        <translation>in FL0 gibt es keinen Widerspruch, also kann %1 eine Instanz haben</translation>
    </message>
</context>
<context>
    <name>fl0-start-of</name>
    <message>
        <source>start for %1</source>
        <translation>Start für %1</translation>
    </message>
</context>
<context>
    <name>fl0-summary</name>
    <message>
        <source>decides subsumption in FL0, which has only ⊓ and ∀, by comparing languages of words</source>
        <translation>entscheidet Subsumtion in FL0, das nur ⊓ und ∀ hat, durch den Vergleich von Wortsprachen</translation>
    </message>
</context>
<context>
    <name>fl0-tbox</name>
    <message>
        <source>TBox</source>
        <translation>TBox</translation>
    </message>
</context>
<context>
    <name>fl0-title</name>
    <message>
        <source>FL0 word automata</source>
        <translation>FL0-Wortautomaten</translation>
    </message>
</context>
<context>
    <name>fl0-too-many-states</name>
    <message>
        <source>the word automaton needs more than %1 sets of states, which is its limit</source>
        <translation>der Wortautomat braucht mehr als %1 Zustandsmengen; das ist seine Grenze</translation>
    </message>
</context>
<context>
    <name>fl0-transitions</name>
    <message>
        <source>each word on the right of %1 gives a transition from %2 to the name behind that word</source>
        <translation>jedes Wort auf der rechten Seite von %1 ergibt einen Übergang von %2 zu dem Namen hinter diesem Wort</translation>
    </message>
</context>
<context>
    <name>fol-summary</name>
    <message>
        <source>reads concepts as formulas with one free variable, and takes turns with two variables</source>
        <translation>liest Konzepte als Formeln mit einer freien Variablen und wechselt dabei zwischen zwei Variablen</translation>
    </message>
</context>
<context>
    <name>fol-third-variable</name>
    <message>
        <source>chains and transitivity of roles need more than two variables</source>
        <translation>Ketten und Transitivität von Rollen brauchen mehr als zwei Variablen</translation>
    </message>
</context>
<context>
    <name>fol-title</name>
    <message>
        <source>First-order logic</source>
        <translation>Prädikatenlogik</translation>
    </message>
</context>
<context>
    <name>format-dl</name>
    <message>
        <source>DL notation</source>
        <translation>DL-Notation</translation>
    </message>
</context>
<context>
    <name>format-functional</name>
    <message>
        <source>OWL functional syntax</source>
        <translation>OWL-Funktionalsyntax</translation>
    </message>
</context>
<context>
    <name>format-krss</name>
    <message>
        <source>KRSS</source>
        <translation>KRSS</translation>
    </message>
</context>
<context>
    <name>format-manchester</name>
    <message>
        <source>Manchester syntax</source>
        <translation>Manchester-Syntax</translation>
    </message>
</context>
<context>
    <name>format-obo</name>
    <message>
        <source>OBO</source>
        <translation>OBO</translation>
    </message>
</context>
<context>
    <name>format-owl-xml</name>
    <message>
        <source>OWL/XML</source>
        <translation>OWL/XML</translation>
    </message>
</context>
<context>
    <name>format-rdf-xml</name>
    <message>
        <source>RDF/XML</source>
        <translation>RDF/XML</translation>
    </message>
</context>
<context>
    <name>format-turtle</name>
    <message>
        <source>Turtle</source>
        <translation>Turtle</translation>
    </message>
</context>
<context>
    <name>functional-an-axiom</name>
    <message>
        <source>an axiom or the ontology&apos;s final )</source>
        <translation>ein Axiom oder die letzte ) der Ontologie</translation>
    </message>
</context>
<context>
    <name>functional-ontology-unclosed</name>
    <message>
        <source>the file ends before the ontology is closed; it may have been cut off</source>
        <translation>die Datei endet, bevor die Ontologie geschlossen ist; vielleicht wurde sie abgeschnitten</translation>
    </message>
</context>
<context>
    <name>functional-unclosed</name>
    <message>
        <source>the file ends before this %1 is closed; it may have been cut off</source>
        <translation>die Datei endet, bevor dieses %1 geschlossen ist; vielleicht wurde sie abgeschnitten</translation>
    </message>
</context>
<context>
    <name>guessed-encoding</name>
    <message>
        <source>the file is not UTF-8, so it is read as Windows-1252, in which this character is %1</source>
        <translation>die Datei ist nicht UTF-8 und wird daher als Windows-1252 gelesen, worin dieses Zeichen %1 ist</translation>
    </message>
</context>
<context>
    <name>gzip-damaged</name>
    <message>
        <source>the compressed file is damaged</source>
        <translation>die komprimierte Datei ist beschädigt</translation>
    </message>
</context>
<context>
    <name>gzip-too-large</name>
    <message>
        <source>the file decompresses to more than %1 MB, which is the limit for a file of its size</source>
        <translation>die Datei ergibt entpackt mehr als %1 MB, die Grenze für eine Datei ihrer Größe</translation>
    </message>
</context>
<context>
    <name>gzip-truncated</name>
    <message>
        <source>the compressed file breaks off here; it may not have been copied in full</source>
        <translation>die komprimierte Datei bricht hier ab; vielleicht wurde sie nicht ganz kopiert</translation>
    </message>
</context>
<context>
    <name>half-written</name>
    <message>
        <source>%1 is damaged, because writing it failed halfway: %2; its new contents are whole in %3</source>
        <translation>%1 ist beschädigt, weil das Schreiben mittendrin fehlschlug: %2; der neue Inhalt liegt vollständig in %3</translation>
    </message>
</context>
<context>
    <name>hint-also-vacuous</name>
    <message>
        <source>the restriction %1 holds vacuously for whatever has no successor by %2</source>
        <translation>die Restriktion %1 gilt trivialerweise für alles, was keinen Nachfolger über %2 hat</translation>
    </message>
</context>
<context>
    <name>hint-disjoint-fillers</name>
    <message>
        <source>nothing can be in %1, so ⊔ was probably meant</source>
        <translation>nichts kann in %1 liegen; gemeint war wohl ⊔</translation>
    </message>
</context>
<context>
    <name>hint-equivalent</name>
    <message>
        <source>the concepts %1 and %2 turn out to be equivalent</source>
        <translation>die Konzepte %1 und %2 erweisen sich als äquivalent</translation>
    </message>
</context>
<context>
    <name>hint-misspelt</name>
    <message>
        <source>the name %1 is used only here, and is close to %2</source>
        <translation>der Name %1 wird nur hier verwendet und ähnelt %2</translation>
    </message>
</context>
<context>
    <name>hint-only-vacuous</name>
    <message>
        <source>the restriction %1 holds only vacuously, because there can be no successor by %2 here</source>
        <translation>die Restriktion %1 gilt nur trivialerweise, weil es hier keinen Nachfolger über %2 geben kann</translation>
    </message>
</context>
<context>
    <name>hint-redundant</name>
    <message>
        <source>this axiom is redundant: it follows from the others</source>
        <translation>dieses Axiom ist redundant: Es folgt aus den anderen</translation>
    </message>
</context>
<context>
    <name>hint-repeated</name>
    <message>
        <source>this axiom is redundant: it repeats line %1</source>
        <translation>dieses Axiom ist redundant: Es wiederholt Zeile %1</translation>
    </message>
</context>
<context>
    <name>inconsistent</name>
    <message>
        <source>the knowledge base is inconsistent, so everything follows from it; `explain FILE consistent` shows why</source>
        <translation>die Wissensbasis ist inkonsistent, daher folgt alles aus ihr; `explain FILE consistent` zeigt, warum</translation>
    </message>
</context>
<context>
    <name>infinite-concept</name>
    <message>
        <source>%1 has instances only in infinite models</source>
        <translation>%1 hat nur in unendlichen Modellen Instanzen</translation>
    </message>
</context>
<context>
    <name>infinite-knowledge-base</name>
    <message>
        <source>the knowledge base has only infinite models</source>
        <translation>die Wissensbasis hat nur unendliche Modelle</translation>
    </message>
</context>
<context>
    <name>internalisation-meaning</name>
    <message>
        <source>an element is in %1 if the inclusions hold of it and of all that it leads to</source>
        <translation>ein Element liegt in %1, wenn die Inklusionen für es und für alles gelten, wohin es führt</translation>
    </message>
</context>
<context>
    <name>internalisation-summary</name>
    <message>
        <source>turns the TBox into one concept, which the questions then suppose</source>
        <translation>macht aus der TBox ein einziges Konzept, das die Fragen dann voraussetzen</translation>
    </message>
</context>
<context>
    <name>internalisation-title</name>
    <message>
        <source>Internalisation</source>
        <translation>Internalisierung</translation>
    </message>
</context>
<context>
    <name>irregular-beside-other-logic</name>
    <message>
        <source>the answer depends on a role chain that depends on its own result, which is decided only within EL++</source>
        <translation>die Antwort hängt von einer Rollenkette ab, die von ihrem eigenen Ergebnis abhängt, was nur innerhalb von EL++ entschieden wird</translation>
    </message>
</context>
<context>
    <name>irregular-hierarchy</name>
    <message>
        <source>this chain depends on its own result, which makes the role hierarchy irregular; outside EL++, reasoning is then undecidable</source>
        <translation>diese Kette hängt von ihrem eigenen Ergebnis ab, was die Rollenhierarchie irregulär macht; außerhalb von EL++ ist das Schlussfolgern dann unentscheidbar</translation>
    </message>
</context>
<context>
    <name>job-failed</name>
    <message>
        <source>the work failed: %1</source>
        <translation>die Arbeit ist fehlgeschlagen: %1</translation>
    </message>
</context>
<context>
    <name>krss-a-concept</name>
    <message>
        <source>a concept</source>
        <translation>ein Konzept</translation>
    </message>
</context>
<context>
    <name>krss-a-name</name>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
</context>
<context>
    <name>krss-a-role-option</name>
    <message>
        <source>an option of a role with its value, such as :parents or :inverse</source>
        <translation>eine Option einer Rolle mit ihrem Wert, etwa :parents oder :inverse</translation>
    </message>
</context>
<context>
    <name>krss-a-statement</name>
    <message>
        <source>a KRSS definition or assertion</source>
        <translation>eine KRSS-Definition oder -Assertion</translation>
    </message>
</context>
<context>
    <name>krss-argument-count</name>
    <message>
        <source>%1 cannot take %2 arguments</source>
        <translation>%1 kann nicht %2 Argumente haben</translation>
    </message>
</context>
<context>
    <name>krss-never-closed</name>
    <message>
        <source>this %1 is never closed</source>
        <translation>dieses %1 wird nie geschlossen</translation>
    </message>
</context>
<context>
    <name>krss-stray-parenthesis</name>
    <message>
        <source>this ) closes nothing</source>
        <translation>diese ) schließt nichts</translation>
    </message>
</context>
<context>
    <name>latex-summary</name>
    <message>
        <source>sets the statements as mathematics, with amsmath</source>
        <translation>setzt die Aussagen als Formeln, mit amsmath</translation>
    </message>
</context>
<context>
    <name>latex-title</name>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
</context>
<context>
    <name>layout-failed</name>
    <message>
        <source>Graphviz could not lay out the diagram</source>
        <translation>Graphviz konnte das Diagramm nicht anordnen</translation>
    </message>
</context>
<context>
    <name>looking-for-hints</name>
    <message>
        <source>looking for hints</source>
        <translation>Hinweise werden gesucht</translation>
    </message>
</context>
<context>
    <name>loss-characters</name>
    <message>
        <source>%1 cannot hold some characters of a name or a literal (statements with them: %2)</source>
        <translation>%1 kann manche Zeichen eines Namens oder Literals nicht aufnehmen (Aussagen damit: %2)</translation>
    </message>
</context>
<context>
    <name>loss-comments</name>
    <message>
        <source>%1 does not keep comments (%2 in all)</source>
        <translation>%1 bewahrt keine Kommentare (insgesamt %2)</translation>
    </message>
</context>
<context>
    <name>loss-empty</name>
    <message>
        <source>%1 has no form for an axiom with too few operands to say anything (%2 in all)</source>
        <translation>%1 hat keine Form für ein Axiom mit zu wenigen Operanden, um etwas zu sagen (insgesamt %2)</translation>
    </message>
</context>
<context>
    <name>loss-encoded-iris</name>
    <message>
        <source>an IRI in %1 cannot hold all characters of a name, which becomes &lt;%2&gt;</source>
        <translation>ein IRI in %1 kann nicht alle Zeichen eines Namens aufnehmen, der daher zu &lt;%2&gt; wird</translation>
    </message>
</context>
<context>
    <name>loss-features</name>
    <message>
        <source>%1 cannot hold axioms about features (%2 in all)</source>
        <translation>%1 kann keine Axiome über Merkmale aufnehmen (insgesamt %2)</translation>
    </message>
</context>
<context>
    <name>loss-interpretations</name>
    <message>
        <source>%1 cannot hold interpretations (%2 in all)</source>
        <translation>%1 kann keine Interpretationen aufnehmen (insgesamt %2)</translation>
    </message>
</context>
<context>
    <name>loss-predicates</name>
    <message>
        <source>%1 cannot use this property as the predicate of a triple (such statements: %2)</source>
        <translation>%1 kann diese Eigenschaft nicht als Prädikat eines Tripels verwenden (solche Aussagen: %2)</translation>
    </message>
</context>
<context>
    <name>loss-questions</name>
    <message>
        <source>%1 cannot hold questions and expectations (%2 in all)</source>
        <translation>%1 kann keine Fragen und Erwartungen aufnehmen (insgesamt %2)</translation>
    </message>
</context>
<context>
    <name>loss-relative-iris</name>
    <message>
        <source>%1 cannot keep a relative IRI such as &lt;%2&gt;: it will be read against the file&apos;s place</source>
        <translation>%1 kann eine relative IRI wie &lt;%2&gt; nicht bewahren: Sie wird relativ zum Ort der Datei gelesen</translation>
    </message>
</context>
<context>
    <name>loss-relative-predicates</name>
    <message>
        <source>other programs may misread the relative property &lt;%1&gt; in RDF/XML; give the source a base IRI</source>
        <translation>andere Programme können die relative Eigenschaft &lt;%1&gt; in RDF/XML falsch lesen; geben Sie der Quelle einen Basis-IRI</translation>
    </message>
</context>
<context>
    <name>loss-reshaped</name>
    <message>
        <source>%1 holds this axiom only in an equivalent form, or without its annotations (such axioms: %2)</source>
        <translation>%1 enthält dieses Axiom nur in äquivalenter Form oder ohne seine Annotationen (solche Axiome: %2)</translation>
    </message>
</context>
<context>
    <name>loss-roles</name>
    <message>
        <source>%1 cannot hold regular role expressions (axioms with them: %2)</source>
        <translation>%1 kann keine regulären Rollenausdrücke aufnehmen (Axiome damit: %2)</translation>
    </message>
</context>
<context>
    <name>loss-shape</name>
    <message>
        <source>%1 has no form for this axiom (such axioms: %2)</source>
        <translation>%1 hat keine Form für dieses Axiom (solche Axiome: %2)</translation>
    </message>
</context>
<context>
    <name>loss-triples</name>
    <message>
        <source>%1 cannot hold RDF triples that state no axiom (%2 in all)</source>
        <translation>%1 kann keine RDF-Tripel aufnehmen, die kein Axiom ausdrücken (insgesamt %2)</translation>
    </message>
</context>
<context>
    <name>manchester-a-characteristic</name>
    <message>
        <source>a characteristic of this property</source>
        <translation>eine Charakteristik dieser Eigenschaft</translation>
    </message>
</context>
<context>
    <name>manchester-a-facet</name>
    <message>
        <source>a facet</source>
        <translation>eine Facette</translation>
    </message>
</context>
<context>
    <name>manchester-a-frame</name>
    <message>
        <source>a section that fits this frame, or the next frame</source>
        <translation>ein Abschnitt, der zu diesem Frame passt, oder der nächste Frame</translation>
    </message>
</context>
<context>
    <name>manchester-a-name</name>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
</context>
<context>
    <name>manchester-onlysome</name>
    <message>
        <source>onlysome is not standard, and is read as some of each and only these</source>
        <translation>onlysome ist kein Standard und wird als some für jedes und only für alle zusammen gelesen</translation>
    </message>
</context>
<context>
    <name>manchester-quoted-name</name>
    <message>
        <source>no frame declares %1; a label cannot stand for a name in a file</source>
        <translation>kein Frame deklariert %1; in einer Datei kann eine Bezeichnung nicht für einen Namen stehen</translation>
    </message>
</context>
<context>
    <name>memory-limit</name>
    <message>
        <source>the memory limit of %1 MB was reached</source>
        <translation>die Speichergrenze von %1 MB wurde erreicht</translation>
    </message>
</context>
<context>
    <name>method-not-finite</name>
    <message>
        <source>this method finds a counter-model, but cannot tell whether there is a finite one</source>
        <translation>dieses Verfahren findet ein Gegenmodell, kann aber nicht sagen, ob es ein endliches gibt</translation>
    </message>
</context>
<context>
    <name>missing-import</name>
    <message>
        <source>the import %1 was not found on this computer, so its axioms are left out</source>
        <translation>der Import %1 wurde auf diesem Rechner nicht gefunden, daher fehlen seine Axiome</translation>
    </message>
    <message>
        <source>the import %1 was not found on this computer, so its axioms are left out; the catalog %3 places it at %2</source>
        <translation>der Import %1 wurde auf diesem Rechner nicht gefunden, daher fehlen seine Axiome; der Katalog %3 sucht ihn unter %2</translation>
    </message>
</context>
<context>
    <name>modal-hybrid</name>
    <message>
        <source>individuals are the nominals of hybrid logic, and @a φ says that φ holds at the world a</source>
        <translation>Individuen sind die Nominale der hybriden Logik, und @a φ sagt, dass φ in der Welt a gilt</translation>
    </message>
</context>
<context>
    <name>modal-summary</name>
    <message>
        <source>reads concept names as propositions, ∃r as the diamond ⟨r⟩ and ∀r as the box [r]</source>
        <translation>liest Konzeptnamen als Aussagenvariablen, ∃r als den Diamanten ⟨r⟩ und ∀r als die Box [r]</translation>
    </message>
</context>
<context>
    <name>modal-title</name>
    <message>
        <source>Multimodal K</source>
        <translation>Multimodales K</translation>
    </message>
</context>
<context>
    <name>modal-universal</name>
    <message>
        <source>the modality %1 is the universal one, which reaches every world</source>
        <translation>die Modalität %1 ist die universelle, die jede Welt erreicht</translation>
    </message>
</context>
<context>
    <name>model-of-module-only</name>
    <message>
        <source>some axioms speak of data values or are rules, which the model checker cannot evaluate</source>
        <translation>manche Axiome sprechen von Datenwerten oder sind Regeln, was der Modellprüfer nicht auswerten kann</translation>
    </message>
</context>
<context>
    <name>model-of-part</name>
    <message>
        <source>the model is one of the axioms that could be read, and others are missing</source>
        <translation>das Modell erfüllt die lesbaren Axiome, und andere fehlen</translation>
    </message>
</context>
<context>
    <name>more-left-out</name>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
</context>
<context>
    <name>nary-data-unsupported</name>
    <message>
        <source>the reasoner does not support a restriction on several data properties at once</source>
        <translation>der Reasoner unterstützt keine Restriktion auf mehreren Dateneigenschaften zugleich</translation>
    </message>
</context>
<context>
    <name>needs-yes-or-no</name>
    <message>
        <source>a concept alone is not a question that is answered by yes or no</source>
        <translation>ein Konzept allein ist keine Ja-Nein-Frage</translation>
    </message>
</context>
<context>
    <name>nnf-summary</name>
    <message>
        <source>pushes each ¬ inwards as far as it goes, and spells out ⇒ and =n</source>
        <translation>schiebt jedes ¬ so weit wie möglich nach innen und schreibt ⇒ und =n aus</translation>
    </message>
</context>
<context>
    <name>nnf-title</name>
    <message>
        <source>Negation normal form</source>
        <translation>Negationsnormalform</translation>
    </message>
</context>
<context>
    <name>no-counter-model</name>
    <message>
        <source>the axiom holds in every model of the knowledge base</source>
        <translation>das Axiom gilt in jedem Modell der Wissensbasis</translation>
    </message>
</context>
<context>
    <name>no-counting-summary</name>
    <message>
        <source>ALCQI becomes ALCFI*: the pairs at an element form a list, and * counts along it.</source>
        <translation>Aus ALCQI wird ALCFI*: Die Paare an einem Element bilden eine Liste, und * zählt an ihr entlang.</translation>
    </message>
</context>
<context>
    <name>no-counting-title</name>
    <message>
        <source>Without counting</source>
        <translation>Ohne Zählen</translation>
    </message>
</context>
<context>
    <name>no-data-values</name>
    <message>
        <source>data values and rules are not part of an interpretation</source>
        <translation>Datenwerte und Regeln gehören nicht zu einer Interpretation</translation>
    </message>
</context>
<context>
    <name>no-denotation</name>
    <message>
        <source>the interpretation does not say which element %1 denotes</source>
        <translation>die Interpretation sagt nicht, welches Element %1 bezeichnet</translation>
    </message>
</context>
<context>
    <name>no-expectations</name>
    <message>
        <source>the file has no ⊨ or ⊭ lines, so nothing was tested</source>
        <translation>die Datei hat keine Zeilen mit ⊨ oder ⊭, daher wurde nichts getestet</translation>
    </message>
</context>
<context>
    <name>no-finite-example</name>
    <message>
        <source>there is no such finite model</source>
        <translation>ein solches endliches Modell gibt es nicht</translation>
    </message>
</context>
<context>
    <name>no-functionality-summary</name>
    <message>
        <source>ALCFI* becomes ALCI*: there may be several successors, if the closure cannot tell them apart.</source>
        <translation>Aus ALCFI* wird ALCI*: Es darf mehrere Nachfolger geben, wenn der Abschluss sie nicht unterscheiden kann.</translation>
    </message>
</context>
<context>
    <name>no-functionality-title</name>
    <message>
        <source>Without functionality</source>
        <translation>Ohne Funktionalität</translation>
    </message>
</context>
<context>
    <name>no-instance-model</name>
    <message>
        <source>the concept is empty in every model of the knowledge base</source>
        <translation>das Konzept ist in jedem Modell der Wissensbasis leer</translation>
    </message>
</context>
<context>
    <name>no-inverses-summary</name>
    <message>
        <source>ALCI* becomes ALC*: an inverse is a new role, which leads back for each concept of the closure.</source>
        <translation>Aus ALCI* wird ALC*: Ein Inverses ist eine neue Rolle, die für jedes Konzept des Abschlusses zurückführt.</translation>
    </message>
</context>
<context>
    <name>no-inverses-title</name>
    <message>
        <source>Without inverses</source>
        <translation>Ohne Inverse</translation>
    </message>
</context>
<context>
    <name>no-layout-program</name>
    <message>
        <source>the diagram needs the program %1, which could not be started</source>
        <translation>das Diagramm braucht das Programm %1, das sich nicht starten ließ</translation>
    </message>
</context>
<context>
    <name>no-model-at-all</name>
    <message>
        <source>the knowledge base is inconsistent</source>
        <translation>die Wissensbasis ist inkonsistent</translation>
    </message>
</context>
<context>
    <name>no-model-found</name>
    <message>
        <source>the search found no such model with up to %1 elements</source>
        <translation>die Suche fand kein solches Modell mit bis zu %1 Elementen</translation>
    </message>
</context>
<context>
    <name>no-small-model</name>
    <message>
        <source>there is no such model with up to %1 elements</source>
        <translation>es gibt kein solches Modell mit bis zu %1 Elementen</translation>
    </message>
</context>
<context>
    <name>no-such-method</name>
    <message>
        <source>Alcove has no such method</source>
        <translation>Alcove hat kein solches Verfahren</translation>
    </message>
</context>
<context>
    <name>no-verdict-heading</name>
    <message>
        <source>No verdict</source>
        <translation>Kein Urteil</translation>
    </message>
</context>
<context>
    <name>non-simple-role</name>
    <message>
        <source>%1 must be a simple role here, or reasoning is undecidable; but it is transitive, or a transitive role or a chain is included in it</source>
        <translation>%1 muss hier eine einfache Rolle sein, sonst ist das Schlussfolgern unentscheidbar; sie ist aber transitiv oder umfasst eine transitive Rolle oder eine Kette</translation>
    </message>
</context>
<context>
    <name>normal-form-heading</name>
    <message>
        <source>Negation normal form</source>
        <translation>Negationsnormalform</translation>
    </message>
</context>
<context>
    <name>not-a-text-file</name>
    <message>
        <source>this is not a text file: it has a zero byte here</source>
        <translation>dies ist keine Textdatei: Sie hat hier ein Nullbyte</translation>
    </message>
</context>
<context>
    <name>not-after-clash</name>
    <message>
        <source>this branch has a clash, so no rule applies; backtrack to an open choice</source>
        <translation>dieser Zweig hat einen Widerspruch, daher ist keine Regel anwendbar; setzen Sie zu einer offenen Wahl zurück</translation>
    </message>
</context>
<context>
    <name>not-before-nn</name>
    <message>
        <source>for %1, the NN-rule must first fix the neighbours, and its guess is then the bound to use</source>
        <translation>für %1 muss erst die NN-Regel die Nachbarn festlegen, und was sie rät, ist dann die Schranke</translation>
    </message>
</context>
<context>
    <name>not-below-blocked</name>
    <message>
        <source>an ancestor of %1 is blocked</source>
        <translation>ein Vorfahr von %1 ist blockiert</translation>
    </message>
</context>
<context>
    <name>not-conjunct-missing</name>
    <message>
        <source>for %1, every conjunct is there already</source>
        <translation>für %1 ist jedes Konjunkt schon da</translation>
    </message>
</context>
<context>
    <name>not-foreign</name>
    <message>
        <source>for %1, no %2-neighbour with %3 was generated elsewhere, or their number is guessed already</source>
        <translation>für %1 wurde kein %2-Nachbar mit %3 anderswo erzeugt, oder ihre Zahl ist schon geraten</translation>
    </message>
</context>
<context>
    <name>not-general</name>
    <message>
        <source>no axiom has the normal form ⊤ ⊑ C</source>
        <translation>kein Axiom hat die Normalform ⊤ ⊑ C</translation>
    </message>
</context>
<context>
    <name>not-general-missing</name>
    <message>
        <source>the node %1 already has C for every axiom ⊤ ⊑ C</source>
        <translation>der Knoten %1 hat schon C für jedes Axiom ⊤ ⊑ C</translation>
    </message>
</context>
<context>
    <name>not-in-label</name>
    <message>
        <source>the node %1 has no concept of the form %2</source>
        <translation>der Knoten %1 hat kein Konzept der Form %2</translation>
    </message>
</context>
<context>
    <name>not-neighbour</name>
    <message>
        <source>for %1, there is no %2-neighbour</source>
        <translation>für %1 gibt es keinen %2-Nachbarn</translation>
    </message>
</context>
<context>
    <name>not-nominal</name>
    <message>
        <source>the node %1 is not a nominal node</source>
        <translation>der Knoten %1 ist kein Nominalknoten</translation>
    </message>
</context>
<context>
    <name>not-passable</name>
    <message>
        <source>for %1, every %2-neighbour has %3 already</source>
        <translation>für %1 hat jeder %2-Nachbar schon %3</translation>
    </message>
</context>
<context>
    <name>not-passable-further</name>
    <message>
        <source>for %1, no neighbour along a transitive role lacks the restriction</source>
        <translation>für %1 fehlt die Restriktion keinem Nachbarn entlang einer transitiven Rolle</translation>
    </message>
</context>
<context>
    <name>not-role-inclusions</name>
    <message>
        <source>there are no role inclusions</source>
        <translation>es gibt keine Rolleninklusionen</translation>
    </message>
</context>
<context>
    <name>not-role-missing</name>
    <message>
        <source>every edge from %1 already has the super-roles of its roles</source>
        <translation>jede Kante von %1 hat schon die Oberrollen ihrer Rollen</translation>
    </message>
</context>
<context>
    <name>not-shared</name>
    <message>
        <source>for %1, this is the individual’s own node</source>
        <translation>für %1 ist dies der eigene Knoten des Individuums</translation>
    </message>
</context>
<context>
    <name>not-shown</name>
    <message>
        <source>%1 more not shown</source>
        <translation>%1 weitere nicht gezeigt</translation>
    </message>
</context>
<context>
    <name>not-switched-on</name>
    <message>
        <source>the choose-rule is switched off in the settings</source>
        <translation>die choose-Regel ist in den Einstellungen ausgeschaltet</translation>
    </message>
</context>
<context>
    <name>not-to-choose</name>
    <message>
        <source>for %1, every %2-neighbour already has %3 or its negation</source>
        <translation>für %1 hat jeder %2-Nachbar schon %3 oder dessen Negation</translation>
    </message>
</context>
<context>
    <name>not-too-many</name>
    <message>
        <source>for %1, the number of %2-neighbours with %3 is only %4</source>
        <translation>für %1 ist die Zahl der %2-Nachbarn mit %3 nur %4</translation>
    </message>
</context>
<context>
    <name>not-transitive</name>
    <message>
        <source>for %1, neither %2 nor any of its sub-roles is transitive</source>
        <translation>für %1 ist weder %2 noch eine ihrer Unterrollen transitiv</translation>
    </message>
</context>
<context>
    <name>not-translated</name>
    <message>
        <source>this is left out, because the target %1 cannot express it</source>
        <translation>dies wird ausgelassen, weil das Ziel %1 es nicht ausdrücken kann</translation>
    </message>
</context>
<context>
    <name>not-undecided</name>
    <message>
        <source>for %1, the disjunct %2 is there already</source>
        <translation>für %1 ist das Disjunkt %2 schon da</translation>
    </message>
</context>
<context>
    <name>not-unfoldable</name>
    <message>
        <source>the node %1 has no name that an axiom unfolds</source>
        <translation>der Knoten %1 hat keinen Namen, den ein Axiom auffaltet</translation>
    </message>
</context>
<context>
    <name>not-unfolded-yet</name>
    <message>
        <source>for %1, all that it unfolds to is there already</source>
        <translation>für %1 ist alles, wozu es sich auffaltet, schon da</translation>
    </message>
</context>
<context>
    <name>not-unfolding</name>
    <message>
        <source>axioms are internalised in the settings, so the ⊤-rule applies them</source>
        <translation>die Axiome sind laut Einstellungen internalisiert, daher wendet die ⊤-Regel sie an</translation>
    </message>
</context>
<context>
    <name>not-while-blocked</name>
    <message>
        <source>the node %1 is blocked by %2, so it gets no new successors</source>
        <translation>der Knoten %1 ist durch %2 blockiert und bekommt daher keine neuen Nachfolger</translation>
    </message>
</context>
<context>
    <name>not-witness-missing</name>
    <message>
        <source>for %1, there is already %2</source>
        <translation>für %1 gibt es schon %2</translation>
    </message>
</context>
<context>
    <name>not-yes-or-no</name>
    <message>
        <source>a concept alone is not answered by yes or no</source>
        <translation>ein Konzept allein wird nicht mit Ja oder Nein beantwortet</translation>
    </message>
</context>
<context>
    <name>nothing-to-explain</name>
    <message>
        <source>a concept alone has no answer to explain</source>
        <translation>ein Konzept allein hat keine Antwort, die sich erklären ließe</translation>
    </message>
</context>
<context>
    <name>obo-a-boolean</name>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
</context>
<context>
    <name>obo-a-clause</name>
    <message>
        <source>a line of the form &quot;tag: value&quot;</source>
        <translation>eine Zeile der Form &quot;tag: value&quot;</translation>
    </message>
</context>
<context>
    <name>obo-a-quoted-text</name>
    <message>
        <source>a text in double quotes</source>
        <translation>ein Text in Anführungszeichen</translation>
    </message>
</context>
<context>
    <name>obo-a-stanza</name>
    <message>
        <source>[Term], [Typedef] or [Instance]</source>
        <translation>[Term], [Typedef] oder [Instance]</translation>
    </message>
</context>
<context>
    <name>obo-an-identifier</name>
    <message>
        <source>an identifier</source>
        <translation>ein Bezeichner</translation>
    </message>
</context>
<context>
    <name>obo-end-of-line</name>
    <message>
        <source>the end of the line</source>
        <translation>das Ende der Zeile</translation>
    </message>
</context>
<context>
    <name>obo-quote-missing</name>
    <message>
        <source>a closing quote is missing, so the text is read up to the end of the line</source>
        <translation>ein schließendes Anführungszeichen fehlt, daher wird der Text bis zum Zeilenende gelesen</translation>
    </message>
</context>
<context>
    <name>obo-second-id</name>
    <message>
        <source>this stanza has an id already; is a line such as [Term] missing?</source>
        <translation>dieser Abschnitt hat schon eine id; fehlt eine Zeile wie [Term]?</translation>
    </message>
</context>
<context>
    <name>obo-stanza-without-id</name>
    <message>
        <source>this stanza has no id</source>
        <translation>dieser Abschnitt hat keine id</translation>
    </message>
</context>
<context>
    <name>offer-add</name>
    <message>
        <source>add %1 to %2</source>
        <translation>%1 zu %2 hinzufügen</translation>
    </message>
</context>
<context>
    <name>offer-add-to-edge</name>
    <message>
        <source>add %1 from %2 to %3</source>
        <translation>%1 von %2 nach %3 hinzufügen</translation>
    </message>
</context>
<context>
    <name>offer-decide</name>
    <message>
        <source>add %1 to %2, for %3</source>
        <translation>%1 zu %2 hinzufügen, wegen %3</translation>
    </message>
</context>
<context>
    <name>offer-generate</name>
    <message>
        <source>expand %1 at %2</source>
        <translation>%1 bei %2 expandieren</translation>
    </message>
</context>
<context>
    <name>offer-guess</name>
    <message>
        <source>guess %1 at %2</source>
        <translation>%1 bei %2 raten</translation>
    </message>
</context>
<context>
    <name>offer-merge</name>
    <message>
        <source>merge %1 into %2</source>
        <translation>%1 mit %2 verschmelzen</translation>
    </message>
</context>
<context>
    <name>offer-split</name>
    <message>
        <source>split %1 at %2</source>
        <translation>%1 bei %2 zerlegen</translation>
    </message>
</context>
<context>
    <name>only-infinite-models</name>
    <message>
        <source>counting the elements and their links shows that there is no such finite model</source>
        <translation>das Zählen der Elemente und ihrer Beziehungen zeigt, dass es kein solches endliches Modell gibt</translation>
    </message>
</context>
<context>
    <name>opening</name>
    <message>
        <source>opening the file</source>
        <translation>Öffnen der Datei</translation>
    </message>
</context>
<context>
    <name>origin-assertion</name>
    <message>
        <source>asserted</source>
        <translation>angegeben</translation>
    </message>
</context>
<context>
    <name>origin-choice</name>
    <message>
        <source>chosen by the %1, step %2</source>
        <translation>gewählt durch die %1, Schritt %2</translation>
    </message>
</context>
<context>
    <name>origin-merge</name>
    <message>
        <source>merged in by the %1, step %2</source>
        <translation>beim Verschmelzen durch die %1, Schritt %2</translation>
    </message>
</context>
<context>
    <name>origin-nominal</name>
    <message>
        <source>an individual is its own nominal</source>
        <translation>ein Individuum ist sein eigenes Nominal</translation>
    </message>
</context>
<context>
    <name>origin-question</name>
    <message>
        <source>from the question</source>
        <translation>aus der Frage</translation>
    </message>
</context>
<context>
    <name>origin-rule</name>
    <message>
        <source>%1, step %2</source>
        <translation>%1, Schritt %2</translation>
    </message>
</context>
<context>
    <name>out-of-memory</name>
    <message>
        <source>the machine ran out of memory</source>
        <translation>dem Rechner ging der Speicher aus</translation>
    </message>
</context>
<context>
    <name>outdated-translation</name>
    <message>
        <source>this text was made from the file before its imports changed, and the file reads differently now; reload it</source>
        <translation>dieser Text entstand aus der Datei, bevor sich ihre Importe änderten, und die Datei liest sich jetzt anders; laden Sie sie neu</translation>
    </message>
</context>
<context>
    <name>outside-el</name>
    <message>
        <source>an axiom or the question is outside EL++, which is all that the method el decides</source>
        <translation>ein Axiom oder die Frage liegt außerhalb von EL++, und nur das entscheidet das Verfahren el</translation>
    </message>
</context>
<context>
    <name>owl-a-class</name>
    <message>
        <source>a class name</source>
        <translation>ein Klassenname</translation>
    </message>
</context>
<context>
    <name>owl-a-concept</name>
    <message>
        <source>a class expression</source>
        <translation>ein Klassenausdruck</translation>
    </message>
</context>
<context>
    <name>owl-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation>eine Dateneigenschaft</translation>
    </message>
</context>
<context>
    <name>owl-a-data-range</name>
    <message>
        <source>a data range</source>
        <translation>ein Datenbereich</translation>
    </message>
</context>
<context>
    <name>owl-a-datatype</name>
    <message>
        <source>a datatype</source>
        <translation>ein Datentyp</translation>
    </message>
</context>
<context>
    <name>owl-a-facet</name>
    <message>
        <source>a facet with its value</source>
        <translation>eine Facette mit ihrem Wert</translation>
    </message>
</context>
<context>
    <name>owl-a-list</name>
    <message>
        <source>a list in brackets</source>
        <translation>eine Liste in Klammern</translation>
    </message>
</context>
<context>
    <name>owl-a-number</name>
    <message>
        <source>a cardinality</source>
        <translation>eine Kardinalität</translation>
    </message>
</context>
<context>
    <name>owl-a-role</name>
    <message>
        <source>an object property</source>
        <translation>eine Objekteigenschaft</translation>
    </message>
</context>
<context>
    <name>owl-a-value</name>
    <message>
        <source>a literal or an IRI</source>
        <translation>ein Literal oder eine IRI</translation>
    </message>
</context>
<context>
    <name>owl-an-annotation-property</name>
    <message>
        <source>an annotation property</source>
        <translation>eine Annotationseigenschaft</translation>
    </message>
</context>
<context>
    <name>owl-an-atom</name>
    <message>
        <source>an atom of a rule</source>
        <translation>ein Atom einer Regel</translation>
    </message>
</context>
<context>
    <name>owl-an-axiom</name>
    <message>
        <source>an axiom</source>
        <translation>ein Axiom</translation>
    </message>
</context>
<context>
    <name>owl-an-entity</name>
    <message>
        <source>an entity with its kind</source>
        <translation>eine Entität mit ihrer Art</translation>
    </message>
</context>
<context>
    <name>owl-an-individual</name>
    <message>
        <source>an individual</source>
        <translation>ein Individuum</translation>
    </message>
</context>
<context>
    <name>owl-single-operand</name>
    <message>
        <source>%1 with one operand says nothing, and is skipped</source>
        <translation>%1 mit einem Operanden sagt nichts und wird übergangen</translation>
    </message>
</context>
<context>
    <name>owl-too-few-arguments</name>
    <message>
        <source>%1 lacks %2</source>
        <translation>bei %1 fehlt %2</translation>
    </message>
</context>
<context>
    <name>owl-too-many-arguments</name>
    <message>
        <source>%1 has too many arguments: it takes %2</source>
        <translation>%1 hat zu viele Argumente: Erlaubt sind %2</translation>
    </message>
</context>
<context>
    <name>owl-unknown-constructor</name>
    <message>
        <source>%1 is not a construct of OWL 2</source>
        <translation>%1 ist kein Konstrukt von OWL 2</translation>
    </message>
</context>
<context>
    <name>owl-wrong-argument</name>
    <message>
        <source>%1 needs %2 here, but found %3</source>
        <translation>für %1 ist hier %2 nötig, es steht aber %3 da</translation>
    </message>
</context>
<context>
    <name>owl-wrong-order</name>
    <message>
        <source>the arguments of %1 are in the wrong order, and are read in the right one</source>
        <translation>die Argumente von %1 stehen in der falschen Reihenfolge und werden in der richtigen gelesen</translation>
    </message>
</context>
<context>
    <name>owl-xml-missing-attribute</name>
    <message>
        <source>%1 lacks the attribute %2</source>
        <translation>bei %1 fehlt das Attribut %2</translation>
    </message>
</context>
<context>
    <name>owl-xml-no-children</name>
    <message>
        <source>no element can stand here</source>
        <translation>hier kann kein Element stehen</translation>
    </message>
</context>
<context>
    <name>owl-xml-skipped-element</name>
    <message>
        <source>%1 is not a construct of OWL 2, and is skipped</source>
        <translation>%1 ist kein Konstrukt von OWL 2 und wird übersprungen</translation>
    </message>
</context>
<context>
    <name>part-outside</name>
    <message>
        <source>%1 in the axiom %2 is outside %3</source>
        <translation>%1 im Axiom %2 liegt außerhalb von %3</translation>
    </message>
</context>
<context>
    <name>part-unread</name>
    <message>
        <source>the answer may depend on line %1, where something could not be read</source>
        <translation>die Antwort kann von Zeile %1 abhängen, in der etwas nicht lesbar war</translation>
    </message>
</context>
<context>
    <name>pdl-abox-too-large</name>
    <message>
        <source>too many individuals are linked to each other for this method</source>
        <translation>für dieses Verfahren sind zu viele Individuen miteinander verbunden</translation>
    </message>
</context>
<context>
    <name>pdl-added</name>
    <message>
        <source>%1 is a set of concepts of the closure that has no clash, and that one element can be in</source>
        <translation>%1 ist eine widerspruchsfreie Menge von Konzepten des Abschlusses, in denen ein Element liegen kann</translation>
    </message>
</context>
<context>
    <name>pdl-clashes</name>
    <message>
        <source>leads to a clash</source>
        <translation>führt zu einem Widerspruch</translation>
    </message>
</context>
<context>
    <name>pdl-closure</name>
    <message>
        <source>Fischer-Ladner closure</source>
        <translation>Fischer-Ladner-Abschluss</translation>
    </message>
</context>
<context>
    <name>pdl-closure-phase</name>
    <message>
        <source>Closure</source>
        <translation>Abschluss</translation>
    </message>
</context>
<context>
    <name>pdl-dropped</name>
    <message>
        <source>%1 is given up, because one of its successors cannot exist</source>
        <translation>%1 wird aufgegeben, weil es einen seiner Nachfolger nicht geben kann</translation>
    </message>
</context>
<context>
    <name>pdl-eventualities</name>
    <message>
        <source>Eventualities</source>
        <translation>Eventualitäten</translation>
    </message>
</context>
<context>
    <name>pdl-eventuality</name>
    <message>
        <source>eventuality</source>
        <translation>Eventualität</translation>
    </message>
</context>
<context>
    <name>pdl-everywhere</name>
    <message>
        <source>holds everywhere</source>
        <translation>gilt überall</translation>
    </message>
</context>
<context>
    <name>pdl-folded-model</name>
    <message>
        <source>The model, folded up</source>
        <translation>Das Modell, zusammengefaltet</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-at</name>
    <message>
        <source>fulfilled: %1</source>
        <translation>erfüllt: %1</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-by</name>
    <message>
        <source>%1 is fulfilled by the path %2, which ends in %3</source>
        <translation>%1 wird durch den Pfad %2 erfüllt, der in %3 endet</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-far</name>
    <message>
        <source>fulfilled, by a path too long to show</source>
        <translation>erfüllt, durch einen Pfad, der zum Zeigen zu lang ist</translation>
    </message>
</context>
<context>
    <name>pdl-fulfilled-here</name>
    <message>
        <source>%1 is fulfilled at %2 itself, which is in %3</source>
        <translation>%1 wird bei %2 selbst erfüllt, das in %3 liegt</translation>
    </message>
</context>
<context>
    <name>pdl-has-model</name>
    <message>
        <source>every element has the successors that it needs, so unravelling this graph gives a model with %1 in %2</source>
        <translation>jedes Element hat die Nachfolger, die es braucht; wickelt man diesen Graphen ab, entsteht also ein Modell mit %1 in %2</translation>
    </message>
</context>
<context>
    <name>pdl-holds-at</name>
    <message>
        <source>holds at %1</source>
        <translation>gilt bei %1</translation>
    </message>
</context>
<context>
    <name>pdl-in-circle</name>
    <message>
        <source>would go round in a circle</source>
        <translation>liefe im Kreis</translation>
    </message>
</context>
<context>
    <name>pdl-is-eventuality</name>
    <message>
        <source>it is an eventuality: it may be passed on, but some finite path must end in %1</source>
        <translation>es ist eine Eventualität: Sie darf weitergereicht werden, aber ein endlicher Pfad muss in %1 enden</translation>
    </message>
</context>
<context>
    <name>pdl-label-with-parent</name>
    <message>
        <source>%1, with a parent outside %2</source>
        <translation>%1, mit einem Vorgänger außerhalb von %2</translation>
    </message>
</context>
<context>
    <name>pdl-lemma-circle</name>
    <message>
        <source>a successor in %1 can only hand the eventuality back, so that it would go round in a circle</source>
        <translation>ein Nachfolger in %1 kann die Eventualität nur zurückreichen, sodass sie im Kreis liefe</translation>
    </message>
</context>
<context>
    <name>pdl-lemma-clash</name>
    <message>
        <source>a successor in %1 is ruled out, for every choice leads to a clash or to what is ruled out already</source>
        <translation>ein Nachfolger in %1 ist ausgeschlossen, denn jede Wahl führt zu einem Widerspruch oder zu schon Ausgeschlossenem</translation>
    </message>
</context>
<context>
    <name>pdl-lemma-put-off</name>
    <message>
        <source>a successor in %1 is ruled out, for every choice only passes an eventuality on, for ever</source>
        <translation>ein Nachfolger in %1 ist ausgeschlossen, denn jede Wahl reicht eine Eventualität nur endlos weiter</translation>
    </message>
</context>
<context>
    <name>pdl-needs</name>
    <message>
        <source>needs a successor for %1</source>
        <translation>braucht einen Nachfolger für %1</translation>
    </message>
</context>
<context>
    <name>pdl-no-labels</name>
    <message>
        <source>every choice of concepts for the elements that must exist has a clash, or needs a successor that is ruled out</source>
        <translation>jede Wahl von Konzepten für die Elemente, die es geben muss, hat einen Widerspruch oder braucht einen ausgeschlossenen Nachfolger</translation>
    </message>
</context>
<context>
    <name>pdl-no-model</name>
    <message>
        <source>so no model has an element in %1</source>
        <translation>also hat kein Modell ein Element in %1</translation>
    </message>
</context>
<context>
    <name>pdl-nodes</name>
    <message>
        <source>Kinds of successors</source>
        <translation>Arten von Nachfolgern</translation>
    </message>
</context>
<context>
    <name>pdl-not-finite</name>
    <message>
        <source>the question is about finite models only, and this method may build an infinite one</source>
        <translation>die Frage betrifft nur endliche Modelle, und dieses Verfahren kann ein unendliches bauen</translation>
    </message>
</context>
<context>
    <name>pdl-only-circles</name>
    <message>
        <source>where there is neither, an eventuality goes round in a circle without being fulfilled</source>
        <translation>wo keines von beiden vorliegt, läuft eine Eventualität im Kreis, ohne erfüllt zu werden</translation>
    </message>
</context>
<context>
    <name>pdl-put-off</name>
    <message>
        <source>is never fulfilled</source>
        <translation>wird nie erfüllt</translation>
    </message>
</context>
<context>
    <name>pdl-result-phase</name>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
</context>
<context>
    <name>pdl-ruled-out</name>
    <message>
        <source>Ruled out</source>
        <translation>Ausgeschlossen</translation>
    </message>
</context>
<context>
    <name>pdl-search-phase</name>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
</context>
<context>
    <name>pdl-seeks</name>
    <message>
        <source>the search is for a model with an element %1 in %2</source>
        <translation>gesucht wird ein Modell mit einem Element %1 in %2</translation>
    </message>
</context>
<context>
    <name>pdl-starts-closure</name>
    <message>
        <source>the closure starts with the axioms and that concept in negation normal form, and with their parts</source>
        <translation>der Abschluss beginnt mit den Axiomen und diesem Konzept in Negationsnormalform und mit ihren Teilen</translation>
    </message>
</context>
<context>
    <name>pdl-summary</name>
    <message>
        <source>Decides ALCQI with ∘, ⊔, *, ⁺ and id, by building a model in which every eventuality is fulfilled.</source>
        <translation>Entscheidet ALCQI mit ∘, ⊔, *, ⁺ und id, indem es ein Modell baut, in dem jede Eventualität erfüllt wird.</translation>
    </message>
</context>
<context>
    <name>pdl-title</name>
    <message>
        <source>Regular roles (PDL)</source>
        <translation>Reguläre Rollen (PDL)</translation>
    </message>
</context>
<context>
    <name>pdl-unfolds</name>
    <message>
        <source>%1 is the same as %2, whose parts join the closure</source>
        <translation>%1 ist dasselbe wie %2, dessen Teile zum Abschluss hinzukommen</translation>
    </message>
</context>
<context>
    <name>profile-all</name>
    <message>
        <source>a universal restriction</source>
        <translation>eine Werterestriktion</translation>
    </message>
</context>
<context>
    <name>profile-and</name>
    <message>
        <source>an intersection</source>
        <translation>eine Konjunktion</translation>
    </message>
</context>
<context>
    <name>profile-anonymous</name>
    <message>
        <source>an anonymous individual</source>
        <translation>ein anonymes Individuum</translation>
    </message>
</context>
<context>
    <name>profile-asymmetric</name>
    <message>
        <source>an asymmetric role</source>
        <translation>eine asymmetrische Rolle</translation>
    </message>
</context>
<context>
    <name>profile-at-most-one</name>
    <message>
        <source>a ≤0 or ≤1 restriction</source>
        <translation>eine ≤0- oder ≤1-Restriktion</translation>
    </message>
</context>
<context>
    <name>profile-built-in-property</name>
    <message>
        <source>the top or the bottom property</source>
        <translation>die universelle oder die leere Eigenschaft</translation>
    </message>
</context>
<context>
    <name>profile-chain</name>
    <message>
        <source>a role chain</source>
        <translation>eine Rollenkette</translation>
    </message>
</context>
<context>
    <name>profile-chain-range</name>
    <message>
        <source>OWL 2 EL needs the last role of this chain, %1, to have the range %2, as %3 has</source>
        <translation>OWL 2 EL verlangt, dass %1, die letzte Rolle dieser Kette, wie %3 den Wertebereich %2 hat</translation>
    </message>
</context>
<context>
    <name>profile-counting</name>
    <message>
        <source>this counting restriction</source>
        <translation>diese Zahlenrestriktion</translation>
    </message>
</context>
<context>
    <name>profile-data-boolean</name>
    <message>
        <source>a negation or union of data ranges</source>
        <translation>eine Negation oder Vereinigung von Datenbereichen</translation>
    </message>
</context>
<context>
    <name>profile-datatype</name>
    <message>
        <source>OWL 2 %1 does not have the datatype %2</source>
        <translation>OWL 2 %1 hat den Datentyp %2 nicht</translation>
    </message>
</context>
<context>
    <name>profile-disjoint-properties</name>
    <message>
        <source>disjoint properties</source>
        <translation>disjunkte Eigenschaften</translation>
    </message>
</context>
<context>
    <name>profile-disjoint-union</name>
    <message>
        <source>a disjoint union</source>
        <translation>eine disjunkte Vereinigung</translation>
    </message>
</context>
<context>
    <name>profile-facets</name>
    <message>
        <source>a datatype with facets</source>
        <translation>ein Datentyp mit Facetten</translation>
    </message>
</context>
<context>
    <name>profile-feature</name>
    <message>
        <source>a feature predicate</source>
        <translation>ein Merkmalsprädikat</translation>
    </message>
</context>
<context>
    <name>profile-forbidden</name>
    <message>
        <source>OWL 2 %1 does not allow %2</source>
        <translation>in OWL 2 %1 nicht erlaubt: %2</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-asserted</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in an assertion</source>
        <translation>in OWL 2 %1 in einer Assertion nicht erlaubt: %2</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-equivalent</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in an equivalence</source>
        <translation>in OWL 2 %1 in einer Äquivalenz nicht erlaubt: %2</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-sub</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in the place of a subconcept</source>
        <translation>in OWL 2 %1 als Unterkonzept nicht erlaubt: %2</translation>
    </message>
</context>
<context>
    <name>profile-forbidden-super</name>
    <message>
        <source>OWL 2 %1 does not allow %2 in the place of a superconcept</source>
        <translation>in OWL 2 %1 als Oberkonzept nicht erlaubt: %2</translation>
    </message>
</context>
<context>
    <name>profile-functional</name>
    <message>
        <source>a functional role</source>
        <translation>eine funktionale Rolle</translation>
    </message>
</context>
<context>
    <name>profile-functional-data</name>
    <message>
        <source>a functional data property</source>
        <translation>eine funktionale Dateneigenschaft</translation>
    </message>
</context>
<context>
    <name>profile-has-value</name>
    <message>
        <source>a restriction to one value</source>
        <translation>eine Restriktion auf einen Wert</translation>
    </message>
</context>
<context>
    <name>profile-implies</name>
    <message>
        <source>an implication</source>
        <translation>eine Implikation</translation>
    </message>
</context>
<context>
    <name>profile-inverse</name>
    <message>
        <source>an inverse role</source>
        <translation>eine inverse Rolle</translation>
    </message>
</context>
<context>
    <name>profile-inverse-functional</name>
    <message>
        <source>an inverse-functional role</source>
        <translation>eine invers-funktionale Rolle</translation>
    </message>
</context>
<context>
    <name>profile-inverse-roles</name>
    <message>
        <source>inverse roles</source>
        <translation>inverse Rollen</translation>
    </message>
</context>
<context>
    <name>profile-irreflexive</name>
    <message>
        <source>an irreflexive role</source>
        <translation>eine irreflexive Rolle</translation>
    </message>
</context>
<context>
    <name>profile-key</name>
    <message>
        <source>a key</source>
        <translation>ein Schlüssel</translation>
    </message>
</context>
<context>
    <name>profile-literals</name>
    <message>
        <source>a set of several literals</source>
        <translation>eine Menge mehrerer Literale</translation>
    </message>
</context>
<context>
    <name>profile-negative</name>
    <message>
        <source>a negative assertion</source>
        <translation>eine negative Assertion</translation>
    </message>
</context>
<context>
    <name>profile-nominal</name>
    <message>
        <source>a nominal</source>
        <translation>ein Nominal</translation>
    </message>
</context>
<context>
    <name>profile-not</name>
    <message>
        <source>a negation</source>
        <translation>eine Negation</translation>
    </message>
</context>
<context>
    <name>profile-one-literal</name>
    <message>
        <source>a set of one literal</source>
        <translation>eine Menge aus einem Literal</translation>
    </message>
</context>
<context>
    <name>profile-one-of</name>
    <message>
        <source>a set of several individuals</source>
        <translation>eine Menge mehrerer Individuen</translation>
    </message>
</context>
<context>
    <name>profile-or</name>
    <message>
        <source>a union</source>
        <translation>eine Disjunktion</translation>
    </message>
</context>
<context>
    <name>profile-reflexive</name>
    <message>
        <source>a reflexive role</source>
        <translation>eine reflexive Rolle</translation>
    </message>
</context>
<context>
    <name>profile-regular</name>
    <message>
        <source>a regular role expression</source>
        <translation>ein regulärer Rollenausdruck</translation>
    </message>
</context>
<context>
    <name>profile-rule</name>
    <message>
        <source>a rule</source>
        <translation>eine Regel</translation>
    </message>
</context>
<context>
    <name>profile-same</name>
    <message>
        <source>an equality of individuals</source>
        <translation>eine Gleichheit von Individuen</translation>
    </message>
</context>
<context>
    <name>profile-self</name>
    <message>
        <source>a Self restriction</source>
        <translation>eine Self-Restriktion</translation>
    </message>
</context>
<context>
    <name>profile-some</name>
    <message>
        <source>an existential restriction</source>
        <translation>eine Existenzrestriktion</translation>
    </message>
</context>
<context>
    <name>profile-some-complex</name>
    <message>
        <source>an existential restriction with a complex filler</source>
        <translation>eine Existenzrestriktion mit komplexem Füller</translation>
    </message>
</context>
<context>
    <name>profile-some-named</name>
    <message>
        <source>an existential restriction with a filler other than ⊤</source>
        <translation>eine Existenzrestriktion mit einem anderen Füller als ⊤</translation>
    </message>
</context>
<context>
    <name>profile-symmetric</name>
    <message>
        <source>a symmetric role</source>
        <translation>eine symmetrische Rolle</translation>
    </message>
</context>
<context>
    <name>profile-top</name>
    <message>
        <source>⊤</source>
        <translation>⊤</translation>
    </message>
</context>
<context>
    <name>profile-transitive</name>
    <message>
        <source>a transitive role</source>
        <translation>eine transitive Rolle</translation>
    </message>
</context>
<context>
    <name>proof-chain</name>
    <message>
        <source>role chain</source>
        <translation>Rollenkette</translation>
    </message>
</context>
<context>
    <name>proof-chain-idea</name>
    <message>
        <source>two links in a row make a link by their chain</source>
        <translation>zwei Beziehungen hintereinander ergeben eine Beziehung ihrer Kette</translation>
    </message>
</context>
<context>
    <name>proof-conjunct</name>
    <message>
        <source>⊓-elimination</source>
        <translation>⊓-Beseitigung</translation>
    </message>
</context>
<context>
    <name>proof-conjunct-idea</name>
    <message>
        <source>what is in a conjunction is in each of its parts</source>
        <translation>was in einer Konjunktion liegt, liegt in jedem ihrer Teile</translation>
    </message>
</context>
<context>
    <name>proof-conjunction</name>
    <message>
        <source>⊓-introduction</source>
        <translation>⊓-Einführung</translation>
    </message>
</context>
<context>
    <name>proof-conjunction-idea</name>
    <message>
        <source>what is in each part is in the conjunction</source>
        <translation>was in jedem Teil liegt, liegt in der Konjunktion</translation>
    </message>
</context>
<context>
    <name>proof-contradiction</name>
    <message>
        <source>contradiction</source>
        <translation>Widerspruch</translation>
    </message>
</context>
<context>
    <name>proof-contradiction-idea</name>
    <message>
        <source>nothing is both in a concept and in its negation</source>
        <translation>nichts liegt zugleich in einem Konzept und in seiner Negation</translation>
    </message>
</context>
<context>
    <name>proof-definition</name>
    <message>
        <source>equivalence</source>
        <translation>Äquivalenz</translation>
    </message>
</context>
<context>
    <name>proof-definition-idea</name>
    <message>
        <source>what is in one side of an equivalence is in the other</source>
        <translation>was in der einen Seite einer Äquivalenz liegt, liegt auch in der anderen</translation>
    </message>
</context>
<context>
    <name>proof-disjointness</name>
    <message>
        <source>disjointness</source>
        <translation>Disjunktheit</translation>
    </message>
</context>
<context>
    <name>proof-disjointness-idea</name>
    <message>
        <source>nothing is in two disjoint concepts</source>
        <translation>nichts liegt in zwei disjunkten Konzepten</translation>
    </message>
</context>
<context>
    <name>proof-disjunction</name>
    <message>
        <source>⊔-introduction</source>
        <translation>⊔-Einführung</translation>
    </message>
</context>
<context>
    <name>proof-disjunction-idea</name>
    <message>
        <source>what is in one part is in the disjunction</source>
        <translation>was in einem Teil liegt, liegt in der Disjunktion</translation>
    </message>
</context>
<context>
    <name>proof-domain</name>
    <message>
        <source>domain</source>
        <translation>Definitionsbereich</translation>
    </message>
</context>
<context>
    <name>proof-domain-idea</name>
    <message>
        <source>what has a successor by a role is in the role&apos;s domain</source>
        <translation>was über eine Rolle einen Nachfolger hat, liegt in ihrem Definitionsbereich</translation>
    </message>
</context>
<context>
    <name>proof-empty-concept</name>
    <message>
        <source>empty concept</source>
        <translation>leeres Konzept</translation>
    </message>
</context>
<context>
    <name>proof-empty-concept-idea</name>
    <message>
        <source>an empty concept is included in every concept</source>
        <translation>ein leeres Konzept ist in jedem Konzept enthalten</translation>
    </message>
</context>
<context>
    <name>proof-empty-filler</name>
    <message>
        <source>empty filler</source>
        <translation>leerer Füller</translation>
    </message>
</context>
<context>
    <name>proof-empty-filler-idea</name>
    <message>
        <source>nothing has a successor in an empty concept</source>
        <translation>nichts hat einen Nachfolger in einem leeren Konzept</translation>
    </message>
</context>
<context>
    <name>proof-existential</name>
    <message>
        <source>∃-filler</source>
        <translation>∃-Füller</translation>
    </message>
</context>
<context>
    <name>proof-existential-idea</name>
    <message>
        <source>a successor is in every concept that includes its own</source>
        <translation>ein Nachfolger liegt in jedem Konzept, das sein eigenes enthält</translation>
    </message>
</context>
<context>
    <name>proof-heading</name>
    <message>
        <source>Proof of %1</source>
        <translation>Beweis von %1</translation>
    </message>
</context>
<context>
    <name>proof-identity</name>
    <message>
        <source>identity</source>
        <translation>Identität</translation>
    </message>
</context>
<context>
    <name>proof-identity-idea</name>
    <message>
        <source>every concept includes itself</source>
        <translation>jedes Konzept enthält sich selbst</translation>
    </message>
</context>
<context>
    <name>proof-inconsistency</name>
    <message>
        <source>inconsistency</source>
        <translation>Inkonsistenz</translation>
    </message>
</context>
<context>
    <name>proof-inconsistency-idea</name>
    <message>
        <source>no individual can be in ⊥, so the axioms have no model and everything follows</source>
        <translation>kein Individuum kann in ⊥ liegen, also haben die Axiome kein Modell, und alles folgt</translation>
    </message>
</context>
<context>
    <name>proof-range</name>
    <message>
        <source>range</source>
        <translation>Wertebereich</translation>
    </message>
</context>
<context>
    <name>proof-range-idea</name>
    <message>
        <source>what has a predecessor by a role is in the role&apos;s range</source>
        <translation>was über eine Rolle einen Vorgänger hat, liegt in ihrem Wertebereich</translation>
    </message>
</context>
<context>
    <name>proof-restatement</name>
    <message>
        <source>restatement</source>
        <translation>Umformulierung</translation>
    </message>
</context>
<context>
    <name>proof-restatement-idea</name>
    <message>
        <source>this says the same as its premises, in other words</source>
        <translation>dies sagt mit anderen Worten dasselbe wie seine Prämissen</translation>
    </message>
</context>
<context>
    <name>proof-rule-from-steps</name>
    <message>
        <source>%1, from %2</source>
        <translation>%1, aus %2</translation>
    </message>
</context>
<context>
    <name>proof-stated</name>
    <message>
        <source>stated</source>
        <translation>angegeben</translation>
    </message>
</context>
<context>
    <name>proof-stated-idea</name>
    <message>
        <source>this is an axiom</source>
        <translation>dies ist ein Axiom</translation>
    </message>
</context>
<context>
    <name>proof-stated-in-file</name>
    <message>
        <source>stated in %1, line %2</source>
        <translation>angegeben in %1, Zeile %2</translation>
    </message>
</context>
<context>
    <name>proof-stated-on-line</name>
    <message>
        <source>stated on line %1</source>
        <translation>angegeben in Zeile %1</translation>
    </message>
</context>
<context>
    <name>proof-subrole</name>
    <message>
        <source>role inclusion</source>
        <translation>Rolleninklusion</translation>
    </message>
</context>
<context>
    <name>proof-subrole-idea</name>
    <message>
        <source>a link by a role is also a link by each role that includes it</source>
        <translation>eine Beziehung einer Rolle ist auch eine jeder Rolle, die sie enthält</translation>
    </message>
</context>
<context>
    <name>proof-subsumption</name>
    <message>
        <source>subsumption</source>
        <translation>Subsumtion</translation>
    </message>
</context>
<context>
    <name>proof-subsumption-idea</name>
    <message>
        <source>what is in a concept is in every concept that includes it</source>
        <translation>was in einem Konzept liegt, liegt in jedem Konzept, das es enthält</translation>
    </message>
</context>
<context>
    <name>proof-successor</name>
    <message>
        <source>inverse link</source>
        <translation>inverse Beziehung</translation>
    </message>
</context>
<context>
    <name>proof-successor-idea</name>
    <message>
        <source>a successor has a predecessor by the same role</source>
        <translation>ein Nachfolger hat über dieselbe Rolle einen Vorgänger</translation>
    </message>
</context>
<context>
    <name>proof-top</name>
    <message>
        <source>top</source>
        <translation>Top</translation>
    </message>
</context>
<context>
    <name>proof-top-idea</name>
    <message>
        <source>everything is in ⊤</source>
        <translation>alles liegt in ⊤</translation>
    </message>
</context>
<context>
    <name>proof-transitivity</name>
    <message>
        <source>transitivity</source>
        <translation>Transitivität</translation>
    </message>
</context>
<context>
    <name>proof-transitivity-idea</name>
    <message>
        <source>two links in a row by a transitive role make a third</source>
        <translation>zwei Beziehungen einer transitiven Rolle hintereinander ergeben eine dritte</translation>
    </message>
</context>
<context>
    <name>proof-values</name>
    <message>
        <source>data values</source>
        <translation>Datenwerte</translation>
    </message>
</context>
<context>
    <name>proof-values-idea</name>
    <message>
        <source>this holds whatever the data values are</source>
        <translation>das gilt für beliebige Datenwerte</translation>
    </message>
</context>
<context>
    <name>question-about-data</name>
    <message>
        <source>the question is about data properties, datatypes or keys</source>
        <translation>die Frage betrifft Dateneigenschaften, Datentypen oder Schlüssel</translation>
    </message>
</context>
<context>
    <name>question-not-translated</name>
    <message>
        <source>the target %1 cannot express the question</source>
        <translation>das Ziel %1 kann die Frage nicht ausdrücken</translation>
    </message>
</context>
<context>
    <name>question-outside</name>
    <message>
        <source>the question comes down to %1, which is outside %2</source>
        <translation>die Frage läuft auf %1 hinaus, was außerhalb von %2 liegt</translation>
    </message>
</context>
<context>
    <name>range-of-chain</name>
    <message>
        <source>the range of a chain&apos;s result does not follow from the range of its last role, which puts it outside EL++</source>
        <translation>der Wertebereich des Ergebnisses einer Kette folgt nicht aus dem ihrer letzten Rolle, womit sie außerhalb von EL++ liegt</translation>
    </message>
</context>
<context>
    <name>rdf-invented-term</name>
    <message>
        <source>&lt;%1&gt; is no term of RDFS or OWL, and is read as an annotation property</source>
        <translation>&lt;%1&gt; ist kein Begriff von RDFS oder OWL und wird als Annotationseigenschaft gelesen</translation>
    </message>
</context>
<context>
    <name>rdf-malformed-axiom</name>
    <message>
        <source>the triple %1 is part of no well-formed axiom; it is kept, but left out of the reasoning</source>
        <translation>das Tripel %1 gehört zu keinem wohlgeformten Axiom; es bleibt erhalten, wird aber nicht berücksichtigt</translation>
    </message>
</context>
<context>
    <name>rdf-malformed-axioms</name>
    <message>
        <source>the triple %1 is part of no well-formed axiom either (such triples from here on: %2)</source>
        <translation>auch das Tripel %1 gehört zu keinem wohlgeformten Axiom (solche Tripel ab hier: %2)</translation>
    </message>
</context>
<context>
    <name>rdf-shared-too-often</name>
    <message>
        <source>shared blank nodes expand the expressions to more than %1 times the file&apos;s size</source>
        <translation>geteilte leere Knoten blähen die Ausdrücke auf mehr als das %1-Fache der Dateigröße auf</translation>
    </message>
</context>
<context>
    <name>rdf-unmapped-triples</name>
    <message>
        <source>the triple %1 states no axiom, and is kept as it is (such triples in this file: %2)</source>
        <translation>das Tripel %1 drückt kein Axiom aus und bleibt, wie es ist (solche Tripel in dieser Datei: %2)</translation>
    </message>
</context>
<context>
    <name>rdf-xml-bad-identifier</name>
    <message>
        <source>%1 must be an XML name without a colon, but is &quot;%2&quot;</source>
        <translation>%1 muss ein XML-Name ohne Doppelpunkt sein, ist aber „%2“</translation>
    </message>
</context>
<context>
    <name>rdf-xml-beside-parse-type</name>
    <message>
        <source>only rdf:ID may stand beside rdf:parseType</source>
        <translation>neben rdf:parseType darf nur rdf:ID stehen</translation>
    </message>
</context>
<context>
    <name>rdf-xml-misplaced-name</name>
    <message>
        <source>%1 cannot stand here</source>
        <translation>%1 kann hier nicht stehen</translation>
    </message>
</context>
<context>
    <name>rdf-xml-no-namespace</name>
    <message>
        <source>%1 has no namespace, and is read as a name of this document</source>
        <translation>%1 hat keinen Namensraum und wird als Name dieses Dokuments gelesen</translation>
    </message>
</context>
<context>
    <name>rdf-xml-not-rdf</name>
    <message>
        <source>this XML is neither RDF/XML nor OWL/XML: its first element is %1</source>
        <translation>dieses XML ist weder RDF/XML noch OWL/XML: Sein erstes Element ist %1</translation>
    </message>
</context>
<context>
    <name>rdf-xml-repeated-id</name>
    <message>
        <source>the rdf:ID &quot;%1&quot; is given twice; both places are read as one thing</source>
        <translation>die rdf:ID „%1“ ist zweimal vergeben; beide Stellen werden als ein Ding gelesen</translation>
    </message>
</context>
<context>
    <name>rdf-xml-second-value</name>
    <message>
        <source>this property has a value already, and is read as stated once for each</source>
        <translation>diese Eigenschaft hat schon einen Wert und wird für jeden Wert einmal gelesen</translation>
    </message>
</context>
<context>
    <name>rdf-xml-skipped-attribute</name>
    <message>
        <source>the attribute %1 cannot stand here, and is skipped</source>
        <translation>das Attribut %1 kann hier nicht stehen und wird übersprungen</translation>
    </message>
</context>
<context>
    <name>rdf-xml-syntax-name</name>
    <message>
        <source>%1 is a word of RDF/XML that cannot name a class or a property</source>
        <translation>%1 ist ein Wort von RDF/XML, das keine Klasse und keine Eigenschaft benennen kann</translation>
    </message>
</context>
<context>
    <name>rdf-xml-unqualified-attribute</name>
    <message>
        <source>the attribute %1 lacks the prefix rdf:</source>
        <translation>dem Attribut %1 fehlt das Präfix rdf:</translation>
    </message>
</context>
<context>
    <name>read-a-language-tag</name>
    <message>
        <source>a language tag</source>
        <translation>ein Sprachkürzel</translation>
    </message>
</context>
<context>
    <name>read-a-literal</name>
    <message>
        <source>a literal</source>
        <translation>ein Literal</translation>
    </message>
</context>
<context>
    <name>read-a-prefix-name</name>
    <message>
        <source>a prefix name with its colon</source>
        <translation>ein Präfixname mit seinem Doppelpunkt</translation>
    </message>
</context>
<context>
    <name>read-an-iri</name>
    <message>
        <source>an IRI</source>
        <translation>eine IRI</translation>
    </message>
</context>
<context>
    <name>read-bad-cardinality</name>
    <message>
        <source>a cardinality must be a whole number from 0 to %1, but this is %2</source>
        <translation>eine Kardinalität muss eine ganze Zahl von 0 bis %1 sein, dies ist aber %2</translation>
    </message>
</context>
<context>
    <name>read-end-of-file</name>
    <message>
        <source>the end of the file</source>
        <translation>das Ende der Datei</translation>
    </message>
</context>
<context>
    <name>read-expected</name>
    <message>
        <source>expected %1, but found %2</source>
        <translation>erwartet wird %1, hier steht aber %2</translation>
    </message>
</context>
<context>
    <name>read-nested-too-deeply</name>
    <message>
        <source>this is nested more than %1 levels deep</source>
        <translation>dies ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
</context>
<context>
    <name>read-unclosed-iri</name>
    <message>
        <source>this IRI has no closing &gt;</source>
        <translation>dieser IRI fehlt das schließende &gt;</translation>
    </message>
</context>
<context>
    <name>read-unclosed-string</name>
    <message>
        <source>this string is never closed</source>
        <translation>diese Zeichenkette wird nie geschlossen</translation>
    </message>
</context>
<context>
    <name>read-undeclared-prefix</name>
    <message>
        <source>the prefix %1: is not declared</source>
        <translation>das Präfix %1: ist nicht deklariert</translation>
    </message>
</context>
<context>
    <name>reading-text</name>
    <message>
        <source>reading the text</source>
        <translation>Lesen des Textes</translation>
    </message>
</context>
<context>
    <name>realising</name>
    <message>
        <source>Finding the types of individuals</source>
        <translation>Suche nach den Typen der Individuen</translation>
    </message>
</context>
<context>
    <name>reduce-consistency</name>
    <message>
        <source>the knowledge base is consistent exactly if some branch becomes complete without a clash</source>
        <translation>die Wissensbasis ist genau dann konsistent, wenn ein Zweig ohne Widerspruch vollständig wird</translation>
    </message>
</context>
<context>
    <name>reduce-entailment</name>
    <message>
        <source>the question %1 is answered yes exactly if adding %2 makes the knowledge base inconsistent</source>
        <translation>die Frage %1 wird genau dann bejaht, wenn die Wissensbasis mit %2 inkonsistent wird</translation>
    </message>
</context>
<context>
    <name>reduce-inexact</name>
    <message>
        <source>the question %1 is answered yes if the knowledge base is inconsistent</source>
        <translation>die Frage %1 wird bejaht, wenn die Wissensbasis inkonsistent ist</translation>
    </message>
</context>
<context>
    <name>reduce-satisfiability</name>
    <message>
        <source>the concept %1 is satisfiable exactly if the knowledge base is consistent with %2</source>
        <translation>das Konzept %1 ist genau dann erfüllbar, wenn die Wissensbasis mit %2 konsistent ist</translation>
    </message>
</context>
<context>
    <name>regular-outside-tableau</name>
    <message>
        <source>the tableau does not decide regular roles, but the method pdl does</source>
        <translation>das Tableau entscheidet keine regulären Rollen, wohl aber das Verfahren pdl</translation>
    </message>
</context>
<context>
    <name>regular-role-unsupported</name>
    <message>
        <source>the reasoner does not support roles with ∘, ⊔, *, ⁺ or id in role axioms and keys, but to the left of ⊑</source>
        <translation>der Reasoner unterstützt Rollen mit ∘, ⊔, *, ⁺ oder id in Rollenaxiomen und Schlüsseln nur links von ⊑</translation>
    </message>
    <message>
        <source>with this inclusion of a complex role, a role that must be simple would not be, or the role hierarchy would be irregular, so it is left out</source>
        <translation>mit dieser Inklusion einer komplexen Rolle wäre eine Rolle, die einfach sein muss, nicht einfach, oder die Rollenhierarchie wäre irregulär; daher bleibt sie außen vor</translation>
    </message>
</context>
<context>
    <name>reified-summary</name>
    <message>
        <source>Each pair of a role becomes an element, with two functional roles to its ends.</source>
        <translation>Jedes Paar einer Rolle wird ein Element, mit zwei funktionalen Rollen zu seinen Enden.</translation>
    </message>
</context>
<context>
    <name>reified-title</name>
    <message>
        <source>Reified roles</source>
        <translation>Reifizierte Rollen</translation>
    </message>
</context>
<context>
    <name>rename-built-in</name>
    <message>
        <source>the names of OWL, RDF and XML Schema are fixed</source>
        <translation>die Namen von OWL, RDF und XML Schema stehen fest</translation>
    </message>
</context>
<context>
    <name>rename-changes-meaning</name>
    <message>
        <source>with the name %1, the text would not say the same</source>
        <translation>mit dem Namen %1 würde der Text nicht dasselbe sagen</translation>
    </message>
</context>
<context>
    <name>rename-imported</name>
    <message>
        <source>the name is also used in %1, which a new name would cut it off from</source>
        <translation>der Name wird auch in %1 verwendet; ein neuer Name würde ihn davon trennen</translation>
    </message>
</context>
<context>
    <name>rename-no-name</name>
    <message>
        <source>this is no name; put it in back quotes if it has spaces or signs</source>
        <translation>das ist kein Name; setzen Sie ihn in Backticks, wenn er Leer- oder Sonderzeichen enthält</translation>
    </message>
</context>
<context>
    <name>rename-taken</name>
    <message>
        <source>the name %1 is in use already</source>
        <translation>der Name %1 ist schon vergeben</translation>
    </message>
</context>
<context>
    <name>rule-all</name>
    <message>
        <source>∀-rule</source>
        <translation>∀-Regel</translation>
    </message>
</context>
<context>
    <name>rule-all-plus</name>
    <message>
        <source>∀₊-rule</source>
        <translation>∀₊-Regel</translation>
    </message>
</context>
<context>
    <name>rule-all-plus-text</name>
    <message>
        <source>if x has ∀s.C, r is a transitive sub-role of s, and an r-neighbour y lacks ∀r.C, add ∀r.C to y</source>
        <translation>hat x ∀s.C, ist r eine transitive Unterrolle von s, und fehlt ∀r.C einem r-Nachbarn y, so füge ∀r.C zu y hinzu</translation>
    </message>
</context>
<context>
    <name>rule-all-text</name>
    <message>
        <source>if x has ∀r.C and an r-neighbour y without C, add C to y</source>
        <translation>hat x ∀r.C und einen r-Nachbarn y ohne C, so füge C zu y hinzu</translation>
    </message>
</context>
<context>
    <name>rule-and</name>
    <message>
        <source>⊓-rule</source>
        <translation>⊓-Regel</translation>
    </message>
</context>
<context>
    <name>rule-and-text</name>
    <message>
        <source>if x has C ⊓ D but not both C and D, add them</source>
        <translation>hat x C ⊓ D, aber nicht sowohl C als auch D, so füge sie hinzu</translation>
    </message>
</context>
<context>
    <name>rule-at-least</name>
    <message>
        <source>≥-rule</source>
        <translation>≥-Regel</translation>
    </message>
</context>
<context>
    <name>rule-at-least-text</name>
    <message>
        <source>if x has ≥n r.C, is not blocked, and lacks n different r-neighbours with C, create n of them</source>
        <translation>hat x ≥n r.C, ist nicht blockiert und hat keine n verschiedenen r-Nachbarn mit C, so erzeuge n solche</translation>
    </message>
</context>
<context>
    <name>rule-at-most</name>
    <message>
        <source>≤-rule</source>
        <translation>≤-Regel</translation>
    </message>
</context>
<context>
    <name>rule-at-most-text</name>
    <message>
        <source>if x has ≤n r.C and n + 1 r-neighbours with C, merge two of them that are not known to differ</source>
        <translation>hat x ≤n r.C und n + 1 r-Nachbarn mit C, so verschmilz zwei davon, die nicht als verschieden bekannt sind</translation>
    </message>
</context>
<context>
    <name>rule-choose</name>
    <message>
        <source>choose-rule</source>
        <translation>choose-Regel</translation>
    </message>
</context>
<context>
    <name>rule-choose-text</name>
    <message>
        <source>if x has ≤n r.C and an r-neighbour y with neither C nor its negation, add one of them to y</source>
        <translation>hat x ≤n r.C und einen r-Nachbarn y, der weder C noch dessen Negation hat, so füge eines davon zu y hinzu</translation>
    </message>
</context>
<context>
    <name>rule-gci</name>
    <message>
        <source>⊤-rule</source>
        <translation>⊤-Regel</translation>
    </message>
</context>
<context>
    <name>rule-gci-text</name>
    <message>
        <source>if ⊤ ⊑ C is an axiom in normal form and x lacks C, add C</source>
        <translation>ist ⊤ ⊑ C ein Axiom in Normalform, und fehlt C bei x, so füge C hinzu</translation>
    </message>
</context>
<context>
    <name>rule-nn</name>
    <message>
        <source>NN-rule</source>
        <translation>NN-Regel</translation>
    </message>
</context>
<context>
    <name>rule-nn-text</name>
    <message>
        <source>if a nominal x has ≤n r.C and an r-neighbour with C that was generated elsewhere, guess their number m ≤ n, add ≤m r.C, and create m different nominal r-neighbours with C</source>
        <translation>hat ein Nominal x ≤n r.C und einen anderswo erzeugten r-Nachbarn mit C, so rate deren Zahl m ≤ n, füge ≤m r.C hinzu und erzeuge m verschiedene nominale r-Nachbarn mit C</translation>
    </message>
</context>
<context>
    <name>rule-nominal</name>
    <message>
        <source>nominal rule</source>
        <translation>Nominalregel</translation>
    </message>
</context>
<context>
    <name>rule-nominal-text</name>
    <message>
        <source>if two nodes have the same nominal {o}, merge them</source>
        <translation>haben zwei Knoten dasselbe Nominal {o}, so verschmilz sie</translation>
    </message>
</context>
<context>
    <name>rule-or</name>
    <message>
        <source>⊔-rule</source>
        <translation>⊔-Regel</translation>
    </message>
</context>
<context>
    <name>rule-or-text</name>
    <message>
        <source>if x has C ⊔ D but neither C nor D, add one of them</source>
        <translation>hat x C ⊔ D, aber weder C noch D, so füge eines davon hinzu</translation>
    </message>
</context>
<context>
    <name>rule-role-inclusion</name>
    <message>
        <source>role-inclusion rule</source>
        <translation>Rolleninklusionsregel</translation>
    </message>
</context>
<context>
    <name>rule-role-inclusion-text</name>
    <message>
        <source>if an edge has r, r ⊑ s is an axiom and the edge lacks s, add s</source>
        <translation>hat eine Kante r, ist r ⊑ s ein Axiom, und fehlt s der Kante, so füge s hinzu</translation>
    </message>
</context>
<context>
    <name>rule-some</name>
    <message>
        <source>∃-rule</source>
        <translation>∃-Regel</translation>
    </message>
</context>
<context>
    <name>rule-some-text</name>
    <message>
        <source>if x has ∃r.C, is not blocked, and has no r-neighbour with C, create one</source>
        <translation>hat x ∃r.C, ist nicht blockiert und hat keinen r-Nachbarn mit C, so erzeuge einen</translation>
    </message>
</context>
<context>
    <name>rule-unfold</name>
    <message>
        <source>⊑-rule</source>
        <translation>⊑-Regel</translation>
    </message>
</context>
<context>
    <name>rule-unfold-text</name>
    <message>
        <source>if x has a name A, A ⊑ C is an axiom and x lacks C, add C; likewise for ¬A where A is defined</source>
        <translation>hat x einen Namen A, ist A ⊑ C ein Axiom, und fehlt C bei x, so füge C hinzu; ebenso für ¬A, wenn A definiert ist</translation>
    </message>
</context>
<context>
    <name>rule-unsupported</name>
    <message>
        <source>the reasoner does not apply rules</source>
        <translation>der Reasoner wendet keine Regeln an</translation>
    </message>
</context>
<context>
    <name>run-damaged</name>
    <message>
        <source>the saved run is damaged in &quot;%1&quot;</source>
        <translation>der gespeicherte Lauf ist in &quot;%1&quot; beschädigt</translation>
    </message>
</context>
<context>
    <name>run-illegal-step</name>
    <message>
        <source>step %1 of the saved run is not one that the rules allow there</source>
        <translation>Schritt %1 des gespeicherten Laufs ist dort nach den Regeln nicht erlaubt</translation>
    </message>
</context>
<context>
    <name>run-incomplete</name>
    <message>
        <source>the run was made from a knowledge base of which a part was left out</source>
        <translation>der Lauf stammt von einer Wissensbasis, von der ein Teil ausgelassen wurde</translation>
    </message>
</context>
<context>
    <name>run-not-a-run</name>
    <message>
        <source>this is not a saved tableau run</source>
        <translation>dies ist kein gespeicherter Tableau-Lauf</translation>
    </message>
</context>
<context>
    <name>run-too-new</name>
    <message>
        <source>this run was saved in version %1 of the format, and needs a newer Alcove</source>
        <translation>dieser Lauf wurde in Version %1 des Formats gespeichert und braucht ein neueres Alcove</translation>
    </message>
</context>
<context>
    <name>run-unfinished</name>
    <message>
        <source>the tableau is neither closed nor complete after %1 steps</source>
        <translation>das Tableau ist nach %1 Schritten weder geschlossen noch vollständig</translation>
    </message>
</context>
<context>
    <name>saving</name>
    <message>
        <source>saving</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>scope-module</name>
    <message>
        <source>only the axioms that can affect the answer are used, %1 in all</source>
        <translation>verwendet werden nur die Axiome, die die Antwort beeinflussen können, insgesamt %1</translation>
    </message>
</context>
<context>
    <name>scope-subset</name>
    <message>
        <source>only some of the axioms are used, %1 in all</source>
        <translation>verwendet werden nur einige der Axiome, insgesamt %1</translation>
    </message>
</context>
<context>
    <name>search-needs-data</name>
    <message>
        <source>the search for models does not cover data values and rules</source>
        <translation>die Modellsuche erfasst keine Datenwerte und Regeln</translation>
    </message>
</context>
<context>
    <name>search-paused</name>
    <message>
        <source>the search paused to spare the machine</source>
        <translation>die Suche pausiert, um den Rechner zu schonen</translation>
    </message>
</context>
<context>
    <name>search-too-large</name>
    <message>
        <source>the search for a model with %1 elements is too large</source>
        <translation>die Suche nach einem Modell mit %1 Elementen ist zu groß</translation>
    </message>
</context>
<context>
    <name>searching-models</name>
    <message>
        <source>Searching for a model</source>
        <translation>Suche nach einem Modell</translation>
    </message>
</context>
<context>
    <name>slip-illegal-iri</name>
    <message>
        <source>an IRI cannot hold the character %1, so this one is read as &lt;%2&gt;</source>
        <translation>ein IRI kann das Zeichen %1 nicht enthalten, daher wird dieser als &lt;%2&gt; gelesen</translation>
    </message>
</context>
<context>
    <name>slip-language-tag</name>
    <message>
        <source>%1 is not a well-formed language tag</source>
        <translation>%1 ist kein wohlgeformtes Sprachkennzeichen</translation>
    </message>
</context>
<context>
    <name>slip-no-language</name>
    <message>
        <source>an rdf:langString needs a language tag</source>
        <translation>ein rdf:langString braucht ein Sprachkennzeichen</translation>
    </message>
</context>
<context>
    <name>slip-read-as</name>
    <message>
        <source>%1 is not standard here, and is read as %2</source>
        <translation>%1 ist hier kein Standard und wird als %2 gelesen</translation>
    </message>
</context>
<context>
    <name>slip-stray-sign</name>
    <message>
        <source>%1 does not belong here, and is skipped</source>
        <translation>%1 gehört nicht hierher und wird übersprungen</translation>
    </message>
</context>
<context>
    <name>slip-stray-text</name>
    <message>
        <source>text cannot stand here, and is skipped: %1</source>
        <translation>hier kann kein Text stehen, daher wird er übersprungen: %1</translation>
    </message>
</context>
<context>
    <name>statement-too-long</name>
    <message>
        <source>the translation of one statement would take more than %1 MB</source>
        <translation>die Übersetzung einer Aussage bräuchte mehr als %1 MB</translation>
    </message>
    <message>
        <source>one statement would have more than %1 symbols</source>
        <translation>eine Aussage hätte mehr als %1 Symbole</translation>
    </message>
</context>
<context>
    <name>step-add</name>
    <message>
        <source>%1: from %2, add %3</source>
        <translation>%1: Wegen %2 füge %3 hinzu</translation>
    </message>
</context>
<context>
    <name>step-add-by-axiom</name>
    <message>
        <source>%1: from %2 and the axiom %4, add %3</source>
        <translation>%1: Wegen %2 und des Axioms %4 füge %3 hinzu</translation>
    </message>
</context>
<context>
    <name>step-backjump</name>
    <message>
        <source>jump back to the graph of step %1: the later choices had no part in the clash</source>
        <translation>springe zum Graphen von Schritt %1 zurück: Die späteren Wahlen hatten keinen Anteil am Widerspruch</translation>
    </message>
</context>
<context>
    <name>step-backtrack</name>
    <message>
        <source>go back to the graph of step %1</source>
        <translation>gehe zum Graphen von Schritt %1 zurück</translation>
    </message>
</context>
<context>
    <name>step-choose</name>
    <message>
        <source>%1: from %2, choose %3, which is option %4 of %5</source>
        <translation>%1: Wegen %2 wähle %3, Option %4 von %5</translation>
    </message>
</context>
<context>
    <name>step-empty-start</name>
    <message>
        <source>start with the node %1, since a domain is never empty</source>
        <translation>beginne mit dem Knoten %1, denn eine Domäne ist nie leer</translation>
    </message>
</context>
<context>
    <name>step-general</name>
    <message>
        <source>%1: the axiom %4 holds of every node, so add %3</source>
        <translation>%1: Das Axiom %4 gilt für jeden Knoten, also füge %3 hinzu</translation>
    </message>
</context>
<context>
    <name>step-generate</name>
    <message>
        <source>%1: from %2, create %4 and add %3</source>
        <translation>%1: Wegen %2 erzeuge %4 und füge %3 hinzu</translation>
    </message>
</context>
<context>
    <name>step-guess</name>
    <message>
        <source>%1: from %2, guess that the number of such neighbours is %5, create the nominals %4 and add %3</source>
        <translation>%1: Wegen %2 rate, dass die Zahl solcher Nachbarn %5 ist, erzeuge die Nominale %4 und füge %3 hinzu</translation>
    </message>
</context>
<context>
    <name>step-heading</name>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
</context>
<context>
    <name>step-merge</name>
    <message>
        <source>%1: from %2, merge %3 into %4</source>
        <translation>%1: Wegen %2 verschmilz %3 mit %4</translation>
    </message>
</context>
<context>
    <name>step-merge-and-prune</name>
    <message>
        <source>%1: from %2, merge %3 into %4 and prune %5</source>
        <translation>%1: Wegen %2 verschmilz %3 mit %4 und entferne %5</translation>
    </message>
</context>
<context>
    <name>step-start</name>
    <message>
        <source>start with %1</source>
        <translation>beginne mit %1</translation>
    </message>
</context>
<context>
    <name>stopped</name>
    <message>
        <source>the work was stopped</source>
        <translation>die Arbeit wurde angehalten</translation>
    </message>
</context>
<context>
    <name>symbol-and</name>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
</context>
<context>
    <name>symbol-arrow</name>
    <message>
        <source>then, in a rule</source>
        <translation>dann, in einer Regel</translation>
    </message>
</context>
<context>
    <name>symbol-at-least</name>
    <message>
        <source>at least</source>
        <translation>mindestens</translation>
    </message>
</context>
<context>
    <name>symbol-at-most</name>
    <message>
        <source>at most</source>
        <translation>höchstens</translation>
    </message>
</context>
<context>
    <name>symbol-bottom</name>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
</context>
<context>
    <name>symbol-closure</name>
    <message>
        <source>transitive closure of a role</source>
        <translation>transitive Hülle einer Rolle</translation>
    </message>
</context>
<context>
    <name>symbol-compose</name>
    <message>
        <source>one role, then another</source>
        <translation>eine Rolle, dann eine andere</translation>
    </message>
</context>
<context>
    <name>symbol-different</name>
    <message>
        <source>is different from</source>
        <translation>ist verschieden von</translation>
    </message>
</context>
<context>
    <name>symbol-entails</name>
    <message>
        <source>expect that it follows</source>
        <translation>erwarten, dass es folgt</translation>
    </message>
</context>
<context>
    <name>symbol-equivalent</name>
    <message>
        <source>is equivalent to</source>
        <translation>ist äquivalent zu</translation>
    </message>
</context>
<context>
    <name>symbol-exists</name>
    <message>
        <source>some</source>
        <translation>einige</translation>
    </message>
</context>
<context>
    <name>symbol-forall</name>
    <message>
        <source>only</source>
        <translation>nur</translation>
    </message>
</context>
<context>
    <name>symbol-has</name>
    <message>
        <source>has the value</source>
        <translation>hat den Wert</translation>
    </message>
</context>
<context>
    <name>symbol-implies</name>
    <message>
        <source>implies</source>
        <translation>impliziert</translation>
    </message>
</context>
<context>
    <name>symbol-inverse</name>
    <message>
        <source>inverse of a role</source>
        <translation>Inverse einer Rolle</translation>
    </message>
</context>
<context>
    <name>symbol-not</name>
    <message>
        <source>not</source>
        <translation>nicht</translation>
    </message>
</context>
<context>
    <name>symbol-not-entails</name>
    <message>
        <source>expect that it does not follow</source>
        <translation>erwarten, dass es nicht folgt</translation>
    </message>
</context>
<context>
    <name>symbol-or</name>
    <message>
        <source>or</source>
        <translation>oder</translation>
    </message>
</context>
<context>
    <name>symbol-subsumed</name>
    <message>
        <source>is included in</source>
        <translation>ist enthalten in</translation>
    </message>
</context>
<context>
    <name>symbol-top</name>
    <message>
        <source>everything</source>
        <translation>alles</translation>
    </message>
</context>
<context>
    <name>time-limit</name>
    <message>
        <source>the time limit was reached</source>
        <translation>die Zeitgrenze wurde erreicht</translation>
    </message>
</context>
<context>
    <name>too-many-justifications</name>
    <message>
        <source>there are too many to list</source>
        <translation>es sind zu viele, um sie aufzulisten</translation>
    </message>
</context>
<context>
    <name>too-many-values</name>
    <message>
        <source>an element needs more than %1 values of a data property</source>
        <translation>ein Element braucht mehr als %1 Werte einer Dateneigenschaft</translation>
    </message>
</context>
<context>
    <name>top-data-unsupported</name>
    <message>
        <source>OWL 2 DL allows owl:topDataProperty only to the right of ⊑</source>
        <translation>OWL 2 DL erlaubt owl:topDataProperty nur rechts von ⊑</translation>
    </message>
</context>
<context>
    <name>tptp-one-conjecture</name>
    <message>
        <source>a prover takes one conjecture, so all but the first are comments</source>
        <translation>ein Beweiser nimmt nur eine Vermutung, daher sind alle außer der ersten Kommentare</translation>
    </message>
</context>
<context>
    <name>tptp-summary</name>
    <message>
        <source>writes first-order logic for theorem provers, with a question as the conjecture</source>
        <translation>schreibt Prädikatenlogik für Theorembeweiser, mit einer Frage als Vermutung</translation>
    </message>
</context>
<context>
    <name>tptp-title</name>
    <message>
        <source>TPTP</source>
        <translation>TPTP</translation>
    </message>
</context>
<context>
    <name>trait-of-regular-role</name>
    <message>
        <source>%1 is a complex role, and only a role name or its inverse may stand here, or reasoning is undecidable</source>
        <translation>%1 ist eine komplexe Rolle; hier darf nur ein Rollenname oder sein Inverses stehen, sonst ist das Schlussfolgern unentscheidbar</translation>
    </message>
</context>
<context>
    <name>translating</name>
    <message>
        <source>writing it in DL notation</source>
        <translation>Schreiben in DL-Notation</translation>
    </message>
</context>
<context>
    <name>turtle-a-full-stop</name>
    <message>
        <source>a full stop</source>
        <translation>ein Punkt</translation>
    </message>
</context>
<context>
    <name>turtle-a-predicate</name>
    <message>
        <source>a predicate</source>
        <translation>ein Prädikat</translation>
    </message>
</context>
<context>
    <name>turtle-a-subject</name>
    <message>
        <source>a subject</source>
        <translation>ein Subjekt</translation>
    </message>
</context>
<context>
    <name>turtle-an-object</name>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
</context>
<context>
    <name>turtle-assumed-prefix</name>
    <message>
        <source>the prefix %1: is not declared, and is read as &lt;%2&gt;</source>
        <translation>das Präfix %1: ist nicht deklariert und wird als &lt;%2&gt; gelesen</translation>
    </message>
</context>
<context>
    <name>turtle-bad-escape</name>
    <message>
        <source>%1 is not an escape of Turtle</source>
        <translation>%1 ist keine Escape-Sequenz von Turtle</translation>
    </message>
</context>
<context>
    <name>turtle-blank-node-end</name>
    <message>
        <source>], a semicolon or a comma</source>
        <translation>], ein Semikolon oder ein Komma</translation>
    </message>
</context>
<context>
    <name>turtle-ill-formed-name</name>
    <message>
        <source>%1 is not a well-formed name in Turtle</source>
        <translation>%1 ist in Turtle kein wohlgeformter Name</translation>
    </message>
</context>
<context>
    <name>turtle-language-and-datatype</name>
    <message>
        <source>a literal cannot have both a language and a datatype, so the datatype is skipped</source>
        <translation>ein Literal kann nicht Sprache und Datentyp zugleich haben, daher wird der Datentyp übersprungen</translation>
    </message>
</context>
<context>
    <name>turtle-line-end-in-iri</name>
    <message>
        <source>this IRI goes on over the end of its line, and is read without the break</source>
        <translation>dieser IRI reicht über sein Zeilenende hinaus und wird ohne den Umbruch gelesen</translation>
    </message>
</context>
<context>
    <name>turtle-line-end-in-string</name>
    <message>
        <source>this string goes on over the end of its line, which needs three quotes</source>
        <translation>diese Zeichenkette reicht über ihr Zeilenende hinaus, wofür drei Anführungszeichen nötig sind</translation>
    </message>
</context>
<context>
    <name>turtle-lone-backslash</name>
    <message>
        <source>%1 is not an escape here, so the backslash is read as itself</source>
        <translation>%1 ist hier keine Escape-Sequenz, daher steht der Backslash für sich selbst</translation>
    </message>
</context>
<context>
    <name>turtle-no-full-stop</name>
    <message>
        <source>a full stop is missing before this</source>
        <translation>hiervor fehlt ein Punkt</translation>
    </message>
</context>
<context>
    <name>turtle-no-object</name>
    <message>
        <source>an object is missing here, so its predicate is skipped</source>
        <translation>hier fehlt ein Objekt, daher wird sein Prädikat übersprungen</translation>
    </message>
</context>
<context>
    <name>turtle-no-predicate</name>
    <message>
        <source>this statement has a subject and nothing else</source>
        <translation>diese Aussage hat ein Subjekt und sonst nichts</translation>
    </message>
</context>
<context>
    <name>turtle-not-n-triples</name>
    <message>
        <source>N-Triples does not allow %1, so the file is read as Turtle</source>
        <translation>N-Triples erlaubt %1 nicht, daher wird die Datei als Turtle gelesen</translation>
    </message>
</context>
<context>
    <name>turtle-not-one-triple-a-line</name>
    <message>
        <source>N-Triples needs each triple on one line of its own</source>
        <translation>in N-Triples steht jedes Tripel auf genau einer eigenen Zeile</translation>
    </message>
</context>
<context>
    <name>turtle-number-ends-in-dot</name>
    <message>
        <source>%1 lacks a digit after its point, and is read as a decimal</source>
        <translation>%1 hat keine Ziffer nach dem Punkt und wird als Dezimalzahl gelesen</translation>
    </message>
</context>
<context>
    <name>turtle-quote-at-end</name>
    <message>
        <source>a quote at the end of a long string needs a backslash</source>
        <translation>ein Anführungszeichen am Ende einer langen Zeichenkette braucht einen Backslash</translation>
    </message>
</context>
<context>
    <name>turtle-statement-end</name>
    <message>
        <source>a full stop, a semicolon or a comma</source>
        <translation>ein Punkt, ein Semikolon oder ein Komma</translation>
    </message>
</context>
<context>
    <name>unblocked</name>
    <message>
        <source>now %1 is no longer blocked</source>
        <translation>jetzt ist %1 nicht mehr blockiert</translation>
    </message>
</context>
<context>
    <name>undeclared-a-class</name>
    <message>
        <source>a class</source>
        <translation>eine Klasse</translation>
    </message>
</context>
<context>
    <name>undeclared-a-data-property</name>
    <message>
        <source>a data property</source>
        <translation>eine Dateneigenschaft</translation>
    </message>
</context>
<context>
    <name>undeclared-a-datatype</name>
    <message>
        <source>a datatype</source>
        <translation>ein Datentyp</translation>
    </message>
</context>
<context>
    <name>undeclared-a-role</name>
    <message>
        <source>an object property</source>
        <translation>eine Objekteigenschaft</translation>
    </message>
</context>
<context>
    <name>undeclared-an-annotation-property</name>
    <message>
        <source>an annotation property</source>
        <translation>eine Annotationseigenschaft</translation>
    </message>
</context>
<context>
    <name>undeclared-entities</name>
    <message>
        <source>&lt;%1&gt; is not declared, and is read as %2 (names of that kind without a declaration: %3)</source>
        <translation>&lt;%1&gt; ist nicht deklariert und gilt als %2 (Namen dieser Art ohne Deklaration: %3)</translation>
    </message>
</context>
<context>
    <name>undeclared-entity</name>
    <message>
        <source>&lt;%1&gt; is not declared, and is read as %2</source>
        <translation>&lt;%1&gt; ist nicht deklariert und gilt als %2</translation>
    </message>
</context>
<context>
    <name>unfolding-cycle</name>
    <message>
        <source>the definitions have the cycle %1, whose names are left as they are</source>
        <translation>die Definitionen haben den Zyklus %1, dessen Namen unverändert bleiben</translation>
    </message>
</context>
<context>
    <name>unfolding-primitive</name>
    <message>
        <source>a primitive definition A ⊑ C is read as A ≡ A&apos; ⊓ C with a new name, here %1</source>
        <translation>eine primitive Definition A ⊑ C wird als A ≡ A&apos; ⊓ C mit einem neuen Namen gelesen, hier %1</translation>
    </message>
</context>
<context>
    <name>unfolding-summary</name>
    <message>
        <source>replaces each defined name by its definition, until none is left</source>
        <translation>ersetzt jeden definierten Namen durch seine Definition, bis keiner mehr übrig ist</translation>
    </message>
</context>
<context>
    <name>unfolding-title</name>
    <message>
        <source>Unfolding</source>
        <translation>Auffaltung</translation>
    </message>
</context>
<context>
    <name>unfolding-too-large</name>
    <message>
        <source>unfolding %1 would take about %2 symbols, and the limit for one statement is %3</source>
        <translation>%1 aufzufalten bräuchte etwa %2 Symbole, und die Grenze für eine Aussage ist %3</translation>
    </message>
</context>
<context>
    <name>unfolding-too-much</name>
    <message>
        <source>the unfolded statements would take more than %1 symbols in all</source>
        <translation>die aufgefalteten Aussagen bräuchten zusammen mehr als %1 Symbole</translation>
    </message>
</context>
<context>
    <name>unknown-encoding</name>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>die Kodierung %1 ist unbekannt</translation>
    </message>
</context>
<context>
    <name>unknown-name</name>
    <message>
        <source>the name %1 occurs in no axiom or declaration; %2 is probably meant</source>
        <translation>der Name %1 kommt in keinem Axiom und keiner Deklaration vor; vermutlich ist %2 gemeint</translation>
    </message>
    <message>
        <source>the name %1 occurs in no axiom or declaration, but it is the label of %2</source>
        <translation>der Name %1 kommt in keinem Axiom und keiner Deklaration vor, ist aber die Bezeichnung von %2</translation>
    </message>
    <message>
        <source>the name %1 occurs in no axiom or declaration</source>
        <translation>der Name %1 kommt in keinem Axiom und keiner Deklaration vor</translation>
    </message>
</context>
<context>
    <name>verbatim</name>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
</context>
<context>
    <name>verdict-consistent</name>
    <message>
        <source>a complete branch is open, so the knowledge base is consistent</source>
        <translation>ein vollständiger Zweig ist offen, also ist die Wissensbasis konsistent</translation>
    </message>
</context>
<context>
    <name>verdict-entailed</name>
    <message>
        <source>the tableau is closed, so %1 follows</source>
        <translation>das Tableau ist geschlossen, also folgt %1</translation>
    </message>
</context>
<context>
    <name>verdict-inconsistent</name>
    <message>
        <source>the tableau is closed, so the knowledge base is inconsistent</source>
        <translation>das Tableau ist geschlossen, also ist die Wissensbasis inkonsistent</translation>
    </message>
</context>
<context>
    <name>verdict-not-entailed</name>
    <message>
        <source>a complete branch is open, so %1 does not follow</source>
        <translation>ein vollständiger Zweig ist offen, also folgt %1 nicht</translation>
    </message>
</context>
<context>
    <name>verdict-satisfiable</name>
    <message>
        <source>a complete branch is open, so %1 is satisfiable</source>
        <translation>ein vollständiger Zweig ist offen, also ist %1 erfüllbar</translation>
    </message>
</context>
<context>
    <name>verdict-unsatisfiable</name>
    <message>
        <source>the tableau is closed, so %1 is unsatisfiable</source>
        <translation>das Tableau ist geschlossen, also ist %1 unerfüllbar</translation>
    </message>
</context>
<context>
    <name>would-change-meaning</name>
    <message>
        <source>the text was left as it is, because its meaning would have changed</source>
        <translation>der Text blieb unverändert, weil sich seine Bedeutung geändert hätte</translation>
    </message>
</context>
<context>
    <name>xml-breaks-off</name>
    <message>
        <source>the file ends before the XML is complete; it may have been cut off</source>
        <translation>die Datei endet, bevor das XML vollständig ist; vielleicht wurde sie abgeschnitten</translation>
    </message>
</context>
<context>
    <name>xml-entities-too-large</name>
    <message>
        <source>entities expand the text to more than %1 times its size</source>
        <translation>Entitäten blähen den Text auf mehr als das %1-Fache seiner Größe auf</translation>
    </message>
</context>
<context>
    <name>xml-external-entity</name>
    <message>
        <source>the entity %1 is defined outside the file, and is never fetched</source>
        <translation>die Entität %1 ist außerhalb der Datei definiert und wird nie geladen</translation>
    </message>
</context>
<context>
    <name>xml-malformed</name>
    <message>
        <source>the XML is malformed: %1</source>
        <translation>das XML ist fehlerhaft: %1</translation>
    </message>
</context>
<context>
    <name>xml-too-many-entities</name>
    <message>
        <source>more than %1 entities are declared</source>
        <translation>mehr als %1 Entitäten sind deklariert</translation>
    </message>
</context>
</TS>
