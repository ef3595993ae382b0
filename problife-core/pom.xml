<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.problife</groupId>
    <artifactId>problife-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>problife-core</artifactId>
  <name>ProbLife core</name>
  <description>Grids, rulesets and the ways to run them.</description>

  <properties>
    <no.api>false</no.api>
    <test.jvm.flags>--add-modules jdk.incubator.vector</test.jvm.flags>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  

  <profiles>
    
    <profile>
      <id>mutation</id>
      <properties>
        <!-- The most mutants of a class, spread evenly through it. All of them take hours. -->
        <mutants>2</mutants>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <threads>2</threads>
              <timeoutConstant>2000</timeoutConstant>
              <timeoutFactor>2</timeoutFactor>
              <features>+CLASSLIMIT(limit[${mutants}])</features>
              <!-- A mutant that survives runs every test that reaches it. -->
              <excludedGroups>slow</excludedGroups>
              <outputFormats>HTML,CSV</outputFormats>
              <jvmArgs>
                <arg>-Xmx2g</arg>
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.seeds.whenfixed=ALLOW</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
                <arg>-Djqwik.tries.default=200</arg>
                <arg>-Dmutation=true</arg>
                <arg>-Djunit.jupiter.extensions.autodetection.enabled=true</arg>
              </jvmArgs>
              <parseSurefireArgLine>false</parseSurefireArgLine>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
