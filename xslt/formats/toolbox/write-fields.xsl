<?xml version="1.0" encoding="UTF-8"?>
<!--
  From a record to its fields. A slot is a "field" without a value, as read-header.xsl keeps it. A record has the slots
  that were kept for it, and new ones for whatever these do not hold.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:toolbox="urn:tei-spoken:private:toolbox"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="toolbox:slot" as="element(field)">
    <xsl:param name="marker" as="xs:string"/>
    <xsl:param name="holds" as="xs:string"/>
    <xsl:param name="n" as="xs:integer?"/>
    <field marker="{$marker}" holds="{$holds}" n="{$n}"/>
  </xsl:function>

  <!-- $text is as in from-tei.xsl, and $next the record after this one. -->
  <xsl:function name="toolbox:record-fields" as="element(field)*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="entries" as="element()*" select="lib:kept($text?tei, 'toolbox', $record?id)"/>
    <xsl:variable name="kept" as="element(field)*" select="$entries[self::record][1]/field"/>
    <xsl:variable name="is-glossed" as="xs:boolean"
      select="exists($record?words[map:size(?cells) gt 1 or exists(?parts)])"/>
    <xsl:variable name="sizes" as="xs:integer*" select="
      if ($kept) then tokenize($entries[self::wrap][1]/@words)[. castable as xs:nonNegativeInteger] ! xs:integer(.)
      else if ($is-glossed) then toolbox:wrapped-sizes($record?words)
      else ()"/>
    <xsl:variable name="bundles" as="map(*)+" select="toolbox:bundles($record?words, $sizes)"/>
    <xsl:variable name="opener" as="xs:string?" select="if ($kept) then () else $text?database/@record"/>
    <!-- Toolbox needs a reference to begin a record. -->
    <xsl:variable name="number" as="map(*)?" select="$opener[not(. = ($record?values?marker, $text?database/@start))]
      ! map {'marker': ., 'text': format-integer($record?number, '000')}"/>
    <xsl:variable name="values" as="map(*)" select="toolbox:by-marker(($number, $record?values))"/>
    <xsl:variable name="new-values" as="element(field)*"
      select="toolbox:value-slots(($number, $record?values), $kept)"/>
    <xsl:variable name="first" as="element(field)?" select="$new-values[@marker = $opener][1]"/>
    <xsl:variable name="slots" as="element(field)*" select="
      toolbox:with-line-slots(($first, $kept, toolbox:frame-slots($record, $next, $kept, $text)), $bundles, $text),
      $new-values[not(. is $first)]"/>
    <xsl:apply-templates select="$slots" mode="toolbox:fill">
      <xsl:with-param name="record" select="$record" tunnel="yes"/>
      <xsl:with-param name="values" select="$values" tunnel="yes"/>
      <xsl:with-param name="bundles" select="$bundles" tunnel="yes"/>
      <xsl:with-param name="text" select="$text" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:function name="toolbox:by-marker" as="map(xs:string, xs:string+)">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:sequence select="map:merge($values ! map:entry(?marker, ?text), map {'duplicates': 'combine'})"/>
  </xsl:function>

  <xsl:function name="toolbox:value-slots" as="element(field)*">
    <xsl:param name="values" as="map(*)*"/>
    <xsl:param name="kept" as="element(field)*"/>
    <xsl:for-each-group select="$values" group-by="?marker">
      <xsl:variable name="held" as="xs:integer"
        select="count($kept[@marker eq current-grouping-key()][@holds eq 'value'][@n])"/>
      <xsl:sequence select="($held + 1 to count(current-group())) ! toolbox:slot(current-grouping-key(), 'value', .)"/>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The times, the speaker, and the utterance if its words do not spell it. -->
  <xsl:function name="toolbox:frame-slots" as="element(field)*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="next" as="map(*)?"/>
    <xsl:param name="kept" as="element(field)*"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="database" as="element(database)" select="$text?database"/>
    <xsl:variable name="lasts-until-next" as="xs:boolean"
      select="$database[@start][not(@end)] and $record?end = $next?start"/>
    <xsl:variable name="spelled" as="xs:string" select="string-join($record?words ! ?cells($text?words), ' ')"/>
    <xsl:variable name="markers" as="map(xs:string, xs:string)" select="map {
      'start': 'ELANBegin', 'end': 'ELANEnd', 'speaker': 'ELANParticipant', 'utterance': ($text?utterance, 'ut')[1]}"/>
    <xsl:variable name="needed" as="xs:string*">
      <xsl:if test="exists($record?start)">start</xsl:if>
      <xsl:if test="exists($record?end) and not($lasts-until-next)">end</xsl:if>
      <xsl:if test="$record?speaker">speaker</xsl:if>
      <xsl:if test="$spelled ne normalize-space($record?text)">utterance</xsl:if>
    </xsl:variable>
    <xsl:sequence select="for $holds in $needed[not(. = $kept/@holds)]
      return toolbox:slot(($database/@*[name() eq $holds], $markers($holds))[1], $holds, ())"/>
  </xsl:function>

  <!-- A new line of a bundle follows the last one that it has, and a new bundle all the slots. -->
  <xsl:function name="toolbox:with-line-slots" as="element(field)*">
    <xsl:param name="slots" as="element(field)*"/>
    <xsl:param name="bundles" as="map(*)+"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="lines" as="element(field)*" select="$slots[@holds = ('words', 'aligned')]"/>
    <xsl:variable name="held" as="map(*)" select="map:merge($lines ! map:entry(@marker || ' ' || @n, true()))"/>
    <xsl:variable name="new" as="element(field)*">
      <xsl:for-each select="$bundles">
        <xsl:variable name="n" as="xs:integer" select="position()"/>
        <xsl:sequence select="($text?words, $text?aligned)[map:contains(current(), .)][not($held(. || ' ' || $n))]
          ! toolbox:slot(., if (. eq $text?words) then 'words' else 'aligned', $n)"/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="last-lines" as="map(*)"
      select="map:merge($lines ! map:entry(string(@n), .), map {'duplicates': 'use-last'})"/>
    <xsl:sequence select="
      if (empty($new) or empty($lines)) then ($slots, $new)
      else (for $slot in $slots return ($slot, $new[$last-lines(@n) is $slot]), $new[empty($last-lines(@n))])"/>
  </xsl:function>

  <!-- Gives a slot its value. -->
  <xsl:mode name="toolbox:fill" on-no-match="fail"/>

  <xsl:template match="field" mode="toolbox:fill" as="element(field)">
    <xsl:variable name="value" as="xs:string?">
      <xsl:apply-templates select="." mode="toolbox:value"/>
    </xsl:variable>
    <field marker="{toolbox:marker(@marker)}" holds="{@holds}">{$value}</field>
  </xsl:template>

  <xsl:mode name="toolbox:value" on-no-match="deep-skip"/>

  <xsl:template match="field[@holds = 'value']" mode="toolbox:value" as="xs:string?">
    <xsl:param name="values" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="subsequence($values(@marker), number(@n), 1) ! toolbox:free-text(.)"/>
  </xsl:template>

  <xsl:template match="field[@holds = ('words', 'aligned')]" mode="toolbox:value" as="xs:string?">
    <xsl:param name="bundles" as="map(*)*" select="()" tunnel="yes"/>
    <xsl:sequence select="subsequence($bundles, number(@n), 1) ! .(current()/@marker)"/>
  </xsl:template>

  <xsl:template match="field[@holds = ('start', 'end')]" mode="toolbox:value" as="xs:string?">
    <xsl:param name="record" as="map(*)?" select="()" tunnel="yes"/>
    <xsl:variable name="picture" as="xs:string" select="(@picture, '0.000')[1]"/>
    <xsl:sequence select="$record ! .(current()/@holds) ! toolbox:spelled-time(., $picture)"/>
  </xsl:template>

  <xsl:template match="field[@holds = 'speaker']" mode="toolbox:value" as="xs:string">
    <xsl:param name="record" as="map(*)?" select="()" tunnel="yes"/>
    <xsl:sequence select="normalize-space($record?speaker)"/>
  </xsl:template>

  <xsl:template match="field[@holds = 'utterance']" mode="toolbox:value" as="xs:string?">
    <xsl:param name="record" as="map(*)?" select="()" tunnel="yes"/>
    <xsl:sequence select="$record?text ! toolbox:free-text(.)"/>
  </xsl:template>

  <xsl:template match="field[@holds = 'title']" mode="toolbox:value" as="xs:string">
    <xsl:param name="text" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="toolbox:free-text($text?title)"/>
  </xsl:template>

  <xsl:template match="field[@holds = $toolbox:media-markers?*]" mode="toolbox:value" as="xs:string?">
    <xsl:param name="text" as="map(*)" tunnel="yes"/>
    <xsl:sequence select="subsequence($text?media, number(@n), 1) ! .(current()/@holds)"/>
  </xsl:template>

  <!-- A line that begins with a backslash would be a field. -->
  <xsl:function name="toolbox:free-text" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="toolbox:value(translate($text, '&#13;', '&#10;')) => replace('&#10;\', '&#10; \', 'q')"/>
  </xsl:function>

  <xsl:function name="toolbox:marker" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence
      select="if (normalize-space($name)) then translate(normalize-space($name), ' &#xA0;', '__') else 'x'"/>
  </xsl:function>

</xsl:stylesheet>
