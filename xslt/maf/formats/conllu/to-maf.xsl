<?xml version="1.0" encoding="UTF-8"?>
<!--
  CoNLL-U to MAF. A surface token is a token, and each word and empty node a word-form.

    java -jar saxon-he.jar -xsl:to-maf.xsl -it source=talk.conllu -o:talk.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/lines.xsl"/>
  <xsl:include href="../../ud/tags.xsl"/>
  <xsl:include href="../../ud/document.xsl"/>
  <xsl:include href="syntax.xsl"/>
  <xsl:include href="read-rows.xsl"/>
  <xsl:include href="misc.xsl"/>

  <xsl:template name="xsl:initial-template">
    <xsl:variable name="sentences" as="map(*)*" select="ud:sentences()"/>
    <xsl:variable name="columns" as="xs:string+" select="ud:checked-columns($sentences[1]?comments)"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="attributes" select="ud:closing($sentences)"/>
      <xsl:with-param name="content">
        <xsl:iterate select="$sentences">
          <!-- Of several lines with one TokenId, only the first can have it as its xml:id. -->
          <xsl:param name="first-uses" as="map(*)" select="map {}"/>
          <!-- A row for each tag, of which the tagset is made. -->
          <xsl:param name="tagged" as="map(*)" select="map {}"/>
          <xsl:on-completion select="ud:tagset($tagged?*)"/>
          <xsl:variable name="rows" as="map(*)*" select="ud:rows(., $columns)"/>
          <xsl:variable name="uses" as="map(*)" select="fold-left($rows[?token-id], $first-uses, ud:with-use#2)"/>
          <xsl:variable name="new" as="map(*)*" select="$rows[not(map:contains($tagged, ?tag))][?kind ne 'range']"/>
          <xsl:call-template name="ud:sentence">
            <xsl:with-param name="rows" select="$rows"/>
            <xsl:with-param name="first-uses" select="$uses"/>
            <xsl:with-param name="columns" select="$columns"/>
          </xsl:call-template>
          <xsl:next-iteration>
            <xsl:with-param name="first-uses" select="$uses"/>
            <xsl:with-param name="tagged"
              select="fold-left($new, $tagged, function ($all, $row) {map:put($all, $row?tag, $row)})"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="ud:with-use" as="map(*)">
    <xsl:param name="uses" as="map(*)"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="if ($uses($row?token-id)) then $uses else map:put($uses, $row?token-id, $row?line)"/>
  </xsl:function>

  <!-- The tokens of a sentence, each with the word-forms of its words. -->
  <xsl:template name="ud:sentence">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="first-uses" as="map(*)"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:variable name="further-columns" as="xs:string*" select="$columns[starts-with(., 'column.')]"/>
    <xsl:variable name="number" as="xs:integer" select="position()"/>
    <xsl:variable name="surface" as="map(*)*" select="$rows[?opens]"/>
    <xsl:variable name="comments" as="xs:string*" select="ud:comments(?comments, $surface)"/>
    <xsl:variable name="is-legal" as="xs:boolean" select="
      (every $row in $rows satisfies ud:is-legal($row, $columns))
      and (every $comment in ?comments satisfies normalize-unicode($comment) eq $comment)"/>
    <xsl:sequence select="ts:warn('bad-line', 'A word in the middle of a sentence has the number 1. A blank line may be
      missing before it.', $rows[not(?in-sequence)][?id eq '1'] ! map {'line': ?line})"/>
    <xsl:for-each-group select="$rows" group-starting-with=".[?opens]">
      <xsl:variable name="opens" as="xs:boolean" select="?opens"/>
      <xsl:variable name="given-id" as="xs:string?"
        select="if ($opens and ?token-id ! $first-uses(.) eq ?line) then ?token-id else ()"/>
      <xsl:variable name="id" as="xs:string"
        select="if ($given-id) then $given-id else 'ud-' || $number || '-' || position()"/>
      <xsl:variable name="joined" as="xs:boolean" select="$opens and ?misc = 'SpaceAfter=No'"/>
      <xsl:variable name="own-items" as="xs:string*" select="ud:own-items($given-id, $joined)"/>
      <xsl:if test="$opens">
        <token>
          <xsl:attribute name="xml:id" select="$id"/>
          <xsl:if test="$joined">
            <xsl:attribute name="join" select="'right'"/>
          </xsl:if>
          <xsl:if test="?line eq $surface[1]?line">
            <xsl:attribute name="ts:sentence" select="$comments" separator="&#10;"/>
            <xsl:if test="not($is-legal)">
              <xsl:attribute name="ts:verbatim" select="true()"/>
            </xsl:if>
          </xsl:if>
          <xsl:if test="?kind eq 'range'">
            <xsl:sequence select="ud:range-attributes(., $own-items, current-group()[?kind eq 'word'], $columns)"/>
          </xsl:if>
          <xsl:text>{?form}</xsl:text>
        </token>
      </xsl:if>
      <xsl:for-each select="current-group()[?kind ne 'range']">
        <xsl:variable name="misc" as="xs:string*"
          select="if (?opens) then ud:without-own-items(?misc, $own-items) else ?misc"/>
        <xsl:variable name="details" as="map(*)" select="map {
          'id': if (?in-sequence) then () else ?id, 'head': ?head, 'deprel': ?deprel, 'deps': ?deps,
          'misc': string-join($misc, '|')[. ne '']}"/>
        <xsl:call-template name="ud:word-form">
          <xsl:with-param name="tokens" select="if (?kind eq 'word') then $id else ()"/>
          <xsl:with-param name="form" select="if (?opens) then () else ?form"/>
          <xsl:with-param name="lemma" select="?lemma"/>
          <xsl:with-param name="tag" select="?tag"/>
          <xsl:with-param name="details"
            select="if (exists($further-columns)) then map:merge(($details, .)) else $details"/>
          <xsl:with-param name="further-details" select="$further-columns"/>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

  <!-- The comment "text" is not kept where the tokens spell it, so that it shows an edit to them. -->
  <xsl:function name="ud:comments" as="xs:string*">
    <xsl:param name="comments" as="xs:string*"/>
    <xsl:param name="surface" as="map(*)*"/>
    <xsl:variable name="text" as="xs:string" select="
      string-join($surface ! (?form, if (position() eq last() or ?misc = 'SpaceAfter=No') then () else ' '))"/>
    <xsl:sequence select="$comments ! (if (. eq '# text = ' || $text) then 'text' else .)"/>
  </xsl:function>

  <!-- The line of a multiword token has a MISC of its own, and seldom anything else. -->
  <xsl:function name="ud:range-attributes" as="attribute()*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="own-items" as="xs:string*"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:param name="names" as="xs:string+"/>
    <xsl:variable name="columns" as="xs:string*" select="$row?(ud:word-columns($names))"/>
    <xsl:where-populated>
      <xsl:attribute name="ts:misc" select="ud:without-own-items($row?misc, $own-items)" separator="|"/>
    </xsl:where-populated>
    <xsl:if test="$columns != '_' or count($words) lt 2">
      <xsl:attribute name="ts:columns" select="$columns" separator="&#9;"/>
    </xsl:if>
    <xsl:if test="$row?id ne $words[1]?id || '-' || $words[last()]?id">
      <xsl:sequence select="ts:warn('wrong-range',
        'A multiword token does not name the words that follow it, and will be written with their numbers.',
        map {'line': $row?line})"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
