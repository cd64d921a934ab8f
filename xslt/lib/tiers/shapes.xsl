<?xml version="1.0" encoding="UTF-8"?>
<!-- What the values of a tier look like. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="shares.xsl"/>

  <xsl:variable name="lib:two-words" as="xs:string" select="'[\p{L}\p{N}][^\p{L}\p{N} ]* [^\p{L}\p{N}]*[\p{L}\p{N}]'"/>
  <xsl:variable name="lib:two-features" as="xs:string" select="'^\p{Lu}[\p{L}\p{N}]*([=+|]\p{Lu}|=[0-9])'"/>

  <!-- One of none, references, numbers, phrases, features, tags and words. -->
  <xsl:function name="lib:shape" as="xs:string">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:variable name="lettered" as="xs:string*" select="$texts[matches(., '\p{L}')]"/>
    <xsl:choose>
      <xsl:when test="empty($texts)">none</xsl:when>
      <xsl:when test="lib:are-references($texts)">references</xsl:when>
      <xsl:when test="empty($lettered)">numbers</xsl:when>
      <xsl:when test="lib:share-of($texts ! matches(., $lib:two-words)) gt 2 * $lib:some">phrases</xsl:when>
      <xsl:when test="lib:share-of($lettered ! matches(., $lib:two-features)) ge 2 * $lib:some">features</xsl:when>
      <xsl:when test="lib:are-tags($lettered)">tags</xsl:when>
      <xsl:otherwise>words</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Each is different, and counts: "12", "story.012", "KAB_0012 (001.002)". Decimals are measurements. -->
  <xsl:function name="lib:are-references" as="xs:boolean">
    <xsl:param name="texts" as="xs:string+"/>
    <xsl:variable name="stems" as="xs:string*" select="distinct-values($texts ! replace(., '[0-9]+[a-z]?', ''))"/>
    <xsl:sequence select="
      (every $text in $texts satisfies matches($text, '^(\S*\P{Nd})?[0-9]+[a-z]?( \([0-9.]+\))?$'))
      and lib:share-of($texts ! matches(., '^-?[0-9]+[.,][0-9]+$')) lt $lib:half
      and lib:all-but-few-differ($texts) and count($stems) le 1 + count($texts) idiv 10"/>
  </xsl:function>

  <xsl:function name="lib:all-but-few-differ" as="xs:boolean">
    <xsl:param name="texts" as="xs:string+"/>
    <xsl:sequence select="count(distinct-values($texts)) ge $lib:nearly-all * count($texts)"/>
  </xsl:function>

  <!-- Parts of speech as the usual tagsets and field linguists abbreviate them. -->
  <xsl:variable name="lib:tags" as="xs:string">
    n v a p noun verb adjective adj adja adjd adverb adv adp aux conj cconj sconj det intj interj num part prt ptcl
    pro pron pronoun propn prop prep postp punct sym art card clb dem nprop np vi vt vtr
    nn nns nnp nnps vb vbd vbg vbn vbp vbz jj jjr jjs rb rbr rbs dt prp prp$ cc cd md uh
    ne vvfin vvinf vvpp vvimp vafin vainf vapp vmfin vminf pper pposat pds pdat pis piat prels pws appr apprart
    kon kous kokom ptkneg ptkvz ptkzu ptkant ngirr nghes itj
  </xsl:variable>

  <xsl:variable name="lib:is-tag" as="map(xs:string, xs:boolean)"
    select="map:merge(tokenize($lib:tags) ! map:entry(., true()))"/>

  <xsl:function name="lib:are-known-tags" as="xs:boolean">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:variable name="heads" as="xs:string*"
      select="$texts[matches(., '\p{L}')] ! lower-case(substring-before(translate(., '.', ':') || ':', ':'))"/>
    <xsl:sequence select="lib:share-of($heads ! map:contains($lib:is-tag, .)) ge $lib:many"/>
  </xsl:function>

  <!-- Words may be in capitals too, as in TIMIT, but are not a small closed set. -->
  <xsl:function name="lib:are-tags" as="xs:boolean">
    <xsl:param name="texts" as="xs:string+"/>
    <xsl:sequence select="lib:are-known-tags($texts)
      or lib:share-of($texts ! matches(., '^\P{Ll}+$')) ge $lib:nearly-all
      and count(distinct-values($texts)) * 3 le count($texts)"/>
  </xsl:function>

  <!-- Glosses mix words with grammatical labels in capitals: "goat", "PL", "come.PST". -->
  <xsl:function name="lib:are-glosses" as="xs:boolean">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="not(lib:are-known-tags($texts))
      and lib:share-of($texts ! matches(., '(^|[\W_])([0-9]\p{Lu}|\p{Lu}{2})[\p{Lu}0-9]*($|[\W_])')) ge $lib:some
      and lib:share-of($texts ! matches(., '(^|[\W_])\p{Ll}{3}')) ge $lib:some"/>
  </xsl:function>

  <!-- A sign or two each, apart from marks of stress and length. -->
  <xsl:function name="lib:are-phones" as="xs:boolean">
    <xsl:param name="texts" as="xs:string*"/>
    <xsl:sequence select="
      lib:share-of($texts ! replace(., '(.)([0-9:\p{M}\p{Lm}]+|_[BIES]$)', '$1') ! matches(.,
      '^..?$')) ge $lib:nearly-all"/>
  </xsl:function>

  <!--
    The pattern by which an interlinear line has $count items, if there is one. Where single spaces give too many,
    affixes may stand apart, or only wide gaps count, or a bracket belongs to the item before it.
  -->
  <xsl:function name="lib:line-pattern" as="xs:string?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="('\S+', '(\S+[\-=]\s+)*\S+(\s+[\-=]\S+)*', '\S+( \S+)*', '([^\s(]+|\s*\([^)]*\))+')
      [string-length(replace(replace($line, ., 'x'), '[^x]', '')) eq $count][1]"/>
  </xsl:function>

</xsl:stylesheet>
