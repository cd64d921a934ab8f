<?xml version="1.0" encoding="UTF-8"?>
<!-- What CHAT's %mor, %gra and %wor say about a token, once the parser has aligned their items. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="lib:item-line" as="element(tei:span)?">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:sequence select="($u/../tei:spanGrp[@type = $type]/tei:span[@subtype = 'items'])[1]"/>
  </xsl:function>

  <!-- Where there is a %wor line, only its bullets give times. -->
  <xsl:function name="lib:with-wor-times" as="map(*)">
    <xsl:param name="timed" as="map(*)"/>
    <xsl:variable name="anchors" as="element()*"
      select="lib:spans-at($timed?token)[../../@type = 'wor'][1]/tei:anchor[@synch]"/>
    <xsl:variable name="points" as="element()*"
      select="if ($anchors[2]) then $anchors ! id(lib:target(@synch)) else ()"/>
    <xsl:sequence select="map {'token': $timed?token, 'start': $points[1], 'end': $points[last()]}"/>
  </xsl:function>

  <!-- "^" parts the alternatives of an item, and "~" or "$" a word from its clitic. -->
  <xsl:function name="lib:chat-analyses" as="map(*)*">
    <xsl:param name="token" as="element()"/>
    <xsl:param name="own" as="map(*)*"/>
    <xsl:param name="spans" as="element(tei:span)*"/>
    <xsl:variable name="items" as="element(tei:span)*" select="$spans[../../@type = 'mor']"/>
    <xsl:variable name="relations" as="element(tei:span)*" select="$spans[../../@type = 'gra']"/>
    <xsl:variable name="others" as="map(*)*"
      select="lib:tier-analyses($token, $own, $spans[not(../../@type = ('mor', 'gra', 'wor'))])"/>
    <xsl:sequence select="if ($items) then () else $others"/>
    <xsl:for-each select="1 to max((0, $items ! count(tokenize(., '\^'))))">
      <xsl:variable name="n" as="xs:integer" select="."/>
      <xsl:variable name="parts" as="xs:string*"
        select="$items ! (tokenize(., '\^')[$n], tokenize(., '\^'))[1] ! tokenize(., '[~$]')"/>
      <xsl:variable name="words" as="map(*)*">
        <xsl:for-each select="$parts">
          <xsl:variable name="i" as="xs:integer" select="position()"/>
          <xsl:sequence select="map {'morphemes': (), 'tokens': $token | $items ! lib:span-tokens(.),
            'values': (lib:mor-values(., $items), $relations[$i] ! lib:value('', 'gra', string(), .))}"/>
        </xsl:for-each>
      </xsl:variable>
      <xsl:sequence select="
        map {'words': if (count($words) eq 1) then lib:completed($words, $others[1]?words[1]) else $words}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A part is prefix#tag|stem&fused-suffix=gloss. A compound has several stems, each after "+tag|". -->
  <xsl:function name="lib:mor-values" as="map(*)*">
    <xsl:param name="part" as="xs:string"/>
    <xsl:param name="items" as="element(tei:span)*"/>
    <xsl:variable name="stems" as="xs:string*" select="tail(tokenize($part, '\|'))"/>
    <xsl:variable name="last" as="xs:string" select="substring-before($stems[last()] || '=', '=')"/>
    <xsl:variable name="values" as="map(*)+" select="
      lib:value('lemma', 'lemma', string-join($stems ! replace(., '^\+.*|(.)[\-&amp;=+].*', '$1')[.], '+'), $items),
      lib:value('pos', 'pos', substring-before(replace($part, '^[^|]*#', ''), '|'), $items),
      lib:value('features', 'msd', string-join(tail(tokenize(substring($last, 2), '[\-&amp;]')), '|'), $items)"/>
    <xsl:sequence select="$values[?text], lib:value('', 'mor', $part, $items)"/>
    <xsl:sequence select="substring-after($part, '=')[.] ! lib:value('gloss', 'gloss', ., $items)"/>
  </xsl:function>

</xsl:stylesheet>
