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
        <u xml:id="a14">the apples are ripe .</u>
        <spanGrp type="mor" ana="#tier2">
          <span from="#a14" to="#a14" xml:id="a15">det|the noun|apple-Plur aux|be-Fin-Ind-Pres adj|ripe .</span>
        </spanGrp>
        <spanGrp type="gra" ana="#tier3">
          <span from="#a14" to="#a14" xml:id="a16">1|2|DET 2|4|NSUBJ 3|4|COP 4|0|ROOT 5|4|PUNCT</span>
        </spanGrp>
      </annotationBlock>
      <annotationBlock who="#SPK2" start="#T2" end="#T3" ana="#tier4">
        <u xml:id="a17">&lt;all of&gt; [/] all of (.) them &amp;=laughs ?</u>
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
        <u xml:id="a20">&amp;-um fetch the ladder [!] .</u>
      </annotationBlock>
      <annotationBlock start="#T5" end="#T5" ana="#tier7">
        <spanGrp type="Eg" ana="#tier7">
          <span from="#T5" to="#T5" xml:id="a21">ladder</span>
        </spanGrp>
      </annotationBlock>
    </body>
  </text>
</TEI>
