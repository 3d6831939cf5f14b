<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ribbit</groupId>
    <artifactId>ribbit</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ribbit.api</artifactId>
  <description>What the modules say to each other, and the interfaces that hosts implement.</description>
</project>
