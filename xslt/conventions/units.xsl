<?xml version="1.0" encoding="UTF-8"?>
<!--
  Units between the token and the utterance (6.6): each ends with an end sign and what clings to it. A unit is a
  lexeme with its "number" and its "members". It is "undivided" if nothing in its utterance ends a unit.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The units, and between them the white space and anchors at their edges. -->
  <xsl:function name="parse:units" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="ends" as="xs:integer*"
      select="if ($table?single) then () else parse:unit-ends($lexemes, $table)"/>
    <xsl:iterate select="$ends, count($lexemes)">
      <xsl:param name="start" as="xs:integer" select="1"/>
      <xsl:variable name="end" as="xs:integer" select="."/>
      <xsl:variable name="first" as="xs:integer" select="parse:nearest-content($lexemes, $start, 1)"/>
      <xsl:choose>
        <xsl:when test="$first gt $end">
          <xsl:sequence select="subsequence($lexemes, $start, $end - $start + 1)"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="last" as="xs:integer" select="parse:nearest-content($lexemes, $end, -1)"/>
          <xsl:sequence select="subsequence($lexemes, $start, $first - $start)"/>
          <xsl:sequence select="map {'role': 'unit', 'number': position(), 'undivided': empty($ends),
            'members': subsequence($lexemes, $first, $last - $first + 1)}"/>
          <xsl:sequence select="subsequence($lexemes, $last + 1, $end - $last)"/>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:next-iteration>
        <xsl:with-param name="start" select="$end + 1"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The nearest position in that direction that has neither white space nor an anchor. -->
  <xsl:function name="parse:nearest-content" as="xs:integer">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="step" as="xs:integer"/>
    <xsl:sequence select="
      if ($lexemes[$i] ! (?role eq 'space' or parse:is-point(.)))
      then parse:nearest-content($lexemes, $i + $step, $step)
      else $i"/>
  </xsl:function>

  <!-- An anchor, a comment or a processing instruction. -->
  <xsl:function name="parse:is-point" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$lexeme?role eq 'node' and not($lexeme?node/self::*[not(self::tei:anchor)])"/>
  </xsl:function>

  <!--
    The position of the last lexeme of each unit. $end is where the present unit ends unless more clings to it, and is
    given out when the next unit begins.
  -->
  <xsl:function name="parse:unit-ends" as="xs:integer*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="last-quote" as="xs:integer?"
      select="if ($lexemes?symbol ! @quote) then $lexemes[?symbol/@quote][last()]?offset else ()"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="end" as="xs:integer?" select="()"/>
      <xsl:param name="quoted" as="xs:boolean" select="false()"/>
      <xsl:param name="previous" as="map(*)?" select="()"/>
      <xsl:on-completion select="$end"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:if test="$role ne 'node' or not(parse:is-point(.))">
        <xsl:variable name="ends-unit" as="xs:boolean" select="
          if ($role eq 'space') then $table?lines = 'units' and contains(?text, '&#10;')
          else if ($role = ('end', 'group')) then not($quoted) and ($role eq 'end' or exists(parse:end-sign(., $table)))
          else exists($end) and parse:clings(., $previous)"/>
        <xsl:variable name="can-begin-unit" as="xs:boolean"
          select="$role ne 'space' and (not($ends-unit) or $role eq 'group')"/>
        <xsl:if test="$can-begin-unit">
          <xsl:sequence select="$end"/>
        </xsl:if>
        <xsl:next-iteration>
          <xsl:with-param name="end"
            select="if ($ends-unit) then position() else if ($can-begin-unit) then () else $end"/>
          <!-- End signs between quotation marks end no unit. A last mark without a partner opens no quotation. -->
          <xsl:with-param name="quoted"
            select="if (?symbol/@quote) then not($quoted) and ?offset lt $last-quote else $quoted"/>
          <xsl:with-param name="previous" select="."/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!--
    Whether a lexeme after an end sign still belongs to its unit. Punctuation and paired marks do not if they follow a
    space or their like: of GAT's two latching signs in "ja.==so", the second begins the next unit.
  -->
  <xsl:function name="parse:clings" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:param name="previous" as="map(*)?"/>
    <xsl:variable name="is-detached" as="xs:boolean" select="
      ($lexeme?role eq 'pc' or $lexeme?symbol/@paired)
      and ($previous?role eq 'space' or $previous?symbol is $lexeme?symbol)"/>
    <xsl:sequence select="$lexeme?role eq 'close' or $lexeme?symbol/@trailing and not($is-detached)"/>
  </xsl:function>

  <!-- The end sign that the lexemes finish with, if any. One that stays a pc may stand in a closing bracket. -->
  <xsl:function name="parse:end-sign" as="map(*)?">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="last" as="map(*)?"
      select="reverse($lexemes)[not(?role = ('space', 'close', 'mark', 'node') or ?symbol/(@trailing, @quote))][1]"/>
    <xsl:sequence select="
      if ($last?role eq 'group' and $table?end-signs = 'pc') then parse:end-sign($last?members, $table)
      else $last[?role eq 'end']"/>
  </xsl:function>

  <xsl:template match=".[?role eq 'unit']" mode="parse:markup" as="element(tei:seg)" priority="2.5">
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <xsl:param name="language" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="sign" as="map(*)?" select="parse:end-sign(?members, $table)"/>
    <xsl:variable name="subtype" as="xs:string?"
      select="if (exists($sign)) then $sign?symbol/@type else $table?unended"/>
    <seg type="{if (?undivided and exists($table?undivided)) then $table?undivided else $table?unit}">
      <xsl:if test="exists($subtype)">
        <xsl:attribute name="subtype" select="$subtype"/>
      </xsl:if>
      <xsl:attribute name="xml:id" select="$id-prefix || 's' || ?number"/>
      <xsl:if test="$language">
        <xsl:attribute name="xml:lang" select="$language"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="empty($sign) or $table?end-signs = 'pc'">
          <xsl:apply-templates select="?members" mode="#current"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="rend" select="$sign?text"/>
          <xsl:apply-templates select="parse:without-end-sign(?members, $sign?offset)" mode="#current"/>
        </xsl:otherwise>
      </xsl:choose>
    </seg>
  </xsl:template>

  <!-- The subtype says it all (6.4), so only a sign that is not last needs its place marked, by a "unit-end". -->
  <xsl:function name="parse:without-end-sign" as="map(*)*">
    <xsl:param name="members" as="map(*)+"/>
    <xsl:param name="offset" as="xs:integer"/>
    <xsl:sequence select="
      if ($members[last()]?offset eq $offset) then subsequence($members, 1, count($members) - 1)
      else $members ! (if (?offset eq $offset) then map {'role': 'unit-end'} else .)"/>
  </xsl:function>

  <xsl:template match=".[?role eq 'unit-end']" mode="parse:markup">
    <anchor type="unit-end"/>
  </xsl:template>

</xsl:stylesheet>
