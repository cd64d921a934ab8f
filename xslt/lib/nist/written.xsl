<?xml version="1.0" encoding="UTF-8"?>
<!-- What RTTM, CTM and STM hold of a transcript (base/leftovers.xsl), and what they have in common to report. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../losses/speech-only.xsl"/>

  <!-- $written are the tiers that give lines or fields. $unsure are the lines' intervals that nist:is-unsure finds. -->
  <xsl:template name="nist:report" as="empty-sequence()">
    <xsl:param name="text" as="map(*)"/>
    <xsl:param name="written" as="element(ts:tier)*"/>
    <xsl:param name="unsure" as="map(*)*"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$written[@role eq 'speech']"/>
    <!-- In CTM, one annotation gives many intervals. -->
    <xsl:variable name="estimated" as="element(ts:annotation)*" select="$unsure[?estimated]?annotation/."/>
    <xsl:sequence select="lib:report-estimates($estimated ! map {'annotation': ., 'estimated': true()})"/>
    <xsl:sequence select="ts:loss('time-out-of-range', 'Scorers take no times below 0; an annotation has been moved to
      that limit.', $unsure[?start lt 0]?annotation)"/>
    <xsl:sequence select="ts:loss('lost-tier', 'The target has no place for a tier; it is left out.',
      ($text?score/ts:tier except $written)[@role = 'annotation'][ts:annotation]
      [not(nist:repeats-speech(., $text)) or @id = lib:stale-word-tiers($written, $text?tei)])"/>
    <xsl:if test="$held = 'speakers'">
      <xsl:sequence select="ts:warn('speaker-renamed', 'The name of a speaker has no spaces, and no other speaker has
        it; a new one is made.', distinct-values($speech ! nist:changes(nist:speaker-name(.), $text?speakers(@id))))"/>
    </xsl:if>
    <xsl:sequence select="ts:loss('lost-tier-names', 'The target knows speakers, but not the names of tiers.',
      $speech[not(nist:has-plain-name(.) or nist:is-made(., $text))])"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$text?tei"/>
      <xsl:with-param name="format" select="$text?format" tunnel="yes"/>
      <xsl:with-param name="held" select="$held" tunnel="yes"/>
      <xsl:with-param name="text" select="$text" tunnel="yes"/>
      <xsl:with-param name="written" select="$written/@id ! string()" tunnel="yes"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="nist:is-unsure" as="xs:boolean">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:sequence select="$interval?estimated or $interval?start lt 0"/>
  </xsl:function>

  <!-- The tiers of a transcript's tokens, and the utterances that were made of words, say what the speech says. -->
  <xsl:function name="nist:repeats-speech" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="$tier/@derived = 'tokens' or $tier/@type = 'wording' and not(normalize-space($tier))
      or nist:is-made($tier, $text)
      or id($tier/@id, $text?tei)/self::tei:category ! lib:markup(.) = 'w'"/>
  </xsl:function>

  <xsl:function name="nist:is-made" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="exists(nist:made-of($tier, $text))"/>
  </xsl:function>

  <!-- The tier of words of which the words step has made a tier of utterances. -->
  <xsl:function name="nist:made-of" as="element(ts:tier)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="term" as="element()?" select="(id($tier/@id, $text?tei)//tei:term[@type = 'derived'])[1]"/>
    <xsl:sequence select="$term/@corresp ! key('lib:tier', lib:target(.), $text?score)[1]"/>
  </xsl:function>

  <xsl:function name="nist:tier-channel" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="nist:channel((nist:made-of($tier, $text), $tier)[1]/@type)"/>
  </xsl:function>

  <!-- Whether a tier's name is one that our readers would give it. -->
  <xsl:function name="nist:has-plain-name" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="name" as="xs:string"
      select="replace($tier/@name, ' \(channel \S+\)|: [A-Z/_\-]+$| - utterances$', '')"/>
    <xsl:sequence select="
      $name = (nist:speaker-name($tier), 'speech', 'utterances') or matches($name, '^channel \S+$')"/>
  </xsl:function>

  <xsl:template match="tei:notesStmt/tei:note[. is nist:recording-note(ancestor::tei:TEI[1])]" mode="lib:subtract">
    <xsl:apply-templates select="@* except (@type, @n), *" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:catDesc/tei:term[@type = 'type'][matches(., '^channel \S+$')]" mode="lib:subtract"/>

  <!-- An event of a tier is reported, and the details of that tier go with it. -->
  <xsl:template mode="lib:subtract" as="map(*)*" match="
    tei:annotationBlock/*[nist:is-tier-event(.)] | tei:body/*[nist:is-tier-event(.)]
    | tei:div/*[nist:is-tier-event(.)]">
    <xsl:param name="written" as="xs:string*" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="lib:tier-id(.) = $written"><xsl:next-match/></xsl:when>
      <xsl:otherwise><xsl:sequence select="lib:leftover(., 'lost-events', 'is left out')"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="nist:is-tier-event" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="lib:is-event($element)
      and id(lib:tier-id($element), $element)/self::tei:category ! lib:tier-term(., 'role') = $lib:event-roles"/>
  </xsl:function>

  <xsl:template match="tei:category[lib:is-tier(.)][lib:tier-term(., 'role') = $lib:event-roles]" mode="lib:subtract"/>

</xsl:stylesheet>
