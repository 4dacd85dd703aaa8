<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.gammaworkbench.GammaWorkbench</id>
  <name>Gamma Workbench</name>
  <summary>Value Australian franking credits</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Gamma Workbench estimates theta, the market value of a franking credit, from the fall in share prices on
      ex-dividend days. Every sample rule and estimator can be changed with the result in view, and the study can be
      filed as a report with a bundle from which others can reproduce it.
    </p>
  </description>
  <launchable type="desktop-id">gamma-workbench.desktop</launchable>
  <provides>
    <binary>gamma-workbench</binary>
    <binary>gamma-cli</binary>
    <mediatype>application/x-gamma-workbench</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-20"/>
  </releases>
</component>
