<?xml version="1.0" encoding="UTF-8"?>
<!-- From TEI to the score: points, and tiers of annotations with plain text. The inverse of ts:transcript. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>The points, tiers and annotations of a transcript. Where the source had segments, an
    utterance is cut at its anchors; other anchors give a further tier.</xd:desc></xd:doc>
  <xsl:function name="ts:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:score($tei, 'segments')"/>
  </xsl:function>

  <!--
    The "score" and its "times". $cut says which utterances to cut at their anchors: those of tiers whose unit
    is the segment ("segments"), "all", or "none". With "none", an annotation keeps its tei:anchor elements.
  -->
  <xsl:function name="lib:score" as="element(ts:score)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:variable name="body" as="element(tei:body)?" select="$tei/tei:text/tei:body"/>
    <xsl:variable name="categories" as="element(tei:category)*" select="lib:categories($tei)"/>
    <xsl:variable name="layers" as="map(xs:string, element()+)">
      <xsl:map>
        <xsl:for-each-group select="lib:layers($body)" group-by="lib:tier-id(.)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="score" as="document-node()">
      <xsl:document>
        <ts:score>
          <xsl:sequence select="lib:timeline-points($tei)"/>
          <xsl:for-each select="$categories[not(lib:is-token-tier(.))]">
            <xsl:variable name="way" as="xs:string" select="
              if ($cut eq 'none') then 'none'
              else if (
                ($cut eq 'all' or tei:catDesc/tei:term[@type = 'unit'] = 'segment') and not(lib:is-referred-to(.)))
              then 'cut'
              else 'both'"/>
            <xsl:call-template name="lib:score-tier">
              <xsl:with-param name="attributes" select="lib:tier-attributes(.)"/>
              <xsl:with-param name="layers" select="$layers(string(@xml:id))"/>
              <xsl:with-param name="cut" select="$way"/>
            </xsl:call-template>
            <xsl:sequence select="lib:token-tiers(., $layers,
              $way eq 'cut' and not(tei:catDesc/tei:term[@type = 'relation'] = 'association'))"/>
          </xsl:for-each>
        </ts:score>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="
      ts:loss('lost-annotation', 'An element names no declared tier in @ana, and is left out.',
        map:keys($layers)[not(. = $categories/@xml:id)] ! $layers(.)),
      lib:repaired($score/*)"/>
  </xsl:function>

  <!-- The elements that hold one tier's share of a block, or stand for an event between blocks.
    Spans that were parsed from an utterance's notation belong to its text. -->
  <xsl:function name="lib:layers" as="element()*">
    <xsl:param name="container" as="element()?"/>
    <xsl:sequence select="
      lib:parts($container) ! (if (self::tei:annotationBlock) then *[not(@subtype = 'notation')] else .[@start])"/>
  </xsl:function>

  <!-- The blocks, and what stands between them. -->
  <xsl:function name="lib:parts" as="element()*">
    <xsl:param name="container" as="element()?"/>
    <xsl:sequence select="$container/* ! (if (self::tei:div) then lib:parts(.) else .)"/>
  </xsl:function>

  <xsl:function name="lib:tier-id" as="xs:string">
    <xsl:param name="layer" as="element()"/>
    <!-- An utterance from elsewhere may use @ana for something else. -->
    <xsl:sequence select="substring(if ($layer/@ana[not(parent::tei:u) or id(substring(., 2))/../@xml:id = 'tiers'])
      then $layer/@ana else $layer/../@ana, 2)"/>
  </xsl:function>

  <!-- An annotation that others name as their parent has to stay whole. -->
  <xsl:function name="lib:is-referred-to" as="xs:boolean">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:sequence select="exists($category/../tei:category/tei:catDesc[tei:ptr/@target = '#' || $category/@xml:id]
      /tei:term[@type = 'relation'][. = ('association', 'subdivision')])"/>
  </xsl:function>

  <!-- The origin is a point of the score only if something stands at it. -->
  <xsl:function name="lib:timeline-points" as="element(ts:point)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="whens" as="element(tei:when)*" select="$tei/tei:text/tei:timeline/tei:when"/>
    <xsl:variable name="since" as="element(tei:when)?" select="($whens/@since)[1]/id(lib:target(.))/self::tei:when"/>
    <xsl:variable name="origin" as="element(tei:when)?" select="($since, $whens[1])[1]"/>
    <xsl:variable name="pointer" as="xs:string" select="'#' || $origin/@xml:id"/>
    <xsl:variable name="unused" as="element(tei:when)?" select="$origin[not($tei/tei:text/tei:body//@* = $pointer)]"/>
    <xsl:for-each select="$whens[not(. is $unused)]">
      <ts:point id="{@xml:id}">
        <xsl:for-each select="if (. is $since) then 0 else lib:number(@interval)">
          <xsl:attribute name="time" select="."/>
        </xsl:for-each>
      </ts:point>
    </xsl:for-each>
  </xsl:function>

  <xsl:template name="lib:score-tier" as="element(ts:tier)+">
    <xsl:param name="attributes" as="attribute()+"/>
    <xsl:param name="layers" as="element()*"/>
    <xsl:param name="cut" as="xs:string"/>
    <xsl:variable name="carriers" as="element()*" select="$layers ! (if (self::tei:spanGrp) then tei:span else .)"/>
    <xsl:variable name="symbolic" as="xs:boolean"
      select="$attributes[name() eq 'relation'] = ('association', 'subdivision')"/>
    <xsl:variable name="id" as="xs:string" select="$attributes[name() eq 'id']"/>
    <ts:tier>
      <xsl:sequence select="$attributes"/>
      <xsl:for-each select="$carriers">
        <xsl:variable name="annotation-id" as="xs:string"
          select="if (@xml:id) then @xml:id else $id || '.' || position()"/>
        <xsl:choose>
          <xsl:when test="$cut eq 'cut' and not($symbolic) and .//tei:anchor">
            <xsl:sequence select="lib:segments(., $annotation-id)"/>
          </xsl:when>
          <xsl:otherwise>
            <ts:annotation id="{$annotation-id}">
              <xsl:choose>
                <xsl:when test="$symbolic">
                  <xsl:attribute name="parent" select="substring(if (@from) then @from else @corresp, 2)"/>
                </xsl:when>
                <xsl:otherwise>
                  <xsl:attribute name="start" select="lib:start(.)"/>
                  <xsl:attribute name="end" select="lib:end(.)"/>
                </xsl:otherwise>
              </xsl:choose>
              <xsl:copy-of select="lib:rendered(.)[$cut eq 'none' or self::text()]" copy-namespaces="no"/>
            </ts:annotation>
          </xsl:otherwise>
        </xsl:choose>
      </xsl:for-each>
    </ts:tier>
    <xsl:if test="$cut eq 'both' and not($symbolic) and $carriers//tei:anchor[not(@type)]">
      <ts:tier id="{$id}-segments" name="{$attributes[name() eq 'name']} (segments)" role="annotation" type="segments"
        parent="{$id}" parent-source="guessed" relation="inclusion" derived="segments">
        <xsl:sequence select="
          $attributes[starts-with(name(), 'speaker')],
          $carriers[.//tei:anchor[not(@type)]]
            ! lib:segments(., $id || '-segments.' || position())[normalize-space()]"/>
      </ts:tier>
    </xsl:if>
    <xsl:if test="$cut ne 'none' and $symbolic and $carriers//tei:anchor[@synch][not(@type)]">
      <ts:tier id="{$id}-segments" name="{$attributes[name() eq 'name']} (segments)" role="annotation" type="segments"
        derived="segments">
        <xsl:sequence select="$attributes[starts-with(name(), 'speaker')],
          $carriers ! lib:inner-segments(., $id || '-segments.' || position())"/>
      </ts:tier>
    </xsl:if>
  </xsl:template>

  <!--
    An annotation that takes its times from its parent may yet have anchors. This is the text between each two, without
    the signs and codes before its first word, which take no time.
  -->
  <xsl:function name="lib:inner-segments" as="element(ts:annotation)*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:variable name="content" as="node()*" select="lib:rendered($carrier)[not(self::tei:anchor/@type)]"/>
    <xsl:variable name="points" as="xs:string*" select="$content[self::tei:anchor] ! substring(@synch, 2)"/>
    <xsl:for-each-group select="$carrier, $content" group-starting-with="tei:anchor">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="text" as="xs:string" select="
        replace(normalize-space(string-join(tail(current-group()))), '^((\[[^\]]*\]|\p{P}+) )+', '')"/>
      <xsl:if test="$text and $points[$i - 1] ne $points[$i]">
        <ts:annotation id="{$id}-{$i}" start="{$points[$i - 1]}" end="{$points[$i]}">{$text}</ts:annotation>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="lib:start" as="xs:string">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="$carrier ! substring(if (@from) then @from else if (@start) then @start
      else ancestor::tei:annotationBlock[1]/@start, 2)"/>
  </xsl:function>

  <xsl:function name="lib:end" as="xs:string">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="$carrier ! substring(if (@to) then @to else if (@end) then @end
      else ancestor::tei:annotationBlock[1]/@end, 2)"/>
  </xsl:function>

  <!-- The stretches between an utterance's anchors. An anchor with a @type marks a point, and is no boundary. -->
  <xsl:function name="lib:segments" as="element(ts:annotation)*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="id" as="xs:string"/>
    <xsl:variable name="content" as="node()*" select="lib:rendered($carrier)[not(self::tei:anchor/@type)]"/>
    <!-- In other people's TEI, a silence between two anchors was no annotation. -->
    <xsl:variable name="foreign" as="xs:boolean" select="lib:origin(root($carrier)/*) = 'tei'"/>
    <xsl:variable name="points" as="xs:string+"
      select="lib:start($carrier), $content[self::tei:anchor] ! substring(@synch, 2), lib:end($carrier)"/>
    <xsl:for-each-group select="$carrier, $content" group-starting-with="tei:anchor">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:variable name="text" as="xs:string" select="string-join(tail(current-group()))"/>
      <xsl:if test="if ($foreign) then normalize-space($text) else $text or $points[$i] ne $points[$i + 1]">
        <ts:annotation id="{$id}{('-' || $i)[$i gt 1]}" start="{$points[$i]}"
          end="{$points[$i + 1]}">
          <xsl:if test="$i gt 1">
            <xsl:attribute name="continues" select="$id"/>
          </xsl:if>
          <xsl:value-of select="$text"/>
        </ts:annotation>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- A tier's annotations in the order that they had in the source, if xenoData knows of another. -->
  <xsl:function name="lib:in-source-order" as="element(ts:annotation)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="positions" as="map(xs:string, xs:integer)" select="
      map:merge(lib:kept($tei, 'tei-spoken', $tier/@id)[self::order] ! tokenize(@ids) ! map:entry(., position()))"/>
    <xsl:sequence select="
      if (map:size($positions) eq 0) then $tier/ts:annotation
      else sort($tier/ts:annotation, (),
        function ($annotation) {($positions($annotation/@id), map:size($positions) + 1)[1]})"/>
  </xsl:function>

</xsl:stylesheet>
