<?xml version="1.0" encoding="UTF-8"?>
<!-- The languages of a file, as codes of ISO 639-3. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:fn="http://www.w3.org/2005/xpath-functions"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- CLAN takes the first language for that of the talk, and wants every language that an utterance names. -->
  <xsl:function name="chat:file-languages" as="xs:string*">
    <xsl:param name="body" as="element(body)"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:variable name="declared" as="xs:string*" select="lib:languages($file?tei) ! chat:language(@ident, $file)"/>
    <xsl:variable name="known" as="xs:string*" select="chat:known-languages($file?tei, $file?score, $file?persons)"/>
    <xsl:variable name="switches" as="element(line)*"
      select="$body/passage/line[@made][starts-with(@name, '*')][contains(., '@s') or contains(., '[- ')]"/>
    <xsl:variable name="named" as="xs:string*"
      select="$switches ! analyze-string(., '(?:@s:|\[- )([a-z+&amp;]+)')/*/fn:group ! tokenize(., '[+&amp;]')"/>
    <xsl:variable name="all" as="xs:string+" select="distinct-values((($known, 'und')[1], $known, $named))"/>
    <!-- A bare "@s" means the second language. -->
    <xsl:variable name="needs-second" as="xs:boolean"
      select="count($all) eq 1 and $switches[matches(., '@s($|[^:a-z])')]"/>
    <xsl:variable name="second" as="xs:string?" select="if ($needs-second) then ('und', 'mis')[. ne $all][1] else ()"/>
    <xsl:sequence select="if (chat:has-headers-as-read($file)) then $declared else ($all, $second)"/>
  </xsl:function>

  <xsl:function name="chat:known-languages" as="xs:string*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:variable name="tags" as="node()*" select="
      $score/ts:tier[@role = 'speech']/@language,
      $tei/tei:text/@xml:lang,
      lib:languages($tei)/@ident,
      $persons ! tei:langKnowledge/tei:langKnown/@tag,
      $score/ts:tier[chat:is-of-languages(.)]/ts:annotation"/>
    <xsl:sequence select="distinct-values($tags) ! chat:language-code(.)"/>
  </xsl:function>

  <!-- The tier that lib:with-implied-tiers makes of the languages of utterances. -->
  <xsl:function name="chat:is-of-languages" as="xs:boolean" cache="yes">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="
      $tier/@type = 'language' and $tier/@parent-source = 'guessed'
      and (every $tag in $tier/ts:annotation satisfies chat:language-code($tag))"/>
  </xsl:function>

  <xsl:function name="chat:language" as="xs:string?">
    <xsl:param name="tag" as="attribute()?"/>
    <xsl:param name="file" as="map(*)"/>
    <xsl:sequence select="
      if ($file?faithful) then (lib:spelled-language($tag), lib:language-code($tag))[1] else chat:language-code($tag)"/>
  </xsl:function>

  <!-- The libraries' codes of ISO 639-2, which EXMARaLDA files have, are not those of ISO 639-3. -->
  <xsl:variable name="chat:library-codes" as="map(xs:string, xs:string)" select="map:merge(tokenize('
    alb:sqi arm:hye baq:eus bur:mya chi:zho cze:ces dut:nld fre:fra geo:kat ger:deu gre:ell ice:isl mac:mkd mao:mri
    may:msa per:fas rum:ron scc:srp scr:hrv slo:slk tib:bod wel:cym xxx:und')
    ! map:entry(substring(., 1, 3), substring(., 5)))"/>

  <xsl:function name="chat:language-code" as="xs:string?">
    <xsl:param name="tag" as="xs:string?"/>
    <xsl:sequence select="lib:language-code($tag) ! ($chat:library-codes(.), .)[1]"/>
  </xsl:function>

</xsl:stylesheet>
