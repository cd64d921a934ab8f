<?xml version="1.0" encoding="UTF-8"?>
<!-- The notation for overlaps, the brackets of stretches, marks and codes. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="notation:span" match="tei:spanGrp[@subtype = 'notation']/tei:span" use="@from, @to"/>

  <xsl:template match="tei:anchor[@type = 'overlap']" mode="notation:sign" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbol" as="element()?" select="notation:typed('overlap', @subtype, $rendering)"/>
    <xsl:sequence select="
      if ($symbol) then lib:text((@rend[notation:symbol(., $rendering?to) is $symbol], $symbol/@text)[1])
      else notation:lost('overlap brackets', ., $rendering)"/>
  </xsl:template>

  <!-- A bracket or mark goes with its label: without the span, or the attribute that holds it, nothing is written. -->
  <xsl:template match="tei:anchor[@subtype = ('start', 'end', 'point')][@xml:id][not(@synch)]" mode="notation:sign">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="label" as="xs:string?" select="notation:label(., $rendering)"/>
    <xsl:variable name="role" as="xs:string"
      select="map {'start': 'open', 'end': 'close', 'point': 'mark'}(string(@subtype))"/>
    <xsl:variable name="symbol" as="element()?" select="notation:marker($role, @type, $label, $rendering?to)"/>
    <xsl:variable name="spelling" as="xs:string?"
      select="@rend[notation:symbol(., $rendering?to)[@type = current()/@type]
        ! notation:value(., current()/@rend) = $label]"/>
    <xsl:variable name="pad" as="xs:string?" select="' '[$symbol/@padded and not($rendering?same)]"/>
    <xsl:choose>
      <xsl:when test="empty($label)"/>
      <xsl:when test="$symbol">{$pad[$role eq 'close']}{($spelling,
        notation:spelling($symbol, $label))[1]}{$pad[$role eq 'open']}</xsl:when>
      <xsl:when test="$label and $role ne 'close'">
        <xsl:sequence select="notation:lost(@type || ' ' || lib:quoted($label), .., $rendering)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="notation:label" as="xs:string?">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="holder" as="element()?" select="$anchor/@corresp/id(lib:target(.))"/>
    <xsl:sequence select="$anchor ! (
      if (not(@corresp)) then key('notation:span', '#' || @xml:id)[../@type = $anchor/@type][1]
      else if ($holder/self::tei:w) then $holder/@norm
      else (@rend ! notation:symbol(., $rendering?from)
      ! notation:value(., $anchor/@rend)[lib:language-tag(.) = $holder/@xml:lang],
        lib:language-code($holder/@xml:lang))[1])"/>
  </xsl:function>

  <!-- An element that is written as a code after its content. If it was not read as one, its scope needs brackets. -->
  <xsl:template name="notation:as-code" as="node()*">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="readings" as="element()+"
      select="if (tei:choice/tei:seg and not(node()[2])) then tei:choice/tei:seg else ."/>
    <xsl:variable name="codes" as="element()*"
      select="$rendering?to?symbols[@element = local-name(current())][@scope]"/>
    <xsl:variable name="bare" as="xs:boolean" select="@rend = ('code', 'joined-code') or not($readings[1]/node()[2])"/>
    <xsl:variable name="space" as="xs:string?" select="' '[not(current()/@rend = 'joined-code')]"/>
    <xsl:text>{notation:marker('open', 'scope', (), $rendering?to)[not($bare)]/@text}</xsl:text>
    <xsl:apply-templates select="$readings[1]/node()" mode="ts:render"/>
    <xsl:text>{notation:marker('close', 'scope', (), $rendering?to)[not($bare)]/@text}</xsl:text>
    <xsl:text>{$codes[not($readings[2] or contains(@text, '{}'))][1] ! ($space || @text)}</xsl:text>
    <xsl:for-each select="tail($readings)">
      <xsl:variable name="frame" as="xs:string?" select="$codes[contains(@text, '{}')][1]/@text"/>
      <xsl:text>{$space}{substring-before($frame, '{}')}</xsl:text>
      <xsl:apply-templates mode="ts:render"/>
      <xsl:text>{substring-after($frame, '{}')}</xsl:text>
    </xsl:for-each>
  </xsl:template>

</xsl:stylesheet>
