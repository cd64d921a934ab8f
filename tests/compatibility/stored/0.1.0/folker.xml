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
        <recordingStmt>
          <recording type="audio">
            <media mimeType="audio/wav" url="orchard.wav"/>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">folker</desc>
        </application>
      </appInfo>
      <transcriptionDesc ident="cGAT" version="2014" n="cgat" xml:id="convention">
        <desc type="parsed">Parsed from this notation by FOLKER.</desc>
      </transcriptionDesc>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="IDA" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
              <term type="unit">segment</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="BEN" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
              <term type="unit">segment</term>
            </catDesc>
          </category>
          <category xml:id="tier3" n="events">
            <catDesc>
              <term type="role">incident</term>
              <term type="unit">segment</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
      <transcriptionDesc ident="cGAT" version="2014" n="cgat" xml:id="convention-2">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person n="IDA" xml:id="SPK1">
          <persName>Ida</persName>
        </person>
        <person n="BEN" xml:id="SPK2">
          <persName>Ben</persName>
        </person>
      </particDesc>
    </profileDesc>
    <xenoData type="folker" subtype="levels">
      <data xmlns="">
        <contribution ref="#a1" parse-level="2"/>
        <w ref="#w1" id="w1"/>
        <w ref="#w2" id="w2"/>
        <contribution ref="#a2" parse-level="1"/>
        <contribution ref="#a3" parse-level="2"/>
        <contribution ref="#a4" parse-level="0"/>
      </data>
    </xenoData>
    <xenoData type="folker" subtype="attributes" n="FOLKER's head and further attributes">
      <data xmlns="">
        <head>
          <transcription-log>
            <log-entry who="VL" start="2026-09-21" end="2026-09-22">first pass</log-entry>
          </transcription-log>
        </head>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0.5" since="#T0"/>
      <when xml:id="T2" interval="1.8" since="#T0"/>
      <when xml:id="T3" interval="2.6" since="#T0"/>
      <when xml:id="T4" interval="3.2" since="#T0"/>
      <when xml:id="T5" interval="4.2" since="#T0"/>
      <when xml:id="T6" interval="6.25" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T3" ana="#tier1">
        <u xml:id="a1" source="#convention"><vocal rend="°h"><desc>short breathe in</desc></vocal> <w xml:id="w1" norm="die" lemma="die" pos="ART">die</w> <w xml:id="w2" norm="Äpfel" lemma="Apfel" pos="NN">äppel</w> <pause dur="PT0.4S" rend="(0.40)"/> <anchor synch="#T2"/><unclear><choice><seg type="alternative"><w xml:id="w3">sind</w></seg><seg type="alternative"><w xml:id="w4">warn</w></seg></choice></unclear> <w xml:id="w5">reif</w> <incident rend="((hustet))"><desc>hustet</desc></incident></u>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T2" end="#T4" ana="#tier2">
        <u xml:id="a2" source="#convention-2"><seg type="contribution" xml:id="a2.s1"><w xml:id="a2.w1">alle</w> <anchor synch="#T3"/><pause type="micro" rend="(.)"/> <w xml:id="a2.w2">schon</w> </seg></u>
      </annotationBlock>
      <pause xml:id="a3" start="#T4" end="#T5" ana="#tier3" dur="PT1S" rend="(1.0)"/>
      <annotationBlock who="#SPK1" start="#T5" end="#T6" ana="#tier1">
        <u xml:id="a4" source="#convention-2"><seg type="contribution" xml:id="a4.s1"><w xml:id="a4.w1">hol</w> <w xml:id="a4.w2">die</w> <w xml:id="a4.w3">leiter</w> </seg></u>
      </annotationBlock>
    </body>
  </text>
</TEI>
