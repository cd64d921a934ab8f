<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader keeps of an ANVIL file. All else is reported; see lib/base/leftovers.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="/annotation | /annotation/(head | body) | body/track | track/el-group[el]" mode="lib:subtract">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <!-- These are copied to xenoData. -->
  <xsl:template match="head/* | body/set" mode="lib:subtract" priority="0"/>

  <xsl:template match="head/video[string(@src)]" mode="lib:subtract" priority="1">
    <xsl:apply-templates select="node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="head/info" mode="lib:subtract">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="head/video | head/specification[. >> (/*/head/specification)[1]]" mode="lib:subtract">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'is left out')"/>
  </xsl:template>

  <xsl:template match="track/@*[name() ne 'ref'] | track[anvil:referred-track(.)]/@ref | el-group/@ref"
    mode="lib:subtract"/>

  <!-- Of an element, xenoData has all but the values and the times. One without times has a message of its own. -->
  <xsl:template match="track/el | el-group/el" mode="lib:subtract">
    <xsl:if test="count(@*) gt 3 or not(../@type = 'primary' and @index)">
      <xsl:apply-templates select="anvil:spare-attributes(.) except anvil:repeated-times(.)" mode="#current"/>
    </xsl:if>
    <xsl:apply-templates select="text() | attribute[@*[2]][not(*)] | comment[1]" mode="#current"/>
  </xsl:template>

  <xsl:template match="el/attribute | el/comment" mode="lib:subtract">
    <xsl:call-template name="lib:written"/>
  </xsl:template>

  <xsl:template match="attribute/@name" mode="lib:subtract"/>

</xsl:stylesheet>
