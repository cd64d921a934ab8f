<?xml version="1.0" encoding="UTF-8"?>
<!--
  Label files (WaveSurfer, HTK and its master label files, TIMIT, xwaves, plain text) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.lab -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="../../lib/htk-escapes.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="guess.xsl"/>
  <xsl:include href="parse.xsl"/>
  <xsl:include href="labels.xsl"/>
  <xsl:include href="tiers.xsl"/>
  <xsl:include href="keep.xsl"/>

  <xd:doc><xd:desc>Turns a label file into tiers of the score. Your rules match a "list" of "label" elements, in no
    namespace. A label has @start and @end in seconds, and its text in a child "name".</xd:desc></xd:doc>
  <xsl:mode name="ts:from-wavesurfer" on-no-match="fail"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:sequence select="lab:check-parameters()"/>
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*" select="tokenize($text, '\n')"/>
    <xsl:variable name="format" as="map(*)" select="lab:guessed-format($lines)"/>
    <xsl:variable name="lists" as="element(list)*" select="lab:lists($lines, $format)"/>
    <xsl:variable name="labels" as="element(label)*" select="$lists ! label"/>
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids($labels ! (@start, @end) ! xs:decimal(.))"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:if test="not($label-unit)">
      <xsl:sequence select="lab:report-unit($format?unit, $labels[@start][1])"/>
    </xsl:if>
    <xsl:if test="$format?dialect eq 'mlf' and not(matches($text, '^\s*#!MLF!#'))">
      <xsl:sequence select="
        ts:warn('missing-header', 'The master label file does not begin with #!MLF!#.', map {'line': 1})"/>
    </xsl:if>
    <xsl:if test="empty($labels[@start])">
      <xsl:sequence select="ts:inform('untimed-labels',
        'The file has no times; each line is an annotation without them.',
        $labels[1] ! map {'line': xs:integer(@line)})"/>
    </xsl:if>
    <xsl:sequence select="ts:warn('bad-time', 'A line does not begin with times; it is kept as a label without them.',
      $lists[label/@start] ! label[not(@start)] ! map {'line': xs:integer(@line), 'text': lib:quoted(.)})"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="wavesurfer" speakers="declared">
            <xsl:sequence select="lab:kept($lines, $format, $lists), lab:points($labels, $ids)"/>
            <xsl:apply-templates select="$lists[not(@reference)]" mode="ts:from-wavesurfer">
              <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
            </xsl:apply-templates>
            <xsl:if test="empty($lists[not(@reference)])">
              <ts:tier id="tier1" name="labels" role="speech"/>
            </xsl:if>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="lab:report-unit" as="empty-sequence()">
    <xsl:param name="unit" as="xs:string"/>
    <xsl:param name="first-timed" as="element(label)?"/>
    <xsl:variable name="place" as="map(*)?" select="$first-timed ! map {'line': xs:integer(@line)}"/>
    <xsl:choose>
      <xsl:when test="$unit eq 's'">
        <xsl:sequence select="ts:inform('time-units',
          'The times are taken for seconds. The parameter label-unit sets another unit.', $place)"/>
      </xsl:when>
      <xsl:when test="$unit eq '100ns' and not($label-dialect)">
        <xsl:sequence select="ts:warn('time-units', 'The times are taken for HTK''s units of 100 ns. If they are not,
          set the parameter label-unit to s, ms or samples.', $place)"/>
      </xsl:when>
      <xsl:when test="$unit eq 'samples' and not($sample-rate)">
        <xsl:sequence select="ts:warn('time-units', 'The times are taken for samples, at '
          || lab:per-second('samples', ()) || ' a second. If they are not, set the parameter sample-rate, or label-unit
          to s, ms or 100ns.', $place)"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
