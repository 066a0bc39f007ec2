<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>tempered-plugin</artifactId>
  <version>1.0.0</version>
  <description>A Saltus plugin with a model, a contract and a control basket.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <saltus.version>0.2.0</saltus.version>
  </properties>

  <dependencies>
    <!-- Saltus supplies the api and its complex numbers at run time. -->
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-api</artifactId>
      <version>${saltus.version}</version>
      <scope>provided</scope>
    </dependency>
    <!-- It brings JUnit and AssertJ. -->
    <dependency>
      <groupId>dev.saltus</groupId>
      <artifactId>saltus-testkit</artifactId>
      <version>${saltus.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
