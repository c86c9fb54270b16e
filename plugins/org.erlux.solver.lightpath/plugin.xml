<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="lightpath" name="Lightpaths" rank="95" class="org.erlux.solver.lightpath.LightpathSolver"/>
  </extension>
</plugin>
