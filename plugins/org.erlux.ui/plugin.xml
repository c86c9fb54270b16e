<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Not API: org.erlux.sirius gives its org.erlux.ui.file.SiriusEditor here, as <editor class="…"/>. -->
  <extension-point id="org.erlux.ui.siriusEditor" name="The Sirius editor"/>

  <extension point="org.eclipse.ui.views">
    <category id="org.erlux.ui.views" name="Erlux"/>
    <view id="org.erlux.ui.model" name="Model" category="org.erlux.ui.views" icon="icons/tree.svg"
        class="org.erlux.ui.internal.TreeView"/>
    <view id="org.erlux.ui.properties" name="Properties" category="org.erlux.ui.views" icon="icons/properties.svg"
        class="org.erlux.ui.internal.form.PropertiesView"/>
    <view id="org.erlux.ui.results" name="Results" category="org.erlux.ui.views"
        icon="platform:/plugin/org.erlux.edit/icons/result.svg" class="org.erlux.ui.internal.ResultsView"/>
    <view id="org.erlux.ui.problems" name="Problems" category="org.erlux.ui.views" icon="icons/problems.svg"
        class="org.erlux.ui.internal.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.erlux.ui.commands" name="Erlux"/>
    <command id="org.erlux.ui.runAnalysis" name="Run Analysis" categoryId="org.erlux.ui.commands"
        description="Analyses the selection by the best formula, or by simulation if none applies"
        defaultHandler="org.erlux.ui.internal.RunAnalysisHandler"/>
    <command id="org.erlux.ui.analyseAll" name="Analyse Whole Model" categoryId="org.erlux.ui.commands"
        description="Analyses every port and demand" defaultHandler="org.erlux.ui.internal.RunAnalysisHandler"/>
    <command id="org.erlux.ui.runWithAllocator" name="Run with Allocator…" categoryId="org.erlux.ui.commands"
        description="Simulates circuits with your own allocator"
        defaultHandler="org.erlux.ui.internal.RunWithAllocatorHandler"/>
    <command id="org.erlux.ui.analyseAsIEdit" name="Analyse as I Edit" categoryId="org.erlux.ui.commands"
        description="Solves again, after each change, whatever has a quick method"
        defaultHandler="org.erlux.ui.internal.LiveAnalysisHandler">
      <state id="org.eclipse.ui.commands.toggleState" class="org.eclipse.ui.handlers.RegistryToggleState:false"/>
    </command>
    <command id="org.erlux.ui.quickFix" name="Quick Fix" categoryId="org.erlux.ui.commands"
        description="Offers fixes for the problems of the selection"
        defaultHandler="org.erlux.ui.internal.QuickFixHandler"/>
    <command id="org.erlux.ui.duplicate" name="Duplicate" categoryId="org.erlux.ui.commands"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.erlux.ui.runAnalysis" icon="icons/run.svg"/>
    <image commandId="org.erlux.ui.analyseAll" icon="icons/run.svg"/>
    <image commandId="org.erlux.ui.quickFix" icon="icons/fix.svg"/>
    <image commandId="org.erlux.ui.analyseAsIEdit" icon="icons/live.svg"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.erlux.ui.modelTester" namespace="org.erlux.ui" properties="isInModel,holdsModel"
        type="java.lang.Object" class="org.erlux.ui.internal.ModelTester"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.erlux.ui.modelSelected">
      <with variable="selection">
        <iterate ifEmpty="false" operator="or">
          <test property="org.erlux.ui.isInModel" forcePluginActivation="true"/>
        </iterate>
      </with>
    </definition>
  </extension>

  <!-- Every context menu on a part of a model, Sirius's too. Other plug-ins add theirs after org.erlux.ui.analysis. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions" allPopups="true">
      <dynamic id="org.erlux.ui.fixes" class="org.erlux.ui.internal.QuickFixMenu">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.ui.modelSelected"/></visibleWhen>
      </dynamic>
      <command commandId="org.erlux.ui.runAnalysis">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.ui.modelSelected"/></visibleWhen>
      </command>
      <menu id="org.erlux.ui.methods" label="Analyse With">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.ui.modelSelected"/></visibleWhen>
        <dynamic id="org.erlux.ui.methodList" class="org.erlux.ui.internal.MethodMenu"/>
      </menu>
      <separator name="org.erlux.ui.analysis" visible="false"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.erlux.ui.problems">
      <command commandId="org.erlux.ui.quickFix" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>
</plugin>
