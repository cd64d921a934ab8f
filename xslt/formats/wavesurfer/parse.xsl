<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines of a label file as lists of labels. A file is one list, or one for each block and alternative:

    <list id="l1" pattern="*/a.lab" alternative="2">
      <label id="l1.1" line="3" start="0.12" end="0.23"><name score="-74.5">_6</name><name>our</name></label>
    </list>

  Times are seconds, and optional. Only HTK has more than one name, for its levels.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lab:lists" as="element(list)*">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="form" as="map(*)"/>
    <xsl:variable name="master" as="xs:boolean" select="$form?dialect eq 'mlf'"/>
    <xsl:variable name="numbered" as="map(*)*" select="
      ($lines ! map {'line': position(), 'text': replace(., '^\s+|\s+$', '')})
      [?text][?line gt $form?header][not($master and ?text eq '#!MLF!#')]"/>
    <xsl:for-each-group select="$numbered" group-ending-with=".[$master and (?text eq '.' or lab:is-reference(?text))]">
      <xsl:variable name="block" as="xs:integer" select="position()"/>
      <xsl:variable name="head" as="xs:string?" select="?text[$master][not(matches(., $lab:timed))]"/>
      <xsl:variable name="body" as="map(*)*"
        select="subsequence(current-group(), count($head) + 1)[not($master and ?text eq '.')]"/>
      <xsl:for-each-group select="map {}, $body"
        group-starting-with=".[?text = '///' and $form?dialect = ('htk', 'mlf')]">
        <xsl:variable name="id" as="xs:string"
          select="'l' || $block || (if (position() gt 1) then '-' || position() else '')"/>
        <list id="{$id}" alternative="{position()}">
          <xsl:for-each select="$head">
            <xsl:attribute name="{if (lab:is-reference(.)) then 'reference' else 'pattern'}"
              select="if (lab:is-reference(.)) then . else replace(., '^&quot;(.*)&quot;$', '$1')"/>
          </xsl:for-each>
          <xsl:sequence select="lab:labels(tail(current-group()), $id, $form)"/>
        </list>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A line of a master label file that says where the labels are, in place of giving them. -->
  <xsl:function name="lab:is-reference" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="starts-with($line, '&quot;') and matches($line, '^&quot;[^&quot;]*&quot;\s*[-=]>')"/>
  </xsl:function>

  <xsl:function name="lab:labels" as="element(label)*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="form" as="map(*)"/>
    <xsl:variable name="per-second" as="xs:decimal" select="lab:per-second($form?unit, ())"/>
    <!-- At most rates, a sample is no finite decimal. -->
    <xsl:variable name="places" as="xs:integer" select="if ($form?unit eq 'samples') then 9 else 18"/>
    <xsl:variable name="dialect" as="xs:string" select="$form?dialect"/>
    <xsl:variable name="htk" as="xs:boolean" select="$dialect = ('htk', 'mlf')"/>
    <xsl:iterate select="$lines">
      <xsl:param name="reached" as="xs:decimal" select="0"/>
      <xsl:variable name="fields" as="xs:string*" select="tokenize(?text)"/>
      <xsl:variable name="count" as="xs:integer" select="
        if ($dialect eq 'text') then 0
        else if (matches(?text, $lab:timed)) then 2
        else if (($dialect eq 'xwaves' or $htk and $fields[2]) and exists(lib:number($fields[1]))) then 1
        else 0"/>
      <xsl:variable name="times" as="xs:decimal*"
        select="subsequence($fields, 1, $count) ! round(lib:number(.) div $per-second, $places)"/>
      <xsl:variable name="rest" as="xs:string" select="
        if ($count eq 0) then ?text else replace(?text, if ($count eq 1) then '^\S+\s*' else '^\S+\s+\S+\s*', '')"/>
      <label id="{$id}.{position()}" line="{?line}">
        <xsl:if test="$count gt 0">
          <xsl:attribute name="start" select="if ($dialect eq 'xwaves') then $reached else $times[1]"/>
          <xsl:attribute name="end" select="if ($dialect eq 'xwaves') then $times[1] else $times[last()]"/>
        </xsl:if>
        <xsl:if test="$dialect eq 'xwaves' and $count eq 2">
          <xsl:attribute name="colour" select="$fields[2]"/>
        </xsl:if>
        <xsl:if test="$htk and $count eq 1">
          <xsl:attribute name="open" select="'true'"/>
        </xsl:if>
        <xsl:choose>
          <xsl:when test="$htk and $rest"><xsl:sequence select="lab:names($rest)"/></xsl:when>
          <xsl:otherwise><name>{$rest}</name></xsl:otherwise>
        </xsl:choose>
      </label>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="($times, $reached)[1]"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- In HTK a number after a name is its score, and any other word is the name on the next level. -->
  <xsl:function name="lab:names" as="element(name)+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text || ' '" regex='(?:"((?:[^"\\]|\\.)*)"|(\S+))\s+(?:({$lab:number})\s+)?'>
      <xsl:matching-substring>
        <name>
          <xsl:if test="regex-group(3)">
            <xsl:attribute name="score" select="regex-group(3)"/>
          </xsl:if>
          <xsl:value-of select="regex-group(2) || replace(regex-group(1), '\\([&quot;\\])', '$1')"/>
        </name>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

</xsl:stylesheet>
