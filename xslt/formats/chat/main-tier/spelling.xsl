<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a CHAT transcriber would type for each lexeme. CHAT has no escapes, and next to no punctuation, so a sign is
  judged by its neighbours. A rule gives any of these:

    letters, mark, prefix, suffix    parts of a word; a mark cannot be a word by itself
    terminator, comma, pause, …      what stands between words, named as in the lexicon
    change                           a note for the report, with its @kind and the sign
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="chat:spell" on-no-match="deep-copy"/>

  <xsl:template name="chat:left-out" match="unwritable | bracket | underscore | hyphen" mode="chat:spell">
    <change kind="left-out">{.}</change>
  </xsl:template>

  <xsl:template name="chat:as-comma" match="semicolon | colon | dash" mode="chat:spell">
    <comma token="{preceding-sibling::*[1]/@ref}" clings="{chat:follows-letters(.)}"/>
    <change kind="comma">{.}</change>
  </xsl:template>

  <!-- The last resort, for a sign that may stand for a spoken word. Unicode's NFKC turns it back. -->
  <xsl:template name="chat:as-look-alike" match="reserved | joiner | slash | prefix | suffix | linker"
    mode="chat:spell">
    <letters>{chat:widened(normalize-space())}</letters>
    <change kind="look-alike">{.}</change>
    <xsl:if test="ends-with(., ' ')">
      <space/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="chat:widened" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="codes" as="xs:integer*" select="string-to-codepoints($text)"/>
    <xsl:sequence select="codepoints-to-string($codes ! (if (. gt 32 and . lt 127) then . + 65248 else .))"/>
  </xsl:function>

  <xsl:template match="(dot | comma | colon)[chat:is-in-number(.)]" mode="chat:spell" priority="5">
    <xsl:call-template name="chat:as-look-alike"/>
  </xsl:template>

  <xsl:template match="compatibility-form" mode="chat:spell">
    <xsl:variable name="plain" as="xs:string" select="normalize-unicode(., 'NFKC')"/>
    <xsl:choose>
      <xsl:when test="matches(., '[！-～]')"><letters>{.}</letters></xsl:when>
      <xsl:when test="$plain ne . and matches($plain, '^[\p{L}\p{M}]+$')"><letters>{$plain}</letters></xsl:when>
      <xsl:otherwise><xsl:call-template name="chat:left-out"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- The end of a sentence. -->

  <xsl:template match="dot | stop" mode="chat:spell">
    <xsl:variable name="sign" as="xs:string" select="translate(substring(., 1, 1), '？؟！', '??!')"/>
    <terminator><xsl:sequence select="@chat"/>{if ($sign = ('?', '!')) then $sign else '.'}</terminator>
  </xsl:template>

  <xsl:template match="terminator" mode="chat:spell">
    <terminator chat="true">{normalize-space()}</terminator>
  </xsl:template>

  <xsl:template match="ellipsis" mode="chat:spell">
    <terminator>{if (ends-with(., '?')) then '+..?' else '+...'}</terminator>
  </xsl:template>

  <xsl:template match="outcry" mode="chat:spell">
    <terminator>+!?</terminator>
  </xsl:template>

  <xsl:template match="dash[chat:is-after-last-word(.)]" mode="chat:spell">
    <terminator>+/.</terminator>
  </xsl:template>

  <!-- "U.S." is "U_S", as CHAT writes acronyms. -->
  <xsl:template match="dot[not(@chat)][chat:is-in-word(.)]" mode="chat:spell" priority="2">
    <letters>_</letters>
    <change kind="underscore">.</change>
  </xsl:template>

  <xsl:template match="dot[not(@chat or chat:is-after-last-word(.))][chat:ends-abbreviation(.)]" mode="chat:spell">
    <xsl:call-template name="chat:left-out"/>
  </xsl:template>

  <xsl:variable name="chat:abbreviations" as="xs:string+"
    select="tokenize('Mr Mrs Ms Dr Prof St Jr Sr Sra Mme Mlle Hr Fr Nr vs bzw')"/>

  <!-- A title, an initial, or the last letter of "e.g.". "I" is no initial. -->
  <xsl:function name="chat:ends-abbreviation" as="xs:boolean">
    <xsl:param name="dot" as="element(dot)"/>
    <xsl:variable name="word" as="element(letters)?" select="chat:before($dot)/self::letters"/>
    <xsl:sequence select="
      $word = $chat:abbreviations or matches($word, '^[A-HJ-Z]$')
      or string-length($word) eq 1 and chat:before($word)/self::dot"/>
  </xsl:function>

  <!-- Within a sentence. -->

  <xsl:template match="comma" mode="chat:spell">
    <comma token="{preceding-sibling::*[1]/@ref}" clings="{chat:follows-letters(.)}"/>
  </xsl:template>

  <xsl:template match="semicolon[. = ';'][@chat] | colon[. = ':'][@chat][chat:stands-alone(.)]" mode="chat:spell"
    priority="3">
    <separator>{.}</separator>
  </xsl:template>

  <xsl:template match="(hyphen | slash)[chat:stands-alone(.)]" mode="chat:spell" priority="2">
    <xsl:call-template name="chat:as-comma"/>
  </xsl:template>

  <!-- A slash at the end of a word is how HIAT and others mark a repair. -->
  <xsl:template match="slash[. = '/'][chat:follows-letters(.)][not(chat:precedes-letters(.))]"
    mode="chat:spell">
    <retracing>[//]</retracing>
  </xsl:template>

  <!-- Others mark a word that is broken off with a tilde. -->
  <xsl:template match="joiner[. = '~'][chat:follows-letters(.) and not(@chat or chat:precedes-letters(.))]"
    mode="chat:spell">
    <broken-off>&amp;+</broken-off>
  </xsl:template>

  <!-- The sign of latching. -->
  <xsl:template match="reserved[. = '='][not(chat:is-in-word(.) or chat:stands-alone(.))]" mode="chat:spell">
    <xsl:call-template name="chat:left-out"/>
  </xsl:template>

  <xsl:template match="quote" mode="chat:spell">
    <quote closes="{exists(chat:before(.)[not(self::space)]) and not(chat:precedes-letters(.))}"/>
  </xsl:template>

  <xsl:template match="bracket[. = '&lt;']" mode="chat:spell"><open/></xsl:template>
  <xsl:template match="bracket[. = '>']" mode="chat:spell"><close/></xsl:template>

  <xsl:template match="linker[@chat or not(preceding-sibling::letters[1])]" mode="chat:spell">
    <linker>{normalize-space()}</linker>
  </xsl:template>

  <!-- Pauses and events. -->

  <xsl:template match="timed-pause" mode="chat:spell">
    <xsl:variable name="seconds" as="xs:decimal"
      select="replace(., '^[( ]+|[ a-zS]+\.? ?\)+$|[ )]+$', '') => translate(',', '.') => xs:decimal()"/>
    <pause>({format-number($seconds, '0.0#####')})</pause>
  </xsl:template>

  <xsl:template match="counted-pause" mode="chat:spell">
    <pause>({translate(., '-•() ', '..')})</pause>
  </xsl:template>

  <xsl:template match="silence" mode="chat:spell"><pause>(.)</pause></xsl:template>
  <xsl:template match="in-breath" mode="chat:spell"><event>&amp;=inhales</event></xsl:template>
  <xsl:template match="out-breath" mode="chat:spell"><event>&amp;=exhales</event></xsl:template>

  <xsl:template match="description" mode="chat:spell">
    <xsl:variable name="words" as="xs:string*" select="tokenize(., '[\s\p{Z}()\[\]{}&lt;>*]+')[.]"/>
    <xsl:choose>
      <xsl:when test="every $word in $words satisfies matches($word, '^[\p{L}\p{M}''-]+$')">
        <event>&amp;={string-join($words, '_')}</event>
      </xsl:when>
      <xsl:otherwise><event>[^ {$words}]</event></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
