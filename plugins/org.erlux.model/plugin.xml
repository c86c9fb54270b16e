<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:erlux:model" class="org.erlux.model.ErluxPackage" genModel="model/erlux.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="erlux" class="org.erlux.model.file.ModelResourceFactory"/>
  </extension>
</plugin>
