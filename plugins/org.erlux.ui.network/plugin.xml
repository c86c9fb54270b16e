<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.erlux.ui.demands" name="Demands" category="org.erlux.ui.views"
        icon="platform:/plugin/org.erlux.edit/icons/demand.svg" class="org.erlux.ui.network.DemandsView"/>
    <view id="org.erlux.ui.cuts" name="Link Cuts" category="org.erlux.ui.views" icon="icons/cut.svg"
        class="org.erlux.ui.network.CutsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.erlux.workbench.perspective">
      <view id="org.erlux.ui.demands" relative="org.erlux.ui.results" relationship="stack"/>
      <view id="org.erlux.ui.cuts" relative="org.erlux.ui.results" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.erlux.ui.importNetwork" name="Import Network…" categoryId="org.erlux.ui.commands"
        description="Makes a model of a topology file and its traffic"
        defaultHandler="org.erlux.ui.network.exchange.ImportHandler"/>
    <command id="org.erlux.ui.exportTopology" name="Export Topology…" categoryId="org.erlux.ui.commands"
        description="Writes the switches and links as GraphML or node-link JSON"/>
    <command id="org.erlux.ui.exportTraffic" name="Export Traffic…" categoryId="org.erlux.ui.commands"
        description="Writes the demands as CSV"/>
    <command id="org.erlux.ui.cutEachLink" name="Cut Each Link" categoryId="org.erlux.ui.commands"
        description="Cuts each link in turn, reroutes, and ranks the links by the harm done"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.erlux.ui.exportTopology" class="org.erlux.ui.network.exchange.ExportHandler$OfTopology">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.exportTraffic" class="org.erlux.ui.network.exchange.ExportHandler$OfTraffic">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.cutEachLink" class="org.erlux.ui.network.CutHandler">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.erlux.ui.importNetwork" icon="icons/import.svg"/>
    <image commandId="org.erlux.ui.cutEachLink" icon="icons/cut.svg"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <wizard id="org.erlux.ui.importWizard" name="Erlux Network" icon="icons/import.svg"
        class="org.erlux.ui.network.exchange.ImportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?before=exchange">
      <command commandId="org.erlux.ui.importNetwork" mnemonic="I"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=org.erlux.editor.exportDiagram">
      <command commandId="org.erlux.ui.exportTopology" mnemonic="y"/>
      <command commandId="org.erlux.ui.exportTraffic" mnemonic="f"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.analysis?after=advice">
      <command commandId="org.erlux.ui.cutEachLink"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.view?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Demands">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.demands"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=org.erlux.ui.analysis" allPopups="true">
      <command commandId="org.erlux.ui.cutEachLink">
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.erlux.ui.modelSelected"/>
            <with variable="selection">
              <iterate operator="or">
                <test property="org.erlux.ui.network.hasLinksToCut" forcePluginActivation="true"/>
              </iterate>
            </with>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.erlux.ui.network.tester" namespace="org.erlux.ui.network" properties="hasLinksToCut,started"
        type="java.lang.Object" class="org.erlux.ui.network.CutTester"/>
  </extension>
</plugin>
