<?xml version="1.0" encoding="UTF-8"?>
<!-- A project's convention: §§ stands for a click of the tongue, and a short pause is * in place of HIAT's dot. -->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all" xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/conventions/parse.xsl"/>

  <xsl:variable name="ts:convention-table" as="element()">
    <ts:convention>
      <ts:symbol name="click" role="event" element="vocal" desc="tongue click" text="§§"/>
      <ts:symbol name="short-pause" role="pause" type="short" text="*"/>
    </ts:convention>
  </xsl:variable>

</xsl:stylesheet>
