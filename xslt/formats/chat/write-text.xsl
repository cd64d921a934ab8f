<?xml version="1.0" encoding="UTF-8"?>
<!--
  The text of one line, from the content of an annotation as lib:rendered gives it. Control characters stand as
  their pictures until the line is finished.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:anchor[@type = 'bullet'][@corresp][not(@synch)]" mode="ts:render" as="element(tei:anchor)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:hi[@rend = 'underline'][chat:is-notation(root()/*)]" mode="ts:render" as="node()*">
    <xsl:text>␂␁</xsl:text>
    <xsl:apply-templates mode="#current"/>
    <xsl:text>␂␂</xsl:text>
  </xsl:template>

  <!-- Whether the text of a transcript is CHAT's notation already. -->
  <xsl:function name="chat:is-notation" as="xs:boolean">
    <xsl:param name="tei" as="element()?"/>
    <xsl:sequence select="$chat-text eq 'notation' or $chat-text eq 'auto'
      and $tei/tei:teiHeader/tei:encodingDesc/tei:transcriptionDesc/upper-case(@ident) = 'CHAT'"/>
  </xsl:function>

  <!--
    An annotation with a bullet after each stretch of text between two times, and for each anchor that is a bullet.
    $start and $end are the times in milliseconds that bound its first and last stretch, if any.
  -->
  <xsl:function name="chat:timed-text" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="start" as="xs:integer?"/>
    <xsl:param name="end" as="xs:integer?"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="spellings" as="element()*" select="lib:kept($plan?tei, 'chat', $annotation/@id)[self::bullet]"/>
    <xsl:variable name="closing" as="xs:integer?" select="$end[not($annotation/*[not(@synch)])]"/>
    <xsl:value-of>
      <xsl:iterate select="$annotation/node()[not(@synch) or @synch ! $plan?times(lib:target(.)) ge 0]">
        <xsl:param name="from" as="xs:integer?" select="$start"/>
        <xsl:param name="said" as="xs:boolean" select="false()"/>
        <xsl:param name="count" as="xs:integer" select="1"/>
        <xsl:on-completion select="
          if (($said or $count eq 1) and ($from lt $closing or $count eq 1 and $from eq $closing))
          then chat:bullet(($from, $closing), $spellings[@n = $count]) else ''"/>
        <xsl:variable name="at" as="xs:integer*" select="tokenize((@synch, @corresp)[1]) ! $plan?times(lib:target(.))"/>
        <xsl:variable name="times" as="xs:integer*"
          select="if (not(@synch)) then $at else if ($said and $from lt $at[1]) then ($from, $at[1]) else ()"/>
        <xsl:sequence select="if (self::text()) then . || ' '[$plan?unspaced($annotation/../@id)] else
          chat:bullet($times, $spellings[@n = $count]) || ' '[exists($times) and not($plan?native)]"/>
        <xsl:next-iteration>
          <xsl:with-param name="from" select="($at[last()], $from)[1]"/>
          <xsl:with-param name="said" select="self::text() and ($said or normalize-space())"/>
          <xsl:with-param name="count" select="$count + count($times[2])"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:value-of>
  </xsl:function>

  <xsl:function name="chat:bullet" as="xs:string">
    <xsl:param name="times" as="xs:integer*"/>
    <xsl:param name="spelling" as="element()*"/>
    <xsl:sequence select="
      if (empty($times[2])) then ''
      else if ($spelling) then $spelling[1] ! (@before || $times[1] || @between || $times[2] || @after)
      else ' ␕' || $times[1] || '_' || $times[2] || '␕'"/>
  </xsl:function>

  <!-- The marks of pauses, which other conventions share with CHAT, and descriptions in double brackets. -->
  <xsl:variable name="chat:shared-notation" as="xs:string"
    select="'\((\.{1,3}|[0-9]+\.[0-9]+)\)|\(\((\p{L}[\p{L}\p{M} ]*)\)\)'"/>
  <xsl:variable name="chat:terminator" as="xs:string" select="'\s*(\.\.\.|…|[.?!。])\s*$'"/>

  <!-- Plain text as a main tier, with a terminator. "0" is CHAT's word for an utterance without speech. -->
  <xsl:function name="chat:utterance" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*">
      <xsl:analyze-string select="replace($text, $chat:terminator, '')" regex="{$chat:shared-notation}">
        <xsl:matching-substring>{
          if (regex-group(2)) then '&amp;=' || string-join(tokenize(regex-group(2)), '_')
          else .}</xsl:matching-substring>
        <xsl:non-matching-substring>{chat:disarmed(.)}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:variable name="spoken" as="xs:string*" select="$words ! tokenize(.)"/>
    <xsl:sequence select="string-join(('0'[every $word in $spoken satisfies matches($word, '^\(')], $spoken,
      if (matches($text, '(\.\.\.|…)\s*$')) then '+...' else (('?', '!')[ends-with(normalize-space($text), .)],
        '.')[1]), ' ')"/>
  </xsl:function>

  <xsl:function name="chat:has-reserved" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="some $part in tokenize(replace($text, $chat:terminator, ''), $chat:shared-notation)
      satisfies chat:disarmed($part) ne replace($part, '[\s\p{Z}&#x85;]', ' ')"/>
  </xsl:function>

  <!--
    CHAT has no escapes, so what it would take for notation becomes the full-width form, which NFKC turns back:
    its reserved characters, and what makes a word look like a code, such as 0 at its start or xx.
    Curly single quotation marks have no such form, and become apostrophes.
  -->
  <xsl:function name="chat:disarmed" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*">
      <xsl:for-each select="tokenize($text, '[\s\p{Z}&#x85;]')">
        <xsl:variable name="code" as="xs:boolean" select="matches(., '^[,:]|(^|[,-])0')
          or matches(., '(^|,)(xxx?|yyy?|www)(,|$)', 'i') and not(matches(., '^(xxx|yyy|www),?$'))"/>
        <xsl:sequence select="
          (if ($code) then translate(., $chat:code-letters, chat:widened($chat:code-letters)) else .)
            => translate($chat:reserved, $chat:reserved-widened) => translate('‘’', '''''') => replace(',,', ',，')"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="string-join($words, ' ')"/>
  </xsl:function>

  <xsl:variable name="chat:reserved" as="xs:string" select="'!&quot;#$%&amp;()*+./;&lt;=>?@[\]^`{|}~'"/>
  <xsl:variable name="chat:reserved-widened" as="xs:string" select="chat:widened($chat:reserved)"/>
  <xsl:variable name="chat:code-letters" as="xs:string" select="',:0xywXYW'"/>

  <xsl:function name="chat:widened" as="xs:string">
    <xsl:param name="ascii" as="xs:string"/>
    <xsl:sequence select="codepoints-to-string(string-to-codepoints($ascii) ! (. + 65248))"/>
  </xsl:function>

  <!-- No XML 1.0 stylesheet can spell control characters, and XML 1.1 is beyond many tools that read stylesheets. -->
  <xsl:variable name="chat:control-codes" as="xs:integer+" select="1 to 8, 11, 12, 14 to 31"/>
  <xsl:variable name="chat:pictures" as="xs:string" select="codepoints-to-string($chat:control-codes ! (. + 9216))"/>
  <xsl:variable name="chat:controls" as="xs:string" select="string(parse-xml('&lt;?xml version=&quot;1.1&quot;?>&lt;c>'
    || string-join($chat:control-codes ! ('&amp;#' || . || ';')) || '&lt;/c>'))"/>

  <!-- A finished line. $gap is what the source had after the name, if that was unusual. -->
  <xsl:function name="chat:line" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="gap" as="xs:string?"/>
    <xsl:sequence select="translate($name || ($gap[not($value)
      or matches(., '[:\t]')], chat:usual-gap($name, $value))[1] || $value,
      $chat:pictures || '&#10;&#13;', $chat:controls || '  ') || '&#10;'"/>
  </xsl:function>

</xsl:stylesheet>
