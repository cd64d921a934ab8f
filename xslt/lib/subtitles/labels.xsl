<?xml version="1.0" encoding="UTF-8"?>
<!--
  What looks like the name of a speaker at the start of a line, as in "Lea: ", "- Lea (she/her): " or "[SPEAKER_01]: ".
  speakers.xsl decides whether it is one. A label is a map of its parts, which make up the line in this order:

    lead      spaces, a dash or >>, and tags that end with the label
    tags      tags that go on over the speech
    name      without its brackets, which "form" names: plain, or a key of $cue:brackets
    colon     all between the name and the speech
    speech    the rest of the line
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Whether a name at the start of an SRT or WebVTT cue stands for its speaker: "yes", "no" or "auto".
    With "auto", names are written, and are read if the file has several.</xd:desc></xd:doc>
  <xsl:param name="srt-speakers" as="xs:string" select="'auto'"/>

  <xsl:function name="cue:speakers-allowed" as="xs:boolean">
    <xsl:sequence select="
      if ($srt-speakers = ('yes', 'no', 'auto')) then $srt-speakers ne 'no'
      else ts:fail('bad-parameter',
        'The parameter srt-speakers is yes, no or auto, not ' || lib:quoted($srt-speakers) || '.', ())"/>
  </xsl:function>

  <!-- The sign by which subtitlers show that somebody else speaks. -->
  <xsl:variable name="cue:change-sign" as="xs:string" static="yes" select="'(?:[-–—]|>>+|＞＞+|(?:&amp;gt;){2,})'"/>

  <!-- Its groups are the lead and the tags. -->
  <xsl:variable name="cue:lead-pattern" as="xs:string" static="yes" select="
    '^([ \t]*(?:' || $cue:change-sign || '[ \t]*)?)((?:&lt;[^&lt;>0-9][^&lt;>]*>|\{\\[^{}]*\})*)'"/>

  <xsl:include href="loose-labels.xsl"/>

  <!-- Its groups are the lead, the tags, a name in brackets, any other name, and the colon. -->
  <xsl:variable name="cue:label-pattern" as="xs:string" static="yes" select="$cue:lead-pattern
    || '(?:\[([^\[\]]+)\]|([^:：&lt;>\s][^:：&lt;>]*?))'
    || '((?:&lt;/[a-zA-Z]+>)*[ &#xA0;]?[:：](?:&lt;/[a-zA-Z]+>)*[ \t&#xA0;]*)'"/>

  <!-- Recognisers also write a numbered speaker in brackets without a colon. -->
  <xsl:variable name="cue:numbered-pattern" as="xs:string" static="yes"
    select="'^([ \t]*)([\[(])((?:SPEAKER|Speaker|speaker)[ _]?[0-9A-Z?]+)[\])]([ \t]*)'"/>

  <!-- Most lines have none, and are spared the regular expressions. -->
  <xsl:function name="cue:may-have-label" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      contains($text, ':') or contains($text, '：') or contains($text, 'peaker') or contains($text, 'PEAKER')"/>
  </xsl:function>

  <xsl:function name="cue:label" as="map(xs:string, xs:string)?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:if test="cue:may-have-label($line)">
      <xsl:variable name="label" as="map(*)?" select="cue:label-with-colon($line)"/>
      <xsl:variable name="numbered" as="map(*)?"
        select="$line[contains(., 'peaker') or contains(., 'PEAKER')] ! cue:numbered-label(.)"/>
      <xsl:sequence select="if ($label?form = 'brackets') then $label else ($numbered, $label)[1]"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:label-with-colon" as="map(xs:string, xs:string)?">
    <xsl:param name="line" as="xs:string"/>
    <!-- A colon in parentheses, as in "Lea (pronouns: she)", ends no label. U+FDD0 is no character, and stands in. -->
    <xsl:variable name="start" as="xs:string" select="substring($line, 1, 250)"/>
    <xsl:variable name="masked" as="xs:string"
      select="if (contains($start, '(')) then replace($start, '(\([^():]*):([^()]*\))', '$1&#xFDD0;$2') else $start"/>
    <!-- In a shadow attribute a pattern becomes a literal, which Saxon compiles once and not at each call. -->
    <xsl:analyze-string select="$masked" _regex="{{'{$cue:label-pattern}'}}">
      <xsl:matching-substring>
        <xsl:variable name="colon" as="xs:string" select="regex-group(5)"/>
        <xsl:variable name="speech" as="xs:string" select="substring($line, string-length() + 1)"/>
        <xsl:variable name="ends-tags" as="xs:boolean" select="contains($colon, '&lt;')"/>
        <!-- Without a space after it, a colon is mostly that of 10:30, a web address, "Lehrer:innen" or "ja:HA". -->
        <xsl:if test="not(ends-with($colon, ':')) or matches($speech, '^($|\p{Lo}|\p{Lu}\p{Ll}|&lt;)')">
          <xsl:sequence select="map {
            'lead': regex-group(1) || (if ($ends-tags) then regex-group(2) else ''),
            'tags': if ($ends-tags) then '' else regex-group(2),
            'name': translate(regex-group(3) || regex-group(4), '&#xFDD0;', ':'),
            'form': if (regex-group(3)) then 'brackets' else 'plain',
            'colon': $colon, 'speech': $speech}"/>
        </xsl:if>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="cue:numbered-label" as="map(xs:string, xs:string)?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:analyze-string select="$line" _regex="{{'{$cue:numbered-pattern}'}}">
      <xsl:matching-substring>
        <xsl:sequence select="map {
          'lead': regex-group(1), 'tags': '', 'name': regex-group(3),
          'form': if (regex-group(2) eq '[') then 'brackets' else 'parentheses',
          'colon': regex-group(4), 'speech': substring($line, string-length() + 1)}"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- Whether the label would be taken for a speaker's wherever it stood. -->
  <xsl:function name="cue:is-clear" as="xs:boolean">
    <xsl:param name="label" as="map(*)?"/>
    <xsl:sequence select="exists($label) and ($label?form ne 'plain' or cue:is-name($label?name))"/>
  </xsl:function>

  <!-- Whether a reader might take the line for another speaker's. -->
  <xsl:function name="cue:may-change-speaker" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="
      exists(cue:label($line)) or exists(cue:loose-label($line)) or cue:begins-with-change($line)"/>
  </xsl:function>

  <xsl:function name="cue:begins-with-change" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="contains('-–—>＞&amp;&lt;{ &#9;', substring($line, 1, 1))
      and matches($line, '^\s*(&lt;[^&lt;>]*>|\{\\[^{}]*\})*' || $cue:change-sign || '\s*[^-\s0-9]')"/>
  </xsl:function>

</xsl:stylesheet>
