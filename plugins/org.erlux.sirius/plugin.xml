<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.erlux.sirius" name="Erlux" class="org.erlux.sirius.Activator"/>
  </extension>

  <extension point="org.eclipse.sirius.sessionManagerListener">
    <listener class="org.erlux.sirius.session.SessionWatcher"/>
  </extension>

  <extension id="tabs" point="org.eclipse.sirius.ui.uiSessionFactory">
    <uiSessionFactory class="org.erlux.sirius.session.SessionTabsFactory"/>
  </extension>

  <extension point="org.erlux.ui.siriusEditor">
    <editor class="org.erlux.sirius.session.SiriusEditors"/>
  </extension>

  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:erlux:model" class="org.erlux.sirius.ItemProviders"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider
            org.eclipse.emf.edit.provider.IStructuredItemContentProvider
            org.eclipse.emf.edit.provider.ITreeItemContentProvider
            org.eclipse.emf.edit.provider.IItemLabelProvider
            org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.erlux.sirius.open" name="Open in Sirius" categoryId="org.erlux.ui.commands"
        description="Opens the model, or the selected switch, in a Sirius diagram"/>
    <command id="org.erlux.sirius.leave" name="Open in Built-in Editor" categoryId="org.erlux.ui.commands"
        description="Closes the model in Sirius, and opens it in the built-in editor"/>
    <command id="org.erlux.sirius.table" name="Loss Table" categoryId="org.erlux.ui.commands"
        description="Opens the table of losses by port and class"/>
    <command id="org.erlux.sirius.ports" name="Port Table" categoryId="org.erlux.ui.commands"
        description="Opens the table in which the settings of all output ports are edited"/>
  </extension>

  <!-- In an IDE, Sirius has this key for Hide Label. The binding of the deeper context wins. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.erlux.sirius.context" name="Editing an Erlux diagram in Sirius"
        parentId="org.eclipse.sirius.diagram.ui.diagramContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+L" commandId="org.erlux.editor.layOut" contextId="org.erlux.sirius.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.erlux.sirius.installed">
      <with variable="org.eclipse.core.runtime.Platform">
        <test property="org.eclipse.core.runtime.isBundleInstalled" args="org.eclipse.sirius.diagram.ui"/>
      </with>
    </definition>
    <definition id="org.erlux.sirius.fileSelected">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="erlux"/>
          </adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.erlux.sirius.inSirius">
      <and>
        <not><reference definitionId="org.erlux.sirius.inBuiltInEditor"/></not>
        <with variable="activeEditor"><test property="org.erlux.ui.holdsModel" forcePluginActivation="true"/></with>
      </and>
    </definition>
    <definition id="org.erlux.sirius.inBuiltInEditor">
      <with variable="activeEditorId"><equals value="org.erlux.editor.model"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.erlux.sirius.open" class="org.erlux.sirius.OpenInSiriusHandler">
      <activeWhen><reference definitionId="org.erlux.sirius.installed"/></activeWhen>
      <enabledWhen>
        <or>
          <reference definitionId="org.erlux.sirius.fileSelected"/>
          <reference definitionId="org.erlux.sirius.inBuiltInEditor"/>
        </or>
      </enabledWhen>
    </handler>
    <handler commandId="org.erlux.sirius.leave" class="org.erlux.editor/org.erlux.editor.LeaveSiriusHandler">
      <activeWhen><reference definitionId="org.erlux.sirius.inSirius"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.file.saveAs" class="org.erlux.editor/org.erlux.editor.SiriusSaveAsHandler">
      <activeWhen><reference definitionId="org.erlux.sirius.inSirius"/></activeWhen>
    </handler>
    <handler commandId="org.erlux.sirius.table" class="org.erlux.sirius.TableHandler">
      <activeWhen><reference definitionId="org.erlux.sirius.inSirius"/></activeWhen>
    </handler>
    <handler commandId="org.erlux.sirius.ports" class="org.erlux.sirius.TableHandler">
      <activeWhen><reference definitionId="org.erlux.sirius.inSirius"/></activeWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions" allPopups="true">
      <command commandId="org.erlux.sirius.open">
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.erlux.sirius.installed"/>
            <or>
              <reference definitionId="org.erlux.sirius.fileSelected"/>
              <and>
                <reference definitionId="org.erlux.sirius.inBuiltInEditor"/>
                <reference definitionId="org.erlux.ui.modelSelected"/>
              </and>
            </or>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.view?before=views">
      <command commandId="org.erlux.sirius.open">
        <visibleWhen checkEnabled="false">
          <and>
            <reference definitionId="org.erlux.sirius.installed"/>
            <not><reference definitionId="org.erlux.sirius.inSirius"/></not>
          </and>
        </visibleWhen>
      </command>
      <command commandId="org.erlux.sirius.leave">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.sirius.inSirius"/></visibleWhen>
      </command>
      <command commandId="org.erlux.sirius.ports">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.sirius.inSirius"/></visibleWhen>
      </command>
      <command commandId="org.erlux.sirius.table">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.sirius.inSirius"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.sirius.ui.tools.perspective.modeling">
      <viewShortcut id="org.erlux.ui.properties"/>
      <viewShortcut id="org.erlux.ui.results"/>
      <view id="org.erlux.ui.properties" relationship="stack" relative="org.eclipse.ui.views.ContentOutline" visible="false"/>
      <view id="org.erlux.ui.results" relationship="stack" relative="org.eclipse.ui.views.PropertySheet" visible="false"/>
    </perspectiveExtension>
  </extension>
</plugin>
