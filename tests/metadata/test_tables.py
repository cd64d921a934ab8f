"""Tables of recordings and of speakers: what their columns become, and how their rows are found."""

import pytest

import tei_spoken
from tests.support.schemas import assert_valid_tei, parse

from .support import CHAT, convert, exb, fields, put, said, table, values

RECORDINGS = (
    ["File", "Title", "Date of recording", "Year", "City", "Country", "Setting", "Languages", "Duration", "Audio"]
    + ["Transcriber", "Licence", "Notes", "Sea state", "Tide"],
    ["talk.exb", "Nets & <ropes>", "3.5.2021", "2021", "Kiel", "Germany", "mending nets", "German; nds", "1:02:03"]
    + ["sound/talk 1.mp4", "Ute", "https://example.org/l", 'Wind;\n"loud"', "rough", "N/A"],
    ["other.exb", "Other"],
)
SPEAKERS = (
    ["Speaker", "Name", "Gender", "Age", "Born", "Birthplace", "Profession", "L1", "L2", "Role", "Größe"],
    ["LEA", "Lea Möller", "", "34", "1987", "Husum", "pilot", "deu", "en, Klingon", "guest speaker", "1,70"],
    ["tom", "", "w", "21-25", "_"],
    ["ANN", "", "f"],
)


@pytest.mark.parametrize(
    ("separator", "encoding"), [(",", "utf-8"), (";", "utf-8-sig"), (";", "cp1252"), ("\t", "utf-16")]
)
def test_columns_reach_their_elements(separator, encoding, tmp_path):
    tables = {"a, b.csv": RECORDINGS, "c.txt": SPEAKERS}
    files = {name: table(*rows, separator=separator).encode(encoding) for name, rows in tables.items()}
    result = convert(tmp_path, "texts/talk.exb", exb("LEA", "TOM", "BO"), files)
    expected = {
        ".//~titleStmt/~title": ["Nets & <ropes>"],
        ".//~setting/~date/@when": ["2021-05-03"],
        ".//~setting/*": ["3.5.2021", "Kiel, Germany", "mending nets"],
        ".//~placeName/~settlement": ["Kiel"],
        ".//~language/@ident": ["de", "nds"],
        ".//~recording/@*": ["video", "PT1H2M3S"],
        ".//~media/@url": ["../sound/talk%201.mp4"],
        ".//~respStmt/*": ["transcriber", "Ute"],
        ".//~licence/@target": ["https://example.org/l"],
        ".//~note[@type='comment']": ['Wind;\n"loud"'],
        ".//~person/@sex": ["1", "2"],
        ".//~person/@role": ["guest_speaker"],
        ".//~persName | .//~age | .//~birth/@when | .//~occupation": ["Lea Möller", "34", "1987", "pilot", "21-25"],
        ".//~langKnown/@*": ["de", "L1", "en", "L2", "und", "L2"],
        ".//~langKnown[@tag='und']": ["Klingon"],
        ".//~person[@n='BO']/*": [],
    }
    assert {path: values(result, path) for path in expected} == expected
    assert fields(result) == {"Year": "2021", "Sea state": "rough"}
    assert fields(result, ".//~person") == {"Birthplace": "Husum", "Größe": "1,70"}
    assert said(result, "missing-metadata") == ['A speaker has no entry in the metadata. "BO"']
    unused = [message for message in result.messages if message.code == "unused-metadata"]
    assert [(each.file, each.line) for each in unused] == [(str(tmp_path / name), 4) for name in tables]
    assert not said(result, "metadata-conflict")
    assert_valid_tei(result.text)
    again = tei_spoken.convert(put(tmp_path, "texts/talk.xml", result.text), metadata=map(tmp_path.joinpath, tables))
    assert again.text == result.text and not said(again, "metadata-conflict")


@pytest.mark.parametrize(
    ("text", "titles", "found"),
    [
        ("Speakers\n\nAs of;May\nspeaker;age;ward\nLEA;34;east\n", [1, 3], {"ward": "east"}),
        (";Details;\nspeaker;age;ward\nLEA;34;east\n", [1], {"ward": "east"}),
        ("kto;rola;gdzie\nLEA;informant;room\n", [], {"rola": "informant", "gdzie": "room"}),
    ],
)
def test_rows_above_the_names_of_the_columns_are_titles(tmp_path, text, titles, found):
    result = convert(tmp_path, "talk.exb", exb("LEA"), {"speakers.csv": text})
    assert fields(result, ".//~person") == found
    assert [place.line for each in result.messages if each.code == "metadata-value" for place in each.places] == titles


def test_each_text_of_a_table_is_found_by_its_file(tmp_path):
    talk = "file,speaker,text\npier.wav,LEA,Moin.\nquay.wav,LEA,Da!\nquay.wav,BO,Wo?\n"
    result = convert(tmp_path, "talk.csv", talk, {"recordings.csv": "file,place\nquay,Kiel\npier.wav,Husum\n"})
    assert [each.text for each in result.tree.iterfind(".//{*}placeName")] == ["Husum", "Kiel"]
    assert not said(result, "missing-metadata")


def test_only_the_header_changes(tmp_path):
    result = convert(tmp_path, "talk.exb", exb("LEA"), {"s.csv": table(*SPEAKERS)})
    plain = tei_spoken.convert(tmp_path / "talk.exb")
    assert result.text.partition("</teiHeader>")[2] == plain.text.partition("</teiHeader>")[2] != ""


@pytest.mark.parametrize(
    ("name", "transcript", "keys", "chosen", "code"),
    [
        ("talk.exb", {}, ["talk-2", "TALK", "t"], "TALK", None),
        ("talk.exb", {}, ["talk.eaf", "talk.exb"], "talk.exb", None),
        ("talk.exb", {}, ["talk.wav", "x"], "talk.wav", None),
        ("talk.2.exb", {}, ["talk", "talk.2"], "talk.2", None),
        ("Fa\u0308hre.exb", {}, ["Fähre"], "Fähre", None),
        ("b/talk.exb", {}, ["a/talk.exb", "talk.exb", "b\\talk.exb"], "b\\talk.exb", None),
        ("b/talk.exb", {}, ["a/talk.exb"], "a/talk.exb", "metadata-guessed"),
        ("talk.exb", {"title": "R2", "media": "r2.wav"}, ["talk", "R2"], "talk", None),
        ("x.exb", {"media": "C:\\sound\\R2.wav"}, ["R1", "R2"], "R2", "metadata-matched"),
        ("x-R1.exb", {"title": "r2"}, ["R1", "R2"], "R2", "metadata-matched"),
        ("abc-R10.exb", {}, ["R1", "R10", "R10bis"], "R10", "metadata-guessed"),
        ("abc_talk-2.exb", {}, ["talk", "talk-2"], "talk-2", "metadata-guessed"),
        ("interview 007.exb", {}, ["7", "70"], "7", "metadata-guessed"),
        ("abc-R1.exb", {}, ["abc", "R1"], None, "ambiguous-metadata"),
        ("x.exb", {"title": "R1", "media": "R2.wav"}, ["R1", "R2"], None, "ambiguous-metadata"),
        ("x.exb", {"title": "R1", "media": "R1-b.wav"}, ["R1", "R1-b"], None, "ambiguous-metadata"),
        ("talk.exb", {}, ["talk", "talk"], None, "ambiguous-metadata"),
        ("smalltalk.exb", {}, ["talk", ""], None, "missing-metadata"),
    ],
)
def test_the_row_of_a_recording(name, transcript, keys, chosen, code, tmp_path):
    rows = table(["file", "topic", "row"], *([key, "nets", key] for key in keys))
    result = convert(tmp_path, name, exb("LEA", **transcript), {"r.csv": rows})
    assert fields(result).get("row") == chosen
    assert [each.code for each in result.messages if "metadata" in each.code and "unused" not in each.code] == (
        [code] if code else []
    )


@pytest.mark.parametrize(
    ("rows", "age", "code"),
    [
        ("speaker,age\nlea,1\nLEA,2", ["2"], None),
        ("code,name,age\nL1,Lea,1", ["1"], "metadata-matched"),
        ("name,age\nLea,1", ["1"], None),
        ("file,speaker,age\nother,LEA,1\ntalk,LEA,2\n,LEA,3", ["2"], None),
        ("file,speaker,age\nother,LEA,1\n,LEA,3", ["3"], None),
        ("file,speaker,age\nother,LEA,1", [], "missing-metadata"),
        ("code,conversations,age\nLEA,other,1", ["1"], None),
        ("code,conversations,age\n" + "".join(f"{code},a;b,1\n" for code in (*"ABCDEFGH", "LEA")), ["1"], None),
        ("code,conversations,age\nLEA,other,1\nLEA,more;talk,2", ["2"], None),
        ("speaker,age\nLEA,1\nLEA,2", [], "ambiguous-metadata"),
        ("speaker,age\nLEA,1,5", ["1"], "surplus-cells"),
    ],
)
def test_the_row_of_a_speaker(rows, age, code, tmp_path):
    result = convert(tmp_path, "talk.exb", exb("LEA"), {"t.csv": rows})
    assert values(result, ".//~age") == age
    assert [each.code for each in result.messages if each.code != "unused-metadata"] == ([code] if code else [])


def test_dates_are_read_only_where_they_are_clear(tmp_path):
    clear = {"1990": "1990", "1990-05": "1990-05", "1990/5/3": "1990-05-03", "1990-05-03 00:00:00": "1990-05-03"}
    clear |= {"03.05.1990": "1990-05-03", "03-MAY-1990": "1990-05-03", "May 3, 1990": "1990-05-03"}
    clear |= {"3. März 1990": "1990-03-03", "Oct 1990": "1990-10", "5/5/1990": "1990-05-05"}
    unclear = ["3/5/1990", "3.5.90", "1990-02-30", "2017/18", "2017-18", "about 1990", "0000", "1" * 30, "32990"]
    for dates in ({**clear, **dict.fromkeys(unclear)}, {"3/5/1990": "1990-03-05", "5/13/1990": "1990-05-13"}):
        codes = [f"S{number}" for number in range(len(dates))]
        rows = table(["speaker", "birth"], *zip(codes, dates, strict=True))
        result = convert(tmp_path, "talk.exb", exb(*codes), {"s.csv": rows})
        assert values(result, ".//~birth") == list(dates)
        assert {text: (values(result, f".//~birth[.='{text}']/@when") or [None])[0] for text in dates} == dates
        assert sum(each.count for each in result.messages if each.code == "metadata-value") == list(
            dates.values()
        ).count(None)
        assert_valid_tei(result.text)


def test_a_row_overrules_the_transcript_and_says_so(tmp_path):
    files = {
        "r.csv": "file,date,place,language,types,media\nkitchen,2021-05-04,Husum,eng,short,kitchen.wav",
        "s.csv": "speaker,sex,age\nCHI,m,3",
    }
    result = convert(tmp_path, "kitchen.cha", CHAT, files)
    assert values(result, ".//~setting/~date/@when | .//~placeName | .//~language/@ident") == [
        *("en", "de", "2021-05-04", "Husum")
    ]
    assert values(result, ".//~person[1]/@sex | .//~age | .//~media/@url") == ["kitchen.wav", "1", "3"]
    assert fields(result) == {"types": "short"}
    conflicts = said(result, "metadata-conflict")
    pairs = [("2021-05-04", "2021-05-03"), ("Husum", "Kiel"), ("en", "de"), ("short", "long, toyplay, TD")]
    for new, old in (*pairs, ("male", "female"), ("3", "2;06.")):
        assert sum(f'.csv:2 has "{new}" and the transcript has "{old}"' in each for each in conflicts) == 1
    assert len(conflicts) == 6


def test_values_that_agree_are_no_conflict_and_the_fuller_stays(tmp_path):
    files = {
        "r.csv": 'file,date,place,language\nkitchen,2021,"Kiel, Germany",German;en',
        "s.csv": "speaker,sex,age,role\nCHI,F,2,target child\nDOC,,,doctor",
    }
    result = convert(tmp_path, "kitchen.cha", CHAT, files)
    assert not said(result, "metadata-conflict")
    assert values(result, ".//~setting/~date/@when | .//~placeName | .//~language/@ident | .//~age | .//@role") == [
        *("de", "en", "Target_Child", "2;06.", "Doctor", "2021-05-03", "Kiel, Germany")
    ]


def test_conflicts_with_named_fields_links_and_the_list_of_speakers(tmp_path):
    transcript = exb("LEA", "TOM", media="a.wav", details='<ud-information attribute-name="Age">30</ud-information>')
    files = {"r.csv": "file,speakers,media\ntalk,LEA;BO,b.wav", "s.csv": "speaker,age\nLEA,31\nTOM,5"}
    result = convert(tmp_path, "talk.exb", transcript, files)
    assert values(result, ".//~person[1]/* | .//~media/@url") == ["a.wav", "b.wav", "31"]
    conflicts = said(result, "metadata-conflict")
    assert [sum(word in each for each in conflicts) for word in ('"30"', '"a.wav"', '"BO"', '"TOM"')] == [1] * 4


def test_a_later_file_overrules_an_earlier_one(tmp_path):
    files = {"a.csv": "speaker,age,job\nLEA,1,cook", "b.csv": "speaker,age\nLEA,2"}
    result = convert(tmp_path, "talk.exb", exb("LEA"), files)
    assert values(result, ".//~person/*") == ["2", "cook"]
    assert 'b.csv:2 has "2" and the transcript or an earlier file has "1"' in said(result, "metadata-conflict")[0]


def test_options_overrule_a_row(tmp_path):
    files = {"r.csv": "file,title,media\ntalk,Nets,b.wav"}
    result = convert(tmp_path, "talk.exb", exb("LEA"), files, params={"title": "Mine"}, media="c.wav")
    assert values(result, ".//~title | .//~media/@url") == ["Mine", "c.wav"]


@pytest.mark.parametrize(
    ("name", "content", "code", "words"),
    [
        ("t.csv", "colour,size\nred,1", "bad-metadata", "recordings or of speakers"),
        ("t.csv", "speaker,age\n", "bad-metadata", "a row for each"),
        ("t.csv", "", "bad-metadata", "a row for each"),
        ("t.xlsx", b"PK\x03\x04\x00\x00\x81\x8d", "unreadable-file", "CSV"),
        ("h.xml", "<teiHeader/>", "bad-metadata", "namespace"),
        ("h.xml", "<teiHeader>\n<a></teiHeader>", "unreadable-file", "h.xml:2:"),
        ("h", '<teiHeader xmlns="http://www.tei-c.org/ns/1.0"><a xmlns=""/></teiHeader>', "bad-metadata", "element a"),
    ],
)
def test_a_file_that_is_no_metadata_is_refused(name, content, code, words, tmp_path):
    with pytest.raises(tei_spoken.UsageError) as refusal:
        convert(tmp_path, "talk.exb", exb("LEA"), {name: content})
    assert refusal.value.code == code
    assert words in str(refusal.value) and str(tmp_path / name) in str(refusal.value)


def test_a_language_that_gains_a_level_is_listed_once(tmp_path):
    used = '<languages-used><language lang="eng"/><language lang="fra"/></languages-used>'
    source = exb("LEA", "TOM").replace("<ud-speaker-information>", used + "<ud-speaker-information>", 1)
    files = {"s.csv": 'speaker,languages,L1,L2\nLEA,,English,de\nTOM,"nds, de",nds'}
    result = convert(tmp_path, "talk.exb", source, files)
    assert values(result, ".//~person[@n='LEA']//~langKnown/@*") == ["en", "L1", "internal", "fr", "de", "L2"]
    assert values(result, ".//~person[@n='TOM']//~langKnown/@*") == ["nds", "L1", "de"]
    assert_valid_tei(result.text)
    stored = put(tmp_path, "talk.xml", result.text)
    assert tei_spoken.convert(stored, metadata=tmp_path / "s.csv").text == result.text

    back = tei_spoken.convert(stored, "exmaralda")
    speaker = parse(back.text).find(".//speaker")
    listed = {name: speaker.xpath(f"{name}/language/@lang") for name in ("languages-used", "l1", "l2")}
    assert listed == {"languages-used": ["eng", "fra"], "l1": ["eng"], "l2": ["deu"]}
    assert back.messages == ()


def test_chat_names_a_first_language_once(tmp_path):
    result = convert(tmp_path, "talk.cha", CHAT, {"s.csv": "speaker,L1\nCHI,German\nDOC,de"}, "chat")
    assert "@ID:\tdeu|harbour|CHI|" in result.text and "@L1 of CHI:\tdeu\n" in result.text
    assert not said(result, "lost-speaker-details")


@pytest.mark.parametrize(
    ("name", "rows", "title", "kept"),
    [
        ("abc-R1.exb", "code,place\nR1,Kiel", "R1", {}),
        ("R1.exb", "code,title\nR1,Nets", "Nets", {}),
        ("abc-R1.exb", "code,title\nR1,Nets", "Nets", {"code": "R1"}),
        ("talk.exb", "file,id,title\ntalk,R1,Nets", "Nets", {"id": "R1"}),
    ],
)
def test_a_code_is_a_field_only_if_nothing_else_says_it(name, rows, title, kept, tmp_path):
    result = convert(tmp_path, name, exb("LEA"), {"recordings.csv": rows})
    assert (values(result, ".//~title"), fields(result)) == ([title], kept)
