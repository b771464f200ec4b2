<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.foothold</groupId>
    <artifactId>foothold</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>framework-api</artifactId>
  <description>The interfaces that models implement. It has no runtime dependency.</description>

  <build>
    <resources>
      <resource>
        <!-- A plugin project has this one jar, so it carries its sources for editors to show the contracts. -->
        <directory>src/main/java</directory>
      </resource>
    </resources>
  </build>

  <properties>
    <japicmp.skip>false</japicmp.skip>
  </properties>
</project>
