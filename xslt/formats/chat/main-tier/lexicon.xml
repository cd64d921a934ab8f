<?xml version="1.0" encoding="UTF-8"?>
<!--
  The lexemes into which the text of an utterance is cut. The first pattern that fits wins, and gives an element with
  the name of its entry. @in says where an entry counts:

    typed     wherever someone may have typed CHAT's notation, as it could be nothing else
    chat      only in what is known to be CHAT's notation
    other     only in what is not
-->
<lexicon>
  <space>[\s\p{Z}&#x85;]+</space>
  <!-- GAT's breaths. -->
  <in-breath in="other">°h{1,3}(?: |$)</in-breath>
  <out-breath in="other">h{1,3}°(?: |$)</out-breath>
  <!-- CHAT gives two Greek capitals and the marks of stress a meaning, and refuses the presentation forms. -->
  <letters>[\p{L}\p{M}\p{N}-[ΫἩˈˌ&#xF900;-&#xFFFD;]]+</letters>

  <!-- The pauses and descriptions of the common conventions, which may not have been parsed. -->
  <pause>\(\.{1,3}\)|\((?:[0-9]+:)?[0-9]+\.[0-9]*\)</pause>
  <timed-pause>\(\(? ?(?:[0-9]*[.,][0-9]+|[0-9]+ ?s|[0-9])(?: ?(?:s|sec|sek|Sek)\.?)? ?\)\)?</timed-pause>
  <counted-pause>\(-{1,3}\)|•(?: ?•){0,2}</counted-pause>
  <silence>&lt;p:></silence>
  <description>\(\([^()]*[\p{L}\p{N}][^()]*\)\)|\{\p{L}[^{}]*\}</description>

  <event in="typed">&amp;=[\p{L}\p{M}\p{N}_:'/=-]+|&amp;\*[A-Z0-9]+:[\p{L}\p{M}_'-]+|\[\^ [^\[\]]*\w[^\[\]]*\]</event>
  <long-event in="typed">&amp;[{}][ln]=[\p{L}\p{M}\p{N}_:'\--[ˈˌ]]+</long-event>
  <prefix in="typed">&amp;[-+~]</prefix>
  <suffix in="typed">@(?:s:[a-z]{3}(?:[+&amp;][a-z]{3})*|z:[a-z0-9]+|sas|s[il]?|fp|ls|wp|[bcdfgiklnopqtux])</suffix>
  <suffix in="chat">\$[a-z]+(?::[a-z]+)*</suffix>
  <retracing in="typed">\[(?:/{1,3}|/-)\]</retracing>
  <replacement in="typed">\[: [\p{L}(][\p{L}\p{M} '_+()@:-]*\]</replacement>
  <remark in="typed">\[(?:=[!?]?|%) [^\[\]]*[^\[\]\s][^\[\]]*\]</remark>
  <code in="typed">\[(?:\?|!!?|[&lt;>][1-9]?|\*(?: [^\[\]]+)?)\]</code>
  <code in="chat">\[e\]</code>
  <precode in="typed">\[- [a-z]{3}\]</precode>
  <postcode in="typed">\[\+ [^\[\]]*\w[^\[\]]*\]</postcode>
  <terminator in="typed">\+(?:\.\.[.?]|//?[.?]|"/?\.|!\?|\.(?: |$))</terminator>
  <linker in="typed">\+["^,+&lt;≈≋](?: |$)</linker>

  <!-- What subtitles and broadcast corpora put in single brackets, if it is a sound or says that there is none. -->
  <description in="other">[\[(&lt;*] ?(?:\p{L}+ ){0,2}(?:
    [Ll]augh|LAUGH|[Mm]usi[ckq]|MUSIC|[Mm]úsica|[Aa]pplau[sd]|APPLAUSE|[Cc]ough|[Ss]ighs|[Nn]oise|NOISE|[Ss]ilence|
    [Ii]naudible|INAUDIBLE|[Uu]nintelligible|[Cc]rosstalk|[Cc]huckl|[Rr]ire|[Ll]acht|[Ll]achen|[Rr]isas
    )\p{L}*(?: \p{L}+){0,2} ?[\])>*]</description>

  <ellipsis>…+\??|\.{2,}\??</ellipsis>
  <outcry>[?!]*(?:\?!|!\?)[?!]*</outcry>
  <dot>\.</dot>
  <stop>\?+|!+|[。．｡？！؟۔।॥˙։።]</stop>
  <comma>[,，、،]</comma>
  <semicolon>[;；：؛|]</semicolon>
  <colon>:+</colon>
  <dash>-{2,}|[‒–—―]+</dash>
  <hyphen>[-‐‑]</hyphen>
  <apostrophe>['‘’`´‚]</apostrophe>
  <separator in="chat">„</separator>
  <quote>["“”„‟«»「」『』]</quote>
  <underscore>[_‿]+</underscore>
  <joiner>[+~^]</joiner>
  <slash>/+</slash>
  <bracket>[()\[\]{}&lt;>]</bracket>
  <stress>[ˈˌ]</stress>
  <separator>[‡⇗↗→↘⇘∞≈≋≡]</separator>
  <overlap in="chat">[⌈⌉⌊⌋][2-9]</overlap>
  <overlap>[⌈⌉⌊⌋]</overlap>
  <paired>[°∆∇◉☺∬⁇▁▔∮§⁎Ϋ♋↫]</paired>
  <voice>[↑↓≠∾⁑∙Ἡ↻⤇⤆]</voice>
  <reserved>[#$%&amp;*=@\\]</reserved>
  <compatibility-form>[&#xF900;-&#xFFFD;-[\p{Co}]]</compatibility-form>
  <underline in="chat">␂[␁␂]</underline>
  <!-- Beside signs that CHAT refuses, these are marks that it does without, such as the one that opens a question. -->
  <unwritable>[\p{C}␀-␟‹›〔〕←↖↙¿¡♪♫]</unwritable>
  <letters>.</letters>
</lexicon>
