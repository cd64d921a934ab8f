<?xml version="1.0" encoding="UTF-8"?>
<!--
  Parses the notation of a transcription convention into the markup of clause 6. TEI in, TEI out; render.xsl is the
  inverse. An utterance that is parsed or has tokens already is left as it is. See docs/conventions.md.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/core.xsl"/>
  <xsl:include href="../lib/notation/table.xsl"/>
  <xsl:include href="choice.xsl"/>
  <xsl:include href="patterns.xsl"/>
  <xsl:include href="lexer.xsl"/>
  <xsl:include href="nodes.xsl"/>
  <xsl:include href="brackets.xsl"/>
  <xsl:include href="overlaps.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="markup.xsl"/>
  <xsl:include href="words.xsl"/>
  <xsl:include href="spans.xsl"/>
  <xsl:include href="codes.xsl"/>
  <xsl:include href="chat/tiers.xsl"/>

  <xd:doc><xd:desc>Copies the transcript and parses its utterances. A rule that copies an utterance keeps it from
    being parsed.</xd:desc></xd:doc>
  <xsl:mode name="ts:parse" on-no-match="shallow-copy"/>

  <xsl:template match="/">
    <xsl:sequence select="
      lib:expect-root(., QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI transcript')[false()]"/>
    <xsl:sequence select="
      ts:warn('no-convention', 'The file declares no convention that is known here, so nothing is parsed.',
        ''[$convention eq 'auto' and empty($notation:table)])"/>
    <xsl:variable name="needed" as="xs:boolean" select="exists($notation:table) and //tei:u[notation:is-raw(.)]"/>
    <xsl:for-each select="node()[not(self::text())]">
      <xsl:sequence select="lib:line(0), .[not($needed)]"/>
      <xsl:apply-templates select=".[$needed]" mode="ts:parse"/>
    </xsl:for-each>
    <xsl:sequence select="lib:line(0)"/>
  </xsl:template>

  <xsl:function name="notation:is-raw" as="xs:boolean">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:sequence select="not($u/@source/id(translate(., '#', ''))[notation:is-record(.)] or $u/* and $u//(tei:w | tei:pc))"/>
  </xsl:function>

  <!-- Ids of tokens are the utterance's, a full stop and a code. The stop grows if the file has such ids already. -->
  <xsl:variable name="notation:stop" as="xs:string" select="
    let $rivals := //@xml:id[contains(., '.')][matches(., '\._*[wsm][0-9]')],
      $length := max((0, $rivals ! (string-length(replace(., '[^_]', '')) + 1)))
    return '.' || string-join((1 to $length) ! '_')"/>

  <xsl:function name="notation:id" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:value-of>
      <xsl:value-of select="$u/@xml:id"/>
      <xsl:for-each select="$u[not(@xml:id)]">_u<xsl:number level="any"/></xsl:for-each>
      <xsl:value-of select="$notation:stop"/>
    </xsl:value-of>
  </xsl:function>

  <xsl:template match="tei:timeline | tei:spanGrp" mode="ts:parse">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:u[notation:is-raw(.)]" mode="ts:parse">
    <xsl:variable name="id" as="xs:string" select="if (@xml:id) then @xml:id || $notation:stop else notation:id(.)"/>
    <xsl:variable name="read" as="map(*)*" select="notation:read(.)"/>
    <xsl:variable name="roles" as="xs:string*" select="distinct-values(($read, $read?atoms)?role)"/>
    <xsl:variable name="divided" as="xs:boolean" select="$notation:table?unit and not(tei:seg)"/>
    <xsl:variable name="lexemes" as="map(*)*" select="
      if ($roles = 'mark' and $divided and $notation:table?single) then notation:coded($read, .)
      else if ($roles = ('open', 'close')) then notation:bracketed($read, .)
      else $read"/>
    <xsl:variable name="all" as="map(*)*" select="notation:flattened($lexemes)"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:attribute name="source" select="'#' || $notation:record-id, @source"/>
      <xsl:apply-templates select="if ($divided) then notation:units($lexemes) else $lexemes" mode="notation:markup">
        <xsl:with-param name="u" select="." tunnel="yes"/>
        <xsl:with-param name="id" select="$id" tunnel="yes"/>
        <xsl:with-param name="points" tunnel="yes"
          select="if ($roles = 'overlap') then notation:overlap-points($all, .) else map {}"/>
        <xsl:with-param name="language" select="if ($roles = 'mark') then notation:language($all) else ()" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:copy>
    <xsl:if test="$roles = ('open', 'mark')">
      <xsl:call-template name="notation:spans">
        <xsl:with-param name="lexemes" select="$all"/>
        <xsl:with-param name="id" select="$id" tunnel="yes"/>
      </xsl:call-template>
    </xsl:if>
    <xsl:if test="$roles = ('unparsed', 'alternative', 'open', 'close') or *[not(self::tei:anchor)]">
      <xsl:sequence select="notation:report(., ($all[?role eq 'unparsed'], $lexemes[?role eq 'alternative'],
        .//*[notation:is-container(.)] ! notation:flattened(notation:inner(.))[?role eq 'unparsed']))"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="notation:flattened" as="map(*)*">
    <xsl:param name="lexemes" as="map(*)*"/>
    <xsl:sequence select="$lexemes ! (if (?role eq 'group') then notation:flattened(?members) else (., ?atoms))"/>
  </xsl:function>

  <!-- A message for each utterance, with the place in its text, since messages that say the same are folded. -->
  <xsl:function name="notation:report" as="empty-sequence()">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="unparsed" as="map(*)*"/>
    <xsl:if test="exists($unparsed)">
      <xsl:variable name="at" as="xs:integer" select="$unparsed[1]?at"/>
      <xsl:sequence select="ts:warn('unparsed',
        notation:whereabouts($u) || ': ' || string-join(distinct-values($unparsed?text) ! lib:quoted(.), ', ') || ' is not '
          || $notation:table?ident || ' here, and stays text.',
        'near ' || lib:quoted(substring($u, max((1, min(($at, string-length($u))) - 22)))))"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="notation:whereabouts" as="xs:string">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:variable name="time" as="xs:decimal?" select="lib:time-at(($u/@start, $u/../@start)[1])"/>
    <xsl:sequence select="
      (($u/@who, $u/../@who, $u/../@ana)[1] ! id(lib:target(.)) ! (@n, @xml:id)[1], 'An unnamed speaker')[1]
        || (if (exists($time)) then ' at ' || $time || ' s' else ' in ' || $u/@xml:id)"/>
  </xsl:function>

  <!-- An event of a description tier that is just one symbol becomes what the symbol means. -->
  <xsl:template match="(tei:body | tei:div)/tei:incident[@start][not(@rend | @source | @type)][count(node()) eq 1]
    [tei:desc[not(*)]]"
    mode="ts:parse">
    <xsl:variable name="text" as="xs:string" select="string()"/>
    <xsl:variable name="meant" as="element()?" select="notation:symbol(normalize-space($text), $notation:table)
      [@role = ('pause', 'event')][not(@speaker)][contains($text, normalize-space($text))]
      ! notation:element(., normalize-space($text), $notation:table)"/>
    <xsl:choose>
      <xsl:when test="$meant">
        <!-- Outside an utterance, a vocal or kinesic needs a speaker (6.3.2). -->
        <xsl:element name="{if (@who or $meant/self::tei:pause) then local-name($meant) else 'incident'}">
          <xsl:sequence select="@*, $meant/@*"/>
          <xsl:attribute name="rend" select="$text"/>
          <xsl:attribute name="source" select="'#' || $notation:record-id"/>
          <xsl:sequence select="$meant/node()"/>
        </xsl:element>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="."/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
