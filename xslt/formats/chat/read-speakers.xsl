<?xml version="1.0" encoding="UTF-8"?>
<!-- The speakers of a CHAT file: who they are, and what @Participants, @ID and other headers say of them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The fields of an @ID header, by their names. -->
  <xsl:function name="chat:id-fields" as="map(xs:string, xs:string)">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence
      select="map:merge(for-each-pair($chat:id-field-names, tokenize($value, '\|') ! lib:stripped(.), map:entry#2))"/>
  </xsl:function>

  <!-- Nothing but a closing bar may follow the last field. -->
  <xsl:function name="chat:has-only-id-fields" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="surplus" as="xs:string*"
      select="subsequence(tokenize($value, '\|'), count($chat:id-field-names) + 1)"/>
    <xsl:sequence select="not(normalize-space(string-join($surplus, '|')))"/>
  </xsl:function>

  <!--
    All who are listed, described or heard, each as a speaker element with its @code and the @id of its person. One
    who is @listed in @Participants may have the children name and role.
  -->
  <xsl:function name="chat:speakers" as="element(speaker)*">
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:param name="body" as="element(body)"/>
    <xsl:variable name="entries" as="xs:string*" select="chat:entries($headers[@name = 'Participants'][@parsed])"/>
    <xsl:variable name="codes" as="xs:string*"
      select="$entries ! head(tokenize(.)), $headers ! @speaker, $body/utterance/main-line/@speaker"/>
    <xsl:for-each select="distinct-values($codes)">
      <xsl:variable name="entry" as="xs:string?" select="$entries[head(tokenize(.)) eq current()]"/>
      <xsl:variable name="words" as="xs:string*" select="tail(tokenize($entry))"/>
      <speaker xmlns="" id="SPK{position()}" code="{.}" listed="{exists($entry)}">
        <xsl:where-populated>
          <name>{$words[position() lt last()]}</name>
          <role>{$words[last()]}</role>
        </xsl:where-populated>
      </speaker>
    </xsl:for-each>
  </xsl:function>

  <!-- $headers are those that describe this speaker. -->
  <xsl:function name="chat:person" as="element(tei:person)">
    <xsl:param name="speaker" as="element(speaker)"/>
    <xsl:param name="headers" as="element(header)*"/>
    <xsl:variable name="fields" as="map(xs:string, xs:string)" select="chat:id-fields($headers[@name = 'ID'])"/>
    <xsl:variable name="role" as="xs:string?"
      select="if ($speaker/@listed = 'true') then $speaker/role else $fields?role[lib:token(.) eq .]"/>
    <xsl:variable name="sex" as="xs:string?" select="$fields?sex ! $chat:sexes(.)"/>
    <person>
      <xsl:attribute name="xml:id" select="$speaker/@id"/>
      <xsl:attribute name="n" select="$speaker/@code"/>
      <xsl:if test="$role">
        <xsl:attribute name="role" select="$role"/>
      </xsl:if>
      <xsl:if test="$sex">
        <xsl:attribute name="sex" select="$sex"/>
      </xsl:if>
      <xsl:where-populated>
        <persName>{$speaker/name}</persName>
        <age>{$fields?age}</age>
        <langKnowledge>
          <xsl:for-each select="chat:words($fields?languages)">
            <langKnown tag="{lib:required-language-tag(.)}">
              <xsl:sequence select="lib:language-spelling(.)"/>
            </langKnown>
          </xsl:for-each>
        </langKnowledge>
        <socecStatus>{$fields?ses}</socecStatus>
        <education>{$fields?education}</education>
      </xsl:where-populated>
      <xsl:for-each select="$headers[starts-with(@name, 'Birth of')]">
        <birth><xsl:sequence select="chat:date(.)"/></birth>
      </xsl:for-each>
      <xsl:where-populated>
        <note type="property" n="corpus">{$fields?corpus}</note>
        <note type="property" n="sex">{if ($sex) then () else $fields?sex}</note>
        <note type="property" n="group">{$fields?group}</note>
      </xsl:where-populated>
      <!-- @ID may give another role than @Participants, or none. -->
      <xsl:if test="$headers[@name = 'ID'] and string($fields?role) ne string($role)">
        <note type="property" n="role">{$fields?role}</note>
      </xsl:if>
      <xsl:where-populated>
        <note type="property" n="custom">{$fields?custom}</note>
      </xsl:where-populated>
      <xsl:for-each select="$headers[matches(@name, '^(Birthplace|L1) of')]">
        <note type="property" n="{substring-before(@name, ' of')}">{.}</note>
      </xsl:for-each>
    </person>
  </xsl:function>

</xsl:stylesheet>
