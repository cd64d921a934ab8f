<?xml version="1.0" encoding="UTF-8"?>
<!--
  What vertical text holds. It has no notation, so within an utterance these rules take the place of the renderer's.
  The tunnel parameter "vert:fields" has the nodes that give the fields of the text and of the speakers.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:vert="urn:tei-spoken:private:vertical"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="vert:report-losses" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="utterances" as="element()*" select="lib:parts($tei/tei:text/tei:body)/tei:u"/>
    <xsl:variable name="speakers" as="element()*" select="$utterances/../id(lib:target(@who))"/>
    <xsl:variable name="fields" as="node()*" select="vert:header-parts($tei), $speakers ! vert:speaker-details(.)"/>
    <xsl:variable name="cells" as="map(*)*"
      select="$utterances ! (lib:tokens(.) ! vert:written-cells(.), lib:utterance-values(.))"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'vertical'" tunnel="yes"/>
      <xsl:with-param name="held" select="'speakers', 'hierarchy'" tunnel="yes"/>
      <xsl:with-param name="vert:fields" select="$fields" tunnel="yes"/>
    </xsl:call-template>
    <xsl:sequence select="lib:report-beyond-cells($tei/tei:text/tei:body, $cells)"/>
  </xsl:function>

  <!-- All the spans at a simple token are written, which spares it a second analysis. -->
  <xsl:function name="vert:written-cells" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="if (lib:is-simple($token)) then map {'nodes': lib:spans-at($token)} else vert:cells($token)"/>
  </xsl:function>

  <!-- A field has its value and its name. Whatever else stands in it is left over. -->
  <xsl:template match="tei:teiHeader//* | tei:person/@*" mode="lib:subtract" priority="10" as="map(*)*">
    <xsl:param name="vert:fields" as="node()*" tunnel="yes"/>
    <xsl:param name="code" as="xs:string" select="'lost-metadata'" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test=". intersect $vert:fields">
        <xsl:variable name="written" as="node()*" select="
          vert:value-nodes(.), .//@xml:id, self::tei:media/@mimeType,
          self::tei:note[@type = 'property']/(@type, @n), self::tei:note/@type[. = 'comment']"/>
        <xsl:variable name="left" as="node()*" select="(.//@* | .//text()[normalize-space()]/..) except $written"/>
        <xsl:sequence select="$left[not(text() intersect $written or vert:says-where(.))] ! lib:leftover(., $code,
          if (@* intersect $written) then 'is written in its standard form, without its wording' else 'is left out')"/>
      </xsl:when>
      <xsl:when test="* intersect $vert:fields and vert:is-list(.)">
        <xsl:call-template name="lib:container"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The type of a recording's description says only which of its two links that is. -->
  <xsl:function name="vert:says-where" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/(self::attribute(type)[. = 'relative-url'] | self::attribute(url)))"/>
  </xsl:function>

  <xsl:template match="tei:u/@xml:lang | tei:u/@source[lib:is-parsed(..)][not(contains(., ' '))]" mode="lib:subtract"
    priority="10"/>

  <xsl:template match="tei:span//*[not(self::tei:span or ancestor-or-self::tei:fs)]" mode="lib:subtract" priority="11"
    as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out of its annotation, apart from any words')"/>
  </xsl:template>

  <xsl:template match="tei:u//* | tei:body//*[lib:is-event(.)][@start or parent::tei:annotationBlock]"
    mode="lib:subtract" priority="9" as="map(*)*">
    <xsl:variable name="placing" as="attribute()*" select="if (ancestor::tei:u) then () else lib:placing(.)"/>
    <xsl:variable name="pointers" as="attribute()*" select="@* except (vert:plain-attributes(.), @xml:id, $placing)"/>
    <xsl:sequence select="$pointers[not(name() eq 'corresp' and lib:is-in-worded-tier(..))]
      ! lib:leftover(., 'lost-attribute', 'is left out')"/>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:*[lib:is-event(.)]//*" mode="lib:subtract" priority="10" as="map(*)*">
    <xsl:sequence select="
      if (self::tei:desc) then (@* except @xml:id) ! lib:leftover(., 'lost-attribute', 'is left out')
      else lib:leftover(., 'lost-markup', 'is written as plain text')"/>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:w | tei:u//tei:pc | tei:u//tei:m" mode="lib:subtract" priority="9.5" as="map(*)*">
    <xsl:variable name="written" as="attribute()*" select="@xml:id, @corresp[lib:is-in-worded-tier(..)],
      if (self::tei:m) then @baseForm else (vert:plain-attributes(.), @ana)"/>
    <xsl:sequence select="(@* except $written) ! lib:leftover(., 'lost-attribute', 'is left out')"/>
    <xsl:sequence select="(* except tei:m)/descendant-or-self::*
      ! lib:leftover(., 'lost-markup', 'is left out, and any text in it is part of its token')"/>
    <xsl:apply-templates select="tei:m" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:choice" mode="lib:subtract" priority="9.5" as="map(*)*">
    <xsl:sequence select="tail(*) ! lib:leftover(., 'lost-ambiguity', 'is a further reading, and is left out')"/>
    <xsl:sequence select="(@* except @xml:id) ! lib:leftover(., 'lost-attribute', 'is left out')"/>
    <xsl:apply-templates select="*[1]" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:u//tei:note" mode="lib:subtract" priority="9.5" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-markup', 'is left out')"/>
  </xsl:template>

  <!-- An anchor is written as the time of the token before or after it. -->
  <xsl:template match="tei:u//tei:anchor[not(@type ne 'word')]" mode="lib:subtract" priority="9.5" as="map(*)*">
    <xsl:variable name="point" as="xs:string?" select="lib:anchor-point(.)"/>
    <xsl:sequence select="
      if ($point and vert:written-points(ancestor::tei:u[1])($point))
      then (@* except (@xml:id, @synch, @corresp, @type)) ! lib:leftover(., 'lost-attribute', 'is left out')
      else lib:leftover(., 'lost-anchor', 'gives no token a time, and is left out')"/>
  </xsl:template>

  <xsl:function name="vert:written-points" as="map(xs:string, xs:boolean)" cache="yes">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="points" as="element()*" select="lib:timed-tokens($u) ! (?start, ?end)"/>
    <xsl:variable name="ids" as="xs:string*"
      select="$points[exists(lib:when-time(.))] ! string(@xml:id), lib:start($u), lib:end($u)"/>
    <xsl:sequence select="map:merge($ids ! map:entry(., true()))"/>
  </xsl:function>

</xsl:stylesheet>
