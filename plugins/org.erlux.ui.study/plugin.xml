<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.erlux.ui.chart" name="Chart" category="org.erlux.ui.views"
        icon="platform:/plugin/org.erlux.edit/icons/study.svg" class="org.erlux.ui.study.sweep.ChartView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.erlux.ui.applyRecommendation" name="Apply Recommendation" categoryId="org.erlux.ui.commands"
        description="Makes the change that a recommendation proposes" defaultHandler="org.erlux.ui.study.advice.ApplyHandler"/>
    <command id="org.erlux.ui.compare" name="Compare" categoryId="org.erlux.ui.commands"
        description="Shows the alternatives for a port or the network side by side" defaultHandler="org.erlux.ui.study.advice.CompareHandler"/>
    <command id="org.erlux.ui.compareAllocators" name="Compare Allocators…" categoryId="org.erlux.ui.commands"
        description="Simulates two allocators on the same requests"
        defaultHandler="org.erlux.ui.study.advice.CompareAllocatorsHandler"/>
    <command id="org.erlux.ui.sweep" name="Sweep…" categoryId="org.erlux.ui.commands"
        description="Varies one or two parameters and charts the result"/>
    <command id="org.erlux.ui.runStudy" name="Run Study" categoryId="org.erlux.ui.commands"
        description="Charts the selected study" defaultHandler="org.erlux.ui.study.sweep.StudyHandler"/>
    <command id="org.erlux.ui.editStudy" name="Edit Study…" categoryId="org.erlux.ui.commands"
        description="Changes the selected study" defaultHandler="org.erlux.ui.study.sweep.StudyHandler"/>
    <command id="org.erlux.ui.exportReport" name="Export Report…" categoryId="org.erlux.ui.commands"
        description="Writes a report as HTML, PDF, XLSX or CSV" defaultHandler="org.erlux.ui.study.report.ExportReportHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.erlux.ui.sweep" class="org.erlux.ui.study.sweep.SweepHandler">
      <enabledWhen><test property="org.erlux.ui.study.started" forcePluginActivation="true"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.erlux.ui.study.tester" namespace="org.erlux.ui.study" properties="started"
        type="java.lang.Object" class="org.erlux.ui.study.StartTester"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.erlux.ui.applyRecommendation" icon="platform:/plugin/org.erlux.edit/icons/recommendation.svg"/>
    <image commandId="org.erlux.ui.compare" icon="icons/compare.svg"/>
    <image commandId="org.erlux.ui.sweep" icon="platform:/plugin/org.erlux.edit/icons/study.svg"/>
    <image commandId="org.erlux.ui.runStudy" icon="platform:/plugin/org.erlux.ui/icons/run.svg"/>
    <image commandId="org.erlux.ui.editStudy" icon="icons/edit.svg"/>
    <image commandId="org.erlux.ui.exportReport" icon="icons/report.svg"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=org.erlux.ui.analysis" allPopups="true">
      <dynamic id="org.erlux.ui.studyCommands" class="org.erlux.ui.study.StudyMenu">
        <visibleWhen checkEnabled="false"><reference definitionId="org.erlux.ui.modelSelected"/></visibleWhen>
      </dynamic>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.analysis?after=advice">
      <menu id="org.erlux.ui.questions" label="Recommend" icon="platform:/plugin/org.erlux.edit/icons/recommendation.svg">
        <dynamic id="org.erlux.ui.questionList" class="org.erlux.ui.study.advice.RecommendMenu"/>
      </menu>
      <command commandId="org.erlux.ui.applyRecommendation"/>
      <command commandId="org.erlux.ui.compare"/>
      <command commandId="org.erlux.ui.sweep"/>
      <separator name="allocators" visible="true"/>
      <command commandId="org.erlux.ui.runWithAllocator"/>
      <command commandId="org.erlux.ui.compareAllocators"/>
      <separator name="afterAllocators" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=exchange">
      <command commandId="org.erlux.ui.exportReport"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.erlux.view?before=end">
      <command commandId="org.eclipse.ui.views.showView" label="Chart">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.erlux.ui.chart"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.erlux.toolbar?after=advice">
      <command commandId="org.erlux.ui.sweep" label="Sweep" mode="FORCE_TEXT"/>
      <command commandId="org.erlux.ui.exportReport" label="Report" mode="FORCE_TEXT"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.erlux.workbench.perspective">
      <view id="org.erlux.ui.chart" relative="org.erlux.ui.results" relationship="stack"/>
    </perspectiveExtension>
  </extension>
</plugin>
