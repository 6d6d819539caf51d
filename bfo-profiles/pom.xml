<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.bfojava</groupId>
    <artifactId>bfo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>bfo-profiles</artifactId>
  <name>BFO profiles</name>
  <description>Traces, performance and data profiles, and their plots, for any solver.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-files</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-report</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>2.2.0</version>
    </dependency>
  </dependencies>
</project>
