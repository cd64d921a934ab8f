<?xml version="1.0" encoding="UTF-8"?>
<!--
  What stands at an anchor: overlap brackets, marks and codes. The label of a mark is in a span that points to it, or in
  the attribute that its @corresp names. Without that, nothing is written.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="notation:span" match="tei:spanGrp[@subtype = 'notation']/tei:span" use="@from, @to"/>

  <xsl:function name="notation:span" as="element(tei:span)?">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:if test="root($anchor) instance of document-node()">
      <xsl:sequence select="key('notation:span', '#' || $anchor/@xml:id, root($anchor))[../@type = $anchor/@type][1]"/>
    </xsl:if>
  </xsl:function>

  <!-- An anchor that is only there to be pointed at carries nothing, unless it has further attributes. -->
  <xsl:template match="tei:anchor" mode="notation:sign" as="map(*)">
    <xsl:sequence select="map {}"/>
  </xsl:template>

  <!-- In a file of CHAT, a bracket needs its fellow in the other speaker's line, which the markup does not name. -->
  <xsl:template match="tei:anchor[@type = 'overlap']" mode="notation:sign" as="map(*)" priority="1">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="symbol" as="element(ts:symbol)?" select="
      if ($lib:marks-notation and not($rendering?same)) then ()
      else notation:nearest($rendering?to?by-role?overlap, @subtype)"/>
    <xsl:choose>
      <xsl:when test="$symbol">
        <xsl:variable name="text" as="xs:string"
          select="(@rend[notation:read(., 'to', $rendering) is $symbol], $symbol/@text)[1]"/>
        <xsl:sequence select="
          map {'before': notation:text($text, 'overlap', ()), 'expressed': (@type, @subtype, @rend, @synch)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:left-out(., 'such a bracket of overlap', $rendering?nothing, $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="tei:anchor[@type][@subtype = ('start', 'end', 'point')]" mode="notation:sign" as="map(*)">
    <xsl:param name="rendering" as="map(*)" tunnel="yes"/>
    <xsl:variable name="span" as="element(tei:span)?" select="notation:span(.)"/>
    <xsl:variable name="label" as="xs:string?"
      select="if (@corresp) then notation:held-label(., $rendering) else $span"/>
    <xsl:variable name="role" as="xs:string"
      select="map {'start': 'open', 'end': 'close', 'point': 'mark'}(string(@subtype))"/>
    <xsl:variable name="own" as="element(ts:symbol)?"
      select="if ($rendering?exact) then notation:marker($role, @type, $label, $rendering?to) else ()"/>
    <xsl:variable name="sign" as="map(*)">
      <xsl:choose>
        <xsl:when test="empty($label)">
          <xsl:sequence select="map {'before': $rendering?nothing}"/>
        </xsl:when>
        <xsl:when test="$own">
          <xsl:sequence select="
            map {'before': notation:text(notation:as-parsed(., $own, $label, $rendering), $role, ())}"/>
        </xsl:when>
        <xsl:when test="$role ne 'mark' or $span and notation:is-pair($span)">
          <xsl:sequence select="notation:stretch-sign(., $span, $rendering)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="notation:mark-sign(., $label, $rendering)"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:variable>
    <xsl:sequence select="notation:expressing($sign, (@type, @subtype, @rend, @corresp))"/>
  </xsl:template>

  <xsl:function name="notation:held-label" as="xs:string?">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="holder" as="element()?" select="$anchor/@corresp/id(lib:target(.))[1]"/>
    <xsl:variable name="spelled" as="xs:string?"
      select="$anchor/@rend ! notation:read(., 'from', $rendering) ! notation:value(., $anchor/@rend)"/>
    <xsl:sequence select="
      if ($holder/self::tei:w) then $holder/@norm
      else ($spelled[lib:language-tag(.) = $holder/@xml:lang], lib:language-code($holder/@xml:lang))[1]"/>
  </xsl:function>

  <!-- A bracket or mark in the convention that it was parsed from. -->
  <xsl:function name="notation:as-parsed" as="xs:string">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="spelled" as="element(ts:symbol)?"
      select="$anchor/@rend ! notation:read(., 'to', $rendering)[@type = $anchor/@type]"/>
    <xsl:choose>
      <xsl:when test="$symbol[@paired][not(@pattern)]
        and notation:span($anchor)[@from ne @to]/@to = '#' || $anchor/@xml:id">
        <xsl:sequence select="notation:closing-text($symbol)"/>
      </xsl:when>
      <xsl:when test="$spelled and notation:value($spelled, $anchor/@rend) eq $label">
        <xsl:sequence select="string($anchor/@rend)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="notation:spelling($symbol, $label)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Whether a span runs between two marks of its own type, as that of a paired sign does. -->
  <xsl:function name="notation:is-pair" as="xs:boolean">
    <xsl:param name="span" as="element(tei:span)"/>
    <xsl:sequence select="
      $span/@from ne $span/@to and $span/id(lib:target(@from))/self::tei:anchor/@type = $span/../@type"/>
  </xsl:function>

  <!-- A mark in another convention, which may know it by its label or by its spelling. -->
  <xsl:function name="notation:mark-sign" as="map(*)">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="rendering" as="map(*)"/>
    <xsl:variable name="was" as="element(ts:symbol)?"
      select="notation:marker('mark', $anchor/@type, $label, $rendering?from)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*"
      select="notation:symbols-here('mark', $anchor, $rendering)[@type = $anchor/@type][not(@paired)]"/>
    <xsl:variable name="texts" as="xs:string*" select="
      $symbols[not(@desc != $label)] ! notation:spelling(., $label), $was ! notation:spelling(., $label)"/>
    <xsl:variable name="text" as="xs:string?"
      select="$texts[$symbols intersect notation:read(., 'to', $rendering)][1]"/>
    <xsl:choose>
      <xsl:when test="$text">
        <xsl:sequence select="map {'before': notation:text($text, 'mark', ())}"/>
      </xsl:when>
      <!-- The types of the words say the same as the usual code for them, and their own signs account for that. -->
      <xsl:when test="$rendering?from?by-role?mark[@words][@desc = $label]
        and notation:span($anchor)/id(lib:target(@from))/self::tei:w">
        <xsl:sequence select="map {'before': $rendering?nothing}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          notation:left-out($anchor, 'a mark of the type ' || lib:quoted($anchor/@type), $rendering?nothing,
            $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
