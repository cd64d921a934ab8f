<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" n="maf-2025">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Morpho-syntactic annotation (ISO 24611)</title>
      </titleStmt>
      <publicationStmt>
        <p>Unpublished</p>
      </publicationStmt>
      <sourceDesc>
        <p n="tei-spoken-format-1">Converted by tei-spoken.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <standOff>
    <fs type="maf.tagset"/>
    <fs type="maf.dcs">
      <f name="local">
        <string>noun</string>
      </f>
      <f name="registered">
        <string>dcs:morphosyntax:noun</string>
      </f>
      <f name="rel">
        <string>eq</string>
      </f>
    </fs>
    <fvLib n="values">
      <symbol xml:id="noun" value="noun"/>
      <symbol xml:id="verb" value="verb"/>
    </fvLib>
    <fLib>
      <f xml:id="pos.noun" name="pos" fVal="#noun"/>
      <f xml:id="pos.verb" name="pos" fVal="#verb"/>
    </fLib>
  </standOff>
  <text><body><p>
    <seg xml:id="t1" phon="ˈæpəl" join="right">apple</seg>
    <seg xml:id="t2">trees</seg>
    <span type="wordForm" target="#t1 #t2" lemma="apple tree" ana="#pos.noun"><span type="wordForm" target="#t1" lemma="apple"/><span type="wordForm" target="#t2" lemma="tree"/></span>
    <seg xml:id="t3">rose</seg>
    <spanGrp type="wfAlt">
    <span type="wordForm" target="#t3" lemma="rise" ana="#pos.verb"/>
    <span type="wordForm" target="#t3" lemma="rose"><fs><f name="pos"><symbol value="noun"/></f></fs></span></spanGrp>
    <seg xml:id="t4">again</seg>
    <span type="wordForm" target="#t4" lemma="again"/>
  </p></body></text>
</TEI>
