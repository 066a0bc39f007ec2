<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.saltus</groupId>
    <artifactId>saltus-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>saltus-assembly</artifactId>
  <description>Saltus as a library: discovery, wiring and job files, with every built-in.</description>

  <properties>
    <module.name>dev.saltus.assembly</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-models</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-inverters</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-samplers</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-variance-reduction</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-pricers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-complex</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- It ships the built-in plugins, and imports none. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <ignoredUnusedDeclaredDependencies>
            <dependency>dev.saltus:saltus-models</dependency>
            <dependency>dev.saltus:saltus-inverters</dependency>
            <dependency>dev.saltus:saltus-samplers</dependency>
            <dependency>dev.saltus:saltus-variance-reduction</dependency>
            <dependency>dev.saltus:saltus-pricers</dependency>
          </ignoredUnusedDeclaredDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
