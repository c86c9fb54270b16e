<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.erlux</groupId>
    <artifactId>erlux</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.erlux.acceptance.window</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Stories in the real window. They mostly wait, so they are a module that runs beside the other tests.</description>

  <properties>
    <window.tests>**/*IT.class</window.tests>
    <!-- The stories are too short to repay the optimising compiler. The benchmark needs it. -->
    <window.compiler.level>1</window.compiler.level>
    <!-- Stands in for an installation: it holds the examples, the manual, and a drop-in compiled for the last release. -->
    <erlux.home>${project.build.directory}/home</erlux.home>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type><id>org.erlux.feature.workbench</id><versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>prepare-home</id>
            <phase>pre-integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <copy todir="${erlux.home}/examples"><fileset dir="${erlux.root}/examples" includes="*.erlux,allocators/*"/></copy>
                <copy todir="${erlux.home}/docs"><fileset dir="${erlux.root}/docs"/></copy>
                <copy todir="${erlux.home}/dropins" file="${erlux.root}/releng/org.erlux.api/baseline/engset.jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><id>window-tests</id><goals><goal>plugin-test</goal><goal>verify</goal></goals></execution>
        </executions>
        <configuration>
          <includes><include>${window.tests}</include></includes>
          <product>org.erlux.workbench.product</product>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <argLine>-XX:TieredStopAtLevel=${window.compiler.level} -XX:+UseSerialGC -Xms256m -Djava.awt.headless=true</argLine>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
            <GSETTINGS_BACKEND>memory</GSETTINGS_BACKEND>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemProperties><erlux.home>${erlux.home}</erlux.home></systemProperties>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
