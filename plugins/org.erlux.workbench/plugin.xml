<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.erlux.workbench.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Erlux" application="org.erlux.workbench.application">
      <property name="appName" value="Erlux"/>
      <property name="windowImages" value="icons/erlux-16.png,icons/erlux-32.png,icons/erlux-48.png,icons/erlux-128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.erlux.workbench.perspective" name="Erlux" class="org.erlux.workbench.Perspective" icon="icons/erlux-16.png"/>
    <perspective id="org.erlux.workbench.restored" name="Erlux, as Left" class="org.erlux.workbench.Perspective" icon="icons/erlux-16.png"/>
    <perspective id="org.erlux.workbench.bare" name="Welcome" class="org.erlux.workbench.Perspective" icon="icons/erlux-16.png"/>
  </extension>

  <!-- The status line's progress indicator opens the view of this id, where a run in the background is cancelled. -->
  <extension point="org.eclipse.ui.views">
    <view id="org.eclipse.ui.views.ProgressView" name="Progress" class="org.eclipse.ui.ExtensionFactory:progressView"
        icon="icons/erlux-16.png"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.erlux.workbench.welcome" name="Welcome" icon="icons/erlux-16.png" class="org.erlux.workbench.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.erlux.workbench.new" name="New Model" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.WindowCommands:new"/>
    <command id="org.erlux.workbench.open" name="Open…" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.WindowCommands:open"/>
    <command id="org.erlux.workbench.welcome" name="Welcome" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.WindowCommands:welcome"/>
    <command id="org.erlux.workbench.resetLayout" name="Reset Window Layout" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.WindowCommands:resetLayout"/>
    <command id="org.erlux.workbench.theme" name="Switch Light or Dark Theme" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.WindowCommands:theme"/>
    <command id="org.erlux.workbench.help" name="Manual" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.help.HelpHandler"/>
    <command id="org.erlux.workbench.helpAt" name="Manual Page" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.help.HelpHandler">
      <commandParameter id="place" name="Place" optional="false"/>
    </command>
    <command id="org.erlux.workbench.about" name="About Erlux" categoryId="org.erlux.ui.commands"
        defaultHandler="org.erlux.workbench.WindowCommands:about"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.erlux.workbench.new" icon="icons/new.svg"/>
    <image commandId="org.erlux.workbench.open" icon="icons/open.svg"/>
  </extension>

  <!-- A scheme with no parent, so that none of the IDE's keys is left over. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.erlux.workbench.keys" name="Erlux"/>
    <key sequence="M1+N" commandId="org.erlux.workbench.new" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+O" commandId="org.erlux.workbench.open" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+W" commandId="org.eclipse.ui.file.close" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+D" commandId="org.erlux.ui.duplicate" schemeId="org.erlux.workbench.keys"/>
    <key sequence="DEL" commandId="org.eclipse.ui.edit.delete" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace" schemeId="org.erlux.workbench.keys"/>
    <key sequence="F1" commandId="org.erlux.workbench.help" schemeId="org.erlux.workbench.keys"
        contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key sequence="F2" commandId="org.eclipse.ui.edit.rename" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+R" commandId="org.erlux.ui.runAnalysis" schemeId="org.erlux.workbench.keys"/>
    <key sequence="F5" commandId="org.erlux.ui.analyseAll" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+E" commandId="org.erlux.ui.exportReport" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+=" commandId="org.erlux.editor.zoomIn" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1++" commandId="org.erlux.editor.zoomIn" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+-" commandId="org.erlux.editor.zoomOut" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+1" commandId="org.erlux.ui.quickFix" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+M3+0" commandId="org.erlux.editor.actualSize" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+0" commandId="org.erlux.editor.fit" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+L" commandId="org.erlux.editor.layOut" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+K" commandId="org.erlux.editor.addLink" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M1+M2+K" commandId="org.erlux.editor.addDemand" schemeId="org.erlux.workbench.keys"/>
    <key sequence="M3+ARROW_UP" commandId="org.erlux.editor.showNetwork" schemeId="org.erlux.workbench.keys"/>
  </extension>

  <!-- Sirius brings the IDE and its text editors along. Their menu items and buttons have no use here. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.erlux.workbench.ide" name="IDE">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.erlux.workbench.ide" pattern="org\.eclipse\.(ui\.ide|ui\.editors|team\.ui|compare)/.*"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.erlux.workbench.new"/>
        <menu label="New from Template">
          <dynamic id="org.erlux.workbench.templates" class="org.erlux.workbench.FileMenus:templates"/>
        </menu>
        <command commandId="org.erlux.workbench.open"/>
        <menu label="Open Recent">
          <dynamic id="org.erlux.workbench.recent" class="org.erlux.workbench.FileMenus:recent"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.erlux.editor.exportDiagram"/>
        <separator name="end" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <command commandId="org.erlux.ui.duplicate"/>
        <command commandId="org.eclipse.ui.edit.delete"/>
        <separator name="connect" visible="true"/>
        <command commandId="org.erlux.editor.addLink"/>
        <command commandId="org.erlux.editor.addDemand"/>
        <separator name="selection" visible="true"/>
        <command commandId="org.erlux.ui.quickFix"/>
        <command commandId="org.eclipse.ui.edit.rename"/>
        <command commandId="org.eclipse.ui.edit.selectAll"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find by Name"/>
      </menu>
      <menu id="org.erlux.view" label="View" mnemonic="V">
        <command commandId="org.erlux.editor.zoomIn"/>
        <command commandId="org.erlux.editor.zoomOut"/>
        <command commandId="org.erlux.editor.actualSize"/>
        <command commandId="org.erlux.editor.fit"/>
        <separator name="diagram" visible="true"/>
        <command commandId="org.erlux.editor.showNetwork"/>
        <command commandId="org.erlux.editor.layOut"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Model">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.model"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.properties"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Results">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <separator name="end" visible="true"/>
        <command commandId="org.erlux.workbench.resetLayout"/>
        <command commandId="org.erlux.workbench.theme"/>
      </menu>
      <menu id="org.erlux.analysis" label="Analysis" mnemonic="A">
        <command commandId="org.erlux.ui.runAnalysis"/>
        <menu label="Analyse With">
          <dynamic id="org.erlux.workbench.methods" class="org.erlux.ui/org.erlux.ui.internal.MethodMenu"/>
        </menu>
        <command commandId="org.erlux.ui.analyseAll"/>
        <command commandId="org.erlux.ui.analyseAsIEdit" style="toggle"/>
        <separator name="advice" visible="true"/>
      </menu>
      <separator name="additions" visible="false"/>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.erlux.workbench.help"/>
        <command commandId="org.erlux.workbench.helpAt" label="Contents">
          <parameter name="place" value="index.md"/>
        </command>
        <command commandId="org.erlux.workbench.helpAt" label="Tutorial">
          <parameter name="place" value="tutorial.md"/>
        </command>
        <command commandId="org.erlux.workbench.helpAt" label="Mouse and Keys">
          <parameter name="place" value="workbench.md#mouse-and-keys"/>
        </command>
        <separator name="about" visible="true"/>
        <command commandId="org.erlux.workbench.welcome"/>
        <command commandId="org.erlux.workbench.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.erlux.toolbar">
        <command commandId="org.erlux.workbench.new"/>
        <command commandId="org.erlux.workbench.open"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <separator name="analysis" visible="true"/>
        <command commandId="org.erlux.ui.analyseAll" label="Analyse" mode="FORCE_TEXT" tooltip="Analyse the whole model"/>
        <command commandId="org.erlux.ui.analyseAsIEdit" style="toggle" mode="FORCE_TEXT"
            tooltip="After each change, solve again whatever has a quick method"/>
        <separator name="advice" visible="true"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
