<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes utterances of a segment (parse.xsl) that is only a list of words, at sentence ends, pauses and changes of
  speaker. A segment that has no speaker while its words have is parted at the changes of speaker alone.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- In seconds. -->
  <xsl:variable name="whisper:pause" as="xs:decimal" select="1"/>

  <xsl:mode name="whisper:parted" on-no-match="fail"/>

  <xsl:template match="segment" mode="whisper:parted" as="element(segment)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="segment[word][@loose or not(@speaker) and word/@speaker]" mode="whisper:parted"
    as="element(segment)+">
    <xsl:variable name="segment" as="element(segment)" select="."/>
    <xsl:variable name="found" as="map(*)*" select="whisper:found-words(@text, word/@text)"/>
    <xsl:variable name="differs" as="xs:boolean" select="count($found) le count(word)"/>
    <xsl:variable name="spelled" as="map(*)+" select="if ($differs) then whisper:bare-words(word/@text) else $found"/>
    <xsl:variable name="words" as="map(*)+">
      <xsl:for-each select="word">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <!-- What stands between two words belongs to the first up to the space, as a full stop does. -->
        <xsl:variable name="before" as="xs:string"
          select="if ($i eq 1) then $spelled[1]?before else replace($spelled[$i]?before, '^\S+', '')"/>
        <xsl:variable name="after" as="xs:string" select="
          if ($i eq last()) then $spelled[$i + 1]?before else replace($spelled[$i + 1]?before, '\s.*', '', 's')"/>
        <xsl:sequence select="map {'word': ., 'text': $before || $spelled[$i]?text || $after}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:for-each-group select="$words" group-ending-with=".[whisper:ends-utterance(?word, ?text)]">
      <segment line="{?word/@line}" text="{lib:stripped(string-join(current-group()?text))}">
        <xsl:sequence select="(current-group()?word/@speaker)[1]"/>
        <xsl:if test="position() eq 1">
          <xsl:sequence select="$segment/@start"/>
        </xsl:if>
        <xsl:if test="position() eq last()">
          <xsl:sequence select="$segment/@end"/>
        </xsl:if>
        <xsl:if test="position() eq 1 and $differs and string($segment/@text)">
          <xsl:attribute name="wording" select="$segment/@text"/>
        </xsl:if>
        <xsl:sequence select="current-group()?word"/>
        <xsl:if test="position() eq 1">
          <xsl:sequence select="$segment/value"/>
        </xsl:if>
      </segment>
    </xsl:for-each-group>
  </xsl:template>

  <xsl:function name="whisper:ends-utterance" as="xs:boolean">
    <xsl:param name="word" as="element(word)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="next" as="element(word)?" select="$word/following-sibling::word[1]"/>
    <xsl:variable name="speaker" as="attribute()?" select="
      if ($word/@speaker or not($next/@speaker)) then $word/@speaker
      else $word/preceding-sibling::word[@speaker][1]/@speaker"/>
    <xsl:sequence select="
      $next/@speaker ne $speaker
      or $word/../@loose and ($next/@start - $word/@end ge $whisper:pause or lib:ends-sentence($text, $next/@text))"/>
  </xsl:function>

</xsl:stylesheet>
