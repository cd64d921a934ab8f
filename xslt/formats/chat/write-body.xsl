<?xml version="1.0" encoding="UTF-8"?>
<!--
  The body as a tree, in no namespace. A passage is the lines that stay together when the body is put in order:

    <passage ref="a1" place="0.42" speaker="LEA" start="420" end="1850">
      <line name="*LEA">da kommt sie .</line>
      <line name="*LEA">endlich ! <bullet start="420" end="1850"/></line>
      <line name="%eng" ref="a3">Here it comes. At last!</line>
      <change kind="shared-bullet" ref="a1"/>
    </passage>

  Every annotation opens a passage, or stands on a dependent tier of one. @ref is the id of an annotation.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:body" as="document-node(element(body))">
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="hosts" as="map(*)" select="chat:hosts($file)"/>
    <xsl:variable name="by-host" as="map(xs:string, element(ts:annotation)+)">
      <xsl:map>
        <xsl:for-each-group select="$file?score/ts:tier[not(@id = $file?by-word)]/ts:annotation"
          group-by="if (../@role = 'speech') then '' else string((chat:owner(.)/@id, $hosts(chat:aligned(.)/@id))[1])">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <!-- TEI from CHAT has the order of the lines. -->
    <xsl:variable name="ids" as="attribute()*"
      select="$file?tei/tei:text/tei:body//@xml:id[key('lib:identified', ., root($file?score))]"/>
    <xsl:variable name="parts" as="node()*" select="if ($file?native) then $ids | chat:asides($file?tei) else ()"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)" select="
      map:merge($parts ! map:entry(if (self::*) then generate-id() else string(), position()))"/>
    <xsl:variable name="ranks" as="map(xs:string, xs:integer)"
      select="lib:turn-ranks($file?score, lib:origin($file?tei))"/>
    <xsl:document>
      <body>
        <xsl:apply-templates select="chat:asides($file?tei), $by-host('')" mode="chat:passages">
          <xsl:sort select="$positions((@id, generate-id())[1])"/>
          <xsl:sort select="$ranks(string(@start))"/>
          <xsl:with-param name="file" select="$file" tunnel="yes"/>
          <xsl:with-param name="by-host" select="$by-host" tunnel="yes"/>
          <xsl:with-param name="lone-events" select="chat:lone-events($by-host(''), $file)" tunnel="yes"/>
          <xsl:with-param name="positions" select="$positions" tunnel="yes"/>
        </xsl:apply-templates>
      </body>
    </xsl:document>
  </xsl:function>

  <!-- The rule for speech from other tools is in write-turns.xsl. -->
  <xsl:mode name="chat:passages" on-no-match="fail"/>

  <xsl:template match="ts:tier[@role = 'speech']/ts:annotation" mode="chat:passages" priority="2">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$file?verbatim">
        <xsl:call-template name="chat:passage">
          <xsl:with-param name="name" select="'*' || $file?speakers(../@id)"/>
          <xsl:with-param name="content" select="chat:timed-text(., chat:bounds(., $file), $file)"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A header that stood among the utterances of a CHAT file. -->
  <xsl:template match="ts:tier[not(@parent)][matches(@name, '^[@%][^:\s][^:\t\n]*$')]/ts:annotation"
    mode="chat:passages">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$file?native">
        <xsl:call-template name="chat:passage">
          <xsl:with-param name="name" select="../@name"/>
          <xsl:with-param name="content" select="chat:timed-text(., (), $file)"/>
        </xsl:call-template>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:note" mode="chat:passages">
    <xsl:call-template name="chat:aside">
      <xsl:with-param name="name" select="'@Comment'"/>
    </xsl:call-template>
  </xsl:template>

  <!-- A section with a heading is a gem, which lasts until the next. -->
  <xsl:template match="tei:head" mode="chat:passages">
    <xsl:call-template name="chat:aside">
      <xsl:with-param name="name" select="'@G'"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="chat:asides" as="element()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="body" as="element()*" select="$tei/tei:text/tei:body"/>
    <xsl:sequence select="($body/tei:note | $body//tei:div/(tei:note | tei:head))[normalize-space()]"/>
  </xsl:function>

  <!-- A header without times stands before what follows it in the TEI, or else at the end. -->
  <xsl:template name="chat:aside" as="element(passage)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="next" as="xs:string?" select="lib:target(following::*[@start][1]/@start)"/>
    <passage place="{if ($next) then $file?places($next) else max(($file?places?*, 0)) + 1}">
      <xsl:if test="$file?native">
        <xsl:attribute name="in-order" select="true()"/>
      </xsl:if>
      <line name="{$name}" ref="">{lib:description(.)}</line>
    </passage>
  </xsl:template>

  <!-- Some corpora label the silence between utterances on every tier. The bullets show it. -->
  <xsl:template match="ts:tier[@kind]/ts:annotation[lib:is-silence(normalize-space())]" mode="chat:passages"
    priority="0.7"/>

  <!-- Any other annotation that belongs to no utterance. -->
  <xsl:template match="ts:annotation" mode="chat:passages">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:call-template name="chat:passage">
      <xsl:with-param name="name" select="'@Comment'"/>
      <xsl:with-param name="content" as="node()*">
        <xsl:text>{normalize-space(../@name || ': ' || .)}</xsl:text>
        <xsl:sequence select="chat:own-bullet(., $file), chat:text-changes(., $file)"/>
        <change kind="comment" ref="{@id}"/>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- A passage of one line, with the dependent tiers if it is an utterance. -->
  <xsl:template name="chat:passage">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="by-host" as="map(*)" tunnel="yes"/>
    <xsl:param name="positions" as="map(*)" tunnel="yes"/>
    <passage ref="{@id}" place="{$file?places(chat:aligned(.)/@start)}">
      <xsl:if test="map:contains($positions, @id)">
        <xsl:attribute name="in-order" select="true()"/>
      </xsl:if>
      <line name="{$name}" ref="{@id}"><xsl:sequence select="$content"/></line>
      <xsl:call-template name="chat:dependent-lines">
        <xsl:with-param name="annotations" select="$by-host(@id)"/>
        <xsl:with-param name="bounds" select="chat:bounds(., $file)"/>
      </xsl:call-template>
    </passage>
  </xsl:template>

</xsl:stylesheet>
