<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tier names, linguistic types, languages and the other declarations of an EAF file. ELAN shows a blank window
  for a reference that does not resolve, so whatever is referred to is declared, or the reference is dropped.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The decisions that the parts of the file must agree on. -->
  <xsl:function name="elan:plan" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'elan')"/>
    <xsl:variable name="names" as="xs:string*"
      select="lib:distinct-names($score/ts:tier ! (@name[string()], 'unnamed')[1])"/>
    <xsl:sequence select="
      ts:warn('tier-renamed', 'ELAN needs a name of its own for each tier; a tier has been given one.',
        for-each-pair($score/ts:tier, $names, function ($tier, $name) {$tier[@name ne $name]})),
      map {'tei': $tei, 'score': $score,
        'names': map:merge(
          for-each-pair($score/ts:tier, $names, function ($tier, $name) {map:entry(string($tier/@id), $name)})),
        'types': elan:type-names($score/ts:tier, $kept[self::LINGUISTIC_TYPE]),
        'languages': elan:language-ids($tei, $score), 'detailed': exists($kept[self::ANNOTATION]),
        'multilingual': not($kept[self::ANNOTATION_DOCUMENT]/@VERSION[number() lt 2.8])
          or exists($kept[self::LANGUAGE]),
        'external': map:merge($kept[self::EXTERNAL_REF] ! map:entry(string(@EXT_REF_ID), true()))}"/>
  </xsl:function>

  <!-- A type has one stereotype, so tiers of one type but different relations need a type each. -->
  <xsl:function name="elan:type-names" as="map(xs:string, xs:string)">
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:param name="kept" as="element(LINGUISTIC_TYPE)*"/>
    <xsl:variable name="suited" as="element(ts:tier)*"
      select="$tiers[some $type in $kept satisfies $type/@LINGUISTIC_TYPE_ID = @type and elan:suits($type, .)]"/>
    <xsl:variable name="groups" as="array(*)*">
      <xsl:for-each-group select="$tiers except $suited" composite="yes"
        group-by="string((@type[string()], @role, 'default')[1]), string(@relation)">
        <xsl:sequence select="[current-grouping-key()[1], current-group()]"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="names" as="xs:string*"
      select="subsequence(lib:distinct-names(($kept ! string(@LINGUISTIC_TYPE_ID), $groups?1)), count($kept) + 1)"/>
    <xsl:sequence select="
      ts:warn('type-renamed',
        'An ELAN type allows one relation to the parent tier; a tier with another relation has a type with a number
          added.',
        for-each-pair($groups, $names, function ($group, $name) {$group?2[@type[string()] ne $name]})),
      map:merge(($suited ! map:entry(string(@id), string(@type)),
        for-each-pair($groups, $names, function ($group, $name) {$group?2 ! map:entry(string(@id), $name)})))"/>
  </xsl:function>

  <!-- ELAN lets a tier lose its parent and keep a type with times. -->
  <xsl:function name="elan:suits" as="xs:boolean">
    <xsl:param name="type" as="element(LINGUISTIC_TYPE)"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="relation" as="xs:string?" select="elan:relation-of($type/@CONSTRAINTS)"/>
    <xsl:sequence select="
      if ($tier/@parent) then $relation = $tier/@relation
      else not($tier/* and $relation = ('association', 'subdivision'))"/>
  </xsl:function>

  <!-- For each language in use, an XML ID that nothing else in the file has. -->
  <xsl:function name="elan:language-ids" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'elan')"/>
    <xsl:variable name="codes" as="xs:string*" select="elan:language-codes($tei, $score)"/>
    <xsl:variable name="taken" as="xs:string*" select="
      distinct-values(($kept/(@LANGUAGE_CODE | @DEFAULT_LOCALE), $codes[elan:is-taken(., $tei, $score)]) ! string())"/>
    <xsl:variable name="ids" as="xs:string*" select="subsequence(
      lib:distinct-names(
        ($taken,
          $codes ! (
            if (. castable as xs:NCName and not(contains(., ' '))) then .
            else 'lang-' || replace(., '[^A-Za-z0-9-]', '_')))),
      count($taken) + 1)"/>
    <xsl:sequence select="
      ts:warn('language-renamed',
        'A language code is no XML name, or is also the id of a locale or of something else; it has been changed.',
        for-each-pair($codes, $ids, function ($code, $id) {($code || ' to ' || $id)[$code ne $id]})),
      map:merge(for-each-pair($codes, $ids, function ($code, $id) {map:entry($code, $id)}))"/>
  </xsl:function>

  <!-- Slots, annotations and most declarations share one space of ids with languages and locales. -->
  <xsl:function name="elan:is-taken" as="xs:boolean">
    <xsl:param name="id" as="xs:string"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="key('lib:identified', $id, $score)
      or $id = ($elan:stereotypes/@name, lib:kept($tei, 'elan')/(@EXT_REF_ID | @LEX_REF_ID | @LINK_SET_ID))"/>
  </xsl:function>

  <xsl:function name="elan:language-codes" as="xs:string*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:sequence select="distinct-values((elan:languages($tei) ! elan:language-code(.),
      $score/ts:tier/@language[string()], lib:kept($tei, 'elan')//@LANG_REF) ! string())"/>
  </xsl:function>

  <xsl:function name="elan:languages" as="element(tei:language)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="$tei/tei:teiHeader/tei:profileDesc/tei:langUsage/tei:language"/>
  </xsl:function>

  <xsl:function name="elan:language-code" as="xs:string">
    <xsl:param name="language" as="element(tei:language)"/>
    <xsl:sequence select="string(($language/@n, $language/@ident)[1])"/>
  </xsl:function>

  <xsl:function name="elan:declarations" as="element()*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($plan?tei, 'elan')"/>
    <xsl:variable name="restored" as="element()*">
      <xsl:for-each-group composite="yes"
        group-by="name(), string((@*[ends-with(name(), '_ID')], @LANGUAGE_CODE, @STEREOTYPE)[1])"
        select="$kept[self::LINGUISTIC_TYPE | self::LOCALE | self::CONSTRAINT | self::CONTROLLED_VOCABULARY
        | self::LEXICON_REF | self::REF_LINK_SET | self::EXTERNAL_REF]">
        <xsl:apply-templates select="." mode="elan:restore">
          <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:sequence select="ts:loss('duplicate-declaration',
          'Of two declarations with one id, ELAN can take only the first.', tail(current-group()))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="types" as="element()*" select="$restored[self::LINGUISTIC_TYPE], elan:new-types($plan)"/>
    <xsl:sequence select="$types, $restored[self::LOCALE]"/>
    <xsl:for-each select="
      distinct-values($kept/@DEFAULT_LOCALE)[elan:is-locale(., $plan)][not(. = $restored/@LANGUAGE_CODE)]">
      <LOCALE LANGUAGE_CODE="{.}"/>
    </xsl:for-each>
    <xsl:for-each select="elan:language-codes($plan?tei, $plan?score)[$plan?multilingual]">
      <LANGUAGE LANG_ID="{$plan?languages(.)}">
        <xsl:sequence select="$kept[self::LANGUAGE][@LANG_ID eq current()][1]/(@* except @LANG_ID)"/>
        <xsl:for-each select="elan:languages($plan?tei)[elan:language-code(.) eq current()][1][string()]">
          <xsl:attribute name="LANG_LABEL" select="."/>
        </xsl:for-each>
      </LANGUAGE>
    </xsl:for-each>
    <xsl:sequence select="$restored[self::CONSTRAINT]"/>
    <xsl:for-each select="
      $elan:stereotypes[not($kept) or @name = $types/@CONSTRAINTS][not(@name = $restored/@STEREOTYPE)]">
      <CONSTRAINT STEREOTYPE="{@name}" DESCRIPTION="{.}"/>
    </xsl:for-each>
    <xsl:sequence select="$restored[self::CONTROLLED_VOCABULARY], $restored[self::LEXICON_REF],
      $restored[self::REF_LINK_SET], $restored[self::EXTERNAL_REF]"/>
  </xsl:function>

  <xsl:function name="elan:new-types" as="element(LINGUISTIC_TYPE)*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="kept" as="xs:string*" select="lib:kept($plan?tei, 'elan')/@LINGUISTIC_TYPE_ID"/>
    <xsl:for-each-group select="$plan?score/ts:tier" group-by="$plan?types(@id)[not(. = $kept)]">
      <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{current-grouping-key()}" TIME_ALIGNABLE="{not(lib:is-symbolic(.))}"
        GRAPHIC_REFERENCES="false">
        <xsl:for-each select="$elan:stereotypes[@relation = current()/@relation]">
          <xsl:attribute name="CONSTRAINTS" select="@name"/>
        </xsl:for-each>
      </LINGUISTIC_TYPE>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
