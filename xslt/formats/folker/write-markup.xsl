<?xml version="1.0" encoding="UTF-8"?>
<!--
  Writes the markup of the parse level 2. write-contributions.xsl describes the tunnel parameters, and written.xsl
  accounts for the attributes.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- What has no rule here says so. -->
  <xsl:template match="tei:*" mode="ts:to-folker" priority="-1">
    <xsl:variable name="fate" as="xs:string"
      select="if (normalize-space()) then 'is reduced to its text' else 'is left out'"/>
    <xsl:sequence select="lib:report-leftovers(lib:leftover(., 'lost-markup', $fate))"/>
    <xsl:apply-templates select="if (self::tei:choice) then *[1] else node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:w//text()" mode="ts:to-folker">
    <xsl:param name="folker:small-letters" as="xs:boolean" tunnel="yes"/>
    <xsl:value-of select="lib:rendered-text(.) ! (if ($folker:small-letters) then lower-case(.) else .)"/>
  </xsl:template>

  <!-- These levels store no spaces. Any other text between the tokens is taken for tokens too. -->
  <xsl:template match="tei:*/text()" mode="ts:to-folker" priority="0" as="element()*">
    <xsl:for-each select="tokenize(if (normalize-space()) then lib:rendered-text(.) else '')">
      <xsl:element name="{if (matches(., '[\p{L}\p{N}]')) then 'w' else 'p'}">{.}</xsl:element>
    </xsl:for-each>
  </xsl:template>

  <!-- Where cGAT changes the spelling, as it does that of capitals, the source's becomes the normal form. -->
  <xsl:template match="tei:w[not(ancestor::tei:w)]" mode="ts:to-folker" as="element(w)">
    <xsl:param name="folker:is-own" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="content" as="item()*"><xsl:apply-templates mode="#current"/></xsl:variable>
    <w>
      <xsl:sequence select="folker:kept-attributes(., 'w')"/>
      <xsl:if test="not($folker:is-own) and string-join($content) ne lib:token-text(.)">
        <xsl:attribute name="n" select="lib:token-text(.)"/>
      </xsl:if>
      <xsl:sequence select="folker:analysis(.)"/>
      <xsl:if test="@type = 'assimilated'">
        <xsl:attribute name="transition" select="@type"/>
      </xsl:if>
      <xsl:sequence select="$content"/>
    </w>
  </xsl:template>

  <!-- Sounds that were left out show in the normal form. -->
  <xsl:template match="tei:w//tei:seg[@type = 'omitted']" mode="ts:to-folker" as="empty-sequence()"/>

  <xsl:template match="tei:pc" mode="ts:to-folker" as="element(p)">
    <p><xsl:sequence select="folker:kept-attributes(., 'p')"/>{folker:text(.)}</p>
  </xsl:template>

  <xsl:template match="tei:pc[@type = 'false-start']" mode="ts:to-folker" as="element(false-start)">
    <false-start><xsl:sequence select="folker:kept-attributes(., 'false-start')"/></false-start>
  </xsl:template>

  <xsl:template match="tei:pause[@subtype = 'hesitation'][@type = 'short'][not(@dur)]" mode="ts:to-folker"
    as="element(hesitation)">
    <hesitation><xsl:sequence select="folker:kept-attributes(., 'hesitation')"/></hesitation>
  </xsl:template>

  <!-- Only FOLKER's own marks go back. In cGAT the timeline shows an overlap. -->
  <xsl:template match="tei:anchor[@type = 'overlap'][not(@synch)]" mode="ts:to-folker" as="element(overlap)?">
    <xsl:param name="folker:is-own" as="xs:boolean" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$folker:is-own">
        <overlap position="{@subtype}"><xsl:sequence select="folker:kept-attributes(., 'overlap')"/></overlap>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:pause" mode="ts:to-folker" as="element(pause)">
    <xsl:variable name="kept" as="attribute()*" select="folker:kept-attributes(., 'pause')"/>
    <xsl:variable name="seconds" as="xs:decimal?"
      select="@dur[. castable as xs:dayTimeDuration] ! (xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S'))"/>
    <xsl:variable name="lengths" as="xs:string*">
      <!-- The spelling in @rend, such as 0.40, is used while it says the same as @dur. -->
      <xsl:sequence select="translate(@rend, '()', '')[lib:number(.) = $seconds], $seconds ! folker:seconds(.)"/>
      <xsl:sequence select="@type[map:contains($folker:pauses, .)], $kept[self::attribute(duration)]"/>
      <xsl:sequence select="if (@rend = $folker:unspecified-pause) then 'unspecified' else folker:measured(.)"/>
    </xsl:variable>
    <pause duration="{($lengths, 'micro')[1]}"><xsl:sequence select="$kept[not(self::attribute(duration))]"/></pause>
  </xsl:template>

  <!-- cGAT has one or two decimals. -->
  <xsl:function name="folker:seconds" as="xs:string">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:sequence select="format-number($seconds, '0.0#')"/>
  </xsl:function>

  <!-- An aligner's pause has times in place of a length. -->
  <xsl:function name="folker:measured" as="xs:string?">
    <xsl:param name="pause" as="element(tei:pause)"/>
    <xsl:variable name="start" as="attribute()?" select="($pause/@start, $pause/preceding-sibling::*[1]/@synch)[1]"/>
    <xsl:variable name="end" as="attribute()?" select="($pause/@end, $pause/following-sibling::*[1]/@synch)[1]"/>
    <xsl:sequence select="(lib:time-at($end) - lib:time-at($start))[. gt 0] ! folker:seconds(.)"/>
  </xsl:function>

  <xsl:template match="tei:vocal[matches(., '^(short|medium|long) breathe (in|out)$')]" mode="ts:to-folker"
    as="element(breathe)">
    <xsl:variable name="length" as="xs:string" select="substring-before(., ' breathe ')"/>
    <breathe type="{substring-after(., ' breathe ')}" length="{index-of($folker:lengths, $length)}">
      <xsl:sequence select="folker:kept-attributes(., 'breathe')"/>
    </breathe>
  </xsl:template>

  <xsl:template match="tei:vocal | tei:kinesic | tei:incident | tei:gap | tei:note | tei:writing" mode="ts:to-folker"
    as="element(non-phonological)">
    <xsl:variable name="actor" as="element()?" select="self::*[ancestor::tei:TEI]/@who/id(lib:target(.))[1]"/>
    <xsl:variable name="text" as="xs:string?" select="if (* or string()) then folker:text(.) else (@reason, @type)[1]"/>
    <non-phonological description="{$actor[current()/ancestor::tei:u]/@n, $text}">
      <xsl:sequence select="folker:kept-attributes(., 'non-phonological')"/>
    </non-phonological>
  </xsl:template>

  <!-- FOLKER now has a word of plus signs for what was not understood. Its former element goes back as it came. -->
  <xsl:template match="tei:gap[@unit = 'syllable'][@quantity castable as xs:unsignedShort]" mode="ts:to-folker"
    as="element()">
    <xsl:param name="folker:is-own" as="xs:boolean" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="$folker:is-own and not(folker:entry(., 'w'))">
        <unintelligible length="{@quantity}">
          <xsl:sequence select="folker:kept-attributes(., 'unintelligible')"/>
        </unintelligible>
      </xsl:when>
      <xsl:otherwise>
        <w><xsl:sequence select="folker:kept-attributes(., 'w')"/>{folker:plus-signs(xs:integer(@quantity))}</w>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:gap[@reason = ('incomprehensible', 'inaudible')][not(@quantity or *)]" mode="ts:to-folker"
    as="element(non-phonological)">
    <non-phonological description="unverständlich"/>
  </xsl:template>

  <!-- Within a word, or within another doubt, FOLKER would lose the letters. -->
  <xsl:template match="tei:unclear[not(ancestor::tei:w or ancestor::tei:unclear)]" mode="ts:to-folker"
    as="element(uncertain)">
    <uncertain>
      <xsl:sequence select="folker:kept-attributes(., 'uncertain')"/>
      <xsl:apply-templates mode="#current"/>
    </uncertain>
  </xsl:template>

  <xsl:template match="tei:unclear[not(ancestor::tei:w or ancestor::tei:unclear)]/tei:choice" mode="ts:to-folker">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:unclear/tei:choice/tei:seg[1] | tei:seg[@type = 'contribution']" mode="ts:to-folker">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:unclear/tei:choice/*[preceding-sibling::*]" mode="ts:to-folker" priority="1"
    as="element(alternative)">
    <alternative>
      <xsl:sequence select="folker:kept-attributes(., 'alternative')"/>
      <xsl:choose>
        <xsl:when test="self::tei:seg"><xsl:apply-templates mode="#current"/></xsl:when>
        <xsl:otherwise><xsl:next-match/></xsl:otherwise>
      </xsl:choose>
    </alternative>
  </xsl:template>

  <xsl:function name="folker:text" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="string-join((if ($element/tei:desc) then $element/tei:desc else $element)
      ! lib:rendered-text(.//text()), '; ')"/>
  </xsl:function>

</xsl:stylesheet>
