<?xml version="1.0" encoding="UTF-8"?>
<!-- The facts of a FOLKER file, for diff and roundtrip; see lib/facts.xsl. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/core.xsl"/>
  <xsl:import href="../../lib/facts.xsl"/>

  <xsl:key name="lib:timepoint" match="timepoint" use="@timepoint-id"/>

  <xsl:template match="/" as="element(ts:facts)">
    <ts:facts ts:origin="folker">
      <xsl:apply-templates select="*/(@*, head, recording)" mode="ts:facts"/>
      <xsl:for-each select="*/speakers/speaker">
        <ts:speaker ts:key="{@speaker-id}" name="{name}"><xsl:sequence select="@* except @speaker-id"/></ts:speaker>
      </xsl:for-each>
      <timeline times="{sort(distinct-values(*/timeline/timepoint ! lib:number(@absolute-time)))}"/>
      <xsl:for-each-group select="*/contribution" group-by="string(@speaker-reference)">
        <xsl:sort select="current-grouping-key()"/>
        <ts:tier ts:key="{current-grouping-key()}">
          <xsl:for-each select="current-group()">
            <ts:annotation ts:start="{lib:referred-time(@start-reference)}"
              ts:end="{lib:referred-time(@end-reference)}">
              <xsl:sequence select="@*[not(ends-with(name(), '-reference'))]"/>
              <xsl:apply-templates select="*" mode="lib:spell-out"/>
            </ts:annotation>
          </xsl:for-each>
        </ts:tier>
      </xsl:for-each-group>
    </ts:facts>
  </xsl:template>

  <xsl:function name="lib:referred-time" as="xs:decimal?">
    <xsl:param name="reference" as="attribute()?"/>
    <xsl:sequence select="lib:number($reference/key('lib:timepoint', .)[1]/@absolute-time)"/>
  </xsl:function>

  <!-- The markup of a contribution as text, with sorted attributes, and with times in place of references. -->
  <xsl:mode name="lib:spell-out" on-no-match="text-only-copy" on-multiple-match="fail"/>

  <xsl:template match="*" mode="lib:spell-out" as="text()+">
    <xsl:variable name="attributes" as="xs:string*">
      <xsl:apply-templates select="@*" mode="#current"/>
    </xsl:variable>
    <xsl:text>&lt;{name(), sort($attributes)}></xsl:text>
    <xsl:apply-templates select="if (self::unparsed or text()[normalize-space()]) then node() else *" mode="#current"/>
    <xsl:text>&lt;/></xsl:text>
  </xsl:template>

  <xsl:template match="@*" mode="lib:spell-out" as="xs:string">
    <xsl:sequence select="name() || '=' || ."/>
  </xsl:template>

  <xsl:template match="@*[ends-with(name(), '-reference')]" mode="lib:spell-out" as="xs:string">
    <xsl:sequence select="name() || '=' || lib:referred-time(.)"/>
  </xsl:template>

</xsl:stylesheet>
