<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title/>
        <respStmt>
          <resp>transcriber</resp>
          <name>Vera Lind</name>
        </respStmt>
      </titleStmt>
      <publicationStmt>
        <p/>
      </publicationStmt>
      <notesStmt>
        <note type="comment">A windy day</note>
        <note type="property" n="Room Layout">trees in rows</note>
      </notesStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="audio">
            <media mimeType="audio/*" url="orchard"/>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <appInfo>
        <application ident="tei-spoken" version="1">
          <label>tei-spoken TEI format</label>
          <desc type="source-format">chat</desc>
        </application>
      </appInfo>
      <transcriptionDesc ident="CHAT"/>
      <classDecl>
        <taxonomy xml:id="tiers">
          <desc>The tiers of the transcript, in their order.</desc>
          <category xml:id="tier1" n="IDA" corresp="#SPK1">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
          <category xml:id="tier2" n="%mor@IDA" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">mor</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier3" n="%gra@IDA" corresp="#SPK1">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">gra</term>
              <ptr type="parent" target="#tier1"/>
            </catDesc>
          </category>
          <category xml:id="tier4" n="BEN" corresp="#SPK2">
            <catDesc>
              <term type="role">speech</term>
            </catDesc>
          </category>
          <category xml:id="tier5" n="%com@BEN" corresp="#SPK2">
            <catDesc>
              <term type="role">annotation</term>
              <term type="relation">association</term>
              <term type="type">com</term>
              <ptr type="parent" target="#tier4"/>
            </catDesc>
          </category>
          <category xml:id="tier6" n="@Bg">
            <catDesc>
              <term type="role">annotation</term>
              <term type="type">Bg</term>
            </catDesc>
          </category>
          <category xml:id="tier7" n="@Eg">
            <catDesc>
              <term type="role">annotation</term>
              <term type="type">Eg</term>
            </catDesc>
          </category>
        </taxonomy>
      </classDecl>
      <transcriptionDesc ident="CHAT" version="2000" n="chat" xml:id="convention">
        <desc type="parsed">Parsed from this notation by tei-spoken.</desc>
      </transcriptionDesc>
    </encodingDesc>
    <profileDesc>
      <langUsage>
        <language ident="en"/>
      </langUsage>
      <particDesc>
        <person xml:id="SPK1" n="IDA" role="Mother" sex="2">
          <persName>Ida</persName>
          <langKnowledge>
            <langKnown tag="en"/>
          </langKnowledge>
          <note type="property" n="corpus">orchard</note>
        </person>
        <person xml:id="SPK2" n="BEN" role="Target_Child" sex="1">
          <persName>Ben</persName>
          <age>3;02.10</age>
          <langKnowledge>
            <langKnown tag="en"/>
          </langKnowledge>
          <note type="property" n="corpus">orchard</note>
        </person>
      </particDesc>
      <settingDesc>
        <setting>
          <date when="2026-09-21"/>
          <placeName>Upper orchard</placeName>
          <activity>picking apples</activity>
        </setting>
      </settingDesc>
    </profileDesc>
    <xenoData type="chat" subtype="layout">
      <data xmlns="">
        <header name="UTF8"/>
        <header name="Begin"/>
        <header name="Languages" shape="_"/>
        <header name="Participants" shape="_ _ _, _ _ _"/>
        <header name="ID" ref="#SPK1" shape="_|_|_||_|||_|||"/>
        <header name="ID" ref="#SPK2" shape="_|_|_|_|_|||_|||"/>
        <header name="Media" tail=", audio"/>
        <header name="Date"/>
        <header name="Location"/>
        <header name="Situation"/>
        <header name="Transcriber"/>
        <header name="Comment"/>
        <header name="Room Layout"/>
        <end present="true"/>
        <speaker ref="#SPK1" listed="true"/>
        <speaker ref="#SPK2" listed="true"/>
      </data>
    </xenoData>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0.5" since="#T0"/>
      <when xml:id="T2" interval="2" since="#T0"/>
      <when xml:id="T3" interval="3.5" since="#T0"/>
      <when xml:id="T4" interval="4" since="#T0"/>
      <when xml:id="T5" interval="5.25" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#SPK1" start="#T1" end="#T2" ana="#tier1">
        <u xml:id="a14" source="#convention"><seg type="utterance" subtype="declarative" xml:id="a14.s1" rend="."><w xml:id="a14.w1">the</w> <w xml:id="a14.w2">apples</w> <w xml:id="a14.w3">are</w> <w xml:id="a14.w4">ripe</w> </seg></u>
        <spanGrp type="mor" ana="#tier2">
          <span from="#a14" to="#a14" xml:id="a15" subtype="items"><span from="#a14.w1" to="#a14.w1">det|the</span> <span from="#a14.w2" to="#a14.w2">noun|apple-Plur</span> <span from="#a14.w3" to="#a14.w3">aux|be-Fin-Ind-Pres</span> <span from="#a14.w4" to="#a14.w4">adj|ripe</span> .</span>
        </spanGrp>
        <spanGrp type="gra" ana="#tier3">
          <span from="#a14" to="#a14" xml:id="a16" subtype="items"><span from="#a14.w1" to="#a14.w1">1|2|DET</span> <span from="#a14.w2" to="#a14.w2">2|4|NSUBJ</span> <span from="#a14.w3" to="#a14.w3">3|4|COP</span> <span from="#a14.w4" to="#a14.w4">4|0|ROOT</span> 5|4|PUNCT</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T2" end="#T3" ana="#tier4">
        <u xml:id="a17" source="#convention"><seg type="utterance" subtype="interrogative" xml:id="a17.s1" rend="?"><anchor type="scope" subtype="start" xml:id="a17.m0"/><w xml:id="a17.w1" type="repetition">all</w> <w xml:id="a17.w2" type="repetition">of</w><anchor type="scope" subtype="end" xml:id="a17.m7"/> <anchor type="retracing" subtype="point" xml:id="a17.m9"/> <w xml:id="a17.w3">all</w> <w xml:id="a17.w4">of</w> <pause type="short" rend="(.)"/> <w xml:id="a17.w5">them</w> <vocal rend="&amp;=laughs"><desc>laughs</desc></vocal> </seg></u>
        <spanGrp type="scope" subtype="notation"><span from="#a17.m0" to="#a17.m7"/></spanGrp>
        <spanGrp type="retracing" subtype="notation"><span from="#a17.w1" to="#a17.m9">/</span></spanGrp>
        <spanGrp type="com" ana="#tier5">
          <span from="#a17" to="#a17" xml:id="a18">looks up</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock start="#T4" end="#T5" ana="#tier6">
        <spanGrp type="Bg" ana="#tier6">
          <span from="#T4" to="#T5" xml:id="a19">ladder</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK1" start="#T4" end="#T5" ana="#tier1">
        <u xml:id="a20" source="#convention"><seg type="utterance" subtype="declarative" xml:id="a20.s1" rend="."><w xml:id="a20.w1" type="filler" rend="&amp;-">um</w> <w xml:id="a20.w2">fetch</w> <w xml:id="a20.w3">the</w> <w xml:id="a20.w4">ladder</w> <anchor type="stress" subtype="point" xml:id="a20.m22"/> </seg></u>
        <spanGrp type="stress" subtype="notation"><span from="#a20.w4" to="#a20.m22">!</span></spanGrp>
      </annotationBlock>
      <annotationBlock start="#T5" end="#T5" ana="#tier7">
        <spanGrp type="Eg" ana="#tier7">
          <span from="#T5" to="#T5" xml:id="a21">ladder</span>
        </spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
