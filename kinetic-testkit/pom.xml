<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kinetic</groupId>
    <artifactId>kinetic-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>kinetic-testkit</artifactId>
  <description>Checks plugins against their contracts, for the command line and for JUnit.</description>

  <dependencies>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
