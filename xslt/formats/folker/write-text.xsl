<?xml version="1.0" encoding="UTF-8"?>
<!-- The parse levels 0 and 1: the text of the score. write-contributions.xsl describes the tunnel parameters. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Level 0: the text from each anchor to the next. -->
  <xsl:template match=".[?level eq 0]" mode="folker:content" as="element(segment)*">
    <xsl:param name="folker:times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="folker:timepoint-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="contribution" as="map(*)" select="."/>
    <xsl:for-each-group select="?annotation/node()" group-starting-with="tei:anchor">
      <xsl:variable name="from" as="xs:decimal?" select="lib:target(self::tei:anchor/@synch) ! $folker:times(.)"/>
      <xsl:variable name="to" as="xs:decimal?"
        select="lib:target(following-sibling::tei:anchor[1]/@synch) ! $folker:times(.)"/>
      <xsl:where-populated>
        <segment start-reference="{$folker:timepoint-ids(($from, $contribution?start)[1])}"
          end-reference="{$folker:timepoint-ids(($to, $contribution?end)[1])}">{string-join(current-group())}</segment>
      </xsl:where-populated>
    </xsl:for-each-group>
  </xsl:template>

  <!-- Level 1: the text, with times in it. In FOLKER's own text, a word may go on in the next contribution. -->
  <xsl:template match=".[?level eq 1]" mode="folker:content" as="element(unparsed)">
    <xsl:param name="folker:is-own" as="xs:boolean" tunnel="yes"/>
    <unparsed>
      <xsl:choose>
        <xsl:when test="$folker:is-own">
          <xsl:apply-templates select="?annotation/node()" mode="ts:to-folker"/>
        </xsl:when>
        <xsl:otherwise><xsl:call-template name="folker:spaced-text"/></xsl:otherwise>
      </xsl:choose>
    </unparsed>
  </xsl:template>

  <!--
    FOLKER takes the white space off the text between two times, but for one space at its end, and then joins the texts.
    So that is where a word has to end. A silence between two times is that space alone.
  -->
  <xsl:template name="folker:spaced-text" as="node()*">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="folker:idle-anchors" as="map(xs:string, xs:boolean)" tunnel="yes"/>
    <xsl:variable name="stretches" as="map(*)*">
      <xsl:for-each-group select="?annotation/node()[not($folker:idle-anchors(generate-id()))]"
        group-ending-with="tei:anchor">
        <xsl:sequence select="map {'text': string-join(current-group()), 'end': current-group()[self::tei:anchor]}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="$stretches">
      <xsl:variable name="next" as="xs:string" select="(subsequence($stretches, position() + 1, 1)?text, ' ')[1]"/>
      <xsl:variable name="words" as="xs:string" select="normalize-space(?text)"/>
      <xsl:variable name="ends-word" as="xs:boolean" select="
        if (not($words)) then position() gt 1
        else if (normalize-space($next)) then matches(?text, '\s$') or matches($next, '^\s')
        else position() eq last()"/>
      <xsl:apply-templates select="lib:text($words || (if ($ends-word) then ' ' else '')), ?end" mode="ts:to-folker"/>
    </xsl:for-each>
  </xsl:template>

  <!-- An event stands in double brackets, unless it is cGAT already. No round bracket may stand within them. -->
  <xsl:template match=".[?level eq 1][not(folker:is-speech(.))]" mode="folker:content" priority="2"
    as="element(unparsed)">
    <xsl:variable name="text" as="xs:string" select="normalize-space(?annotation)"/>
    <xsl:variable name="description" as="xs:string" select="replace($text, '^\(\(([^()]*)\)\)$', '$1')"/>
    <unparsed>
      <xsl:choose>
        <xsl:when test="matches($text, '^(\((\.|-+|\*|\d+\.\d+)\)|°h+|h+°)$')">{$text}</xsl:when>
        <xsl:otherwise>(({?actor, translate($description, '()', '[]')}))</xsl:otherwise>
      </xsl:choose>
      <xsl:text> </xsl:text>
    </unparsed>
  </xsl:template>

</xsl:stylesheet>
