<?xml version="1.0" encoding="UTF-8"?>
<!-- A sentence as the annotation of a speech tier: its tokens and choices, with spaces and anchors between them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="bridge:utterance" on-no-match="fail"/>

  <xsl:template match="." mode="bridge:utterance">
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="sentence" as="map(*)" select="."/>
    <ts:annotation id="u{$sentence?number}" start="{bridge:point-id($sentence, 'start', $point-ids)}"
      end="{bridge:point-id($sentence, 'end', $point-ids)}">
      <xsl:iterate select="$sentence?words">
        <xsl:param name="time" as="xs:decimal?" select="$sentence?start"/>
        <!-- Anchors must run forwards; a time that does not stays in the word-form's MISC only. -->
        <xsl:variable name="start" as="xs:decimal?" select="?start[. gt $time]"/>
        <xsl:variable name="end" as="xs:decimal?" select="?end[. gt ($start, $time)[1]][. lt $sentence?end]"/>
        <xsl:if test="exists($start)">
          <anchor synch="#{$point-ids($start)}"/>
        </xsl:if>
        <xsl:apply-templates select="." mode="bridge:word"/>
        <xsl:if test="?spaced">
          <xsl:text> </xsl:text>
        </xsl:if>
        <xsl:if test="exists($end)">
          <anchor synch="#{$point-ids($end)}"/>
        </xsl:if>
        <xsl:next-iteration>
          <xsl:with-param name="time" select="($end, $start, $time)[1]"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </ts:annotation>
  </xsl:template>

  <xsl:mode name="bridge:word" on-no-match="fail"/>

  <!-- The lack of a space says join="right", where a token follows that does not say so itself. -->
  <xsl:template match="." mode="bridge:word">
    <xsl:param name="in-choice" as="xs:boolean" select="false()"/>
    <xsl:variable name="token" as="element(token)" select="?token"/>
    <xsl:element name="{if (matches($token, '^[\p{P}\p{S}]+$')) then 'pc' else 'w'}">
      <xsl:attribute name="xml:id" select="?id"/>
      <xsl:if test="$token/@form">
        <xsl:attribute name="norm" select="$token/@form"/>
      </xsl:if>
      <xsl:sequence select="$token/@join[. ne 'right' or $in-choice or not(current()?shows-join)]"/>
      <xsl:value-of select="string($token)"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match=".[exists(?paths)]" mode="bridge:word" as="element(tei:choice)">
    <choice>
      <xsl:for-each select="?paths">
        <seg>
          <xsl:for-each select="?*">
            <xsl:apply-templates select="." mode="#current">
              <xsl:with-param name="in-choice" select="true()"/>
            </xsl:apply-templates>
            <xsl:text>{if (?spaced) then ' ' else ''}</xsl:text>
          </xsl:for-each>
        </seg>
      </xsl:for-each>
    </choice>
  </xsl:template>

</xsl:stylesheet>
