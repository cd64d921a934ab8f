"""Invented TEI, as other people write it."""

TIMELINE = """<timeline unit="s" origin="#T0"><when xml:id="T0"/><when xml:id="T1" interval="1" since="#T0"/>
  <when xml:id="T2" interval="2.5" since="#T0"/><when xml:id="T3" interval="4" since="#T0"/></timeline>"""


def tei(body, timeline=TIMELINE, after=""):
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Quay</title></titleStmt>
      <publicationStmt><p>None</p></publicationStmt><sourceDesc><p>Invented</p></sourceDesc></fileDesc>
      <profileDesc><particDesc><person xml:id="a" n="A"/><person xml:id="b" n="B"/></particDesc></profileDesc>
      </teiHeader><text>{timeline}<body>{body}</body></text>{after}</TEI>""".encode()
