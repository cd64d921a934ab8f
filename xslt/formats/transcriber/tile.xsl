<?xml version="1.0" encoding="UTF-8"?>
<!--
  Plans turns that tile the recording. A segment runs from any boundary to the next, so an utterance that another
  overlaps is cut, and its words are shared out by time.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="trs:tiled" as="element(Section)">
    <xsl:variable name="all" as="map(*)"
      select="lib:intervals($trs:score, lib:estimated-times($trs:score, $trs:times))"/>
    <xsl:variable name="intervals" as="map(*)*" select="$trs:tiers ! $all(@id)"/>
    <xsl:variable name="speech" as="map(*)*" select="$intervals[?annotation/../@role eq 'speech']"/>
    <xsl:variable name="last" as="xs:decimal" select="max((0, $intervals?end))"/>
    <xsl:variable name="times" as="xs:decimal+" select="sort(distinct-values((0, $speech?start, $speech?end,
      if ($last eq 0) then 1 else $last)))"/>
    <xsl:variable name="numbers" as="map(xs:decimal, xs:integer)"
      select="map:merge($times ! map:entry(., position()))"/>
    <xsl:variable name="count" as="xs:integer" select="count($times) - 1"/>
    <xsl:variable name="pieces" as="map(*)*">
      <xsl:for-each select="$speech">
        <xsl:variable name="whole" as="map(*)" select="."/>
        <xsl:variable name="first" as="xs:integer" select="min(($numbers(?start), $count))"/>
        <xsl:variable name="final" as="xs:integer" select="max(($numbers(?end) - 1, $first))"/>
        <xsl:variable name="words" as="xs:string*" select="trs:words(?annotation[$final gt $first])"/>
        <xsl:sequence select="ts:warn('utterance-cut', 'An utterance is cut where another overlaps it, and its words are
          shared out by time.', ?annotation[$final gt $first])"/>
        <xsl:for-each select="$first to $final">
          <xsl:variable name="shares" as="xs:decimal*" select="subsequence($times, ., 2)[$final gt $first]
            ! round((. - $whole?start) div ($whole?end - $whole?start) * count($words))"/>
          <xsl:sequence select="map {'segment': ., 'speaker': string($whole?annotation/../@speaker),
            'text': if (empty($shares)) then string($whole?annotation)
            else string-join(subsequence($words, $shares[1] + 1, $shares[2] - $shares[1]), ' ')}"/>
        </xsl:for-each>
      </xsl:for-each>
      <!-- An event has no time of its own, and goes in the segment where it begins. -->
      <xsl:for-each-group group-starting-with=".[. instance of xs:decimal]" select="
        sort(($times, $intervals[?annotation/../@role ne 'speech']), (),
          function ($each) {if ($each instance of map(*)) then $each?start else $each})">
        <xsl:variable name="segment" as="xs:integer" select="min((position(), $count))"/>
        <xsl:sequence select="current-group()[. instance of map(*)] ! (
          ts:loss('lost-event-times',
            'An event has no times or speaker of its own, and stands in the segment where it begins.', ?annotation),
          map {'segment': $segment, 'text': trs:encoded('Event', 'noise', 'instantaneous', ?annotation)})"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="contents" as="map(xs:integer, map(*)*)"
      select="map:merge($pieces ! map:entry(?segment, .), map {'duplicates': 'combine'})"/>
    <xsl:sequence select="lib:report-estimates($speech)"/>
    <xsl:variable name="plan" as="document-node()">
      <xsl:document>
        <Section startTime="{$times[1]}" endTime="{$times[last()]}">
          <xsl:for-each-group select="1 to $count"
            group-adjacent="string-join(distinct-values($contents(.)?speaker[.]), ' ')">
            <xsl:variable name="speakers" as="xs:string*" select="tokenize(current-grouping-key())"/>
            <Turn startTime="{subsequence($times, ., 1)}"
              endTime="{subsequence($times, current-group()[last()] + 1, 1)}">
              <xsl:if test="exists($speakers)">
                <xsl:attribute name="speaker" select="$speakers ! ('#' || .)"/>
              </xsl:if>
              <xsl:for-each select="current-group()">
                <segment time="{subsequence($times, ., 1)}">
                  <xsl:sequence select="
                    ts:loss('lost-speakers', 'Speech without a speaker joins that of a speaker at the same time.',
                      $contents(.)[?speaker = ''][exists($speakers)]?text)"/>
                  <xsl:for-each-group select="$contents(.)" group-by="(?speaker ! index-of($speakers, .), 1)[1]">
                    <xsl:sort select="current-grouping-key()"/>
                    <part>
                      <xsl:if test="$speakers[2]">
                        <xsl:attribute name="nb" select="current-grouping-key()"/>
                      </xsl:if>
                      <xsl:value-of select="current-group()?text"/>
                    </part>
                  </xsl:for-each-group>
                </segment>
              </xsl:for-each>
            </Turn>
          </xsl:for-each-group>
        </Section>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$plan/*"/>
  </xsl:function>

</xsl:stylesheet>
