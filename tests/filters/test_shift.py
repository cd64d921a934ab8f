"""The filter shift moves every time."""

import re
from decimal import Decimal

import pytest

import tei_spoken
from tei_spoken import UsageError
from tests.compatibility.support import SOURCES, codes, edited, xpath

from .planting import sample

TIMED = [
    each.name
    for each in tei_spoken.list_formats()
    if each.readable and each.writer and each.name not in ("conllu", "conllul", "slf", "maf-standoff")
]
CONLLU = (
    "# sent_id = 1\n# start = 1.50\n# sent_timecode = 1500, 2500\n# text = in 1500\n"
    "1\tin\t_\t_\t_\t_\t0\troot\t_\tAlignBegin=1500|AlignEnd=2000\n"
    "2\t1500\t_\t_\t_\t_\t1\tobj\t_\tAlignBegin=2000|AlignEnd=2500|Gloss=1500\n\n"
)


def shifted(source, seconds, to="tei", **options):
    return tei_spoken.convert(source, to, filter="shift", params={"seconds": seconds}, **options)


def times(result):
    """When each block starts and ends."""
    points = {"#" + each.xpath("string(@xml:id)"): each.get("interval") for each in xpath(result.text, "//tei:when")}
    pointers = xpath(result.text, "//tei:annotationBlock/@start | //tei:annotationBlock/@end")
    return [Decimal(points[each]) for each in pointers if points[each]]


@pytest.mark.sampled(5)
@pytest.mark.parametrize("name", TIMED)
def test_a_file_comes_back_in_its_own_format_with_its_times_moved(name):
    before = times(tei_spoken.convert(sample(name), from_=name))
    after = times(tei_spoken.convert(shifted(sample(name), 100, name, from_=name)))
    if name == "wavesurfer":  # xwaves states only the ends, so the first label still begins at zero.
        before, after = before[1:], after[-len(before) + 1 :]
    assert before and after == [time + 100 for time in before]


def test_times_outside_the_timeline_move_too():
    assert '<bookmark name="ladder" time="6.5"/>' in shifted(SOURCES / "orchard.anvil", 2.5, "anvil").text
    mask = edited(SOURCES / "orchard.flk", "<head>", '<head><mask><mask-segment start="1.25" end="2"/></mask>')
    folker = shifted(mask, 2.5, "folker").text
    assert '<mask-segment start="3.75" end="4.5"/>' in folker and 'start="2026-09-21"' in folker
    chat = edited(SOURCES / "orchard.cha", "A windy day", "A windy day \x15100_200\x15")
    assert "day \x152600_2700\x15" in shifted(chat, 2.5, "chat").text
    assert re.findall(r"\bt=(\S+)", shifted(SOURCES / "orchard.slf", 2.5, "slf").text) == ["2.5", "2.9", "3.4"]


def test_conllu_moves_alike_in_maf_and_in_a_transcript():
    wanted = CONLLU.replace("1.50", "11.5").replace("1500, 2500", "11500, 12500")
    wanted = re.sub(r"(Begin=|End=)", r"\g<1>1", wanted)
    assert shifted(CONLLU.encode(), 10, "conllu").text == wanted
    assert tei_spoken.convert(shifted(CONLLU.encode(), 10), "conllu").text == wanted


def test_negative_times_come_before_the_origin_and_draw_a_warning():
    result = shifted(SOURCES / "orchard.exb", -2)
    assert [each.get("interval") for each in xpath(result.text, "//tei:when")][:4] == ["-1.5", "-0.2", None, "0.6"]
    assert [each.count for each in result.messages if each.code == "before-recording"] == [2]
    assert not [each for each in tei_spoken.validate(result).problems if each.level == "error"]
    back = shifted(result, 2)
    assert back.text == tei_spoken.convert(SOURCES / "orchard.exb").text and "before-recording" not in codes(back)


def test_an_utterance_that_begins_at_the_origin_moves_too():
    tei = re.sub(r'start="#\w+"', 'start="#T0"', tei_spoken.convert(SOURCES / "orchard.srt").text, count=1)
    assert "00:00:05,000 --> 00:00:07,000" in shifted(tei.encode(), 5, "srt").text


def test_the_seconds_have_to_be_given():
    with pytest.raises(UsageError, match="needs the parameter seconds"):
        tei_spoken.convert(SOURCES / "orchard.srt", filter="shift")


def test_a_file_of_the_users_comes_before_our_filter_and_keeps_its_parameter(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pseudonymise").write_text("""<stylesheet version="3.0" xmlns="http://www.w3.org/1999/XSL/Transform">
      <param name="names"/><mode on-no-match="shallow-copy"/>
      <template match="*:u/text()"><value-of select="$names"/></template></stylesheet>""")
    result = tei_spoken.convert(SOURCES / "orchard.srt", filter="pseudonymise", params={"names": "Ida Ben"})
    assert ">Ida Ben<" in result.text
