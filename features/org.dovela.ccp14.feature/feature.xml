<feature id="org.dovela.ccp14.feature" label="CCP-14" provider-name="Dovela" version="0.1.0.qualifier">
  <plugin id="org.dovela.code.ccp14" version="0.0.0"/>
</feature>
