<?xml version="1.0" encoding="UTF-8"?>
<!--
  Metadata that the user has added, for a target that has named fields. What it has no other place for, such as the
  date of the recording, becomes such a field. Its writer names "added-fields" among the features that it holds.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns="http://www.tei-c.org/ns/1.0"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:tei="http://www.tei-c.org/ns/1.0"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- Whether metadata/metadata.xsl has worked on the header. -->
  <xsl:function name="lib:has-added-metadata" as="xs:boolean" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:sequence select="lib:signatures($tei)/tei:desc/@type = 'metadata'"/>
  </xsl:function>

  <!-- Tools keep one field of each name, so a name that a field of the transcript has is not used again. -->
  <xsl:function name="lib:added-fields" as="element(tei:note)*">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:param name="held" as="xs:string*"/>
    <xsl:variable name="own" as="element()*"
      select="$tei/tei:teiHeader/tei:fileDesc/tei:notesStmt/tei:note[@type = 'property']"/>
    <xsl:for-each-group select="lib:spare-parts($tei)[not(?feature = $held)]" group-by="?name">
      <xsl:variable name="value" as="xs:string" select="string-join(current-group()?value, '; ')"/>
      <xsl:if test="not($own[starts-with(@n, current-grouping-key())] = $value)">
        <note type="property" n="{lib:free-name(?name, $own/@n)}">{$value}</note>
      </xsl:if>
    </xsl:for-each-group>
  </xsl:function>

  <!-- The parts that can be fields: maps of a "node", its "feature", and the "name" and "value" of its field. -->
  <xsl:function name="lib:spare-parts" as="map(*)*" cache="yes">
    <xsl:param name="tei" as="element(tei:TEI)"/>
    <xsl:if test="lib:has-added-metadata($tei)">
      <xsl:variable name="file" as="element()*" select="$tei/tei:teiHeader/tei:fileDesc"/>
      <xsl:variable name="profile" as="element()*" select="$tei/tei:teiHeader/tei:profileDesc"/>
      <xsl:variable name="projects" as="element()*" select="$tei/tei:teiHeader/tei:encodingDesc/tei:projectDesc"/>
      <xsl:variable name="setting" as="element()*" select="$profile/tei:settingDesc/tei:setting"/>
      <xsl:sequence select="
        lib:spare('title', 'title', $file/tei:titleStmt/tei:title[1]),
        lib:spare('', 'corpus', $file/tei:titleStmt/tei:title[position() gt 1][@level = 's']),
        lib:spare('project', 'project', head($projects)), lib:spare('', 'project', tail($projects))"/>
      <xsl:sequence select="
        lib:spare('author', 'author', $file/tei:titleStmt/tei:author),
        lib:spare('', 'transcriber', $file/tei:titleStmt/tei:respStmt[tei:resp = 'transcriber']/tei:name),
        lib:spare('', 'publisher', $file/tei:publicationStmt/tei:publisher)"/>
      <xsl:sequence select="
        lib:spare('licence', 'licence', $file/tei:publicationStmt/tei:availability/tei:licence),
        lib:spare('comments', 'comment', $file/tei:notesStmt/tei:note[not(@type = 'property')]),
        lib:spare('', 'duration', $file/tei:sourceDesc//tei:recording/@dur)"/>
      <xsl:sequence select="
        lib:spare('setting', 'date', $setting/tei:date), lib:spare('setting', 'place', $setting/tei:placeName),
        lib:spare('setting', 'locale', $setting/tei:locale), lib:spare('setting', 'setting', $setting/tei:activity),
        lib:spare('languages', 'language', $profile/tei:langUsage/tei:language)"/>
    </xsl:if>
  </xsl:function>

  <xsl:function name="lib:spare" as="map(*)*">
    <xsl:param name="feature" as="xs:string"/>
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="nodes" as="node()*"/>
    <xsl:for-each select="$nodes">
      <xsl:variable name="values" as="xs:string*"
        select="distinct-values((normalize-space(), @when[not(normalize-space(..))], @ident, @target) ! string()[.])"/>
      <xsl:if test="exists($values)">
        <xsl:sequence select="map {'node': ., 'feature': $feature, 'name': $name, 'value': string-join($values, ' ')}"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:function>

  <!-- The elements are named, as a rule for * would be tried on each one of the body. -->
  <xsl:template mode="lib:subtract" priority="-1.2" xpath-default-namespace="http://www.tei-c.org/ns/1.0" match="
    title | author | respStmt | respStmt/name | projectDesc | publisher | licence | notesStmt/note | recording/@dur
    | setting | setting/date | placeName | locale | activity | language">
    <xsl:param name="held" as="xs:string*" tunnel="yes"/>
    <xsl:variable name="spare" as="map(*)*"
      select="if ($held = 'added-fields') then lib:spare-parts(ancestor::tei:TEI[1]) else ()"/>
    <xsl:variable name="written" as="node()*" select="$spare[not(?feature = $held)]?node"/>
    <xsl:choose>
      <xsl:when test=". intersect $written">
        <xsl:apply-templates select="@* except (@when, @ident, @target, @level, @type)" mode="#current"/>
      </xsl:when>
      <xsl:when test="* intersect $written">
        <xsl:apply-templates select="@*, * except tei:resp" mode="#current"/>
      </xsl:when>
      <xsl:otherwise><xsl:next-match/></xsl:otherwise>
    </xsl:choose>
  </xsl:template>

</xsl:stylesheet>
