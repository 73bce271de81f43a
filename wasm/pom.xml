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

  <artifactId>ttycompat-wasm</artifactId>
  <description>Compiles C programs to WebAssembly, and runs them on a terminal</description>

  <properties>
    <chicory.version>1.7.5</chicory.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ttycompat</groupId>
      <artifactId>ttycompat-host</artifactId>
    </dependency>
    <dependency>
      <groupId>com.dylibso.chicory</groupId>
      <artifactId>compiler</artifactId>
      <version>${chicory.version}</version>
    </dependency>
    <dependency>
      <groupId>com.dylibso.chicory</groupId>
      <artifactId>wasi</artifactId>
      <version>${chicory.version}</version>
    </dependency>
    <!-- Only so that javac can read the annotations on Chicory's WASI without a warning. -->
    <dependency>
      <groupId>com.dylibso.chicory</groupId>
      <artifactId>annotations</artifactId>
      <version>${chicory.version}</version>
      <scope>provided</scope>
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
                <include>org.ttycompat:ttycompat-scenarios:*:jar:test</include>
                <include>org.ttycompat:ttycompat-testkit:*:jar:test</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
