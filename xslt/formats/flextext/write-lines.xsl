<?xml version="1.0" encoding="UTF-8"?>
<!--
  The line of the interlinear text on which a value stands. The value gains the "type" and "language" of its item, and
  "is-guessed" if nothing has named that language. A tier that came from FLEx, or that ELAN has named after an item,
  says these itself. Any other goes by its kind.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- FLEx's code for a language that is not in its list, and the language in which it glosses at first. -->
  <xsl:variable name="flex:unlisted-language" as="xs:string" select="'qaa'"/>
  <xsl:variable name="flex:analysis-language" as="xs:string" select="'en'"/>

  <!-- "Lea_morph-gls-en" and its like. The groups 2, 3 and 5 are the level, the type and the language. -->
  <xsl:variable name="flex:tier-name" as="xs:string" select="
    '^(.*_)?(phrase|word|morph)-(reference-label|[^\-@]+)'
    || '(-([a-z]{2,3}(-[A-Za-z][A-Za-z0-9]*|-[0-9]{3}[A-Za-z0-9]*)*))?(-[0-9]{1,2})?(@.*)?$'"/>

  <xsl:function name="flex:tier-language" as="xs:string?">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="term" as="xs:string?" select="lib:tier-term($category, 'language')"/>
    <xsl:variable name="named" as="xs:string?"
      select="$category/@n[matches(., $flex:tier-name)] ! replace(., $flex:tier-name, '$5')[. ne '']"/>
    <xsl:sequence select="
      if (flex:is-from-flex($category/ancestor::tei:TEI[1])) then $term
      else ($named, lib:language-tag($term)[. ne 'und'])[1]"/>
  </xsl:function>

  <!-- The "number" of each tier by its id, and any "level", "type" and "language" that it states. -->
  <xsl:function name="flex:stated-lines" as="map(xs:string, map(*))" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="lines" as="map(xs:string, map(*))*">
      <xsl:for-each select="lib:categories($tei)">
        <xsl:variable name="own" as="xs:string?" select="
          if (flex:is-from-flex($tei)) then lib:tier-term(., 'type')[matches(., '^(phrase|word|morph)-')] else ()"/>
        <xsl:variable name="line" as="xs:string?"
          select="($own, @n[matches(., $flex:tier-name)] ! replace(., $flex:tier-name, '$2-$3'))[1]"/>
        <xsl:map-entry key="string(@xml:id)" select="map {'number': position(),
          'level': substring-before($line, '-'), 'type': $line ! substring-after(., '-'),
          'language': (flex:tier-language(.), $own ! '')[1]}"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge($lines)"/>
  </xsl:function>

  <xsl:function name="flex:on-lines" as="map(*)*">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="vernacular" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="stated" as="map(xs:string, map(*))" select="flex:stated-lines($tei)"/>
    <xsl:variable name="is-own" as="xs:boolean" select="flex:is-from-flex($tei)"/>
    <xsl:iterate select="$values[$is-own or normalize-space(?text)]">
      <xsl:param name="taken" as="xs:string*" select="()"/>
      <xsl:variable name="tier" as="map(*)?" select="$stated(?tier)"/>
      <xsl:variable name="line" as="map(*)" select="
        if ($is-own and $tier?level = $level and exists($tier?language)) then $tier
        else flex:chosen-line(., $tier, $level, $vernacular, $taken)"/>
      <xsl:sequence select="map {'type': $line?type, 'language': $line?language, 'number': ($tier?number, 0)[1],
        'text': ($line?text, ?text)[1], 'nodes': ?nodes, 'is-guessed': $line?is-guessed}"/>
      <xsl:next-iteration>
        <xsl:with-param name="taken" select="$taken, $line?type || ' ' || $line?language"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!--
    FLEx takes one item of a type in a language, so a second finds its line $taken. What has no line is a note of its
    phrase, or below that level an item that is called after its tier.
  -->
  <xsl:function name="flex:chosen-line" as="map(*)">
    <xsl:param name="value" as="map(*)"/>
    <xsl:param name="tier" as="map(*)?"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:param name="vernacular" as="xs:string"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:variable name="text" as="xs:string" select="normalize-space($value?text)"/>
    <xsl:variable name="named" as="xs:string?" select="($tier?language, $value?language[. ne 'und'])[1]"/>
    <xsl:variable name="language" as="xs:string" select="
      if (exists($named)) then $named
      else if ($value?kind = ('lemma', 'norm') or $value?name eq 'wording') then $vernacular
      else $flex:analysis-language"/>
    <!-- FLEx would take a second text of a phrase for its baseline. -->
    <xsl:variable name="type" as="xs:string?" select="
      if ($tier?level = $level and not($level eq 'phrase' and $tier?type eq 'txt')) then $tier?type
      else flex:type-of($value, $level)[. eq 'note' or not(. || ' ' || $language = $taken)]"/>
    <xsl:sequence select="map {
      'type': ($type, if ($level eq 'phrase') then 'note' else $value?name)[1], 'language': $language,
      'text': if (empty($type) and $level eq 'phrase') then $value?name || ': ' || $text else $text,
      'is-guessed': empty($named) and $type = ('gls', 'lit')}"/>
  </xsl:function>

  <xsl:function name="flex:type-of" as="xs:string?">
    <xsl:param name="value" as="map(*)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="lower-case($value?name)"/>
    <xsl:choose>
      <xsl:when test="$level eq 'phrase' and matches($name, '^(lt|lit)$|literal')">lit</xsl:when>
      <xsl:when test="$level eq 'phrase' and matches($name, '^(nt|notes?|com|comments?|kommentare?)$')">note</xsl:when>
      <!-- FLEx numbers its phrases anew, and keeps only a label. -->
      <xsl:when test="$name eq 'sent_id' or $value?kind eq 'reference' and matches($value?text, '[^0-9.\s]')">
        <xsl:text>reference-label</xsl:text>
      </xsl:when>
      <xsl:when test="$value?kind eq 'features' and $level eq 'morph'">msa</xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          $flex:types[@level eq $level][$lib:kinds-of-items($level || '-' || @name) eq $value?kind][1]/@name"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
