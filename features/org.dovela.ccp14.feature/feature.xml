<feature id="org.dovela.ccp14.feature" label="%name" provider-name="Dovela" version="1.0.0.qualifier">
  <description>%description</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <requires><import feature="org.dovela.feature" version="1.0.0" match="equivalent"/></requires>
  <plugin id="org.dovela.code.ccp14" version="0.0.0"/>
</feature>
