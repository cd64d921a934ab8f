<?xml version="1.0" encoding="UTF-8"?>
<!--
  FOLKER (.flk) and OrthoNormal (.fln) to ISO 24624 TEI. Contributions at the parse levels 2 and 3 become markup here.
  Those at 0 and 1 stay text, for conventions/parse.xsl.

    java -jar saxon-he.jar -xsl:to-tei.xsl -s:talk.flk -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="read-markup.xsl"/>

  <xd:doc><xd:desc>Turns contributions, and the elements in them, into annotations of the score.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-folker" on-no-match="text-only-copy"/>

  <xsl:variable name="folker:root" as="element()"
    select="lib:expect-root(/, QName('', 'folker-transcription'), 'a FOLKER file')"/>
  <xsl:variable name="folker:times" as="map(xs:string, xs:decimal)" select="
    map:merge($folker:root/timeline/timepoint ! map:entry(string(@timepoint-id),
      if (@absolute-time) then lib:seconds(@absolute-time) else ts:fail('bad-time', 'A timepoint has no time.', .)))"/>
  <xsl:variable name="folker:points" as="map(xs:decimal, xs:string)" select="ts:point-ids($folker:times?*)"/>
  <xsl:variable name="folker:ids" as="map(xs:string, xs:string)" select="map:merge((
    $folker:root/contribution ! map:entry(generate-id(), 'a' || position()),
    $folker:root//(w | boundary) ! map:entry(generate-id(), substring(name(), 1, 1) || position())))"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="codes" as="xs:string*" select="
      distinct-values($folker:root/(speakers/speaker/@speaker-id, contribution/@speaker-reference) ! string())"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="folker" speakers="declared">
            <xsl:for-each select="$folker:root/recording/@path[string()]">
              <media><xsl:sequence select="lib:media-attributes(., ())"/></media>
            </xsl:for-each>
            <xsl:if test="$folker:root/contribution[folker:is-parsed(.)]">
              <transcriptionDesc ident="cGAT" version="2014" n="cgat">
                <xsl:attribute name="xml:id" select="'convention'"/>
                <desc type="parsed">Parsed from this notation by FOLKER.</desc>
              </transcriptionDesc>
            </xsl:if>
            <xsl:for-each select="$codes">
              <person n="{.}">
                <xsl:attribute name="xml:id" select="'SPK' || position()"/>
                <xsl:for-each select="$folker:root/speakers/speaker[@speaker-id = current()]/name[string()]">
                  <persName>{.}</persName>
                </xsl:for-each>
              </person>
            </xsl:for-each>
            <xsl:call-template name="folker:rest"/>
            <xsl:call-template name="ts:points">
              <xsl:with-param name="ids" select="$folker:points"/>
            </xsl:call-template>
            <xsl:for-each select="$codes">
              <ts:tier id="tier{position()}" name="{.}" speaker="SPK{position()}" role="speech" unit="segment">
                <xsl:apply-templates select="$folker:root/contribution[@speaker-reference = current()]"
                  mode="ts:from-folker"/>
              </ts:tier>
            </xsl:for-each>
            <xsl:for-each-group select="$folker:root/contribution[not(@speaker-reference)]"
              group-by="folker:is-event(.)">
              <ts:tier id="tier{count($codes) + position()}"
                name="{if (current-grouping-key()) then 'events' else 'speech'}"
                role="{if (current-grouping-key()) then 'incident' else 'speech'}" unit="segment">
                <xsl:apply-templates select="current-group()" mode="ts:from-folker"/>
              </ts:tier>
            </xsl:for-each-group>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:template match="contribution" mode="ts:from-folker" as="element(ts:annotation)">
    <ts:annotation id="{$folker:ids(generate-id())}" start="{folker:point(., @start-reference)}"
      end="{folker:point(., @end-reference)}">
      <xsl:if test="folker:is-parsed(.) and not(folker:is-event(.))">
        <xsl:attribute name="source" select="'#convention'"/>
      </xsl:if>
      <xsl:sequence select="folker:spaced(*)"/>
    </ts:annotation>
  </xsl:template>

  <xsl:template match="segment | event" mode="ts:from-folker" as="node()*">
    <xsl:if test="@start-reference ne (preceding-sibling::*[1]/@end-reference, ../@start-reference)[1]">
      <anchor synch="#{folker:point(., @start-reference)}"/>
    </xsl:if>
    <xsl:value-of select="."/>
    <xsl:if test="@end-reference ne ../@end-reference">
      <anchor synch="#{folker:point(., @end-reference)}"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="time" mode="ts:from-folker" as="element(tei:anchor)">
    <anchor synch="#{folker:point(., @timepoint-reference)}"/>
  </xsl:template>

  <xsl:function name="folker:point" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="id" as="xs:string?"/>
    <xsl:variable name="time" as="xs:decimal?" select="$id ! $folker:times(.)"/>
    <xsl:sequence select="if (exists($time)) then $folker:points($time)
      else ts:fail('missing-point', 'The timeline has no point ' || lib:quoted($id) || '.', $element)"/>
  </xsl:function>

  <xsl:function name="folker:is-parsed" as="xs:boolean">
    <xsl:param name="contribution" as="element(contribution)"/>
    <xsl:sequence select="exists($contribution/*[not(self::segment or self::event or self::unparsed)])"/>
  </xsl:function>

  <xsl:function name="folker:is-event" as="xs:boolean">
    <xsl:param name="contribution" as="element(contribution)"/>
    <xsl:sequence select="exists($contribution[not(@speaker-reference or *[2])]/(pause | non-phonological))"/>
  </xsl:function>

  <xsl:template name="folker:rest" as="element(tei:xenoData)*">
    <xsl:variable name="entries" as="element()*">
      <xsl:for-each select="$folker:root//(contribution | w | boundary)">
        <xsl:variable name="rest" as="attribute()*" select="
          @* except (@speaker-reference, @start-reference, @end-reference, @n, @lemma, @pos,
            @transition[. eq 'assimilated'], @movement, self::boundary/@type[. eq 'final'])"/>
        <xsl:if test="$rest">
          <xsl:copy>
            <xsl:attribute name="ref" select="'#' || $folker:ids(generate-id())"/>
            <xsl:sequence select="$rest"/>
          </xsl:copy>
        </xsl:if>
      </xsl:for-each>
      <xsl:copy select="$folker:root[@*]"><xsl:sequence select="@*"/></xsl:copy>
    </xsl:variable>
    <xsl:sequence select="
      lib:keep('folker', 'levels', (), $entries[not(@* except (@ref, @parse-level, @id))]),
      lib:keep('folker', 'attributes', 'FOLKER''s head and further attributes',
        ($entries[@* except (@ref, @parse-level, @id)], $folker:root/head[* or @*]))"/>
  </xsl:template>

</xsl:stylesheet>
