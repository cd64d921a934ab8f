<?xml version="1.0" encoding="UTF-8"?>
<!-- Tiers. The only dependency that the format has is that of an a tier on its speaker's t tier. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Whether each utterance that is written to EXMARaLDA ends in a space, unless it came from there.
    Without one, EXMARaLDA runs its last word into the next event.</xd:desc></xd:doc>
  <xsl:param name="trailing-space" as="xs:boolean" select="true()"/>

  <!-- A tier with overlaps has several rows. -->
  <xsl:template match="ts:tier" mode="ts:to-exmaralda">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="rows" as="map(xs:string, map(*)+)" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="."/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'exmaralda', @id)"/>
    <xsl:variable name="spaced" as="xs:boolean"
      select="$trailing-space and @role = 'speech' and not(lib:origin($tei) = 'exmaralda')"/>
    <xsl:for-each select="$rows(@id)">
      <xsl:sequence select="lib:line(2)"/>
      <tier>
        <xsl:call-template name="exb:tier-attributes">
          <xsl:with-param name="lane" select="position()"/>
          <xsl:with-param name="settings" select="$kept[self::tier][1]"/>
        </xsl:call-template>
        <xsl:sequence select="
          exb:tier-fields(($kept[self::ud-tier-information][1]/ud-information, exb:role-field(.)))"/>
        <xsl:apply-templates select="?events" mode="#current">
          <xsl:with-param name="spaced" select="$spaced" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:if test="$tier/*">
          <xsl:sequence select="lib:line(2)"/>
        </xsl:if>
      </tier>
    </xsl:for-each>
    <xsl:sequence select="lib:report-overlaps(tail($rows(@id))?events)"/>
    <xsl:if test="$spaced">
      <xsl:sequence select="ts:inform('space-added',
        'An event now ends in a space, which is how EXMARaLDA marks the end of a word.', *[exb:lacks-space(.)])"/>
    </xsl:if>
    <xsl:sequence select="exb:report-family(head($rows(@id)))"/>
  </xsl:template>

  <xsl:template name="exb:tier-attributes" as="attribute()+">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="lane" as="xs:integer"/>
    <xsl:param name="settings" as="element(tier)?"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)" tunnel="yes"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="?tier"/>
    <xsl:variable name="id" as="xs:string" select="$ids($tier/@id)"/>
    <xsl:variable name="abbreviation" as="xs:string?" select="?speaker ! (id(., root($tei))/@n, $ids(.))[1]"/>
    <xsl:variable name="unnamed" as="xs:boolean"
      select="$lane eq 1 and $settings/@unnamed and $tier/@name eq exb:default-name($abbreviation, $tier/@type)"/>
    <xsl:attribute name="id"
      select="if ($lane eq 1) then $id else lib:free-name($id || '.' || $lane, ($ids?*, map:keys($places)))"/>
    <xsl:if test="?speaker">
      <xsl:attribute name="speaker" select="$ids(?speaker)"/>
    </xsl:if>
    <xsl:attribute name="category" select="exb:category($tier)"/>
    <xsl:attribute name="type" select="?type"/>
    <xsl:if test="not($unnamed)">
      <xsl:attribute name="display-name" select="lib:lane-name($tier/@name, $lane)"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="exb:tier-fields" as="node()*">
    <xsl:param name="fields" as="element(ud-information)*"/>
    <xsl:if test="$fields">
      <xsl:sequence select="lib:line(3)"/>
      <ud-tier-information>
        <xsl:sequence select="lib:indented($fields, 4), lib:line(3)"/>
      </ud-tier-information>
    </xsl:if>
  </xsl:function>

  <!-- Without this field, phones or confidences would be read back as things that happened. -->
  <xsl:function name="exb:role-field" as="element(ud-information)?">
    <xsl:param name="row" as="map(*)"/>
    <xsl:if test="$row?type eq 'd' and $row?tier/@role = 'annotation'">
      <ud-information attribute-name="role">annotation</ud-information>
    </xsl:if>
  </xsl:function>

  <!-- Where a tier has no type: the editor's usual categories for speech, gesture and noise, or the tier's name. -->
  <xsl:function name="exb:category" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="($tier/@type,
      map {'speech': 'v', 'kinesic': 'nv', 'vocal': 'vocal', 'incident': 'nn'}(string($tier/@role)), $tier/@name)[1]"/>
  </xsl:function>

  <xsl:function name="exb:report-family" as="empty-sequence()">
    <xsl:param name="row" as="map(*)"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="$row?tier"/>
    <xsl:variable name="speaker" as="xs:string?" select="$row?person"/>
    <xsl:variable name="transcription" as="element(ts:tier)?"
      select="($tier/../ts:tier[(@role, @declared-role) = 'speech'][lib:speaker(.) = $speaker],
        lib:annotated-speech($tier)[$row?speaker])[1]"/>
    <xsl:sequence select="ts:loss('lost-speakers',
      'An annotation tier has another speaker than its transcription tier; it now has that tier''s.',
      $tier[@speaker ne $speaker][not(@speaker-source = 'guessed')])"/>
    <xsl:if test="not($row?type eq 'a' and $tier/@relation = 'inclusion' and $tier/@parent = $transcription/@id)">
      <xsl:sequence select="ts:loss('lost-hierarchy',
        'In EXMARaLDA a tier can depend only on the transcription tier of its speaker, and only by time.',
        $tier[@parent][not(@parent-source = 'guessed')])"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
