<?xml version="1.0" encoding="UTF-8"?>
<!--
  Labels that speech itself may look like, so that only the rest of the file (evidence.xsl) can make them names. Each
  has the parts of any label (labels.xsl), and one of these as its "style":

    enclosed   [Tom] me too, (Tom) me too
    dashed     TOM - me too, Tom | me too, Tom> me too
    tight      Tom:me too
    odd        <Tom> me too, [00:12] Tom: me too; this is never parted from its line, and has an empty name
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:cue="urn:tei-spoken:private:subtitles"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="names.xsl"/>

  <!-- The brackets of each form of label. -->
  <xsl:variable name="cue:brackets" as="map(xs:string, xs:string)"
    select="map {'brackets': '[]', 'parentheses': '()', 'wide-parentheses': '（）', 'lenticular': '【】'}"/>

  <!-- Its groups are the lead, the tags, a name with its brackets, any other name, and what follows either. -->
  <xsl:variable name="cue:loose-pattern" as="xs:string" static="yes" select="$cue:lead-pattern
    || '(?:(\[[^\[\]]{1,60}\]|\([^()]{1,60}\)|（[^（）]{1,60}）|【[^【】]{1,60}】)((?:&lt;/[a-zA-Z]+>)*[ \t]*)'
    || '|([^:&lt;>\s][^:&lt;>]{0,40}?)((?:&lt;/[a-zA-Z]+>)*(?: (?:--?|[–—|]) | ?(?:>|&amp;gt;)+ |[﹕∶] ?|:)))'"/>

  <!-- Most lines have none of these signs, and are spared the long pattern. -->
  <xsl:function name="cue:may-have-loose-label" as="xs:boolean">
    <xsl:param name="text" as="xs:string"/>
    <xsl:sequence select="translate($text, '[(（【:﹕∶-–—|>;&lt;', '') ne $text
      and matches($text, '[\[(（【:﹕∶]|[\-–—|>;] |&lt;[A-Z]')"/>
  </xsl:function>

  <xsl:function name="cue:loose-label" as="map(xs:string, xs:string)?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:if test="cue:may-have-loose-label($line)">
      <xsl:variable name="label" as="map(*)?" select="cue:parted-loose-label($line)"/>
      <xsl:variable name="is-odd" as="xs:boolean"
        select="cue:has-odd-label($line) or empty($label) and cue:has-label-after-sound($line)"/>
      <xsl:sequence select="if ($is-odd) then map {'style': 'odd', 'name': ''} else $label"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="cue:parted-loose-label" as="map(xs:string, xs:string)?">
    <xsl:param name="line" as="xs:string"/>
    <xsl:analyze-string select="$line" _regex="{{'{$cue:loose-pattern}'}}">
      <xsl:matching-substring>
        <xsl:variable name="enclosed" as="xs:string" select="regex-group(3)"/>
        <xsl:variable name="colon" as="xs:string" select="regex-group(4) || regex-group(6)"/>
        <xsl:variable name="ends-tags" as="xs:boolean" select="contains($colon, '&lt;')"/>
        <xsl:variable name="signs" as="xs:string" select="replace($enclosed, '^(.).*(.)$', '$1$2', 's')"/>
        <xsl:variable name="label" as="map(*)">
          <xsl:map>
            <xsl:map-entry key="'lead'" select="regex-group(1) || (if ($ends-tags) then regex-group(2) else '')"/>
            <xsl:map-entry key="'tags'" select="if ($ends-tags) then '' else regex-group(2)"/>
            <xsl:map-entry key="'name'"
              select="substring($enclosed, 2, string-length($enclosed) - 2) || regex-group(5)"/>
            <xsl:map-entry key="'form'" select="(map:keys($cue:brackets)[$cue:brackets(.) eq $signs], 'plain')[1]"/>
            <xsl:map-entry key="'colon'" select="$colon"/>
            <xsl:map-entry key="'speech'" select="substring($line, string-length() + 1)"/>
            <xsl:map-entry key="'style'"
              select="if ($enclosed) then 'enclosed' else if (ends-with($colon, ':')) then 'tight' else 'dashed'"/>
          </xsl:map>
        </xsl:variable>
        <xsl:sequence select="$label[cue:may-name-somebody(.)]"/>
      </xsl:matching-substring>
    </xsl:analyze-string>
  </xsl:function>

  <xsl:function name="cue:may-name-somebody" as="xs:boolean">
    <xsl:param name="label" as="map(*)"/>
    <xsl:variable name="words" as="xs:string*" select="cue:bare-words($label?name)"/>
    <xsl:choose>
      <xsl:when test="cue:is-address($label?name)"><xsl:sequence select="$label?style ne 'tight'"/></xsl:when>
      <xsl:when test="$label?style eq 'enclosed'">
        <xsl:sequence select="$label?form eq 'brackets' and matches($label?name, '^[0-9]{1,2}$')
          or matches($label?name, '^\p{L}') and not(cue:is-description($label?name, $label?form))"/>
      </xsl:when>
      <!-- Not 10:30, a web address, "Lehrer:innen" or the lengthening in "SO:N". -->
      <xsl:when test="$label?style eq 'tight' and matches($label?speech, '^([\W0-9]|in(nen)?(\W|$)|\w(\W\W|$)|$)')">
        <xsl:sequence select="false()"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cue:is-name($label?name) and count($words) le 4
          and not($words[1] = ($cue:opening-words, $cue:clause-words))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Zoom shows these for somebody who gave no name, and hides some digits of a number. -->
  <xsl:function name="cue:is-address" as="xs:boolean">
    <xsl:param name="name" as="xs:string"/>
    <xsl:sequence select="matches($name, '^([^\s@]+@[^\s@]+\.\w+|[+(]*([0-9*#][ ().\-]*){7,})$')"/>
  </xsl:function>

  <xsl:function name="cue:has-label-after-sound" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="rest" as="xs:string" select="replace($line, '^((\[[^\[\]]*\]|\([^()]*\)) *)', '')"/>
    <xsl:sequence select="$rest ne $line and exists(cue:parted-loose-label($rest)[?style eq 'enclosed'][?speech])"/>
  </xsl:function>

  <!-- A name in angle brackets, beside an address or a time, after a styled >>, or in capitals before another sign. -->
  <xsl:function name="cue:has-odd-label" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="'\p{Lu}[\w .''\-]{1,40}'"/>
    <xsl:variable name="time" as="xs:string" select="'[\[(]?[0-9]+(:[0-9]{2})+[\])]?'"/>
    <xsl:variable name="forms" as="xs:string+">
      <xsl:sequence select="'^' || $name || '(&lt;|&amp;lt;)\S+@\S+: '"/>
      <xsl:sequence select="'^(' || $time || ' ' || $name || '|' || $name || ' ' || $time || '): '"/>
      <xsl:sequence select="'^(&lt;[^&lt;>]*>)+>> ?' || $name || ': '"/>
      <xsl:sequence select="'^\p{Lu}{3}\p{Lu}*[;\-–—] \w?\p{Ll}'"/>
    </xsl:variable>
    <xsl:sequence select="
      matches($line, '^(&lt;|&amp;lt;)\p{Lu}\p{Ll}[\w ]*(>|&amp;gt;):? ') and not(starts-with($line, '&lt;Font'))
      or (some $form in $forms satisfies matches($line, $form))"/>
  </xsl:function>

</xsl:stylesheet>
