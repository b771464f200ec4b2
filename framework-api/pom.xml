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
    <plugins>
      <plugin>
        <!-- The sources get a jar of their own: javac would compile any that it found beside the classes. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>sources</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>sources</classifier>
              <classesDirectory>${project.build.sourceDirectory}</classesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>default-jar</id>
            <configuration>
              <!-- A target folder from a build of an earlier release holds sources among the classes. -->
              <excludes>
                <exclude>**/*.java</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <properties>
    <japicmp.skip>false</japicmp.skip>
  </properties>
</project>
