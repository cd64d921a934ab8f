<?xml version="1.0" encoding="UTF-8"?>
<!--
  Other people's ways of aligning (TEI Guidelines 8.4.2), brought to points on one timeline. A point is a map:
  its "id", its "time" if that is known, and the "rank" of its when among all of them if it has one.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="norm:units" as="map(xs:string, xs:decimal)"
    select="map {'ms': 0.001, 'cs': 0.01, 'ds': 0.1, 'min': 60, 'h': 3600, 'd': 86400}"/>

  <!-- The point of each when, by generate-id(). A second round resolves those that count from a later one. -->
  <xsl:function name="norm:declared-points" as="map(xs:string, map(*))">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:variable name="whens" as="element(when)*" select="$tei//when[not(ancestor::teiHeader)]"/>
    <xsl:variable name="zero" as="xs:decimal?" select="norm:zero($whens)"/>
    <xsl:variable name="measured" as="map(*)"
      select="map:merge($whens[not(@since)][exists(norm:interval(.))] ! map:entry(generate-id(..), true()))"/>
    <xsl:variable name="times" as="map(xs:string, xs:decimal)" select="fold-left(($whens, $whens, $whens), map {},
      function ($known, $when) {
        if (map:contains($known, generate-id($when))) then $known
        else (
          norm:time($when, $known, $zero, map:contains($measured, generate-id($when/..)))
            ! map:put($known, generate-id($when), .),
          $known)[1]})"/>
    <xsl:sequence select="
      map:merge($whens ! map:entry(generate-id(),
        map {'id': norm:id(., $places), 'time': $times(generate-id()), 'rank': position()}))"/>
  </xsl:function>

  <!-- TEICORPO writes -1 for a time that is not known. -->
  <xsl:function name="norm:interval" as="xs:decimal?">
    <xsl:param name="when" as="element(when)"/>
    <xsl:sequence select="$when/(lib:number(@interval[. ne '-1' or norm:is-ours(ancestor::TEI[1])]) * (
      $norm:units(string((@unit, ../@unit)[1])), 1)[1])"/>
  </xsl:function>

  <xsl:function name="norm:time" as="xs:decimal?">
    <xsl:param name="when" as="element(when)"/>
    <xsl:param name="known" as="map(xs:string, xs:decimal)"/>
    <xsl:param name="zero" as="xs:decimal?"/>
    <xsl:param name="measured" as="xs:boolean"/>
    <xsl:for-each select="$when">
      <xsl:variable name="origin" as="element()" select="(norm:targets(../@origin)[self::when], ../when[1], .)[1]"/>
      <xsl:variable name="since" as="element()" select="(norm:targets(@since)[self::when], $origin)[1]"/>
      <xsl:variable name="step" as="xs:decimal?"
        select="lib:number(../@interval) * ($norm:units(string(../@unit)), 1)[1]"/>
      <xsl:sequence select="
        if (exists(norm:interval(.))) then norm:interval(.) + (if ($since is .) then 0 else $known(generate-id($since)))
        else if (exists(lib:number(@absolute)))
        then lib:number(@absolute) * ($norm:units(string((@unit, ../@unit)[1])), 1)[1]
        else if (exists(norm:clock(@absolute))) then norm:clock(@absolute) - $zero
        else if (@interval) then ()
        else if (. is $origin and (exists($step) or $measured) or not(@since) and key('norm:counting', @xml:id)) then 0
        else $known(generate-id(preceding-sibling::when[1])) + $step"/>
    </xsl:for-each>
  </xsl:function>

  <!-- A when that others count from, and that counts from none itself, is the start of the recording. -->
  <xsl:key name="norm:counting" match="when[@since][exists(lib:number(@interval))]" use="lib:target(@since)"/>

  <xsl:function name="norm:clock" as="xs:decimal?">
    <xsl:param name="text" as="xs:string?"/>
    <xsl:sequence select="
      if ($text castable as xs:dateTime)
      then (xs:dateTime(replace($text, 'Z$|[+-]..:..$', ''))
        - xs:dateTime('1970-01-01T00:00:00')) div xs:dayTimeDuration('PT1S')
      else if (matches($text, '^\s*([0-9]+:){1,2}[0-9]+([.,][0-9]+)?(Z|[+-]..:..|\s+[A-Z]+)?\s*$'))
      then lib:clock-seconds(replace($text, '\s*([A-Z]+|[+-]..:..)\s*$', ''))
      else ()"/>
  </xsl:function>

  <!-- Clock times within the first hour are taken for positions in the recording; others count from the earliest. -->
  <xsl:function name="norm:zero" as="xs:decimal?">
    <xsl:param name="whens" as="element(when)*"/>
    <xsl:sequence select="min($whens/@absolute ! norm:clock(.)) ! (if (. lt 3600) then 0 else .)"/>
  </xsl:function>

  <xsl:key name="norm:aligning" match="when[@synch]" use="tokenize(@synch) ! lib:target(.)"/>
  <xsl:key name="norm:aligning" match="link[@target or @targets]"
    use="tokenize((@target, @targets)[1]) ! lib:target(.)"/>

  <!-- The point that an attribute names: a when, something aligned with one, or the seconds themselves. -->
  <xsl:function name="norm:point" as="map(*)?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="target" as="element()?" select="norm:targets($pointer)[1]"/>
    <xsl:sequence select="if ($target) then norm:point-of($target, $known, 4)
      else (lib:number($pointer ! replace(., '^#|s$', '')), norm:clock($pointer))[1] ! norm:point-at(.)"/>
  </xsl:function>

  <xsl:function name="norm:point-at" as="map(*)">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:sequence select="map {'id': 'T_' || $time, 'time': $time}"/>
  </xsl:function>

  <xsl:function name="norm:point-of" as="map(*)?">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:sequence select="if ($element/self::when) then $known?points(generate-id($element))
      else (norm:aligned($element, $known, $depth)[1], norm:own-point($element, $known, ''))[1]"/>
  </xsl:function>

  <xsl:function name="norm:own-point" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:param name="suffix" as="xs:string"/>
    <xsl:sequence select="map {'id': 'P_' || $known?places(generate-id($element)) || $suffix}"/>
  </xsl:function>

  <!--
    The points that an element is aligned with, by its own pointers, by when/@synch or by a link. Elements that are
    aligned only with each other share the untimed point of the first.
  -->
  <xsl:function name="norm:aligned" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="partners" as="element()*" select="norm:targets($element/@start), norm:targets($element/@synch),
      $element/key('norm:aligning', @xml:id) ! (self::when, norm:targets((@target, @targets)[1])[not(. is $element)])"/>
    <xsl:sequence select="
      if ($partners[self::when]) then $partners[self::when] ! $known?points(generate-id())
      else if ($partners and $depth gt 0)
      then (
        $partners[not(. is $element)]
          [. &lt;&lt; $element or not(@synch or key('norm:aligning', @xml:id)[self::link])][1]
          ! norm:point-of(., $known, $depth - 1),
        norm:own-point($element, $known, ''))[1]
      else ($element/@start, $element/@synch)[1][empty(norm:targets(.))] ! norm:point(., $known)"/>
  </xsl:function>

  <!-- The start and end of an utterance or event, as [start, end]. What is not given is an untimed point. -->
  <xsl:function name="norm:bounds" as="array(map(*))">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="holders" as="element()+" select="$element, norm:block($element)"/>
    <xsl:variable name="aligned" as="map(*)*" select="$holders[not(@start)] ! norm:aligned(., $known, 4)"/>
    <xsl:variable name="parts" as="node()*"
      select="$element//(anchor | w | text()[normalize-space()][not(ancestor::w)])"/>
    <xsl:variable name="first" as="element()?" select="$parts[1][self::*]"/>
    <xsl:variable name="last" as="element()?" select="$parts[last()][self::*]"/>
    <xsl:variable name="start" as="map(*)" select="($holders ! norm:point(@start, $known), $aligned,
      $first ! norm:aligned(., $known, 4), norm:own-point($element, $known, ''))[1]"/>
    <xsl:variable name="duration" as="xs:decimal?" select="
      $element/@dur[. castable as xs:dayTimeDuration] ! (xs:dayTimeDuration(.) div xs:dayTimeDuration('PT1S'))"/>
    <xsl:sequence select="[$start,
      ($holders ! norm:point(@end, $known), tail($aligned)[last()], ($start?time + $duration) ! norm:point-at(.),
        $last ! (norm:point(@end, $known),
          norm:aligned(., $known, 4)[position() gt 1 or $last/self::anchor][last()])[?id ne $start?id],
        norm:own-point($element, $known, '.end'))[1]]"/>
  </xsl:function>

  <!--
    All the points in order. $mentioned are those that the body uses, in its order. An untimed when stays behind the
    timed one before it, and any other untimed point behind the latest that the body has mentioned. So does an
    untimed when if the timed ones are not in order, since its place among them then says nothing.
  -->
  <xsl:function name="norm:ordered" as="map(*)*">
    <xsl:param name="declared" as="map(*)*"/>
    <xsl:param name="mentioned" as="map(*)*"/>
    <xsl:variable name="ranked" as="map(*)*" select="sort($declared, (), function ($point) {$point?rank})"/>
    <xsl:variable name="placed-by-body" as="map(*)" select="
      map:merge(if (lib:ascending($ranked?time)) then () else $mentioned[empty(?time)] ! map:entry(?id, true()))"/>
    <xsl:variable name="keyed" as="map(*)*">
      <xsl:for-each-group select="$ranked[not($placed-by-body(?id))]" group-starting-with=".[exists(?time)]">
        <xsl:sequence select="current-group() ! map:put(., 'key', [current()?time, ?rank])"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:variable name="keys" as="map(*)" select="map:merge($keyed ! map:entry(?id, ?key))"/>
    <xsl:variable name="others" as="map(*)*">
      <xsl:iterate select="$mentioned">
        <xsl:param name="before" as="array(*)" select="[(), 0]"/>
        <xsl:variable name="key" as="array(*)" select="($keys(?id), ?time ! [., 0], $before)[1]"/>
        <xsl:sequence select="map:put(., 'key', $key)[not(map:contains($keys, ?id))]"/>
        <xsl:next-iteration>
          <xsl:with-param name="before" select="$key"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:variable>
    <xsl:for-each-group select="$keyed, $others" group-by="?id">
      <xsl:sort select="?key?1"/>
      <xsl:sort select="?key?2"/>
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
