<?xml version="1.0" encoding="UTF-8"?>
<!--
  What TEI has no place for. A unit that the writer would lay out otherwise, or that has further attributes, leaves
  its "shape": the element without its text and its parts. Units of one shape share an entry, as do those of one guid.

    <word ref="#p1w2 #p4w1"><item type="txt"/><item type="gls" lang="en" analysisStatus="guess"/></word>
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="flex:xenodata" as="element(tei:xenoData)*">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:variable name="shapes" as="map(*)*" select="('phrase', 'word', 'morph') ! flex:shapes($text, .)"/>
    <xsl:variable name="layout" as="element()+">
      <xsl:apply-templates select="$text/parent::document, $text" mode="flex:shape"/>
      <xsl:for-each select="flex:units($text, 'paragraph')[not(flex:is-in-time-order(flex:parts(.)))]">
        <order ref="#{flex:id(.)}" ids="{flex:parts(.) ! flex:id(.)}"/>
      </xsl:for-each>
      <xsl:sequence select="$shapes[not(?says-more)]?entry"/>
    </xsl:variable>
    <xsl:variable name="guids" as="element()*">
      <xsl:for-each select="'paragraph', 'phrase', 'word', 'morph'">
        <xsl:for-each-group select="flex:units($text, .)" group-by="@guid">
          <guid value="{@guid}" ref="{flex:pointers(current-group())}"/>
        </xsl:for-each-group>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="lib:keep('flextext', 'layout', (), $layout)"/>
    <xsl:sequence select="
      lib:keep('flextext', 'details', 'FLEx''s marks on guesses, and other details', $shapes[?says-more]?entry)"/>
    <xsl:sequence select="
      lib:keep('flextext', 'languages', 'FLEx''s fonts and vernacular languages', $text/languages/language[@*[2]])"/>
    <xsl:sequence select="lib:keep('flextext', 'objects', 'FLEx''s notebook records and genres', $text/objects[1])"/>
    <xsl:sequence select="lib:keep('flextext', 'guids', 'FLEx''s guids', $guids)"/>
  </xsl:function>

  <!-- Whether the blocks of a paragraph, which stand in time order, are sure to have the order of its phrases. -->
  <xsl:function name="flex:is-in-time-order" as="xs:boolean">
    <xsl:param name="phrases" as="element()*"/>
    <xsl:variable name="starts" as="xs:decimal*" select="$phrases ! flex:seconds(@begin-time-offset)"/>
    <xsl:sequence select="not($phrases[2] and $phrases/(@begin-time-offset | @end-time-offset))
      or count(distinct-values($starts)) eq count($phrases) and lib:ascending($starts)"/>
  </xsl:function>

  <xsl:function name="flex:pointers" as="xs:string+">
    <xsl:param name="units" as="element()+"/>
    <xsl:sequence select="$units ! ('#' || flex:id(.))"/>
  </xsl:function>

  <!-- A map for each "entry" that a level needs, and whether it "says-more" than how its units are laid out. -->
  <xsl:function name="flex:shapes" as="map(*)*">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="language" as="xs:string?" select="flex:usual-language($text, $level)"/>
    <xsl:for-each select="flex:alike($text, $level)">
      <xsl:variable name="unit" as="element()" select="head(?units)"/>
      <xsl:variable name="entry" as="element()">
        <xsl:element name="{$level}">
          <xsl:sequence select="flex:further-attributes($unit)"/>
          <xsl:attribute name="ref" select="flex:pointers(?units)"/>
          <xsl:apply-templates select="$unit/item | flex:container($unit)" mode="flex:shape">
            <xsl:with-param name="language" select="$language" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:element>
      </xsl:variable>
      <xsl:variable name="details" as="node()*" select="
        $entry/(@* except (@ref, @media-file)), $unit/@media-file[not(. = flex:first-recording($text))],
        $entry/*/((@* except (@type, @lang)), *), flex:baseline($entry)[@type = 'txt']/@lang"/>
      <xsl:if test="$details or flex:baseline($entry)/@lang or not(flex:is-as-written($unit, $level))">
        <xsl:sequence select="map {'entry': $entry, 'says-more': exists($details)}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="flex:container" as="element()?">
    <xsl:param name="unit" as="element()"/>
    <xsl:sequence select="$unit ! (if (parent::phrases) then words[1] else self::word/morphemes[1])"/>
  </xsl:function>

  <!-- Those that are no tier, time, speaker or guid. -->
  <xsl:function name="flex:further-attributes" as="attribute()*">
    <xsl:param name="unit" as="element()"/>
    <xsl:variable name="read" as="attribute()*" select="$unit ! (
      if (parent::phrases) then (@speaker[string()], (@begin-time-offset, @end-time-offset)[exists(lib:number(.))])
      else self::morph/@type)"/>
    <xsl:sequence select="$unit/@* except ($unit/@guid, $unit/@ref, $read)"/>
  </xsl:function>

  <!-- The groups of "units" that have one shape, and that the writer treats alike. As a rule they are few. -->
  <xsl:function name="flex:alike" as="map(*)*" cache="yes">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:for-each-group select="flex:units($text, $level)" group-by="flex:signature(., $level)">
      <xsl:sequence select="map {'units': current-group()}"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="flex:signature" as="xs:string">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="markup" as="xs:anyAtomicType*"
      select="flex:further-attributes($unit) ! (name(), data()), $unit/* ! (name(), @* ! (name(), data()))"/>
    <xsl:variable name="habits" as="xs:anyAtomicType*" select="
      flex:baseline-type($level, string(flex:baseline($unit))), exists(flex:parts($unit)),
      exists($unit/(@begin-time-offset | @end-time-offset | @speaker))"/>
    <xsl:sequence select="
      if ($unit/item/run or $unit/words/scrMilestone) then generate-id($unit)
      else string-join(($markup, $habits), '|')"/>
  </xsl:function>

  <!-- Whether the writer would give a unit these children in this order, and this recording, without being told. -->
  <xsl:function name="flex:is-as-written" as="xs:boolean">
    <xsl:param name="unit" as="element()"/>
    <xsl:param name="level" as="xs:string"/>
    <xsl:variable name="text" as="element()" select="$unit/ancestor::interlinear-text[1]"/>
    <xsl:variable name="baseline" as="element(item)?" select="flex:baseline($unit)"/>
    <xsl:variable name="numbers" as="map(xs:string, xs:integer)" select="flex:line-numbers($text, $level)"/>
    <xsl:variable name="children" as="element()*" select="flex:values($unit) | flex:container($unit)"/>
    <xsl:variable name="recording" as="xs:string?" select="
      if ($unit/(@begin-time-offset | @end-time-offset | @speaker)) then flex:first-recording($text) else ()"/>
    <xsl:variable name="is-in-order" as="xs:boolean" select="
      lib:ascending($children ! flex:rank($level, if (self::item) then string(@type) else name()))
      and lib:ascending(flex:values($unit) ! $numbers(flex:line(.)))"/>
    <xsl:variable name="begins-as-usual" as="xs:boolean" select="
      if ($level eq 'phrase') then empty($baseline) and deep-equal($unit/@media-file ! string(), $recording)
      else $baseline[not(preceding-sibling::*)]/@type = flex:baseline-type($level, string($baseline))"/>
    <xsl:sequence select="$is-in-order and $begins-as-usual and not($unit/morphemes[not(morph)])"/>
  </xsl:function>

  <xsl:function name="flex:first-recording" as="attribute(guid)?">
    <xsl:param name="text" as="element(interlinear-text)"/>
    <xsl:sequence select="($text/media-files/media)[1]/@guid"/>
  </xsl:function>

  <xsl:mode name="flex:shape" on-no-match="deep-skip"/>

  <xsl:template match="document | morphemes" mode="flex:shape" as="element()">
    <xsl:copy copy-namespaces="no"><xsl:sequence select="@*"/></xsl:copy>
  </xsl:template>

  <xsl:template match="interlinear-text | media-files | words" mode="flex:shape" as="element()">
    <xsl:copy copy-namespaces="no">
      <xsl:sequence select="@*"/>
      <xsl:apply-templates select="self::interlinear-text/(item | media-files) | self::media-files/media
        | self::words/scrMilestone" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="media" mode="flex:shape" as="element(media)">
    <media><xsl:sequence select="@* except @location"/></media>
  </xsl:template>

  <!-- A baseline in the usual language has that of its tier. -->
  <xsl:template match="item" mode="flex:shape" as="element(item)">
    <xsl:param name="language" as="xs:string?" select="()" tunnel="yes"/>
    <item>
      <xsl:sequence select="@* except @lang"/>
      <xsl:if test="not(. is flex:baseline(..) and @lang = $language)">
        <xsl:attribute name="lang" select="@lang"/>
      </xsl:if>
      <xsl:apply-templates select="run[flex:has-only-runs(..)]" mode="#current"/>
    </item>
  </xsl:template>

  <xsl:template match="run" mode="flex:shape" as="element(run)">
    <run length="{string-length()}"><xsl:sequence select="@*"/></run>
  </xsl:template>

  <xsl:template match="scrMilestone" mode="flex:shape" as="element(scrMilestone)">
    <scrMilestone words-before="{count(preceding-sibling::word)}"><xsl:sequence select="@*"/></scrMilestone>
  </xsl:template>

</xsl:stylesheet>
