<?xml version="1.0" encoding="UTF-8"?>
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">

  <!-- Lets a stylesheet import ours wherever they are installed: href="tei-spoken:/formats/elan/to-tei.xsl". -->
  <rewriteURI uriStartString="tei-spoken:/" rewritePrefix="./"/>
  <rewriteSystem systemIdStartString="tei-spoken:/" rewritePrefix="./"/>

  <!-- Transcriber names its DTD in every file, and the DTD is seldom beside it. -->
  <systemSuffix systemIdSuffix="trans-11.dtd" uri="empty.dtd"/>
  <systemSuffix systemIdSuffix="trans-12.dtd" uri="empty.dtd"/>
  <systemSuffix systemIdSuffix="trans-13.dtd" uri="empty.dtd"/>
  <systemSuffix systemIdSuffix="trans-14.dtd" uri="empty.dtd"/>
  <systemSuffix systemIdSuffix="trans-cha.dtd" uri="empty.dtd"/>

</catalog>
