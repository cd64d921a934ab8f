<?xml version="1.0" encoding="UTF-8"?>
<!--
  The inverse of the words step: the annotations of a tier that now stands in the utterances as w, as m or as an
  attribute. A word is a map of the "annotation" that it was, and its "token" if it has one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:source-words" as="map(*)*" cache="yes">
    <xsl:param name="category" as="element(tei:category)"/>
    <xsl:variable name="tei" as="element(tei:TEI)" select="$category/ancestor::tei:TEI[1]"/>
    <xsl:variable name="layers" as="map(xs:string, element()+)" select="lib:layers-by-tier($tei)"/>
    <xsl:variable name="own" as="element()*" select="$layers($category/@xml:id)"/>
    <xsl:variable name="utterances" as="element()*"
      select="$layers(lib:target(lib:markup($category)/@corresp))[self::tei:u]"/>
    <xsl:variable name="tier" as="map(*)" select="map {
      'id': string($category/@xml:id), 'paddings': lib:paddings($tei),
      'is-timed': not(lib:names-parents($category)),
      'parent': string(lib:target($category/tei:catDesc/tei:ptr[@type = 'parent']/@target))}"/>
    <xsl:for-each-group select="$utterances | $own" group-adjacent="generate-id((parent::tei:annotationBlock, .)[1])">
      <xsl:variable name="carriers" as="element()*" select="lib:carriers(current-group()[not(self::tei:u)])"/>
      <xsl:variable name="numbered" as="element()*"
        select="$carriers[self::tei:span][@n castable as xs:positiveInteger]"/>
      <!-- Spans without a number show that the step has left this utterance alone. -->
      <xsl:variable name="tokens" as="map(*)*"
        select="if ($carriers except $numbered) then () else current-group()[self::tei:u] ! lib:token-words(., $tier)"/>
      <xsl:sequence select="fold-left($numbered, $tokens,
        function ($words, $span) {insert-before($words, xs:integer($span/@n), lib:carried-word($span, $tier))})"/>
      <xsl:sequence select="($carriers except $numbered) ! lib:carried-word(., $tier)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The white space round words, by the id of a word or of its tier. -->
  <xsl:function name="lib:paddings" as="map(xs:string, element())" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence
      select="map:merge(lib:kept($tei, 'tei-spoken')[self::padding] ! map:entry(string(lib:target(@ref)), .))"/>
  </xsl:function>

  <!-- A word that has stayed a span, or a silence between the blocks. -->
  <xsl:function name="lib:carried-word" as="map(*)">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:variable name="annotation" as="element(ts:annotation)">
      <ts:annotation id="{lib:word-id($carrier, $tier)}">
        <xsl:sequence select="lib:place-attributes($carrier, $tier?is-timed), lib:source-text($carrier)"/>
      </ts:annotation>
    </xsl:variable>
    <xsl:sequence select="map {'annotation': $annotation, 'token': $carrier/id(lib:target(@corresp))}"/>
  </xsl:function>

  <xsl:function name="lib:word-id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:choose>
      <xsl:when test="$element/@xml:id">{$element/@xml:id}</xsl:when>
      <xsl:otherwise>
        <xsl:value-of>{$tier?id}.<xsl:number select="$element" level="any" count="tei:*[not(@xml:id)]"/></xsl:value-of>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:place-attributes" as="attribute()+">
    <xsl:param name="carrier" as="element()"/>
    <xsl:param name="is-timed" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="$is-timed">
        <xsl:attribute name="start" select="lib:start($carrier)"/>
        <xsl:attribute name="end" select="lib:end($carrier)"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:attribute name="parent" select="lib:target($carrier/@from)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A token that someone has added between the anchors of another is part of that one's annotation. -->
  <xsl:function name="lib:token-words" as="map(*)*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:variable name="atoms" as="element()*"
      select="$u/descendant::*[not(parent::tei:w)][self::tei:anchor/@type = 'word' or lib:is-listed-word(.)]"/>
    <xsl:choose>
      <xsl:when test="$tier?is-timed">
        <xsl:variable name="points" as="xs:string+"
          select="lib:start($u), $atoms[self::tei:anchor] ! string(lib:anchor-point(.)), lib:end($u)"/>
        <xsl:for-each-group select="$u, $atoms" group-starting-with="tei:anchor">
          <xsl:variable name="n" as="xs:integer" select="position()"/>
          <xsl:if test="current-group()[2]">
            <xsl:sequence select="
              lib:token-word(tail(current-group()), $tier, map {'start': $points[$n], 'end': $points[$n + 1]})"/>
          </xsl:if>
        </xsl:for-each-group>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="parent" as="element()"
          select="($u/../tei:spanGrp[@ana = '#' || $tier?parent][not(@subtype)]/tei:span, $u)[1]"/>
        <xsl:sequence select="
          $atoms[not(self::tei:anchor)] ! lib:token-word(., $tier, map {'parent': $parent/@xml:id})"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- A token that belongs to another annotation names it in @corresp. A convention's pauses have no id. -->
  <xsl:function name="lib:is-listed-word" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="not($element/@corresp)
      and $element ! (self::tei:w or self::tei:pc or @xml:id and (self::tei:pause or self::tei:incident))"/>
  </xsl:function>

  <xsl:key name="lib:clinging" match="tei:w[@corresp] | tei:pc[@corresp]" use="@corresp"/>

  <xsl:function name="lib:token-word" as="map(*)">
    <xsl:param name="tokens" as="element()+"/>
    <xsl:param name="tier" as="map(*)"/>
    <xsl:param name="place" as="map(*)"/>
    <xsl:variable name="main" as="element()" select="($tokens[@xml:id], $tokens)[1]"/>
    <xsl:variable name="id" as="xs:string" select="lib:word-id($main, $tier)"/>
    <xsl:variable name="all" as="element()+" select="$tokens | key('lib:clinging', '#' || $id, root($main))"/>
    <xsl:variable name="padding" as="element()?" select="($tier?paddings($id), $tier?paddings($tier?id))[1]"/>
    <xsl:variable name="annotation" as="element(ts:annotation)">
      <ts:annotation id="{$id}">
        <xsl:for-each select="('start', 'end', 'parent')[map:contains($place, .)]">
          <xsl:attribute name="{.}" select="$place(.)"/>
        </xsl:for-each>
        <xsl:value-of select="$padding/@before"/>
        <xsl:for-each select="$all">
          <xsl:value-of select="if (position() gt 1) then preceding-sibling::node()[1]/self::text() else ()"/>
          <xsl:sequence select="lib:source-text(.)"/>
        </xsl:for-each>
        <xsl:value-of select="$padding/@after"/>
      </ts:annotation>
    </xsl:variable>
    <xsl:sequence select="map {'annotation': $annotation, 'token': $main}"/>
  </xsl:function>

  <!-- The value that a token, a pause or a span has in a tier. -->
  <xsl:function name="lib:source-text" as="text()*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="lib:source-text"/>
  </xsl:function>

  <xsl:mode name="lib:source-text" on-no-match="fail"/>

  <xsl:template match="tei:w | tei:pc | tei:m" mode="lib:source-text">{lib:token-text(.)}</xsl:template>
  <xsl:template match="tei:m[@baseForm]" mode="lib:source-text" priority="1">{@baseForm}</xsl:template>
  <xsl:template match="tei:pause[@rend or @n]" mode="lib:source-text">{(@rend, @n)[1]}</xsl:template>
  <xsl:template match="tei:u//tei:incident" mode="lib:source-text">(({lib:rendered-text(.//text())}))</xsl:template>

  <xsl:template match="*" mode="lib:source-text" as="text()*">
    <xsl:sequence select="lib:rendered(.)[self::text()]"/>
  </xsl:template>

  <!-- What an annotation had before the step: its own wording, without the anchors and silences of its words. -->
  <xsl:function name="lib:source-content" as="node()*">
    <xsl:param name="carrier" as="element()"/>
    <xsl:variable name="wording" as="element()?"
      select="$carrier/self::tei:u/../tei:spanGrp[@subtype = 'wording']/tei:span[1]"/>
    <xsl:choose>
      <xsl:when test="$wording">
        <xsl:sequence select="lib:rendered($wording)"/>
      </xsl:when>
      <xsl:when test="$carrier/self::tei:u[*][not(@source)][every $child in * satisfies lib:is-from-step($child)]">
        <xsl:apply-templates select="$carrier/node()" mode="lib:source-content"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="lib:rendered($carrier)[not(self::tei:anchor/@type = 'word')]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:is-from-step" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="
      $element ! exists(self::tei:w[not(* except (tei:m, tei:anchor))] | self::tei:pc | self::tei:anchor
      | self::tei:pause[@rend or @n][@xml:id] | self::tei:incident[@xml:id])"/>
  </xsl:function>

  <xsl:mode name="lib:source-content" on-no-match="shallow-skip"/>

  <xsl:template match="text()" mode="lib:source-content">{lib:rendered-text(.)}</xsl:template>

  <xsl:template match="tei:pause[@rend] | tei:incident" mode="lib:source-content" as="text()*">
    <xsl:sequence select="lib:source-text(.)"/>
  </xsl:template>

  <xsl:template match="tei:anchor[@synch][not(@type)]" mode="lib:source-content" as="element(tei:anchor)">
    <xsl:sequence select="."/>
  </xsl:template>

</xsl:stylesheet>
