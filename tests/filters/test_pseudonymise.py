"""The filter pseudonymise leaves no name of its table in any output, and changes nothing else."""

import os
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tei_spoken import UsageError
from tests.compatibility.support import SOURCES, codes, edited, xpath
from tests.support.environment import EVERY_FILE
from tests.support.saxon import run_jar

from .planting import ANY_REAL, PSEUDONYM, REAL, TABLE, planted, sample

FORMATS = tei_spoken.list_formats()
SOURCE_FORMATS = [each for each in FORMATS if each.readable and each.name != "docx"]
TARGETS = [each.name for each in FORMATS if each.writer or each.name == "tei"]
UNREAD = [each.name for each in FORMATS if not each.readable]
NAMES = "Name;Pseudonym\nAlmut;Berta\nJörg;Udo Klein\nBen;Tim\nLena van Brugg;Eva de Roth\n王小明;李华\nLong;Kurz\n"
KEY = """<head><mask><key><key-entry real="Vera Lind" mask="Edda Moor"/></key>
  <mask-segment start="1" end="2">OTTILIE --&gt; ROSA</mask-segment></mask>"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("names")
    (folder / "planted.csv").write_text(TABLE)
    (folder / "names.csv").write_text(NAMES, "utf-8")
    return folder


def filtered(source, table, to="tei", **options):
    return tei_spoken.convert(source, to, filter="pseudonymise", params={"names": table}, **options)


def transcript(*utterances, header="<p/>"):
    body = "".join(f'<u start="#T{n}" end="#T{n + 3}">{text}</u>' for n, text in enumerate(utterances))
    points = "".join(f'<when xml:id="T{n}" interval="{n}" since="#T"/>' for n in range(len(utterances) + 3))
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title/></titleStmt>
      <publicationStmt><p/></publicationStmt><sourceDesc>{header}</sourceDesc></fileDesc></teiHeader>
      <text><timeline unit="s"><when xml:id="T"/>{points}</timeline><body>{body}</body></text></TEI>""".encode()


def spoken(result):
    """The utterances, with a bar wherever markup parts their text."""
    return ["|".join(u.itertext()) for u in xpath(result.text, "//tei:u")]


def said(result, code):
    return [message for message in result.messages if message.code == code]


@pytest.mark.sampled(7)
@pytest.mark.parametrize("entry", SOURCE_FORMATS, ids=lambda entry: entry.name)
def test_a_file_full_of_names_converts_as_if_it_had_been_written_with_the_pseudonyms(entry, folder):
    real, wanted = (folder / (pattern.format("aa") + entry.extensions[0]) for pattern in (REAL, PSEUDONYM))
    real.write_bytes(planted(sample(entry.name), REAL))
    wanted.write_bytes(planted(sample(entry.name), PSEUDONYM))
    assert ANY_REAL.search(real.read_bytes())
    own = [entry.name] if entry.writer else []
    for target in TARGETS if EVERY_FILE else {"tei", *own, *(UNREAD if entry.name == "exmaralda" else ())}:
        expected = tei_spoken.convert(wanted, target, from_=entry.name, output_name=f"{wanted.stem}.out")
        result = filtered(real, folder / "planted.csv", target, from_=entry.name, output_name=f"{real.stem}.out")
        assert (result.text, result.companions) == (expected.text, expected.companions), target
        assert not ANY_REAL.search(b" ".join([result.bytes, *result.companions.values()])), target


def test_an_interview_in_word_loses_its_names(folder):
    docx = pytest.importorskip("docx")
    document = docx.Document()
    document.core_properties.title = document.core_properties.author = "Almut"
    for speaker in ("Almut", "Ida") * 3:
        paragraph = document.add_paragraph(f"{speaker}: Ask Al")
        paragraph.add_run("mut about it.").bold = True
    document.save(folder / "interview.docx")
    result = filtered(folder / "interview.docx", folder / "names.csv")
    assert [text.replace("|", "") for text in spoken(result)] == ["Ask Berta about it."] * 6
    assert "lmut" not in result.text


CASES = {
    "Almut almut ALMUT": "Berta berta BERTA",
    "Almut's Almut-GEN n:prop|Almut Almut@s:deu Almut_2": "Berta's Berta-GEN n:prop|Berta Berta@s:deu Berta_2",
    "Al:mut al[mut] Al⌈mut⌉ Al(h)mut !AL!mut A=lmut": "Be:rta be[rta] Be⌈rta⌉ Be(h)rta !Be!rta B=erta",
    'so Al<anchor synch="#T4"/>mut': "so Be|rta",
    'so ge<anchor synch="#T5"/>ben le:ben ben[zin Ben[laughs] ben': "so ge|ben le:ben ben[zin Tim[laughs] tim",
    'ask<anchor synch="#T6"/>ben<anchor synch="#T7"/>now': "ask|tim|now",
    "<w><m>Almut</m><m>s</m></w> <w>Jörg</w> Jörg": "Berta|s| |Udo_Klein| Udo Klein",
    "Jo\u0308rg": "Udo Klein",
    "Lena van Brugg, Lena (0.5) van Brugg": "Eva de Roth, Eva (0.5) de Roth",
    "<w>lena</w> <w>van</w> <w>brugg</w>": "eva| |de| |roth",
    "我是王小明啊": "我是李华啊",
    '<foreign xml:lang="ben">a</foreign> <foreign xml:lang="de-x-almut">b</foreign>': "a| |b",
    'Long <pause type="long"/> long': "Kurz | kurz",
    "Almuts Almuth Almuuut Joerg Brugg van Al mut": "Almuts Almuth Almuuut Joerg Brugg van Al mut",
}


def test_names_are_found_across_markup_and_notation_and_near_misses_are_reported(folder):
    result = filtered(transcript(*CASES), folder / "names.csv")
    assert spoken(result) == list(CASES.values())
    assert xpath(result.text, "//tei:pause/@type") == ["long"]
    assert xpath(result.text, "//tei:foreign/@xml:lang") == ["ben", "de-x-berta"]
    counts = {re.findall('"(.*?)"', each.text)[0]: each.count for each in said(result, "name-replaced")}
    assert counts == {"Almut": 17, "Jörg": 3, "Ben": 3, "Lena van Brugg": 3, "王小明": 1, "Long": 2}
    listed = [re.search("replaced: (.*?)\\.", each.text) for each in said(result, "near-miss")]
    assert {word for found in listed if found for word in found[1].split(", ")} == {
        *("Almuts", "Almuth", "Almuuut", "Joerg", "Brugg", "le:ben", "ben[zin")
    }
    assert listed.count(None) == 1  # "Al mut"
    assert "recording-untouched" in codes(result, "info")


def test_codes_with_the_same_letters_are_no_near_misses(tmp_path):
    (tmp_path / "codes.csv").write_text("BO026,S1\nAlmut 2,S2\n")
    result = filtered(transcript("BO026 and BO031 met Almut"), tmp_path / "codes.csv")
    assert spoken(result) == ["S1 and BO031 met Almut"]
    assert [re.search("replaced: (.*?)\\.", each.text)[1] for each in said(result, "near-miss")] == ["Almut"]


SIGNS = st.sampled_from(["", "", ":", "::", "[", "]", "↑", "⌊", "-", "<anchor/>", "<hi/>"])


@given(st.lists(st.tuples(st.sampled_from(["Almut", "almut", "ALMUT"]), st.lists(SIGNS, min_size=4, max_size=4))))
def test_the_signs_within_a_name_stay_and_its_letters_go(folder, names):
    words = ["".join(letter + sign for letter, sign in zip(name, [*signs, ""], strict=True)) for name, signs in names]
    source = transcript(" and ".join(["well", *words]))
    before, after = spoken(tei_spoken.convert(source))[0], spoken(filtered(source, folder / "names.csv"))[0]
    assert re.sub(r"\w", "x", after) == re.sub(r"\w", "x", before)
    wanted = [{"Almut": "Berta", "almut": "berta", "ALMUT": "BERTA"}[name] for name, _ in names]
    assert re.sub(r"[^\w ]", "", after).split() == " and ".join(["well", *wanted]).split()


def test_links_ids_and_comments_lose_their_names(folder):
    link = "file:///J%C3%B6rg/B%C3%BCro%20Almut%2Falmut_2/TalkWith%41lmut.wav"
    header = f"""<recordingStmt><recording><media mimeType="audio/wav" url="{link}" xml:id="m.Almut"/>
      <media mimeType="audio/wav" url="b.wav" xml:id="m.Berta" corresp="#m.Almut"/></recording></recordingStmt>"""
    source = tei_spoken.convert(transcript("hello", header=header)).text
    source = source.replace("<body>", '<body><!-- ask Almut --><?editor Ben?><p xmlns:a="urn:almut" a:b="c"/>')
    result = filtered(source.encode(), folder / "names.csv", output_name="Almut.xml")
    first, second = xpath(result.text, "//tei:media")
    assert first.get("url") == "file:///Udo_Klein/B%C3%BCro%20Berta%2Fberta_2/TalkWithBerta.wav"
    assert xpath(result.text, "//tei:media/@xml:id") == ["m.Berta-2", "m.Berta"]
    assert second.get("corresp") == "#m.Berta-2"
    assert "<!-- ask Berta --><?editor Tim?>" in result.text
    assert [place.text for each in said(result, "near-miss") for place in each.places] == ["urn:almut"]
    assert len(said(result, "name-in-file-name")) == 2


def test_a_replacement_of_two_words_is_one_item_in_chat(folder):
    source = edited(SOURCES / "orchard.cha", "apples are", "Jörg are").replace(b"|apple", "|Jörg".encode())
    text = filtered(source.replace(b"IDA Ida", "IDA Jörg".encode()), folder / "names.csv", "chat").text
    assert "IDA Udo_Klein Mother, TIM Tim" in text and "the Udo_Klein are" in text and " noun|Udo_Klein-Plur " in text


def test_a_row_for_one_spelling_exempts_it_and_a_chain_is_followed_once(tmp_path):
    (tmp_path / "names.tsv").write_text("Will\tRosa\nwill\twill\nRosa\tNAME\n")
    result = filtered(transcript("Will will ask Rosa"), tmp_path / "names.tsv")
    assert spoken(result) == ["Rosa will ask NAME"]
    assert codes(result, "warning") == {"real-replacement"}


def test_a_heading_says_which_column_has_the_real_names(tmp_path):
    (tmp_path / "names.csv").write_text("code,New name,Real name\nP1,Berta,Almut\n", "utf-16")
    assert spoken(filtered(transcript("Almut by name"), tmp_path / "names.csv")) == ["Berta by name"]


@pytest.mark.parametrize(("table", "line"), [("Almut,Berta\nBen\n", 2), ("Ben,Tim\nIda,Eva\nBen,Udo\n", 3), ("", 1)])
def test_a_faulty_table_is_refused_at_its_line(tmp_path, table, line):
    (tmp_path / "names.csv").write_text(table)
    with pytest.raises(UsageError, match=f"names.csv:{line}: error bad-parameter"):
        filtered(transcript("hello"), tmp_path / "names.csv")


def test_without_a_table_nothing_passes_for_pseudonymised():
    with pytest.raises(UsageError, match="needs the parameter names"):
        tei_spoken.convert(transcript("hello"), filter="pseudonymise")


def test_folkers_key_draws_a_warning_wherever_it_is_written_and_the_filter_drops_it(folder):
    source = edited(SOURCES / "orchard.flk", "<head>", KEY).replace(b"first pass", b"by Vera Lind")
    tei = tei_spoken.convert(source)
    shifted = tei_spoken.convert(source, filter="shift", params={"seconds": 1})
    for result in (tei, shifted, tei_spoken.convert(tei, "folker"), tei_spoken.convert(source, "folker")):
        assert "OTTILIE" in result.text and [each.count for each in said(result, "real-names")] == [1]
    for result in (tei_spoken.convert(source, "elan"), tei_spoken.convert(SOURCES / "orchard.flk")):
        assert not said(result, "real-names")
    by_key, by_table = tei_spoken.convert(tei, "folker", filter="pseudonymise"), filtered(source, folder / "names.csv")
    for result in (by_key, by_table):
        assert not said(result, "real-names") and not re.search("OTTILIE|key-entry", result.text)
        assert '<mask-segment start="1" end="2"/>' in result.text
    assert "by Edda Moor" in by_key.text and "Vera" not in by_key.text
    assert any('key has the real name "Vera Lind"' in each.text for each in said(by_table, "near-miss"))


def test_update_notices_a_change_in_the_table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table, output = tmp_path / "names.csv", tmp_path / "out/orchard.xml"

    def outcome():
        options = {"filter": "pseudonymise", "params": {"names": "names.csv"}, "update": True, "jobs": 1}
        return tei_spoken.convert_all(SOURCES / "orchard.vtt", "out", **options)[0].outcome

    table.write_text("Ida,Eva\n")
    assert [outcome(), outcome()] == ["converted", "current"]
    table.write_text("Ida,Uta\n")
    os.utime(table, ns=(output.stat().st_mtime_ns + 1,) * 2)
    assert outcome() == "converted" and 'n="Uta"' in output.read_text("utf-8")


def test_convert_xsl_gives_the_same_and_hides_the_name_of_the_source(folder):
    source = folder / "Almut.eaf"
    source.write_bytes(edited(SOURCES / "orchard.eaf", "Äpfel", "Al:mut und Jörg"))
    parameters = {"names": folder / "names.csv", "seconds": 2}
    expected = tei_spoken.convert(source, "csv", filter=["pseudonymise", "shift"], params=parameters).text
    arguments = ["source=Almut.eaf", "to=csv", "filter=pseudonymise,shift", "names=names.csv", "seconds=2"]
    assert run_jar("convert.xsl", "-it", *arguments, cwd=folder) == expected
    assert "Berta.eaf" in expected and "Be:rta und Udo Klein" in expected and "Almut" not in expected
