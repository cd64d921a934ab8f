<?xml version="1.0" encoding="UTF-8"?>
<!-- Each line of the text breaks the grammar in one way, and the last utterance breaks a rule too. -->
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc><titleStmt><title/></titleStmt><publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc>
  </teiHeader>
  <text>
    <timeline unit="s"><when xml:id="T0" interval="soon"/></timeline>
    <body>
      <annotationBlock start="#T0" end="#T0">stray text<u>ja</u></annotationBlock>
      <annotationBlock start="#T0" end="#T0"><u><ladder/></u></annotationBlock>
      <annotationBlock start="#T0" end="#T0"><u><choice/></u></annotationBlock>
      <annotationBlock start="#T0" end="#T9"><u colour="red">ja</u></annotationBlock>
    </body>
  </text>
</TEI>
