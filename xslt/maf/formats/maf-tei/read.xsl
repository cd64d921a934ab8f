<?xml version="1.0" encoding="UTF-8"?>
<!-- What the reader keeps of TEI. The header, entries, loose text and other spans are reported where they are read. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="*" mode="lib:subtract" priority="0">
    <xsl:sequence select="lib:leftover(., 'maf-element', 'is left out, and any tokens in it are read')"/>
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <!-- These only hold tokens and word-forms, or the text that they point into. A paragraph begins a sentence. -->
  <xsl:template mode="lib:subtract" priority="1" match="
    TEI | text | body | *:standOff | *:listAnnotation | annotationBlock | p | ab | s | spanGrp | choice[*[2]]
    | seg[not(@type)] | seg[@type = ('fsm', 'transition')]">
    <xsl:apply-templates select="@*, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="teiHeader | fLib | fvLib | fs | fsdDecl | span" mode="lib:subtract" priority="1"/>

  <xsl:template match="entry" mode="lib:subtract" priority="1" as="map(*)?">
    <xsl:if test="not(key('maf:naming', '#' || @xml:id))">
      <xsl:sequence select="lib:leftover(., 'maf-entry', 'is that of no word-form, and is left out')"/>
    </xsl:if>
  </xsl:template>

  <xsl:key name="maf:naming" match="*[@corresp or @lemmaRef or @entry][not(self::fs)]"
    use="(@corresp, @lemmaRef, @entry) ! tokenize(.)"/>

  <!-- Ids serve pointers, and the rest is how this form is written. -->
  <xsl:template mode="lib:subtract" priority="1" match="
    @xml:id | @xml:space | @offsetBase | TEI/@xml:lang | text/@xml:lang | TEI/@n[starts-with(., 'maf-')]
    | p/@rend[. = 'interleaved'] | (seg | spanGrp | span)/@type[. = ('wordForm', 'wfAlt', 'fsm', 'transition')]
    | @ana[starts-with(., '#maf.attributes.')]"/>

  <!-- A sentence that is named by its number. -->
  <xsl:template match="s[not(@xml:id)]/@n" mode="lib:subtract" priority="1"/>

  <xsl:template match="(w | pc | seg | *:token)[maf:is-token(.)] | w/w[maf:is-analysed(.)]" mode="lib:subtract"
    priority="2">
    <xsl:variable name="of-token" as="attribute()*" select="
      self::*[not(parent::w)]/(@phon, @transcr, @translit, @join, @n, @startPos, @endPos,
        (@corresp, @target)[contains(., 'string-range(')][1])"/>
    <xsl:apply-templates select="@* except (maf:of-word(.), $of-token), *" mode="#current"/>
  </xsl:template>

  <xsl:function name="maf:of-word" as="attribute()*">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/((@norm, @form)[1], @lemma, @lemmaRef, @pos, @msd, @ana)"/>
  </xsl:function>

  <xsl:template match="(w | pc)//*[not(self::fs)]" mode="lib:subtract" priority="1.5" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'maf-element', 'is left out, and any text in it is part of its token')"/>
  </xsl:template>

  <xsl:template match="w/choice[maf:normal-form(.)]" mode="lib:subtract" priority="1.7">
    <xsl:apply-templates select="@*, */(@*, *)" mode="#current"/>
  </xsl:template>

  <xsl:template match="span[(@type, ../@type)[1] = ('wordForm', 'wfAlt')] | *:wordForm" mode="lib:subtract"
    priority="2">
    <xsl:variable name="links" as="attribute()*"
      select="@lemmaRef, @entry, @corresp[not(maf:points-to-token(., /TEI))]"/>
    <xsl:variable name="extent" as="attribute()*" select="
      if (@from) then (@from, @to) else (@target, @tokens, @corresp except $links)[1]"/>
    <xsl:variable name="read" as="attribute()*" select="maf:of-word(.) except @lemmaRef, @tag, @n, $links[1], $extent"/>
    <xsl:apply-templates select="@* except $read, text()" mode="#current"/>
    <xsl:apply-templates select="*[self::span or self::*:wordForm or self::fs]" mode="#current"/>
    <xsl:sequence select="
      *[not(self::span or self::*:wordForm or self::fs)] ! lib:leftover(., 'maf-element', 'is left out')"/>
  </xsl:template>

</xsl:stylesheet>
