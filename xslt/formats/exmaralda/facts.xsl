<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of an EXMARaLDA basic transcription, for tei/compare.xsl. See lib/facts.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exmaralda="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:key name="exmaralda:speaker" match="speaker" use="@id"/>
  <xsl:key name="exmaralda:tier" match="tier" use="@id"/>

  <!-- What to call each item of the timeline, by id. -->
  <xsl:function name="exmaralda:item-names" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="file" as="document-node()"/>
    <xsl:sequence select="lib:point-names($file/*/basic-body/common-timeline/tli,
      function ($tli) {$tli/@id}, function ($tli) {lib:fact-time($tli/@time, 1)})"/>
  </xsl:function>

  <xsl:template match="/" as="element(ts:facts)">
    <xsl:sequence select="lib:facts(
      lib:expect-root(., QName('', 'basic-transcription'), 'an EXMARaLDA basic transcription'), 'exmaralda')"/>
  </xsl:template>

  <!-- Generated ids, and what the rules below say in other words. -->
  <xsl:template mode="ts:facts" match="speaker/@id | tier/@id | tli/@id | tli/@time | event/@start | event/@end"/>

  <!-- The DTD demands these even when there is nothing to say. -->
  <xsl:template mode="ts:facts" match="(project-name | transcription-name | comment | transcription-convention
    | abbreviation)[not(@* or * or text())] | referenced-file[@url = ''][not(@*[2] or node())]"/>

  <xsl:template mode="ts:facts" match="(head | meta-information | speakertable | basic-body | ud-meta-information
    | ud-speaker-information | ud-tier-information)[not(@*)]">
    <xsl:apply-templates select="* | text()[normalize-space()]" mode="#current"/>
  </xsl:template>

  <xsl:template match="(languages-used | l1 | l2)[not(@* or * or normalize-space())]" mode="ts:facts"/>

  <xsl:template match="basic-body/common-timeline" mode="ts:facts">
    <xsl:sequence
      select="lib:timeline-facts(exmaralda:item-names(/), tli/string(@id), ../tier/event ! (@start, @end))"/>
    <xsl:apply-templates select="*[not(self::tli) or node() or @* except (@id, @time)]" mode="#current"/>
    <xsl:if test="@* or text()[normalize-space()]">
      <xsl:copy><xsl:apply-templates select="@*, text()" mode="#current"/></xsl:copy>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tli" mode="lib:fact-key">
    <xsl:sequence select="lib:fact-key(exmaralda:item-names(/)(string(@id)))"/>
  </xsl:template>

  <xsl:template match="tier-format" mode="lib:fact-key">
    <xsl:sequence select="lib:fact-key(@tierref/exmaralda:named-tier(.))"/>
  </xsl:template>

  <xsl:template match="speakertable/speaker" mode="ts:facts">
    <ts:speaker ts:key="{exmaralda:speaker-name(.)}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </ts:speaker>
  </xsl:template>

  <xsl:template match="basic-body/tier" mode="ts:facts">
    <ts:tier ts:key="{exmaralda:tier-name(.)}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </ts:tier>
  </xsl:template>

  <xsl:template match="tier/@speaker" mode="ts:facts">
    <xsl:attribute name="speaker" select="exmaralda:named-speaker(.)"/>
  </xsl:template>

  <xsl:template match="@tierref" mode="ts:facts">
    <xsl:attribute name="tierref" select="exmaralda:named-tier(.)"/>
  </xsl:template>

  <xsl:template match="tier/event" mode="ts:facts">
    <ts:annotation>
      <xsl:sequence select="lib:fact-times(exmaralda:item-names(/), @start, @end)"/>
      <xsl:apply-templates select="@*, *" mode="#current"/>
      <xsl:value-of select="text()"/>
    </ts:annotation>
  </xsl:template>

  <!-- A reference gives way to the name of what it refers to, if that exists. -->
  <xsl:function name="exmaralda:named-speaker" as="xs:string">
    <xsl:param name="reference" as="attribute(speaker)"/>
    <xsl:sequence select="($reference/key('exmaralda:speaker', .) ! exmaralda:speaker-name(.), $reference)[1]"/>
  </xsl:function>

  <xsl:function name="exmaralda:named-tier" as="xs:string">
    <xsl:param name="reference" as="attribute(tierref)"/>
    <xsl:sequence select="($reference/key('exmaralda:tier', .) ! exmaralda:tier-name(.), $reference)[1]"/>
  </xsl:function>

  <!-- Abbreviations may be empty or repeated. -->
  <xsl:function name="exmaralda:speaker-name" as="xs:string">
    <xsl:param name="speaker" as="element(speaker)"/>
    <xsl:variable name="name" as="xs:string" select="string($speaker/abbreviation[1])"/>
    <xsl:variable name="namesakes" as="xs:integer"
      select="count($speaker/preceding-sibling::speaker[string(abbreviation[1]) eq $name])"/>
    <xsl:sequence select="if ($namesakes eq 0) then $name else $name || ' (' || $namesakes + 1 || ')'"/>
  </xsl:function>

  <xsl:function name="exmaralda:tier-name" as="xs:string">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:sequence select="$tier ! string((@display-name[string()],
      string-join((@speaker/exmaralda:named-speaker(.), '[' || @category || ']'), ' '))[1])"/>
  </xsl:function>

</xsl:stylesheet>
