<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="on-off" name="On-off sources" rank="40" class="org.erlux.solver.onoff.OnOffSolver"/>
  </extension>
</plugin>
