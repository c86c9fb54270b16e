<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="priority" name="Priority classes" rank="20" class="org.erlux.solver.priority.PrioritySolver"/>
  </extension>
</plugin>
