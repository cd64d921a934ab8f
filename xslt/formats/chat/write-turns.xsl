<?xml version="1.0" encoding="UTF-8"?>
<!--
  Speech that does not come from a CHAT file. A turn gives a line for each of its utterances. No time is estimated, so
  utterances with no time between them are one passage, and the last has the bullet of them all, as in CLAN.

  Where a tier of words does not spell its utterance, someone has mostly corrected the utterance. Its wording is then
  the main tier. The words cannot be on %wor, which has to match that, and go below it with their times and analyses.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="ts:tier[@role = 'speech']/ts:annotation" mode="chat:passages" priority="1">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="by-host" as="map(*)" tunnel="yes"/>
    <xsl:variable name="turn" as="element(ts:annotation)" select="."/>
    <xsl:variable name="wording" as="element(ts:annotation)?"
      select="$by-host(@id)[../@id = $file?wordings][normalize-space()][1]"/>
    <xsl:variable name="said" as="element(ts:annotation)" select="($wording, .)[1]"/>
    <xsl:variable name="made" as="element()+">
      <xsl:apply-templates select="$said" mode="chat:utterances"/>
    </xsl:variable>
    <xsl:variable name="utterances" as="element(utterance)+" select="$made[self::utterance]"/>
    <xsl:variable name="tokens" as="map(*)" select="
      if ($wording) then map {generate-id($utterances[last()]): key('chat:token', chat:token/@ref, root($file?tei))}
      else chat:tokens-by-utterance($utterances, $file)"/>
    <xsl:variable name="tags" as="element()*" select="$by-host(@id)[chat:is-of-languages(..)]"/>
    <xsl:variable name="language" as="xs:string?" select="chat:language-code(($tags, ../@language)[1])"/>
    <xsl:variable name="repetitions" as="element()*"
      select="$by-host(@id)[../@kind = 'utterance'][normalize-space() eq normalize-space($said)]"/>
    <xsl:variable name="below" as="map(*)"
      select="chat:by-utterance($by-host(@id) except ($tags, $repetitions, $wording), $utterances, $tokens, $file)"/>
    <xsl:variable name="mends" as="map(*)" select="chat:mends($utterances)"/>
    <xsl:for-each-group select="$utterances" group-ending-with="utterance[@end]">
      <xsl:variable name="times" as="xs:integer*" select="(@start, current-group()[last()]/@end) ! xs:integer(.)"/>
      <xsl:variable name="bounds" as="xs:integer*" select="chat:lasting($times)"/>
      <passage ref="{$turn/@id}" place="{@place}" speaker="{$file?speakers($turn/../@id)}">
        <xsl:where-populated>
          <xsl:attribute name="start" select="$bounds[1]"/>
          <xsl:attribute name="end" select="$bounds[2]"/>
        </xsl:where-populated>
        <xsl:apply-templates select="current-group()" mode="chat:lines">
          <xsl:with-param name="name" select="'*' || $file?speakers($turn/../@id)"/>
          <xsl:with-param name="passage" select="current-group()"/>
          <xsl:with-param name="bounds" select="$bounds"/>
          <xsl:with-param name="below" select="$below"/>
          <xsl:with-param name="tokens" select="$tokens"/>
          <xsl:with-param name="other-words" select="$wording ! chat:other-words($turn, .., $file)"/>
          <xsl:with-param name="other-language" select="$language[. ne $file?language]" tunnel="yes"/>
          <xsl:with-param name="linker" select="if (position() eq 1) then chat:linker($turn, $file) else ()"/>
          <xsl:with-param name="mends" select="$mends" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:sequence select="chat:time-changes($times, $turn)"/>
        <xsl:if test="current-group()[2] and exists($bounds)">
          <change kind="shared-bullet"/>
        </xsl:if>
        <xsl:if test="position() eq 1">
          <xsl:sequence select="$made[self::change], ($turn, $wording) ! chat:text-changes(., $file)"/>
        </xsl:if>
      </passage>
    </xsl:for-each-group>
  </xsl:template>

  <!-- The words that a wording has displaced, on the line that its $tier would have had. -->
  <xsl:function name="chat:other-words" as="element(line)">
    <xsl:param name="turn" as="element(ts:annotation)"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="file" as="map(*)"/>
    <line name="{$file?names($tier/@id)}" made="true">
      <xsl:sequence select="chat:timed-text($turn, (), $file)"/>
    </line>
  </xsl:function>

  <!-- A turn that is only DoReCo's label of a silence, on each of its tiers, is the gap between two bullets. -->
  <xsl:template match="ts:tier[@role = 'speech']/ts:annotation[. = '&lt;p:>']" mode="chat:passages" priority="1.5">
    <xsl:param name="by-host" as="map(*)" tunnel="yes"/>
    <xsl:if test="$by-host(@id) != ."><xsl:next-match/></xsl:if>
  </xsl:template>

  <!-- The linkers for the values of u/@trans, which says how a turn follows the one before. -->
  <xsl:variable name="chat:linkers" as="map(xs:string, xs:string)" select="map {'overlap': '+&lt;', 'latching': '+≈'}"/>

  <xsl:function name="chat:linker" as="xs:string?">
    <xsl:param name="turn" as="element(ts:annotation)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="id($turn/@id, $file?tei)/@trans ! $chat:linkers(.)"/>
  </xsl:function>

  <!-- Text that the user has declared to be notation needs only a terminator, which other tools do not see to. -->
  <xsl:template match="ts:annotation[$chat-text eq 'notation']" mode="chat:utterances" priority="2">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="nodes" as="element()*">
      <xsl:sequence select="chat:time(chat:aligned(.)/@start, $file)"/>
      <xsl:apply-templates select="node()" mode="chat:as-typed"/>
      <xsl:sequence select="chat:time(chat:aligned(.)/@end, $file)"/>
    </xsl:variable>
    <xsl:variable name="is-ended" as="xs:boolean" select="matches(., '[.?!⇗↗→↘⇘≋≈]\s*(\[\+[^\]]*\]\s*)*$')"/>
    <utterance terminator="{if ($is-ended) then '' else '.'}" place="{$nodes[1]/@place}">
      <xsl:where-populated>
        <xsl:attribute name="start" select="$nodes[1]/@ms"/>
        <xsl:attribute name="end" select="$nodes[last()]/@ms"/>
      </xsl:where-populated>
      <xsl:if test="normalize-space()">
        <word><xsl:sequence select="$nodes ! (if (self::time) then . else text())"/></word>
      </xsl:if>
    </utterance>
  </xsl:template>

  <xsl:mode name="chat:as-typed" on-no-match="fail"/>

  <xsl:template match="node()" mode="chat:as-typed">
    <typed>{.}</typed>
  </xsl:template>

  <xsl:template match="tei:anchor[@synch]" mode="chat:as-typed">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="chat:time(lib:target(@synch), $file)"/>
    <xsl:if test="../../@id = $file?unspaced">
      <typed><xsl:text> </xsl:text></typed>
    </xsl:if>
  </xsl:template>

  <!-- By generate-id(), the annotations below each utterance. One of a token stands below its word. -->
  <xsl:function name="chat:by-utterance" as="map(xs:string, element(ts:annotation)*)">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="utterances" as="element(utterance)+"/>
    <xsl:param name="tokens" as="map(*)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="by-token" as="map(xs:string, xs:string)"
      select="map:merge(for $id in map:keys($tokens) return $tokens($id)/@xml:id ! map:entry(string(), $id))"/>
    <xsl:map>
      <xsl:for-each-group select="$annotations"
        group-by="($by-token(string(@parent)), generate-id(chat:last-covered(., $utterances, $file)))[1]">
        <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="chat:last-covered" as="element(utterance)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="utterances" as="element(utterance)+"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="end" as="xs:decimal" select="$file?places(chat:aligned($annotation)/@end)"/>
    <xsl:sequence select="(head($utterances), tail($utterances)[xs:decimal(@place) lt $end])[last()]"/>
  </xsl:function>

  <!-- The main tier of an utterance and its dependent tiers. $bounds are the times of its $passage. -->
  <xsl:mode name="chat:lines" on-no-match="fail"/>

  <xsl:template match="utterance" mode="chat:lines">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="passage" as="element(utterance)+"/>
    <xsl:param name="bounds" as="xs:integer*"/>
    <xsl:param name="below" as="map(*)"/>
    <xsl:param name="tokens" as="map(*)"/>
    <xsl:param name="other-words" as="element(line)?"/>
    <xsl:param name="linker" as="xs:string?"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="bare-wor" as="element(ts:annotation)?"
      select="$below(generate-id())[$file?names(../@id) = '%wor'][last() eq 1][chat:is-bare-wor(., current())]"/>
    <xsl:variable name="is-last" as="xs:boolean" select="position() eq last()"/>
    <xsl:variable name="text" as="node()*">
      <xsl:apply-templates select="." mode="chat:text"/>
    </xsl:variable>
    <line name="{$name}" made="true">
      <xsl:if test="position() eq 1 and not(linker)">{$linker}</xsl:if>
      <xsl:sequence select="$text[not(self::time)]"/>
      <xsl:if test="$is-last">
        <xsl:sequence select="chat:bullet($bounds, ())"/>
      </xsl:if>
    </line>
    <xsl:if test=".//word[not(@kind = 'omitted')][matches(., '\d')]">
      <change kind="digit"/>
    </xsl:if>
    <xsl:variable name="dependent" as="element()*">
      <xsl:if test="$is-last">
        <xsl:sequence select="$other-words"/>
      </xsl:if>
      <xsl:call-template name="chat:word-lines">
        <xsl:with-param name="tokens" select="$tokens(generate-id())"/>
      </xsl:call-template>
      <xsl:call-template name="chat:time-lines">
        <xsl:with-param name="passage" select="$passage"/>
        <xsl:with-param name="bounds" select="$bounds"/>
        <xsl:with-param name="bare-wor" select="$bare-wor"/>
      </xsl:call-template>
      <xsl:call-template name="chat:dependent-lines">
        <xsl:with-param name="annotations" select="$below(generate-id())[not(. is $bare-wor)]"/>
        <xsl:with-param name="bounds" select="$bounds"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:sequence select="$dependent[not(starts-with(@name, '%x'))], $dependent[starts-with(@name, '%x')]"/>
  </xsl:template>

</xsl:stylesheet>
