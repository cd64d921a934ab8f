"""CHAT, one small case for each feature."""

import pytest

import tei_spoken
from tests.lib import scores
from tests.support.saxon import run_jar
from tests.support.timed_text import codes, convert, find, utterances, without_xenodata

FERRY = """@UTF8
@Begin
@Languages:\tdeu, eng
@Participants:\tCHI Lea Target_Child, MOT Mother
@ID:\tdeu|harbour|CHI|4;03.09|female|TD|MC|Target_Child|none|twin|
@ID:\tdeu|harbour|MOT|||||Mother|||
@Birth of CHI:\t28-NOV-2014
@Media:\tferry, video
@Date:\t07-MAR-2019
@Bg:\twaiting
*CHI:\tda kommt •100_900• die \x02\x01Fähre\x02\x02 . •1000_1900•
%com:\tpoints
%mor:\tadv|da v|kommen det|die n|Fähre .
@Comment:\ta horn
*MOT:\tja .
*CHI:\tgroß ! •1900_2500•
%mor:\tadj|groß !
%com:\tjumps
@Eg:\twaiting
@End
""".replace("•", "\x15")


@pytest.fixture(scope="module")
def tei():
    return convert(FERRY).text


def from_subtitle(text, **params):
    return convert(convert(f"WEBVTT\n\n00:01.000 --> 00:02.000\n{text}\n").text, "chat", **params)


def test_an_id_describes_a_person_and_nothing_is_invented(tei):
    child, mother = find(tei, "//tei:person")
    assert (child.get("n"), child.get("role"), child.get("sex")) == ("CHI", "Target_Child", "2")
    parts = [child.findtext("{*}" + name) for name in ("persName", "age", "socecStatus", "education")]
    assert parts == ["Lea", "4;03.09", "MC", "none"]
    assert find(tei, "//tei:birth/@when | //tei:setting/tei:date/@when") == ["2014-11-28", "2019-03-07"]
    assert mother.get("sex") is None
    assert [part.tag.partition("}")[2] for part in mother] == ["langKnowledge", "note"]


def test_edited_metadata_shows(tei):
    changed = tei.replace(">Lea<", ">Mia<").replace('sex="2"', 'sex="1"').replace("2019-03-07", "2020-12-01")
    expected = FERRY.replace("Lea", "Mia").replace("female", "male").replace("07-MAR-2019", "01-DEC-2020")
    assert convert(changed, "chat").text == expected


def test_a_regular_file_needs_no_xenodata(tei):
    assert convert(without_xenodata(tei), "chat").text == FERRY


def test_inner_bullets_are_anchors_and_underlining_is_markup(tei):
    assert [find(tei, f"string(id('{each[1:]}')/@interval)") for each in find(tei, "//tei:anchor/@synch")] == [
        "0.9",
        "1",
    ]
    assert find(tei, "//tei:u//tei:hi[@rend = 'underline']/tei:w/text()") == ["Fähre"]


def test_lines_keep_their_order(tei):
    assert find(tei, "//tei:spanGrp/@type") == ["Bg", "com", "mor", "Comment", "mor", "com", "Eg"]
    assert find(tei, "//tei:when[@since][@interval = '1.9']/preceding-sibling::*[position() < 3]/@interval") == []


def test_a_gem_spans_its_utterances(tei):
    blocks = find(tei, "//tei:annotationBlock[tei:u]")
    assert find(tei, "//tei:spanGrp[@type = 'Bg']/*/@*[name() != 'xml:id']") == [
        blocks[0].get("start"),
        blocks[-1].get("end"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ("1900_2500", "2500_1900", "irregular-bullet"),
        ("@End\n", "", "missing-header"),
        ("*MOT:", "*DAD:", "missing-speaker"),
        ("%com:\t", "%com:  ", "missing-tab"),
        ("ja .", "ja \x07 .", "control-character"),
        ("|MOT|", "|CHI|", "bad-header"),
    ],
)
def test_a_fault_is_reported_and_comes_back(old, new, code):
    result = convert(FERRY.replace(old, new))
    assert codes(result) - {"unparsed"} == {code}
    assert convert(result.text, "chat").text == FERRY.replace(old, new)


def test_visible_bullets_are_times_and_come_back():
    source = FERRY.replace("\x15", "•")
    result = convert(source)
    assert [(each.code, each.count) for each in result.messages] == [("visible-bullet", 2)]
    assert utterances(result.text) == utterances(convert(FERRY).text)
    assert convert(result.text, "chat").text == source


def test_every_message_names_its_line():
    source = FERRY.replace("*MOT:", "*DAD:").replace("@End\n", "").replace("points", "po\x07ints")
    lines = {each.code: each.places[0].line for each in convert(source).messages}
    assert lines.items() >= {"missing-speaker": 15, "missing-header": 19, "control-character": 12}.items()
    assert None not in lines.values()


def test_a_stray_line_continues_the_one_before():
    result = convert(FERRY.replace("ja .", "ja\ngut ."), convention="none")
    assert codes(result) == {"stray-line"}
    assert "ja gut ." in find(result.text, "//tei:u/text()")


def test_other_text_is_refused():
    with pytest.raises(tei_spoken.InputError, match="not a CHAT file"):
        convert("Dear Lea,\n", from_="chat")


def test_text_can_be_declared_notation():
    assert "\tthe [/] the ferry . \x15" in from_subtitle("the [/] the ferry", chat_text="notation").text
    with pytest.raises(tei_spoken.UsageError, match="chat-text"):
        from_subtitle("ferry", chat_text="raw")


@pytest.mark.parametrize(("first", "said"), [("the", "the ferry"), ("the ", "the ferry"), (" a", "aferry")])
def test_segments_are_words_unless_the_tier_has_its_own_spaces(first, said):
    source = f"""<basic-transcription><head><speakertable><speaker id="S"><abbreviation>LEA</abbreviation></speaker>
      </speakertable></head><basic-body><common-timeline><tli id="a" time="0"/><tli id="b"/><tli id="c" time="2"/>
      </common-timeline><tier id="t" speaker="S" category="v" type="t"><event start="a" end="b">{first}</event>
      <event start="b" end="c">ferry</event></tier></basic-body></basic-transcription>"""
    assert f"*LEA:\t{said} . \x150_2000\x15" in convert(source, "chat").text


def test_spaces_after_an_id_do_not_hide_the_person():
    source = FERRY.replace("twin|", "twin|  ")
    tei = convert(source).text
    assert find(tei, "//tei:age/text()") == ["4;03.09"]
    assert convert(tei, "chat").text == source


def test_diff_sees_a_word_a_time_and_a_header():
    assert not tei_spoken.diff(FERRY.encode(), FERRY.replace("da kommt", "da\n\tkommt").encode()).differences
    for old, new in (("ja", "nein"), ("100_900", "100_901"), ("twin", "only"), ("points", "nods")):
        assert tei_spoken.diff(FERRY.encode(), FERRY.replace(old, new).encode()).differences


def test_the_jar_gives_the_same(tei, tmp_path):
    plain = convert(FERRY, convention="none").text
    (tmp_path / "plain.xml").write_bytes(plain.encode())
    assert run_jar("conventions/parse.xsl", f"-s:{tmp_path / 'plain.xml'}") == tei
    (tmp_path / "ferry.cha").write_bytes(FERRY.encode())
    (tmp_path / "ferry.xml").write_bytes(tei.encode())
    assert run_jar("formats/chat/to-tei.xsl", "-xmlversion:1.1", "-it", f"source={tmp_path / 'ferry.cha'}") == plain
    assert run_jar("formats/chat/from-tei.xsl", f"-s:{tmp_path / 'ferry.xml'}") == FERRY


def test_blocks_are_in_the_order_of_time_where_lines_are_not():
    source = FERRY.replace("1900_2500", "10_50")
    assert [said[3].split()[0] for said in utterances(convert(source).text)] == ["ja", "groß", "da"]
    assert convert(convert(source).text, "chat").text == source


def test_two_tiers_below_one_utterance_get_two_names_whoever_their_speakers_are():
    source = scores.eaf(
        scores.tier("Lea", ("a1", "s0", "s1", "ja"), participant="Lea"),
        scores.tier("note", ("a2", "a1", "first"), type="Symbolic_Association", parent_ref="Lea"),
        scores.tier("note!", ("a3", "a1", "second"), type="Symbolic_Association", parent_ref="Lea", participant="Tom"),
    )
    lines = [line.split(":\t") for line in convert(source, "chat").text.splitlines() if line.startswith("%")]
    assert [value for _, value in lines] == ["first", "second"]
    assert len({name for name, _ in lines}) == 2
