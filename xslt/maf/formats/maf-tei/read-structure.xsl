<?xml version="1.0" encoding="UTF-8"?>
<!-- Sentences and choices. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:m="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../../common/readings.xsl"/>

  <!--
    The comments of each token that begins a sentence, by generate-id(). A sentence is an s; where there is none, it
    ends with its paragraph or at an end sign. Our own TEI has them as descriptions, and one paragraph needs no marks.
  -->
  <xsl:function name="maf:sentences" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:variable name="tokens" as="element()*" select="if (maf:is-ours($tei)) then () else maf:tokens($tei)"/>
    <xsl:variable name="has-paragraphs" as="xs:boolean" select="exists(($tokens/maf:paragraph(.))[2])"/>
    <xsl:variable name="openers" as="element()*">
      <xsl:for-each-group select="$tokens" group-adjacent="generate-id((ancestor::s[1], maf:paragraph(.))[1])">
        <xsl:choose>
          <xsl:when test="ancestor::s"><xsl:sequence select="."/></xsl:when>
          <xsl:otherwise>
            <xsl:for-each-group select="current-group()" group-ending-with="*[matches(., '^[.?!。？！]+$')]">
              <xsl:sequence select="."/>
            </xsl:for-each-group>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:map>
      <xsl:for-each select="if ($has-paragraphs or $tokens/ancestor::s) then $openers else ()">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:variable name="lines" as="xs:string+">
          <xsl:if test="$has-paragraphs and not(maf:paragraph(.) is $openers[$n - 1] ! maf:paragraph(.))">
            <xsl:sequence select="'# newpar'"/>
          </xsl:if>
          <xsl:sequence select="'# sent_id = ' || (ancestor::s[1] ! (@xml:id, @n), $n)[1], 'text'"/>
        </xsl:variable>
        <xsl:for-each select="., maf:rivals(.)">
          <xsl:map-entry key="generate-id()" select="string-join($lines, '&#10;')"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:map>
  </xsl:function>

  <xsl:function name="maf:paragraph" as="element()?">
    <xsl:param name="token" as="element()"/>
    <xsl:sequence select="$token/ancestor::*[self::p or self::ab or self::head or self::l or self::item][1]"/>
  </xsl:function>

  <!-- If a token begins a choice, the first tokens of the other alternatives. -->
  <xsl:function name="maf:rivals" as="element()*">
    <xsl:param name="token" as="element()"/>
    <xsl:variable name="firsts" as="element()*"
      select="$token/ancestor::choice[1]/*/descendant-or-self::*[maf:is-token(.)][1]"/>
    <xsl:sequence select="if ($firsts[1] is $token) then tail($firsts)[not(ancestor::choice[1]//s)] else ()"/>
  </xsl:function>

  <!-- A choice is a lattice of tokens, and one of word-forms if any of the tokens is analysed. -->
  <xsl:template match="choice[*[2]]" mode="ts:read" as="node()*">
    <xsl:variable name="paths" as="array(element())*">
      <xsl:for-each select="*">
        <xsl:variable name="read" as="node()*"><xsl:apply-templates select="." mode="#current"/></xsl:variable>
        <xsl:sequence select="array {$read[self::*]}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="spoken" as="array(element())*" select="$paths[?*/descendant-or-self::m:token]"/>
    <xsl:variable name="lattices" as="element()*">
      <xsl:if test="exists($spoken)">
        <fsm tinit="S0" tfinal="S1">
          <xsl:sequence select="
            $spoken ! maf:transitions(?*[descendant-or-self::m:token], 'S0', 'S1', 'A' || position() || '.')"/>
        </fsm>
      </xsl:if>
      <xsl:if test="$paths?*[descendant-or-self::m:wordForm]">
        <fsm init="S0" final="S1">
          <xsl:sequence select="$paths ! maf:transitions(maf:words-of(.), 'S0', 'S1', 'A' || position() || '.')"/>
        </fsm>
      </xsl:if>
    </xsl:variable>
    <xsl:if test="exists($spoken) and count($spoken) lt count($paths)">
      <xsl:sequence select="ts:loss('lost-ambiguity', 'A lattice has no path for an alternative without tokens.', .)"/>
    </xsl:if>
    <xsl:sequence select="lib:indented($lattices, 1)"/>
  </xsl:template>

  <!-- A path without word-forms gets an empty one for each token, so that it is a reading too. -->
  <xsl:function name="maf:words-of" as="element()*">
    <xsl:param name="path" as="array(element())"/>
    <xsl:sequence select="$path?*[descendant-or-self::m:wordForm]"/>
    <xsl:if test="not($path?*[descendant-or-self::m:wordForm])">
      <xsl:for-each select="$path?*[self::m:token]">
        <wordForm tokens="#{@xml:id}"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- A choice within a token gives its text, and its normal form. -->
  <xsl:function name="maf:normal-form" as="element()?">
    <xsl:param name="choice" as="element(choice)"/>
    <xsl:sequence select="$choice[count(*) eq 2][sic or orig or abbr]/(corr | reg | expan)"/>
  </xsl:function>

  <xsl:function name="maf:token-text" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="normal" as="xs:boolean"/>
    <xsl:value-of>
      <xsl:apply-templates select="$token/node()" mode="maf:token-text">
        <xsl:with-param name="normal" select="$normal" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:value-of>
  </xsl:function>

  <xsl:mode name="maf:token-text" on-no-match="text-only-copy"/>

  <!-- White space beside the words of a contraction is layout. -->
  <xsl:template match="fs | note | *[w or choice]/text()[not(normalize-space())]" mode="maf:token-text"/>

  <xsl:template match="choice" mode="maf:token-text">
    <xsl:param name="normal" as="xs:boolean" tunnel="yes"/>
    <xsl:variable name="corrected" as="element()?" select="maf:normal-form(.)"/>
    <xsl:apply-templates select="if ($normal and $corrected) then $corrected else (* except $corrected)[1]"
      mode="#current"/>
  </xsl:template>

</xsl:stylesheet>
