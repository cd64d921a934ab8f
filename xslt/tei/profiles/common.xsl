<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the profiles share. Both programs want every annotation between two timed points, and neither knows our tier
  list or xenoData. Without our mark in its header, a profile's TEI is read back like anyone else's.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:mode name="profile:copy" on-no-match="shallow-copy"/>

  <xsl:template match="tei:xenoData" mode="profile:copy" as="empty-sequence()"/>

  <!-- Our mark and our tier list go, and so does an element that holds nothing else. -->
  <xsl:template match="tei:application[@ident = 'tei-spoken'] | tei:appInfo[not(*[not(@ident = 'tei-spoken')])]"
    mode="profile:copy" as="empty-sequence()"/>

  <xsl:template match="tei:taxonomy[@xml:id = 'tiers'] | tei:classDecl[not(*[not(@xml:id = 'tiers')])]"
    mode="profile:copy" as="empty-sequence()"/>

  <xsl:template match="tei:encodingDesc" mode="profile:copy" as="element()?">
    <xsl:where-populated>
      <xsl:copy><xsl:apply-templates select="*" mode="#current"/></xsl:copy>
    </xsl:where-populated>
  </xsl:template>

  <!-- The persons are written anew, so a header without them gets their place here. -->
  <xsl:function name="profile:header" as="node()+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:param name="notes" as="element(tei:note)*"/>
    <xsl:variable name="header" as="element()">
      <teiHeader>
        <xsl:for-each select="$tei/tei:teiHeader">
          <fileDesc>
            <xsl:sequence select="tei:fileDesc/(* except (tei:notesStmt, tei:sourceDesc))"/>
            <xsl:where-populated>
              <notesStmt><xsl:sequence select="tei:fileDesc/tei:notesStmt/*, $notes"/></notesStmt>
            </xsl:where-populated>
            <xsl:sequence select="tei:fileDesc/tei:sourceDesc"/>
          </fileDesc>
          <xsl:apply-templates select="* except (tei:fileDesc, tei:profileDesc, tei:revisionDesc)" mode="profile:copy"/>
          <profileDesc>
            <xsl:where-populated>
              <particDesc><xsl:sequence select="$persons"/></particDesc>
            </xsl:where-populated>
            <xsl:sequence select="tei:profileDesc/(* except tei:particDesc)"/>
          </profileDesc>
          <xsl:sequence select="tei:revisionDesc"/>
        </xsl:for-each>
      </teiHeader>
    </xsl:variable>
    <xsl:sequence select="lib:indented($header, 1)"/>
  </xsl:function>

  <!-- These parts of the header are copied whole. -->
  <xsl:template mode="lib:subtract" match="
    tei:teiHeader/tei:revisionDesc | tei:fileDesc/*[not(self::tei:notesStmt)] | tei:notesStmt/*
    | tei:encodingDesc/*[not(self::tei:classDecl)] | tei:classDecl/*[not(@xml:id = 'tiers')]
    | tei:profileDesc/*[not(self::tei:particDesc)] | tei:particDesc//tei:person"/>

  <xsl:function name="profile:timeline" as="node()+">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:param name="pointer-prefix" as="xs:string"/>
    <xsl:variable name="timeline" as="element()">
      <timeline unit="s">
        <xsl:for-each select="sort(map:keys($ids))">
          <when interval="{.}" since="{$pointer-prefix}{$ids(0)}">
            <xsl:attribute name="xml:id" select="$ids(.)"/>
          </when>
        </xsl:for-each>
      </timeline>
    </xsl:variable>
    <xsl:sequence select="lib:indented($timeline, 2)"/>
  </xsl:function>

</xsl:stylesheet>
