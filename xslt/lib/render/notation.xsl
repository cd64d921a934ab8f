<?xml version="1.0" encoding="UTF-8"?>
<!--
  The inverse of conventions/parse.xsl: from the markup of a parsed utterance to a convention's notation. An
  original spelling in @rend is used only while it still means what the element says.

  The rules get the tunnel parameter "rendering": the table that was parsed ("from"), the one to write ("to"), and
  whether these are the "same".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../notation/table.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="symbols.xsl"/>
  <xsl:include href="marks.xsl"/>

  <xd:doc><xd:desc>The convention in which to write parsed utterances: hiat, gat, cgat, dt, chat or generic. By
    default it is the one that they were parsed from.</xd:desc></xd:doc>
  <xsl:param name="render-convention" as="xs:string?" select="()"/>

  <!--
    A writer overrides this to name the convention of its format. $parsed names the one that the utterance was parsed
    from, if any.
  -->
  <xsl:function name="lib:target-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:param name="parsed" as="xs:string?"/>
  </xsl:function>

  <!-- Whether the writer's convention comes before render-convention. -->
  <xsl:variable name="lib:convention-is-forced" as="xs:boolean" select="false()"/>

  <!-- Whether the writer wants notation as lib:sign elements, to tell it from typed text. -->
  <xsl:variable name="lib:marks-notation" as="xs:boolean" select="false()"/>

  <xsl:function name="lib:convention-of" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="($node/ancestor-or-self::tei:u[1] ! notation:rendering(.))?to?name[. ne 'generic']"/>
  </xsl:function>

  <xsl:function name="lib:is-verbatim" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="boolean(($node/ancestor-or-self::tei:u[1] ! notation:rendering(.))?same)"/>
  </xsl:function>

  <xsl:function name="lib:is-unit" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="
      $node/self::tei:seg/@type = ('utterance', 'intonation-phrase', 'intonation-unit', 'contribution')"/>
  </xsl:function>

  <xsl:function name="lib:rendered-nodes" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:apply-templates select="$nodes" mode="ts:render">
      <xsl:with-param name="rendering" select="$nodes[1]/ancestor-or-self::tei:u[1] ! notation:rendering(.)"
        tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:variable name="lib:notation-elements" as="xs:string+"
    select="'w', 'pc', 'seg', 'anchor', 'pause', 'gap', 'vocal', 'kinesic', 'incident', 'desc', 'unclear', 'choice'"/>

  <!-- The rendering for each parse that the header of a document records, by the pointer to that record. -->
  <xsl:function name="notation:renderings" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:variable name="headers" as="element(tei:teiHeader)*"
      select="$root/(., *, tei:teiCorpus//tei:TEI)/tei:teiHeader"/>
    <xsl:sequence select="map:merge($headers/tei:encodingDesc/*[notation:is-record(.)][@n = $notation:names]
      ! map:entry('#' || @xml:id, notation:recorded-rendering(.)))"/>
  </xsl:function>

  <xsl:function name="notation:recorded-rendering" as="map(*)">
    <xsl:param name="record" as="element(tei:transcriptionDesc)"/>
    <xsl:variable name="header" as="element(tei:teiHeader)" select="$record/../.."/>
    <xsl:variable name="from" as="map(*)"
      select="notation:table($record/@n, lib:kept($header/.., 'tei-spoken', $record/@xml:id)/ts:convention, $header)"/>
    <xsl:variable name="own" as="xs:string?" select="lib:target-convention($header/parent::tei:TEI, $record/@n)"/>
    <xsl:variable name="name" as="xs:string" select="
      if ($lib:convention-is-forced) then $own else ($render-convention ! lower-case(.), $own, $record/@n)[1]"/>
    <xsl:variable name="same" as="xs:boolean" select="$name eq $record/@n"/>
    <xsl:sequence select="map {'from': $from, 'same': $same,
      'to': if ($same) then $from else notation:table($name, (), $header)}"/>
  </xsl:function>

  <xsl:function name="lib:is-parsed" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="exists(notation:rendering($element))"/>
  </xsl:function>

  <!-- What was parsed names the header's record first in its @source. -->
  <xsl:function name="notation:rendering" as="map(*)?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="notation:renderings(root($element))(substring-before($element/@source || ' ', ' '))"/>
  </xsl:function>

  <!-- The convention that the text is changed to, if it is. -->
  <xsl:function name="lib:new-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="notation:renderings(root($tei))?*[not(?same)][1]?to?ident"/>
  </xsl:function>

  <!-- Says so if render-convention has nothing to work on. -->
  <xsl:function name="lib:check-rendering" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:if test="exists($render-convention) and map:size(notation:renderings(root($tei))) eq 0">
      <xsl:sequence select="ts:warn('no-convention', 'The transcript is not parsed, so it cannot be written in another
        convention. Name its own with the parameter convention.',
        string(notation:layers(lower-case($render-convention))[1]/@ident))"/>
    </xsl:if>
  </xsl:function>

  <xsl:template match="tei:u[@source][lib:is-parsed(.)]" mode="lib:content" as="node()*" priority="2">
    <xsl:variable name="rendering" as="map(*)" select="notation:rendering(.)"/>
    <xsl:variable name="nodes" as="node()*">
      <xsl:apply-templates select="." mode="ts:render">
        <xsl:with-param name="rendering" select="$rendering" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="
      if ($nodes[not(self::text())]) then notation:joined($nodes, $rendering?same)
      else string-join($nodes)[.] ! lib:text(.)"/>
  </xsl:template>

  <xsl:template match="*[@source][@rend][lib:is-parsed(.)]" mode="lib:content" as="node()*" priority="1">
    <xsl:text>{replace(@rend, '\S.*', '', 's')}</xsl:text>
    <xsl:apply-templates select="." mode="ts:render">
      <xsl:with-param name="rendering" select="notation:rendering(.)" tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:text>{replace(@rend, '^.*\S', '', 's')}</xsl:text>
  </xsl:template>

  <!-- One text node between two anchors, and each anchor that was written inside a symbol back in its place. -->
  <xsl:function name="notation:joined" as="node()*">
    <xsl:param name="nodes" as="node()*"/>
    <xsl:param name="exact" as="xs:boolean"/>
    <xsl:variable name="text" as="xs:string" select="string-join($nodes[self::text()])"/>
    <xsl:iterate select="$nodes">
      <xsl:param name="at" as="xs:integer" select="0"/>
      <xsl:param name="done" as="xs:integer" select="0"/>
      <xsl:on-completion select="substring($text, $done + 1)[.] ! lib:text(.)"/>
      <xsl:variable name="back" as="xs:string?"
        select="@rend[$exact][matches(., 'back\([0-9]+\)$')] ! replace(., '^.*\(|\)$', '')"/>
      <xsl:variable name="cut" as="xs:integer"
        select="if (self::text()) then $done else max(($done, $at - xs:integer(($back, 0)[1])))"/>
      <xsl:if test="not(self::text())">
        <xsl:sequence select="substring($text, $done + 1, $cut - $done)[.] ! lib:text(.), ."/>
      </xsl:if>
      <xsl:next-iteration>
        <xsl:with-param name="at" select="if (self::text()) then $at + string-length() else $at"/>
        <xsl:with-param name="done" select="$cut"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    Every node passes through ts:render first, so that a user's rule comes before the convention's. The rules of
    notation:sign give the convention's notation for an element, or $notation:no-sign to have it written as in any other
    TEI.
  -->
  <xsl:mode name="notation:sign" on-no-match="fail"/>

  <xsl:variable name="notation:no-sign" as="element()"><notation:no-sign/></xsl:variable>

  <xsl:template match="tei:u[@source]//* | *[@source][@rend][not(self::tei:u)]" mode="ts:render" priority="9">
    <xsl:param name="rendering" as="map(*)?" tunnel="yes"/>
    <xsl:variable name="sign" as="node()*">
      <xsl:if test="exists($rendering)">
        <xsl:apply-templates select="." mode="notation:sign"/>
      </xsl:if>
    </xsl:variable>
    <xsl:choose>
      <xsl:when test="empty($rendering) or $sign[1] is $notation:no-sign"><xsl:next-match/></xsl:when>
      <xsl:otherwise><xsl:sequence select="$sign"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="*" mode="notation:sign">
    <xsl:sequence select="$notation:no-sign"/>
  </xsl:template>

  <xsl:template match="text()" mode="ts:render">
    <xsl:param name="rendering" as="map(*)?" tunnel="yes"/>
    <xsl:param name="capitals" as="xs:boolean" select="false()" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="empty($rendering)"><xsl:sequence select="."/></xsl:when>
      <xsl:when test="$capitals">{upper-case(.)}</xsl:when>
      <xsl:when test="not($rendering?same) and $rendering?to?capitals = 'accent' and . ne lower-case(.)">
        <xsl:sequence select="notation:lost('the capitals of ordinary spelling', .., $rendering)"/>
        <xsl:text>{lower-case(.)}</xsl:text>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="."/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
