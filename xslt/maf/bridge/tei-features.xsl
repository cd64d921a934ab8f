<?xml version="1.0" encoding="UTF-8"?>
<!-- What a word-form says, as a feature structure of TEI. Tags are spelled out, so that every writer sees them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:dcr="http://www.isocat.org/ns/dcr"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../tagset/definitions.xsl"/>

  <!--
    For a placed word. Where the tagger drew other tokens than the transcript, it keeps its own spelling as its form.
    If the $tagset is kept, @n names the tags, which then come back. "earlier" are features that merge.xsl carries over.
  -->
  <xsl:template name="bridge:structure">
    <xsl:context-item as="map(*)" use="required"/>
    <xsl:param name="tagset" as="element(tagset)?" tunnel="yes"/>
    <xsl:variable name="word-form" as="element(wordForm)" select="?word-form"/>
    <xsl:variable name="theirs" as="xs:string" select="string-join(?theirs, ' ')"/>
    <xsl:variable name="ours" as="xs:string" select="string-join(?tokens ! bridge:text(.))"/>
    <xsl:variable name="respelled" as="xs:boolean" select="
      $theirs ne $ours and $theirs and not($word-form/@form) and bridge:letters($theirs) ne bridge:letters($ours)"/>
    <xsl:variable name="tags" as="map(*)?" select="$word-form/@tag ! bridge:tags(string(), root())"/>
    <xsl:variable name="said" as="attribute()*" select="$word-form ! (@form, @lemma, @entry)"/>
    <xsl:variable name="own" as="element(fs)*" select="$word-form/fs"/>
    <xsl:if test="exists($tags) or $respelled or $said or $own ! (*, @*) or ?earlier">
      <fs>
        <xsl:sequence select="$tags?structures/@type"/>
        <xsl:apply-templates select="$own ! @*[name() ne 'feats']" mode="bridge:as-tei"/>
        <xsl:if test="$tagset and $tags?defined and not($own/@n)">
          <xsl:attribute name="n" select="$tags?defined"/>
        </xsl:if>
        <xsl:variable name="listed" as="element(fs)*" select="$own[@feats] ! bridge:spelled-out(.)"/>
        <xsl:sequence select="$listed/@feats"/>
        <xsl:if test="$respelled">
          <f name="form"><string>{$theirs}</string></f>
        </xsl:if>
        <xsl:for-each select="$said">
          <f name="{name()}"><string>{.}</string></f>
        </xsl:for-each>
        <xsl:if test="$tags?undefined">
          <f name="tag"><string>{$tags?undefined}</string></f>
        </xsl:if>
        <xsl:copy-of select="$tags?features"/>
        <xsl:apply-templates select="$listed ! f, $own[not(@feats)] ! f" mode="bridge:member"/>
        <xsl:copy-of select="?earlier" copy-namespaces="no"/>
      </fs>
    </xsl:if>
  </xsl:template>

  <!-- Of the value of @tag: the pointers that are "defined" and "undefined", and the "features" and "structures". -->
  <xsl:function name="bridge:tags" as="map(*)" cache="yes">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="root" as="node()"/>
    <xsl:variable name="external" as="document-node()?" select="maf:external-tagset($root)"/>
    <xsl:variable name="tags" as="map(*)*" select="tokenize($value) ! map {'pointer': ., 'definition':
      maf:definition(if (contains(., '#')) then . else '#' || ., $root/*, $external)[self::*:f or self::*:fs]}"/>
    <xsl:variable name="copies" as="element()*">
      <xsl:apply-templates select="$tags?definition" mode="maf:spell-out">
        <xsl:with-param name="external" select="$external" tunnel="yes"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:variable name="features" as="element(tei:f)*">
      <xsl:apply-templates select="$copies ! (self::f, self::fs/f)" mode="bridge:member"/>
    </xsl:variable>
    <xsl:sequence select="map {
      'defined': string-join($tags[?definition]?pointer, ' '), 'features': $features,
      'undefined': string-join($tags[not(?definition)]?pointer, ' '), 'structures': $copies[self::fs]}"/>
  </xsl:function>

  <xsl:function name="bridge:spelled-out" as="element()">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="maf:spell-out">
      <xsl:with-param name="external" select="maf:external-tagset(root($element))" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <!-- A feature of the word-form itself. It must not be taken for one of those that stand for attributes. -->
  <xsl:mode name="bridge:member" on-no-match="fail"/>

  <xsl:template match="f" mode="bridge:member" as="element(tei:f)">
    <xsl:apply-templates select="." mode="bridge:as-tei">
      <xsl:with-param name="is-namesake" select="@name = ('form', 'lemma', 'entry', 'tag') and not(@n)"/>
    </xsl:apply-templates>
  </xsl:template>

  <!-- Most features are just a name and a string. -->
  <xsl:template mode="bridge:member" priority="0.25" match="
    f[not(@*[2] or *[2])][@name[not(. = ('form', 'lemma', 'entry', 'tag'))]][string[not(@* or *)]]">
    <f name="{@name}"><string>{string}</string></f>
  </xsl:template>

  <xsl:mode name="bridge:as-tei" on-no-match="shallow-copy"/>

  <xsl:template match="*" mode="bridge:as-tei" as="element()">
    <xsl:param name="is-namesake" as="xs:boolean" select="false()"/>
    <xsl:variable name="full" as="element()"
      select="if ((@fVal or @feats) and root() instance of document-node()) then bridge:spelled-out(.) else ."/>
    <xsl:element name="{local-name()}">
      <xsl:apply-templates select="$full/@*" mode="#current"/>
      <xsl:if test="$is-namesake">
        <xsl:attribute name="n" select="'feature'"/>
      </xsl:if>
      <xsl:apply-templates select="if ($full/*) then $full/* else $full/text()" mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="@dcr:datcat | @dcr:valueDatcat" mode="bridge:as-tei" as="attribute()">
    <xsl:attribute name="{local-name()}" select="."/>
  </xsl:template>

  <!-- A transcript that was not made of this document may have any id already. -->
  <xsl:template match="@xml:id" mode="bridge:as-tei" as="attribute()?">
    <xsl:param name="span-id" as="function(*)?" tunnel="yes"/>
    <xsl:if test="exists($span-id) and bridge:is-free(.)">
      <xsl:sequence select="."/>
    </xsl:if>
  </xsl:template>

  <!-- Whether an id of the MAF document can stand in a transcript that is made of it. -->
  <xsl:function name="bridge:is-free" as="xs:boolean">
    <xsl:param name="id" as="attribute()?"/>
    <xsl:sequence select="
      exists($id) and lib:is-id($id) and not(bridge:is-reserved($id)) and id($id, $id)[1] is $id/.."/>
  </xsl:function>

  <!-- The ids of utterances, annotations, points, tiers and persons. -->
  <xsl:function name="bridge:is-reserved" as="xs:boolean">
    <xsl:param name="id" as="xs:string"/>
    <xsl:sequence select="matches($id, '^(u[0-9.]+|T[0-9]+(\..*)?|tier(s|[0-9].*)|SPK[0-9]+|maf\.[0-9]+)$')"/>
  </xsl:function>

</xsl:stylesheet>
