<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>kinetic</groupId>
    <artifactId>kinetic-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>distribution</artifactId>
  <description>The command line, and the self-contained image that holds it.</description>

  <properties>
    <modules.directory>${project.build.directory}/modules</modules.directory>
    <image.directory>${project.build.directory}/kinetic</image.directory>
    <!-- The toolchain's, if Maven has had to select one. -->
    <linking.java>java</linking.java>
  </properties>

  <dependencies>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>plugin-euler</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>plugin-advection</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>plugin-mpi</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>plugin-stabilisers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>kinetic</groupId>
      <artifactId>kinetic-testkit</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.6.8</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- A test counts allocated bytes, with modules that the product does not need. -->
            <id>default-testCompile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.management</arg>
                <arg>--add-reads=kinetic.distribution=jdk.management,java.management</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm} --add-modules=jdk.management --add-reads=kinetic.distribution=jdk.management,java.management</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <executions>
          <execution>
            <!-- jlink refuses to write into a folder that exists. -->
            <id>remove-old-image</id>
            <phase>prepare-package</phase>
            <goals><goal>clean</goal></goals>
            <configuration>
              <excludeDefaultDirectories>true</excludeDefaultDirectories>
              <filesets>
                <fileset><directory>${modules.directory}</directory></fileset>
                <fileset><directory>${image.directory}</directory></fileset>
              </filesets>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>locate-jars</id>
            <phase>prepare-package</phase>
            <goals><goal>properties</goal></goals>
          </execution>
          <execution>
            <id>copy-named-modules</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeArtifactIds>guice,aopalliance,tomlj,listenablefuture,error_prone_annotations,j2objc-annotations</excludeArtifactIds>
              <outputDirectory>${modules.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- jlink refuses automatic modules, so these three get descriptors. -->
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
        <version>1.3.0.Final</version>
        <executions>
          <execution>
            <id>name-automatic-modules</id>
            <phase>package</phase>
            <goals><goal>add-module-info</goal></goals>
            <configuration>
              <outputDirectory>${modules.directory}</outputDirectory>
              <overwriteExistingFiles>true</overwriteExistingFiles>
              <modules>
                <module>
                  <artifact>
                    <groupId>com.google.inject</groupId>
                    <artifactId>guice</artifactId>
                    <version>${guice.version}</version>
                    <classifier>classes</classifier>
                  </artifact>
                  <moduleInfoSource>
                    module com.google.guice {
                      requires aopalliance;
                      requires com.google.common;
                      requires transitive jakarta.inject;
                      requires java.logging;
                      requires jdk.unsupported;
                      requires org.objectweb.asm;
                      exports com.google.inject;
                      exports com.google.inject.binder;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>aopalliance</groupId>
                    <artifactId>aopalliance</artifactId>
                    <version>1.0</version>
                  </artifact>
                  <moduleInfoSource>
                    module aopalliance {
                      exports org.aopalliance.aop;
                      exports org.aopalliance.intercept;
                    }
                  </moduleInfoSource>
                </module>
                <module>
                  <artifact>
                    <groupId>org.tomlj</groupId>
                    <artifactId>tomlj</artifactId>
                    <version>${tomlj.version}</version>
                  </artifact>
                  <moduleInfoSource>
                    module org.tomlj {
                      exports org.tomlj;
                    }
                  </moduleInfoSource>
                </module>
              </modules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>link-image</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${linking.java}</executable>
              <arguments>
                <argument>--module-path=${modules.directory}${path.separator}${project.build.directory}/${project.build.finalName}.jar</argument>
                <argument>--module=kinetic.distribution/kinetic.distribution.build.BuildImage</argument>
                <argument>${project.basedir}/..</argument>
                <argument>${image.directory}</argument>
                <argument>${org.jspecify:jspecify:jar}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <useModulePath>false</useModulePath>
          <systemPropertyVariables>
            <kinetic.home>${project.basedir}/..</kinetic.home>
            <kinetic.image>${image.directory}</kinetic.image>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- No toolchain is selected then, and the java on the path may still be an older one. -->
      <id>maven-on-jdk-25</id>
      <activation>
        <jdk>[25,)</jdk>
      </activation>
      <properties>
        <linking.java>${java.home}/bin/java</linking.java>
      </properties>
    </profile>
    <profile>
      <id>archive</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>pack-image</id>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>tar</executable>
                  <workingDirectory>${project.build.directory}</workingDirectory>
                  <arguments>
                    <argument>-czf</argument>
                    <argument>kinetic-${project.version}.tar.gz</argument>
                    <argument>kinetic</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
