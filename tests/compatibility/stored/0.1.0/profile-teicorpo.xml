<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>In the orchard</title>
      </titleStmt>
      <publicationStmt>
        <p/>
      </publicationStmt>
      <notesStmt>
        <note type="property" n="place">Upper orchard</note>
        <note type="comment">A windy day</note>
        <note type="TEMPLATE_DESC">
          <note>
            <note type="code">IDA_[v]</note>
            <note type="parent">-</note>
            <note type="type">-</note>
            <note type="subtype">v</note>
          </note>
          <note>
            <note type="code">IDA_[en]</note>
            <note type="parent">-</note>
            <note type="type">-</note>
            <note type="subtype">en</note>
          </note>
          <note>
            <note type="code">BEN_[v]</note>
            <note type="parent">-</note>
            <note type="type">-</note>
            <note type="subtype">v</note>
          </note>
          <note>
            <note type="code">[nn]</note>
            <note type="parent">-</note>
            <note type="type">-</note>
            <note type="subtype">nn</note>
          </note>
        </note>
      </notesStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="audio">
            <media mimeType="audio/wav" url="orchard.wav"/>
          </recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <encodingDesc>
      <projectDesc>
        <p>Harvest talk</p>
      </projectDesc>
      <transcriptionDesc ident="HIAT">
        <label>HIAT</label>
      </transcriptionDesc>
    </encodingDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="SPK0" n="IDA" sex="2">
          <langKnowledge>
            <langKnown tag="de"/>
            <langKnown tag="de" level="L1"/>
            <langKnown tag="en" level="L2"/>
          </langKnowledge>
          <note type="property" n="trade">grower</note>
          <note type="comment">Owns the trees</note>
          <persName>IDA</persName>
          <altGrp>
            <alt type="IDA_[v]"/>
            <alt type="IDA_[en]"/>
          </altGrp>
        </person>
        <person xml:id="SPK1" n="BEN" sex="1">
          <persName>BEN</persName>
          <altGrp>
            <alt type="BEN_[v]"/>
          </altGrp>
        </person>
        <person xml:id="SPK2" n="OMA" sex="2">
          <persName>OMA</persName>
        </person>
        <person>
          <altGrp>
            <alt type="[nn]"/>
          </altGrp>
        </person>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when interval="0" since="#T1" xml:id="T1"/>
      <when interval="0.5" since="#T1" xml:id="T2"/>
      <when interval="1.8" since="#T1" xml:id="T3"/>
      <when interval="2.6" since="#T1" xml:id="T4"/>
      <when interval="3.3" since="#T1" xml:id="T5"/>
      <when interval="4" since="#T1" xml:id="T6"/>
      <when interval="6.25" since="#T1" xml:id="T7"/>
    </timeline>
    <body><div type="Situation" subtype="d0">
      <annotationBlock who="IDA_[v]" start="#T2" end="#T3" xml:id="au.a1.1"><u><seg>Die Äpfel ((0,4s)) sind </seg></u></annotationBlock>
      <annotationBlock who="IDA_[en]" start="#T2" end="#T4" xml:id="au.a2.1"><u><seg>The apples are ripe.</seg></u></annotationBlock>
      <annotationBlock who="IDA_[v]" start="#T3" end="#T4" xml:id="au.a1.1-2"><u><seg>reif. </seg></u></annotationBlock>
      <annotationBlock who="BEN_[v]" start="#T3" end="#T4" xml:id="au.a3.1"><u><seg>(Alle) </seg></u></annotationBlock>
      <annotationBlock who="BEN_[v]" start="#T4" end="#T5" xml:id="au.a3.1-2"><u><seg>schon? </seg></u></annotationBlock>
      <annotationBlock who="[nn]" start="#T5" end="#T6" xml:id="au.a4.1"><u><seg>a tractor passes</seg></u></annotationBlock>
      <annotationBlock who="IDA_[v]" start="#T6" end="#T7" xml:id="au.a1.3"><u><seg>((hustet)) Hol die Lei/ • die Leiter! </seg></u></annotationBlock></div></body></text></TEI>
