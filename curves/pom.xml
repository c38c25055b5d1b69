<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccma</groupId>
    <artifactId>ccma-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>ccma-curves</artifactId>
  <description>Function fields: places, divisors, Riemann-Roch spaces and curve families</description>

  <properties>
    <module.name>org.ccma.curves</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ccma</groupId>
      <artifactId>ccma-algebra</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-toml</artifactId>
    </dependency>
  </dependencies>
</project>
