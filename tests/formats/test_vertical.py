"""Vertical text, read line by line as the search engines read it."""

import html
import re
from xml.sax.saxutils import escape, quoteattr

from hypothesis import given
from hypothesis import strategies as st

import tei_spoken
from tei_spoken.cli import main
from tests.support.environment import PROJECT

TAG = re.compile(r'<(/?)([a-z][a-z0-9]*)((?: [a-z][a-z0-9_]*="[^"<>]*")*)(/?)>')


def read(text):
    """Each token as its columns, with the open structures and whether it is glued; and the empty structures."""
    declaration, *lines = text.splitlines()
    columns = re.fullmatch(r"<!-- #vrt positional-attributes: (.*) -->", declaration)[1].split()
    tokens, events, open_, glued = [], [], {}, False
    for line in lines:
        if not line.startswith("<"):
            cells = dict(zip(columns, map(html.unescape, line.split("\t")), strict=True))
            assert all(cells.values())
            tokens.append({**cells, **open_, "glued": glued})
            glued = False
            continue
        closes, name, assignments, is_empty = TAG.fullmatch(line).groups()
        attributes = {key: html.unescape(value) for key, value in re.findall(r'(\w+)="([^"]*)"', assignments)}
        if closes:
            assert open_.popitem()[0] == f"<{name}>"
        elif name == "g":
            glued = True
        elif is_empty:
            events.append((name, attributes))
        else:
            assert f"<{name}>" not in open_
            open_[f"<{name}>"] = attributes
    assert not open_
    return tokens, events


def transcript(speech, person="", notes=""):
    return f"""<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Pears</title></titleStmt>
      <notesStmt>{notes}</notesStmt></fileDesc><profileDesc><particDesc>
      <person xml:id="ida" n="Ida" sex="2">{person}</person></particDesc></profileDesc></teiHeader>
      <text><body><u who="#ida">{speech}</u></body></text></TEI>""".encode()


def test_a_glossed_text_has_its_annotations_in_their_columns():
    tokens, _ = read(tei_spoken.convert(PROJECT / "examples/goats.eaf", "vertical").text)
    assert [[token[key] for key in ("word", "lemma", "morphemes", "gloss", "start", "glued")] for token in tokens] == [
        ["Keçiler", "keçi", "keçi-ler", "goat-PL", "0.5", False],
        ["yüzer", "yüzmek|yüz", "yüz-er", "swim-AOR", "1.2", False],
        [".", "_", "_", "_", "_", True],
    ]
    assert {"who": "Ada", "end": "1.9", "translation_en": "Goats swim."}.items() <= tokens[0]["<u>"].items()


def test_markup_and_metadata_become_structures_that_the_registry_declares():
    speech = """<seg type="a"><w type="cut-off" pos="X">pe</w> <pause dur="PT1S"/> <seg><w>pears</w></seg></seg>
      ? <w>so</w> <choice><w>ripe</w><w>right</w></choice>"""
    person = '<birth when="1961"/><note type="property" n="Âge (years)">64</note><note type="property" n="род">ж</note>'
    source = transcript(speech, person, '<note type="property" n="2nd place">orchard</note>')
    result = tei_spoken.convert(source, "vertical", from_="tei", output_name="my talk.vert")
    tokens, events = read(result.text)
    assert [(token["word"], token["glued"], "<seg1>" in token) for token in tokens] == [
        ("pe", False, False),
        ("pears", False, True),
        ("so", False, False),
        ("ripe", False, False),
    ]
    assert (tokens[0]["pos"], tokens[0]["other"], events) == ("X", "|type=cut-off|", [("pause", {"dur": "PT1S"})])
    assert tokens[0]["<text>"] == {"id": "my talk", "title": "Pears", "field_2nd_place": "orchard"}
    speaker = {key: value for key, value in tokens[0]["<u>"].items() if key.startswith("speaker_")}
    assert speaker == {
        "speaker_sex": "2",
        "speaker_birth": "1961",
        "speaker_age_years": "64",
        "speaker_u1088u1086u1076": "ж",
    }
    assert {"lost-ambiguity", "lost-untokenized"} <= {message.code for message in result.messages}

    registry = result.companions["my talk.registry"].decode()
    assert re.findall(r"^ATTRIBUTE (\w+)", registry, re.M) == [key for key in tokens[0] if key.isalpha()][:-1]
    declared = {
        name: re.findall(r"ATTRIBUTE (\w+)", block)
        for name, block in re.findall(r"^STRUCTURE (\w+)( \{[^}]*\})?", registry, re.M)
    }
    assert declared == {
        "text": list(tokens[0]["<text>"]),
        "u": list(tokens[0]["<u>"]),
        "seg": ["type"],
        "pause": ["dur"],
        "seg1": [],
    }


HOSTILE = st.lists(st.sampled_from(["<", ">", "&", '"', "\t", "\n", "\u2028", "</u>", "&amp;", "a", " "]), max_size=6)


@given(pieces=HOSTILE)
def test_any_text_stays_text(pieces):
    text = "<" + "".join(pieces) + "z"
    field = f'<note type="property" n={quoteattr(text)}>{escape(text)}</note>'
    source = transcript(f"<w lemma={quoteattr(text)}>{escape(text)}</w>", field, field)
    (token,), events = read(tei_spoken.convert(source, "vertical", from_="tei").text)
    values = token["word"], token["lemma"], [*token["<u>"].values()][-1], [*token["<text>"].values()][-1]
    assert ([value.split() for value in values], events) == ([text.split()] * 4, [])


def test_a_gathered_corpus_has_a_text_for_each_file_with_its_metadata(capfd, tmp_path):
    corpus = tmp_path / "corpus.xml"
    tei_spoken.convert_all(defaults=PROJECT / "examples/island/corpus.toml", corpus=corpus, jobs=1)
    tokens, _ = read(tei_spoken.convert(corpus, "vertical").text)
    dates = {token["<text>"]["id"]: token["<text>"]["setting_date"] for token in tokens}
    assert dates == {"corpus.1": "2026-03-15", "corpus.2": "2026-03-21", "corpus.3": "2026-04-02"}
    assert {token["<u>"]["speaker_birth"] for token in tokens if token["<u>"]["who"] == "JON"} == {"1989"}
    assert main(["inspect", str(tmp_path), "--jobs", "1"]) == 0
    assert capfd.readouterr().err == "4 files: 3 inspected, 1 skipped\n"


def test_a_comment_in_the_header_is_no_part_of_a_field():
    tei = tei_spoken.convert(PROJECT / "examples/harbour.eaf", params={"title": "At sea"}).text
    commented = tei.replace("At sea", "At <!-- or on? -->sea")
    assert commented != tei and 'title="At sea"' in tei_spoken.convert(commented.encode(), "vertical").text
