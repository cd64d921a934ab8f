<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tables of separated values. A step includes this module, or file.xsl, beside core.xsl. A row is a map, which also
  serves as the place of a message:

    line      where it begins
    cells     its values, as many as it has
    written   its cells as they are spelt, with any quotation marks
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The rows that are not empty. Lines end in LF, as in ts:source-text. -->
  <xsl:function name="lib:table" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="lib:table-rows($text, lib:table-separator($text))[not(lib:is-empty-row(.))]"/>
  </xsl:function>

  <xsl:function name="lib:is-empty-row" as="xs:boolean">
    <xsl:param name="row" as="map(*)"/>
    <xsl:sequence select="not(some $cell in $row?cells satisfies normalize-space($cell))"/>
  </xsl:function>

  <!-- Excel takes a first line such as sep=; for the name of the separator. -->
  <xsl:function name="lib:declared-separator" as="xs:string?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:if test="matches(substring($text, 1, 6), '^sep=.\n')">{substring($text, 5, 1)}</xsl:if>
  </xsl:function>

  <!-- The sign that parts the first lines most evenly. Commas also stand in talk and numbers, and count for least. -->
  <xsl:function name="lib:table-separator" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="unquoted" as="xs:string"
      select="replace(substring($text, 1, 20000), '(^|[,;|\t])(&quot;[^&quot;]*&quot;)+', '$1', 'm')"/>
    <xsl:variable name="lines" as="xs:string*" select="subsequence(tokenize($unquoted, '\n+'), 1, 60)"/>
    <xsl:variable name="weights" as="map(xs:string, xs:decimal)"
      select="map {'&#9;': 1.6, ';': 1.3, '|': 1.01, ',': 1}"/>
    <xsl:variable name="ranked" as="xs:string+">
      <xsl:for-each select="',', ';', '&#9;', '|'">
        <!-- Every cell of a column may list values, but the row of names has only the separator. -->
        <xsl:sort select="not(lib:parts-all-alike($lines[.], .))"/>
        <xsl:sort select="-lib:evenness($lines, .) * $weights(.)"/>
        <xsl:sequence select="."/>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="(lib:declared-separator($text), $ranked)[1]"/>
  </xsl:function>

  <!-- The last line may have been cut off. -->
  <xsl:function name="lib:parts-all-alike" as="xs:boolean">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="sign" as="xs:string"/>
    <xsl:variable name="widths" as="xs:integer*"
      select="$lines[position() le 2 or position() lt last()] ! count(tokenize(., $sign, 'q'))"/>
    <xsl:sequence select="$widths[1] gt 1 and not($widths != $widths[1])"/>
  </xsl:function>

  <!-- A line counts once for having the sign, and once more for having it as often as most do. -->
  <xsl:function name="lib:evenness" as="xs:integer">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:param name="sign" as="xs:string"/>
    <xsl:variable name="widths" as="xs:integer*"
      select="$lines[contains(., $sign)] ! count(tokenize(., $sign, 'q'))"/>
    <xsl:sequence select="count($widths) + max((0, distinct-values($widths) ! count(index-of($widths, .))))"/>
  </xsl:function>

  <!-- All rows, the empty ones too. -->
  <xsl:function name="lib:table-rows" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:variable name="quoted" as="map(*)*"
      select="if (contains($text, '&quot;')) then lib:quoted-rows($text, $separator) else ()"/>
    <xsl:variable name="rows" as="map(*)*" select="
      if (exists($quoted) and ($separator ne '&#9;' or lib:is-quoting($quoted))) then $quoted
      else lib:plain-rows($text, $separator)"/>
    <xsl:sequence select="if (lib:declared-separator($text)) then tail($rows) else $rows"/>
  </xsl:function>

  <!-- A row for each line, in which quotation marks are text. -->
  <xsl:function name="lib:plain-rows" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:for-each select="tokenize($text, '\n')[. or position() lt last()]">
      <xsl:variable name="cells" as="xs:string*" select="tokenize(., $separator, 'q')"/>
      <xsl:sequence select="map {'line': position(), 'cells': $cells, 'written': $cells}"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Quotation marks that do not enclose a whole cell are text, so a stray one costs no row. -->
  <xsl:function name="lib:quoted-rows" as="map(*)*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="separator" as="xs:string"/>
    <xsl:variable name="sign" as="xs:string" select="lib:as-regex($separator)"/>
    <xsl:variable name="padding" as="xs:string" select="if ($separator eq ' ') then '' else ' *'"/>
    <xsl:variable name="in-quotes" as="xs:string">{$padding}(?:"[^"]*")+{$padding}</xsl:variable>
    <xsl:variable name="cell" as="xs:string">(?:{$in-quotes}|[^{$sign}\n]*)[{$sign}\n]</xsl:variable>
    <xsl:variable name="pieces" as="xs:string*">
      <xsl:analyze-string select="if (ends-with($text, '&#10;')) then $text else $text || '&#10;'" regex="{$cell}">
        <xsl:matching-substring><xsl:sequence select="."/></xsl:matching-substring>
      </xsl:analyze-string>
    </xsl:variable>
    <xsl:variable name="records" as="array(xs:string)*">
      <xsl:for-each-group select="$pieces" group-ending-with=".[ends-with(., '&#10;')]">
        <xsl:sequence select="array {current-group() ! substring(., 1, string-length() - 1)}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$records">
      <xsl:param name="line" as="xs:integer" select="1"/>
      <xsl:variable name="written" as="xs:string+" select="?*"/>
      <xsl:sequence select="map {'line': $line, 'written': $written,
        'cells': $written ! (if (contains(., '&quot;')) then lib:unquoted(.) else .)}"/>
      <xsl:next-iteration>
        <xsl:with-param name="line"
          select="$line + 1 + sum($written[contains(., '&#10;')] ! (count(tokenize(., '\n')) - 1))"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

  <xsl:function name="lib:is-in-quotes" as="xs:boolean">
    <xsl:param name="written" as="xs:string"/>
    <xsl:sequence select="contains($written, '&quot;')
      and (lib:is-simply-quoted($written) or matches($written, '^ *(&quot;[^&quot;]*&quot;)+ *$'))"/>
  </xsl:function>

  <!-- Nearly every quoted cell is such a one, which spares it the regular expressions. -->
  <xsl:function name="lib:is-simply-quoted" as="xs:boolean">
    <xsl:param name="written" as="xs:string"/>
    <xsl:sequence select="starts-with($written, '&quot;') and ends-with($written, '&quot;') and $written ne '&quot;'
      and not(substring-after(substring($written, 2), '&quot;'))"/>
  </xsl:function>

  <xsl:function name="lib:unquoted" as="xs:string">
    <xsl:param name="written" as="xs:string"/>
    <xsl:sequence select="
      if (lib:is-simply-quoted($written)) then substring($written, 2, string-length($written) - 2)
      else if (not(lib:is-in-quotes($written))) then $written
      else $written => replace('^ *&quot;|&quot; *$', '') => replace('&quot;&quot;', '&quot;')"/>
  </xsl:function>

  <!--
    Most programs that write tabs take quotation marks for text. They are quoting if they swallow no whole row, and
    if there is a reason for them: a whole column has them, or a cell needs them and none stands elsewhere.
  -->
  <xsl:function name="lib:is-quoting" as="xs:boolean">
    <xsl:param name="rows" as="map(*)+"/>
    <xsl:variable name="quoted" as="xs:string*" select="$rows?written[lib:is-in-quotes(.)] ! lib:unquoted(.)"/>
    <xsl:variable name="bare" as="xs:string*" select="$rows?written[not(lib:is-in-quotes(.))]"/>
    <xsl:variable name="full" as="map(*)*" select="$rows[count(?cells) gt 1]"/>
    <xsl:variable name="width" as="xs:integer" select="max((2, $full ! count(?cells)))"/>
    <xsl:variable name="swallows" as="xs:boolean"
      select="exists($quoted[contains(., '&#10;')][count(tokenize(., '\t')) ge $width])"/>
    <xsl:variable name="is-needed" as="xs:boolean" select="
      exists($quoted[matches(., '[&quot;\t\n]')]) or $quoted[contains(., ',')][1] and not($bare[contains(., ',')][1])"/>
    <xsl:variable name="is-habit" as="xs:boolean" select="count($full) gt 1 and (
      some $n in 1 to $width satisfies every $row in $full satisfies lib:is-in-quotes(string($row?written[$n])))"/>
    <xsl:sequence select="not($bare != '')
      or not($swallows) and ($is-habit or $is-needed and empty($bare[contains(., '&quot;')]))"/>
  </xsl:function>

</xsl:stylesheet>
