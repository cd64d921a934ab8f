<?xml version="1.0" encoding="UTF-8"?>
<!--
  A transcript in plain text (.txt, in UTF-8) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=interview.txt -o:interview.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/turns/reader.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:if test="starts-with($text, '{\rtf')">
      <xsl:sequence select="ts:fail('wrong-format', 'This is Rich Text (RTF), which we do not read. Save it as a Word
        document (.docx) or as plain text.', map {'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" select="turn:text-lines($text)
        => turn:parts() => turn:typescript() => turn:reading() => turn:score('text', ())"/>
    </xsl:call-template>
  </xsl:template>

</xsl:stylesheet>
