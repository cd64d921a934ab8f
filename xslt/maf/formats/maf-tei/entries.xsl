<?xml version="1.0" encoding="UTF-8"?>
<!--
  The shape of Figure 27: tokens in a paragraph, word-forms in a spanGrp, and after these a feature structure for each
  word-form and an entry for each lemma.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xpath-default-namespace="http://www.iso.org/ns/MAF"
  xmlns:maf="urn:tei-spoken:private:maf"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="order.xsl"/>

  <!-- A user's rule may leave a word-form out, so only the structures and entries that a span names are written. -->
  <xsl:template name="maf:body" as="node()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="text" as="document-node()">
      <xsl:document>
        <xsl:call-template name="maf:tokens-and-spans">
          <xsl:with-param name="maf" select="$maf"/>
        </xsl:call-template>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$text/node()"/>
    <xsl:for-each select="$maf//wordForm[maf:structure-id(.) ! key('maf:pointing', '#' || ., $text)]">
      <xsl:call-template name="maf:structure"/>
      <xsl:sequence select="$maf:line"/>
    </xsl:for-each>
    <xsl:for-each select="maf:lemmas($maf)[key('maf:pointing', '#' || maf:entry-ids($maf)(.), $text)]">
      <entry>
        <xsl:attribute name="xml:id" select="maf:entry-ids($maf)(.)"/>
        <form type="lemma"><orth>{.}</orth></form>
      </entry>
      <xsl:sequence select="$maf:line"/>
    </xsl:for-each>
  </xsl:template>

  <xsl:key name="maf:pointing" match="tei:span" use="(@ana, @corresp) ! tokenize(.)[starts-with(., '#maf.')]"/>

  <xsl:template name="maf:tokens-and-spans" as="node()*">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:variable name="interleaved" as="xs:boolean" select="maf:is-interleaved($maf)"/>
    <xsl:variable name="items" as="node()*" select="
      if ($interleaved) then ($maf/token, $maf/(wordForm | wfAlt)) else $maf/(* except tagset | comment())"/>
    <!-- TEI wants a paragraph in every body. -->
    <xsl:if test="not($items[maf:container(.) eq 'p'])">
      <p/>
    </xsl:if>
    <xsl:for-each-group select="$items" group-adjacent="maf:container(.)">
      <xsl:choose>
        <xsl:when test="current-grouping-key() eq 'p'">
          <p>
            <xsl:if test="$interleaved">
              <xsl:attribute name="rend" select="'interleaved'"/>
            </xsl:if>
            <xsl:apply-templates select="current-group()" mode="maf:lines"/>
            <xsl:sequence select="$maf:line"/>
          </p>
        </xsl:when>
        <xsl:when test="current-grouping-key() eq 'spanGrp'">
          <spanGrp type="wordForm">
            <xsl:apply-templates select="current-group()" mode="maf:lines"/>
            <xsl:sequence select="$maf:line"/>
          </spanGrp>
        </xsl:when>
        <xsl:otherwise><xsl:apply-templates select="current-group()" mode="maf:lines"/></xsl:otherwise>
      </xsl:choose>
      <xsl:sequence select="$maf:line"/>
    </xsl:for-each-group>
  </xsl:template>

  <!-- A wfAlt is a spanGrp itself, and a comment stays with what is in front of it. -->
  <xsl:function name="maf:container" as="xs:string">
    <xsl:param name="item" as="node()"/>
    <xsl:variable name="element" as="element()?" select="$item/(self::*, self::comment()/preceding-sibling::*[1])"/>
    <xsl:sequence select="if ($element/self::wordForm) then 'spanGrp' else if ($element/self::wfAlt) then '' else 'p'"/>
  </xsl:function>

  <!-- The attributes of a word-form's span, and the content that stays in it. -->
  <xsl:template name="maf:analysis" as="node()*">
    <xsl:context-item as="element(wordForm)" use="required"/>
    <xsl:variable name="structure" as="xs:string?" select="maf:structure-id(.)"/>
    <xsl:variable name="entry" as="xs:string?"
      select="for $maf in ancestor::maf return @lemma ! maf:entry-ids($maf)(.)"/>
    <xsl:sequence select="maf:named(.)"/>
    <xsl:if test="$structure">
      <xsl:attribute name="ana" select="@tag, '#' || $structure"/>
    </xsl:if>
    <xsl:if test="$entry">
      <xsl:attribute name="corresp" select="@entry, '#' || $entry"/>
    </xsl:if>
    <xsl:sequence select="maf:own-description(if ($entry) then maf:unnamed(.) except @lemma else maf:unnamed(.))"/>
    <xsl:apply-templates select="if ($structure) then (* except fs) | comment() else * | comment()" mode="ts:write"/>
  </xsl:template>

  <xsl:template name="maf:structure" as="element(tei:fs)">
    <xsl:context-item as="element(wordForm)" use="required"/>
    <xsl:variable name="written" as="element()*">
      <xsl:apply-templates select="fs" mode="ts:write"/>
    </xsl:variable>
    <fs>
      <xsl:attribute name="xml:id" select="maf:structure-id(.)"/>
      <xsl:sequence select="$written/@*"/>
      <xsl:for-each select="@lemma">
        <f name="lemma"><string>{.}</string></f>
      </xsl:for-each>
      <xsl:sequence select="$written/node()"/>
    </fs>
  </xsl:template>

  <!--
    A structure that has an id of its own stays in its span, since the reader would take it for part of a library.
  -->
  <xsl:function name="maf:structure-id" as="xs:string?">
    <xsl:param name="word-form" as="element(wordForm)"/>
    <xsl:sequence select="$word-form/ancestor::maf ! maf:structure-ids(.)(generate-id($word-form))"/>
  </xsl:function>

  <xsl:function name="maf:structure-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="map:merge(
      $maf//wordForm[@lemma or fs][not(fs/@xml:id or fs[2])] ! map:entry(generate-id(), 'maf.fs.' || position()))"/>
  </xsl:function>

  <xsl:function name="maf:lemmas" as="xs:string*" cache="yes">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="distinct-values($maf//wordForm/@lemma)"/>
  </xsl:function>

  <xsl:function name="maf:entry-ids" as="map(xs:string, xs:string)" cache="yes">
    <xsl:param name="maf" as="element(maf)"/>
    <xsl:sequence select="map:merge(maf:lemmas($maf) ! map:entry(., 'maf.entry.' || position()))"/>
  </xsl:function>

</xsl:stylesheet>
