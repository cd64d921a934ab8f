<?xml version="1.0" encoding="UTF-8"?>
<!-- The further columns of an HTK label: its likelihood, and the names of higher levels that begin on its line. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The tier that gives a number for some of this one's annotations, and so fits the column after their names. -->
  <xsl:function name="lab:likelihood-tier" as="element(ts:tier)?" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="candidates" as="element(ts:tier)*"
      select="$tier/key('lib:child-tiers', @id)[@type = 'score'][@relation = 'association']"/>
    <xsl:sequence _select="$candidates
      [every $value in ts:annotation satisfies matches($value, '^{$lab:number}$')]
      [lib:all-distinct(ts:annotation/@parent)][1]"/>
  </xsl:function>

  <!--
    The "tiers" and "rows" of a list (write-lists.xsl) that holds a tier with the higher levels that it had in its
    source. Nothing if it had none, or if they no longer fit; they are then tiers like any other.
  -->
  <xsl:function name="lab:stack" as="map(*)?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="intervals" as="map(xs:string, map(*)*)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="higher-tiers" as="element(ts:tier)*"
      select="lib:kept($tei, 'wavesurfer', $tier/@id)/@levels ! tokenize(.) ! key('lib:tier', ., root($tier))"/>
    <xsl:if test="$higher-tiers">
      <xsl:variable name="row-numbers" as="map(xs:string, xs:integer)"
        select="lab:row-numbers($intervals($tier/@id), $tei)"/>
      <xsl:iterate select="$higher-tiers">
        <xsl:param name="rows" as="map(*)*" select="$intervals($tier/@id) ! map:put(., 'names', ?annotation)"/>
        <xsl:on-completion select="map {'tiers': ($tier, $higher-tiers), 'rows': $rows}"/>
        <xsl:variable name="names" as="map(*)*" select="lab:in-rows($intervals(@id), $row-numbers)"/>
        <xsl:choose>
          <xsl:when test="lab:fit($names, $rows, position() + 1)">
            <xsl:next-iteration>
              <xsl:with-param name="rows" select="lab:with-names($rows, $names)"/>
            </xsl:next-iteration>
          </xsl:when>
          <xsl:otherwise><xsl:break/></xsl:otherwise>
        </xsl:choose>
      </xsl:iterate>
    </xsl:if>
  </xsl:function>

  <!-- The number of a row: by its start, and by the id of each name that xenoData has on its line. -->
  <xsl:function name="lab:row-numbers" as="map(xs:string, xs:integer)">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="entries" as="map(xs:string, xs:integer)*">
      <xsl:for-each select="$rows">
        <xsl:variable name="number" as="xs:integer" select="position()"/>
        <xsl:variable name="name-ids" as="xs:string*"
          select="lib:kept($tei, 'wavesurfer', ?annotation/@id)/@names ! tokenize(.)"/>
        <xsl:sequence select="(string(?start), $name-ids) ! map:entry(., $number)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:function>

  <!-- Gives each interval of a higher level the number of the "row" on which it begins, or 0, and sorts by that. -->
  <xsl:function name="lab:in-rows" as="map(*)*">
    <xsl:param name="intervals" as="map(*)*"/>
    <xsl:param name="row-numbers" as="map(xs:string, xs:integer)"/>
    <xsl:perform-sort
      select="$intervals ! map:put(., 'row', ($row-numbers(?annotation/@id), $row-numbers(string(?start)), 0)[1])">
      <xsl:sort select="?row"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- True if each name begins with a row that has all the levels below it, and ends where the next name begins. -->
  <xsl:function name="lab:fit" as="xs:boolean">
    <xsl:param name="names" as="map(*)*"/>
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:variable name="fits" as="xs:boolean*">
      <xsl:for-each select="$names">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="first" as="xs:integer" select="?row"/>
        <xsl:variable name="next" as="xs:integer" select="($names[$i + 1]?row, count($rows) + 1)[1]"/>
        <xsl:sequence select="$first lt $next and count($rows[$first]?names) eq $level - 1
          and ?start = $rows[$first]?start and ?end = $rows[$next - 1]?end"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="not($fits = false())"/>
  </xsl:function>

  <xsl:function name="lab:with-names" as="map(*)*">
    <xsl:param name="rows" as="map(*)*"/>
    <xsl:param name="names" as="map(*)*"/>
    <xsl:variable name="by-row" as="map(xs:integer, element(ts:annotation))"
      select="map:merge($names ! map:entry(?row, ?annotation))"/>
    <xsl:sequence select="$rows ! map:put(., 'names', (?names, $by-row(position())))"/>
  </xsl:function>

</xsl:stylesheet>
