<?xml version="1.0" encoding="UTF-8"?>
<!-- What becomes of the word-form spans that a transcript had, when merge.xsl brings new ones. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="bridge:earlier-groups" as="element(spanGrp)*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="bridge:utterances($tei)/../spanGrp[@type = 'wordForm']"/>
  </xsl:function>

  <!--
    A placed word with the "earlier" features that it says nothing about, if both are alone on one token. Heads and
    relations count within sentences that the tagger may have drawn anew, so they are not carried over.
  -->
  <xsl:function name="bridge:with-earlier" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:variable name="counts" as="map(xs:string, xs:integer)" select="bridge:words-per-token($words)"/>
    <xsl:for-each select="$words">
      <xsl:variable name="token" as="element()?" select="?tokens[last() eq 1][$counts(generate-id()) eq 1]"/>
      <xsl:variable name="spans" as="element(span)*" select="$token/@xml:id/key('bridge:covering', '#' || .)"/>
      <xsl:variable name="said" as="xs:string*"
        select="?word-form ! (@* ! name(), maf:spelled-out(.)/*:f ! bridge:column(@name))"/>
      <xsl:sequence select="map:put(., 'earlier', $spans[last() eq 1][not(@n or contains(@target, ' '))]/fs/f
        [not(bridge:column(@name) = ($said, 'head', 'deprel', 'deps', 'id'))])"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The name of a feature, or "msd" for any grammatical one, as new ones of these replace all the old. -->
  <xsl:function name="bridge:column" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="if ($name = $lib:word-form-features) then $name else 'msd'"/>
  </xsl:function>

  <xsl:function name="bridge:words-per-token" as="map(xs:string, xs:integer)">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:map>
      <xsl:for-each-group select="$words" group-by="?tokens ! generate-id()">
        <xsl:map-entry key="current-grouping-key()" select="count(current-group())"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The placed words, and among them the earlier spans on tokens that have got no new word-form. -->
  <xsl:function name="bridge:with-untouched" as="map(*)*">
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="groups" as="element(spanGrp)*"/>
    <xsl:variable name="counts" as="map(xs:string, xs:integer)" select="bridge:words-per-token($words)"/>
    <xsl:variable name="untouched" as="map(*)*">
      <xsl:for-each-group select="$groups/span[@target]" group-adjacent="(tokenize(@n)[1], generate-id())[1]">
        <xsl:if test="empty(current-group() ! bridge:span-tokens(.) ! $counts(generate-id()))">
          <xsl:sequence select="current-group() ! map {
            'u': ../../u[1], 'tier': $bridge:word-form-tier, 'span': ., 'tokens': bridge:span-tokens(.)}"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each-group select="$words, $untouched" group-by="generate-id(?u)">
      <xsl:variable name="new" as="map(*)*" select="current-group()[not(?span)]"/>
      <xsl:iterate select="$new">
        <xsl:param name="waiting" as="map(*)*" select="current-group()[?span]"/>
        <xsl:on-completion select="$waiting"/>
        <xsl:variable name="first" as="element()?" select="?tokens[1]"/>
        <xsl:sequence select="$waiting[?tokens[1] &lt;&lt; $first], ."/>
        <xsl:next-iteration>
          <xsl:with-param name="waiting" select="$waiting[not(?tokens[1] &lt;&lt; $first)]"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
