<?xml version="1.0" encoding="UTF-8"?>
<!-- The headers that open a CHAT file, as parts of the TEI header. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Turns a header at the start of a CHAT file into parts of the TEI header. Your rule matches an element
    "header" in no namespace, which has @name (such as "Date") and its value as text. Headers about a speaker do not
    pass through this mode.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-chat" on-no-match="fail"/>

  <xsl:key name="chat:repetitions" match="head/header-line" use="@name || chat:described(.)"/>

  <!--
    An opening line as the mode gets it. @speaker marks one that describes a person, and @parsed a list that is taken
    apart. A repeated or malformed one has neither, and so is kept whole as a named field.
  -->
  <xsl:function name="chat:header" as="element(header)">
    <xsl:param name="line" as="element(header-line)"/>
    <xsl:variable name="speaker" as="xs:string?" select="chat:described($line)"/>
    <xsl:variable name="is-first" as="xs:boolean"
      select="$line/key('chat:repetitions', @name || $speaker)[1] is $line"/>
    <header xmlns="" name="{substring($line/@name, 2)}" line="{$line/@line}">
      <xsl:sequence select="$line/@gap"/>
      <xsl:if test="$is-first and $speaker">
        <xsl:attribute name="speaker" select="$speaker"/>
      </xsl:if>
      <xsl:if test="$is-first and chat:is-list($line)">
        <xsl:attribute name="parsed" select="true()"/>
      </xsl:if>
      <xsl:value-of select="$line"/>
    </header>
  </xsl:function>

  <!-- The code of the speaker whom a header describes. -->
  <xsl:function name="chat:described" as="xs:string?">
    <xsl:param name="line" as="element(header-line)"/>
    <xsl:apply-templates select="$line" mode="chat:described"/>
  </xsl:function>

  <xsl:mode name="chat:described" on-no-match="deep-skip"/>

  <xsl:template match="header-line[@name = '@ID'][chat:has-only-id-fields(.)]" mode="chat:described" as="xs:string?">
    <xsl:sequence select="chat:id-fields(.)?code[string()]"/>
  </xsl:template>

  <xsl:template match="header-line[matches(@name, '^@(Birth|Birthplace|L1) of \S+$')]" mode="chat:described"
    as="xs:string">
    <xsl:sequence select="substring-after(@name, ' of ')"/>
  </xsl:template>

  <!-- Whether a header is a list that can be taken apart, and put together again as it was. -->
  <xsl:function name="chat:is-list" as="xs:boolean">
    <xsl:param name="line" as="element(header-line)"/>
    <xsl:apply-templates select="$line" mode="chat:is-list"/>
  </xsl:function>

  <xsl:mode name="chat:is-list" on-no-match="fail"/>

  <xsl:template match="header-line" mode="chat:is-list" as="xs:boolean">
    <xsl:sequence select="false()"/>
  </xsl:template>

  <xsl:template match="header-line[@name = '@Languages']" mode="chat:is-list" as="xs:boolean">
    <xsl:sequence select="exists(chat:words(.))"/>
  </xsl:template>

  <xsl:template match="header-line[@name = '@Media']" mode="chat:is-list" as="xs:boolean">
    <xsl:sequence select="matches(., '^[^\s,]')"/>
  </xsl:template>

  <xsl:template match="header-line[@name = '@Participants']" mode="chat:is-list" as="xs:boolean">
    <xsl:variable name="entries" as="xs:string*" select="chat:entries(.)"/>
    <xsl:sequence select="exists($entries) and lib:all-distinct($entries ! head(tokenize(.)))
      and (every $role in $entries ! tokenize(.)[last()] satisfies lib:token($role) eq $role)"/>
  </xsl:template>

  <xsl:template match="header" mode="ts:from-chat" priority="-1">
    <note type="property" n="{@name}">{.}</note>
  </xsl:template>

  <!-- These say nothing about the recording; the participants become persons. -->
  <xsl:template match="header[@name = ('UTF8', 'Begin')][not(string())] | header[@name = 'Participants'][@parsed]"
    mode="ts:from-chat"/>

  <xsl:template match="header[@name = 'Languages'][@parsed]" mode="ts:from-chat">
    <xsl:for-each select="chat:words(.)">
      <language ident="{lib:required-language-tag(.)}"><xsl:sequence select="lib:language-spelling(.)"/></language>
    </xsl:for-each>
  </xsl:template>

  <!-- CHAT gives the name without its extension, so only the kind of file is known. -->
  <xsl:template match="header[@name = 'Media'][@parsed]" mode="ts:from-chat">
    <xsl:variable name="words" as="xs:string*" select="chat:words(substring-after(., chat:media-name(.)))"/>
    <xsl:variable name="kind" as="xs:string?" select="lower-case($words[1])[. = ('audio', 'video')]"/>
    <media>
      <xsl:sequence select="lib:media-attributes(chat:media-name(.), $kind ! (. || '/*'))"/>
      <xsl:for-each select="if ($kind) then tail($words) else $words"><desc type="status">{.}</desc></xsl:for-each>
    </media>
  </xsl:template>

  <xsl:template match="header[@name = 'Comment']" mode="ts:from-chat">
    <note type="comment">{.}</note>
  </xsl:template>

  <xsl:template match="header[@name = 'Transcriber']" mode="ts:from-chat">
    <respStmt><resp>transcriber</resp><name>{.}</name></respStmt>
  </xsl:template>

  <xsl:template match="header[@name = 'Date']" mode="ts:from-chat">
    <setting><date><xsl:sequence select="chat:date(.)"/></date></setting>
  </xsl:template>

  <xsl:template match="header[@name = 'Location']" mode="ts:from-chat">
    <setting><placeName>{.}</placeName></setting>
  </xsl:template>

  <xsl:template match="header[@name = 'Situation']" mode="ts:from-chat">
    <setting><activity>{.}</activity></setting>
  </xsl:template>

  <xsl:function name="chat:media-name" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="small" as="xs:string" select="translate($value, 'ADEIOUV', 'adeiouv')"/>
    <xsl:sequence
      select="substring($value, 1, string-length(replace($small, '(\s*,.*|\s+(audio|video)\s*|\s+)$', '', 's')))"/>
  </xsl:function>

  <!-- A date in CHAT's form becomes @when. Any other stays text, as its day and month could be either way round. -->
  <xsl:function name="chat:date" as="node()">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="iso" as="xs:string" select="string-join((substring($value, 8),
      index-of($chat:months, substring($value, 4, 3)) ! format-integer(., '00'), substring($value, 1, 2)), '-')"/>
    <xsl:choose>
      <xsl:when test="matches($value, '^[0-9]{2}-[A-Z]{3}-[12][0-9]{3}$') and $iso castable as xs:date">
        <xsl:attribute name="when" select="$iso"/>
      </xsl:when>
      <xsl:otherwise>{$value}</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
