<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.2"?>
<plugin>
  <extension-point id="org.erlux.study.recommenders" name="Recommenders" schema="schema/recommenders.exsd"/>
  <extension point="org.erlux.study.recommenders">
    <recommender id="granularity" rank="22" class="org.erlux.study.design.BestGranularity"/>
    <recommender id="converters" rank="25" class="org.erlux.study.design.FewestConverters"/>
    <recommender id="cheapest" rank="35" class="org.erlux.study.design.CheapestMix"/>
    <recommender id="wavelengths" rank="30" class="org.erlux.study.internal.FewestWavelengths"/>
    <recommender id="slots" rank="33" class="org.erlux.study.circuit.PortSlots"/>
    <recommender id="network-slots" rank="33" class="org.erlux.study.circuit.NetworkSlots"/>
    <recommender id="network-slots-with-cuts" rank="34" class="org.erlux.study.circuit.SurvivableSlots"/>
    <recommender id="load" rank="40" class="org.erlux.study.internal.PortLoad"/>
    <recommender id="network-load" rank="41" class="org.erlux.study.internal.NetworkLoad"/>
    <recommender id="routes" rank="45" class="org.erlux.study.routes.BetterRoutes"/>
    <recommender id="offsets" rank="50" class="org.erlux.study.internal.PortOffsets"/>
    <recommender id="network-offsets" rank="51" class="org.erlux.study.internal.NetworkOffsets"/>
  </extension>
</plugin>
