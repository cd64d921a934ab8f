<?xml version="1.0" encoding="UTF-8"?>
<!-- Messages about a TextGrid, with the lines that its pieces stand on. records.xsl describes the pieces. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:praat="urn:tei-spoken:private:praat"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The line on which each piece ends. -->
  <xsl:variable name="praat:piece-lines" as="array(xs:integer)">
    <xsl:variable name="lines" as="xs:integer+">
      <xsl:iterate select="$praat:pieces?*">
        <xsl:param name="before" as="xs:integer" select="1"/>
        <xsl:variable name="line" as="xs:integer"
          select="$before + string-length() - string-length(translate(., '&#10;', ''))"/>
        <xsl:sequence select="$line"/>
        <xsl:next-iteration>
          <xsl:with-param name="before" select="$line"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:sequence select="array {$lines}"/>
  </xsl:variable>

  <!-- The last piece counts as standing on the file's last line. -->
  <xsl:function name="praat:line" as="xs:integer">
    <xsl:param name="at" as="xs:integer"/>
    <xsl:sequence select="
      if ($at lt $praat:last-piece) then $praat:piece-lines($at)
      else max((1, count(tokenize(replace($praat:text, '\n$', ''), '\n'))))"/>
  </xsl:function>

  <!-- Pieces as the places of a message. -->
  <xsl:function name="praat:lines" as="map(*)*">
    <xsl:param name="pieces" as="xs:integer*"/>
    <xsl:sequence select="$pieces ! map {'line': praat:line(.)}"/>
  </xsl:function>

  <!-- The same for the tiers, intervals and points of the parsed grid. -->
  <xsl:function name="praat:places" as="map(*)*">
    <xsl:param name="elements" as="element()*"/>
    <xsl:apply-templates select="$elements" mode="praat:place"/>
  </xsl:function>

  <xsl:mode name="praat:place" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="tier" mode="praat:place" as="map(*)">
    <xsl:sequence select="map {'line': string(@line), 'text': 'tier ' || lib:quoted(@name)}"/>
  </xsl:template>

  <xsl:template match="interval | point" mode="praat:place" as="map(*)">
    <xsl:variable name="text" as="xs:string">{lib:quoted(.)} in tier {lib:quoted(../@name)} at {@xmin} s</xsl:variable>
    <xsl:sequence select="map {'line': string(@line), 'text': $text}"/>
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
