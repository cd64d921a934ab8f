<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to ANVIL, with a specification file beside it unless all tracks come with one.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.anvil
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:anvil="urn:tei-spoken:private:anvil"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/from-tei/room/slots.xsl"/>
  <xsl:include href="../../lib/losses/one-link.xsl"/>
  <xsl:include href="write-tracks.xsl"/>
  <xsl:include href="write-elements.xsl"/>
  <xsl:include href="track-types.xsl"/>
  <xsl:include href="specification.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>The finished ANVIL document passes through this mode, which copies it.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-anvil" on-no-match="shallow-copy"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.) => lib:with-implied-tiers()"/>
    <xsl:variable name="score" as="element(ts:score)"
      select="lib:score($tei, 'segments') ! (if (lib:origin($tei) = 'anvil') then . else lib:with-room(.))"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'anvil')[not(starts-with(@ref, '#'))]"/>
    <xsl:variable name="tracks" as="element(track)*" select="anvil:tracks($score, $tei)"/>
    <xsl:variable name="is-specified" as="xs:boolean"
      select="$kept[self::specification] and (every $tier in $score/ts:tier satisfies anvil:kept($tier, $tei))"/>
    <xsl:variable name="specification-uri" as="xs:string"
      select="if ($is-specified) then string-join($kept/self::specification/@src, ' ') else anvil:companion-uri()"/>
    <xsl:sequence
      select="lib:report-losses($tei, $score, 'anvil', ('media', 'properties', 'hierarchy', 'tier-types'))"/>
    <xsl:variable name="document" as="element(annotation)">
      <annotation>
        <xsl:sequence select="lib:indented(anvil:head($tei, $kept, $specification-uri), 1), lib:line(1)"/>
        <body>
          <xsl:sequence select="$tracks ! (lib:line(2), .), lib:indented($kept[self::set], 2), lib:line(1)"/>
        </body>
        <xsl:sequence select="lib:line(0)"/>
      </annotation>
    </xsl:variable>
    <xsl:if test="not($is-specified)">
      <xsl:result-document href="{$specification-uri}">
        <xsl:sequence select="lib:indented(anvil:specification($tracks), 0), lib:line(0)"/>
      </xsl:result-document>
    </xsl:if>
    <xsl:choose>
      <xsl:when test="$lib:uncustomised">
        <xsl:sequence select="lib:line(0), $document, lib:line(0)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="lib:line(0), $document, lib:line(0)" mode="ts:to-anvil"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- A specification of our own making is named after the file that it goes with. -->
  <xsl:function name="anvil:companion-uri" as="xs:string">
    <xsl:sequence select="encode-for-uri(lib:stem(($output-name, $source-name, 'anvil')[1])) || '.spec.xml'"/>
  </xsl:function>

  <!-- $kept has the entries of xenoData that are about the whole file. -->
  <xsl:function name="anvil:head" as="element(head)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="kept" as="element()*"/>
    <xsl:param name="specification-uri" as="xs:string"/>
    <head>
      <specification src="{$specification-uri}">
        <xsl:copy-of select="$kept[self::specification][@src = $specification-uri]/(@*, node())" copy-namespaces="no"/>
      </specification>
      <xsl:for-each select="lib:media($tei)">
        <video>
          <xsl:sequence select="subsequence($kept[self::video], position(), 1)/@*"/>
          <xsl:attribute name="src" select="lib:location(@url)"/>
        </video>
      </xsl:for-each>
      <xsl:for-each select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']">
        <xsl:variable name="entry" as="element()?" select="$kept[self::info][@key = current()/@n][1]"/>
        <info key="{@n}">
          <xsl:sequence select="$entry/@*"/>
          <xsl:if test="not($entry)">
            <xsl:attribute name="type" select="'String'"/>
          </xsl:if>
          <xsl:value-of select="."/>
        </info>
      </xsl:for-each>
      <xsl:copy-of select="$kept[not(self::specification | self::video | self::info | self::set)]"
        copy-namespaces="no"/>
    </head>
  </xsl:function>

  <!-- What xenoData says about a tier or an annotation. -->
  <xsl:function name="anvil:kept" as="element()?">
    <xsl:param name="subject" as="element()"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:kept($tei, 'anvil', $subject/@id)[1]"/>
  </xsl:function>

</xsl:stylesheet>
