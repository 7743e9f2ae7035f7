<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kinetic</groupId>
    <artifactId>kinetic-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>plugin-advection</artifactId>
  <description>Linear advection.</description>

  <dependencies>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
