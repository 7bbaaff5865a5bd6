<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gradnav</groupId>
    <artifactId>gradnav</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sensors-sim</artifactId>
  <description>The simulator: truth orbit, instruments and their packets.</description>

  <dependencies>
    <dependency>
      <groupId>dev.gradnav</groupId>
      <artifactId>flight-sw</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
    </dependency>
  </dependencies>
</project>
