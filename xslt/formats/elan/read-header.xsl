<?xml version="1.0" encoding="UTF-8"?>
<!-- An EAF file's metadata: into the TEI header where TEI has a place for it, else into xenoData. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:elan="urn:tei-spoken:private:elan"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="ANNOTATION_DOCUMENT/@AUTHOR" mode="ts:from-elan">
    <xsl:where-populated><author>{.}</author></xsl:where-populated>
  </xsl:template>

  <xsl:template match="ANNOTATION_DOCUMENT/@DATE" mode="ts:from-elan">
    <xsl:choose>
      <xsl:when test=". castable as xs:dateTime">
        <date when="{normalize-space()}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:where-populated><date>{.}</date></xsl:where-populated>
        <xsl:sequence select="ts:warn('bad-date', 'The DATE of the file is not a date and time.', lib:quoted(.))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <xsl:template match="/*/LICENSE" mode="ts:from-elan">
    <licence>
      <xsl:for-each select="@LICENSE_URL">
        <xsl:attribute name="target" select="lib:uri(.)"/>
        <xsl:if test="lib:uri(.) ne .">
          <xsl:attribute name="n" select="."/>
        </xsl:if>
      </xsl:for-each>
      <xsl:text>{.}</xsl:text>
    </licence>
  </xsl:template>

  <xsl:template match="/*/HEADER" mode="ts:from-elan">
    <xsl:apply-templates select="*" mode="#current"/>
    <xsl:sequence select="ts:warn('time-units', 'The header gives a unit other than milliseconds; like ELAN, we read
      milliseconds all the same.', @TIME_UNITS[. ne 'milliseconds'])"/>
  </xsl:template>

  <xsl:template match="HEADER/MEDIA_DESCRIPTOR" mode="ts:from-elan">
    <media>
      <xsl:attribute name="xml:id" select="elan:media-id(.)"/>
      <xsl:sequence select="lib:media-attributes(string(@MEDIA_URL), @MIME_TYPE)"/>
      <xsl:for-each select="@RELATIVE_MEDIA_URL">
        <desc type="relative-url">{.}</desc>
      </xsl:for-each>
      <xsl:for-each select="lib:number(@TIME_ORIGIN)">
        <desc type="time-origin">{. * 0.001}</desc>
      </xsl:for-each>
    </media>
  </xsl:template>

  <xsl:template match="HEADER/PROPERTY" mode="ts:from-elan">
    <note type="property">
      <xsl:for-each select="@NAME">
        <xsl:attribute name="n" select="."/>
      </xsl:for-each>
      <xsl:text>{.}</xsl:text>
    </note>
  </xsl:template>

  <xsl:template match="/*/LANGUAGE" mode="ts:from-elan">
    <language ident="{(lib:language-tag(@LANG_ID), 'und')[1]}" n="{@LANG_ID}">{@LANG_LABEL}</language>
  </xsl:template>

  <!-- These describe the editor's state, not the recording; elan:settings keeps them. -->
  <xsl:template match="HEADER/LINKED_FILE_DESCRIPTOR | HEADER/PROPERTY[@NAME = 'lastUsedAnnotationId']
    | /*/LINGUISTIC_TYPE | /*/LOCALE | /*/CONSTRAINT | /*/CONTROLLED_VOCABULARY | /*/LEXICON_REF | /*/REF_LINK_SET
    | /*/EXTERNAL_REF" mode="ts:from-elan" priority="1"/>

  <xsl:function name="elan:media-id" as="xs:string">
    <xsl:param name="descriptor" as="element(MEDIA_DESCRIPTOR)"/>
    <xsl:sequence select="'media' || count($descriptor/preceding::MEDIA_DESCRIPTOR) + 1"/>
  </xsl:function>

  <xsl:function name="elan:settings" as="element(tei:xenoData)*">
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <xsl:variable name="annotations" as="element()*" select="$eaf/TIER ! elan:annotations(.)"/>
    <xsl:variable name="details" as="attribute()*" select="$annotations ! @*[not(self::attribute(ANNOTATION_ID)
      or self::attribute(TIME_SLOT_REF1) or self::attribute(TIME_SLOT_REF2) or self::attribute(ANNOTATION_REF)
      or self::attribute(PREVIOUS_ANNOTATION))]"/>
    <xsl:variable name="known" as="attribute()*"
      select="$details[name() = ('EXT_REF', 'LANG_REF', 'CVE_REF', 'SVG_REF')]"/>
    <xsl:sequence select="
      lib:keep('elan', 'document', (), (
        ($eaf, $eaf/HEADER, $eaf/HEADER/(MEDIA_DESCRIPTOR | PROPERTY[@NAME = 'lastUsedAnnotationId']), $eaf/LANGUAGE)
          ! elan:remainder(.),
        $eaf/LINGUISTIC_TYPE, $eaf/CONSTRAINT)),
      lib:keep('elan', 'tiers', 'ELAN''s locales and tier references'[$eaf/LOCALE or $eaf/TIER/@EXT_REF],
        ($eaf/LOCALE, $eaf/TIER ! elan:remainder(.))),
      lib:keep('elan', 'linked-files', 'ELAN''s linked files', $eaf/HEADER/LINKED_FILE_DESCRIPTOR),
      lib:keep('elan', 'vocabularies', 'ELAN''s controlled vocabularies', $eaf/CONTROLLED_VOCABULARY),
      lib:keep('elan', 'references', 'ELAN''s lexicon and external references', $eaf/(LEXICON_REF | EXTERNAL_REF)),
      lib:keep('elan', 'links', 'ELAN''s reference links', $eaf/REF_LINK_SET ! elan:remainder(.)),
      lib:keep('elan', 'annotations', 'the vocabulary entries, languages and references of single annotations',
        $known/.. ! elan:remainder(.)),
      ($details except $known)
        ! ts:loss('unknown-markup', 'The EAF format has no ' || name() || ' in this place; it is left out.', .),
      ts:warn('misplaced-markup', 'An ANNOTATION stands inside another; it is read as the next one.',
        $eaf/TIER/ANNOTATION/ANNOTATION),
      elan:check-declarations($eaf, $known)"/>
  </xsl:function>

  <!-- The writer mends these faults; the reader names them, since it is the source that has them. -->
  <xsl:function name="elan:check-declarations" as="empty-sequence()">
    <xsl:param name="eaf" as="element(ANNOTATION_DOCUMENT)"/>
    <xsl:param name="details" as="attribute()*"/>
    <xsl:variable name="references" as="attribute()*" select="
      $eaf/(TIER | LINGUISTIC_TYPE | (CONTROLLED_VOCABULARY | REF_LINK_SET)/descendant-or-self::*)/@* | $details"/>
    <xsl:variable name="declared" as="map(xs:string, xs:string*)" select="
      map {'LINGUISTIC_TYPE_REF': $eaf/LINGUISTIC_TYPE/string(@LINGUISTIC_TYPE_ID),
        'LANG_REF': $eaf/LANGUAGE/string(@LANG_ID), 'DEFAULT_LOCALE': $eaf/LOCALE/string(@LANGUAGE_CODE),
        'CONSTRAINTS': $eaf/CONSTRAINT/string(@STEREOTYPE),
        'CONTROLLED_VOCABULARY_REF': $eaf/CONTROLLED_VOCABULARY/string(@CV_ID),
        'LEXICON_REF': $eaf/LEXICON_REF/string(@LEX_REF_ID)}"/>
    <xsl:for-each-group select="$references[map:contains($declared, name())][not(. = $declared(name()))]"
      group-by="name()">
      <xsl:sequence select="ts:warn('undeclared-reference',
        'A ' || name() || ' names ' || lib:quoted(.) || ', which the file does not declare.', current-group())"/>
    </xsl:for-each-group>
    <xsl:sequence select="ts:warn('duplicate-tier', 'Two tiers have one name; dependent tiers go with the first.',
      $eaf/TIER[not(key('elan:tier', string(@TIER_ID))[1] is .)])"/>
  </xsl:function>

  <!-- What is left of an element when all that stands in TEI proper is taken away, empty attributes included. -->
  <xsl:function name="elan:remainder" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="elan:remainder"/>
  </xsl:function>

  <xsl:mode name="elan:remainder" on-no-match="shallow-copy"/>

  <xsl:template match="ANNOTATION_DOCUMENT | HEADER" mode="elan:remainder" as="element()">
    <xsl:copy>
      <xsl:sequence select="@VERSION, @FORMAT, @MEDIA_FILE, @TIME_UNITS, @*:noNamespaceSchemaLocation"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="MEDIA_DESCRIPTOR" mode="elan:remainder" as="element()?">
    <xsl:variable name="left" as="attribute()*" select="@EXTRACTED_FROM, @MIME_TYPE[not(matches(., '^[!-~]+$'))]"/>
    <xsl:copy select=".[$left]">
      <xsl:attribute name="ref" select="'#' || elan:media-id(.)"/>
      <xsl:sequence select="$left"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="PROPERTY" mode="elan:remainder" as="element()">
    <xsl:copy>
      <xsl:attribute name="position" select="count(preceding-sibling::PROPERTY) + 1"/>
      <xsl:sequence select="@NAME, text()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="LANGUAGE" mode="elan:remainder" as="element()">
    <xsl:copy><xsl:sequence select="@LANG_ID, @LANG_DEF, @LANG_LABEL[. eq '']"/></xsl:copy>
  </xsl:template>

  <xsl:template match="TIER" mode="elan:remainder" as="element()?">
    <xsl:variable name="left" as="attribute()*"
      select="(@DEFAULT_LOCALE, @EXT_REF)[string()], (@PARTICIPANT, @ANNOTATOR)[. eq '']"/>
    <xsl:copy select=".[$left]">
      <xsl:attribute name="ref" select="'#' || lib:numbered-tier(.)"/>
      <xsl:sequence select="$left"/>
    </xsl:copy>
  </xsl:template>

  <!-- "deviates" lets the writer tell a value that never was its entry's from one that was edited in the TEI. -->
  <xsl:template match="ALIGNABLE_ANNOTATION | REF_ANNOTATION" mode="elan:remainder" as="element()">
    <ANNOTATION xmlns="" ref="#{@ANNOTATION_ID}">
      <xsl:sequence select="@EXT_REF, @LANG_REF, @CVE_REF, @SVG_REF"/>
      <xsl:if test="@CVE_REF and not(
        elan:agrees-with-entry(string-join(ANNOTATION_VALUE), @CVE_REF, ancestor::TIER[1]/@LINGUISTIC_TYPE_REF))">
        <xsl:attribute name="deviates" select="true()"/>
      </xsl:if>
    </ANNOTATION>
  </xsl:template>

  <xsl:template match="CROSS_REF_LINK | GROUP_REF_LINK" mode="elan:remainder" as="element()">
    <xsl:copy>
      <xsl:attribute name="ref" select="(@REF1, @REF2, tokenize(@REFS)) ! ('#' || .)"/>
      <xsl:sequence select="@* except (@REF1, @REF2, @REFS), text()"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
