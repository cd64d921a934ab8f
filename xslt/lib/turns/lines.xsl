<?xml version="1.0" encoding="UTF-8"?>
<!--
  From the lines of a file to its preamble and its tokens. The tokens of a line spell its text:

    <line n="7" after-blank="true">
      <label name="Lea" form="@">Lea</label><sign form=": ">: </sign>
      <stamp time="12" form="[mm:ss] ">[00:12] </stamp>
      <words>Da kommt </words><aside name="Ben" head="//@: " tail=" // " words="wo?">//Ben: wo? // </aside>
    </line>

  An "aside" is a turn that noScribe has put within another. In a form, @ stands for the name, and % for the
  "number" with which a line may begin.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="evidence.xsl"/>
  <xsl:include href="numbers.xsl"/>
  <xsl:include href="preamble.xsl"/>

  <!-- The lines of a text that are not blank. -->
  <xsl:function name="turn:text-lines" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="lines" as="xs:string*" select="tokenize($text, '\n')"/>
    <xsl:for-each select="$lines">
      <xsl:variable name="i" as="xs:integer" select="position()"/>
      <xsl:sequence select="turn:line(., $i, turn:is-blank($lines[$i - 1]))"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="turn:is-blank" as="xs:boolean">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="not(matches($text, '[^\s&#xA0;]'))"/>
  </xsl:function>

  <!-- A line as evidence.xsl describes it, unless it is blank. -->
  <xsl:function name="turn:line" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:param name="after-blank" as="xs:boolean"/>
    <xsl:if test="not(turn:is-blank($text))">
      <xsl:variable name="rest" as="xs:string" select="
        if (contains(' &#9;&#xA0;', substring($text, 1, 1))) then replace($text, '^[\s&#xA0;]+', '') else $text"/>
      <xsl:variable name="indent" as="xs:string"
        select="substring($text, 1, string-length($text) - string-length($rest))"/>
      <xsl:variable name="line" as="map(*)"
        select="map {'line': $number, 'text': $rest, 'after-blank': $after-blank, 'head': turn:head($rest)}"/>
      <xsl:sequence select="if ($indent) then map:put($line, 'indent', $indent) else $line"/>
    </xsl:if>
  </xsl:function>

  <!-- A map of the "evidence", and of the lines of the "preamble" and of the "talk". -->
  <xsl:function name="turn:parts" as="map(*)">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:variable name="fenced" as="xs:integer" select="turn:fenced-count($lines)"/>
    <xsl:variable name="rest" as="map(*)*" select="turn:unnumbered(subsequence($lines, $fenced + 1))"/>
    <xsl:variable name="evidence" as="map(*)" select="turn:evidence($rest)"/>
    <xsl:variable name="first" as="xs:integer" select="
      if ($fenced gt 0 and (exists($text-speakers) or turn:has-label($rest[1], $evidence))) then 1
      else (turn:first-turn($rest, $evidence), if ($text-speakers = 'none') then 1 else count($rest) + 1)[1]"/>
    <!-- A subsequence would keep all the lines in memory for as long as the preamble is. -->
    <xsl:sequence select="map {'evidence': $evidence,
      'preamble': (1 to $fenced + $first - 1) ! subsequence($lines, ., 1), 'talk': subsequence($rest, $first)}"/>
  </xsl:function>

  <!-- A line's "styles" and "extras", which only Word has, follow its tokens: see turns.xsl. -->
  <xsl:function name="turn:tokens" as="element(lines)">
    <xsl:param name="lines" as="map(*)*"/>
    <xsl:param name="evidence" as="map(*)"/>
    <xsl:variable name="pads" as="xs:boolean"
      select="not(subsequence($lines, 1, 50) ! matches(turn:head-stamp(?head), '^[^0-9]*[0-9]:') = true())"/>
    <lines>
      <xsl:for-each select="$lines">
        <xsl:variable name="head" as="map(*)?" select="turn:true-head(., $evidence)"/>
        <line n="{?line}" indent="{?indent}">
          <xsl:if test="?after-blank">
            <xsl:attribute name="after-blank" select="true()"/>
          </xsl:if>
          <xsl:if test="?number">
            <number n="{?number}" form="{?number-form}">{?number}{substring(?number-form, 2)}</number>
          </xsl:if>
          <xsl:sequence select="$head?before[.] ! turn:stamp(., $pads)"/>
          <xsl:if test="$head?name">
            <label name="{$head?name}" form="{$head?open}@">{$head?open}{$head?name}</label>
            <xsl:sequence select="$head?within[.] ! turn:stamp(., $pads)"/>
            <sign form="{$head?separator}">{$head?separator}</sign>
          </xsl:if>
          <xsl:sequence select="$head?after[.] ! turn:stamp(., $pads)"/>
          <xsl:sequence select="turn:speech-tokens(turn:trimmed(substring(?text, turn:length($head) + 1)), $pads)"/>
          <xsl:for-each select="?styles">
            <style rend="{?rend}" from="{?from}" to="{?to}"/>
          </xsl:for-each>
          <!-- Some give the style of a heading to their questions, or to the names. -->
          <xsl:sequence select="?extras[not(self::heading and exists($head))]"/>
        </line>
      </xsl:for-each>
    </lines>
  </xsl:function>

  <xsl:function name="turn:speech-tokens" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pads" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="contains($text, '//')">
        <xsl:analyze-string select="$text" regex="(//{$turn:aside-label}[^/]*(/[^/]+)*)+// *">
          <xsl:matching-substring><xsl:sequence select="turn:asides(.)"/></xsl:matching-substring>
          <xsl:non-matching-substring>
            <xsl:sequence select="turn:words-and-stamps(., $pads)"/>
          </xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="turn:words-and-stamps($text, $pads)"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- One aside may follow another before the two slashes that end them. -->
  <xsl:function name="turn:asides" as="element(aside)+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="parts" as="xs:string+"
      select="tail(tokenize(replace($text, '//' || $turn:aside-label, '&#10;$0'), '\n'))"/>
    <xsl:for-each select="$parts">
      <xsl:analyze-string select="." regex="^//([^:]+)(: +)(.*?)( *(// *)?)$">
        <xsl:matching-substring>
          <aside name="{regex-group(1)}" head="//@{regex-group(2)}" words="{regex-group(3)}" tail="{regex-group(4)}">
            <xsl:value-of select="."/>
          </aside>
        </xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:for-each>
  </xsl:function>

  <!-- A stamp takes the spaces after it, or at the end of a line those before it. "(3:16)" is no stamp here. -->
  <xsl:function name="turn:words-and-stamps" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="pads" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="matches($text, '[0-9][:.][0-5][0-9]')">
        <xsl:analyze-string select="$text"
          _regex="{{'[ \t&#xA0;]{{0,9}}{$turn:closing-stamp}|{$turn:enclosed-stamp}[ &#xA0;]*'}}">
          <xsl:matching-substring>
            <xsl:choose>
              <xsl:when test="matches(., '\([0-9]:[0-9]+\)')"><words>{.}</words></xsl:when>
              <xsl:otherwise><xsl:sequence select="turn:stamp(., $pads)"/></xsl:otherwise>
            </xsl:choose>
          </xsl:matching-substring>
          <xsl:non-matching-substring><words>{.}</words></xsl:non-matching-substring>
        </xsl:analyze-string>
      </xsl:when>
      <xsl:when test="$text"><words>{$text}</words></xsl:when>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
