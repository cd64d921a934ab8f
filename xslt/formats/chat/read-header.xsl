<?xml version="1.0" encoding="UTF-8"?>
<!-- The headers that open a CHAT file, as parts of the TEI header. Their order and spacing go to xenoData. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Turns an opening header into parts of the TEI header. It arrives as an element "header" in no
    namespace, with @name (such as "Date") and its value as text. Those about a speaker do not pass
    here.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-chat" on-no-match="fail"/>

  <!--
    The opening records as elements. @speaker marks one that describes a person, and @parsed a list that is taken
    apart. A repeated or malformed one has neither, and so is kept whole as a named field.
  -->
  <xsl:function name="chat:headers" as="element(header)*">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:variable name="headers" as="element(header)*">
      <xsl:for-each-group select="$records" group-by="?name || chat:described(.)">
        <xsl:for-each select="current-group()">
          <header xmlns="" name="{substring(?name, 2)}" line="{?line}">
            <xsl:sequence select="chat:odd-gap(.)"/>
            <xsl:if test="position() eq 1 and chat:described(.)">
              <xsl:attribute name="speaker" select="chat:described(.)"/>
            </xsl:if>
            <xsl:if test="position() eq 1 and chat:is-list(.)">
              <xsl:attribute name="parsed" select="true()"/>
            </xsl:if>
            <xsl:value-of select="?value"/>
          </header>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="sort($headers, (), function ($header) {xs:integer($header/@line)})"/>
  </xsl:function>

  <!-- The code of the speaker whom a header describes. -->
  <xsl:function name="chat:described" as="xs:string?">
    <xsl:param name="record" as="map(*)"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize($record?value, '\|')"/>
    <xsl:sequence select="
      if ($record?name eq '@ID') then chat:trimmed($fields[3])[.][not(normalize-space($fields[11]))]
        [count($fields) le 11]
      else if (matches($record?name, '^@(Birth|Birthplace|L1) of \S+$')) then substring-after($record?name, ' of ')
      else ()"/>
  </xsl:function>

  <xsl:function name="chat:is-list" as="xs:boolean">
    <xsl:param name="record" as="map(*)"/>
    <xsl:variable name="entries" as="xs:string*" select="tokenize($record?value, ',')[normalize-space()]"/>
    <xsl:sequence select="exists($entries) and (
      $record?name eq '@Languages'
      or $record?name eq '@Media' and matches($record?value, '^[^\s,]')
      or $record?name eq '@Participants' and lib:all-distinct($entries ! tokenize(.)[1])
        and (every $role in $entries ! tokenize(.)[last()] satisfies lib:token($role) eq $role))"/>
  </xsl:function>

  <xsl:template match="header" mode="ts:from-chat" priority="-1">
    <xsl:sequence select="chat:property(@name, .)"/>
  </xsl:template>

  <!-- These say nothing about the recording; the participants become persons. -->
  <xsl:template match="header[@name = ('UTF8', 'Begin')][not(string())] | header[@name = 'Participants'][@parsed]"
    mode="ts:from-chat"/>

  <xsl:template match="header[@name = 'Languages'][@parsed]" mode="ts:from-chat">
    <xsl:for-each select="chat:words(.)">
      <language ident="{chat:language-tag(.)}"><xsl:sequence select="chat:language-spelling(.)"/></language>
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
    <xsl:sequence select="replace($value, '(\s*,.*|\s+(audio|video)\s*|\s+)$', '', 'is')"/>
  </xsl:function>

  <xsl:function name="chat:property" as="element(tei:note)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <note type="property" n="{$name}">{$value}</note>
  </xsl:function>

  <!-- @n keeps a code that the language tag would not give back. -->
  <xsl:function name="chat:language-spelling" as="attribute(n)?">
    <xsl:param name="code" as="xs:string"/>
    <xsl:if test="not(lib:language-code(chat:language-tag($code)) = $code)">
      <xsl:attribute name="n" select="$code"/>
    </xsl:if>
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

  <!-- The entries of @Participants, such as "CHI Lea Target_Child". -->
  <xsl:function name="chat:participants" as="xs:string*">
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:sequence select="$headers[@name = 'Participants'][@parsed] ! tokenize(., ',')[normalize-space()]"/>
  </xsl:function>

  <xsl:function name="chat:person" as="element(tei:person)">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:variable name="entry" as="xs:string*"
      select="tail(chat:participants($headers)[tokenize(.)[1] eq $code] ! tokenize(.))"/>
    <xsl:variable name="own" as="element(header)*" select="$headers[@speaker = $code]"/>
    <xsl:variable name="fields" as="xs:string*" select="tokenize($own[@name = 'ID'], '\|') ! chat:trimmed(.)"/>
    <xsl:variable name="role" as="xs:string?" select="
      if (chat:participants($headers) ! tokenize(.)[1] = $code) then $entry[last()]
      else $fields[8][lib:token(.) eq .]"/>
    <person>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:attribute name="n" select="$code"/>
      <xsl:for-each select="$role"><xsl:attribute name="role" select="."/></xsl:for-each>
      <xsl:for-each select="$fields[5] ! $chat:sexes(.)"><xsl:attribute name="sex" select="."/></xsl:for-each>
      <xsl:where-populated>
        <persName>{$entry[position() lt last()]}</persName>
        <age>{$fields[4]}</age>
        <langKnowledge>
          <xsl:for-each select="chat:words($fields[1])">
            <langKnown tag="{chat:language-tag(.)}"><xsl:sequence select="chat:language-spelling(.)"/></langKnown>
          </xsl:for-each>
        </langKnowledge>
        <socecStatus>{$fields[7]}</socecStatus>
        <education>{$fields[9]}</education>
      </xsl:where-populated>
      <xsl:for-each select="$own[starts-with(@name, 'Birth of')]">
        <birth><xsl:sequence select="chat:date(.)"/></birth>
      </xsl:for-each>
      <xsl:sequence select="
        $fields[2][.] ! chat:property('corpus', .),
        $fields[5][.][empty($chat:sexes(.))] ! chat:property('sex', .),
        $fields[6][.] ! chat:property('group', .),
        string($fields[8])[exists($fields)][. ne string($role)] ! chat:property('role', .),
        $fields[10][.] ! chat:property('custom', .),
        $own[matches(@name, '^(Birthplace|L1) of')] ! chat:property(substring-before(@name, ' of'), .)"/>
    </person>
  </xsl:function>

  <!-- Where a header stood and how it was spaced, without its value. $persons has the id of each speaker code. -->
  <xsl:function name="chat:header-layout" as="element()">
    <xsl:param name="header" as="element(header)"/>
    <xsl:param name="persons" as="map(*)"/>
    <header xmlns="">
      <xsl:sequence select="$header/(@name, @gap)"/>
      <xsl:for-each select="$header/@speaker ! $persons(string())">
        <xsl:attribute name="ref" select="'#' || ."/>
      </xsl:for-each>
      <xsl:choose>
        <xsl:when test="$header[@name = 'ID']/@speaker">
          <xsl:attribute name="shape" separator="|" select="tokenize($header, '\|')
            ! (if (position() eq 1) then chat:shape(.) else replace(., '\S(.*\S)?', '_', 's'))"/>
        </xsl:when>
        <xsl:when test="$header[@name = 'Media']/@parsed">
          <xsl:attribute name="tail" select="substring-after($header, chat:media-name($header))"/>
        </xsl:when>
        <xsl:when test="$header/@parsed">
          <xsl:attribute name="shape" select="chat:shape($header)"/>
        </xsl:when>
      </xsl:choose>
    </header>
  </xsl:function>

</xsl:stylesheet>
