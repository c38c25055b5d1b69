<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccma</groupId>
    <artifactId>ccma-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>ccma-verification</artifactId>
  <description>Independent checks of algorithms and of hand computations</description>

  <properties>
    <module.name>org.ccma.verification</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ccma</groupId>
      <artifactId>ccma-curves</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
