<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>small</id>
  <formats>
    <format>zip</format>
  </formats>

  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>

  <files>
    <file>
      <source>${project.build.directory}/readme/small/README.md</source>
    </file>
  </files>

  <dependencySets>
    <dependencySet>
      <!-- Where the manifest of pivotlp-cli.jar looks for them. -->
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- OR-Tools, and what is there only for its sake. Java passes over a missing jar. -->
      <excludes>
        <exclude>com.google.ortools:*</exclude>
        <exclude>com.google.protobuf:*</exclude>
        <exclude>net.java.dev.jna:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
