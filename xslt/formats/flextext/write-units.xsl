<?xml version="1.0" encoding="UTF-8"?>
<!--
  The elements for the units of write-phrases.xsl. Where xenoData has a unit's shape, that gives the order and the
  further attributes of the children that the unit still has. It never takes a value away, or gives one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:mode name="flex:unit" on-no-match="fail"/>

  <!--
    A phrase from FLEx has a text of its own only if it had one, if its words no longer give it, or if one in another
    writing system would pass for it.
  -->
  <xsl:template match=".[?level eq 'phrase']" mode="flex:unit" as="element(phrase)">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="recordings" as="attribute()*" tunnel="yes"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'flextext', ?id)"/>
    <xsl:variable name="shape" as="element()?" select="$kept[self::phrase][1]"/>
    <xsl:variable name="place" as="attribute()*" select="flex:times-and-speaker(?node, $tei)"/>
    <xsl:variable name="words" as="element(word)*">
      <xsl:apply-templates select="?parts" mode="#current"/>
    </xsl:variable>
    <xsl:variable name="container" as="element(words)">
      <words><xsl:sequence select="$shape/words/@*, flex:with-milestones($words, $shape/words/*)"/></words>
    </xsl:variable>
    <xsl:variable name="needs-text" as="xs:boolean"
      select="not(flex:is-from-flex($tei)) or ?values?type = 'txt' or ?text ne flex:joined(?parts?text)"/>
    <phrase>
      <xsl:sequence select="flex:guid($kept), $shape/(@* except (@ref, @media-file)), $place"/>
      <xsl:sequence select="flex:recording($shape, exists($place), $recordings, $tei)"/>
      <xsl:sequence select="flex:children(., $needs-text, $container, $shape)"/>
    </phrase>
  </xsl:template>

  <xsl:template match=".[?level eq 'word']" mode="flex:unit" as="element(word)">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'flextext', ?id)"/>
    <xsl:variable name="shape" as="element()?" select="$kept[self::word][1]"/>
    <xsl:variable name="container" as="element(morphemes)?">
      <xsl:if test="exists(?parts) or $shape/morphemes">
        <morphemes>
          <xsl:sequence select="$shape/morphemes/@*"/>
          <xsl:apply-templates select="?parts" mode="#current"/>
        </morphemes>
      </xsl:if>
    </xsl:variable>
    <word>
      <xsl:sequence select="flex:guid($kept), $shape/(@* except @ref)"/>
      <xsl:sequence select="flex:children(., ?text or not($shape), $container, $shape)"/>
    </word>
  </xsl:template>

  <!-- A type that the schema does not know is an item, unless FLEx itself has given it. -->
  <xsl:template match=".[?level eq 'morph']" mode="flex:unit" as="element(morph)">
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, 'flextext', ?id)"/>
    <xsl:variable name="shape" as="element()?" select="$kept[self::morph][1]"/>
    <xsl:variable name="type" as="xs:integer?" select="head(?values ! (
      if (?type eq 'type' and (?text = $flex:morph-types or ?language eq '')) then position() else ()))"/>
    <xsl:variable name="unit" as="map(*)" select="if ($type) then map:put(., 'values', remove(?values, $type)) else ."/>
    <morph>
      <xsl:if test="$type">
        <xsl:attribute name="type" select="subsequence(?values, $type, 1)?text"/>
      </xsl:if>
      <xsl:sequence select="flex:guid($kept), $shape/(@* except @ref)"/>
      <xsl:sequence select="flex:children($unit, ?text or not($shape), (), $shape)"/>
    </morph>
  </xsl:template>

  <xsl:function name="flex:times-and-speaker" as="attribute()*">
    <xsl:param name="u" as="element(tei:u)"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="offsets" as="map(xs:string, xs:decimal?)" select="map {
      'begin': lib:when-time(id(lib:start($u), $u)) * 1000, 'end': lib:when-time(id(lib:end($u), $u)) * 1000}"/>
    <xsl:for-each select="('begin', 'end')[exists($offsets(.))]">
      <xsl:attribute name="{.}-time-offset"
        select="if (flex:is-from-flex($tei)) then $offsets(.) else round($offsets(.))"/>
    </xsl:for-each>
    <xsl:for-each select="$u/../id(lib:target(@who))[1]">
      <xsl:attribute name="speaker" select="(@n, @xml:id)[1]"/>
    </xsl:for-each>
  </xsl:function>

  <!-- FLEx imports the times and the speaker of a phrase only if that names a recording. -->
  <xsl:function name="flex:recording" as="attribute(media-file)?">
    <xsl:param name="shape" as="element(phrase)?"/>
    <xsl:param name="is-placed" as="xs:boolean"/>
    <xsl:param name="recordings" as="attribute()*"/>
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="earlier" as="element(media)*" select="$shape ! flex:shape-of-text($tei)/media-files/media"/>
    <xsl:variable name="is-gone" as="xs:boolean" select="$shape/@media-file = $earlier/@guid[not(. = $recordings)]"/>
    <xsl:choose>
      <xsl:when test="($earlier or $shape/@media-file) and not($is-gone)">
        <xsl:sequence select="$shape/@media-file"/>
      </xsl:when>
      <xsl:when test="$is-placed and $recordings">
        <xsl:attribute name="media-file" select="$recordings[1]"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="flex:with-milestones" as="element()*">
    <xsl:param name="words" as="element(word)*"/>
    <xsl:param name="milestones" as="element()*"/>
    <xsl:iterate select="reverse($milestones)">
      <xsl:param name="content" as="element()*" select="$words"/>
      <xsl:on-completion select="$content"/>
      <xsl:variable name="milestone" as="element()">
        <xsl:copy copy-namespaces="no"><xsl:sequence select="@* except @words-before"/></xsl:copy>
      </xsl:variable>
      <xsl:next-iteration>
        <xsl:with-param name="content"
          select="insert-before($content, xs:integer((lib:number(@words-before), 0)[1]) + 1, $milestone)"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- The items of a unit and the $container of its parts. It has a baseline if its shape has, or one $is-due. -->
  <xsl:function name="flex:children" as="element()*">
    <xsl:param name="unit" as="map(*)"/>
    <xsl:param name="is-due" as="xs:boolean"/>
    <xsl:param name="container" as="element()?"/>
    <xsl:param name="shape" as="element()?"/>
    <xsl:variable name="old" as="element(item)?" select="$shape ! flex:baseline(.)"/>
    <xsl:variable name="baseline" as="map(*)?" select="
      if (not($is-due or $old)) then ()
      else map {'type': ($old/@type, flex:baseline-type($unit?level, $unit?text))[1], 'text': $unit?text,
        'language': ($old/@lang, $unit?language)[1], 'shape': $old}"/>
    <xsl:variable name="others" as="map(*)*">
      <xsl:perform-sort select="
        if ($shape) then flex:with-shapes($unit?values, $shape/item except $old) else $unit?values,
        $container ! map {'type': name(), 'element': ., 'shape': $shape/*[not(self::item)][1]}">
        <xsl:sort select="flex:rank($unit?level, ?type)"/>
        <xsl:sort select="?number"/>
      </xsl:perform-sort>
    </xsl:variable>
    <xsl:sequence select="(if ($shape) then flex:as-shaped($baseline, $others, $shape) else ($baseline, $others))
      ! (if (?element) then ?element else flex:item(.))"/>
  </xsl:function>

  <!-- A baseline that the shape does not have comes first, and any other child last. -->
  <xsl:function name="flex:as-shaped" as="map(*)*">
    <xsl:param name="baseline" as="map(*)?"/>
    <xsl:param name="others" as="map(*)*"/>
    <xsl:param name="shape" as="element()"/>
    <xsl:sequence select="$baseline[not(?shape)]"/>
    <xsl:perform-sort select="$baseline[?shape], $others">
      <xsl:sort select="flex:place-in-shape(?shape, $shape)"/>
    </xsl:perform-sort>
  </xsl:function>

  <xsl:function name="flex:place-in-shape" as="xs:integer">
    <xsl:param name="child" as="element()?"/>
    <xsl:param name="shape" as="element()?"/>
    <xsl:sequence select="count(if ($child) then $child/preceding-sibling::* else $shape/*)"/>
  </xsl:function>

  <!-- Gives each value the "shape" that has its type and language, and its place among those that have. -->
  <xsl:function name="flex:with-shapes" as="map(*)*">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="shapes" as="element(item)*"/>
    <xsl:for-each-group select="$values" group-by="?type, ?language" composite="yes">
      <xsl:variable name="fitting" as="element(item)*"
        select="$shapes[deep-equal((string(@type), string(@lang)), current-grouping-key())]"/>
      <xsl:for-each select="current-group()">
        <xsl:sort select="?number"/>
        <xsl:sequence select="map:put(., 'shape', subsequence($fitting, position(), 1))"/>
      </xsl:for-each>
    </xsl:for-each-group>
  </xsl:function>

  <!-- $value has a "type", a "language", a "text" and perhaps a "shape". -->
  <xsl:function name="flex:item" as="element(item)">
    <xsl:param name="value" as="map(*)"/>
    <xsl:variable name="shape" as="element(item)?" select="$value?shape"/>
    <xsl:variable name="lengths" as="xs:double*" select="$shape/run ! number(@length)"/>
    <item type="{$value?type}" lang="{$value?language}">
      <xsl:sequence select="$shape/(@* except (@type, @lang))"/>
      <xsl:choose>
        <xsl:when test="not($shape/run)">{$value?text}</xsl:when>
        <xsl:when test="sum($lengths) eq string-length($value?text)">
          <xsl:for-each select="$shape/run">
            <xsl:variable name="start" as="xs:double" select="sum(subsequence($lengths, 1, position() - 1)) + 1"/>
            <run><xsl:sequence select="@* except @length"/>{substring($value?text, $start, number(@length))}</run>
          </xsl:for-each>
        </xsl:when>
        <xsl:otherwise>
          <xsl:sequence select="ts:loss('lost-styles', 'The text of an item has changed, so the styles and writing
            systems of its runs no longer fit, and are left out.', lib:quoted($value?text))"/>
          <xsl:value-of select="$value?text"/>
        </xsl:otherwise>
      </xsl:choose>
    </item>
  </xsl:function>

</xsl:stylesheet>
