<?xml version="1.0" encoding="UTF-8"?>
<!-- The meta-information and the speaker table. The DTD requires every part, even when it is empty. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="exb:head" as="element(head)">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="file" as="element()*" select="$plan?tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="encoding" as="element()*" select="$plan?tei/tei:teiHeader/tei:encodingDesc"/>
    <xsl:variable name="notes" as="element()*" select="$file/tei:notesStmt/tei:note"/>
    <head>
      <meta-information>
        <project-name>{string-join($encoding/tei:projectDesc/*, '&#10;')}</project-name>
        <transcription-name>{$file/tei:titleStmt/tei:title[1]}</transcription-name>
        <xsl:apply-templates select="lib:media($plan?tei)" mode="ts:to-exmaralda"/>
        <xsl:if test="not(lib:media($plan?tei))">
          <referenced-file url=""/>
        </xsl:if>
        <ud-meta-information>
          <xsl:apply-templates select="$notes[@type = 'property']" mode="ts:to-exmaralda"/>
        </ud-meta-information>
        <comment>{string-join($notes[not(@type = 'property')], '&#10;')}</comment>
        <transcription-convention>{
          (lib:new-convention($plan?tei),
          string-join($encoding/tei:transcriptionDesc[not(tei:desc/@type = 'parsed')] ! exb:convention(.), '; '))[1]
        }</transcription-convention>
      </meta-information>
      <speakertable>
        <xsl:apply-templates select="lib:persons($plan?tei)" mode="ts:to-exmaralda">
          <xsl:with-param name="plan" select="$plan" tunnel="yes"/>
        </xsl:apply-templates>
      </speakertable>
    </head>
  </xsl:function>

  <!-- The label has the name as it was spelled, unless someone has since changed @ident. -->
  <xsl:function name="exb:convention" as="xs:string">
    <xsl:param name="description" as="element(tei:transcriptionDesc)"/>
    <xsl:sequence select="
      $description ! string-join(((tei:label[exb:ident(.) eq ../@ident], @ident)[1], @version), ' ')"/>
  </xsl:function>

  <xsl:template match="tei:media" mode="ts:to-exmaralda">
    <referenced-file url="{lib:portable-location(.)}"/>
  </xsl:template>

  <xsl:template match="tei:note[@type = 'property']" mode="ts:to-exmaralda">
    <ud-information attribute-name="{@n}">{.}</ud-information>
  </xsl:template>

  <xsl:template match="tei:person" mode="ts:to-exmaralda">
    <xsl:param name="plan" as="map(*)" tunnel="yes"/>
    <xsl:variable name="sex" as="xs:string?" select="
      if (lower-case(@sex) = ($exb:sexes?m, 'm', 'male')) then 'm'
      else if (lower-case(@sex) = ($exb:sexes?f, 'f', 'female')) then 'f'
      else 'u'[current()/@sex = ('0', 'u')]"/>
    <xsl:variable name="languages" as="element()*" select="tei:langKnowledge/tei:langKnown"/>
    <xsl:variable name="comments" as="element()*" select="tei:note[not(@type = 'property')] | tei:p"/>
    <speaker id="{$plan?ids(exb:person-key(.))}">
      <abbreviation>{
        (@xml:id ! lib:kept($plan?tei, 'exmaralda', .)[self::abbreviation][@for = current()/@n], @n, @xml:id)[1]
      }</abbreviation>
      <sex value="{($sex, 'u')[1]}"/>
      <languages-used>
        <xsl:apply-templates select="$languages[not(@level = ('L1', 'L2'))]" mode="#current"/>
      </languages-used>
      <l1><xsl:apply-templates select="$languages[@level = 'L1']" mode="#current"/></l1>
      <l2><xsl:apply-templates select="$languages[@level = 'L2']" mode="#current"/></l2>
      <ud-speaker-information>
        <xsl:apply-templates mode="#current"
          select="(@* | *) except (@xml:id, @n, @evidence, @sex[$sex], $languages/.., $comments)"/>
      </ud-speaker-information>
      <comment>{string-join($comments, '&#10;')}</comment>
    </speaker>
  </xsl:template>

  <!-- Whatever else is known of a person, such as a name or an age, becomes a field of that name. -->
  <xsl:template match="tei:person/@*" mode="ts:to-exmaralda" priority="-1">
    <ud-information attribute-name="{local-name()}">{.}</ud-information>
  </xsl:template>

  <xsl:template match="tei:person/*" mode="ts:to-exmaralda" priority="-1">
    <ud-information attribute-name="{local-name(), @type}">{
      normalize-space(string-join((.//text(), descendant-or-self::*/(@when, @value, @tags, @target)), ' '))
    }</ud-information>
  </xsl:template>

  <xsl:template match="tei:langKnown" mode="ts:to-exmaralda">
    <language lang="{(@n[matches(., '^\c+$')][exb:language-tag(.) eq ../@tag],
      lib:language-code(@tag[not(contains(., '-'))]), @tag[string()], 'und')[1]}"/>
    <xsl:sequence select="ts:loss('lost-speaker-details',
      'EXMARaLDA takes only a code for a speaker''s language, and only the levels L1 and L2.',
      .[normalize-space() or @level[not(. = ('L1', 'L2'))] or @n[not(matches(., '^\c*$'))]])"/>
  </xsl:template>

</xsl:stylesheet>
