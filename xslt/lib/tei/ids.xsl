<?xml version="1.0" encoding="UTF-8"?>
<!-- The ids of a finished transcript. A user's ts:id renames them, and every reference follows. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:ts="urn:tei-spoken"
  xmlns:xd="http://www.oxygenxml.com/ns/doc/xsl"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xd:doc><xd:desc>Gives the id for an element of the finished TEI. Our function returns the xml:id that the element
    has. For another scheme of ids, declare the function in your own stylesheet. It is called for each element that has
    an id, and all references are changed to match.</xd:desc></xd:doc>
  <xsl:function name="ts:id" as="xs:string">
    <xsl:param name="element" as="element()"/>
    <xsl:sequence select="if ($element is $lib:probe) then $lib:probe-answer else $element/@xml:id"/>
  </xsl:function>

  <!-- Renaming costs a copy of the whole transcript. To spare it, ts:id gets a question that only ours answers. -->
  <xsl:variable name="lib:probe" as="element()"><lib:probe xml:id="probe"/></xsl:variable>
  <xsl:variable name="lib:probe-answer" as="xs:string" select="'not overridden'"/>
  <xsl:variable name="lib:has-own-ids" as="xs:boolean">
    <xsl:try select="not(deep-equal(ts:id($lib:probe), $lib:probe-answer))">
      <xsl:catch select="true()"/>
    </xsl:try>
  </xsl:variable>

  <xsl:function name="lib:with-own-ids" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="if ($lib:has-own-ids) then lib:renamed($tei) else $tei"/>
  </xsl:function>

  <!-- Writers find the tier list by its id, so that one stays. -->
  <xsl:function name="lib:renamed" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="identified" as="element()*" select="$tei/descendant-or-self::*[@xml:id ne 'tiers']"/>
    <xsl:variable name="new-ids" as="map(xs:string, xs:string)"
      select="map:merge($identified ! map:entry(string(@xml:id), string(ts:id(.))))"/>
    <xsl:sequence select="lib:check-ids($new-ids), lib:with-ids($tei, $new-ids)"/>
  </xsl:function>

  <!--
    The texts of a teiCorpus share one set of ids, so each has a prefix before all of its own: "text2.T0". That of its
    list of tiers shows the prefix.
  -->
  <xsl:function name="lib:with-id-prefix" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="lib:with-ids($tei, lib:prefixed-ids($tei, $prefix))"/>
  </xsl:function>

  <xsl:function name="lib:prefixed-ids" as="map(xs:string, xs:string)">
    <xsl:param name="root" as="element()"/>
    <xsl:param name="prefix" as="xs:string"/>
    <xsl:sequence select="map:merge($root//@xml:id ! map:entry(string(), $prefix || '.' || .))"/>
  </xsl:function>

  <xsl:function name="lib:id-prefix" as="xs:string?">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="list" as="element(tei:taxonomy)?"
      select="($tei/tei:teiHeader/tei:encodingDesc/tei:classDecl/tei:taxonomy)[1][ends-with(@xml:id, '.tiers')]"/>
    <xsl:sequence select="if ($list and lib:origin($tei)) then replace($list/@xml:id, '\.tiers$', '') else ()"/>
  </xsl:function>

  <xsl:function name="lib:without-id-prefix" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:variable name="prefix" as="xs:string?" select="lib:id-prefix($tei) ! (. || '.')"/>
    <xsl:choose>
      <xsl:when test="$prefix">
        <xsl:variable name="ids" as="xs:string*" select="$tei//@xml:id[starts-with(., $prefix)]"/>
        <xsl:sequence select="lib:with-ids($tei, map:merge($ids ! map:entry(., substring-after(., $prefix))))"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="$tei"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="lib:with-ids" as="element(tei:TEI)">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:variable name="renamed" as="document-node()">
      <xsl:document>
        <xsl:apply-templates select="$tei" mode="lib:own-ids">
          <xsl:with-param name="new-ids" select="$new-ids" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:document>
    </xsl:variable>
    <xsl:sequence select="$renamed/tei:TEI"/>
  </xsl:function>

  <xsl:function name="lib:check-ids" as="empty-sequence()">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)"/>
    <xsl:for-each-group select="sort(map:keys($new-ids)), 'tiers'" group-by="($new-ids(.), .)[1]">
      <xsl:variable name="given" as="xs:string" select="'Your function ts:id gives the id '
        || lib:quoted(current-grouping-key()) || ' to ' || string-join(subsequence(current-group(), 1, 2), ' and ')"/>
      <xsl:if test="not(lib:is-id(current-grouping-key()))">
        <xsl:sequence select="ts:fail('bad-stylesheet', $given || '. An id has only ASCII letters, digits, underscores,
          hyphens and full stops, and begins with a letter or an underscore.', ())"/>
      </xsl:if>
      <xsl:if test="count(current-group()) gt 1">
        <xsl:sequence select="ts:fail('bad-stylesheet', $given || '. No two elements may have one id.', ())"/>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:mode name="lib:own-ids" on-no-match="shallow-copy"/>

  <xsl:template match="@xml:id" mode="lib:own-ids" as="attribute()">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="xml:id" select="($new-ids(string()), .)[1]"/>
  </xsl:template>

  <xsl:template match="@*[contains(., '#')]" mode="lib:own-ids" as="attribute()">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="{name()}" namespace="{namespace-uri()}">
      <xsl:analyze-string select="." regex="(^|\s)#(\S+)">
        <xsl:matching-substring>
          <xsl:text>{regex-group(1)}#{($new-ids(regex-group(2)), regex-group(2))[1]}</xsl:text>
        </xsl:matching-substring>
        <xsl:non-matching-substring>{.}</xsl:non-matching-substring>
      </xsl:analyze-string>
    </xsl:attribute>
  </xsl:template>

  <!-- These hold text, in which "#" is no pointer. -->
  <xsl:template match="tei:*/(@n | @rend | @type | @subtype | @norm | @orig | @lemma | @pos | @msd | @value | @name)"
    mode="lib:own-ids" priority="1" as="attribute()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- In these entries, ids stand without "#": the order of annotations, shared cues, and the levels of labels. -->
  <xsl:template match="tei:xenoData/data//(order/@ids | join/@cue | list/@levels | label/@names)" mode="lib:own-ids"
    priority="1" as="attribute()">
    <xsl:param name="new-ids" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:attribute name="{name()}" select="tokenize(.) ! ($new-ids(.), .)[1]"/>
  </xsl:template>

</xsl:stylesheet>
