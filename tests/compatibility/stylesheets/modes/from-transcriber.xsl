<?xml version="1.0" encoding="UTF-8"?>
<!-- Leaves an event out, and gives comments a type. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/transcriber/to-tei.xsl"/>

  <xsl:template match="Event[@desc = 'tractor']" mode="ts:from-transcriber"/>

  <xsl:template match="Comment" mode="ts:from-transcriber">
    <tei:note type="remark">heard {@desc}</tei:note>
  </xsl:template>

</xsl:stylesheet>
