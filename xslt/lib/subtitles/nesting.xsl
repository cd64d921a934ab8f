<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes a <styled> of each <open>, its <close> and what stands between them. A tag that is never closed reaches to the
  end, and an end tag that does not fit the innermost start tag stays as it is.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="cue:nested" as="node()*">
    <xsl:param name="tokens" as="node()*"/>
    <xsl:iterate select="$tokens">
      <xsl:param name="unclosed" as="element(open)*" select="()"/>
      <xsl:param name="content" as="node()*" select="()"/>
      <xsl:on-completion select="$unclosed[last()] ! cue:styled(., $content)"/>
      <xsl:variable name="still-unclosed" as="element(open)*">
        <xsl:apply-templates select="." mode="cue:unclosed">
          <xsl:with-param name="unclosed" select="$unclosed"/>
        </xsl:apply-templates>
      </xsl:variable>
      <xsl:if test="empty($still-unclosed)">
        <xsl:sequence select="if ($unclosed) then cue:styled($unclosed, $content) else ."/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="unclosed" select="$still-unclosed"/>
        <xsl:with-param name="content" select="if ($unclosed and $still-unclosed) then ($content, .) else ()"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="cue:styled" as="element(styled)">
    <xsl:param name="open" as="element(open)"/>
    <xsl:param name="content" as="node()*"/>
    <styled><xsl:sequence select="$open/@*, cue:nested($content)"/></styled>
  </xsl:function>

  <!-- From the start tags that are unclosed before a token to those after it, the innermost first. -->
  <xsl:mode name="cue:unclosed" on-no-match="fail"/>

  <!-- Beyond sixteen levels, start tags are left to the next round, which nests the content. -->
  <xsl:template match="open" mode="cue:unclosed" as="element(open)+">
    <xsl:param name="unclosed" as="element(open)*"/>
    <xsl:sequence select="if (count($unclosed) lt 16) then (., $unclosed) else $unclosed"/>
  </xsl:template>

  <xsl:template match="close" mode="cue:unclosed" as="element(open)*">
    <xsl:param name="unclosed" as="element(open)*"/>
    <xsl:sequence select="if (@name = head($unclosed)/@name) then tail($unclosed) else $unclosed"/>
  </xsl:template>

  <xsl:template match="node()" mode="cue:unclosed" as="element(open)*">
    <xsl:param name="unclosed" as="element(open)*"/>
    <xsl:sequence select="$unclosed"/>
  </xsl:template>

</xsl:stylesheet>
