<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="dovela" label="Dovela"/>
  <category-def name="codes" label="Design codes / Normas de diseño"/>
  <category-def name="formats" label="File formats / Formatos de archivo"/>
  <category-def name="development" label="Development / Desarrollo"/>
  <feature id="org.dovela.feature"><category name="dovela"/></feature>
  <feature id="org.dovela.nsr10.feature"><category name="codes"/></feature>
  <feature id="org.dovela.ccp14.feature"><category name="codes"/></feature>
  <feature id="org.dovela.importers.feature"><category name="formats"/></feature>
  <feature id="org.dovela.testkit.feature"><category name="development"/></feature>
</site>
