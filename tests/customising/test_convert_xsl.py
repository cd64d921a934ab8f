"""One call of Saxon gives what the driver gives."""

import os
import shutil
import subprocess

import pytest
from saxonche import PySaxonApiError, PySaxonProcessor

import tei_spoken
from tei_spoken import formats, sources
from tests.support.environment import XSLT, java, shared
from tests.support.saxon import run_jar

from .files import COPY, FOREIGN, HARBOUR, QUAY, READABLE, WRITABLE, sample

TRANSCRIBER = """<?xml version="1.0" encoding="ISO-8859-1"?>
<!DOCTYPE Trans SYSTEM "trans-14.dtd">
<Trans><Speakers><Speaker id="s1" name="Mira"/></Speakers><Episode><Section type="report" startTime="0" endTime="6">
<Turn speaker="s1" startTime="0" endTime="6"><Sync time="0"/>die Tür war offen</Turn></Section></Episode></Trans>
""".encode("latin-1")


@pytest.fixture(scope="module")
def saxon():
    """SaxonC with none of the driver's settings. It starts far sooner than the jar."""
    processor = PySaxonProcessor(license=False)
    processor.set_catalog(str(XSLT / "catalog.xml"))

    def run(stylesheet, out=None, **parameters):
        executable = compiled[stylesheet] = compiled.get(
            stylesheet
        ) or processor.new_xslt30_processor().compile_stylesheet(stylesheet_file=str(stylesheet))
        executable = executable.clone()
        for name, value in parameters.items():
            executable.set_parameter(name, processor.make_atomic_value("untypedAtomic", str(value), encoding="utf-8"))
        if out:
            executable.set_base_output_uri(out.as_uri())
        return executable.call_template_returning_string(None, encoding="utf-8")

    compiled = {}
    return run


CONVERT = XSLT / "convert.xsl"


@pytest.mark.sampled(13)
@pytest.mark.parametrize("name", READABLE)
def test_every_format_is_recognised_and_read(name, saxon, tmp_path):
    source = sample(name, tmp_path).rename(tmp_path / "talk.data") if name != "wavesurfer" else sample(name, tmp_path)
    assert saxon(CONVERT, source=source) == tei_spoken.convert(source).text


@pytest.mark.sampled(11)
@pytest.mark.parametrize("name", WRITABLE)
def test_every_format_is_written(name, saxon, tmp_path):
    out = tmp_path / "out.data"
    expected = tei_spoken.convert(QUAY, name, convention="hiat", output_name=out.name, params={"media-base": "."})
    assert saxon(CONVERT, out, source=QUAY, to=name, convention="hiat", **{"media-base": "."}) == expected.text
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir() if path != out} == expected.companions


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    ("target", "params"),
    [
        ("praat", {"praat-form": "short"}),
        ("tei", {"profile": "exmaralda"}),
        ("tei", {"utterances": "bare", "title": "Noon"}),
        ("csv", {"csv-guard": "false", "convention": "hiat", "render-convention": "gat"}),
    ],
)
def test_parameters_reach_their_steps(target, params, saxon):
    text = saxon(CONVERT, source=QUAY, to=target, **params)
    assert text == tei_spoken.convert(QUAY, target, params=params).text != tei_spoken.convert(QUAY, target).text


def test_maf_gets_its_shape(saxon, tmp_path):
    source, params = sample("apertium", tmp_path), {"tokens": "embedded", "tags": "compact"}
    text = saxon(CONVERT, source=source, to="maf", **params)
    assert text == tei_spoken.convert(source, "maf", params=params).text != tei_spoken.convert(source, "maf").text


@pytest.mark.sampled(3)
@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"to": "word"}, "no format"),
        ({"to": "whisper"}, "read but not written"),
        ({"praat-form": "short"}, "no parameter"),
        ({"to": "maf-standoff"}, "several files"),
        ({"to": "srt", "strict": "true"}, "no place for|left out"),
        ({"source": "/nowhere.eaf"}, "cannot be read"),
        ({"source": __file__}, "no format that we read"),
    ],
)
def test_what_the_driver_refuses_is_refused(parameters, cause, saxon):
    with pytest.raises(PySaxonApiError, match=cause):
        saxon(CONVERT, **{"source": HARBOUR, **parameters})


def test_an_external_entity_is_not_read(saxon, tmp_path):
    (tmp_path / "other.txt").write_text("elsewhere")
    text = TRANSCRIBER.replace(b'.dtd">', b'.dtd" [<!ENTITY e SYSTEM "other.txt">]>').replace(b"offen", b"&e;")
    (tmp_path / "talk.trs").write_bytes(text)
    with pytest.raises(PySaxonApiError, match="another file"):
        saxon(CONVERT, source=tmp_path / "talk.trs")


def test_real_files_are_recognised_as_the_driver_recognises_them(saxon, sheet):
    mine = sheet(
        """<xsl:template name="xsl:initial-template" xmlns:pipe="urn:tei-spoken:private:pipeline"><xsl:try
        select="string(pipe:recognised($source, ts:source-text(), $pipe:our-formats)/@name)"><xsl:catch>{
        local-name-from-QName($Q{http://www.w3.org/2005/xqt-errors}code)}</xsl:catch></xsl:try></xsl:template>""",
        "convert.xsl",
    )
    found = {}
    for path in sorted(shared("corpus").glob("*/*")):
        if path.is_file() and path.stat().st_size < 300_000 and (ours := saxon(mine, source=path)) != "bad-encoding":
            try:
                found[path.name] = ours, sources.load(path).format.name
            except tei_spoken.InputError:
                found[path.name] = ours, "unknown-input"
    assert {name: pair for name, pair in found.items() if len(set(pair)) > 1} == {}
    assert len({ours for ours, _ in found.values()} & {entry.name for entry in formats.list_formats()}) > 12


def test_the_jar_reads_relative_paths_without_pwd_and_a_file_without_its_dtd(tmp_path):
    from saxonhe4py import SAXON_HE_JAR

    (folder := tmp_path / "a #1 100%").mkdir()
    (folder / "talk.trs").write_bytes(TRANSCRIBER)
    (folder / "map.xml").write_text('<tiers><tier name="Mira" speaker="M"/></tiers>')
    command = [
        java(),
        "-jar",
        SAXON_HE_JAR,
        f"-xsl:{CONVERT}",
        "-it",
        "source=talk.trs",
        "tiers=map.xml",
        "-o:talk.eaf",
    ]
    subprocess.run(command, cwd=folder, env={**os.environ, "PWD": "/"}, check=True, capture_output=True)
    expected = tei_spoken.convert(folder / "talk.trs", "elan", tiers=folder / "map.xml")
    assert (folder / "talk.eaf").read_bytes() == expected.bytes
    assert 'PARTICIPANT="M"' in expected.text and "die Tür war offen" in expected.text


def test_the_catalog_lets_the_reader_alone_do_without_the_dtd(tmp_path):
    (source := tmp_path / "talk.trs").write_bytes(TRANSCRIBER)
    text = run_jar("formats/transcriber/to-tei.xsl", f"-catalog:{XSLT / 'catalog.xml'}", f"-s:{source}")
    assert text == tei_spoken.convert(source).text


def test_the_jar_reads_the_bullets_of_chat_and_writes_companions(tmp_path):
    source = sample("chat", tmp_path).rename(tmp_path / "a;b+c.cha")
    (tmp_path / "a_b_c.cha").write_text("@UTF8\n")
    assert b"\x15" in source.read_bytes()
    run_jar("convert.xsl", "-it", f"source={source}", "to=maf-standoff", f"-o:{tmp_path / 'out.maf'}")
    expected = tei_spoken.convert(source, "maf-standoff", output_name="out.maf")
    assert (tmp_path / "out.maf").read_bytes() == expected.bytes
    assert {"out.maf.txt": (tmp_path / "out.maf.txt").read_bytes()} == expected.companions


def test_the_jar_takes_a_source_document_filters_and_their_parameters(sheet, tmp_path):
    (source := tmp_path / "theirs.xml").write_bytes(FOREIGN)
    rule = """<xsl:param name="word" as="xs:string"/><xsl:template match="tei:desc/text()">{., $word}</xsl:template>"""
    mine = sheet(COPY + rule)
    text = run_jar("convert.xsl", f"-s:{source}", "to=praat", f"filter={mine},{mine}", '?params=map{"word": "again"}')
    assert "((horn again again))" in text
    assert text == tei_spoken.convert(source, "praat", filter=[mine, mine], params={"word": "again"}).text


def test_the_initial_template_takes_a_source_document():
    assert run_jar("convert.xsl", "-it", f"-s:{HARBOUR}") == tei_spoken.convert(HARBOUR).text


def test_a_page_in_another_folder_finds_its_recording(cli, tmp_path):
    (tmp_path / "in").mkdir()
    source = shutil.copy(HARBOUR, tmp_path / "in")
    run_jar("convert.xsl", "-it", f"source={source}", f"-o:{tmp_path / 'jar/page.html'}")
    cli("convert", source, "-o", tmp_path / "driver/page.html")
    assert b"../in/harbour" in (tmp_path / "jar/page.html").read_bytes() == (tmp_path / "driver/page.html").read_bytes()
