<?xml version="1.0" encoding="UTF-8"?>
<!-- From a word-form's features, compact or full, to the columns of CoNLL-U and CoNLL-UL. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:ud="urn:tei-spoken:private:ud"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:key name="ud:identified" match="*[@xml:id]" use="@xml:id"/>

  <xsl:function name="ud:named" as="element()*">
    <xsl:param name="pointers" as="attribute()?"/>
    <xsl:sequence select="tokenize($pointers) ! key('ud:identified', lib:target(.), root($pointers))[1]"/>
  </xsl:function>

  <!-- Each feature as [name, value]. A tag that the document does not declare is taken for a tag of the language. -->
  <xsl:function name="ud:read-features" as="array(xs:string)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="unknown" as="xs:string*"
      select="tokenize($word-form/@tag) ! lib:target(.)[not(key('ud:identified', ., root($word-form)))]"/>
    <xsl:sequence select="(ud:named($word-form/@tag), $word-form/fs) ! ud:flattened(., '', 8),
      ['xpos', string-join($unknown, '|')][exists($unknown)]"/>
  </xsl:function>

  <!--
    A nested feature has the names of those above it in front. The depth is limited, as pointers may form a circle.
  -->
  <xsl:function name="ud:flattened" as="array(xs:string)*">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="path" as="xs:string"/>
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:variable name="value" as="element()?" select="$part/self::f ! (*, ud:named(@fVal))[1]"/>
    <xsl:sequence select="$part[$depth gt 0] ! (
      if (self::fs) then (ud:named(@feats), f) ! ud:flattened(., $path, $depth - 1)
      else if ($value/self::fs) then ud:flattened($value, $path || @name || '_', $depth - 1)
      else if (self::f) then [$path || @name, if ($value) then ud:value-text($value) else string()]
      else ['xpos', ud:value-text(.)])"/>
  </xsl:function>

  <xsl:function name="ud:value-text" as="xs:string">
    <xsl:param name="value" as="element()"/>
    <xsl:sequence select="$value ! (if (*) then string-join(* ! ud:value-text(.), ',') else string((@value, .)[1]))"/>
  </xsl:function>

  <!-- The columns upos, xpos, feats, head, deprel, deps, misc, anchors and id, as far as they have values. -->
  <xsl:function name="ud:columns" as="map(xs:string, xs:string)">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:map>
      <xsl:for-each-group select="ud:read-features($word-form)" group-by="
        if (?1 = ('pos', 'upos', 'partOfSpeech')) then 'upos'
        else if (?1 = ('xpos', 'head', 'deprel', 'deps', 'misc', 'anchors', 'id', 'lemma')) then ?1 else 'feats'">
        <xsl:map-entry key="current-grouping-key()" select="string-join(current-group() ! (
          if (current-grouping-key() ne 'feats' or ?1 = ('feats', 'msd')) then ?2
          else replace(?1, '^([A-Z][^.]*)\.([a-z0-9]+)$', '$1[$2]') || '=' || translate(?2, '|', '/')), '|')"/>
      </xsl:for-each-group>
    </xsl:map>
  </xsl:function>

  <!-- A field holds no tab or line break, and is never empty. -->
  <xsl:function name="ud:field" as="xs:string">
    <xsl:param name="value" as="xs:string?"/>
    <xsl:sequence select="if ($value) then translate($value, '&#9;&#10;&#13;', '   ') else '_'"/>
  </xsl:function>

  <xsl:function name="ud:token-text" as="xs:string">
    <xsl:param name="token" as="element(token)"/>
    <xsl:sequence select="string(($token[string()], $token/@form)[1])"/>
  </xsl:function>

  <xsl:function name="ud:is-joined" as="xs:boolean">
    <xsl:param name="token" as="element(token)"/>
    <xsl:param name="next" as="element(token)?"/>
    <xsl:sequence select="$token/@join = ('right', 'both') or $next/@join = ('left', 'both', 'overlap')"/>
  </xsl:function>

  <xsl:function name="ud:tokens-of" as="element(token)*">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:variable name="own" as="element(token)*" select="ud:named($word-form/@tokens)[self::token], $word-form/token"/>
    <xsl:sequence select="if ($own) then $own else $word-form/wordForm/ud:tokens-of(.)"/>
  </xsl:function>

  <xsl:function name="ud:report-scores" as="empty-sequence()">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="ts:loss('lost-scores', 'The target has no place for the scores and times of a transition.',
      $maf/fsm/transition[@* except (@source, @target)])"/>
  </xsl:function>

  <xsl:function name="ud:report-details" as="empty-sequence()">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="
      ts:loss('lost-compound', 'The target has no place for the parts of a compound word-form.',
        $maf//wordForm[wordForm]),
      ts:loss('lost-entry', 'The target has no place for links to a lexicon.', $maf//wordForm[@entry]),
      ts:loss('lost-token-details',
        'The target has no place for the form, transcription or transliteration of a token.',
        $maf//token[@phonetic or @transcription or @transliteration or @form and string()])"/>
  </xsl:function>

</xsl:stylesheet>
