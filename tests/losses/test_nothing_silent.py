"""Whatever is added to a transcript changes each writer's output, or is named in a message."""

import random

import pytest

import tei_spoken
from tests.support.environment import EVERY_FILE, PROJECT

from . import additions
from .exemptions import is_exempt
from .silence import silent

FORMATS = [each for each in tei_spoken.list_formats() if each.writable]
TARGETS = [*(each.name for each in FORMATS), "tei/exmaralda", "tei/teicorpo"]
WAYS_BACK = {each.name for each in FORMATS if each.readable and each.hub == "tei" and each.name != "tei"}


def origins(target):
    """Somebody else's TEI goes through the normaliser, and ours goes back to its own format or on to another."""
    return [None, "whisper", *([target] if target in WAYS_BACK else [])]


@pytest.mark.sampled(11)
@pytest.mark.parametrize("target", TARGETS)
def test_an_addition_shows_or_is_named(target):
    trials = [(addition, origin) for addition in additions.additions() for origin in origins(target)]
    if not EVERY_FILE:
        trials = random.Random(target).sample(trials, 12)
    unnoticed = [
        (found, origin)
        for addition, origin in trials
        for found in silent(addition, origin, target)
        if not is_exempt(found, origin, target)
    ]
    assert unnoticed == []


def test_the_additions_cover_every_element_of_the_odd():
    added = {addition.name or addition.place for addition in additions.additions()}
    assert set(additions.grammar()) - added == {"teiCorpus", "teiHeader"}


def test_a_writer_that_claims_too_much_is_found_out(tmp_path, monkeypatch):
    (tmp_path / "boastful.xsl").write_text(f"""<xsl:stylesheet version="3.0" xmlns:lib="urn:tei-spoken:private"
      xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
      <xsl:import href="{(PROJECT / "xslt/formats/praat/from-tei.xsl").as_uri()}"/>
      <xsl:template match="*:u/@cert | *:funder" mode="lib:subtract"/></xsl:stylesheet>""")
    convert = tei_spoken.convert
    monkeypatch.setattr(tei_spoken, "convert", lambda *a, **k: convert(*a, **k, xsl=tmp_path / "boastful.xsl"))
    chosen = (each for each in additions.additions() if str(each) in ("u", "titleStmt/funder"))
    assert {"u/@cert", "titleStmt/funder"} <= {found for each in chosen for found in silent(each, "elan", "praat")}
