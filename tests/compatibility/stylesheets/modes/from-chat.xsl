<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes one CHAT header for the title, and leaves another out. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="tei-spoken:/formats/chat/to-tei.xsl"/>

  <xsl:template match="header[@name = 'Room Layout']" mode="ts:from-chat">
    <tei:title>Among {.}</tei:title>
  </xsl:template>

  <xsl:template match="header[@name = 'Comment']" mode="ts:from-chat"/>

</xsl:stylesheet>
