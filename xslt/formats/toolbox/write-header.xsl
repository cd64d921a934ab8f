<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields that stand outside the records: the header lines, a text's title and metadata, and its recordings. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="toolbox:usual-database" as="element(database)">
    <database text="id" record="ref">
      <field marker="_sh">v3.0  400  Text</field>
    </database>
  </xsl:variable>

  <xsl:function name="toolbox:header" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="kept" as="element()*"/>
    <xsl:variable name="description" as="element()?" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="title" as="xs:string" select="string($description/tei:titleStmt/tei:title[1])"/>
    <xsl:variable name="notes" as="element()*" select="$description/tei:notesStmt/tei:note"/>
    <!-- Toolbox lists its texts by their titles, so one without is called after its file. -->
    <xsl:variable name="stem" as="xs:string" select="string(lib:stem($source-name))"/>
    <xsl:variable name="media" as="map(*)*" select="lib:media($tei) ! map {
      'url': normalize-space(lib:location(@url)), 'mime-type': string(@mimeType),
      'offset': lib:number(tei:desc[@type = 'time-origin'][1]) ! string(round(. * 1000))}"/>
    <xsl:sequence select="map {
      'database': ($kept[self::database], $toolbox:usual-database)[1], 'kept': $kept, 'media': $media,
      'title': if ($title or $kept) then $title else $stem,
      'properties': $notes[@type = 'property'], 'comments': $notes[not(@type = 'property')]}"/>
  </xsl:function>

  <!-- A title that comes again directly before a record goes on with the same text. -->
  <xsl:function name="toolbox:with-titles" as="map(*)+">
    <xsl:param name="texts" as="map(*)+"/>
    <xsl:for-each select="$texts">
      <xsl:variable name="previous" as="map(*)?" select="subsequence($texts, position() - 1, 1)"/>
      <xsl:variable name="next" as="attribute()?"
        select="head((?kept[self::head]/field[2], ?kept[self::record][1]/field[1]))/@marker"/>
      <xsl:choose>
        <xsl:when test="?title = $previous?title and exists(?records) and empty(?properties)
          and not($next != ?database/@record)">
          <xsl:sequence select="ts:inform('title-numbered', 'A text has the title of the one before it, and gets its
            number too.', lib:quoted(?title)), map:put(., 'title', normalize-space(?title || ' ' || position()))"/>
        </xsl:when>
        <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- In a file of Toolbox's own, a comment is text without a marker. -->
  <xsl:function name="toolbox:top-fields" as="element(field)*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:for-each select="$text?database/field">
      <field marker="{toolbox:marker(@marker)}">{toolbox:free-text(.)}</field>
    </xsl:for-each>
    <xsl:for-each select="if ($text?is-own) then $text?comments else ()">
      <field marker="">{replace(toolbox:free-text(.), '^\\', ' \\')}</field>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="toolbox:head-fields" as="element(field)*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:param name="is-first" as="xs:boolean"/>
    <xsl:variable name="kept" as="element(field)*" select="$text?kept[self::head]/field"/>
    <xsl:variable name="comments" as="element()*" select="if ($text?is-own and $is-first) then () else $text?comments"/>
    <xsl:variable name="values" as="map(*)*" select="
      $text?properties ! map {'marker': toolbox:property-marker(., $kept), 'text': string()},
      $comments ! map {'marker': 'com', 'text': string()}"/>
    <xsl:variable name="needs-title" as="xs:boolean"
      select="not($kept/@holds = 'title') and ($text?title or $text?database/@text or not($is-first))"/>
    <xsl:variable name="title" as="element(field)?"
      select="if ($needs-title) then toolbox:slot(($text?database/@text, 'id')[1], 'title', ()) else ()"/>
    <xsl:apply-templates select="$title, $kept, toolbox:value-slots($values, $kept)" mode="toolbox:fill">
      <xsl:with-param name="values" select="toolbox:by-marker($values)" tunnel="yes"/>
      <xsl:with-param name="text" select="$text" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="toolbox:property-marker" as="xs:string">
    <xsl:param name="property" as="element(tei:note)"/>
    <xsl:param name="kept" as="element(field)*"/>
    <xsl:variable name="marker" as="xs:string" select="toolbox:marker(string($property/@n))"/>
    <xsl:variable name="misleads" as="xs:boolean"
      select="$marker = $toolbox:reserved or toolbox:usual-kind($marker)/@level or matches($marker, '^[_+]')"/>
    <xsl:sequence select="if ($misleads and not($marker = $kept/@marker)) then 'x' || $marker else $marker"/>
  </xsl:function>

  <!-- ELAN puts the recordings last, since Toolbox drops what stands before the first record. -->
  <xsl:function name="toolbox:media-fields" as="element(field)*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="records" as="map(*)" select="map:merge($text?records ! map:entry('#' || ?id, true()))"/>
    <xsl:variable name="kept" as="element(field)*" select="
      $text?kept[self::head or self::record[tokenize(@ref) ! $records(.) = true()]]/field[@holds = ('url', 'offset')]"/>
    <xsl:for-each select="$text?media">
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="held" as="xs:string*" select="$kept[number(@n) eq $n]/@holds"/>
      <xsl:if test="not($held = 'url') or exists(?offset) and not($held = 'offset')">
        <field marker="ELANMediaURL" holds="url">{?url}</field>
        <field marker="ELANMediaMIME" holds="mime-type">{?mime-type}</field>
        <xsl:for-each select="?offset">
          <field marker="ELANMediaOrigin" holds="offset">{.}</field>
        </xsl:for-each>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
