<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pivotlp</groupId>
    <artifactId>pivotlp-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pivotlp-examples</artifactId>
  <name>PivotLP examples</name>

  <properties>
    <!-- These programs are for reading and copying; nothing depends on them. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pivotlp</groupId>
      <artifactId>pivotlp-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
