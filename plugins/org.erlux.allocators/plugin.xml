<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.2"?>
<plugin>
  <extension-point id="org.erlux.allocators.allocators" name="Allocators" schema="schema/allocators.exsd"/>
</plugin>
