"""Each dialect of plain text, and what a reader has to guess in it."""

import pytest

import tei_spoken
from tests.support.schemas import assert_valid_tei

from .dialects import DIALECTS, NOSCRIBE, OTHER_TEXTS, SIMPLE_EXMARALDA
from .support import codes, find, read, turns, written


@pytest.mark.parametrize("name", DIALECTS)
def test_a_dialect_is_recognised_and_read_and_comes_back_as_it_was_typed(name):
    text, expected = DIALECTS[name]
    tei = tei_spoken.convert(text.encode())
    assert turns(tei.text) == expected
    back = written(tei.text)
    assert back.text == text
    assert not codes(tei) and not back.messages
    assert_valid_tei(tei.text)


def test_the_preamble_goes_to_the_header():
    tei = read(NOSCRIBE).text
    assert find(tei, "//tei:title/text() | //tei:media/@n") == ["A morning at the quay", "./quay talk.mp3"]
    assert len(find(tei, "//tei:note[@type='comment']")) == 2
    tei = read(DIALECTS["a preamble with the labels of the talk"][0]).text
    assert find(tei, "//tei:title/text()") == ["Nets: a life"]
    assert [(note.get("n"), note.text) for note in find(tei, "//tei:note")] == [
        ("Interviewer", "Ina Holm"),
        ("Date", "3 May"),
        ("Duration", "00:45:12"),
        ("Respondent", "Tom Berg"),
    ]


def test_overlaps_of_simple_exmaralda_share_their_points_and_comments_have_a_tier():
    tei = read(SIMPLE_EXMARALDA).text
    first, second, third, _ = (u.getparent() for u in find(tei, "//tei:u"))
    anchors = [[anchor.get("synch") for anchor in block.iter("{*}anchor")] for block in (first, second, third)]
    assert (anchors[0][0], first.get("end")) == (second.get("start"), anchors[1][0])
    assert (anchors[1][1], second.get("end")) == (anchors[2][0], third.get("end"))
    assert find(tei, "//tei:span/text()") == ["Guten Morgen, Ina!", "Gut."]
    assert tei_spoken.validate(tei.encode()).valid


def test_xenodata_holds_no_speech_and_all_exports_without_it():
    tei = tei_spoken.convert(NOSCRIBE.encode()).tree
    (kept,) = tei.iter("{*}xenoData")
    assert not any(each.isdigit() for each in "".join(kept.xpath(".//@head | .//@tail | .//@stamp | .//text()")))
    kept.getparent().remove(kept)
    again = turns(read(tei_spoken.convert(tei, "text").text).text)
    assert [(who, start, text.replace("|", "").strip()) for who, start, _, text in again] == [
        (who, start, text.replace("|", "").strip()) for who, start, _, text in DIALECTS["noScribe"][1]
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_windows_reads_the_same(encoding):
    text = "Jörg: Grüß Gott, ist die Fähre da?\n\nI: Später.\n\nJörg: Schön.\n"
    assert tei_spoken.convert(text.replace("\n", "\r\n").encode(encoding)).text == read(text).text


def test_a_stamp_that_goes_back_keeps_its_time_and_its_place():
    text = "A: [00:10] One.\nB: [09:00] Two.\nA: [00:20] Three, [00:05] four [00:61] five.\nB: [00:30] Six.\n"
    tei = read(text)
    assert [(start, said) for _, start, _, said in turns(tei.text)] == [
        (10, "One."),
        (20, "Three, [00:05] four [00:61] five."),
        (30, "Six."),
        (540, "Two."),
    ]
    assert {(each.code, each.places[0].line) for each in tei.messages} == {
        ("unsorted-timeline", 3),
        ("bad-timestamp", 3),
    }
    back = written(tei.text)
    assert (back.text, back.messages) == (text, ())
    assert tei_spoken.validate(tei.text.encode()).valid


def test_a_label_that_does_not_recur_is_said_and_the_user_can_overrule_it():
    text = "Ina: Is it in?\n\nTom: Not yet.\n\nmy aunt: it is.\n\nIna: Good.\n"
    guessed = read(text)
    assert [who for who, *_ in turns(guessed.text)] == ["Ina", "Tom", "Tom", "Ina"]
    assert {(each.code, each.places[0].line) for each in guessed.messages} == {
        ("guessed-speaker", 3),
        ("unknown-speaker", 5),
    }
    listed = read(text, text_speakers="Ina, my aunt")
    assert [who for who, *_ in turns(listed.text)] == ["Ina", "Ina", "my aunt", "Ina"]
    assert not listed.messages
    assert codes(read(text, text_speakers="Ina,Uwe")) == {"unknown-speaker"}


def test_a_speaker_with_the_name_of_a_field_is_not_passed_over_in_silence():
    text = "Ina: Is it in?\nTom: No.\nSource: It is.\nIna: Good.\nTom: Yes.\n"
    assert [(each.code, each.places[0].line) for each in read(text).messages] == [("unknown-speaker", 3)]
    assert turns(read(text, text_speakers="Ina,Tom,Source").text)[2] == ("Source", None, None, "It is.")


def test_a_text_without_labels_is_read_on_request():
    story = OTHER_TEXTS["story.txt"]
    tei = read(story, text_speakers="none").text
    assert [(who, said) for who, _, _, said in turns(tei)] == [(None, each) for each in story.strip().split("\n\n")]
    assert written(tei).text == story


@pytest.mark.parametrize("name", [name for name, text in OTHER_TEXTS.items() if text])
def test_another_kind_of_text_is_refused_with_advice(name):
    with pytest.raises(tei_spoken.InputError, match="text-speakers") as raised:
        read(OTHER_TEXTS[name])
    assert raised.value.code == "unknown-input"


@pytest.mark.parametrize("name", ["talk.rtf", "talk.txt"])
def test_rich_text_is_refused_by_name(name, tmp_path):
    (path := tmp_path / name).write_text("{\\rtf1\\ansi\nI: When? #00:00:03-4#\\par\nB: Now. #00:00:05-0#\\par}")
    with pytest.raises(tei_spoken.InputError, match="Rich Text"):
        tei_spoken.convert(path)


@pytest.mark.parametrize(
    ("old", "new"),
    [("Well.", "Hm."), ("00:01:15", "00:01:16"), ("S00: [00:00:09]", "S01: [00:00:09]"), ("quay talk", "talk")],
)
def test_diff_sees_words_times_speakers_and_the_preamble(old, new):
    assert not tei_spoken.diff(NOSCRIBE.encode(), NOSCRIBE.replace(old, new).encode()).same


def test_diff_overlooks_layout():
    assert tei_spoken.diff(NOSCRIBE.encode(), NOSCRIBE.replace("\n\n", " \r\n\r\n\r\n").encode()).same
    assert tei_spoken.roundtrip(NOSCRIBE.encode()).same


def test_a_no_break_space_beside_a_stamp_is_no_part_of_the_speech():
    text = "A:\xa0[00:01]\xa0Yes. [00:02]\xa0Well.\n\nB: No.\xa0[00:04]\n\nA: [00:05]\xa0Good.\n"
    tei = read(text).text
    assert turns(tei) == [("A", 1, None, "Yes. |Well."), ("B", None, 4, "No."), ("A", 5, None, "Good.")]
    assert written(tei).text == text
