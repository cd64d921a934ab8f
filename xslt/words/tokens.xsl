<?xml version="1.0" encoding="UTF-8"?>
<!-- The content of an utterance whose words align.xsl has found in its text. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="words:aligned-content" as="node()*">
    <xsl:context-item as="element(tei:u)" use="required"/>
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:param name="tokenized" as="map(*)" tunnel="yes"/>
    <xsl:param name="words" as="map(*)*" tunnel="yes"/>
    <xsl:variable name="u" as="element(tei:u)" select="."/>
    <xsl:variable name="owner" as="xs:string?" select="$family?words ! ('#' || $u/@xml:id)"/>
    <xsl:variable name="found" as="map(*)*" select="$words[exists(?id)]"/>
    <xsl:variable name="link" as="xs:string" select="words:anchor-link($u, $found ! (?from, ?to))"/>
    <xsl:for-each select="$found">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="annotation" as="xs:string?" select="?span/@xml:id ! ('#' || .)"/>
      <xsl:choose>
        <xsl:when test="?gap = ('', ' ')">{?gap}</xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="words:loose-tokens(?gap, $u/@xml:id || '.w' || ?n || 'a', $owner)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="?from and (normalize-space(?gap) or not(?from eq $found[$i - 1]?to))">
        <xsl:sequence select="words:anchor(?from, $link)"/>
      </xsl:if>
      <xsl:if test="?lead">
        <xsl:sequence select="words:loose-tokens(?lead, $u/@xml:id || '.w' || ?n || 'b', $annotation)"/>
      </xsl:if>
      <xsl:apply-templates select="." mode="words:token"/>
      <xsl:if test="?trail">
        <xsl:sequence select="words:loose-tokens(?trail, $u/@xml:id || '.w' || ?n || 'c', $annotation)"/>
      </xsl:if>
      <xsl:sequence select="?to ! words:anchor(., $link)"/>
    </xsl:for-each>
    <xsl:sequence select="words:loose-tokens($tokenized?rest, @xml:id || '.w', $owner)"/>
  </xsl:template>

  <!-- The attribute by which the anchors name their points: @synch, unless that would break the timeline's order. -->
  <xsl:function name="words:anchor-link" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="points" as="xs:string*"/>
    <xsl:variable name="all" as="xs:string+" select="'#' || lib:start($u), $points, '#' || lib:end($u)"/>
    <xsl:sequence select="
      if (empty($points) or words:are-in-order($all, $u/ancestor::tei:TEI[1])) then 'synch' else 'corresp'"/>
  </xsl:function>

  <!-- Whether anchors at these points would stand in the timeline's order, as ISO 24624 asks. -->
  <xsl:function name="words:are-in-order" as="xs:boolean">
    <xsl:param name="pointers" as="xs:string*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="lib:point-times($tei)"/>
    <xsl:variable name="whens" as="element()*"
      select="if (lib:has-all-times($tei)) then () else $pointers ! id(lib:target(.), $tei)"/>
    <xsl:sequence select="lib:ascending($pointers ! $times(.)) and not(true() = for-each-pair($whens, tail($whens),
      function ($one, $next) {not($one/@interval and $next/@interval) and $one >> $next}))"/>
  </xsl:function>

  <xsl:function name="words:anchor" as="element(tei:anchor)">
    <xsl:param name="point" as="xs:string"/>
    <xsl:param name="link" as="xs:string"/>
    <anchor type="word"><xsl:attribute name="{$link}" select="$point"/></anchor>
  </xsl:function>

  <xsl:mode name="words:token" on-no-match="fail"/>

  <xsl:template match=".[?element eq 'w']" mode="words:token" priority="1" as="element(tei:w)">
    <w>
      <xsl:call-template name="words:token-attributes"/>
      <xsl:choose>
        <xsl:when test="exists(?morphemes?texts)">
          <xsl:sequence select="words:m-elements(?morphemes)"/>
        </xsl:when>
        <xsl:otherwise>{?text}</xsl:otherwise>
      </xsl:choose>
    </w>
  </xsl:template>

  <xsl:template match=".[?element eq 'pc']" mode="words:token" as="element(tei:pc)">
    <pc><xsl:call-template name="words:token-attributes"/>{?text}</pc>
  </xsl:template>

  <xsl:template match=".[?element eq 'pause']" mode="words:token" as="element(tei:pause)">
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:variable name="category" as="element()?" select="$family?words ! $family?tiers(.)?category"/>
    <xsl:variable name="ends" as="xs:decimal*"
      select="(?from, ?to) ! id(lib:target(.), $category) ! lib:number(@interval)"/>
    <pause>
      <xsl:call-template name="words:token-attributes"/>
      <xsl:if test="$ends[2] gt $ends[1]">
        <xsl:attribute name="dur" select="'PT' || round($ends[2] - $ends[1], 3) || 'S'"/>
      </xsl:if>
      <xsl:attribute name="{if (?text) then 'rend' else 'n'}" select="if (?text) then ?text else ?core"/>
    </pause>
  </xsl:template>

  <xsl:template match=".[?element eq 'incident']" mode="words:token" as="element(tei:incident)">
    <incident>
      <xsl:call-template name="words:token-attributes"/>
      <desc>{substring(?text, 3, string-length(?text) - 4)}</desc>
    </incident>
  </xsl:template>

  <xsl:template name="words:token-attributes" as="attribute()+">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="family" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="xml:id" select="?id"/>
    <xsl:if test="not(?is-own) and ?span">
      <xsl:attribute name="corresp" select="'#' || (?span/@xml:id, ?span/../../tei:u/@xml:id)[1]"/>
    </xsl:if>
    <xsl:for-each select="?values">
      <xsl:attribute name="{$family?tiers(../@ana)?attribute}" select="string()"/>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
