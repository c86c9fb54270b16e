<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="buffer" name="FDL buffer" rank="50" class="org.erlux.solver.buffer.BufferSolver"/>
    <solver id="delay-lines" name="Delay lines under bursts" rank="55" class="org.erlux.solver.buffer.HorizonSolver"/>
  </extension>
  <extension point="org.erlux.study.recommenders">
    <recommender id="thresholds" rank="10" class="org.erlux.solver.buffer.BestThresholds"/>
    <recommender id="delay-lines" rank="20" class="org.erlux.solver.buffer.FewestDelayLines"/>
  </extension>
</plugin>
