import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree

import tei_spoken

READER, WRITER = "formats/elan/to-tei.xsl", "formats/elan/from-tei.xsl"
COMMAND = [sys.executable, "-m", "tei_spoken"]


def root(path):
    return etree.QName(etree.fromstring(path.read_bytes())).localname


def test_without_options_tei_goes_to_standard_output(cli, talk):
    assert cli("convert", talk) == (0, tei_spoken.convert(talk).text, "")


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("out.EXB", [], "basic-transcription"),
        ("out.exb", ["-t", "elan"], "ANNOTATION_DOCUMENT"),
        ("new/out.unknown", [], "TEI"),
    ],
)
def test_target_is_from_t_else_the_extension_else_tei(cli, talk, name, options, expected):
    assert cli("convert", talk, "-o", talk.parent / name, *options).status == 0
    assert root(talk.parent / name) == expected


def test_pipes_carry_utf8_in_any_locale(talk):
    environment = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUTF8": "0"}
    done = subprocess.run([*COMMAND, "convert", "-"], input=talk.read_bytes(), capture_output=True, env=environment)
    assert (done.returncode, done.stderr) == (0, b"")
    assert "Fähre".encode() in done.stdout


def test_a_closed_pipe_is_quiet(talk):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "convert", talk], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")


def test_several_inputs_are_mirrored_and_a_bad_one_costs_only_itself(cli, talk, tmp_path):
    inputs = [tmp_path / name for name in ("in/bad.eaf", "in/a.eaf", "in/a.exb", "in/more/a.eaf")]
    for path in inputs[1:]:
        tei_spoken.convert(talk, "elan" if path.suffix == ".eaf" else "exmaralda").write(path)
    inputs[0].write_text("")
    run = cli("convert", *inputs[:2], "-o", tmp_path / "out", *inputs[2:], "--report", tmp_path / "report.json")
    assert run.status == 3
    written = {path.relative_to(tmp_path / "out").as_posix() for path in (tmp_path / "out").rglob("*.xml")}
    assert written == {"a.eaf.xml", "a.exb.xml", "more/a.xml"}
    files = json.loads((tmp_path / "report.json").read_text())["files"]
    assert [(entry["input"], entry["status"]) for entry in files] == list(
        zip(map(str, inputs), [3, 0, 0, 0], strict=True)
    )
    assert (files[0]["output"], files[0]["messages"][0]["code"]) == (None, "empty-input")


def test_one_input_goes_into_an_existing_folder(cli, talk, tmp_path):
    assert cli("convert", talk, "-o", tmp_path).status == 0
    assert root(tmp_path / "talk ü#%20.xml") == "TEI"


def test_a_loss_is_fatal_only_under_strict(cli, talk):
    out = talk.with_suffix(".exb")
    run = cli("convert", talk, "-o", out, "--strict")
    assert (run.status, out.exists()) == (1, False)
    assert " loss lost-" in run.err
    run = cli("convert", talk, "-o", out)
    assert (run.status, out.exists()) == (0, True)
    assert " loss lost-" in run.err


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["-t", "word"], "unknown-format"),
        (["-f", "word"], "unknown-format"),
        (["-p", "colour=red"], "unknown-parameter"),
        (["-p", "untimed-step=soon"], "bad-parameter"),
        (["-p", "title"], "NAME=VALUE"),
        (["--tiers", "missing.xml"], "unreadable-file"),
        (["--xsl", "missing.xsl"], "bad-stylesheet"),
        (["--encoding", "klingon"], "klingon"),
        (["second.eaf"], "needs-output"),
        (["--frobnicate"], "unrecognized"),
    ],
)
def test_wrong_usage_exits_with_2(cli, talk, options, said):
    run = cli("convert", talk, *options)
    assert (run.status, run.out) == (2, "")
    assert said in run.err


def test_parameters_and_tier_map_reach_the_stylesheets(cli, talk):
    tiers = talk.parent / "map.xml"
    tiers.write_text('<tiers><tier name="noises" role="vocal"/></tiers>')
    run = cli("convert", talk, "-p", "title=a=Ü", "--tiers", tiers)
    assert "<title>a=Ü</title>" in run.out
    assert "<vocal " in run.out


def test_encoding_overrides_the_declaration(cli, talk):
    talk.write_bytes(talk.read_text("utf-8").encode("cp437"))
    assert "Fähre" in cli("convert", talk, "--encoding", "cp437").out


def test_unreadable_input_and_unwritable_output_exit_with_3(cli, talk):
    for arguments, code in [
        ([talk.with_name("none.eaf")], "unreadable-input"),
        ([talk, "-f", "exmaralda"], "wrong-format"),
        ([talk, "-o", talk / "below.xml"], "unwritable-output"),
    ]:
        run = cli("convert", *arguments)
        assert (run.status, code in run.err) == (3, True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_bad_xml_gets_one_message_with_its_line(cli, talk, encoding):
    talk.write_text("<ANNOTATION_DOCUMENT>\n<HEADER>\n</ANNOTATION_DOCUMENT>", encoding)
    run = cli("convert", talk)
    assert (run.status, run.err.count("\n")) == (3, 1)
    assert run.err.startswith(f"{talk}:3: error not-well-formed")


def test_a_users_stylesheet_overrides_a_rule(cli, talk, custom):
    mine = custom(READER, """<xsl:template match="TIER[@TIER_ID = 'noises']" mode="ts:from-elan"/>""")
    run = cli("convert", talk, "--xsl", mine, "-t", "elan")
    assert "Fähre" in run.out
    assert "horn" not in run.out


def test_a_stylesheet_that_does_not_compile_is_explained(cli, talk, custom):
    mine = custom(READER, '<xsl:template match="/"><xsl:sequence select="$nowhere"/></xsl:template>')
    run = cli("convert", talk, "--xsl", mine)
    assert (run.status, run.err.count("\n")) == (2, 1)
    assert run.err.startswith(f"{mine}:3: error bad-stylesheet")
    assert "$nowhere" in run.err


def test_a_stylesheet_must_import_one_that_runs(cli, talk, custom):
    run = cli("convert", talk, "--xsl", custom(WRITER, ""))
    assert (run.status, READER in run.err) == (2, True)


def test_companions_go_beside_the_output(cli, talk, custom, tmp_path):
    mine = custom(
        WRITER,
        """<xsl:param name="source-name"/><xsl:param name="output-name"/>
        <xsl:template match="/"><main/>
          <xsl:result-document href="{encode-for-uri($output-name)}.txt" method="text">
            <xsl:value-of select="$source-name"/>
          </xsl:result-document>
        </xsl:template>""",
    )
    assert cli("convert", talk, "--xsl", mine, "-o", tmp_path / "out/ö #.eaf").status == 0
    assert (tmp_path / "out/ö #.eaf.txt").read_text("utf-8") == talk.name
    assert tei_spoken.convert(talk, "elan", xsl=mine, output_name="b").companions == {"b.txt": talk.name.encode()}
    assert "needs-output" in cli("convert", talk, "--xsl", mine, "-t", "elan").err


@pytest.mark.parametrize("flag", ["-o", "--report"])
@pytest.mark.parametrize("link", [None, os.symlink, os.link])
def test_the_input_is_never_overwritten(cli, talk, flag, link):
    before, out = talk.read_bytes(), talk.with_name("other.eaf") if link else talk
    if link:
        link(talk, out)
    run = cli("convert", talk, flag, out)
    assert (run.status, "output-is-input" in run.err, talk.read_bytes()) == (2, True, before)
    with pytest.raises(tei_spoken.UsageError):
        tei_spoken.convert(talk).write(out)


def test_one_inputs_output_never_overwrites_another_input(cli, talk):
    other = talk.parent / "b.eaf"
    shutil.copy(talk, other)
    assert cli("convert", talk, other, "-t", "elan", "-o", talk.parent).status == 2


def test_a_write_that_fails_halfway_leaves_the_old_file(cli, talk, monkeypatch):
    out = talk.with_name("out.xml")
    out.write_text("old")

    def fill_disk(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_disk)
    assert cli("convert", talk, "-o", out).status == 3
    assert (out.read_text(), set(talk.parent.iterdir())) == ("old", {talk, out})


def test_a_source_may_be_a_path_bytes_or_a_tree(talk):
    data = talk.read_bytes()
    results = [tei_spoken.convert(source) for source in (str(talk), data, etree.fromstring(data).getroottree())]
    assert {(result.format, result.text.count("<u ")) for result in results} == {("tei", 3)}
