<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="network" name="Network" rank="60" class="org.erlux.solver.network.NetworkSolver"/>
  </extension>
  <extension point="org.erlux.study.recommenders">
    <recommender id="network-wavelengths" rank="31" class="org.erlux.solver.network.NetworkWavelengths"/>
    <recommender id="network-load" rank="41" class="org.erlux.solver.network.NetworkLoad"/>
    <recommender id="network-offsets" rank="51" class="org.erlux.solver.network.NetworkOffsets"/>
  </extension>
</plugin>
