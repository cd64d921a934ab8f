<?xml version="1.0" encoding="UTF-8"?>
<!-- The attributes of structures. A field is a map of a "name" and a "text", neither of which need be legal yet. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:vert="urn:tei-spoken:private:vertical"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="vert:field" as="map(xs:string, xs:string)?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:anyAtomicType?"/>
    <xsl:sequence select="normalize-space(string($value))[.] ! map {'name': $name, 'text': .}"/>
  </xsl:function>

  <!-- Fields of one name are one attribute with several values. -->
  <xsl:function name="vert:attributes" as="attribute()*">
    <xsl:param name="fields" as="map(*)*"/>
    <xsl:for-each-group select="$fields" group-by="vert:legal-name(?name)">
      <xsl:attribute name="{current-grouping-key()}" select="current-group()?text" separator="|"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A name has small ASCII letters, digits and underscores. Any other letter is spelled as its code, as "u1103". -->
  <xsl:function name="vert:legal-name" as="xs:string" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="unaccented" as="xs:string"
      select="replace(normalize-unicode(lower-case($name), 'NFD'), '\p{M}', '')"/>
    <xsl:variable name="spelled" as="xs:string">
      <xsl:value-of>
        <xsl:analyze-string select="$unaccented" regex="[\p{{L}}\p{{N}}-[a-z0-9]]">
          <xsl:matching-substring>u{string-to-codepoints(.)}</xsl:matching-substring>
          <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:value-of>
    </xsl:variable>
    <xsl:variable name="joined" as="xs:string" select="string-join(tokenize($spelled, '[^a-z0-9]+')[.], '_')"/>
    <xsl:sequence
      select="if (matches($joined, '^[a-z]') and $joined ne 'xmlns') then $joined else 'field_' || $joined"/>
  </xsl:function>

  <!-- The parts of the header that describe the recording, and so become attributes of the text. -->
  <xsl:function name="vert:header-parts" as="element()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="file" as="element()?" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="profile" as="element()*" select="$tei/tei:teiHeader/tei:profileDesc"/>
    <xsl:sequence select="$file/tei:titleStmt/(tei:title[1] | tei:author), $profile/tei:creation/tei:date"/>
    <xsl:sequence select="lib:media($tei), lib:languages($tei), $profile/tei:settingDesc/* ! vert:parts(.)"/>
    <xsl:sequence select="$file/tei:publicationStmt/tei:availability/tei:licence, $file/tei:notesStmt/tei:note"/>
  </xsl:function>

  <xsl:function name="vert:speaker-fields" as="map(*)*" cache="yes">
    <xsl:param name="person" as="element()"/>
    <xsl:sequence select="
      vert:speaker-details($person) ! vert:field-of(.) ! vert:field('speaker_' || ?name, ?text)"/>
  </xsl:function>

  <xsl:function name="vert:speaker-details" as="node()*">
    <xsl:param name="person" as="element()"/>
    <xsl:sequence select="vert:plain-attributes($person) except $person/(@n, @evidence[. = 'conjecture'])"/>
    <xsl:sequence select="$person/* ! vert:parts(.)"/>
  </xsl:function>

  <!-- A setting and a speaker's languages are lists, of which each item is a field. -->
  <xsl:function name="vert:parts" as="element()+">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="if (vert:is-list($element)) then $element/* else $element"/>
  </xsl:function>

  <xsl:function name="vert:is-list" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! ((self::tei:setting or self::tei:langKnowledge) and exists(*))"/>
  </xsl:function>

  <!-- Ids and pointers mean nothing outside the TEI. -->
  <xsl:function name="vert:plain-attributes" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/(@* except @xml:id)[not(starts-with(., '#'))]"/>
  </xsl:function>

  <xsl:function name="vert:field-of" as="map(*)?">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="name" as="xs:string" select="
      if ($node/self::tei:note[@type = 'property']/@n) then $node/@n
      else if ($node/parent::tei:setting) then 'setting_' || local-name($node)
      else local-name($node)"/>
    <xsl:sequence select="vert:field($name, string-join(vert:value-nodes($node), ' '))"/>
  </xsl:function>

  <!-- The attributes or text nodes that give a field its value. A standard form is better to search than a wording. -->
  <xsl:function name="vert:value-nodes" as="node()*">
    <xsl:param name="node" as="node()"/>
    <xsl:apply-templates select="$node" mode="vert:value-nodes"/>
  </xsl:function>

  <xsl:mode name="vert:value-nodes" on-no-match="fail"/>

  <xsl:template match="@* | text()" mode="vert:value-nodes" as="node()?">
    <xsl:sequence select=".[normalize-space()]"/>
  </xsl:template>

  <xsl:template match="comment() | processing-instruction()" mode="vert:value-nodes" as="empty-sequence()"/>

  <xsl:template match="*" mode="vert:value-nodes" as="node()*">
    <xsl:variable name="standard" as="attribute()*" select="@when, @ident, @tag, @tags, @value, @target"/>
    <xsl:apply-templates select="if ($standard) then $standard[1] else node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:media" mode="vert:value-nodes" as="node()?">
    <xsl:sequence select="(tei:desc[@type = 'relative-url']/text(), @url)[1]"/>
  </xsl:template>

</xsl:stylesheet>
