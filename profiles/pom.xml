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

  <artifactId>ttycompat-profiles</artifactId>
  <description>Platform profiles and the codecs compiled from them</description>

  <properties>
    <jackson.oldest>2.15.0</jackson.oldest>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-api</artifactId>
    </dependency>
    <!-- Users' tools read these annotations. They come from here, since api may bring nothing. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>2.0.8</version>
      <scope>test</scope>
    </dependency>
    <!-- Keeps the validator from warning that it has no logger. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ttycompat.build</groupId>
      <artifactId>ttycompat-test-support</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Applications bring their own Jackson, so the tests of reading and writing run again on the oldest that we support. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>oldest-jackson</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>oldest-jackson</reportNameSuffix>
              <systemPropertyVariables>
                <oldestJackson>${jackson.oldest}</oldestJackson>
              </systemPropertyVariables>
              <classpathDependencyExcludes>com.fasterxml.jackson.core:*</classpathDependencyExcludes>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>com.fasterxml.jackson.core</groupId>
                  <artifactId>jackson-databind</artifactId>
                  <version>${jackson.oldest}</version>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
              <test>JsonTest,MistakesTest,SavedFilesTest,FormerProfilesTest</test>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes>
                <include>org.ttycompat:ttycompat-api</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
