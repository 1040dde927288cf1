<?xml version="1.0" encoding="UTF-8"?>
<!-- The folder that goes into Max's Packages folder. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>max-package</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>Foretone</baseDirectory>
  <files>
    <file>
      <!-- Max ignores jars directly in java-classes. -->
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <outputDirectory>java-classes/lib</outputDirectory>
    </file>
    <file>
      <source>${project.basedir}/src/package/package-info.json</source>
      <filtered>true</filtered>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/src/package/help</directory>
      <outputDirectory>help</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/src/package/docs</directory>
      <outputDirectory>docs</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../patches/max</directory>
      <outputDirectory>examples</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../patches/live</directory>
      <outputDirectory>devices</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
