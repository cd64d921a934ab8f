<?xml version="1.0" encoding="UTF-8"?>
<!-- Whisper gives a language by its code, or by the English name under which the user asked for it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:whisper="urn:tei-spoken:private:whisper"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="whisper:languages" as="xs:string+" select="tokenize('
    afrikaans:af albanian:sq amharic:am arabic:ar armenian:hy assamese:as azerbaijani:az bashkir:ba basque:eu
    belarusian:be bengali:bn bosnian:bs breton:br bulgarian:bg burmese:my cantonese:yue catalan:ca chinese:zh
    croatian:hr czech:cs danish:da dutch:nl english:en estonian:et faroese:fo finnish:fi french:fr galician:gl
    georgian:ka german:de greek:el gujarati:gu haitian_creole:ht hausa:ha hawaiian:haw hebrew:he hindi:hi hungarian:hu
    icelandic:is indonesian:id italian:it japanese:ja javanese:jv jw:jv kannada:kn kazakh:kk khmer:km korean:ko lao:lo
    latin:la latvian:lv lingala:ln lithuanian:lt luxembourgish:lb macedonian:mk malagasy:mg malay:ms malayalam:ml
    maltese:mt maori:mi marathi:mr mongolian:mn myanmar:my nepali:ne norwegian:no nynorsk:nn occitan:oc pashto:ps
    persian:fa polish:pl portuguese:pt punjabi:pa romanian:ro russian:ru sanskrit:sa serbian:sr shona:sn sindhi:sd
    sinhala:si slovak:sk slovenian:sl somali:so spanish:es sundanese:su swahili:sw swedish:sv tagalog:tl tajik:tg
    tamil:ta tatar:tt telugu:te thai:th tibetan:bo turkish:tr turkmen:tk ukrainian:uk urdu:ur uzbek:uz vietnamese:vi
    welsh:cy yiddish:yi yoruba:yo')"/>

  <xsl:function name="whisper:language-tag" as="xs:string?">
    <xsl:param name="language" as="xs:string?"/>
    <xsl:variable name="name" as="xs:string" select="translate(lower-case($language), ' ', '_') || ':'"/>
    <xsl:sequence select="
      ($whisper:languages[starts-with(., $name)] ! substring-after(., ':'),
        lib:language-tag($language ! whisper:hyphenated(.)))[1]"/>
  </xsl:function>

  <!-- AssemblyAI writes en_us for en-US. -->
  <xsl:function name="whisper:hyphenated" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string*" select="tokenize($code, '[_-]')"/>
    <xsl:sequence select="
      if (matches($code, '^[a-z]+[_-][a-z]{2}$')) then $parts[1] || '-' || upper-case($parts[2]) else $code"/>
  </xsl:function>

</xsl:stylesheet>
