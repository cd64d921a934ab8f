<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title/>
        <author>Vera Lind</author>
      </titleStmt>
      <publicationStmt>
        <p/>
      </publicationStmt>
      <notesStmt>
        <note type="property" n="program">Harvest talk</note>
      </notesStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="audio">
            <media mimeType="application/octet-stream" url="orchard"/>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">transcriber</desc>
        </application>
      </appInfo>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="Ida" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="Ben" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person n="Ida" xml:id="SPK1" sex="2"/>
        <person n="Ben" xml:id="SPK2" sex="1"/>
      </particDesc>
    </profileDesc>
    <xenoData type="transcriber" subtype="file">
      <data xmlns="">
        <Trans version="2" version_date="260921"/>
        <Speaker id="spk1" check="yes" dialect="native" accent="Styria" scope="local" ref="#SPK1"/>
        <Speaker id="spk2" check="no" ref="#SPK2"/>
        <Episode/>
      </data>
    </xenoData>
    <xenoData type="transcriber" subtype="topics" n="Transcriber's list of topics">
      <data xmlns="">
        <Topic id="to1" desc="harvest"/>
        <Topic id="to2" desc="weather"/>
      </data>
    </xenoData>
    <xenoData type="transcriber" subtype="turns" n="Transcriber's turns, with their mode, fidelity and channel">
      <data xmlns="">
        <Section topic="to1" startTime="#T1" endTime="#T5" ref="#section1">
          <Turn speaker="#SPK1" mode="spontaneous" startTime="#T1" endTime="#T3">
            <segment time="#T1"/>
            <segment time="#T2">
              <part of="#a1.2.1"/>
            </segment>
          </Turn>
          <Turn speaker="#SPK1 #SPK2" startTime="#T3" endTime="#T4">
            <segment time="#T3">
              <part nb="1" of="#a2.1.1"/>
              <part nb="2" of="#a2.1.2"/>
            </segment>
          </Turn>
          <Turn speaker="#SPK1" startTime="#T4" endTime="#T5">
            <segment time="#T4">
              <part of="#a3.1.1"/>
            </segment>
          </Turn>
        </Section>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0" since="#T0"/>
      <when xml:id="T2" interval="0.5" since="#T0"/>
      <when xml:id="T3" interval="2" since="#T0"/>
      <when xml:id="T4" interval="3" since="#T0"/>
      <when xml:id="T5" interval="6" since="#T0"/>
    </timeline>
    <body>
      <div type="report" xml:id="section1"><head>harvest</head>
      <annotationBlock who="#SPK1" start="#T2" end="#T3" ana="#tier1">
        <u xml:id="a1.2.1">Die Äpfel <incident type="noise"><desc>tractor</desc></incident> sind reif.</u>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T3" end="#T4" ana="#tier1">
        <u xml:id="a2.1.1">Ganz reif.</u>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T3" end="#T4" ana="#tier2">
        <u xml:id="a2.1.2">Alle schon?</u>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T4" end="#T5" ana="#tier1">
        <u xml:id="a3.1.1">Hol die Leiter. <note>from afar</note></u>
      </annotationBlock>
      </div>
    </body>
  </text>
</TEI>
