"""Jefferson's notation, beyond its symbols (test_symbols.py)."""

import re
from difflib import SequenceMatcher

from lxml import etree

import tei_spoken
from tests.support.environment import XSLT, shared
from tests.support.schemas import assert_valid_tei

from .files import events, exported, find, parsed, said


def test_the_direction_of_the_first_angle_tells_fast_from_slow():
    texts = [">so fast< <so slow>", "°so. quiet.° now", ">lone"]
    result = parsed("jefferson", *texts)
    assert find(result, "//tei:span/text()") == ["fast", "slow", "soft", "fast"]
    assert events(exported(result.text)) == texts


def test_a_loud_word_keeps_its_capitals_and_makes_no_tier():
    result = parsed("jefferson", "I SAI:D toMOR(row) Lea")
    assert find(result, "//tei:w/@norm") == ["said", "tomorrow"]
    assert events(exported(result.text)) == ["I SAI:D toMOR(row) Lea"]
    assert events(exported(result.text, **{"render-convention": "plain"})) == ["I said tomorrow Lea"]


def test_the_table_in_the_manual_changes_a_sign(tmp_path):
    page = (XSLT.parent / "docs/reference/conventions/jefferson.md").read_text(encoding="utf-8")
    (tmp_path / "mine.xml").write_text(re.search(r"```xml\n(<convention.*?)```", page, re.S)[1])
    result = parsed("jefferson", "# so", params={"convention-table": tmp_path / "mine.xml"})
    assert find(result, "//tei:spanGrp[@type = 'variety']/tei:span/text()") == ["dialect"]
    assert events(exported(result.text)) == ["# so"]


def test_a_real_file_has_the_words_of_its_authors_and_comes_back():
    source = shared("corpus/jefferson/kip-BOA1002.eaf")
    result = tei_spoken.convert(source, convention="jefferson")
    assert not said(result, "unparsed")
    assert_valid_tei(result.text)
    # The file's time slots are out of order, and the reader sorts them.
    assert {each.kind for each in tei_spoken.roundtrip(source, convention="jefferson").differences} <= {"timeline"}

    plain = etree.fromstring(tei_spoken.convert(result.bytes, "elan", params={"render-convention": "plain"}).bytes)
    lines = shared("corpus/jefferson/kip-BOA1002-words.txt").read_text(encoding="utf-8").splitlines()
    agreeing = total = 0
    for tier in plain.iter("TIER"):
        ours = re.sub("[.,?]", "", " ".join(tier.xpath(".//ANNOTATION_VALUE/text()"))).split()
        speech = [line.split("\t")[1] for line in lines if line.startswith(tier.get("TIER_ID") + "\t")]
        # The authors keep the sign of a cut-off.
        theirs = " ".join(speech).replace("~", "").split()
        agreeing += sum(block.size for block in SequenceMatcher(None, ours, theirs, False).get_matching_blocks())
        total += max(len(ours), len(theirs))
    assert total > 1000
    assert agreeing / total >= 0.99
