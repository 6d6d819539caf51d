<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.bfojava</groupId>
    <artifactId>bfo-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>bfo-examples</artifactId>
  <name>BFO examples</name>
  <description>Examples of the API, comparisons with other solvers, and benchmarks.</description>

  <properties>
    <japicmp.skip>true</japicmp.skip>
    <jmh.version>1.37</jmh.version>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-engine</artifactId>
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
      <artifactId>bfo-multilevel</artifactId>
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
      <groupId>io.github.bfojava</groupId>
      <artifactId>bfo-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>5.0</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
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
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- JMH's processor leaves other annotations unclaimed. -->
                <arg>-Xlint:-processing</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The class path for the script "run". -->
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
