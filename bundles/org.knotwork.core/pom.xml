<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.knotwork</groupId>
    <artifactId>knotwork</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>org.knotwork.core</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Knotwork Core</name>

  <!-- For users of the plain jar: Tycho does not carry JTS over from the target platform. -->
  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
  </dependencies>
</project>
