<?xml version="1.0" encoding="UTF-8"?>
<!--
  Where each thing that is said about a word-form goes in its row. A cell is a map of a "column" and a "text"; a column
  has the texts of all its cells. In a sentence that is $verbatim, tags and features stay in the columns that they had.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The texts by column. "misc" has its items one by one. -->
  <xsl:function name="ud:analysis" as="map(xs:string, xs:string*)">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:variable name="features" as="element()*" select="$word-form/fs/*"/>
    <xsl:variable name="values" as="node()*" select="$features ! (symbol/@value, string)[1]"/>
    <xsl:variable name="is-flat" as="xs:boolean"
      select="count($values) eq count($features) and not($verbatim or $word-form/(@tag or wordForm or fs/@feats))"/>
    <xsl:sequence select="
      if ($is-flat) then ud:flat-analysis($word-form/@lemma, $features ! string(@name), $values ! string())
      else ud:by-column((ud:cells($word-form, $verbatim), ud:morpheme-cells($word-form)), $verbatim)"/>
  </xsl:function>

  <!-- Most word-forms have only features with one value each, and the same ones recur. -->
  <xsl:function name="ud:flat-analysis" as="map(xs:string, xs:string*)" cache="yes">
    <xsl:param name="lemma" as="xs:string?"/>
    <xsl:param name="names" as="xs:string*"/>
    <xsl:param name="values" as="xs:string*"/>
    <xsl:variable name="cells" as="map(*)*" select="for-each-pair($names, $values, ud:feature-cells(?, ?, false()))"/>
    <xsl:sequence select="ud:by-column(($lemma ! ud:cell('lemma', .), $cells), false())"/>
  </xsl:function>

  <xsl:function name="ud:by-column" as="map(xs:string, xs:string*)">
    <xsl:param name="cells" as="map(*)*"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:map>
      <xsl:for-each-group select="if ($verbatim) then $cells else ud:with-tags-placed($cells)" group-by="?column">
        <xsl:map-entry key="current-grouping-key()" select="
          if (?column eq 'misc') then ud:misc-items(current-group()) else string-join(current-group()?text, '|')"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A tagger hands back the items that we made. Those that are given in a feature "misc" win. -->
  <xsl:function name="ud:misc-items" as="xs:string*">
    <xsl:param name="cells" as="map(*)*"/>
    <xsl:variable name="given" as="xs:string*" select="$cells[?is-given] ! substring-before(?text, '=')"/>
    <xsl:sequence select="$cells[?is-given or not(substring-before(?text, '=') = $given)]?text"/>
  </xsl:function>

  <xsl:function name="ud:cell" as="map(xs:string, xs:string)">
    <xsl:param name="column" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="map {'column': $column, 'text': $text}"/>
  </xsl:function>

  <!-- An item of MISC. Its name begins with a capital, as those of UD do. -->
  <xsl:function name="ud:item" as="xs:string">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="ud:capitalised($name) || '=' || translate(normalize-space($value), '|', '/')"/>
  </xsl:function>

  <xsl:function name="ud:capitalised" as="xs:string" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="upper-case(substring($name, 1, 1)) || replace(substring($name, 2), '[\s|=]', '_')"/>
  </xsl:function>

  <xsl:function name="ud:cells" as="map(*)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:if test="$word-form/@lemma">
      <xsl:sequence select="ud:cell('lemma', $word-form/@lemma)"/>
    </xsl:if>
    <xsl:if test="$word-form/@tag">
      <xsl:sequence select="ud:tag-cells(string($word-form/@tag), root($word-form), $verbatim)"/>
    </xsl:if>
    <xsl:sequence select="ud:flattened($word-form/fs, '', 8) ! ud:feature-cells(?name, ?value, $verbatim)"/>
  </xsl:function>

  <!-- What a tagset declares is grammar, whatever its names. A tag that none declares is a tag of the language. -->
  <xsl:function name="ud:tag-cells" as="map(*)*" cache="yes">
    <xsl:param name="tags" as="xs:string"/>
    <xsl:param name="root" as="node()"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:for-each select="tokenize($tags)">
      <xsl:variable name="own" as="element()?" select="key('ud:identified', lib:target(.), $root)[1]"/>
      <xsl:variable name="definition" as="element()?"
        select="if ($own) then $own else maf:definition(., $root/*, maf:external-tagset($root))"/>
      <xsl:for-each select="ud:flattened($definition, '', 8)">
        <xsl:sequence select="
          if (map:contains($ud:feature-columns, ?name) or ?name = ('feats', 'msd', 'gloss'))
          then ud:feature-cells(?name, ?value, $verbatim) else ud:cell('feats', ud:in-feats(.))"/>
      </xsl:for-each>
      <xsl:if test="not($definition)">
        <xsl:sequence select="ud:cell('xpos', lib:target(.))"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <xsl:function name="ud:feature-cells" as="map(*)*" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="verbatim" as="xs:boolean"/>
    <xsl:apply-templates select="map {'name': $name, 'value': $value, 'verbatim': $verbatim}" mode="ud:cell"/>
  </xsl:function>

  <xsl:mode name="ud:cell" on-no-match="fail"/>

  <xsl:template match="." mode="ud:cell">
    <xsl:sequence select="ud:cell('misc', ud:item(?name, ?value))"/>
  </xsl:template>

  <xsl:template match=".[?name = ('pos', 'upos', 'partOfSpeech', 'xpos', 'lemma', 'head', 'deprel', 'deps')]"
    mode="ud:cell">
    <xsl:sequence select="ud:cell($ud:feature-columns(?name), ?value)"/>
  </xsl:template>

  <xsl:template match=".[?name eq 'id' and matches(?value, '^[0-9]+(\.[0-9]+)?$')]" mode="ud:cell">
    <xsl:sequence select="ud:cell(?name, ?value)"/>
  </xsl:template>

  <xsl:template match=".[starts-with(?name, 'column.')]" mode="ud:cell">
    <xsl:sequence select="ud:cell(?name, ?value)"/>
  </xsl:template>

  <!-- An analyser's own sign for no value. -->
  <xsl:template match=".[?value eq '_' and not(?verbatim)]" mode="ud:cell" priority="2"/>

  <xsl:template match=".[?name eq 'misc']" mode="ud:cell">
    <xsl:sequence select="tokenize(?value, '\|') ! map {'column': 'misc', 'text': ., 'is-given': true()}"/>
  </xsl:template>

  <xsl:template match=".[?name = ('feats', 'msd') and (?verbatim or ud:are-features(?value))]" mode="ud:cell">
    <xsl:sequence select="ud:cell('feats', ?value)"/>
  </xsl:template>

  <xsl:template match=".[ud:is-grammatical(?name) and not(matches(?value, '\s'))]" mode="ud:cell" priority="0.5">
    <xsl:sequence select="ud:cell('feats', ud:in-feats(.))"/>
  </xsl:template>

  <!-- A feature of UD's kind, or one of those that UD and Annex C share, such as "number" or "grammaticalGender". -->
  <xsl:function name="ud:is-grammatical" as="xs:boolean" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="known" as="element()+" select="$ud:categories[@name ne 'pos']"/>
    <xsl:sequence select="
      ud:are-features(ud:name-in-feats($name) || '=_') or $name = ($known/@category, $known/lower-case(@name))"/>
  </xsl:function>

  <!-- UPOS has one of UD's tags, and XPOS all others. A word with two tagsets may name them either way round. -->
  <xsl:function name="ud:with-tags-placed" as="map(*)*">
    <xsl:param name="cells" as="map(*)*"/>
    <xsl:variable name="named" as="map(*)*" select="$cells[?column eq 'upos']"/>
    <xsl:choose>
      <xsl:when test="empty($named) or count($named) eq 1 and $named?text = $ud:universal-tags">
        <xsl:sequence select="$cells"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="tags" as="xs:string+" select="$named?text, $cells[?column eq 'xpos']?text"/>
        <xsl:variable name="universal" as="xs:string?" select="$tags[. = $ud:universal-tags][1]"/>
        <xsl:sequence select="$universal ! ud:cell('upos', .), $tags[not(. = $universal)] ! ud:cell('xpos', .)"/>
        <xsl:sequence select="$cells[not(?column = ('upos', 'xpos'))]"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

</xsl:stylesheet>
