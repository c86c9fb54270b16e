<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.erlux.feature.sirius" label="Erlux Viewpoint for Sirius" version="1.0.0.qualifier" provider-name="Erlux">
  <description>Sirius diagrams and tables of Erlux models, for an Eclipse that has Sirius and its AQL support.</description>
  <license>Eclipse Public License 2.0</license>
  <includes id="org.erlux.feature.ui" version="0.0.0"/>

  <plugin id="org.erlux.sirius" version="0.0.0"/>
</feature>
