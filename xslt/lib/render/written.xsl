<?xml version="1.0" encoding="UTF-8"?>
<!--
  What is left over (base/leftovers.xsl) of the markup that passes through ts:render. An element's sign says what it
  expresses and what it loses, and any other attribute is left to the rules of the library and the writer.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template mode="lib:subtract" as="map(*)*" priority="1" match="*[notation:is-rendered(.)]">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($held = 'markup')">
      <xsl:call-template name="notation:subtract"/>
    </xsl:if>
  </xsl:template>

  <!-- Every element of a transcript is tried, so those of its structure are ruled out first. -->
  <xsl:function name="notation:is-rendered" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="not($element/(parent::tei:annotationBlock or parent::tei:spanGrp or parent::tei:timeline))
      and $element/(ancestor::tei:u or ancestor::tei:span or ancestor::tei:desc[ancestor::tei:body])
      and not(notation:is-time($element))"/>
  </xsl:function>

  <!-- A pause, gap or parsed event of a tier is written as its sign too. -->
  <xsl:template mode="lib:subtract" as="map(*)*" priority="1" match="
    tei:pause[notation:has-sign(.)] | tei:gap[notation:has-sign(.)] | tei:vocal[notation:has-sign(.)]
    | tei:kinesic[notation:has-sign(.)] | tei:incident[notation:has-sign(.)]">
    <xsl:call-template name="notation:subtract"/>
  </xsl:template>

  <xsl:function name="notation:has-sign" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
      $carrier/(parent::tei:annotationBlock or @start and @ana and (parent::tei:body or parent::tei:div))
      and $carrier/(self::tei:pause or self::tei:gap or @source and notation:is-parsed-event(.))"/>
  </xsl:function>

  <xsl:template name="notation:subtract" as="map(*)*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:variable name="sign" as="map(*)" select="notation:sign(., notation:rendering(.))"/>
    <xsl:sequence select="$sign?lost"/>
    <xsl:apply-templates select="(@*, $sign?details) except $sign?expressed" mode="lib:subtract"/>
    <xsl:apply-templates select="notation:content(., $sign)[self::*]" mode="lib:subtract"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:w" mode="lib:subtract" as="map(*)*" priority="2">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($held = 'markup')">
      <xsl:if test="string() ne lower-case(.) and notation:rendering(.)?small-letters">
        <xsl:sequence select="
          notation:lost(., 'is written in small letters', 'the capitals of ordinary spelling', notation:rendering(.))"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="notation:is-plain(.)">
          <xsl:apply-templates select="@* except @xml:id, *" mode="#current"/>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="notation:subtract"/></xsl:otherwise>
      </xsl:choose>
    </xsl:if>
  </xsl:template>

  <!-- What the sign of an item would say. There is one for each word, so it is not asked. -->
  <xsl:template match="tei:span[@subtype = 'items']/tei:span" mode="lib:subtract" as="map(*)*" priority="2">
    <xsl:apply-templates select="@* except (@from, @to), *" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:hi | tei:span//tei:hi | tei:body//tei:desc//tei:hi" mode="lib:subtract" as="map(*)*"
    priority="2">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:if test="not($held = 'styles')">
      <xsl:sequence select="lib:leftover(., 'lost-styles', 'is written as plain text')"/>
    </xsl:if>
    <xsl:apply-templates select="if ($held = 'styles') then @* except (@rend, @n) else (), *" mode="#current"/>
  </xsl:template>

  <!-- The normaliser has put the times of a token or segment in the anchors, or in the bounds of its utterance. -->
  <xsl:template mode="lib:subtract" priority="6" match="
    @start[notation:is-anchored(.)] | @end[notation:is-anchored(.)] | @synch[notation:is-anchored(.)]"/>

  <xsl:function name="notation:is-anchored" as="xs:boolean">
    <xsl:param name="pointers" as="attribute()"/>
    <xsl:variable name="element" as="element()?"
      select="$pointers/..[not(self::tei:anchor or self::tei:shift or self::tei:milestone)]"/>
    <xsl:variable name="u" as="element(tei:u)?" select="$element/ancestor::tei:u[1]"/>
    <xsl:variable name="anchors" as="element(tei:anchor)*" select="$u//tei:anchor[@synch] except $element//*"/>
    <xsl:variable name="before" as="attribute()?"
      select="($u/../@start, $anchors[. &lt;&lt; $element]/@synch)[last()]"/>
    <xsl:variable name="after" as="attribute()?" select="($anchors[. >> $element]/@synch, $u/../@end)[1]"/>
    <xsl:sequence select="$u and (every $pointer in tokenize($pointers) satisfies $pointer = ($before, $after))"/>
  </xsl:function>

  <!-- These types, from Transcriber, say no more than that there is an event, or that a tier has this time. -->
  <xsl:template mode="lib:subtract" priority="1" match="
    tei:u//tei:vocal/@type[. = ('noise', 'vocal')] | tei:u//tei:incident/@type[. = 'noise']
    | tei:anchor[@synch]/@type[. = 'background']"/>

  <xsl:template match="tei:w/@join[notation:is-shown(.)] | tei:pc/@join[notation:is-shown(.)]" mode="lib:subtract"
    priority="1"/>

  <!-- Whether the spaces round a token say what its @join does. -->
  <xsl:function name="notation:is-shown" as="xs:boolean">
    <xsl:param name="join" as="attribute(join)"/>
    <xsl:variable name="before" as="text()?" select="$join/../preceding::text()[1]"/>
    <xsl:variable name="after" as="text()?" select="$join/../following::text()[1]"/>
    <xsl:variable name="u" as="element()?" select="$join/ancestor::tei:u[1]"/>
    <xsl:variable name="joins-left" as="xs:boolean"
      select="not($before/ancestor::tei:u[1] is $u and matches($before, '\s$'))"/>
    <xsl:variable name="joins-right" as="xs:boolean"
      select="not($after/ancestor::tei:u[1] is $u and matches($after, '^\s'))"/>
    <xsl:sequence select="$join = 'left' and $joins-left or $join = 'right' and $joins-right
      or $join = 'both' and $joins-left and $joins-right or $join = 'no' and not($joins-left and $joins-right)"/>
  </xsl:function>

  <!--
    The parser's own notes: what it has parsed, where in a symbol an anchor stood, and which lines it has aligned.
  -->
  <xsl:template mode="lib:subtract" priority="1" match="
    @source[map:contains(notation:records(root()), .)] | tei:anchor/@rend[matches(., '^back\([0-9]+\)$')]
    | tei:span/@subtype[. = 'items']"/>

  <!-- The anchor of a code writes these, or says that it does not. -->
  <xsl:template match="tei:w/@norm[notation:is-coded(.)] | tei:seg/@xml:lang[notation:is-coded(.)]" mode="lib:subtract"
    priority="1"/>

  <xsl:function name="notation:is-coded" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="exists($attribute/key('notation:code', '#' || ../@xml:id))"/>
  </xsl:function>

  <xsl:key name="notation:code" match="tei:anchor[@subtype = 'point']" use="@corresp"/>

  <!-- So does the anchor of a span of notation. Without one, the span has no place in the text. -->
  <xsl:template match="tei:spanGrp[@subtype = 'notation']" mode="lib:subtract" as="map(*)*" priority="1">
    <xsl:apply-templates select="@* except (@type, @subtype), node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:spanGrp[@subtype = 'notation']/tei:span" mode="lib:subtract" as="map(*)*" priority="2">
    <xsl:choose>
      <xsl:when test="id(lib:target(@to))/self::tei:anchor[notation:span(.) is current()]">
        <xsl:apply-templates select="@* except (@from, @to)" mode="#current"/>
        <xsl:sequence select="* ! lib:leftover(., 'lost-markup', 'is written as plain text')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out, as it ends at no anchor of its type')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
