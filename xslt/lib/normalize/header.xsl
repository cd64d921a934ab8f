<?xml version="1.0" encoding="UTF-8"?>
<!--
  The header: the original's own, with our signature, our list of tiers and any new persons added. The rules match the
  parts of the header that the library has made, which also stand in for those that the original lacks.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="teiHeader" mode="norm:frame" as="element(teiHeader)">
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="original" as="element()*" select="$tei/teiHeader"/>
    <xsl:copy>
      <xsl:apply-templates select="$original/@*" mode="norm:copy"/>
      <xsl:apply-templates select="fileDesc, encodingDesc" mode="#current">
        <xsl:with-param name="original" select="$original"/>
      </xsl:apply-templates>
      <xsl:call-template name="norm:profile">
        <xsl:with-param name="original" select="$original/profileDesc"/>
      </xsl:call-template>
      <xsl:apply-templates select="$original/xenoData" mode="norm:verbatim"/>
      <xsl:if test="norm:is-ours($tei) and not($original/xenoData/@type = 'tei-spoken')">
        <xsl:sequence select="xenoData"/>
      </xsl:if>
      <xsl:apply-templates select="$original/(* except (fileDesc, encodingDesc, profileDesc, xenoData))"
        mode="norm:copy"/>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="norm:verbatim" on-no-match="shallow-copy"/>

  <xsl:template match="@xml:id" mode="norm:verbatim" as="attribute()">
    <xsl:apply-templates select="." mode="norm:copy"/>
  </xsl:template>

  <xsl:template match="fileDesc" mode="norm:frame" as="element(fileDesc)">
    <xsl:param name="original" as="element()*"/>
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="file" as="element()*" select="$original/fileDesc"/>
    <xsl:variable name="publication" as="element()*"
      select="($file/publicationStmt, $file/titleStmt/publicationStmt)[* or normalize-space()]"/>
    <xsl:variable name="sources" as="element()*">
      <xsl:apply-templates select="$file/sourceDesc" mode="norm:copy"/>
    </xsl:variable>
    <xsl:copy>
      <xsl:apply-templates select="$file/@*" mode="norm:copy"/>
      <titleStmt>
        <xsl:apply-templates select="$file/titleStmt/@*" mode="norm:copy"/>
        <xsl:sequence select="if ($file/titleStmt/title) then () else titleStmt/title"/>
        <xsl:apply-templates select="$file/titleStmt/(* except publicationStmt)" mode="norm:copy"/>
      </titleStmt>
      <xsl:apply-templates mode="norm:copy" select="
        $file/(editionStmt | extent), ($publication[normalize-space() or .//@*], $publication, publicationStmt)[1],
        $file/seriesStmt"/>
      <xsl:where-populated>
        <notesStmt>
          <xsl:apply-templates select="$file/notesStmt/@*, $file/notesStmt/*" mode="norm:copy"/>
          <xsl:apply-templates select="$tei/idno, norm:wall-clock(norm:whens($tei))" mode="norm:property"/>
        </notesStmt>
      </xsl:where-populated>
      <xsl:sequence select="if ($sources/*) then $sources[*] else sourceDesc"/>
    </xsl:copy>
  </xsl:template>

  <xsl:mode name="norm:property" on-no-match="fail"/>

  <!-- ZuMult puts this before the header, where TEI does not allow it. -->
  <xsl:template match="idno" mode="norm:property" as="element(note)">
    <note type="property" n="{(@type, 'idno')[1]}">{.}</note>
  </xsl:template>

  <xsl:template match="@absolute" mode="norm:property" as="element(note)">
    <note type="property" n="clock time of {../@xml:id}">{.}</note>
  </xsl:template>

  <xsl:template match="encodingDesc" mode="norm:frame" as="element(encodingDesc)">
    <xsl:param name="original" as="element()*"/>
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="encoding" as="element()*" select="$original/encodingDesc"/>
    <xsl:variable name="tiers" as="element()*" select="$encoding/classDecl/taxonomy[@xml:id = 'tiers']"/>
    <xsl:variable name="others" as="element()*" select="$encoding/(* except (appInfo, classDecl))"/>
    <xsl:copy>
      <xsl:apply-templates select="$encoding/@*" mode="norm:copy"/>
      <appInfo>
        <xsl:apply-templates select="$encoding/appInfo/@*, $encoding/appInfo/*" mode="norm:copy"/>
        <xsl:sequence select="if (norm:is-ours($tei)) then () else appInfo/*"/>
      </appInfo>
      <xsl:apply-templates select="$others[not(. >> $tiers[1])]" mode="norm:copy"/>
      <classDecl>
        <xsl:apply-templates select="$encoding/classDecl/@*" mode="norm:copy"/>
        <taxonomy>
          <xsl:sequence select="$tiers/@*, classDecl/taxonomy/@*"/>
          <xsl:apply-templates select="classDecl/taxonomy/*" mode="#current">
            <xsl:with-param name="categories" select="$tiers/category"/>
          </xsl:apply-templates>
        </taxonomy>
        <xsl:apply-templates select="$encoding/classDecl/* except $tiers" mode="norm:copy"/>
      </classDecl>
      <xsl:apply-templates select="$others[. >> $tiers[1]]" mode="norm:copy"/>
    </xsl:copy>
  </xsl:template>

  <!-- A signature that names no format says nothing, and gives way to a whole one. -->
  <xsl:template match="application[@ident = 'tei-spoken'][not(desc/@type = 'source-format')]"
    mode="norm:copy norm:subtract" priority="2"/>

  <xsl:template match="category" mode="norm:frame" as="element(category)">
    <xsl:param name="categories" as="element(category)*"/>
    <xsl:variable name="original" as="element(category)?" select="$categories[@xml:id = current()/@xml:id][1]"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="$original/(@* except (@xml:id, @n, @corresp))" mode="norm:copy"/>
      <catDesc>
        <xsl:choose>
          <xsl:when test="deep-equal(norm:tier-facts(.), norm:tier-facts($original))">
            <xsl:apply-templates select="$original/catDesc/node()" mode="norm:copy"/>
          </xsl:when>
          <xsl:otherwise>
            <xsl:sequence select="catDesc/*"/>
            <xsl:apply-templates select="$original/catDesc/*[not(norm:is-tier-fact(.))]" mode="norm:copy"/>
          </xsl:otherwise>
        </xsl:choose>
      </catDesc>
    </xsl:copy>
  </xsl:template>

  <xsl:function name="norm:tier-facts" as="xs:string*">
    <xsl:param name="category" as="element(category)?"/>
    <xsl:sequence select="
      sort($category/catDesc/*[norm:is-tier-fact(.)] ! string-join((@type, @target, @subtype, .), ' '))"/>
  </xsl:function>

  <xsl:function name="norm:is-tier-fact" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/self::term/@type = $lib:tier-terms or $element/self::ptr/@type = 'parent'"/>
  </xsl:function>

  <!--
    TEI allows no prose beside persons, so a description of the participants becomes an abstract if any are added.
  -->
  <xsl:template name="norm:profile" as="element(profileDesc)?">
    <xsl:context-item as="element(teiHeader)" use="required"/>
    <xsl:param name="original" as="element()*"/>
    <xsl:param name="tei" as="element(TEI)" tunnel="yes"/>
    <xsl:variable name="speakers" as="element(person)*" select="
      lib:persons($tei)[not(norm:is-nobody(.))] | norm:tiers($tei)?speaker?person"/>
    <xsl:variable name="added" as="element()*">
      <xsl:apply-templates select="norm:moved($tei), $speakers[not(norm:text(.) is $tei)]" mode="norm:copy">
        <xsl:with-param name="is-moving" select="true()"/>
      </xsl:apply-templates>
      <xsl:sequence select="subsequence(profileDesc/particDesc/person, count($speakers) + 1)"/>
    </xsl:variable>
    <xsl:variable name="prose" as="element()*" select="if ($added) then $original/particDesc/(p | ab) else ()"/>
    <xsl:variable name="last" as="element()*"
      select="$original[norm:is-ours($tei)]/particDesc[last()]/following-sibling::*"/>
    <xsl:where-populated>
      <profileDesc>
        <xsl:apply-templates select="$original/@*, $original/(* except particDesc) except $last" mode="norm:copy"/>
        <xsl:where-populated>
          <particDesc>
            <xsl:apply-templates select="
              $original/particDesc/@*, $original/particDesc/* except $prose" mode="norm:copy"/>
            <xsl:sequence select="$added"/>
          </particDesc>
          <abstract><xsl:apply-templates select="$prose" mode="norm:copy"/></abstract>
        </xsl:where-populated>
        <xsl:apply-templates select="$last" mode="norm:copy"/>
      </profileDesc>
    </xsl:where-populated>
  </xsl:template>

</xsl:stylesheet>
