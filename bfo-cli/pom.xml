<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.bfojava</groupId>
    <artifactId>bfo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>bfo-cli</artifactId>
  <name>BFO command</name>
  <description>The bfo command.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-multilevel</artifactId>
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
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-profiles</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-training</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-problems-cutest-port</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-problems-sif</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/bfo.jar</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
