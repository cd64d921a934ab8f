<?xml version="1.0" encoding="UTF-8"?>
<!-- Units between the token and the utterance (6.6): each ends with an end sign and what clings to it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A lexeme with the role "unit" for each, and between them the white space and anchors at their edges. -->
  <xsl:function name="notation:units" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="ends" as="xs:integer*" select="if ($notation:table?single) then () else notation:unit-ends($lexemes)"/>
    <xsl:iterate select="$ends, count($lexemes)">
      <xsl:param name="from" as="xs:integer" select="1"/>
      <xsl:variable name="first" as="xs:integer" select="notation:filled-from($lexemes, $from, 1)"/>
      <xsl:variable name="last" as="xs:integer" select="if ($first gt .) then . else notation:filled-from($lexemes, ., -1)"/>
      <xsl:sequence select="subsequence($lexemes, $from, min(($first, . + 1)) - $from),
        if ($first gt .) then () else map {'role': 'unit', 'n': position(), 'only': empty($ends),
          'members': subsequence($lexemes, $first, $last - $first + 1)},
        subsequence($lexemes, $last + 1, . - $last)"/>
      <xsl:next-iteration>
        <xsl:with-param name="from" select=". + 1"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The nearest position in that direction that has neither white space nor an anchor. -->
  <xsl:function name="notation:filled-from" as="xs:integer">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:param name="i" as="xs:integer"/>
    <xsl:param name="step" as="xs:integer"/>
    <xsl:sequence select="
      if ($lexemes[$i] ! (?role eq 'space' or notation:is-point(.))) then notation:filled-from($lexemes, $i + $step, $step)
      else $i"/>
  </xsl:function>

  <xsl:function name="notation:is-point" as="xs:boolean">
    <xsl:param name="lexeme" as="map(*)"/>
    <xsl:sequence select="$lexeme?role eq 'node' and not($lexeme?node/self::*[not(self::tei:anchor)])"/>
  </xsl:function>

  <!-- The position of the last lexeme of each unit. End signs between quotation marks close none. -->
  <xsl:function name="notation:unit-ends" as="xs:integer*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:variable name="last-quote" as="xs:integer?"
      select="if ($lexemes?symbol ! @quote) then $lexemes[?symbol/@quote][last()]?at else ()"/>
    <xsl:iterate select="$lexemes">
      <xsl:param name="end" as="xs:integer" select="0"/>
      <xsl:param name="quoted" as="xs:boolean" select="false()"/>
      <xsl:param name="previous" as="map(*)?" select="()"/>
      <xsl:on-completion select="$end[. gt 0]"/>
      <xsl:variable name="role" as="xs:string" select="?role"/>
      <xsl:if test="$role ne 'node' or not(notation:is-point(.))">
        <xsl:variable name="closes" as="xs:boolean" select="
          if ($role eq 'space') then $notation:table?lines = 'units' and contains(?text, '&#10;')
          else if ($role eq 'end') then not($quoted)
          else if ($role eq 'group') then not($quoted) and exists(notation:end-sign(.))
          else $end gt 0 and ($role eq 'close' or exists(?symbol/@trailing)
            and ($role ne 'pc' or $previous?role ne 'space' and not($previous?symbol is ?symbol)))"/>
        <xsl:variable name="begins" as="xs:boolean" select="$role ne 'space' and (not($closes) or $role eq 'group')"/>
        <xsl:sequence select="if ($begins and $end gt 0) then $end else ()"/>
        <xsl:next-iteration>
          <xsl:with-param name="end" select="if ($closes) then position() else if ($begins) then 0 else $end"/>
          <xsl:with-param name="quoted"
            select="if (?symbol/@quote) then not($quoted) and ?at lt $last-quote else $quoted"/>
          <xsl:with-param name="previous" select="."/>
        </xsl:next-iteration>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- The end sign that the lexemes finish with, if any. One that stays a pc may stand in a closing bracket. -->
  <xsl:function name="notation:end-sign" as="map(*)?">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:sequence select="
      reverse($lexemes)[not(?role = ('space', 'close', 'mark', 'node') or ?symbol/(@trailing, @quote))][1]
        ! (if (?role eq 'group' and $notation:table?end-signs = 'pc') then notation:end-sign(?members) else .[?role eq 'end'])"/>
  </xsl:function>

  <xsl:template match=".[?role eq 'unit']" mode="notation:markup" as="element(tei:seg)" priority="2">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:param name="language" as="xs:string?" tunnel="yes"/>
    <xsl:variable name="members" as="map(*)+" select="?members"/>
    <xsl:variable name="sign" as="map(*)?" select="notation:end-sign($members)"/>
    <seg type="{($notation:table?undivided[current()?only], $notation:table?unit)[1]}">
      <xsl:for-each select="if (exists($sign)) then $sign?symbol/@type else $notation:table?unended">
        <xsl:attribute name="subtype" select="."/>
      </xsl:for-each>
      <xsl:attribute name="xml:id" select="$id || 's' || ?n"/>
      <xsl:if test="$language">
        <xsl:attribute name="xml:lang" select="$language"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="empty($sign) or $notation:table?end-signs = 'pc'">
          <xsl:apply-templates select="$members" mode="notation:markup"/>
        </xsl:when>
        <xsl:otherwise>
          <!-- The subtype says it all (6.4), so only a sign that is not last needs its place marked. -->
          <xsl:attribute name="rend" select="$sign?text"/>
          <xsl:apply-templates mode="notation:markup" select="$members ! (
            if (not(?at = $sign?at)) then . else if (position() lt last()) then map {'role': 'unit-end'} else ())"/>
        </xsl:otherwise>
      </xsl:choose>
    </seg>
  </xsl:template>

</xsl:stylesheet>
