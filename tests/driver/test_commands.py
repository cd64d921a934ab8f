from importlib.metadata import version
from pathlib import Path

import pytest

import tei_spoken
from tei_spoken.cli import COMMANDS
from tests.support.environment import corpus, shared

READER = "formats/elan/to-tei.xsl"


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def test_version(cli):
    assert cli("--version") == (0, f"tei-spoken {version('tei-spoken')}\n", "")


@pytest.mark.parametrize("command", COMMANDS)
def test_help(cli, command):
    assert command in cli("--help").out
    assert cli(command, "--help").out.startswith(f"usage: tei-spoken {command}")


@pytest.mark.parametrize("arguments", [[], ["frobnicate"], ["diff", "one"], ["roundtrip", "a", "--via", "word"]])
def test_wrong_usage(cli, arguments):
    run = cli(*arguments)
    assert (run.status, run.out, bool(run.err)) == (2, "", True)


def test_a_fault_of_ours_is_a_message(cli, monkeypatch):
    monkeypatch.setattr("tei_spoken.commands.formats.list_formats", lambda: 1 / 0)
    run = cli("formats")
    assert (run.status, run.err.count("\n"), "internal-error" in run.err) == (3, 1, True)


def test_formats(cli):
    assert ["elan", "yes", "yes", ".eaf"] in [line.split()[:4] for line in cli("formats").out.splitlines()]


def test_stylesheets_has_all_that_the_format_table_names(cli):
    folder = Path(cli("stylesheets").out.rstrip("\n"))
    for entry in tei_spoken.list_formats():
        assert entry.facts or entry.marker or not (entry.readable and entry.writable)
        assert [
            name for name in (entry.reader, entry.writer, entry.facts) if name and not (folder / name).is_file()
        ] == []


def test_inspect(cli, talk):
    rows = [line.split() for line in cli("inspect", talk).out.splitlines()]
    assert ["duration", "6.1", "s"] in rows
    assert ["Lea:", "English", "annotation", "Lea", "Lea", "association", "translation", "2", "translation"] in rows
    edit(talk, ' PARTICIPANT="Lea"', "")
    edit(talk, ' PARTICIPANT="Tom"', "")
    assert "Tom?" in cli("inspect", talk).out


def test_diff(cli, talk):
    other = talk.with_suffix(".xml")
    cli("convert", talk, "-o", other)
    assert cli("diff", talk, other) == (0, "", "")
    edit(other, "Fähre", "Ferse")
    said = 'tier "Lea", 0.42–1.85 s: changed "Da kommt die Fähre." to "Da kommt die Ferse."\n'
    assert cli("diff", talk, other) == (1, said, "")
    assert cli("diff", talk, talk.with_name("none.eaf")).status == 3


def test_roundtrip_goes_on_after_a_bad_file(cli, talk):
    assert cli("roundtrip", talk) == (0, f"{talk}: same\n", "")
    assert cli("roundtrip", talk.with_name("none.eaf"), talk)[:2] == (3, f"{talk}: same\n")


def test_roundtrip_via_a_poorer_format_shows_what_is_lost(cli, talk):
    run = cli("roundtrip", talk, "--via", "exmaralda", "--all")
    assert run.status == 1
    assert 'tier "Lea": removed LANG_REF "deu"' in run.out


def test_roundtrip_of_tei(talk):
    tei = tei_spoken.convert(talk).text.encode()
    assert tei_spoken.roundtrip(tei, via="elan").same
    assert not tei_spoken.roundtrip(tei.replace(b"Da kommt", b"<w>Da</w> kommt"), via="elan").same


@pytest.mark.sampled(4)
@pytest.mark.parametrize("broken", [False, True])
@pytest.mark.parametrize(
    ("dropped", "said"),
    [
        ("TIER[@TIER_ID = 'noises']", 'removed tier "noises"'),
        ("REF_ANNOTATION[@ANNOTATION_ID = 'a3']", 'removed "Here comes the ferry."'),
        ("TIER/@LANG_REF", 'removed LANG_REF "deu"'),
        ("MEDIA_DESCRIPTOR", "removed MEDIA_DESCRIPTOR"),
    ],
)
def test_roundtrip_catches_a_reader_that_drops_something(cli, talk, custom, dropped, said, broken):
    if broken:
        edit(talk, "2026-03-14T09:30:00Z", "spring")
    run = cli("roundtrip", talk, "--xsl", custom(READER, f'<xsl:template match="{dropped}" mode="ts:from-elan"/>'))
    assert (run.status, run.out.startswith(f"{talk}: different")) == (1, True)
    assert said in run.out


def test_a_repair_is_told_apart_from_a_loss(cli, talk):
    edit(talk, 'TIME_SLOT_REF1="ts7" TIME_SLOT_REF2="ts8"', 'TIME_SLOT_REF1="ts8" TIME_SLOT_REF2="ts7"')
    run = cli("roundtrip", talk)
    assert (run.status, run.out.startswith(f"{talk}: repaired"), "reversed-annotation" in run.err) == (0, True, True)
    assert cli("roundtrip", talk, "--strict").status == 1


@pytest.mark.parametrize(
    "name", corpus("elan/nzilbb-participant_check.eaf") + corpus("exmaralda/annatto-no-tier-type.exb")
)
def test_real_broken_files_come_back_repaired(name):
    assert tei_spoken.roundtrip(shared(name)).verdict == "repaired"
