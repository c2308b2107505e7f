<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.knotwork.runtime.feature" label="Knotwork Runtime" version="1.1.0.qualifier" provider-name="Knotwork">
  <description>What the commands install, uninstall and workbench need inside Knotwork's own product.</description>

  <plugin id="org.knotwork.installer" version="0.0.0"/>
  <plugin id="org.knotwork.launcher" version="0.0.0"/>
</feature>
