<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.erlux</groupId>
    <artifactId>erlux</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.erlux.sirius</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- The tests show real results, and so need solvers. -->
  <dependencies>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.buffer</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.network</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.priority</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
