<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.railfabric</groupId>
    <artifactId>railfabric-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>railfabric-chaos-tests</artifactId>
  <description>Campaigns, shrinking and sweeps; and tests of whole railways under faults.</description>

  <dependencies>
    <dependency>
      <groupId>org.railfabric</groupId>
      <artifactId>railfabric-cluster</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- These start the command itself, so the app module runs them once it is compiled. -->
          <excludes><exclude>**/lab/**</exclude></excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
