<?xml version="1.0" encoding="UTF-8"?>
<!--
  The ways of saying that two things happen at one time (TEI Guidelines 8.4.2): @synch on either of them, or a link.
  An instant, such as an anchor, has one point. Anything else lasts, and bounds.xsl finds its start and end.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:norm="urn:tei-spoken:private:normalize"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="norm:aligning" match="*[@synch]" use="tokenize(@synch) ! lib:target(.)"/>
  <xsl:key name="norm:aligning" match="link[norm:is-temporal(.)]"
    use="tokenize((@target, @targets)[1]) ! lib:target(.)"/>
  <xsl:key name="norm:bounded" match="*[@start or @end]" use="(@start, @end) ! lib:target(normalize-space())"/>
  <xsl:key name="norm:spanning" match="span[not(parent::span or ../@subtype = 'notation')]"
    use="(@from, @to) ! lib:target(normalize-space())"/>

  <xsl:function name="norm:is-instant" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) = ('when', 'anchor', 'shift', 'milestone')"/>
  </xsl:function>

  <!-- Most links, such as those of a syntax tree, say nothing of time. -->
  <xsl:function name="norm:is-temporal" as="xs:boolean">
    <xsl:param name="link" as="element(link)"/>
    <xsl:sequence select="
      matches(lower-case(string-join($link/(@type, ../@type), ' ')), 'synch?r|sync|tempor|simultan|overlap')
      or (some $end in norm:targets($link/(@target, @targets)[1]) satisfies norm:is-instant($end))"/>
  </xsl:function>

  <!-- What an element is directly aligned with. -->
  <xsl:function name="norm:partners" as="element()*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="aligning" as="element()*" select="$element/@xml:id/key('norm:aligning', ., norm:text(.))"/>
    <xsl:variable name="partners" as="element()*" select="
      norm:targets($element/@synch), $aligning ! (if (self::link) then norm:targets((@target, @targets)[1]) else .)"/>
    <xsl:sequence select="$partners[not(. is $element)]"/>
  </xsl:function>

  <!-- The elements, with all that $neighbours leads to from them in any number of steps, in document order. -->
  <xsl:function name="norm:closure" as="element()+">
    <xsl:param name="elements" as="element()+"/>
    <xsl:param name="neighbours" as="function(element()) as element()*"/>
    <xsl:variable name="new" as="element()*" select="$elements/$neighbours(.) except $elements"/>
    <xsl:sequence select="if ($new) then norm:closure($elements | $new, $neighbours) else $elements"/>
  </xsl:function>

  <!-- The point that an attribute names: that of an instant, or the seconds themselves. -->
  <xsl:function name="norm:named-point" as="map(*)?">
    <xsl:param name="pointer" as="attribute()?"/>
    <xsl:variable name="target" as="element()?" select="norm:targets($pointer)[1]"/>
    <xsl:sequence select="
      if ($target) then $target[norm:is-instant(.)] ! norm:point(.) else $pointer ! norm:written-points(.)[1]"/>
  </xsl:function>

  <xsl:function name="norm:written-points" as="map(*)*">
    <xsl:param name="pointers" as="attribute()"/>
    <xsl:for-each select="tokenize($pointers) ! (lib:number(replace(., '^#|s$', '')), norm:clock(.))[1]">
      <xsl:sequence select="norm:point-at(., $pointers)"/>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="norm:point-at" as="map(*)">
    <xsl:param name="time" as="xs:decimal"/>
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="map {'id': norm:free-id('T_' || $time, $node), 'time': $time}"/>
  </xsl:function>

  <!-- A new point without a time, named after an element. -->
  <xsl:function name="norm:own-point" as="map(*)">
    <xsl:param name="element" as="element()"/>
    <xsl:param name="suffix" as="xs:string"/>
    <xsl:sequence select="map {'id': norm:free-id('P_' || norm:place($element) || $suffix, $element)}"/>
  </xsl:function>

  <xsl:function name="norm:point" as="map(*)?" cache="yes">
    <xsl:param name="instant" as="element()"/>
    <xsl:apply-templates select="$instant" mode="norm:point"/>
  </xsl:function>

  <xsl:mode name="norm:point" on-no-match="fail"/>

  <xsl:template match="when" mode="norm:point" priority="2" as="map(*)?">
    <xsl:sequence select="norm:declared-points(norm:text(.))(generate-id())"/>
  </xsl:template>

  <xsl:template match="*[norm:targets(@synch)/self::when]" mode="norm:point" as="map(*)?">
    <xsl:apply-templates select="norm:targets(@synch)[self::when][1]" mode="#current"/>
  </xsl:template>

  <!-- Instants that are aligned with each other share a point. If none of them leads to a time, it has none. -->
  <xsl:template match="*" mode="norm:point" as="map(*)">
    <xsl:variable name="instants" as="element()+"
      select="norm:closure(., function ($each) {norm:partners($each)[norm:is-instant(.)][not(self::when)]})"/>
    <xsl:variable name="points" as="map(*)*" select="
      $instants ! norm:partners(.)[self::when] ! norm:point(.),
      $instants/@synch[empty(norm:targets(.))] ! norm:written-points(.),
      $instants ! norm:borrowed-points(.)"/>
    <xsl:sequence select="($points, norm:own-point($instants[1], ''))[1]"/>
  </xsl:template>

  <!--
    An instant that is aligned with something that lasts is at its start or, if it is the last of several, its end.
  -->
  <xsl:function name="norm:borrowed-points" as="map(*)*">
    <xsl:param name="instant" as="element()"/>
    <xsl:for-each select="norm:partners($instant)[not(norm:is-instant(.))]">
      <xsl:variable name="instants" as="element()*" select="norm:partners(.)[norm:is-instant(.)][not(self::when)]"/>
      <xsl:variable name="holders" as="element()+" select="., norm:block(.)"/>
      <xsl:variable name="pointers" as="attribute()*" select="
        if ($instant is $instants[1]) then $holders ! (@start, @synch)
        else if ($instant is $instants[last()]) then $holders ! @end
        else ()"/>
      <xsl:sequence select="$pointers[not(norm:targets(.)[1][not(self::when)])] ! norm:named-point(.)"/>
    </xsl:for-each>
  </xsl:function>

  <!-- Whether anything gives an element a place in time, or takes its own place from it. -->
  <xsl:function name="norm:is-aligned" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/(
      @synch and (norm:targets(@synch) or exists(norm:written-points(@synch)))
      or @xml:id and (key('norm:aligning', @xml:id) or key('norm:bounded', @xml:id)
        or self::anchor and key('norm:spanning', @xml:id)))"/>
  </xsl:function>

  <!-- The points of the instants that a lasting element is aligned with. It reaches from the first to the last. -->
  <xsl:function name="norm:marks" as="map(*)*">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="points" as="map(*)*" select="
      norm:partners($element)[norm:is-instant(.)] ! norm:point(.),
      $element/@synch[empty(norm:targets(.))] ! norm:written-points(.)"/>
    <xsl:for-each-group select="$points" group-by="?id">
      <xsl:sequence select="."/>
    </xsl:for-each-group>
  </xsl:function>

</xsl:stylesheet>
