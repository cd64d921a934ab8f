<?xml version="1.0" encoding="UTF-8"?>
<!--
  Chooses the convention in which markup is written: the one that is asked for, the writer's own, the one that was
  parsed, or the one that the header declares. Failing all these, the table "neutral" has the commonest signs.

  The choice is a map, the "rendering":

    from, to       the table of the transcript's convention, and that of the one to write
    same           whether these are one
    exact          whether the text was also parsed from it, so that its spellings and spaces come back
    adapts         whether punctuation and capitals, which are text, must suit the new convention
    small-letters  whether words lose their capitals, which would be read as accents
    space, nothing what spacing.xsl calls so; both are empty if the rendering is exact
    place          the arguments of notation:rendering-in, by which a function that has a cache finds the map again
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../notation/table.xsl"/>
  <xsl:include href="signs.xsl"/>
  <xsl:include href="markup.xsl" use-when="$lib:has-markup"/>

  <xd:doc><xd:desc>The convention in which the markup of utterances is written as text: hiat, gat, cgat, dt, chat,
    jefferson or generic. "plain" gives the words alone. By default it is the convention that they were parsed from, or
    that the file declares.</xd:desc></xd:doc>
  <xsl:param name="render-convention" as="xs:string?" select="()"/>

  <xsl:variable name="notation:asked-for" as="xs:string?"
    select="$render-convention ! notation:known(lower-case(.), ($notation:names, 'plain'))"/>

  <!--
    A writer overrides this to name the convention of its format. $parsed names the one that the utterance was parsed
    from, if any.
  -->
  <xsl:function name="lib:target-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)?"/>
    <xsl:param name="parsed" as="xs:string?"/>
  </xsl:function>

  <!-- Whether the writer's convention comes before render-convention. -->
  <xsl:variable name="lib:convention-is-forced" as="xs:boolean" select="false()"/>

  <!--
    Whether the writer wants notation as lib:sign elements, to tell it from typed text. Such a writer sees to ordinary
    punctuation itself, and gives each unit a line.
  -->
  <xsl:variable name="lib:marks-notation" as="xs:boolean" select="false()"/>

  <xsl:function name="notation:rendering" as="map(*)">
    <xsl:param name="node" as="node()"/>
    <xsl:variable name="u" as="element()?" select="$node/ancestor-or-self::tei:u[1]"/>
    <xsl:variable name="carrier" as="element()?" select="if ($u) then $u else $node/ancestor-or-self::*[@source][1]"/>
    <!-- Saxon skips the cache of a function that is called last in another, unless it stands in a loop. -->
    <xsl:sequence select="root($node) ! notation:rendering-in(., notation:record-pointer($carrier), exists($u))"/>
  </xsl:function>

  <!-- What was parsed names the header's record of the parse first in its @source. -->
  <xsl:function name="notation:record-pointer" as="xs:string">
    <xsl:param name="carrier" as="element()?"/>
    <xsl:sequence select="substring-before($carrier/@source || ' ', ' ')"/>
  </xsl:function>

  <xsl:function name="notation:records" as="map(xs:string, element(tei:transcriptionDesc))" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:variable name="records" as="element()*"
      select="notation:headers($root)/tei:encodingDesc/*[notation:is-record(.)][@n = $notation:names]"/>
    <xsl:sequence select="map:merge($records ! map:entry('#' || @xml:id, .))"/>
  </xsl:function>

  <xsl:function name="notation:headers" as="element(tei:teiHeader)*">
    <xsl:param name="root" as="node()"/>
    <xsl:sequence select="$root/(., *, tei:teiCorpus//tei:TEI)/tei:teiHeader"/>
  </xsl:function>

  <xsl:function name="notation:rendering-in" as="map(*)" cache="yes">
    <xsl:param name="root" as="node()"/>
    <xsl:param name="pointer" as="xs:string"/>
    <xsl:param name="is-speech" as="xs:boolean"/>
    <xsl:variable name="record" as="element()?" select="notation:records($root)($pointer)"/>
    <xsl:variable name="header" as="element()?" select="($record/../.., notation:headers($root))[1]"/>
    <xsl:variable name="additions" as="element()*"
      select="$record ! lib:kept($header/.., 'tei-spoken', @xml:id)/ts:convention"/>
    <xsl:variable name="source" as="xs:string"
      select="if ($record) then $record/@n else (notation:declared($header), 'generic')[1]"/>
    <xsl:variable name="own" as="xs:string?" select="lib:target-convention($header/parent::tei:TEI, $record/@n)"/>
    <!-- Outside speech, a pause or event is all that its annotation says, so "plain" would leave it empty. -->
    <xsl:variable name="target" as="xs:string" select="
      (if ($lib:convention-is-forced) then $own else (), $notation:asked-for, $own, $source)
        [$is-speech or . ne 'plain'][1]"/>
    <xsl:variable name="same" as="xs:boolean" select="$target eq $source"/>
    <xsl:variable name="exact" as="xs:boolean" select="$same and $record"/>
    <xsl:variable name="from" as="map(*)" select="notation:writing-table($source, $additions, $header)"/>
    <xsl:variable name="to" as="map(*)"
      select="if ($same) then $from else notation:writing-table($target, (), $header)"/>
    <!-- Text of no known convention is ordinary writing, and stays so unless the user asks for a convention. -->
    <xsl:variable name="adapts" as="xs:boolean"
      select="not($same) and ($source ne 'generic' or $target = $notation:asked-for and $target ne 'plain')"/>
    <xsl:map>
      <xsl:sequence select="map {'from': $from, 'to': $to, 'same': $same, 'exact': $exact, 'adapts': $adapts}"/>
      <xsl:map-entry key="'place'" select="map {'root': $root, 'pointer': $pointer, 'is-speech': $is-speech}"/>
      <xsl:map-entry key="'small-letters'"
        select="$adapts and $to?capitals = 'accent' and not($from?capitals = 'accent')"/>
      <xsl:if test="not($exact)" use-when="$lib:has-markup">
        <xsl:sequence select="map {'space': $notation:space, 'nothing': $notation:nothing}"/>
      </xsl:if>
    </xsl:map>
  </xsl:function>

  <xsl:function name="notation:writing-table" as="map(*)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="additions" as="element(ts:convention)*"/>
    <xsl:param name="header" as="element(tei:teiHeader)?"/>
    <xsl:sequence select="notation:table(if ($name eq 'generic') then 'neutral' else $name, $additions, $header)"/>
  </xsl:function>

  <xsl:function name="notation:is-neutral" as="xs:boolean">
    <xsl:param name="table" as="map(*)"/>
    <xsl:sequence select="$table?name eq 'neutral'"/>
  </xsl:function>

  <xsl:function name="lib:is-parsed" as="xs:boolean">
    <xsl:param name="carrier" as="element()"/>
    <xsl:sequence select="map:contains(notation:records(root($carrier)), notation:record-pointer($carrier))"/>
  </xsl:function>

  <!-- The name of the convention in which a node is written, if there is one. -->
  <xsl:function name="lib:convention-of" as="xs:string?">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="notation:rendering($node)?to[not(notation:is-neutral(.))]?name"/>
  </xsl:function>

  <!-- The first utterance that a convention has anything to say about. -->
  <xsl:function name="notation:first-marked-up" as="element(tei:u)?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="($tei/tei:text//tei:u[@source and lib:is-parsed(.) or .//tei:w])[1]"/>
  </xsl:function>

  <!-- The convention that the text is changed to, if it is. -->
  <xsl:function name="lib:new-convention" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:if test="exists($notation:asked-for)">
      <xsl:sequence select="(notation:first-marked-up($tei) ! notation:rendering(.))[not(?same)]?to?ident"/>
    </xsl:if>
  </xsl:function>

  <!-- Says so if render-convention has nothing to work on, or gives way to the target's own convention. -->
  <xsl:function name="lib:check-rendering" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:for-each select="$notation:asked-for">
      <xsl:if test="$lib:convention-is-forced and . ne lib:target-convention($tei, ())">
        <xsl:sequence select="ts:warn('fixed-convention', 'The target has a notation of its own, so the parameter
          render-convention has no effect.', .)"/>
      </xsl:if>
      <xsl:if test="not(notation:first-marked-up($tei))">
        <xsl:sequence select="ts:warn('no-convention', 'The transcript is not parsed, so its text cannot be written in
          another convention. Name its own with the parameter convention.', .)"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

</xsl:stylesheet>
