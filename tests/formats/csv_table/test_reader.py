import re
from collections import Counter
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tei_spoken import formats
from tests.oracles import table as oracle
from tests.strategies import table as table_files
from tests.support.environment import corpus, shared
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid_tei
from tests.support.timed_text import convert, errors, find, utterances

from .tables import FERRY, TABLES, tabs


def read(text, **params):
    return convert(text, "tei", "csv", **params)


def timed(expected):
    return [(who, start and Decimal(start), end and Decimal(end), text) for who, start, end, text in expected]


def spans(tei):
    return [(span.getparent().get("type"), span.text or "") for span in find(tei, "//tei:span")]


@pytest.mark.parametrize("name", TABLES)
def test_each_shape_is_read_and_comes_back_to_the_letter(name):
    text, expected = TABLES[name]
    tei = read(text).text
    assert utterances(tei) == timed(expected)
    back = convert(tei, "csv")
    assert (back.text, back.messages) == (text, ())
    kept = str(find(tei, "//tei:xenoData//@* | //tei:xenoData//text()"))
    assert not [said for *_, said in expected if len(said) > 3 and said in kept]
    assert not errors(tei)
    assert_valid_tei(tei)


@given(table_files.tables())
def test_pythons_csv_agrees_there_and_back(table):
    tei = read(table.text, csv_unit=table.unit).text
    per_second = 1000 if table.unit == "ms" else 1
    assert Counter(utterances(tei)) == Counter(oracle.turns(table.text, table.delimiter, per_second))
    assert oracle.cells(convert(tei, "csv").text, table.delimiter) == oracle.cells(table.text, table.delimiter)


@pytest.mark.parametrize("path", corpus("table/*"))
def test_a_real_file_is_valid_and_comes_back(path):
    assert_valid_tei(tei_spoken.convert(shared(path)).text)
    assert tei_spoken.roundtrip(shared(path)).same


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("german", [("Kommentar", "leise")]),
        ("r", [("column_1", "1"), ("column_1", "2"), ("mood", "cross")]),
        ("audacity", [("low_frequency", "80.500000"), ("high_frequency", "4000.000000")]),
        ("elan-columns", [("Lea:_English", "Here she comes.")]),
        ("elan-search", [("free", ""), ("free", 'a "horn"')]),
        ("elan-rows", [("notes", '"ferry'), ("notes", ""), ("notes", 'he says "no"')]),
    ],
)
def test_other_columns_and_tiers_are_annotations(name, expected):
    assert spans(read(TABLES[name][0]).text) == expected


def test_the_header_has_titles_files_and_annotators():
    assert find(read(TABLES["german"][0]).text, "//tei:title/text() | //tei:note/text()") == [
        "Am Hafen",
        "Aufnahme:\t3. Mai",
    ]
    notes = find(read(TABLES["labb-cat"][0]).text, "//tei:note[@type = 'property']")
    assert {note.get("n"): note.text for note in notes} == {"transcript": "quay.trs", "transcript_scribe": "Ida"}
    assert find(read(TABLES["codings"][0]).text, "//tei:term[@type = 'annotator']/text()") == ["coder_0", "coder_1"]


def test_a_row_for_each_token_gives_tokens():
    tei = read(TABLES["tokens"][0]).text
    assert [(w.text, w.get("lemma")) for w in find(tei, "//tei:w")][:3] == [
        ("ecco", None),
        ("l'", "il"),
        ("onda", "onda"),
    ]
    assert ("span", "on]da.") in spans(tei)


@pytest.mark.parametrize(
    ("cell", "seconds"),
    [
        ("75:03", "4503"),
        ("1:02:03,5", "3723.5"),
        ("#00:01:23-4#", "83.4"),
        ("01.02.03", "3723"),
        ("(0:07)", "7"),
        ("00:00:01:12", "1.48"),
        ("-0.5", "-0.5"),
        ("2.5 s", "2.5"),
        ("250ms", "0.25"),
        ("007.50", "7.5"),
    ],
)
def test_the_spellings_of_time(cell, seconds):
    text = f"speaker;time;text\nLea;{cell};ja\n"
    tei = read(text).text
    assert utterances(tei)[0][1] == Decimal(seconds)
    assert convert(tei, "csv").text == text


@pytest.mark.parametrize(("cell", "seconds"), [("1e-04", "0.0001"), (".5", "0.5"), ("1.234,5", "1234.5")])
def test_odd_numbers_come_back_as_plain_ones(cell, seconds):
    text = f"speaker;time;text\nLea;{cell};ja\n"
    assert utterances(convert(convert(text, "csv", "csv").text).text)[0][1] == Decimal(seconds)


@pytest.mark.parametrize(
    ("header", "times", "params", "end", "level"),
    [
        ("start,end", "3,16", {}, "16", "warning"),
        ("start,end", "300,1600", {}, "1.6", "warning"),
        ("start,end", "300.0,1600.0", {}, "1.6", "warning"),
        ("start,end", "0.3,1.6", {}, "1.6", "info"),
        ("start,end", "300,1600", {"csv_unit": "s"}, "1600", None),
        ("start (ms),end", "3,16", {}, "0.016", None),
        ("start,end", "0:00:00:00,0:00:01:12", {}, "1.48", "warning"),
        ("start,end", "0:00:00:00,0:00:01:27", {}, "1.9", "warning"),
        ("start,end", "0:00:00:00,0:00:01:12", {"csv_frame_rate": 24}, "1.5", None),
        ("Begin Time - NTSC,End Time - NTSC", "0:00:00:00,0:00:01:12", {}, "1.4", None),
    ],
)
def test_a_guessed_unit_is_said(header, times, params, end, level):
    result = read(f"{header},text\n{times},ja\n", **params)
    assert utterances(result.text)[0][2] == Decimal(end)
    assert [each.level for each in result.messages if each.code == "time-units"] == [level] * bool(level)


@pytest.mark.parametrize(
    "text",
    [
        "speaker,time,text\nA,0:30,a\nB,0:36,b\nA,0:36,c\nB,,d\nA,0:36,e\nB,0:40,f\n",
        "speaker,start,end,text\nA,0,5,a\nB,,,b\nB,,,c\nA,5,8,d\nB,,9,e\nA,9,,f\n",
    ],
)
def test_turns_with_equal_times_or_none_keep_their_order(text):
    tei = read(text).text
    assert "".join(said for *_, said in utterances(tei)) == "abcdef"
    assert not errors(tei)
    assert convert(tei, "csv").text == text


def test_a_repeated_header_is_no_row():
    header, first, second = TABLES["named"][0].splitlines(keepends=True)
    assert utterances(read(header + first + header + second).text) == timed(FERRY)


def test_the_aligners_type_is_the_tier():
    tei = read("Begin,End,Label,Type,Speaker\n0.1,0.4,da,words,A\n0.1,0.2,d,phones,A\n0.2,0.4,a,phones,A\n").text
    assert ([said for *_, said in utterances(tei)], spans(tei)) == (["da"], [("phones", "d"), ("phones", "a")])


def test_equal_start_and_end_is_a_point():
    assert 'class = "TextTier"' in convert("tier,start,end,text\ntones,0.5,0.5,H\n", "praat", "csv").text


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("speaker,start,end,text\nLea,0.5,1.5,ja\nTom,soon,2.5,nein\n", "bad-time", 3),
        ("speaker,start,end,text\nLea,0.5,1.5,ja\nTotal,0.5,1.5,\n", "stray-row", 3),
        ("speaker,start,end,text\n,s,s,\nLea,0.5,1.5,ja\n", "stray-row", 2),
        ("a,ja,soon,1.5,\na,nein,2.5,3.5,\na,doch,4.5,5.5,\n", "bad-time", 1),
        ("speaker,start,end,said\nLea,0.5,1.5,ja\n", "guessed-columns", 1),
        ("speaker,start,text\nLea,Monday,ja\n", "bad-time", 1),
        ("speaker,start,end,duration,text\nLea,0.5,1.5,7,ja\n", "times-disagree", 1),
        ('speaker,text\nLea,"ja\nja"\nTom,nein, nie\n', "extra-cells", 4),
        ("speaker,start,end,text\nLea,0.5,1.5,ja\n,2.5,3.5,doch\n", "speaker-continued", 3),
    ],
)
def test_a_doubtful_cell_is_reported_and_kept(text, code, line):
    result = read(text)
    assert [each.places[0].line for each in result.messages if each.code == code] == [line]
    assert convert(result.text, "csv").text == text


@pytest.mark.parametrize(
    ("rows", "lines", "files"),
    [
        ("a.wav,Lea,0.5,1.5,ja|Total,,0.5,1.5,", [3], ["a.wav"]),
        (",,s,s,|a.wav,Lea,0.5,1.5,ja|,Total,0.5,1.5,", [2, 4], ["a.wav"]),
        ("a,Lea,0.5,1.5,ja|Sum,,,1.5,|b,Tom,1.5,2.5,nein|Sum,,,2.5,|Made by Ida,,,,", [3, 5, 6], ["a", "b"]),
        ("a.wav,Lea,0.5,1.5,ja|b.wav,,,,|total,Tom,1.5,2.5,|a.wav,Lea,2.5,3.5,so", [], ["a.wav", "b.wav", "total"]),
    ],
)
def test_a_sum_or_a_footer_names_no_file(rows, lines, files):
    text = f"file,speaker,start,end,text|{rows}|".replace("|", "\n")
    result = read(text)
    assert [note.text for note in find(result.text, "//tei:note[@n = 'file']")] == files
    assert len(find(result.text, "//tei:body")) == len(files)
    assert [place.line for each in result.messages if each.code == "stray-row" for place in each.places] == lines
    assert convert(result.text, "csv").text == text


def test_a_column_of_times_keeps_its_empty_cells_apart_from_its_signs_for_nothing():
    text = "speaker,start,end,text\nLea,0.5,NA,ja\nTom,2.5,,nein\nLea,4.5,5.5,doch\n"
    assert convert(read(text).text, "csv").text == text


def test_an_empty_speaker_is_nobody_where_names_are_repeated():
    tei = read("speaker,start,end,text\nLea,0.5,1,ja\nLea,1,2,ja\n,2,3,tuut\n").text
    assert [who for who, *_ in utterances(tei)] == ["Lea", "Lea", None]


@pytest.mark.parametrize(
    ("text", "params"),
    [
        (
            'Hafen\nKto,Od,Do,Co\nLea,0.42,1.85,Da kommt sie.\nTom,1.6,2.9,"Was, jetzt?"\n',
            {"csv_columns": "speaker=kto, start=Od, end=3, text=Co"},
        ),
        ('Da kommt sie.;1.85;Lea;0.42\n"Was, jetzt?";2.9;Tom;1.6\n', {"csv_columns": "text=1,end=2,speaker=3,start=4"}),
        (
            'speaker start end text\nLea 0.42 1.85 "Da kommt sie."\nTom 1.6 2.9 "Was, jetzt?"\n',
            {"csv_separator": " "},
        ),
    ],
)
def test_parameters_name_the_columns_and_the_separator(text, params):
    tei = read(text, **params).text
    assert utterances(tei) == timed(FERRY)
    assert oracle.cells(convert(tei, "csv").text, params.get("csv_separator", text[13] if text[0] == "D" else ",")) == (
        oracle.cells(text, params.get("csv_separator", text[13] if text[0] == "D" else ","))
    )


@pytest.mark.parametrize(
    ("params", "code"),
    [
        ({"csv_columns": "text"}, "bad-parameter"),
        ({"csv_columns": "text=Said"}, "missing-column"),
        ({"csv_unit": "min"}, "bad-parameter"),
        ({"csv_frame_rate": 0}, "bad-parameter"),
        ({"csv_separator": "::"}, "bad-parameter"),
    ],
)
def test_a_wrong_parameter_is_refused(params, code):
    with pytest.raises(tei_spoken.Error) as raised:
        read(TABLES["named"][0], **params)
    assert raised.value.code == code


UNRELATED = {
    "speakers": "speaker,age,sex,words\nLea,31,f,1200\nTom,40,m,800\n",
    "participants": "code\tname\tlabel\nL\tLea\tguide\nT\tTom\tguest\n",
    "recordings": "file,date,duration,participant,topic\na.wav,2020-05-03,0:31:07,Lea,boats\n",
    "sessions": "recording,start,end,place\na.wav,10:00,10:45,Kiel\nb.wav,11:00,11:30,Laboe\n",
    "formants": "speaker,word,vowel,start,end,F1,F2\nLea,kommt,o,0.5,0.6,540,900\n",
    "pitch": "time,value\n0.01,120.5\n0.02,121.5\n",
    "bare-formants": "s1,a,700,1200\ns1,a,710,1250\ns1,i,300,2300\n",
    "numbers": "1,2,3,4\n5,6,7,9\n",
    "frequencies": "word,count\nda,12\n",
    "pseudonyms": "name,replacement\nLea,Ida\n",
    "prose": "These tables, as a rule, have times.\n",
}


@pytest.mark.parametrize("name", UNRELATED)
def test_another_table_is_no_transcript(name):
    with pytest.raises(tei_spoken.InputError, match="csv-columns") as raised:
        read(UNRELATED[name])
    assert raised.value.code == "not-a-transcript"


def test_a_folder_skips_other_tables_and_knows_tables_in_text_files(tmp_path):
    from tei_spoken.cli import main

    (folder := tmp_path / "in").mkdir()
    for name, text in UNRELATED.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    wanted = ["audacity", "elan-columns", "elan-rows", "elan-search", "elan-spellings", "oral-history", "whisper"]
    for name in wanted:
        (folder / f"{name}.txt").write_text(TABLES[name][0], encoding="utf-8-sig", newline="\r\n")
    assert main(["convert", str(folder), "-o", str(tmp_path / "out"), "--jobs", "1"]) == 0
    made = {path.stem: path.read_text("utf-8") for path in (tmp_path / "out").glob("*.xml")}
    assert {name: utterances(tei) for name, tei in made.items()} == {name: timed(TABLES[name][1]) for name in wanted}


@pytest.mark.parametrize("text", ["0.5→1.5→ja\n", "0,500000→1,500000→\n2,000000→3,000000→ja\n"])
def test_audacitys_plain_labels_are_a_label_file(text):
    assert find(convert(tabs(text)).text, "//tei:desc[@type = 'source-format']/text()") == ["wavesurfer"]


def test_a_rule_leaves_out_a_row(tmp_path):
    (mine := tmp_path / "mine.xsl").write_text(
        '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:ts="urn:tei-spoken">'
        '<xsl:import href="tei-spoken:/formats/csv/to-tei.xsl"/>'
        """<xsl:template match="row[cell[1] = 'Tom']" mode="ts:from-csv"/></xsl:stylesheet>"""
    )
    assert utterances(tei_spoken.convert(TABLES["named"][0].encode(), xsl=mine).text) == timed(FERRY[:1])


def test_the_jar_gives_the_same(tmp_path):
    (path := tmp_path / "talk.txt").write_text(TABLES["tokens"][0], encoding="utf-8")
    assert run_jar("convert.xsl", "-it", f"source={path}", "to=csv") == TABLES["tokens"][0]


def test_diff_sees_every_cell_and_no_layout():
    old = TABLES["german"][0]
    assert tei_spoken.diff(old.encode(), old.replace("0,42", "0,420").replace(";", "\t").encode(), from_="csv").same
    for cell in ("Hafen", "Kommentar", "Lea", "1,85", "leise", "kommt"):
        assert not tei_spoken.diff(old.encode(), old.replace(cell, cell + "1").encode(), from_="csv").same


@given(st.sampled_from(sorted(TABLES)), st.data())
def test_a_damaged_table_of_any_shape_is_converted_or_clearly_refused(name, choices):
    parts = re.split(r'([\n\t,;"])', TABLES[name][0])
    for _ in range(choices.draw(st.integers(1, 3))):
        place = choices.draw(st.integers(0, len(parts) - 1))
        parts[place] = choices.draw(st.sampled_from(["", "x", "-1", "1e99", "0:0", parts[place - 2], parts[place] * 2]))
    try:
        assert convert(read("".join(parts)).text, "csv").text
    except tei_spoken.InputError as error:
        assert error.code == "not-a-transcript", str(error)


@pytest.mark.parametrize(
    ("line", "is_table"),
    [
        ("talk→A→0.5→0.3→ja", False),
        ("talk→1→0.5→0.3→ja→0.9", False),
        ("SPEAKER→talk→1→0.5→1.0→<NA>→<NA>→lea→<NA>→<NA>", False),
        ("1. Lea→L→0.42→1.85→1.43→ja", True),
        ("Lea→→0→1850→ja", True),
    ],
)
def test_elans_export_is_told_from_nists_formats_with_tabs(line, is_table):
    assert (formats.OURS.by_content(tabs(line) + "\n", None) == formats.named("csv")) == is_table
