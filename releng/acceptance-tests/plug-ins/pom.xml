<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.knotwork</groupId>
    <artifactId>knotwork</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../../..</relativePath>
  </parent>

  <artifactId>org.knotwork.acceptance.plug-ins</artifactId>
  <packaging>pom</packaging>
  <name>Plug-ins for the acceptance tests</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <errorProne.skip>true</errorProne.skip>
  </properties>

  <modules>
    <module>org.example.activated</module>
    <module>org.example.activated.feature</module>
    <module>org.example.faulty</module>
    <module>org.example.faulty.feature</module>
    <module>org.example.probe</module>
    <module>org.example.probe.feature</module>
    <module>site</module>
  </modules>
</project>
