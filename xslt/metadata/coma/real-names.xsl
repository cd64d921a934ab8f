<?xml version="1.0" encoding="UTF-8"?>
<!-- A catalogue is a project's own record of who its speakers are. What would identify them is not copied unasked. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Whether the real names, birthplaces and addresses of speakers are copied from a Coma
    catalogue.</xd:desc></xd:doc>
  <xsl:param name="real-names" as="xs:boolean" select="false()"/>

  <xsl:function name="meta:publishable" as="element(field)*">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:param name="entry" as="element()"/>
    <xsl:variable name="speakers" as="element(Speaker)*" select="meta:company($entry)"/>
    <xsl:variable name="guarded" as="element(Speaker)?" select="if ($real-names) then () else $entry/self::Speaker"/>
    <xsl:variable name="private" as="element(field)*"
      select="if ($guarded) then $fields[meta:is-private(., $guarded)] else ()"/>
    <xsl:variable name="addresses" as="element()*"
      select="$guarded/Location[meta:is-station(.)]/(Street, PostalCode, Description/Key[meta:is-private-key(.)])"/>
    <xsl:sequence select="ts:inform('real-names-withheld', 'What would identify a speaker is not copied from the Coma
      catalogue. The parameter real-names=true copies it.',
      ($private ! @name, $addresses[meta:is-value(.)] ! (@Name, name())[1]) ! (. || ' of ' || $entry/Sigle[1]))"/>
    <xsl:for-each select="$fields[not(. intersect $private)]">
      <xsl:variable name="text" as="xs:string" select="meta:without-real-names(., $speakers)"/>
      <xsl:choose>
        <!-- A link with another name would lead nowhere. -->
        <xsl:when test="$text eq . or @kind = 'media'"><xsl:sequence select="."/></xsl:when>
        <xsl:otherwise>
          <xsl:copy><xsl:sequence select="@*"/>{$text}</xsl:copy>
          <xsl:sequence select="ts:inform('real-names-withheld', 'In a field of the Coma catalogue, the code of a
            speaker stands for their real name.', string(@name))"/>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:for-each>
  </xsl:function>

  <!-- The speakers whom an entry is likely to name: those of a communication, or of any that a speaker is in. -->
  <xsl:function name="meta:company" as="element(Speaker)*">
    <xsl:param name="entry" as="element()"/>
    <xsl:variable name="settings" as="element()*" select="$entry/(Setting | key('meta:setting', @Id))"/>
    <xsl:sequence select="$entry/(self::Speaker | key('meta:coma-speaker', $settings/Person ! normalize-space()))"/>
  </xsl:function>

  <xsl:key name="meta:setting" match="Communication/Setting" use="Person ! normalize-space()"/>

  <xsl:function name="meta:is-private" as="xs:boolean">
    <xsl:param name="field" as="element(field)"/>
    <xsl:param name="speaker" as="element(Speaker)"/>
    <xsl:sequence select="
      if ($field/@name eq 'Pseudo') then not(meta:is-pseudonym($speaker/Pseudo[1]))
      else $field/@kind = ('persName', 'birthplace') or meta:is-private-label($field/@name)"/>
  </xsl:function>

  <!-- Many projects keep the real name in Pseudo. It passes only where it is plainly another, in the same script. -->
  <xsl:function name="meta:is-pseudonym" as="xs:boolean">
    <xsl:param name="pseudo" as="element(Pseudo)"/>
    <xsl:variable name="real" as="xs:string*"
      select="meta:name-keys($pseudo/..)[matches(., '[a-z]') eq matches($pseudo, '[a-z]')] ! tokenize(meta:words(.))"/>
    <xsl:sequence select="$pseudo = $pseudo/../Sigle
      or exists($real) and not(tokenize(meta:words($pseudo)) ! substring(., 1, 4) = $real ! substring(., 1, 4))"/>
  </xsl:function>

  <xsl:function name="meta:is-private-key" as="xs:boolean">
    <xsl:param name="key" as="element(Key)"/>
    <xsl:sequence select="not($key/@Name = 'Name') and meta:is-private-label(string($key/@Name))"/>
  </xsl:function>

  <xsl:function name="meta:is-private-label" as="xs:boolean">
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="words" as="xs:string" select="meta:words($label)"/>
    <xsl:sequence select="meta:is-name-label($label)
      or matches($words, 'ad+ress|anschrift|street|straße|postal|(^| |tele)(phone|fon)( |$)|mail|^(contact|kontakt)$')
      or matches($words, 'birth ?place|place of birth|geburtsort')"/>
  </xsl:function>

  <xsl:function name="meta:is-name-label" as="xs:boolean">
    <xsl:param name="label" as="xs:string"/>
    <xsl:variable name="words" as="xs:string" select="meta:words($label)"/>
    <xsl:variable name="foreign" as="xs:string+" select="tokenize('nom prénom nome cognome apellido имя фамилия')"/>
    <xsl:sequence select="(matches($words, 'name[ns]?( |$)|patronym') or tokenize($words) = $foreign)
      and not(matches($words, 'project|projekt|corpus|korpus|language|file'))"/>
  </xsl:function>

  <xsl:function name="meta:name-keys" as="element(Key)*">
    <xsl:param name="speaker" as="element(Speaker)"/>
    <xsl:sequence select="$speaker/Description/Key[meta:is-name-label(string(@Name))][meta:is-value(.)]"/>
  </xsl:function>

  <!-- Each "name" of a speaker, with their "code". A key may have a second spelling in brackets. -->
  <xsl:function name="meta:real-names" as="map(*)*" cache="yes">
    <xsl:param name="speaker" as="element(Speaker)"/>
    <xsl:variable name="values" as="element()*"
      select="meta:name-keys($speaker), $speaker/Pseudo[not(meta:is-pseudonym(.))]"/>
    <xsl:for-each select="($values ! tokenize(., '[()\[\],;]') ! normalize-space())[matches(., '\p{L}{3}')]">
      <xsl:sequence select="map {'name': ., 'code': string($speaker/Sigle[1])}[?name ne ?code]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A text with the code of each of these speakers in place of their name. -->
  <xsl:function name="meta:without-real-names" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="speakers" as="element(Speaker)*"/>
    <xsl:variable name="names" as="map(*)*" select="if ($real-names) then () else $speakers ! meta:real-names(.)"/>
    <xsl:iterate select="sort($names[contains($text, ?name)], (), function ($each) {-string-length($each?name)})">
      <xsl:param name="rest" as="xs:string" select="$text"/>
      <xsl:on-completion select="$rest"/>
      <xsl:variable name="name" as="xs:string" select="lib:as-regex(?name)"/>
      <xsl:variable name="code" as="xs:string" select="replace(?code, '[\\$]', '\\$0')"/>
      <xsl:next-iteration>
        <xsl:with-param name="rest"
          select="replace($rest, '(^|\P{L})' || $name || '($|\P{L})', '$1' || $code || '$2')"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- To leave a name out of what is added does not take it out of the transcript. -->
  <xsl:function name="meta:report-real-names" as="empty-sequence()">
    <xsl:param name="header" as="element(tei:teiHeader)"/>
    <xsl:param name="records" as="map(*)*"/>
    <xsl:variable name="text" as="xs:string" select="string-join($header//(text() | @n), ' ')"/>
    <xsl:sequence select="ts:warn('real-names-in-header', 'The header of the transcript itself has the real name of a
      speaker. It stays unless the filter pseudonymise replaces it.',
      $records[?entry][meta:without-real-names($text, ?entry) ne $text]?text)"/>
  </xsl:function>

</xsl:stylesheet>
