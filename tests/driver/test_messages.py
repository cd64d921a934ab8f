"""Messages as a user meets them: their order, their lines, --allow and --report."""

import json

import pytest

import tei_spoken
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar

HARBOUR = PROJECT / "examples/harbour.eaf"
SOURCES = PROJECT / "tests/compatibility/sources"


def losses(messages):
    return [message.code for message in messages if message.level == "loss"]


def test_losses_of_the_talk_come_first_and_settings_last_on_one_line(cli):
    lines = cli("convert", SOURCES / "orchard.exb", "-t", "srt").err.splitlines()
    codes = [line.split(": ")[1].split()[1] for line in lines]
    assert codes.index("lost-tier") < codes.index("lost-title")
    assert codes.index("lost-settings") == len(codes) - 1
    assert "fonts and colours" in lines[-1]
    assert "bookmarks" in lines[-1]


def test_allowed_losses_are_not_shown_and_do_not_stop_a_strict_conversion(cli):
    first, *others = dict.fromkeys(losses(tei_spoken.convert(HARBOUR, "praat").messages))
    refused = cli("convert", HARBOUR, "-t", "praat", "--strict", "--allow", ",".join(others))
    assert (refused.status, refused.out) == (1, "")
    assert [line.split(": ")[1] for line in refused.err.splitlines()] == [f"loss {first}", "error strict"]
    allowed = cli("convert", HARBOUR, "-t", "praat", "--strict", "--allow", ",".join(others), "--allow", first)
    assert (allowed.status, allowed.err) == (0, "")
    assert allowed.out == tei_spoken.convert(HARBOUR, "praat").text


def test_allow_serves_python_folders_and_plain_saxon(tmp_path):
    codes = losses(tei_spoken.convert(HARBOUR, "praat").messages)
    result = tei_spoken.convert(HARBOUR, "praat", strict=True, allow=codes)
    assert not losses(result.messages)
    (report,) = tei_spoken.convert_all([HARBOUR], tmp_path, "praat", strict=True, allow=",".join(codes), jobs=1)
    assert report.outcome == "converted"
    arguments = "-it", f"source={HARBOUR}", "to=praat", "strict=true", f"allow={','.join(codes)}"
    assert run_jar("convert.xsl", *arguments) == result.text


@pytest.mark.parametrize("code", ["lost-titel", "estimated-time"])
def test_what_is_not_the_code_of_a_loss_cannot_be_allowed(cli, code):
    run = cli("convert", HARBOUR, "-t", "praat", "--allow", code)
    assert run.status == 2
    assert code in run.err


def test_a_loss_of_the_users_own_can_be_allowed(cli, talk, custom):
    rule = """<xsl:template match="/"><xsl:sequence select="ts:loss('lost-gulls', 'Gulls are left out.', 'pier')"/>
      <xsl:next-match/></xsl:template>"""
    mine = custom("formats/elan/to-tei.xsl", rule)
    assert cli("convert", talk, "--xsl", mine, "--strict").status == 1
    assert cli("convert", talk, "--xsl", mine, "--strict", "--allow", "lost-gulls").status == 0


def test_the_terminal_folds_repeats_and_the_report_has_each_with_its_line(cli, tmp_path):
    run = cli("convert", HARBOUR, "-t", "praat", "--report", tmp_path / "report.json")
    (shown,) = (line for line in run.err.splitlines() if "lost-tier-types" in line)
    assert shown.count('tier "') == 3
    messages = json.loads((tmp_path / "report.json").read_text())["files"][0]["messages"]
    assert all(len(message["places"]) == message["count"] for message in messages if message["level"] == "loss")
    (places,) = (message["places"] for message in messages if message["code"] == "lost-tier-types")
    lines = HARBOUR.read_text("utf-8").splitlines()
    assert len(places) == 6
    for place in places:
        assert f"TIER_ID={place['text'].removeprefix('tier ')}" in lines[place["line"] - 1]


@pytest.mark.sampled(4)
@pytest.mark.parametrize("name", ["eaf", "exb", "cha", "flk", "trs", "anvil", "TextGrid", "vtt", "srt", "lab"])
def test_a_writers_message_names_the_line_of_an_annotation_in_the_source(cli, tmp_path, name):
    """A filter marks every utterance and span with something that no target holds."""
    source, marker = SOURCES / f"orchard.{name}", tmp_path / "mark.xsl"
    marker.write_text("""<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:mode on-no-match="shallow-copy"/>
      <xsl:template match="*:u/@xml:id"><xsl:copy/><xsl:attribute name="cert">low</xsl:attribute></xsl:template>
      </xsl:stylesheet>""")
    cli("convert", source, "-t", "csv", "--filter", marker, "--report", tmp_path / "report.json")
    messages = json.loads((tmp_path / "report.json").read_text())["files"][0]["messages"]
    (places,) = (message["places"] for message in messages if "u/@cert" in message["text"])
    lines = source.read_text("utf-8").splitlines()
    assert all(place["line"] for place in places), places
    first_letters = places[0]["text"].partition('"')[2].removeprefix("short breathe in")[:3]
    assert first_letters in " ".join(lines[places[0]["line"] - 1 :][:6])


def test_the_root_is_not_quoted_with_the_whole_text():
    tei = b'<TEI xmlns="http://www.tei-c.org/ns/1.0" rend="x"><text><body><u>so it goes</u></body></text></TEI>'
    (message,) = (each for each in tei_spoken.convert(tei, "csv").messages if "TEI/@rend" in each.text)
    assert [place.text for place in message.places] == ["TEI"]
