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
        <source>Yes. This follows from these %n axiom(s), and from no fewer of them.</source>
        <translation>
            <numerusform>Yes. This follows from this axiom alone.</numerusform>
            <numerusform>Yes. This follows from these %n axioms, and from no fewer of them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No. These %n axiom(s) leave the concept no instance, and no fewer of them do.</source>
        <translation>
            <numerusform>No. This axiom alone leaves the concept no instance.</numerusform>
            <numerusform>No. These %n axioms leave the concept no instance, and no fewer of them do.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No. These %n axiom(s) have no model, though any fewer of them do.</source>
        <translation>
            <numerusform>No. This axiom alone has no model.</numerusform>
            <numerusform>No. These %n axioms have no model, though any fewer of them do.</numerusform>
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
    <name>alcove::Workbench</name>
    <message numerus="yes">
        <source>%Ln problem(s)</source>
        <translation>
            <numerusform>%Ln problem</numerusform>
            <numerusform>%Ln problems</numerusform>
        </translation>
    </message>
</context>
</TS>
