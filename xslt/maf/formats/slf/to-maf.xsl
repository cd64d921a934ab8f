<?xml version="1.0" encoding="UTF-8"?>
<!--
  HTK's Standard Lattice Format to MAF. Each link is a token and a word-form between the same two states (8.3.2);
  !NULL is an empty token. Scores, times and header fields are attributes in the namespace urn:tei-spoken:slf.

    java -jar saxon-he.jar -xsl:to-maf.xsl -it source=talk.slf -o:talk.maf
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.iso.org/ns/MAF"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:slf="urn:tei-spoken:slf"
  xmlns:lattice="urn:tei-spoken:private:lattice"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:import href="../../../lib/core.xsl"/>
  <xsl:include href="../../ud/document.xsl"/>
  <xsl:include href="../../ud/graph.xsl"/>
  <xsl:include href="fields.xsl"/>

  <xsl:template name="xsl:initial-template" as="node()+">
    <xsl:variable name="text" as="xs:string" select="ts:source-text()"/>
    <xsl:variable name="lines" as="map(*)*" select="slf:lines($text)"/>
    <xsl:variable name="node-lines" as="map(*)*" select="$lines[exists(?fields?I)]"/>
    <xsl:variable name="nodes" as="map(xs:string, map(*))"
      select="map:merge($node-lines ! map:entry(?fields?I, ?fields))"/>
    <xsl:variable name="header" as="map(*)" select="map:merge($lines?fields[empty((?I, ?J))])"/>
    <xsl:variable name="links" as="map(*)*" select="$lines[exists(?fields?J)] ! slf:link(., $nodes)"/>
    <!-- L= names a sub-lattice on a node, and counts the links in the header. -->
    <xsl:variable name="nesting" as="map(*)*" select="$lines[exists((?fields?SUBLAT, ?fields[exists(?I)]?L))]"/>
    <xsl:sequence select="lib:report-controls($text)"/>
    <xsl:if test="exists($nesting)">
      <xsl:sequence select="ts:fail('unsupported-lattice',
        'Sub-lattices are not read. Expand them with HTK''s HBuild.', $nesting[1])"/>
    </xsl:if>
    <xsl:if test="map:size($nodes) lt count($node-lines)">
      <xsl:sequence select="ts:fail('unsupported-lattice',
        'Two nodes have one number. A file may hold only one lattice.', $node-lines[last()])"/>
    </xsl:if>
    <xsl:sequence select="ts:warn('wrong-count',
      'The header gives another number of links than the file has; it may be cut off.',
      $lines[?fields[empty(?I)]?L != string(count($links))])"/>
    <xsl:call-template name="ud:document">
      <xsl:with-param name="content">
        <xsl:if test="exists($links)">
          <xsl:sequence select="slf:lattice($links, $nodes, $header)"/>
        </xsl:if>
      </xsl:with-param>
    </xsl:call-template>
  </xsl:template>

  <!--
    A link has its "line", the numbers of the nodes "from" and "to", and "fields", among which are those of its nodes.
    A word on a node belongs to every link that ends there.
  -->
  <xsl:function name="slf:link" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="nodes" as="map(xs:string, map(*))"/>
    <xsl:variable name="start" as="map(*)?" select="$line?fields?S[matches(., '^[0-9]+$')] ! $nodes(.)"/>
    <xsl:variable name="end" as="map(*)?" select="$line?fields?E[matches(., '^[0-9]+$')] ! $nodes(.)"/>
    <xsl:choose>
      <xsl:when test="exists($start) and exists($end)">
        <xsl:variable name="fields" as="map(*)+" select="map:remove($line?fields, ('J', 'S', 'E')),
          slf:node-fields($start, 'start-'), slf:node-fields($end, 'end-'), slf:word-fields($end)"/>
        <xsl:sequence select="map {'line': $line?line, 'from': $start?I, 'to': $end?I, 'fields': map:merge($fields)}"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="
          ts:fail('bad-line', 'A link needs S= and E=, with the numbers of two nodes of the file.', $line)"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="slf:node-fields" as="map(*)*">
    <xsl:param name="node" as="map(*)"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="map:for-each(map:remove($node, ('I', 'W', 'v')),
      function ($name, $value) {map:entry($prefix || $name, $value)})"/>
  </xsl:function>

  <xsl:function name="slf:word-fields" as="map(*)*">
    <xsl:param name="node" as="map(*)"/>
    <xsl:sequence select="('W', 'v')[map:contains($node, .)] ! map:entry(., $node(.))"/>
  </xsl:function>

  <xsl:function name="slf:lattice" as="element(fsm)">
    <xsl:param name="links" as="map(*)+"/>
    <xsl:param name="nodes" as="map(xs:string, map(*))"/>
    <xsl:param name="header" as="map(*)"/>
    <xsl:variable name="start" as="xs:string" select="slf:outer-node($header, 'start', $links, 'from', 'to')"/>
    <xsl:variable name="end" as="xs:string" select="slf:outer-node($header, 'end', $links, 'to', 'from')"/>
    <xsl:variable name="live" as="map(*)*" select="ud:on-paths($links, $start, $end)"/>
    <!-- No link ends at the first node, so its word needs one more, from a node without a number. -->
    <xsl:variable name="opening" as="map(*)?" select="$nodes($start)[?W != '!NULL'] ! map {
      'from': '', 'to': $start, 'fields': map:merge((slf:word-fields(.), slf:node-fields(., 'end-')))}"/>
    <xsl:variable name="first" as="xs:string" select="($opening?from, $start)[1]"/>
    <fsm init="S{$first}" final="S{$end}" tinit="S{$first}" tfinal="S{$end}">
      <xsl:sequence select="slf:attributes(map:remove($header, ('N', 'L', 'start', 'end')))"/>
      <xsl:if test="empty($live) or not(ud:ordered-states($live) = $end) or $live?from = $end">
        <xsl:sequence select="
          ts:fail('lattice-cycle', 'The lattice has a cycle, or no path from its start to its end.', $links[1])"/>
      </xsl:if>
      <xsl:for-each select="$opening, $live">
        <transition source="S{?from}" target="S{?to}">
          <token><xsl:attribute name="xml:id" select="'ud-' || position()"/>{?fields?W[. ne '!NULL']}</token>
        </transition>
        <transition source="S{?from}" target="S{?to}">
          <xsl:sequence select="slf:attributes(map:remove(?fields, 'W'))"/>
          <wordForm tokens="#ud-{position()}"/>
        </transition>
      </xsl:for-each>
    </fsm>
  </xsl:function>

  <!-- The node that the header has under $name, or else the one that is at the $outer end of links only. -->
  <xsl:function name="slf:outer-node" as="xs:string">
    <xsl:param name="header" as="map(*)"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="links" as="map(*)+"/>
    <xsl:param name="outer" as="xs:string"/>
    <xsl:param name="inner" as="xs:string"/>
    <xsl:variable name="passed" as="map(*)" select="lattice:edges-by($links, $inner)"/>
    <xsl:variable name="candidates" as="xs:string*" select="
      if ($header($name)) then $header($name) else distinct-values($links?($outer))[not(map:contains($passed, .))]"/>
    <xsl:sequence select="
      if (count($candidates) eq 1) then $candidates
      else ts:fail('unsupported-lattice', 'The lattice has ' || count($candidates) || ' nodes that could be its '
        || $name || '. Name one in the header, as ' || $name || '=N.', $links[1])"/>
  </xsl:function>

  <xsl:function name="slf:attributes" as="attribute()*">
    <xsl:param name="fields" as="map(*)"/>
    <xsl:for-each select="sort(map:keys($fields))">
      <xsl:attribute name="slf:{.}" select="$fields(.)"/>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
