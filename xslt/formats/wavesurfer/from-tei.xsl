<?xml version="1.0" encoding="UTF-8"?>
<!--
  ISO 24624 TEI to label files. The result is the first tier of speech; each other tier is a file beside it.
  A master label file holds them all.

    java -jar saxon-he.jar -xsl:from-tei.xsl -s:talk.xml -o:talk.lab output-name=talk.lab
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/writer.xsl"/>
  <xsl:include href="../../lib/htk-escapes.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="write-format.xsl"/>
  <xsl:include href="write-lists.xsl"/>
  <xsl:include href="write-levels.xsl"/>
  <xsl:include href="write-lines.xsl"/>
  <xsl:include href="write-report.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:sequence select="lab:check-parameters()"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'segments')"/>
    <xsl:variable name="format" as="map(*)" select="lab:output-format($tei, $score)"/>
    <xsl:variable name="lists" as="map(*)*" select="lab:lists($score, $tei, $format)"/>
    <xsl:sequence select="lab:report($lists?rows, $score, $tei, $format)"/>
    <xsl:choose>
      <xsl:when test="$format?dialect eq 'mlf'">
        <xsl:value-of select="lab:text(lab:master-file(lab:files($lists), $tei, $format))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:call-template name="lab:separate-files">
          <xsl:with-param name="files" select="lab:files($lists)"/>
          <xsl:with-param name="tei" select="$tei"/>
          <xsl:with-param name="format" select="$format"/>
        </xsl:call-template>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!--
    A file, or a block of a master label file, is a map:

      lists         a list and its alternatives
      name, tier    the name and the lowest tier of the first of them
      has-speech    true if the first has rows, and one of its tiers is speech
      number        its place among the files
  -->
  <xsl:function name="lab:files" as="map(*)*">
    <xsl:param name="lists" as="map(*)*"/>
    <xsl:for-each-group select="$lists" group-starting-with=".[not(?is-alternative)]">
      <xsl:sequence select="map {'lists': current-group(), 'name': ?name, 'tier': head(?tiers),
        'has-speech': exists(?rows) and ?tiers/@role = 'speech', 'number': position()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:template name="lab:separate-files">
    <xsl:param name="files" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="main" as="map(*)?" select="($files[?has-speech], $files[exists(?lists?rows)], $files)[1]"/>
    <xsl:variable name="others" as="map(*)*" select="$files[?number ne $main?number]"/>
    <xsl:variable name="file-names" as="xs:string*" select="lab:file-names($others?name)"/>
    <xsl:sequence select="ts:inform('tier-files', 'A label file holds one tier. This one has '
      || lib:quoted($main?name) || ', and each other tier is a file beside it.', $file-names)"/>
    <xsl:value-of select="lab:text(lab:file($main?lists, $tei, $format))"/>
    <xsl:for-each select="$others">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:result-document href="{encode-for-uri($file-names[$i])}">
        <xsl:value-of select="lab:text(lab:file(?lists, $tei, $format))"/>
      </xsl:result-document>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="lab:text" as="xs:string">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="string-join($lines ! (. || '&#10;'))"/>
  </xsl:function>

  <xsl:function name="lab:file" as="xs:string*">
    <xsl:param name="lists" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:if test="$format?dialect eq 'xwaves'">
      <xsl:sequence select="lib:kept($tei, 'wavesurfer')[self::header]"/>
      <xsl:if test="not($format?native)">nfields 1</xsl:if>
      <xsl:text>#</xsl:text>
    </xsl:if>
    <xsl:for-each select="$lists">
      <xsl:if test="position() gt 1">///</xsl:if>
      <xsl:sequence select="lab:lines(., $tei, $format)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A source that had only references was given an empty tier, which is no block. -->
  <xsl:function name="lab:master-file" as="xs:string+">
    <xsl:param name="files" as="map(*)*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="format" as="map(*)"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'wavesurfer')"/>
    <xsl:variable name="references" as="element(reference)*" select="$kept[self::reference]"/>
    <xsl:variable name="listed" as="map(*)*"
      select="if ($references) then $files[lib:kept($tei, 'wavesurfer', ?tier/@id)] else $files"/>
    <xsl:variable name="patterns" as="xs:string*" select="
      if ($kept/@dialect = 'mlf') then $listed ! lab:one-line(?name)
      else lab:file-names($listed?name) ! ('*/' || replace(., '\.mlf$', '.lab', 'i'))"/>
    <xsl:variable name="blocks" as="xs:string*">
      <xsl:for-each select="$listed">
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:text>"{$patterns[$i]}"&#10;{lab:text(lab:file(?lists, $tei, $format))}.</xsl:text>
      </xsl:for-each>
    </xsl:variable>
    <xsl:text>#!MLF!#</xsl:text>
    <xsl:sequence select="fold-left($references, $blocks, lab:with-reference#2)"/>
  </xsl:function>

  <xsl:function name="lab:with-reference" as="xs:string+">
    <xsl:param name="blocks" as="xs:string*"/>
    <xsl:param name="reference" as="element(reference)"/>
    <xsl:sequence select="insert-before($blocks, xs:integer((lib:number($reference/@position), 1)[1]), $reference)"/>
  </xsl:function>

  <!-- talk.Lea_English.lab for the tier "Lea: English". The names differ even where a file system ignores case. -->
  <xsl:function name="lab:file-names" as="xs:string*">
    <xsl:param name="tier-names" as="xs:string*"/>
    <xsl:variable name="stem" as="xs:string" select="lib:stem(($output-name, $source-name, 'labels')[1])"/>
    <xsl:variable name="extension" as="xs:string" select="(lab:extension($output-name)[. ne ''], 'lab')[1]"/>
    <xsl:variable name="words" as="xs:string*" select="$tier-names ! lab:file-name-word(.)"/>
    <xsl:variable name="distinct-words" as="xs:string*" select="lib:distinct-names($words ! lower-case(.))"/>
    <xsl:for-each select="$words">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:text>{$stem}.{.}{substring-after($distinct-words[$i], lower-case(.))}.{$extension}</xsl:text>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="lab:file-name-word" as="xs:string">
    <xsl:param name="tier-name" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="tokenize($tier-name, '[^\p{L}\p{M}\p{N}-]+')[. ne '']"/>
    <xsl:sequence select="if (exists($words)) then substring(string-join($words, '_'), 1, 40) else 'tier'"/>
  </xsl:function>

</xsl:stylesheet>
