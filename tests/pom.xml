<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.striation</groupId>
    <artifactId>striation</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.striation.tests</artifactId>
  <packaging>pom</packaging>
  <description>
    Compiles the tests of all bundles with those in src, runs them on the jars of the desktop product,
    reports their coverage, and runs PMD on the whole tree.
    Ant does the steps that need wildcards, so that no list of bundles is kept here.
  </description>

  <properties>
    <jacoco.version>0.8.14</jacoco.version>
    <!-- JaCoCo puts its agent here, unless -Djacoco.skip is given. -->
    <argLine/>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- An IDE must run the tests with the launcher of this same version. -->
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.4.100</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>${jacoco.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
            <configuration>
              <includes>org.striation.*</includes>
              <excludes>org.striation.tests.*</excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency>
            <groupId>net.sourceforge.pmd</groupId>
            <artifactId>pmd-ant</artifactId>
            <version>7.29.0</version>
          </dependency>
          <dependency>
            <groupId>net.sourceforge.pmd</groupId>
            <artifactId>pmd-java</artifactId>
            <version>7.29.0</version>
          </dependency>
          <dependency>
            <!-- With its own copy of ASM, so that it cannot clash with PMD's. -->
            <groupId>org.jacoco</groupId>
            <artifactId>org.jacoco.ant</artifactId>
            <version>${jacoco.version}</version>
            <classifier>nodeps</classifier>
            <exclusions>
              <exclusion>
                <groupId>*</groupId>
                <artifactId>*</artifactId>
              </exclusion>
            </exclusions>
          </dependency>
          <dependency>
            <groupId>org.slf4j</groupId>
            <artifactId>slf4j-nop</artifactId>
            <version>1.7.36</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <id>compile-tests</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <ant antfile="${project.basedir}/build.xml" target="compile" inheritRefs="true"/>
                <pathconvert property="maven.test.additionalClasspath" pathsep=",">
                  <fileset dir="${products}/desktop/plugins" includes="*.jar"/>
                </pathconvert>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>coverage</id>
            <phase>post-integration-test</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/build.xml" target="coverage" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>pmd</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/build.xml" target="pmd" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <workingDirectory>${root}</workingDirectory>
          <failIfNoTests>true</failIfNoTests>
          <!-- Most tests use one core, and those of Slurm and the desktop mostly wait. -->
          <forkCount>3</forkCount>
          <!-- Each JVM compiles the product anew, which the start script's limits on inlining make cheaper. -->
          <argLine>@{argLine} -Xmx4g -XX:+UseParallelGC -XX:Tier4InvocationThreshold=15000 -XX:Tier4CompileThreshold=30000 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -Djava.awt.headless=true --add-modules jdk.incubator.vector --enable-native-access=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <striation.headless>${products}/headless</striation.headless>
            <striation.desktop>${products}/desktop</striation.desktop>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
