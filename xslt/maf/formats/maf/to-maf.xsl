<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reads MAF in its own elements, inline or stand-off, and gives it with inline tokens. Where the standard's
  figures and Annex B disagree, both forms are read and one is written.

    java -jar saxon-he.jar -xsl:to-maf.xsl -s:standoff.maf -o:inline.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../variants/core.xsl"/>
  <xsl:include href="../../variants/primary-text.xsl"/>
  <xsl:include href="../../variants/offsets.xsl"/>

  <xsl:template match="/" as="node()*">
    <xsl:variable name="maf" as="element(maf)" select="maf:root(if (maf:is-untidy(.)) then maf:tidied(.) else .)"/>
    <xsl:variable name="text" as="xs:string?" select="maf:primary-text($maf)"/>
    <xsl:sequence select="ts:warn('dangling-pointer', 'A word-form points to a token that the document does not have.',
      $maf//wordForm[maf:unknown-tokens(.)])"/>
    <xsl:choose>
      <xsl:when test="exists($text)">
        <xsl:sequence select="maf:refuse-misfits($maf//token, $text), maf:inlined($maf/.., $text)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:if test="maf:has-offsets($maf)">
          <xsl:sequence select="ts:warn('no-primary-text', 'These tokens have offsets and no text, and no primary text
            is named. Name it with the parameter primary-text.', maf:textless-tokens($maf))"/>
        </xsl:if>
        <xsl:sequence select="$maf/../node()"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:function name="maf:refuse-misfits" as="item()*">
    <xsl:param name="tokens" as="element(token)*"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="maf:out-of-range($tokens, $text)[1] ! ts:fail('offsets-out-of-range',
      'The token from ' || @from || ' to ' || @to || ' does not lie in the primary text, which has '
        || string-length($text) || ' characters.', .)"/>
    <xsl:sequence select="maf:disagreeing($tokens, $text)[1] ! ts:fail('token-disagrees',
      'The token ' || lib:quoted(.) || ' is not what the primary text has from ' || @from || ' to ' || @to || '.', .)"/>
  </xsl:function>

  <!-- Whether a rule below has anything to do. Most documents are spared the copy. -->
  <xsl:function name="maf:is-untidy" as="xs:boolean">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="bare-pointer" as="xs:string" select="'(^|\s)[^#\s]'"/>
    <xsl:variable name="elements" as="element()*" select="$document/*:maf//*"/>
    <xsl:sequence select="$document/Q{}maf
      or $elements[self::comment or self::dc or self::description or self::tei:* or @id]
      or $elements[self::wordForm]/(@tokens, @tag)[matches(., $bare-pointer)]"/>
  </xsl:function>

  <xsl:function name="maf:tidied" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:document>
      <xsl:sequence select="ts:warn('plain-id', 'An element has id where MAF has xml:id, and it is read as that.',
        $document//@id[maf:can-be-xml-id(.)])"/>
      <xsl:sequence select="lib:report-leftovers(lib:leftovers($document//(*:comment | *:description)/(@* | *)))"/>
      <xsl:apply-templates select="$document/node()" mode="maf:tidy"/>
    </xsl:document>
  </xsl:function>

  <xsl:mode name="maf:tidy" on-no-match="shallow-copy"/>

  <xsl:template match="Q{}*[/Q{}maf] | tei:*" mode="maf:tidy" priority="-0.25" as="element()">
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="@*, node()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <!-- Drafts of the standard, and the tools that follow them, have id. -->
  <xsl:template match="@id[maf:can-be-xml-id(.)]" mode="maf:tidy" as="attribute()">
    <xsl:attribute name="xml:id" select="."/>
  </xsl:template>

  <xsl:key name="maf:any-id" match="*[@id or @xml:id]" use="@id, @xml:id"/>

  <xsl:function name="maf:can-be-xml-id" as="xs:boolean">
    <xsl:param name="id" as="attribute()"/>
    <xsl:variable name="is-ours" as="xs:boolean" select="namespace-uri($id/..) = namespace-uri(root($id)/*)"/>
    <xsl:sequence select="
      $is-ours and not($id/../@xml:id) and $id castable as xs:NCName and empty($id/key('maf:any-id', .)[2])"/>
  </xsl:function>

  <xsl:template match="*:wordForm/(@tokens | @tag)" mode="maf:tidy" as="attribute()">
    <xsl:attribute name="{name()}" select="maf:pointers(.)"/>
  </xsl:template>

  <xsl:template match="*:dc | *:dcs" mode="maf:tidy" priority="0" as="element(dcs)">
    <dcs>
      <xsl:apply-templates select="@*" mode="#current"/>
      <xsl:if test="*:description">
        <xsl:attribute name="desc" select="@desc, *:description ! normalize-space()"/>
      </xsl:if>
      <xsl:apply-templates select="* except *:description | text()[normalize-space()]" mode="#current"/>
    </dcs>
  </xsl:template>

  <xsl:template match="*:comment" mode="maf:tidy" priority="0" as="comment()">
    <xsl:comment select="."/>
  </xsl:template>

</xsl:stylesheet>
