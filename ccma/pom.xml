<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ccma</groupId>
    <artifactId>ccma-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>ccma</artifactId>
  <description>Construction, optimization, multiplication and export</description>

  <properties>
    <module.name>org.ccma</module.name>
    <test.modules>--add-modules jdk.incubator.vector</test.modules>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ccma</groupId>
      <artifactId>ccma-verification</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.codehaus.janino</groupId>
      <artifactId>janino</artifactId>
      <version>3.1.10</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>mutation</id>
      <!-- PIT reaches only into modules that are named here. -->
      <dependencies>
        <dependency>
          <groupId>org.ccma</groupId>
          <artifactId>ccma-algebra</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <executions>
              <execution>
                <id>optimal</id>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <targetClasses>*.RankBounds,*.BlockRanks,*.Certificate*,*.AllChoices,*.candidates.Fingerprint*,*.Variants,*.optimize.internal.exact.*,*.internal.matrices.*,*.AlgorithmSearch*,*.Schedule,*.SearchRecord,*.Unit$*,*.scheduling.Outcome,*.Halt</targetClasses>
                  <targetTests>*.RankBoundsTest,*.AllChoicesTest,*.CertificateTest,*.candidates.*Test,*.exact.*Test,*.matrices.*Test,*.scheduling.*Test</targetTests>
                </configuration>
              </execution>
              <execution>
                <id>kernels</id>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
                <configuration>
                  <targetClasses>*.internal.lanes.*,*.KernelTrial</targetClasses>
                  <targetTests>*.internal.lanes.*Test,*.KernelTrialTest</targetTests>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
