<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a CHAT file, for tei/compare.xsl. See lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:variable name="chat:timing" as="xs:string" select="'␕[^␕]*?([0-9]+)_([0-9]+)-?␕'"/>

  <xsl:template name="xsl:initial-template" as="element(ts:facts)">
    <xsl:variable name="lines" as="xs:string*"
      select="tokenize(replace(ts:source-text(), '\n+([^@*%\n])', ' $1'), '\n') ! normalize-space()[.]"/>
    <xsl:variable name="entries" as="map(*)*">
      <xsl:for-each-group select="$lines" group-starting-with=".[starts-with(., '*')]">
        <xsl:variable name="speaker" as="xs:string?" select=".[starts-with(., '*')] ! substring(chat:name(.), 2)"/>
        <xsl:variable name="id" as="xs:string" select="'u' || position()"/>
        <xsl:sequence select="current-group() ! map {'line': ., 'speaker': $speaker, 'id': $id, 'place': position(),
          'tier':
          if (starts-with(., '*')) then $speaker else if (starts-with(., '%') and $speaker)
            then chat:name(.) || '@' || $speaker else ()}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <ts:facts ts:origin="chat">
      <xsl:for-each-group select="$entries" group-by="?tier">
        <ts:tier ts:key="{?tier}" speaker="{?speaker}">
          <xsl:for-each select="current-group()">
            <xsl:variable name="value" as="xs:string" select="substring-after(?line, ':')"/>
            <xsl:variable name="times" as="xs:decimal*" select="if (contains($value, '␕'))
              then analyze-string($value, $chat:timing)/*/* ! (xs:decimal(.) * 0.001) else ()"/>
            <ts:annotation>
              <xsl:choose>
                <xsl:when test="starts-with(?line, '*')">
                  <xsl:attribute name="ts:id" select="?id"/>
                  <xsl:attribute name="ts:start" select="(min($times), '?')[1]"/>
                  <xsl:attribute name="ts:end" select="(max($times), '?')[1]"/>
                </xsl:when>
                <xsl:otherwise><xsl:attribute name="ts:parent" select="?id"/></xsl:otherwise>
              </xsl:choose>
              <xsl:if test="
                exists($times[3]) or exists($times) and (starts-with(?line, '%') or $times[1] gt $times[2])">
                <xsl:attribute name="bullets" select="normalize-space(replace($value, '[^␕\s]*\p{L}[^␕\s]*', '_'))"/>
              </xsl:if>
              <xsl:value-of select="normalize-space(replace($value, ' ?' || $chat:timing, ''))"/>
            </ts:annotation>
          </xsl:for-each>
        </ts:tier>
      </xsl:for-each-group>
      <xsl:for-each-group select="$entries[empty(?tier)]" group-by="chat:name(?line)">
        <xsl:for-each select="current-group()">
          <header ts:key="{current-grouping-key(), position()}" ts:native="true">{?line}</header>
        </xsl:for-each>
      </xsl:for-each-group>
      <order ts:key="lines" ts:native="true">{$lines ! chat:name(.)}</order>
    </ts:facts>
  </xsl:template>

  <xsl:function name="chat:name" as="xs:string">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="normalize-space(substring-before($line || ':', ':'))"/>
  </xsl:function>

</xsl:stylesheet>
