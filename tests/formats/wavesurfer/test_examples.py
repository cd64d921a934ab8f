from decimal import Decimal

import pytest

import tei_spoken
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.timed_text import codes, convert, find, utterances

HARBOUR = (PROJECT / "examples/harbour.eaf").read_bytes()
LEVELS = "0 1000000 d -1.5 da\n1000000 2000000 a -2.5\n2000000 2000000 sp 0.0\n2000000 3000000 k -3.5 kommt\n"


@pytest.mark.parametrize(
    ("text", "params", "start", "end"),
    [
        ("0.25 0.91 ferry", {}, "0.25", "0.91"),
        ("0,25\t0,91\tferry", {}, "0.25", "0.91"),
        ("2 3 ferry", {}, "2", "3"),
        ("2500000 9100000 ferry", {}, "0.25", "0.91"),
        ("4000 14560 ferry", {}, "0.25", "0.91"),
        ("4000 14560 ferry", {"sample_rate": 8000}, "0.5", "1.82"),
        ("250 910 ferry", {"label_unit": "ms"}, "0.25", "0.91"),
        ("#\n0.91 121 ferry", {}, "0", "0.91"),
    ],
)
def test_the_unit_is_guessed_and_reported_unless_it_is_set(text, params, start, end):
    result = convert(text, from_="wavesurfer", **params)
    assert utterances(result.text) == [(None, Decimal(start), Decimal(end), "ferry")]
    assert ("time-units" in codes(result)) == (not params)


def test_samples_come_back_at_a_rate_that_gives_no_finite_decimal():
    tei = convert("1 44099 ferry\n", from_="wavesurfer", sample_rate=44100).text
    back = convert(tei, "wavesurfer")
    assert (back.text, back.messages) == ("1 44099 ferry\n", ())


def test_levels_and_scores_are_tiers():
    tei = convert(LEVELS).text
    assert [each[1:] for each in utterances(tei)] == [
        (0, Decimal("0.2"), "da"),
        (Decimal("0.2"), Decimal("0.3"), "kommt"),
    ]
    assert find(tei, "//tei:spanGrp[@type = 'score']/*/text()") == ["-1.5", "-2.5", "0.0", "-3.5"]


def test_a_level_that_no_longer_fits_gets_a_file_of_its_own():
    tei = convert(LEVELS).text.replace('start="#T1" end="#T3"', 'start="#T1" end="#T2"')
    result = convert(tei, "wavesurfer")
    assert result.text == "0 1000000 da\n2000000 3000000 kommt\n"
    assert list(result.companions.values()) == [LEVELS.replace(" da", "").replace(" kommt", "").encode()]


def test_aligner_input_stays_without_times():
    text = "12 ferries come\nand go\n"
    tei = convert(text, from_="wavesurfer").text
    assert utterances(tei) == [(None, None, None, "12 ferries come"), (None, None, None, "and go")]
    assert convert(tei, "wavesurfer").text == text


def test_a_line_without_times_does_not_cost_the_file():
    text = "0.1 0.2 a\nnoise\n0.3 0.4 b\n"
    result = convert(text, "wavesurfer")
    assert result.text == text
    assert [m.line for m in result.messages if m.code == "bad-time"] == [2]


def test_each_tier_is_a_file():
    result = tei_spoken.convert(HARBOUR, "wavesurfer", output_name="h.lab")
    assert result.text.startswith("0.4200000 1.8500000 Da kommt die Fähre.\n")
    assert result.companions["h.Tom_English.lab"] == b"1.6000000 2.9000000 What, already?\n"
    assert len(result.companions) == 5


@pytest.mark.parametrize(
    ("name", "params", "beginning"),
    [
        ("h.mlf", {}, '#!MLF!#\n"*/h.Lea.lab"\n4200000 18500000 "Da kommt die Fähre."\n'),
        ("h.wrd", {}, "6720 29600 Da kommt die Fähre.\n"),
        ("h.lab", {"label-dialect": "xwaves"}, "nfields 1\n#\n 0.4200000 121\n 1.8500000 121 Da kommt die Fähre.\n"),
        ("h.lab", {"label-dialect": "text"}, "Da kommt die Fähre.\nJa, "),
    ],
)
def test_the_dialect_can_be_chosen(name, params, beginning):
    assert tei_spoken.convert(HARBOUR, "wavesurfer", output_name=name, params=params).text.startswith(beginning)


def test_a_wrong_unit_is_refused():
    with pytest.raises(tei_spoken.Error, match="label-unit is s, ms"):
        convert(LEVELS, label_unit="frames")


def test_diff_sees_a_changed_score():
    assert tei_spoken.diff(LEVELS.encode(), LEVELS.replace("-2.5", "-2.6").encode()).differences


def test_the_jar_gives_the_same(tmp_path):
    (tmp_path / "in.lab").write_text(LEVELS)
    tei = run_jar("formats/wavesurfer/to-tei.xsl", "-it", f"source={tmp_path / 'in.lab'}")
    assert tei == convert(LEVELS).text
    (tmp_path / "in.xml").write_text(tei)
    assert run_jar("formats/wavesurfer/from-tei.xsl", f"-s:{tmp_path / 'in.xml'}") == LEVELS


def test_what_a_label_file_cannot_hold_is_reported():
    source = HARBOUR.replace(b"Da kommt", b"Da\nkommt")
    result = tei_spoken.convert(source, "wavesurfer", output_name="h.lab")
    assert {"lost-line-break", "lost-media", "lost-speakers"} <= codes(result)


def test_phones_depend_on_their_words():
    tei = convert(LEVELS).text
    (words,) = find(tei, "//tei:category[.//tei:term = 'speech']/@xml:id")
    assert "#" + words in find(tei, "//tei:category[.//tei:term = 'inclusion']//tei:ptr/@target")


def test_the_escapes_of_htk_are_read_and_written_again():
    text = "0 3000000 F\\303\\244hre\n3000000 6000000 \\'em\n6000000 9000000 a\\\\b\n9000000 9900000 r\\\n"
    tei = convert(text).text
    assert [said for *_, said in utterances(tei)] == ["Fähre", "'em", "a\\b", "r\\"]
    assert convert(tei, "wavesurfer").text == text
    assert "K\\303\\274ste" in convert(tei.replace("Fähre", "Küste"), "wavesurfer").text
    assert tei_spoken.diff(text.encode(), text.replace("\\303\\244", "ä").encode()).same


@pytest.mark.parametrize(("second", "is_lost"), [("Bob", True), ("Ann", False)])
def test_a_dialogue_without_times_loses_its_order_and_says_so(second, is_lost):
    table = f"speaker,text\nAnn,one\n{second},two\nAnn,three\n"
    assert ("lost-order" in codes(convert(table, "wavesurfer", "csv"))) == is_lost
