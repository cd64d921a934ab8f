<?xml version="1.0" encoding="UTF-8"?>
<!--
  Reads MAF in TEI, in all three forms: w and pc (5.4, 6.5), string-range (Figure 6), and the seg of ISO 24611-1:2025.

    java -jar saxon-he.jar -xsl:to-maf.xsl -s:in.xml -o:out.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:m="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../common/root.xsl"/>
  <xsl:include href="../../variants/core.xsl"/>
  <xsl:include href="../../variants/offsets.xsl"/>
  <xsl:include href="read-ranges.xsl"/>
  <xsl:include href="read-tokens.xsl"/>
  <xsl:include href="read-features.xsl"/>
  <xsl:include href="read-structure.xsl"/>
  <xsl:include href="read.xsl"/>
  <xsl:include href="order.xsl"/>

  <xd:doc><xd:desc>Reads MAF that is written in TEI, by finding its tokens, word-forms and lattices.</xd:desc></xd:doc>
  <xsl:mode name="ts:read" on-no-match="shallow-skip"/>

  <xsl:key name="maf:id" match="*[@xml:id]" use="@xml:id"/>

  <xsl:template match="/" as="node()*">
    <xsl:variable name="tei" as="element(TEI)"
      select="lib:expect-root(., QName('http://www.tei-c.org/ns/1.0', 'TEI'), 'a TEI document')"/>
    <xsl:variable name="document" as="document-node()">
      <xsl:document>
        <maf>
          <xsl:namespace name="ts" select="'urn:tei-spoken'"/>
          <xsl:sequence select="($tei | $tei/text)/@xml:lang, $tei/text ! maf:described(., $tei), maf:tagset($tei)"/>
          <!-- Tokens come before the word-forms that point to them. -->
          <xsl:apply-templates select="$tei/text, $tei/(* except (text, teiHeader))" mode="ts:read">
            <xsl:with-param name="maf:tei" select="$tei" tunnel="yes"/>
          </xsl:apply-templates>
          <xsl:sequence select="lib:line(0)"/>
        </maf>
      </xsl:document>
    </xsl:variable>
    <xsl:variable name="bases" as="element()*" select="maf:bases($tei)"/>
    <xsl:if test="not($document/*/(* except *:tagset))">
      <xsl:sequence select="ts:fail('no-tokens', 'The file has no tokens or word-forms.', $tei)"/>
    </xsl:if>
    <xsl:if test="not(maf:is-ours($tei))">
      <xsl:sequence select="ts:loss('maf-header', 'MAF has no header.', $tei/teiHeader)"/>
    </xsl:if>
    <xsl:sequence select="lib:report-leftovers(lib:leftovers($tei))"/>
    <xsl:variable name="ordered" as="document-node()"
      select="if ($tei/text/body/p/@rend = 'interleaved') then maf:woven($document) else $document"/>
    <xsl:sequence select="if ($bases) then maf:inlined($ordered, string-join($bases, '&#10;')) else $ordered/*"/>
  </xsl:template>

  <!-- Whatever has been added since, and has no place in that order, leaves the order as it is. -->
  <xsl:function name="maf:woven" as="document-node()">
    <xsl:param name="document" as="document-node()"/>
    <xsl:variable name="maf" as="element()" select="$document/*"/>
    <xsl:document>
      <xsl:copy select="$maf">
        <xsl:sequence select="@*"/>
        <xsl:sequence select="
          if (m:fsm or comment()) then node() else ((m:tagset, maf:interleaved(.)) ! ($maf:line, .), lib:line(0))"/>
      </xsl:copy>
    </xsl:document>
  </xsl:function>

  <!-- Whether one of our writers made the document, whose header then says nothing and whose comments are MAF's. -->
  <xsl:function name="maf:is-ours" as="xs:boolean">
    <xsl:param name="tei" as="element(TEI)?"/>
    <xsl:sequence select="starts-with($tei/@n, 'maf-')"/>
  </xsl:function>

  <!-- These are read with the tagset, or with the word that has them. -->
  <xsl:template match="fs | fLib | fvLib | teiHeader" mode="ts:read" as="empty-sequence()"/>

  <xsl:template match="entry" mode="ts:read" as="empty-sequence()">
    <xsl:if test="normalize-space() ne normalize-space(maf:headword(.))">
      <xsl:sequence select="ts:loss('maf-entry', 'Of a lexical entry in the document, only the lemma is kept.', .)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="text()[normalize-space()]" mode="ts:read" as="empty-sequence()">
    <xsl:param name="maf:tei" as="element(TEI)" select="/TEI" tunnel="yes"/>
    <xsl:if test="not(ancestor::* intersect maf:bases($maf:tei))">
      <xsl:sequence select="ts:loss('maf-untokenised', 'MAF has no place for text that is in no token.', ..)"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="comment()[maf:is-ours(/TEI)]" mode="ts:read" as="node()+">
    <xsl:sequence select="$maf:line, ."/>
  </xsl:template>

  <xsl:template match="(seg | spanGrp)[@type = ('fsm', 'transition', 'wfAlt')]" mode="ts:read" priority="2"
    as="node()+">
    <xsl:param name="maf:tei" as="element(TEI)" select="/TEI" tunnel="yes"/>
    <xsl:sequence select="$maf:line"/>
    <xsl:element name="{@type}">
      <xsl:sequence select="maf:described(., $maf:tei)"/>
      <xsl:apply-templates mode="#current"/>
    </xsl:element>
  </xsl:template>

  <!-- @corresp may point to the tokens or to the entry. -->
  <xsl:template match="span[(@type, ../@type)[1] = ('wordForm', 'wfAlt')] | *:wordForm" mode="ts:read" as="node()+">
    <xsl:param name="maf:tei" as="element(TEI)" select="/TEI" tunnel="yes"/>
    <xsl:variable name="to-tokens" as="attribute()?" select="@corresp[maf:points-to-token(., $maf:tei)]"/>
    <xsl:variable name="pointers" as="xs:string*"
      select="if (@from) then maf:tokens-between(., $maf:tei) else maf:pointers((@target, @tokens, $to-tokens)[1])"/>
    <xsl:variable name="dangling" as="xs:string*" select="$pointers[not(maf:points-to-token(., $maf:tei))]"/>
    <xsl:if test="exists($dangling)">
      <xsl:sequence select="ts:warn('dangling-pointer',
        'A word-form points to a token that the document does not have. The pointer is kept in ts:tokens.', .)"/>
    </xsl:if>
    <xsl:sequence select="$maf:line"/>
    <wordForm>
      <xsl:sequence select="@xml:id"/>
      <xsl:sequence select="maf:attribute('tokens', $pointers[not(. = $dangling)])"/>
      <xsl:sequence select="maf:attribute('form', (@norm, @form)[1])"/>
      <xsl:sequence select="maf:attribute('ts:tokens', $dangling)"/>
      <xsl:sequence select="maf:attribute('ts:n', @n)"/>
      <xsl:call-template name="maf:analysis">
        <xsl:with-param name="entry" select="(@lemmaRef, @entry, @corresp except $to-tokens)[1]"/>
      </xsl:call-template>
    </wordForm>
  </xsl:template>

  <xsl:template match="span" mode="ts:read" priority="-0.3" as="empty-sequence()">
    <xsl:sequence select="ts:loss('maf-element', 'MAF has no place for a span that is no word-form.', .)"/>
  </xsl:template>

  <!-- What a span, or a token that is its own word-form, says of the word. An entry in the document gives a lemma. -->
  <xsl:template name="maf:analysis" as="node()*">
    <xsl:context-item as="element()" use="required"/>
    <xsl:param name="entry" as="attribute()?"/>
    <xsl:param name="maf:tei" as="element(TEI)" select="/TEI" tunnel="yes"/>
    <xsl:variable name="links" as="xs:string*" select="tokenize($entry)"/>
    <xsl:variable name="local-links" as="xs:string*" select="$links[maf:referent(., $maf:tei)/self::entry]"/>
    <xsl:variable name="pointers" as="xs:string*"
      select="maf:pointers((@ana, @tag, (@pos, @msd)[starts-with(., '#')]))"/>
    <xsl:variable name="named" as="element()*" select="$pointers ! maf:referent(., $maf:tei)"/>
    <xsl:variable name="lemma" as="xs:string?" select="
      (@lemma, $local-links ! maf:headword(maf:referent(., $maf:tei)), $named[1]/f[@name = 'lemma']/string)[1]"/>
    <xsl:variable name="stated" as="element()*" select="maf:stated-features(string(@pos), string(@msd))"/>
    <xsl:variable name="tags" as="xs:string*"
      select="$pointers[not(maf:referent(., $maf:tei) ! (maf:is-description(.) or maf:is-overruled(., $stated)))]"/>
    <xsl:sequence select="maf:attribute('lemma', $lemma)"/>
    <xsl:sequence select="maf:attribute('entry', $links[not(. = $local-links)])"/>
    <xsl:sequence select="maf:attribute('tag', $tags)"/>
    <xsl:sequence select="fs[@type = 'maf.attributes'] ! maf:restored(.)"/>
    <xsl:apply-templates select="span | *:wordForm" mode="ts:read"/>
    <xsl:call-template name="maf:features">
      <xsl:with-param name="stated" select="$stated[not(@name = $tags ! maf:referent(., $maf:tei)/self::f/@name)]"/>
      <xsl:with-param name="apart" select="$named[maf:is-own-structure(.)]"/>
      <xsl:with-param name="lemma" select="$lemma"/>
    </xsl:call-template>
  </xsl:template>

  <xsl:function name="maf:headword" as="xs:string?">
    <xsl:param name="entry" as="element(entry)"/>
    <xsl:sequence select="($entry/form[@type = 'lemma']/orth, $entry//orth)[1] ! string()"/>
  </xsl:function>

  <!-- The element that the first pointer of a list points to. -->
  <xsl:function name="maf:referent" as="element()?">
    <xsl:param name="pointer" as="xs:string?"/>
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="tokenize($pointer)[1] ! key('maf:id', lib:target(.), $tei)[1]"/>
  </xsl:function>

  <xsl:function name="maf:attribute" as="attribute()?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:if test="exists($values)">
      <xsl:attribute name="{$name}" select="$values"/>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
