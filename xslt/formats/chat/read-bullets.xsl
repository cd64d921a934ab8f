<?xml version="1.0" encoding="UTF-8"?>
<!--
  Bullets and the timeline. A bullet times the text since the bullet before it, so it becomes an anchor at each end
  of that text. Anchors have to run forwards within their utterance; where bullets do not, each is one anchor that
  names both its points in @corresp.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Before the times, old files name the recording; after them, a hyphen tells CLAN to play on. -->
  <xsl:variable name="chat:bullet" as="xs:string"
    select="'( ?␕(?:%(?:snd|mov):&quot;[^&quot;␕]*&quot;_)?0*)([0-9]+)(_0*)([0-9]+)(-?␕)'"/>

  <!-- Adds to a record its "bullets", each with the text before it, and the "rest" after the last. -->
  <xsl:function name="chat:with-bullets" as="map(*)">
    <xsl:param name="record" as="map(*)"/>
    <xsl:variable name="parts" as="item()*">
      <xsl:if test="contains($record?value, '␕') and not(starts-with($record?name, '@'))">
        <xsl:analyze-string select="$record?value" regex="{$chat:bullet}">
          <xsl:matching-substring>
            <xsl:sequence select="map {'start': xs:decimal(regex-group(2)) * 0.001,
              'end': xs:decimal(regex-group(4)) * 0.001,
              'spelling': (regex-group(1), regex-group(3), regex-group(5))}"/>
          </xsl:matching-substring>
          <xsl:non-matching-substring><xsl:sequence select="."/></xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="$record
      => map:put('bullets', for-each-pair(('', $parts), $parts, function ($before, $part) {
        $part[. instance of map(*)] ! map:put(., 'text', string($before[. instance of xs:string]))}))
      => map:put('rest', if (empty($parts)) then $record?value else string($parts[last()][. instance of xs:string]))"/>
  </xsl:function>

  <xsl:function name="chat:times" as="xs:decimal*">
    <xsl:param name="record" as="map(*)?"/>
    <xsl:sequence select="$record?bullets ! (?start, ?end)"/>
  </xsl:function>

  <!--
    The points in order, each as a time or, for an utterance without a bullet, as a name such as "a7-start".
    Those stand just before the next utterance that has a time.
  -->
  <xsl:function name="chat:timeline" as="xs:anyAtomicType*">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:variable name="times" as="xs:decimal*" select="sort(distinct-values($records ! chat:times(.)))"/>
    <xsl:variable name="runs" as="map(*)*">
      <xsl:for-each-group select="$records[starts-with(?name, '*')]" group-ending-with=".[exists(?bullets)]">
        <xsl:if test="empty(?bullets)">
          <xsl:sequence select="map {'before': (min(chat:times(current-group()[last()])), 'end')[1],
            'points': current-group()[empty(?bullets)] ! chat:bounds(.)}"/>
        </xsl:if>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="untimed" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="$runs" group-by="?before">
          <xsl:map-entry key="current-grouping-key()" select="current-group()?points"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="$times ! ($untimed(.), .), $untimed('end')"/>
  </xsl:function>

  <!-- The first and last point of an utterance. -->
  <xsl:function name="chat:bounds" as="xs:anyAtomicType+">
    <xsl:param name="utterance" as="map(*)"/>
    <xsl:sequence select="
      if (exists($utterance?bullets)) then (min(chat:times($utterance)), max(chat:times($utterance)))
      else (chat:id($utterance) || '-start', chat:id($utterance) || '-end')"/>
  </xsl:function>

  <!-- Whether anchors can stand for the bullets of a line that belongs to this utterance. -->
  <xsl:function name="chat:is-anchorable" as="xs:boolean">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="utterance" as="map(*)?"/>
    <xsl:variable name="limits" as="xs:decimal*" select="chat:times($utterance)"/>
    <xsl:sequence select="empty($record?bullets) or exists($limits)
      and (every $bullet in $record?bullets satisfies $bullet?start lt $bullet?end and normalize-space($bullet?text))
      and lib:ascending((min($limits), chat:times($record), max($limits)))"/>
  </xsl:function>

  <!-- The content of an utterance or span. The outer times of an utterance are those of its block. -->
  <xsl:function name="chat:content" as="node()*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="anchorable" as="xs:boolean"/>
    <xsl:param name="ranks" as="map(*)"/>
    <xsl:variable name="main" as="xs:boolean" select="starts-with($record?name, '*')"/>
    <xsl:variable name="bullets" as="map(*)*" select="$record?bullets"/>
    <xsl:for-each select="$bullets">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:choose>
        <xsl:when test="not($anchorable)">
          <xsl:sequence select="chat:text(?text)"/>
          <anchor type="bullet" corresp="#T{$ranks(?start)} #T{$ranks(?end)}"/>
        </xsl:when>
        <xsl:when test="if ($i eq 1) then $main else ?start eq $bullets[$i - 1]?end">
          <xsl:sequence select="chat:text(?text)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="words" as="xs:string" select="replace(?text, '^\s+', '')"/>
          <xsl:value-of select="substring-before(?text, $words)"/>
          <anchor synch="#T{$ranks(?start)}"/>
          <xsl:sequence select="chat:text($words)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:if test="$anchorable and ($i lt last() or $record?rest or not($main))">
        <anchor synch="#T{$ranks(?end)}"/>
      </xsl:if>
    </xsl:for-each>
    <xsl:sequence select="chat:text($record?rest)"/>
  </xsl:function>

  <!-- CLAN underlines from U+0002 U+0001 to U+0002 U+0002. -->
  <xsl:function name="chat:text" as="node()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="contains($text, '␂␁')">
        <xsl:analyze-string select="$text" regex="␂␁([^␂]+)␂␂">
          <xsl:matching-substring><hi rend="underline">{regex-group(1)}</hi></xsl:matching-substring>
          <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:when>
      <xsl:otherwise>{$text}</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- What is unusual in the spacing of a line and the spelling of its bullets. -->
  <xsl:function name="chat:line-layout" as="element()*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:for-each select="chat:odd-gap($record)">
      <line xmlns="" ref="#{chat:id($record)}" gap="{.}"/>
    </xsl:for-each>
    <xsl:for-each select="$record?bullets">
      <xsl:if test="string-join(?spelling) ne ' ␕_␕'">
        <bullet xmlns="" ref="#{chat:id($record)}" n="{position()}" before="{?spelling[1]}" between="{?spelling[2]}"
          after="{?spelling[3]}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
