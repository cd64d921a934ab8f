<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reads MAF in TEI, in all three forms: w and pc (5.4, 6.5), string-range (Figure 6), and the seg of ISO 24611-1:2025.

    java -jar saxon-he.jar -xsl:to-maf.xsl -s:in.xml -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../variants/core.xsl"/>
  <xsl:include href="../../variants/offsets.xsl"/>
  <xsl:include href="read-tokens.xsl"/>
  <xsl:include href="read-features.xsl"/>

  <xd:doc><xd:desc>Finds the tokens, word-forms and lattices in TEI.</xd:desc></xd:doc>
  <xsl:mode name="ts:read" on-no-match="shallow-skip"/>

  <xsl:key name="maf:id" match="*[@xml:id]" use="@xml:id"/>

  <xsl:variable name="maf:tei" as="element(TEI)"
    select="lib:expect-root(/, QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI document')"/>

  <xsl:template match="/" as="node()*">
    <xsl:variable name="read" as="document-node()">
      <xsl:document>
        <maf>
          <xsl:namespace name="ts" select="'urn:tei-spoken'"/>
          <xsl:sequence select="($maf:tei | $maf:tei/text)/@xml:lang, $maf:tei/text ! maf:described(.)"/>
          <xsl:call-template name="maf:tagset"/>
          <!-- Tokens come before the word-forms that point to them. -->
          <xsl:apply-templates select="$maf:tei/text, $maf:tei/(* except (text, teiHeader))" mode="ts:read"/>
          <xsl:sequence select="lib:line(0)"/>
        </maf>
      </xsl:document>
    </xsl:variable>
    <xsl:if test="not($read/*/(* except *:tagset))">
      <xsl:sequence select="ts:fail('no-tokens', 'The file has no tokens or word-forms.', $maf:tei)"/>
    </xsl:if>
    <xsl:sequence select="
      ts:loss('maf-header', 'MAF has no header.', $maf:tei[not(starts-with(@n, 'maf-'))]/teiHeader),
      if ($maf:bases) then maf:inlined($read, string-join($maf:bases, '&#10;')) else $read/*"/>
  </xsl:template>

  <xsl:template match="fs | fLib | fvLib | teiHeader | entry" mode="ts:read" as="empty-sequence()">
    <xsl:sequence select="ts:loss('maf-entry', 'Of a lexical entry in the document, only the lemma is kept.',
      self::entry[normalize-space() ne normalize-space(maf:headword(.))])"/>
  </xsl:template>

  <xsl:template match="text()[normalize-space()][not(ancestor::* intersect $maf:bases)]" mode="ts:read"
    as="empty-sequence()">
    <xsl:sequence select="ts:loss('maf-untokenised', 'MAF has no place for text that is in no token.', ..)"/>
  </xsl:template>

  <xsl:template match="comment()[starts-with($maf:tei/@n, 'maf-')]" mode="ts:read" as="node()+">
    <xsl:sequence select="$maf:line, ."/>
  </xsl:template>

  <xsl:template match="(seg | spanGrp)[@type = ('fsm', 'transition', 'wfAlt')]" mode="ts:read" priority="2"
    as="node()+">
    <xsl:sequence select="$maf:line"/>
    <xsl:element name="{@type}">
      <xsl:sequence select="maf:described(.)"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:element>
  </xsl:template>

  <xsl:template match="span[(@type, ../@type)[1] = ('wordForm', 'wfAlt')] | *:wordForm" mode="ts:read" as="node()+">
    <xsl:variable name="pointers" as="xs:string*" select="
      if (@from) then maf:range(.)
      else maf:pointers((@target, @tokens, @corresp[maf:referent(.)[maf:is-token(.)]])[1])"/>
    <xsl:variable name="dangling" as="xs:string*" select="$pointers[not(maf:referent(.)[maf:is-token(.)])]"/>
    <xsl:sequence select="ts:warn('dangling-pointer', 'A word-form points to a token that the document does not have.
      The pointer is kept in ts:tokens.', .[exists($dangling)]), $maf:line"/>
    <wordForm>
      <xsl:sequence select="
        @xml:id, maf:attribute('tokens', $pointers[not(. = $dangling)]), maf:attribute('form', (@norm, @form)),
        maf:attribute('ts:tokens', $dangling), maf:attribute('ts:n', @n)"/>
      <xsl:call-template name="maf:analysis">
        <xsl:with-param name="entry" select="(@lemmaRef, @entry, @corresp[not(maf:referent(.)[maf:is-token(.)])])[1]"/>
      </xsl:call-template>
    </wordForm>
  </xsl:template>

  <xsl:template match="span" mode="ts:read" priority="-0.3" as="empty-sequence()">
    <xsl:sequence select="ts:loss('maf-element', 'MAF has no place for a span that is no word-form.', .)"/>
  </xsl:template>

  <!-- What a span, or a token that is its own word-form, says of the word. -->
  <xsl:template name="maf:analysis" as="node()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="entry" as="attribute()?"/>
    <xsl:variable name="local" as="element(entry)?" select="maf:referent($entry)/self::entry"/>
    <xsl:variable name="tags" as="xs:string*" select="maf:pointers((@ana, @tag, (@pos, @msd)[starts-with(., '#')]))
      [not(maf:referent(.)/@type = 'maf.attributes')]"/>
    <xsl:sequence select="
      maf:attribute('lemma', (@lemma, $local ! maf:headword(.), maf:referent(@ana)/f[@name = 'lemma']/string)[1]),
      maf:attribute('entry', $entry[not($local)]), maf:attribute('tag', $tags),
      fs[@type = 'maf.attributes'] ! maf:restored(.)"/>
    <xsl:apply-templates select="span | *:wordForm" mode="ts:read"/>
    <xsl:call-template name="maf:features"/>
  </xsl:template>

  <xsl:function name="maf:headword" as="xs:string?">
    <xsl:param name="entry" as="element(entry)"/>
    <xsl:sequence select="($entry/form[@type = 'lemma']/orth, $entry//orth)[1] ! string()"/>
  </xsl:function>

  <!-- The element that the first pointer of a list points to. -->
  <xsl:function name="maf:referent" as="element()?">
    <xsl:param name="pointer" as="xs:string?"/>
    <xsl:sequence select="tokenize($pointer)[1] ! key('maf:id', lib:target(.), $maf:tei)[1]"/>
  </xsl:function>

  <xsl:function name="maf:attribute" as="attribute()?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:if test="exists($values)">
      <xsl:attribute name="{$name}" select="$values"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
