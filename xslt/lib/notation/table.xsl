<?xml version="1.0" encoding="UTF-8"?>
<!--
  Loads a convention's table, and says what a symbol means. The parser and the renderer share this, so that they
  cannot disagree. A loaded table is a map; its "symbols" are in the order in which they are tried.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="notation:names" as="xs:string+" select="'hiat', 'gat', 'cgat', 'dt', 'chat', 'generic'"/>

  <!-- Some symbols name a speaker or a language of the transcript's header. -->
  <xsl:function name="notation:table" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="additions" as="element(ts:convention)*"/>
    <xsl:param name="header" as="element(tei:teiHeader)?"/>
    <xsl:variable name="layers" as="element(ts:convention)+" select="$additions, notation:layers($name)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="
      fold-right($layers, (), function ($layer, $below) {
        $layer/ts:symbol[not(@name = $below/@name)],
        for $old in $below return ($layer/ts:symbol[@name = $old/@name], $old)[1]
      })[not(@role = 'none')]"/>
    <xsl:variable name="profile" as="element()*" select="$header/tei:profileDesc"/>
    <xsl:variable name="events" as="array(*)*" select="($layers, notation:layers('generic')) ! ts:events[normalize-space()]
      ! [string(@element), string-join(tokenize(.) ! replace(notation:quoted(.), '\\\*$', '\\p{L}*'), '|')]"/>
    <xsl:variable name="signs" as="element()*" select="$symbols[
      @role = ('pause', 'event', 'gap', 'pc', 'word', 'end', 'open', 'close', 'alternative', 'overlap', 'mark')]"/>
    <xsl:variable name="table" as="map(*)" select="map {
      'name': $name,
      'symbols': $symbols,
      'letters': string-join($layers ! ts:letters ! normalize-space()),
      'events': $events ! [?1, '^\s*(' || ?2 || ')(\P{L}|$)'],
      'patterns': $signs ! [., '^(?:' || notation:pattern(.) || ')$'],
      'speakers': map:merge($profile//tei:person[@n][@xml:id] ! map:entry(string(@n), '#' || @xml:id)),
      'languages': $profile/tei:langUsage/tei:language/@ident ! string()}"/>
    <xsl:sequence select="map:merge(($table, $layers ! @* ! map:entry(name(), string())))"/>
  </xsl:function>

  <xsl:function name="notation:layers" as="element(ts:convention)+">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="
      if ($name = $notation:names) then doc('tables/' || $name || '.xml')/* ! (., @extends ! notation:layers(.))
      else ts:fail('bad-parameter', 'There is no convention ' || lib:quoted($name) || '. There are: '
        || string-join($notation:names, ', ') || '.', ())"/>
  </xsl:function>

  <xsl:function name="notation:quoted" as="xs:string">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="replace($text, '[\\.?*+^$|(){}\[\]\-]', '\\$0')"/>
  </xsl:function>

  <xsl:function name="notation:pattern" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:sequence select="if ($symbol/@pattern) then $symbol/@pattern else notation:quoted($symbol/@text)"/>
  </xsl:function>

  <!-- The symbol that a spelling stands for. -->
  <xsl:function name="notation:symbol" as="element(ts:symbol)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?patterns[matches($text, ?2)][1]?1"/>
  </xsl:function>

  <!-- The part of a spelling that varies, such as a duration or a description. -->
  <xsl:function name="notation:value" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="
      if (contains($symbol/@text, '{}')) then replace($text, '^(?:' || $symbol/@pattern || ')$', '$1')
      else string($symbol/@desc)"/>
  </xsl:function>

  <!-- The inverse of notation:value. -->
  <xsl:function name="notation:spelling" as="xs:string">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="$symbol/@text ! string(
      if (contains(., '{}')) then substring-before(., '{}') || $value || substring-after(., '{}') else .)"/>
  </xsl:function>

  <!-- The element for a pause, gap or event. -->
  <xsl:function name="notation:element" as="element()">
    <xsl:param name="symbol" as="element(ts:symbol)"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="value" as="xs:string" select="notation:value($symbol, $text)"/>
    <xsl:choose>
      <xsl:when test="$symbol/@role eq 'pause'">
        <pause>
          <xsl:sequence select="$symbol/@type"/>
          <xsl:for-each select="notation:seconds($value)">
            <xsl:attribute name="dur" select="'PT' || . || 'S'"/>
          </xsl:for-each>
          <xsl:attribute name="rend" select="$text"/>
        </pause>
      </xsl:when>
      <xsl:when test="$symbol/@role eq 'gap'">
        <gap reason="{($symbol/@type, 'incomprehensible')[1]}">
          <xsl:for-each select="$symbol/@syllable">
            <xsl:attribute name="unit" select="'syllable'"/>
            <xsl:attribute name="quantity"
              select="string-length(translate($value, string(../@between), '')) idiv string-length()"/>
          </xsl:for-each>
          <xsl:attribute name="rend" select="$text"/>
        </gap>
      </xsl:when>
      <xsl:otherwise>
        <xsl:element name="{($symbol/@element, $table?events[matches($value, ?2, 'i')]?1, 'incident')[1]}">
          <xsl:variable name="who" as="xs:string?"
            select="$symbol/@speaker ! $table?speakers(substring-before($value, .))"/>
          <xsl:where-populated><xsl:attribute name="who" select="$who"/></xsl:where-populated>
          <xsl:attribute name="rend" select="$text"/>
          <desc>{if ($who) then substring-after($value, $symbol/@speaker) else $value}</desc>
        </xsl:element>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Seconds, perhaps after minutes and a colon. -->
  <xsl:function name="notation:seconds" as="xs:decimal?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
      if (contains($value, ':'))
      then lib:number(substring-before($value, ':')) * 60 + lib:number(substring-after($value, ':'))
      else lib:number($value)"/>
  </xsl:function>

  <!-- The usual symbol for a bracket or mark with that label. -->
  <xsl:function name="notation:marker" as="element(ts:symbol)?">
    <xsl:param name="role" as="xs:string"/>
    <xsl:param name="type" as="xs:string?"/>
    <xsl:param name="label" as="xs:string?"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?symbols[@type = $type][@role = $role][not(@desc != $label)][1]"/>
  </xsl:function>

  <!-- What prefixes and suffixes, each a map of its "symbol" and "text", say of a word in a unit of that language. -->
  <xsl:function name="notation:affix-attributes" as="attribute()*">
    <xsl:param name="affixes" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:param name="language" as="xs:string?"/>
    <xsl:for-each select="
      ($affixes[not(?symbol/@attribute)] ! (?symbol/@type, notation:value(?symbol, ?text)[.]))[position() le 2]">
      <xsl:attribute name="{if (position() eq 1) then 'type' else 'subtype'}" select="."/>
    </xsl:for-each>
    <!-- No code means the transcript's other language, and a code that is no tag means several. -->
    <xsl:for-each select="$affixes[?symbol/@attribute = 'xml:lang'][1] ! notation:value(?symbol, ?text)">
      <xsl:attribute name="xml:lang" select="if (.) then (lib:language-tag(.), 'mul')[1]
        else ($table?languages[. ne ($language, $table?languages)[1]], 'und')[1]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- The header's record of a parse, as opposed to a convention that the source declared. -->
  <xsl:function name="notation:is-record" as="xs:boolean">
    <xsl:param name="description" as="element()"/>
    <xsl:sequence select="exists($description/self::tei:transcriptionDesc/tei:desc[@type = 'parsed'])"/>
  </xsl:function>

</xsl:stylesheet>
