<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pivotlp</groupId>
    <artifactId>pivotlp-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>pivotlp-cli</artifactId>
  <name>PivotLP command line</name>

  <properties>
    <!-- This module exports nothing. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <archive.name>pivotlp-${project.version}</archive.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <!-- The release that OR-Tools brings. -->
      <version>5.14.0</version>
    </dependency>
    <dependency>
      <groupId>org.pivotlp</groupId>
      <artifactId>pivotlp-formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.22.3</version>
    </dependency>
    <!-- Last, so that a class needed by "solve" is found before the large jars are opened. -->
    <dependency>
      <groupId>org.pivotlp</groupId>
      <artifactId>pivotlp-verification</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pivotlp</groupId>
      <artifactId>pivotlp-classroom</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>pivotlp-cli</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>gather-libraries</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>org.pivotlp.cli.internal.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <!-- The name to which the libraries export packages. -->
              <Automatic-Module-Name>org.pivotlp.cli</Automatic-Module-Name>
              <!-- Lets the solver load the Vector API when a model needs it, without the JVM's warning. -->
              <Add-Exports>java.base/jdk.internal.module</Add-Exports>
              <!-- Newer JVMs warn when OR-Tools loads its native code without this. -->
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>prepare-launcher</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <!-- The class-data archive only speeds up the start, so a JVM may fail to make it.
                     It is a static one, since Java 17's dynamic kind leaves out picocli's classes. -->
                <delete file="${project.build.directory}/pivotlp.jsa"/>
                <exec executable="${java.home}/bin/java" output="${project.build.directory}/warm-up.log">
                  <arg value="-XX:DumpLoadedClassList=${project.build.directory}/classes.list"/>
                  <arg value="-Dpivotlp.warmUp"/>
                  <arg value="-jar"/>
                  <arg file="${project.build.directory}/pivotlp-cli.jar"/>
                  <arg file="${project.basedir}/../netlib-subset/afiro.mps"/>
                  <arg file="${project.basedir}/../netlib-subset/boeing2.mps"/>
                  <arg file="${project.basedir}/../netlib-subset/degen2.mps"/>
                  <arg file="${project.basedir}/../formats/examples"/>
                  <arg file="${project.basedir}/../formats/examples/depots.lp"/>
                </exec>
                <exec executable="${java.home}/bin/java" output="${project.build.directory}/archive.log">
                  <arg value="-Xshare:dump"/>
                  <arg value="-XX:SharedClassListFile=${project.build.directory}/classes.list"/>
                  <arg value="-XX:SharedArchiveFile=${project.build.directory}/pivotlp.jsa"/>
                  <arg value="-cp"/>
                  <arg file="${project.build.directory}/pivotlp-cli.jar"/>
                </exec>
                <touch file="${project.build.directory}/built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The archives for users, and their tests. -Dquick leaves them out. -->
      <id>archive</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>write-completion-and-readmes</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <java classname="org.pivotlp.cli.internal.Completion" classpathref="maven.runtime.classpath"
                        fork="true" failonerror="true">
                      <arg file="${project.build.directory}/pivotlp.bash"/>
                    </java>
                    <!-- An archive's README ends with the table of pages from the project's own. -->
                    <loadfile property="pages" srcFile="${project.basedir}/../README.md" encoding="UTF-8">
                      <filterchain>
                        <linecontainsregexp>
                          <regexp pattern="^\|[^|]*\| \[[^]]*\]\(docs/[^|]*\|[^|]*\|"/>
                        </linecontainsregexp>
                      </filterchain>
                    </loadfile>
                    <macrodef name="readme">
                      <attribute name="kind"/>
                      <sequential>
                        <concat destfile="${project.build.directory}/readme/@{kind}/README.md" encoding="UTF-8">
                          <filelist dir="${project.basedir}/src/archive/readme" files="start.md @{kind}.md manual.md"/>
                          <filterchain>
                            <replacestring from="%VERSION%" to="${project.version}"/>
                            <replacestring from="%PAGES%" to="${pages}"/>
                          </filterchain>
                        </concat>
                      </sequential>
                    </macrodef>
                    <readme kind="full"/>
                    <readme kind="small"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <version>3.7.1</version>
            <configuration>
              <appendAssemblyId>false</appendAssemblyId>
              <!-- No build depends on the archives, so they stay out of Maven repositories. -->
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
            <executions>
              <execution>
                <id>full</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/archive/full.xml</descriptor>
                  </descriptors>
                  <finalName>${archive.name}</finalName>
                </configuration>
              </execution>
              <execution>
                <id>small</id>
                <phase>package</phase>
                <goals>
                  <goal>single</goal>
                </goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/archive/small.xml</descriptor>
                  </descriptors>
                  <finalName>${archive.name}-small</finalName>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <version>3.5.4</version>
            <configuration>
              <systemPropertyVariables>
                <pivotlp.archive>${project.build.directory}/${archive.name}.zip</pivotlp.archive>
                <pivotlp.smallArchive>${project.build.directory}/${archive.name}-small.zip</pivotlp.smallArchive>
              </systemPropertyVariables>
              <properties>
                <configurationParameters>jqwik.database=</configurationParameters>
              </properties>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
