<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kinetic</groupId>
    <artifactId>kinetic-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lint-examples</artifactId>
  <packaging>pom</packaging>
  <description>Runs Error Prone and NullAway on the examples. Nothing uses the classes: the tests build the examples as users do.</description>

  <properties>
    <!-- A plugin in one file has no package, and no module to mark as free of nulls. -->
    <errorprone>-Xplugin:ErrorProne -Xep:DefaultPackage:OFF -XepOpt:NullAway:AnnotatedPackages=org.example,[A-Z][A-Za-z0-9]*</errorprone>
    <spotless.check.skip>true</spotless.check.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../examples</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <goals><goal>compile</goal></goals>
            <configuration>
              <excludes>
                <exclude>**/module-info.java</exclude>
                <exclude>**/target/**</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
