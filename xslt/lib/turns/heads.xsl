<?xml version="1.0" encoding="UTF-8"?>
<!--
  What a line may begin with: a label, a stamp, or both. evidence.xsl decides whether it does. A head is a map of its
  parts, which make up the line in this order, and are empty if the line lacks them:

    before      a stamp before the label
    open, name  the name, and the bracket before it
    within      a stamp between the name and its colon, as in "Lea (01:23): "
    separator   all else up to the speech
    after       a stamp after the label, or the only one of a line without a label

  Its "style" is one of colon, tab, brackets, tight (Lea:yes), dash (Lea - yes), spaces (LEA   yes) and alone (a line
  with nothing but a name and a stamp, or a name in capitals).
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../subtitles/names.xsl"/>
  <xsl:include href="stamps.xsl"/>

  <xsl:variable name="turn:name-pattern" as="xs:string" static="yes"
    select="'[^\s:：\[({&lt;&quot;„“«#*/\-–—…•][^\t:：]{0,59}?'"/>

  <xsl:variable name="turn:separator-pattern" as="xs:string" static="yes"
    select="'[ &#xA0;]*[:：][ \t&#xA0;]*| *[\-–—]? *\t[ \t]*| +[\-–—] +|  +'"/>

  <!-- Its groups are a name in brackets and its separator, and else the name, a stamp and two kinds of separator. -->
  <xsl:variable name="turn:label-pattern" as="xs:string" static="yes" select="
    '^(?:\[([^\[\]:]{1,60})(\]:?(?:[ \t]+|$))|(' || $turn:name-pattern || ')'
    || '(?:([ \t]+' || $turn:stamp || ')(:[ \t]+|:?[ \t]*$)|(' || $turn:separator-pattern || ')))'"/>

  <xsl:variable name="turn:opening-stamp-pattern" as="xs:string" static="yes" select="
    '^(?:' || $turn:enclosed-stamp || ':?[ \t&#xA0;]*|' || $turn:bare-stamp || ':?(?:[ \t&#xA0;]+|$))'
    || '(?:[\-–—|][ \t&#xA0;]+)?'"/>

  <!-- What follows the two slashes with which noScribe puts a turn within another. -->
  <xsl:variable name="turn:aside-label" as="xs:string" static="yes" select="'[^\s/:][^/:]{0,30}: +'"/>

  <xsl:function name="turn:head" as="map(*)?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="before" as="xs:string" select="turn:opening-stamp($line)"/>
    <xsl:variable name="rest" as="xs:string" select="substring($line, string-length($before) + 1)"/>
    <xsl:variable name="label" as="map(*)?"
      select="if (starts-with($rest, '**')) then turn:bold-label($rest) else turn:label($rest)"/>
    <xsl:choose>
      <xsl:when test="exists($label) and $before">
        <xsl:sequence select="
          if ($label?within) then map {'after': $before} else turn:stamped($label, $before, ())"/>
      </xsl:when>
      <xsl:when test="$label?within"><xsl:sequence select="$label"/></xsl:when>
      <xsl:when test="exists($label)">
        <xsl:variable name="speech" as="xs:string" select="substring($rest, turn:length($label) + 1)"/>
        <xsl:variable name="after" as="xs:string" select="turn:opening-stamp($speech)"/>
        <xsl:sequence select="if ($after) then turn:stamped($label, (), $after) else $label"/>
      </xsl:when>
      <xsl:when test="$before and matches($rest, '^\w[^.,!?]{0,39}$') and cue:is-name($rest)">
        <xsl:sequence select="map {'before': $before, 'name': replace($rest, '\s+$', ''), 'style': 'alone'}"/>
      </xsl:when>
      <xsl:when test="$before"><xsl:sequence select="map {'after': $before}"/></xsl:when>
      <xsl:when test="$line eq upper-case($line) and matches($line, '^\p{Lu}{2}[\w .]{0,30}\s*$')">
        <xsl:sequence select="map {'name': replace($line, '\s+$', ''), 'style': 'alone'}"/>
      </xsl:when>
    </xsl:choose>
  </xsl:function>

  <!-- A long transcript has all its heads in memory, and a new map takes far less than one that map:put has made. -->
  <xsl:function name="turn:stamped" as="map(*)">
    <xsl:param name="label" as="map(*)"/>
    <xsl:param name="before" as="xs:string?"/>
    <xsl:param name="after" as="xs:string?"/>
    <xsl:sequence select="$label ! map {
      'before': $before, 'open': ?open, 'name': ?name, 'separator': ?separator, 'after': $after, 'style': ?style}"/>
  </xsl:function>

  <!-- In a shadow attribute a pattern becomes a literal, which Saxon compiles once and not at each call. -->
  <xsl:function name="turn:opening-stamp" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="stamp" as="xs:string?">
      <xsl:if test="contains('[({#&lt;0123456789', substring($text, 1, 1))">
        <xsl:analyze-string select="substring($text, 1, 80)" _regex="{{'{$turn:opening-stamp-pattern}'}}">
          <xsl:matching-substring><xsl:sequence select="."/></xsl:matching-substring>
        </xsl:analyze-string>
      </xsl:if>
    </xsl:variable>
    <xsl:sequence select="string($stamp)"/>
  </xsl:function>

  <xsl:function name="turn:label" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="substring($text, 1, 160)" _regex="{{'{$turn:label-pattern}'}}">
      <xsl:matching-substring>
        <xsl:variable name="separator" as="xs:string" select="string-join((2, 5, 6) ! regex-group(.))"/>
        <xsl:variable name="goes-on" as="xs:boolean" select="string-length() lt string-length($text)"/>
        <xsl:sequence select="map {'open': regex-group(1)[.] ! '[', 'name': string-join((1, 3) ! regex-group(.)),
          'within': regex-group(4)[.], 'separator': $separator, 'style': turn:style($separator, $goes-on)}"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <!-- As Markdown has it. -->
  <xsl:function name="turn:bold-label" as="map(*)?">
    <xsl:param name="text" as="xs:string"/>
    <xsl:analyze-string select="$text" regex="^\*\*([^*:]{{1,60}})((:\*\*|\*\*:)[ \t]*)">
      <xsl:matching-substring>
        <xsl:sequence
          select="map {'open': '**', 'name': regex-group(1), 'separator': regex-group(2), 'style': 'colon'}"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="turn:style" as="xs:string">
    <xsl:param name="separator" as="xs:string"/>
    <xsl:param name="goes-on" as="xs:boolean"/>
    <xsl:choose>
      <xsl:when test="starts-with($separator, ']')">brackets</xsl:when>
      <xsl:when test="ends-with($separator, ':') and $goes-on">tight</xsl:when>
      <xsl:when test="contains($separator, ':') or contains($separator, '：')">colon</xsl:when>
      <xsl:when test="contains($separator, '&#9;')">tab</xsl:when>
      <xsl:when test="normalize-space($separator)">dash</xsl:when>
      <xsl:when test="$goes-on and $separator">spaces</xsl:when>
      <xsl:otherwise>alone</xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="turn:length" as="xs:integer">
    <xsl:param name="head" as="map(*)?"/>
    <xsl:sequence select="string-length(string-join($head ! (?before, ?open, ?name, ?within, ?separator, ?after)))"/>
  </xsl:function>

  <xsl:function name="turn:head-stamp" as="xs:string">
    <xsl:param name="head" as="map(*)?"/>
    <xsl:sequence select="$head?before || $head?within || $head?after"/>
  </xsl:function>

  <!-- The head of a line whose label is only its first words. -->
  <xsl:function name="turn:without-label" as="map(*)?">
    <xsl:param name="head" as="map(*)?"/>
    <xsl:sequence select="if (empty($head?name)) then $head else $head?before ! map {'after': .}"/>
  </xsl:function>

  <!-- Whether a label would be a speaker's if it recurred: not "and she said: ", "Well - " or "[laughs] ". -->
  <xsl:function name="turn:may-be-speaker" as="xs:boolean" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="style" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="cue:name-words($name) ! cue:bare-words(.)"/>
    <xsl:choose>
      <xsl:when test="turn:is-field-name($name)"><xsl:sequence select="false()"/></xsl:when>
      <xsl:when test="turn:is-code($name)"><xsl:sequence select="true()"/></xsl:when>
      <xsl:when test="matches($name, '^[0-9]+\. |^[0-9]{4}')
        or $name = ($cue:clause-words, $cue:opening-words)[string-length() gt 2]">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:when test="$style eq 'brackets'">
        <xsl:sequence select="matches($name, '^\p{L}')
          and (matches($name, '^\S*[0-9]\S*$') or not(cue:is-description($name, 'brackets')))"/>
      </xsl:when>
      <xsl:when test="$style = ('colon', 'tab')">
        <xsl:sequence select="cue:is-name($name) and count($words) le 6 or count($words) le 4
          and not(exists($words[2]) and $words = ($cue:clause-words, $cue:reporting-verbs))
          and ($style eq 'colon' or matches($name, '\p{L}'))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cue:is-name($name) and count($words) le 4 and not(matches($name, '[.,;]$'))
          and not($words[1] = ($cue:opening-words, $cue:clause-words))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Such as I, B1, I., S01, BO028 or ???. -->
  <xsl:function name="turn:is-code" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="matches($name, '^([A-Z]{1,3}[0-9]*\.?|[A-Za-z]+[_\-]?[0-9]+[a-z]?|\?+)$')"/>
  </xsl:function>

  <!-- What preambles, letters, manuals and logs have before a colon. -->
  <xsl:variable name="turn:field-words" as="xs:string+" select="tokenize('
    abstract added address age attention audio bcc cc changed citation collection contact content contents copyright
    corpus created date debug description directory doi duration email encoding error example file filename fixed
    folder format from gender http https id info installation interview keywords lang language languages length licence
    license location mail media method name nb note notes occupation offset output participants path phone place
    project ps re recorded recording ref reference removed requirements rights section see session setting sex source
    speakers start status step summary tel time tip title to todo topic transcribed transcriber transcript
    transcription type url usage version video warn warning year
    alter anmerkung audiodatei aufnahme betreff datei datum dauer geschlecht hinweis lizenz ort projekt quelle sprache
    thema titel transkript transkription uhrzeit zeit
    durée fichier langue lieu objet titre archivo asunto duración fecha idioma lugar título
    data durata luogo titolo')"/>

  <xsl:function name="turn:is-field-name" as="xs:boolean" cache="yes">
    <xsl:param name="name" as="xs:string"/>
    <xsl:variable name="words" as="xs:string*" select="cue:name-words($name) ! cue:bare-words(.)"/>
    <!-- RE and TO may be somebody's initials, and "Interview partner" is a person. -->
    <xsl:sequence select="$words[1] = $turn:field-words and not(matches($name, '^[A-Z]{2}[0-9]*$'))
      and not($words = ($cue:role-words, $turn:party-words))"/>
  </xsl:function>

  <!-- What interviews call those who take part, beside $cue:role-words. -->
  <xsl:variable name="turn:party-words" as="xs:string+" select="tokenize('
    facilitator informant interviewee participant partner researcher respondent
    befragte befragter befragterin interviewerin interviewte interviewter enquêteur enquêtrice entrevistado
    entrevistada entrevistador entrevistadora')"/>

</xsl:stylesheet>
