"""Each customisation under examples/ runs from the command line and from the Saxon jar, to the same bytes."""

import re
import shutil

import conllu
import pytest

from tests.oracles import exmaralda, praat
from tests.support.environment import XSLT
from tests.support.saxon import run_jar
from tests.support.schemas import assert_valid_tei

from .files import EXAMPLES, FOREIGN, HARBOUR, QUAY, find, sample


@pytest.fixture(params=["command", "jar"])
def convert(request, cli):
    """Converts with options that have one name on both command lines. The jar has to give what the command gives."""

    def run(source, **options):
        done = cli("convert", source, *(word for name, value in options.items() for word in (f"--{name}", value)))
        assert done.status == 0, done.err
        if request.param == "command":
            return done.out
        assignments = (f"{name}={value}" for name, value in options.items())
        text = run_jar("convert.xsl", f"-catalog:{XSLT / 'catalog.xml'}", "-it", f"source={source}", *assignments)
        assert text == done.out.decode()
        return text.encode()

    return run


def texts(tiers):
    return [annotation.text for tier in tiers for annotation in tier.annotations]


def test_examples_use_nothing_private():
    examples = sorted(EXAMPLES.rglob("*.xsl"))
    imported = {link for path in examples for link in re.findall('href="([^"]*)"', path.read_text("utf-8"))}
    entries = r"tei-spoken:/(lib/(reader|writer)|formats/\w+/(to|from)-tei|tei/normalize|conventions/parse)\.xsl"
    assert imported and [link for link in imported if not re.fullmatch(entries, link)] == []
    assert [path.name for path in examples if "private" in path.read_text("utf-8")] == []


def test_a_header_on_every_file_of_a_mixed_folder(cli, tmp_path):
    names = [sample(name, tmp_path / "in").name for name in ("elan", "praat", "chat", "tei", "conllu")]
    (tmp_path / "in/foreign.tei").write_bytes(FOREIGN)
    assert cli("convert", tmp_path / "in", "-o", tmp_path / "out", "--xsl", EXAMPLES / "header.xsl").status == 0
    written = [path.read_bytes() for path in (tmp_path / "out").iterdir()]
    assert sorted(title for xml in written for title in find(xml, "//tei:titleStmt[tei:funder]/tei:title/text()")) == [
        f"Harbour Talk: {name}" for name in sorted([*names, "foreign.tei"])
    ]


@pytest.mark.parametrize("name", ["chat", "tei"])
def test_a_header(convert, name, tmp_path):
    xml = convert(sample(name, tmp_path), xsl=EXAMPLES / "header.xsl")
    assert find(xml, "//tei:funder/text()") == ["The Invented Fund"]
    assert_valid_tei(xml)


def test_a_scheme_of_ids(convert):
    xml = convert(HARBOUR, xsl=EXAMPLES / "ids.xsl")
    assert find(xml, "//tei:u/@xml:id") == ["ht_u1", "ht_u2", "ht_u3"]
    assert find(xml, "//tei:span/@from") == ["#ht_u1", "#ht_u2", "#ht_u3"]
    assert find(xml, "//tei:annotationBlock/@who") == ["#ht_person1", "#ht_person2", "#ht_person1"]
    assert_valid_tei(xml)


def test_an_attribute_from_a_dependent_tier(convert):
    assert find(convert(HARBOUR, filter=EXAMPLES / "attribute.xsl"), "//tei:u/@n") == [
        "Here comes the ferry.",
        "What, already?",
        "Yes, it is ten minutes early today.",
    ]


def test_a_spelling_of_pauses_in_parsed_speech(convert):
    grid = convert(QUAY, to="praat", convention="hiat", xsl=EXAMPLES / "pauses.xsl")
    assert "Das Tau <sil> ist <sil> gerissen. " in texts(praat.view(grid))


def test_a_changed_symbol_on_the_way_to_conllu(convert):
    def last_sentence(**options):
        return [token["form"] for token in conllu.parse(convert(QUAY, to="conllu", **options).decode())[-1]]

    assert last_sentence(convention="hiat", xsl=EXAMPLES / "symbol.xsl") == ["Wir", "warten", "noch", "ab", "."]


def test_without_the_changed_symbol_its_signs_are_not_understood(cli):
    assert '"*", "§§" is not HIAT' in cli("convert", QUAY, "-t", "conllu", "--convention", "hiat").err


def test_a_step_between_elan_and_exmaralda(convert):
    said = texts(exmaralda.view(convert(HARBOUR, to="exmaralda", filter=EXAMPLES / "spelling.xsl")))
    assert "Da kommt die Faehre. " in said
    assert "Here comes the ferry." in said


LABELS = "0.42\t1.85\tLea: Da kommt die Fähre.\n1.6\t2.9\tTom: Was, jetzt schon?\n"


def test_a_new_writer(convert):
    assert convert(HARBOUR, to="audacity", xsl=EXAMPLES / "audacity.xsl").decode().startswith(LABELS)


def test_a_new_reader(convert, tmp_path):
    (labels := tmp_path / "labels.txt").write_text(LABELS, encoding="utf-8")
    tiers = praat.view(convert(labels, to="praat", xsl=EXAMPLES / "audacity-reader.xsl"))
    assert [(tier.name, texts([tier])) for tier in tiers] == [
        ("Lea", ["Da kommt die Fähre."]),
        ("Tom", ["Was, jetzt schon?"]),
    ]


def test_the_new_writer_reports_losses_like_ours(cli):
    done = cli("convert", HARBOUR, "--xsl", EXAMPLES / "audacity.xsl", "--strict")
    assert (done.status, done.out) == (1, b"")
    assert (
        'loss lost-tier: The target has no place for a tier; it is left out. (4 times: tier "Lea: English"' in done.err
    )
    assert "loss lost-media" in done.err
    assert "lost-speakers" not in done.err


def test_the_new_reader_reports_losses_like_ours(cli, tmp_path):
    (labels := tmp_path / "labels.txt").write_text(LABELS + "a remark\n", encoding="utf-8")
    done = cli("convert", labels, "--xsl", EXAMPLES / "audacity-reader.xsl", "--strict")
    assert done.status == 1
    assert f"{labels}:3: loss lost-line" in done.err


def test_the_new_format_works_on_folders_and_comes_back(cli, tmp_path):
    reader, writer = ("--xsl", EXAMPLES / "audacity-reader.xsl"), ("--xsl", EXAMPLES / "audacity.xsl")
    (tmp_path / "in").mkdir()
    shutil.copy(HARBOUR, tmp_path / "in")
    assert cli("convert", tmp_path / "in", "-o", tmp_path / "labels", *writer).status == 0
    assert (tmp_path / "labels/harbour.txt").read_text("utf-8").startswith(LABELS)
    assert cli("convert", tmp_path / "labels", "-o", tmp_path / "tei", *reader).status == 0
    assert find((tmp_path / "tei/harbour.xml").read_bytes(), "//tei:person/@n") == ["Lea", "Tom"]
    done = cli("roundtrip", tmp_path / "labels/harbour.txt", *reader, *writer)
    assert (done.status, done.out.split()[-1]) == (0, b"same")


def test_a_stylesheet_that_imports_a_reader_also_runs_alone_on_the_jar(convert):
    xml = convert(HARBOUR, xsl=EXAMPLES / "project.xsl")
    assert "ft@Lea" in find(xml, "//tei:category/@n")
    assert run_jar(EXAMPLES / "project.xsl", f"-catalog:{XSLT / 'catalog.xml'}", f"-s:{HARBOUR}").encode() == xml
