<?xml version="1.0" encoding="UTF-8"?>
<!--
  A transcript of several recordings has a timeline for each, and each begins at 0. Our form has one timeline, so the
  recordings are laid end to end. Each keeps the second at which it begins, so that no time is lost.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The seconds that are added to the times of a timeline, by its generate-id(). -->
  <xsl:function name="norm:offsets" as="map(xs:string, xs:decimal)" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:variable name="takes" as="map(*)*" select="if (($tei//timeline)[2]) then norm:takes($tei) else ()"/>
    <xsl:iterate select="if (exists($takes[2]) and norm:follow-each-other($takes, $tei)) then $takes else ()">
      <xsl:param name="offsets" as="map(xs:string, xs:decimal)*" select="()"/>
      <xsl:param name="reached" as="xs:decimal" select="0"/>
      <xsl:on-completion select="map:merge($offsets)"/>
      <xsl:variable name="times" as="xs:decimal*" select="?timelines/when ! norm:times($tei)(generate-id())"/>
      <!-- The timeline of a further section of the same recording goes on where the last one stopped. -->
      <xsl:variable name="goes-on" as="xs:boolean" select="empty(?recording) and min($times[. gt 0]) ge $reached
        and not(norm:targets(?timelines[1]/@origin)/self::timeline)"/>
      <xsl:variable name="offset" as="xs:decimal" select="if ($goes-on) then 0 else $reached"/>
      <xsl:variable name="length" as="xs:decimal"
        select="max((0, $times, ?recording/ancestor-or-self::*[@dur][1] ! norm:duration(.)))"/>
      <xsl:next-iteration>
        <xsl:with-param name="offsets" select="$offsets, ?timelines ! map:entry(generate-id(), $offset)"/>
        <xsl:with-param name="reached" select="$offset + $length"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    A take is a map of the "timelines" that count from one beginning, and of their "recording" if that is known. Where
    it is not, a timeline begins anew if it has a section of its own, or names the timeline that it follows.
  -->
  <xsl:function name="norm:takes" as="map(*)*">
    <xsl:param name="tei" as="element()"/>
    <xsl:for-each-group select="$tei//timeline[when]" group-by="generate-id((norm:recording(.),
      .[norm:targets(@origin)/self::timeline], ancestor::*[norm:is-division(.) or self::text][1])[1])">
      <xsl:sequence select="map {'timelines': current-group(), 'recording': norm:recording(.)}"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The recording or media that a timeline or its section names, or else the one that has its number. -->
  <xsl:function name="norm:recording" as="element()?" cache="yes">
    <xsl:param name="timeline" as="element(timeline)"/>
    <xsl:variable name="named" as="element()*" select="reverse($timeline/ancestor-or-self::*)
      ! (@corresp, @decls, @source) ! norm:targets(.)[self::recording | self::media]"/>
    <xsl:variable name="recordings" as="element()*" select="outermost(norm:text($timeline)/teiHeader//recording)"/>
    <xsl:variable name="timelines" as="element()+" select="norm:text($timeline)//timeline"/>
    <xsl:variable name="number" as="xs:integer" select="count($timelines[. &lt;&lt; $timeline]) + 1"/>
    <xsl:sequence select="
      if ($named) then $named[1] else if (count($recordings) eq count($timelines)) then $recordings[$number] else ()"/>
  </xsl:function>

  <!-- A clock or an interval may tie the takes together. If the text goes to and fro, they were made at one time. -->
  <xsl:function name="norm:follow-each-other" as="xs:boolean">
    <xsl:param name="takes" as="map(*)+"/>
    <xsl:param name="tei" as="element()"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="map:merge(
      $takes ! (let $number := position() return ?timelines ! map:entry(generate-id(), $number)))"/>
    <xsl:variable name="whens" as="element(when)*" select="$takes?timelines/when"/>
    <xsl:variable name="used" as="element(when)*"
      select="($tei/text//@start | $tei/text//@synch) ! norm:targets(.)[self::when]"/>
    <xsl:sequence select="
      not(norm:wall-clock($whens) or $whens[$numbers(generate-id(..)) ne $numbers(generate-id(norm:base(.)/..))])
      and lib:ascending($used ! $numbers(generate-id(..)))"/>
  </xsl:function>

  <!-- The second of the transcript at which a media file begins, if it has one of several timelines. -->
  <xsl:function name="norm:beginning" as="xs:decimal?">
    <xsl:param name="media" as="element(media)"/>
    <xsl:variable name="tei" as="element()" select="norm:text($media)"/>
    <xsl:variable name="timelines" as="element()*" select="$tei//timeline"/>
    <xsl:for-each select="$timelines[$timelines[2]][norm:recording(.) intersect ($media, $media/..)][1]">
      <xsl:sequence select="
        if (norm:wall-clock(when)) then norm:times($tei)(generate-id(norm:origin(.)))
        else norm:offsets($tei)(generate-id())"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:template match="media[norm:beginning(.) gt 0][not(desc/@type = 'time-origin')]" mode="norm:additions"
    as="element(desc)">
    <desc type="time-origin">{-norm:beginning(.)}</desc>
  </xsl:template>

</xsl:stylesheet>
