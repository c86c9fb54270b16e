<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.erlux.ui.demands" name="Demands" category="org.erlux.ui.views"
        icon="platform:/plugin/org.erlux.edit/icons/demand.svg" class="org.erlux.ui.network.DemandsView"/>
    <view id="org.erlux.ui.links" name="Links" category="org.erlux.ui.views"
        icon="platform:/plugin/org.erlux.edit/icons/link.svg" class="org.erlux.ui.network.LinksView"/>
    <view id="org.erlux.ui.cuts" name="Link Cuts" category="org.erlux.ui.views" icon="icons/cut.svg"
        class="org.erlux.ui.network.CutsView"/>
    <view id="org.erlux.ui.spectrum" name="Spectrum" category="org.erlux.ui.views" icon="icons/spectrum.svg"
        class="org.erlux.ui.network.spectrum.SpectrumView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.erlux.workbench.perspective">
      <view id="org.erlux.ui.demands" relative="org.erlux.ui.results" relationship="stack"/>
      <view id="org.erlux.ui.links" relative="org.erlux.ui.demands" relationship="stack"/>
      <view id="org.erlux.ui.cuts" relative="org.erlux.ui.results" relationship="stack" visible="false"/>
      <view id="org.erlux.ui.spectrum" relative="org.erlux.ui.links" relationship="stack" visible="false"/>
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
    <command id="org.erlux.ui.traffic" name="Traffic…" categoryId="org.erlux.ui.commands"
        description="Adds, replaces or scales the demands in bulk">
      <commandParameter id="org.erlux.ui.traffic.kind" name="Kind" optional="true"/>
    </command>
    <command id="org.erlux.ui.cutEachLink" name="Cut Each Link" categoryId="org.erlux.ui.commands"
        description="Cuts each link in turn, reroutes, and ranks the links by the harm done"/>
    <command id="org.erlux.ui.showSpectrum" name="Show Spectrum" categoryId="org.erlux.ui.commands"
        description="Shows which lightpath holds each slot, at one moment of a simulation"/>
    <command id="org.erlux.ui.readModulations" name="Read Modulations…" categoryId="org.erlux.ui.commands"
        description="Takes the modulations and their reaches from CSV or a workbook"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.erlux.ui.exportTopology" class="org.erlux.ui.network.exchange.ExportHandler$OfTopology">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.exportTraffic" class="org.erlux.ui.network.exchange.ExportHandler$OfTraffic">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.traffic" class="org.erlux.ui.network.exchange.TrafficHandler">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.showSpectrum" class="org.erlux.ui.network.spectrum.ShowSpectrumHandler">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.readModulations" class="org.erlux.ui.network.exchange.ModulationsHandler">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
    <handler commandId="org.erlux.ui.cutEachLink" class="org.erlux.ui.network.CutHandler">
      <enabledWhen><test property="org.erlux.ui.network.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.erlux.ui.importNetwork" icon="icons/import.svg"/>
    <image commandId="org.erlux.ui.showSpectrum" icon="icons/spectrum.svg"/>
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
    <menuContribution locationURI="menu:edit?before=selection">
      <separator name="traffic" visible="true"/>
      <menu id="org.erlux.ui.traffic.menu" label="Traffic" mnemonic="i">
        <command commandId="org.erlux.ui.traffic" label="All Pairs…" mnemonic="A">
          <parameter name="org.erlux.ui.traffic.kind" value="PAIRS"/>
        </command>
        <command commandId="org.erlux.ui.traffic" label="All Pairs by Weight…" mnemonic="W">
          <parameter name="org.erlux.ui.traffic.kind" value="WEIGHTS"/>
        </command>
        <command commandId="org.erlux.ui.traffic" label="From a File…" mnemonic="F">
          <parameter name="org.erlux.ui.traffic.kind" value="FILE"/>
        </command>
        <command commandId="org.erlux.ui.traffic" label="From the Clipboard…" mnemonic="C">
          <parameter name="org.erlux.ui.traffic.kind" value="PASTED"/>
        </command>
        <command commandId="org.erlux.ui.traffic" label="Scale…" mnemonic="S">
          <parameter name="org.erlux.ui.traffic.kind" value="SCALED"/>
        </command>
      </menu>
      <command commandId="org.erlux.ui.readModulations"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.erlux.ui.demands">
      <command commandId="org.erlux.ui.traffic" mode="FORCE_TEXT"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.analysis?after=advice">
      <command commandId="org.erlux.ui.cutEachLink"/>
      <command commandId="org.erlux.ui.showSpectrum"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.view?after=views">
      <command commandId="org.eclipse.ui.views.showView" label="Demands">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.demands"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Links">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.links"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Link Cuts">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.cuts"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Spectrum">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.spectrum"/>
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
