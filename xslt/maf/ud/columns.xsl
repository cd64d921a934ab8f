<?xml version="1.0" encoding="UTF-8"?>
<!-- From a word-form's features, compact or full, to the columns of CoNLL-U and CoNLL-UL. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="names.xsl"/>

  <xsl:key name="ud:identified" match="*[@xml:id]" use="@xml:id"/>

  <!-- The features that have a column to themselves. All others go to FEATS. -->
  <xsl:variable name="ud:feature-columns" as="map(xs:string, xs:string)" select="map {
    'pos': 'upos', 'upos': 'upos', 'partOfSpeech': 'upos', 'xpos': 'xpos', 'lemma': 'lemma', 'id': 'id',
    'head': 'head', 'deprel': 'deprel', 'deps': 'deps', 'misc': 'misc', 'anchors': 'anchors'}"/>

  <!-- The columns of a word-form by their names, as far as they have values. -->
  <xsl:function name="ud:columns" as="map(xs:string, xs:string)">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:map>
      <xsl:for-each-group select="ud:features-of($word-form)" group-by="($ud:feature-columns(?name), 'feats')[1]">
        <xsl:variable name="values" as="xs:string+" select="
          if (current-grouping-key() eq 'feats') then current-group() ! ud:in-feats(.) else current-group()?value"/>
        <xsl:map-entry key="current-grouping-key()" select="string-join($values, '|')"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- The features "feats" and "msd" are written in this notation already. -->
  <xsl:function name="ud:in-feats" as="xs:string">
    <xsl:param name="feature" as="map(*)"/>
    <xsl:sequence select="
      if ($feature?name = ('feats', 'msd')) then $feature?value
      else ud:name-in-feats($feature?name) || '=' || translate($feature?value, '|', '/')"/>
  </xsl:function>

  <!-- Each as a map of "name" and "value". A tag that the document does not declare is a tag of the language. -->
  <xsl:function name="ud:features-of" as="map(xs:string, xs:string)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="undeclared" as="xs:string*" select="ud:undeclared-tags($word-form) ! lib:target(.)"/>
    <xsl:sequence select="ud:flattened((ud:named($word-form/@tag), $word-form/fs), '', 8)"/>
    <xsl:if test="exists($undeclared)">
      <xsl:sequence select="map {'name': 'xpos', 'value': string-join($undeclared, '|')}"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="ud:undeclared-tags" as="xs:string*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="tokenize($word-form/@tag)[not(key('ud:identified', lib:target(.), root($word-form)))]"/>
  </xsl:function>

  <xsl:function name="ud:named" as="element()*">
    <xsl:param name="pointers" as="attribute()?"/>
    <!-- The key is slow to build, and is needed only for an id that is no XML name. -->
    <xsl:for-each select="lib:targets($pointers)">
      <xsl:variable name="found" as="element()?" select="id(., $pointers)[1]"/>
      <xsl:sequence select="if ($found) then $found else key('ud:identified', ., root($pointers))[1]"/>
    </xsl:for-each>
  </xsl:function>

  <!--
    A nested feature has the names of those above it as a $prefix. The depth is limited, as pointers may form a circle.
  -->
  <xsl:function name="ud:flattened" as="map(xs:string, xs:string)*">
    <xsl:param name="parts" as="element()*"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:if test="$depth gt 0">
      <xsl:apply-templates select="$parts" mode="ud:flatten">
        <xsl:with-param name="prefix" select="$prefix"/>
        <xsl:with-param name="depth" select="$depth - 1"/>
      </xsl:apply-templates>
    </xsl:if>
  </xsl:function>

  <xsl:mode name="ud:flatten" on-no-match="fail"/>

  <xsl:template match="fs" mode="ud:flatten">
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:sequence select="ud:flattened((ud:named(@feats), f), $prefix, $depth)"/>
  </xsl:template>

  <xsl:template match="f" mode="ud:flatten">
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="value" as="element()?" select="(*, ud:named(@fVal))[1]"/>
    <xsl:sequence select="
      if ($value/self::fs) then ud:flattened($value, $prefix || @name || '_', $depth)
      else map {'name': $prefix || @name, 'value': if ($value) then ud:value-text($value) else string()}"/>
  </xsl:template>

  <!-- A tag may name a bare value. -->
  <xsl:template match="*" mode="ud:flatten">
    <xsl:sequence select="map {'name': 'xpos', 'value': ud:value-text(.)}"/>
  </xsl:template>

  <xsl:function name="ud:value-text" as="xs:string">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="string-join($value/descendant-or-self::*[not(*)] ! (@value, .)[1], ',')"/>
  </xsl:function>

  <!-- A field holds no tab or line break, and is never empty. -->
  <xsl:function name="ud:field" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="if ($value) then translate($value, '&#9;&#10;&#13;', '   ') else '_'"/>
  </xsl:function>

  <xsl:function name="ud:token-text" as="xs:string">
    <xsl:param name="token" as="element(token)"/>
    <xsl:sequence select="string(($token[string()], $token/@form)[1])"/>
  </xsl:function>

  <xsl:function name="ud:is-joined" as="xs:boolean">
    <xsl:param name="token" as="element(token)"/>
    <xsl:param name="next" as="element(token)?"/>
    <xsl:sequence select="$token/@join = ('right', 'both') or $next/@join = ('left', 'both', 'overlap')"/>
  </xsl:function>

  <xsl:function name="ud:tokens-of" as="element(token)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="own" as="element()*" select="ud:named($word-form/@tokens)[self::token], $word-form/token"/>
    <xsl:sequence select="if ($own) then $own else $word-form/wordForm/ud:tokens-of(.)"/>
  </xsl:function>

</xsl:stylesheet>
