<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the writers of subtitles share: which tiers and speakers they show, and how markup is rendered. An annotation
  then holds text, tei:anchor, and these tags:

    <cue:tag name="i" classes="soft" value=""/>     a start tag
    <cue:tag name="i" closes="true"/>               its end tag
    <cue:tag verbatim="{\an8}"/>                    markup that is written as the source had it
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:err="http://www.w3.org/2005/xqt-errors"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../render/wording.xsl"/>
  <xsl:include href="cues.xsl"/>
  <xsl:include href="styles.xsl"/>
  <xsl:include href="write-cues.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>A regular expression for the whole names of the tiers that become subtitles. Without it they
    are the tiers of speech.</xd:desc></xd:doc>
  <xsl:param name="subtitle-tiers" as="xs:string?" select="()"/>

  <!-- A viewer wants words and ordinary punctuation, not a notation, unless the subtitles had that themselves. -->
  <xsl:function name="lib:target-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:param name="parsed" as="xs:string?"/>
    <xsl:sequence select="if ($parsed = 'generic' or $parsed and cue:is-from-subtitles($tei)) then () else 'plain'"/>
  </xsl:function>

  <!-- CHAT has the times of its words on a line of their own, and cues need them among the words. -->
  <xsl:template match="tei:u[@source]//tei:w[map:contains(cue:timed-words(ancestor::tei:u[1]), generate-id())]"
    mode="ts:render" priority="1" as="node()*" use-when="$lib:has-markup">
    <xsl:variable name="times" as="map(*)" select="cue:timed-words(ancestor::tei:u[1])(generate-id())"/>
    <tei:anchor synch="#{$times?start/@xml:id}"/>
    <xsl:next-match/>
    <tei:anchor synch="#{$times?end/@xml:id}"/>
  </xsl:template>

  <xsl:function name="cue:timed-words" as="map(xs:string, map(*))" cache="yes" use-when="$lib:has-markup">
    <xsl:param name="u" as="element(tei:u)?"/>
    <xsl:variable name="tokens" as="map(*)*" select="$u[lib:item-line(., 'wor')] ! lib:timed-tokens(.)"/>
    <xsl:sequence select="map:merge($tokens[?start and ?end] ! map:entry(generate-id(?token), .))"/>
  </xsl:function>

  <xsl:template match="tei:hi[@rend]" mode="ts:render" as="node()*">
    <xsl:variable name="words" as="xs:string*" select="tokenize(@rend)"/>
    <xsl:variable name="rendition" as="xs:string" select="string(head($words))"/>
    <xsl:variable name="name" as="xs:string" select="($cue:tags($rendition), $rendition)[1]"/>
    <cue:tag name="{$name}" classes="{tail($words)}" value="{@n}"/>
    <xsl:apply-templates mode="#current"/>
    <cue:tag name="{$name}" closes="true"/>
  </xsl:template>

  <!-- Markup that the source had and that is no style. Once edited out of shape, it is only text. -->
  <xsl:template match="tei:hi[@rend = 'tag'][not(*)][cue:is-markup(@n || .)]" mode="ts:render" priority="1"
    as="element(cue:tag)">
    <cue:tag verbatim="{@n}{.}">{.}</cue:tag>
  </xsl:template>

  <!-- One tag, override in braces or entity, with no arrow that would pass for the times of a cue. -->
  <xsl:function name="cue:is-markup" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      matches($text, '^(&lt;[^&lt;>\n]*>|\{[^{}\n]*\}|&amp;\w+;)$') and not(contains($text, '-->'))"/>
  </xsl:function>

  <xsl:function name="cue:tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="filled" as="element(ts:tier)*" select="$score/ts:tier[ts:annotation]"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$filled[@role = 'speech']"/>
    <xsl:sequence select="
      if ($subtitle-tiers) then cue:requested-tiers($score/ts:tier) else if ($speech) then $speech else $filled[1]"/>
  </xsl:function>

  <!-- The readings that WebVTT shows above the words of a tier. -->
  <xsl:function name="cue:ruby-tiers" as="element(ts:tier)*">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="
      $score/ts:tier[@type = 'ruby'][@relation = 'subdivision'][lib:parent-tier(.)/*/cue:tag/@name = 'rt']"/>
  </xsl:function>

  <xsl:function name="cue:requested-tiers" as="element(ts:tier)*">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:variable name="requested" as="element(ts:tier)*" select="$tiers[cue:is-requested(.)]"/>
    <xsl:sequence select="
      if ($requested) then $requested
      else ts:fail('bad-parameter',
        'The parameter subtitle-tiers is a regular expression, and must match one of the tiers '
          || string-join($tiers ! lib:quoted(@name), ', ') || '.',
        ())"/>
  </xsl:function>

  <!-- What is no regular expression matches no tier. -->
  <xsl:function name="cue:is-requested" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:try select="matches($tier/@name, '^(' || $subtitle-tiers || ')$')">
      <xsl:catch errors="err:FORX0002" select="false()"/>
    </xsl:try>
  </xsl:function>

  <!-- The name to show for each tier, by its id. One speaker whom we only guessed is not worth showing. -->
  <xsl:function name="cue:speakers" as="map(xs:string, xs:string)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="cue:tiers($score)"/>
    <xsl:map>
      <xsl:for-each select="$tiers[cue:speakers-allowed()]">
        <xsl:variable name="speaker-tier" as="element(ts:tier)?" select="lib:lineage(.)[@speaker][1]"/>
        <xsl:variable name="name" as="xs:string" select="normalize-space($speaker-tier/@speaker-name)"/>
        <xsl:if test="$name and (count($tiers) gt 1 or not($speaker-tier/@speaker-source = 'guessed'))">
          <xsl:map-entry key="string(@id)" select="$name"/>
        </xsl:if>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <xsl:function name="cue:report-styles" as="empty-sequence()">
    <xsl:param name="tags" as="element(cue:tag)*"/>
    <xsl:sequence select="
      ts:loss('lost-style', 'The target has no such style or tag (hi/@rend); only the text is kept.', $tags ! ..)"/>
  </xsl:function>

</xsl:stylesheet>
