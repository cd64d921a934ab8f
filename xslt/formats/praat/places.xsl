<?xml version="1.0" encoding="UTF-8"?>
<!-- Messages about a TextGrid, with the lines that its pieces stand on. records.xsl describes the pieces. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:array="http://www.w3.org/2005/xpath-functions/array"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The line on which a piece ends; for the last piece, that of the last word. -->
  <xsl:function name="praat:line" as="xs:integer">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:variable name="text-so-far" as="xs:string" select="
      if ($at eq $praat:last-piece) then replace($praat:text, '\n$', '')
      else string-join(array:subarray($praat:pieces, 1, $at)?*)"/>
    <xsl:sequence select="max((1, count(tokenize($text-so-far, '\n'))))"/>
  </xsl:function>

  <!-- Pieces as the places of a message. Counting lines is dear, so it is done only for those that are shown. -->
  <xsl:function name="praat:lines" as="item()*">
    <xsl:param name="pieces" as="xs:integer*"/>
    <xsl:sequence select="$pieces ! (if (position() le $lib:places-shown) then map {'line': praat:line(.)} else '')"/>
  </xsl:function>

  <!-- The same for the tiers, intervals and points of the parsed grid. -->
  <xsl:function name="praat:places" as="item()*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:apply-templates select="subsequence($elements, 1, $lib:places-shown)" mode="praat:place"/>
    <xsl:sequence select="subsequence($elements, $lib:places-shown + 1) ! ''"/>
  </xsl:function>

  <xsl:mode name="praat:place" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tier" mode="praat:place" as="map(*)">
    <xsl:sequence select="map {'line': praat:line(@at), 'text': 'tier ' || lib:quoted(@name)}"/>
  </xsl:template>

  <xsl:template match="interval | point" mode="praat:place" as="map(*)">
    <xsl:variable name="text" as="xs:string">{lib:quoted(.)} in tier {lib:quoted(../@name)} at {@xmin} s</xsl:variable>
    <xsl:sequence select="map {'line': praat:line(@at), 'text': $text}"/>
  </xsl:template>

  <xsl:function name="praat:check-count" as="empty-sequence()">
    <xsl:param name="what" as="xs:string"/>
    <xsl:param name="declared" as="xs:decimal?"/>
    <xsl:param name="found" as="xs:integer"/>
    <xsl:param name="at" as="xs:integer"/>
    <xsl:if test="$declared ne $found">
      <xsl:sequence select="
        ts:warn('wrong-count', 'The number of ' || $what || ' is not as declared; all that the file has were read.',
          map {'line': praat:line($at), 'text': $declared || ' declared, ' || $found || ' found'})"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="praat:cut-off" as="item()*">
    <xsl:param name="where" as="xs:string"/>
    <xsl:sequence
      select="ts:fail('cut-off', 'The TextGrid is cut off ' || $where || '.', praat:lines($praat:last-piece))"/>
  </xsl:function>

  <xsl:function name="praat:malformed" as="item()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="at" as="xs:integer"/>
    <xsl:sequence select="ts:fail('bad-textgrid', $text, praat:lines($at))"/>
  </xsl:function>

</xsl:stylesheet>
