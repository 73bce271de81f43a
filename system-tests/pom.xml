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

  <artifactId>ttycompat-system-tests</artifactId>
  <description>Tests of the modules together, and on a real terminal</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-ioctl</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-examples</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ttycompat.build</groupId>
      <artifactId>ttycompat-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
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
                <include>org.ttycompat:*</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
