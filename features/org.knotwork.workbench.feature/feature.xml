<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.knotwork.workbench.feature" label="Knotwork Workbench" version="1.1.0.qualifier" provider-name="Knotwork">
  <description>The editor for curves and surfaces, with its views, wizards and perspective.</description>

  <requires>
    <import feature="org.knotwork.feature" version="1.1.0" match="compatible"/>
  </requires>

  <plugin id="org.knotwork.ui" version="0.0.0"/>
</feature>
