<?xml version="1.0" encoding="UTF-8"?>
<!--
  Label files (WaveSurfer, HTK and its master label files, TIMIT, xwaves, plain text) to ISO 24624 TEI.

    java -jar saxon-he.jar -xsl:to-tei.xsl -it source=talk.lab -o:talk.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lab="urn:tei-spoken:private:wavesurfer"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../lib/reader.xsl"/>
  <xsl:include href="units.xsl"/>
  <xsl:include href="guess.xsl"/>
  <xsl:include href="parse.xsl"/>
  <xsl:include href="keep.xsl"/>

  <xd:doc><xd:desc>Turns each list of labels, which parse.xsl describes, into tiers of the score.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-wavesurfer" on-no-match="fail"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:sequence select="lab:check-parameters()"/>
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="xs:string*" select="tokenize($text, '\n')"/>
    <xsl:variable name="form" as="map(*)" select="lab:guess($lines)"/>
    <xsl:variable name="lists" as="element(list)*" select="lab:lists($lines, $form)"/>
    <xsl:variable name="labels" as="element(label)*" select="$lists ! label"/>
    <xsl:variable name="ids" as="map(xs:decimal, xs:string)"
      select="ts:point-ids($labels ! (@start, @end) ! xs:decimal(.))"/>
    <xsl:sequence select="lib:report-controls($text), lab:report-unit($form, $labels[@start][1]),
      ts:warn('missing-header', 'The master label file does not begin with #!MLF!#.',
        map {'line': 1}[$form?dialect eq 'mlf'][not(matches($text, '^\s*#!MLF!#'))]),
      ts:inform('untimed-labels', 'The file has no times; each line is an annotation without them.',
        $labels[1][map:size($ids) eq 0] ! map {'line': xs:integer(@line)}),
      ts:warn('bad-time', 'A line does not begin with times; it is kept as a label without them.',
        $lists[label/@start] ! label[not(@start)] ! map {'line': xs:integer(@line), 'text': lib:quoted(.)})"/>
    <xsl:call-template name="ts:transcript">
      <xsl:with-param name="score" as="document-node()">
        <xsl:document>
          <ts:score format="wavesurfer" speakers="declared">
            <xsl:sequence select="lab:kept($lines, $form, $lists), lab:points($labels, $ids)"/>
            <xsl:apply-templates select="$lists[not(@reference)]" mode="ts:from-wavesurfer">
              <xsl:with-param name="ids" select="$ids" tunnel="yes"/>
            </xsl:apply-templates>
            <xsl:if test="empty($lists[not(@reference)])">
              <ts:tier id="tier1" name="labels" role="speech"/>
            </xsl:if>
          </ts:score>
        </xsl:document>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!-- A label without times has points of its own, after the last time before it in the file. -->
  <xsl:function name="lab:points" as="element(ts:point)*">
    <xsl:param name="labels" as="element(label)*"/>
    <xsl:param name="ids" as="map(xs:decimal, xs:string)"/>
    <xsl:variable name="untimed" as="array(*)*">
      <xsl:for-each-group select="$labels" group-starting-with="*[@start]">
        <xsl:variable name="reached" as="xs:decimal" select="xs:decimal((@end, -1)[1])"/>
        <xsl:sequence select="current-group()[not(@start)] ! ([$reached, @id || '.start'], [$reached, @id || '.end'])"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:for-each select="map:keys($ids) ! [., ()], $untimed">
      <xsl:sort select="?1"/>
      <ts:point id="{(?2, $ids(?1))[1]}">
        <xsl:if test="empty(?2)">
          <xsl:attribute name="time" select="?1"/>
        </xsl:if>
      </ts:point>
    </xsl:for-each>
  </xsl:function>

  <!-- A tier for each level. The highest has the longest stretches, such as words, and is taken for the speech. -->
  <xsl:template match="list" mode="ts:from-wavesurfer">
    <xsl:param name="ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="list" as="element(list)" select="."/>
    <xsl:variable name="levels" as="xs:integer" select="lab:levels(.)"/>
    <xsl:for-each select="1 to $levels">
      <xsl:variable name="level" as="xs:integer" select="."/>
      <xsl:variable name="id" as="xs:string" select="lab:tier-id($list, $level)"/>
      <xsl:variable name="name" as="xs:string" select="lab:tier-name($list, $level)"/>
      <ts:tier id="{$id}" name="{$name}" role="{if ($level eq $levels) then 'speech' else 'annotation'}">
        <xsl:if test="$level lt $levels">
          <!-- Without times, blocks do not keep the order of the lines. -->
          <xsl:if test="$list/label[not(@start)]">
            <xsl:attribute name="order" select="$list/label[name[$level]] ! lab:annotation-id(., $level)"/>
          </xsl:if>
          <xsl:attribute name="parent" select="lab:tier-id($list, $levels)"/>
          <xsl:attribute name="parent-source" select="'guessed'"/>
          <xsl:attribute name="relation" select="'inclusion'"/>
        </xsl:if>
        <!-- A name lasts until the next on its level. -->
        <xsl:for-each-group select="$list/label" group-starting-with="*[name[$level]]">
          <xsl:if test="name[$level]">
            <ts:annotation id="{lab:annotation-id(., $level)}" line="{@line}"
              start="{if (@start) then $ids(xs:decimal(@start)) else @id || '.start'}"
              end="{current-group()[last()] ! (if (@end) then $ids(xs:decimal(@end)) else @id || '.end')}"
              >{name[$level]}</ts:annotation>
          </xsl:if>
        </xsl:for-each-group>
      </ts:tier>
      <xsl:if test="$list/label/name[$level]/@score">
        <ts:tier id="{$id}-score" name="{$name}: score" role="annotation" type="score" parent="{$id}"
          relation="association">
          <xsl:for-each select="$list/label[name[$level]/@score]">
            <ts:annotation id="{lab:annotation-id(., $level)}-score" parent="{lab:annotation-id(., $level)}"
              >{name[$level]/@score}</ts:annotation>
          </xsl:for-each>
        </ts:tier>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <xsl:function name="lab:levels" as="xs:integer">
    <xsl:param name="list" as="element(list)"/>
    <xsl:sequence select="max((1, $list/label ! count(name)))"/>
  </xsl:function>

  <xsl:function name="lab:tier-id" as="xs:string">
    <xsl:param name="list" as="element(list)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:sequence select="'tier' || substring($list/@id, 2) || ('.' || $level)[$level gt 1]"/>
  </xsl:function>

  <xsl:function name="lab:annotation-id" as="xs:string">
    <xsl:param name="label" as="element(label)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:sequence select="$label/@id || ('.' || $level)[$level gt 1]"/>
  </xsl:function>

  <xsl:function name="lab:tier-name" as="xs:string">
    <xsl:param name="list" as="element(list)"/>
    <xsl:param name="level" as="xs:integer"/>
    <xsl:sequence select="
      ($list/@pattern, map {'phn': 'phones', 'wrd': 'words'}(lab:extension(($source-name, $source)[1])), 'labels')[1]
      || $list/@alternative[. ne '1'] ! (': alternative ' || .) || (': level ' || $level)[$level gt 1]"/>
  </xsl:function>

</xsl:stylesheet>
