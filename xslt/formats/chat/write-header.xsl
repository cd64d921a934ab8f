<?xml version="1.0" encoding="UTF-8"?>
<!-- The headers that open a CHAT file. Each is a map with "name", "value" and, if it is about a speaker, "ref". -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="chat:roles" as="xs:string+"
    select="tokenize('Target_Child Target_Adult Child Mother Father Brother Sister
    Sibling Grandfather Grandmother Relative Participant Investigator Partner Boy Girl Adult Teenager Male Female
    Visitor Friend Playmate Caretaker Environment Teacher Student Speaker Unidentified')"/>

  <!--
    A code for each speaker, by id: the name if CHAT allows it, else its first three letters and, if need be, a
    number.
  -->
  <xsl:function name="chat:codes" as="map(*)">
    <xsl:param name="names" as="map(*)*"/>
    <xsl:param name="faithful" as="xs:boolean"/>
    <xsl:variable name="legal" as="xs:string"
      select="if ($faithful) then '^[^:\s]([^:\t\n\r]*[^:\s])?$' else '^[A-Z0-9][A-Z0-9_-]{0,6}$'"/>
    <xsl:sequence select="fold-left(($names[matches(?name, $legal)], $names[not(matches(?name, $legal))]), map {},
      function ($codes, $each) {
        let $letters := upper-case(chat:ascii($each?name))
        return map:put($codes, $each?id, chat:free(
          if (matches($each?name, $legal)) then $each?name
          else (if (matches($letters, '[0-9]$')) then replace($letters, '^([A-Z]{0,3}).*?([0-9]{1,4})$', '$1$2')
            else substring($letters, 1, 3)[.], 'SPK')[1],
          $codes?*))})"/>
  </xsl:function>

  <xsl:function name="chat:ascii" as="xs:string">
    <xsl:param name="name" as="xs:string?"/>
    <xsl:sequence select="replace(normalize-unicode($name, 'NFKD'), '[^A-Za-z0-9]', '')"/>
  </xsl:function>

  <!-- The wanted name, or a numbered one of at most seven characters. -->
  <xsl:function name="chat:free" as="xs:string">
    <xsl:param name="wanted" as="xs:string"/>
    <xsl:param name="taken" as="xs:string*"/>
    <xsl:sequence select="($wanted,
      (2 to count($taken) + 1) ! (substring($wanted, 1, 7 - string-length(string())) || .))[not(. = $taken)][1]"/>
  </xsl:function>

  <xsl:function name="chat:header" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="map {'name': $name, 'value': string($value)}"/>
  </xsl:function>

  <xsl:function name="chat:opening" as="map(*)*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="timed" as="xs:boolean"/>
    <xsl:variable name="header" as="element()?" select="$plan?tei/tei:teiHeader"/>
    <xsl:variable name="layout" as="element()*" select="$plan?layout[self::header]"/>
    <xsl:variable name="setting" as="element()*" select="$header/tei:profileDesc/tei:settingDesc/tei:setting"/>
    <xsl:variable name="declared" as="xs:string*"
      select="$header/tei:profileDesc/tei:langUsage/tei:language ! chat:language(@ident, $plan)"/>
    <xsl:variable name="languages" as="xs:string*" select="
      if ($plan?faithful) then $declared
      else let $known := distinct-values(
        ($declared, $plan?score/ts:tier[@role = 'speech']/@language ! lib:language-code(.),
          $plan?persons ! chat:languages(., $plan)))
        return ($known, 'und'[empty($known)])"/>
    <xsl:variable name="listed" as="element()*" select="$plan?persons[not(chat:kept(., $plan)/@listed = 'false')]"/>
    <xsl:sequence select="
      ('UTF8', 'Begin') ! (let $name := . return
        if ($plan?faithful) then $layout[@name = $name] ! chat:header($name, ()) else chat:header($name, ())),
      chat:header('Languages', string-join($languages, ', '))[?value],
      chat:header('Participants', string-join($listed ! chat:participant(., $plan), ', '))[?value],
      chat:properties($plan)[?name eq 'Options'],
      $plan?persons[not(chat:kept(., $plan)) or chat:kept(., $plan)/@name = 'ID'] ! chat:id(., $languages[1], $plan),
      $plan?persons ! chat:biography(., $plan),
      chat:media($plan, $timed) ! chat:header('Media', .),
      chat:transcribers($plan?tei) ! chat:header('Transcriber', tei:name[1]),
      $setting/tei:date ! chat:header('Date', chat:date(.)),
      $setting/tei:placeName ! chat:header('Location', .),
      $setting/tei:activity ! chat:header('Situation', .),
      $header/tei:fileDesc/tei:notesStmt/tei:note[not(@type = 'property')][$plan?native or normalize-space()]
        ! chat:header('Comment', .),
      chat:properties($plan)[?name ne 'Options']"/>
  </xsl:function>

  <!-- CHAT has a closed list of headers, so the named fields of other tools become comments. -->
  <xsl:function name="chat:properties" as="map(*)*">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="$plan?tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property'] ! (
      if ($plan?native and matches(@n, '^[^:\s][^:\t\n]*$')) then chat:header(@n, .)
      else chat:header('Comment', @n || ': ' || .))"/>
  </xsl:function>

  <xsl:function name="chat:transcribers" as="element(tei:respStmt)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="
      $tei/tei:teiHeader/tei:fileDesc/tei:titleStmt/tei:respStmt[tei:resp = 'transcriber'][tei:name]"/>
  </xsl:function>

  <xsl:function name="chat:kept" as="element()*">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="lib:kept($plan?tei, 'chat', $person/@xml:id)"/>
  </xsl:function>

  <xsl:function name="chat:language" as="xs:string?">
    <xsl:param name="tag" as="attribute()?"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="(if ($plan?faithful) then lib:spelled-language($tag) else (), lib:language-code($tag))[1]"/>
  </xsl:function>

  <xsl:function name="chat:languages" as="xs:string*">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="let $codes := $person/tei:langKnowledge/tei:langKnown ! chat:language(@tag, $plan)
      return if ($plan?faithful) then $codes else distinct-values($codes)"/>
  </xsl:function>

  <xsl:function name="chat:date" as="xs:string">
    <xsl:param name="date" as="element()"/>
    <xsl:sequence select="if ($date/@when castable as xs:date)
      then xs:date($date/@when) ! (format-date(., '[D01]-') || subsequence($chat:months, month-from-date(.), 1)
        || format-date(., '-[Y0001]'))
      else string($date)"/>
  </xsl:function>

  <xsl:function name="chat:role" as="xs:string?">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="if (chat:kept($person, $plan)) then $person/@role
      else ($person/@role[. = $chat:roles], 'Unidentified')[1]"/>
  </xsl:function>

  <!-- A speaker whose name could not be the code keeps it as a name. -->
  <xsl:function name="chat:participant" as="xs:string">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="code" as="xs:string" select="$plan?codes($person/@xml:id)"/>
    <xsl:variable name="name" as="xs:string*"
      select="chat:words(($person/tei:persName[normalize-space()], $person/@n[. ne $code])[1])"/>
    <xsl:variable name="written" as="xs:string" select="if ($plan?faithful) then string-join($name, ' ')
      else string-join($name ! tokenize(., '[\p{Z}\p{C}]')[.], '_')"/>
    <xsl:sequence select="string-join(($code, $written[.], chat:role($person, $plan)), ' ')"/>
  </xsl:function>

  <xsl:function name="chat:id" as="map(*)">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="language" as="xs:string?"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="notes" as="element()*" select="$person/tei:note[@type = 'property']"/>
    <xsl:variable name="free" as="xs:boolean" select="empty(chat:kept($person, $plan))"/>
    <xsl:variable name="fields" as="xs:string+" select="(
      (string-join(chat:languages($person, $plan), ', ')[.], $language[$free], '')[1],
      ($notes[@n = 'corpus'], 'unspecified'[$free], '')[1],
      $plan?codes($person/@xml:id),
      ($person/tei:age[not($free) or matches(., '^[0-9]+;([0-9]{2}\.([0-9]{2})?)?$')],
        $person/tei:age[matches(., '^[0-9]+$')] ! (. || ';'), '')[1],
      (map:keys($chat:sexes)[$chat:sexes(.) = $person/@sex], $notes[@n = 'sex'][not($free)], '')[1],
      ($notes[@n = 'group'], '')[1], ($person/tei:socecStatus, '')[1],
      ($notes[@n = 'role'][not($free)], chat:role($person, $plan), '')[1],
      ($person/tei:education, '')[1], ($notes[@n = 'custom'], '')[1]) ! translate(., '|', '｜')"/>
    <xsl:variable name="shapes" as="xs:string*"
      select="tokenize(chat:kept($person, $plan)[@name = 'ID'][1]/@shape, '\|')"/>
    <xsl:sequence select="map {'name': 'ID', 'ref': '#' || $person/@xml:id, 'value':
      if (empty($shapes) or string-join(subsequence($fields, count($shapes) + 1))) then string-join(($fields, ''), '|')
      else string-join((chat:shaped($fields[1], $shapes[1]), for-each-pair((tail($fields), ''), tail($shapes),
        function ($field, $shape) {
          if (contains($shape, '_')) then substring-before($shape, '_') || $field || substring-after($shape, '_')
          else ($field[.], $shape)[1]})), '|')}"/>
  </xsl:function>

  <xsl:function name="chat:biography" as="map(*)*">
    <xsl:param name="person" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="($person/tei:birth[$plan?native or @when castable as xs:date] ! ['Birth', chat:date(.)],
        $person/tei:note[@type = 'property'][@n = ('Birthplace', 'L1')] ! [string(@n), string()])
      ! map {'name': ?1 || ' of ' || $plan?codes($person/@xml:id), 'ref': '#' || $person/@xml:id, 'value': ?2}"/>
  </xsl:function>

  <!-- A list with the commas and spaces that it had, if it still has as many words in each entry. -->
  <xsl:function name="chat:shaped" as="xs:string">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="shape" as="xs:string?"/>
    <xsl:variable name="entries" as="function(*)"
      select="function ($text) {tokenize($text, ',') ! count(tokenize(.))[. gt 0]}"/>
    <xsl:sequence select="if (exists($shape) and deep-equal($entries($shape), $entries($list)))
      then string-join(for-each-pair((tokenize($shape, '_'), ''), (chat:words($list), ''), concat#2)) else $list"/>
  </xsl:function>

  <xsl:function name="chat:stem" as="xs:string?">
    <xsl:param name="location" as="xs:string?"/>
    <xsl:sequence select="($location => replace('^.*[/\\]', '') => replace('\.\w{1,8}$', '') => replace('[\s,]+',
      '_'))[.]"/>
  </xsl:function>

  <!-- Bullets demand @Media, and @Media without bullets has to say so. -->
  <xsl:function name="chat:media" as="xs:string?">
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="timed" as="xs:boolean"/>
    <xsl:variable name="media" as="element()?" select="lib:media($plan?tei)[1]"/>
    <xsl:variable name="kind" as="xs:string?" select="substring-before($media/@mimeType, '/')[. = ('audio', 'video')]"/>
    <xsl:variable name="words" as="xs:string*" select="$kind, $media/tei:desc[@type = 'status']"/>
    <xsl:variable name="tail" as="xs:string?"
      select="$plan?layout[@name = 'Media']/@tail[deep-equal(chat:words(lower-case(.)), $words ! lower-case(.))]"/>
    <xsl:sequence select="
      if ($plan?native and $media) then lib:location($media/@url) || ($tail, string-join($words ! (', ' || .)))[1]
      else if ($media) then string-join(((chat:stem(lib:location($media/@url)), 'recording')[1], ($kind, 'audio')[1],
        'unlinked'[not($timed)]), ', ')
      else if ($timed and not($plan?faithful))
      then (chat:stem($output-name), chat:stem($source-name), 'recording')[1] || ', audio, missing'
      else ()"/>
  </xsl:function>

  <!-- The lines, in the order and with the spacing that the source had. A new header follows the last of its name. -->
  <xsl:function name="chat:header-lines" as="xs:string*">
    <xsl:param name="headers" as="map(*)*"/>
    <xsl:param name="layout" as="element(header)*"/>
    <xsl:variable name="places" as="map(*)">
      <xsl:map>
        <xsl:for-each-group select="1 to count($layout)" group-by="let $i := . return $layout[$i] ! (@name || @ref)">
          <xsl:map-entry key="current-grouping-key()" select="current-group()"/>
        </xsl:for-each-group>
      </xsl:map>
    </xsl:variable>
    <xsl:variable name="placed" as="array(*)*">
      <xsl:for-each-group select="$headers ! map:put(., 'number', position())" group-by="?name || ?ref">
        <xsl:variable name="known" as="xs:integer*" select="$places(current-grouping-key())"/>
        <xsl:for-each select="current-group()">
          <xsl:variable name="i" as="xs:integer" select="position()"/>
          <xsl:variable name="entry" as="element()?" select="$known[$i] ! subsequence($layout, ., 1)"/>
          <xsl:sequence select="[($known[$i], (if (?name eq 'ID' or exists($known))
            then index-of($layout ! string(@name), ?name) else ())[last()],
            count($layout) + 1)[1], ?number,
            chat:line('@' || ?name, chat:shaped(?value, $entry[not(@ref)]/@shape), $entry/@gap)]"/>
        </xsl:for-each>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="sort($placed, (), function ($line) {$line?1, $line?2})?3"/>
  </xsl:function>

</xsl:stylesheet>
