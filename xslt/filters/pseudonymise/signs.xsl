<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the filter takes for letters and for notation, and the signs by which it marks up text while it works. These are
  among the code points that Unicode keeps free for a program's own use.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Between the nodes of a passage: one that may lie within a word, and one that parts words or morphemes. -->
  <xsl:variable name="names:anchor" as="xs:string" select="'&#xFDD0;'"/>
  <xsl:variable name="names:seam" as="xs:string" select="'&#xFDD1;'"/>

  <!-- Between two passages. -->
  <xsl:variable name="names:break" as="xs:string" select="'&#xFDD2;'"/>

  <!-- What stands in place of a name, or of a piece of one. The $label says what to report. -->
  <xsl:function name="names:mark" as="xs:string">
    <xsl:param name="label" as="xs:string?"/>
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="'&#xFDD3;' || $label || '&#xFDD4;' || $text || '&#xFDD5;'"/>
  </xsl:function>

  <xsl:variable name="names:mark-pattern" as="xs:string"
    select="'&#xFDD3;([^&#xFDD4;]*)&#xFDD4;([^&#xFDD5;]*)&#xFDD5;'"/>

  <xsl:function name="names:has-mark" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="contains($text, '&#xFDD3;')"/>
  </xsl:function>

  <xsl:variable name="names:own-signs" as="xs:string"
    select="'&#xFDD0;&#xFDD1;&#xFDD2;&#xFDD3;&#xFDD4;&#xFDD5;&#xFDD6;&#xFDD7;'"/>

  <!-- Thai to Myanmar, Khmer, kana and Han. Their words have no spaces between them. -->
  <xsl:variable name="names:unspaced" as="xs:string">
    <xsl:text>&#xE01;-&#x109F;&#x1780;-&#x17D3;&#x3005;&#x3041;-&#x30FA;&#x30FC;&#x3400;-&#x9FFF;</xsl:text>
  </xsl:variable>

  <!-- A run is a number, or letters up to a small one before a capital. An unspaced script has one per letter. -->
  <xsl:variable name="names:run" as="xs:string" select="string-join((
    '[\p{Lu}\p{Lt}\p{M}]*\p{Ll}[\p{Ll}\p{M}]*', '[\p{Lu}\p{Lt}][\p{Lu}\p{M}]*', '\p{Nd}+',
    '[' || $names:unspaced || '&#x20000;-&#x3FFFF;]', '[\p{Lo}\p{M}-[' || $names:unspaced || ']]+'), '|')"/>

  <!-- Notation that has letters or digits: a timed pause, a laugh within a word, and the number of an overlap. -->
  <xsl:variable name="names:spelt-signs" as="xs:string"
    select="'\([0-9]*\.[0-9]*\)|\(h+\)|[\[⌈⌉⌊⌋][0-9]|[0-9]\]'"/>

  <!-- Signs that conventions put within a word, and those that may also stand between two. -->
  <xsl:variable name="names:inner-signs" as="xs:string"
    select="':ː\[\]()⌈⌉⌊⌋↑↓\^ˆ`´ˊˋˇˉ!\p{Cf}' || $names:anchor"/>
  <xsl:variable name="names:outer-signs" as="xs:string" select="'°º&lt;>*~=‐\-' || $names:seam"/>

  <!-- The text as a gap, a run, a gap and so on, up to a last gap. A gap may be empty. -->
  <xsl:function name="names:pieces" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="cut" as="xs:string" select="
      string-join(tokenize($text, $names:break) ! string-join(tokenize(., ' ') ! names:cut(.), ' '), $names:break)"/>
    <xsl:sequence select="if ($cut) then tokenize($cut, '[&#xFDD6;&#xFDD7;]') else ''"/>
  </xsl:function>

  <!-- A word with a sign before and after each run. Words recur, and the pattern is slow. -->
  <xsl:function name="names:cut" as="xs:string" cache="yes">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence
      select="$word => replace($names:sign-or-run, '$1&#xFDD6;$2&#xFDD7;') => replace('&#xFDD6;&#xFDD7;', '', 'q')"/>
  </xsl:function>

  <xsl:variable name="names:sign-or-run" as="xs:string"
    select="'(' || $names:spelt-signs || '|%[0-7][0-9A-Fa-f])|(' || $names:run || ')'"/>

  <xsl:function name="names:runs" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="names:pieces($text)[position() mod 2 eq 0]"/>
  </xsl:function>

  <!-- Letters as they are compared: without case, and with accents apart from their letters. -->
  <xsl:function name="names:key" as="xs:string" cache="yes">
    <xsl:param name="letters" as="xs:string"/>
    <xsl:sequence select="$letters => translate('İ', 'I') => upper-case() => lower-case()
      => translate('ς', 'σ') => normalize-unicode('NFD')"/>
  </xsl:function>

  <xsl:function name="names:is-capitalised" as="xs:boolean">
    <xsl:param name="word" as="xs:string?"/>
    <xsl:sequence select="matches($word, '^[\p{Lu}\p{Lt}]\p{M}*\p{Ll}')"/>
  </xsl:function>

</xsl:stylesheet>
