<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to CoNLL-U. A token with several word-forms is a multiword token, and a word-form without tokens an empty node.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:talk.maf -o:talk.conllu
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../../lib/companions.xsl"/>
  <xsl:include href="../../../lib/base/morphemes.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../common/written.xsl"/>
  <xsl:include href="../../common/written-features.xsl"/>
  <xsl:include href="../../tagset/definitions.xsl"/>
  <xsl:include href="../../ud/columns.xsl"/>
  <xsl:include href="../../ud/reading.xsl"/>
  <xsl:include href="../../ud/units.xsl"/>
  <xsl:include href="syntax.xsl"/>
  <xsl:include href="misc.xsl"/>
  <xsl:include href="cells.xsl"/>
  <xsl:include href="write-parts.xsl"/>
  <xsl:include href="write-rows.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:variable name="columns" as="xs:string+"
      select="ud:declared-columns(tokenize(($maf//token)[1]/@ts:sentence, '\n'))"/>
    <xsl:variable name="has-own-tagset" as="xs:boolean" select="ud:has-own-tagset($maf)"/>
    <xsl:variable name="sentences" as="map(*)*">
      <xsl:for-each-group select="ud:units($maf)" group-adjacent="?sentence">
        <xsl:call-template name="ud:sentence">
          <xsl:with-param name="columns" select="$columns"/>
          <xsl:with-param name="has-own-tagset" select="$has-own-tagset"/>
        </xsl:call-template>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:value-of select="$sentences?text, $maf/@ts:closing ! (. || '&#10;')" separator=""/>
    <xsl:sequence select="ts:loss('lost-annotation',
      'The comment global.columns names no column for some of what is said about a word; that is left out.',
      ($sentences?curtailed, $maf//f[starts-with(@name, 'column.')][not(@name = $columns)]))"/>
    <xsl:sequence select="ts:loss('lost-annotation',
      'The attribute token/@ts:columns is left out, as its token has no words or the file has other columns.',
      $sentences?unwritten)"/>
    <xsl:sequence select="ud:report-ambiguity($maf), maf:report-losses($maf)"/>
  </xsl:template>

  <!--
    The "text" of the current group of units, the word-forms that are "curtailed" in it, and the attributes ts:columns
    that stay "unwritten".
  -->
  <xsl:template name="ud:sentence" as="map(*)">
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:param name="has-own-tagset" as="xs:boolean"/>
    <xsl:variable name="first" as="element(token)?" select="head(current-group()?tokens)"/>
    <xsl:variable name="verbatim" as="xs:boolean" select="exists($first/@ts:verbatim)"/>
    <xsl:variable name="comments" as="xs:string*" select="
      if ($first/@ts:sentence) then tokenize($first/@ts:sentence, '\n') else ('# sent_id = ' || position(), 'text')"/>
    <xsl:variable name="text" as="xs:string" select="ud:sentence-text(current-group())"/>
    <xsl:variable name="rows" as="map(*)*" select="ud:rows(current-group(), $columns, $verbatim)"/>
    <xsl:variable name="lines" as="xs:string*">
      <xsl:for-each select="$comments">
        <xsl:variable name="line" as="xs:string" select="if (. eq 'text') then '# text = ' || $text else ."/>
        <xsl:sequence select="if ($verbatim) then $line else ud:legal-comment($line)"/>
      </xsl:for-each>
      <xsl:sequence select="$rows ! ud:line(if ($has-own-tagset) then ud:with-own-tag(.) else ., $columns, $verbatim)"/>
    </xsl:variable>
    <xsl:variable name="filled" as="attribute()*"
      select="current-group()?tokens ! @ts:columns[translate(., '_&#9;', '')]"/>
    <xsl:variable name="missing" as="xs:string*" select="$ud:standard-columns[not(. = ($columns, 'id'))]"/>
    <xsl:sequence select="map {
      'text': string-join($lines, '&#10;') || '&#10;&#10;',
      'unwritten': if ($filled) then $filled except $rows?kept else (),
      'curtailed': if (exists($missing)) then $rows[string-join(?($missing))]?word-form else ()}"/>
  </xsl:template>

  <!-- Whether most of a document's tags are not UD's. Then one that is spelled as UD's, like STTS's "ADV", is not. -->
  <xsl:function name="ud:has-own-tagset" as="xs:boolean">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="tags" as="xs:string*"
      select="distinct-values($maf//f[@name eq 'pos'] ! */string((@value, .)[1]))"/>
    <xsl:sequence select="
      2 * count($tags[. = $ud:universal-tags]) lt count($tags) and not($maf//token/@ts:verbatim)"/>
  </xsl:function>

  <!-- No tagset but UD's has PUNCT, which is that of a terminator. -->
  <xsl:function name="ud:with-own-tag" as="map(*)">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="
      if ($row?upos ne 'PUNCT' and empty($row?xpos)) then $row => map:put('xpos', $row?upos) => map:remove('upos')
      else $row"/>
  </xsl:function>

  <xsl:function name="ud:legal-comment" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="normalize-unicode(if (matches($line, '^(#|$)')) then $line else '# ' || $line)"/>
  </xsl:function>

  <xsl:function name="ud:line" as="xs:string">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:variable name="fields" as="xs:string+" select="$columns ! ($row(.)[.], '_')[1]"/>
    <xsl:variable name="legal" as="xs:string+" select="
      if (ud:is-simple(string-join($fields))) then $fields
      else if ($verbatim) then $fields ! ud:field(.)
      else for-each-pair($fields, $columns, ud:legal-field#2)"/>
    <xsl:sequence select="string-join($legal, '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
