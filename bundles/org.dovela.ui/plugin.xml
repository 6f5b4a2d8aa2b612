<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.dovela.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.dovela.ui.workbench" name="Dovela">
      <property name="appName" value="Dovela"/>
      <property name="windowImages" value="icons/dovela.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.dovela.ui.perspective" name="Dovela" class="org.dovela.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.dovela.ui.model" name="%editor.model" icon="icons/dovela.svg" class="org.dovela.ui.ModelEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.dovela.ui.checks" name="%view.checks" icon="icons/checks.svg" class="org.dovela.ui.ChecksView"/>
    <view id="org.dovela.ui.working" name="%view.working" icon="icons/working.svg" class="org.dovela.ui.WorkingView"/>
    <view id="org.dovela.ui.messages" name="%view.messages" icon="icons/messages.svg" class="org.dovela.ui.MessagesView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.dovela.ui.open" name="%command.open" defaultHandler="org.dovela.ui.OpenHandler"/>
    <command id="org.dovela.ui.run" name="%command.run"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.dovela.ui.run" class="org.dovela.ui.RunHandler">
      <activeWhen><with variable="activeEditorId"><equals value="org.dovela.ui.model"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.dovela.ui.open" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" contextId="org.eclipse.ui.contexts.window" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.dovela.ui.run" sequence="F5" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file">
        <command commandId="org.dovela.ui.open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="%command.close"/>
        <separator name="end" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%command.exit"/>
      </menu>
      <menu id="analysis" label="%menu.analysis">
        <command commandId="org.dovela.ui.run" icon="icons/run.svg"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.dovela.ui.toolbar">
        <command commandId="org.dovela.ui.open" icon="icons/open.svg" mode="FORCE_TEXT"/>
        <command commandId="org.dovela.ui.run" icon="icons/run.svg" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
