"""What the tests of CHAT's writer share: TalkBank's validator, and small transcripts."""

import importlib.util
import re

from tests.oracles import chat
from tests.support.environment import need
from tests.support.timed_text import codes

# A numeral that was spoken, and a speaker's overlap with themself, are kept. Each needs its warning.
EXCUSES = {"E220": "digit-in-word", "digit": "digit-in-word", "E704": "self-overlap", "self-overlap": "self-overlap"}


def talkbank_errors(text):
    need(importlib.util.find_spec("batchalign"), "needs TalkBank's validator, batchalign")
    from batchalign._core._core import CHATFile

    try:
        CHATFile.parse(text)
    except Exception as error:
        return re.findall(r"\[(E\d+)\]: (.*)", str(error)) or [("", str(error))]
    return []


def assert_accepted(result):
    faults = [*chat.broken_rules(result.text.encode()), *talkbank_errors(result.text)]
    assert [fault for fault in faults if EXCUSES.get(fault[0]) not in codes(result)] == [], result.text


def transcript(*turns, header="", spans=""):
    """Other people's TEI, with a turn of two seconds for each piece of XML. T1 is at one second, and so on."""
    points = "".join(f'<when xml:id="T{n}" interval="{n}" since="#T0"/>' for n in range(1, 2 * len(turns) + 3))
    blocks = "".join(
        f'<annotationBlock who="#ORL" start="#T{2 * n}" end="#T{2 * n + 2}"><u xml:id="u{n}">{turn}</u>{spans}'
        "</annotationBlock>"
        for n, turn in enumerate(turns)
    )
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title/></titleStmt>
      <publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc><profileDesc>{header}
      <particDesc><person xml:id="ORL" n="ORL"/></particDesc></profileDesc></teiHeader>
      <text><timeline unit="s"><when xml:id="T0"/>{points}</timeline><body>{blocks}</body></text></TEI>"""


def body(result):
    """The lines from the first utterance on, with bullets as CLAN shows them."""
    lines = result.text.replace("\x15", "•").replace("\t", " ").splitlines()[:-1]
    return lines[next(n for n, line in enumerate(lines) if line.startswith("*")) :]
