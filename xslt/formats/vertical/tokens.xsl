<?xml version="1.0" encoding="UTF-8"?>
<!-- The line of a token. The columns are the same for every transcript, so that files can be joined. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:vert="urn:tei-spoken:private:vertical"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="vert:annotation-columns" as="xs:string+"
    select="'norm', 'lemma', 'pos', 'features', 'morphemes', 'gloss'"/>
  <xsl:variable name="vert:columns" as="xs:string+" select="'word', $vert:annotation-columns, 'start', 'end', 'other'"/>

  <xsl:template match="tei:w | tei:pc" mode="ts:to-vertical" as="element()+">
    <xsl:param name="vert:times" as="map(xs:string, map(*))" select="map {}" tunnel="yes"/>
    <xsl:param name="vert:glued" as="map(xs:string, xs:boolean)" select="map {}" tunnel="yes"/>
    <xsl:variable name="timed" as="map(*)?" select="$vert:times(generate-id())"/>
    <xsl:if test="$vert:glued(generate-id())">
      <g/>
    </xsl:if>
    <token word="{lib:token-text(.)}" start="{lib:when-time($timed?start)}" end="{lib:when-time($timed?end)}">
      <xsl:sequence
        select="vert:cell-attributes((vert:cells(.), vert:further-attributes(.) ! vert:attribute-cell(.)))"/>
    </token>
  </xsl:template>

  <!-- Most tokens have no annotation. -->
  <xsl:function name="vert:cells" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:if test="not(lib:is-plain($token)) or $token/(@norm, @lemma, @pos, @msd)">
      <xsl:sequence select="lib:token-cells($token, '|')"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="vert:further-attributes" as="attribute()*">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="vert:plain-attributes($token)[not(name() = ('norm', 'lemma', 'pos', 'msd', 'ana', 'join'))]"/>
  </xsl:function>

  <xsl:function name="vert:attribute-cell" as="map(*)">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:sequence select="lib:value('', local-name($attribute), $attribute, $attribute) => map:put('level', 'word')"/>
  </xsl:function>

  <!-- A column has the first cell of its kind. The last column lists the rest, as in "|xpos=NN|tone=HL|". -->
  <xsl:function name="vert:cell-attributes" as="attribute()*">
    <xsl:param name="cells" as="map(*)*"/>
    <xsl:variable name="placed" as="map(*)*">
      <xsl:for-each-group select="$cells" group-by="vert:column(.)">
        <xsl:sequence select="map:put(., 'column', current-grouping-key()), tail(current-group())"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="$placed[?column]">
      <xsl:attribute name="{?column}" select="?text"/>
    </xsl:for-each>
    <xsl:if test="exists($placed[not(?column)])">
      <xsl:attribute name="other" select="'', $placed[not(?column)] ! vert:items(.), ''" separator="|"/>
    </xsl:if>
  </xsl:function>

  <!-- The tags and lemmas of morphemes are not those of the word. Their glosses make up the word's. -->
  <xsl:function name="vert:column" as="xs:string">
    <xsl:param name="cell" as="map(*)"/>
    <xsl:variable name="is-of-word" as="xs:boolean"
      select="$cell?level eq 'word' or $cell?kind = ('morphemes', 'gloss')"/>
    <xsl:sequence select="if ($is-of-word and $cell?kind = $vert:annotation-columns) then $cell?kind else ''"/>
  </xsl:function>

  <xsl:function name="vert:items" as="xs:string*">
    <xsl:param name="cell" as="map(*)"/>
    <xsl:variable name="name" as="xs:string"
      select="vert:legal-name(if ($cell?level eq 'word') then $cell?name else 'morpheme_' || $cell?name)"/>
    <xsl:sequence select="tokenize($cell?text, '\|')[.] ! ($name || '=' || .)"/>
  </xsl:function>

  <!-- The tokens that touch the one before them. In TEI without any spaces, only punctuation does. -->
  <xsl:function name="vert:glued-tokens" as="map(xs:string, xs:boolean)">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="spaces" as="text()*"
      select="$u//text()[not(ancestor::*[self::tei:w or self::tei:pc or self::tei:desc])]"/>
    <xsl:variable name="row" as="node()*" select="lib:atoms($u)[not(self::tei:anchor)] | $spaces"/>
    <xsl:variable name="is-spaced" as="xs:boolean" select="exists($spaces[not(contains(., '&#10;'))])"/>
    <xsl:map>
      <xsl:for-each select="$row">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="previous" as="element()?" select="$row[$n - 1][self::tei:w or self::tei:pc]"/>
        <xsl:if test="$previous and ($is-spaced or self::tei:pc or $previous/@join = ('right', 'both'))
          or @join = ('left', 'both')">
          <xsl:map-entry key="generate-id()" select="true()"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
