<?xml version="1.0" encoding="UTF-8"?>
<!--
  From a turn to CHAT's utterances, each with one terminator. In no namespace:

    <utterance terminator="?" place="1.2" start="1200" end="2900">
      <scope><word>the</word><word>ket</word></scope><retracing>[//]</retracing><word>kettle</word><pause>(0.4)</pause>
    </utterance>

  It has @start or @end only where the transcript gives that time, and so have its words, scopes, events and pauses.
  @place orders it in time. Among the utterances stand the "change" elements that the report is made of.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="lexemes.xsl"/>
  <xsl:include href="spelling.xsl"/>
  <xsl:include href="spelling-words.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="grammar.xsl"/>
  <xsl:include href="text.xsl"/>

  <xsl:mode name="chat:utterances" on-no-match="fail"/>

  <xsl:template match="ts:annotation" mode="chat:utterances" as="element()+">
    <xsl:variable name="lexemes" as="document-node()">
      <xsl:document><xsl:apply-templates select="." mode="chat:lex"/></xsl:document>
    </xsl:variable>
    <xsl:variable name="parts" as="document-node()">
      <xsl:document><xsl:apply-templates select="$lexemes/*" mode="chat:spell"/></xsl:document>
    </xsl:variable>
    <xsl:variable name="items" as="document-node()">
      <xsl:document><xsl:sequence select="chat:with-words($parts/*)"/></xsl:document>
    </xsl:variable>
    <xsl:variable name="turn" as="document-node()">
      <xsl:document><xsl:sequence select="chat:placed($items/(* except change)) => chat:with-scopes()"/></xsl:document>
    </xsl:variable>
    <xsl:for-each-group select="$turn/*" group-starting-with="*[chat:begins-utterance(.)]">
      <xsl:call-template name="chat:utterance">
        <xsl:with-param name="start" select="if (position() eq 1) then $lexemes/time[1] else ()"/>
        <xsl:with-param name="end" select="if (position() eq last()) then $lexemes/time[last()] else ()"/>
      </xsl:call-template>
    </xsl:for-each-group>
    <xsl:sequence select="$parts/change, $items/change"/>
  </xsl:template>

  <!-- Most turns of most transcripts are one sentence of bare words, and need none of that. -->
  <xsl:template match="ts:annotation[not(*)][chat:is-bare-sentence(.)]" mode="chat:utterances" as="element()+">
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:variable name="words" as="xs:string" select="translate(., '.?!', '')"/>
    <xsl:variable name="sign" as="xs:string?" select="('.', '?', '!')[contains(current(), .)]"/>
    <xsl:variable name="aligned" as="element(ts:annotation)" select="chat:aligned(.)"/>
    <utterance terminator="{($sign, '.')[1]}" place="{$file?places(string($aligned/@start))}">
      <xsl:where-populated>
        <xsl:attribute name="start" select="$file?times(string($aligned/@start))"/>
        <xsl:attribute name="end" select="$file?times(string($aligned/@end))"/>
      </xsl:where-populated>
      <word>{normalize-space($words)}</word>
    </utterance>
    <xsl:if test="not($sign)">
      <change kind="terminator"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="chat:is-bare-sentence" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      matches($text, '^ ?[A-Za-zÀ-ÖØ-öø-ɏЀ-џ]+((,? |[''-])[A-Za-zÀ-ÖØ-öø-ɏЀ-џ]+)* ?([.?!] ?)?$')
      and not(matches($text, '[xXyYwW]{2}'))"/>
  </xsl:function>

  <!-- What takes time. The other items are signs and codes that go with it. -->
  <xsl:function name="chat:is-talk" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="name($item) = ('word', 'scope', 'event', 'pause')"/>
  </xsl:function>

  <!-- A pause is no utterance by itself, if it can join one. -->
  <xsl:function name="chat:is-sound" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="name($item) = ('word', 'scope', 'event')"/>
  </xsl:function>

  <!-- What stands between a terminator and further talk stays with the utterance before, unless it opens one. -->
  <xsl:function name="chat:begins-utterance" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:variable name="before" as="element()?"
      select="$item[chat:may-open(.)]/preceding-sibling::*[chat:may-open(.) or self::terminator][1]"/>
    <xsl:sequence select="
      $before/self::terminator and $before/preceding-sibling::*[chat:is-sound(.)][1]
      and $before/following-sibling::*[chat:is-sound(.)][1]"/>
  </xsl:function>

  <xsl:function name="chat:may-open" as="xs:boolean">
    <xsl:param name="item" as="element()"/>
    <xsl:sequence select="
      chat:is-talk($item) or $item/(self::linker | self::precode | self::long-event[starts-with(., '&amp;{')])"/>
  </xsl:function>

  <!--
    Gives all talk its times, and the number of the @quotation that it lies in. A turn may begin within a quotation,
    as a subtitle does.
  -->
  <xsl:function name="chat:placed" as="element()*">
    <xsl:param name="items" as="element()*"/>
    <xsl:variable name="quotes" as="element(quote)*" select="$items[self::quote]"/>
    <xsl:iterate select="$items">
      <xsl:param name="place" as="xs:string?" select="()"/>
      <xsl:param name="start" as="xs:string?" select="()"/>
      <xsl:param name="quotation" as="xs:integer" select="if ($quotes[1]/@closes = 'true') then 1 else 0"/>
      <xsl:choose>
        <xsl:when test="self::quote"/>
        <xsl:when test="chat:is-talk(.)">
          <xsl:copy>
            <xsl:where-populated>
              <xsl:attribute name="place" select="$place"/>
              <xsl:attribute name="start" select="$start"/>
              <xsl:attribute name="end" select="following-sibling::*[self::time or chat:is-talk(.)][1]/@ms"/>
              <xsl:attribute name="quotation" select="$quotation[. mod 2 eq 1]"/>
            </xsl:where-populated>
            <xsl:sequence select="@*, node()"/>
          </xsl:copy>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="place" select="(descendant-or-self::time[last()]/@place, $place)[1]"/>
        <xsl:with-param name="start" select="if (self::time or chat:is-talk(.)) then @ms else $start"/>
        <xsl:with-param name="quotation" select="$quotation + count(self::quote)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- Angle brackets make a scope only if a code follows them. The innermost pair is taken first. -->
  <xsl:function name="chat:with-scopes" as="element()*">
    <xsl:param name="items" as="element()*"/>
    <xsl:variable name="names" as="xs:string*" select="$items ! name()"/>
    <xsl:variable name="to" as="xs:integer?" select="index-of($names, 'close')[1]"/>
    <xsl:choose>
      <xsl:when test="empty($to)"><xsl:sequence select="$items"/></xsl:when>
      <xsl:otherwise>
        <xsl:variable name="from" as="xs:integer?" select="index-of($names, 'open')[. lt $to][last()]"/>
        <xsl:variable name="first" as="xs:integer" select="($from, $to)[1]"/>
        <xsl:variable name="inner" as="element()*" select="subsequence($items, $first + 1, $to - $first - 1)"/>
        <xsl:variable name="talk" as="element()*" select="$inner[chat:is-talk(.)]"/>
        <xsl:variable name="rest" as="element()*" select="subsequence($items, $to + 1)"/>
        <xsl:variable name="resolved" as="element()*">
          <xsl:choose>
            <xsl:when test="$talk and $rest[not(self::time)][1][chat:is-code(.)]">
              <scope>
                <xsl:sequence select="$talk[1]/(@place, @start, @quotation), $talk[last()]/@end, $inner"/>
              </scope>
            </xsl:when>
            <xsl:otherwise><stray>></stray><xsl:sequence select="$inner"/></xsl:otherwise>
          </xsl:choose>
        </xsl:variable>
        <xsl:sequence select="chat:with-scopes((subsequence($items, 1, $first - 1), $resolved, $rest))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The first and the last utterance of a turn have its $start and its $end. -->
  <xsl:template name="chat:utterance" as="element()+">
    <xsl:param name="start" as="element(time)?"/>
    <xsl:param name="end" as="element(time)?"/>
    <xsl:variable name="draft" as="element(draft)">
      <draft><xsl:sequence select="current-group()"/></draft>
    </xsl:variable>
    <xsl:variable name="talk" as="element()*" select="$draft/*[chat:is-talk(.)]"/>
    <xsl:variable name="signs" as="element(terminator)*"
      select="$draft/terminator[not(following-sibling::*[chat:is-sound(.)][1])]"/>
    <xsl:variable name="content" as="element()*">
      <xsl:apply-templates select="$draft/(* except $signs)" mode="chat:grammar"/>
    </xsl:variable>
    <utterance terminator="{($signs[@chat], $signs[. ne '.'], '.')[1]}" place="{($start, $talk)[1]/@place}">
      <xsl:where-populated>
        <xsl:attribute name="start" select="if ($start) then $start/@ms else $talk[1]/@start"/>
        <xsl:attribute name="end" select="if ($end) then $end/@ms else $talk[last()]/@end"/>
      </xsl:where-populated>
      <xsl:sequence select="$content[not(self::change)]"/>
    </utterance>
    <xsl:sequence select="$content ! descendant-or-self::change"/>
    <xsl:if test="empty($signs)">
      <change kind="terminator"/>
    </xsl:if>
  </xsl:template>

</xsl:stylesheet>
