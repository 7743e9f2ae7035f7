<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kinetic</groupId>
    <artifactId>kinetic-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>kinetic-engine</artifactId>
  <description>Reads a case, finds its plugins, and steps it.</description>

  <dependencies>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Guice's main jar embeds an ASM that cannot read Java 25 classes. -->
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>${guice.version}</version>
      <classifier>classes</classifier>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>${tomlj.version}</version>
    </dependency>
  </dependencies>
</project>
