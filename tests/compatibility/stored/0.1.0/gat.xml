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
          <category xml:id="tier1" n="Ida" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="speaker-source">guessed</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Ben" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
              <term type="speaker-source">guessed</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
      <transcriptionDesc ident="GAT" version="2" n="gat" xml:id="convention">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK1" n="Ida" evidence="conjecture"/>
        <person xml:id="SPK2" n="Ben" evidence="conjecture"/>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0" since="#T0"/>
      <when xml:id="T2" interval="2" since="#T0"/>
      <when xml:id="T3" interval="3" since="#T0"/>
      <when xml:id="T4" interval="4" since="#T0"/>
      <when xml:id="T5" interval="6" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T3" ana="#tier1">
        <u xml:id="a1.1" source="#convention"><seg type="intonation-phrase" subtype="mid-falling" xml:id="a1.1.s1" rend=";"><vocal rend="°h"><desc>short breathe in</desc></vocal> <w xml:id="a1.1.w1">die</w> <w xml:id="a1.1.w2"><seg type="accentuated">äp</seg>fel</w> <pause dur="PT0.4S" rend="(0.4)"/> <w xml:id="a1.1.w3">sind</w> <anchor type="overlap" subtype="start" rend="[" synch="#T2"/><w xml:id="a1.1.w4">re<seg type="lengthened" n="1">i</seg>f</w><anchor type="unit-end"/><anchor type="overlap" subtype="end" rend="]" synch="#T3"/></seg></u>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T2" end="#T4" ana="#tier2">
        <u xml:id="a2.2" source="#convention"><seg type="intonation-phrase" subtype="high-rising" xml:id="a2.2.s1" rend="?"><anchor type="overlap" subtype="start" rend="[" synch="#T2"/><unclear><w xml:id="a2.2.w1">alle</w></unclear><anchor type="overlap" subtype="end" rend="]" synch="#T3"/> <pause type="micro" rend="(.)"/> <w xml:id="a2.2.w2"><seg type="accentuated">schon</seg></w></seg></u>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T3" end="#T5" ana="#tier1">
        <u xml:id="a1.2" source="#convention"><seg type="intonation-phrase" subtype="low-falling" xml:id="a1.2.s1" rend="."><anchor type="manner" subtype="start" xml:id="a1.2.m0"/> <w xml:id="a1.2.w1">hol</w> <w xml:id="a1.2.w2">die</w> <w xml:id="a1.2.w3"><seg type="accentuated">lei</seg>ter</w><anchor type="unit-end"/><anchor type="manner" subtype="end" xml:id="a1.2.m20"/></seg> <seg type="intonation-phrase" xml:id="a1.2.s2"><vocal rend="((lacht))"><desc>lacht</desc></vocal></seg></u>
        <spanGrp type="manner" subtype="notation"><span from="#a1.2.m0" to="#a1.2.m20">p</span></spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
