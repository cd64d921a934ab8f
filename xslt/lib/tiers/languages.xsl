<?xml version="1.0" encoding="UTF-8"?>
<!-- The language that a tier's name shows, as "ft-eng", "Lea [de]" and "Español" do. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Many short codes are also words or initials, so only those of the usual languages of translation count. -->
  <xsl:variable name="lib:language-names" as="element(language)+">
    <language>en eng english englisch anglais inglés ingles inglês fe</language>
    <language>de deu ger german deutsch allemand alemán fg</language>
    <language>fr fra fre french français francais französisch francés</language>
    <language>es spa spanish español espanol spanisch castellano</language>
    <language>ru rus russian russisch русский</language>
    <language>pt por portuguese português</language>
    <language>it ita italian italiano</language>
    <language>nl nld dutch nederlands</language>
    <language>zh zho cmn chinese mandarin</language>
    <language>ja jpn japanese</language>
    <language>fi fin finnish suomi</language>
    <language>sv swe swedish svenska</language>
    <language>tr tur turkish türkçe</language>
    <language>pl polish polski</language>
    <language>ar ara arabic</language>
    <language>hu hun hungarian magyar</language>
    <language>tpi pisin</language>
    <language>sw swa swh swahili</language>
    <language>hi hin hindi</language>
    <language>ko kor korean</language>
  </xsl:variable>

  <xsl:variable name="lib:languages-by-word" as="map(xs:string, xs:string)" select="map:merge(
    for $language in $lib:language-names return tokenize($language) ! map:entry(., substring-before($language, ' ')))"/>

  <xsl:function name="lib:named-language" as="xs:string?">
    <xsl:param name="name" as="xs:string?"/>
    <!-- A speaker's initials come first, and the language last. -->
    <xsl:sequence select="(lib:name-words($name) ! $lib:languages-by-word(.))[last()]"/>
  </xsl:function>

</xsl:stylesheet>
