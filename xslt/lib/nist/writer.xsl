<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the writers of RTTM, CTM and STM share. Each makes the "record" elements (records.xsl) of a text, which is a map:

    tei, score, format
    recording     its name, as one field
    speakers      by the id of each tier, its speaker as one field, if it has one
    is-native     whether the transcript was read from the format that is written
    usual, kept   what xenoData (keep.xsl) says of most lines, and by pointer of single ones
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:nist="urn:tei-spoken:private:nist"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="records.xsl"/>
  <xsl:include href="names.xsl"/>
  <xsl:include href="written.xsl"/>

  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:function name="nist:texts" as="map(*)+">
    <xsl:param name="document" as="document-node()"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="texts" as="element(tei:TEI)+" select="lib:prepared-texts($document)"/>
    <xsl:variable name="wanted" as="xs:string+" select="$texts ! nist:recording(.)"/>
    <xsl:variable name="names" as="xs:string+" select="nist:distinct-fields($wanted)"/>
    <xsl:sequence select="ts:warn('recording-renamed', 'The name of a recording has no spaces, and no other recording
      has it; a new one is made.', nist:changes($wanted, $names))"/>
    <xsl:sequence select="for-each-pair($texts, $names, nist:text(?, ?, $format))"/>
  </xsl:function>

  <xsl:function name="nist:text" as="map(*)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="recording" as="xs:string"/>
    <xsl:param name="format" as="xs:string"/>
    <xsl:variable name="score" as="element(ts:score)" select="lib:score($tei, 'none')"/>
    <xsl:variable name="kept" as="element()*" select="lib:kept($tei, $format)"/>
    <xsl:variable name="wanted" as="xs:string*" select="distinct-values($score/ts:tier ! nist:speaker-name(.))"/>
    <xsl:variable name="names" as="map(xs:string, xs:string)"
      select="map:merge(for-each-pair($wanted, nist:distinct-fields($wanted), map:entry#2))"/>
    <xsl:map>
      <xsl:sequence select="map {'tei': $tei, 'score': $score, 'format': $format, 'recording': $recording}"/>
      <xsl:map-entry key="'speakers'"
        select="map:merge($score/ts:tier ! map:entry(string(@id), nist:speaker-name(.) ! $names(.)))"/>
      <xsl:map-entry key="'is-native'" select="lib:origin($tei) = $format"/>
      <xsl:map-entry key="'usual'" select="$kept[self::usual][1]"/>
      <xsl:map-entry key="'kept'" select="map:merge($kept[self::line] ! map:entry(string(@ref), .))"/>
    </xsl:map>
  </xsl:function>

  <!-- A tier of speech without a speaker stands for one, unless its name says no more than that it is speech. -->
  <xsl:function name="nist:speaker-name" as="xs:string?">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:variable name="is-nameless" as="xs:boolean"
      select="$tier/@role ne 'speech' or matches($tier/@name, '^(speech|utterances|words|channel \S+)(:| - |$)')"/>
    <xsl:variable name="names" as="attribute()*"
      select="lib:lineage($tier) ! @speaker-name, if ($is-nameless) then () else $tier/@name"/>
    <xsl:sequence select="$names[exists(nist:fields(.))][1] ! string()"/>
  </xsl:function>

  <!-- The channel may be all that tells two such speakers apart. -->
  <xsl:function name="nist:unknown-speaker" as="xs:string">
    <xsl:param name="channel" as="xs:string"/>
    <xsl:sequence select="if ($channel eq '1') then 'unknown' else 'unknown_' || $channel"/>
  </xsl:function>

  <!-- Names as fields. Those that need no change keep their spelling, and no two are the same. -->
  <xsl:function name="nist:distinct-fields" as="xs:string*">
    <xsl:param name="names" as="xs:string*"/>
    <xsl:variable name="fields" as="xs:string*" select="$names ! nist:one-field(.)"/>
    <xsl:sequence select="if (lib:all-distinct($fields)) then $fields else lib:distinct-names($names
      ! (if (. eq nist:one-field(.)) then . else lib:free-name(nist:one-field(.), $names)))"/>
  </xsl:function>

  <xsl:function name="nist:changes" as="xs:string*">
    <xsl:param name="old" as="xs:string*"/>
    <xsl:param name="new" as="xs:string*"/>
    <xsl:sequence select="for-each-pair($old, $new,
      function ($was, $is) {if ($was ne $is) then lib:quoted($was) || ' is ' || lib:quoted($is) else ()})"/>
  </xsl:function>

  <!-- The attributes that every record has. $second names its second time, "duration" or "end". -->
  <xsl:function name="nist:placing" as="attribute()*">
    <xsl:param name="interval" as="map(*)"/>
    <xsl:param name="channel" as="xs:string"/>
    <xsl:param name="second" as="xs:string"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:variable name="kept" as="element()?" select="nist:kept-line($interval?annotation, $text)"/>
    <xsl:variable name="start" as="xs:decimal" select="nist:settled($interval?start, $interval)"/>
    <xsl:variable name="end" as="xs:decimal" select="nist:settled($interval?end, $interval)"/>
    <xsl:sequence select="$kept/@line"/>
    <xsl:attribute name="recording" select="$text?recording"/>
    <xsl:attribute name="channel" select="$channel"/>
    <xsl:attribute name="start" select="nist:time($start, 'start', ($kept, $text?usual))"/>
    <xsl:attribute name="{$second}"
      select="nist:time(if ($second eq 'end') then $end else $end - $start, $second, ($kept, $text?usual))"/>
  </xsl:function>

  <xsl:function name="nist:kept-line" as="element(line)?">
    <xsl:param name="annotation" as="element()"/>
    <xsl:param name="text" as="map(*)"/>
    <xsl:sequence select="$text?kept('#' || $annotation/@id)"/>
  </xsl:function>

  <!-- An estimate needs no more than milliseconds. Scorers refuse negative times. -->
  <xsl:function name="nist:settled" as="xs:decimal">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:param name="interval" as="map(*)"/>
    <xsl:sequence select="if ($time lt 0) then 0 else if ($interval?estimated) then round($time, 3) else $time"/>
  </xsl:function>

  <!-- Seconds with all their digits, and with zeros up to the number that the first of the $habits gives. -->
  <xsl:function name="nist:time" as="xs:string">
    <xsl:param name="seconds" as="xs:decimal"/>
    <xsl:param name="field" as="xs:string"/>
    <xsl:param name="habits" as="element()*"/>
    <xsl:variable name="wanted" as="xs:integer"
      select="($habits ! @*[name() eq $field][. castable as xs:unsignedByte] ! xs:integer(.), 3)[1]"/>
    <xsl:variable name="digits" as="xs:string" select="string($seconds)"/>
    <xsl:variable name="decimals" as="xs:integer" select="string-length(substring-after($digits, '.'))"/>
    <xsl:variable name="point" as="xs:string?" select="if ($decimals eq 0 and $wanted gt 0) then '.' else ()"/>
    <xsl:variable name="star" as="xs:string?" select="$habits[1]/@*[name() eq 'estimated-' || $field] ! '*'"/>
    <xsl:sequence select="string-join(($digits, $point, ($decimals + 1 to $wanted) ! '0', $star))"/>
  </xsl:function>

  <!-- The tiers below a tier that hold further fields of its lines, and are called so by their type. -->
  <xsl:function name="nist:field-tiers" as="element(ts:tier)*">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="names" as="xs:string*"/>
    <xsl:for-each-group select="$tier/../ts:tier[@parent = $tier/@id][@relation = 'association'][@type = $names]"
      group-by="@type">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="nist:further-fields" as="attribute()*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="tiers" as="element(ts:tier)*"/>
    <xsl:for-each select="$tiers ! (key('lib:dependents', $annotation/@id, .)[1])">
      <xsl:attribute name="{../@type}" select="string-join(nist:fields(.), '_')"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="nist:comments" as="element(comment)*">
    <xsl:param name="text" as="map(*)"/>
    <xsl:for-each select="$text?tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[not(@type = 'property')]">
      <xsl:variable name="line" as="attribute(line)?" select="$text?kept('#' || @xml:id)/@line"/>
      <xsl:for-each select="if (string()) then tokenize(., '[\r\n&#x85;&#x2028;&#x2029;]+') else ''">
        <comment><xsl:sequence select="$line"/>{.}</comment>
      </xsl:for-each>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="nist:comment-line" as="text()">
    <xsl:param name="comment" as="element(comment)"/>
    <xsl:text>{';;', string($comment)[.]}&#10;</xsl:text>
  </xsl:function>

  <!-- The lines of one file have their numbers, if they had an unusual order. An edit or a second file undoes that. -->
  <xsl:function name="nist:are-numbered" as="xs:boolean">
    <xsl:param name="lines" as="element()*"/>
    <xsl:sequence select="
      (every $line in $lines satisfies $line/@line castable as xs:integer) and lib:all-distinct($lines ! @line)"/>
  </xsl:function>

  <xsl:function name="nist:in-order" as="element()*">
    <xsl:param name="lines" as="element()*"/>
    <xsl:sequence select="
      if (nist:are-numbered($lines)) then sort($lines, (), function ($line) {xs:integer($line/@line)})
      else nist:in-usual-order($lines)"/>
  </xsl:function>

  <xsl:function name="nist:in-usual-order" as="element()*">
    <xsl:param name="lines" as="element()*"/>
    <xsl:sequence select="$lines[self::comment], nist:sorted($lines[self::record])"/>
  </xsl:function>

</xsl:stylesheet>
