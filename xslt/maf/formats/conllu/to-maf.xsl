<?xml version="1.0" encoding="UTF-8"?>
<!--
  CoNLL-U to MAF. A surface token is a token, and each word and empty node a word-form.

    java -jar saxon-he.jar -xsl:to-maf.xsl -it source=talk.conllu -o:talk.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/lines.xsl"/>
  <xsl:include href="../../ud/tags.xsl"/>
  <xsl:include href="../../ud/document.xsl"/>
  <xsl:include href="misc.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="sentences" as="map(*)*" select="ud:sentences() ! map:put(., 'rows', ?rows ! ud:row(.))"/>
    <xsl:variable name="rows" as="map(*)*" select="$sentences?rows"/>
    <xsl:variable name="tags" as="map(xs:string, xs:string)" select="ud:tags($rows[?kind ne 'range']?tag)"/>
    <xsl:variable name="first-uses" as="map(xs:string, xs:integer)"
      select="map:merge($rows[exists(?token-id)] ! map:entry(?token-id, ?line))"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="attributes" select="ud:closing($sentences)"/>
      <xsl:with-param name="content">
        <xsl:sequence select="ud:tagset(map:keys($tags))"/>
        <xsl:for-each select="$sentences">
          <xsl:call-template name="ud:sentence">
            <xsl:with-param name="tags" select="$tags"/>
            <xsl:with-param name="first-uses" select="$first-uses"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="ud:row" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="id" as="xs:string" select="$row?fields[1]"/>
    <xsl:variable name="fields" as="xs:string+" select="
      if (matches($id, '^[0-9]{1,9}([.-][0-9]{1,9})?$') and $row?fields[2]) then ud:padded($row, 10)
      else ts:fail('bad-line', 'A line is neither a comment nor a word that begins with its number.',
        map {'line': $row?line, 'text': lib:quoted(string-join($row?fields, ' '))})"/>
    <xsl:variable name="misc" as="xs:string*" select="tokenize($fields[10][. ne '_'], '\|')"/>
    <xsl:sequence select="map {'line': $row?line, 'fields': $fields, 'misc': $misc,
      'kind': if (contains($id, '-')) then 'range' else if (contains($id, '.')) then 'empty' else 'word',
      'tag': string-join(subsequence($fields, 4, 3), '&#9;'),
      'token-id': $misc[starts-with(., 'TokenId=')][1]
        ! substring-after(., '=')[lib:is-id(.)][not(ud:is-generated-id(.))]}"/>
  </xsl:function>

  <!-- The tokens of a sentence, each with the word-forms of its words. -->
  <xsl:template name="ud:sentence" as="node()*">
    <xsl:param name="tags" as="map(xs:string, xs:string)"/>
    <xsl:param name="first-uses" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="number" as="xs:integer" select="position()"/>
    <xsl:variable name="comments" as="xs:string*" select="?comments"/>
    <xsl:variable name="rows" as="map(*)*" select="ud:with-places(?rows)"/>
    <xsl:variable name="surface" as="map(*)*" select="$rows[?opens]"/>
    <xsl:for-each-group select="$rows" group-starting-with=".[?opens]">
      <xsl:variable name="token" as="map(*)?" select=".[?opens]"/>
      <xsl:variable name="given" as="xs:string?" select="$token?token-id[$first-uses(.) eq $token?line]"/>
      <xsl:variable name="id" as="xs:string" select="($given, 'ud-' || $number || '-' || position())[1]"/>
      <xsl:variable name="own" as="xs:string*" select="$given ! ('TokenId=' || .), 'SpaceAfter=No'[. = $token?misc]"/>
      <xsl:for-each select="$token">
        <token>
          <xsl:attribute name="xml:id" select="$id"/>
          <xsl:if test="$own = 'SpaceAfter=No'">
            <xsl:attribute name="join" select="'right'"/>
          </xsl:if>
          <xsl:if test="?line eq $surface[1]?line">
            <xsl:attribute name="ts:sentence" separator="&#10;" select="
              let $text := '# text = ' || ud:text($surface) return $comments ! (if (. eq $text) then 'text' else .)"/>
          </xsl:if>
          <xsl:sequence select=".[?kind eq 'range'] ! ud:range-attributes(., $own, current-group()[?kind eq 'word'])"/>
          <xsl:text>{?fields[2]}</xsl:text>
        </token>
      </xsl:for-each>
      <xsl:for-each select="current-group()[?kind ne 'range']">
        <xsl:call-template name="ud:word-form">
          <xsl:with-param name="tokens" select="$id[current()?kind eq 'word']"/>
          <xsl:with-param name="form" select=".[not(?opens)]?fields[2]"/>
          <xsl:with-param name="lemma" select="?fields[3]"/>
          <xsl:with-param name="tag" select="$tags(?tag)"/>
          <xsl:with-param name="details" select="
            ['id', .[not(?expected)]?fields[1]], ['head', ?fields[7]], ['deprel', ?fields[8]], ['deps', ?fields[9]],
            ['misc', string-join(if (?opens) then ud:without-own-items(?misc, $own) else ?misc, '|')[.]]"/>
        </xsl:call-template>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

  <!-- Notes whether a row "opens" a surface token, and whether its number is the "expected" one. -->
  <xsl:function name="ud:with-places" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:iterate select="$rows">
      <xsl:param name="words" as="xs:integer" select="0"/>
      <xsl:param name="covered" as="xs:integer" select="-1"/>
      <xsl:variable name="id" as="xs:string" select="?fields[1]"/>
      <xsl:sequence select="map:put(., 'opens', ?kind eq 'range' or ?kind eq 'word' and xs:integer($id) gt $covered)
        => map:put('expected', $id eq string($words + 1))"/>
      <xsl:next-iteration>
        <xsl:with-param name="words" select="if (?kind eq 'word') then $words + 1 else $words"/>
        <xsl:with-param name="covered"
          select="if (?kind eq 'range') then xs:integer(substring-after($id, '-')) else $covered"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The comment "text" is not kept where the tokens spell it, so that it shows an edit to them. -->
  <xsl:function name="ud:text" as="xs:string">
    <xsl:param name="surface" as="map(*)*"/>
    <xsl:sequence select="
      string-join($surface ! (?fields[2] || (if (position() eq last() or ?misc = 'SpaceAfter=No') then '' else ' ')))"/>
  </xsl:function>

  <!-- The line of a multiword token has a MISC of its own, and seldom anything else. -->
  <xsl:function name="ud:range-attributes" as="attribute()*">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="own" as="xs:string*"/>
    <xsl:param name="words" as="map(*)*"/>
    <xsl:where-populated>
      <xsl:attribute name="ts:misc" select="ud:without-own-items($row?misc, $own)" separator="|"/>
    </xsl:where-populated>
    <xsl:if test="subsequence($row?fields, 3, 7) != '_' or count($words) lt 2">
      <xsl:attribute name="ts:columns" select="subsequence($row?fields, 3, 7)" separator="&#9;"/>
    </xsl:if>
    <xsl:sequence select="ts:warn('wrong-range',
      'A multiword token does not name the words that follow it, and will be written with their numbers.',
      map {'line': $row?line}[$row?fields[1] ne $words[1]?fields[1] || '-' || $words[last()]?fields[1]])"/>
  </xsl:function>

</xsl:stylesheet>
