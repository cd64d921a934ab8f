<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to a Praat TextGrid, laid out as Praat itself saves one.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.TextGrid
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/from-tei/room/slots.xsl"/>
  <xsl:include href="fit.xsl"/>
  <xsl:include href="fit-tiers.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xd:doc><xd:desc>The form of the TextGrid: "long", which names each value and which every tool reads, or
    "short".</xd:desc></xd:doc>
  <xsl:param name="praat-form" as="xs:string" select="'long'"/>

  <xd:doc><xd:desc>Writes a TextGrid as text. Your rules match the same elements as in ts:from-praat.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-praat" on-no-match="fail"/>

  <xsl:variable name="praat:long" as="xs:boolean" select="$praat-form eq 'long'"/>

  <xsl:template match="/">
    <xsl:if test="not($praat-form = ('long', 'short'))">
      <xsl:sequence select="ts:fail('bad-parameter',
        'The parameter praat-form is long or short, not ' || lib:quoted($praat-form) || '.', ())"/>
    </xsl:if>
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="unfitted" as="element(ts:score)"
      select="lib:score($tei, 'segments') ! (if (lib:origin($tei) = 'rttm') then praat:with-labels(.) else .)"/>
    <xsl:variable name="score" as="element(ts:score)"
      select="if (lib:origin($tei) = 'praat') then $unfitted else lib:with-room($unfitted)"/>
    <xsl:sequence select="lib:report-losses($tei, $score, 'praat', ())"/>
    <xsl:sequence select="ts:loss('lost-carriage-return', 'Praat reads a carriage return as a line feed.',
      $score/ts:tier[contains(@name, '&#13;')] | $score/ts:tier/ts:annotation[contains(., '&#13;')])"/>
    <xsl:apply-templates select="praat:grid($tei, $score)" mode="ts:to-praat"/>
  </xsl:template>

  <!-- To Praat an interval without a label is a gap, so a turn from RTTM, which has no words, shows its speaker. -->
  <xsl:function name="praat:with-labels" as="element(ts:score)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="children" as="element()*">
      <xsl:apply-templates select="$score/*" mode="praat:label"/>
    </xsl:variable>
    <xsl:sequence select="lib:rebuilt($score, $children)"/>
  </xsl:function>

  <xsl:mode name="praat:label" on-no-match="shallow-copy"/>

  <xsl:template match="ts:tier[@role = 'speech']/ts:annotation[not(node())]" mode="praat:label"
    as="element(ts:annotation)">
    <xsl:copy><xsl:sequence select="@*"/>{(../@speaker-name, ../@name)[1]}</xsl:copy>
  </xsl:template>

  <xsl:template match="TextGrid" mode="ts:to-praat">
    <xsl:text>File type = "ooTextFile"&#10;Object class = "TextGrid"&#10;&#10;</xsl:text>
    <xsl:value-of select="praat:field('xmin = ', @xmin)"/>
    <xsl:value-of select="praat:field('xmax = ', @xmax)"/>
    <xsl:value-of select="praat:field('tiers? ', '&lt;exists&gt;')"/>
    <xsl:value-of select="praat:field('size = ', string(count(tier)))"/>
    <xsl:if test="$praat:long">
      <xsl:text>item []: &#10;</xsl:text>
    </xsl:if>
    <xsl:apply-templates select="tier" mode="#current"/>
  </xsl:template>

  <xsl:template match="tier" mode="ts:to-praat">
    <xsl:variable name="items" as="xs:string" select="if (@class eq 'TextTier') then 'points' else 'intervals'"/>
    <xsl:value-of select="praat:heading('    item', position())"/>
    <xsl:value-of select="praat:field('        class = ', praat:quoted(@class))"/>
    <xsl:value-of select="praat:field('        name = ', praat:quoted(@name))"/>
    <xsl:value-of select="praat:field('        xmin = ', @xmin)"/>
    <xsl:value-of select="praat:field('        xmax = ', @xmax)"/>
    <xsl:value-of select="praat:field('        ' || $items || ': size = ', string(count(*)))"/>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <!-- This is most of a file, so it is written at one go, and not by praat:field. -->
  <xsl:template match="interval" mode="ts:to-praat">
    <xsl:choose>
      <xsl:when test="$praat:long">
        <xsl:value-of select="'        intervals [' || position() || ']:&#10;'
          || '            xmin = ' || @xmin || ' &#10;'
          || '            xmax = ' || @xmax || ' &#10;'
          || '            text = ' || praat:quoted(.) || ' &#10;'"/>
      </xsl:when>
      <xsl:otherwise>{@xmin}&#10;{@xmax}&#10;{praat:quoted(.)}&#10;</xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="point" mode="ts:to-praat">
    <xsl:value-of select="praat:heading('        points', position())
      || praat:field('            number = ', @xmin)
      || praat:field('            mark = ', praat:quoted(.))"/>
  </xsl:template>

  <!-- Praat ends a line of the long form with a space, and some other tools count on it. -->
  <xsl:function name="praat:field" as="xs:string">
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="if ($praat:long) then $label || $value || ' &#10;' else $value || '&#10;'"/>
  </xsl:function>

  <xsl:function name="praat:heading" as="xs:string">
    <xsl:param name="label" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:sequence select="if ($praat:long) then $label || ' [' || $number || ']:&#10;' else ''"/>
  </xsl:function>

  <xsl:function name="praat:quoted" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="'&quot;' || replace($text, '&quot;', '&quot;&quot;', 'q') || '&quot;'"/>
  </xsl:function>

</xsl:stylesheet>
