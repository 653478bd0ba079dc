<?xml version="1.0" encoding="UTF-8"?>
<!-- The jars of the oldest Spark that the cluster tests run on. One Maven project cannot resolve two Sparks. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.faultfunnel</groupId>
  <artifactId>oldest-spark</artifactId>
  <version>3.5.10</version>
  <packaging>pom</packaging>

  <dependencyManagement>
    <dependencies>
      <!-- So that each library has the version that Spark's distribution holds. -->
      <dependency>
        <groupId>org.apache.spark</groupId>
        <artifactId>spark-parent_2.12</artifactId>
        <version>${project.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
