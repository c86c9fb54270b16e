<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.erlux.editor.model" name="Erlux Editor" extensions="erlux" default="true"
        icon="platform:/plugin/org.erlux.edit/icons/switch.svg" class="org.erlux.editor.ModelEditor"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.erlux.editor.context" name="Editing an Erlux diagram" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.erlux.editor.zoomIn" name="Zoom In" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.zoomOut" name="Zoom Out" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.actualSize" name="Actual Size" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.fit" name="Fit to Window" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.layOut" name="Lay Out Automatically" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.showNetwork" name="Show the Network" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.exportDiagram" name="Export Diagram…" categoryId="org.erlux.ui.commands"/>
    <command id="org.erlux.editor.addLink" name="Add Link…" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.editor.pane.ConnectHandler"/>
    <command id="org.erlux.editor.addDemand" name="Add Demand…" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.editor.pane.ConnectHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+=" commandId="org.erlux.editor.zoomIn" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1++" commandId="org.erlux.editor.zoomIn" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.erlux.editor.zoomOut" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M3+0" commandId="org.erlux.editor.actualSize" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.erlux.editor.fit" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.erlux.editor.layOut" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+K" commandId="org.erlux.editor.addLink" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+K" commandId="org.erlux.editor.addDemand" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+ARROW_UP" commandId="org.erlux.editor.showNetwork" contextId="org.erlux.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
