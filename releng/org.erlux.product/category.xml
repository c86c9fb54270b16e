<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="erlux" label="Erlux"/>
  <feature id="org.erlux.feature.cli"><category name="erlux"/></feature>
  <feature id="org.erlux.feature.ui"><category name="erlux"/></feature>
  <feature id="org.erlux.feature.sirius"><category name="erlux"/></feature>
</site>
