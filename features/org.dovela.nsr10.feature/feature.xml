<feature id="org.dovela.nsr10.feature" label="NSR-10" provider-name="Dovela" version="0.1.0.qualifier">
  <plugin id="org.dovela.code.nsr10.loads" version="0.0.0"/>
  <plugin id="org.dovela.code.nsr10.concrete" version="0.0.0"/>
  <plugin id="org.dovela.code.aisc360" version="0.0.0"/>
</feature>
