<?xml version="1.0" encoding="UTF-8"?>
<!-- Refuses a merged ODD whose declarations do not fit together. Both passes otherwise copy it. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xpath-default-namespace="http://www.tei-c.org/ns/1.0"
  xmlns:odd="urn:tei-spoken:private:odd"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The first pass makes it safe to follow references. -->
  <xsl:function name="odd:with-sound-references" as="document-node()">
    <xsl:param name="schema" as="document-node()"/>
    <xsl:apply-templates select="$schema" mode="odd:references"/>
  </xsl:function>

  <xsl:mode name="odd:references" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <!-- What the source says of something that is now deleted falls away, but an attribute cannot lose its datatype. -->
  <xsl:template mode="odd:references" as="element()" match="
    *[self::elementRef or self::classRef or self::macroRef or self::memberOf[not(parent::odd:removed)]]
      [@odd:file = /*/@odd:file]
    | dataRef[@key]">
    <xsl:variable name="spec" as="element()" select="odd:referent(., /*)"/>
    <xsl:if test="odd:needs($spec, ancestor::*[parent::schemaSpec][not(self::elementSpec)], ())">
      <xsl:sequence select="odd:refuse(., odd:described(.) || ' is circular.')"/>
    </xsl:if>
    <xsl:if test="self::classRef and $spec/@type = 'atts'">
      <xsl:sequence select="
        odd:refuse(., odd:described(.) || ' names a class of attributes; expected a model class.')"/>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="dataRef[count((@key, @name)) ne 1 or @key and @restriction]" mode="odd:references" priority="1">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' needs either @key alone, or @name.')"/>
  </xsl:template>

  <!-- The spec that a reference names. -->
  <xsl:function name="odd:referent" as="element()">
    <xsl:param name="reference" as="element()"/>
    <xsl:param name="schema" as="element(schemaSpec)"/>
    <xsl:variable name="kind" as="xs:string"
      select="if ($reference/self::memberOf) then 'classSpec' else replace(local-name($reference), 'Ref', 'Spec')"/>
    <xsl:variable name="spec" as="element()?"
      select="key('odd:spec', $reference/@key, $schema)[local-name() eq $kind]"/>
    <xsl:variable name="removal" as="element()?" select="$schema/odd:removed[*/@ident = $reference/@key]"/>
    <xsl:choose>
      <xsl:when test="$spec">
        <xsl:sequence select="$spec"/>
      </xsl:when>
      <xsl:when test="$removal">
        <xsl:sequence select="odd:refuse(if ($reference/@odd:file = $schema/@odd:file) then $reference else $removal,
          odd:described($reference) || ' names a declaration that has been deleted or left out.')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:variable name="known" as="xs:string*" select="odd:sorted($schema/*[local-name() eq $kind]/@ident)"/>
        <xsl:sequence select="odd:refuse($reference, odd:described($reference) || ' names no ' || $kind
          || '; expected ' || odd:listed(($known, 'one that you add')) || '.')"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <!-- Whether a macro, datatype or class is the other spec, or is defined through it. -->
  <xsl:function name="odd:needs" as="xs:boolean">
    <xsl:param name="spec" as="element()"/>
    <xsl:param name="other" as="element()?"/>
    <xsl:param name="visited" as="element()*"/>
    <xsl:variable name="next" as="element()*"
      select="$spec/(classes/memberOf | content//(macroRef | dataRef))/key('odd:spec', @key) except $visited"/>
    <xsl:sequence select="
      $other and not($spec/self::elementSpec)
      and ($spec is $other or (some $each in $next satisfies odd:needs($each, $other, ($visited, $spec))))"/>
  </xsl:function>

  <xsl:function name="odd:consistent" as="document-node()">
    <xsl:param name="schema" as="document-node()"/>
    <xsl:apply-templates select="$schema" mode="odd:consistency"/>
  </xsl:function>

  <xsl:mode name="odd:consistency" on-no-match="shallow-copy" on-multiple-match="fail"/>

  <xsl:template match="odd:removed | constraint" mode="odd:consistency" as="element()">
    <xsl:sequence select="."/>
  </xsl:template>

  <!-- A root of the source may have been left out, but not one that is still unknown, nor all of them. -->
  <xsl:template match="schemaSpec" mode="odd:consistency" as="element()">
    <xsl:variable name="unknown" as="xs:string*"
      select="tokenize(@start)[not(. = current()/(. | odd:removed)/elementSpec/@ident)]"/>
    <xsl:if test="exists($unknown) or empty(odd:roots(.))">
      <xsl:variable name="name" as="xs:string" select="($unknown, @start, 'TEI')[1]"/>
      <xsl:sequence select="
        odd:refuse(., 'The schema starts at ' || lib:quoted($name) || ', but has no such element.')"/>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="classSpec[not(@type)]" mode="odd:consistency" priority="1">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' has no @type; expected atts or model.')"/>
  </xsl:template>

  <xsl:template match="classSpec[@type = 'model']/attList" mode="odd:consistency">
    <xsl:sequence select="odd:refuse(., odd:described(..) || ' is a model class, which cannot have attributes.')"/>
  </xsl:template>

  <xsl:template match="classSpec/classes/memberOf[key('odd:spec', @key)/@type != ../../@type]" mode="odd:consistency">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' names a class of the other type.')"/>
  </xsl:template>

  <xsl:template match="elementSpec" mode="odd:consistency" as="element()">
    <xsl:for-each-group select="odd:attributes(.)" group-by="odd:attribute-name(.)">
      <xsl:if test="current-group()[2]">
        <xsl:sequence select="odd:refuse(current-group()[last()], odd:described(current-group()[last()])
          || ' meets ' || odd:described(.) || ' in one element; expected one definition.')"/>
      </xsl:if>
    </xsl:for-each-group>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="dataSpec[not(content[odd:is-value(.)])]" mode="odd:consistency">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' has no dataRef or valList in its content.')"/>
  </xsl:template>

  <xsl:template match="content[odd:is-value(.)]" mode="odd:consistency" as="element()">
    <xsl:variable name="particles" as="element()+" select="odd:particles(.)"/>
    <xsl:variable name="plain" as="element()*" select="
      $particles[self::content[not(*[2])] or self::alternate or self::macroRef or self::dataRef or self::valList]"/>
    <xsl:if test="$particles except $plain or $particles/(@minOccurs, @maxOccurs) != '1'">
      <xsl:sequence select="odd:refuse-unsupported(.,
        'a dataRef or valList that is repeated, or mixed with other content, as in ' || odd:described(..))"/>
    </xsl:if>
    <xsl:next-match/>
  </xsl:template>

  <xsl:template match="constraintSpec[not(constraint/*)]" mode="odd:consistency">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' has no constraint that holds Schematron.')"/>
  </xsl:template>

  <xsl:template match="valList[@type = 'closed' or not(parent::attDef)][not(valItem)]" mode="odd:consistency">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' has no value.')"/>
  </xsl:template>

  <xsl:template match="*[number((@minOccurs, 1)[1]) gt number((@maxOccurs, 1)[1])]" mode="odd:consistency" priority="1">
    <xsl:sequence select="odd:refuse(., odd:described(.) || ' has a @minOccurs above its @maxOccurs.')"/>
  </xsl:template>

  <xsl:template match="anyElement[@require][empty(odd:required-namespaces(.))]" mode="odd:consistency">
    <xsl:sequence select="odd:refuse(., odd:described(.)
      || ' requires only namespaces that are excepted; expected an @except that does not name them.')"/>
  </xsl:template>

  <!-- The namespaces of @require, without those that the exceptions take away whole. -->
  <xsl:function name="odd:required-namespaces" as="xs:string*">
    <xsl:param name="wildcard" as="element(anyElement)"/>
    <xsl:sequence select="
      tokenize($wildcard/@require)[not(. = odd:exceptions($wildcard)[empty(?local-name)]?namespace)]"/>
  </xsl:function>

</xsl:stylesheet>
