<?xml version="1.0" encoding="UTF-8"?>
<!-- Where a sentence ends in text with ordinary punctuation. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A full stop ends no sentence after an initial or a title, nor after a number or "e.g." before a small letter. -->
  <xsl:function name="lib:ends-sentence" as="xs:boolean">
    <xsl:param name="word" as="xs:string"/>
    <xsl:param name="next-word" as="xs:string?"/>
    <xsl:sequence select="
      matches($word, '[.?!…。？！؟।][&quot;”’»」』)\]]*$')
      and not(matches($word, '^\s*([A-HJ-Z]|Mr|Mrs|Ms|Dr|Prof|St)\.$'))
      and not(matches($word, '\..*\.$|[0-9]\.$') and matches($next-word, '^\p{Ll}'))"/>
  </xsl:function>

</xsl:stylesheet>
