<feature id="org.example.eurocode.feature" label="Eurocode 3 cross-sections" version="1.0.0">
  <description>EN 1993-1-1 cross-section checks of I shapes, with the combinations of EN 1990.</description>
  <plugin id="org.example.eurocode" version="0.0.0"/>
</feature>
