<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.activated.feature" version="1.1.0.qualifier">
  <plugin id="org.example.activated" version="0.0.0"/>
</feature>
