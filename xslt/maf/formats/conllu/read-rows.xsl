<?xml version="1.0" encoding="UTF-8"?>
<!--
  The rows of a CoNLL-U sentence. A row is a map with the columns by their names in syntax.xsl, "misc" being a
  sequence of items, and with:

    line, text     its line in the file, and what stands there
    kind           "word", "range" for a multiword token, or "empty" for an empty node
    tag            the value of its word-form's @tag
    token-id       the TokenId in its MISC, if that can be an xml:id
    opens          true if it begins a surface token
    in-sequence    true if its ID is the number that a writer would give it
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="ud:rows" as="map(*)*">
    <xsl:param name="sentence" as="map(*)"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:variable name="lines" as="xs:integer*" select="$sentence?lines"/>
    <xsl:variable name="is-plus" as="xs:boolean" select="not(deep-equal($columns, $ud:standard-columns))"/>
    <xsl:variable name="id-column" as="xs:integer?" select="index-of($columns, 'id')"/>
    <xsl:variable name="form-column" as="xs:integer" select="index-of($columns, 'form')"/>
    <xsl:iterate select="$sentence?rows">
      <xsl:param name="words" as="xs:integer" select="0"/>
      <xsl:param name="range-end" as="xs:integer" select="-1"/>
      <xsl:variable name="n" as="xs:integer" select="position()"/>
      <xsl:variable name="line" as="xs:integer" select="$lines[$n]"/>
      <xsl:variable name="given" as="xs:string+"
        select="ud:padded(ud:checked-fields(ud:fields(.), $id-column, $form-column, $line), count($columns), $line)"/>
      <xsl:variable name="named" as="map(xs:string, xs:string)?"
        select="if ($is-plus) then map:merge(for-each-pair($columns, $given, map:entry#2)) else ()"/>
      <xsl:variable name="cell" as="xs:string+"
        select="if ($is-plus) then $ud:standard-columns ! ($named(.), '_')[1] else $given"/>
      <xsl:variable name="next" as="xs:string" select="string($words + 1)"/>
      <xsl:variable name="id" as="xs:string" select="if ($cell[1] eq '_') then $next else $cell[1]"/>
      <xsl:variable name="misc" as="xs:string*" select="$cell[10][. ne '_'] ! tokenize(., '\|')"/>
      <xsl:variable name="kind" as="xs:string"
        select="if (contains($id, '-')) then 'range' else if (contains($id, '.')) then 'empty' else 'word'"/>
      <xsl:variable name="opens" as="xs:boolean"
        select="$kind eq 'range' or $kind eq 'word' and xs:integer($id) gt $range-end"/>
      <xsl:variable name="fits" as="xs:boolean" select="$id eq $next"/>
      <xsl:variable name="tag" as="xs:string" select="ud:tag($cell[4], $cell[5], $cell[6])"/>
      <xsl:variable name="own-id" as="xs:string?" select="ud:token-id($misc)"/>
      <xsl:variable name="row" as="map(*)" select="map {
        'id': $id, 'form': $cell[2], 'lemma': $cell[3], 'upos': $cell[4], 'xpos': $cell[5], 'feats': $cell[6],
        'head': $cell[7], 'deprel': $cell[8], 'deps': $cell[9], 'misc': $misc,
        'line': $line, 'text': ., 'kind': $kind, 'tag': $tag, 'token-id': $own-id,
        'opens': $opens, 'in-sequence': $fits}"/>
      <xsl:sequence select="if ($is-plus) then map:merge(($row, $named)) else $row"/>
      <xsl:next-iteration>
        <xsl:with-param name="words" select="if ($kind eq 'word') then $words + 1 else $words"/>
        <xsl:with-param name="range-end" select="
          if ($kind eq 'range') then xs:integer(substring-after($id, '-'))
          else if ($kind eq 'word' and xs:integer($id) ge $range-end) then -1
          else $range-end"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <!-- $id and $form are the positions of these two columns. -->
  <xsl:function name="ud:checked-fields" as="xs:string+">
    <xsl:param name="fields" as="xs:string*"/>
    <xsl:param name="id" as="xs:integer?"/>
    <xsl:param name="form" as="xs:integer"/>
    <xsl:param name="line" as="xs:integer"/>
    <xsl:variable name="is-numbered" as="xs:boolean"
      select="empty($id) or matches(subsequence($fields, $id, 1), '^[0-9]{1,9}([.-][0-9]{1,9})?$')"/>
    <xsl:sequence select="
      if ($is-numbered and subsequence($fields, $form, 1)) then $fields
      else ts:fail('bad-line', 'A line is neither a comment nor a word that begins with its number.',
        ud:place($fields, $line))"/>
  </xsl:function>

  <xsl:function name="ud:checked-columns" as="xs:string+">
    <xsl:param name="comments" as="xs:string*"/>
    <xsl:variable name="columns" as="xs:string+" select="ud:declared-columns($comments)"/>
    <xsl:sequence select="
      if ($columns = 'form' and lib:all-distinct($columns)) then $columns
      else ts:fail('bad-line', 'The comment global.columns has to name the column FORM, and no column twice.',
        map {'line': index-of($comments ! contains(., 'global.columns'), true())[1]})"/>
  </xsl:function>

  <!-- Whether the writer, which sees to CoNLL-U's rules, would leave a row as it is. -->
  <xsl:function name="ud:is-legal" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:sequence select="
      $row?upos = ('_', $ud:universal-tags) and ($row?feats eq '_' or ud:are-features($row?feats))
      and (ud:is-simple(translate($row?text, '&#9;', '')) or ud:has-legal-fields($row, $columns))"/>
  </xsl:function>

  <xsl:function name="ud:has-legal-fields" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="columns" as="xs:string+"/>
    <xsl:variable name="fields" as="xs:string+" select="$columns ! (string-join($row(.), '|')[.], '_')[1]"/>
    <xsl:sequence select="deep-equal($fields, for-each-pair($fields, $columns, ud:legal-field#2))
      and ($row?kind ne 'range' or not(contains($row?form, ' ')))"/>
  </xsl:function>

  <xsl:function name="ud:token-id" as="xs:string?">
    <xsl:param name="misc" as="xs:string*"/>
    <xsl:sequence select="
      $misc[starts-with(., 'TokenId=')][1] ! substring-after(., '=')[lib:is-id(.)][not(ud:is-generated-id(.))]"/>
  </xsl:function>

</xsl:stylesheet>
