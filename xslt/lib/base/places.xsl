<?xml version="1.0" encoding="UTF-8"?>
<!--
  Where a message's subject is. Saxon-HE knows no line numbers, so a place gives the driver clues, the surest first:

    line      the line itself, from a reader of text; from a reader of XML, a path in the input
    id        the id or name of the thing in the source
    path      its positions in the tree that the step was given, with the "name" of the element
    within    the ids of what holds it, the nearest first
    quote     the beginning of its text
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="lib:place" on-no-match="fail"/>

  <xsl:template match="." mode="lib:place" as="element(ts:place)?">
    <xsl:where-populated><ts:place>{.}</ts:place></xsl:where-populated>
  </xsl:template>

  <xsl:template match=".[. instance of map(*)]" mode="lib:place" as="element(ts:place)">
    <ts:place line="{?line}">
      <xsl:if test="exists(?file)">
        <xsl:attribute name="file" select="?file"/>
      </xsl:if>
      <xsl:value-of select="?text"/>
    </ts:place>
  </xsl:template>

  <xsl:template match="@* | text() | comment()" mode="lib:place" as="element(ts:place)?">
    <xsl:apply-templates select=".." mode="#current"/>
  </xsl:template>

  <xsl:template match="/" mode="lib:place" as="element(ts:place)?">
    <xsl:apply-templates select="*[1]" mode="#current"/>
  </xsl:template>

  <!-- The text of the root, and of its children that have parts, is a whole document run together. -->
  <xsl:template match="*" mode="lib:place" as="element(ts:place)">
    <xsl:variable name="text" as="xs:string?"
      select="if (* and not(../parent::*) or self::tei:body) then () else string()"/>
    <xsl:variable name="names" as="attribute()*"
      select="@xml:id, @*[matches(lower-case(local-name()), '(^|_|-)(id|name)$')]"/>
    <!-- What was said is easier to recognise than an id, which may be one of our making. -->
    <xsl:variable name="is-talk" as="xs:boolean" select="exists(ancestor::tei:body) and not(self::tei:div)"/>
    <xsl:variable name="label" as="xs:string?"
      select="(if ($is-talk) then ($text, @n, $names) else (@n, @url, $names, $text))[normalize-space()][1]"/>
    <xsl:variable name="described" as="xs:string*"
      select="if (ancestor::tei:xenoData) then tokenize(@ref) ! substring-after(., '#') else ()"/>
    <ts:place name="{local-name()}" path="{lib:path(., $lib:every-place)}"
      quote="{lib:first-line((@url, descendant::text()[normalize-space()][1], $label)[1])}"
      within="{reverse(ancestor-or-self::*[parent::*]/@xml:id), $described}">
      <xsl:value-of select="local-name(), $label ! lib:quoted(.)"/>
    </ts:place>
  </xsl:template>

  <xsl:template match="ts:tier" mode="lib:place" as="element(ts:place)">
    <ts:place id="{@name}" within="{@id}"><xsl:sequence select="@line"/>tier {lib:quoted(@name)}</ts:place>
  </xsl:template>

  <xsl:template match="ts:point" mode="lib:place" as="element(ts:place)">
    <ts:place id="{@id}"><xsl:sequence select="@line"/>{'point', @id, @time ! ('at ' || . || ' s')}</ts:place>
  </xsl:template>

  <xsl:template match="ts:annotation" mode="lib:place" as="element(ts:place)">
    <xsl:variable name="time" as="xs:string?" select="../.. ! lib:times-as-shown(.)(string(current()/@start))"/>
    <ts:place id="{@id}" quote="{lib:first-line(.)}" within="{@continues, @parent}">
      <xsl:sequence select="@line"/>
      <xsl:text>{lib:quoted(.), 'in tier', lib:quoted(../@name), $time ! ('at ' || . || ' s')}</xsl:text>
    </ts:place>
  </xsl:template>

  <xsl:function name="lib:first-line" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="substring(tokenize(substring($text, 1, 200), '\s*\n\s*')[.][1], 1, 40)"/>
  </xsl:function>

  <!-- For one of very many elements, counting its siblings would add up to quadratic time. -->
  <xsl:function name="lib:path" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="is-one-of-many" as="xs:boolean"/>
    <xsl:variable name="positions" as="xs:integer+" select="$element/ancestor-or-self::* ! (
      if ($is-one-of-many and ..) then lib:positions(..)(generate-id()) else count(preceding-sibling::*) + 1)"/>
    <xsl:sequence select="'/*[' || string-join($positions, ']/*[') || ']'"/>
  </xsl:function>

  <xsl:function name="lib:positions" as="map(xs:string, xs:integer)" cache="yes">
    <xsl:param name="parent" as="node()"/>
    <xsl:sequence select="map:merge($parent/* ! map:entry(generate-id(), position()))"/>
  </xsl:function>

  <xsl:function name="lib:times-as-shown" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="score" as="node()"/>
    <xsl:sequence select="map:merge($score/ts:point[@time] ! map:entry(string(@id), string(@time)))"/>
  </xsl:function>

  <!-- The driver sets this for a reader, as later steps have only the TEI, which knows nothing of lines. -->
  <xsl:param name="lib:tells-lines" as="xs:boolean" select="false()"/>

  <!-- For a tier or annotation of the score that is made of an element without an id. -->
  <xsl:function name="lib:line-of" as="attribute(line)?">
    <xsl:param name="element" as="element()"/>
    <xsl:if test="$lib:tells-lines">
      <xsl:attribute name="line"
        select="'(//*)[' || map:get(lib:ordinals(root($element)), generate-id($element)) || ']'"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:ordinals" as="map(*)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="map:merge($root/descendant-or-self::* ! map:entry(generate-id(), position()))"/>
  </xsl:function>

  <xsl:function name="lib:tell-lines" as="empty-sequence()">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:if test="$lib:tells-lines">
      <xsl:message>
        <ts:lines>{$score/ts:tier ! (., ts:annotation)[@line] ! (translate(@id, ' ', '_'), @line)}</ts:lines>
      </xsl:message>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
