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
    <xsl:variable name="names" as="xs:string*" select="lib:distinct-names($score/ts:tier ! (@name[string()], 'unnamed')[1])"/>
    <xsl:sequence select="
      ts:warn('tier-renamed', 'ELAN needs a name of its own for each tier; a tier has been given one.',
        for-each-pair($score/ts:tier, $names, function ($tier, $name) {$tier[@name ne $name]})),
      map {
        'tei': $tei,
        'score': $score,
        'names': map:merge(for-each-pair($score/ts:tier, $names, function ($tier, $name) {map:entry(string($tier/@id), $name)})),
        'types': elan:type-names($score/ts:tier, $kept[self::LINGUISTIC_TYPE]),
        'languages': elan:language-ids($tei, $score),
        'detailed': exists($kept[self::ANNOTATION]),
        'multilingual': not($kept[self::ANNOTATION_DOCUMENT]/@VERSION[number() lt 2.8]) or exists($kept[self::LANGUAGE]),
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
      ts:warn('type-renamed', 'An ELAN type allows one relation to the parent tier; a tier with another relation has
        a type with a number added.', for-each-pair($groups, $names, function ($group, $name) {$group?2[@type[string()] ne $name]})),
      map:merge(($suited ! map:entry(string(@id), string(@type)),
        for-each-pair($groups, $names, function ($group, $name) {$group?2 ! map:entry(string(@id), $name)})))"/>
  </xsl:function>

  <!-- ELAN lets a tier lose its parent and keep a type with times. -->
  <xsl:function name="elan:suits" as="xs:boolean">
    <xsl:param name="type" as="element(LINGUISTIC_TYPE)"/>
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="relation" as="xs:string?" select="elan:relation-of($type/@CONSTRAINTS)"/>
    <xsl:sequence select="
      if ($tier/@parent) then $relation = $tier/@relation else not($tier/* and $relation = ('association', 'subdivision'))"/>
  </xsl:function>

  <!-- For each language in use, an XML ID that no locale has. -->
  <xsl:function name="elan:language-ids" as="map(xs:string, xs:string)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'elan')"/>
    <xsl:variable name="locales" as="xs:string*" select="distinct-values($kept/(@LANGUAGE_CODE | @DEFAULT_LOCALE)) ! string()"/>
    <xsl:variable name="codes" as="xs:string*" select="elan:language-codes($tei, $score)"/>
    <xsl:variable name="ids" as="xs:string*" select="subsequence(lib:distinct-names(($locales,
      $codes ! (if (. castable as xs:NCName and not(contains(., ' '))) then . else 'lang-' || replace(., '[^A-Za-z0-9-]', '_')))),
      count($locales) + 1)"/>
    <xsl:sequence select="
      ts:warn('language-renamed', 'A language code is no XML name, or is also that of a locale; it has been changed.',
        for-each-pair($codes, $ids, function ($code, $id) {($code || ' to ' || $id)[$code ne $id]})),
      map:merge(for-each-pair($codes, $ids, function ($code, $id) {map:entry($code, $id)}))"/>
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
      <xsl:for-each-group select="$kept[self::LINGUISTIC_TYPE | self::LOCALE | self::CONSTRAINT | self::CONTROLLED_VOCABULARY
        | self::LEXICON_REF | self::REF_LINK_SET | self::EXTERNAL_REF]" composite="yes"
        group-by="name(), string((@*[ends-with(name(), '_ID')], @LANGUAGE_CODE, @STEREOTYPE)[1])">
        <xsl:apply-templates select="." mode="elan:restore">
          <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
        </xsl:apply-templates>
        <xsl:sequence select="ts:loss('duplicate-declaration', 'Of two declarations with one id, ELAN can take only the first.', tail(current-group()))"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="types" as="element()*" select="$restored[self::LINGUISTIC_TYPE], elan:new-types($plan)"/>
    <xsl:sequence select="$types, $restored[self::LOCALE]"/>
    <xsl:for-each select="distinct-values($kept/@DEFAULT_LOCALE[lib:is-id(.)])[not(. = $restored/@LANGUAGE_CODE)]">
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
    <xsl:for-each select="$elan:stereotypes[not($kept) or @name = $types/@CONSTRAINTS][not(@name = $restored/@STEREOTYPE)]">
      <CONSTRAINT STEREOTYPE="{@name}" DESCRIPTION="{.}"/>
    </xsl:for-each>
    <xsl:sequence select="$restored[self::CONTROLLED_VOCABULARY], $restored[self::LEXICON_REF],
      $restored[self::REF_LINK_SET], $restored[self::EXTERNAL_REF]"/>
  </xsl:function>

  <xsl:function name="elan:new-types" as="element(LINGUISTIC_TYPE)*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="kept" as="xs:string*" select="lib:kept($plan?tei, 'elan')/@LINGUISTIC_TYPE_ID"/>
    <xsl:for-each-group select="$plan?score/ts:tier" group-by="$plan?types(@id)[not(. = $kept)]">
      <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="{current-grouping-key()}" TIME_ALIGNABLE="{not(lib:is-symbolic(.))}" GRAPHIC_REFERENCES="false">
        <xsl:for-each select="$elan:stereotypes[@relation = current()/@relation]">
          <xsl:attribute name="CONSTRAINTS" select="@name"/>
        </xsl:for-each>
      </LINGUISTIC_TYPE>
    </xsl:for-each-group>
  </xsl:function>

  <!-- Copies what xenoData has kept, as far as its references still resolve. -->
  <xsl:mode name="elan:restore" on-no-match="shallow-copy"/>

  <xsl:template match="@LANG_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:attribute name="LANG_REF" select="$plan?languages(.)"/>
  </xsl:template>

  <xsl:template match="@EXT_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="elan:if-declared(., tokenize(.)[1] and (every $id in tokenize(.) satisfies $plan?external($id)))"/>
  </xsl:template>

  <xsl:template match="@CONTROLLED_VOCABULARY_REF" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., . = lib:kept(/*, 'elan')/@CV_ID)"/>
  </xsl:template>

  <xsl:template match="@LEXICON_REF" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., . = lib:kept(/*, 'elan')/@LEX_REF_ID)"/>
  </xsl:template>

  <xsl:template match="@CONSTRAINTS" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., . = ($elan:stereotypes/@name, lib:kept(/*, 'elan')/@STEREOTYPE))"/>
  </xsl:template>

  <xsl:template match="@DEFAULT_LOCALE" mode="elan:restore" as="attribute()?">
    <xsl:sequence select="elan:if-declared(., lib:is-id(.))"/>
  </xsl:template>

  <xsl:function name="elan:if-declared" as="attribute()?">
    <xsl:param name="reference" as="attribute()"/>
    <xsl:param name="declared" as="xs:boolean"/>
    <xsl:sequence select="$reference[$declared], ts:warn('dropped-reference',
      'A ' || name($reference) || ' names something that is not declared, and is left out.', lib:quoted($reference)[not($declared)])"/>
  </xsl:function>

  <!-- ELAN shows the entry's value in place of the annotation's, which would hide an edit. -->
  <xsl:template match="ANNOTATION[not(@deviates)]/@CVE_REF" mode="elan:restore" as="attribute()?">
    <xsl:param name="annotation" as="element(ts:annotation)" tunnel="yes"/>
    <xsl:choose>
      <xsl:when test="elan:agrees-with-entry($annotation, .)">
        <xsl:sequence select="."/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:for-each select="(key('elan:entry', .)/../CV_ENTRY_ML[CVE_VALUE = $annotation])[1]">
          <xsl:attribute name="CVE_REF" select="@CVE_ID"/>
        </xsl:for-each>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:key name="elan:link" match="REF_LINK_SET/*" use="@REF_LINK_ID"/>

  <xsl:template match="CROSS_REF_LINK | GROUP_REF_LINK" mode="elan:restore" as="element()?">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:variable name="ids" as="xs:string*" select="tokenize(@ref) ! lib:target(.)"/>
    <xsl:variable name="whole" as="xs:boolean" select="elan:resolves(., $plan?score, ())"/>
    <xsl:copy select=".[$whole]">
      <xsl:apply-templates select="@* except @ref" mode="#current"/>
      <xsl:if test="self::CROSS_REF_LINK">
        <xsl:attribute name="REF1" select="$ids[1]"/>
        <xsl:attribute name="REF2" select="$ids[last()]"/>
      </xsl:if>
      <xsl:if test="self::GROUP_REF_LINK">
        <xsl:attribute name="REFS" select="$ids"/>
      </xsl:if>
      <xsl:sequence select="text()"/>
    </xsl:copy>
    <xsl:sequence select="ts:loss('dropped-link', 'A reference link names an annotation that is not there, and is left out.', .[not($whole)])"/>
  </xsl:template>

  <!-- A link may name other links, in a circle too. -->
  <xsl:function name="elan:resolves" as="xs:boolean">
    <xsl:param name="links" as="element()*"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="seen" as="element()*"/>
    <xsl:variable name="others" as="xs:string*" select="$links ! tokenize(@ref) ! lib:target(.)[not(key('lib:identified', ., $score))]"/>
    <xsl:sequence select="empty($links) or (every $link in $links satisfies normalize-space($link/@ref))
      and (every $id in $others satisfies key('elan:link', $id, root($links[1])))
      and elan:resolves(key('elan:link', $others, root($links[1])) except ($seen, $links), $score, ($seen, $links))"/>
  </xsl:function>

</xsl:stylesheet>
