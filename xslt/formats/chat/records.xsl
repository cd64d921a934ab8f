<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cuts CHAT text into records, each a line with its continuation lines. A record is a map:

    number, line    its place among the records, and in the file
    name            with its mark: "@Date", "*CHI" or "%mor"
    gap, value      what follows the name: usually a colon and a tab, and the rest
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:records" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <!-- A "line" of the file has its "text", and "opens" a record if it begins with a name. -->
    <xsl:variable name="lines" as="map(*)*" select="tokenize($text, '\n')
      ! map {'line': position(), 'text': ., 'opens': matches(., '^(@[^:\s]|[*%][^:\s][^:\t]*:)')}"/>
    <xsl:if test="empty($lines[?opens][matches(?text, '^(\*|@(UTF8|Begin|Participants))')])">
      <xsl:sequence select="ts:fail('wrong-format', 'This is not a CHAT file: it has neither @Begin nor an
        utterance.', map {'line': 1})"/>
    </xsl:if>
    <xsl:sequence select="ts:warn('stray-line',
      'A line begins with neither a name nor a tab; it is taken to continue the line before, or for a comment if there
        is none.',
      $lines[not(?opens)][matches(?text, '^\S')] ! map {'line': ?line})"/>
    <xsl:for-each-group select="$lines[?opens or normalize-space(?text) or starts-with(?text, '&#9;')]"
      group-starting-with=".[?opens]">
      <xsl:variable name="first" as="xs:string" select="if (?opens) then ?text else '@Comment:&#9;' || ?text"/>
      <xsl:variable name="unfolded" as="xs:string" select="
        if (empty(current-group()[2])) then $first
        else string-join(($first, tail(current-group()) ! replace(?text, '^[\t ]', '')), ' ')"/>
      <xsl:variable name="name" as="xs:string" select="chat:record-name($unfolded)"/>
      <xsl:variable name="rest" as="xs:string" select="substring-after($unfolded, $name)"/>
      <xsl:variable name="gap" as="xs:string" select="chat:gap($rest)"/>
      <xsl:sequence select="map {'number': position(), 'line': ?line, 'name': $name, 'gap': $gap,
        'value': substring($rest, string-length($gap) + 1)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A name ends at the first colon or tab, or at the spaces before that. -->
  <xsl:function name="chat:record-name" as="xs:string">
    <xsl:param name="record" as="xs:string"/>
    <xsl:variable name="start" as="xs:string"
      select="if (contains($record, ':')) then substring-before($record, ':') else $record"/>
    <xsl:sequence select="
      if (ends-with($start, ' ') or contains($start, '&#9;')) then replace($start, ' *\t.*| +$', '', 's') else $start"/>
  </xsl:function>

  <!-- The colon and white space that a text begins with. The "." is for replace(), which refuses an empty match. -->
  <xsl:function name="chat:gap" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (starts-with($text, ':&#9;')) then ':&#9;' else replace('.' || $text, '^\.( *:? *\t?).*$', '$1', 's')"/>
  </xsl:function>

</xsl:stylesheet>
