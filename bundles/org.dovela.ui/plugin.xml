<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.dovela.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.dovela.ui.workbench" name="Dovela">
      <property name="appName" value="Dovela"/>
      <property name="windowImages" value="icons/dovela.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.dovela.ui.perspective" name="Dovela" class="org.dovela.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.dovela.ui.model" name="%editor.model" icon="icons/dovela.svg" class="org.dovela.ui.ModelEditor"/>
    <editor id="org.dovela.ui.welcome" name="Dovela" icon="icons/dovela.svg" class="org.dovela.ui.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.dovela.ui.tree" name="%view.tree" icon="icons/tree.svg" class="org.dovela.ui.TreeView"/>
    <view id="org.dovela.ui.table" name="%view.table" icon="icons/table.svg" class="org.dovela.ui.TableView"/>
    <view id="org.dovela.ui.checks" name="%view.checks" icon="icons/checks.svg" class="org.dovela.ui.ChecksView"/>
    <view id="org.dovela.ui.combinations" name="%view.combinations" icon="icons/combinations.svg" class="org.dovela.ui.CombinationsView"/>
    <view id="org.dovela.ui.problems" name="%view.problems" icon="icons/messages.svg" class="org.dovela.ui.ProblemsView"/>
    <view id="org.dovela.ui.properties" name="%view.properties" icon="icons/properties.svg" class="org.dovela.ui.PropertiesView"/>
    <view id="org.dovela.ui.bars" name="%view.bars" icon="icons/bars.svg" class="org.dovela.ui.BarsView"/>
    <view id="org.dovela.ui.working" name="%view.working" icon="icons/working.svg" class="org.dovela.ui.WorkingView"/>
    <view id="org.dovela.ui.diagrams" name="%view.diagrams" icon="icons/diagrams.svg" class="org.dovela.ui.DiagramsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.dovela.ui.new" name="%command.new" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.open" name="%command.open" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.reload" name="%command.reload"/>
    <command id="org.dovela.ui.save" name="%command.save"/>
    <command id="org.dovela.ui.saveAs" name="%command.saveAs"/>
    <command id="org.dovela.ui.welcome" name="%command.welcome" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.preferences" name="%command.preferences" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.install" name="%command.install" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.update" name="%command.update" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.revert" name="%command.revert" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.about" name="%command.about" defaultHandler="org.dovela.ui.Commands"/>
    <command id="org.dovela.ui.move" name="%command.move"/>
    <command id="org.dovela.ui.replicate" name="%command.replicate"/>
    <command id="org.dovela.ui.divide" name="%command.divide"/>
    <command id="org.dovela.ui.merge" name="%command.merge"/>
    <command id="org.dovela.ui.delete" name="%command.delete"/>
    <command id="org.dovela.ui.selectGroup" name="%command.selectGroup"/>
    <command id="org.dovela.ui.select" name="%command.select"/>
    <command id="org.dovela.ui.drawMember" name="%command.drawMember"/>
    <command id="org.dovela.ui.drawShell" name="%command.drawShell"/>
    <command id="org.dovela.ui.fit" name="%command.fit"/>
    <command id="org.dovela.ui.section" name="%command.section"/>
    <command id="org.dovela.ui.support" name="%command.support"/>
    <command id="org.dovela.ui.releases" name="%command.releases"/>
    <command id="org.dovela.ui.load" name="%command.load"/>
    <command id="org.dovela.ui.group" name="%command.group"/>
    <command id="org.dovela.ui.run" name="%command.run"/>
    <command id="org.dovela.ui.accept" name="%command.accept"/>
    <command id="org.dovela.ui.report" name="%command.report"/>
    <command id="org.dovela.ui.cancel" name="%command.cancel"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.dovela.ui.editing"><with variable="activeEditorId"><equals value="org.dovela.ui.model"/></with></definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.dovela.ui.reload" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.save" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.saveAs" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.undo" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.move" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.replicate" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.divide" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.merge" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.delete" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.selectGroup" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.select" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.drawMember" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.drawShell" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.fit" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.section" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.support" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.releases" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.load" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.group" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.run" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.accept" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.report" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
    <handler commandId="org.dovela.ui.cancel" class="org.dovela.ui.Commands">
      <activeWhen><reference definitionId="org.dovela.ui.editing"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.dovela.ui.keys" name="Dovela" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dovela.ui.new" sequence="M1+N" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.open" sequence="M1+O" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.save" sequence="M1+S" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.saveAs" sequence="M1+M2+S" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.move" sequence="M1+M" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.replicate" sequence="M1+R" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.selectGroup" sequence="M1+G" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.eclipse.ui.file.close" sequence="M1+W" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.accept" sequence="F6" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.report" sequence="M1+P" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
    <key commandId="org.dovela.ui.run" sequence="F5" contextId="org.eclipse.ui.contexts.window" schemeId="org.dovela.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file">
        <command commandId="org.dovela.ui.new" label="%command.new" icon="icons/new.svg"/>
        <command commandId="org.dovela.ui.open" label="%command.open" icon="icons/open.svg"/>
        <command commandId="org.dovela.ui.reload" label="%command.reload"/>
        <separator name="file3" visible="true"/>
        <command commandId="org.dovela.ui.save" label="%command.save" icon="icons/save.svg"/>
        <command commandId="org.dovela.ui.saveAs" label="%command.saveAs"/>
        <command commandId="org.eclipse.ui.file.close" label="%command.close"/>
        <separator name="file7" visible="true"/>
        <command commandId="org.dovela.ui.welcome" label="%command.welcome"/>
        <command commandId="org.dovela.ui.preferences" label="%command.preferences"/>
        <separator name="file10" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%command.exit"/>
      </menu>
      <menu id="edit" label="%menu.edit">
        <command commandId="org.eclipse.ui.edit.undo" label="%command.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="%command.redo" icon="icons/redo.svg"/>
        <separator name="edit2" visible="true"/>
        <command commandId="org.dovela.ui.move" label="%command.move"/>
        <command commandId="org.dovela.ui.replicate" label="%command.replicate"/>
        <command commandId="org.dovela.ui.divide" label="%command.divide"/>
        <command commandId="org.dovela.ui.merge" label="%command.merge"/>
        <command commandId="org.dovela.ui.delete" label="%command.delete"/>
        <separator name="edit8" visible="true"/>
        <command commandId="org.dovela.ui.selectGroup" label="%command.selectGroup"/>
      </menu>
      <menu id="draw" label="%menu.draw">
        <command commandId="org.dovela.ui.select" label="%command.select" icon="icons/select.svg"/>
        <command commandId="org.dovela.ui.drawMember" label="%command.drawMember" icon="icons/drawMember.svg"/>
        <command commandId="org.dovela.ui.drawShell" label="%command.drawShell" icon="icons/drawShell.svg"/>
        <separator name="draw3" visible="true"/>
        <command commandId="org.dovela.ui.fit" label="%command.fit" icon="icons/fit.svg"/>
      </menu>
      <menu id="assign" label="%menu.assign">
        <command commandId="org.dovela.ui.section" label="%command.section" icon="icons/section.svg"/>
        <command commandId="org.dovela.ui.support" label="%command.support" icon="icons/support.svg"/>
        <command commandId="org.dovela.ui.releases" label="%command.releases"/>
        <command commandId="org.dovela.ui.load" label="%command.load" icon="icons/load.svg"/>
        <command commandId="org.dovela.ui.group" label="%command.group"/>
      </menu>
      <menu id="analysis" label="%menu.analysis">
        <command commandId="org.dovela.ui.run" label="%command.run" icon="icons/run.svg"/>
        <command commandId="org.dovela.ui.cancel" label="%command.cancel" icon="icons/cancel.svg"/>
        <command commandId="org.dovela.ui.accept" label="%command.accept" icon="icons/checks.svg"/>
        <command commandId="org.dovela.ui.report" label="%command.report" icon="icons/report.svg"/>
      </menu>
      <menu id="help" label="%menu.help">
        <command commandId="org.dovela.ui.install" label="%command.install"/>
        <command commandId="org.dovela.ui.update" label="%command.update"/>
        <command commandId="org.dovela.ui.revert" label="%command.revert"/>
        <separator name="help3" visible="true"/>
        <command commandId="org.dovela.ui.about" label="%command.about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.dovela.ui.toolbar">
        <command commandId="org.dovela.ui.new" label="%command.new" tooltip="%command.new" icon="icons/new.svg"/>
        <command commandId="org.dovela.ui.open" label="%command.open" tooltip="%command.open" icon="icons/open.svg"/>
        <command commandId="org.dovela.ui.save" label="%command.save" tooltip="%command.save" icon="icons/save.svg"/>
        <separator name="bar3" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" label="%command.undo" tooltip="%command.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="%command.redo" tooltip="%command.redo" icon="icons/redo.svg"/>
        <separator name="bar6" visible="true"/>
        <command commandId="org.dovela.ui.select" label="%command.select" tooltip="%command.select" icon="icons/select.svg"/>
        <command commandId="org.dovela.ui.drawMember" label="%command.drawMember" tooltip="%command.drawMember" icon="icons/drawMember.svg"/>
        <command commandId="org.dovela.ui.drawShell" label="%command.drawShell" tooltip="%command.drawShell" icon="icons/drawShell.svg"/>
        <command commandId="org.dovela.ui.fit" label="%command.fit" tooltip="%command.fit" icon="icons/fit.svg"/>
        <separator name="bar11" visible="true"/>
        <command commandId="org.dovela.ui.section" label="%command.section" tooltip="%command.section" icon="icons/section.svg" mode="FORCE_TEXT"/>
        <command commandId="org.dovela.ui.support" label="%command.support" tooltip="%command.support" icon="icons/support.svg" mode="FORCE_TEXT"/>
        <command commandId="org.dovela.ui.load" label="%command.load" tooltip="%command.load" icon="icons/load.svg" mode="FORCE_TEXT"/>
        <separator name="bar15" visible="true"/>
        <command commandId="org.dovela.ui.run" label="%command.run" tooltip="%command.run" icon="icons/run.svg" mode="FORCE_TEXT"/>
        <command commandId="org.dovela.ui.cancel" label="%command.cancel" tooltip="%command.cancel" icon="icons/cancel.svg"/>
        <command commandId="org.dovela.ui.report" label="%command.report" tooltip="%command.report" icon="icons/report.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
