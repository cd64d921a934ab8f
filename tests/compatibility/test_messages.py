"""Each message code still exists, at each of its levels."""

import re
from functools import cache

from lxml import etree

import tei_spoken
from tests.compatibility.support import XSLT, codes, edited, held, rows
from tests.oracles import wavesurfer
from tests.support.environment import PROJECT

FUNCTIONS = {"ts:fail": "error", "ts:loss": "loss", "ts:warn": "warning", "ts:inform": "info"}


@cache
def sources():
    paths = [*XSLT.rglob("*.xsl"), *(PROJECT / "tei_spoken").rglob("*.py")]
    return re.sub(r"(?s)<!--.*?-->", "", "\n".join(path.read_text("utf-8") for path in paths))


def levels_in_sources(code):
    """Where no function of ours gives the level, it is one that is named close by, or else "error"."""
    for found in re.finditer(f"""['"]{code}['"]""", sources()):
        before, after = sources()[found.start() - 80 : found.start()], sources()[found.end() : found.end() + 80]
        if call := re.search(rf"({'|'.join(FUNCTIONS)})\(\s*$", before):
            yield FUNCTIONS[call[1]]
        elif re.search(r"lib:leftover\([^']*$", before):
            yield "loss"
        else:
            yield from re.findall("""['"](error|loss|warning|info)['"]""", before + after) or ["error"]


@rows("messages", "code", "level", found="source")
def test_a_code_is_in_the_sources(row):
    assert row["level"] in set(levels_in_sources(row["code"]))


@rows("messages", "code", "file", found="rule")
def test_a_code_is_a_rule_of_a_schema(row):
    schema = etree.parse(XSLT.parent / "odd" / row["file"])
    assert row["level"] in schema.xpath("/*/*[@id = $code]//@role", code=row["code"])


@rows("messages", "code", found="validate")
def test_a_code_is_reported_by_validate(row):
    problems = tei_spoken.validate(held(row["file"])).problems
    assert (row["code"], row["level"]) in {(problem.code, problem.level) for problem in problems}


@rows("messages", "code", found="convert")
def test_a_code_is_reported_by_a_writer(row):
    assert row["code"] in codes(tei_spoken.convert(held(row["file"]), "wavesurfer"), row["level"])


def test_the_offset_of_a_recording_is_applied_or_reported_as_lost():
    source = edited(held("orchard.eaf"), 'MIME_TYPE="audio/x-wav"', 'MIME_TYPE="audio/x-wav" TIME_ORIGIN="20000"')
    result = tei_spoken.convert(source, "wavesurfer")
    start = wavesurfer.view(result.text.encode())[0].annotations[0].start
    assert (float(start), "lost-media-offset" in codes(result, "loss")) in [(0.5, True), (20.5, False)]
