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

  <artifactId>problife-cli</artifactId>
  <name>ProbLife command</name>
  <description>The problife command.</description>

  <properties>
    <license.plugin.version>2.7.1</license.plugin.version>
    <terms>${project.build.directory}/terms</terms>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.problife</groupId>
      <artifactId>problife-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.problife</groupId>
      <artifactId>problife-models</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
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
      <!-- These three gather the terms of what the jar bundles, and NoticesTest checks them. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>${license.plugin.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>add-third-party</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF</outputDirectory>
              <excludedGroups>org.problife</excludedGroups>
              <excludedScopes>test,provided</excludedScopes>
              <failOnMissing>true</failOnMissing>
              <force>true</force>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>own-terms</id>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>org.problife</excludeGroupIds>
              <includes>META-INF/*LICENSE*,META-INF/NOTICE*</includes>
              <useSubDirectoryPerArtifact>true</useSubDirectoryPerArtifact>
              <outputDirectory>${terms}/own</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>missing-terms</id>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${terms}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId>
                  <artifactId>license-maven-plugin</artifactId>
                  <version>${license.plugin.version}</version>
                  <includes>META-INF/licenses/*/license.*</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.jfree</groupId>
                  <artifactId>jfreechart</artifactId>
                  <version>${jfreechart.version}</version>
                  <classifier>sources</classifier>
                  <includes>**/JFreeChart.java</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>com.github.wendykierp</groupId>
                  <artifactId>JTransforms</artifactId>
                  <version>${jtransforms.version}</version>
                  <classifier>sources</classifier>
                  <includes>**/DoubleFFT_1D.java</includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.visnow</groupId>
                  <artifactId>JLargeArrays</artifactId>
                  <version>1.7</version>
                  <classifier>sources</classifier>
                  <includes>**/LargeArray.java</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="to" value="${project.build.outputDirectory}/META-INF/third-party"/>
                <property name="texts" value="${terms}/META-INF/licenses"/>
                <copy todir="${to}" includeEmptyDirs="false">
                  <fileset dir="${terms}/own"/>
                  <regexpmapper from="^(.*?)-[0-9][^/]*/META-INF/(.*)" to="\1/\2" handledirsep="true"/>
                </copy>
                <!-- These libraries give their notice only as the first comment of each source file. -->
                <copy todir="${to}" encoding="UTF-8">
                  <fileset dir="${terms}" includes="org/**/*.java"/>
                  <firstmatchmapper>
                    <globmapper from="*JFreeChart.java" to="jfreechart/NOTICE"/>
                    <globmapper from="*FFT_1D.java" to="JTransforms/LICENSE"/>
                    <globmapper from="*LargeArray.java" to="JLargeArrays/LICENSE"/>
                  </firstmatchmapper>
                  <filterchain>
                    <tokenfilter>
                      <filetokenizer/>
                      <replaceregex pattern="\*/.*" replace="*/" flags="s"/>
                    </tokenfilter>
                  </filterchain>
                </copy>
                <copy file="${texts}/lgpl_v2_1/license.txt" tofile="${to}/jfreechart/LICENSE"/>
                <copy file="${texts}/apache_v2/license.txt" tofile="${to}/Apache-2.0.txt"/>
                <copy file="${texts}/bsd_3/license.txt.ftl" tofile="${to}/xmpcore/LICENSE">
                  <filterchain>
                    <replaceregex pattern="\$\{copyright.years\}, " replace=""/>
                    <replaceregex pattern="\$\{[^}]*\}" replace="Adobe Systems Incorporated" flags="g"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/problife.jar</outputFile>
              <!-- Each library's terms are under META-INF/third-party, and none of them is ours. -->
              <filters combine.children="append">
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>THIRD-PARTY.txt</exclude>
                    <exclude>META-INF/*LICENSE*</exclude>
                    <exclude>META-INF/NOTICE*</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.problife.cli.Main</mainClass>
                  <manifestEntries>
                    <Implementation-Version>${project.version}</Implementation-Version>
                    <Multi-Release>true</Multi-Release>
                    <!-- See VectorModule. -->
                    <Add-Exports>java.base/jdk.internal.module</Add-Exports>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
