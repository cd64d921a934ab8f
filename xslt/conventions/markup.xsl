<?xml version="1.0" encoding="UTF-8"?>
<!-- From lexemes to the markup of clause 6, with a rule for each role. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="notation:markup" on-no-match="fail"/>

  <xsl:template match=".[?role eq 'words']" mode="notation:markup" priority="4">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:variable name="n" as="xs:integer" select="?n"/>
    <xsl:variable name="stem" as="xs:string" select="$id || 'w'"/>
    <xsl:for-each select="tokenize(?text)">
      <w><xsl:attribute name="xml:id" select="$stem || $n + position()"/>{.}</w>
      <xsl:text> </xsl:text>
    </xsl:for-each>
  </xsl:template>

  <xsl:template match=".[?role = ('space', 'letters')]" mode="notation:markup" priority="3">{?text}</xsl:template>

  <xsl:template match=".[?role = ('pc', 'end')]" mode="notation:markup" priority="2.5">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <pc>
      <xsl:attribute name="xml:id" select="$id || 'w' || ?n + 1"/>
      <xsl:sequence select="?symbol[@role eq 'pc']/@type"/>
      <xsl:value-of select="?text"/>
    </pc>
  </xsl:template>

  <xsl:template match=".[?role eq 'unit-end']" mode="notation:markup">
    <anchor type="unit-end"/>
  </xsl:template>

  <!--
    What a code applies to needs an id. A pause cannot outlast its utterance (6.2.3), so then it only has its
    spelling.
  -->
  <xsl:template match=".[?role = ('pause', 'gap', 'event')]" mode="notation:markup">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:param name="u" as="element(tei:u)" tunnel="yes"/>
    <xsl:variable name="element" as="element()" select="notation:finished(?symbol, ?text)"/>
    <xsl:variable name="own-id" as="xs:string?" select=".[exists(?codes)] ! ($id || notation:name(.))"/>
    <xsl:variable name="excess" as="attribute()?" select="$element/@dur[xs:decimal(translate(., 'PTS', ''))
      gt lib:time-at(($u/@end, $u/../@end)[1]) - lib:time-at(($u/@start, $u/../@start)[1]) + 0.05]"/>
    <xsl:copy select="$element">
      <xsl:if test="$own-id">
        <xsl:attribute name="xml:id" select="$own-id"/>
      </xsl:if>
      <xsl:sequence select="
        @* except $excess, node(),
        $excess ! ts:warn('pause-too-long', 'A pause is longer than its utterance, so it gets no duration.',
          notation:whereabouts($u) || ': ' || lib:quoted(../@rend))"/>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="notation:finished" as="element()" cache="yes">
    <xsl:param name="symbol" as="element()"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="notation:element($symbol, $text, $notation:table)"/>
  </xsl:function>

  <xsl:template match=".[?role eq 'group']" mode="notation:markup">
    <xsl:element name="{?symbol/@element}">
      <xsl:for-each select="?rend">
        <xsl:attribute name="rend" select="."/>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="?members?role = 'alternative'">
          <choice>
            <xsl:for-each-group select="map {'role': 'alternative'}, ?members"
              group-starting-with=".[?role eq 'alternative']">
              <seg type="alternative"><xsl:apply-templates select="tail(current-group())" mode="#current"/></seg>
            </xsl:for-each-group>
          </choice>
        </xsl:when>
        <xsl:otherwise>
          <xsl:apply-templates select="?members" mode="#current"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:element>
  </xsl:template>

  <xsl:template match=".[?role = ('unparsed', 'alternative')]" mode="notation:markup">{?text}</xsl:template>

  <xsl:template match=".[?role eq 'overlap']" mode="notation:markup">
    <xsl:param name="points" as="map(*)" tunnel="yes"/>
    <anchor type="overlap" subtype="{?symbol/@type}" rend="{?text}">
      <xsl:for-each select="$points(?at)">
        <xsl:attribute name="synch" select="."/>
      </xsl:for-each>
    </anchor>
  </xsl:template>

  <xsl:template match=".[?role eq 'node']" mode="notation:markup" priority="1.5">
    <xsl:sequence select="?node"/>
  </xsl:template>

  <xsl:template match=".[exists(?back)][?node/self::*]" mode="notation:markup" priority="2">
    <xsl:variable name="back" as="xs:integer" select="?back"/>
    <xsl:copy select="?node" copy-namespaces="no">
      <xsl:sequence select="@*"/>
      <xsl:attribute name="rend" select="@rend, 'back(' || $back || ')'"/>
    </xsl:copy>
  </xsl:template>

  <!-- Markup that the source had round some words, such as italics, stays, and its content is parsed. -->
  <xsl:template match=".[?role eq 'node'][?node/node()][notation:is-container(?node)]" mode="notation:markup" priority="2">
    <xsl:param name="id" as="xs:string" tunnel="yes"/>
    <xsl:variable name="inner" as="xs:string" select="$id || 'm' || ?at || '.'"/>
    <xsl:copy select="?node" copy-namespaces="no">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="notation:inner(.)" mode="#current">
        <xsl:with-param name="id" select="$inner" tunnel="yes"/>
        <xsl:with-param name="points" select="map {}" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="notation:is-container" as="xs:boolean">
    <xsl:param name="node" as="node()?"/>
    <xsl:sequence select="$node/self::tei:*/local-name() = ('hi', 'emph', 'foreign', 'seg', 'unclear', 'del', 'name',
      'persName', 'placeName', 'q', 'distinct', 'choice', 'orig', 'sic', 's', 'phr', 'rs')"/>
  </xsl:function>

  <!-- Spans are made for an utterance's own content only, so within other markup their signs stay text. -->
  <xsl:function name="notation:inner" as="map(*)*">
    <xsl:param name="container" as="element()"/>
    <xsl:sequence select="notation:bracketed(
      notation:read($container) ! (
        if ((., ?atoms)[?role = ('open', 'close', 'mark')]?symbol/@type)
        then (map:put(., 'role', 'unparsed'), ?atoms[?role eq 'node'])
        else .),
      $container)"/>
  </xsl:function>

</xsl:stylesheet>
