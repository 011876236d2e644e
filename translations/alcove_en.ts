<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>HasseBuilder</name>
    <message numerus="yes">
        <source>%Ln more individual(s)…</source>
        <translation>
            <numerusform>%Ln more individual…</numerusform>
            <numerusform>%Ln more individuals…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Hover</name>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>InferenceExport</name>
    <message numerus="yes">
        <source>Exported %Ln axiom(s).</source>
        <translation>
            <numerusform>Exported %Ln axiom.</numerusform>
            <numerusform>Exported %Ln axioms.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln axiom(s). More may follow from what the reasoner had to leave out.</source>
        <translation>
            <numerusform>Exported %Ln axiom. More may follow from what the reasoner had to leave out.</numerusform>
            <numerusform>Exported %Ln axioms. More may follow from what the reasoner had to leave out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReplyTexts</name>
    <message numerus="yes">
        <source>%n subclass(es)</source>
        <translation>
            <numerusform>%n subclass</numerusform>
            <numerusform>%n subclasses</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s)</source>
        <translation>
            <numerusform>%n instance</numerusform>
            <numerusform>%n instances</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::ExplanationView</name>
    <message numerus="yes">
        <source>%Ln justification(s) so far…</source>
        <translation>
            <numerusform>%Ln justification so far…</numerusform>
            <numerusform>%Ln justifications so far…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s), and there may be more: %1.</source>
        <translation>
            <numerusform>%Ln justification, and there may be more: %1.</numerusform>
            <numerusform>%Ln justifications, and there may be more: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln justification(s), and the list is complete.</source>
        <translation>
            <numerusform>%Ln justification, and the list is complete.</numerusform>
            <numerusform>%Ln justifications, and the list is complete.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::FindBar</name>
    <message numerus="yes">
        <source>Replaced in %Ln place(s).</source>
        <translation>
            <numerusform>Replaced in %Ln place.</numerusform>
            <numerusform>Replaced in %Ln places.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::ImportDownloader</name>
    <message numerus="yes">
        <source>%Ln missing import(s) may be on the web.</source>
        <translation>
            <numerusform>%Ln missing import may be on the web.</numerusform>
            <numerusform>%Ln missing imports may be on the web.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Downloaded %Ln import(s).</source>
        <translation>
            <numerusform>Downloaded %Ln import.</numerusform>
            <numerusform>Downloaded %Ln imports.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln import(s) could not be downloaded.</source>
        <translation>
            <numerusform>%Ln import could not be downloaded.</numerusform>
            <numerusform>%Ln imports could not be downloaded.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::JustificationsPage</name>
    <message numerus="yes">
        <source>%n axiom(s)</source>
        <translation>
            <numerusform>%n axiom</numerusform>
            <numerusform>%n axioms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Justification %1  ·  %n axiom(s)</source>
        <translation>
            <numerusform>Justification %1  ·  %n axiom</numerusform>
            <numerusform>Justification %1  ·  %n axioms</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::LogicButton</name>
    <message numerus="yes">
        <source>%Ln axiom(s) outside OWL 2 %1:</source>
        <translation>
            <numerusform>%Ln axiom outside OWL 2 %1:</numerusform>
            <numerusform>%Ln axioms outside OWL 2 %1:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::ProofPage</name>
    <message numerus="yes">
        <source>Justification %1  ·  %n inference(s)</source>
        <translation>
            <numerusform>Justification %1  ·  %n inference</numerusform>
            <numerusform>Justification %1  ·  %n inferences</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::QuestionProblems</name>
    <message numerus="yes">
        <source>The question has %Ln more problem(s).</source>
        <translation>
            <numerusform>The question has %Ln more problem.</numerusform>
            <numerusform>The question has %Ln more problems.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::Refactoring</name>
    <message numerus="yes">
        <source>Renamed in %Ln place(s).</source>
        <translation>
            <numerusform>Renamed in %Ln place.</numerusform>
            <numerusform>Renamed in %Ln places.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Formatted %Ln line(s).</source>
        <translation>
            <numerusform>Formatted %Ln line.</numerusform>
            <numerusform>Formatted %Ln lines.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed the symbols in %Ln line(s).</source>
        <translation>
            <numerusform>Changed the symbols in %Ln line.</numerusform>
            <numerusform>Changed the symbols in %Ln lines.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::RepairsPage</name>
    <message numerus="yes">
        <source>Repair %1  ·  %n axiom(s)</source>
        <translation>
            <numerusform>Repair %1  ·  %n axiom</numerusform>
            <numerusform>Repair %1  ·  %n axioms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This repair breaks the expectation(s) on line(s) %1.</source>
        <translation>
            <numerusform>This repair breaks the expectation on line %1.</numerusform>
            <numerusform>This repair breaks the expectations on lines %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These are the %n smallest repair(s). Any one of them is enough.</source>
        <translation>
            <numerusform>This is the smallest repair.</numerusform>
            <numerusform>These are the %n smallest repairs. Any one of them is enough.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %n minimal repair(s). Any one is enough.</source>
        <translation>
            <numerusform>There is one minimal repair.</numerusform>
            <numerusform>There are %n minimal repairs. Any one is enough.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n concept(s) would still be unsatisfiable.</source>
        <translation>
            <numerusform>%n concept would still be unsatisfiable.</numerusform>
            <numerusform>%n concepts would still be unsatisfiable.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n axiom(s) commented out. Undo reverts this.</source>
        <translation>
            <numerusform>%n axiom commented out. Undo reverts this.</numerusform>
            <numerusform>%n axioms commented out. Undo reverts this.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln consequence(s) would be lost.</source>
        <translation>
            <numerusform>%Ln consequence would be lost.</numerusform>
            <numerusform>%Ln consequences would be lost.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::RootsPage</name>
    <message numerus="yes">
        <source>root of %Ln other(s)</source>
        <translation>
            <numerusform>root of %Ln other</numerusform>
            <numerusform>root of %Ln others</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Repair the %Ln root(s) first.</source>
        <translation>
            <numerusform>Repair the root first.</numerusform>
            <numerusform>Repair the %Ln roots first.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The other %Ln name(s) only follow from a root.</source>
        <translation>
            <numerusform>The other name only follows from a root.</numerusform>
            <numerusform>The other %Ln names only follow from a root.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::StatusBar</name>
    <message numerus="yes">
        <source>%Ln axiom(s)</source>
        <translation>
            <numerusform>%Ln axiom</numerusform>
            <numerusform>%Ln axioms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n expectation(s) not met</source>
        <translation>
            <numerusform>%n expectation not met</numerusform>
            <numerusform>%n expectations not met</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::UsageList</name>
    <message numerus="yes">
        <source>%1 is used %Ln time(s) in this text.</source>
        <translation>
            <numerusform>%1 is used once in this text.</numerusform>
            <numerusform>%1 is used %Ln times in this text.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It is in %Ln imported axiom(s).</source>
        <translation>
            <numerusform>It is in %Ln imported axiom.</numerusform>
            <numerusform>It is in %Ln imported axioms.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>alcove::Workbench</name>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln problem</numerusform>
            <numerusform>%Ln problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hint(s)</source>
        <translation>
            <numerusform>%Ln hint</numerusform>
            <numerusform>%Ln hints</numerusform>
        </translation>
    </message>
</context>
</TS>
