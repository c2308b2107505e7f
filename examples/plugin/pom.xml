<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>spacing</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>org.example.spacing</module>
    <module>org.example.spacing.feature</module>
    <module>site</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Knotwork's p2 site, as seen from a module. Elsewhere, pass -Dknotwork.site=URL. -->
    <knotwork.site>${project.baseUri}../../../releng/org.knotwork.site/target/repository</knotwork.site>
  </properties>

  <repositories>
    <repository>
      <id>knotwork</id>
      <layout>p2</layout>
      <url>${knotwork.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>4.0.13</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>4.0.13</version>
        <configuration>
          <!-- With seconds, or a second build within a minute would count as already installed. -->
          <format>yyyyMMddHHmmss</format>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
