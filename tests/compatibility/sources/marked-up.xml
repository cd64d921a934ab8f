<?xml version="1.0" encoding="UTF-8"?>
<!-- TEI that no tool wrote, with markup for which a plain format has no place. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>In the orchard</title></titleStmt>
      <editionStmt><edition>Second edition</edition></editionStmt>
      <publicationStmt><p/></publicationStmt>
      <sourceDesc><p/></sourceDesc>
    </fileDesc>
    <profileDesc><particDesc><person xml:id="ida" n="Ida"/></particDesc></profileDesc>
  </teiHeader>
  <text>
    <timeline unit="s">
      <when xml:id="T0"/>
      <when xml:id="T1" interval="0.5" since="#T0"/>
      <when xml:id="T2" interval="2" since="#T0"/>
      <when xml:id="T3"/>
    </timeline>
    <body>
      <u who="#ida" start="#T1" end="#T2"><shift feature="tempo" new="faster" synch="#T1"/>Hol die <foreign
        xml:lang="en">ladder</foreign><shift feature="tempo" new="normal" synch="#T2"/></u>
      <u who="#ida" start="#T2" end="#T3">=Leiter</u>
    </body>
    <back><div><p>With thanks to the growers.</p></div></back>
  </text>
</TEI>
