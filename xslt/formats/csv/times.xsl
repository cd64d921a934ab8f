<?xml version="1.0" encoding="UTF-8"?>
<!--
  Times as tables spell them. A spelling is a picture: the cell with a zero for each digit, such as [00:00] or 0,000.
  A column of times has its "unit" (s or ms) for bare numbers, its frame "rate", and its decimal "mark".
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:csv="urn:tei-spoken:private:csv"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- What programs write where they have no value. -->
  <xsl:variable name="csv:nothing" as="xs:string+"
    select="'', '_', '-', 'NA', 'N/A', 'n/a', 'NaN', 'nan', 'None', 'null', 'NULL'"/>

  <xsl:function name="csv:bare-time" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence
      select="replace($cell, '^[\s&#xA0;\[(#&lt;]+|^(Begin|End)=|( ?(ms|sec|s))?[\s&#xA0;\])#>]+$| ?(ms|sec|s)$', '')"/>
  </xsl:function>

  <!-- "integer", "decimal", "clock" or "frames". Nothing if the cell is no time. -->
  <xsl:function name="csv:time-kind" as="xs:string?">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:variable name="time" as="xs:string" select="csv:bare-time($cell)"/>
    <xsl:choose>
      <xsl:when test="$time castable as xs:integer">integer</xsl:when>
      <xsl:when test="matches($time, '^-?[0-9]+(:[0-9]{1,2}){1,2}([.,-][0-9]+)?$')">clock</xsl:when>
      <xsl:when test="matches($time, '^[0-9]{1,2}\.[0-5][0-9]\.[0-5][0-9](,[0-9]+)?$')">clock</xsl:when>
      <xsl:when test="matches($time, '^[0-9]+([:;][0-9]{1,2}){2}[:;][0-9]{1,3}$')">frames</xsl:when>
      <xsl:when test="exists(csv:number($time))">decimal</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A spreadsheet may group the thousands. That is plain only where a number has two signs, or a space. -->
  <xsl:function name="csv:number" as="xs:decimal?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="group" as="xs:string" select="substring(replace($text, '^[0-9]{1,3}', ''), 1, 1)"/>
    <xsl:variable name="is-grouped" as="xs:boolean"
      select="matches($text, '^[0-9]{1,3}([., ''&#xA0;&#x202F;])[0-9]{3}(\1[0-9]{3})*([.,][0-9]+)?$')"/>
    <xsl:sequence
      select="(lib:number($text), if ($is-grouped) then lib:number(translate($text, $group, '')) else ())[1]"/>
  </xsl:function>

  <xsl:function name="csv:seconds-in" as="xs:decimal?">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:variable name="scale" as="xs:decimal" select="if ($column/@unit = 'ms') then 0.001 else 1"/>
    <xsl:choose>
      <xsl:when test="not($cell)"/>
      <xsl:when test="$cell castable as xs:decimal">
        <xsl:sequence select="xs:decimal($cell) * $scale"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="time" as="xs:string" select="csv:bare-time($cell)"/>
        <xsl:variable name="kind" as="xs:string?" select="csv:time-kind($cell)"/>
        <xsl:sequence select="
          if ($kind eq 'clock') then csv:clock-seconds($time)
          else if ($kind eq 'frames') then csv:timecode-seconds($time, csv:rate($column))
          else csv:number($time) * $scale"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="csv:clock-seconds" as="xs:decimal">
    <xsl:param name="time" as="xs:string"/>
    <xsl:variable name="unsigned" as="xs:string" select="replace($time, '^-', '')"/>
    <xsl:variable name="seconds" as="xs:decimal" select="
      lib:clock-seconds(if (contains($time, ':')) then translate($unsigned, '-', '.')
      else translate($time, '.', ':'))"/>
    <xsl:sequence select="if ($unsigned eq $time) then $seconds else -$seconds"/>
  </xsl:function>

  <xsl:function name="csv:timecode-seconds" as="xs:decimal?">
    <xsl:param name="time" as="xs:string"/>
    <xsl:param name="rate" as="xs:decimal"/>
    <xsl:variable name="frame" as="xs:integer" select="xs:integer(tokenize($time, '[:;]')[4])"/>
    <xsl:if test="$frame lt $rate">
      <xsl:sequence select="lib:clock-seconds(translate($time, ';', ':')) + round($frame div $rate, 3)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="csv:rate" as="xs:decimal">
    <xsl:param name="column" as="element(column)"/>
    <xsl:sequence select="(lib:number($column/@rate)[. gt 0], 25)[1]"/>
  </xsl:function>

  <!-- What a column has to say of something that has a "start" and an "end". -->
  <xsl:function name="csv:time-for" as="xs:decimal?">
    <xsl:param name="times" as="map(*)"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:sequence select="if ($column/@role eq 'duration') then $times?end - $times?start else $times($column/@role)"/>
  </xsl:function>

  <xsl:function name="csv:time-picture" as="xs:string">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:variable name="unsigned" as="xs:string" select="replace($cell, '^([^0-9]*)-', '$1')"/>
    <!-- The width of a number counts only where zeros fill it. -->
    <xsl:variable name="short" as="xs:string" select="
      if (csv:time-kind($cell) = ('clock', 'frames')) then $unsigned
      else if (not(matches($unsigned, '^[^0-9.,]*[0-9]+([.,][0-9]+)?[^0-9.,]*$'))) then '0'
      else replace($unsigned, '^([^0-9]*)[1-9][0-9]*', '$10')"/>
    <xsl:sequence select="translate($short, '123456789', '000000000')"/>
  </xsl:function>

  <!-- A picture in its parts. "signs" stand between the "fields" of a clock, and "mark" before the fraction. -->
  <xsl:function name="csv:picture-parts" as="map(*)" cache="yes">
    <xsl:param name="picture" as="xs:string"/>
    <xsl:variable name="time" as="xs:string" select="replace($picture, '^[^0]+|[^0]+$', '')"/>
    <xsl:variable name="widths" as="xs:integer*" select="tokenize($time, '[^0]+') ! string-length()"/>
    <xsl:variable name="signs" as="xs:string*" select="tokenize($time, '0+')[.]"/>
    <xsl:variable name="has-fraction" as="xs:boolean"
      select="$signs[last()] = ('.', ',', '-') and not(matches($time, '^0+\.00\.00$')) or count($signs) eq 3"/>
    <xsl:variable name="fields" as="xs:integer" select="max((1, count($widths) - xs:integer($has-fraction)))"/>
    <xsl:sequence select="map {
      'before': substring-before($picture, '0'), 'after': tokenize($picture, '0')[last()],
      'widths': (subsequence($widths, 1, $fields), 1)[position() le $fields], 'signs': $signs,
      'mark': $signs[$fields], 'decimals': ($widths[$fields + 1], 0)[1], 'is-timecode': $signs[3] = (':', ';')}"/>
  </xsl:function>

  <!-- The fraction has more digits than the picture if the time needs them. -->
  <xsl:function name="csv:spelt-time" as="xs:string">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="picture" as="xs:string"/>
    <xsl:param name="column" as="element(column)"/>
    <xsl:variable name="parts" as="map(*)" select="csv:picture-parts($picture)"/>
    <xsl:variable name="widths" as="xs:integer+" select="$parts?widths"/>
    <xsl:variable name="number" as="xs:string"
      select="string(abs(if ($column/@unit = 'ms' and empty($widths[2])) then $seconds * 1000 else $seconds))"/>
    <xsl:variable name="whole" as="xs:string" select="substring-before($number || '.', '.')"/>
    <xsl:variable name="digits" as="xs:string" select="substring-after($number, '.')"/>
    <xsl:variable name="fraction" as="xs:string" select="
      if ($parts?is-timecode) then csv:zeros-before(string(csv:frame($seconds, csv:rate($column))), $parts?decimals)
      else $digits || csv:zeros($parts?decimals - string-length($digits))"/>
    <xsl:sequence select="string-join(($parts?before, if ($seconds lt 0) then '-' else '',
      if (exists($widths[2])) then csv:clock(xs:integer($whole), $parts) else csv:zeros-before($whole, $widths[1]),
      if ($fraction) then ($parts?mark, $column/@mark, '.')[1] else '', $fraction, $parts?after))"/>
  </xsl:function>

  <!-- The frame in which a time falls. A frame's own time has been rounded to the millisecond. -->
  <xsl:function name="csv:frame" as="xs:integer">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="rate" as="xs:decimal"/>
    <xsl:sequence select="xs:integer(min((floor((abs($seconds) mod 1 + 0.0005) * $rate), ceiling($rate) - 1)))"/>
  </xsl:function>

  <xsl:function name="csv:clock" as="xs:string">
    <xsl:param name="seconds" as="xs:integer"/>
    <xsl:param name="parts" as="map(*)"/>
    <xsl:variable name="widths" as="xs:integer+" select="$parts?widths"/>
    <xsl:variable name="fields" as="xs:integer+" select="
      if (exists($widths[3])) then ($seconds idiv 3600, $seconds idiv 60 mod 60, $seconds mod 60)
      else ($seconds idiv 60, $seconds mod 60)"/>
    <xsl:sequence select="string-join(
      for $n in 1 to count($fields)
      return ($parts?signs[$n - 1], csv:zeros-before(string($fields[$n]), $widths[$n])))"/>
  </xsl:function>

  <xsl:function name="csv:zeros-before" as="xs:string">
    <xsl:param name="digits" as="xs:string"/>
    <xsl:param name="width" as="xs:integer"/>
    <xsl:sequence select="csv:zeros($width - string-length($digits)) || $digits"/>
  </xsl:function>

  <xsl:function name="csv:zeros" as="xs:string">
    <xsl:param name="count" as="xs:integer"/>
    <xsl:sequence select="if ($count gt 0) then string-join((1 to $count) ! '0') else ''"/>
  </xsl:function>

</xsl:stylesheet>
