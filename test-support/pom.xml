<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ttycompat</groupId>
    <artifactId>ttycompat-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <!-- A group of its own keeps it outside the layers, so that any module's tests may use it. -->
  <groupId>org.ttycompat.build</groupId>
  <artifactId>ttycompat-test-support</artifactId>
  <description>What the project's own tests share; not published</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
