<?xml version="1.0" encoding="UTF-8"?>
<!-- The items of MISC for the morphemes and the alternatives of a word-form. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The parts of a word-form that have no tokens of their own are its morphemes. -->
  <xsl:function name="ud:is-morpheme" as="xs:boolean">
    <xsl:param name="part" as="element(wordForm)"/>
    <xsl:sequence select="not($part/(@tokens or token or wordForm)) and $part/(@form or @lemma)"/>
  </xsl:function>

  <!-- MSeg has their forms, and MGloss and the like a value for each, or "_". -->
  <xsl:function name="ud:morpheme-cells" as="map(*)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="morphemes" as="element(wordForm)*" select="$word-form/wordForm[ud:is-morpheme(.)]"/>
    <xsl:if test="$morphemes">
      <xsl:variable name="forms" as="xs:string+" select="$morphemes ! string((@form, @lemma)[1])"/>
      <xsl:variable name="features" as="array(map(*))+"
        select="$morphemes ! array {@lemma[../@form] ! map {'name': 'lemma', 'value': string()}, ud:features-of(.)}"/>
      <xsl:sequence select="ud:cell('misc', ud:item('MSeg', lib:hyphenated($forms, $forms)))"/>
      <xsl:for-each select="distinct-values($features?*?name)">
        <xsl:variable name="values" as="xs:string+"
          select="$features ! (string-join(?*[?name eq current()]?value, '.')[.], '_')[1]"/>
        <xsl:sequence select="ud:cell('misc', ud:item('M' || ud:capitalised(.), lib:hyphenated($forms, $values)))"/>
      </xsl:for-each>
    </xsl:if>
  </xsl:function>

  <!-- The further alternatives of a word-form stand in MISC, each with its number: "Lemma2", "XPOS2", "Gloss2". -->
  <xsl:function name="ud:alternative-items" as="xs:string*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:for-each select="$word-form[parent::wfAlt]/following-sibling::wordForm">
      <xsl:variable name="number" as="xs:integer" select="position() + 1"/>
      <xsl:variable name="analysis" as="map(*)" select="ud:analysis(., false())"/>
      <xsl:sequence select="@form ! ud:item('Norm' || $number, .)"/>
      <xsl:for-each select="'Lemma', 'UPOS', 'XPOS', 'Feats', 'Head', 'Deprel', 'Deps'">
        <xsl:sequence select="$analysis(lower-case(.)) ! ud:item(current() || $number, .)"/>
      </xsl:for-each>
      <xsl:sequence select="$analysis?misc ! replace(., '^[^=]+', '$0' || $number)"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
