<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="buffer" name="FDL buffer" rank="50" class="org.erlux.solver.buffer.BufferSolver"/>
  </extension>
</plugin>
