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

  <profiles>
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <executions>
              <execution>
                <id>curves</id>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <targetClasses>*.curves.Class*,*.DivisorClasses*,*.MinimumDistance*,*.internal.classes.*,*.internal.zeta.*</targetClasses>
                  <targetTests>*.curves.Class*Test,*.MinimumDistanceTest,*.internal.classes.*Test,*.internal.zeta.*Test</targetTests>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
