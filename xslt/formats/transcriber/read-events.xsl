<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads the text of a segment with its events and comments. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>A regular expression for the descriptions of Transcriber's noises that are made with the voice. These
    become "vocal" elements, and other noises become "incident".</xd:desc></xd:doc>
  <xsl:param name="transcriber-vocal" as="xs:string"
    select="'^(r|i|e|n|bb|bg|pf|tx|sif|ch)$|rire|laugh|breath|respir|cough|toux|sigh|soupir|sneez|sniff|throat|whisp'"/>

  <xsl:mode name="trs:content" on-no-match="fail" on-multiple-match="fail"/>

  <!-- The line breaks round a milestone are layout, and stand for a space. -->
  <xsl:template match="node()" mode="trs:content">
    <xsl:apply-templates select="." mode="ts:from-transcriber"/>
    <xsl:if test="position() ne last()">
      <xsl:text> </xsl:text>
    </xsl:if>
  </xsl:template>

  <!-- White space between words stays as it is. Few texts have any but single spaces, and so need the dear way. -->
  <xsl:template match="Turn/text()" mode="ts:from-transcriber" as="text()">
    <xsl:value-of select="lib:stripped(.)"/>
  </xsl:template>

  <!-- The editor's brackets for each extent: [x-] begins, [-x] ends, and +[x] and [x]+ go with a word. -->
  <xsl:variable name="trs:brackets" as="map(xs:string, map(xs:string, xs:string))" select="map {
    'begin': map {'open': '[', 'close': '-]'},
    'end': map {'open': '[-', 'close': ']'},
    'previous': map {'open': '+[', 'close': ']'},
    'next': map {'open': '[', 'close': ']+'}}"/>

  <xsl:template match="Event" mode="ts:from-transcriber" as="element(tei:incident)">
    <incident><xsl:call-template name="trs:event-content"/></incident>
  </xsl:template>

  <xsl:template match="Event[trs:event-type(string(@type)) eq 'noise'][trs:is-vocal(string(@desc))]"
    mode="ts:from-transcriber" as="element(tei:vocal)">
    <vocal><xsl:call-template name="trs:event-content"/></vocal>
  </xsl:template>

  <!-- The editor's list has [pi] for speech that is unintelligible, and [pif] for what is too faint. -->
  <xsl:template match="Event[@type = 'pronounce'][@desc = ('pi', 'pif')][not(@extent[. ne 'instantaneous'])]"
    mode="ts:from-transcriber" priority="1" as="element(tei:gap)">
    <gap reason="{if (@desc eq 'pi') then 'incomprehensible' else 'inaudible'}" rend="[pronounce={@desc}]"/>
  </xsl:template>

  <!-- @rend shows an event as the editor does, unless it is a plain noise. -->
  <xsl:template name="trs:event-content" as="node()+">
    <xsl:context-item as="element(Event)" use="required"/>
    <xsl:variable name="type" as="xs:string" select="trs:event-type(string(@type))"/>
    <xsl:variable name="extent" as="xs:string?" select="@extent[not(. = ('', 'instantaneous'))]"/>
    <xsl:attribute name="type" select="$type"/>
    <xsl:if test="$extent">
      <xsl:attribute name="subtype" select="lib:token($extent)"/>
    </xsl:if>
    <xsl:if test="$extent or $type ne 'noise'">
      <xsl:variable name="brackets" as="map(xs:string, xs:string)"
        select="($extent ! $trs:brackets(.), map {'open': '[', 'close': ']'})[1]"/>
      <xsl:variable name="label" as="xs:string"
        select="if ($type eq 'noise') then string(@desc) else $type || '=' || @desc"/>
      <xsl:attribute name="rend" select="$brackets?open || $label || $brackets?close"/>
    </xsl:if>
    <desc>{@desc}</desc>
  </xsl:template>

  <!-- A file has many events, but few types and descriptions. -->
  <xsl:function name="trs:event-type" as="xs:string" cache="yes">
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="if ($type) then lib:token($type) else 'noise'"/>
  </xsl:function>

  <xsl:function name="trs:is-vocal" as="xs:boolean" cache="yes">
    <xsl:param name="description" as="xs:string"/>
    <xsl:sequence select="matches($description, $transcriber-vocal, 'i')"/>
  </xsl:function>

  <xsl:template match="Vocal" mode="ts:from-transcriber" as="element(tei:vocal)">
    <vocal type="vocal"><desc>{@desc}</desc></vocal>
  </xsl:template>

  <xsl:template match="Comment" mode="ts:from-transcriber" as="element(tei:note)">
    <note>{@desc}</note>
  </xsl:template>

  <xsl:template match="Turn/*" mode="ts:from-transcriber" priority="-0.5" as="text()">
    <xsl:sequence select="ts:loss('lost-markup', 'Transcriber has no element ' || name() || '. Its text is kept.', .)"/>
    <xsl:value-of select="."/>
  </xsl:template>

</xsl:stylesheet>
