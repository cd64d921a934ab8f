<?xml version="1.0" encoding="UTF-8"?>
<!-- What FLEx holds, and what it holds less of than lib/losses takes for granted. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:flex="urn:tei-spoken:private:flextext"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="flex:report" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="phrases" as="map(*)*"/>
    <xsl:variable name="values" as="map(*)*" select="($phrases, $phrases?parts, $phrases?parts?parts)?values"/>
    <xsl:sequence select="flex:report-annotations($tei, $phrases, $values)"/>
    <xsl:sequence select="ts:loss('lost-times', 'FLEx has times only for phrases; those within one are left out.',
      $phrases?node/..[exists(.//tei:anchor/id(lib:anchor-point(.))/@interval)]/tei:u)"/>
    <xsl:if test="not(flex:is-from-flex($tei))">
      <xsl:sequence select="flex:report-times($tei, $phrases), flex:report-lines($tei, $phrases, $values)"/>
    </xsl:if>
    <xsl:call-template name="lib:report-losses">
      <xsl:with-param name="tei" select="$tei"/>
      <xsl:with-param name="format" select="'flextext'" tunnel="yes"/>
      <xsl:with-param name="held" tunnel="yes" select="'title', 'properties', 'comments', 'media', 'speakers',
        'hierarchy', 'tier-languages', if (flex:is-from-flex($tei)) then ('languages', 'tier-types') else ()"/>
      <xsl:with-param name="languages" select="distinct-values($phrases?language)" tunnel="yes"/>
    </xsl:call-template>
  </xsl:function>

  <xsl:function name="flex:report-annotations" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="phrases" as="map(*)*"/>
    <xsl:param name="values" as="map(*)*"/>
    <xsl:variable name="parts" as="element()*" select="lib:parts($tei/tei:text/tei:body)"/>
    <xsl:variable name="unused" as="node()*" select="$phrases?words?unused?nodes except $values?nodes"/>
    <xsl:variable name="marks" as="map(*)*"
      select="if (flex:is-from-flex($tei)) then () else $phrases?words[flex:is-punctuation(?text)]"/>
    <xsl:variable name="of-marks" as="map(*)*" select="
      for $word in $marks return ($word, $word?morphemes)?values ! map:put(., 'mark', $word?text)"/>
    <xsl:variable name="accounted-for" as="node()*" select="$values?nodes, $unused, $of-marks?nodes,
      $phrases?words?values[?text eq '']?nodes, ($phrases?parts, $phrases?parts?parts)?node,
      flex:fields-in-tiers($tei)?node"/>
    <xsl:variable name="spans" as="element()*" select="
      $parts/tei:spanGrp[not(@subtype = ('notation', 'wording'))]/tei:span[normalize-space() or *]
      except $accounted-for ! (if (parent::tei:spanGrp) then . else ancestor::tei:span)"/>
    <xsl:sequence select="ts:loss('lost-annotation', 'An annotation is not of a phrase, a word or a morph, and is left
      out.', $spans[not(lib:repeats-speech(.))])"/>
    <xsl:sequence select="lib:report-leftovers($of-marks[not(flex:says-nothing(.))]?nodes/.
      ! lib:leftover(., 'lost-annotation', 'is left out, as FLEx has no annotations of punctuation'))"/>
    <xsl:sequence select="ts:loss('lost-ambiguity', 'FLEx has one analysis for a word; the others are left out.',
      $unused)"/>
    <xsl:sequence select="ts:loss('lost-extent', 'An annotation of a part of an utterance is a note on all of it.',
      $phrases?partial)"/>
  </xsl:function>

  <!-- That a mark is punctuation, and its own lemma, shows in its item. -->
  <xsl:function name="flex:says-nothing" as="xs:boolean">
    <xsl:param name="value" as="map(*)"/>
    <xsl:sequence select="$value?text = ('', 'PUNCT', 'punct', $value?mark)"/>
  </xsl:function>

  <!-- This and the next are for a transcript from elsewhere. -->
  <xsl:function name="flex:report-times" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="phrases" as="map(*)*"/>
    <xsl:variable name="timed" as="element()*" select="$phrases?node/..[exists(lib:time-at(@start))]"/>
    <xsl:sequence select="ts:warn('rounded-time', 'FLEx counts whole milliseconds; times have been rounded.',
      $timed[some $time in (@start, @end) ! lib:time-at(.) satisfies round($time, 3) ne $time]/tei:u)"/>
    <xsl:if test="$timed and not(lib:media($tei))">
      <xsl:sequence select="ts:warn('no-recording', 'The phrases have their times and speakers, but FLEx imports these
        only with a recording, and the transcript names none. The option --media gives one.', $timed[1]/tei:u)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="flex:report-lines" as="empty-sequence()">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="phrases" as="map(*)*"/>
    <xsl:param name="values" as="map(*)*"/>
    <xsl:variable name="known" as="xs:string*" select="$flex:types[not(@is-ours)]/@name, 'type'"/>
    <xsl:variable name="tiers" as="element()*" select="lib:categories($tei)[not(lib:tier-term(., 'derived'))]"/>
    <xsl:sequence select="ts:warn('guessed-language', 'The speech has no language, and is written as '
      || $flex:unlisted-language || ', FLEx''s code for an unlisted one. A tier map gives a tier its language.',
      $phrases[?language eq $flex:unlisted-language][1]?node)"/>
    <xsl:sequence select="ts:warn('guessed-language', 'Glosses or translations have no language, and are written as '
      || $flex:analysis-language || '. A tier map gives a tier its language.', $values[?is-guessed] ! head(?nodes))"/>
    <xsl:for-each-group select="$values[not(?type = $known)]" group-by="?type">
      <xsl:sequence select="ts:inform('custom-item', 'FLEx has no line for ' || lib:quoted(?type) || '. The values are
        items of that type, which its import passes over.', current-group() ! head(?nodes))"/>
    </xsl:for-each-group>
    <xsl:sequence select="ts:loss('lost-tier-names', 'FLEx knows speakers and its own lines, but not the names of
      tiers.', $tiers[not(matches(@n, $flex:tier-name) or @n = id(lib:target(@corresp))/@n)])"/>
  </xsl:function>

  <!-- The type of a tier that is named after a line of FLEx says no more than its name. -->
  <xsl:template match="tei:catDesc/tei:term[@type = 'type'][../../@n ! matches(., $flex:tier-name)]"
    mode="lib:subtract"/>

  <xsl:template match="tei:*[lib:is-event(.)][parent::tei:body or parent::tei:div or parent::tei:annotationBlock]"
    mode="lib:subtract" as="map(*)">
    <xsl:sequence select="lib:leftover(., 'lost-events', 'is left out, as FLEx has nothing between its phrases')"/>
  </xsl:template>

  <xsl:template match="tei:div[flex:is-paragraph(.)]" mode="lib:subtract" as="map(*)*">
    <xsl:apply-templates select="@* except @type, node()" mode="#current"/>
  </xsl:template>

  <xsl:template match="tei:notesStmt/tei:note[flex:is-field(.)]/@xml:lang | tei:u/@xml:lang" mode="lib:subtract"/>

  <!-- A language of the transcript is written if its speech is in it. -->
  <xsl:template match="tei:langUsage/tei:language" mode="lib:subtract" as="map(*)*">
    <xsl:param name="languages" as="xs:string*" tunnel="yes"/>
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:next-match>
      <xsl:with-param name="held" select="$held, if (@ident = $languages) then 'languages' else ()" tunnel="yes"/>
    </xsl:next-match>
  </xsl:template>

</xsl:stylesheet>
