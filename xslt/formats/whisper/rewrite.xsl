<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the rules in shapes/ build on, which rewrite another recogniser's JSON in the shape of Whisper's:

    {"language": "de", "segments": [{"start": 0.4, "end": 2, "speaker": "A", "text": "Da.", "words": [
      {"text": "Da.", "start": 0.4, "end": 0.6, "confidence": 0.9, "speaker": "A"}]}]}

  Times are seconds. Any other field is copied, and so reaches xenoData. A segment with @whisper:loose is only a list
  of words, which parting.xsl makes utterances of. Keys are compared without case and underscores, since one vendor's
  programs write startTime, start_time and StartTime.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- From the root of a file to that of Whisper's shape. -->
  <xsl:mode name="whisper:shape" on-no-match="fail"/>

  <xsl:function name="whisper:field" as="element()*">
    <xsl:param name="objects" as="element()*"/>
    <xsl:param name="keys" as="xs:string+"/>
    <xsl:sequence select="$objects ! *[not(self::fn:null)][lower-case(translate(@key, '_', '')) = $keys]"/>
  </xsl:function>

  <!-- The field with the first of the keys that the objects have. -->
  <xsl:function name="whisper:first-field" as="element()?">
    <xsl:param name="objects" as="element()*"/>
    <xsl:param name="keys" as="xs:string+"/>
    <xsl:variable name="fields" as="element()*" select="whisper:field($objects, $keys)"/>
    <xsl:sequence select="if (tail($fields)) then ($keys ! whisper:field($objects, .))[1] else $fields"/>
  </xsl:function>

  <xsl:function name="whisper:items" as="element(fn:map)*">
    <xsl:param name="objects" as="element()*"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:sequence select="whisper:field($objects, $key) ! self::fn:array/fn:map"/>
  </xsl:function>

  <!-- The likeliest of the alternatives that a recogniser gives for a word or a segment. -->
  <xsl:function name="whisper:best" as="element(fn:map)?">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="whisper:field($item, ('alternatives', 'nbest'))/self::fn:array/fn:map => head()"/>
  </xsl:function>

  <!-- $used are the parts of the source that $segments stand for, or that only repeat these. -->
  <xsl:template name="whisper:file" as="element(fn:map)">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="vendor" as="xs:string" select="'the recogniser'"/>
    <xsl:param name="segments" as="element(fn:map)*"/>
    <xsl:param name="language" as="element()*" select="whisper:field(., ('language', 'languagecode'))"/>
    <xsl:param name="used" as="element()*"/>
    <fn:map whisper:vendor="{$vendor}">
      <fn:array key="segments"><xsl:sequence select="$segments"/></fn:array>
      <xsl:for-each select="head($language)"><fn:string key="language">{.}</fn:string></xsl:for-each>
      <xsl:sequence select="self::fn:map ! whisper:rest(., ($used, head($language)))"/>
    </fn:map>
  </xsl:template>

  <!-- The children of an object or list without those that are used, at whatever depth. -->
  <xsl:function name="whisper:rest" as="element()*">
    <xsl:param name="parent" as="element()"/>
    <xsl:param name="used" as="element()*"/>
    <xsl:variable name="used-within" as="map(xs:string, element()+)">
      <xsl:map>
        <xsl:for-each-group select="$used" group-by="ancestor::*[.. is $parent] ! generate-id()">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:for-each select="$parent/* except $used">
      <xsl:choose>
        <xsl:when test="* and map:contains($used-within, generate-id())">
          <xsl:where-populated>
            <xsl:copy><xsl:sequence select="@key, whisper:rest(., $used-within(generate-id()))"/></xsl:copy>
          </xsl:where-populated>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- Words that the source has not put into segments. -->
  <xsl:function name="whisper:loose" as="element(fn:map)?">
    <xsl:param name="words" as="element(fn:map)*"/>
    <xsl:param name="text" as="xs:string?"/>
    <xsl:if test="$words or normalize-space($text)">
      <fn:map whisper:loose="true" whisper:line="{($words/@whisper:line, 1)[1]}">
        <fn:string key="text">{$text}</fn:string>
        <fn:array key="words"><xsl:sequence select="$words"/></fn:array>
      </fn:map>
    </xsl:if>
  </xsl:function>

  <xsl:function name="whisper:item" as="element(fn:map)">
    <xsl:param name="item" as="element(fn:map)"/>
    <xsl:sequence select="whisper:item($item, map {})"/>
  </xsl:function>

  <!--
    A segment or a word. Its fields are known by their keys, and $given adds to them:

      text       in place of its own          words    rewritten already
      speaker    if it names none itself      used     fields that need not be kept
      unit       the seconds in one unit of its times, if that is not 1
  -->
  <xsl:function name="whisper:item" as="element(fn:map)">
    <xsl:param name="item" as="element(fn:map)"/>
    <xsl:param name="given" as="map(*)"/>
    <xsl:variable name="objects" as="element()+" select="$item, whisper:best($item)"/>
    <xsl:variable name="text" as="element()?" select="whisper:first-field($objects, $whisper:text-keys)"/>
    <xsl:variable name="confidence" as="element()?" select="whisper:first-field($objects, ('confidence', 'conf'))"/>
    <xsl:variable name="speaker" as="element()?" select="whisper:first-field($objects, $whisper:speaker-keys)"/>
    <xsl:variable name="times" as="map(*)" select="whisper:times($item, ($given?unit, 1)[1])"/>
    <xsl:variable name="name" as="xs:string?" select="($speaker ! whisper:speaker-name(.), $given?speaker)[1]"/>
    <fn:map whisper:line="{whisper:line($item)}">
      <fn:string key="text">{($given?text, $text)[1]}</fn:string>
      <xsl:for-each select="$times?start"><fn:number key="start">{.}</fn:number></xsl:for-each>
      <xsl:for-each select="$times?end"><fn:number key="end">{.}</fn:number></xsl:for-each>
      <xsl:for-each select="$name"><fn:string key="speaker">{.}</fn:string></xsl:for-each>
      <xsl:for-each select="$confidence[exists(lib:number(.))]">
        <fn:number key="confidence">{normalize-space()}</fn:number>
      </xsl:for-each>
      <xsl:where-populated><fn:array key="words"><xsl:sequence select="$given?words"/></fn:array></xsl:where-populated>
      <xsl:sequence select="whisper:rest($item, ($text, $confidence, $speaker, $times?used, $given?used))"/>
    </fn:map>
  </xsl:function>

  <xsl:variable name="whisper:text-keys" as="xs:string+"
    select="'punctuatedword', 'text', 'displaytext', 'display', 'transcript', 'word', 'content', 'value'"/>
  <xsl:variable name="whisper:speaker-keys" as="xs:string+"
    select="'speakername', 'speaker', 'speakerid', 'speakerlabel', 'speakertag'"/>

  <!-- Words with the punctuation items that follow them, as one word each. -->
  <xsl:function name="whisper:punctuated" as="map(*)*">
    <xsl:param name="items" as="element(fn:map)*"/>
    <xsl:for-each-group select="$items" group-starting-with="*[whisper:begins-word(.)]">
      <xsl:variable name="word" as="element(fn:map)"
        select="(current-group()[not(*[@key = 'type'] = 'punctuation')], .)[1]"/>
      <xsl:variable name="pieces" as="xs:string*" select="current-group() ! whisper:best(.)/*[@key = 'content']"/>
      <xsl:sequence select="map {'word': $word, 'text': string-join($pieces), 'used': $word/*[@key = 'type']}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="whisper:begins-word" as="xs:boolean">
    <xsl:param name="item" as="element(fn:map)"/>
    <xsl:variable name="leaning" as="xs:string+" select="'next', 'both'"/>
    <xsl:sequence select="
      not($item/preceding-sibling::*[1]/*[@key = 'attaches_to'] = $leaning)
      and (not($item/*[@key = 'type'] = 'punctuation') or $item/*[@key = 'attaches_to'] = ('next', 'none'))"/>
  </xsl:function>

  <!-- Where a recording has several channels, each is a speaker unless the recogniser has found others. -->
  <xsl:function name="whisper:channel-speaker" as="xs:string?">
    <xsl:param name="channel" as="xs:anyAtomicType?"/>
    <xsl:param name="channel-count" as="xs:integer"/>
    <xsl:sequence select="if ($channel-count gt 1) then $channel ! ('channel ' || .) else ()"/>
  </xsl:function>

</xsl:stylesheet>
