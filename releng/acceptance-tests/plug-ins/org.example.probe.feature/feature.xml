<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.probe.feature" version="1.1.0.qualifier">
  <plugin id="org.example.probe" version="0.0.0"/>
</feature>
