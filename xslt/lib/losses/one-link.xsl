<?xml version="1.0" encoding="UTF-8"?>
<!-- For a writer whose format has one link to each recording, where ELAN has a relative one as well. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="media/desc[@type = 'relative-url']" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-media', 'with a second link to a recording is left out')"/>
  </xsl:template>

</xsl:stylesheet>
