<?xml version="1.0" encoding="UTF-8"?>
<!--
  The points of the turns (turns.xsl). A turn ends where the next begins, unless their stamps say otherwise, and a point
  that no stamp gives has no time. A point is a map:

    key    what the turns call it: the id of a stamp or a mark, or that of a turn or an aside with ".start" or ".end"
    alias  another key for it
    time   its seconds, if they are known
    after  the last time before it, and its "rank" in the file, which together give its place
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The place of something in the turn at a position. -->
  <xsl:function name="turn:rank" as="xs:integer">
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="within" as="xs:integer"/>
    <xsl:sequence select="$position * 1000000000 + $within"/>
  </xsl:function>

  <xsl:function name="turn:points" as="map(*)*">
    <xsl:param name="turns" as="element(turn)*"/>
    <xsl:perform-sort>
      <xsl:sort select="?after"/>
      <xsl:sort select="?rank"/>
      <xsl:iterate select="$turns">
        <xsl:param name="reached" as="xs:decimal" select="-1"/>
        <!-- The turn before, if it ends where this one begins. -->
        <xsl:param name="before" as="element(turn)?" select="()"/>
        <xsl:variable name="i" as="xs:integer" select="position()"/>
        <xsl:variable name="times" as="xs:decimal*" select="turn:times(.)"/>
        <xsl:variable name="from" as="xs:decimal" select="(xs:decimal(@start), min(($reached, $times[1])))[1]"/>
        <xsl:variable name="to" as="xs:decimal" select="($from, $times)[last()]"/>
        <xsl:variable name="is-joined" as="xs:boolean" select="turn:is-joined(., $turns[$i + 1], $to)"/>
        <xsl:if test="not(turn:opening-mark(.))">
          <xsl:sequence select="map {'key': turn:start-key(.), 'alias': $before ! turn:end-key(.), 'after': $from,
            'time': (@start, $before/@end)[1] ! xs:decimal(.),
            'rank': min((turn:rank($i, 0), mark[1] ! (xs:integer(@rank) - 1)))}"/>
        </xsl:if>
        <xsl:sequence select="turn:inner-points(., $i, $from)"/>
        <xsl:if test="not($is-joined or turn:closing-mark(.))">
          <xsl:sequence select="
            map {'key': turn:end-key(.), 'time': xs:decimal(@end), 'after': $to, 'rank': turn:rank($i + 1, -2)}"/>
        </xsl:if>
        <xsl:next-iteration>
          <xsl:with-param name="reached" select="$to"/>
          <xsl:with-param name="before" select="if ($is-joined) then . else ()"/>
        </xsl:next-iteration>
      </xsl:iterate>
    </xsl:perform-sort>
  </xsl:function>

  <xsl:function name="turn:times" as="xs:decimal*">
    <xsl:param name="turn" as="element(turn)"/>
    <xsl:sequence select="$turn ! (@start, stamp/@time, @end) ! xs:decimal(.)"/>
  </xsl:function>

  <!-- Not if time runs backwards between them, as it does where they overlap. -->
  <xsl:function name="turn:is-joined" as="xs:boolean">
    <xsl:param name="turn" as="element(turn)"/>
    <xsl:param name="next" as="element(turn)?"/>
    <xsl:param name="reached" as="xs:decimal"/>
    <xsl:sequence select="exists($next) and not(turn:times($next)[1] lt $reached or $turn/@end != $next/@start
      or turn:closing-mark($turn) or turn:opening-mark($next) or $next/mark/@shared)"/>
  </xsl:function>

  <xsl:function name="turn:inner-points" as="map(*)*">
    <xsl:param name="turn" as="element(turn)"/>
    <xsl:param name="position" as="xs:integer"/>
    <xsl:param name="from" as="xs:decimal"/>
    <xsl:iterate select="$turn/(stamp | aside)">
      <xsl:param name="reached" as="xs:decimal" select="$from"/>
      <xsl:variable name="after" as="xs:decimal" select="(xs:decimal(@time), $reached)[1]"/>
      <xsl:variable name="point" as="map(*)"
        select="map {'time': xs:decimal(@time), 'after': $after, 'rank': turn:rank($position, position())}"/>
      <xsl:sequence select="(if (@time) then string(@id) else (@id || '.start', @id || '.end'))
        ! map:put($point, 'key', .)"/>
      <xsl:next-iteration>
        <xsl:with-param name="reached" select="$after"/>
      </xsl:next-iteration>
    </xsl:iterate>
    <xsl:sequence select="$turn/mark[not(@shared)]
      ! map {'key': string(@id), 'after': $from, 'rank': xs:integer(@rank)}"/>
  </xsl:function>

  <!-- A turn that begins or ends with an overlap does so at the overlap's point. -->
  <xsl:function name="turn:opening-mark" as="element(mark)?">
    <xsl:param name="turn" as="element(turn)"/>
    <xsl:sequence select="$turn/node()[1]/self::mark"/>
  </xsl:function>

  <xsl:function name="turn:closing-mark" as="element(mark)?">
    <xsl:param name="turn" as="element(turn)"/>
    <xsl:sequence select="$turn/mark[last()][not(following-sibling::text())]"/>
  </xsl:function>

  <!-- The keys of the points at which a turn or an aside begins and ends. Joined, they take less memory. -->
  <xsl:function name="turn:start-key" as="xs:string">
    <xsl:param name="turn" as="element()"/>
    <xsl:sequence select="
      if ($turn/mark and turn:opening-mark($turn)) then turn:opening-mark($turn)/@id
      else string-join(($turn/@id, '.start'))"/>
  </xsl:function>

  <xsl:function name="turn:end-key" as="xs:string">
    <xsl:param name="turn" as="element()"/>
    <xsl:sequence select="
      if ($turn/mark and turn:closing-mark($turn)) then turn:closing-mark($turn)/@id
      else string-join(($turn/@id, '.end'))"/>
  </xsl:function>

  <!-- The position of each point on the timeline, by its keys. -->
  <xsl:function name="turn:positions" as="map(xs:string, xs:integer)">
    <xsl:param name="points" as="map(*)*"/>
    <xsl:sequence select="map:merge($points ! (let $i := position() return (?key, ?alias) ! map:entry(., $i)))"/>
  </xsl:function>

</xsl:stylesheet>
