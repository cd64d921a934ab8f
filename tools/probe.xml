<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented transcript with one of each thing that probe.py looks for in the output of every writer. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>Lighthouse</title></titleStmt>
      <publicationStmt><p/></publicationStmt>
      <sourceDesc>
        <recordingStmt>
          <recording type="audio"><media url="tape7.wav" mimeType="audio/wav"/></recording>
        </recordingStmt>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <particDesc>
        <person xml:id="IDA" n="IDA" sex="2"><age>57</age></person>
        <person xml:id="OLE" n="OLE"/>
      </particDesc>
    </profileDesc>
  </teiHeader>
  <text>
    <timeline unit="s" origin="#T0">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="1" since="#T0"/>
      <when xml:id="T2" interval="1.375" since="#T0"/>
      <when xml:id="T3" interval="2" since="#T0"/>
      <when xml:id="T4" interval="4" since="#T0"/>
      <when xml:id="T5" interval="5" since="#T0"/>
      <when xml:id="T6" interval="6" since="#T0"/>
      <when xml:id="T7" interval="7" since="#T0"/>
      <when xml:id="T8" interval="8" since="#T0"/>
      <when xml:id="T9" interval="9" since="#T0"/>
    </timeline>
    <body>
      <annotationBlock who="#IDA" start="#T1" end="#T3">
        <u><w lemma="goose" pos="NOUN">geese</w> <anchor synch="#T2"/><w lemma="fly" pos="VERB">flew</w></u>
      </annotationBlock>
      <annotationBlock who="#IDA" start="#T4" end="#T6">
        <u><w>over</w> <w>the</w> <w>dunes</w></u>
        <spanGrp type="translation"><span from="#T4" to="#T6">über den Strand</span></spanGrp>
      </annotationBlock>
      <annotationBlock who="#OLE" start="#T5" end="#T7"><u><w>heading</w> <w>south</w></u></annotationBlock>
      <incident start="#T8" end="#T9"><desc>foghorn</desc></incident>
    </body>
  </text>
</TEI>
