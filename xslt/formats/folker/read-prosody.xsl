<?xml version="1.0" encoding="UTF-8"?>
<!-- Reads what the parse level 3 adds: intonation phrases, accents, lengthening, latching and comments on manner. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="stress" mode="ts:from-folker" as="element(tei:seg)">
    <seg type="accentuated">
      <xsl:if test="@type = 'strong'">
        <xsl:attribute name="subtype" select="'strong'"/>
      </xsl:if>
      <xsl:sequence select="folker:id-attribute(.)"/>
      <xsl:apply-templates mode="#current"/>
    </seg>
  </xsl:template>

  <!-- FOLKER's mark follows the sound, and ours encloses it. -->
  <xsl:template match="text()[following-sibling::node()[1]/self::lengthening]" mode="ts:from-folker" priority="1"
    as="text()">
    <xsl:value-of select="replace(normalize-space(), '.$', '')"/>
  </xsl:template>

  <xsl:template match="lengthening" mode="ts:from-folker" as="element(tei:seg)">
    <xsl:variable name="before" as="xs:string"
      select="normalize-space(preceding-sibling::node()[1]/self::text()[ancestor::w or parent::unparsed])"/>
    <seg type="lengthened" n="{(@degree, 1)[1]}">
      <xsl:sequence select="folker:id-attribute(.)"/>
      <xsl:value-of select="substring($before, string-length($before))"/>
    </seg>
  </xsl:template>

  <!-- The sign that ends a phrase is an attribute. If something follows it, an anchor keeps its place. -->
  <xsl:template match="line | phrase" mode="ts:from-folker" as="element(tei:seg)">
    <xsl:variable name="boundary" as="element()?" select="folker:final-boundary(.)"/>
    <xsl:variable name="movement" as="element(movement)?"
      select="($folker:movements[@name = current()/@boundary-intonation], $boundary ! folker:movement(.))[1]"/>
    <xsl:variable name="times" as="element(time)*" select="$boundary/following-sibling::time"/>
    <seg type="intonation-phrase">
      <xsl:where-populated>
        <xsl:attribute name="xml:id" select="folker:id(($boundary, .)[1])"/>
        <xsl:attribute name="subtype" select="$movement/@subtype"/>
        <xsl:attribute name="rend" select="$movement/@sign"/>
      </xsl:where-populated>
      <xsl:sequence select="folker:spaced(* except ($boundary, $times))"/>
      <xsl:if test="$times or $boundary/@latching = 'yes'">
        <anchor type="unit-end"/>
      </xsl:if>
      <xsl:sequence select="folker:latching($boundary), folker:spaced($times)"/>
    </seg>
  </xsl:template>

  <xsl:function name="folker:final-boundary" as="element(boundary)?">
    <xsl:param name="line" as="element()"/>
    <xsl:sequence select="$line/*[not(self::time)][last()]/self::boundary[@type = 'final']"/>
  </xsl:function>

  <xsl:function name="folker:movement" as="element(movement)">
    <xsl:param name="boundary" as="element(boundary)"/>
    <xsl:sequence select="($folker:movements[@name = $boundary/@movement], $folker:movements[not(@subtype)])[1]"/>
  </xsl:function>

  <xsl:template match="boundary" mode="ts:from-folker" as="element(tei:pc)+">
    <pc type="boundary">
      <xsl:attribute name="xml:id" select="folker:id(.)"/>
      <xsl:value-of select="folker:movement(.)/@sign"/>
    </pc>
    <xsl:sequence select="folker:latching(.)"/>
  </xsl:template>

  <!-- The sign of a boundary's latching follows it at once. That of an element of its own has a space before it. -->
  <xsl:function name="folker:latching" as="element(tei:pc)?">
    <xsl:param name="boundary" as="element(boundary)?"/>
    <xsl:if test="$boundary/@latching = 'yes'">
      <pc type="latching">=</pc>
    </xsl:if>
  </xsl:function>

  <xsl:template match="latching" mode="ts:from-folker" as="element(tei:pc)">
    <pc type="latching"><xsl:sequence select="folker:id-attribute(.)"/>=</pc>
  </xsl:template>

  <!-- A comment on manner is a stretch. One whose other end is missing stays a note. -->
  <xsl:template match="comment[folker:partner(.)]" mode="ts:from-folker" as="element(tei:anchor)">
    <anchor type="manner" subtype="{@position}"><xsl:sequence select="folker:id-attribute(.)"/></anchor>
  </xsl:template>

  <xsl:template match="comment" mode="ts:from-folker" as="element(tei:note)">
    <note type="manner" subtype="{lib:token(@position)}">
      <xsl:sequence select="folker:id-attribute(.)"/>
      <xsl:value-of select="@description"/>
    </note>
  </xsl:template>

  <!-- A user's rule may have left a comment out of the $content of its contribution. -->
  <xsl:function name="folker:manner-spans" as="element(tei:spanGrp)?">
    <xsl:param name="comments" as="element(comment)*"/>
    <xsl:param name="content" as="node()*"/>
    <xsl:variable name="starts" as="element(comment)*"
      select="$comments[@position = 'start'][folker:id(.) = $content/descendant-or-self::tei:anchor/@xml:id]"/>
    <xsl:if test="$starts">
      <spanGrp type="manner" subtype="notation">
        <xsl:for-each select="$starts">
          <span from="#{folker:id(.)}" to="#{folker:id(folker:partner(.))}">{@description}</span>
        </xsl:for-each>
      </spanGrp>
    </xsl:if>
  </xsl:function>

  <xsl:function name="folker:partner" as="element(comment)?">
    <xsl:param name="comment" as="element(comment)"/>
    <xsl:sequence select="folker:partners(root($comment))(generate-id($comment))"/>
  </xsl:function>

  <!-- By the generate-id of each end of a comment, its other end. Comments nest, and may span contributions. -->
  <xsl:function name="folker:partners" as="map(xs:string, element(comment))" cache="yes">
    <xsl:param name="document" as="node()"/>
    <xsl:map>
      <xsl:for-each-group select="$document/*/contribution//comment[@position = ('start', 'end')]"
        group-by="string(ancestor::contribution[1]/@speaker-reference)">
        <xsl:iterate select="current-group()">
          <xsl:param name="open" as="element(comment)*" select="()"/>
          <xsl:if test="@position eq 'end' and $open">
            <xsl:sequence select="map {generate-id(): head($open), generate-id(head($open)): .}"/>
          </xsl:if>
          <xsl:next-iteration>
            <xsl:with-param name="open" select="if (@position eq 'start') then (., $open) else tail($open)"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
