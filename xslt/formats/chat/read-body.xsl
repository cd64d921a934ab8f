<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines of a CHAT transcript as tiers: one per speaker, per dependent tier of a speaker, and per kind of header.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="chat:main-lines" match="main-line" use="@speaker"/>

  <!-- Each speaker has a main tier, even a silent one, and below it the dependent tiers. The headers come last. -->
  <xsl:template name="chat:tiers" as="element(ts:tier)*">
    <xsl:param name="body" as="element(body)"/>
    <xsl:param name="speakers" as="element(speaker)*"/>
    <xsl:variable name="groups" as="map(xs:string, element()+)*">
      <xsl:for-each-group select="$body/*/*[not(self::main-line)]"
        group-by="@name || '&#9;' || @lane || '&#9;' || @speaker">
        <xsl:map-entry key="string(@id)" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="first-lines" as="element()*" select="$groups ! head(?*)"/>
    <xsl:variable name="tiers" as="element()*" select="
      for $speaker in $speakers return ($speaker, $first-lines[@speaker = $speaker/@code]),
      $first-lines[not(@speaker)]"/>
    <xsl:variable name="main-tiers" as="map(xs:string, xs:string)"
      select="map:merge($tiers ! (if (self::speaker) then map:entry(string(@code), 'tier' || position()) else ()))"/>
    <xsl:apply-templates select="$tiers" mode="chat:tier">
      <xsl:with-param name="body" select="$body"/>
      <xsl:with-param name="speakers" select="$speakers"/>
      <xsl:with-param name="main-tiers" select="$main-tiers"/>
      <xsl:with-param name="lines" select="map:merge($groups)"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- Makes a main tier of its speaker, and any other tier of its first line, by whose id $lines has them all. -->
  <xsl:mode name="chat:tier" on-no-match="fail"/>

  <xsl:template match="speaker" mode="chat:tier">
    <xsl:param name="body" as="element(body)"/>
    <ts:tier id="tier{position()}" name="{@code}" role="speech" speaker="{@id}">
      <xsl:apply-templates select="key('chat:main-lines', @code, $body)" mode="chat:annotation"/>
    </ts:tier>
  </xsl:template>

  <xsl:template match="utterance/dependent-line" mode="chat:tier">
    <xsl:param name="speakers" as="element(speaker)*"/>
    <xsl:param name="main-tiers" as="map(xs:string, xs:string)"/>
    <xsl:param name="lines" as="map(xs:string, element()+)"/>
    <xsl:variable name="suffix" as="xs:string" select="if (@lane = 1) then '' else ' (' || @lane || ')'"/>
    <ts:tier id="tier{position()}" name="{@name}@{@speaker}{$suffix}" role="annotation" type="{substring(@name, 2)}"
      line="{@line}"
      speaker="{$speakers[@code = current()/@speaker]/@id}" parent="{$main-tiers(@speaker)}" relation="association">
      <xsl:apply-templates select="$lines(@id)" mode="chat:annotation"/>
    </ts:tier>
  </xsl:template>

  <xsl:template match="header-line | prelude/dependent-line" mode="chat:tier">
    <xsl:param name="lines" as="map(xs:string, element()+)"/>
    <ts:tier id="tier{position()}" name="{@name}" role="annotation" type="{substring(@name, 2)}" line="{@line}">
      <xsl:apply-templates select="$lines(@id)" mode="chat:annotation"/>
    </ts:tier>
  </xsl:template>

  <xsl:mode name="chat:annotation" on-no-match="fail"/>

  <xsl:template match="main-line" mode="chat:annotation">
    <xsl:param name="places" as="map(*)" tunnel="yes"/>
    <ts:annotation id="{@id}" line="{@line}" start="{chat:point-id($places(chat:first-point(.)))}"
      end="{chat:point-id($places(chat:last-point(.)))}">
      <xsl:apply-templates mode="chat:content"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="utterance/dependent-line" mode="chat:annotation">
    <ts:annotation id="{@id}" line="{@line}" parent="{../main-line[1]/@id}">
      <xsl:apply-templates mode="chat:content"/>
    </ts:annotation>
  </xsl:template>

  <!-- A header is an instant, unless it opens a gem. -->
  <xsl:template match="header-line | prelude/dependent-line" mode="chat:annotation">
    <xsl:param name="gem-ends" as="map(xs:string, xs:integer?)" tunnel="yes"/>
    <xsl:variable name="start" as="xs:integer">
      <xsl:apply-templates select="." mode="chat:start"/>
    </xsl:variable>
    <ts:annotation id="{@id}" line="{@line}" start="{chat:point-id($start)}"
      end="{chat:point-id(max(($start, $gem-ends(@id))))}">
      <xsl:apply-templates mode="chat:content"/>
    </ts:annotation>
  </xsl:template>

</xsl:stylesheet>
