<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railfabric</groupId>
    <artifactId>railfabric-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>railfabric-railway</artifactId>
  <description>The railway as plain state machines, and the monitor that judges it.</description>

  <dependencies>
    <dependency>
      <groupId>org.railfabric</groupId>
      <artifactId>railfabric-radio-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.2</version>
      <exclusions>
        <exclusion>
          <groupId>org.apfloat</groupId>
          <artifactId>apfloat</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
