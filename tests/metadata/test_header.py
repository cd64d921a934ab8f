"""A header for the whole project, and the step without Python."""

import re

import pytest
from lxml import etree

import tei_spoken
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid_tei

from .support import CHAT, HEADER, convert, exb, put, said, values

TEI = 'xmlns="http://www.tei-c.org/ns/1.0"'
FILES = {"header.xml": HEADER, "r.csv": "file,date,media\ntalk,2021,talk.wav", "s.csv": "speaker,age\nLEA,34"}


def test_a_full_header_leaves_the_validator_nothing_to_say(tmp_path):
    result = convert(tmp_path, "talk.exb", exb("LEA"), FILES)
    assert len(tei_spoken.validate(tei_spoken.convert(tmp_path / "talk.exb")).problems) == 4
    assert tei_spoken.validate(result).problems == () and result.messages == ()
    assert_valid_tei(result.text)
    assert values(result, ".//~titleStmt/~title") == ["talk", "Harbour Talk"]
    assert values(result, ".//~transcriptionDesc/@*") == ["HIAT", "2004"]
    # A speaker has the id that the header gave its funder.
    assert values(result, ".//~funder/@xml:id | .//~ref/@target") == ["project.SPK0", "#project.SPK0"]
    assert values(result, ".//~sourceDesc//~p") == ["Recorded onshore."]
    for text in etree.fromstring(HEADER).xpath("//text()[normalize-space()]"):
        assert text in result.text
    again = tei_spoken.convert(put(tmp_path, "talk.xml", result.text), metadata=map(tmp_path.joinpath, FILES))
    assert again.text == result.text and again.messages == ()


def test_the_header_of_the_manual_is_enough(tmp_path):
    header = re.findall(
        "```xml\n(<teiHeader.*?)```", (PROJECT / "docs/reference/metadata.md").read_text("utf-8"), re.S
    )[0]
    result = convert(tmp_path, "talk.exb", exb("LEA"), {**FILES, "header.xml": header})
    assert tei_spoken.validate(result).problems == ()


def test_the_transcript_overrules_the_project(tmp_path):
    header = HEADER.replace("<p>Out of doors.</p>", "<setting><date>1999</date><placeName>Husum</placeName></setting>")
    source = CHAT.replace("@Date:\t03-MAY-2021\n", "")
    result = convert(tmp_path, "talk.cha", source, {"h.xml": header, "r.csv": "file,date\ntalk,2021"})
    assert values(result, ".//~setting/*") == ["Kiel", "2021"]
    assert set(values(result, ".//~transcriptionDesc/@ident")) == {"CHAT"}
    assert not values(result, ".//~transcriptionDesc[not(@version)]")
    # That a row overrules the project is what rows are for.
    conventions, places = said(result, "metadata-conflict")
    assert '"HIAT"' in conventions and '"CHAT"' in conventions and '"Husum"' in places and '"Kiel"' in places


def test_a_later_header_overrules_an_earlier_one(tmp_path):
    result = convert(tmp_path, "talk.exb", exb("LEA"), {"a.xml": HEADER, "b.xml": HEADER.replace("Pier", "Buoy")})
    assert values(result, ".//~publisher") == ["Buoy Press"]
    (conflict,) = result.messages
    assert conflict.file == str(tmp_path / "b.xml") and 'an earlier file has "Pier Press"' in conflict.text


def test_a_header_may_be_a_tree_or_a_copy_of_one_of_ours(tmp_path):
    ours = convert(tmp_path, "talk.exb", exb("LEA", "TOM", title="First"), FILES)
    result = tei_spoken.convert(exb("TOM", "LEA", "BO", title="Second").encode(), metadata=ours.tree)
    assert_valid_tei(result.text)
    assert values(result, ".//~person[@n='LEA']/~age") == ["34"]
    assert values(result, ".//~category/@corresp") == ["#SPK0", "#SPK1", "#SPK2"]
    assert values(result, ".//~application/@ident | .//~publisher") == ["Pier Press", "tei-spoken"]


PROSE = {
    "publicationStmt": "<p>Ask first.</p>",
    "sourceDesc": "<p>From <list><item>tape</item></list></p>",
    "profileDesc": "<langUsage><p>Mostly Low German.</p></langUsage><particDesc><p>Two fishers.</p></particDesc>"
    "<settingDesc><setting><p>On a boat.</p></setting></settingDesc>",
}
ELEMENTS = {
    "publicationStmt": "<distributor>Buoy</distributor><idno>77</idno><availability><p>Free.</p></availability>",
    "sourceDesc": "<recordingStmt><recording><equipment><p>Reel</p></equipment></recording></recordingStmt>",
    "profileDesc": '<langUsage><language ident="nds"/></langUsage><particDesc><listPerson><person n="LEA">'
    "<p>A pilot.</p></person></listPerson></particDesc><settingDesc><place><placeName>Kiel</placeName></place>"
    "</settingDesc><textClass><keywords><term>nets</term></keywords></textClass>",
}


def header_of(parts):
    return (
        f"<teiHeader {TEI}><fileDesc><titleStmt><title>T</title></titleStmt>"
        + "".join(f"<{name}>{parts[name]}</{name}>" for name in ("publicationStmt", "sourceDesc"))
        + f"</fileDesc><profileDesc>{parts['profileDesc']}</profileDesc></teiHeader>"
    )


@pytest.mark.parametrize(("first", "second"), [(PROSE, ELEMENTS), (ELEMENTS, PROSE)])
def test_prose_and_elements_meet_validly(first, second, tmp_path):
    files = {"a.xml": header_of(first), "b.xml": header_of(second), **FILES}
    files["r.csv"] = "file,date,media,language,licence\ntalk,2021,talk.wav,de,CC0"
    del files["header.xml"]
    result = convert(tmp_path, "talk.exb", exb("LEA"), files)
    assert_valid_tei(result.text)
    for text in (
        "Ask first.",
        "tape",
        "Two fishers.",
        "On a boat.",
        "Buoy",
        "Free.",
        "Reel",
        "A pilot.",
        "nets",
        "CC0",
    ):
        assert result.text.count(text) == 1, text
    assert values(result, ".//~recording/*/@url | .//~recording/~equipment") == ["talk.wav", "Reel"]


def test_the_jar_gives_the_same_through_convert_xsl_and_alone(tmp_path):
    files = {**FILES, "s.csv": "speaker;Beruf\nLEA;Kapitänin".encode("cp1252")}
    expected = convert(tmp_path, "talk.exb", exb("LEA"), files).text
    names = "metadata=" + ",".join(files)
    assert "<occupation>Kapitänin<" in expected
    assert run_jar("convert.xsl", "-it", "source=talk.exb", names, cwd=tmp_path) == expected
    tei_spoken.convert(tmp_path / "talk.exb").write(tmp_path / "talk.xml")
    assert run_jar("metadata/metadata.xsl", "-s:talk.xml", names, cwd=tmp_path) == expected
