<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates, durations, sexes and languages, as people and their spreadsheets write them. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="meta:slashed-date" as="xs:string" select="'^([0-9]{1,2})[/-]([0-9]{1,2})[/-]([0-9]{4})$'"/>

  <!-- Whether a column's dates, such as 3/5/2021, begin with the "day" or the "month", if any of them shows it. -->
  <xsl:function name="meta:date-order" as="xs:string?">
    <xsl:param name="cells" as="xs:string*"/>
    <xsl:variable name="dates" as="xs:string*" select="$cells ! normalize-space()[matches(., $meta:slashed-date)]"/>
    <xsl:variable name="orders" as="xs:string*">
      <xsl:if test="$dates ! number(replace(., $meta:slashed-date, '$1')) > 12">day</xsl:if>
      <xsl:if test="$dates ! number(replace(., $meta:slashed-date, '$2')) > 12">month</xsl:if>
    </xsl:variable>
    <xsl:sequence select="if (count($orders) eq 1) then $orders else ()"/>
  </xsl:function>

  <!-- A year, a month or a day as @when has it. A time of day after it stays in the text. -->
  <xsl:function name="meta:date" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="order" as="xs:string?"/>
    <xsl:variable name="text" as="xs:string" select="replace(meta:folded($value), '[t ][0-9]{1,2}:[0-9]{2}.*$', '')"/>
    <xsl:variable name="numbers" as="xs:integer*" select="tokenize($text, '[^0-9]+')[.] ! xs:integer(.)"/>
    <xsl:variable name="known-order" as="xs:string?" select="($order[.], meta:date-order($text))[1]"/>
    <xsl:variable name="month" as="xs:integer?" select="meta:month(replace($text, '[0-9\W]', ''))"/>
    <xsl:variable name="parts" as="xs:integer*">
      <xsl:choose>
        <xsl:when test="matches($text, '^[0-9]{4}(-[0-9]{2}|([./-][0-9]{1,2}){2})?$')">
          <xsl:sequence select="$numbers"/>
        </xsl:when>
        <xsl:when test="matches($text, '^([0-9]{1,2}\. ?){1,2}[0-9]{4}$')">
          <xsl:sequence select="reverse($numbers)"/>
        </xsl:when>
        <xsl:when test="matches($text, $meta:slashed-date) and ($known-order or $numbers[1] eq $numbers[2])">
          <xsl:sequence
            select="if ($known-order = 'day') then reverse($numbers) else ($numbers[3], $numbers[1], $numbers[2])"/>
        </xsl:when>
        <xsl:when test="$month and count($numbers) le 2 and matches($text, '(^|[^0-9])[0-9]{4}$')">
          <xsl:sequence select="$numbers[last()], $month, $numbers[position() lt last()]"/>
        </xsl:when>
      </xsl:choose>
    </xsl:variable>
    <xsl:variable name="date" as="xs:string"
      select="string-join((head($parts) ! format-integer(., '0000'), tail($parts) ! format-integer(., '00')), '-')"/>
    <xsl:if test="$parts[1] gt 0 and substring($date || '-01-01', 1, 10) castable as xs:date">{$date}</xsl:if>
  </xsl:function>

  <xsl:function name="meta:month" as="xs:integer?">
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="months" as="xs:string+" select="tokenize('january,januar february,februar march,märz april
      may,mai june,juni july,juli august september october,oktober november december,dezember')"/>
    <xsl:if test="string-length($word) ge 3">
      <xsl:sequence select="for $n in 1 to 12 return $n[contains(',' || $months[$n], ',' || $word)]"/>
    </xsl:if>
  </xsl:function>

  <!-- A bare number does not say its unit, so it is no duration. -->
  <xsl:function name="meta:duration" as="xs:dayTimeDuration?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:choose>
      <xsl:when test="starts-with($value, 'P') and $value castable as xs:dayTimeDuration">{$value}</xsl:when>
      <xsl:when test="matches($value, '^[0-9]{1,4}(:[0-5][0-9]){1,2}([.,][0-9]{1,9})?$')">{
        'PT' || lib:clock-seconds($value) || 'S'
      }</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- The value of person/@sex. Our readers give 1 and 2, after ISO 5218. Any other word stays. -->
  <xsl:function name="meta:sex" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="word" as="xs:string" select="meta:folded($value)"/>
    <xsl:choose>
      <xsl:when test="$word = tokenize('m male man boy männlich masculin homme maschio masculino')">1</xsl:when>
      <xsl:when test="$word = tokenize('f w female woman girl weiblich féminin femme femmina femenino')">2</xsl:when>
      <xsl:when test="not($word = ('0', 'u', 'unknown', 'unbekannt'))">{lib:token($value)}</xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- Codes may also have spaces between them, which the name of a language has within it. -->
  <xsl:function name="meta:languages" as="xs:string*">
    <xsl:param name="cell" as="xs:string"/>
    <xsl:sequence select="meta:list(translate($cell, '/', ','))
      ! (if (matches(., '^[a-z]{2,3}( [a-z]{2,3})+$')) then tokenize(.) else .)"/>
  </xsl:function>

  <!-- A short name, such as Lao or Ute, has a capital and then small letters. A code has not. -->
  <xsl:function name="meta:language-tag" as="xs:string?">
    <xsl:param name="language" as="xs:string"/>
    <xsl:variable name="primary" as="xs:string" select="replace($language, '[_-].*', '')"/>
    <xsl:variable name="code" as="xs:string?">
      <xsl:if test="matches($primary, '^([a-z]+|[A-Z]+)$')">{
        lower-case($primary) || translate(substring-after($language, $primary), '_', '-')
      }</xsl:if>
    </xsl:variable>
    <xsl:sequence select="($meta:language-names(meta:folded($language)), lib:language-tag($code))[1]"/>
  </xsl:function>

  <xsl:variable name="meta:language-names" as="map(xs:string, xs:string)" select="map:merge(
    for $language in doc('languages.xml')/*/language
    return tokenize($language) ! map:entry(., string($language/@tag)))"/>

</xsl:stylesheet>
