<?xml version="1.0" encoding="UTF-8"?>
<!--
  Loads a convention's table. docs/reference/conventions.md explains the tables.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="notation:names" as="xs:string+"
    select="'hiat', 'gat', 'cgat', 'dt', 'chat', 'jefferson', 'generic'"/>

  <!-- The roles of symbols that can stand between words. Those of the other roles occur only in a word. -->
  <xsl:variable name="notation:sign-roles" as="xs:string+"
    select="'pause', 'event', 'gap', 'pc', 'word', 'end', 'open', 'close', 'alternative', 'overlap', 'mark'"/>

  <!--
    A loaded table is a map. It has an entry for each attribute of ts:convention, such as "ident" and "unit", and:

      name       the name of its file
      symbols    its ts:symbol elements, in the order in which they are tried
      by-role    a map from each role to its symbols
      signs      those of the symbols that can stand between words
      letters    the inside of a character class
      events     the ts:events elements, whose words tell what kind of event a description is
      speakers   a map from each speaker's code in the header to a pointer
      languages  the header's language tags
  -->
  <xsl:function name="notation:table" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="additions" as="element(ts:convention)*"/>
    <xsl:param name="header" as="element(tei:teiHeader)?"/>
    <xsl:variable name="persons" as="element(tei:person)*" select="$header/tei:profileDesc//tei:person[@n][@xml:id]"/>
    <xsl:sequence select="notation:convention($name, $additions)
      => map:put('speakers', map:merge($persons ! map:entry(string(@n), '#' || @xml:id)))
      => map:put('languages', $header/tei:profileDesc/tei:langUsage/tei:language/@ident ! string())"/>
  </xsl:function>

  <!-- The entries that do not depend on a transcript. -->
  <xsl:function name="notation:convention" as="map(*)" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="additions" as="element(ts:convention)*"/>
    <xsl:variable name="layers" as="element(ts:convention)+" select="$additions, notation:layers($name)"/>
    <xsl:variable name="symbols" as="element(ts:symbol)*" select="notation:symbols($layers)[not(@role = 'none')]"/>
    <xsl:variable name="event-lists" as="element(ts:events)*"
      select="($layers, notation:layers('generic')) ! ts:events[normalize-space()]"/>
    <xsl:variable name="table" as="map(*)">
      <xsl:map>
        <xsl:map-entry key="'name'" select="$name"/>
        <xsl:map-entry key="'symbols'" select="$symbols"/>
        <xsl:map-entry key="'by-role'"
          select="map:merge($symbols ! map:entry(string(@role), .), map {'duplicates': 'combine'})"/>
        <xsl:map-entry key="'signs'" select="$symbols[@role = $notation:sign-roles]"/>
        <xsl:map-entry key="'letters'" select="string-join($layers ! ts:letters ! normalize-space())"/>
        <xsl:map-entry key="'events'" select="$event-lists"/>
      </xsl:map>
    </xsl:variable>
    <xsl:sequence select="map:merge(($table, $layers ! @* ! map:entry(name(), string())))"/>
  </xsl:function>

  <!-- A convention's own table, followed by those that it extends. -->
  <xsl:function name="notation:layers" as="element(ts:convention)+">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="doc('tables/' || $name || '.xml')/* ! (., @extends ! notation:layers(.))"/>
  </xsl:function>

  <!-- The name that a parameter gives, unless it is none of those that it may have. -->
  <xsl:function name="notation:known" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="names" as="xs:string+"/>
    <xsl:sequence select="
      if ($name = $names) then $name
      else ts:fail('bad-parameter', 'There is no convention ' || lib:quoted($name) || '. There are: '
        || string-join($names, ', ') || '.', ())"/>
  </xsl:function>

  <!-- The conventions that a header names, in words such as "HIAT (simplified)". -->
  <xsl:function name="notation:declared" as="xs:string*">
    <xsl:param name="header" as="element(tei:teiHeader)*"/>
    <xsl:for-each select="$header/tei:encodingDesc/tei:transcriptionDesc/@ident">
      <xsl:variable name="declaration" as="xs:string" select="lower-case(.)"/>
      <xsl:for-each select="$notation:names">
        <xsl:variable name="pattern" as="xs:string?" select="notation:layers(.)[1]/@declared-as"/>
        <xsl:if test="$pattern and matches($declaration, '(^|[^a-z])(' || $pattern || ')([^a-z]|$)')">
          <xsl:sequence select="."/>
        </xsl:if>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <!-- A layer's new symbols come first. Any other takes the place of its namesake in the layers below. -->
  <xsl:function name="notation:symbols" as="element(ts:symbol)*">
    <xsl:param name="layers" as="element(ts:convention)*"/>
    <xsl:if test="$layers">
      <xsl:variable name="own" as="element(ts:symbol)*" select="head($layers)/ts:symbol"/>
      <xsl:variable name="inherited" as="element(ts:symbol)*" select="notation:symbols(tail($layers))"/>
      <xsl:sequence select="$own[not(@name = $inherited/@name)]"/>
      <xsl:for-each select="$inherited">
        <xsl:sequence select="($own[@name = current()/@name], .)[1]"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The header's record of a parse, as opposed to a convention that the source declared. -->
  <xsl:function name="notation:is-record" as="xs:boolean">
    <xsl:param name="description" as="element()"/>
    <xsl:sequence select="exists($description/self::tei:transcriptionDesc/tei:desc[@type = 'parsed'])"/>
  </xsl:function>

</xsl:stylesheet>
