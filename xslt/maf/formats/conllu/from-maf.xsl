<?xml version="1.0" encoding="UTF-8"?>
<!--
  MAF to CoNLL-U. A token with several word-forms is a multiword token, and a word-form without tokens an empty node.

    java -jar saxon-he.jar -xsl:from-maf.xsl -s:talk.maf -o:talk.conllu
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/columns.xsl"/>
  <xsl:include href="../../ud/reading.xsl"/>
  <xsl:include href="../../ud/units.xsl"/>
  <xsl:include href="misc.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/" as="text()*">
    <xsl:variable name="maf" as="element(maf)"
      select="lib:expect-root(., QName('http://www.iso.org/ns/MAF', 'maf'), 'a MAF document')"/>
    <xsl:sequence select="ud:report-ambiguity($maf), ud:report-details($maf), ud:report-scores($maf)"/>
    <xsl:for-each-group select="ud:units($maf)" group-adjacent="?sentence">
      <xsl:variable name="first" as="element(token)?" select="(current-group()?tokens)[1]"/>
      <xsl:variable name="text" as="xs:string" select="ud:sentence-text(current-group())"/>
      <xsl:variable name="comments" as="xs:string*" select="
        if ($first/@ts:sentence) then tokenize($first/@ts:sentence, '\n') else ('# sent_id = ' || position(), 'text')"/>
      <xsl:text>{string-join(($comments ! (if (. eq 'text') then '# text = ' || $text else .), ud:rows(current-group()),
        '', ''), '&#10;')}</xsl:text>
    </xsl:for-each-group>
    <xsl:text>{$maf/@ts:closing ! (. || '&#10;')}</xsl:text>
  </xsl:template>

  <xsl:function name="ud:rows" as="xs:string*">
    <xsl:param name="units" as="map(*)*"/>
    <xsl:iterate select="$units">
      <xsl:param name="before" as="xs:integer" select="0"/>
      <xsl:variable name="tokens" as="element(token)*" select="?tokens"/>
      <xsl:variable name="words" as="element(wordForm)*" select="?word-forms[ud:tokens-of(.)]"/>
      <xsl:variable name="count" as="xs:integer" select="if ($tokens) then max((count($words), 1)) else 0"/>
      <xsl:variable name="multiword" as="xs:boolean" select="$count gt 1 or exists($tokens/@ts:columns)"/>
      <xsl:variable name="form" as="xs:string" select="?text"/>
      <xsl:variable name="own" as="xs:string*" select="
        ($tokens[1]/@xml:id[not(ud:is-generated-id(.))]) ! ('TokenId=' || .), 'SpaceAfter=No'[current()?joined]"/>
      <xsl:variable name="misc" as="xs:string*" select="tokenize($tokens[1]/@ts:misc, '\|')"/>
      <xsl:variable name="rows" as="xs:string*">
        <xsl:sequence select="ud:row(string($before + 1), $form, (), $misc, $own)[$tokens and not($words)]"/>
        <xsl:iterate select="?word-forms">
          <xsl:param name="number" as="xs:integer" select="$before + count($tokens[1][not($words)])"/>
          <xsl:param name="empty" as="xs:integer" select="0"/>
          <xsl:variable name="is-word" as="xs:boolean" select="exists(. intersect $words)"/>
          <xsl:sequence select="
            if (not($is-word)) then ud:row($number || '.' || $empty + 1, string(@form), ., (), ())
            else if ($multiword) then ud:row(string($number + 1), (@form, $form)[1], ., (), ())
            else ud:row(string($number + 1), $form, ., ($misc, @form[. ne $form] ! ('Norm=' || translate(., '|', '/'))),
              $own)"/>
          <xsl:next-iteration>
            <xsl:with-param name="number" select="if ($is-word) then $number + 1 else $number"/>
            <xsl:with-param name="empty" select="if ($is-word) then 0 else $empty + 1"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:variable>
      <xsl:if test="$multiword and $words">
        <xsl:variable name="ids" as="xs:string+" select="$rows ! substring-before(., '&#9;')[not(contains(., '.'))]"/>
        <xsl:sequence select="string-join(
          ($ids[1] || '-' || $ids[last()], ud:field($form), ($tokens/@ts:columns, '_&#9;_&#9;_&#9;_&#9;_&#9;_&#9;_')[1],
            ud:field(string-join(ud:with-own-items($misc, $own), '|'))),
          '&#9;')"/>
      </xsl:if>
      <xsl:sequence select="$rows"/>
      <xsl:next-iteration>
        <xsl:with-param name="before" select="$before + $count"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="ud:row" as="xs:string">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="form" as="xs:string"/>
    <xsl:param name="word-form" as="element(wordForm)?"/>
    <xsl:param name="misc" as="xs:string*"/>
    <xsl:param name="own" as="xs:string*"/>
    <xsl:variable name="columns" as="map(xs:string, xs:string)" select="($word-form ! ud:columns(.), map {})[1]"/>
    <xsl:variable name="given" as="xs:string*" select="tokenize($columns?misc, '\|')"/>
    <xsl:variable name="added" as="xs:string*"
      select="$misc[not(substring-before(., '=') = $given ! substring-before(., '='))]"/>
    <xsl:variable name="fields" as="xs:string+" select="
      ($columns?id, $id)[1], $form, string(($word-form/@lemma, $columns?lemma)[1]),
      ('upos', 'xpos', 'feats', 'head', 'deprel', 'deps') ! string($columns(.)),
      string-join(ud:with-own-items(($added, $given), $own), '|')"/>
    <xsl:sequence select="string-join($fields ! ud:field(.), '&#9;')"/>
  </xsl:function>

</xsl:stylesheet>
