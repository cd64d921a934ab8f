<?xml version="1.0" encoding="UTF-8"?>
<!-- Which record of a file is that of this transcript's recording. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The pipeline sets this where the input may hold several texts, which have only their own names to differ in. -->
  <xsl:param name="meta:is-one-of-several" as="xs:boolean" select="false()"/>

  <!-- All that a transcript may be known by. Apart from "uri" and "name", it is folded. -->
  <xsl:function name="meta:clues" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="uri" as="xs:string?"/>
    <xsl:variable name="file" as="xs:string" select="string(($source-name, $uri ! lib:file-name(.))[1])"/>
    <xsl:variable name="folder" as="xs:string" select="replace(lib:unescaped(($uri, '/')[1]), '[^/]+$', '')"/>
    <xsl:variable name="name" as="xs:string" select="lib:stem($file)"/>
    <xsl:variable name="fields" as="element()*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']"/>
    <xsl:variable name="codes" as="xs:string*"
      select="$fields[meta:kind(string(@n), 'recording') = ('code', 'recording')]"/>
    <!-- A text from a table is known by its cell in the column of files. -->
    <xsl:variable name="files" as="xs:string*" select="
      if (lib:origin($tei) = 'csv') then $fields[meta:kind(string(@n), 'recording') eq 'file'] ! (., meta:stem(.))
      else ()"/>
    <xsl:map>
      <xsl:sequence select="map {'uri': $uri, 'name': $name, 'stem': meta:folded($name)}"/>
      <xsl:sequence select="map {'path': meta:folded($folder || $file), 'bare-path': meta:folded($folder || $name)}"/>
      <xsl:map-entry key="'media'" select="lib:media($tei) ! meta:media-stem(lib:portable-location(.))[.]"/>
      <xsl:map-entry key="'own'" select="(meta:title($tei/tei:teiHeader[1]), $codes, $files) ! meta:folded(.)[.]"/>
    </xsl:map>
  </xsl:function>

  <xsl:function name="meta:media-stem" as="xs:string">
    <xsl:param name="location" as="xs:string"/>
    <xsl:sequence select="meta:stem(meta:folded(lib:unescaped($location)))"/>
  </xsl:function>

  <xsl:function name="meta:recording" as="map(*)?">
    <xsl:param name="file" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="records" as="map(*)*" select="$file?records[?about eq 'recording']"/>
    <xsl:variable name="found" as="map(*)*" select="meta:closest($records, $clues)"/>
    <xsl:variable name="name" as="xs:string" select="lib:file-name($file?uri)"/>
    <xsl:choose>
      <xsl:when test="count($found) eq 1">
        <xsl:sequence select="meta:report-match($found?method, meta:described($found)), $found"/>
      </xsl:when>
      <xsl:when test="exists($found)">
        <xsl:sequence select="ts:warn('ambiguous-metadata', 'Several entries of ' || $name || ' fit this transcript, so
          none is used.', $found ! meta:described(.))"/>
      </xsl:when>
      <xsl:when test="exists($records)">
        <xsl:sequence select="ts:warn('missing-metadata', 'The transcript has no entry in ' || $name || '.', '')"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- The records that the surest method finds, each with that "method" and the name that it fits "by". -->
  <xsl:function name="meta:closest" as="map(*)*">
    <xsl:param name="records" as="map(*)*"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:iterate select="if ($meta:is-one-of-several) then $meta:methods else $meta:methods[not(self::text-name)]">
      <xsl:variable name="method" as="element()" select="."/>
      <xsl:variable name="found" as="map(*)*" select="
        for $record in $records
        return meta:fitting-names($method, $record, $clues)[1]
          ! map:merge((map {'method': $method, 'by': .}, $record))"/>
      <xsl:if test="exists($found)">
        <xsl:break select="if (self::own-word) then $found else $found[not(meta:is-surpassed(?by, $found?by))]"/>
      </xsl:if>
    </xsl:iterate>
  </xsl:function>

  <!-- For a/talk-2.eaf, "talk-2" is closer than "talk", and "a/talk-2" is closer still. -->
  <xsl:function name="meta:is-surpassed" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="others" as="xs:string*"/>
    <xsl:sequence select="some $other in $others satisfies $other ne $name and meta:has-words($other, $name)"/>
  </xsl:function>

  <!-- The ways of finding a record, the surest first. Each has a rule in the mode meta:fit. -->
  <xsl:variable name="meta:methods" as="element()+">
    <text-name/>
    <path/>
    <path-without-extension/>
    <own-word/>
    <other-folder/>
    <part-of-name/>
  </xsl:variable>

  <!-- The words of those names of a record that fit by one method, the longest first. -->
  <xsl:function name="meta:fitting-names" as="xs:string*">
    <xsl:param name="method" as="element()"/>
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="names" as="xs:string*">
      <xsl:apply-templates select="$method" mode="meta:fit">
        <xsl:with-param name="record" select="$record"/>
        <xsl:with-param name="clues" select="$clues"/>
      </xsl:apply-templates>
    </xsl:variable>
    <xsl:sequence select="sort($names ! meta:words(.), (), function ($name) {-string-length($name)})"/>
  </xsl:function>

  <xsl:mode name="meta:fit" on-no-match="fail"/>

  <xsl:template match="text-name" mode="meta:fit" as="xs:string*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:sequence select="$record?names[. = $clues?own]"/>
  </xsl:template>

  <xsl:template match="path" mode="meta:fit" as="xs:string*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:sequence select="$record?names[meta:ends-in($clues?path, .)]"/>
  </xsl:template>

  <xsl:template match="path-without-extension" mode="meta:fit" as="xs:string*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:sequence select="$record?names ! (., meta:without-extension(.))[meta:ends-in($clues?bare-path, .)]"/>
  </xsl:template>

  <!-- The recording that the transcript links and its name for itself count alike, so they must not disagree. -->
  <xsl:template match="own-word" mode="meta:fit" as="xs:string*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:sequence select="$record?names ! meta:stem(.)[. = ($clues?media, $clues?own)]"/>
    <xsl:sequence select="$record?media ! meta:media-stem(.)[. = $clues?media]"/>
  </xsl:template>

  <xsl:template match="other-folder" mode="meta:fit" as="xs:string*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:sequence select="$record?names ! meta:stem(.)[. and . eq $clues?stem]"/>
  </xsl:template>

  <xsl:template match="part-of-name" mode="meta:fit" as="xs:string*">
    <xsl:param name="record" as="map(*)"/>
    <xsl:param name="clues" as="map(*)"/>
    <xsl:variable name="whole" as="xs:string" select="meta:words($clues?stem)"/>
    <xsl:sequence select="$record?names ! meta:stem(.)[meta:has-words($whole, meta:words(.))]"/>
  </xsl:template>

  <xsl:function name="meta:ends-in" as="xs:boolean">
    <xsl:param name="path" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="end" as="xs:string" select="replace($name, '^(\.*/)+', '')"/>
    <xsl:sequence select="$end and ends-with($path, '/' || $end)"/>
  </xsl:function>

  <xsl:function name="meta:report-match" as="empty-sequence()">
    <xsl:param name="method" as="element()"/>
    <xsl:param name="place" as="xs:string"/>
    <xsl:apply-templates select="$method" mode="meta:report-match">
      <xsl:with-param name="place" select="$place"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="meta:report-match" on-no-match="deep-skip"/>

  <xsl:template match="own-word" mode="meta:report-match" as="empty-sequence()">
    <xsl:param name="place" as="xs:string"/>
    <xsl:sequence select="ts:inform('metadata-matched', 'No entry has the name of this file. One was found by the
      recording that the transcript links, or by its name for itself.', $place)"/>
  </xsl:template>

  <xsl:template match="other-folder" mode="meta:report-match" as="empty-sequence()">
    <xsl:param name="place" as="xs:string"/>
    <xsl:sequence select="ts:warn('metadata-guessed', 'The entry that is used names a file of this name in another
      folder.', $place)"/>
  </xsl:template>

  <xsl:template match="part-of-name" mode="meta:report-match" as="empty-sequence()">
    <xsl:param name="place" as="xs:string"/>
    <xsl:sequence select="ts:warn('metadata-guessed', 'No entry has the name of this file. The one that is used has a
      part of that name.', $place)"/>
  </xsl:template>

  <!-- For a message about the transcript, whose places cannot be lines of another file. -->
  <xsl:function name="meta:source" as="xs:string">
    <xsl:param name="record" as="map(*)"/>
    <xsl:sequence select="lib:file-name($record?file) || $record?line ! (':' || .)"/>
  </xsl:function>

  <xsl:function name="meta:described" as="xs:string">
    <xsl:param name="record" as="map(*)"/>
    <xsl:sequence select="$record?text || ' in ' || meta:source($record)"/>
  </xsl:function>

  <xsl:function name="meta:origin" as="map(*)">
    <xsl:param name="record" as="map(*)"/>
    <xsl:sequence select="
      map {'prevails': true(), 'source': meta:source($record), 'lists': $record?lists, 'follows': $record?follows}"/>
  </xsl:function>

</xsl:stylesheet>
