"""An anchor inside a word does not make its tier one of timed words."""

import tei_spoken

LISTENER = b"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><timeline unit="s"><when xml:id="T0"/>
<when xml:id="T1" interval="1" since="#T0"/><when xml:id="T2" interval="1.2" since="#T0"/>
<when xml:id="T3" interval="1.5" since="#T0"/><when xml:id="T4" interval="4" since="#T0"/>
<when xml:id="T5" interval="4.3" since="#T0"/><when xml:id="T6" interval="4.9" since="#T0"/></timeline><body>
<u who="#ida" start="#T1" end="#T3">in<anchor synch="#T2"/>deed</u>
<u who="#ida" start="#T4" end="#T6">ab<anchor synch="#T5"/>solutely</u></body></text></TEI>"""


def test_a_listeners_words_stay_whole():
    rows = [line.split("\t") for line in tei_spoken.convert(LISTENER, "conllu").text.splitlines() if "\t" in line]
    assert [row[1] for row in rows] == ["indeed", "absolutely"]
