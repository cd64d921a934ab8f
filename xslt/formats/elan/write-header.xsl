<?xml version="1.0" encoding="UTF-8"?>
<!-- The root's attributes, the licences and the HEADER of an EAF file. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="elan:root-attributes" as="attribute()+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="kept" as="element()?" select="lib:kept($tei, 'elan')[self::ANNOTATION_DOCUMENT][1]"/>
    <xsl:attribute name="AUTHOR" select="$tei/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:author" separator=", "/>
    <!-- EAF requires a date, and the clock would make the same input give different files. -->
    <xsl:attribute name="DATE" select="(elan:date($tei) ! elan:moment(.), '1970-01-01T00:00:00Z')[1]"/>
    <xsl:attribute name="FORMAT" select="($kept/@FORMAT, $kept/@VERSION, '3.0')[1]"/>
    <xsl:attribute name="VERSION" select="($kept/@VERSION, $kept/@FORMAT, '3.0')[1]"/>
    <xsl:attribute name="xsi:noNamespaceSchemaLocation" namespace="http://www.w3.org/2001/XMLSchema-instance"
      select="($kept/@*:noNamespaceSchemaLocation, 'http://www.mpi.nl/tools/elan/EAFv3.0.xsd')[1]"/>
  </xsl:function>

  <xsl:function name="elan:date" as="element(tei:date)?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="($tei/tei:teiHeader/tei:profileDesc/tei:creation/tei:date)[elan:moment(.)][1]"/>
  </xsl:function>

  <xsl:function name="elan:moment" as="xs:string?">
    <xsl:param name="date" as="element(tei:date)"/>
    <xsl:sequence select="($date/@when ! (., . || 'T00:00:00'))[. castable as xs:dateTime][1]"/>
  </xsl:function>

  <xsl:function name="elan:header" as="element()+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'elan')"/>
    <xsl:if test="elan:is-multilingual($tei)">
      <xsl:apply-templates select="$tei/tei:teiHeader/tei:fileDesc/tei:publicationStmt/tei:availability/tei:licence"
        mode="ts:to-elan"/>
    </xsl:if>
    <HEADER>
      <xsl:if test="not($kept[self::HEADER])">
        <xsl:attribute name="MEDIA_FILE"/>
        <xsl:attribute name="TIME_UNITS" select="'milliseconds'"/>
      </xsl:if>
      <xsl:sequence select="
        $kept[self::HEADER]/(@MEDIA_FILE, @TIME_UNITS[. = ('milliseconds', 'NTSC-frames', 'PAL-frames')])"/>
      <xsl:apply-templates select="lib:media($tei)" mode="ts:to-elan"/>
      <xsl:sequence select="$kept[self::LINKED_FILE_DESCRIPTOR], elan:properties($tei, $score)"/>
    </HEADER>
  </xsl:function>

  <!-- The counter of ids goes back to its place among the other properties, or comes last. -->
  <xsl:function name="elan:properties" as="element()+">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="notes" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note"/>
    <xsl:variable name="properties" as="element()*">
      <xsl:apply-templates select="$notes[@type = 'property'][not(@n = 'lastUsedAnnotationId')]" mode="ts:to-elan"/>
      <xsl:apply-templates select="lib:added-fields($tei, elan:features($tei))" mode="ts:to-elan"/>
    </xsl:variable>
    <xsl:variable name="counter" as="element(PROPERTY)?" select="lib:kept($tei, 'elan')[self::PROPERTY][1]"/>
    <xsl:variable name="position" as="xs:integer" select="($counter/@position, count($properties) + 1)[1]"/>
    <xsl:sequence select="insert-before($properties, $position, elan:id-counter($score, $counter))"/>
  </xsl:function>

  <!-- ELAN calls new annotations "a" and a number, counted on from this value without a check that the id is free. -->
  <xsl:function name="elan:id-counter" as="element(PROPERTY)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="kept" as="element(PROPERTY)?"/>
    <xsl:variable name="least" as="xs:integer" select="if ($kept) then 0 else count($score/ts:tier/*)"/>
    <xsl:variable name="used" as="xs:integer*"
      select="($kept, $score/ts:tier/*/@id ! substring(., 2))[. castable as xs:integer] ! xs:integer(.)"/>
    <PROPERTY NAME="lastUsedAnnotationId">{max(($least, $used))}</PROPERTY>
  </xsl:function>

  <xsl:template match="tei:licence" mode="ts:to-elan">
    <LICENSE>
      <xsl:if test="@target">
        <xsl:attribute name="LICENSE_URL" select="elan:url(lib:location(@target))"/>
      </xsl:if>
      <xsl:text>{.}</xsl:text>
    </LICENSE>
  </xsl:template>

  <xsl:template match="tei:media" mode="ts:to-elan">
    <xsl:variable name="location" as="xs:string" select="elan:url(lib:location(@url))"/>
    <xsl:variable name="relative" as="element(tei:desc)?" select="tei:desc[@type = 'relative-url'][1]"/>
    <xsl:variable name="origin" as="xs:decimal?" select="lib:number(tei:desc[@type = 'time-origin'][1])"/>
    <MEDIA_DESCRIPTOR MEDIA_URL="{$location}" MIME_TYPE="{@mimeType}">
      <xsl:choose>
        <xsl:when test="$relative">
          <xsl:attribute name="RELATIVE_MEDIA_URL" select="elan:url($relative)"/>
        </xsl:when>
        <xsl:when test="not(lib:is-absolute($location) or lib:origin(/*) = 'elan')">
          <xsl:attribute name="RELATIVE_MEDIA_URL"
            select="if (starts-with($location, '.')) then $location else './' || $location"/>
        </xsl:when>
      </xsl:choose>
      <xsl:if test="exists($origin)">
        <xsl:attribute name="TIME_ORIGIN" select="round($origin * 1000)"/>
      </xsl:if>
      <xsl:sequence select="@xml:id ! lib:kept(/*, 'elan', .)[self::MEDIA_DESCRIPTOR]/(@* except @ref)"/>
    </MEDIA_DESCRIPTOR>
  </xsl:template>

  <xsl:template match="tei:note" mode="ts:to-elan">
    <PROPERTY>
      <xsl:if test="@n">
        <xsl:attribute name="NAME" select="@n"/>
      </xsl:if>
      <xsl:text>{.}</xsl:text>
    </PROPERTY>
  </xsl:template>

  <!-- The schema's xs:anyURI takes spaces and backslashes, as ELAN writes them, but not a stray %, #, [ or ]. -->
  <xsl:function name="elan:url" as="xs:string">
    <xsl:param name="location" as="xs:string"/>
    <xsl:variable name="illegal" as="xs:boolean" select="matches(replace($location, '%[0-9A-Fa-f]{2}', ''),
      '[%\[\]]|#.*#|^([^A-Za-z/][^/]*|[^/]*[^A-Za-z0-9+./-][^/]*)?:', 's')"/>
    <xsl:if test="$illegal">
      <xsl:sequence select="ts:warn('escaped-link', 'A link has characters that a URL may not have; they are escaped.',
        lib:quoted($location))"/>
    </xsl:if>
    <xsl:sequence select="if ($illegal) then lib:uri($location) else $location"/>
  </xsl:function>

</xsl:stylesheet>
