<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to CoNLL-U. A token with several word-forms is a multiword token, and a word-form without tokens an empty node.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:talk.maf -o:talk.conllu
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../ud/columns.xsl"/>
  <xsl:include href="../../ud/reading.xsl"/>
  <xsl:include href="../../ud/units.xsl"/>
  <xsl:include href="misc.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(.)"/>
    <xsl:sequence select="ud:report-ambiguity($maf), ud:report-details($maf), ud:report-scores($maf)"/>
    <xsl:for-each-group select="ud:units($maf)" group-adjacent="?sentence">
      <xsl:variable name="given" as="attribute()?" select="head(current-group()?tokens)/@ts:sentence"/>
      <xsl:variable name="text" as="xs:string" select="'# text = ' || ud:sentence-text(current-group())"/>
      <xsl:variable name="comments" as="xs:string*"
        select="if ($given) then tokenize($given, '\n') else ('# sent_id = ' || position(), 'text')"/>
      <xsl:variable name="lines" as="xs:string*"
        select="$comments ! (if (. eq 'text') then $text else .), ud:rows(current-group())"/>
      <xsl:text>{string-join($lines, '&#10;')}&#10;&#10;</xsl:text>
    </xsl:for-each-group>
    <xsl:text>{$maf/@ts:closing ! (. || '&#10;')}</xsl:text>
  </xsl:template>

  <!-- The rows of a sentence. Words are numbered through; a token without a word-form counts as one. -->
  <xsl:function name="ud:rows" as="xs:string*">
    <xsl:param name="units" as="map(*)*"/>
    <xsl:iterate select="$units">
      <xsl:param name="before" as="xs:integer" select="0"/>
      <xsl:variable name="words" as="element(wordForm)*" select="?word-forms[ud:tokens-of(.)]"/>
      <xsl:variable name="count" as="xs:integer" select="if (?tokens) then max((count($words), 1)) else 0"/>
      <xsl:call-template name="ud:unit-rows">
        <xsl:with-param name="words" select="$words"/>
        <xsl:with-param name="before" select="$before"/>
        <xsl:with-param name="multiword" select="$count gt 1 or ?tokens/@ts:columns"/>
      </xsl:call-template>
      <xsl:next-iteration>
        <xsl:with-param name="before" select="$before + $count"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- $words are the unit's word-forms that have tokens, and $before is the number of the last word before it. -->
  <xsl:template name="ud:unit-rows" as="xs:string*">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="words" as="element(wordForm)*"/>
    <xsl:param name="before" as="xs:integer"/>
    <xsl:param name="multiword" as="xs:boolean"/>
    <xsl:variable name="form" as="xs:string" select="?text"/>
    <xsl:variable name="misc" as="xs:string*" select="tokenize(?tokens[1]/@ts:misc, '\|')"/>
    <xsl:variable name="own-items" as="xs:string*"
      select="ud:own-items(?tokens[1]/@xml:id[not(ud:is-generated-id(.))], ?joined)"/>
    <xsl:variable name="unanalysed" as="xs:boolean" select="?tokens and not($words)"/>
    <xsl:variable name="rows" as="map(*)*">
      <xsl:iterate select="?word-forms">
        <xsl:param name="number" as="xs:integer" select="if ($unanalysed) then $before + 1 else $before"/>
        <xsl:param name="empty-nodes" as="xs:integer" select="0"/>
        <xsl:variable name="is-word" as="xs:boolean" select="exists(. intersect $words)"/>
        <xsl:choose>
          <xsl:when test="not($is-word)">
            <xsl:sequence select="ud:row($number || '.' || $empty-nodes + 1, string(@form), ., (), ())"/>
          </xsl:when>
          <xsl:when test="$multiword">
            <xsl:sequence select="ud:row(string($number + 1), (@form, $form)[1], ., (), ())"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:variable name="norm" as="xs:string?" select="@form[. ne $form] ! ('Norm=' || translate(., '|', '/'))"/>
            <xsl:sequence select="ud:row(string($number + 1), $form, ., ($misc, $norm), $own-items)"/>
          </xsl:otherwise>
        </xsl:choose>
        <xsl:next-iteration>
          <xsl:with-param name="number" select="if ($is-word) then $number + 1 else $number"/>
          <xsl:with-param name="empty-nodes" select="if ($is-word) then 0 else $empty-nodes + 1"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="$unanalysed">
        <xsl:sequence select="ud:row(string($before + 1), $form, (), $misc, $own-items)?line"/>
      </xsl:when>
      <xsl:when test="$multiword">
        <xsl:sequence select="ud:range-line(., $rows, ud:with-own-items($misc, $own-items))"/>
      </xsl:when>
    </xsl:choose>
    <xsl:sequence select="$rows?line"/>
  </xsl:template>

  <!-- The line of a multiword token, which names the first and the last of its rows that are no empty nodes. -->
  <xsl:function name="ud:range-line" as="xs:string">
    <xsl:param name="unit" as="map(*)"/>
    <xsl:param name="rows" as="map(*)+"/>
    <xsl:param name="misc" as="xs:string*"/>
    <xsl:variable name="ids" as="xs:string+" select="$rows?id[not(contains(., '.'))]"/>
    <xsl:variable name="columns" as="xs:string"
      select="($unit?tokens/@ts:columns, string-join((1 to 7) ! '_', '&#9;'))[1]"/>
    <xsl:sequence select="string-join(
      ($ids[1] || '-' || $ids[last()], ud:field($unit?text), $columns, ud:field(string-join($misc, '|'))), '&#9;')"/>
  </xsl:function>

  <!--
    A row has its "id" and its whole "line". The word-form's own ID and MISC win over the $number and the $misc items
    that come from its token.
  -->
  <xsl:function name="ud:row" as="map(xs:string, xs:string)">
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:param name="word-form" as="element(wordForm)?"/>
    <xsl:param name="misc" as="xs:string*"/>
    <xsl:param name="own-items" as="xs:string*"/>
    <xsl:variable name="columns" as="map(xs:string, xs:string)" select="($word-form ! ud:columns(.), map {})[1]"/>
    <xsl:variable name="id" as="xs:string" select="ud:field(($columns?id, $number)[1])"/>
    <xsl:variable name="given" as="xs:string*" select="tokenize($columns?misc, '\|')"/>
    <xsl:variable name="added" as="xs:string*"
      select="$misc[not(substring-before(., '=') = $given ! substring-before(., '='))]"/>
    <xsl:variable name="fields" as="xs:string+" select="
      $form, string(($word-form/@lemma, $columns?lemma)[1]),
      ('upos', 'xpos', 'feats', 'head', 'deprel', 'deps') ! string($columns(.)),
      string-join(ud:with-own-items(($added, $given), $own-items), '|')"/>
    <xsl:sequence select="map {'id': $id, 'line': string-join(($id, $fields ! ud:field(.)), '&#9;')}"/>
  </xsl:function>

</xsl:stylesheet>
