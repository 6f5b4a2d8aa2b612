<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>eurocode</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Eurocode 3 for Dovela</name>

  <properties>
    <tycho.version>5.0.2</tycho.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- Dovela's p2 site. This is where its checkout builds it; give another as -Ddovela.site=URL. -->
    <dovela.site>file:${maven.multiModuleProjectDirectory}/../../releng/product/target/repository</dovela.site>
  </properties>

  <modules>
    <module>bundle</module>
    <module>feature</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>dovela</id>
      <layout>p2</layout>
      <url>${dovela.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-ds-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration><enabled>true</enabled></configuration>
      </plugin>
    </plugins>
  </build>
</project>
