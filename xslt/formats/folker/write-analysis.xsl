<?xml version="1.0" encoding="UTF-8"?>
<!-- OrthoNormal's attributes: the normal form, the lemma and the part of speech of a word. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:folker="urn:tei-spoken:private:folker"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="folker:is-analysed" as="xs:boolean">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:sequence select="$w/(@norm, @lemma, @pos)[not(lib:is-notation(.))] or exists(folker:further-values($w))"/>
  </xsl:function>

  <!-- A contraction has a value for each of its words. -->
  <xsl:function name="folker:analysis" as="attribute()*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:variable name="values" as="map(*)*" select="folker:further-values($w)"/>
    <xsl:if test="$w/@norm or $values?kind = 'norm'">
      <xsl:attribute name="n" select="$w/@norm, $values[?kind eq 'norm']?text"/>
    </xsl:if>
    <xsl:if test="$w/@lemma or $values?kind = 'lemma'">
      <xsl:attribute name="lemma" select="$w/@lemma, $values[?kind eq 'lemma']?text"/>
    </xsl:if>
    <xsl:if test="$w/@pos or $values?kind = 'pos'">
      <xsl:attribute name="pos" select="$w/@pos, $values[?kind eq 'pos']?text"/>
    </xsl:if>
  </xsl:function>

  <!-- The values of the first analysis for which the word has no attribute. Of two of one kind, the first counts. -->
  <xsl:function name="folker:further-values" as="map(*)*">
    <xsl:param name="w" as="element(tei:w)"/>
    <xsl:if test="$w/ancestor::tei:TEI and not(lib:is-plain($w))">
      <xsl:for-each select="head(lib:analyses($w))?words">
        <xsl:for-each-group select="?values[?kind = ('norm', 'lemma', 'pos')]" group-by="?kind">
          <xsl:sequence select=".[not(?kind = $w/@*/name())]"/>
        </xsl:for-each-group>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

</xsl:stylesheet>
