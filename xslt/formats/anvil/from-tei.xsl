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
  <xsl:include href="tracks.xsl"/>
  <xsl:include href="specification.xsl"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>The finished ANVIL document passes through this mode, which copies it.</xd:desc></xd:doc>
  <xsl:mode name="ts:to-anvil" on-no-match="shallow-copy"/>

  <xsl:variable name="anvil:tei" as="element(tei:TEI)" select="ts:prepared(/)"/>
  <xsl:variable name="anvil:score" as="element(ts:score)" select="lib:score($anvil:tei, 'segments')"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="kept" as="element()*"
      select="$anvil:tei/tei:teiHeader/tei:xenoData[@type = 'anvil']/data/*[not(@ref)]"/>
    <xsl:variable name="tracks" as="element(track)*"
      select="$anvil:score/ts:tier[not(anvil:is-attribute(.))] ! anvil:tracks(.)"/>
    <xsl:variable name="specified" as="xs:boolean"
      select="exists($kept/self::specification) and (every $tier in $anvil:score/ts:tier satisfies anvil:kept($tier))"/>
    <xsl:variable name="name" as="xs:string"
      select="encode-for-uri(replace(($output-name, $source-name, 'anvil')[1], '\.[^.]*$', '')) || '.spec.xml'"/>
    <xsl:sequence select="
      lib:report-losses($anvil:tei, $anvil:score, 'anvil', ('media', 'properties', 'hierarchy', 'tier-types'))"/>
    <xsl:variable name="head" as="element(head)">
      <head>
        <specification src="{if ($specified) then $kept/self::specification/@src else $name}"/>
        <xsl:for-each select="lib:media($anvil:tei)">
          <xsl:variable name="number" as="xs:integer" select="position()"/>
          <video>
            <xsl:sequence select="$kept[self::video][$number]/@*"/>
            <xsl:attribute name="src" select="lib:location(@url)"/>
          </video>
        </xsl:for-each>
        <xsl:for-each select="$anvil:tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']">
          <info key="{@n}">
            <xsl:variable name="known" as="element()?" select="$kept[self::info][@key = current()/@n][1]"/>
            <xsl:sequence select="$known/@*"/>
            <xsl:if test="not($known)">
              <xsl:attribute name="type" select="'String'"/>
            </xsl:if>
            <xsl:value-of select="."/>
          </info>
        </xsl:for-each>
        <xsl:copy-of select="$kept[not(self::specification | self::video | self::info | self::set)]"
          copy-namespaces="no"/>
      </head>
    </xsl:variable>
    <xsl:variable name="document" as="element(annotation)">
      <annotation>
        <xsl:sequence select="lib:indented($head, 1), lib:line(1)"/>
        <body>
          <xsl:sequence select="$tracks ! (lib:line(2), .), lib:indented($kept[self::set], 2), lib:line(1)"/>
        </body>
        <xsl:sequence select="lib:line(0)"/>
      </annotation>
    </xsl:variable>
    <xsl:if test="not($specified)">
      <xsl:result-document href="{$name}">
        <xsl:sequence select="lib:indented(anvil:specification($tracks), 0), lib:line(0)"/>
      </xsl:result-document>
    </xsl:if>
    <xsl:apply-templates select="lib:line(0), $document, lib:line(0)" mode="ts:to-anvil"/>
  </xsl:template>

</xsl:stylesheet>
