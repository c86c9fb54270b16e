<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.2"?>
<plugin>
  <extension-point id="org.erlux.study.recommenders" name="Recommenders" schema="schema/recommenders.exsd"/>
  <extension point="org.erlux.study.recommenders">
    <recommender id="wavelengths" rank="30" class="org.erlux.study.internal.FewestWavelengths"/>
    <recommender id="load" rank="40" class="org.erlux.study.internal.AdmissibleLoad"/>
  </extension>
</plugin>
