<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.erlux</groupId>
    <artifactId>erlux</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.erlux.api</artifactId>
  <description>Holds the exported packages to the API of the last release, which is in baseline/.</description>

  <!-- Every bundle that exports a package to all, and what its signatures name. -->
  <dependencies>
    <dependency>
      <groupId>org.erlux</groupId><artifactId>org.erlux.teletraffic</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId><artifactId>org.erlux.simulation</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId><artifactId>org.erlux.model</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId><artifactId>org.erlux.analysis</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.erlux</groupId><artifactId>org.erlux.study</artifactId><version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.44.0</version>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <release>17</release>
          <failOnWarning>true</failOnWarning>
          <compilerArgs><arg>-Xlint:all,-processing,-path,-classfile</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution><id>default-test</id><phase>none</phase></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>${project.build.directory}/classpath</outputFile></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
