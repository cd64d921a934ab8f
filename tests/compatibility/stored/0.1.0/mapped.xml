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
          <desc type="source-format">praat</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="ida_A" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="language">deu</term>
              <term type="speaker-source">assigned</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="ida_B" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">inclusion</term>
              <term type="type">act</term>
              <term type="speaker-source">assigned</term>
              <ptr type="parent" target="#tier1" subtype="assigned"/>
            </catDesc>
          </category>
          <category xml:id="tier3" n="C">
            <catDesc>
              <term type="role">incident</term>
              <term type="speaker-source">assigned</term>
            </catDesc>
          </category>
          <category xml:id="tier4" n="D" corresp="#SPK2">
            <catDesc>
              <term type="role">kinesic</term>
              <term type="speaker-source">assigned</term>
            </catDesc>
          </category>
          <category xml:id="tier5" n="E" corresp="#SPK2">
            <catDesc>
              <term type="role">vocal</term>
              <term type="speaker-source">assigned</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK1" n="ida"/>
        <person xml:id="SPK2" n="ben"/>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0" since="#T0"/>
      <when xml:id="T2" interval="3" since="#T0"/>
      <when xml:id="T3" interval="6" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T2" ana="#tier1">
        <u xml:id="a1.1" xml:lang="de">Die Äpfel sind reif.</u>
        <spanGrp type="act" ana="#tier2">
          <span from="#T1" to="#T2" xml:id="a2.1">statement</span>
        </spanGrp>
      </annotationBlock>
      <incident xml:id="a3.2" start="#T2" end="#T3" ana="#tier3"><desc>a tractor passes</desc></incident>
      <kinesic xml:id="a4.2" who="#SPK2" start="#T2" end="#T3" ana="#tier4"><desc>points upwards</desc></kinesic>
      <vocal xml:id="a5.2" who="#SPK2" start="#T2" end="#T3" ana="#tier5"><desc>hums</desc></vocal>
    </body>
  </text>
</TEI>
