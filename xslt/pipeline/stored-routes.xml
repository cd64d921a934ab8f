<?xml version="1.0" encoding="UTF-8"?>
<!--
  What route.xsl answers for each conversion to or from TEI that has no options. The driver looks here first, since
  compiling route.xsl takes a tenth of the time that a small file needs. tools/generate.py writes this file.
-->
<answers>
  <answer>
    <conversion from="tei" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="elan" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/elan/to-tei.xsl">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="exmaralda" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/exmaralda/to-tei.xsl">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="praat" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/praat/to-tei.xsl">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="chat" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/chat/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="chat" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl">
        <parameter name="convention" value="chat" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="folker" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/folker/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="cgat" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl">
        <parameter name="convention" value="cgat" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="transcriber" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/transcriber/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="anvil" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/anvil/to-tei.xsl">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="flextext" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/flextext/to-tei.xsl" parts="true">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="tei/gather.xsl" gathers="true">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="toolbox" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/toolbox/to-tei.xsl" parts="true">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="tei/gather.xsl" gathers="true">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="conllu" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/conllu/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="conllul" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/conllul/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="slf" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/slf/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="apertium" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/apertium/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="csv" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/csv/to-tei.xsl" parts="true">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="tei/gather.xsl" gathers="true">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="wavesurfer" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/wavesurfer/to-tei.xsl">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="whisper" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/whisper/to-tei.xsl">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="vtt" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/vtt/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="srt" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/srt/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="text" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/text/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="docx" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/docx/to-tei.xsl" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="rttm" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/rttm/to-tei.xsl" parts="true">
        <parameter name="{urn:tei-spoken:private}suggest-words" value="true" />
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="tei/gather.xsl" gathers="true">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="ctm" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/ctm/to-tei.xsl" parts="true">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="tei/gather.xsl" gathers="true">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="stm" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="formats/stm/to-tei.xsl" parts="true" compiled-for="">
        <parameter name="{urn:tei-spoken:private}moves-links" value="true" takes="media-base" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="tei/gather.xsl" gathers="true">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="maf" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/maf/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="maf-standoff" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/maf/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="maf-tei" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/maf-tei/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="maf-tei-standoff" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/maf-tei/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="maf-2025" to="tei" again="false" />
    <route format="tei">
      <step stylesheet="maf/formats/maf-tei/to-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/to-transcript.xsl" compiled-for="word-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="tei" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="elan" again="false" />
    <route format="elan">
      <step stylesheet="formats/elan/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="elan" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}written-format" value="elan" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link extension offset" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="exmaralda" again="false" />
    <route format="exmaralda">
      <step stylesheet="formats/exmaralda/from-tei.xsl" compiled-for="normaliser markup word-events">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="exmaralda" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}written-format" value="exmaralda" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link extension" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="praat" again="false" />
    <route format="praat">
      <step stylesheet="formats/praat/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}written-format" value="praat" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="chat" again="false" />
    <route format="chat">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="chat" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="parsing">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="none" />
        <parameter name="convention" value="auto" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/chat/from-tei.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="chat" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="folker" again="false" />
    <route format="folker">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="folker" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="parsing">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="none" />
        <parameter name="convention" value="auto" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/folker/from-tei.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="folker" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link extension" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="transcriber" again="false" />
    <route format="transcriber">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="transcriber" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/transcriber/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="transcriber" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="anvil" again="false" />
    <route format="anvil">
      <step stylesheet="formats/anvil/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="anvil" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}written-format" value="anvil" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link extension" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="flextext" again="false" />
    <route format="flextext">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="flextext" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="auto" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/flextext/from-tei.xsl" compiled-for="normaliser markup markup-functions kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="flextext" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link extension" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="toolbox" again="false" />
    <route format="toolbox">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="toolbox" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/toolbox/from-tei.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="toolbox" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link extension offset" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="conllu" again="false" />
    <route format="conllu">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="maf" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/conllu/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="conllul" again="false" />
    <route format="conllul">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/conllul/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="slf" again="false" />
    <route format="slf">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/slf/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="csv" again="false" />
    <route format="csv">
      <step stylesheet="formats/csv/from-tei.xsl" compiled-for="normaliser markup kind-functions source-table">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}written-format" value="csv" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="wavesurfer" again="false" />
    <route format="wavesurfer">
      <step stylesheet="formats/wavesurfer/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}written-format" value="wavesurfer" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="vtt" again="false" />
    <route format="vtt">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/vtt/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="vtt" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="srt" again="false" />
    <route format="srt">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/srt/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="srt" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="text" again="false" />
    <route format="text">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/text/from-tei.xsl" compiled-for="normaliser markup kind-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="text" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="rttm" again="false" />
    <route format="rttm">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/rttm/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="rttm" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="ctm" again="false" />
    <route format="ctm">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/ctm/from-tei.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="ctm" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="stm" again="false" />
    <route format="stm">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/stm/from-tei.xsl" compiled-for="normaliser markup">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="stm" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="maf" again="false" />
    <route format="maf">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="maf" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/maf/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="maf-standoff" again="false" />
    <route format="maf-standoff">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/maf-standoff/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="maf-tei" again="false" />
    <route format="maf-tei">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/maf-tei/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="maf-tei-standoff" again="false" />
    <route format="maf-tei-standoff">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/maf-tei-standoff/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="maf-2025" again="false" />
    <route format="maf-2025">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/maf-2025/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="dot" again="false" />
    <route format="dot">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/dot/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="openfst" again="false" />
    <route format="openfst">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/from-transcript.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="maf" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="maf/formats/openfst/from-maf.xsl">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="vertical" again="false" />
    <route format="vertical">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="conventions/parse.xsl" only-for="tokens">
        <parameter name="{urn:tei-spoken:private}fallback-convention" value="generic" />
        <parameter name="convention" value="auto" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="formats/vertical/from-tei.xsl" compiled-for="normaliser markup markup-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="vertical" />
        <parameter name="{urn:tei-spoken:private}written-media" value="" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
  <answer>
    <conversion from="tei" to="html" again="false" />
    <route format="html">
      <step stylesheet="tei/normalize.xsl" compiled-for="normaliser new-ids" only-for="normaliser new-ids opening">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}finds-media-for" value="html" />
        <parameter name="{urn:tei-spoken:private}hands-on-key" value="false" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="words/words.xsl" only-for="words">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
      <step stylesheet="html/transcript.xsl" compiled-for="normaliser markup word-functions">
        <parameter name="convention" value="none" />
        <parameter name="{urn:tei-spoken:private}options-applied" value="true" />
        <parameter name="{urn:tei-spoken:private}written-format" value="html" />
        <parameter name="{urn:tei-spoken:private}written-media" value="link offset" />
        <parameter name="{urn:tei-spoken:private}uncustomised" value="true" only-ours="true" />
      </step>
    </route>
  </answer>
</answers>
