from decimal import Decimal

import pytest

import tei_spoken
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.timed_text import codes, convert, find, utterances

HARBOUR = (PROJECT / "examples/harbour.eaf").read_bytes()


def vtt(payload):
    return f"WEBVTT\n\n00:00:01.000 --> 00:00:03.000\n{payload}\n"


def srt(*payloads):
    return "".join(f"{i}\n00:00:0{i},000 --> 00:00:0{i},500\n{said}\n\n" for i, said in enumerate(payloads, 1))


def test_voices_styles_and_timestamps_are_tei():
    tei = convert(vtt("<v Lea>Da <i.soft>kommt <00:02.000>sie</i>.\n<v Tom>Wo?")).text
    assert utterances(tei) == [("Lea", 1, 3, "Da kommt sie."), ("Tom", 1, 3, "Wo?")]
    assert find(tei, "//tei:hi/@rend") == ["italic soft"]
    assert find(tei, "//tei:when[concat('#', @xml:id) = //tei:hi/tei:anchor/@synch]/@interval") == ["2"]


@pytest.mark.parametrize(
    "payload",
    ["so <mmm> yes", "a</i> b", "<b><i>a</b></i></b>", "a &nosuch; b", "a<00:00:09.000> b", "<v Lea>a</v> b", " \nb"],
)
def test_odd_cue_text_comes_back(payload):
    assert convert(vtt(payload), "vtt").text == vtt(payload)


def test_an_unclosed_tag_reaches_to_the_end():
    assert convert(vtt("a <i>b"), "vtt").text == vtt("a <i>b</i>")


def test_styles_pass_between_the_formats_or_are_reported():
    result = convert(vtt("<i>a</i> <c.red>b</c> &lt; c"), "srt")
    assert result.text == "1\n00:00:01,000 --> 00:00:03,000\n<i>a</i> b < c\n\n"
    assert "lost-style" in codes(result)


def test_cues_without_an_empty_line_between_them_stay_apart():
    tei = convert(srt("one", "two").replace("\n\n", "\n")).text
    assert [text for *_, text in utterances(tei)] == ["one", "two"]


def test_a_broken_cue_does_not_cost_the_file():
    result = convert(srt("one\n\nmore", "two", "three").replace("00:00:02,000", "soon"))
    assert [text for *_, text in utterances(result.text)] == ["one\nmore", "three"]
    assert "two" in find(result.text, "string(//tei:note)")
    assert {(m.code, m.line) for m in result.messages} == {("stray-text", 5), ("bad-cue", 7)}


def test_a_name_in_srt_holds_until_the_next():
    data = srt("Lea: one", "two", "Tom: three")
    assert [each[0] for each in utterances(convert(data).text)] == ["Lea", "Lea", "Tom"]
    assert utterances(convert(data, srt_speakers="no").text)[0] == (None, 1, Decimal("1.5"), "Lea: one")


def test_a_single_word_before_a_colon_is_no_speaker():
    assert [each[0] for each in utterances(convert(srt("one", "Remember: two")).text)] == [None, None]


def test_other_tiers_are_reported_and_can_be_chosen():
    assert "lost-tier" in codes(convert(HARBOUR, "vtt"))
    assert "<v Tom>What, already?" in convert(HARBOUR, "vtt", subtitle_tiers=".*English").text
    with pytest.raises(tei_spoken.Error, match="subtitle-tiers"):
        convert(HARBOUR, "vtt", subtitle_tiers="(")


@pytest.mark.parametrize("name", ["vtt", "srt"])
def test_other_text_is_refused(name):
    with pytest.raises(tei_spoken.Error, match="This is not"):
        convert("Dear Lea,\n", from_=name)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (vtt("<i>a</i>"), vtt("<b>a</b>")),
        (vtt("<v Lea>a"), vtt("<v Tom>a")),
        (vtt("a"), vtt("a").replace("03.000", "03.000 line:0")),
        (vtt("a\n\nNOTE b"), vtt("a")),
        (srt("a"), srt("a").replace(",500", ",501")),
    ],
)
def test_diff_sees_a_change(one, other):
    assert not tei_spoken.diff(one.encode(), one.replace("\n", "\r\n").encode()).differences
    assert tei_spoken.diff(one.encode(), other.encode()).differences


@pytest.mark.parametrize(
    ("name", "text"), [("vtt", vtt("<v Lea><i>ä</i> <00:00:02.000>b")), ("srt", srt("Lea: <i>ä</i>"))]
)
def test_the_jar_gives_the_same(name, text, tmp_path):
    (tmp_path / "in").write_text(text, encoding="utf-8")
    tei = run_jar(f"formats/{name}/to-tei.xsl", "-it", f"source={tmp_path / 'in'}")
    assert tei == convert(text).text
    (tmp_path / "in.xml").write_text(tei, encoding="utf-8")
    assert run_jar(f"formats/{name}/from-tei.xsl", f"-s:{tmp_path / 'in.xml'}") == text


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("00:00:01.000 --> 00:00:03.000\nja\n", "missing-header"),
        ("WEBVTT\n\n0:1.0 --> 00:00:03.000\nja\n", "bad-time"),
        (vtt("ja <00:09.000>so"), "bad-timestamp"),
        (vtt("<blink>ja"), "unknown-tag"),
    ],
)
def test_a_fault_in_webvtt_is_reported(text, code):
    assert codes(convert(text, from_="vtt")) == {code}


def test_an_empty_cue_comes_back():
    assert "00:00:01.000 --> 00:00:03.000" in convert(convert(vtt("")).text, "vtt").text
    assert len(utterances(convert(vtt("")).text)) == 1


def test_a_space_after_the_number_of_a_cue_is_layout():
    assert convert(srt("ja").replace("1\n", "1 \n", 1)).text == convert(srt("ja")).text


def test_times_with_a_fourth_field_are_compared_as_they_are_written():
    old, new = (f"{srt('one')}2\n00:00:05:{frame} --> 00:00:06:00\ntwo\n".encode() for frame in (10, 20))
    assert tei_spoken.diff(old, new, from_="srt").differences
    assert not tei_spoken.diff(old, old, from_="srt").differences
