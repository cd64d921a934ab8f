<?xml version="1.0" encoding="UTF-8"?>
<!--
  Words that are like a name of the table, and that the filter has left: inflected forms, compounds, other spellings,
  a name that is cut short, and one word of a longer name. Each kind is a look-up, so a long table costs no more time.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:names="urn:tei-spoken:private:pseudonymise"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- A near miss has the "word", the "row" that it is like, and the "places" at which it stands. -->
  <xsl:function name="names:near-misses" as="map(*)*">
    <xsl:param name="passages" as="map(*)*"/>
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="index" as="map(xs:string, map(*))" select="names:index($table)"/>
    <xsl:for-each-group select="$passages" group-by="names:words-left(?marked)">
      <xsl:variable name="word" as="xs:string" select="current-grouping-key()"/>
      <xsl:variable name="row" as="map(*)?" select="head(names:likenesses($word) ! $index(.))"/>
      <xsl:if test="exists($row) and not($table?by-key(names:key($word))[names:is-exemption(.)]?name = $word)">
        <xsl:sequence select="map {'word': $word, 'row': $row, 'places': current-group() ! head(?nodes)}"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:variable name="names:no-word" as="xs:string" select="'[^\p{L}\p{M}' || $names:inner-signs || ']+'"/>

  <xsl:function name="names:words-left" as="xs:string*">
    <xsl:param name="marked" as="xs:string"/>
    <xsl:variable name="left" as="xs:string"
      select="if (names:has-mark($marked)) then replace($marked, $names:mark-pattern, ' ') else $marked"/>
    <xsl:sequence select="tokenize(translate($left, $names:anchor, ''), $names:no-word)[string-length() gt 1]"/>
  </xsl:function>

  <!-- The rows by what a word may have in common with them. Each key begins with the kind of likeness. -->
  <xsl:function name="names:index" as="map(xs:string, map(*))">
    <xsl:param name="table" as="map(*)"/>
    <xsl:variable name="entries" as="map(xs:string, map(*))*">
      <xsl:for-each select="$table?rows[not(names:is-exemption(.))]">
        <xsl:variable name="row" as="map(*)" select="."/>
        <!-- The "van" of a name says nothing by itself. -->
        <xsl:variable name="words" as="xs:string*" select="
          names:runs(?name)[string-length() ge 3][names:case(.) ne 'lower' or names:case($row?name) eq 'lower']"/>
        <!-- Nor does the "BO" of a code such as BO026. -->
        <xsl:variable name="whole" as="xs:string?" select="?name[not(matches(., '\p{Nd}'))]"/>
        <xsl:for-each select="distinct-values(($whole, $words) ! names:plain(.))[. ne '']">
          <xsl:variable name="name" as="xs:string" select="."/>
          <xsl:variable name="keys" as="xs:string+">
            <xsl:sequence select="'whole ' || $name, 'drawn ' || names:undrawn($name)"/>
            <xsl:sequence select="'stem ' || replace($name, '[aeiouyаеиоуыэюяй]$', '')"/>
            <xsl:sequence select="(3 to string-length($name) - 1) ! ('start ' || substring($name, 1, .))"/>
            <xsl:sequence select="if (string-length($name) ge 5) then names:slips($name) else ()"/>
          </xsl:variable>
          <xsl:sequence select="$keys ! map:entry(., $row)"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge($entries)"/>
  </xsl:function>

  <!-- The keys under which to look for a word, the surest first. A word in small letters has to be more alike. -->
  <xsl:function name="names:likenesses" as="xs:string*">
    <xsl:param name="word" as="xs:string"/>
    <xsl:variable name="plain" as="xs:string" select="substring(names:plain($word), 1, 40)"/>
    <xsl:variable name="length" as="xs:integer" select="string-length($plain)"/>
    <xsl:variable name="may-be-name" as="xs:boolean" select="not(matches($word, '^\P{L}*\p{Ll}'))"/>
    <xsl:variable name="stretches" as="xs:string*"
      select="for $size in reverse(4 to $length) return (1 to $length - $size + 1) ! substring($plain, ., $size)"/>
    <xsl:variable name="shortest-stem" as="xs:integer" select="max(($length - 3, if ($may-be-name) then 3 else 5))"/>
    <xsl:sequence select="($plain, names:runs($word) ! names:plain(.), $stretches) ! ('whole ' || .)"/>
    <xsl:sequence select="'whole ' || replace($plain, '(...)s$', '$1'), 'drawn ' || names:undrawn($plain)"/>
    <xsl:sequence select="($shortest-stem to $length) ! ('stem ' || substring($plain, 1, .))"/>
    <xsl:if test="$may-be-name">
      <xsl:sequence select="'start ' || $plain"/>
    </xsl:if>
    <xsl:if test="$length ge (if ($may-be-name) then 4 else 6)">
      <xsl:sequence select="names:slips($plain)"/>
    </xsl:if>
  </xsl:function>

  <!-- The letters of a word without case and accents. "Joerg" is "Jörg" too. -->
  <xsl:function name="names:plain" as="xs:string">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="names:key($word) => replace('[^\p{Ll}\p{Lo}]+', '')
      => translate('øłđ', 'old') => replace('([aou])e(.)', '$1$2')"/>
  </xsl:function>

  <!-- Without the letters that are repeated to show a drawl. -->
  <xsl:function name="names:undrawn" as="xs:string">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence select="replace($word, '(.)\1+', '$1')"/>
  </xsl:function>

  <!-- Two words that differ in one letter have one of these in common. -->
  <xsl:function name="names:slips" as="xs:string+">
    <xsl:param name="word" as="xs:string"/>
    <xsl:sequence
      select="(0 to string-length($word)) ! ('slip ' || substring($word, 1, . - 1) || substring($word, . + 1))"/>
  </xsl:function>

</xsl:stylesheet>
