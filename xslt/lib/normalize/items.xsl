<?xml version="1.0" encoding="UTF-8"?>
<!--
  Finds the utterances, events and spans of other people's TEI, and the tier that each belongs to. An item is a map:

    node      the element
    tier      its tier: a map of "key", "name", "parent" (a key), "kind" and what else is known of it
    points    [start, end], unless it has a parent
    parent    the element that it annotates
    tokens    the first and last token of a span at tokens
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="norm:carriers" as="element()*">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="
      $tei/(text//body | standOff)//*[self::u or self::span[not(parent::span)][not(ancestor::u) or parent::spanGrp]
        or (self::pause | self::vocal | self::kinesic | self::incident | self::gap | self::writing)
          and not(ancestor::u or ancestor::span or ancestor::head or ancestor::note or ancestor::p)
          and (node() or @* or not(self::incident | self::writing))]"/>
  </xsl:function>

  <xsl:function name="norm:item" as="map(*)">
    <xsl:param name="node" as="element()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="declared" as="element(category)?" select="norm:declared-tier($node)"/>
    <xsl:variable name="links" as="map(*)" select="
      if ($node/self::span) then norm:span-links($node, $known)
      else if ($declared/catDesc/term[@type = 'relation'] = 'association')
      then map {'parent': norm:targets($node/@corresp)[1]}
      else map {'points': norm:bounds($node, $known)}"/>
    <xsl:sequence select="map:merge(($links, map {'node': $node, 'tier': norm:tier($node, $links, $known, 16)}))"/>
  </xsl:function>

  <xsl:function name="norm:declared-tier" as="element(category)?">
    <xsl:param name="node" as="element()"/>
    <xsl:sequence select="(($node, $node/parent::spanGrp, norm:block($node)[$node/self::u])
      ! norm:targets(@ana)[parent::taxonomy/@xml:id = 'tiers'])[1]"/>
  </xsl:function>

  <!-- What a span stands in: a span of a higher tier, or the utterance or event of its block. -->
  <xsl:function name="norm:host" as="element()?">
    <xsl:param name="span" as="element(span)"/>
    <xsl:sequence select="$span/ancestor::*[self::span or self::u or norm:is-block(.)][1] ! norm:carrier(.)"/>
  </xsl:function>

  <xsl:function name="norm:carrier" as="element()?">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element ! (
      if (norm:is-block(.)) then (u, norm:targets(@corresp)[self::u], vocal, kinesic, incident, pause)[1]
      else (ancestor-or-self::span[not(parent::span)][1], ancestor-or-self::u[1],
        .[self::vocal | self::kinesic | self::incident | self::pause | self::gap])[1])"/>
  </xsl:function>

  <xsl:function name="norm:span-links" as="map(*)">
    <xsl:param name="span" as="element(span)"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="ends" as="element()*"
      select="$span ! (norm:targets(@from), norm:targets(@target), norm:targets(@to))"/>
    <xsl:variable name="host" as="element()?" select="norm:host($span)"/>
    <xsl:variable name="carriers" as="element()*"
      select="$ends[not(self::when or self::anchor)]/norm:carrier(.) except $span"/>
    <xsl:variable name="symbolic" as="xs:boolean"
      select="$host and starts-with($known?templates(string($span/../@type))?type, 'Symbolic')"/>
    <xsl:variable name="points" as="map(*)*"
      select="$span[not($carriers or $symbolic)]/(@from, @to) ! norm:point(., $known)"/>
    <xsl:sequence select="
      if (count($points) eq count($span/(@from, @to)) and exists($points))
      then map {'points': [$points[1], $points[last()]], 'host': $host}
      else if ($carriers[1] and $ends[ancestor::u][not(self::anchor)])
      then map {'parent': $carriers[1], 'tokens': $ends[not(self::when)]}
      else if ($carriers[2])
      then map {'points': [norm:bounds($carriers[1], $known)?1, norm:bounds($carriers[last()], $known)?2],
        'host': $host}
      else if ($carriers) then map {'parent': $carriers}
      else if (exists($points) and $host/self::u)
      then map {'host': $host, 'dangling': true(),
        'points': array {
          for $side in (1, 2)
          return ($span/(@from, @to)[name() eq ('from', 'to')[$side]] ! norm:point(., $known),
            norm:bounds($host, $known)($side))[1]}}
      else if ($host) then map {'parent': $host, 'dangling': not($symbolic) and $span/(@from | @to | @target)}
      else map {'points': norm:bounds(($span/ancestor::*[norm:is-block(.)], $span)[1], $known),
        'dangling': exists($span/(@from | @to | @target))}"/>
  </xsl:function>

  <!--
    Where none is declared, there is a tier for each speaker, each kind of event, and each type of span below these.
  -->
  <xsl:function name="norm:tier" as="map(*)">
    <xsl:param name="node" as="element()"/>
    <xsl:param name="links" as="map(*)"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="declared" as="element(category)?" select="norm:declared-tier($node)"/>
    <xsl:variable name="who" as="attribute()?"
      select="($node, $node/ancestor::*[norm:is-block(.)][1], norm:block($node)) ! @who => head()"/>
    <xsl:choose>
      <xsl:when test="$declared">
        <xsl:sequence select="
          map {'key': 'declared ' || $declared/@xml:id, 'name': string($declared/@n), 'category': $declared}"/>
      </xsl:when>
      <xsl:when test="$node/self::span">
        <xsl:variable name="type" as="xs:string"
          select="string((($node/parent::spanGrp, $node) ! (@type, @n)[string()], 'annotation')[1])"/>
        <xsl:variable name="above" as="map(*)?" select="($links?parent, $links?host)[1][$depth gt 0]
          ! norm:tier(., (self::span ! norm:span-links(., $known), map {})[1], $known, $depth - 1)"/>
        <xsl:variable name="kind" as="xs:string"
          select="if ($links?tokens) then 'token' else if ($links?parent) then 'symbolic' else 'timed'"/>
        <xsl:variable name="template" as="map(*)?" select="$known?templates($type)[?parent = $above?name]"/>
        <xsl:sequence select="
          map {'key': string-join(($above?key, $kind, $type), ' '), 'kind': $kind, 'parent': $above?key,
            'name': if (exists($template) or empty($above)) then $type else $above?name || ' [' || $type || ']',
            'type': ($template?subtype, $type)[1], 'template': $template, 'language': $node/../@xml:lang,
            'speaker': $who[empty($above)] ! norm:speaker(., $known)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="speaker" as="map(*)?" select="$who ! norm:speaker(., $known)"/>
        <xsl:variable name="template" as="map(*)?" select="$known?templates(string($who))[$node/self::u]"/>
        <xsl:variable name="role" as="xs:string"
          select="if ($node/self::u) then 'speech' else (local-name($node)[. = $lib:event-roles], 'incident')[1]"/>
        <xsl:variable name="type" as="xs:string?"
          select="if ($node/self::u) then $template?subtype else ($node/@type, local-name($node))[1]"/>
        <xsl:variable name="owner" as="xs:string?"
          select="if ($speaker?alias or exists($template)) then $who else $speaker?name"/>
        <xsl:sequence select="map {'key': string-join(($role, $who ! lib:target(.), $type[$role ne 'speech']), ' '),
          'kind': $role, 'speaker': $speaker, 'type': $type, 'template': $template,
          'name': if ($role eq 'speech') then ($owner, 'speech')[1]
          else string-join(($owner, '[' || $type || ']'), ' ')}"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:key name="norm:alias" match="person" use="altGrp/alt/@type"/>
  <xsl:key name="norm:code" match="person" use="@n"/>

  <!-- A "name", and the "person" if there is one. TEICORPO's @who is a tier, which a person claims as an "alias". -->
  <xsl:function name="norm:speaker" as="map(*)?">
    <xsl:param name="who" as="attribute()"/>
    <xsl:param name="known" as="map(*)"/>
    <xsl:variable name="alias" as="element(person)?" select="$who/key('norm:alias', .)[1]"/>
    <xsl:variable name="person" as="element(person)?" select="
      ($alias, norm:targets($who[not(tokenize(.)[2])])[self::person], $who/key('norm:code', lib:target(.)))[1]"/>
    <xsl:sequence select="map {'person': $person, 'alias': exists($alias), 'name':
      if ($person) then norm:code($person, $known?places)
      else if (starts-with($who, '#'))
      then string-join(tokenize($who) ! (key('norm:id', lib:target(.), root($who))[1]/@n, lib:target(.))[1], '+')
      else normalize-space($who)}[?name]"/>
  </xsl:function>

  <xsl:function name="norm:code" as="xs:string">
    <xsl:param name="person" as="element(person)"/>
    <xsl:param name="places" as="map(xs:string, xs:integer)"/>
    <xsl:sequence select="($person ! (@n, persName/abbr, @xml:id, persName[1], altGrp/alt/@type) ! normalize-space()[.],
      norm:id($person, $places))[1]"/>
  </xsl:function>

  <!-- TEICORPO's list of tiers, by their names. -->
  <xsl:function name="norm:templates" as="map(xs:string, map(*))">
    <xsl:param name="tei" as="element(TEI)"/>
    <xsl:sequence select="map:merge($tei/teiHeader//note[@type = 'TEMPLATE_DESC']/note[note/@type = 'code']
      ! map:entry(string(note[@type = 'code'][1]),
        map:merge((map {'rank': position()},
          note[@type][normalize-space()][. ne '-'] ! map:entry(string(@type), string())))))"/>
  </xsl:function>

</xsl:stylesheet>
