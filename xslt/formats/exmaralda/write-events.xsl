<?xml version="1.0" encoding="UTF-8"?>
<!-- The events of a tier, and their order. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="ts:annotation" mode="ts:to-exmaralda">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="has-details" as="xs:boolean" tunnel="yes"/>
    <xsl:param name="spaced" as="xs:boolean" tunnel="yes"/>
    <xsl:text>&#10;      </xsl:text>
    <event start="{@start}" end="{@end}">
      <xsl:if test="$has-details">
        <xsl:copy-of copy-namespaces="no" select="exb:details(., $tei)
          ! (exb:allowed(@medium, ('aud', 'vid', 'img', 'txt', 'oth')), @url, ud-information)"/>
      </xsl:if>
      <xsl:text>{if ($spaced and exb:lacks-space(.)) then . || ' ' else .}</xsl:text>
    </event>
  </xsl:template>

  <!-- An utterance that was cut at its anchors gets a space only at its end, since an anchor may stand in a word. -->
  <xsl:function name="exb:lacks-space" as="xs:boolean">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:variable name="last-character" as="xs:string" select="substring($annotation, string-length($annotation))"/>
    <xsl:sequence select="normalize-space($last-character) and not($annotation/following-sibling::*[1]/@continues)"/>
  </xsl:function>

  <!-- Whether xenoData says anything of single events. Most files are spared a look-up for each. -->
  <xsl:function name="exb:has-details" as="xs:boolean">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="exists(lib:kept($tei, 'exmaralda')[self::event])"/>
  </xsl:function>

  <!-- The inverse of the reader's exb:event-settings. A later segment is known by its utterance and its start. -->
  <xsl:function name="exb:details" as="element(event)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="by-id" as="element()*"
      select="lib:kept($tei, 'exmaralda', $annotation/@id)[@ref eq '#' || $annotation/@id]"/>
    <xsl:variable name="by-start" as="element()*" select="
      lib:kept($tei, 'exmaralda', $annotation/@start)[lib:target(head(tokenize(@ref))) = $annotation/@continues]"/>
    <xsl:sequence select="($by-id, $by-start)[self::event][1]"/>
  </xsl:function>

</xsl:stylesheet>
