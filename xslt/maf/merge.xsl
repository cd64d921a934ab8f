<?xml version="1.0" encoding="UTF-8"?>
<!--
  Brings a tagger's annotations, as MAF, into a tokenised transcript. conventions/tokenize.xsl makes the tokens.

    java -jar saxon-he.jar -xsl:merge.xsl -s:tokenized.xml annotations=tagged.maf -o:tagged.xml
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:bridge="urn:tei-spoken:private:bridge"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../lib/writer.xsl"/>
  <xsl:include href="ud/columns.xsl"/>
  <xsl:include href="ud/reading.xsl"/>
  <xsl:include href="ud/graph.xsl"/>
  <xsl:include href="ud/edges.xsl"/>
  <xsl:include href="bridge/tokens.xsl"/>
  <xsl:include href="bridge/annotate.xsl"/>

  <xd:doc><xd:desc>The MAF document to bring in: its path, its URI, or the document itself.</xd:desc></xd:doc>
  <xsl:param name="annotations" as="item()" required="yes"/>

  <xsl:output method="xml" version="1.0" encoding="UTF-8" indent="no"/>

  <xsl:template match="/" as="node()+">
    <xsl:variable name="tei" as="element(tei:TEI)" select="ts:prepared(.)"/>
    <xsl:variable name="maf" as="element(maf)" select="
      lib:expect-root(lib:document($annotations), QName('http://www.iso.org/ns/MAF', 'maf'), 'a MAF document')"/>
    <xsl:variable name="by-id" as="map(xs:string, element())" select="bridge:matches-by-id($tei, $maf//token)"/>
    <xsl:variable name="matches" as="map(xs:string, element()+)" select="
      if (map:size($by-id) eq count($maf//token)) then $by-id
      else bridge:matches-by-text(bridge:utterances($tei) ! bridge:tokens(.), ud:first-reading($maf/*)[self::token])"/>
    <xsl:sequence select="ud:report-scores($maf), lib:line(0), bridge:annotated($tei, $maf, $matches), lib:line(0)"/>
  </xsl:template>

  <!-- An id counts only with the same text, or one file's annotations would fit another's tokens. -->
  <xsl:function name="bridge:matches-by-id" as="map(xs:string, element())">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="theirs" as="element(token)*"/>
    <xsl:variable name="ids" as="map(xs:string, xs:string)" select="bridge:new-ids($tei)"/>
    <xsl:variable name="ours" as="map(xs:string, element())" select="
      map:merge(bridge:utterances($tei) ! descendant::*[bridge:is-token(.)] ! map:entry(bridge:id(., $ids), .))"/>
    <xsl:sequence select="map:merge(
      for $token in $theirs
      return $ours(string($token/@xml:id))[bridge:letters(bridge:text(.)) eq bridge:letters($token)]
        ! map:entry(generate-id($token), .))"/>
  </xsl:function>

  <!-- Both sides must spell the same letters. A token then stands for all those that share a letter with it. -->
  <xsl:function name="bridge:matches-by-text" as="map(xs:string, element()+)">
    <xsl:param name="ours" as="element()*"/>
    <xsl:param name="theirs" as="element(token)*"/>
    <xsl:variable name="our-letters" as="array(*)" select="bridge:spelled($ours, bridge:text#1)"/>
    <xsl:variable name="their-letters" as="array(*)" select="bridge:spelled($theirs, string#1)"/>
    <xsl:variable name="sizes" as="xs:integer+" select="array:size($our-letters), array:size($their-letters)"/>
    <xsl:variable name="fault" as="xs:integer?" select="
      ((1 to min($sizes))[$our-letters(.)?1 ne $their-letters(.)?1], (min($sizes) + 1)[$sizes[1] ne $sizes[2]])[1]"/>
    <xsl:sequence select="$fault ! bridge:refuse($our-letters[$fault le $sizes[1]] ! .($fault)?2,
      $their-letters[$fault le $sizes[2]] ! .($fault)?2)"/>
    <xsl:variable name="pairs" as="map(*)*">
      <xsl:for-each-group select="1 to min($sizes)" group-adjacent="generate-id($their-letters(.)?2)">
        <xsl:map-entry key="current-grouping-key()" select="(current-group() ! $our-letters(.)?2)/."/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="found" as="map(*)" select="map:merge($pairs)"/>
    <!-- A token without letters overlaps the one before it (5.7.2). -->
    <xsl:map>
      <xsl:for-each-group select="$theirs" group-starting-with="token[normalize-space()]">
        <xsl:sequence select="
          for $match in [$found(generate-id())][?1] return current-group() ! map:entry(generate-id(), $match?1)"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- Each letter of the tokens, as [code point, token]. -->
  <xsl:function name="bridge:spelled" as="array(array(*))">
    <xsl:param name="tokens" as="element()*"/>
    <xsl:param name="text" as="function(element()) as xs:string"/>
    <xsl:sequence select="
      array {for $token in $tokens return string-to-codepoints(bridge:letters($text($token))) ! [., $token]}"/>
  </xsl:function>

  <xsl:function name="bridge:refuse" as="map(*)?">
    <xsl:param name="ours" as="element()?"/>
    <xsl:param name="theirs" as="element(token)?"/>
    <xsl:variable name="u" as="element(tei:u)?" select="$ours/ancestor::tei:u"/>
    <xsl:sequence select="ts:fail('text-differs',
      'The annotations are of another text: '
        || (if ($ours) then 'the transcript has ' || lib:quoted(bridge:text($ours)) else 'the transcript ends')
        || ' where they ' || (
          if ($theirs) then 'have ' || lib:quoted($theirs) || ', their token ' || count($theirs/preceding::token) + 1
          else 'end')
        || '.',
      $u ! string-join(
        (../id(lib:target(@who))/@n, ../id(lib:target(@start))/@interval ! ('at ' || . || ' s'), lib:quoted(.)),
        ' '))"/>
  </xsl:function>

</xsl:stylesheet>
