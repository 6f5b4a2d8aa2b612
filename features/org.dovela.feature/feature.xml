<feature id="org.dovela.feature" label="Dovela" provider-name="Dovela" version="0.1.0.qualifier">
  <plugin id="org.dovela.model" version="0.0.0"/>
  <plugin id="org.dovela.model.edit" version="0.0.0"/>
  <plugin id="org.dovela.numerics" version="0.0.0"/>
  <plugin id="org.dovela.analysis" version="0.0.0"/>
  <plugin id="org.dovela.design" version="0.0.0"/>
  <plugin id="org.dovela.mechanics" version="0.0.0"/>
  <plugin id="org.dovela.drawing" version="0.0.0"/>
  <plugin id="org.dovela.report" version="0.0.0"/>
  <plugin id="org.dovela.cli" version="0.0.0"/>
  <plugin id="org.dovela.ui" version="0.0.0"/>
  <!-- What the platform needs and no bundle asks for. -->
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
