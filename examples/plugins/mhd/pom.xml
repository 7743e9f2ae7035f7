<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>mhd</artifactId>
  <version>1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>25</maven.compiler.release>
    <kinetic.version>0.2.0</kinetic.version>
    <!-- The sdk folder of a Kinetic distribution. If you move this project, give it with -Dkinetic.sdk. -->
    <kinetic.sdk>${project.basedir}/../../../distribution/target/kinetic/sdk</kinetic.sdk>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-api</artifactId>
      <version>${kinetic.version}</version>
      <scope>system</scope>
      <systemPath>${kinetic.sdk}/jars/kinetic-api-${kinetic.version}.jar</systemPath>
    </dependency>
    <!-- For the tests only: module-info.java keeps it from the plugin's own code. -->
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-testkit</artifactId>
      <version>${kinetic.version}</version>
      <scope>system</scope>
      <systemPath>${kinetic.sdk}/jars/kinetic-testkit-${kinetic.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Finds a JDK 25 even when Maven runs on an older one. -->
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <goals><goal>select-jdk-toolchain</goal></goals>
            <configuration>
              <version>[25,)</version>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <!-- The test kit runs the engine, which is among the SDK's jars. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <argLine>--add-modules=jdk.incubator.vector -Dslf4j.internal.verbosity=ERROR</argLine>
          <useModulePath>false</useModulePath>
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <element>${kinetic.sdk}/jars/*</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <!-- Later versions cannot read Java 25 classes while Maven itself runs on an older JDK. -->
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.1.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>among-the-examples-of-a-distribution</id>
      <activation>
        <file><exists>${basedir}/../../../sdk</exists></file>
      </activation>
      <properties>
        <kinetic.sdk>${project.basedir}/../../../sdk</kinetic.sdk>
      </properties>
    </profile>
  </profiles>
</project>
