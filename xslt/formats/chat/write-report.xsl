<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the changes that the rules have noted into messages. What is not written at all is found by written.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="chat:report" as="empty-sequence()">
    <xsl:param name="body" as="element(body)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:for-each-group select="$body//change" group-by="@kind">
      <xsl:apply-templates select="." mode="chat:report">
        <xsl:with-param name="places" select="chat:annotations(current-group(), $file)"/>
        <xsl:with-param name="signs" select="string-join(subsequence(distinct-values(current-group()), 1, 12), ' ')"/>
      </xsl:apply-templates>
    </xsl:for-each-group>
    <xsl:sequence select="chat:report-overlaps($body, $file), chat:report-points($file), chat:report-names($file)"/>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$file?tei"/>
      <xsl:with-param name="format" select="'chat'" tunnel="yes"/>
      <xsl:with-param name="held" select="chat:held($file)" tunnel="yes"/>
      <xsl:with-param name="file" select="$file" tunnel="yes"/>
      <xsl:with-param name="wrote" select="map:merge($body/passage/wrote ! tokenize(@nodes) ! map:entry(., true()))"
        tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <!-- The annotations that these parts of the body were made of. -->
  <xsl:function name="chat:annotations" as="element(ts:annotation)*">
    <xsl:param name="parts" as="element()*"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="ids" as="xs:string*" select="distinct-values($parts ! ancestor-or-self::*[@ref][1]/@ref)"/>
    <xsl:sequence select="$ids ! key('lib:identified', ., root($file?score))[self::ts:annotation][1]"/>
  </xsl:function>

  <!-- A rule gets the first change of its kind, the $places of them all, and the $signs that they are about. -->
  <xsl:mode name="chat:report" on-no-match="fail"/>

  <xsl:template match="change[@kind = 'left-out']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:param name="signs" as="xs:string"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'CHAT has no place for some signs of an utterance, and they are left out: ' || $signs || '
      (if they are the notation of a convention, name it).', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'comma']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:param name="signs" as="xs:string"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'Within an utterance CHAT has only the comma, which is written for: ' || $signs, $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'underscore']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('reserved-text', 'A full stop within a word is written as an underscore.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'look-alike']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:param name="signs" as="xs:string"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'CHAT would take some signs of an utterance for notation, so look-alikes are written for: ' || $signs,
      $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'respelled']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:param name="signs" as="xs:string"/>
    <xsl:sequence select="ts:loss('reserved-text',
      'CHAT would refuse some words or take them for codes, so they are spelled otherwise: ' || $signs, $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'terminator']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:inform('terminator-added',
      'An utterance needs a terminator; a full stop is added.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'digit']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:warn('digit-in-word',
      'CLAN''s CHECK refuses digits in the words of most languages; spell them out.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'shared-bullet']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:warn('shared-bullet',
      'A turn has several utterances with no time between them; the last has the bullet of them all.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'one-time']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('lost-time',
      'A bullet needs a start and an end; an annotation that has only one gets no bullet.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'widened']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('widened-annotation',
      'A bullet needs a length; an instant is made one millisecond long.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'untimed-anchor']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('lost-anchors',
      'A point within an annotation has no time, and is left out.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'line-break']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('lost-line-break', 'A line break becomes a space.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'empty']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('lost-empty-annotation',
      'A dependent tier needs text; an empty annotation is left out.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'merged']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('merged-annotations',
      'An utterance has one line for each tier; several annotations share it.', $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'comment']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('annotation-as-comment',
      'An annotation belongs to no utterance; it is written as a comment with the name of its tier and a bullet.',
      $places)"/>
  </xsl:template>

  <xsl:template match="change[@kind = 'feature-names']" mode="chat:report">
    <xsl:param name="places" as="element()*"/>
    <xsl:sequence select="ts:loss('lost-token-details',
      '%mor has the values of features without their names.', $places)"/>
  </xsl:template>

  <xsl:function name="chat:report-overlaps" as="empty-sequence()">
    <xsl:param name="body" as="element(body)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="overlapping" as="element(passage)*">
      <xsl:for-each-group select="$body/passage[@start]" group-by="@speaker">
        <xsl:iterate select="sort(current-group(), (), function ($each) {xs:integer($each/@start)})">
          <xsl:param name="reached" as="xs:integer" select="0"/>
          <xsl:if test="$reached - xs:integer(@start) gt 500">
            <xsl:sequence select="."/>
          </xsl:if>
          <xsl:next-iteration>
            <xsl:with-param name="reached" select="max(($reached, xs:integer(@end)))"/>
          </xsl:next-iteration>
        </xsl:iterate>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="ts:warn('self-overlap',
      'CLAN''s CHECK refuses utterances of one speaker that overlap by more than 500 ms; their times are kept.',
      chat:annotations($overlapping, $file))"/>
  </xsl:function>

  <xsl:function name="chat:report-points" as="empty-sequence()">
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="moved" as="element(ts:point)*"
      select="$file?score/ts:point[xs:decimal(@time) * 1000 ne $file?times(@id)]"/>
    <xsl:sequence select="ts:loss('rounded-time', 'CHAT counts whole milliseconds; a time is rounded.',
      $moved[xs:decimal(@time) ge 0])"/>
    <xsl:sequence select="ts:loss('time-out-of-range', 'CHAT has no negative times; such a time becomes 0.',
      $moved[xs:decimal(@time) lt 0])"/>
  </xsl:function>

  <xsl:function name="chat:report-names" as="empty-sequence()">
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="tiers" as="element(ts:tier)*"
      select="if ($file?native) then () else $file?score/ts:tier[not(@derived or @id = $file?wordings)]"/>
    <xsl:sequence select="ts:loss('tier-renamed',
      'CHAT names a main tier after its speaker, and other tiers by its own names or with %x and up to six letters.',
      $tiers[ts:annotation][not(@name = ($file?speakers(@id), $file?names(@id) || '@' || @speaker-name))])"/>
    <xsl:sequence select="ts:loss('lost-empty-tier', 'CHAT has no place for a tier without annotations.',
      $tiers[not(ts:annotation)])"/>
    <xsl:sequence select="ts:inform('space-added', 'No segment of a tier ends in a space, so each is taken for a word.',
      $tiers[@id = $file?unspaced])"/>
    <xsl:sequence select="ts:warn('speaker-renamed',
      'A speaker code is unique and has at most seven capitals and digits; a new one is made.',
      $file?persons[@n ne $file?codes(@xml:id)] ! (lib:quoted(@n) || ' is ' || $file?codes(@xml:id)))"/>
    <xsl:sequence select="ts:warn('media-name',
      'CLAN expects a CHAT file to have the name of its recording; rename one of them.',
      lib:media($file?tei)[1][not($file?native)][chat:stem(lib:location(@url)) ne chat:stem($output-name)])"/>
  </xsl:function>

</xsl:stylesheet>
