<?xml version="1.0" encoding="UTF-8"?>
<!--
  An utterance as EXMARaLDA's importer reads it: one seg that begins and ends with an anchor, and that has nothing but
  w, pc, pause and incident between its anchors. The importer drops any other text, so the signs of the notation have to
  stand in these elements too. The utterance is rendered as for any tool, with a mark before and after each of them.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:notation="urn:tei-spoken:private:notation"
  xmlns:profile="urn:tei-spoken:private:profile"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template mode="ts:render" as="node()+" priority="2" match="tei:*[profile:is-atom(.)]">
    <profile:start element="{local-name()}" node="{generate-id()}">
      <xsl:apply-templates select="." mode="profile:attributes"/>
    </profile:start>
    <xsl:next-match/>
    <profile:end/>
  </xsl:template>

  <xsl:function name="profile:is-atom" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="local-name($element) = ('w', 'pc', 'pause', 'gap', 'vocal', 'kinesic', 'incident')
      and profile:is-in-the-open($element)"/>
  </xsl:function>

  <xsl:function name="profile:is-in-the-open" as="xs:boolean">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="$element/ancestor::tei:u
      and not($element/ancestor::*[self::tei:w or self::tei:desc or self::tei:note or self::tei:writing])"/>
  </xsl:function>

  <!-- In HIAT, the importer itself writes the signs for a word of the type "repair" or "uncertain". -->
  <xsl:template match="tei:w[profile:hiat-type(.) = 'repair'] | tei:unclear[profile:is-typed-doubt(.)]" mode="ts:render"
    priority="1">
    <xsl:apply-templates mode="#current"/>
  </xsl:template>

  <xsl:function name="profile:hiat-type" as="xs:string?">
    <xsl:param name="word" as="element(tei:w)"/>
    <xsl:sequence select="
      if ($word/parent::tei:unclear[profile:is-typed-doubt(.)]) then 'uncertain'
      else $word/@type[. = 'repair'][lib:convention-of(..) = 'hiat']"/>
  </xsl:function>

  <xsl:function name="profile:is-typed-doubt" as="xs:boolean">
    <xsl:param name="unclear" as="element(tei:unclear)"/>
    <xsl:sequence select="$unclear/tei:w and profile:is-in-the-open($unclear) and lib:convention-of($unclear) = 'hiat'
      and not($unclear/node()[not(self::tei:w or self::tei:anchor)][self::* or normalize-space()])"/>
  </xsl:function>

  <!-- What the element that is written takes over from the one that was rendered. -->
  <xsl:mode name="profile:attributes" on-no-match="fail"/>

  <xsl:template match="tei:w | tei:pc" mode="profile:attributes" as="attribute()+">
    <xsl:attribute name="xml:id" select="(@xml:id, profile:new-token-id(.))[1]"/>
    <xsl:sequence select="@norm[not(lib:is-notation(.))], @lemma, @pos, (@type, @xml:lang)[profile:is-copied(.)]"/>
    <xsl:for-each select="self::tei:w ! profile:hiat-type(.)">
      <xsl:attribute name="type" select="."/>
    </xsl:for-each>
  </xsl:template>

  <!-- An attribute that shows in the token's spelling must not stay beside it, or its sign would be written twice. -->
  <xsl:function name="profile:is-copied" as="xs:boolean">
    <xsl:param name="attribute" as="attribute()"/>
    <xsl:variable name="token" as="element()" select="$attribute/.."/>
    <xsl:variable name="sign" as="map(*)" select="notation:sign($token, notation:rendering($token))"/>
    <xsl:sequence select="not($attribute intersect $sign?expressed)"/>
  </xsl:function>

  <xsl:function name="profile:new-token-id" as="xs:string">
    <xsl:param name="token" as="element()"/>
    <xsl:value-of>token.<xsl:number select="$token" level="any" count="tei:w | tei:pc"/></xsl:value-of>
  </xsl:function>

  <xsl:template match="tei:pause" mode="profile:attributes" as="attribute()*">
    <xsl:sequence select="@type, @dur"/>
  </xsl:template>

  <xsl:template match="*" mode="profile:attributes" as="attribute()+">
    <xsl:attribute name="type" select="(self::tei:incident/@type, local-name())[1]"/>
    <xsl:attribute name="description" select="lib:description(.)"/>
  </xsl:template>

  <!-- $events are those that the utterance is cut into. Each but the first has the "anchor" at which it begins. -->
  <xsl:template name="profile:utterance" as="element(tei:u)">
    <xsl:context-item as="element(ts:annotation)" use="required"/>
    <xsl:param name="events" as="map(*)+"/>
    <xsl:param name="is-followed" as="xs:boolean"/>
    <xsl:param name="tei" as="element(tei:TEI)" tunnel="yes"/>
    <xsl:param name="point-ids" as="map(xs:decimal, xs:string)" tunnel="yes"/>
    <xsl:variable name="u" as="element()?" select="id(@id, root($tei))[1]"/>
    <xsl:variable name="points" as="map(xs:string, xs:string)"
      select="map:merge(tail($events) ! map:entry(generate-id(?anchor), $point-ids(?start)))"/>
    <xsl:variable name="content" as="document-node()">
      <xsl:document>
        <anchor synch="{$point-ids($events[1]?start)}"/>
        <xsl:for-each-group select="., node()" group-starting-with="profile:start | profile:end">
          <xsl:apply-templates select="." mode="profile:piece">
            <xsl:with-param name="nodes" select="tail(current-group())" tunnel="yes"/>
            <xsl:with-param name="is-parsed" select="$u and lib:is-parsed($u)" tunnel="yes"/>
            <xsl:with-param name="points" select="$points" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:for-each-group>
        <anchor synch="{$point-ids($events[last()]?end)}"/>
      </xsl:document>
    </xsl:variable>
    <u>
      <xsl:attribute name="xml:id" select="@id"/>
      <xsl:sequence select="$u/@xml:lang"/>
      <seg type="contribution">
        <xsl:attribute name="xml:id" select="'seg.' || @id"/>
        <xsl:apply-templates select="$content/node()" mode="profile:finish">
          <xsl:with-param name="id" select="string(@id)" tunnel="yes"/>
          <xsl:with-param name="is-followed" select="$is-followed"/>
        </xsl:apply-templates>
      </seg>
    </u>
  </xsl:template>

</xsl:stylesheet>
