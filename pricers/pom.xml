<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.saltus</groupId>
    <artifactId>saltus-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>saltus-pricers</artifactId>
  <description>Payoffs, and the Monte Carlo, Fourier and Fourier-sampling engines.</description>

  <properties>
    <module.name>dev.saltus.pricers</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-numerics</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-complex</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-gamma</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.inject</groupId>
      <artifactId>jakarta.inject-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-models</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
