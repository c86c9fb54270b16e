<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="erlang" name="Erlang B" rank="10" class="org.erlux.solver.erlang.ErlangSolver"/>
  </extension>
</plugin>
