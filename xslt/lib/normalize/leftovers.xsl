<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the result lacks. All that the result has outside its carriers is listed, and each element, attribute and text of
  the original is looked up in that list. Only what has become something else has a rule that says so; for attributes
  that become points, speakers and tiers, these rules are in copy.xsl. The content of a carrier is copied whole.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:leftovers" as="map(*)*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="result" as="element(TEI)"/>
    <xsl:variable name="kept" as="xs:string*">
      <xsl:apply-templates select="$result" mode="norm:inventory"/>
    </xsl:variable>
    <xsl:apply-templates select="$tei" mode="norm:subtract">
      <xsl:with-param name="tei" select="$tei" tunnel="yes"/>
      <xsl:with-param name="kept" select="map:merge(distinct-values($kept) ! map:entry(., true()))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="norm:inventory" on-no-match="deep-skip"/>

  <xsl:template match="*" mode="norm:inventory" as="xs:string+">
    <xsl:variable name="kind" as="xs:string" select="norm:kind(.)"/>
    <xsl:sequence select="$kind, @* ! norm:entry($kind, .)"/>
    <xsl:if test="not(self::u or self::span)">
      <xsl:sequence select="text()[normalize-space()] ! norm:entry($kind, .)"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="norm:entry" as="xs:string">
    <xsl:param name="kind" as="xs:string"/>
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$kind || ' ' || local-name($node) || '=' || normalize-space($node)"/>
  </xsl:function>

  <!-- A tier map may turn one kind of carrier into another. -->
  <xsl:function name="norm:kind" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      if (norm:is-block($element)) then 'annotationBlock'
      else if (norm:is-carrier($element)) then 'u'
      else if (starts-with(local-name($element), 'div') and norm:is-division($element)) then 'div'
      else local-name($element)"/>
  </xsl:function>

  <xsl:mode name="norm:subtract" on-no-match="deep-skip"/>

  <xsl:template match="*" mode="norm:subtract" as="map(*)*">
    <xsl:param name="kept" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="kind" as="xs:string" select="norm:kind(.)"/>
    <xsl:variable name="texts" as="text()*" select="text()[normalize-space()]"/>
    <xsl:choose>
      <xsl:when test="$kept($kind) and (empty($texts) or $texts[$kept(norm:entry($kind, .))])">
        <xsl:apply-templates select="@*, node()" mode="#current"/>
      </xsl:when>
      <xsl:when test=".//u">
        <xsl:sequence select="lib:leftover(., 'lost-element', 'is left out, but not the utterances in it')"/>
        <xsl:apply-templates select="node()" mode="#current"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:leftover(., 'lost-element', 'is left out')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="text()[normalize-space()]" mode="norm:subtract" as="map(*)?">
    <xsl:param name="kept" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:if test="not($kept(norm:entry(norm:kind(..), .)))">
      <xsl:sequence select="lib:leftover(., 'lost-text', 'is left out')"/>
    </xsl:if>
  </xsl:template>

  <!-- The result has an attribute as it was, or as it has been mended. -->
  <xsl:template match="@*" mode="norm:subtract" as="map(*)?">
    <xsl:param name="kept" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="mended" as="attribute()*">
      <xsl:apply-templates select="." mode="norm:copy"/>
    </xsl:variable>
    <xsl:if test="normalize-space() and not((., $mended)[$kept(norm:entry(norm:kind(current()/..), .))])">
      <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out')"/>
    </xsl:if>
  </xsl:template>

  <!-- These only hold others, and the result has them wherever it needs them. -->
  <xsl:template mode="norm:subtract" priority="0.25" as="map(*)*" match="
    body | timeline | when | spanGrp | standOff | listAnnotation | *[norm:is-block(.) or norm:is-division(.)]">
    <xsl:apply-templates select="@*, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="*[norm:is-carrier(.)][@* or node() or not(self::incident or self::writing)]" mode="norm:subtract"
    as="map(*)*">
    <xsl:apply-templates select="@* except @xml:id, outermost(descendant::u | descendant::spanGrp)" mode="#current"/>
  </xsl:template>

  <xsl:template match="incident[not(@* or node())] | writing[not(@* or node())]" mode="norm:subtract" priority="1"
    as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'is empty, and is left out')"/>
  </xsl:template>

  <xsl:template match="spanGrp[norm:is-passenger(.)][not(norm:vehicle(.))]" mode="norm:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'belongs to no utterance, and is left out')"/>
  </xsl:template>

  <!-- Our form has seconds since the origin, and no place for any other measure. -->
  <xsl:template mode="norm:subtract" priority="2" as="map(*)" match="
    when/@interval[empty(parent::when ! norm:point(.)?time)][exists(lib:number(.))][not(norm:is-placeholder(..))]">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'counts from a point without a time, and is left out')"/>
  </xsl:template>

  <xsl:template match="when/@absolute[normalize-space()][empty(norm:absolute(.., 0))]" mode="norm:subtract" priority="2"
    as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is no time of day or number, and is left out')"/>
  </xsl:template>

  <!-- A clock may round to the second. The one from which all count is kept as a property. -->
  <xsl:template match="when/@absolute[norm:contradicts-interval(.)]" mode="norm:subtract" priority="2" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'contradicts the interval, and is left out')"/>
  </xsl:template>

  <xsl:function name="norm:contradicts-interval" as="xs:boolean">
    <xsl:param name="absolute" as="attribute()"/>
    <xsl:for-each select="$absolute/..">
      <xsl:variable name="stated" as="xs:decimal?"
        select="self::when ! norm:absolute(., norm:clock-zero(norm:text(.)))"/>
      <xsl:sequence select="@interval and abs($stated - norm:times(norm:text(.))(generate-id())) ge 1
        and not($stated eq 0 and norm:clock($absolute) ge 3600)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="@unit[parent::timeline or parent::when][not(map:contains($norm:units, .))]"
    mode="norm:subtract" priority="2" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is not known, and is taken for seconds')"/>
  </xsl:template>

  <xsl:template match="span[not(norm:lists-tokens(.))]/@target[tokenize(.)[2]][norm:skips-tokens(..)]"
    mode="norm:subtract" priority="2" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is written as a range from its first to its last token')"/>
  </xsl:template>

  <xsl:template match="span[@from and @to]/@target" mode="norm:subtract" priority="3" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-attribute', 'is left out, as the span has @from and @to as well')"/>
  </xsl:template>

  <xsl:function name="norm:skips-tokens" as="xs:boolean">
    <xsl:param name="span" as="element(span)"/>
    <xsl:variable name="ends" as="element()*" select="norm:ends($span)/."/>
    <xsl:sequence select="exists($ends[1]/ancestor::u//w[. >> $ends[1] and . &lt;&lt; $ends[last()]] except $ends)"/>
  </xsl:function>

  <!-- These have another place in the result, which parts.xsl, header.xsl and mend.xsl give them. -->
  <xsl:template mode="norm:subtract" priority="2" match="
    TEI/idno | anchor[norm:is-stand-in(.)] | fileDesc//*[norm:is-bare-prose(.)]
    | application/@ident | application/@version | media/@url | media/@mimeType"/>

  <!-- A recording says for itself where on the timeline it begins. -->
  <xsl:template match="@*[parent::timeline ! (norm:targets(current()) intersect norm:recording(.))]"
    mode="norm:subtract" priority="2"/>

  <!-- A tier map may have changed these. -->
  <xsl:template mode="norm:subtract" priority="2" match="
    taxonomy[@xml:id = 'tiers']/category/@*[name() = ('n', 'corresp')]
    | taxonomy[@xml:id = 'tiers']/category/catDesc/*[norm:is-tier-fact(.)]"/>

  <!--
    These say nothing: where a schema is, an id that nothing needs, an empty group, or an empty part of the header.
  -->
  <xsl:template mode="norm:subtract" priority="2" match="
    @Q{http://www.w3.org/2001/XMLSchema-instance}* | when/@xml:id | spanGrp[not(* or @* except (@id, @type, @ana))]
    | @xml:id[parent::timeline or parent::spanGrp or norm:is-block(..)][not(key('norm:pointers', '#' || .))]
    | *[ancestor::teiHeader][not(normalize-space() or .//@*[normalize-space()])]"/>

  <xsl:key name="norm:pointers" match="@*[contains(., '#')]" use="tokenize(.)"/>

  <!-- A text within a text is one of a corpus. -->
  <xsl:template match="TEI/TEI" mode="norm:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-element', 'within another is left out')"/>
  </xsl:template>

</xsl:stylesheet>
