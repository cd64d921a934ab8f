<?xml version="1.0" encoding="UTF-8"?>
<!-- The meta-information and the speaker table. The DTD requires every part, even when it is empty. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template name="exb:head" as="element(head)">
    <xsl:param name="persons" as="element(tei:person)*"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
    <xsl:variable name="encoding" as="element()*" select="$tei/tei:teiHeader/tei:encodingDesc"/>
    <xsl:variable name="notes" as="element()*" select="$file/tei:notesStmt/tei:note"/>
    <xsl:variable name="conventions" as="xs:string*"
      select="$encoding/tei:transcriptionDesc[not(tei:desc/@type = 'parsed')] ! exb:convention(.)"/>
    <!-- Where metadata has been added, each further description of the project is a named field. -->
    <xsl:variable name="projects" as="element()*"
      select="$encoding/tei:projectDesc except lib:spare-parts($tei)[?feature eq '']?node"/>
    <head>
      <meta-information>
        <project-name>{string-join($projects/*, '&#10;')}</project-name>
        <transcription-name>{$file/tei:titleStmt/tei:title[1]}</transcription-name>
        <xsl:apply-templates select="lib:media($tei)" mode="ts:to-exmaralda"/>
        <xsl:if test="not(lib:media($tei))">
          <referenced-file url=""/>
        </xsl:if>
        <ud-meta-information>
          <xsl:apply-templates select="$notes[@type = 'property'], lib:added-fields($tei, $exb:features)"
            mode="ts:to-exmaralda"/>
        </ud-meta-information>
        <comment>{string-join($notes[not(@type = 'property')], '&#10;')}</comment>
        <transcription-convention>{
          (lib:new-convention($tei), string-join($conventions, '; '))[1]
        }</transcription-convention>
      </meta-information>
      <speakertable>
        <xsl:apply-templates select="$persons" mode="ts:to-exmaralda"/>
      </speakertable>
    </head>
  </xsl:template>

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
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="sex" as="xs:string?">
      <xsl:apply-templates select="@sex" mode="exb:sex"/>
    </xsl:variable>
    <!-- The reader gives a speaker without an abbreviation a stand-in, which is not written unless it was edited. -->
    <xsl:variable name="blank" as="element(abbreviation)*"
      select="@xml:id ! lib:kept($tei, 'exmaralda', .)[self::abbreviation][@for = current()/@n]"/>
    <xsl:variable name="languages" as="element()*" select="tei:langKnowledge/tei:langKnown"/>
    <xsl:variable name="comments" as="element()*" select="tei:note[not(@type = 'property')] | tei:p"/>
    <xsl:variable name="written-sex" as="attribute()?" select="if ($sex) then @sex else ()"/>
    <speaker id="{$ids(lib:person-key(.))}">
      <abbreviation>{($blank, @n, @xml:id)[1]}</abbreviation>
      <sex value="{($sex, 'u')[1]}"/>
      <languages-used>
        <xsl:apply-templates select="$languages[not(@level = ('L1', 'L2')) or @evidence = 'internal']"
          mode="#current"/>
      </languages-used>
      <l1><xsl:apply-templates select="$languages[@level = 'L1']" mode="#current"/></l1>
      <l2><xsl:apply-templates select="$languages[@level = 'L2']" mode="#current"/></l2>
      <ud-speaker-information>
        <xsl:apply-templates select="@* except (@xml:id, @n, @evidence, $written-sex)" mode="#current"/>
        <xsl:apply-templates select="* except ($languages/.., $comments)" mode="#current"/>
      </ud-speaker-information>
      <comment>{string-join($comments, '&#10;')}</comment>
    </speaker>
  </xsl:template>

  <!-- A value that no rule matches becomes a field. -->
  <xsl:mode name="exb:sex" on-no-match="deep-skip"/>

  <xsl:template match="@sex[lower-case(.) = ($exb:sexes?m, 'm', 'male')]" mode="exb:sex">m</xsl:template>
  <xsl:template match="@sex[lower-case(.) = ($exb:sexes?f, 'f', 'female')]" mode="exb:sex">f</xsl:template>
  <xsl:template match="@sex[. = ('0', 'u')]" mode="exb:sex">u</xsl:template>

  <!-- Whatever else is known of a person, such as a name or an age, becomes a field of that name. -->
  <xsl:template match="tei:person/@*" mode="ts:to-exmaralda" priority="-1">
    <ud-information attribute-name="{local-name()}">{.}</ud-information>
  </xsl:template>

  <xsl:template match="tei:person/*" mode="ts:to-exmaralda" priority="-1">
    <xsl:variable name="alike" as="element()+"
      select="../*[local-name() eq local-name(current()) and string(@type) eq string(current()/@type)]"/>
    <!-- EXMARaLDA keeps only the last field of a name. -->
    <xsl:if test=". is $alike[1]">
      <ud-information attribute-name="{local-name(), @type}">{
        string-join($alike ! exb:detail(.), '; ')
      }</ud-information>
    </xsl:if>
  </xsl:template>

  <xsl:function name="exb:detail" as="xs:string">
    <xsl:param name="detail" as="element()"/>
    <xsl:sequence select="normalize-space(string-join(($detail//text(), exb:values($detail)[. ne $detail]), ' '))"/>
  </xsl:function>

  <xsl:function name="exb:values" as="attribute()*">
    <xsl:param name="detail" as="element()"/>
    <xsl:sequence select="$detail/descendant-or-self::*/(@when, @value, @tags, @target)"/>
  </xsl:function>

  <xsl:template match="tei:langKnown" mode="ts:to-exmaralda">
    <language lang="{exb:language(.)}"/>
  </xsl:template>

  <xsl:function name="exb:language" as="xs:string">
    <xsl:param name="known" as="element(tei:langKnown)"/>
    <xsl:variable name="tag" as="attribute()?" select="$known/@tag"/>
    <xsl:variable name="spelled" as="xs:string?" select="lib:spelled-language($tag)[matches(., '^\c+$')]"/>
    <xsl:sequence select="($spelled, lib:language-code($tag[not(contains(., '-'))]), $tag[string()], 'und')[1]"/>
  </xsl:function>

</xsl:stylesheet>
