<feature id="org.dovela.importers.feature" label="%name" provider-name="Dovela" version="1.0.0.qualifier">
  <description>%description</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires><import feature="org.dovela.feature" version="1.0.0" match="equivalent"/></requires>
  <plugin id="org.dovela.io.sap2000" version="0.0.0"/>
  <plugin id="org.dovela.io.etabs" version="0.0.0"/>
  <plugin id="org.dovela.io.dxf" version="0.0.0"/>
</feature>
