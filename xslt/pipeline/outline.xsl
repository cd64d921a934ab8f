<?xml version="1.0" encoding="UTF-8"?>
<!--
  The choice of route. A conversion has those of these steps that its formats and parameters call for:

    reader → TEI → notation and words → metadata → media links → filters → profile or arrangement → writer
                                                              ↘ bridge → MAF → filters → tags, tokens → writer

  A reader of MAF begins in the second line, and a bridge leads back to the first. The outline has a "step" for each,
  and the places where the user may add to them: "filters" for each hub, and an "optional" step, which runs only if
  the user's stylesheets call for it. @opens marks a step that may be the first to make or see the transcript.
-->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:lib="urn:tei-spoken:private"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:ts="urn:tei-spoken"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

  <!-- The steps that give the hub's document another shape at the end, and the values that ask for them. -->
  <xsl:variable name="pipe:shapes" as="element(step)+">
    <step hub="tei" parameter="profile" value="exmaralda" stylesheet="tei/profiles/exmaralda.xsl"/>
    <step hub="tei" parameter="profile" value="teicorpo" stylesheet="tei/profiles/teicorpo.xsl"/>
    <step hub="maf" parameter="tags" value="compact" stylesheet="maf/tagset/compact.xsl"/>
    <step hub="maf" parameter="tags" value="full" stylesheet="maf/tagset/full.xsl"/>
    <step hub="maf" parameter="tokens" value="embedded" stylesheet="maf/embed-tokens.xsl"/>
    <step hub="maf" parameter="tokens" value="separate" stylesheet="maf/lattice/separate.xsl"/>
  </xsl:variable>

  <xsl:variable name="pipe:arrangements" as="xs:string+"
    select="'utterances', 'blocks', 'paralinguistics', 'token-annotations'"/>

  <xsl:mode name="pipe:outline" on-no-match="fail"/>

  <xsl:template match="conversion" mode="pipe:outline" as="element()*">
    <xsl:param name="source" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="target" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="request" as="element(request)" tunnel="yes"/>
    <xsl:variable name="maf-writer" as="xs:string?" select="$target/@maf-writer[pipe:hub($source) eq 'maf']"/>
    <xsl:variable name="first-hub" as="xs:string" select="pipe:hub($source)"/>
    <xsl:variable name="last-hub" as="xs:string" select="if ($maf-writer) then 'maf' else pipe:hub($target)"/>
    <xsl:variable name="middle" as="element()*">
      <xsl:if test="$first-hub eq 'maf' and $last-hub eq 'tei'">
        <filters hub="maf"/>
        <step stylesheet="maf/to-transcript.xsl" opens="true">
          <xsl:if test="pipe:asks-for-words($given) and empty($given?token-annotations)">
            <parameter name="token-annotations" value="attributes"/>
          </xsl:if>
        </step>
      </xsl:if>
      <xsl:if test="($first-hub, $last-hub) = 'tei'">
        <xsl:call-template name="pipe:transcript-steps">
          <xsl:with-param name="needs-words"
            select="$first-hub eq 'tei' and pipe:needs-words($source, $target, $given)"/>
          <xsl:with-param name="needs-tokens"
            select="$first-hub eq 'tei' and ($last-hub eq 'maf' or $given?profile = 'exmaralda'
              or $given?csv-rows = 'words' or $target/@needs-tokens and $target/@name ne $source/@name)"/>
        </xsl:call-template>
      </xsl:if>
      <xsl:if test="$first-hub eq 'tei' and $last-hub eq 'maf'">
        <step stylesheet="maf/from-transcript.xsl">
          <xsl:if test="$source/@several-texts or @every-text">
            <parameter name="{{urn:tei-spoken:private}}may-be-empty" value="true"/>
          </xsl:if>
        </step>
      </xsl:if>
      <xsl:if test="$last-hub eq 'maf'">
        <filters hub="maf"/>
        <xsl:sequence select="pipe:shape('tags', $given), pipe:shape('tokens', $given)"/>
      </xsl:if>
    </xsl:variable>
    <xsl:if test="exists($given?profile) and $target/@name ne 'tei'">
      <xsl:sequence select="ts:fail('bad-parameter', 'A profile is a kind of TEI, and the target is not TEI.', ())"/>
    </xsl:if>
    <xsl:choose>
      <xsl:when test="$source/@reader">
        <step stylesheet="{$source/@reader}" opens="{$first-hub eq 'tei'}">
          <xsl:if test="$source/@several-texts">
            <xsl:attribute name="parts" select="true()"/>
          </xsl:if>
          <xsl:if test="$first-hub eq 'tei' and $target/@name = 'tei' and empty(($given?words, $given?profile))
            and not($source/@word-tiers)">
            <parameter name="{{urn:tei-spoken:private}}suggest-words" value="true"/>
          </xsl:if>
          <xsl:if test="pipe:reader-moves-links($source, $request)">
            <parameter name="{{urn:tei-spoken:private}}moves-links" value="true" takes="media-base"/>
          </xsl:if>
        </step>
      </xsl:when>
      <xsl:when test="$target/@name = 'tei' or $middle[self::step]">
        <step stylesheet="tei/normalize.xsl" opens="true"/>
      </xsl:when>
      <!-- A writer normalises its input itself. -->
      <xsl:otherwise>
        <optional stylesheet="tei/normalize.xsl" opens="true" before-filters="true"/>
      </xsl:otherwise>
    </xsl:choose>
    <xsl:sequence select="$middle"/>
    <xsl:if test="$source/@several-texts and $target/@name = 'tei' and empty($given?profile)
      or ($source/@several-texts or @every-text) and $target/@several-texts">
      <step stylesheet="tei/gather.xsl" gathers="true"/>
    </xsl:if>
    <xsl:if test="$target/@writer">
      <step stylesheet="{($maf-writer, $target/@writer)[1]}" opens="{$last-hub eq 'tei'}">
        <xsl:if test="exists($given?metadata)">
          <parameter name="{{urn:tei-spoken:private}}has-metadata" value="true"/>
        </xsl:if>
        <xsl:if test="pipe:asks-for-words($given) and $last-hub eq 'tei' and not($target/@needs-words)">
          <parameter name="{{urn:tei-spoken:private}}wants-word-tiers" value="{$target/@name ne $source/@name}"/>
        </xsl:if>
      </step>
    </xsl:if>
  </xsl:template>

  <xsl:template name="pipe:transcript-steps" as="element()*">
    <xsl:param name="needs-words" as="xs:boolean"/>
    <xsl:param name="needs-tokens" as="xs:boolean"/>
    <xsl:param name="source" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="target" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:param name="request" as="element(request)" tunnel="yes"/>
    <xsl:call-template name="pipe:token-steps">
      <xsl:with-param name="needs-words" select="$needs-words"/>
      <xsl:with-param name="needs-tokens" select="$needs-tokens"/>
    </xsl:call-template>
    <xsl:if test="exists($given?metadata)">
      <step stylesheet="metadata/metadata.xsl">
        <parameter name="{{urn:tei-spoken:private:metadata}}options"
          value="{map:keys($given)[. = ('title', 'media')]}"/>
        <parameter name="{{urn:tei-spoken:private:metadata}}is-one-of-several"
          value="{exists(($source/@several-texts, @every-text))}"/>
      </step>
    </xsl:if>
    <xsl:if test="$given?media-base ne '.' and not(pipe:reader-moves-links($source, $request))">
      <step stylesheet="tei/move-media.xsl"/>
    </xsl:if>
    <xsl:if test="$source/@reader">
      <optional stylesheet="tei/normalize.xsl"/>
    </xsl:if>
    <filters hub="tei"/>
    <xsl:choose>
      <xsl:when test="exists($given?profile)">
        <xsl:sequence select="pipe:shape('profile', $given)"/>
      </xsl:when>
      <xsl:when test="$target/@name = 'tei' and map:keys($given) = $pipe:arrangements">
        <step stylesheet="tei/arrange.xsl"/>
      </xsl:when>
    </xsl:choose>
  </xsl:template>

  <!-- Metadata may add links after the reader, and a user's stylesheet may expect those of the source. -->
  <xsl:function name="pipe:reader-moves-links" as="xs:boolean">
    <xsl:param name="source" as="element(ts:format)"/>
    <xsl:param name="request" as="element(request)"/>
    <xsl:sequence select="$source/@reader and pipe:hub($source) eq 'tei'
      and not($request/stylesheet or $request/parameter/@name = 'metadata')"/>
  </xsl:function>

  <xsl:function name="pipe:asks-for-words" as="xs:boolean">
    <xsl:param name="given" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="exists($given?words) and not($given?words = ('false', '0', 'no'))"/>
  </xsl:function>

  <!-- The way back to the source's own format needs the source's tiers. -->
  <xsl:function name="pipe:needs-words" as="xs:boolean">
    <xsl:param name="source" as="element(ts:format)"/>
    <xsl:param name="target" as="element(ts:format)"/>
    <xsl:param name="given" as="map(xs:string, xs:string)"/>
    <xsl:sequence select="pipe:hub($target) eq 'maf' or $given?profile = 'exmaralda' or $given?csv-rows = 'words'
      or $target/@needs-words = 'true' and $target/@name ne $source/@name"/>
  </xsl:function>

  <!--
    The tokens of a convention that is asked for come first, and a word tier is linked to them. Otherwise a word tier
    gives the tokens, and the other utterances are parsed if the target needs tokens or has a notation of its own.
  -->
  <xsl:template name="pipe:token-steps" as="element(step)*">
    <xsl:param name="needs-words" as="xs:boolean"/>
    <xsl:param name="needs-tokens" as="xs:boolean"/>
    <xsl:param name="source" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="target" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="given" as="map(xs:string, xs:string)" tunnel="yes"/>
    <xsl:variable name="convention" as="xs:string?" select="($given?convention, $source/@convention)[1]"/>
    <xsl:variable name="has-convention" as="xs:boolean" select="$convention != 'none'"/>
    <xsl:variable name="parses-declared" as="xs:boolean"
      select="empty($convention) and $source/@declares = 'convention' and $target/(@convention | @needs-tokens)"/>
    <xsl:variable name="runs-words" as="xs:boolean" select="
      if (exists($given?words)) then pipe:asks-for-words($given)
      else $source/@word-tiers = 'always' or $needs-words and not($source/@word-tiers = 'false')"/>
    <xsl:if test="$runs-words">
      <step stylesheet="words/words.xsl">
        <xsl:if test="$has-convention">
          <parameter name="{{urn:tei-spoken:private}}utterances-only" value="true"/>
        </xsl:if>
      </step>
    </xsl:if>
    <xsl:if test="$has-convention or $needs-tokens or $parses-declared">
      <step stylesheet="conventions/parse.xsl">
        <xsl:if test="$parses-declared">
          <xsl:attribute name="convention" select="'auto'"/>
        </xsl:if>
        <xsl:if test="$convention = 'none' and $target/@needs-tokens">
          <xsl:attribute name="convention" select="'none'"/>
        </xsl:if>
        <xsl:if test="$needs-tokens or $parses-declared">
          <parameter name="{{urn:tei-spoken:private}}fallback-convention"
            value="{if ($needs-tokens) then 'generic' else 'none'}"/>
        </xsl:if>
      </step>
    </xsl:if>
    <xsl:if test="$runs-words and $has-convention">
      <step stylesheet="words/words.xsl"/>
    </xsl:if>
  </xsl:template>

  <xsl:template match="merge" mode="pipe:outline" as="element(step)+">
    <xsl:param name="source" as="element(ts:format)" tunnel="yes"/>
    <xsl:param name="target" as="element(ts:format)" tunnel="yes"/>
    <step stylesheet="{($source/@reader, 'tei/normalize.xsl')[1]}" opens="true">
      <xsl:if test="$source/@several-texts">
        <xsl:attribute name="parts" select="true()"/>
      </xsl:if>
    </step>
    <xsl:call-template name="pipe:token-steps">
      <xsl:with-param name="needs-words" select="true()"/>
      <xsl:with-param name="needs-tokens" select="not(@gives = 'speakers')"/>
    </xsl:call-template>
    <step stylesheet="{if (@gives = 'speakers') then 'formats/rttm/merge.xsl' else 'maf/merge.xsl'}"/>
    <xsl:if test="($source/@several-texts or @every-text) and ($target/@name = 'tei' or $target/@several-texts)">
      <step stylesheet="tei/gather.xsl" gathers="true"/>
    </xsl:if>
    <xsl:if test="$target/@writer">
      <step stylesheet="{$target/@writer}"/>
    </xsl:if>
  </xsl:template>

  <xsl:function name="pipe:shape" as="element(step)?">
    <xsl:param name="name" as="xs:string"/>
    <xsl:param name="given" as="map(xs:string, xs:string)"/>
    <xsl:variable name="choices" as="element(step)+" select="$pipe:shapes[@parameter = $name]"/>
    <xsl:sequence select="
      if (empty($given($name)) or $given($name) = $choices/@value) then $choices[@value = $given($name)]
      else ts:fail('bad-parameter',
        'The parameter ' || lib:quoted($name) || ' is ' || string-join($choices ! @value, ' or ') || '.', ())"/>
  </xsl:function>

  <!-- Whether a parameter only shapes the route, so that no step need declare it. -->
  <xsl:function name="pipe:is-switch" as="xs:boolean">
    <xsl:param name="parameter" as="element(parameter)"/>
    <xsl:sequence select="
      $parameter[@name = 'convention' and @value = 'none' or @name = 'media-base' and @value = '.']
      or $parameter[@name = 'words' and @value = ('false', '0', 'no')]
      or $pipe:shapes[@parameter = $parameter/@name][@value = $parameter/@value]"/>
  </xsl:function>

</xsl:stylesheet>
