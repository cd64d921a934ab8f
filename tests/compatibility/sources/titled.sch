<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
  <ns prefix="tei" uri="http://www.tei-c.org/ns/1.0"/>
  <pattern id="titled">
    <rule context="tei:titleStmt"><assert test="normalize-space(tei:title)">Our transcripts have a title.</assert></rule>
  </pattern>
</schema>
