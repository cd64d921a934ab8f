"""The ODDs in examples/, from the command line and from the Saxon jar."""

import subprocess
import sys

import pytest

import tei_spoken
from tests.odd.tools import rejected_by_jing
from tests.support.environment import PROJECT
from tests.support.saxon import run_jar
from tests.support.schemas import parse

EXAMPLES = PROJECT / "examples"


@pytest.fixture
def harbour(tmp_path):
    """The harbour as it is converted, tokenised, tokenised with a word that has no id, and with another span type."""
    plain = tei_spoken.convert(EXAMPLES / "harbour.eaf").text
    tokenised = tei_spoken.convert(EXAMPLES / "harbour.eaf", convention="generic").text
    texts = {
        "plain": plain,
        "tokenised": tokenised,
        "no-id": tokenised.replace("</u>", "<w>ja</w></u>", 1),
        "retyped": plain.replace('<spanGrp type="translation"', '<spanGrp type="english"', 1),
    }
    for name, text in texts.items():
        (tmp_path / f"{name}.xml").write_text(text, encoding="utf-8")
    return {name: tmp_path / f"{name}.xml" for name in texts}


@pytest.mark.parametrize(
    ("example", "accepted", "rejected", "marker", "words"),
    [
        (
            "tokenised",
            "tokenised",
            "plain",
            "Da kommt",
            'untokenised: The speech "Da kommt die Fähre." is not tokenised',
        ),
        ("span-types", "plain", "retyped", '"english"', "expected comment, gloss or translation."),
    ],
)
def test_from_the_command_line(example, accepted, rejected, marker, words, harbour):
    def validate(name):
        command = ["-m", "tei_spoken", "validate", harbour[name], "--schema", f"examples/{example}.odd"]
        return subprocess.run([sys.executable, *command], cwd=PROJECT, capture_output=True, encoding="utf-8")

    assert validate(accepted).returncode == 0
    done = validate(rejected)
    assert done.returncode == 1
    first = next(line for line in done.stderr.splitlines() if ": error " in line)
    assert words in first
    assert marker in harbour[rejected].read_text(encoding="utf-8").splitlines()[int(first.split(":")[1]) - 1]


@pytest.mark.parametrize(
    ("example", "accepted", "rejected", "code"),
    [("tokenised", "tokenised", "no-id", "missing-attribute"), ("span-types", "plain", "retyped", "bad-value")],
)
def test_the_grammar_from_the_jar(example, accepted, rejected, code, harbour, tmp_path):
    odd, paths = EXAMPLES / f"{example}.odd", [harbour[accepted], harbour[rejected]]
    run_jar("odd/to-relax-ng.xsl", f"-s:{odd}", f"-o:{tmp_path / 'mine.rng'}")
    texts = [path.read_text(encoding="utf-8") for path in paths]
    assert rejected_by_jing(tmp_path / "mine.rng", texts, tmp_path) == {1}
    found = [parse(run_jar("odd/grammar.xsl", f"-s:{path}", f"odd={odd}")).xpath("*/@code") for path in paths]
    assert found == [[], [code]]


def test_the_rules_from_the_jar(harbour, tmp_path):
    schematron, rules = tmp_path / "mine.sch", tmp_path / "mine.xsl"
    run_jar("odd/to-schematron.xsl", f"-s:{EXAMPLES / 'tokenised.odd'}", f"-o:{schematron}")
    assert "file:" not in schematron.read_text(encoding="utf-8")
    run_jar("odd/schematron-to-xslt.xsl", f"-s:{schematron}", f"-o:{rules}")
    accepted, rejected = (parse(run_jar(rules, f"-s:{harbour[name]}")) for name in ("tokenised", "plain"))
    assert accepted.xpath("*[@level = 'error']") == []
    assert rejected.xpath("*[@level = 'error']/@code") == ["untokenised"] * 3
    assert "access-rights" in rejected.xpath("*/@code")
