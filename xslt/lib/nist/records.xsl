<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lines of RTTM, CTM and STM. Each is a "comment", or a "record" with these attributes and those of its format:

    line, id              its number, and an id made of that
    recording, channel
    start                 seconds, as the file spells them
    duration or end
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- $record makes the record of a line's fields, or nothing if they are not one. -->
  <xsl:function name="nist:lines" as="element()*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="record" as="function(xs:string+) as element(record)?"/>
    <xsl:variable name="file" as="element(file)">
      <file>
        <xsl:variable name="lines" as="map(*)*"
          select="tokenize($text, '\r\n?|\n') ! map {'text': ., 'line': position(), 'fields': nist:fields(.)}"/>
        <xsl:for-each select="$lines[exists(?fields)]">
          <xsl:variable name="is-comment" as="xs:boolean" select="starts-with(?fields[1], ';;')"/>
          <xsl:variable name="place" as="attribute()+">
            <xsl:attribute name="line" select="?line"/>
            <xsl:attribute name="id" select="'l' || position()"/>
          </xsl:variable>
          <xsl:variable name="read" as="element(record)?" select="if ($is-comment) then () else $record(?fields)"/>
          <xsl:choose>
            <xsl:when test="$read">
              <record><xsl:sequence select="$place, $read/@*"/></record>
            </xsl:when>
            <xsl:when test="$is-comment">
              <comment><xsl:sequence select="$place"/>{replace(?text, '^[^;]*;; ?|\s+$', '')}</comment>
            </xsl:when>
            <xsl:otherwise>
              <comment unread="true"><xsl:sequence select="$place"/>{?fields}</comment>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:for-each>
      </file>
    </xsl:variable>
    <xsl:sequence select="$file/*"/>
  </xsl:function>

  <!-- Scorers part fields at any of Unicode's spaces. Files that were joined have byte order marks within them. -->
  <xsl:function name="nist:fields" as="xs:string*">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
      tokenize(if (matches($text, '[^\t -~]')) then replace($text, '[\p{Z}&#x85;&#xFEFF;]', ' ') else $text)"/>
  </xsl:function>

  <xsl:function name="nist:are-times" as="xs:boolean">
    <xsl:param name="first" as="xs:string?"/>
    <xsl:param name="second" as="xs:string?"/>
    <xsl:sequence select="exists(nist:seconds($first)) and exists(nist:seconds($second))"/>
  </xsl:function>

  <!-- In RTTM, an asterisk marks a time that is only an estimate. -->
  <xsl:function name="nist:seconds" as="xs:decimal?">
    <xsl:param name="field" as="xs:string?"/>
    <xsl:sequence select="lib:number(if (ends-with($field, '*')) then substring-before($field, '*') else $field)"/>
  </xsl:function>

  <!-- The start and the end of a record, or nothing if it has no times. -->
  <xsl:function name="nist:extent" as="xs:decimal*">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="start" as="xs:decimal?" select="nist:seconds($record/@start)"/>
    <xsl:sequence select="
      $start, if ($record/@end) then nist:seconds($record/@end) else $start + (nist:seconds($record/@duration), 0)[1]"/>
  </xsl:function>

  <!-- The order that scorers want: by recording, channel and start. A record without times comes first. -->
  <xsl:function name="nist:sorted" as="element()*">
    <xsl:param name="records" as="element()*"/>
    <xsl:perform-sort select="$records">
      <xsl:sort select="string(@recording)"/>
      <xsl:sort select="string(@channel)"/>
      <xsl:sort select="nist:seconds(@start)"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- Whether a record stands where nist:sorted would have it after the one before. -->
  <xsl:function name="nist:follows" as="xs:boolean">
    <xsl:param name="last" as="element()"/>
    <xsl:param name="next" as="element()"/>
    <xsl:sequence select="
      if ($last/@recording ne $next/@recording) then $last/@recording lt $next/@recording
      else if ($last/@channel ne $next/@channel) then $last/@channel lt $next/@channel
      else not($last/@start) or boolean(nist:seconds($last/@start) le nist:seconds($next/@start))"/>
  </xsl:function>

  <xsl:function name="nist:out-of-order" as="element()*">
    <xsl:param name="records" as="element()*"/>
    <xsl:sequence select="
      for-each-pair($records, tail($records), function ($last, $next) {$next[not(nist:follows($last, .))]})"/>
  </xsl:function>

  <!-- $layout says what a line of the format has. $file is given for a file that is not the step's input. -->
  <xsl:function name="nist:report-unread" as="empty-sequence()">
    <xsl:param name="lines" as="element()*"/>
    <xsl:param name="layout" as="xs:string"/>
    <xsl:param name="file" as="xs:string?"/>
    <xsl:variable name="places" as="map(*)*" select="$lines[@unread] ! map:put(nist:place(.), 'file', $file)"/>
    <xsl:sequence select="
      if (exists($places) and not($lines[@start]))
      then ts:fail('not-a-transcript', 'No line has ' || $layout || '.', $places[1])
      else ts:warn('bad-line', 'A line does not have ' || $layout || '; it is taken for a comment.', $places)"/>
  </xsl:function>

  <xsl:function name="nist:place" as="map(*)">
    <xsl:param name="line" as="element()"/>
    <xsl:sequence select="map {'line': xs:integer($line/@line),
      'text': if ($line/@start) then $line/@recording || ' at ' || $line/@start || ' s' else lib:quoted($line)}"/>
  </xsl:function>

</xsl:stylesheet>
