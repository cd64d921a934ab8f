<?xml version="1.0" encoding="UTF-8"?>
<!--
  Merges the declarations of an ODD into those of its source, as their @mode says.

  It is the same at every level, from schemaSpec down to valItem. Each child of the customisation meets the child of the
  source that has its identity, in the mode odd:revise; or a deleted one, in odd:restore; or none, in odd:introduce.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:function name="odd:merged" as="document-node()">
    <xsl:param name="source" as="element(schemaSpec)?"/>
    <xsl:param name="customisation" as="element(schemaSpec)"/>
    <xsl:document>
      <xsl:copy select="$customisation">
        <!-- These two describe the ODD at the beginning of the chain, so those of a source take their place. -->
        <xsl:attribute name="odd:first-file" select="@odd:file"/>
        <xsl:attribute name="odd:first-ident" select="@ident"/>
        <xsl:sequence select="$source/@*, @*"/>
        <xsl:attribute name="odd:files" select="$source/@odd:files, iri-to-uri(@odd:file)"/>
        <xsl:sequence select="$source/(moduleRef | constraintDecl), moduleRef, constraintDecl"/>
        <xsl:sequence select="odd:merged-children(
          $source/(* except (moduleRef | constraintDecl)),
          elementSpec | classSpec | macroSpec | dataSpec | constraintSpec)"/>
      </xsl:copy>
    </xsl:document>
  </xsl:function>

  <!-- A part with the attributes and children of a change merged in. Without the part, the change declares it. -->
  <xsl:function name="odd:changed" as="element()">
    <xsl:param name="existing" as="element()?"/>
    <xsl:param name="change" as="element()"/>
    <xsl:copy select="$change">
      <xsl:sequence select="$existing/@*, @* except @mode, $existing/@module"/>
      <xsl:sequence select="odd:merged-children($existing/*, *)"/>
    </xsl:copy>
  </xsl:function>

  <xsl:function name="odd:merged-children" as="element()*">
    <xsl:param name="existing" as="element()*"/>
    <xsl:param name="changes" as="element()*"/>
    <xsl:for-each-group select="$existing, $changes" group-by="odd:identity(.)">
      <xsl:sequence select="
        fold-left(current-group() intersect $changes, current-group() intersect $existing, odd:applied#2)"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="odd:applied" as="element()">
    <xsl:param name="existing" as="element()?"/>
    <xsl:param name="change" as="element()"/>
    <xsl:choose>
      <xsl:when test="empty($existing)">
        <xsl:apply-templates select="$change" mode="odd:introduce"/>
      </xsl:when>
      <xsl:when test="$existing/self::odd:removed">
        <xsl:apply-templates select="$change" mode="odd:restore"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:apply-templates select="$change" mode="odd:revise">
          <xsl:with-param name="existing" select="$existing" tunnel="yes"/>
        </xsl:apply-templates>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- The trace of a part, with the origin of what removed it. It tells a deletion from a slip of the pen. -->
  <xsl:function name="odd:removed" as="element(odd:removed)">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="cause" as="element()"/>
    <odd:removed>
      <xsl:sequence select="odd:origin($cause)"/>
      <xsl:copy select="$part">
        <xsl:sequence select="@ident, @key, @ns, @module, odd:origin($cause)"/>
      </xsl:copy>
    </odd:removed>
  </xsl:function>

  <!-- What makes a part the same as one of its siblings. References have one @key for all kinds of spec. -->
  <xsl:function name="odd:identity" as="xs:anyAtomicType">
    <xsl:param name="part" as="element()"/>
    <xsl:apply-templates select="$part" mode="odd:identity"/>
  </xsl:function>

  <xsl:mode name="odd:identity" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="elementSpec | classSpec | macroSpec | dataSpec" mode="odd:identity" as="xs:string"
    >spec {@ident}</xsl:template>

  <xsl:template match="attDef" mode="odd:identity" as="xs:QName">
    <xsl:sequence select="odd:attribute-name(.)"/>
  </xsl:template>

  <xsl:template match="odd:removed" mode="odd:identity" as="xs:anyAtomicType">
    <xsl:apply-templates select="*" mode="#current"/>
  </xsl:template>

  <xsl:template match="*" mode="odd:identity" as="xs:string">{local-name()} {@ident, @key}</xsl:template>

  <!-- The source has the part. -->
  <xsl:mode name="odd:revise" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*[@mode = 'change'] | attList" mode="odd:revise" as="element()">
    <xsl:param name="existing" as="element()" tunnel="yes"/>
    <xsl:sequence select="odd:changed($existing, .)"/>
  </xsl:template>

  <!-- For "classes", replacing is the default. The TEI Stylesheets also replace a valList that is added. -->
  <xsl:template match="*[@mode = 'replace'] | classes | valList" mode="odd:revise" as="element()">
    <xsl:param name="existing" as="element()" tunnel="yes"/>
    <xsl:copy>
      <xsl:sequence select="@* except @mode, $existing/@module, odd:merged-children((), *)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="*[@mode = 'delete']" mode="odd:revise" as="element(odd:removed)" priority="2">
    <xsl:param name="existing" as="element()" tunnel="yes"/>
    <xsl:sequence select="odd:removed($existing, .)"/>
  </xsl:template>

  <xsl:template match="*" mode="odd:revise">
    <xsl:sequence select="
      odd:refuse(., odd:described(.) || ' is added, but exists; expected the mode change or replace.')"/>
  </xsl:template>

  <xsl:template match="schemaSpec/*[@mode != 'add']" mode="odd:revise" as="element()" priority="3">
    <xsl:param name="existing" as="element()" tunnel="yes"/>
    <xsl:variable name="namespace" as="xs:string" select="($existing/@ns, odd:namespace(..))[1]"/>
    <xsl:if test="node-name() ne node-name($existing) or self::classSpec/@type != $existing/@type or @ns != $namespace">
      <xsl:sequence select="odd:refuse(., odd:described(.) || ' is of another kind, type or namespace than the '
        || local-name($existing) || ' of that name in the source.')"/>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

  <!-- The source lacks the part, or has deleted it. -->
  <xsl:mode name="odd:introduce" on-no-match="fail" on-multiple-match="fail"/>
  <xsl:mode name="odd:restore" on-no-match="fail" on-multiple-match="fail"/>

  <xsl:template match="*" mode="odd:introduce odd:restore" as="element()">
    <xsl:sequence select="odd:changed((), .)"/>
  </xsl:template>

  <!-- The TEI Stylesheets give a new declaration this module, by which a later ODD can refer to it. -->
  <xsl:template match="schemaSpec/elementSpec[not(@module)]" mode="odd:introduce odd:restore" as="element()">
    <xsl:copy>
      <xsl:attribute name="module" select="'derived-module-' || ../@ident"/>
      <xsl:sequence select="odd:changed((), .) ! (@*, *)"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="*[@mode != 'add'][not(odd:may-be-new(.))]" mode="odd:introduce" priority="1">
    <xsl:sequence select="odd:refuse-absent(., 'does not exist in the source')"/>
  </xsl:template>

  <xsl:template match="*[@mode != 'add'][not(odd:may-be-new(.))]" mode="odd:restore" priority="1">
    <xsl:sequence select="odd:refuse-absent(., 'has been deleted or left out')"/>
  </xsl:template>

  <xsl:template match="schemaSpec[not(@source)]/*[@mode = ('change', 'delete')]" mode="odd:introduce" priority="2">
    <xsl:sequence select="odd:refuse-unsupported(., 'mode=' || lib:quoted(@mode) || ' on ' || odd:described(.)
      || ' without schemaSpec/@source, since it does not have TEI P5; try source=&quot;tei-spoken.odd&quot;')"/>
  </xsl:template>

  <!-- The attribute may come from a class, which this ODD may change too. overrides.xsl sees to it. -->
  <xsl:template match="attDef[@mode != 'add'][not(odd:may-be-new(.))]" mode="odd:introduce" as="element()" priority="2">
    <xsl:sequence select="."/>
  </xsl:template>

  <!--
    Whether a part can do without one in the source, in spite of its mode. An ODD without a source replaces the
    declarations of TEI P5, and the parts of a replacement have nothing left to replace.
  -->
  <xsl:function name="odd:may-be-new" as="xs:boolean">
    <xsl:param name="part" as="element()"/>
    <xsl:variable name="starts-afresh" as="xs:boolean"
      select="$part/parent::schemaSpec[not(@source)] or $part/ancestor::*/@mode = 'replace'"/>
    <xsl:sequence select="
      $part/@mode = 'replace' and ($starts-afresh or $part/self::valList) or $part/self::classes/@mode != 'delete'"/>
  </xsl:function>

  <xsl:function name="odd:refuse-absent" as="item()*">
    <xsl:param name="part" as="element()"/>
    <xsl:param name="absence" as="xs:string"/>
    <xsl:sequence select="odd:refuse($part, odd:described($part) || ' has mode=' || lib:quoted($part/@mode) || ', but '
      || $absence || '; expected the mode add, or another name.')"/>
  </xsl:function>

  <!-- These have no parts that could be told apart, so the new one is taken as it is. -->
  <xsl:template match="content[not(@mode = 'delete')] | datatype | constraint | desc" priority="3"
    mode="odd:revise odd:introduce odd:restore" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <xsl:template match="*[@mode = 'delete'][* except desc]" mode="odd:revise odd:introduce odd:restore" priority="4">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' is deleted, so it may not have content.')"/>
  </xsl:template>

</xsl:stylesheet>
