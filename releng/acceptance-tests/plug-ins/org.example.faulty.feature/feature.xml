<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.faulty.feature" version="1.1.0.qualifier">
  <plugin id="org.example.faulty" version="0.0.0"/>
</feature>
