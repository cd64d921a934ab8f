<?xml version="1.0" encoding="UTF-8"?>
<!--
  The words step, from our TEI to our TEI: tiers of words become tokens, and tiers about words are attached to these.
  See docs/reference/words.md. lib/from-tei/source-tiers.xsl is its inverse.

    java -jar saxon-he.jar -xsl:words.xsl -s:talk.xml -o:words.xml

  It has two passes. utterances.xsl puts each word in the block of an utterance, which it makes where words were the
  speech. blocks.xsl then makes the tokens, block by block. Either is left out where it has nothing to do.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:words="urn:tei-spoken:private:words"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/reader.xsl"/>
  <xsl:include href="../lib/tiers/sample-score.xsl"/>
  <xsl:include href="families.xsl"/>
  <xsl:include href="declared.xsl"/>
  <xsl:include href="header.xsl"/>
  <xsl:include href="values.xsl"/>
  <xsl:include href="utterances.xsl"/>
  <xsl:include href="grouping.xsl"/>
  <xsl:include href="blocks.xsl"/>
  <xsl:include href="layers.xsl"/>
  <xsl:include href="regular.xsl"/>
  <xsl:include href="align.xsl"/>
  <xsl:include href="tokens.xsl"/>
  <xsl:include href="loose.xsl"/>
  <xsl:include href="link.xsl"/>
  <xsl:include href="match.xsl"/>
  <xsl:include href="linked-tokens.xsl"/>
  <xsl:include href="annotations.xsl"/>
  <xsl:include href="morphemes.xsl"/>

  <xd:doc><xd:desc>Whether tiers of words become tokens. The default holds when this step runs alone. A conversion runs
    the step if you set this to true or if the target needs words, and never if you set it to false.</xd:desc></xd:doc>
  <xsl:param name="words" as="xs:boolean" select="true()"/>

  <!-- Where a convention is parsed, the route has the utterances made before that, and the tokens linked after it. -->
  <xsl:param name="lib:utterances-only" as="xs:boolean" select="false()"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element()"
      select="lib:expect-root(., QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI transcript')"/>
    <xsl:variable name="families" as="map(*)*" select="if ($words) then words:families($tei) else ()"/>
    <xsl:variable name="gathered" as="element(tei:TEI)"
      select="if (exists($families?strays)) then words:gathered($tei, $families) else $tei"/>
    <xsl:if test="$words and not(lib:origin($tei))">
      <xsl:sequence select="ts:warn('not-normalized',
        'The words step reads the list of tiers, which tei/normalize.xsl gives to TEI from elsewhere.', $tei)"/>
    </xsl:if>
    <xsl:for-each select="node() except text()">
      <xsl:sequence select="lib:line(0)"/>
      <xsl:choose>
        <xsl:when test="not(. is $tei) or empty($families)">
          <xsl:sequence select="."/>
        </xsl:when>
        <xsl:when test="$lib:utterances-only">
          <xsl:sequence select="$gathered"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="$gathered" mode="words:tokenize">
            <xsl:with-param name="families" select="map:merge($families ! map:entry(?id, .))" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

</xsl:stylesheet>
