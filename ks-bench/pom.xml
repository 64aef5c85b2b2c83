<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ks</groupId>
    <artifactId>ks-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ks-bench</artifactId>
  <description>Times ks beside its peers.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-api</artifactId>
    </dependency>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-api</artifactId>
      <type>test-jar</type>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-generator</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-states</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-checker-finite</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-solver-ritt</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ks</groupId>
      <artifactId>ks-solver-interval</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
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
