<?xml version="1.0" encoding="UTF-8"?>
<!-- The dependent tiers that the tiers of the transcript give: their names, and their lines. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- CHAT's own tiers whose content is free text, with the names that such a tier has in other tools. -->
  <xsl:variable name="chat:standard-tiers" as="element(tier)+">
    <tier name="act">action actions</tier>
    <tier name="add">addressee</tier>
    <tier name="alt"/>
    <tier name="cod">coding</tier>
    <tier name="com">comment comments note notes</tier>
    <tier name="eng">english</tier>
    <tier name="err">error errors</tier>
    <tier name="exp">explanation</tier>
    <tier name="fac"/>
    <tier name="flo"/>
    <tier name="gpx" role="kinesic">gesture gestures</tier>
    <tier name="int">intonation</tier>
    <tier name="ort">orthography</tier>
    <tier name="par" role="vocal"/>
    <tier name="sit" role="incident">situation</tier>
    <tier name="spa">speechact speechacts</tier>
  </xsl:variable>

  <!-- The writer makes the first of these itself, and Phon's tiers are checked against %pho. -->
  <xsl:variable name="chat:reserved-tiers" as="xs:string+"
    select="'xtimes', 'xphosyl', 'xmodsyl', 'xphoaln', 'xphoint'"/>

  <!-- The name of each tier's lines, by id. -->
  <xsl:function name="chat:tier-names" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:variable name="native" as="xs:boolean" select="lib:origin($tei) = 'chat'"/>
    <xsl:map>
      <xsl:iterate select="$tiers">
        <xsl:param name="named" as="map(*)*" select="()"/>
        <!-- Tiers of one speaker, and those below one tier of speech, can meet under one utterance. -->
        <xsl:variable name="speaker" as="xs:string" select="string(lib:speaker(.))"/>
        <xsl:variable name="family" as="element(ts:tier)" select="lib:top-tier(.)"/>
        <xsl:variable name="taken" as="xs:string+"
          select="$chat:reserved-tiers, $named[?speaker eq $speaker or ?family is $family]?name"/>
        <xsl:variable name="label" as="xs:string" select="if (@kind = 'phone') then 'phone' else chat:bare-name(.)"/>
        <!-- A wording changes places with the words of its utterance; see write-turns.xsl. -->
        <xsl:variable name="name" as="xs:string" select="
          if ($native and chat:has-own-name(.)) then @type
          else if (. intersect lib:wording-tiers(lib:parent-tier(.))) then chat:x-name('words', $taken)
          else (chat:standard-name(., $tei)[not(. = $taken)], chat:x-name($label, $taken))[1]"/>
        <xsl:map-entry key="string(@id)" select="'%' || $name"/>
        <xsl:next-iteration>
          <xsl:with-param name="named" select="$named, map {'name': $name, 'speaker': $speaker, 'family': $family}"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:function>

  <!-- In TEI from CHAT, the type of a tier is the name of its lines. A tier that was added since has no such type. -->
  <xsl:function name="chat:has-own-name" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      starts-with($tier/@name, '%') and matches($tier/@type, '^[^:\s][^:\t\n]*$')
      or $tier/@type = ('mor', 'gra', 'wor', 'pho', 'gls', $chat:standard-tiers/@name)
      or matches($tier/@type, '^x[a-z]+$')"/>
  </xsl:function>

  <!-- A tier's name in small letters, without that of its speaker. -->
  <xsl:function name="chat:bare-name" as="xs:string">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="speaker" as="xs:string?" select="(lib:lineage($tier) ! @speaker-name)[1][normalize-space()]"/>
    <xsl:variable name="name" as="xs:string" select="replace($tier/@name, '@.*', '')"/>
    <xsl:sequence select="lower-case(chat:ascii(if ($speaker) then replace($name, $speaker, '', 'q') else $name))"/>
  </xsl:function>

  <xsl:function name="chat:standard-name" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="name" as="xs:string" select="chat:bare-name($tier)"/>
    <xsl:variable name="facts" as="map(*)?" select="lib:described-tiers(root($tei))('#' || $tier/@id)"/>
    <xsl:variable name="is-translation" as="xs:boolean" select="($facts?kind, $tier/@kind) = 'translation'"/>
    <xsl:choose>
      <xsl:when test="chat:is-notation($tei) and matches($tier/@name, '^%[a-z]{3,}@\S+$')">{$name}</xsl:when>
      <xsl:when test="$name eq 'en' or $is-translation and lib:language-code($facts?language) = 'eng'">eng</xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ($chat:standard-tiers[(@name, tokenize(.)) = $name], $chat:standard-tiers[@role = $tier/@role])[1]/@name"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- CLAN does not check a tier whose name is "x" and up to six further characters, the first a letter. -->
  <xsl:function name="chat:x-name" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:variable name="word" as="xs:string" select="replace(lower-case(chat:ascii($name)), '^[0-9]+', '')"/>
    <xsl:sequence select="chat:free('x' || substring(($word[.], 'ann')[1], 1, 6), $taken)"/>
  </xsl:function>

  <!-- A line for each tier. An annotation has a bullet unless its times are the $bounds or those of the next. -->
  <xsl:template name="chat:dependent-lines">
    <xsl:param name="annotations" as="element(ts:annotation)*"/>
    <xsl:param name="bounds" as="xs:integer*"/>
    <xsl:param name="file" as="map(*)" tunnel="yes"/>
    <xsl:param name="positions" as="map(*)" tunnel="yes"/>
    <xsl:for-each-group select="$annotations" group-by="../@id">
      <xsl:sort select="$positions(@id)"/>
      <xsl:variable name="written" as="element(ts:annotation)*"
        select="current-group()[$file?native or normalize-space()]"/>
      <xsl:if test="$written">
        <line name="{$file?names(../@id)}" ref="{@id}">
          <xsl:for-each select="$written">
            <xsl:variable name="own" as="xs:integer*" select="
              if (@parent and ../@level = 'token') then () else chat:bounds(., $file)"/>
            <xsl:variable name="next" as="xs:integer" select="position() + 1"/>
            <xsl:variable name="is-said" as="xs:boolean"
              select="$own[1] eq $bounds[1] and $own[2] eq $bounds[2] or @parent = $written[$next]/@parent"/>
            <xsl:if test="position() gt 1">
              <xsl:text> </xsl:text>
            </xsl:if>
            <xsl:sequence select="chat:timed-text(., if ($is-said) then () else $own, $file)"/>
            <xsl:if test="not($file?native or @parent)">
              <xsl:sequence select="chat:time-changes(chat:given-times(., $file), .)"/>
            </xsl:if>
          </xsl:for-each>
        </line>
      </xsl:if>
      <xsl:sequence select="$written ! chat:text-changes(., $file)"/>
      <xsl:for-each select="current-group()[not($file?native or normalize-space())]">
        <change kind="empty" ref="{@id}"/>
      </xsl:for-each>
      <xsl:for-each select="$written[following-sibling::*[1]/@parent = @parent]">
        <change kind="merged" ref="{@id}"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:template>

  <!-- What no line can hold of an annotation. -->
  <xsl:function name="chat:text-changes" as="element(change)*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:if test="contains($annotation, '&#10;') or contains($annotation, '&#13;')">
      <change kind="line-break" ref="{$annotation/@id}"/>
    </xsl:if>
    <xsl:if test="$annotation/tei:anchor[@synch][empty($file?times(lib:target(@synch)))]">
      <change kind="untimed-anchor" ref="{$annotation/@id}"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
