<?xml version="1.0" encoding="UTF-8"?>
<!--
  A filter that moves all times by the same number of seconds, in a transcript or in MAF. See
  docs/reference/recordings.md.

    java -jar saxon-he.jar -xsl:shift.xsl -s:talk.xml -o:later.xml seconds=2.5

  Nearly all times stand in the timeline, and the rest points at them. The further rules are for those that do not.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:shift="urn:tei-spoken:private:shift"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../lib/media/shift.xsl"/>

  <xd:doc><xd:desc>For the filter shift: the seconds to add to every time. A negative number makes times
    earlier.</xd:desc></xd:doc>
  <xsl:param name="seconds" as="xs:decimal?" select="()"/>

  <xsl:mode on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()*">
    <xsl:if test="empty($seconds)">
      <xsl:sequence select="ts:fail('bad-parameter', 'The filter shift needs the parameter seconds.', ())"/>
    </xsl:if>
    <xsl:apply-templates/>
  </xsl:template>

  <xsl:template match="tei:timeline" as="element(tei:timeline)">
    <xsl:if test="not(@unit = 's') or @interval or count(distinct-values(tei:when/@since)) gt 1">
      <xsl:sequence select="ts:fail('wrong-format', 'The times are not seconds since one origin. Run tei/normalize.xsl
        first.', .)"/>
    </xsl:if>
    <xsl:variable name="offset" as="xs:decimal" select="lib:offset(lib:media(ancestor::tei:TEI[1])[1])"/>
    <xsl:sequence select="shift:report-early(tei:when/@interval ! (lib:number(.) + $offset))"/>
    <xsl:sequence select="lib:shifted-timeline(., $seconds)"/>
  </xsl:template>

  <xsl:function name="shift:report-early" as="empty-sequence()">
    <xsl:param name="times" as="xs:decimal*"/>
    <xsl:sequence select="ts:warn('before-recording', 'A time now lies before the start of the recording, which few
      formats can hold.', $times[. ge 0][. + $seconds lt 0] ! (. + $seconds || ' s'))"/>
  </xsl:function>

  <!-- ANVIL's bookmarks and the points that mark the picture, and FOLKER's masks and times that it states twice. -->
  <xsl:template as="attribute()" match="
    tei:xenoData[@type = ('anvil', 'folker')]/data//@*[name() = ('time', 'start', 'end')][exists(lib:number(.))]
      [not(parent::log-entry)]">
    <xsl:attribute name="{name()}" select="lib:number(.) + $seconds"/>
  </xsl:template>

  <xsl:template match="tei:xenoData[@type = 'whisper']" as="element(tei:xenoData)">
    <xsl:sequence select="ts:inform('times-not-moved', 'A recogniser''s further details have times in units of its own,
      and these are not moved.', .//value[matches(@key || ' ' || ., '(^|[\W_])(start|end|offset|timestamp)')])"/>
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- The nodes of an SLF lattice. -->
  <xsl:template match="@slf:start-t[exists(lib:number(.))] | @slf:end-t[exists(lib:number(.))]" as="attribute()">
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="lib:number(.) + $seconds"/>
  </xsl:template>

  <!-- CoNLL-U's MISC and comments, as MAF and a transcript hold them. -->
  <xsl:template match="@ts:misc | @ts:sentence | *:f[@name = 'misc']/*:symbol/@value" as="attribute()">
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}" select="shift:in-conllu(.)"/>
  </xsl:template>

  <xsl:template match="*:f[@name = 'misc']//text() | tei:xenoData[@type = 'maf']/data/comments/text()" as="text()">
    <xsl:value-of select="shift:in-conllu(.)"/>
  </xsl:template>

  <xsl:function name="shift:in-conllu" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="$text
      => shift:numbers-in('(^|\|)Align(Begin|End)=[^|\n]*', $seconds * 1000)
      => shift:numbers-in('^#\s*sent_timecode\s*=.*', $seconds * 1000)
      => shift:numbers-in('^#\s*(start|end)\s*=\s*-?[0-9.]+ *$', $seconds)"/>
  </xsl:function>

  <!-- A bullet that CHAT has outside the tiers, as in a comment, stays text. -->
  <xsl:template match="text()[contains(., '&#x2415;')]" priority="-0.25" as="text()">
    <xsl:value-of select="shift:numbers-in(., '[0-9]+_[0-9]+-?&#x2415;', round($seconds * 1000))"/>
  </xsl:template>

  <!-- The text, with an amount added to each number in the parts that match a pattern. -->
  <xsl:function name="shift:numbers-in" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pattern" as="xs:string"/>
    <xsl:param name="amount" as="xs:decimal"/>
    <xsl:value-of>
      <xsl:analyze-string select="$text" regex="{$pattern}" flags="m">
        <xsl:matching-substring>
          <xsl:analyze-string select="." regex="-?[0-9]+(\.[0-9]+)?">
            <xsl:matching-substring>{xs:decimal(.) + $amount}</xsl:matching-substring>
            <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
          </xsl:analyze-string>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
