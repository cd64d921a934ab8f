<?xml version="1.0" encoding="UTF-8"?>
<!-- The meta-information and the speaker table, as parts of the TEI header. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:exb="urn:tei-spoken:private:exmaralda"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="exb:speaker" match="/*/head/speakertable/speaker" use="string(@id)"/>

  <xsl:template mode="ts:from-exmaralda" match="
    /*/head | head/meta-information | head/speakertable | meta-information/ud-meta-information
    | speaker/ud-speaker-information">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="meta-information/transcription-name[1]" mode="ts:from-exmaralda">
    <title>{.}</title>
  </xsl:template>

  <xsl:template match="meta-information/project-name" mode="ts:from-exmaralda">
    <projectDesc><p>{.}</p></projectDesc>
  </xsl:template>

  <xsl:template match="meta-information/transcription-convention" mode="ts:from-exmaralda">
    <transcriptionDesc ident="{exb:ident(.)}"><label>{.}</label></transcriptionDesc>
  </xsl:template>

  <xsl:template match="meta-information/referenced-file" mode="ts:from-exmaralda">
    <media><xsl:sequence select="lib:media-attributes(@url, ())"/></media>
  </xsl:template>

  <xsl:template mode="ts:from-exmaralda" match="
    meta-information/ud-information | ud-meta-information/ud-information
    | speaker/ud-information | ud-speaker-information/ud-information">
    <note type="property" n="{@attribute-name}">{.}</note>
  </xsl:template>

  <xsl:template match="meta-information/comment | speaker/comment" mode="ts:from-exmaralda">
    <note type="comment">{.}</note>
  </xsl:template>

  <!-- The DTD requires these even when there is nothing to say. -->
  <xsl:template mode="ts:from-exmaralda" priority="1" match="
    meta-information/project-name[. = ''] | meta-information/transcription-convention[. = '']
    | meta-information/comment[. = ''] | speaker/comment[. = '']
    | meta-information/referenced-file[not(string(@url))]"/>

  <xsl:template match="speakertable/speaker" mode="ts:from-exmaralda">
    <xsl:variable name="id" as="xs:string" select="exb:person-id(.)"/>
    <!-- ISO 24624 demands a code (4.2.1), so the id stands in for a missing abbreviation. -->
    <xsl:variable name="stand-in" as="xs:string" select="(@id[normalize-space()], $id)[1]"/>
    <person>
      <xsl:attribute name="xml:id" select="$id"/>
      <xsl:attribute name="n" select="$stand-in"/>
      <xsl:apply-templates select="abbreviation[1][normalize-space()], sex[1]" mode="#current"/>
      <xsl:where-populated>
        <langKnowledge><xsl:apply-templates select="(languages-used | l1 | l2)/*" mode="#current"/></langKnowledge>
      </xsl:where-populated>
      <xsl:apply-templates select="* except (abbreviation[1], sex[1], languages-used, l1, l2)" mode="#current"/>
    </person>
    <xsl:if test="not(normalize-space(abbreviation[1]))">
      <xsl:variable name="entry" as="element()">
        <abbreviation xmlns="" ref="#{$id}" for="{$stand-in}">{abbreviation[1]}</abbreviation>
      </xsl:variable>
      <xsl:sequence select="lib:keep('exmaralda', 'speakers', (), $entry)"/>
    </xsl:if>
    <xsl:if test="$id ne @id">
      <xsl:variable name="entry" as="element()"><speaker xmlns="" ref="#{$id}" id="{@id}"/></xsl:variable>
      <xsl:sequence select="lib:keep('exmaralda', 'speakers', (), $entry),
        ts:warn('duplicate-id', 'An id is used more than once; each later use has a new id.',
          . except key('exb:speaker', @id)[1])"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="speaker/abbreviation[1]" mode="ts:from-exmaralda">
    <xsl:attribute name="n" select="."/>
  </xsl:template>

  <xsl:template match="speaker/sex[1]" mode="ts:from-exmaralda">
    <xsl:if test="normalize-space(@value) and @value ne 'u'">
      <xsl:attribute name="sex" select="($exb:sexes(@value), lib:token(@value))[1]"/>
    </xsl:if>
  </xsl:template>

  <!-- Files from before 2002 have xml:lang for lang. -->
  <xsl:template match="languages-used/language | l1/language | l2/language" mode="ts:from-exmaralda">
    <xsl:variable name="code" as="xs:string" select="string((@lang, @xml:lang)[1])"/>
    <langKnown tag="{lib:required-language-tag($code)}">
      <xsl:sequence select="lib:language-spelling($code)"/>
      <xsl:if test="not(parent::languages-used)">
        <xsl:attribute name="level" select="upper-case(name(..))"/>
      </xsl:if>
    </langKnown>
  </xsl:template>

  <!-- A speaker keeps its id, unless TEI would refuse it or the tier list needs it. -->
  <xsl:function name="exb:person-id" as="xs:string">
    <xsl:param name="speaker" as="element(speaker)"/>
    <xsl:variable name="is-usable" as="xs:boolean" select="lib:is-id($speaker/@id)
      and $speaker/key('exb:speaker', @id)[1] is $speaker and not(matches($speaker/@id, '^tier(s|[0-9]+)$'))"/>
    <xsl:sequence select="
      if ($is-usable) then string($speaker/@id)
      else lib:free-name('SPK' || count($speaker/preceding-sibling::speaker), $speaker/../speaker/@id)"/>
  </xsl:function>

  <!-- The first tier of a speaker stands in for an entry that the table lacks. -->
  <xsl:function name="exb:speaker-id" as="xs:string?">
    <xsl:param name="tier" as="element(tier)"/>
    <xsl:variable name="speaker" as="element(speaker)?" select="$tier/key('exb:speaker', @speaker[string()])[1]"/>
    <xsl:variable name="first-tier" as="element(tier)?" select="$tier/key('exb:tiers-of', @speaker)[1]"/>
    <xsl:sequence select="
      if ($speaker) then exb:person-id($speaker)
      else $first-tier ! lib:free-name('SPK.' || lib:numbered-tier(.), /*/head/*/speaker/@id)"/>
  </xsl:function>

  <xsl:function name="exb:undeclared-speakers" as="element(tei:person)*">
    <xsl:param name="root" as="element(basic-transcription)"/>
    <xsl:for-each-group select="$root/basic-body/tier[string(@speaker)][not(key('exb:speaker', @speaker))]"
      group-by="@speaker">
      <person>
        <xsl:attribute name="xml:id" select="exb:speaker-id(.)"/>
        <xsl:attribute name="n" select="@speaker"/>
      </person>
      <xsl:sequence select="ts:warn('missing-speaker',
        'A tier names a speaker who is not in the speaker table; the speaker has been added.', current-group())"/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
