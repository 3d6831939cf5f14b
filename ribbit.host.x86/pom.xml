<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ribbit</groupId>
    <artifactId>ribbit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ribbit.host.x86</artifactId>
  <description>The x86-64 Linux host.</description>

  <dependencies>
    <dependency>
      <groupId>ribbit</groupId>
      <artifactId>ribbit.api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
