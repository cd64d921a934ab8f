<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0" n="maf-tei">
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
    <fs type="maf.attributes" xml:id="maf.attributes.1">
      <f name="phonetic">
        <string>ˈæpəl</string>
      </f>
    </fs>
    <fs type="maf.attributes" xml:id="maf.attributes.2">
      <f name="init">
        <string>s0</string>
      </f>
      <f name="final">
        <string>s2</string>
      </f>
    </fs>
    <fs type="maf.attributes" xml:id="maf.attributes.3">
      <f name="source">
        <string>s0</string>
      </f>
      <f name="target">
        <string>s1</string>
      </f>
    </fs>
    <fs type="maf.attributes" xml:id="maf.attributes.4">
      <f name="source">
        <string>s1</string>
      </f>
      <f name="target">
        <string>s2</string>
      </f>
    </fs>
    <fs type="maf.attributes" xml:id="maf.attributes.5">
      <f name="source">
        <string>s0</string>
      </f>
      <f name="target">
        <string>s2</string>
      </f>
    </fs>
  </standOff>
  <text><body><p>
    <w xml:id="t1" join="right" ana="#maf.attributes.1">apple</w>
    <w xml:id="t2">trees</w>
    <span type="wordForm" target="#t1 #t2" ana="#pos.noun"><fs type="maf.attributes"><f name="lemma"><string>apple tree</string></f></fs><span type="wordForm" target="#t1"><fs type="maf.attributes"><f name="lemma"><string>apple</string></f></fs></span><span type="wordForm" target="#t2"><fs type="maf.attributes"><f name="lemma"><string>tree</string></f></fs></span></span>
    <w xml:id="t3">rose</w>
    <spanGrp type="wfAlt">
    <span type="wordForm" target="#t3" ana="#pos.verb"><fs type="maf.attributes"><f name="lemma"><string>rise</string></f></fs></span>
    <span type="wordForm" target="#t3"><fs type="maf.attributes"><f name="lemma"><string>rose</string></f></fs><fs><f name="pos"><symbol value="noun"/></f></fs></span></spanGrp>
    <w xml:id="t4">far</w>
    <w xml:id="t5">off</w>
    <seg type="fsm" ana="#maf.attributes.2">
    <seg type="transition" ana="#maf.attributes.3">
    <span type="wordForm" target="#t4"><fs type="maf.attributes"><f name="lemma"><string>far</string></f></fs></span></seg>
    <seg type="transition" ana="#maf.attributes.4">
    <span type="wordForm" target="#t5"><fs type="maf.attributes"><f name="lemma"><string>off</string></f></fs></span></seg>
    <seg type="transition" ana="#maf.attributes.5">
    <span type="wordForm" target="#t4 #t5"><fs type="maf.attributes"><f name="lemma"><string>far off</string></f></fs></span></seg></seg>
  </p></body></text>
</TEI>
