<site>
  <category-def name="codes" label="Design codes / Normas de diseño"/>
  <feature id="org.example.eurocode.feature"><category name="codes"/></feature>
</site>
