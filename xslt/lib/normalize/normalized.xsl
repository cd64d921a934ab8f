<?xml version="1.0" encoding="UTF-8"?>
<!-- Brings other people's TEI to our form: by way of a score, which the library for readers then writes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="ids.xsl"/>
  <xsl:include href="times.xsl"/>
  <xsl:include href="items.xsl"/>
  <xsl:include href="content.xsl"/>
  <xsl:include href="score.xsl"/>
  <xsl:include href="structure.xsl"/>
  <xsl:include href="header.xsl"/>
  <xsl:include href="mend.xsl"/>
  <xsl:include href="report.xsl"/>

  <xsl:function name="norm:is-ours" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="exists(lib:origin($tei))"/>
  </xsl:function>

  <!-- Whether TEI is in our form, and nobody has since added anything that has no tier or taken the blocks away. -->
  <xsl:function name="norm:is-normal" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="tiers" as="map(*)"
      select="map:merge(lib:categories($tei) ! map:entry('#' || @xml:id, true()))"/>
    <xsl:sequence select="norm:is-ours($tei) and $tei/parent::document-node()
      and not($tei/standOff//span) and (
        every $part in lib:parts($tei/text/body)
        satisfies $part ! (
          if (self::annotationBlock)
          then not(*) or $tiers(string(@ana)) and not(spanGrp[not($tiers(string(@ana)) or @subtype = 'notation')])
          else not(self::u or self::spanGrp) and (not(@start) or $tiers(string(@ana)))))"/>
  </xsl:function>

  <xsl:function name="norm:normalized" as="element(TEI)">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="places" as="map(xs:string, xs:integer)"
      select="map:merge((root($tei)//teiHeader | $tei)/descendant-or-self::* ! map:entry(generate-id(), position()))"/>
    <xsl:variable name="basis" as="map(*)" select="map {'places': $places,
      'points': norm:declared-points($tei, $places), 'templates': norm:templates($tei), 'ours': norm:is-ours($tei)}"/>
    <xsl:variable name="items" as="map(*)*" select="norm:carriers($tei) ! norm:item(., $basis)"/>
    <xsl:variable name="points" as="map(*)*" select="norm:ordered($basis?points?*,
      $items ! (?points?1, ?node/self::u[*] ! norm:inner-points(., $basis)?2, ?points?2))"/>
    <xsl:variable name="known" as="map(*)"
      select="map:put($basis, 'order', map:merge($points ! map:entry(?id, position())))"/>
    <xsl:variable name="transcript" as="document-node()">
      <xsl:document>
        <xsl:call-template name="ts:transcript">
          <xsl:with-param name="lib:draft" select="true()" tunnel="yes"/>
          <xsl:with-param name="score">
            <xsl:call-template name="norm:score">
              <xsl:with-param name="tei" select="$tei"/>
              <xsl:with-param name="items" select="$items"/>
              <xsl:with-param name="points" select="$points"/>
              <xsl:with-param name="known" select="$known" tunnel="yes"/>
            </xsl:call-template>
          </xsl:with-param>
        </xsl:call-template>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="framed" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="$transcript/*" mode="norm:frame">
          <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
          <xsl:with-param name="known" select="$known" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:document>
    </xsl:variable>
    <xsl:if test="empty($items) and not(lib:categories($tei)) and $tei/text//body[normalize-space()]">
      <xsl:sequence select="ts:fail('no-tiers', 'The file has no tiers, so there is nothing to convert.', ())"/>
    </xsl:if>
    <xsl:sequence select="norm:report($tei, $items, $points), $framed/*"/>
  </xsl:function>

</xsl:stylesheet>
