<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccma</groupId>
    <artifactId>ccma-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>ccma-testkit</artifactId>
  <description>JUnit 5 conformance tests for curve families</description>

  <properties>
    <module.name>org.ccma.testkit</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ccma</groupId>
      <artifactId>ccma-curves</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
