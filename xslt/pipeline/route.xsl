<?xml version="1.0" encoding="UTF-8"?>
<!--
  Says which stylesheets lead from one format to another; outline.xsl makes the choice. convert.xsl and the Python
  driver both ask here, and then run the steps themselves.

    <request>                                         <routes>
      <parameter name="convention" value="hiat"/>       <route format="conllu">
      <conversion from="elan" to="conllu"/>               <step stylesheet="formats/elan/to-tei.xsl">
    </request>                                              <parameter name="convention"/> …

  A request may ask for several routes: of a conversion, of a merge, or of a single step. conversion/@again says that
  its source is the result of an earlier one, and @every-text that it is a corpus. After a step that @parts its input,
  each text takes the later steps by itself, up to any that @gathers them. A step that @renames also takes an element
  "file-name", and gives the name that later steps are to know that file by. A step's parameter without a @value has the
  one that the user gave. One that @takes another parameter says that the route is the same for any value of that. A
  request with the user's stylesheets goes to customised-route.xsl.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <xsl:include href="../lib/base/report.xsl"/>
  <xsl:include href="outline.xsl"/>
  <xsl:include href="target.xsl"/>
  <xsl:include href="savings.xsl"/>

  <xsl:variable name="pipe:our-formats" as="element(ts:format)+" select="doc('../formats.xml')/*/ts:format"/>

  <!-- For a corpus, the normaliser is never optional: it gives the texts one by one. -->
  <xsl:variable name="pipe:parting-step" as="element(step)">
    <step stylesheet="tei/normalize.xsl" opens="true" parts="true"/>
  </xsl:variable>

  <xsl:template match="request" as="element(routes)">
    <xsl:param name="formats" as="element(ts:format)+" select="$pipe:our-formats" tunnel="yes"/>
    <routes>
      <xsl:apply-templates select="conversion | merge | step" mode="pipe:route">
        <xsl:with-param name="formats" select="$formats" tunnel="yes"/>
        <xsl:with-param name="request" select="." tunnel="yes"/>
        <xsl:with-param name="given" select="map:merge(parameter ! map:entry(string(@name), string(@value)))"
          tunnel="yes"/>
      </xsl:apply-templates>
    </routes>
  </xsl:template>

  <xsl:mode name="pipe:route" on-no-match="fail"/>

  <xsl:template match="conversion | merge" mode="pipe:route" as="element(route)">
    <xsl:param name="formats" as="element(ts:format)+" tunnel="yes"/>
    <xsl:variable name="source" as="element(ts:format)" select="pipe:format(@from, $formats)"/>
    <xsl:variable name="target" as="element(ts:format)" select="pipe:format(@to, $formats)"/>
    <xsl:variable name="outline" as="element(outline)">
      <outline>
        <xsl:sequence select="@*"/>
        <xsl:if test="not($source/@reader or $source/@name = 'tei')">
          <xsl:sequence select="ts:fail('no-route', 'The format ' || lib:quoted(@from) || ' can be written but not
            read.', ())"/>
        </xsl:if>
        <xsl:if test="not($target/@writer or $target/@name = 'tei')">
          <xsl:sequence select="ts:fail('no-route', 'The format ' || lib:quoted(@to) || ' can be read but not
            written.', ())"/>
        </xsl:if>
        <xsl:variable name="steps" as="element()+">
          <xsl:apply-templates select="." mode="pipe:outline">
            <xsl:with-param name="source" select="$source" tunnel="yes"/>
            <xsl:with-param name="target" select="$target" tunnel="yes"/>
          </xsl:apply-templates>
        </xsl:variable>
        <xsl:sequence select="if (@every-text) then ($pipe:parting-step, tail($steps)) else $steps"/>
      </outline>
    </xsl:variable>
    <xsl:apply-templates select="$outline" mode="pipe:fill">
      <xsl:with-param name="convention" select="string(($source/@convention, 'none')[1])" tunnel="yes"/>
    </xsl:apply-templates>
  </xsl:template>

  <xsl:template match="step" mode="pipe:route" as="element(route)">
    <route><xsl:apply-templates select="." mode="pipe:fill"/></route>
  </xsl:template>

  <!-- From the outline to the route. The rules here are for a user who adds nothing. -->
  <xsl:mode name="pipe:fill" on-no-match="deep-skip"/>

  <xsl:template match="outline" mode="pipe:fill" as="element(route)">
    <route format="{@to}">
      <xsl:apply-templates select="*" mode="#current">
        <xsl:with-param name="opener" select="if (@again = 'true') then () else step[@opens = 'true'][1]" tunnel="yes"/>
      </xsl:apply-templates>
    </route>
  </xsl:template>

  <xsl:template match="step" mode="pipe:fill" as="element(step)">
    <step>
      <xsl:sequence select="@stylesheet, @parts, @gathers"/>
      <xsl:apply-templates select="self::step[parent::outline]" mode="pipe:savings"/>
      <xsl:sequence select="parameter"/>
      <xsl:call-template name="pipe:step-parameters"/>
      <xsl:call-template name="pipe:target-parameters"/>
      <parameter name="{{urn:tei-spoken:private}}uncustomised" value="true" only-ours="true"/>
    </step>
  </xsl:template>

  <!-- Every step gets the user's parameters, but only the first to see the transcript applies the tier map. -->
  <xsl:template name="pipe:step-parameters" as="element(parameter)*">
    <xsl:param name="request" as="element(request)" tunnel="yes"/>
    <xsl:param name="convention" as="xs:string?" tunnel="yes"/>
    <xsl:param name="opener" as="element()?" tunnel="yes"/>
    <xsl:variable name="names" as="xs:string*" select="$request/parameter[not(pipe:is-switch(.))]/@name"/>
    <xsl:for-each select="$names">
      <parameter name="{.}"/>
    </xsl:for-each>
    <xsl:if test="$convention and not($names = 'convention')">
      <parameter name="convention" value="{(@convention, $convention)[1]}"/>
    </xsl:if>
    <xsl:if test="not(. is $opener)">
      <parameter name="{{urn:tei-spoken:private}}options-applied" value="true"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="pipe:format" as="element(ts:format)">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="formats" as="element(ts:format)+"/>
    <xsl:sequence select="
      if (lower-case($name) = $formats/@name) then $formats[@name = lower-case($name)]
      else ts:fail('unknown-format', 'There is no format ' || lib:quoted($name) || '. The formats are: '
        || string-join($formats ! @name, ', ') || '.', ())"/>
  </xsl:function>

  <xsl:function name="pipe:hub" as="xs:string">
    <xsl:param name="format" as="element(ts:format)"/>
    <xsl:sequence select="($format/@hub, 'tei')[1]"/>
  </xsl:function>

</xsl:stylesheet>
