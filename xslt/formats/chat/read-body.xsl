<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines of a CHAT transcript as tiers: one per speaker, per dependent tier of a speaker, and per kind of header.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!--
    Adds to each record what its annotation needs: "tier" (a name), "anchorable", and either "parent" or the ranks of
    its points, "start" and "end". A header stands where the next utterance starts, or where the last one ends.
  -->
  <xsl:function name="chat:placed" as="map(*)*">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:param name="ranks" as="map(*)"/>
    <xsl:variable name="utterances" as="map(*)*" select="$records[starts-with(?name, '*')]"/>
    <xsl:variable name="bounds" as="array(*)" select="array {$utterances ! [chat:bounds(.) ! $ranks(.)]}"/>
    <xsl:variable name="ahead" as="xs:integer" select="count($records[1][not(starts-with(?name, '*'))])"/>
    <xsl:for-each-group select="$records" group-starting-with=".[starts-with(?name, '*')]">
      <xsl:variable name="i" as="xs:integer" select="position() - $ahead"/>
      <xsl:variable name="utterance" as="map(*)?" select=".[$i gt 0]"/>
      <xsl:variable name="own" as="xs:integer*" select="if ($i gt 0) then $bounds($i)(1) else ()"/>
      <xsl:variable name="next" as="xs:integer"
        select="(if ($i lt array:size($bounds)) then $bounds($i + 1)(1) else (), $own[2], 1)[1]"/>
      <xsl:for-each-group select="current-group()" group-by="?name">
        <xsl:sequence select="current-group() ! map:merge((.,
          if (starts-with(?name, '*'))
          then map {'tier': substring(?name, 2), 'speaker': substring(?name, 2), 'start': $own[1], 'end': $own[2]}
          else if (starts-with(?name, '%') and $i gt 0)
          then map {'tier': ?name || '@' || substring($utterance?name, 2) || (if (position() gt 1)
            then ' (' || position() || ')' else ''),
            'speaker': substring($utterance?name, 2), 'parent': chat:id($utterance), 'lane': position()}
          else map {'tier': ?name, 'start': $next, 'end': $next, 'reached': $own[2]},
          map {'anchorable': chat:is-anchorable(., $utterance)}))"/>
      </xsl:for-each-group>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Where gems end, by the number of their record: @Bg at the @Eg with its label, and @G at the next @G. -->
  <xsl:function name="chat:gem-ends" as="map(*)">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:variable name="last" as="xs:integer?" select="$records[starts-with(?name, '*')][last()]?end"/>
    <xsl:map>
      <xsl:for-each-group select="$records[?name = ('@G', '@Bg', '@Eg')]"
        group-by="if (?name eq '@G') then '' else '@' || normalize-space(?value)">
        <xsl:sequence select="for-each-pair(current-group(), (tail(current-group()), map {'reached': $last}),
          function ($gem, $next) {map:entry($gem?number, $next?reached)[$gem?name ne '@Eg']})"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <xsl:function name="chat:tiers" as="element(ts:tier)*">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:param name="codes" as="xs:string*"/>
    <xsl:param name="ranks" as="map(*)"/>
    <xsl:variable name="gem-ends" as="map(*)" select="chat:gem-ends($records)"/>
    <xsl:variable name="groups" as="array(*)*">
      <xsl:for-each-group select="$codes ! map {'name': '*' || ., 'tier': ., 'speaker': .}, $records"
        group-by="?name, ?speaker, ?lane" composite="yes">
        <xsl:sort select="(?speaker ! index-of($codes, .), count($codes) + 1)[1]"/>
        <xsl:sequence select="[., current-group()[exists(?number)]]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="main-tiers" as="map(*)"
      select="map:merge($groups ! (if (starts-with(?1?name, '*')) then map:entry(?1?speaker, position()) else ()))"/>
    <xsl:for-each select="$groups">
      <xsl:variable name="main" as="xs:boolean" select="starts-with(?1?name, '*')"/>
      <ts:tier id="tier{position()}" name="{?1?tier}" role="{if ($main) then 'speech' else 'annotation'}">
        <xsl:for-each select="?1?speaker">
          <xsl:attribute name="speaker" select="'SPK' || index-of($codes, .)"/>
        </xsl:for-each>
        <xsl:if test="not($main)"><xsl:attribute name="type" select="substring(?1?name, 2)"/></xsl:if>
        <xsl:if test="?1?parent">
          <xsl:attribute name="parent" select="'tier' || $main-tiers(?1?speaker)"/>
          <xsl:attribute name="relation" select="'association'"/>
        </xsl:if>
        <xsl:for-each select="?2">
          <ts:annotation id="{chat:id(.)}" line="{?line}">
            <xsl:choose>
              <xsl:when test="?parent"><xsl:attribute name="parent" select="?parent"/></xsl:when>
              <xsl:otherwise>
                <xsl:attribute name="start" select="'T' || ?start"/>
                <xsl:attribute name="end" select="'T' || max((?end, $gem-ends(?number)))"/>
              </xsl:otherwise>
            </xsl:choose>
            <xsl:sequence select="chat:content(., ?anchorable, $ranks)"/>
          </ts:annotation>
        </xsl:for-each>
      </ts:tier>
    </xsl:for-each>
  </xsl:function>

  <!--
    The order of the lines, if the TEI will have another: time runs backwards, or a header parts a tier from its
    utterance.
  -->
  <xsl:function name="chat:line-order" as="element()?">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:if test="not(lib:ascending($records?start))
      or exists(for-each-pair($records, tail($records), function ($a, $b) {$b?parent[starts-with($a?name, '@')]}))">
      <order ids="{$records ! chat:id(.)}"/>
    </xsl:if>
  </xsl:function>

  <!-- ts:transcript orders by tier whatever is simultaneous. In CHAT it has the order of its lines. -->
  <xsl:mode name="chat:arrange" on-no-match="deep-copy"/>

  <xsl:template match="tei:TEI | tei:text" mode="chat:arrange">
    <xsl:copy><xsl:apply-templates select="@*, node()" mode="#current"/></xsl:copy>
  </xsl:template>

  <xsl:template match="tei:body | tei:annotationBlock[*[3]]" mode="chat:arrange">
    <xsl:variable name="depth" as="xs:integer" select="count(ancestor::*)"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="*">
        <xsl:sort select="xs:integer(@start ! substring(., 3))"/>
        <xsl:sort select="xs:integer((descendant-or-self::*/@xml:id)[1] ! substring(., 2))"/>
        <xsl:sequence select="lib:line($depth + 1)"/>
        <xsl:apply-templates select="." mode="#current"/>
      </xsl:for-each>
      <xsl:sequence select="lib:line($depth)"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
