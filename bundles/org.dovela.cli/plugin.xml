<?eclipse version="3.4"?>
<plugin>
  <extension id="main" point="org.eclipse.core.runtime.applications">
    <application thread="main" cardinality="*"><run class="org.dovela.cli.Application"/></application>
  </extension>
</plugin>
