<?xml version="1.0" encoding="UTF-8"?>
<!-- Mends what other programs write and TEI refuses. A value that has no legal place moves to @n. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="tei:*/@type | tei:*/@subtype | shift/@new" mode="norm:copy" as="attribute()">
    <xsl:attribute name="{name()}" select="if (matches(., '^\S+$')) then . else lib:token(.)"/>
  </xsl:template>

  <xsl:template mode="norm:copy" priority="1" match="
    tei:*/@*[not(normalize-space())][name() = ('type', 'subtype', 'who', 'corresp', 'rend') or parent::person]"/>

  <xsl:template match="@dur[not(. castable as xs:duration)]" mode="norm:copy" as="attribute()">
    <xsl:variable name="seconds" as="xs:decimal?" select="lib:number(replace(., '^PT|\s*[sS]$', ''))"/>
    <xsl:choose>
      <xsl:when test="$seconds ge 0">
        <xsl:attribute name="dur">PT{$seconds}S</xsl:attribute>
      </xsl:when>
      <xsl:otherwise>
        <xsl:next-match/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template mode="norm:copy" priority="0.25" as="attribute()" match="
    @dur[not(. castable as xs:duration)] | age/@value[not(. castable as xs:nonNegativeInteger)]
    | transcriptionDesc/@version[not(norm:is-version(.))]">
    <xsl:attribute name="n" select="../@n, ."/>
  </xsl:template>

  <xsl:function name="norm:is-version" as="xs:boolean">
    <xsl:param name="version" as="xs:string?"/>
    <xsl:sequence select="matches($version, '^[0-9]+[a-z]*[0-9]*(\.[0-9]+[a-z]*[0-9]*){0,3}$')"/>
  </xsl:function>

  <xsl:template match="@scheme[matches(., '\s')]" mode="norm:copy" as="attribute()">
    <xsl:attribute name="scheme" select="iri-to-uri(.)"/>
  </xsl:template>

  <!-- EXMARaLDA's importer keeps a space only as a token. -->
  <xsl:template match="pc[@type = 'space'][. = ' ']" mode="norm:copy" as="text()">
    <xsl:text> </xsl:text>
  </xsl:template>

  <xsl:template match="choice/w" mode="norm:copy" priority="7" as="element(seg)">
    <seg><xsl:next-match/></seg>
  </xsl:template>

  <xsl:template match="fileDesc//*[norm:is-bare-prose(.)]" mode="norm:copy" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*" mode="#current"/>
      <p>{.}</p>
    </xsl:element>
  </xsl:template>

  <xsl:function name="norm:is-bare-prose" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/((self::publicationStmt or self::sourceDesc) and not(*) and normalize-space())"/>
  </xsl:function>

  <xsl:template match="list[*/following-sibling::head]" mode="norm:copy" as="element(list)">
    <list><xsl:apply-templates select="@*, head, * except head" mode="#current"/></list>
  </xsl:template>

  <!-- TEI refuses these when they are empty. -->
  <xsl:template match="*[not(*)][local-name() = $norm:never-empty][not(normalize-space())]" mode="norm:copy"
    priority="2"/>

  <xsl:variable name="norm:never-empty" as="xs:string+" select="
    'settingDesc', 'listPerson', 'langUsage', 'revisionDesc', 'list', 'textDesc', 'langKnowledge', 'recordingStmt',
    'projectDesc', 'availability', 'address', 'equipment', 'broadcast', 'listPlace'"/>

  <xsl:template match="standOff | standOff/listAnnotation" mode="norm:copy" as="element()?">
    <xsl:where-populated>
      <xsl:element name="{local-name()}"><xsl:apply-templates select="@*, *" mode="#current"/></xsl:element>
    </xsl:where-populated>
  </xsl:template>

  <!-- ISO 24624 demands an id and a code (4.2.1). -->
  <xsl:template match="person[ancestor::particDesc or ancestor-or-self::*[self::person or self::listPerson]
    [norm:is-moved(.)] or not(ancestor::TEI)]" mode="norm:copy" as="element(person)">
    <person>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:attribute name="xml:id" select="norm:id(.)"/>
      <xsl:attribute name="n" select="norm:code(.)"/>
      <xsl:apply-templates mode="#current"/>
    </person>
  </xsl:template>

  <!-- An application needs a name, a version number, and a label or description, which takes any other version. -->
  <xsl:template match="application" mode="norm:copy" as="element(application)">
    <xsl:variable name="ident" as="xs:string" select="if (@ident castable as xs:Name) then @ident else 'unknown'"/>
    <xsl:variable name="odd-version" as="xs:string?" select="@version[not(norm:is-version(.))]"/>
    <application ident="{$ident}" version="{(@version[norm:is-version(.)], 0)[1]}">
      <xsl:apply-templates select="@* except (@ident, @version), label | desc" mode="#current"/>
      <xsl:if test="not(norm:is-version(@version) and $ident = @ident and (label or desc))">
        <desc>{string-join((@ident, $odd-version), ' ')}</desc>
      </xsl:if>
      <xsl:apply-templates select="* except (label, desc)" mode="#current"/>
    </application>
  </xsl:template>

  <xsl:template match="recording/@type[not(. = ('audio', 'video'))]" mode="norm:copy" priority="2"/>

  <xsl:template match="teiHeader//media" mode="norm:copy" as="element(media)">
    <media>
      <xsl:apply-templates select="@*[normalize-space()]" mode="#current"/>
      <xsl:sequence select="lib:media-attributes(lib:location(@url), @mimeType)"/>
      <xsl:apply-templates mode="#current"/>
      <xsl:apply-templates select="." mode="norm:additions"/>
    </media>
  </xsl:template>

  <xsl:mode name="norm:additions" on-no-match="deep-skip"/>

</xsl:stylesheet>
