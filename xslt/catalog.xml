<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets a stylesheet import ours wherever they are installed: href="tei-spoken:/formats/elan/to-tei.xsl". -->
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <rewriteURI uriStartString="tei-spoken:/" rewritePrefix="./"/>
  <rewriteSystem systemIdStartString="tei-spoken:/" rewritePrefix="./"/>
</catalog>
