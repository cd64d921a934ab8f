<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to FOLKER. An utterance is written at parse level 1, which FOLKER parses itself, unless it was
  read at another or has tokens with lemmas, parts of speech or normal forms. Those give OrthoNormal's attributes.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.flk
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="write-markup.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Writes the markup in an utterance as that of the parse levels 2 and 3.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-folker" on-no-match="text-only-copy"/>

  <xsl:variable name="folker:tei" as="element(tei:TEI)" select="ts:prepared(/)"/>
  <xsl:variable name="folker:score" as="element(ts:score)" select="lib:score($folker:tei, 'none')"/>
  <xsl:variable name="folker:times" as="map(xs:string, xs:decimal)"
    select="lib:estimated-times($folker:score, lib:times($folker:score))"/>
  <xsl:variable name="folker:intervals" as="map(*)*" select="let $all := lib:intervals($folker:score, $folker:times)
    return sort($folker:score/ts:tier[@role ne 'annotation'] ! $all(@id), (), function ($each) {$each?start})"/>
  <!-- FOLKER needs two points at least. -->
  <xsl:variable name="folker:timeline" as="xs:decimal+" select="
    let $times := distinct-values(($folker:times?*, $folker:intervals?start, $folker:intervals?end))
    return sort(($times, (0, 1)[count($times) lt 2][not(. = $times)]))"/>
  <xsl:variable name="folker:points" as="map(xs:decimal, xs:string)"
    select="map:merge($folker:timeline ! map:entry(., 'TLI_' || position() - 1))"/>
  <xsl:variable name="folker:codes" as="map(xs:string, xs:string)" select="
    map:merge(for-each-pair(lib:persons($folker:tei),
      lib:distinct-names(
        lib:persons($folker:tei)
          ! replace(replace(string((@n[string()], @xml:id)[1]), '[\C:]', '_'), '^(\I|TLI_)', '_$1')),
      function ($person, $code) {map:entry(string($person/@xml:id), $code)}))"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="persons" as="element()*" select="lib:persons($folker:tei)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($folker:tei, 'folker')"/>
    <xsl:variable name="tiers" as="element(ts:tier)*" select="$folker:score/ts:tier"/>
    <xsl:sequence select="
      lib:report-losses($folker:tei, $folker:score, 'folker', ('media', 'speakers', 'silent-speakers',
        ('speaker-details', 'convention', 'hierarchy', 'tier-types')[lib:origin($folker:tei) = 'folker'])),
      ts:loss('lost-media', 'The target has a place for one recording only.', tail(lib:media($folker:tei))),
      ts:loss('lost-tier', 'The target has no place for a tier of annotations.',
        $tiers[@role eq 'annotation'][not(@derived)] except $folker:word-tiers),
      ts:loss('lost-tier-names', 'The target knows speakers, but not the names of tiers.',
        $tiers[@role ne 'annotation'][not(@name = (@speaker-name, 'events', 'speech'))]),
      ts:warn('speaker-renamed', 'The code of a speaker must be an XML name.', $persons[@n ne $folker:codes(@xml:id)]),
      lib:report-estimates($folker:intervals), lib:line(0)"/>
    <folker-transcription>
      <xsl:sequence select="$kept[self::folker-transcription]/@*, lib:line(1)"/>
      <head><xsl:copy-of select="$kept[self::head]/(@*, node())" copy-namespaces="no"/></head>
      <xsl:variable name="lists" as="element()+">
        <speakers>
          <xsl:for-each select="$persons">
            <speaker speaker-id="{$folker:codes(@xml:id)}">
              <name>{(tei:persName[1]/normalize-space(), @n[. ne $folker:codes(../@xml:id)])[1]}</name>
            </speaker>
          </xsl:for-each>
        </speakers>
        <recording path="{lib:media($folker:tei)[1] ! lib:location(@url)}"/>
        <timeline>
          <xsl:for-each select="$folker:timeline">
            <timepoint timepoint-id="{$folker:points(.)}" absolute-time="{.}"/>
          </xsl:for-each>
        </timeline>
      </xsl:variable>
      <xsl:apply-templates select="$lists" mode="lib:indent">
        <xsl:with-param name="depth" select="1"/>
      </xsl:apply-templates>
      <xsl:for-each select="$folker:intervals">
        <xsl:text>&#10;  </xsl:text>
        <xsl:call-template name="folker:contribution"/>
      </xsl:for-each>
      <xsl:sequence select="lib:line(0)"/>
    </folker-transcription>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:template name="folker:contribution" as="element(contribution)">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:variable name="interval" as="map(*)" select="."/>
    <xsl:variable name="annotation" as="element()" select="$interval?annotation"/>
    <xsl:variable name="source" as="element()?" select="id($annotation/@id, $folker:tei)"/>
    <xsl:variable name="kept" as="element()?" select="lib:kept($folker:tei, 'folker', $annotation/@id)[1]"/>
    <xsl:variable name="level" as="xs:integer" select="
      if (($kept/@parse-level = ('2', '3') or $source//tei:w[folker:analysis(.)]) and $source ! folker:is-markup(.))
      then (
        if ($kept/@parse-level = '3' or $source//tei:seg[@type = ('intonation-phrase', 'accentuated', 'lengthened')])
        then 3
        else 2)
      else if ($kept/@parse-level = '0') then 0
      else 1"/>
    <contribution>
      <xsl:for-each select="$annotation/../@speaker">
        <xsl:attribute name="speaker-reference" select="$folker:codes(.)"/>
      </xsl:for-each>
      <xsl:attribute name="start-reference" select="$folker:points($interval?start)"/>
      <xsl:attribute name="end-reference" select="$folker:points($interval?end)"/>
      <xsl:sequence select="
        $kept/@*[not(self::attribute(ref))],
        $source[$level lt 2][.//tei:w[folker:analysis(.)]] ! ts:loss('lost-annotation',
          'An utterance has text that is no cGAT, so the annotations of its words have no place.', .)"/>
      <xsl:attribute name="parse-level" select="$level"/>
      <xsl:choose>
        <xsl:when test="$level ge 2">
          <xsl:apply-templates select="if ($source/self::tei:u) then $source/* else $source" mode="ts:to-folker"/>
        </xsl:when>
        <xsl:when test="$level eq 0">
          <xsl:for-each-group select="$annotation/node()" group-starting-with="tei:anchor">
            <xsl:where-populated>
              <segment start-reference="{(self::tei:anchor/folker:point(.), $folker:points($interval?start))[1]}"
                end-reference="{(following-sibling::tei:anchor[1]/folker:point(.), $folker:points($interval?end))[1]}"
                >{string-join(current-group())}</segment>
            </xsl:where-populated>
          </xsl:for-each-group>
        </xsl:when>
        <xsl:when test="$annotation/../@role ne 'speech' and not(starts-with($annotation, '('))">
          <unparsed>(({$annotation}))</unparsed>
        </xsl:when>
        <xsl:otherwise>
          <unparsed><xsl:apply-templates select="$annotation/node()" mode="ts:to-folker"/></unparsed>
        </xsl:otherwise>
      </xsl:choose>
    </contribution>
  </xsl:template>

  <xsl:function name="folker:point" as="xs:string?">
    <xsl:param name="anchor" as="element(tei:anchor)"/>
    <xsl:sequence select="lib:target($anchor/@synch) ! $folker:times(.) ! $folker:points(.)"/>
  </xsl:function>

</xsl:stylesheet>
