<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="network" name="Network" rank="60" class="org.erlux.solver.network.NetworkSolver"/>
  </extension>
  <extension point="org.erlux.study.recommenders">
    <recommender id="network-wavelengths" rank="31" class="org.erlux.solver.network.advice.NetworkWavelengths"/>
    <recommender id="network-wavelengths-with-cuts" rank="32" class="org.erlux.solver.network.advice.SurvivableWavelengths"/>
  </extension>
</plugin>
