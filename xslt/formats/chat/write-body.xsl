<?xml version="1.0" encoding="UTF-8"?>
<!-- The lines of the transcript. Every annotation is an utterance, stands on a tier below one, or is a header. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:chat="urn:tei-spoken:private:chat"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The annotation that gives this one its times. -->
  <xsl:function name="chat:aligned" as="element(ts:annotation)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="if ($annotation/@parent) then chat:aligned(lib:named-parent($annotation)) else $annotation"/>
  </xsl:function>

  <!-- The utterance that an annotation depends on. -->
  <xsl:function name="chat:owner" as="element(ts:annotation)?">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:sequence select="$annotation[@parent] ! lib:named-parent(.) ! (if (../@role = 'speech') then .
      else chat:owner(.))"/>
  </xsl:function>

  <!--
    For an annotation with times, by id, the id of the utterance whose lines it joins: the one that takes its times
    from it, or else the one of its family or speaker that contains it.
  -->
  <xsl:function name="chat:hosts" as="map(*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="times" as="map(*)"/>
    <xsl:variable name="speech" as="element(ts:tier)*" select="$score/ts:tier[@role = 'speech'][ts:annotation]"/>
    <xsl:variable name="others" as="element(ts:tier)*"
      select="$score/ts:tier[not(@role = 'speech' or lib:is-symbolic(.))][@parent or lib:speaker(.)
        or lib:descendant-tiers(.)]"/>
    <xsl:variable name="own" as="map(*)"
      select="map:merge($speech[exists($others)]/ts:annotation ! map:entry(string(chat:aligned(.)/@id), string(@id)))"/>
    <xsl:variable name="contained" as="map(*)*">
      <xsl:for-each select="$others">
        <xsl:variable name="tier" as="element(ts:tier)" select="."/>
        <xsl:variable name="kin" as="element(ts:tier)?" select="(
          lib:lineage($tier)[. intersect $speech],
          $speech[lib:lineage(.)[last()] is lib:lineage($tier)[last()]],
          $speech[lib:speaker(.) = lib:speaker($tier)])[1]"/>
        <xsl:for-each select="$kin ! lib:lineage(.)[not(lib:is-symbolic(.))][1] except $tier">
          <xsl:variable name="contents" as="map(*)" select="lib:contents(., $tier/ts:annotation, $times)"/>
          <xsl:sequence select="for $container in map:keys($contents), $host in $own($container)
            return $contents($container) ! map:entry(string(@id), $host)"/>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:sequence select="map:merge(($own, $contained))"/>
  </xsl:function>

  <!-- The name of each tier's lines, by id. Other tools' tiers get names with %x, which CLAN does not check. -->
  <xsl:function name="chat:tier-names" as="map(*)">
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:param name="notation" as="xs:boolean"/>
    <xsl:map>
      <xsl:iterate select="$score/ts:tier[not(@role = 'speech')]">
        <xsl:param name="named" as="map(*)*" select="()"/>
        <!-- Tiers of one speaker, and those below one tier of speech, can meet under one utterance. -->
        <xsl:variable name="speaker" as="xs:string" select="string(lib:speaker(.))"/>
        <xsl:variable name="speech" as="element(ts:tier)?" select="lib:lineage(.)[@role = 'speech'][1]"/>
        <xsl:variable name="taken" as="xs:string+"
          select="'xtimes', $named[?speaker eq $speaker or not($native) and ?speech is $speech]?name"/>
        <xsl:variable name="unowned" as="xs:string" select="fold-left(
          ('@.*', @speaker-name[normalize-space()] ! replace(., '\W', '.')), @name, replace(?, ?, ''))"/>
        <xsl:variable name="word" as="xs:string" select="lower-case(chat:ascii($unowned))"/>
        <xsl:variable name="name" as="xs:string" select="
          if ($native and matches(@type, '^[^:\s][^:\t\n]*$')) then @type
          else if ($notation and matches(@name, '^%\w+@')) then chat:free($word, $taken)
          else chat:free('x' || substring(($word[.], 'ann')[1], 1, 6), $taken)"/>
        <xsl:map-entry key="string(@id)" select="'%' || $name"/>
        <xsl:next-iteration>
          <xsl:with-param name="named" select="$named, map {'name': $name, 'speaker': $speaker, 'speech': $speech}"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:map>
  </xsl:function>

  <!--
    The times of an annotation in milliseconds, if it has both. Only a CHAT source may have a bullet of no length.
  -->
  <xsl:function name="chat:bounds" as="xs:integer*">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="times" as="xs:integer*"
      select="chat:aligned($annotation) ! ($plan?times(@start), $plan?times(@end))"/>
    <xsl:sequence select="if (empty($times[2])) then () else if ($plan?native) then $times
      else ($times[1], max(($times[2], $times[1] + 1)))"/>
  </xsl:function>

  <!-- Takes the utterances and headers, and the other annotations by the id of their utterance. -->
  <xsl:function name="chat:body" as="xs:string*">
    <xsl:param name="openers" as="element(ts:annotation)*"/>
    <xsl:param name="guests" as="map(*)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="positions" as="map(*)"
      select="map:merge($plan?tei[$plan?native]/tei:text/tei:body//@xml:id ! map:entry(string(), position()))"/>
    <xsl:variable name="numbered" as="xs:boolean"
      select="every $opener in $openers satisfies map:contains($positions, $opener/@id)"/>
    <xsl:variable name="lines" as="array(*)*">
      <xsl:for-each select="$openers">
        <xsl:sort select="if ($numbered) then () else $plan?estimates(chat:aligned(.)/@start)"/>
        <xsl:sort select="$positions(@id)"/>
        <xsl:variable name="opener" as="element(ts:annotation)" select="."/>
        <xsl:sequence select="chat:opening-lines(., $plan)"/>
        <xsl:for-each-group select="$guests(@id)" group-by="../@id">
          <xsl:sort select="$positions(@id)"/>
          <xsl:sequence select="chat:body-line(., $plan?names(../@id),
            string-join(current-group() ! chat:dependent-text(., $opener, $plan), ' '), $plan)[$plan?native
              or current-group()[normalize-space()]]"/>
        </xsl:for-each-group>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="order" as="map(*)"
      select="map:merge($plan?layout[self::order] ! tokenize(@ids) ! map:entry(., position()))"/>
    <!-- A line that the source did not have stays with the one before it. -->
    <xsl:for-each-group select="$lines" group-starting-with=".[map:contains($order, ?1)]">
      <xsl:sort select="$order(?1)"/>
      <xsl:sequence select="current-group()?2"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="chat:body-line" as="array(*)">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:sequence select="[string($annotation/@id), chat:line($name, $value, lib:kept($plan?tei, 'chat',
      $annotation/@id)[self::line][1]/@gap)]"/>
  </xsl:function>

  <xsl:function name="chat:is-header" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:param name="native" as="xs:boolean"/>
    <xsl:sequence select="$native and not($tier/@parent) and matches($tier/@name, '^[@%][^:\s][^:\t\n]*$')"/>
  </xsl:function>

  <!--
    Programs take one bullet of a main tier for the time of the whole utterance. So the times within an utterance
    from another tool go to a tier of their own.
  -->
  <xsl:function name="chat:opening-lines" as="array(*)+">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="tier" as="element(ts:tier)" select="$annotation/.."/>
    <xsl:variable name="bounds" as="xs:integer*" select="chat:bounds($annotation, $plan)"/>
    <xsl:variable name="text" as="xs:string"
      select="string-join($annotation/text(), string(' '[$plan?unspaced($tier/@id)]))"/>
    <xsl:variable name="speaker" as="xs:string?" select="$plan?speakers($tier/@id) ! ('*' || .)"/>
    <xsl:variable name="timed" as="xs:string" select="chat:timed-text($annotation, $bounds[1], $bounds[2], $plan)"/>
    <xsl:variable name="bullet" as="xs:string" select="chat:bullet($bounds, ())"/>
    <xsl:variable name="lines" as="array(xs:string)+" select="
      if (not($speaker) and chat:is-header($tier, $plan?native))
      then [string($tier/@name), chat:timed-text($annotation, (), (), $plan)]
      else if (not($speaker)) then ['@Comment', normalize-space($tier/@name || ': ' || $annotation) || $bullet]
      else if ($plan?native and $plan?notation) then [$speaker, $timed]
      else (
        [$speaker, (if ($plan?notation) then chat:terminated($text) else chat:utterance($text)) || $bullet],
        $annotation[normalize-space()][*[@synch ! $plan?times(lib:target(.)) ge 0 or not(@synch)]]
          ! ['%xtimes', normalize-space($timed)])"/>
    <xsl:sequence select="$lines ! chat:body-line($annotation, ?1, ?2, $plan)"/>
  </xsl:function>

  <!-- A tier whose segments never end in a space has a word in each, and they would run together. -->
  <xsl:function name="chat:is-unspaced" as="xs:boolean">
    <xsl:param name="tier" as="element(ts:tier)"/>
    <xsl:sequence select="$tier/@unit = 'segment' and $tier/ts:annotation/tei:anchor
      and not($tier/ts:annotation/text()[matches(., '^\s|\s$')])"/>
  </xsl:function>

  <!-- CHAT's notation that has passed through another tool, which did not see to terminators. -->
  <xsl:function name="chat:terminated" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="(normalize-space($text)[.], '0')[1]
      ! (. || ' .'[not(matches($text, '[.?!⇗↗→↘⇘≋≈]\s*(\[\+[^\]]*\]\s*)*$'))])"/>
  </xsl:function>

  <!-- An annotation with times of its own has a bullet, unless they are those of its utterance. -->
  <xsl:function name="chat:dependent-text" as="xs:string">
    <xsl:param name="annotation" as="element(ts:annotation)"/>
    <xsl:param name="utterance" as="element(ts:annotation)"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:variable name="own" as="xs:integer*" select="
      if ($annotation/@parent and chat:aligned($annotation) is chat:aligned($utterance)) then ()
      else chat:bounds($annotation, $plan)"/>
    <xsl:variable name="bounds" as="xs:integer*"
      select="if (deep-equal($own, $own[1] ! chat:bounds($utterance, $plan))) then () else $own"/>
    <xsl:variable name="text" as="xs:string" select="
      if ($annotation/* or exists($bounds)) then chat:timed-text($annotation, $bounds[1], $bounds[2], $plan)
        else $annotation"/>
    <xsl:sequence select="if ($plan?native) then $text else normalize-space($text)"/>
  </xsl:function>

</xsl:stylesheet>
