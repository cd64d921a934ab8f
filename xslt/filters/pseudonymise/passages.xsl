<?xml version="1.0" encoding="UTF-8"?>
<!--
  The document as passages. A passage is an attribute, a comment, or the text of an element such as an utterance with
  all the markup in it. It is a map of its "nodes" and its "text", in which a sign stands between each two of these.

  Passages of one kind, such as the annotations of a tier or the lemmas of all tokens, are searched in a row. So a name
  of two words is found where each word has an annotation of its own.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="http://www.iso.org/ns/MAF"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="names:passages" as="map(*)*">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="values" as="node()*">
      <xsl:apply-templates select="$document/node()" mode="names:values"/>
    </xsl:variable>
    <xsl:for-each-group select="$values" group-by="names:kind(names:holder(.))">
      <xsl:variable name="passages" as="map(*)+">
        <xsl:for-each-group select="current-group()" group-adjacent="generate-id(names:holder(.))">
          <xsl:sequence select="map {'nodes': current-group(), 'text': names:joined(current-group())}"/>
        </xsl:for-each-group>
      </xsl:variable>
      <xsl:sequence select="names:marked($passages, exists(ancestor::tei:body | ancestor::maf:token), $table)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The nodes in which a name may stand. That is all of them, apart from those that a rule here leaves out. -->
  <xsl:mode name="names:values" on-no-match="shallow-skip"/>

  <xsl:template match="@* | text()[normalize-space()] | comment() | processing-instruction()" mode="names:values"
    priority="0" as="node()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="tei:u//text() | tei:teiHeader//text()" mode="names:values" priority="0.1" as="text()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- ids.xsl sees to these. -->
  <xsl:template match="@*[names:holds-ids(.)]" mode="names:values" priority="2"/>

  <xsl:template match="tei:xenoData[@type = 'folker']/data/head//*[lib:is-name-key(.)]" mode="names:values"/>

  <!-- Numbers and fixed words: Mr Long must not change a long pause, nor Dan the code for Danish. -->
  <xsl:template match="@interval | @dur | @unit | @mimeType | @*:schemaLocation | @*:noNamespaceSchemaLocation"
    mode="names:values" priority="1"/>

  <xsl:template mode="names:values" priority="1" match="
    @*[contains(lower-case(name()), 'lang')][names:is-language(.)] | tei:language/@*[names:is-language(.)]
    | tei:langKnown/@*[names:is-language(.)] | tei:term[@type = 'language']/text()[names:is-language(.)]"/>

  <xsl:template mode="names:values" priority="1.1" match="
    tei:*/@type[local-name(..) = ('pause', 'anchor', 'term', 'ptr', 'desc', 'recording')][names:is-keyword(.)]
    | tei:term[@type = ('role', 'relation', 'unit', 'kind', 'level', 'speaker-source')]/text()[names:is-keyword(.)]"/>

  <xsl:template mode="names:values" priority="1" match="
    tei:application[@ident = 'tei-spoken'] | tei:xenoData[data]/@type | tei:xenoData[data]/@subtype
    | tei:xenoData[@type = 'exmaralda']//property[@name = 'font-name']"/>

  <xsl:function name="names:is-keyword" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="matches($value, '^[a-z-]+$')"/>
  </xsl:function>

  <xsl:function name="names:is-language" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="matches($value, '^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?$')"/>
  </xsl:function>

  <!-- The elements that mark up a text without interrupting it. -->
  <xsl:variable name="names:inline" as="map(xs:string, xs:boolean)" select="map:merge(tokenize('
    w pc m c seg s phr cl hi emph foreign distinct mentioned q quote said unclear supplied add del choice orig reg sic
    corr abbr expan name rs persName placeName orgName forename surname ref mod') ! map:entry(., true()))"/>

  <!-- The node whose passage a value belongs to. -->
  <xsl:function name="names:holder" as="node()">
    <xsl:param name="value" as="node()"/>
    <xsl:sequence select="
      if ($value/self::text()) then $value/ancestor::*[not($names:inline(local-name()) and ../parent::*)][1]
      else $value"/>
  </xsl:function>

  <!-- What passages must share to be searched in a row: the element or attribute, and the tier or feature. -->
  <xsl:function name="names:kind" as="xs:string">
    <xsl:param name="holder" as="node()"/>
    <xsl:variable name="element" as="element()?" select="$holder/ancestor-or-self::*[1]"/>
    <xsl:sequence select="name($element/..) || '/' || name($element) || '/' || name($holder) || ' '
      || $element/../@ana || $element/../@name"/>
  </xsl:function>

  <!-- Where a text has anchors and no spaces, the anchors part its words. -->
  <xsl:function name="names:joined" as="xs:string">
    <xsl:param name="nodes" as="node()+"/>
    <xsl:variable name="has-spaces" as="xs:boolean"
      select="exists($nodes[2]) and contains(normalize-space(string-join($nodes)), ' ')"/>
    <xsl:variable name="rest" as="xs:string*" select="for-each-pair($nodes, tail($nodes), function ($before, $node) {
      names:sign-between($before, $node, $has-spaces) || names:readable($node)})"/>
    <xsl:sequence select="names:readable(head($nodes)) || string-join($rest)"/>
  </xsl:function>

  <xsl:function name="names:sign-between" as="xs:string">
    <xsl:param name="before" as="node()"/>
    <xsl:param name="after" as="node()"/>
    <xsl:param name="has-spaces" as="xs:boolean"/>
    <xsl:variable name="units" as="element()*" select="($before, $after) ! names:unit(.)"/>
    <xsl:sequence select="
      if ($units[1] is $units[2] or empty($units) and $has-spaces) then $names:anchor else $names:seam"/>
  </xsl:function>

  <!-- The word, morpheme or alternative that a text lies in. -->
  <xsl:function name="names:unit" as="element()?">
    <xsl:param name="text" as="node()"/>
    <xsl:sequence select="$text/ancestor::*[self::tei:w or self::tei:pc or self::tei:m or parent::tei:choice
      or self::tei:forename or self::tei:surname or self::tei:persName or self::tei:name][1]"/>
  </xsl:function>

  <!-- A value without any signs of ours, and with the letters that a link has escaped. -->
  <xsl:function name="names:readable" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="clean" as="xs:string" select="translate($value, $names:own-signs, '')"/>
    <xsl:sequence select="if (contains($clean, '%')) then names:unescaped($clean) else $clean"/>
  </xsl:function>

  <xsl:function name="names:unescaped" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:value-of>
      <xsl:analyze-string select="$value" regex="%[C-F][0-9A-F](%[89AB][0-9A-F])+|%[4-7][0-9A-F]" flags="i">
        <xsl:matching-substring>
          <xsl:try select="(lib:unescaped(.)[matches(., '^[\p{L}\p{M}]$')], .)[1]">
            <xsl:catch select="."/>
          </xsl:try>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:value-of>
  </xsl:function>

</xsl:stylesheet>
