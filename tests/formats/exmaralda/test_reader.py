"""From EXMARaLDA to TEI, a feature at a time."""

import pytest

import tei_spoken
from tests.oracles.exmaralda import document, view
from tests.support.environment import XSLT
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid, assert_valid_tei, parse

from .files import assert_loadable, codes, events, exb, find, read, speaker, tier, write

SPEECH = tier((0, 1, "Da "), (1, 2, "kommt"), (3, 4, "sie. "))


def test_abutting_events_are_one_utterance():
    first, second = find(read(exb(SPEECH)), "//tei:u")
    assert (first.text, first[0].get("synch"), first[0].tail) == ("Da ", "#T1", "kommt")
    assert (second.text, len(second)) == ("sie. ", 0)


def test_tags_without_a_speaker_do_not_join():
    tags = tier((0, 1, "ADV"), (1, 2, "VERB"), attributes='category="pos" type="t"')
    assert find(read(exb(tags)), "//tei:u/text()") == ["ADV", "VERB"]


def test_an_annotation_stands_in_its_speakers_block():
    tei = read(exb(tier((0, 2, "There"), id="A", attributes='speaker="S" category="en" type="a"'), SPEECH))
    assert find(tei, "//tei:annotationBlock[@who='#S'][tei:u]/tei:spanGrp[@type='en']/tei:span/text()") == ["There"]


@pytest.mark.parametrize(("category", "name"), [("nv", "kinesic"), ("laughter", "vocal"), ("other", "incident")])
def test_a_description_is_an_event(category, name):
    tei = read(exb(tier((0, 1, "x"), attributes=f'category="{category}" type="d"')))
    assert find(tei, f"//tei:body//tei:{name}/tei:desc/text()") == ["x"]


def test_a_speaker_is_a_person():
    languages = '<languages-used/><l1><language lang="deu"/></l1><l2><language lang="swg"/></l2>'
    fields = '<ud-information attribute-name="Age">31</ud-information>'
    tei = read(exb(SPEECH, speakers=speaker(sex="f", languages=languages, fields=fields, comment="hoarse")))
    (person,) = find(tei, "//tei:person[@n='Lea'][@sex='2']")
    assert [(e.get("tag"), e.get("level")) for e in find(person, ".//tei:langKnown")] == [("de", "L1"), ("swg", "L2")]
    assert [(e.get("n"), e.text) for e in find(person, "tei:note")] == [("Age", "31"), (None, "hoarse")]


@pytest.mark.parametrize(
    ("path", "value"),
    [
        ("tei:title", "Ferry"),
        ("tei:projectDesc/tei:p", "Harbour"),
        ("tei:transcriptionDesc/tei:label", "HIAT (simplified)"),
        ("tei:note[@type='property'][@n='Place']", "Pier 3"),
        ("tei:note[@type='comment']", "windy"),
    ],
)
def test_metadata_is_in_the_header_and_can_be_edited(path, value):
    tei = read(exb(SPEECH))
    (element,) = find(tei, f"//{path}")
    assert element.text == value
    element.text = "EDITED"
    if "transcriptionDesc" in path:
        element.getparent().set("ident", "EDITED")
    assert b"EDITED" in write(tei)
    assert value.encode() not in write(tei)


def test_a_link_stays_with_its_event_inside_an_utterance():
    data = exb(tier((0, 1, "a"), '<event start="T1" end="T2" medium="img" url="b.png">b</event>', (2, 3, "c")))
    assert document(write(read(data))) == document(data)
    assert "lost-settings" in codes(tei_spoken.convert(data, "elan"))


BROKEN = {
    "reversed-annotation": (exb(tier((2, 1, "a"), (2, 3, "b"))), [(1, 2, "a"), (2, 3, "b")]),
    "instant-split": (exb(tier((0, 1, "a"), (1, 1, "b"))), [(0, 1, "a"), (1, 1, "b")]),
    "missing-point": (exb(tier((0, 1, "a"), (2, 9, "b"), (9, 3, "c"))), [(0, 1, "a"), (2, 2, "b"), (3, 3, "c")]),
    "missing-speaker": (exb(tier((0, 1, "a"), attributes='speaker="X" category="v" type="t"')), [(0, 1, "a")]),
    "missing-tier-type": (exb(tier((0, 1, "a"), attributes='category="v"')), [(0, 1, "a")]),
    "duplicate-id": (exb(tier((0, 1, "a")), tier(), speakers=speaker() + speaker(name="Jo")), [(0, 1, "a")]),
    "unknown-markup": (exb(tier('<event start="T0" end="T1" colour="red">a</event>')), [(0, 1, "a")]),
    "bad-time": (
        exb(tier((0, 1, "a")), timeline='<tli id="T0" time="1e-1"/><tli id="T1" time="x"/>'),
        [(0.1, None, "a")],
    ),
    "unsorted-timeline": (
        exb(
            tier((0, 1, "a"), (1, 2, "b")),
            timeline='<tli id="T0" time="0"/><tli id="T1" time="5"/><tli id="T2" time="3"/>',
        ),
        [(0, 5, "a"), (3, 5, "b")],
    ),
}


@pytest.mark.parametrize("code", BROKEN)
def test_a_broken_file_is_repaired_with_a_message(code):
    data, expected = BROKEN[code]
    result = tei_spoken.convert(data, "exmaralda")
    assert code in codes(result)
    assert_loadable(result.text)
    found = [a for each in view(result.text.encode()) for a in each.annotations]
    assert [(float(a.start), a.end and float(a.end), a.text) for a in found] == expected


@pytest.mark.parametrize("code", BROKEN)
def test_a_repaired_file_is_valid(code):
    assert_valid_tei(tei_spoken.convert(BROKEN[code][0]).text)
    assert_valid(tei_spoken.convert(BROKEN[code][0], "exmaralda").text, "basic-transcription.dtd")


def test_a_tier_map_that_makes_speech_an_event_keeps_each_event(tmp_path):
    (tmp_path / "map.xml").write_text('<tiers><tier name="Lea [v]" role="vocal"/></tiers>')
    tei = read(exb(SPEECH), tiers=tmp_path / "map.xml")
    assert find(tei, "//tei:vocal/tei:desc/text()") == ["Da ", "kommt", "sie. "]


def test_one_rule_leaves_events_out(tmp_path):
    (tmp_path / "mine.xsl").write_text(f"""<xsl:stylesheet version="3.0" xmlns:ts="urn:tei-spoken"
        xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:import href="{(XSLT / "formats/exmaralda/to-tei.xsl").as_uri()}"/>
      <xsl:template match="event[. = 'kommt']" mode="ts:from-exmaralda"/>
    </xsl:stylesheet>""")
    assert events(write(read(exb(SPEECH), xsl=tmp_path / "mine.xsl"))) == [[(0, 1, "Da "), (3, 4, "sie. ")]]


def test_the_jar_gives_the_same_results(tmp_path):
    data = exb(SPEECH, tier((3, 3, "now"), (0, 2, "There"), id="A", attributes='speaker="S" category="en" type="a"'))
    (tmp_path / "in.exb").write_bytes(data)
    tei = run_jar("formats/exmaralda/to-tei.xsl", f"-s:{tmp_path / 'in.exb'}")
    assert tei == tei_spoken.convert(data).text
    (tmp_path / "in.xml").write_bytes(tei.encode())
    assert run_jar("formats/exmaralda/from-tei.xsl", f"-s:{tmp_path / 'in.xml'}").encode() == write(parse(tei))


def test_an_unknown_element_is_reported():
    source = exb(SPEECH).replace(b"</basic-body>", b"<sketch/></basic-body>")
    assert codes(tei_spoken.convert(source)) == {"unknown-markup"}


def test_the_type_ud_is_user_defined_and_comes_back():
    source = exb(SPEECH, tier((0, 1, "check"), id="memo", attributes='speaker="S" category="memo" type="ud"'))
    result = tei_spoken.convert(source)
    assert not result.messages and not find(parse(result.text), "//tei:ptr[@type = 'parent']")
    assert tei_spoken.roundtrip(source).same


@pytest.mark.parametrize(
    ("category", "texts", "utterances"),
    [
        ("tok", "goats climb walls", 3),
        ("v", "goats climb walls and then jump down again", 8),
        ("v", "gestern abend", 1),
    ],
)
def test_tokens_without_spaces_do_not_run_together(category, texts, utterances):
    events = [(n, n + 1, text) for n, text in enumerate(texts.split())]
    timeline = "".join(f'<tli id="T{n}" time="{n}"/>' for n in range(9))
    source = exb(tier(*events, attributes=f'speaker="S" category="{category}" type="t"'), timeline=timeline)
    assert len(find(read(source), "//tei:u")) == utterances
    assert tei_spoken.roundtrip(source).same


def test_a_later_steps_message_names_the_line_of_its_event():
    source = exb(tier((0, 1, "ja "), "\n", (2, 3, "")))
    lines = source.decode().splitlines()
    messages = {message.code: message.line for message in tei_spoken.convert(source, "praat").messages}
    assert lines[messages["lost-empty-annotation"] - 1].startswith('<event start="T2" end="T3">')
