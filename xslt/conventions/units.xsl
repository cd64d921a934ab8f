<?xml version="1.0" encoding="UTF-8"?>
<!-- Units between the token and the utterance (6.6): each ends with an end sign and what clings to it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:cv="urn:tei-spoken:private:conventions"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="cv:units" as="node()*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:variable name="ends" as="xs:integer*" select="if ($table?single) then () else cv:unit-ends($lexemes, $table)"/>
    <xsl:for-each select="for-each-pair((0, $ends), ($ends, count($lexemes)), function ($from as xs:integer, $to as xs:integer) {
        [subsequence($lexemes, $from + 1, $to - $from)]})">
      <xsl:variable name="all" as="map(*)*" select="?1"/>
      <xsl:variable name="filled" as="xs:integer*" select="$all ! (if (?role eq 'space' or ?role eq 'node' and cv:is-point(.)) then () else position())"/>
      <xsl:variable name="first" as="xs:integer" select="($filled[1], count($all) + 1)[1]"/>
      <xsl:variable name="last" as="xs:integer" select="($filled[last()], count($all))[1]"/>
      <xsl:sequence select="subsequence($all, 1, $first - 1) ! cv:between(.)"/>
      <xsl:if test="exists($filled)">
        <xsl:call-template name="cv:unit">
          <xsl:with-param name="members" select="subsequence($all, $first, $last - $first + 1)"/>
          <xsl:with-param name="only" select="empty($ends)"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:sequence select="subsequence($all, $last + 1) ! cv:between(.)"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="cv:is-point" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$lexeme?role eq 'node' and not($lexeme?node/self::*[not(self::tei:anchor)])"/>
  </xsl:function>

  <!-- The position of the last lexeme of each unit. End signs between quotation marks close none. -->
  <xsl:function name="cv:unit-ends" as="xs:integer*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="last-quote" as="xs:integer?" select="$lexemes[?symbol/@quote][last()]?at"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="end" as="xs:integer" select="0"/>
      <xsl:param name="quoted" as="xs:boolean" select="false()"/>
      <xsl:param name="previous" as="map(*)?" select="()"/>
      <xsl:on-completion select="$end[. gt 0]"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:if test="$role ne 'node' or not(cv:is-point(.))">
        <xsl:variable name="closes" as="xs:boolean" select="
          if ($role eq 'space') then $table?lines = 'units' and contains(?text, '&#10;')
          else if ($role eq 'end') then not($quoted)
          else if ($role eq 'group') then not($quoted) and exists(cv:end-sign(., $table))
          else $end gt 0 and ($role eq 'close' or exists(?symbol/@trailing)
            and ($role ne 'pc' or $previous?role ne 'space' and not($previous?symbol is ?symbol)))"/>
        <xsl:variable name="begins" as="xs:boolean" select="$role ne 'space' and (not($closes) or $role eq 'group')"/>
        <xsl:sequence select="if ($begins and $end gt 0) then $end else ()"/>
        <xsl:next-iteration>
          <xsl:with-param name="end" select="if ($closes) then position() else if ($begins) then 0 else $end"/>
          <xsl:with-param name="quoted" select="if (?symbol/@quote) then not($quoted) and ?at lt $last-quote else $quoted"/>
          <xsl:with-param name="previous" select="."/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- The end sign that the lexemes finish with, if any. One that stays a pc may stand in a closing bracket. -->
  <xsl:function name="cv:end-sign" as="map(*)?">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="reverse($lexemes)[not(?role = ('space', 'close', 'mark', 'node') or ?symbol/(@trailing, @quote))][1] ! (
      if (?role eq 'group' and $table?end-signs = 'pc') then cv:end-sign(?members, $table) else .[?role eq 'end'])"/>
  </xsl:function>

  <xsl:template name="cv:unit" as="element(tei:seg)">
    <xsl:param name="members" as="map(*)+"/>
    <xsl:param name="only" as="xs:boolean"/>
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:param name="language" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="sign" as="map(*)?" select="cv:end-sign($members, $table)"/>
    <seg type="{($table?undivided[$only], $table?unit)[1]}">
      <xsl:for-each select="if (exists($sign)) then $sign?symbol/@type else $table?unended">
        <xsl:attribute name="subtype" select="."/>
      </xsl:for-each>
      <xsl:attribute name="xml:id" select="$id || 's' || position()"/>
      <xsl:if test="$language">
        <xsl:attribute name="xml:lang" select="$language"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="empty($sign) or $table?end-signs = 'pc'">
          <xsl:apply-templates select="$members" mode="cv:markup"/>
        </xsl:when>
        <xsl:otherwise>
          <!-- The subtype says it all (6.4), so only a sign that is not last needs its place marked. -->
          <xsl:attribute name="rend" select="$sign?text"/>
          <xsl:apply-templates mode="cv:markup" select="$members ! (
            if (not(?at = $sign?at)) then . else if (position() lt last()) then map {'role': 'unit-end'} else ())"/>
        </xsl:otherwise>
      </xsl:choose>
    </seg>
  </xsl:template>

</xsl:stylesheet>
