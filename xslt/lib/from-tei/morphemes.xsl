<?xml version="1.0" encoding="UTF-8"?>
<!-- Tiers for morphemes and analyses that stand in the markup, where the source had no tiers for them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- An m, or the span of a morpheme that does not spell its word. @node identifies the element. -->
  <xsl:function name="lib:morpheme-tier" as="element(ts:tier)?">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="morphemes" as="element()*"/>
    <xsl:param name="token-tier" as="xs:string"/>
    <xsl:param name="token-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="id" as="xs:string" select="$speech/@xml:id || '-morphemes'"/>
    <xsl:if test="$morphemes">
      <ts:tier id="{$id}" name="{$speech/@n} (morphemes)" role="annotation" type="morpheme" parent="{$token-tier}"
        relation="subdivision" kind="morpheme" level="token">
        <xsl:sequence select="lib:speaker-attributes($speech)"/>
        <xsl:for-each select="$morphemes">
          <ts:annotation id="{$id}.{position()}" parent="{$token-ids(generate-id(lib:morpheme-token(.)))}"
            node="{generate-id()}">{lib:source-text(.)}</ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:morpheme-token" as="element()?">
    <xsl:param name="morpheme" as="element()"/>
    <xsl:sequence select="$morpheme ! (if (self::tei:m) then .. else id(lib:target(@from)))"/>
  </xsl:function>

  <!-- In the order of their tokens. Those that the words step has made belong to a tier of the source. -->
  <xsl:function name="lib:unlisted-morphemes" as="element()*">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="span-tiers" as="element(tei:category)*"/>
    <xsl:variable name="tier" as="xs:string*" select="$span-tiers[lib:tier-kind(.) = 'morpheme']/@xml:id"/>
    <xsl:variable name="has-own-tier" as="xs:boolean"
      select="lib:markup($speech) and $speech/../tei:category ! lib:tier-kind(.) = 'morpheme' and empty($tier)"/>
    <xsl:for-each select="if ($has-own-tier) then () else $utterances[*]//tei:w[not(parent::tei:w)]">
      <xsl:sequence select="if (tei:m or empty($tier)) then tei:m else lib:spans-at(.)[lib:span-tier(.)?id = $tier]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The lemmas, tags and features of CHAT's %mor. Those of a word and its clitics are parted by spaces. -->
  <xsl:function name="lib:mor-tiers" as="element(ts:tier)*">
    <xsl:param name="speech" as="element(tei:category)"/>
    <xsl:param name="utterances" as="element(tei:u)*"/>
    <xsl:param name="token-tier" as="xs:string"/>
    <xsl:param name="token-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="values" as="map(*)*">
      <xsl:for-each select="$utterances[lib:item-line(., 'mor')] ! lib:tokens(.)">
        <xsl:variable name="parent" as="xs:string?" select="$token-ids(generate-id())"/>
        <xsl:for-each-group select="head(lib:analyses(.))?words?values[?kind ne ''][?nodes/self::tei:span]"
          group-by="?name">
          <xsl:sequence
            select="map {'parent': $parent, 'type': ?name, 'text': string-join(current-group()?text, ' ')}"/>
        </xsl:for-each-group>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$values" group-by="?type">
      <xsl:call-template name="lib:value-tier">
        <xsl:with-param name="speech" select="$speech"/>
        <xsl:with-param name="id" select="$speech/@xml:id || '-mor-' || ?type"/>
        <xsl:with-param name="type" select="?type"/>
        <xsl:with-param name="parent" select="$token-tier"/>
        <xsl:with-param name="values" select="current-group()"/>
      </xsl:call-template>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
