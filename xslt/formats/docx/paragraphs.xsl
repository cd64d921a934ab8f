<?xml version="1.0" encoding="UTF-8"?>
<!--
  From Word's body to paragraphs, and from these to the lines of lib/turns. Word cuts even one word into several runs,
  so nothing is matched before they have been joined.

    <paragraph><run rend="bold">Lea</run><run rend="">: Da</run><break/><remark tier="comments">…</remark></paragraph>

  A paragraph may also hold "heading" or "row", and a "lost" for each thing that is not read.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:docx="urn:tei-spoken:private:docx"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
  xmlns:ts="urn:tei-spoken"
  xmlns:turn="urn:tei-spoken:private:turns"
  xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Turns the elements of a Word document into paragraphs of runs. A rule that returns nothing leaves an
    element out, and one that returns a "run" element gives it that text.</xd:desc></xd:doc>
  <xsl:mode name="ts:from-docx" on-no-match="deep-skip"/>

  <xsl:template match="*" mode="ts:from-docx" priority="-1" as="element()">
    <lost what="The element {name()}"/>
  </xsl:template>

  <xsl:template match="w:p" mode="ts:from-docx" as="element(paragraph)">
    <xsl:param name="styles" as="map(xs:string, element(w:style))" tunnel="yes"/>
    <xsl:variable name="lineage" as="element(w:style)*" select="docx:lineage(w:pPr[1]/w:pStyle[1]/@w:val, $styles)"/>
    <paragraph>
      <xsl:if test="$lineage/w:name/@w:val ! starts-with(lower-case(.), 'heading') = true()">
        <heading/>
      </xsl:if>
      <xsl:if test="((w:pPr, $lineage ! w:pPr) ! w:numPr/w:numId)[1]/@w:val != '0'">
        <lost what="The automatic number or bullet of a paragraph"/>
      </xsl:if>
      <xsl:apply-templates select="*" mode="#current">
        <xsl:with-param name="inherited" select="$lineage ! w:rPr" tunnel="yes"/>
      </xsl:apply-templates>
    </paragraph>
  </xsl:template>

  <xsl:template match="w:r" mode="ts:from-docx" as="element()*">
    <xsl:param name="styles" as="map(xs:string, element(w:style))" tunnel="yes"/>
    <xsl:param name="inherited" as="element(w:rPr)*" tunnel="yes"/>
    <xsl:variable name="own" as="element(w:rPr)*"
      select="w:rPr, w:rPr[1]/w:rStyle[1] ! docx:lineage(@w:val, $styles)[not(docx:is-link-style(.))] ! w:rPr"/>
    <xsl:apply-templates select="*" mode="#current">
      <xsl:with-param name="rend" select="if ($own or $inherited) then docx:rend(($own, $inherited)) else ''"
        tunnel="yes"/>
    </xsl:apply-templates>
    <xsl:if test="$own and w:t[normalize-space()]">
      <xsl:sequence select="docx:lost-styles($own)"/>
    </xsl:if>
  </xsl:template>

  <xsl:variable name="docx:characters" as="map(xs:string, xs:string)"
    select="map {'tab': '&#9;', 'ptab': '&#9;', 'noBreakHyphen': '-'}"/>

  <xsl:template match="w:t | w:tab | w:ptab | w:noBreakHyphen" mode="ts:from-docx" as="element(run)">
    <xsl:param name="rend" as="xs:string" select="''" tunnel="yes"/>
    <run rend="{$rend}">{($docx:characters(local-name()), translate(., '&#10;&#13;', '  '))[1]}</run>
  </xsl:template>

  <xsl:template match="w:br | w:cr" mode="ts:from-docx" as="element(break)">
    <break/>
  </xsl:template>

  <xsl:template match="w:footnoteReference | w:endnoteReference | w:commentReference" mode="ts:from-docx"
    as="element()">
    <xsl:param name="remarks" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="kind" as="xs:string" select="substring-before(local-name(), 'Reference')"/>
    <xsl:variable name="text" as="xs:string?" select="$remarks($kind || ' ' || @w:id)"/>
    <xsl:choose>
      <xsl:when test="exists($text)"><remark tier="{$kind}s">{$text}</remark></xsl:when>
      <xsl:otherwise><lost what="A {$kind} whose part of the document is missing"/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

  <!-- These only hold others. A tracked change is read as if it had been accepted. -->
  <xsl:template mode="ts:from-docx" as="element()*" match="w:hyperlink | w:ins | w:moveTo | w:smartTag | w:sdt
    | w:sdtContent | w:customXml | w:fldSimple | w:dir | w:bdo | mc:AlternateContent | mc:Choice[1]">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="w:hyperlink[@*:id] | w:fldSimple[contains(@w:instr, 'HYPERLINK')]
    | w:instrText[contains(., 'HYPERLINK')]" mode="ts:from-docx" priority="1" as="element()+">
    <lost what="The address of a link"/>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="w:ruby" mode="ts:from-docx" as="element()*">
    <xsl:apply-templates select="w:rubyBase/*" mode="#current"/>
    <remark tier="ruby">{w:rt ! docx:plain-text(.)}</remark>
  </xsl:template>

  <xsl:template match="w:del" mode="ts:from-docx" as="element(lost)">
    <lost what="Text that a tracked change deletes"/>
  </xsl:template>

  <xsl:template match="w:drawing | w:pict | w:object" mode="ts:from-docx" as="element()*">
    <xsl:for-each select=".//w:txbxContent[not(ancestor::mc:Fallback)]">
      <remark tier="text boxes">{docx:plain-text(.)}</remark>
    </xsl:for-each>
    <xsl:on-empty><lost what="A picture or other object"/></xsl:on-empty>
  </xsl:template>

  <xsl:template match="w:sym" mode="ts:from-docx" as="element(lost)">
    <lost what="A sign from the font {@w:font}, which has no place in Unicode,"/>
  </xsl:template>

  <!-- Layout. -->
  <xsl:template mode="ts:from-docx" match="w:pPr | w:rPr | w:sectPr | w:sdtPr | w:sdtEndPr | w:smartTagPr
    | w:customXmlPr | w:tcPr | w:lastRenderedPageBreak | w:softHyphen | mc:Fallback"/>

  <!-- The editor's marks. -->
  <xsl:template mode="ts:from-docx" match="w:proofErr | w:bookmarkStart | w:bookmarkEnd | w:commentRangeStart
    | w:commentRangeEnd | w:permStart | w:permEnd"/>

  <!-- Moved text also stands in its new place, and the result of a field in runs of its own. -->
  <xsl:template mode="ts:from-docx" match="w:moveFrom | w:moveFromRangeStart | w:moveFromRangeEnd | w:moveToRangeStart
    | w:moveToRangeEnd | w:fldChar | w:instrText"/>

  <!-- The paragraphs for one child of the body. -->
  <xsl:function name="docx:paragraphs" as="element(paragraph)*">
    <xsl:param name="element" as="element()"/>
    <xsl:apply-templates select="$element" mode="docx:paragraphs"/>
  </xsl:function>

  <xsl:mode name="docx:paragraphs" on-no-match="fail"/>

  <xsl:template match="paragraph" mode="docx:paragraphs" as="element(paragraph)">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="*" mode="docx:paragraphs" as="element(paragraph)">
    <paragraph><xsl:sequence select="."/></paragraph>
  </xsl:template>

  <xsl:function name="docx:lines" as="map(*)*">
    <xsl:param name="paragraph" as="element(paragraph)"/>
    <xsl:param name="number" as="xs:integer"/>
    <xsl:variable name="lines" as="map(*)*">
      <xsl:for-each-group select="$paragraph/(run | break)" group-ending-with="break">
        <xsl:variable name="runs" as="element(run)*" select="current-group()[self::run]"/>
        <xsl:variable name="above" as="element()?" select="preceding-sibling::break[1]"/>
        <xsl:variable name="after-blank" as="xs:boolean" select="not($above/preceding-sibling::*[1]/self::run)"/>
        <xsl:variable name="styles" as="map(*)*"
          select="if ($runs/@rend != '') then docx:styles-by-place($runs) else ()"/>
        <xsl:sequence select="turn:line(string-join($runs), $number, $after-blank) ! docx:with(., 'styles', $styles)"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:sequence select="head($lines) ! docx:with(., 'extras', $paragraph/(remark | heading | row)), tail($lines)"/>
  </xsl:function>

  <!-- Most lines have nothing to add, and even an empty entry takes room. -->
  <xsl:function name="docx:with" as="map(*)">
    <xsl:param name="line" as="map(*)"/>
    <xsl:param name="key" as="xs:string"/>
    <xsl:param name="value" as="item()*"/>
    <xsl:sequence select="if (exists($value)) then map:put($line, $key, $value) else $line"/>
  </xsl:function>

  <!-- Each stretch of a line as a map of its "rend", and of the characters "from" and "to" which it reaches. -->
  <xsl:function name="docx:styles-by-place" as="map(*)*">
    <xsl:param name="runs" as="element(run)*"/>
    <xsl:variable name="stretches" as="map(*)*">
      <xsl:for-each-group select="$runs[string()]" group-adjacent="string(@rend)">
        <xsl:sequence select="
          map {'rend': current-grouping-key(), 'length': string-length(string-join(current-group()))}"/>
      </xsl:for-each-group>
    </xsl:variable>
    <xsl:iterate select="$stretches">
      <xsl:param name="from" as="xs:integer" select="0"/>
      <xsl:sequence select="map {'rend': ?rend, 'from': $from, 'to': $from + ?length}"/>
      <xsl:next-iteration>
        <xsl:with-param name="from" select="$from + ?length"/>
      </xsl:next-iteration>
    </xsl:iterate>
  </xsl:function>

</xsl:stylesheet>
