<?xml version="1.0" encoding="UTF-8"?>
<!-- Stretches and marks: an anchor for each sign, and a span that holds the label. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match=".[?role = ('open', 'close', 'mark')]" mode="notation:markup">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:variable name="label" as="xs:string" select="notation:value(?symbol, ?text)"/>
    <anchor type="{?symbol/@type}" subtype="{map {'open': 'start', 'close': 'end', 'mark': 'point'}(?role)}">
      <xsl:attribute name="xml:id" select="$id || notation:name(.)"/>
      <xsl:if test="?held">
        <xsl:attribute name="corresp" select="'#' || $id || (?from, 's1')[1]"/>
      </xsl:if>
      <xsl:if test="?role eq 'mark' and (?symbol/@attribute = 'xml:lang'
        or ?text ne notation:spelling(notation:marker('mark', ?symbol/@type, $label, $notation:table), $label))">
        <xsl:attribute name="rend" select="?text"/>
      </xsl:if>
    </anchor>
  </xsl:template>

  <!-- The end of a lexeme's id, after that of its utterance. -->
  <xsl:function name="notation:name" as="xs:string">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$lexeme ! (?name, if (?role eq 'word') then 'w' || ?n + 1 else 'm' || ?at)[1]"/>
  </xsl:function>

  <xsl:template name="notation:spans" as="node()*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:variable name="in-unit" as="xs:boolean" select="$notation:table?single and not(tei:seg)"/>
    <xsl:for-each-group select="$lexemes[?role = ('open', 'mark')][not(?held)]" group-by="?symbol/@type">
      <xsl:sequence select="lib:line(4)"/>
      <spanGrp type="{current-grouping-key()}" subtype="notation">
        <xsl:for-each select="notation:paired(current-group())">
          <span from="#{$id}{(?from, 's1'[$in-unit and current()?symbol/@scope = 'unit'], notation:name(.))[1]}"
            to="#{(?partner?id, $id)[1]}{notation:name((?partner, .)[1])}">{notation:value(?symbol, ?text)}</span>
        </xsl:for-each>
      </spanGrp>
    </xsl:for-each-group>
  </xsl:template>

  <!-- Where one sign both begins and ends a stretch, every second one is the partner of the one before. -->
  <xsl:function name="notation:paired" as="map(*)*">
    <xsl:param name="signs" as="map(*)*"/>
    <xsl:variable name="pairs" as="map(*)*">
      <xsl:for-each-group select="$signs[?symbol/@paired]" group-by="?text">
        <xsl:for-each-group select="current-group()" group-adjacent="(position() + 1) idiv 2">
          <xsl:sequence select="map:put(., 'partner', current-group()[2])"/>
        </xsl:for-each-group>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="sort(($signs[not(?symbol/@paired)], $pairs), (), function ($sign) {$sign?at})"/>
  </xsl:function>

</xsl:stylesheet>
