<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railfabric</groupId>
    <artifactId>railfabric-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>railfabric-example-device</artifactId>
  <description>An external onboard unit, on the protocol library alone.</description>

  <dependencies>
    <dependency>
      <groupId>org.railfabric</groupId>
      <artifactId>railfabric-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>example-device</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.railfabric.example.Device</mainClass>
            </manifest>
            <manifestEntries>
              <Class-Path>../../protocol/target/railfabric-protocol-${project.version}.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
