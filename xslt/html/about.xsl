<?xml version="1.0" encoding="UTF-8"?>
<!-- What the header says of the recording and its speakers, folded up above the transcript. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:html="urn:tei-spoken:private:html"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="fields.xsl"/>
  <xsl:include href="field-lists.xsl"/>

  <!-- A header may hold real names. It is shown only to a user who publishes a corpus, or has supplied metadata. -->
  <xsl:param name="lib:has-metadata" as="xs:boolean" select="false()"/>
  <xsl:variable name="html:shows-header" as="xs:boolean" select="$lib:has-metadata or exists($index-page)"/>

  <!-- The features of the header that the fields show. -->
  <xsl:variable name="html:shown-features" as="xs:string*" select="
    if (not($html:shows-header)) then ()
    else ('author', 'licence', 'properties', 'comments', 'project', 'convention', 'date', 'languages', 'setting',
      'silent-speakers')"/>

  <!-- These tell one recording from another, so they stand on the fold, and in an index. -->
  <xsl:variable name="html:key-labels" as="xs:string+" select="'Date', 'Place', 'Activity'"/>

  <xsl:function name="html:about" as="element(details)?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="fields" as="element(field)*" select="$tei/tei:teiHeader ! html:fields(.)"/>
    <xsl:variable name="key-fields" as="element(field)*" select="html:key-fields($fields)"/>
    <xsl:variable name="persons" as="element(tei:person)*"
      select="lib:persons($tei)[html:fields(.) or not('#' || @xml:id = lib:categories($tei)/@corresp)]"/>
    <xsl:if test="$html:shows-header and ($fields or $persons)">
      <details id="about">
        <summary>
          <xsl:text>About this recording</xsl:text>
          <xsl:for-each select="$key-fields">
            <xsl:text> </xsl:text>
            <bdi class="gist">{.}</bdi>
          </xsl:for-each>
        </summary>
        <xsl:sequence select="html:field-list(($key-fields, $fields[not(@label = $html:key-labels)]))"/>
        <xsl:where-populated>
          <div class="persons">
            <xsl:for-each select="lib:persons($tei)[exists($persons)]">
              <section>
                <h2 dir="auto">{(@n, @xml:id)[1]}</h2>
                <xsl:sequence select="html:field-list(html:fields(.))"/>
              </section>
            </xsl:for-each>
          </div>
        </xsl:where-populated>
      </details>
    </xsl:if>
  </xsl:function>

  <xsl:function name="html:key-fields" as="element(field)*">
    <xsl:param name="fields" as="element(field)*"/>
    <xsl:sequence select="for $label in $html:key-labels return $fields[@label = $label]"/>
  </xsl:function>

  <!-- What an index needs to know of the page; corpus/entries.xsl describes it. -->
  <xsl:function name="html:entry" as="node()*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="score" as="element(ts:score)"/>
    <xsl:for-each select="max($score/ts:point/@time ! xs:decimal(.))[. gt 0]">
      <xsl:attribute name="duration" select="."/>
    </xsl:for-each>
    <xsl:sequence select="html:key-fields($tei/tei:teiHeader ! html:fields(.))"/>
    <xsl:for-each select="lib:talk($tei)">
      <speaker words="{?words}">
        <xsl:for-each select="?seconds">
          <xsl:attribute name="seconds" select="."/>
        </xsl:for-each>
        <xsl:apply-templates select="?person" mode="html:entry"/>
      </speaker>
    </xsl:for-each>
  </xsl:function>

  <!-- The entry must not give away what the page does not show, and has reported as lost. -->
  <xsl:mode name="html:entry" on-no-match="deep-skip"/>

  <xsl:template match="tei:person | tei:langKnowledge" mode="html:entry" as="element()">
    <xsl:copy copy-namespaces="no">
      <xsl:sequence select="@n, @*[html:label(.)]"/>
      <xsl:apply-templates select="*" mode="#current"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="*[html:label(.)]" mode="html:entry" as="element()">
    <xsl:copy copy-namespaces="no">
      <xsl:sequence select="html:value-attribute(.), self::tei:note/(@type, @n), html:qualifier(.)"/>
      <xsl:value-of select="html:wording(.)"/>
    </xsl:copy>
  </xsl:template>

  <!-- The rules of lib/losses claim the parts that are features. These rules claim the other parts that are shown. -->
  <xsl:template mode="lib:subtract" as="map(*)*" xpath-default-namespace="http://www.tei-c.org/ns/1.0" match="
    (titleStmt/*[not(self::author)] | editionStmt/edition | publicationStmt/* | availability/p | sourceDesc/*
    | profileDesc/abstract | settingDesc/setting/* | particDesc//person/* | particDesc//langKnown)
    [$html:shows-header and html:label(.)]">
    <xsl:variable name="shown" as="attribute()*" select="html:value-attribute(.), html:link-attribute(.),
      html:qualifier(.), self::title/@level, self::note[@type = 'property']/(@type, @n),
      self::note/@type[. = 'comment'], self::langKnown[lib:spelled-language(@tag)]/@n"/>
    <xsl:apply-templates select="@* except $shown, *" mode="#current"/>
  </xsl:template>

  <!-- The text of a part is shown with that of all that is in it. -->
  <xsl:template match="tei:teiHeader//*[$html:shows-header][ancestor::*[html:label(.)]]" mode="lib:subtract"
    priority="0" as="map(*)*">
    <xsl:apply-templates select="@* except @xml:id, *" mode="#current"/>
  </xsl:template>

  <xsl:template match="(tei:editionStmt | tei:person/tei:langKnowledge)[$html:shows-header]" mode="lib:subtract"
    as="map(*)*">
    <xsl:call-template name="lib:container"/>
  </xsl:template>

  <xsl:template mode="lib:subtract"
    match="(tei:person/@*[html:label(.)] | tei:transcriptionDesc/@version | tei:recording/@dur)[$html:shows-header]"/>

</xsl:stylesheet>
