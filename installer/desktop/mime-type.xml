<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-alcove-dl">
    <comment>Description-logic knowledge base</comment>
    <comment xml:lang="de">Beschreibungslogische Wissensbasis</comment>
    <comment xml:lang="es">Base de conocimiento en lógica descriptiva</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.dl"/>
  </mime-type>
</mime-info>
