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
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.host.jvm</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Surefire opens only the packages that have tests, and JUnit reads fields of this one. -->
          <argLine>-XX:+UseParallelGC -Xmn600m --add-opens ribbit.cli/ribbit.cli.harness=ALL-UNNAMED</argLine>
          <!-- Some tests use paths with accents, which the C locale cannot name. -->
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
        </configuration>
      </plugin>
      <!-- Compiles the REPL that `ribbit repl` starts, so that it need not be compiled then. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>--module-path</argument>
                <modulepath/>
                <argument>--module=ribbit.cli/ribbit.cli.Main</argument>
                <argument>src/main/scheme/repl.scm</argument>
                <argument>--target=jvm</argument>
                <argument>-g</argument>
                <argument>--enable-feature=interrupts</argument>
                <argument>--enable-feature=all-libraries</argument>
                <argument>--output=${project.build.outputDirectory}/ribbit/cli/command/repl.jvm</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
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
