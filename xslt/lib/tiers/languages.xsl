<?xml version="1.0" encoding="UTF-8"?>
<!-- The language that a tier's name shows, as "ft-eng", "Lea [de]" and "Español" do. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Many short codes are also words or initials, so only those of the usual languages of translation count. -->
  <xsl:variable name="lib:language-names" as="xs:string+" select="
    'en eng english englisch anglais inglés ingles inglês fe', 'de deu ger german deutsch allemand alemán fg',
    'fr fra fre french français francais französisch francés', 'es spa spanish español espanol spanisch castellano',
    'ru rus russian russisch русский', 'pt por portuguese português', 'it ita italian italiano',
    'nl nld dutch nederlands',
    'zh zho cmn chinese mandarin', 'ja jpn japanese', 'fi fin finnish suomi', 'sv swe swedish svenska',
    'tr tur turkish türkçe', 'pl polish polski', 'ar ara arabic', 'hu hun hungarian magyar', 'tpi pisin',
    'sw swa swh swahili', 'hi hin hindi', 'ko kor korean'"/>

  <xsl:function name="lib:named-language" as="xs:string?">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:variable name="words" as="xs:string*" select="lib:name-words($name)"/>
    <!-- A speaker's initials come first, and the language last. -->
    <xsl:sequence select="
      (for $word in $words return $lib:language-names[tokenize(.) = $word])[last()] ! substring-before(., ' ')"/>
  </xsl:function>

</xsl:stylesheet>
