<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title/>
      </titleStmt>
      <publicationStmt>
        <p/>
      </publicationStmt>
      <sourceDesc>
        <p/>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">wavesurfer</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="labels">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <xenoData type="wavesurfer" subtype="layout">
      <data xmlns="">
        <file dialect="xwaves" unit="s" tabs="false" decimals="1" colour="121"/>
        <list ref="#tier1" alternative="1" levels=""/>
      </data>
    </xenoData>
    <xenoData type="wavesurfer" subtype="header" n="the header of the xwaves file">
      <data xmlns="">
        <header>signal orchard</header>
        <header>nfields 1</header>
      </data>
    </xenoData>
    <xenoData type="wavesurfer" subtype="colours" n="the colours of labels">
      <data xmlns="">
        <label ref="#l1.2" colour="122"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0" since="#T0"/>
      <when xml:id="T2" interval="2" since="#T0"/>
      <when xml:id="T3" interval="3.5" since="#T0"/>
      <when xml:id="T4" interval="5.25" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock start="#T1" end="#T2" ana="#tier1">
        <u xml:id="l1.1">die Äpfel sind reif</u>
      </annotationBlock>
      <annotationBlock start="#T2" end="#T3" ana="#tier1">
        <u xml:id="l1.2">alle schon</u>
      </annotationBlock>
      <annotationBlock start="#T3" end="#T4" ana="#tier1">
        <u xml:id="l1.3">hol die Leiter</u>
      </annotationBlock>
    </body>
  </text>
</TEI>
