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

  <artifactId>problife-examples</artifactId>
  <name>ProbLife examples</name>
  <description>Short programs that use the library.</description>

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
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
