<?xml version="1.0" encoding="UTF-8"?>
<!-- An utterance in the few elements that EXMARaLDA reads: seg, w, pc, pause, incident and anchor. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="profile:speech" on-no-match="shallow-copy"/>

  <xsl:template match="tei:u" mode="profile:speech">
    <u>
      <xsl:sequence select="@xml:id, @xml:lang"/>
      <seg type="contribution"><xsl:apply-templates mode="#current"/></seg>
    </u>
  </xsl:template>

  <xsl:template match="tei:w | tei:pc" mode="profile:speech">
    <xsl:copy>
      <xsl:if test="not(@xml:id)">
        <xsl:attribute name="xml:id"
          select="ancestor::tei:u/@xml:id || '.token' || count(ancestor::tei:u//*[. &lt;&lt; current()])"/>
      </xsl:if>
      <xsl:if test="self::tei:w and ancestor::tei:unclear">
        <xsl:attribute name="type" select="'uncertain'"/>
      </xsl:if>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@who | @start | @end | @synch | @ana | @corresp" mode="profile:speech"/>

  <xsl:template match="text()" mode="profile:speech">
    <xsl:value-of select="lib:rendered-text(.)"/>
  </xsl:template>

  <!-- Text outside tokens would be dropped. -->
  <xsl:template match="text()[normalize-space()][not(ancestor::tei:w or ancestor::tei:pc or ancestor::tei:desc)]"
    mode="profile:speech">
    <xsl:variable name="prefix" as="xs:string"
      select="ancestor::tei:u/@xml:id || '.text' || count(ancestor::tei:u//text()[. &lt;&lt; current()])"/>
    <xsl:for-each select="tokenize(lib:rendered-text(.))">
      <w><xsl:attribute name="xml:id" select="$prefix || '.' || position()"/>{.}</w>
    </xsl:for-each>
  </xsl:template>

  <!-- So would all that an unknown element holds. -->
  <xsl:template match="tei:u//*[not(local-name() = ('w', 'pc', 'seg', 'pause', 'incident', 'desc'))]"
    mode="profile:speech">
    <xsl:apply-templates mode="#current"/>
    <xsl:sequence select="profile:report-markup(.)"/>
  </xsl:template>

  <xsl:template match="tei:choice" mode="profile:speech" priority="1">
    <xsl:apply-templates select="*[1]" mode="#current"/>
    <xsl:sequence select="profile:report-markup(.)"/>
  </xsl:template>

  <!-- These need no report of their own. -->
  <xsl:template match="tei:unclear | tei:w//tei:seg | tei:seg[@type = 'contribution'] | tei:choice/*"
    mode="profile:speech" priority="2">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:gap | tei:vocal | tei:kinesic | tei:note" mode="profile:speech" priority="3">
    <xsl:variable name="description" as="xs:string" select="normalize-space(lib:rendered-text(.//text()))"/>
    <incident type="{local-name()}"><desc>{($description[. ne ''], @reason, @rend, local-name())[1]}</desc></incident>
  </xsl:template>

  <xsl:template match="tei:anchor" mode="profile:speech" priority="3">
    <xsl:param name="times" as="map(xs:string, xs:decimal)" tunnel="yes"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="time" as="xs:decimal?" select="lib:target(@synch) ! $times(.)"/>
    <xsl:if test="exists($time)">
      <anchor synch="{$point-ids($time)}"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="profile:report-markup" as="empty-sequence()">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="ts:loss('lost-markup',
      'EXMARaLDA reads no ' || local-name($element) || '; the words are kept, of a choice the first.', $element)"/>
  </xsl:function>

</xsl:stylesheet>
