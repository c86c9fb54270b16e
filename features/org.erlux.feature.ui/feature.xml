<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.erlux.feature.ui" label="Erlux Editor and Views" version="1.0.0.qualifier" provider-name="Erlux">
  <description>The diagram editor, the commands and the views, for any Eclipse.</description>
  <license>Eclipse Public License 2.0</license>
  <includes id="org.erlux.feature.cli" version="0.0.0"/>

  <plugin id="org.erlux.editor" version="0.0.0"/>
  <plugin id="org.erlux.ui" version="0.0.0"/>
  <plugin id="org.erlux.ui.network" version="0.0.0"/>
  <plugin id="org.erlux.ui.study" version="0.0.0"/>
</feature>
