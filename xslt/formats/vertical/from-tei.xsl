<?xml version="1.0" encoding="UTF-8"?>
<!--
  A tokenised transcript to vertical text, for the Corpus Workbench and Sketch Engine. See
  docs/reference/formats/vertical.md.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:tokenized.xml output-name=talk.vert -o:talk.vert

  The rules here make a tree of structures and tokens. lines.xsl writes it, and registry.xsl declares what it has.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:vert="urn:tei-spoken:private:vertical"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/words/cells.xsl"/>
  <xsl:include href="fields.xsl"/>
  <xsl:include href="tokens.xsl"/>
  <xsl:include href="lines.xsl"/>
  <xsl:include href="registry.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>Makes the structures of vertical text, as elements in no namespace, from each TEI, u, token and other
    element of the speech. An element "token" is a line, and its attributes are the columns.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-vertical" on-no-match="deep-skip"/>

  <xsl:template match="/" as="text()+">
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:prepared-texts(.)"/>
    <xsl:variable name="structures" as="element()*">
      <xsl:apply-templates select="$texts" mode="ts:to-vertical"/>
    </xsl:variable>
    <xsl:sequence select="$texts ! vert:report-losses(.)"/>
    <xsl:text>&lt;!-- #vrt positional-attributes: {$vert:columns} -->&#10;</xsl:text>
    <xsl:apply-templates select="$structures" mode="vert:lines"/>
    <xsl:if test="$output-name">
      <xsl:call-template name="vert:registry">
        <xsl:with-param name="structures" select="$structures"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>

  <xsl:template match="tei:TEI" mode="ts:to-vertical" as="element()">
    <xsl:variable name="stem" as="xs:string" select="lib:stem(($output-name, $source-name, 'text')[1])"/>
    <xsl:variable name="id" as="xs:string" select="if (last() gt 1) then $stem || '.' || position() else $stem"/>
    <text>
      <xsl:sequence select="vert:attributes((vert:field('id', $id), vert:header-parts(.) ! vert:field-of(.)))"/>
      <xsl:apply-templates select="lib:layers(tei:text/tei:body)[self::tei:u or lib:is-event(.)]" mode="#current"/>
    </text>
  </xsl:template>

  <xsl:template match="tei:u" mode="ts:to-vertical" as="element()">
    <xsl:variable name="timed" as="map(*)*" select="lib:timed-tokens(.)"/>
    <xsl:variable name="person" as="element()?" select="../id(lib:target(@who))"/>
    <xsl:variable name="fields" as="map(*)*">
      <xsl:sequence select="vert:field('id', @xml:id), vert:placing(.), vert:field('lang', @xml:lang)"/>
      <xsl:sequence select="$person ! vert:speaker-fields(.)"/>
      <xsl:sequence select="lib:utterance-values(.) ! vert:field(vert:value-name(.), ?text)"/>
    </xsl:variable>
    <u>
      <xsl:sequence select="vert:attributes($fields)"/>
      <xsl:apply-templates select="*" mode="#current">
        <xsl:with-param name="vert:times" select="map:merge($timed ! map:entry(generate-id(?token), .))" tunnel="yes"/>
        <xsl:with-param name="vert:glued" select="vert:glued-tokens(.)" tunnel="yes"/>
      </xsl:apply-templates>
    </u>
  </xsl:template>

  <!-- The speaker, the times and the tier of an utterance or an event. -->
  <xsl:function name="vert:placing" as="map(*)*">
    <xsl:param name="layer" as="element()"/>
    <xsl:variable name="who" as="attribute()?" select="($layer/@who, $layer/parent::tei:annotationBlock/@who)[1]"/>
    <xsl:sequence select="vert:field('who', $who/id(lib:target(.)) ! (@n, @xml:id)[1])"/>
    <xsl:sequence select="vert:field('start', lib:when-time(id(lib:start($layer), $layer)))"/>
    <xsl:sequence select="vert:field('end', lib:when-time(id(lib:end($layer), $layer)))"/>
    <xsl:sequence select="vert:field('tier', id(lib:tier-id($layer), $layer)/@n)"/>
  </xsl:function>

  <xsl:function name="vert:value-name" as="xs:string">
    <xsl:param name="value" as="map(*)"/>
    <xsl:sequence select="if ($value?kind) then string-join(($value?kind, $value?language), '_') else $value?name"/>
  </xsl:function>

  <!-- An event holds no token, so it is an empty structure. -->
  <xsl:template match="*[lib:is-event(.)]" mode="ts:to-vertical" priority="1" as="element()">
    <xsl:variable name="fields" as="map(*)*">
      <xsl:sequence select="if (ancestor::tei:u) then () else vert:placing(.)"/>
      <xsl:sequence select="vert:plain-attributes(.) ! vert:field-of(.)"/>
      <xsl:sequence select="vert:field('desc', string-join(.//text() ! lib:rendered-text(.), ' '))"/>
    </xsl:variable>
    <xsl:element name="{local-name()}">
      <xsl:sequence select="vert:attributes($fields)"/>
    </xsl:element>
  </xsl:template>

  <!-- Neither program lets a structure stand within one of its own name, so the inner one has a number. -->
  <xsl:template match="tei:u//*" mode="ts:to-vertical" priority="-0.25" as="element()">
    <xsl:variable name="depth" as="xs:integer" select="count(ancestor::*[name() eq name(current())])"/>
    <xsl:element name="{lower-case(local-name())}{$depth[. gt 0]}">
      <xsl:sequence select="vert:attributes(vert:plain-attributes(.) ! vert:field-of(.))"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="tei:choice" mode="ts:to-vertical" as="element()*">
    <xsl:apply-templates select="*[1]" mode="#current"/>
  </xsl:template>

  <!-- An anchor that only marks a time is written as that of a token. One with a meaning, as of overlap, stays. -->
  <xsl:template match="tei:anchor[not(@type ne 'word')] | tei:note" mode="ts:to-vertical"/>

</xsl:stylesheet>
