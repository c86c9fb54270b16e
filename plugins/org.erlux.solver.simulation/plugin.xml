<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="simulation" name="Simulation" rank="90" class="org.erlux.solver.simulation.SimulationSolver"/>
  </extension>
</plugin>
