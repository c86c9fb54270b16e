<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.erlux.analysis.solvers">
    <solver id="segmentation" name="Burst segmentation" rank="30" class="org.erlux.solver.segmentation.SegmentationSolver"/>
  </extension>
</plugin>
