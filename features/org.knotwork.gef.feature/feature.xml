<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.knotwork.gef.feature" label="GEF 3.2 for Knotwork" version="1.1.0.qualifier" provider-name="Knotwork">
  <description>GEF Classic 3.2, and the two classes that it needs in a current Eclipse. Leave this out if your Eclipse has a GEF.</description>

  <plugin id="org.eclipse.draw2d" version="0.0.0"/>
  <plugin id="org.eclipse.gef" version="0.0.0"/>
  <plugin id="org.knotwork.gef.compat" version="0.0.0"/>
</feature>
