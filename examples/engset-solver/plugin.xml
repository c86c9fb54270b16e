<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="engset" name="Engset" class="com.example.engset.EngsetSolver"/>
  </extension>
</plugin>
