<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.erlux</groupId>
    <artifactId>erlux</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.erlux.solver.network</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- The bundle names no port solver, but its tests need some installed. -->
  <dependencies>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.erlang</artifactId>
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
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.buffer</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.converters</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId>
      <artifactId>org.erlux.solver.simulation</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- So that the tests find this bundle's own plugin.xml. -->
          <additionalClasspathElements><element>${project.basedir}</element></additionalClasspathElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
