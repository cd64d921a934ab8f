<?xml version="1.0" encoding="UTF-8"?>
<!--
  The facts of a file: all that it says, in a form that tei/compare.xsl can compare. They are a copy of the
  file, so that nothing escapes. The facts.xsl of a format only adds rules that drop what is no fact, such as
  generated ids, and that name what a linguist would look for:

    <ts:facts ts:origin="elan">
      <ts:tier ts:key="Lea" speaker="Lea">
        <ts:annotation ts:id="a1" ts:start="0.42" ts:end="1.9">Da kommt die Fähre.</ts:annotation>
        <ts:annotation ts:parent="a1">…</ts:annotation>       takes its times from the annotation with that ts:id
      </ts:tier>
      <ts:speaker ts:key="Lea"><sex value="f"/></ts:speaker>
      <ts:timeline>…</ts:timeline>                            from lib:timeline-facts
      <PROPERTY ts:key="place" NAME="place">Kiel</PROPERTY>   anything else
    </ts:facts>

  Any element may have attributes and children of the format, and they are all compared. ts:key tells an
  element from its siblings. ts:native marks one that is compared only between files of the same origin.
  ts:parse says that a convention has been parsed, and ts:analysed that an annotation's tokens have lemmas or the like.
  A facts.xsl imports core.xsl and this module, and never the reader, whose faults it is there to find.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xd:doc><xd:desc>Lists the content of a file for diff and roundtrip to compare. What no rule matches is copied. An
    empty rule makes both commands overlook a node.</xd:desc></xd:doc>
  <xsl:mode name="ts:facts" on-no-match="shallow-copy"/>

  <xsl:template match="*" mode="ts:facts" priority="-1" as="element()">
    <xsl:copy copy-namespaces="no">
      <xsl:apply-templates select="." mode="lib:fact-key"/>
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <!-- Comments and layout. -->
  <xsl:template match="comment() | processing-instruction()
    | text()[not(normalize-space())][../* or contains(., '&#10;')]" mode="ts:facts" priority="-1"/>

  <!-- The ts:key of a copied element: by default, its first attribute that looks like a name. -->
  <xsl:mode name="lib:fact-key" on-no-match="fail"/>

  <xsl:template match="*" mode="lib:fact-key" as="attribute(ts:key)?">
    <xsl:variable name="names" as="attribute()*" select="@*[matches(name(), '^n$|(^|_|-)(id|name)$', 'i')]"/>
    <xsl:if test="$names">
      <xsl:sequence select="lib:fact-key(head(sort($names, (), name#1)))"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="lib:fact-key" as="attribute(ts:key)">
    <xsl:param name="key" as="xs:string?"/>
    <xsl:attribute name="ts:key" select="$key"/>
  </xsl:function>

  <!-- The facts of an XML file. Its root element stands for the file itself. -->
  <xsl:function name="lib:facts" as="element(ts:facts)">
    <xsl:param name="root" as="element()"/>
    <xsl:param name="format" as="xs:string"/>
    <ts:facts ts:origin="{$format}">
      <xsl:apply-templates select="$root/@*, $root/node()" mode="ts:facts"/>
    </ts:facts>
  </xsl:function>

  <!-- A time in one spelling, in seconds. What is not a number stays as it is. -->
  <xsl:function name="lib:fact-time" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:param name="unit" as="xs:decimal"/>
    <xsl:sequence select="string((lib:number($value) * $unit, $value)[1])"/>
  </xsl:function>

  <!--
    What to call each point of a timeline, by id: its time, or "1.5+2" for the second untimed point after 1.5 s.
    $id and $time give the id and the time in seconds of a point.
  -->
  <xsl:function name="lib:point-names" as="map(xs:string, xs:string)">
    <xsl:param name="points" as="element()*"/>
    <xsl:param name="id" as="function(element()) as xs:string?"/>
    <xsl:param name="time" as="function(element()) as xs:string?"/>
    <xsl:variable name="names" as="map(xs:string, xs:string)*">
      <xsl:iterate select="$points">
        <xsl:param name="last-time" as="xs:string" select="'0'"/>
        <xsl:param name="untimed" as="xs:integer" select="1"/>
        <xsl:variable name="own-time" as="xs:string?" select="$time(.)[. ne '']"/>
        <xsl:sequence select="
          map:entry(string($id(.)), if ($own-time) then $own-time else $last-time || '+' || $untimed)"/>
        <xsl:next-iteration>
          <xsl:with-param name="last-time" select="($own-time, $last-time)[1]"/>
          <xsl:with-param name="untimed" select="if ($own-time) then 1 else $untimed + 1"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="map:merge($names)"/>
  </xsl:function>

  <!-- The times of an annotation, from the ids of its points. -->
  <xsl:function name="lib:fact-times" as="attribute()+">
    <xsl:param name="names" as="map(xs:string, xs:string)"/>
    <xsl:param name="start" as="xs:string?"/>
    <xsl:param name="end" as="xs:string?"/>
    <xsl:attribute name="ts:start" select="($names(string($start)), '?')[1]"/>
    <xsl:attribute name="ts:end" select="($names(string($end)), '?')[1]"/>
  </xsl:function>

  <!-- The points and how many boundaries lie on each, which shows unused points and those that annotations share. -->
  <xsl:function name="lib:timeline-facts" as="element(ts:timeline)">
    <xsl:param name="names" as="map(xs:string, xs:string)"/>
    <xsl:param name="ids" as="xs:string*"/>
    <xsl:param name="references" as="xs:string*"/>
    <xsl:variable name="uses" as="map(xs:string, xs:integer)">
      <xsl:map>
        <xsl:for-each-group select="$references" group-by=".">
          <xsl:map-entry key="string(.)" select="count(current-group())"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <ts:timeline ts:native="true">
      <xsl:for-each select="$ids">
        <ts:point ts:key="{$names(.)}" boundaries="{($uses(.), 0)[1]}"/>
      </xsl:for-each>
    </ts:timeline>
  </xsl:function>

</xsl:stylesheet>
