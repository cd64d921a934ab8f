<?xml version="1.0" encoding="UTF-8"?>
<!--
  The white space in a carrier. Other people indent their markup and leave out the spaces between tokens; in our form
  all white space counts. The tunnel parameter "layout" is a map of:

    tokenized        true if only layout and bare punctuation stand between the tokens
    first, last      the first and last text that is not white space
    before, after    the nodes that need a space on that side, by generate-id()
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="norm:content" on-no-match="fail"/>

  <!-- What we have written ourselves stays as it is, and so do its anchors. -->
  <xsl:template match="*[norm:is-ours(norm:text(.))][norm:names-a-tier(.)]" mode="norm:content" priority="3">
    <xsl:apply-templates mode="norm:copy"/>
  </xsl:template>

  <xsl:function name="norm:names-a-tier" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="exists(($carrier, $carrier/..) ! norm:named-tier(.))"/>
  </xsl:function>

  <xsl:template match="u[*]" mode="norm:content" priority="2">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:next-match>
      <xsl:with-param name="anchors" select="map:merge(norm:anchors(., norm:positions($tei)))" tunnel="yes"/>
    </xsl:next-match>
  </xsl:template>

  <xsl:template match="*[ancestor-or-self::*[@xml:space][1]/@xml:space = 'preserve']" mode="norm:content">
    <xsl:apply-templates mode="norm:copy"/>
  </xsl:template>

  <xsl:template match="*[not(* or contains(., '&#10;'))]" mode="norm:content" priority="0.25">
    <xsl:sequence select="node()"/>
  </xsl:template>

  <xsl:template match="*" mode="norm:content">
    <xsl:variable name="worded" as="text()*" select="(if (self::span) then text() else .//text())[normalize-space()]"/>
    <xsl:variable name="content" as="node()*" select="(* except spanGrp) | $worded"/>
    <xsl:variable name="margins" as="text()*" select="text()[lib:is-layout(.)]
      [not($worded) or . &lt;&lt; $content[1] or . >> $content[last()]]"/>
    <xsl:variable name="tokenized" as="xs:boolean" select="norm:is-tokenized(.)"/>
    <xsl:variable name="boundaries" as="element()*" select="if ($tokenized) then () else self::u ! norm:boundaries(.)"/>
    <xsl:variable name="after" as="node()*"
      select="if ($tokenized) then self::u ! norm:spaced-tokens(.) else $boundaries[norm:runs-on(.)]"/>
    <xsl:variable name="before" as="element()*"
      select="$boundaries[not(self::seg)][matches(preceding-sibling::node()[1]/self::text(), '\S$')]"/>
    <xsl:apply-templates select="node() except $margins" mode="norm:copy">
      <xsl:with-param name="layout" tunnel="yes" select="map {
        'tokenized': $tokenized, 'first': $worded[1], 'last': $worded[last()],
        'before': map:merge($before ! map:entry(generate-id(), true())),
        'after': map:merge($after ! map:entry(generate-id(), true()))}"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:function name="norm:is-tokenized" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="$carrier//w and (
      every $text in norm:between-tokens($carrier)
      satisfies lib:is-layout($text) or matches($text, '^(\s*\n\s*)?\p{P}+(\s*\n\s*)?$'))"/>
  </xsl:function>

  <xsl:function name="norm:between-tokens" as="text()*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="
      $carrier//text()[not(ancestor::*[self::w | self::pc | self::desc | self::note | self::spanGrp])]"/>
  </xsl:function>

  <xsl:template match="text()" mode="norm:copy" as="text()?">
    <xsl:param name="layout" as="map(*)?" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="empty($layout)">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:when test="$layout?after(generate-id())">
        <xsl:value-of select="normalize-space() || ' '"/>
      </xsl:when>
      <xsl:when test="normalize-space() or not($layout?tokenized) or ancestor::desc or ancestor::note">
        <xsl:variable name="begun" as="xs:string"
          select="if (. is $layout?first) then replace(., '^\s*\n\s*', '') else ."/>
        <xsl:variable name="ended" as="xs:string"
          select="if (. is $layout?last) then replace($begun, '\s*\n\s*$', '') else $begun"/>
        <xsl:value-of select="if (lib:is-layout(.)) then ' ' else replace($ended, '\s*\n[ \t]\s*', ' ')"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- The space after an element goes before the anchor at its end, which rules of a higher priority add. -->
  <xsl:template match="u//*" mode="norm:copy" priority="3">
    <xsl:param name="layout" as="map(*)?" tunnel="yes"/>
    <xsl:if test="$layout ! ?before(generate-id(current()))"><xsl:text> </xsl:text></xsl:if>
    <xsl:next-match/>
    <xsl:if test="$layout ! ?after(generate-id(current()))"><xsl:text> </xsl:text></xsl:if>
  </xsl:template>

  <!-- What a space follows, as in writing: none comes before closing punctuation, nor round an apostrophe. -->
  <xsl:function name="norm:spaced-tokens" as="node()*">
    <xsl:param name="u" as="element(u)"/>
    <xsl:variable name="units" as="node()*" select="outermost(
      $u//*[self::w or self::pc or self::note or lib:is-event(.)] | norm:between-tokens($u)[normalize-space()])"/>
    <xsl:variable name="signs" as="node()*" select="$units[self::pc or self::text()]"/>
    <xsl:variable name="opening" as="node()*"
      select="$signs[matches(., '^[\p{Ps}¿¡]$')] | $signs[. = '&quot;'][position() mod 2 eq 1]"/>
    <xsl:for-each select="tail($units)">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="previous" as="node()" select="$units[$i]"/>
      <xsl:variable name="holds-on" as="xs:boolean" select="$previous/@join = ('right', 'both')
        or $previous[self::pc or self::text()][. = ('''', '’', '-', '_', '‿', ' ') or . intersect $opening]"/>
      <xsl:variable name="clings" as="xs:boolean" select="@join = ('left', 'both')
        or (self::pc or self::text()) and not(. intersect $opening) and (. = '-' or not(matches(., '^\p{Pd}$')))"/>
      <xsl:if test="not($holds-on or $clings)">
        <xsl:sequence select="norm:last-closed($previous, .)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- A space stays outside markup that a writer puts in brackets, and none parts two alternatives. -->
  <xsl:function name="norm:last-closed" as="node()?">
    <xsl:param name="previous" as="node()"/>
    <xsl:param name="next" as="node()"/>
    <xsl:variable name="closed" as="element()*" select="$previous/ancestor-or-self::* except $next/ancestor::*"/>
    <xsl:if test="not($closed[1]/parent::choice)">
      <xsl:sequence select="($closed[self::unclear | self::choice | self::del | self::foreign], $previous)[1]"/>
    </xsl:if>
  </xsl:function>

  <!-- In running text, an event or the end of a segment is a boundary between words. -->
  <xsl:function name="norm:boundaries" as="element()*">
    <xsl:param name="u" as="element(u)"/>
    <xsl:sequence select="
      $u//*[lib:is-event(.) or self::seg[not(seg)][parent::u or parent::seg]][not(ancestor::w)]"/>
  </xsl:function>

  <xsl:function name="norm:runs-on" as="xs:boolean">
    <xsl:param name="boundary" as="element()"/>
    <xsl:variable name="next" as="node()?"
      select="$boundary/following-sibling::node()[not(self::anchor or self::comment())][1]"/>
    <xsl:sequence select="
      $next and not(matches($next[self::text() or self::seg], '^[\s\p{Po}]'))
      and (not($boundary/self::seg) or matches($boundary, '\S$') and $next/self::*)"/>
  </xsl:function>

</xsl:stylesheet>
