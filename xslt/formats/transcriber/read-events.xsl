<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the text of a segment with its events and comments, and the layer of background noise. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>A regular expression for the descriptions of noises that are made with the voice. Others are
    incidents.</xd:desc></xd:doc>
  <xsl:param name="transcriber-vocal" as="xs:string"
    select="'^(r|i|e|n|bb|bg|pf|tx|sif|ch)$|rire|laugh|breath|respir|cough|toux|sigh|soupir|sneez|sniff|throat|whisp'"/>

  <!-- The line breaks round a milestone are layout, and stand for a space. -->
  <xsl:function name="trs:content" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:for-each select="$nodes">
      <xsl:text>{if (position() gt 1) then ' ' else ''}</xsl:text>
      <xsl:apply-templates select="." mode="ts:from-transcriber"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="Turn/text()" mode="ts:from-transcriber" as="text()">
    <xsl:value-of select="if (. eq normalize-space()) then . else replace(., '^\s+|\s+$', '')"/>
  </xsl:template>

  <!-- @rend shows the extent as the editor does: [x-] begins, [-x] ends, +[x] and [x]+ go with a word. -->
  <xsl:template match="Event" mode="ts:from-transcriber" as="element()">
    <xsl:variable name="type" as="xs:string" select="lib:token((@type[string()], 'noise')[1])"/>
    <xsl:element name="{if ($type eq 'noise' and matches(@desc, $transcriber-vocal, 'i')) then 'vocal'
      else 'incident'}">
      <xsl:attribute name="type" select="$type"/>
      <xsl:for-each select="@extent[string()][. ne 'instantaneous']">
        <xsl:attribute name="subtype" select="lib:token(.)"/>
      </xsl:for-each>
      <xsl:variable name="extent" as="xs:string" select="string(@extent)"/>
      <xsl:if test="$type ne 'noise' or not($extent = ('', 'instantaneous'))">
        <xsl:attribute name="rend" separator="" select="'+'[$extent eq 'previous'], '[', '-'[$extent eq 'end'],
          ($type || '=')[$type ne 'noise'], string(@desc), '-'[$extent eq 'begin'], ']', '+'[$extent eq 'next']"/>
      </xsl:if>
      <desc>{@desc}</desc>
    </xsl:element>
  </xsl:template>

  <xsl:template match="Vocal" mode="ts:from-transcriber" as="element(tei:vocal)">
    <vocal type="vocal"><desc>{@desc}</desc></vocal>
  </xsl:template>

  <xsl:template match="Comment" mode="ts:from-transcriber" as="element(tei:note)">
    <note>{@desc}</note>
  </xsl:template>

  <xsl:template match="Turn/*" mode="ts:from-transcriber" priority="-0.5" as="text()">
    <xsl:sequence select="ts:loss('lost-markup', 'Transcriber has no such element. Its text is kept.', .)"/>
    <xsl:value-of select="."/>
  </xsl:template>

  <!-- A background holds until the next. -->
  <xsl:template name="trs:background" as="element(ts:tier)?">
    <xsl:variable name="changes" as="element(Background)*"
      select="sort($trs:root//Background, (), function ($b) {lib:seconds($b/@time)})"/>
    <xsl:if test="$changes">
      <ts:tier id="background" name="Background" role="incident" type="background">
        <xsl:for-each select="$changes">
          <xsl:variable name="next" as="xs:integer" select="position() + 1"/>
          <xsl:if test="not(@level = 'off')">
            <ts:annotation id="background.{position()}" start="{$trs:points(lib:seconds(@time))}"
              division="{trs:id(../..)}"
              end="{$trs:points(($changes[$next]/lib:seconds(@time), max(map:keys($trs:points)))[1])}"
              >{@type}{@level ! (' (' || . || ')')}</ts:annotation>
          </xsl:if>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
