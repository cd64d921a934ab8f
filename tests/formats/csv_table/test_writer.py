import csv
import io
from collections import Counter

import pytest
from hypothesis import given

import tei_spoken
from tests.oracles import praat
from tests.strategies import praat as praat_files
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.timed_text import codes, convert, find


def table(result):
    return list(csv.DictReader(io.StringIO(result.text, newline="")))


def test_a_row_for_each_annotation():
    lines = tei_spoken.convert(PROJECT / "examples/harbour.eaf", "csv").text.splitlines()
    assert lines[0] == "file,tier,speaker,start,end,text,parent"
    assert 'harbour.eaf,Tom: English,Tom,1.6,2.9,"What, already?",Tom' in lines
    assert len(lines) == 9


@given(praat_files.documents())
def test_every_annotation_and_time_can_be_read_back(data):
    found = table(convert(data, "csv", csv_guard=False))
    assert Counter((row["tier"], float(row["start"]), float(row["end"]), row["text"]) for row in found) == Counter(
        (tier.name, float(item.start), float(item.end), item.text)
        for tier in praat.document(data).tiers
        for item in tier.items
        if item.text or tier.kind == "TextTier"
    )


@pytest.mark.parametrize(
    ("text", "guarded"), [("=1+1", True), ("-PL", True), ("@:", True), ("+1+1", True), ("-8.5", False)]
)
def test_a_formula_stays_text(text, guarded):
    result = convert(f"0.5 1.5 {text}", "csv", "wavesurfer")
    assert table(result)[0]["text"] == "'" * guarded + text
    assert ("formula-guarded" in codes(result)) == guarded


def test_an_unknown_time_is_an_empty_cell():
    assert [(row["start"], row["end"]) for row in table(convert("Da kommt sie", "csv", "wavesurfer"))] == [("", "")]


def test_the_jar_gives_the_same(tmp_path):
    path = tmp_path / "a harbour.xml"
    tei_spoken.convert(PROJECT / "examples/harbour.eaf").write(path)
    assert (
        run_jar("formats/csv/from-tei.xsl", f"-s:{path}", f"source-name={path.name}")
        == tei_spoken.convert(path, "csv").text
    )


def test_ids_join_a_word_and_its_tag_to_their_utterance():
    rows = {row["text"]: row for row in table(tei_spoken.convert(PROJECT / "examples/goats.eaf", "csv"))}
    utterance, word, tag = rows["Keçiler yüzer."], rows["yüzer"], rows["VERB"]
    assert (word["parent_id"], tag["parent_id"]) == (utterance["id"], word["id"])
    assert [tag[f"utterance_{name}"] for name in ("id", "start", "end")] == [utterance["id"], "0.5", "1.9"]


def test_a_row_for_each_word():
    result = tei_spoken.convert(PROJECT / "examples/goats.eaf", "csv", params={"csv-rows": "words"})
    columns = ("word", "start", "end", "lemma", "pos", "morphemes", "morpheme_gloss", "translation_en")
    assert [tuple(row[name] for name in columns) for row in table(result)] == [
        ("Keçiler", "0.5", "1.2", "keçi", "NOUN", "keçi-ler", "goat-PL", "Goats swim."),
        ("yüzer", "1.2", "1.9", "yüzmek | yüz", "VERB", "yüz-er", "swim-AOR", "Goats swim."),
        (".", "", "", "", "", "", "", "Goats swim."),
    ]
    assert "lost-annotation" not in codes(result)


def test_a_row_for_each_word_of_plain_speech():
    rows = table(tei_spoken.convert(PROJECT / "examples/harbour.eaf", "csv", params={"csv-rows": "words"}))
    assert [(row["speaker"], row["word"]) for row in rows[:2]] == [("Lea", "Da"), ("Lea", "kommt")]
    with pytest.raises(tei_spoken.Error, match="annotations or words"):
        tei_spoken.convert(PROJECT / "examples/harbour.eaf", "csv", params={"csv-rows": "tokens"})


def said(tei):
    """Each utterance in its order, with the text of its annotations."""
    return [
        (block.findtext("{*}u"), *(span.text for span in block.iter("{*}span")))
        for block in find(tei, "//tei:annotationBlock")
    ]


@pytest.mark.parametrize(
    "turns",
    [
        "*ANN:\tone .\n*BOB:\ttwo .\n*ANN:\tthree .\n%com:\tloud\n*ANN:\tfour .\n*BOB:\tfive .\n%com:\tlow\n",
        "*ANN:\tone . \x151000_2000\x15\n*BOB:\ttwo .\n%com:\tlow\n*ANN:\tthree . \x153000_4000\x15\n*BOB:\tfour .\n",
        "*ANN:\tone . \x151000_2000\x15\n*ANN:\ttwo . \x152000_3000\x15\n*BOB:\tthree .\n",
        "*ANN:\tone .\n*ANN:\ttwo .\n%com:\tloud\n*ANN:\tthree .\n",
    ],
)
def test_turns_without_times_keep_their_order_and_their_annotations(turns):
    source = f"@UTF8\n@Begin\n@Participants:\tANN Adult, BOB Adult\n{turns}@End\n".encode()
    written = tei_spoken.convert(source, "csv", convention="none")
    lines = [line.split("\t")[1].partition(" \x15")[0] for line in turns.splitlines()]
    assert [row["text"] for row in table(written)] == lines
    tei = convert(written.text).text
    assert said(tei) == said(tei_spoken.convert(source, convention="none").text)
    assert convert(tei, "csv").text == written.text


def test_a_turn_without_length_stays_before_the_next():
    rows = ["Ann,Ann,1,5,one", "Bob,Bob,,,two", "Bob,Bob,9,9,three", "Ann,Ann,9,12,four"]
    text = "file,tier,speaker,start,end,text,parent\n" + "".join(f",{row},\n" for row in rows)
    tei = convert(text).text
    assert said(tei) == [("one",), ("two",), ("three",), ("four",)]
    assert convert(tei, "csv").text == text


@pytest.mark.parametrize("turn", ["{}: [00:00:0{}] So it is.\n", "{}: So it is. #00:00:0{}-0#\n"])
def test_turns_that_their_stamps_can_sort_go_tier_by_tier(turn):
    text = "".join(turn.format(name, n) for n, name in enumerate(["Ann", "Bob", "Ann", "Bob"], 1))
    assert [row["tier"] for row in table(convert(text, "csv", "text"))] == ["Ann", "Ann", "Bob", "Bob"]
