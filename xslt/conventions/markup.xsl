<?xml version="1.0" encoding="UTF-8"?>
<!--
  From lexemes to the markup of clause 6, with a rule for each role. words.xsl, units.xsl, spans.xsl and codes.xsl have
  more. Saxon tries rules for maps one by one, so those for the commonest roles have the highest priority.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:parse="urn:tei-spoken:private:parse"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="parse:markup" on-no-match="fail"/>

  <xsl:template match=".[?role eq 'words']" mode="parse:markup" priority="6">
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <xsl:variable name="tokens-before" as="xs:integer" select="?tokens-before"/>
    <xsl:variable name="word-prefix" as="xs:string" select="$id-prefix || 'w'"/>
    <xsl:variable name="of-codes" as="attribute()*"
      select="if (exists(?codes)) then parse:code-attributes(?codes, ()) else ()"/>
    <xsl:for-each select="tokenize(?text)">
      <w>
        <xsl:attribute name="xml:id" select="$word-prefix || $tokens-before + position()"/>
        <xsl:sequence select="$of-codes"/>
        <xsl:value-of select="."/>
      </w>
      <xsl:text> </xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match=".[?role = ('space', 'letters')]" mode="parse:markup" priority="5">{?text}</xsl:template>

  <xsl:template match=".[?role = ('unparsed', 'alternative')]" mode="parse:markup">{?text}</xsl:template>

  <xsl:template match=".[?role = ('pc', 'end')]" mode="parse:markup" priority="3">
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <pc>
      <xsl:attribute name="xml:id" select="$id-prefix || 'w' || ?tokens-before + 1"/>
      <xsl:sequence select="?symbol[@role eq 'pc']/@type"/>
      <xsl:value-of select="?text"/>
    </pc>
  </xsl:template>

  <!-- What a code applies to needs an id. -->
  <xsl:template match=".[?role = ('pause', 'gap', 'event')]" mode="parse:markup" priority="2.25">
    <xsl:param name="parse:transcript" as="node()" tunnel="yes"/>
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <xsl:param name="u" as="element(tei:u)" tunnel="yes"/>
    <xsl:variable name="lexeme" as="map(*)" select="."/>
    <xsl:copy select="parse:element(?symbol, ?text, $parse:transcript)">
      <xsl:if test="exists($lexeme?codes)">
        <xsl:attribute name="xml:id" select="$id-prefix || parse:id-suffix($lexeme)"/>
      </xsl:if>
      <xsl:choose>
        <xsl:when test="@dur and parse:outlasts(@dur, $u)">
          <xsl:sequence select="@* except @dur"/>
          <xsl:sequence select="
            ts:warn('pause-too-long', 'A pause is longer than its utterance, so it gets no duration.',
              parse:place($u, parse:whereabouts($u) || ': ' || lib:quoted(@rend)))"/>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="@*, node()"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="parse:element" as="element()" cache="yes">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="transcript" as="node()"/>
    <xsl:sequence select="notation:element($symbol, $text, parse:table($transcript))"/>
  </xsl:function>

  <!-- A pause cannot outlast its utterance (6.2.3). One that is rounded to a tenth of a second may seem to. -->
  <xsl:function name="parse:outlasts" as="xs:boolean?">
    <xsl:param name="duration" as="attribute(dur)"/>
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="start" as="xs:decimal?" select="lib:time-at(($u/@start, $u/../@start)[1])"/>
    <xsl:variable name="end" as="xs:decimal?" select="lib:time-at(($u/@end, $u/../@end)[1])"/>
    <xsl:sequence select="xs:decimal(translate($duration, 'PTS', '')) gt $end - $start + 0.05"/>
  </xsl:function>

  <xsl:template match=".[?role eq 'group']" mode="parse:markup">
    <xsl:element name="{?symbol/@element}">
      <xsl:if test="?rend">
        <xsl:attribute name="rend" select="?rend"/>
      </xsl:if>
      <xsl:apply-templates select="." mode="parse:members"/>
    </xsl:element>
  </xsl:template>

  <xsl:mode name="parse:members" on-no-match="fail"/>

  <xsl:template match="." mode="parse:members">
    <xsl:apply-templates select="?members" mode="parse:markup"/>
  </xsl:template>

  <xsl:template match=".[?members?role = 'alternative']" mode="parse:members">
    <choice>
      <xsl:for-each-group select="map {'role': 'alternative'}, ?members"
        group-starting-with=".[?role eq 'alternative']">
        <seg type="alternative"><xsl:apply-templates select="tail(current-group())" mode="parse:markup"/></seg>
      </xsl:for-each-group>
    </choice>
  </xsl:template>

  <xsl:template match=".[?role eq 'overlap']" mode="parse:markup">
    <xsl:param name="overlap-points" as="map(*)" tunnel="yes"/>
    <anchor type="overlap" subtype="{?symbol/@type}" rend="{?text}">
      <xsl:if test="map:contains($overlap-points, ?offset)">
        <xsl:attribute name="synch" select="$overlap-points(?offset)"/>
      </xsl:if>
    </anchor>
  </xsl:template>

  <xsl:template match=".[?role eq 'node']" mode="parse:markup" priority="1.5">
    <xsl:sequence select="?node"/>
  </xsl:template>

  <xsl:template match=".[exists(?back)][?node/self::*]" mode="parse:markup" priority="2">
    <xsl:variable name="back" as="xs:integer" select="?back"/>
    <xsl:copy select="?node" copy-namespaces="no">
      <xsl:sequence select="@*"/>
      <xsl:attribute name="rend" select="@rend, 'back(' || $back || ')'"/>
    </xsl:copy>
  </xsl:template>

  <!-- Markup that the source had round some words, such as italics, stays, and its content is parsed. -->
  <xsl:template match=".[?role eq 'node'][?node/node()][parse:is-container(?node)]" mode="parse:markup" priority="2">
    <xsl:param name="table" as="map(*)" tunnel="yes"/>
    <xsl:param name="id-prefix" as="xs:string" tunnel="yes"/>
    <xsl:variable name="inner-prefix" as="xs:string" select="$id-prefix || parse:id-suffix(.) || '.'"/>
    <xsl:copy select="?node" copy-namespaces="no">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="parse:contained(., $table)" mode="#current">
        <xsl:with-param name="id-prefix" select="$inner-prefix" tunnel="yes"/>
        <xsl:with-param name="overlap-points" select="map {}" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="parse:is-container" as="xs:boolean">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="$node/self::tei:*/local-name() = ('hi', 'emph', 'foreign', 'seg', 'unclear', 'del', 'name',
      'persName', 'placeName', 'q', 'distinct', 'choice', 'orig', 'sic', 's', 'phr', 'rs')"/>
  </xsl:function>

  <!--
    The lexemes of a container. Spans are made for an utterance's own content only, so here their signs stay text.
  -->
  <xsl:function name="parse:contained" as="map(*)*">
    <xsl:param name="container" as="element()"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="lexemes" as="map(*)*">
      <xsl:for-each select="parse:content($container, $table) => parse:placed(0)">
        <xsl:variable name="needs-span" as="xs:boolean"
          select="exists((., ?atoms)[?role = ('open', 'close', 'mark')]?symbol/@type)"/>
        <xsl:sequence select="if ($needs-span) then (map:put(., 'role', 'unparsed'), ?atoms[?role eq 'node']) else ."/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="parse:with-brackets($lexemes, $container, $table)"/>
  </xsl:function>

</xsl:stylesheet>
