<?xml version="1.0" encoding="UTF-8"?>
<!--
  Puts the rewritten timeline and body back in the frame of the original: its own header, with our tier list and any
  new persons added and with what TEI refuses mended, and whatever else stood round the transcript.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="norm:frame" on-no-match="deep-copy"/>
  <xsl:mode name="norm:header" on-no-match="shallow-copy"/>

  <xsl:template match="TEI" mode="norm:frame">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="header" as="document-node()">
      <xsl:document><xsl:apply-templates select="teiHeader" mode="#current"/></xsl:document>
    </xsl:variable>
    <xsl:variable name="others" as="element()*">
      <xsl:apply-templates select="$tei/(* except (teiHeader, text, idno, TEI, standOff))" mode="norm:copy"/>
      <xsl:where-populated>
        <standOff>
          <xsl:apply-templates mode="norm:copy" select="
            $tei/standOff/*[not(descendant-or-self::*[self::span or self::timeline or norm:is-block(.)])]"/>
        </standOff>
      </xsl:where-populated>
    </xsl:variable>
    <xsl:copy>
      <xsl:apply-templates select="$tei/(@* except @*:schemaLocation)" mode="norm:copy"/>
      <xsl:sequence select="lib:indented(lib:own-header($header/*), 1), lib:line(1)"/>
      <text>
        <xsl:apply-templates select="$tei/text/@*, $tei/text/front" mode="norm:copy"/>
        <xsl:sequence select="text/node()"/>
        <xsl:apply-templates select="$tei/text/(* except (front, body, timeline, group))" mode="norm:copy"/>
      </text>
      <xsl:sequence select="lib:indented($others, 1), lib:line(0)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="teiHeader" mode="norm:frame">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <xsl:variable name="old" as="element()*" select="$tei/teiHeader"/>
    <xsl:variable name="declared" as="map(*)"
      select="map:merge($tei/ancestor-or-self::*/teiHeader//person ! map:entry(norm:id(., $known?places), .))"/>
    <xsl:variable name="added" as="element(person)*"
      select="profileDesc/particDesc/person[not($declared(@xml:id) intersect lib:persons($tei))]"/>
    <xsl:variable name="clock" as="attribute()?" select="($tei//when/@absolute[norm:clock(.) ge 3600])[1]"/>
    <xsl:copy>
      <xsl:apply-templates select="$old/@*" mode="norm:copy"/>
      <fileDesc>
        <xsl:apply-templates mode="norm:header" select="
          ($old/fileDesc/titleStmt[title][not($title)], fileDesc/titleStmt)[1], $old/fileDesc/(editionStmt | extent),
          ($old/fileDesc/(publicationStmt[normalize-space() or .//@*], titleStmt/publicationStmt[*]),
            $old/fileDesc/publicationStmt[*], fileDesc/publicationStmt)[1],
          $old/fileDesc/seriesStmt"/>
        <xsl:where-populated>
          <notesStmt>
            <xsl:apply-templates select="$old/fileDesc/notesStmt/*" mode="norm:header"/>
            <xsl:for-each select="$tei/idno"><note type="property" n="{(@type, 'idno')[1]}">{.}</note></xsl:for-each>
            <xsl:for-each select="$clock"><note type="property" n="clock time of {../@xml:id}">{.}</note></xsl:for-each>
          </notesStmt>
        </xsl:where-populated>
        <xsl:apply-templates mode="norm:header" select="
          if ($old/fileDesc/sourceDesc/*) then $old/fileDesc/sourceDesc[*] else fileDesc/sourceDesc"/>
      </fileDesc>
      <encodingDesc>
        <appInfo>
          <xsl:apply-templates select="$old/encodingDesc/appInfo/*[not(@ident = 'tei-spoken')], encodingDesc/appInfo/*"
            mode="norm:header"/>
        </appInfo>
        <xsl:apply-templates select="$old/encodingDesc/(* except (appInfo, classDecl))" mode="norm:header"/>
        <classDecl>
          <xsl:sequence select="encodingDesc/classDecl/*"/>
          <xsl:apply-templates select="$old/encodingDesc/classDecl/*[not(@xml:id = 'tiers')]" mode="norm:header"/>
        </classDecl>
      </encodingDesc>
      <xsl:where-populated>
        <profileDesc>
          <xsl:apply-templates select="$old/profileDesc/(* except particDesc)" mode="norm:header"/>
          <xsl:variable name="persons" as="element()*">
            <xsl:apply-templates mode="norm:header" select="
              $old/profileDesc/particDesc/*[not(self::p) or not($added)], $added ! ($declared(@xml:id), .)[1]"/>
          </xsl:variable>
          <xsl:where-populated>
            <particDesc><xsl:sequence select="$persons"/></particDesc>
            <abstract>
              <xsl:apply-templates select="$old/profileDesc/particDesc/p[$added]" mode="norm:header"/>
            </abstract>
          </xsl:where-populated>
        </profileDesc>
      </xsl:where-populated>
      <xsl:sequence select="$old/xenoData, xenoData[$known?ours and not($old/xenoData/@type = 'tei-spoken')]"/>
      <xsl:apply-templates select="$old/(* except (fileDesc, encodingDesc, profileDesc, xenoData))" mode="norm:header"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="tei:*" mode="norm:header" priority="-0.2">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@type | @subtype" mode="norm:header">
    <xsl:where-populated>
      <xsl:attribute name="{name()}"
        select=".[normalize-space()] ! (if (matches(., '^\S+$')) then . else lib:token(.))"/>
    </xsl:where-populated>
  </xsl:template>

  <!-- ISO 24624 demands an id and a code (4.2.1). A person that the library has made has both. -->
  <xsl:template match="person" mode="norm:header">
    <xsl:param name="known" as="map(*)" tunnel="yes"/>
    <person>
      <xsl:apply-templates select="@*[normalize-space()]" mode="#current"/>
      <xsl:if test="map:contains($known?places, generate-id())">
        <xsl:attribute name="xml:id" select="norm:id(., $known?places)"/>
        <xsl:attribute name="n" select="norm:code(., $known?places)"/>
      </xsl:if>
      <xsl:apply-templates mode="#current"/>
    </person>
  </xsl:template>

  <!-- Our tier list says what these said. -->
  <xsl:template match="note[@type = 'TEMPLATE_DESC'] | person/altGrp[alt/@type]" mode="norm:header"/>

  <!-- TEI refuses these when they are empty. -->
  <xsl:template mode="norm:header" priority="2"
    match="*[not(*)][not(normalize-space())]
      [local-name() = ('settingDesc', 'listPerson', 'langUsage', 'revisionDesc', 'list', 'textDesc',
      'langKnowledge', 'recordingStmt', 'projectDesc', 'availability', 'address', 'equipment', 'broadcast',
      'listPlace')]"/>

  <xsl:template match="application" mode="norm:header">
    <xsl:variable name="legal" as="xs:boolean"
      select="matches(@version, '^[0-9]+[a-z]*[0-9]*(\.[0-9]+[a-z]*[0-9]*){0,3}$')"/>
    <application ident="{(@ident[. castable as xs:Name], 'unknown')[1]}" version="{if ($legal) then @version else 0}">
      <xsl:apply-templates select="@* except (@ident, @version), label | desc" mode="#current"/>
      <xsl:if test="not($legal and (label or desc))">
        <desc>{string-join((@ident, @version[not($legal)]), ' ')}</desc>
      </xsl:if>
      <xsl:apply-templates select="* except (label, desc)" mode="#current"/>
    </application>
  </xsl:template>

  <xsl:template match="recording" mode="norm:header">
    <recording>
      <xsl:apply-templates select="@* except @type[not(. = ('audio', 'video'))], node()" mode="#current"/>
    </recording>
  </xsl:template>

  <xsl:template match="media" mode="norm:header">
    <media>
      <xsl:apply-templates select="@*[normalize-space()]" mode="#current"/>
      <xsl:sequence select="lib:media-attributes(lib:location(@url), @mimeType)"/>
      <xsl:apply-templates mode="#current"/>
    </media>
  </xsl:template>

</xsl:stylesheet>
