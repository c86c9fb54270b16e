<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives each bundle's POM from its manifest, and finds the modules of plugins/ and features/. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
