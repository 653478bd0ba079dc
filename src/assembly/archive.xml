<?xml version="1.0" encoding="UTF-8"?>
<!-- Laid out as a built checkout is, so that the launcher and every documented command work alike in both. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>archive</id>
  <!-- Not compressed: nearly all of it is jars. -->
  <formats>
    <format>tar</format>
  </formats>
  <fileSets>
    <fileSet>
      <includes>
        <include>faultfunnel</include>
        <include>jobs/*.sh</include>
      </includes>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <includes>
        <include>README.md</include>
        <include>conf/**</include>
        <include>docs/**</include>
        <include>jobs/**</include>
        <include>reports/sample/**</include>
        <include>target/faultfunnel.jar</include>
        <include>target/jars/*.jar</include>
      </includes>
      <excludes>
        <exclude>jobs/*.sh</exclude>
      </excludes>
      <fileMode>0644</fileMode>
    </fileSet>
  </fileSets>
</assembly>
