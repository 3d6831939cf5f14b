<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ribbit</groupId>
    <artifactId>ribbit</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>ribbit.cli</artifactId>
  <description>The pipeline and the command line.</description>

  <dependencies>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.frontend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.backend</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.stdlib</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.host.x86</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.host.js</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.host.python</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Some tests use paths with accents, which the C locale cannot name. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>ribbit.cli.Main</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
