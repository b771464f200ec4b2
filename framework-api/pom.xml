<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.foothold</groupId>
    <artifactId>foothold</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>framework-api</artifactId>
  <description>The interfaces that models implement. It has no runtime dependency.</description>

  <properties>
    <japicmp.skip>false</japicmp.skip>
  </properties>
</project>
