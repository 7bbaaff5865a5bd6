<?xml version="1.0" encoding="UTF-8"?>
<!-- No module of GradNav: it takes the installed libraries, as your project would. The parent only lends its checks. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gradnav</groupId>
    <artifactId>gradnav</artifactId>
    <version>0.1.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>examples</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.gradnav</groupId>
      <artifactId>flight-sw</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>dev.gradnav</groupId>
      <artifactId>sensors-sim</artifactId>
      <version>0.1.0</version>
    </dependency>
    <dependency>
      <groupId>dev.gradnav</groupId>
      <artifactId>ground-harness</artifactId>
      <version>0.1.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
