<?xml version="1.0" encoding="UTF-8"?>
<!--
  The points at which an utterance, event or token starts and ends. What the element does not state itself, it shares
  with those that it is aligned with or latched to. Failing that, it gets a point without a time.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:start" as="map(*)" cache="yes">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="stated" as="map(*)?" select="norm:stated-start($element)"/>
    <xsl:choose>
      <xsl:when test="exists($stated)">
        <xsl:sequence select="$stated"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="together" as="element()+" select="norm:closure($element, norm:start-partners#1)"/>
        <xsl:variable name="latched-to" as="element(u)?" select="$together[1][@trans = 'latching'] ! norm:previous(.)"/>
        <xsl:sequence select="
          ($together ! norm:stated-start(.), $latched-to ! norm:end(.), norm:own-point($together[1], ''))[1]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="norm:end" as="map(*)" cache="yes">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="stated" as="map(*)?" select="norm:stated-end($element)"/>
    <xsl:choose>
      <xsl:when test="exists($stated)">
        <xsl:sequence select="$stated"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="together" as="element()+" select="norm:closure($element, norm:end-partners#1)"/>
        <xsl:variable name="latching" as="element(u)*" select="$together ! norm:next(.)[@trans = 'latching']"/>
        <xsl:sequence select="($together ! norm:stated-end(.), $latching ! norm:stated-start(.),
          norm:own-point($together[1], '.end'))[1]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="norm:start-partners" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="(norm:partners($element), norm:targets($element/@start))[not(norm:is-instant(.))]"/>
  </xsl:function>

  <!-- Two things that only meet at an instant share no end, nor does an utterance share that of a word in another. -->
  <xsl:function name="norm:end-partners" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      if (exists(norm:marks($element))) then ()
      else (norm:partners($element), norm:targets($element/@end))[not(norm:is-instant(.) or ancestor::u)]"/>
  </xsl:function>

  <!-- A start is stated on the element or its block, by what it begins with, or by an anchor just before it. -->
  <xsl:function name="norm:stated-start" as="map(*)?">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="holders" as="element()+" select="$element, norm:block($element)"/>
    <xsl:sequence select="(
      $holders ! norm:named-point(@start),
      $holders ! norm:marks(.),
      norm:contents($element)[1]/self::* ! norm:edge-points(.),
      $holders[last()][not(ancestor::u)]/preceding-sibling::*[1]/self::anchor[not(norm:is-stand-in(.))]
        ! norm:edge-points(.))[1]"/>
  </xsl:function>

  <xsl:function name="norm:stated-end" as="map(*)?">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="norm:stated-end"/>
  </xsl:function>

  <xsl:mode name="norm:stated-end" on-no-match="fail"/>

  <xsl:template match="*" mode="norm:stated-end" as="map(*)?">
    <xsl:variable name="holders" as="element()+" select="., norm:block(.)"/>
    <xsl:variable name="named" as="map(*)*" select="$holders ! norm:named-point(@end)"/>
    <xsl:sequence select="if (exists($named)) then $named[1] else norm:implied-ends(., $holders)[1]"/>
  </xsl:template>

  <xsl:function name="norm:implied-ends" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="holders" as="element()+"/>
    <xsl:variable name="start" as="map(*)?" select="norm:stated-start($element)"/>
    <xsl:variable name="last" as="element()?" select="norm:contents($element)[last()]/self::*"/>
    <xsl:variable name="after" as="element(anchor)?"
      select="$holders[last()][not(ancestor::u)]/following-sibling::*[1]/self::anchor[not(norm:is-stand-in(.))]"/>
    <xsl:variable name="ends" as="map(*)*" select="
      $holders ! tail(norm:marks(.))[last()],
      ($start?time + norm:duration($element)) ! norm:point-at(., $element),
      $last/self::w ! (norm:named-point(@end), tail(norm:marks(.))[last()]),
      ($last/self::anchor, $after) ! norm:edge-points(.)"/>
    <xsl:sequence select="$ends[not(?id = $start?id)]"/>
  </xsl:function>

  <!-- The anchors, tokens and other text of an utterance, of which the first and last may give its bounds. -->
  <xsl:function name="norm:contents" as="node()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/descendant::node()[self::anchor[norm:is-aligned(.)] or self::w
      or self::text()[normalize-space()][not(ancestor::w or parent::pc)]]"/>
  </xsl:function>

  <xsl:function name="norm:edge-points" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      if ($element/self::anchor) then $element[norm:is-aligned(.)] ! norm:point(.)
      else (norm:named-point($element/@start), norm:marks($element))"/>
  </xsl:function>

  <!-- Whether the points say all that a @synch does. They do not if the element has other times. -->
  <xsl:function name="norm:is-honoured" as="xs:boolean">
    <xsl:param name="synch" as="attribute(synch)"/>
    <xsl:variable name="own" as="xs:string*" select="norm:outer-points($synch/..)?id"/>
    <xsl:sequence select="(norm:is-annotation($synch/..) or $synch/parent::when)
      and (every $target in norm:targets($synch) satisfies norm:outer-points($target)?id = $own)
      and (every $point in norm:written-points($synch) satisfies $point?id = $own)"/>
  </xsl:function>

  <xsl:function name="norm:outer-points" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="norm:outer-points"/>
  </xsl:function>

  <xsl:mode name="norm:outer-points" on-no-match="deep-skip"/>

  <xsl:template match="u//*[not(norm:is-instant(.) or self::spanGrp or self::span)]"
    mode="norm:outer-points" priority="1" as="map(*)+">
    <xsl:sequence select="norm:start(.), norm:end(.)"/>
  </xsl:template>

  <xsl:template match="*[norm:is-instant(.)]" mode="norm:outer-points" as="map(*)?">
    <xsl:sequence select="norm:point(.)"/>
  </xsl:template>

  <xsl:template match="*[norm:is-carrier(.)]" mode="norm:outer-points" as="map(*)*">
    <xsl:sequence select="norm:links(.) ! (?start, ?end)"/>
  </xsl:template>

  <xsl:template match="*[norm:is-block(.)]" mode="norm:outer-points" as="map(*)*">
    <xsl:apply-templates select="(norm:subject(.), spanGrp/span)[1]" mode="#current"/>
  </xsl:template>

  <!-- @trans speaks of the transition from the utterance before. -->
  <xsl:function name="norm:previous" as="element(u)?">
    <xsl:param name="u" as="element()"/>
    <xsl:sequence select="norm:transitions(norm:text($u))(generate-id($u))?previous"/>
  </xsl:function>

  <xsl:function name="norm:next" as="element(u)?">
    <xsl:param name="u" as="element()"/>
    <xsl:sequence select="norm:transitions(norm:text($u))(generate-id($u))?next"/>
  </xsl:function>

  <xsl:function name="norm:transitions" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="tei" as="element()"/>
    <xsl:variable name="all" as="element(u)*" select="if ($tei/text//u/@trans) then $tei/text//u else ()"/>
    <xsl:map>
      <xsl:for-each select="$all">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:map-entry key="generate-id()" select="map {'previous': $all[$i - 1], 'next': $all[$i + 1]}"/>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

</xsl:stylesheet>
