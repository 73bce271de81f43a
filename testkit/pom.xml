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

  <artifactId>ttycompat-testkit</artifactId>
  <description>The JUnit 5 extension and jqwik generators</description>

  <dependencies>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-scenarios</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-host</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jline</groupId>
      <artifactId>jline-terminal</artifactId>
      <version>${jline.version}</version>
    </dependency>
    <!-- Before jqwik, so that a user's build takes the JUnit Platform that Jupiter needs. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes>
                <include>org.ttycompat:ttycompat-api</include>
                <include>org.ttycompat:ttycompat-profiles</include>
                <include>org.ttycompat:ttycompat-compat-sgtty</include>
                <include>org.ttycompat:ttycompat-compat-termio</include>
                <include>org.ttycompat:ttycompat-compat-termios</include>
                <include>org.ttycompat:ttycompat-ioctl</include>
                <include>org.ttycompat:ttycompat-driver</include>
                <include>org.ttycompat:ttycompat-host</include>
                <include>org.ttycompat:ttycompat-scenarios</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
