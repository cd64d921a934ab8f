<?xml version="1.0" encoding="UTF-8"?>
<!--
  The content of an utterance, span or event as a tool shows it: text, with the anchors still in their places. This is
  the inverse of conventions/parse.xsl, for markup of any origin.

  notation.xsl chooses the convention. The rules of the mode notation:sign (signs.xsl) say what it writes for each
  element, ts:render writes that, spacing.xsl sets the spaces, and written.xsl reports the rest.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Makes the text that a writer gets for an utterance, a span or an event. This is where markup such as
    a pause becomes notation. Your rule has to return text, and may return tei:anchor elements within
    it.</xd:desc></xd:doc>
  <xsl:mode name="ts:render" on-no-match="text-only-copy"/>

  <!-- A carrier is an utterance, a span, or an event of a tier. Most have nothing but text and times. -->
  <xsl:function name="lib:rendered" as="node()*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:choose>
      <xsl:when test="$lib:uncustomised and $carrier[self::tei:u or self::tei:span][not(*[not(notation:is-time(.))])]
        and not($carrier/@source)">
        <xsl:sequence select="$carrier/node()[self::text() or self::*]"/>
      </xsl:when>
      <xsl:when test="$lib:uncustomised and $carrier/@subtype = 'items' and notation:has-only-items($carrier)">
        <xsl:sequence select="$carrier//node()[self::text() or self::tei:anchor]"/>
      </xsl:when>
      <xsl:otherwise use-when="not($lib:has-markup)">
        <xsl:apply-templates select="$carrier" mode="lib:content"/>
      </xsl:otherwise>
      <xsl:otherwise use-when="$lib:has-markup">
        <xsl:variable name="rendering" as="map(*)" select="notation:rendering($carrier)"/>
        <xsl:variable name="pieces" as="node()*">
          <xsl:apply-templates select="$carrier" mode="lib:content">
            <xsl:with-param name="rendering" select="$rendering" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:sequence select="notation:check-pieces($pieces), notation:finished($pieces, $rendering)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- For a writer that has markup of its own for the elements of an utterance, and needs only their text. -->
  <xsl:function name="lib:rendered-text" as="xs:string">
    <xsl:param name="texts" as="text()*"/>
    <xsl:value-of>
      <xsl:apply-templates select="$texts" mode="ts:render"/>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="lib:description" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="normalize-space(lib:rendered-text($element//text()))"/>
  </xsl:function>

  <xsl:function name="notation:is-time" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/self::tei:anchor[@synch][not(@type = 'overlap')])"/>
  </xsl:function>

  <!-- A line of CHAT's %mor or its like, as the parser has left it. -->
  <xsl:function name="notation:has-only-items" as="xs:boolean">
    <xsl:param name="line" as="element()"/>
    <xsl:sequence select="not($line//*[not(self::tei:span and .. is $line or notation:is-time(.))])"/>
  </xsl:function>

  <xsl:function name="notation:check-pieces" as="empty-sequence()">
    <xsl:param name="pieces" as="node()*"/>
    <xsl:if test="not($lib:uncustomised)">
      <xsl:sequence select="ts:warn('not-text', 'A rule in the mode ts:render gives an element, where a writer
        takes only text and anchors.', $pieces[self::*][not(lib:is-for-writers(.))] ! name())"/>
    </xsl:if>
  </xsl:function>

  <!-- Some of our writers also pass elements of their own through the score. -->
  <xsl:function name="lib:is-for-writers" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/self::tei:anchor or starts-with(namespace-uri($element), 'urn:tei-spoken:private')"/>
  </xsl:function>

  <!-- Chooses how a whole carrier is rendered. -->
  <xsl:mode name="lib:content" on-no-match="fail"/>

  <xsl:template match="tei:u | tei:span | tei:pause | tei:gap" mode="lib:content" priority="1">
    <xsl:apply-templates select="." mode="ts:render"/>
  </xsl:template>

  <xsl:template match="*" mode="lib:content">
    <xsl:apply-templates mode="ts:render"/>
  </xsl:template>

  <!-- An event in a tier of its own needs no brackets. -->
  <xsl:template match="*[tei:desc]" mode="lib:content">
    <xsl:apply-templates select="tei:desc[1]/node()" mode="ts:render"/>
    <xsl:sequence select="tail(tei:desc) ! lib:text('; ' || lib:rendered-text(.//text()))"/>
  </xsl:template>

  <xsl:template match="tei:u | tei:spanGrp/tei:span" mode="ts:render" as="node()*">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:anchor[notation:is-time(.)]" mode="ts:render" as="element(tei:anchor)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="text()" mode="ts:render" as="text()">
    <xsl:param name="rendering" as="map(*)?" tunnel="yes"/>
    <xsl:param name="letter-case" as="xs:string?" tunnel="yes"/>
    <xsl:choose>
      <!-- The capital of ß is two other letters. -->
      <xsl:when test="$letter-case eq 'upper'">{string-join(tokenize(., 'ß') ! upper-case(.), 'ß')}</xsl:when>
      <xsl:when test="$letter-case eq 'lower' or $rendering?small-letters and ancestor::tei:w">
        <xsl:value-of select="lower-case(.)"/>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
