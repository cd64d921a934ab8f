<?xml version="1.0" encoding="UTF-8"?>
<!-- The elements of a header that only hold others, with what TEI demands of their content, and their layout. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:meta="urn:tei-spoken:private:metadata"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:variable name="meta:containers" as="xs:string+" select="tokenize('
    teiHeader fileDesc titleStmt publicationStmt availability notesStmt sourceDesc recordingStmt recording encodingDesc
    appInfo classDecl profileDesc langUsage particDesc listPerson person langKnowledge settingDesc setting')"/>

  <xsl:variable name="meta:bare-header" as="element(tei:teiHeader)">
    <teiHeader>
      <fileDesc>
        <titleStmt><title/></titleStmt>
        <publicationStmt><p/></publicationStmt>
        <sourceDesc><p/></sourceDesc>
      </fileDesc>
    </teiHeader>
  </xsl:variable>

  <!-- A setting in prose cannot take a date, so it stands beside one that can. -->
  <xsl:function name="meta:is-container" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="$node/self::tei:*/local-name() = $meta:containers
      and not($node/self::tei:setting/*[meta:is-prose(.)][not(meta:is-blank(.))])"/>
  </xsl:function>

  <xsl:function name="meta:is-prose" as="xs:boolean">
    <xsl:param name="node" as="node()"/>
    <xsl:sequence select="exists($node/(self::tei:p | self::tei:ab))"/>
  </xsl:function>

  <!-- TEI demands some elements even where there is nothing to say, and tools some language. -->
  <xsl:function name="meta:is-blank" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:variable name="attributes" as="attribute()*"
      select="$element/descendant-or-self::*/(@* except (@level, (@ident, @tag)[. = 'und']))"/>
    <xsl:sequence select="not(normalize-space($element) or $attributes or $element/self::tei:xenoData/*)"/>
  </xsl:function>

  <!-- A new part, without the containers in it that nothing has filled. -->
  <xsl:function name="meta:pruned" as="node()">
    <xsl:param name="node" as="node()"/>
    <xsl:choose>
      <xsl:when test="meta:is-container($node) and $node/*[not(meta:is-blank(.))]">
        <xsl:copy select="$node" copy-namespaces="no">
          <xsl:sequence select="@*, meta:completed(., *[not(meta:is-blank(.))] ! meta:pruned(.))"/>
        </xsl:copy>
      </xsl:when>
      <xsl:otherwise><xsl:sequence select="$node"/></xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Most containers hold prose or else particular elements. Where both meet, the prose goes into one of these. -->
  <xsl:function name="meta:without-prose" as="node()*">
    <xsl:param name="children" as="node()*"/>
    <xsl:variable name="prose" as="element()*" select="$children[meta:is-prose(.)]"/>
    <xsl:sequence select="$children[not(meta:is-prose(.))]"/>
    <xsl:apply-templates select="$prose[1]/.." mode="meta:wrap">
      <xsl:with-param name="prose" select="$prose"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="meta:wrap" on-no-match="fail"/>

  <xsl:template match="*" mode="meta:wrap" as="element()+">
    <xsl:param name="prose" as="element()+"/>
    <xsl:variable name="wrappers" as="map(xs:string, xs:string+)" select="map {
      'publicationStmt': 'availability', 'sourceDesc': ('bibl', 'note'), 'recordingStmt': 'recording',
      'settingDesc': 'setting', 'particDesc': ('personGrp', 'note'), 'person': 'note'}"/>
    <xsl:sequence select="fold-right($wrappers(local-name()), $prose, meta:wrapped#2)"/>
  </xsl:template>

  <xsl:template match="tei:langUsage" mode="meta:wrap" as="element(tei:language)">
    <xsl:param name="prose" as="element()+"/>
    <language ident="und">{$prose}</language>
  </xsl:template>

  <xsl:template match="tei:langKnowledge" mode="meta:wrap" as="element(tei:langKnown)">
    <xsl:param name="prose" as="element()+"/>
    <langKnown tag="und">{$prose}</langKnown>
  </xsl:template>

  <xsl:function name="meta:wrapped" as="element()">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="content" as="element()+"/>
    <xsl:element name="{$name}"><xsl:sequence select="$content"/></xsl:element>
  </xsl:function>

  <!-- The children of a container in TEI's order, with any that TEI demands. -->
  <xsl:function name="meta:completed" as="node()*">
    <xsl:param name="container" as="element()"/>
    <xsl:param name="children" as="node()*"/>
    <xsl:apply-templates select="$container" mode="meta:complete">
      <xsl:with-param name="children" select="$children"/>
    </xsl:apply-templates>
  </xsl:function>

  <xsl:mode name="meta:complete" on-no-match="fail"/>

  <xsl:template match="*" mode="meta:complete" as="node()*">
    <xsl:param name="children" as="node()*"/>
    <xsl:sequence select="$children"/>
  </xsl:template>

  <xsl:template match="tei:teiHeader | tei:profileDesc" mode="meta:complete" as="node()*">
    <xsl:param name="children" as="node()*"/>
    <xsl:sequence select="meta:ordered($children, 'fileDesc encodingDesc profileDesc xenoData revisionDesc
      creation langUsage particDesc settingDesc')"/>
  </xsl:template>

  <xsl:template match="tei:fileDesc" mode="meta:complete" as="node()+">
    <xsl:param name="children" as="node()*"/>
    <xsl:variable name="least" as="element()+" select="$meta:bare-header/tei:fileDesc/*"/>
    <xsl:sequence select="meta:ordered(($children, $least[not(local-name() = $children/local-name())]),
      'titleStmt editionStmt extent publicationStmt seriesStmt notesStmt sourceDesc')"/>
  </xsl:template>

  <xsl:template match="tei:titleStmt" mode="meta:complete" as="node()+">
    <xsl:param name="children" as="node()*"/>
    <xsl:variable name="titles" as="element()*" select="$children[self::tei:title]"/>
    <xsl:if test="not($titles)"><title/></xsl:if>
    <xsl:sequence select="$titles[not(@level = 's')], $titles[@level = 's'], $children[not(self::tei:title)]"/>
  </xsl:template>

  <!-- Details such as a licence follow the one who is responsible for them. -->
  <xsl:template match="tei:publicationStmt" mode="meta:complete" as="node()*">
    <xsl:param name="children" as="node()*"/>
    <xsl:variable name="start" as="xs:integer?"
      select="index-of($children ! (local-name() = ('publisher', 'distributor', 'authority', 'p', 'ab')), true())[1]"/>
    <xsl:if test="empty($start)"><authority/></xsl:if>
    <xsl:sequence select="subsequence($children, ($start, 1)[1]), $children[position() lt $start]"/>
  </xsl:template>

  <!-- What has no rank comes last, apart from comments. -->
  <xsl:function name="meta:ordered" as="node()*">
    <xsl:param name="children" as="node()*"/>
    <xsl:param name="order" as="xs:string"/>
    <xsl:variable name="names" as="xs:string+" select="tokenize($order)"/>
    <xsl:perform-sort select="$children">
      <xsl:sort select="(index-of($names, local-name()), if (self::comment()) then 0 else count($names) + 1)[1]"/>
    </xsl:perform-sort>
  </xsl:function>

  <!-- Only containers are laid out, as a space between the parts of a name or a paragraph would change it. -->
  <xsl:mode name="meta:layout" on-no-match="deep-copy"/>

  <xsl:template match="tei:*[local-name() = $meta:containers][*]" mode="meta:layout" as="element()">
    <xsl:param name="depth" as="xs:integer"/>
    <xsl:copy>
      <xsl:sequence select="@*"/>
      <xsl:for-each select="node()[not(self::text()) or normalize-space()]">
        <xsl:sequence select="lib:line($depth + 1)"/>
        <xsl:apply-templates select="." mode="#current">
          <xsl:with-param name="depth" select="$depth + 1"/>
        </xsl:apply-templates>
      </xsl:for-each>
      <xsl:sequence select="lib:line($depth)"/>
    </xsl:copy>
  </xsl:template>

</xsl:stylesheet>
