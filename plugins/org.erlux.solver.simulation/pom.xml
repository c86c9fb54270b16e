<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.erlux</groupId>
    <artifactId>erlux</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.erlux.solver.simulation</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- The tests compare with the exact solvers, and find them and this one through the extension point. -->
  <dependencies>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.buffer</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.erlang</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.onoff</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.priority</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.segmentation</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>.</directory>
        <includes><include>plugin.xml</include></includes>
      </testResource>
    </testResources>
  </build>
</project>
