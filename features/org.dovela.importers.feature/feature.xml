<feature id="org.dovela.importers.feature" label="Importers" provider-name="Dovela" version="0.1.0.qualifier">
  <plugin id="org.dovela.io.etabs" version="0.0.0"/>
  <plugin id="org.dovela.io.dxf" version="0.0.0"/>
  <plugin id="org.dovela.io.sap2000" version="0.0.0"/>
</feature>
