<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.example.alcove</id>
  <metadata_license>CC0-1.0</metadata_license>
  <name>Alcove</name>
  <summary>Write knowledge bases, and see what follows from them</summary>
  <summary xml:lang="de">Wissensbasen schreiben und sehen, was aus ihnen folgt</summary>
  <summary xml:lang="es">Escriba bases de conocimiento y vea qué se sigue de ellas</summary>
  <description>
    <p>
      Alcove is an IDE for description logics and OWL 2. You type axioms in textbook notation, and a reasoner
      answers as you type. It comes with a course of examples and exercises.
    </p>
    <ul>
      <li>Draws the inferred hierarchy, the individuals and their models</li>
      <li>Explains each answer by justifications, proofs or a counter-model, and offers repairs</li>
      <li>Steps through the tableau and the other procedures of the textbooks</li>
      <li>Opens and saves OWL files</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.example.alcove.desktop</launchable>
  <provides>
    <binary>alcove</binary>
    <binary>alcove-cli</binary>
    <mediatype>text/x-alcove-dl</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
