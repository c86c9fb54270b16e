<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <!-- Before Erlang B, which can solve a pool that never runs short but cannot say how busy it is. -->
    <solver id="converters" name="Converter pool" rank="5" class="org.erlux.solver.converters.ConverterSolver"/>
  </extension>
</plugin>
