<?xml version="1.0" encoding="UTF-8"?>
<!--
  The rows of a CoNLL-U sentence. A row is a map with the ten columns by their names in lower case, "misc" being a
  sequence of items, and with:

    line           its line in the file
    kind           "word", "range" for a multiword token, or "empty" for an empty node
    token-id       the TokenId in its MISC, if that can be an xml:id
    opens          true if it begins a surface token
    in-sequence    true if its ID is the number that a writer would give it
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:rows" as="map(*)*">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:iterate select="$lines">
      <xsl:param name="words" as="xs:integer" select="0"/>
      <xsl:param name="range-end" as="xs:integer" select="-1"/>
      <xsl:variable name="fields" as="xs:string+" select="ud:checked-fields(.)"/>
      <xsl:variable name="id" as="xs:string" select="$fields[1]"/>
      <xsl:variable name="misc" as="xs:string*" select="tokenize($fields[10][. ne '_'], '\|')"/>
      <xsl:variable name="kind" as="xs:string"
        select="if (contains($id, '-')) then 'range' else if (contains($id, '.')) then 'empty' else 'word'"/>
      <xsl:variable name="opens" as="xs:boolean"
        select="$kind eq 'range' or $kind eq 'word' and xs:integer($id) gt $range-end"/>
      <xsl:variable name="in-sequence" as="xs:boolean" select="$id eq string($words + 1)"/>
      <xsl:variable name="columns" as="map(*)" select="map {
        'id': $id, 'form': $fields[2], 'lemma': $fields[3], 'upos': $fields[4], 'xpos': $fields[5], 'feats': $fields[6],
        'head': $fields[7], 'deprel': $fields[8], 'deps': $fields[9], 'misc': $misc}"/>
      <xsl:sequence select="$columns
        => map:put('line', ?line) => map:put('kind', $kind) => map:put('token-id', ud:token-id($misc))
        => map:put('opens', $opens) => map:put('in-sequence', $in-sequence)"/>
      <xsl:next-iteration>
        <xsl:with-param name="words" select="if ($kind eq 'word') then $words + 1 else $words"/>
        <xsl:with-param name="range-end"
          select="if ($kind eq 'range') then xs:integer(substring-after($id, '-')) else $range-end"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="ud:checked-fields" as="xs:string+">
    <xsl:param name="line" as="map(*)"/>
    <xsl:sequence select="
      if (matches($line?fields[1], '^[0-9]{1,9}([.-][0-9]{1,9})?$') and $line?fields[2]) then ud:padded($line, 10)
      else ts:fail('bad-line', 'A line is neither a comment nor a word that begins with its number.',
        ud:place($line))"/>
  </xsl:function>

  <xsl:function name="ud:token-id" as="xs:string?">
    <xsl:param name="misc" as="xs:string*"/>
    <xsl:sequence select="
      $misc[starts-with(., 'TokenId=')][1] ! substring-after(., '=')[lib:is-id(.)][not(ud:is-generated-id(.))]"/>
  </xsl:function>

</xsl:stylesheet>
