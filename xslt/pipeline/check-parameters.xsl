<?xml version="1.0" encoding="UTF-8"?>
<!-- A parameter that no step declares, or whose value has the wrong type, is refused. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:template match="parameter[pipe:is-switch(.)]" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="steps" as="element(step)*" tunnel="yes"/>
    <xsl:variable name="shape" as="element(step)?"
      select="$pipe:shapes[@parameter = current()/@name][@value = current()/@value]"/>
    <xsl:if test="$shape and not($shape/@stylesheet = $steps/@stylesheet)">
      <xsl:sequence select="pipe:warn-of-parameter(., 'is for ' || upper-case($shape/@hub) || ' as the target')"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="parameter" mode="pipe:check" as="empty-sequence()">
    <xsl:param name="steps" as="element(step)*" tunnel="yes"/>
    <xsl:variable name="declarations" as="element(xsl:param)*" select="pipe:declarations(@name, $steps)"/>
    <xsl:variable name="type" as="xs:string" select="replace($declarations[last()]/@as, '[?*+]$', '')"/>
    <xsl:choose>
      <xsl:when test="empty($declarations)">
        <xsl:variable name="known" as="xs:string*" select="$steps ! pipe:declared-parameters(.)/@name"/>
        <xsl:sequence select="ts:fail('unknown-parameter', 'This conversion has no parameter ' || lib:quoted(@name)
          || '. It has: ' || string-join(sort(distinct-values($known)), ', ') || '.', ())"/>
      </xsl:when>
      <xsl:when test="not(pipe:is-castable(@value, $type))">
        <xsl:sequence select="ts:fail('bad-parameter', 'The parameter ' || lib:quoted(@name) || ' takes an ' || $type
          || ', and ' || lib:quoted(@value) || ' is none.', ())"/>
      </xsl:when>
      <xsl:when test="$declarations/@static = ('yes', 'true', '1')">
        <xsl:sequence select="
          ts:fail('bad-parameter', 'The parameter ' || lib:quoted(@name) || ' is static, so it cannot be set.', ())"/>
      </xsl:when>
      <xsl:when test="@name = 'render-convention'
        and empty($steps[pipe:renders(.)][pipe:declared-parameters(.)/@name = 'render-convention'])">
        <xsl:sequence select="pipe:warn-of-parameter(., 'is for targets that write notation as text')"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- A user's stylesheet may have codes of its own. -->
  <xsl:template match="parameter[@name = 'allow']" mode="pipe:check" as="empty-sequence()">
    <xsl:variable name="ours" as="xs:string+" select="unparsed-text-lines('loss-codes.txt')"/>
    <xsl:variable name="own" as="xs:string*" select="../(stylesheet | filter) ! pipe:own-modules(.) ! serialize(.)"/>
    <xsl:for-each select="lib:codes(@value)[not(. = $ours)]">
      <xsl:if test="not($own[contains(., current())])">
        <xsl:sequence select="ts:fail('bad-parameter', lib:quoted(.) || ' is not the code of a loss, so it cannot be
          allowed.', ())"/>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>

  <!-- Our steps agree on the type of a parameter, so the search through their many modules stops at the first find. -->
  <xsl:function name="pipe:declarations" as="element(xsl:param)*">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="steps" as="element(step)*"/>
    <xsl:variable name="users" as="element(xsl:param)*"
      select="$steps[@href] ! pipe:declared-parameters(.)[@name = $name]"/>
    <xsl:sequence select="
      if ($users) then $users else head(reverse($steps) ! pipe:declared-parameters(.)[@name = $name])"/>
  </xsl:function>

  <xsl:function name="pipe:warn-of-parameter" as="empty-sequence()">
    <xsl:param name="parameter" as="element(parameter)"/>
    <xsl:param name="reason" as="xs:string"/>
    <xsl:sequence select="ts:warn('unused-parameter',
      'The parameter ' || lib:quoted($parameter/@name) || ' ' || $reason || ', and has no effect here.', '')"/>
  </xsl:function>

  <!-- The parameters of a step that a user may set, each by its nearest declaration. The drivers set the others. -->
  <xsl:function name="pipe:declared-parameters" as="element(xsl:param)*">
    <xsl:param name="step" as="element(step)"/>
    <xsl:variable name="uri" as="xs:string"
      select="resolve-uri(($step/@href, $step/@stylesheet)[1], $pipe:installation)"/>
    <xsl:for-each-group select="pipe:all-modules($uri) ! xsl:param[not(contains(@name, ':'))]" group-by="@name">
      <xsl:sequence select="self::*[not(@name = ('annotations', 'other', 'source', 'source-text', 'strict'))]"/>
    </xsl:for-each-group>
  </xsl:function>

  <xsl:function name="pipe:is-castable" as="xs:boolean">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="type" as="xs:string"/>
    <xsl:variable name="constructor" as="function(*)?" select="
      if (matches($type, '^xs:\w+$')) then function-lookup(QName('http://www.w3.org/2001/XMLSchema', $type), 1)
      else ()"/>
    <xsl:try select="empty($constructor) or string-length(string($constructor($value))) ge 0">
      <xsl:catch select="false()"/>
    </xsl:try>
  </xsl:function>

</xsl:stylesheet>
