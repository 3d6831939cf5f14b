<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ribbit</groupId>
    <artifactId>ribbit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ribbit.host.jvm</artifactId>
  <description>The JVM host: a bytecode generator, and the classes that go into its jars.</description>

  <dependencies>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
      <!-- The descriptors of later versions do not pass JDK 17's jlink. -->
      <version>1.15.11</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Byte Buddy's own class files name an annotation that it does not ship. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>byte-buddy</includeArtifactIds>
              <stripVersion>true</stripVersion>
              <outputDirectory>${ribbit.root}/mods</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
