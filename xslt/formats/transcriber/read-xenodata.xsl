<?xml version="1.0" encoding="UTF-8"?>
<!-- Keeps what TEI does not say: the list of topics, further attributes, and how utterances were grouped in turns. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:trs="urn:tei-spoken:private:transcriber"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="trs:xenodata" as="element(tei:xenoData)*">
    <xsl:context-item as="element(Trans)" use="required"/>
    <xsl:param name="outline" as="document-node()"/>
    <xsl:variable name="sections" as="element(Section)*" select="Episode/Section[@startTime and @endTime]"/>
    <xsl:variable name="entries" as="element()*">
      <xsl:apply-templates mode="trs:xenodata"
        select=". | Speakers/Speaker[trs:is-declaration(.)] | Topics/Topic | Episode"/>
      <xsl:apply-templates select="$sections/Turn/Background[@level = 'off']" mode="trs:xenodata"/>
      <!-- The editor saves its lists in either order. -->
      <xsl:if test="Speakers/following-sibling::Topics">
        <speakers-first/>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="lib:keep('transcriber', 'file', (), $entries[not(self::Topic)])"/>
    <xsl:sequence select="lib:keep('transcriber', 'topics', 'Transcriber''s list of topics', $entries[self::Topic])"/>
    <!-- The outline is as large as the talk, and lib:keep would copy it. -->
    <xsl:if test="$sections">
      <xenoData xmlns="http://www.tei-c.org/ns/1.0" type="transcriber" subtype="turns"
        n="Transcriber's turns, with their mode, fidelity and channel">
        <data xmlns="">
          <xsl:apply-templates select="key('trs:section', $sections ! ('#' || trs:section-id(.)), $outline)"
            mode="trs:without-speech"/>
        </data>
      </xenoData>
    </xsl:if>
  </xsl:template>

  <xsl:key name="trs:section" match="Section" use="@ref"/>

  <xsl:mode name="trs:without-speech" on-no-match="shallow-copy"/>

  <xsl:template match="speech" mode="trs:without-speech" as="empty-sequence()"/>

  <xsl:mode name="trs:xenodata" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="Trans | Topic | Episode | Background" mode="trs:xenodata" as="element()">
    <xsl:copy><xsl:apply-templates select="@* except @ref" mode="#current"/></xsl:copy>
  </xsl:template>

  <xsl:template match="Speaker" mode="trs:xenodata" as="element(Speaker)">
    <xsl:copy>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="ref" select="'#' || trs:person-ids(root())(@id)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="@*" mode="trs:xenodata" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="Background/@time" mode="trs:xenodata" as="attribute()">
    <xsl:attribute name="time" select="'#' || trs:point-id(.)"/>
  </xsl:template>

  <!-- These stand in the header. -->
  <xsl:template mode="trs:xenodata" as="empty-sequence()" match="
    Trans/@scribe[string()] | Trans/@audio_filename[string()] | Episode/@*[string()]
    | Speaker/@name[normalize-space()] | Speaker/@type[. = ('male', 'female')]"/>

</xsl:stylesheet>
