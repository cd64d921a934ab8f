<?xml version="1.0" encoding="UTF-8"?>
<!--
  The format table, for convert.xsl and for the Python driver. A stylesheet of your own can add a ts:format to it
  (docs/reference/score.md). Stylesheets are named from this folder.

    extensions    The first is the one that we write.
    hub           What the reader gives and the writer takes: "tei", which is the default, or "maf".
    facts         Lists a file's content for diff and roundtrip. Without it, files are compared in the hub's form.
    convention    The transcription convention that is parsed unless the user names another.
    maf-writer    Writes MAF as it is, in place of the bridge to a transcript and the writer.
    media         With "link", the format has a place for a recording, so a like-named one is looked for. With
                  "extension", the link has to be a file's whole name. Without "offset", times are moved by the offset.
    moves-media   Links to recordings are rewritten for the output's folder even when one file is converted.
    several-texts A file may hold several texts. The reader parts them, and the writer gets them as a teiCorpus.
    needs-words   The writer wants utterances with their tokens, so the words step runs unasked.
    needs-tokens  With needs-words: every utterance has to have tokens, so plain ones are parsed as "generic".
    word-tiers    With "false", the reader gives no tiers of words, so that step has nothing to do. With "always", the
                  format's words are tokens, and the step runs for every target.
    declares      With "convention", a file may name its convention, which is parsed for a target that has its own.

  A file's format is known by its content, or else by its extension:

    root          For XML, the local name of the root element.
    marker        Among formats with one root, what only this one contains. The first format's marker is looked for
                  first, then the others from the last upwards. If none is found, it is the first format.
    signature     For text, how the file begins. The first format is taken whose signature fits, and whose marker, if it
                  has one, stands anywhere in the file.
    weak          Other files look like this format too. It is tried after all the others, and only on a file that has
                  its extension or that of no format; in a folder, only the former. Its marker has to stand in the first
                  16,384 characters, and its reader has the last word.

  Root, marker and signature are regular expressions that must mean the same in XPath and in Python.
-->
<!DOCTYPE formats [
  <!ENTITY comments '([ \t]*(#[^\r\n]*)?[\r\n])*'>
  <!ENTITY times '(\d+(\.\d+)?[ \t]+\d+\.\d+|\d+[ \t]+\d{4,})'>
  <!ENTITY remarks '([ \t]*(;;[^\r\n]*)?[\r\n])*[ \t]*'>
  <!ENTITY seconds '\d+(\.\d+)?'>
  <!ENTITY audacity '\d+[.,]\d{6}\t\d+[.,]\d{6}\t[^\t\r\n]*[\r\n]'>
  <!ENTITY time '-?\d[\d:.,]*'>
  <!ENTITY cell '[^\t,;|:{\r\n]{0,40}'>
  <!ENTITY next '[\t,;|](&cell;[\t,;|]){0,12}'>
  <!ENTITY timed '([A-Za-z]{1,12}[ _]|")?([Ss]tart|[Bb]egin|[Oo]nset)&cell;&next;([A-Za-z]{1,12}[ _]|")?([Ee]nd|[Oo]ffset|[Dd]ur)'>
  <!ENTITY spoken '"?[Ss]peaker"?&next;"?([Tt]ext|[Ww]ords|[Uu]tterance|form)"?[\t,;|\r\n]'>
  <!ENTITY header '(&cell;[\t,;|]){0,12}(&timed;|&spoken;|"?Begin Time - )'>
  <!-- ELAN's export. A field of one sign before the times is more often the channel of NIST's formats. -->
  <!ENTITY tier '[\d.:,\-]*[^\t\r\n\d.:,\-][^\t\r\n]*\t'>
  <!ENTITY extent '(\d[\d:.,]+\t&time;|0\t\d+)\t'>
  <!ENTITY exported '("?#[^\r\n]*[\r\n]+)?&tier;((([^\t\r\n]{2,})?\t)?&extent;|[^\t\r\n]\t&extent;&time;\t)'>
  <!ENTITY table '[\r\n]*(([^\r\n]{1,200}[\r\n]+){0,3}&header;|&exported;)'>
  <!ENTITY start '"(start|start_time|startTime|timestamps?|offsetMilliseconds)"\s*:'>
  <!ENTITY text '"(text|word)"\s*:'>
  <!ENTITY lists '"(segments|transcription|chunks|monologues|transcripts|utterances|alternatives|[nN]Best)"\s*:\s*\['>
  <!ENTITY label '(^|[\r\n]) *(\[[^\[\]\r\n]{1,60}\]|[^ \t\r\n"{:][^\t\r\n:]{0,60}(:|：|\t| [\-–—] |  [^ \r\n]))'>
  <!ENTITY stamp '(^|[\r\n\[({#]) *[0-9]{1,3}:[0-5][0-9]'>
]>
<formats xmlns="urn:tei-spoken">

  <format name="tei" extensions=".xml .tei" description="ISO 24624 TEI"
    media="link offset"
    declares="convention"
    root="TEI|teiCorpus" marker="&lt;([\w_]+:)?(timeline|u)[\s>/]"
    facts="tei/facts.xsl"/>

  <format name="elan" extensions=".eaf" description="ELAN annotation file"
    media="link extension offset"
    root="ANNOTATION_DOCUMENT"
    reader="formats/elan/to-tei.xsl" writer="formats/elan/from-tei.xsl"
    facts="formats/elan/facts.xsl"/>

  <format name="exmaralda" extensions=".exb" description="EXMARaLDA basic transcription"
    media="link extension"
    declares="convention"
    root="basic-transcription"
    reader="formats/exmaralda/to-tei.xsl" writer="formats/exmaralda/from-tei.xsl"
    facts="formats/exmaralda/facts.xsl"/>

  <format name="praat" extensions=".TextGrid" description="Praat TextGrid"
    signature='\s*((File type\s*=\s*)?"?ooTextFile[\s\S]{0,200}"TextGrid|"Praat chronological TextGrid)'
    reader="formats/praat/to-tei.xsl" writer="formats/praat/from-tei.xsl"
    facts="formats/praat/facts.xsl"/>

  <format name="chat" extensions=".cha" description="CHAT transcript of CLAN"
    media="link"
    needs-words="true" word-tiers="false"
    convention="chat"
    signature="\s*@(UTF8|Begin|Font:|PID:|Languages:|Participants:)"
    reader="formats/chat/to-tei.xsl" writer="formats/chat/from-tei.xsl"
    facts="formats/chat/facts.xsl"/>

  <format name="folker" extensions=".flk .fln" description="FOLKER or OrthoNormal"
    media="link extension"
    needs-words="true" word-tiers="false"
    root="folker-transcription" convention="cgat"
    reader="formats/folker/to-tei.xsl" writer="formats/folker/from-tei.xsl"
    facts="formats/folker/facts.xsl"/>

  <format name="transcriber" extensions=".trs" description="Transcriber transcript"
    media="link"
    needs-words="true" word-tiers="false"
    root="Trans"
    reader="formats/transcriber/to-tei.xsl" writer="formats/transcriber/from-tei.xsl"
    facts="formats/transcriber/facts.xsl"/>

  <format name="anvil" extensions=".anvil" description="ANVIL annotation file"
    media="link extension"
    root="annotation"
    reader="formats/anvil/to-tei.xsl" writer="formats/anvil/from-tei.xsl"
    facts="formats/anvil/facts.xsl"/>

  <format name="flextext" extensions=".flextext" description="FLEx interlinear text"
    media="link extension"
    needs-words="true" needs-tokens="true" word-tiers="always" several-texts="true"
    root="document|interlinear-text"
    reader="formats/flextext/to-tei.xsl" writer="formats/flextext/from-tei.xsl"
    facts="formats/flextext/facts.xsl"/>

  <format name="toolbox" extensions=".tbt .sht .sfm" description="Toolbox or Shoebox text"
    media="link extension offset"
    several-texts="true" needs-words="true" word-tiers="always"
    signature="\s*\\[A-Za-z_][A-Za-z0-9_-]*\s"
    marker="(^|[\r\n])\\((_sh|ref|txt?|t|mb|lx|ELANBegin)\s|[A-Za-z]+ [^ \r\n]+  +[^ \r\n])"
    reader="formats/toolbox/to-tei.xsl" writer="formats/toolbox/from-tei.xsl"
    facts="formats/toolbox/facts.xsl"/>

  <format name="conllu" extensions=".conllu" description="CoNLL-U"
    media="link"
    hub="maf"
    signature="&comments;(1|1-\d+|0\.1)(\t[^\t\r\n]*){8}\t([^\t]|$)|# global\.columns"
    reader="maf/formats/conllu/to-maf.xsl" writer="maf/formats/conllu/from-maf.xsl"
    facts="maf/formats/conllu/facts.xsl"/>

  <format name="conllul" extensions=".conllul" description="CoNLL-UL lattices"
    hub="maf"
    signature="&comments;0(-\d+\t|\t\d+(\t[^\t\r\n]*){7})"
    reader="maf/formats/conllul/to-maf.xsl" writer="maf/formats/conllul/from-maf.xsl"
    facts="maf/formats/conllu/facts.xsl"/>

  <format name="slf" extensions=".slf .lat" description="HTK Standard Lattice Format"
    hub="maf"
    signature="&comments;(VERSION|UTTERANCE|NODES|N)="
    reader="maf/formats/slf/to-maf.xsl" writer="maf/formats/slf/from-maf.xsl"
    facts="maf/formats/slf/facts.xsl"/>

  <format name="apertium" extensions=".tagged .cg" description="Apertium or Constraint Grammar stream"
    hub="maf"
    signature='(\s|\[[^\]]*\])*\^[^$\n]*[/&lt;][^$\n]*\$|(\s|[#&lt;][^\r\n]*[\r\n])*"&lt;[^\r\n]*&gt;"\s+"'
    reader="maf/formats/apertium/to-maf.xsl"/>

  <!-- Audacity's labels are a table only if they have frequencies, which the marker looks for. -->
  <format name="csv" extensions=".csv .tsv" description="Table of annotations, turns or tokens"
    several-texts="true"
    signature="&table;|\s*&time;\t&time;\t" marker="[\r\n]\\\t|^(&table;)"
    reader="formats/csv/to-tei.xsl" writer="formats/csv/from-tei.xsl"
    facts="formats/csv/facts.xsl"/>

  <format name="wavesurfer" extensions=".lab .mlf .phn .wrd .rec"
    description="Label file: WaveSurfer, HTK, TIMIT or xwaves"
    signature="\s*(#!MLF!#|(signal|separator|nfields) ([^\n]*\n){1,13}#\s|&times;[ \t]+[^\s\d.+\-]|&audacity;)"
    reader="formats/wavesurfer/to-tei.xsl" writer="formats/wavesurfer/from-tei.xsl"
    facts="formats/wavesurfer/facts.xsl"/>

  <format name="whisper" extensions=".json" description="JSON of Whisper or another speech recogniser"
    signature='\s*(\[\s*)?\{\s*"'
    marker='^\s*\{\s*"(text|task)"\s*:|&lists;|&start;[^{}]*&text;|&text;[^{}]*&start;|"(DisplayText|tStartMs|start_ms)"'
    reader="formats/whisper/to-tei.xsl"/>

  <format name="vtt" extensions=".vtt" description="WebVTT subtitles"
    needs-words="true" word-tiers="false"
    signature="\s*WEBVTT"
    reader="formats/vtt/to-tei.xsl" writer="formats/vtt/from-tei.xsl"
    facts="formats/vtt/facts.xsl"/>

  <format name="srt" extensions=".srt" description="SubRip subtitles"
    needs-words="true" word-tiers="false"
    signature="\s*\d+\s+\d+:\d+:\d+[,.]\d+ *-->"
    reader="formats/srt/to-tei.xsl" writer="formats/srt/from-tei.xsl"
    facts="formats/srt/facts.xsl"/>

  <format name="text" extensions=".txt" description="Interview or other transcript in plain text"
    needs-words="true" word-tiers="false"
    weak="true" marker="&label;|&stamp;|[\r\n][A-Z][A-Z .]{1,30}[\r\n]"
    reader="formats/text/to-tei.xsl" writer="formats/text/from-tei.xsl"
    facts="formats/text/facts.xsl"/>

  <format name="docx" extensions=".docx" description="Interview or other transcript in Word"
    word-tiers="false"
    root="document|package" marker="/wordprocessingml/"
    reader="formats/docx/to-tei.xsl"/>

  <format name="rttm" extensions=".rttm" description="NIST RTTM: who spoke when"
    several-texts="true" needs-words="true"
    signature="&remarks;[A-Z][A-Z_/\-]+([ \t]+\S+){2}([ \t]+([\d.]+\*?|&lt;NA>)){2}[ \t]+(\S+[ \t]+){0,4}&lt;NA>"
    reader="formats/rttm/to-tei.xsl" writer="formats/rttm/from-tei.xsl"
    facts="formats/rttm/facts.xsl"/>

  <format name="ctm" extensions=".ctm" description="NIST CTM: words with their times"
    several-texts="true" needs-words="true" word-tiers="always"
    signature="&remarks;\S+ +[0-9A-Za-z]( +&seconds;){2} +[^\s\d]\S*( +-?&seconds;( +\S+){0,2})? *([\r\n]|$)"
    reader="formats/ctm/to-tei.xsl" writer="formats/ctm/from-tei.xsl"
    facts="formats/ctm/facts.xsl"/>

  <format name="stm" extensions=".stm" description="NIST STM: a reference for scoring"
    several-texts="true" needs-words="true" word-tiers="false"
    signature="&remarks;\S+ +[0-9A-Z_a-z] +[\d.]*[^\s\d.]\S* +&seconds; +\d+\.\d+(\s|$)"
    reader="formats/stm/to-tei.xsl" writer="formats/stm/from-tei.xsl"
    facts="formats/stm/facts.xsl"/>

  <format name="maf" extensions=".maf" description="ISO 24611 MAF with inline tokens"
    media="link"
    hub="maf" root="maf"
    reader="maf/formats/maf/to-maf.xsl" writer="maf/formats/maf/from-maf.xsl"
    facts="maf/formats/maf/facts.xsl"/>

  <format name="maf-standoff" extensions=".maf" description="MAF with offsets into a text file"
    hub="maf" root="maf" marker="&lt;([\w_]+:)?maf(\s[^>]*)?\sdocument\s*="
    reader="maf/formats/maf/to-maf.xsl" writer="maf/formats/maf-standoff/from-maf.xsl"/>

  <format name="maf-tei" extensions=".xml" description="MAF in TEI"
    hub="maf" root="TEI" marker='&lt;TEI [^>]*n="maf-tei"|wordForm|&lt;([\w_]+:)?(w|pc|seg)[\s>/]'
    reader="maf/formats/maf-tei/to-maf.xsl" writer="maf/formats/maf-tei/from-maf.xsl"/>

  <format name="maf-tei-standoff" extensions=".xml" description="MAF in TEI with string-range"
    hub="maf" root="TEI" marker='&lt;TEI [^>]*n="maf-tei-standoff"|&lt;(w|pc|token)\s[^>]*string-range\('
    reader="maf/formats/maf-tei/to-maf.xsl" writer="maf/formats/maf-tei-standoff/from-maf.xsl"/>

  <format name="maf-2025" extensions=".xml" description="ISO 24611-1:2025 MAF"
    hub="maf" root="TEI" marker='&lt;TEI [^>]*n="maf-2025"|&lt;seg\s[^>]*startPos=|&lt;span\s[^>]*\slemma(Ref)?='
    reader="maf/formats/maf-tei/to-maf.xsl" writer="maf/formats/maf-2025/from-maf.xsl"/>

  <format name="dot" extensions=".dot .gv" description="Graphviz lattice graph"
    hub="maf"
    writer="maf/formats/dot/from-maf.xsl"/>

  <format name="openfst" extensions=".fst" description="OpenFst text format"
    hub="maf"
    writer="maf/formats/openfst/from-maf.xsl"/>

  <format name="vertical" extensions=".vert .vrt" description="Vertical text for CWB and Sketch Engine"
    needs-words="true" needs-tokens="true" several-texts="true"
    writer="formats/vertical/from-tei.xsl"/>

  <format name="html" extensions=".html" description="A page to read and listen to"
    media="link offset"
    needs-words="true"
    moves-media="true"
    writer="html/transcript.xsl" maf-writer="html/maf.xsl"/>

</formats>
