"""Whatever is broken in a score, the TEI is valid, has every value, and comes with a message."""

import re

import pytest

import tei_spoken
from tests.lib.scores import Tei, eaf, tier
from tests.oracles import elan
from tests.support.schemas import assert_valid, assert_valid_tei

ROOT = tier("root", ("a1", "s0", "s2", "value1"))
ASSOCIATION = {"type": "Symbolic_Association", "parent_ref": "root"}
CHAIN = tier("parts", ("a2", "s0", "u1", "value2"), ("a3", "u1", "u2", "value3"), ("a4", "u2", "s2", "value4"),
             type="Time_Subdivision", parent_ref="root")  # fmt: skip

BROKEN = {
    "repeated id": ("duplicate-id", eaf(ROOT, tier("b", ("a1", "s2", "s3", "value2")))),
    "id of a slot": ("duplicate-id", eaf(tier("b", ("s1", "s2", "s3", "value1")))),
    "missing slot": ("missing-point", eaf(tier("b", ("a1", "s2", "gone", "value1"), ("a2", "x", "y", "value2")))),
    "reversed": ("reversed-annotation", eaf(tier("b", ("a1", "s3", "s1", "value1")))),
    "missing parent": ("missing-parent", eaf(ROOT, tier("b", ("a2", "gone", "value2"), **ASSOCIATION))),
    "own parent": ("missing-parent", eaf(ROOT, tier("b", ("a2", "a2", "value2"), **ASSOCIATION))),
    "missing tier": ("missing-parent-tier", eaf(tier("b", ("a1", "s0", "s1", "value1"), parent_ref="gone"))),
    "circle of tiers": (
        "missing-parent-tier",
        eaf(
            tier("a", ("a1", "s0", "s1", "value1"), parent_ref="b"),
            tier("b", ("a2", "s0", "s1", "value2"), parent_ref="a"),
        ),
    ),
    "wrong tier": (
        "wrong-parent-tier",
        eaf(ROOT, tier("x"), tier("b", ("a2", "a1", "value2"), **ASSOCIATION | {"parent_ref": "x"})),
    ),
    "unsorted slots": ("unsorted-timeline", eaf(ROOT, slots={"s2": 2000, "s0": 0})),
    "untimed slots last": ("unsorted-timeline", eaf(ROOT, CHAIN, slots={"s0": 0, "s2": 3000, "u2": None, "u1": None})),
    "circle of slots": (
        "unsorted-timeline",
        eaf(
            tier("b", ("a1", "s0", "u1", "value1"), ("a2", "u1", "u2", "value2"), ("a3", "u2", "u1", "value3")),
            slots={"s0": 0, "u1": None, "u2": None},
        ),
    ),
}


def values(text):
    return sorted(re.findall(r">(value\d)<", text))


@pytest.mark.parametrize("case", BROKEN)
def test_repair_is_reported_and_keeps_the_content(case):
    code, source = BROKEN[case]
    tei = Tei(source)
    assert code in tei.codes
    back = tei_spoken.convert(tei.result.text.encode(), "elan")
    assert values(back.text) == values(tei.result.text) == values(source.decode())
    assert Tei(back.text.encode()).codes == []


@pytest.mark.parametrize("case", BROKEN)
def test_repaired_files_are_valid(case):
    assert_valid_tei(Tei(BROKEN[case][1]).result.text)
    assert_valid(tei_spoken.convert(BROKEN[case][1], "elan").text, "EAFv3.0.xsd")


def test_untimed_points_follow_their_annotations():
    assert Tei(BROKEN["untimed slots last"][1])("//tei:when/@xml:id") == ["T0", "s0", "u1", "u2", "s2"]


def test_ids_that_tei_needs_for_itself_give_way():
    source = eaf(
        tier("a", ("tier1", "T0", "SPK1", "value1"), participant="Ada"),
        tier("b", ("tiers", "tier1", "value2"), type="Symbolic_Association", parent_ref="a"),
        slots={"T0": 500, "SPK1": 900},
    )
    tei = Tei(source)
    assert tei.codes == []
    assert elan.view(tei_spoken.convert(tei.result.text.encode(), "elan").text.encode()) == elan.view(source)


def test_message_names_the_line():
    source = BROKEN["reversed"][1]
    (message,) = Tei(source).result.messages
    assert 'ANNOTATION_ID="a1"' in source.decode().splitlines()[message.line - 1]
